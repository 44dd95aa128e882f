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
def «Found».imp (a b : Fin 3) : Fin 3 := (([[2, 2, 2], [0, 1, 2], [0, 0, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found».imp («Found».value v a') («Found».value v b')

theorem «one» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.I (p ⟶ p)

theorem «two» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.«mp» ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) ((p ⟶ p) ⟶ (p ⟶ p)) (T.B p p p) (T.W (p ⟶ p) (p ⟶ p))

theorem «Found_validates_T» (v : Nat → Fin 3) (f : Formula) (h : T f) : «Found».designated («Found».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated x0 = true → «Found».designated («Found».imp x0 x1) = true → «Found».designated x1 = true) («Found».value v f0) («Found».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x2 x0) («Found».imp x2 x1))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x1 x2) («Found».imp x0 x2))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found».designated («Found».imp x0 x0) = true) («Found».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated («Found».imp («Found».imp x0 («Found».imp x0 x1)) («Found».imp x0 x1)) = true) («Found».value v f0) («Found».value v f1)

-- Formula.atom 0 is "q".
-- Formula.atom 1 is "p".
theorem «unnamed» : ¬ T (((Formula.atom 0) ⟶ (Formula.atom 0)) ⟶ ((Formula.atom 1) ⟶ (Formula.atom 1))) := fun h =>
  absurd («Found_validates_T» (fun n => ([0, 1] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «successor» (p : Formula) : T (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) :=
  have s1 (p q r : Formula) : T ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) := T.«mp» ((q ⟶ (q ⟶ r)) ⟶ (q ⟶ r)) ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) (T.W q r) (T.B (q ⟶ (q ⟶ r)) (q ⟶ r) p)
  have s2 (p q r s : Formula) : T ((((p ⟶ q) ⟶ (p ⟶ r)) ⟶ s) ⟶ ((q ⟶ r) ⟶ s)) := T.«mp» ((q ⟶ r) ⟶ ((p ⟶ q) ⟶ (p ⟶ r))) ((((p ⟶ q) ⟶ (p ⟶ r)) ⟶ s) ⟶ ((q ⟶ r) ⟶ s)) (T.B q r p) (T.B' (q ⟶ r) ((p ⟶ q) ⟶ (p ⟶ r)) s)
  have s3 (p q r s t : Formula) : T ((p ⟶ (((q ⟶ r) ⟶ (q ⟶ s)) ⟶ t)) ⟶ (p ⟶ ((r ⟶ s) ⟶ t))) := T.«mp» ((((q ⟶ r) ⟶ (q ⟶ s)) ⟶ t) ⟶ ((r ⟶ s) ⟶ t)) ((p ⟶ (((q ⟶ r) ⟶ (q ⟶ s)) ⟶ t)) ⟶ (p ⟶ ((r ⟶ s) ⟶ t))) (s2 q r s t) (T.B (((q ⟶ r) ⟶ (q ⟶ s)) ⟶ t) ((r ⟶ s) ⟶ t) p)
  have s4 (p q r s : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ ((r ⟶ s) ⟶ (p ⟶ (q ⟶ s)))) := T.«mp» ((p ⟶ (q ⟶ r)) ⟶ (((q ⟶ r) ⟶ (q ⟶ s)) ⟶ (p ⟶ (q ⟶ s)))) ((p ⟶ (q ⟶ r)) ⟶ ((r ⟶ s) ⟶ (p ⟶ (q ⟶ s)))) (T.B' p (q ⟶ r) (q ⟶ s)) (s3 (p ⟶ (q ⟶ r)) q r s (p ⟶ (q ⟶ s)))
  T.«mp» (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p)))) (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) (s4 (p ⟶ p) p p p) (s1 ((p ⟶ p) ⟶ (p ⟶ p)) (p ⟶ p) (p ⟶ p))

