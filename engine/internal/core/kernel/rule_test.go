package kernel_test

import (
	"errors"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

func TestAdjunctionIsARule(t *testing.T) {
	adj, i, fst := kernel.Combinator(logic.Named("adj")), kernel.Combinator(logic.I()), kernel.Combinator(logic.Named("fst"))
	full := logic.R().Full()
	for _, c := range []struct {
		why     string
		logic   *logic.Logic
		term    *kernel.Term
		formula string
		want    error
	}{
		{"both premises", full, kernel.Apply(adj, i, i), "(p -> p) & (q -> q)", nil},
		{"no premise", full, adj, "p -> q -> p & q", kernel.ErrUnapplied},
		{"one premise", full, kernel.Apply(adj, i), "q -> (p -> p) & q", kernel.ErrUnapplied},
		{"as an argument", full, kernel.Apply(i, adj), "p -> q -> p & q", kernel.ErrUnapplied},
		{"in an implicational logic", logic.R(), kernel.Apply(adj, i, i), "(p -> p) & (q -> q)", kernel.ErrForeign},
		{"another connective", full, fst, "p | q -> p", kernel.ErrMismatch},
		{"an arrow for a connective", full, fst, "(p -> q) -> p", kernel.ErrMismatch},
		{"double negation, intuitionistically", logic.Intuitionistic().Full(), kernel.Combinator(logic.Named("dn")), "~~p -> p", kernel.ErrForeign},
		{"reductio without contraction", logic.BCI().Full(), kernel.Combinator(logic.Named("reductio")), "(p -> ~p) -> ~p", kernel.ErrForeign},
	} {
		if _, err := kernel.Check(c.logic, c.term, formula.MustParse(c.formula)); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", c.why, err, c.want)
		}
	}
}
