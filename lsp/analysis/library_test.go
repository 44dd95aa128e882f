package analysis_test

import (
	"strings"
	"testing"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// The engine reads the library with a plain reader of its own.
func TestTheLibraryReadsTheSameByTheWholeGrammar(t *testing.T) {
	for name, text := range engine.Library() {
		named := name
		if !strings.Contains(text, "\nlogic ") {
			named = "T with " + name
		}
		want, err := engine.LogicNamed(named)
		if err != nil {
			t.Fatal(err)
		}
		own := strings.Replace(text, "logic "+name, "logic Own", 1) + "p -> p"
		r, _ := analysis.Analyze(own, new(analysis.Answers), nil).Explain(t.Context(), len(own), time.Minute)
		if r == nil || !r.Logic.Includes(want) || !want.Includes(r.Logic) {
			t.Errorf("%s is read as another logic: %+v", name, r)
		}
	}
}
