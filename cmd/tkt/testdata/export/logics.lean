set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Tkt

inductive Formula where
  | atom (number : Nat)
  | imp (a b : Formula)

scoped infixr:60 " ⟶ " => Formula.imp

inductive TW : Formula → Prop where
  | «mp» (p q : Formula) : TW p → TW (p ⟶ q) → TW q
  | B (p q r : Formula) : TW ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : TW ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : TW (p ⟶ p)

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

inductive R : Formula → Prop where
  | «mp» (p q : Formula) : R p → R (p ⟶ q) → R q
  | B (p q r : Formula) : R ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : R ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : R (p ⟶ p)
  | W (p q : Formula) : R ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))
  | E (p q : Formula) : R (((p ⟶ p) ⟶ q) ⟶ q)
  | C (p q r : Formula) : R ((p ⟶ (q ⟶ r)) ⟶ (q ⟶ (p ⟶ r)))

inductive BCI : Formula → Prop where
  | «mp» (p q : Formula) : BCI p → BCI (p ⟶ q) → BCI q
  | B (p q r : Formula) : BCI ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : BCI ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : BCI (p ⟶ p)
  | E (p q : Formula) : BCI (((p ⟶ p) ⟶ q) ⟶ q)
  | C (p q r : Formula) : BCI ((p ⟶ (q ⟶ r)) ⟶ (q ⟶ (p ⟶ r)))

inductive BCK : Formula → Prop where
  | «mp» (p q : Formula) : BCK p → BCK (p ⟶ q) → BCK q
  | B (p q r : Formula) : BCK ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : BCK ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : BCK (p ⟶ p)
  | E (p q : Formula) : BCK (((p ⟶ p) ⟶ q) ⟶ q)
  | C (p q r : Formula) : BCK ((p ⟶ (q ⟶ r)) ⟶ (q ⟶ (p ⟶ r)))
  | K (p q : Formula) : BCK (p ⟶ (q ⟶ p))

inductive «intuitionistic» : Formula → Prop where
  | «mp» (p q : Formula) : «intuitionistic» p → «intuitionistic» (p ⟶ q) → «intuitionistic» q
  | B (p q r : Formula) : «intuitionistic» ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : «intuitionistic» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : «intuitionistic» (p ⟶ p)
  | W (p q : Formula) : «intuitionistic» ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))
  | E (p q : Formula) : «intuitionistic» (((p ⟶ p) ⟶ q) ⟶ q)
  | C (p q r : Formula) : «intuitionistic» ((p ⟶ (q ⟶ r)) ⟶ (q ⟶ (p ⟶ r)))
  | K (p q : Formula) : «intuitionistic» (p ⟶ (q ⟶ p))
  | S (p q r : Formula) : «intuitionistic» ((p ⟶ (q ⟶ r)) ⟶ ((p ⟶ q) ⟶ (p ⟶ r)))

inductive «classical» : Formula → Prop where
  | «mp» (p q : Formula) : «classical» p → «classical» (p ⟶ q) → «classical» q
  | B (p q r : Formula) : «classical» ((p ⟶ q) ⟶ ((r ⟶ p) ⟶ (r ⟶ q)))
  | B' (p q r : Formula) : «classical» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r)))
  | I (p : Formula) : «classical» (p ⟶ p)
  | W (p q : Formula) : «classical» ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q))
  | E (p q : Formula) : «classical» (((p ⟶ p) ⟶ q) ⟶ q)
  | C (p q r : Formula) : «classical» ((p ⟶ (q ⟶ r)) ⟶ (q ⟶ (p ⟶ r)))
  | K (p q : Formula) : «classical» (p ⟶ (q ⟶ p))
  | S (p q r : Formula) : «classical» ((p ⟶ (q ⟶ r)) ⟶ ((p ⟶ q) ⟶ (p ⟶ r)))
  | P (p q : Formula) : «classical» (((p ⟶ q) ⟶ p) ⟶ p)

