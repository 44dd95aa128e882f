package decide

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/affine"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// The methods that can settle a formula.
const (
	ByTruthTable   = "truth-table"
	ByMatrix       = "matrix"
	ByBalance      = "balance"
	ByIntuitionism = "intuitionistic"
	ByViews        = "views"
	ByPooling      = "pooling"
	ByKripke       = "kripke"
	ByExhaustion   = "exhaustion"
	ByTable        = "table"
	BySearch       = "search"
	ByShadows      = "shadows"
	ByDetachment   = "detachment"
	BySaturation   = "saturation"
	ByInclusion    = "inclusion"
)

// turn is the unit of a method's share, in steps.
const turn = 1024

// method is a way to settle a formula, with its share of the turns.
type method struct {
	run          func(*race) bool
	small, large int64 // turns, by the size of the formula
	after        int   // rounds that it sits out first
}

// turnsFor tells sizes apart, since a small formula that resists is most often unprovable, and a large one provable.
func (m method) turnsFor(f *formula.Formula) int64 {
	const mostArrowsOfSmall = 18
	if f.Arrows() <= mostArrowsOfSmall {
		return m.small
	}
	return m.large
}

// plans gives each logic its methods, beside its matrices. The first is its search, and the last ends on every formula.
var plans = map[*logic.Logic][]method{
	logic.TW(): {{(*race).finiteSearch, 16, 16, 0}},
	logic.T(): {
		{(*race).search, 10, 36, 0}, {(*race).tabled, 6, 7, 1},
		{(*race).views, 4, 4, 0}, {(*race).pooling, 1, 2, 4}, {(*race).shortWords, 14, 4, 8},
		{(*race).furtherMatrices, 2, 2, 12}, {(*race).finder, 1, 1, 64}, {(*race).patientShadows, 1, 1, 16},
	},
	logic.Entailment():     {{(*race).search, 16, 32, 0}, {(*race).tabled, 8, 8, 1}, {(*race).kripke, 6, 6, 0}},
	logic.R():              {{(*race).search, 16, 32, 0}, {(*race).tabled, 8, 8, 1}, {(*race).kripke, 6, 6, 0}},
	logic.BCI():            {{(*race).finiteSearch, 16, 16, 0}},
	logic.BCK():            {{(*race).finiteSearch, 16, 16, 0}},
	logic.Intuitionistic(): {{(*race).intuitionistic, 16, 16, 0}},
	logic.Classical():      {{(*race).search, 16, 16, 0}, {(*race).peirce, 8, 8, 4}},
}

// searchFor returns the search for terms that keep a logic's rules. It finds none that need P.
func searchFor(l *logic.Logic) func(*budget.Meter, *arrow.Table) *lambda.Term {
	switch {
	case l.Discipline().Discard && l.Discipline().Reuse:
		return proveIntuitionistically
	case l.Discipline().Discard:
		return affine.Prove
	default:
		return func(m *budget.Meter, table *arrow.Table) *lambda.Term { return search.Prove(m, l.Discipline(), table) }
	}
}

func proveIntuitionistically(m *budget.Meter, table *arrow.Table) *lambda.Term {
	prover := intuit.New(typeset.NewPool(m, table))
	if !prover.Holds(typeset.Empty, table.Root) {
		return nil
	}
	return prover.Term(table.Root)
}
