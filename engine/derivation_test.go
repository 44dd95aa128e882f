package engine_test

import (
	"context"
	"testing"

	"github.com/tkt-lang/tkt/engine"
)

func TestOnlyAStepThatRestsOnNothingHasAProof(t *testing.T) {
	d := in(t, "T").Logic.NewDerivation()
	d.Assume("1", parse(t, "p"))
	d.Derive("2", d.Cite(1), parse(t, "p"))
	if err := d.Discharge("3", d.Cite(2), parse(t, "p -> p")); err != nil {
		t.Fatal(err)
	}
	if d.Proof(2) != nil || d.Proof(3) == nil {
		t.Errorf("the open step has %v, and its discharge %v", d.Proof(2), d.Proof(3))
	}
}

func TestAHoleThatIsNotSearchedToTheEndIsUndecided(t *testing.T) {
	d := in(t, "T").Logic.NewDerivation()
	d.Assume("1", parse(t, "(p -> p) -> (p -> p -> p) -> (p -> p -> p) -> q"))
	d.Derive("2", engine.Hole(), parse(t, "(p -> p) -> (p -> p -> p) -> q"))
	ended, end := context.WithCancel(t.Context())
	end()
	for want, got := range map[engine.Verdict][]*engine.Closing{
		engine.Provable:  {d.Close(t.Context(), engine.Options{})},
		engine.Undecided: {d.Close(ended, engine.Options{}), d.Close(t.Context(), engine.Options{Steps: 1, Method: "shadows"})},
	} {
		for i, closing := range got {
			if closing.Verdict != want {
				t.Errorf("case %d: got %s, want %s", i, closing.Verdict, want)
			}
		}
	}
}
