package decide

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// The methods that can settle a formula.
const (
	ByTruthTable   = "truth-table"
	ByMatrix       = "matrix"
	ByBalance      = "balance"
	ByIntuitionism = "intuitionistic"
	ByViews        = "views"
	ByFailedGoals  = "kripke" // Kripke's lemma shows that their search ends
	ByExhaustion   = "exhaustion"
	ByTable        = "table"
	BySearch       = "search"
	ByShadows      = "shadows"
	ByDetachment   = "detachment"
	BySaturation   = "saturation"
	ByInclusion    = "inclusion"
	ByKripkeModel  = "kripke-model"
)

// turn is the unit of a method's share, in steps.
const turn = 1024

// method is a way to settle a formula, with its share of a race.
type method struct {
	// run reports whether it has settled the question.
	run func(*race) bool
	// turnsIfSmall and turnsIfLarge are its turns in each round. They differ since
	// a small formula that resists is most often unprovable, and a large one provable.
	turnsIfSmall, turnsIfLarge int64
	// roundsLate is how many rounds it sits out, so that easy formulas do not pay for setting it up.
	roundsLate int
}

func isSmall(f *formula.Formula) bool {
	const mostArrowsOfSmall = 18
	return f.Arrows() <= mostArrowsOfSmall
}

func (m method) turnsFor(f *formula.Formula) int64 {
	if isSmall(f) {
		return m.turnsIfSmall
	}
	return m.turnsIfLarge
}

// plans gives each logic its methods, beside its matrices. The first is its search, and the last ends on every formula.
var plans = map[*logic.Logic][]method{
	logic.TW():         planWithoutReuse,
	logic.BCI():        planWithoutReuse,
	logic.BCK():        planWithoutReuse,
	logic.Entailment(): relevantPlan,
	logic.R():          relevantPlan,
	logic.T(): {
		{run: (*race).search, turnsIfSmall: 10, turnsIfLarge: 42},
		{run: (*race).tabledSearch, turnsIfSmall: 6, turnsIfLarge: 7, roundsLate: 1},
		{run: (*race).views, turnsIfSmall: 4, turnsIfLarge: 4},
		{run: (*race).shortWords, turnsIfSmall: 14, turnsIfLarge: 8, roundsLate: 8},
		{run: (*race).furtherMatrices, turnsIfSmall: 2, turnsIfLarge: 2, roundsLate: 12},
		{run: (*race).callHelper, turnsIfSmall: 1, turnsIfLarge: 1, roundsLate: 40},
		{run: (*race).shadowsAsLastResort, turnsIfSmall: 1, turnsIfLarge: 1, roundsLate: 16},
	},
	logic.Intuitionistic(): {
		{run: (*race).decideIntuitionistically, turnsIfSmall: 16, turnsIfLarge: 16},
	},
	logic.Classical(): {
		{run: (*race).search, turnsIfSmall: 16, turnsIfLarge: 16},
		{run: (*race).searchByCases, turnsIfSmall: 8, turnsIfLarge: 8, roundsLate: 4},
	},
}

var planWithoutReuse = []method{
	{run: (*race).decideWithoutReuse, turnsIfSmall: 16, turnsIfLarge: 16},
}

var relevantPlan = []method{
	{run: (*race).search, turnsIfSmall: 16, turnsIfLarge: 32},
	{run: (*race).tabledSearch, turnsIfSmall: 8, turnsIfLarge: 8, roundsLate: 1},
	{run: (*race).failedGoals, turnsIfSmall: 6, turnsIfLarge: 6},
}
