// Package engine decides Ticket Entailment (T→), the implicational logic of the combinators B, B', I and W,
// and the seven other [Logics] around it, each also in its [Logic.Full] form. What takes no [Logic] is about T→.
//
// [Decide] gives one of three verdicts. A formula is [Provable] only with a [Proof], which
// only the kernel can make, and [Unprovable] only by a sound argument, which [Verify] can
// recheck. When the context or the budget ends first, it is [Undecided].
//
// Formulas, terms, proofs and results are immutable, and safe for concurrent use.
package engine
