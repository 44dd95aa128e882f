package bridge

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

func TestEachDefinitionProvesItsLaw(t *testing.T) {
	defined := 0
	for _, law := range allLaws() {
		if law.definitions != nil {
			defined++
		}
		for i, term := range law.definitions {
			if _, err := kernel.Check(withVariants(), term, law.Scheme()); err != nil {
				t.Errorf("%s = %s: %v", law.Name(), definitions[law.Name()][i], err)
			}
		}
	}
	if defined != len(definitions) {
		t.Error("a definition is of no law")
	}
}
