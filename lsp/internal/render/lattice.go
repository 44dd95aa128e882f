package render

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
)

// Place is where a logic stands in a drawing of them all. It includes those that lead to it from the left or from below.
type Place struct {
	Logic       *engine.Logic
	Column, Row int
	// Covers lists the strongest logics inside it.
	Covers []*engine.Logic
}

// Places has the longest chain of logics as row 0. Each other logic is in row 1, below the weakest of the chain that includes it.
var Places = sync.OnceValue(func() (all []Place) {
	var chain []*engine.Logic
	for _, l := range engine.Logics() {
		chain = longer(chain, chainUpTo(l))
	}
	for _, l := range engine.Logics() {
		place := Place{Logic: l, Covers: covered(l)}
		place.Column = slices.IndexFunc(chain, func(other *engine.Logic) bool { return other.Includes(l) })
		if chain[place.Column] != l {
			place.Row = 1
		}
		all = append(all, place)
	}
	return all
})

func longer(a, b []*engine.Logic) []*engine.Logic {
	if len(b) > len(a) {
		return b
	}
	return a
}

func chainUpTo(l *engine.Logic) (chain []*engine.Logic) {
	for _, inner := range covered(l) {
		chain = longer(chain, chainUpTo(inner))
	}
	return append(chain, l)
}

func covered(l *engine.Logic) []*engine.Logic {
	inside := slices.DeleteFunc(engine.Logics(), func(other *engine.Logic) bool { return other == l || !l.Includes(other) })
	return slices.DeleteFunc(slices.Clone(inside), func(other *engine.Logic) bool {
		return slices.ContainsFunc(inside, func(between *engine.Logic) bool { return between != other && between.Includes(other) })
	})
}

var marks = map[engine.Verdict]string{engine.Provable: " ✓", engine.Unprovable: " ✗", engine.Undecided: " ?"}

// Lattice draws the verdicts of [engine.Compare] at their [Places], as three lines of text.
func Lattice(verdicts map[*engine.Logic]engine.Verdict) string {
	var labels [2][]string
	for row := range labels {
		labels[row] = make([]string, Places()[len(Places())-1].Column+1)
	}
	for _, place := range Places() {
		labels[place.Row][place.Column] = place.Logic.String() + marks[verdicts[place.Logic]]
	}
	upper := labels[0][0]
	links := "│"
	lower := "└"
	for column := 1; column < len(labels[0]); column++ {
		const leastLink = len(" - ")
		start := max(width(upper), width(lower)) + leastLink
		upper = linkedTo(upper, start) + labels[0][column]
		if label := labels[1][column]; label != "" {
			links += strings.Repeat(" ", start-width(links)) + "│"
			lower = linkedTo(lower, start) + label
		}
	}
	return upper + "\n" + links + "\n" + strings.Replace(lower, "└ ", "└─", 1)
}

func width(text string) int { return utf8.RuneCountInString(text) }

// linkedTo draws a line from the end of a row to a column.
func linkedTo(row string, column int) string {
	return row + " " + strings.Repeat("─", column-width(row)-len("  ")) + " "
}
