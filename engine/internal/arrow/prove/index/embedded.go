//go:build !js

package index

import (
	_ "embed" // for the generated index

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

var (
	//go:embed tables/TW.bin
	trieTW trie
	//go:embed tables/T.bin
	trieT trie
	//go:embed tables/E.bin
	trieEntailment trie
	//go:embed tables/R.bin
	trieR trie
	//go:embed tables/BCI.bin
	trieBCI trie
	//go:embed tables/BCK.bin
	trieBCK trie
	//go:embed tables/intuitionistic.bin
	trieIntuitionistic trie
	//go:embed tables/classical.bin
	trieClassical trie
)

func loaded(l *logic.Logic, maxSize, smallArrows int) *Index {
	tries := map[*logic.Logic]trie{
		logic.TW():             trieTW,
		logic.T():              trieT,
		logic.Entailment():     trieEntailment,
		logic.R():              trieR,
		logic.BCI():            trieBCI,
		logic.BCK():            trieBCK,
		logic.Intuitionistic(): trieIntuitionistic,
		logic.Classical():      trieClassical,
	}
	return newIndex(l, maxSize, smallArrows, tries[l])
}
