package decide

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/prove/affine"
	"github.com/tkt-lang/tkt/engine/internal/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/typeset"
)

// The methods that can settle a formula.
const (
	ByTruthTable   = "truth-table"
	ByMatrix       = "matrix"
	ByBalance      = "balance"
	ByIntuitionism = "intuitionistic"
	ByViews        = "views"
	ByKripke       = "kripke"
	ByExhaustion   = "exhaustion"
	ByTable        = "table"
	BySearch       = "search"
	ByShadows      = "shadows"
)

// turn is the unit of a method's share, in steps.
const turn = 1024

// method is a way to settle a formula, with its share of the turns.
type method struct {
	run   func(*race) bool
	turns int64
	after int // rounds that it sits out first
}

// plans gives each logic its methods, beside its matrices. The last of each ends on every formula.
var plans = map[*logic.Logic][]method{
	logic.TW:             {{(*race).finiteSearch, 16, 0}},
	logic.T:              {{(*race).search, 16, 0}, {(*race).views, 6, 0}, {(*race).patientShadows, 1, 16}},
	logic.Entailment:     {{(*race).search, 16, 0}, {(*race).kripke, 6, 0}},
	logic.R:              {{(*race).search, 16, 0}, {(*race).kripke, 6, 0}},
	logic.BCI:            {{(*race).finiteSearch, 16, 0}},
	logic.BCK:            {{(*race).finiteSearch, 16, 0}},
	logic.Intuitionistic: {{(*race).intuitionistic, 16, 0}},
	logic.Classical:      {{(*race).search, 16, 0}, {(*race).peirce, 8, 4}},
}

// searchFor returns the search for terms that keep a logic's rules. It finds none that need P.
func searchFor(l *logic.Logic) func(*budget.Meter, *formula.Table) *lambda.Term {
	switch {
	case l.Discard && l.Reuse:
		return proveIntuitionistically
	case l.Discard:
		return affine.Prove
	default:
		return func(m *budget.Meter, table *formula.Table) *lambda.Term { return search.Prove(m, l.Rules, table) }
	}
}

func proveIntuitionistically(m *budget.Meter, table *formula.Table) *lambda.Term {
	prover := intuit.New(typeset.NewPool(m, table))
	if !prover.Holds(typeset.Empty, table.Root) {
		return nil
	}
	return prover.Term(table.Root)
}
