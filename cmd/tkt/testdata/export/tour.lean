set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Tkt

inductive Formula where
  | atom (number : Nat)
  | imp (a b : Formula)

scoped infixr:60 " ⟶ " => Formula.imp

inductive T : Formula → Prop where
  | «mp» (p q : Formula) : T p → T (p ⟶ q) → T q
  | B (p q r : Formula) : T ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : T ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : T (p ⟶ p)
  | W (p q : Formula) : T ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))

def «Found».designated (a : Fin 3) : Bool := ([1, 2] : List Nat).contains a.val
def «Found».imp (a b : Fin 3) : Fin 3 := (([[1, 1, 1], [0, 1, 0], [0, 0, 1]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found».imp («Found».value v a') («Found».value v b')

theorem «unnamed» (p q r : Formula) : T ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r))) :=
  T.B' p q r

theorem «Found_validates_T» (v : Nat → Fin 3) (f : Formula) (h : T f) : «Found».designated («Found».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated x0 = true → «Found».designated («Found».imp x0 x1) = true → «Found».designated x1 = true) («Found».value v f0) («Found».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x2 x0) («Found».imp x2 x1))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x1 x2) («Found».imp x0 x2))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found».designated («Found».imp x0 x0) = true) («Found».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated («Found».imp («Found».imp x0 («Found».imp x0 x1)) («Found».imp x0 x1)) = true) («Found».value v f0) («Found».value v f1)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_2» : ¬ T ((Formula.atom 0) ⟶ (((Formula.atom 0) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 1))) := fun h =>
  absurd («Found_validates_T» (fun n => ([2, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_3» : ¬ T ((Formula.atom 0) ⟶ ((Formula.atom 1) ⟶ (Formula.atom 0))) := fun h =>
  absurd («Found_validates_T» (fun n => ([2, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «twice» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.«mp» ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) ((p ⟶ p) ⟶ (p ⟶ p)) (T.B p p p) (T.W (p ⟶ p) (p ⟶ p))

theorem «two» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  «twice» p

theorem «compose» (q r p : Formula) : T ((q ⟶ r) ⟶ ((p ⟶ q) ⟶ (p ⟶ r))) :=
  T.B q r p

theorem s (p q r : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ ((p ⟶ q) ⟶ (p ⟶ r))) :=
  have s1 (p q r : Formula) : T ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) := T.«mp» ((q ⟶ (q ⟶ r)) ⟶ (q ⟶ r)) ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) (T.W q r) (T.B (q ⟶ (q ⟶ r)) (q ⟶ r) p)
  have s2 (p q r s' : Formula) : T ((p ⟶ (q ⟶ (r ⟶ (r ⟶ s')))) ⟶ (p ⟶ (q ⟶ (r ⟶ s')))) := T.«mp» ((q ⟶ (r ⟶ (r ⟶ s'))) ⟶ (q ⟶ (r ⟶ s'))) ((p ⟶ (q ⟶ (r ⟶ (r ⟶ s')))) ⟶ (p ⟶ (q ⟶ (r ⟶ s')))) (s1 q r s') (T.B (q ⟶ (r ⟶ (r ⟶ s'))) (q ⟶ (r ⟶ s')) p)
  have s3 (p q r s' : Formula) : T ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ s') ⟶ ((r ⟶ p) ⟶ s')) := T.«mp» ((r ⟶ p) ⟶ ((p ⟶ q) ⟶ (r ⟶ q))) ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ s') ⟶ ((r ⟶ p) ⟶ s')) (T.B' r p q) (T.B' (r ⟶ p) ((p ⟶ q) ⟶ (r ⟶ q)) s')
  have s4 (p q r s' t : Formula) : T ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ (s' ⟶ (s' ⟶ t))) ⟶ ((r ⟶ p) ⟶ (s' ⟶ t))) := T.«mp» ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ (s' ⟶ (s' ⟶ t))) ⟶ ((r ⟶ p) ⟶ (s' ⟶ (s' ⟶ t)))) ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ (s' ⟶ (s' ⟶ t))) ⟶ ((r ⟶ p) ⟶ (s' ⟶ t))) (s3 p q r (s' ⟶ (s' ⟶ t))) (s2 (((p ⟶ q) ⟶ (r ⟶ q)) ⟶ (s' ⟶ (s' ⟶ t))) (r ⟶ p) s' t)
  have s5 (p q r s' t u : Formula) : T ((p ⟶ (((q ⟶ r) ⟶ (s' ⟶ r)) ⟶ (t ⟶ (t ⟶ u)))) ⟶ (p ⟶ ((s' ⟶ q) ⟶ (t ⟶ u)))) := T.«mp» ((((q ⟶ r) ⟶ (s' ⟶ r)) ⟶ (t ⟶ (t ⟶ u))) ⟶ ((s' ⟶ q) ⟶ (t ⟶ u))) ((p ⟶ (((q ⟶ r) ⟶ (s' ⟶ r)) ⟶ (t ⟶ (t ⟶ u)))) ⟶ (p ⟶ ((s' ⟶ q) ⟶ (t ⟶ u)))) (s4 q r s' t u) (T.B (((q ⟶ r) ⟶ (s' ⟶ r)) ⟶ (t ⟶ (t ⟶ u))) ((s' ⟶ q) ⟶ (t ⟶ u)) p)
  T.«mp» ((p ⟶ (q ⟶ r)) ⟶ (((q ⟶ r) ⟶ (p ⟶ r)) ⟶ (p ⟶ (p ⟶ r)))) ((p ⟶ (q ⟶ r)) ⟶ ((p ⟶ q) ⟶ (p ⟶ r))) (T.B' p (q ⟶ r) (p ⟶ r)) (s5 (p ⟶ (q ⟶ r)) q r p p r)

theorem «three» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.I (p ⟶ p)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «assertion» : ¬ T ((Formula.atom 0) ⟶ (((Formula.atom 0) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 1))) := fun h =>
  absurd («Found_validates_T» (fun n => ([2, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «square» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.«mp» ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) ((p ⟶ p) ⟶ (p ⟶ p)) (T.B p p p) (T.W (p ⟶ p) (p ⟶ p))

theorem «unnamed_4» (A B C : Formula) : T ((A ⟶ B) ⟶ ((B ⟶ C) ⟶ (A ⟶ C))) :=
  T.B' A B C

theorem «unnamed_5» (p q : Formula) : T ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q)) :=
  T.W p q

theorem «unnamed_6» («φ» «ψ» : Formula) : T ((«φ» ⟶ «ψ») ⟶ («φ» ⟶ «ψ»)) :=
  T.I («φ» ⟶ «ψ»)

end Tkt