def «Found».designated (a : Fin 3) : Bool := ([2] : List Nat).contains a.val
def «Found».imp (a b : Fin 3) : Fin 3 := (([[2, 1, 1], [1, 2, 2], [1, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found».imp («Found».value v a') («Found».value v b')

def «Found_2».designated (a : Fin 4) : Bool := ([1, 2, 3] : List Nat).contains a.val
def «Found_2».imp (a b : Fin 4) : Fin 4 := (([[3, 3, 3, 3], [0, 1, 3, 3], [0, 0, 1, 3], [0, 0, 0, 3]] : List (List (Fin 4))).getD a.val []).getD b.val 0
def «Found_2».value (v : Nat → Fin 4) : Formula → Fin 4
  | .atom n => v n
  | .imp a' b' => «Found_2».imp («Found_2».value v a') («Found_2».value v b')

def «Found_3».designated (a : Fin 3) : Bool := ([1, 2] : List Nat).contains a.val
def «Found_3».imp (a b : Fin 3) : Fin 3 := (([[1, 1, 1], [0, 1, 0], [0, 0, 1]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found_3».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found_3».imp («Found_3».value v a') («Found_3».value v b')

def «Found_4».designated (a : Fin 4) : Bool := ([1, 3] : List Nat).contains a.val
def «Found_4».imp (a b : Fin 4) : Fin 4 := (([[3, 3, 3, 3], [0, 1, 2, 3], [0, 0, 1, 3], [0, 0, 0, 3]] : List (List (Fin 4))).getD a.val []).getD b.val 0
def «Found_4».value (v : Nat → Fin 4) : Formula → Fin 4
  | .atom n => v n
  | .imp a' b' => «Found_4».imp («Found_4».value v a') («Found_4».value v b')

def «Found_5».designated (a : Fin 3) : Bool := ([2] : List Nat).contains a.val
def «Found_5».imp (a b : Fin 3) : Fin 3 := (([[2, 0, 1], [1, 2, 0], [0, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found_5».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found_5».imp («Found_5».value v a') («Found_5».value v b')

def «Found_6».designated (a : Fin 3) : Bool := ([2] : List Nat).contains a.val
def «Found_6».imp (a b : Fin 3) : Fin 3 := (([[2, 2, 2], [1, 2, 2], [0, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found_6».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found_6».imp («Found_6».value v a') («Found_6».value v b')

def «Found_7».designated (a : Fin 3) : Bool := ([2] : List Nat).contains a.val
def «Found_7».imp (a b : Fin 3) : Fin 3 := (([[2, 2, 2], [0, 2, 2], [0, 1, 2]] : List (List (Fin 3))).getD a.val []).getD b.val 0
def «Found_7».value (v : Nat → Fin 3) : Formula → Fin 3
  | .atom n => v n
  | .imp a' b' => «Found_7».imp («Found_7».value v a') («Found_7».value v b')

theorem «suffixing» (p q r : Formula) : TW ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r))) :=
  TW.B' p q r

theorem «Found_validates_TW» (v : Nat → Fin 3) (f : Formula) (h : TW f) : «Found».designated («Found».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found».designated x0 = true → «Found».designated («Found».imp x0 x1) = true → «Found».designated x1 = true) («Found».value v f0) («Found».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x2 x0) («Found».imp x2 x1))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found».designated («Found».imp («Found».imp x0 x1) («Found».imp («Found».imp x1 x2) («Found».imp x0 x2))) = true) («Found».value v f0) («Found».value v f1) («Found».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found».designated («Found».imp x0 x0) = true) («Found».value v f0)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed» : ¬ TW (((Formula.atom 0) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 1))) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 1))) := fun h =>
  absurd («Found_validates_TW» (fun n => ([1, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «contraction» (p q : Formula) : T ((p ⟶ (p ⟶ q)) ⟶ (p ⟶ q)) :=
  T.W p q

theorem «Found_validates_T» (v : Nat → Fin 4) (f : Formula) (h : T f) : «Found_2».designated («Found_2».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found_2».designated x0 = true → «Found_2».designated («Found_2».imp x0 x1) = true → «Found_2».designated x1 = true) («Found_2».value v f0) («Found_2».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found_2».designated («Found_2».imp («Found_2».imp x0 x1) («Found_2».imp («Found_2».imp x2 x0) («Found_2».imp x2 x1))) = true) («Found_2».value v f0) («Found_2».value v f1) («Found_2».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found_2».designated («Found_2».imp («Found_2».imp x0 x1) («Found_2».imp («Found_2».imp x1 x2) («Found_2».imp x0 x2))) = true) («Found_2».value v f0) («Found_2».value v f1) («Found_2».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 4, «Found_2».designated («Found_2».imp x0 x0) = true) («Found_2».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found_2».designated («Found_2».imp («Found_2».imp x0 («Found_2».imp x0 x1)) («Found_2».imp x0 x1)) = true) («Found_2».value v f0) («Found_2».value v f1)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_2» : ¬ T ((((Formula.atom 0) ⟶ (Formula.atom 0)) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 1)) := fun h =>
  absurd («Found_validates_T» (fun n => ([1, 2] : List (Fin 4)).getD n 0) _ h) (by decide +kernel)

theorem «restricted» (p q r : Formula) : E ((p ⟶ q) ⟶ (((p ⟶ q) ⟶ r) ⟶ r)) :=
  have s1 (p q r : Formula) : E ((p ⟶ ((q ⟶ q) ⟶ r)) ⟶ (p ⟶ r)) := E.«mp» (((q ⟶ q) ⟶ r) ⟶ r) ((p ⟶ ((q ⟶ q) ⟶ r)) ⟶ (p ⟶ r)) (E.E q r) (E.B ((q ⟶ q) ⟶ r) r p)
  have s2 (p q r s : Formula) : E ((p ⟶ (q ⟶ ((r ⟶ r) ⟶ s))) ⟶ (p ⟶ (q ⟶ s))) := E.«mp» ((q ⟶ ((r ⟶ r) ⟶ s)) ⟶ (q ⟶ s)) ((p ⟶ (q ⟶ ((r ⟶ r) ⟶ s))) ⟶ (p ⟶ (q ⟶ s))) (s1 q r s) (E.B (q ⟶ ((r ⟶ r) ⟶ s)) (q ⟶ s) p)
  have s3 (p q r s : Formula) : E ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((r ⟶ s) ⟶ (q ⟶ s)))) := E.«mp» ((q ⟶ r) ⟶ ((r ⟶ s) ⟶ (q ⟶ s))) ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ ((r ⟶ s) ⟶ (q ⟶ s)))) (E.B' q r s) (E.B (q ⟶ r) ((r ⟶ s) ⟶ (q ⟶ s)) p)
  have s4 (p q r s : Formula) : E ((p ⟶ q) ⟶ (((p ⟶ r) ⟶ s) ⟶ ((q ⟶ r) ⟶ s))) := E.«mp» ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ (p ⟶ r))) ((p ⟶ q) ⟶ (((p ⟶ r) ⟶ s) ⟶ ((q ⟶ r) ⟶ s))) (E.B' p q r) (s3 (p ⟶ q) (q ⟶ r) (p ⟶ r) s)
  E.«mp» ((p ⟶ q) ⟶ (((p ⟶ q) ⟶ r) ⟶ ((q ⟶ q) ⟶ r))) ((p ⟶ q) ⟶ (((p ⟶ q) ⟶ r) ⟶ r)) (s4 p q q r) (s2 (p ⟶ q) ((p ⟶ q) ⟶ r) q r)

theorem «Found_validates_E» (v : Nat → Fin 3) (f : Formula) (h : E f) : «Found_3».designated («Found_3».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_3».designated x0 = true → «Found_3».designated («Found_3».imp x0 x1) = true → «Found_3».designated x1 = true) («Found_3».value v f0) («Found_3».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_3».designated («Found_3».imp («Found_3».imp x0 x1) («Found_3».imp («Found_3».imp x2 x0) («Found_3».imp x2 x1))) = true) («Found_3».value v f0) («Found_3».value v f1) («Found_3».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_3».designated («Found_3».imp («Found_3».imp x0 x1) («Found_3».imp («Found_3».imp x1 x2) («Found_3».imp x0 x2))) = true) («Found_3».value v f0) («Found_3».value v f1) («Found_3».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found_3».designated («Found_3».imp x0 x0) = true) («Found_3».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_3».designated («Found_3».imp («Found_3».imp x0 («Found_3».imp x0 x1)) («Found_3».imp x0 x1)) = true) («Found_3».value v f0) («Found_3».value v f1)
  | E f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_3».designated («Found_3».imp («Found_3».imp («Found_3».imp x0 x0) x1) x1) = true) («Found_3».value v f0) («Found_3».value v f1)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_3» : ¬ E ((Formula.atom 0) ⟶ (((Formula.atom 0) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 1))) := fun h =>
  absurd («Found_validates_E» (fun n => ([2, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «assertion» (p q : Formula) : R (p ⟶ ((p ⟶ q) ⟶ q)) :=
  R.«mp» ((p ⟶ q) ⟶ (p ⟶ q)) (p ⟶ ((p ⟶ q) ⟶ q)) (R.I (p ⟶ q)) (R.C (p ⟶ q) p q)

theorem «Found_validates_R» (v : Nat → Fin 4) (f : Formula) (h : R f) : «Found_4».designated («Found_4».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found_4».designated x0 = true → «Found_4».designated («Found_4».imp x0 x1) = true → «Found_4».designated x1 = true) («Found_4».value v f0) («Found_4».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found_4».designated («Found_4».imp («Found_4».imp x0 x1) («Found_4».imp («Found_4».imp x2 x0) («Found_4».imp x2 x1))) = true) («Found_4».value v f0) («Found_4».value v f1) («Found_4».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found_4».designated («Found_4».imp («Found_4».imp x0 x1) («Found_4».imp («Found_4».imp x1 x2) («Found_4».imp x0 x2))) = true) («Found_4».value v f0) («Found_4».value v f1) («Found_4».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 4, «Found_4».designated («Found_4».imp x0 x0) = true) («Found_4».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found_4».designated («Found_4».imp («Found_4».imp x0 («Found_4».imp x0 x1)) («Found_4».imp x0 x1)) = true) («Found_4».value v f0) («Found_4».value v f1)
  | E f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, «Found_4».designated («Found_4».imp («Found_4».imp («Found_4».imp x0 x0) x1) x1) = true) («Found_4».value v f0) («Found_4».value v f1)
  | C f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 4, ∀ x1 : Fin 4, ∀ x2 : Fin 4, «Found_4».designated («Found_4».imp («Found_4».imp x0 («Found_4».imp x1 x2)) («Found_4».imp x1 («Found_4».imp x0 x2))) = true) («Found_4».value v f0) («Found_4».value v f1) («Found_4».value v f2)

-- Formula.atom 0 is "p".
theorem «unnamed_4» : ¬ R ((Formula.atom 0) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 0))) := fun h =>
  absurd («Found_validates_R» (fun n => ([2] : List (Fin 4)).getD n 0) _ h) (by decide +kernel)

theorem «unnamed_5» (p q r : Formula) : BCI (p ⟶ ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ r))) :=
  have s1 (p q : Formula) : BCI (p ⟶ ((p ⟶ q) ⟶ q)) := BCI.«mp» ((p ⟶ q) ⟶ (p ⟶ q)) (p ⟶ ((p ⟶ q) ⟶ q)) (BCI.I (p ⟶ q)) (BCI.C (p ⟶ q) p q)
  have s2 (p q r : Formula) : BCI ((p ⟶ q) ⟶ (p ⟶ ((q ⟶ r) ⟶ r))) := BCI.«mp» (q ⟶ ((q ⟶ r) ⟶ r)) ((p ⟶ q) ⟶ (p ⟶ ((q ⟶ r) ⟶ r))) (s1 q r) (BCI.B q ((q ⟶ r) ⟶ r) p)
  have s3 (p q r s : Formula) : BCI ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ (q ⟶ ((r ⟶ s) ⟶ s)))) := BCI.«mp» ((q ⟶ r) ⟶ (q ⟶ ((r ⟶ s) ⟶ s))) ((p ⟶ (q ⟶ r)) ⟶ (p ⟶ (q ⟶ ((r ⟶ s) ⟶ s)))) (s2 q r s) (BCI.B (q ⟶ r) (q ⟶ ((r ⟶ s) ⟶ s)) p)
  BCI.«mp» (p ⟶ ((p ⟶ q) ⟶ q)) (p ⟶ ((p ⟶ q) ⟶ ((q ⟶ r) ⟶ r))) (s1 p q) (s3 p (p ⟶ q) q r)

theorem «Found_validates_BCI» (v : Nat → Fin 3) (f : Formula) (h : BCI f) : «Found_5».designated («Found_5».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_5».designated x0 = true → «Found_5».designated («Found_5».imp x0 x1) = true → «Found_5».designated x1 = true) («Found_5».value v f0) («Found_5».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_5».designated («Found_5».imp («Found_5».imp x0 x1) («Found_5».imp («Found_5».imp x2 x0) («Found_5».imp x2 x1))) = true) («Found_5».value v f0) («Found_5».value v f1) («Found_5».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_5».designated («Found_5».imp («Found_5».imp x0 x1) («Found_5».imp («Found_5».imp x1 x2) («Found_5».imp x0 x2))) = true) («Found_5».value v f0) («Found_5».value v f1) («Found_5».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found_5».designated («Found_5».imp x0 x0) = true) («Found_5».value v f0)
  | E f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_5».designated («Found_5».imp («Found_5».imp («Found_5».imp x0 x0) x1) x1) = true) («Found_5».value v f0) («Found_5».value v f1)
  | C f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_5».designated («Found_5».imp («Found_5».imp x0 («Found_5».imp x1 x2)) («Found_5».imp x1 («Found_5».imp x0 x2))) = true) («Found_5».value v f0) («Found_5».value v f1) («Found_5».value v f2)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_6» : ¬ BCI (((Formula.atom 0) ⟶ (Formula.atom 0)) ⟶ ((Formula.atom 0) ⟶ (((Formula.atom 0) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 1))) ⟶ (Formula.atom 1)))) := fun h =>
  absurd («Found_validates_BCI» (fun n => ([0, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «weakening» (p q : Formula) : BCK (p ⟶ (q ⟶ p)) :=
  BCK.K p q

theorem «Found_validates_BCK» (v : Nat → Fin 3) (f : Formula) (h : BCK f) : «Found_6».designated («Found_6».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_6».designated x0 = true → «Found_6».designated («Found_6».imp x0 x1) = true → «Found_6».designated x1 = true) («Found_6».value v f0) («Found_6».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_6».designated («Found_6».imp («Found_6».imp x0 x1) («Found_6».imp («Found_6».imp x2 x0) («Found_6».imp x2 x1))) = true) («Found_6».value v f0) («Found_6».value v f1) («Found_6».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_6».designated («Found_6».imp («Found_6».imp x0 x1) («Found_6».imp («Found_6».imp x1 x2) («Found_6».imp x0 x2))) = true) («Found_6».value v f0) («Found_6».value v f1) («Found_6».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found_6».designated («Found_6».imp x0 x0) = true) («Found_6».value v f0)
  | E f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_6».designated («Found_6».imp («Found_6».imp («Found_6».imp x0 x0) x1) x1) = true) («Found_6».value v f0) («Found_6».value v f1)
  | C f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_6».designated («Found_6».imp («Found_6».imp x0 («Found_6».imp x1 x2)) («Found_6».imp x1 («Found_6».imp x0 x2))) = true) («Found_6».value v f0) («Found_6».value v f1) («Found_6».value v f2)
  | K f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_6».designated («Found_6».imp x0 («Found_6».imp x1 x0)) = true) («Found_6».value v f0) («Found_6».value v f1)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
-- Formula.atom 2 is "r".
theorem «unnamed_7» : ¬ BCK (((Formula.atom 0) ⟶ ((Formula.atom 1) ⟶ (Formula.atom 2))) ⟶ (((Formula.atom 0) ⟶ (Formula.atom 1)) ⟶ ((Formula.atom 0) ⟶ (Formula.atom 2)))) := fun h =>
  absurd («Found_validates_BCK» (fun n => ([1, 1, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «identity» (p : Formula) : «intuitionistic» (p ⟶ p) :=
  have s1 (p q : Formula) : «intuitionistic» ((p ⟶ q) ⟶ (p ⟶ p)) := «intuitionistic».«mp» (p ⟶ (q ⟶ p)) ((p ⟶ q) ⟶ (p ⟶ p)) («intuitionistic».K p q) («intuitionistic».S p q p)
  «intuitionistic».«mp» (p ⟶ (p ⟶ p)) (p ⟶ p) («intuitionistic».K p p) (s1 p (p ⟶ p))

theorem «Found_validates_intuitionistic» (v : Nat → Fin 3) (f : Formula) (h : «intuitionistic» f) : «Found_7».designated («Found_7».value v f) = true := by
  induction h with
  | «mp» f0 f1 _ _ h0 h1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_7».designated x0 = true → «Found_7».designated («Found_7».imp x0 x1) = true → «Found_7».designated x1 = true) («Found_7».value v f0) («Found_7».value v f1) h0 h1
  | B f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp x0 x1) («Found_7».imp («Found_7».imp x2 x0) («Found_7».imp x2 x1))) = true) («Found_7».value v f0) («Found_7».value v f1) («Found_7».value v f2)
  | B' f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp x0 x1) («Found_7».imp («Found_7».imp x1 x2) («Found_7».imp x0 x2))) = true) («Found_7».value v f0) («Found_7».value v f1) («Found_7».value v f2)
  | I f0 => exact (by decide +kernel : ∀ x0 : Fin 3, «Found_7».designated («Found_7».imp x0 x0) = true) («Found_7».value v f0)
  | W f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp x0 («Found_7».imp x0 x1)) («Found_7».imp x0 x1)) = true) («Found_7».value v f0) («Found_7».value v f1)
  | E f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp («Found_7».imp x0 x0) x1) x1) = true) («Found_7».value v f0) («Found_7».value v f1)
  | C f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp x0 («Found_7».imp x1 x2)) («Found_7».imp x1 («Found_7».imp x0 x2))) = true) («Found_7».value v f0) («Found_7».value v f1) («Found_7».value v f2)
  | K f0 f1 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, «Found_7».designated («Found_7».imp x0 («Found_7».imp x1 x0)) = true) («Found_7».value v f0) («Found_7».value v f1)
  | S f0 f1 f2 => exact (by decide +kernel : ∀ x0 : Fin 3, ∀ x1 : Fin 3, ∀ x2 : Fin 3, «Found_7».designated («Found_7».imp («Found_7».imp x0 («Found_7».imp x1 x2)) («Found_7».imp («Found_7».imp x0 x1) («Found_7».imp x0 x2))) = true) («Found_7».value v f0) («Found_7».value v f1) («Found_7».value v f2)

