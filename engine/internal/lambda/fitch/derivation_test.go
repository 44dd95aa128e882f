package fitch_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/lambda/fitch"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// add takes a step such as "q: mp 2 1". A reason is hyp, cp N, or leaves that are applied in turn: steps, _ and I.
// The leaf "forged" is K, which claims to rest on no axiom.
func add(d *fitch.Derivation, name, step string) *elab.Error {
	claim, reason, _ := strings.Cut(step, ": ")
	f := formula.MustParse(claim)
	var term *elab.Term
	for word := range strings.FieldsSeq(reason) {
		leaf := map[string]*elab.Term{
			"_": {Kind: elab.Hole}, "I": elab.Combinator(combinator.I), "forged": {Kind: elab.Constant, Const: combinator.K, Scheme: combinator.K.Scheme()},
		}[word]
		if place, err := strconv.Atoi(word); err == nil {
			leaf = new(d.Step(place).Term())
		}
		if term != nil {
			leaf = &elab.Term{Kind: elab.Application, Fn: term, Arg: leaf}
		}
		term = leaf
	}
	switch {
	case reason == "hyp":
		d.Assume(name, f)
		return nil
	case strings.HasPrefix(reason, "cp"):
		return d.Discharge(name, term, f)
	default:
		return d.Derive(name, term, f).Err
	}
}

func TestEachRuleIsKept(t *testing.T) {
	const sound = elab.ErrorKind(255)
	for name, c := range map[string]struct {
		logic    *logic.Logic
		steps    string
		at       int // the only step with a fault
		fault    elab.ErrorKind
		isProved bool // the last step
	}{
		"a right proof":                     {logic.TW(), "p -> q: hyp; p: hyp; q: mp 1 2; p -> q: cp 3; (p -> q) -> p -> q: cp 4", 0, sound, true},
		"a step under an open hypothesis":   {logic.T(), "p: hyp; p: 1", 0, sound, false},
		"a sibling's hypothesis":            {logic.Classical(), "p: hyp; p -> p: cp 1; q: hyp; p: 1; q -> p: cp 4", 4, elab.OutOfScope, false},
		"a sibling's step as a conclusion":  {logic.Classical(), "p: hyp; p -> p: cp 1; q: hyp; q -> p: cp 1", 4, elab.OutOfScope, false},
		"a sibling with the same formula":   {logic.Classical(), "p: hyp; p -> p: cp 1; p: hyp; p: 1; p -> p: cp 4", 4, elab.OutOfScope, false},
		"a hypothesis at another instance":  {logic.Classical(), "p: hyp; q: 1; p -> q: cp 2", 2, elab.Mismatch, false},
		"another antecedent":                {logic.Classical(), "p: hyp; q -> p: cp 1", 2, elab.WrongStep, false},
		"another consequent":                {logic.Classical(), "p: hyp; p -> q: cp 1", 2, elab.WrongStep, false},
		"an unused hypothesis":              {logic.R(), "p: hyp; q: hyp; q -> p: cp 1; p -> q -> p: cp 3", 3, elab.UnusedHypothesis, false},
		"a hypothesis used twice":           {logic.BCK(), "p -> p: hyp; p: hyp; p: mp 1 2; p: mp 1 3; p -> p: cp 4; (p -> p) -> p -> p: cp 5", 4, elab.ReusedHypothesis, false},
		"a later hypothesis applied":        {logic.T(), "p: hyp; p -> q: hyp; q: mp 2 1; (p -> q) -> q: cp 3; p -> (p -> q) -> q: cp 4", 3, elab.OutOfOrder, false},
		"an atom that enters a subproof":    {logic.Entailment(), "p: hyp; p -> q: hyp; q: mp 2 1; (p -> q) -> q: cp 3; p -> (p -> q) -> q: cp 4", 3, elab.NotAnImplication, false},
		"a hole":                            {logic.Classical(), "p: hyp; q: _; p -> q: cp 2", 0, sound, false},
		"a step that the kernel refuses":    {logic.T(), "p: hyp; q -> p: forged 1; p -> q -> p: cp 2", 2, elab.TooLarge, false},
		"a hypothesis used in logic none":   {logic.None(), "p: hyp; p: 1", 2, elab.Foreign, false},
		"a subproof closed in logic none":   {logic.None(), "p: hyp; p -> p: cp 1", 2, elab.Foreign, false},
		"a constant that the logic lacks":   {logic.None(), "p -> p: I", 1, elab.Foreign, false},
		"a theorem at another instance":     {logic.TW(), "p: hyp; p -> p: cp 1; q -> q: 2", 0, sound, true},
		"a wrong step at another instance":  {logic.TW(), "p -> q: I; r -> s: 1", 1, elab.Mismatch, false},
		"an open step outside any subproof": {logic.Classical(), "p: hyp; p -> p: cp 1; p: 1", 3, elab.OutOfScope, false},
	} {
		t.Run(name, func(t *testing.T) {
			d, steps := fitch.New(c.logic), strings.Split(c.steps, "; ")
			for i, step := range steps {
				got, want := sound, sound
				if err := add(d, strconv.Itoa(i+1), step); err != nil {
					got = err.Kind
				}
				if i+1 == c.at {
					want = c.fault
				}
				if got != want {
					t.Errorf("step %d has the fault %d, and not %d", i+1, got, want)
				}
			}
			if isProved := d.Step(len(steps)).Proof() != nil; isProved != c.isProved {
				t.Errorf("the last step has a proof: %v", isProved)
			}
		})
	}
}
