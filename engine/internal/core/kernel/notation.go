package kernel

import (
	"errors"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// In Meredith's notation for condensed detachment, Dxy applies x to y, and a digit counts the axioms of a logic.
// As in pmGenerator, the letters go on from ten.
const (
	digits   = "123456789abcdefghijklmnopqrstuvwxyz"
	longestD = 1 << 20
)

var errNotD = errors.New("it is not a whole D-proof of the logic's axioms")

// WriteD writes a proof without lemmas. It fails if that uses an axiom for which there is no digit.
func WriteD(p *Proof) (string, error) {
	var out []byte
	for open := []*Term{p.term}; len(open) > 0; {
		t := open[len(open)-1]
		open = open[:len(open)-1]
		if !t.IsLeaf() {
			out, open = append(out, 'D'), append(open, t.arg, t.fn)
			continue
		}
		number := slices.IndexFunc(p.logic.Axioms, func(a *logic.Axiom) bool { return a.Name == t.name })
		if number < 0 || number >= len(digits) {
			return "", errors.New("a D-proof has digits and letters only for the first 35 axioms")
		}
		out = append(out, digits[number])
	}
	return string(out), nil
}

// ReadD is the inverse of WriteD.
func ReadD(l *logic.Logic, text string) (*Term, error) {
	if len(text) > longestD {
		return nil, ErrTooLarge
	}
	var stack []*Term
	for _, symbol := range slices.Backward([]byte(text)) {
		top, number := len(stack)-1, strings.IndexByte(digits, symbol)
		switch {
		case symbol == 'D' && top >= 1:
			stack = append(stack[:top-1], Apply(stack[top], stack[top-1]))
		case 0 <= number && number < len(l.Axioms):
			stack = append(stack, Combinator(l.Axioms[number]))
		default:
			return nil, errNotD
		}
	}
	if len(stack) != 1 {
		return nil, errNotD
	}
	return stack[0], nil
}