-- Formula.atom 0 is "p".
-- Formula.atom 1 is "q".
theorem «unnamed_8» : ¬ «intuitionistic» ((((Formula.atom 0) ⟶ (Formula.atom 1)) ⟶ (Formula.atom 0)) ⟶ (Formula.atom 0)) := fun h =>
  absurd («Found_validates_intuitionistic» (fun n => ([1, 0] : List (Fin 3)).getD n 0) _ h) (by decide +kernel)

theorem «peirce» (p q : Formula) : «classical» (((p ⟶ q) ⟶ p) ⟶ p) :=
  «classical».P p q

theorem «unnamed_9» (p q : Formula) : «classical» (((p ⟶ q) ⟶ q) ⟶ ((q ⟶ p) ⟶ p)) :=
  have s1 (p q r : Formula) : «classical» ((p ⟶ ((q ⟶ r) ⟶ q)) ⟶ (p ⟶ q)) := «classical».«mp» (((q ⟶ r) ⟶ q) ⟶ q) ((p ⟶ ((q ⟶ r) ⟶ q)) ⟶ (p ⟶ q)) («classical».P q r) («classical».B ((q ⟶ r) ⟶ q) q p)
  have s2 (p q r s : Formula) : «classical» ((p ⟶ (q ⟶ ((r ⟶ s) ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) := «classical».«mp» ((q ⟶ ((r ⟶ s) ⟶ r)) ⟶ (q ⟶ r)) ((p ⟶ (q ⟶ ((r ⟶ s) ⟶ r))) ⟶ (p ⟶ (q ⟶ r))) (s1 q r s) («classical».B (q ⟶ ((r ⟶ s) ⟶ r)) (q ⟶ r) p)
  «classical».«mp» (((p ⟶ q) ⟶ q) ⟶ ((q ⟶ p) ⟶ ((p ⟶ q) ⟶ p))) (((p ⟶ q) ⟶ q) ⟶ ((q ⟶ p) ⟶ p)) («classical».B' (p ⟶ q) q p) (s2 ((p ⟶ q) ⟶ q) (q ⟶ p) p q)

end Tkt
