package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

func reducedWithArguments(t *testing.T, text string) string {
	t.Helper()
	term, fault := analysis.Options{}.ReadOpenTerm(text)
	if fault != nil {
		t.Fatalf("%s: %s", text, fault.Message)
	}
	for i := range 30 {
		term = engine.Apply(term, engine.Var(fmt.Sprint("a", i)))
	}
	normal, err := engine.Reduce(term, nil)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return normal
}

// A proof's λ-term comes from another normaliser. Given enough arguments, both reduce alike.
func TestReductionAgreesWithTheLambdaTerm(t *testing.T) {
	ticket, err := engine.LogicNamed("T")
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for _, f := range randomTheorems(rand.New(rand.NewPCG(3, 3)), ticket, 300) {
		p := engine.Decide(t.Context(), f, engine.Options{}).Proof
		lambda, err := p.Export(engine.AsLambda)
		if err != nil {
			t.Fatal(err)
		}
		got, want := reducedWithArguments(t, p.String()), reducedWithArguments(t, lambda)
		if strings.ContainsAny(got, "BIW") {
			continue // a combinator that lacks arguments stays as it is
		}
		compared++
		if got != want {
			t.Errorf("%s gives %s, and %s gives %s", p, got, lambda, want)
		}
	}
	if compared < 30 {
		t.Errorf("only %d were compared", compared)
	}
}
