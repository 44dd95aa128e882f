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

inductive E : Formula → Prop where
  | «mp» (p q : Formula) : E p → E (p ⟶ q) → E q
  | B (p q r : Formula) : E ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : E ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : E (p ⟶ p)
  | W (p q : Formula) : E ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))
  | E (p q : Formula) : E (((p ⟶ p) ⟶ q) ⟶ q)

def «Found».designated (a : Fin 4) : Bool := ([1, 2, 3] : List Nat).contains a.val
def «Found».imp (a b : Fin 4) : Fin 4 := (([[3, 3, 3, 3], [0, 1, 3, 3], [0, 0, 1, 3], [0, 0, 0, 3]] : List (List (Fin 4))).getD a.val []).getD b.val 0
def «Found».value (v : Nat → Fin 4) : Formula → Fin 4
  | .atom n => v n
  | .imp a' b' => «Found».imp («Found».value v a') («Found».value v b')

theorem «transitivity» (A B C : Formula) : T ((A ⟶ B) ⟶ ((B ⟶ C) ⟶ (A ⟶ C))) :=
  T.B' A B C

theorem «contraction» (A B : Formula) : T ((A ⟶ (A ⟶ B)) ⟶ (A ⟶ B)) :=
  T.W A B

theorem «Found_validates_T» (v : Nat → Fin 4) (f : Formula) (h : T f) : «Found».designated («Found».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found».designated x0 = true → «Found».designated («Found».imp x0 x1) = true → «Found».designated x1 = true) («Found».value v f0) («Found».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x2 x0) («Found».imp x2 x1))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x1 x2) («Found».imp x0 x2))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 4, «Found».designated («Found».imp x0 x0) = true) («Found».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found».designated («Found».imp («Found».imp x0 («Found».imp x0 x1)) («Found».imp x0 x1)) = true) («Found».value v f0) («Found».value v f1)

-- Formula.atom 0 is "A".
-- Formula.atom 1 is "B".
theorem «unnamed» : ¬ T ((((Formula.atom 0) ⟶ (Formula.atom 0)) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 1)) := fun h =>
  absurd («Found_validates_T» (fun n => ([1, 2] : List (Fin 4)).getD n 0) _ h) (by decide +kernel)

theorem «assertion» (A B : Formula) : E (((A ⟶ A) ⟶ B) ⟶ B) :=
  E.E A B

end Tkt
