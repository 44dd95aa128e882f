package engine

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/explain/why"
)

// Logic is an implicational logic: a set of constants, with modus ponens. Wherever one is taken, nil is T→.
type Logic struct{ logic *logic.Logic }

var named = append(slices.Clone(logic.All()), logic.None())

var logics = func() map[*logic.Logic]*Logic {
	all := map[*logic.Logic]*Logic{}
	for _, l := range named {
		all[l] = &Logic{l}
	}
	return all
}()

// newLogic returns the same value each time for a logic that has a name.
func newLogic(l *logic.Logic) *Logic {
	if known := logics[l]; known != nil {
		return known
	}
	return &Logic{l}
}

func (l *Logic) inner() *logic.Logic {
	if l == nil {
		return logic.T()
	}
	return l.logic
}

// Logics lists TW, T, E, R, BCI, BCK, intuitionistic and classical.
func Logics() []*Logic {
	all := make([]*Logic, len(logic.All()))
	for i, l := range logic.All() {
		all[i] = logics[l]
	}
	return all
}

var nameSpellings = strings.NewReplacer("−", "-", "–", "-", "′", "'", "’", "'", " ", "", "_", "")

// LogicNamed finds a logic by one of its names, in any letter case and with or without a trailing arrow.
// The logic "none" has no constants.
func LogicNamed(name string) (*Logic, error) {
	plain := strings.TrimSuffix(strings.TrimSuffix(nameSpellings.Replace(name), "→"), "->")
	var names []string
	for _, l := range named {
		for known := range strings.FieldsSeq(l.Name() + " " + l.Aliases()) {
			if strings.EqualFold(known, plain) {
				return logics[l], nil
			}
		}
		names = append(names, l.Name())
	}
	return nil, fmt.Errorf("there is no logic %.40q; the logics are %s", name, strings.Join(names, ", "))
}

// String is the logic's name, such as "R" or "classical". Added axioms do not change it.
func (l *Logic) String() string { return l.inner().Name() }

// Title is the logic as it stands in a sentence, such as "R→" or "classical logic".
func (l *Logic) Title() string { return l.inner().Title() }

// Rule says in a sentence how the logic lets a proof use its hypotheses.
func (l *Logic) Rule() string { return why.Rule(l.inner()) }

// Includes reports whether l has every constant of other, and so every theorem.
func (l *Logic) Includes(other *Logic) bool { return l.inner().Includes(other.inner()) }

// Constants names the logic's combinators, in the order in which a D-proof numbers them.
func (l *Logic) Constants() []string {
	names := make([]string, len(l.inner().Axioms()))
	for i, axiom := range l.inner().Axioms() {
		names[i] = axiom.Name()
	}
	return names
}

// Compare gives the verdict on f in each of the [Logics]. The options' steps are for each logic, and their logic and method are not used.
func Compare(ctx context.Context, f *Formula, options Options) map[*Logic]Verdict {
	outcomes := decide.Compare(ctx, logic.Ascending(), f.inner(), options.limits())
	verdicts := make(map[*Logic]Verdict, len(logic.All()))
	for _, l := range logic.All() {
		verdicts[logics[l]] = verdictOf(l, f.inner(), outcomes[l])
	}
	return verdicts
}
