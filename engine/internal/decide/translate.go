package decide

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/fold"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// translate returns combinators for a λ-term of f: its plain translation, or if that is long, the folded one.
func translate(m *budget.Meter, l *logic.Logic, t *lambda.Term, f *formula.Formula) *kernel.Term {
	const (
		shortEnough    = 20 // combinators, which shortening deals with
		plainSteps     = 20_000
		leastSteps     = 1_000_000
		stepsPerSquare = 100
	)
	var folded, plain *kernel.Term
	translatePlainly := func() { plain = lambda.Translator{Meter: m, Logic: l}.Translate(t, f) }
	m.Try(plainSteps, translatePlainly)
	if plain != nil && plain.Size() <= shortEnough {
		return plain
	}
	if size := int64(t.Size()); fold.Applies(l, t) {
		m.Try(leastSteps+stepsPerSquare*size*size, func() { folded = fold.Translate(m, l, lambda.Share(m, l.Discipline().Order, t)) })
	}
	if folded != nil && (plain == nil || folded.Size() < plain.Size()) {
		return folded
	}
	if plain == nil {
		translatePlainly()
	}
	return plain
}