theorem «plus» (p : Formula) : T (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p)))) :=
  have s1 (p q r : Formula) : T ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) := T.«mp» ((q ⟶ (q ⟶ r)) ⟶ (q ⟶ r)) ((p ⟶ (q ⟶ (q ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) (T.W q r) (T.B (q ⟶ (q ⟶ r)) (q ⟶ r) p)
  have s2 (p q r s : Formula) : T ((p ⟶ (q ⟶ (r ⟶ (r ⟶ s)))) ⟶ (p ⟶ (q ⟶ (r ⟶ s)))) := T.«mp» ((q ⟶ (r ⟶ (r ⟶ s))) ⟶ (q ⟶ (r ⟶ s))) ((p ⟶ (q ⟶ (r ⟶ (r ⟶ s)))) ⟶ (p ⟶ (q ⟶ (r ⟶ s)))) (s1 q r s) (T.B (q ⟶ (r ⟶ (r ⟶ s))) (q ⟶ (r ⟶ s)) p)
  have s3 (p q r s : Formula) : T ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ s) ⟶ ((r ⟶ p) ⟶ s)) := T.«mp» ((r ⟶ p) ⟶ ((p ⟶ q) ⟶ (r ⟶ q))) ((((p ⟶ q) ⟶ (r ⟶ q)) ⟶ s) ⟶ ((r ⟶ p) ⟶ s)) (T.B' r p q) (T.B' (r ⟶ p) ((p ⟶ q) ⟶ (r ⟶ q)) s)
  have s4 (p q r s t : Formula) : T ((p ⟶ (((q ⟶ r) ⟶ (s ⟶ r)) ⟶ t)) ⟶ (p ⟶ ((s ⟶ q) ⟶ t))) := T.«mp» ((((q ⟶ r) ⟶ (s ⟶ r)) ⟶ t) ⟶ ((s ⟶ q) ⟶ t)) ((p ⟶ (((q ⟶ r) ⟶ (s ⟶ r)) ⟶ t)) ⟶ (p ⟶ ((s ⟶ q) ⟶ t))) (s3 q r s t) (T.B (((q ⟶ r) ⟶ (s ⟶ r)) ⟶ t) ((s ⟶ q) ⟶ t) p)
  have s5 (p q r s : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((r ⟶ s) ⟶ (q ⟶ s)))) := T.«mp» ((q ⟶ r) ⟶ ((r ⟶ s) ⟶ (q ⟶ s))) ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((r ⟶ s) ⟶ (q ⟶ s)))) (T.B' q r s) (T.B (q ⟶ r) ((r ⟶ s) ⟶ (q ⟶ s)) p)
  have s6 (p q r s : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((s ⟶ q) ⟶ (s ⟶ r)))) := T.«mp» ((q ⟶ r) ⟶ ((s ⟶ q) ⟶ (s ⟶ r))) ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((s ⟶ q) ⟶ (s ⟶ r)))) (T.B q r s) (T.B (q ⟶ r) ((s ⟶ q) ⟶ (s ⟶ r)) p)
  have s7 (p q r s t : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ ((((s ⟶ q) ⟶ (s ⟶ r)) ⟶ t) ⟶ (p ⟶ t))) := T.«mp» ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((s ⟶ q) ⟶ (s ⟶ r)))) ((p ⟶ (q ⟶ r)) ⟶ ((((s ⟶ q) ⟶ (s ⟶ r)) ⟶ t) ⟶ (p ⟶ t))) (s6 p q r s) (s5 (p ⟶ (q ⟶ r)) p ((s ⟶ q) ⟶ (s ⟶ r)) t)
  have s8 (p q r s t : Formula) : T ((p ⟶ (q ⟶ r)) ⟶ ((s ⟶ (t ⟶ q)) ⟶ (p ⟶ (s ⟶ (t ⟶ r))))) := T.«mp» ((p ⟶ (q ⟶ r)) ⟶ ((((t ⟶ q) ⟶ (t ⟶ r)) ⟶ (s ⟶ (t ⟶ r))) ⟶ (p ⟶ (s ⟶ (t ⟶ r))))) ((p ⟶ (q ⟶ r)) ⟶ ((s ⟶ (t ⟶ q)) ⟶ (p ⟶ (s ⟶ (t ⟶ r))))) (s7 p q r t (s ⟶ (t ⟶ r))) (s4 (p ⟶ (q ⟶ r)) (t ⟶ q) (t ⟶ r) s (p ⟶ (s ⟶ (t ⟶ r))))
  T.«mp» (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))))) (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p)))) (s8 (p ⟶ p) p p (p ⟶ p) p) (s2 ((p ⟶ p) ⟶ (p ⟶ p)) ((p ⟶ p) ⟶ (p ⟶ p)) (p ⟶ p) (p ⟶ p))

theorem «times» (p : Formula) : T (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p)))) :=
  T.B (p ⟶ p) (p ⟶ p) (p ⟶ p)

theorem «three» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) ((p ⟶ p) ⟶ (p ⟶ p)) («two» p) («successor» p)

theorem «six» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  have s1 (p : Formula) : T (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) := T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) («two» p) («times» p)
  T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) ((p ⟶ p) ⟶ (p ⟶ p)) («three» p) (s1 p)

theorem «eight» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) ((p ⟶ p) ⟶ (p ⟶ p)) («two» p) («three» (p ⟶ p))

theorem «five» (p : Formula) : T ((p ⟶ p) ⟶ (p ⟶ p)) :=
  have s1 (p : Formula) : T (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) := T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) (((p ⟶ p) ⟶ (p ⟶ p)) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) («two» p) («plus» p)
  T.«mp» ((p ⟶ p) ⟶ (p ⟶ p)) ((p ⟶ p) ⟶ (p ⟶ p)) («three» p) (s1 p)

end Tkt
