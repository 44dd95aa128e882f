package bridge

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

func TestEachDefinitionProvesItsLaw(t *testing.T) {
	if len(parsedDefinitions()) != len(definitions) {
		t.Error("a definition is of no law")
	}
	for law, terms := range parsedDefinitions() {
		for _, term := range terms {
			if _, err := kernel.Check(withNegation, term, law.Scheme()); err != nil {
				t.Errorf("%s: %v", law.Name(), err)
			}
		}
	}
}
