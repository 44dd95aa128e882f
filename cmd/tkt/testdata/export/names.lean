set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Tkt

inductive Formula where
  | atom (number : Nat)
  | const (number : Nat)
  | imp (a b : Formula)
  | and (a b : Formula)
  | or (a b : Formula)

scoped infixr:60 " ⟶ " => Formula.imp
scoped infixl:66 " ⋏ " => Formula.and
scoped infixl:64 " ⋎ " => Formula.or
-- Formula.const 0 is "wff".

inductive «Formula_2» : Formula → Prop where
  | «mp» (p q : Formula) : «Formula_2» p → «Formula_2» (p ⟶ q) → «Formula_2» q
  | «fun» (p : Formula) : «Formula_2» (p ⟶ p)
  | «end_» («φ₁'» : Formula) : «Formula_2» (((Formula.const 0) ⟶ «φ₁'») ⟶ (Formula.const 0))
  | «mp_1» («a_b» «ж» c : Formula) : «Formula_2» («a_b» ⟶ «ж») → «Formula_2» («ж» ⟶ c) → «Formula_2» («a_b» ⟶ c)

inductive TW : Formula → Prop where
  | «mp» (p q : Formula) : TW p → TW (p ⟶ q) → TW q
  | B (p q r : Formula) : TW ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : TW ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : TW (p ⟶ p)

def «eval».designated (a : Fin 3) : Bool := ([2] : List Nat).contains a.val
def «eval».imp (a b : Fin 3) : Fin 3 := (([[2, 2, 2], [1, 2, 2], [0, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «eval».and (a b : Fin 3) : Fin 3 := (([[0, 0, 0], [0, 1, 1], [0, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «eval».or (a b : Fin 3) : Fin 3 := (([[0, 1, 2], [1, 1, 2], [2, 2, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «eval».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .const n => ([0] : List (Fin 3)).getD n 0
  | .imp a' b' => «eval».imp («eval».value v a') («eval».value v b')
  | .and a' b' => «eval».and («eval».value v a') («eval».value v b')
  | .or a' b' => «eval».or («eval».value v a') («eval».value v b')

theorem «by_cases» («Prop» «ж» : Formula) : «Formula_2» ((«Prop» ⟶ «ж») ⟶ («Prop» ⟶ «ж»)) :=
  «Formula_2».«fun» («Prop» ⟶ «ж»)

theorem «namespace'» («Type» : Formula) : «Formula_2» (((Formula.const 0) ⟶ «Type») ⟶ (Formula.const 0)) :=
  «Formula_2».«mp_1» ((Formula.const 0) ⟶ «Type») (Formula.const 0) (Formula.const 0) («Formula_2».«end_» «Type») («Formula_2».«fun» (Formula.const 0))

theorem «eval_validates_TW» (v : Nat → Fin 3) (f : Formula) (h : TW f) : «eval».designated («eval».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «eval».designated x0 = true → «eval».designated («eval».imp x0 x1) = true → «eval».designated x1 = true) («eval».value v f0) («eval».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «eval».designated («eval».imp («eval».imp x0 x1) («eval».imp («eval».imp x2 x0) («eval».imp x2 x1))) = true) («eval».value v f0) («eval».value v f1) («eval».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «eval».designated («eval».imp («eval».imp x0 x1) («eval».imp («eval».imp x1 x2) («eval».imp x0 x2))) = true) («eval».value v f0) («eval».value v f1) («eval».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «eval».designated («eval».imp x0 x0) = true) («eval».value v f0)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «Nat_2» : ¬ TW (((Formula.atom 0) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 1))) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 1))) := fun h =>
  absurd («eval_validates_TW» (fun n => ([1, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

end Tkt
