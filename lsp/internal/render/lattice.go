package render

import (
	"slices"
	"strings"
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

// PlacesOf draws the logics that have verdicts, which are the implicational ones or the full ones.
func PlacesOf(verdicts map[*engine.Logic]engine.Verdict) []Place {
	logics := engine.Logics()
	if _, isFull := verdicts[logics[0].Full()]; isFull {
		for i, l := range logics {
			logics[i] = l.Full()
		}
	}
	return family(logics).places()
}

type family []*engine.Logic

// places has the longest chain of logics as row 0. Each other logic is in row 1, below the weakest of the chain that includes it.
// One that includes no other stands apart, in a column of its own.
func (logics family) places() (all []Place) {
	var chain []*engine.Logic
	for _, l := range logics {
		chain = longer(chain, logics.chainUpTo(l))
	}
	for _, l := range logics {
		place := Place{Logic: l, Covers: logics.covered(l)}
		place.Column = slices.IndexFunc(chain, func(other *engine.Logic) bool { return other.Includes(l) })
		if chain[place.Column] != l {
			place.Row = 1
		}
		if place.standsApart() {
			place.Column = len(chain)
		}
		all = append(all, place)
	}
	return all
}

func (p Place) standsApart() bool { return p.Row > 0 && len(p.Covers) == 0 }

func longer(a, b []*engine.Logic) []*engine.Logic {
	if len(b) > len(a) {
		return b
	}
	return a
}

func (logics family) chainUpTo(l *engine.Logic) (chain []*engine.Logic) {
	for _, inner := range logics.covered(l) {
		chain = longer(chain, logics.chainUpTo(inner))
	}
	return append(chain, l)
}

func (logics family) covered(l *engine.Logic) []*engine.Logic {
	inside := slices.DeleteFunc(slices.Clone(logics), func(other *engine.Logic) bool { return other == l || !l.Includes(other) })
	return slices.DeleteFunc(slices.Clone(inside), func(other *engine.Logic) bool {
		return slices.ContainsFunc(inside, func(between *engine.Logic) bool { return between != other && between.Includes(other) })
	})
}

var marks = map[engine.Verdict]string{engine.Provable: " ✓", engine.Unprovable: " ✗", engine.Undecided: " ?"}

// Lattice draws the verdicts of [engine.Compare] at their places, as three lines of text, and a fourth for a logic that stands apart.
func Lattice(verdicts map[*engine.Logic]engine.Verdict) string {
	places := PlacesOf(verdicts)
	var labels [2][]string
	for row := range labels {
		labels[row] = make([]string, places[len(places)-1].Column+1)
	}
	apart := ""
	for _, place := range places {
		label := strings.TrimPrefix(place.Logic.String(), "full ") + marks[verdicts[place.Logic]]
		if place.standsApart() {
			apart = "\n" + label + " is inside classical logic, and includes none of the others."
		} else {
			labels[place.Row][place.Column] = label
		}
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
	return upper + "\n" + links + "\n" + strings.Replace(lower, "└ ", "└─", 1) + apart
}

func width(text string) int { return utf8.RuneCountInString(text) }

// linkedTo draws a line from the end of a row to a column.
func linkedTo(row string, column int) string {
	return row + " " + strings.Repeat("─", column-width(row)-len("  ")) + " "
}
