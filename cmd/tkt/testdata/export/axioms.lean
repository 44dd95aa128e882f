set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Tkt

inductive Formula where
  | atom (number : Nat)
  | imp (a b : Formula)

scoped infixr:60 " ⟶ " => Formula.imp

inductive «Own» : Formula → Prop where
  | «mp» (p q : Formula) : «Own» p → «Own» (p ⟶ q) → «Own» q
  | «prefixing» (p q r : Formula) : «Own» ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | «suffixing» (p q r : Formula) : «Own» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | «identity» (p : Formula) : «Own» (p ⟶ p)
  | «contraction» (p q : Formula) : «Own» ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))

inductive «T_plus» : Formula → Prop where
  | «mp» (p q : Formula) : «T_plus» p → «T_plus» (p ⟶ q) → «T_plus» q
  | B (p q r : Formula) : «T_plus» ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : «T_plus» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : «T_plus» (p ⟶ p)
  | W (p q : Formula) : «T_plus» ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))
  | «mingle» (p : Formula) : «T_plus» (p ⟶ (p ⟶ p))

inductive «Own_2» : Formula → Prop where
  | «mp» (p q : Formula) : «Own_2» p → «Own_2» (p ⟶ q) → «Own_2» q
  | K (p q : Formula) : «Own_2» (p ⟶ (q ⟶ p))
  | S (p q r : Formula) : «Own_2» ((p ⟶ (q ⟶ r)) ⟶ ((p ⟶ q) ⟶ (p ⟶ r)))
  | I (p : Formula) : «Own_2» (p ⟶ p)

def «Found».designated (a : Fin 3) : Bool := ([1, 2] : List Nat).contains a.val
def «Found».imp (a b : Fin 3) : Fin 3 := (([[2, 2, 2], [0, 1, 2], [0, 0, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found».imp («Found».value v a') («Found».value v b')

theorem «twice» (p : Formula) : «Own» ((p ⟶ p) ⟶ (p ⟶ p)) :=
  «Own».«mp» ((p ⟶ p) ⟶ ((p ⟶ p) ⟶ (p ⟶ p))) ((p ⟶ p) ⟶ (p ⟶ p)) («Own».«prefixing» p p p) («Own».«contraction» (p ⟶ p) (p ⟶ p))

theorem «unnamed» (p q : Formula) : «T_plus» ((p ⟶ q) ⟶ (p ⟶ (p ⟶ q))) :=
  have s1 (p q : Formula) : «T_plus» (((p ⟶ p) ⟶ q) ⟶ (p ⟶ q)) := «T_plus».«mp» (p ⟶ (p ⟶ p)) (((p ⟶ p) ⟶ q) ⟶ (p ⟶ q)) («T_plus».«mingle» p) («T_plus».B' p (p ⟶ p) q)
  have s2 (p q r : Formula) : «T_plus» ((p ⟶ ((q ⟶ q) ⟶ r)) ⟶ (p ⟶ (q ⟶ r))) := «T_plus».«mp» (((q ⟶ q) ⟶ r) ⟶ (q ⟶ r)) ((p ⟶ ((q ⟶ q) ⟶ r)) ⟶ (p ⟶ (q ⟶ r))) (s1 q r) («T_plus».B ((q ⟶ q) ⟶ r) (q ⟶ r) p)
  «T_plus».«mp» ((p ⟶ q) ⟶ ((p ⟶ p) ⟶ (p ⟶ q))) ((p ⟶ q) ⟶ (p ⟶ (p ⟶ q))) («T_plus».B p q p) (s2 (p ⟶ q) p (p ⟶ q))

theorem «unnamed_2» (p q r : Formula) : «T_plus» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r))) :=
  «T_plus».B' p q r

theorem «Found_validates_T_plus» (v : Nat → Fin 3) (f : Formula) (h : «T_plus» f) : «Found».designated («Found».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated x0 = true → «Found».designated («Found».imp x0 x1) = true → «Found».designated x1 = true) («Found».value v f0) («Found».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x2 x0) («Found».imp x2 x1))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x1 x2) («Found».imp x0 x2))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found».designated («Found».imp x0 x0) = true) («Found».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated («Found».imp («Found».imp x0 («Found».imp x0 x1)) («Found».imp x0 x1)) = true) («Found».value v f0) («Found».value v f1)
  | «mingle» f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found».designated («Found».imp x0 («Found».imp x0 x0)) = true) («Found».value v f0)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_3» : ¬ «T_plus» ((Formula.atom 0) ⟶ ((Formula.atom 1) ⟶ (Formula.atom 0))) := fun h =>
  absurd («Found_validates_T_plus» (fun n => ([1, 2] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «unnamed_4» (p : Formula) : «Own_2» (p ⟶ p) :=
  have s1 (p q : Formula) : «Own_2» ((p ⟶ q) ⟶ (p ⟶ p)) := «Own_2».«mp» (p ⟶ (q ⟶ p)) ((p ⟶ q) ⟶ (p ⟶ p)) («Own_2».K p q) («Own_2».S p q p)
  «Own_2».«mp» (p ⟶ (p ⟶ p)) (p ⟶ p) («Own_2».K p p) (s1 p (p ⟶ p))

end Tkt
