package combinator

import (
	"errors"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// Write writes t with as few brackets as it can.
func Write(t *kernel.Term) string { return numberingOf(t).text(t) }

func (n *numbering) text(t *kernel.Term) string {
	var out strings.Builder
	n.write(&out, t)
	return out.String()
}

func (n *numbering) write(out *strings.Builder, t *kernel.Term) {
	switch {
	case t.IsLeaf() && t.Name() == "":
		out.WriteString(n.names[t])
	case t.IsLeaf():
		out.WriteString(t.Name())
	case t.Arg().IsLeaf():
		n.write(out, t.Fn())
		out.WriteByte(' ')
		n.write(out, t.Arg())
	default:
		n.write(out, t.Fn())
		out.WriteString(" (")
		n.write(out, t.Arg())
		out.WriteByte(')')
	}
}

// Read is the inverse of Write, for texts that are part of the program. It panics at a name that is none of the leaves.
func Read(text string, leaves map[string]*kernel.Term) *kernel.Term {
	open := []*kernel.Term{nil} // what stands so far in each bracket
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.ReplaceAll(text, "(", "( "), ")", " )")) {
		next := leaves[word]
		switch {
		case word == "(":
			open = append(open, nil)
			continue
		case word == ")":
			next = open[len(open)-1]
			open = open[:len(open)-1]
		case next == nil:
			panic("there is no constant " + word)
		}
		if fn := open[len(open)-1]; fn != nil {
			next = kernel.Apply(fn, next)
		}
		open[len(open)-1] = next
	}
	return open[0]
}

// In Meredith's notation for condensed detachment, Dxy applies x to y, and a digit counts the axioms of a logic.
// As in pmGenerator, the letters go on from ten.
const (
	digits   = "123456789abcdefghijklmnopqrstuvwxyz"
	longestD = 1 << 20
)

var errNotD = errors.New("it is not a whole D-proof of the logic's axioms")

// WriteD writes a proof without lemmas. It fails if that uses an axiom for which there is no digit.
func WriteD(p *kernel.Proof) (string, error) {
	var out []byte
	axioms := p.Logic().Axioms()
	for open := []*kernel.Term{p.Term()}; len(open) > 0; {
		t := open[len(open)-1]
		open = open[:len(open)-1]
		if !t.IsLeaf() {
			out = append(out, 'D')
			open = append(open, t.Arg(), t.Fn())
			continue
		}
		number := slices.IndexFunc(axioms, func(a *logic.Axiom) bool { return a.Name() == t.Name() })
		if number < 0 || number >= len(digits) {
			return "", errors.New("a D-proof has digits and letters only for the first 35 axioms")
		}
		out = append(out, digits[number])
	}
	return string(out), nil
}

// ReadD is the inverse of WriteD.
func ReadD(l *logic.Logic, text string) (*kernel.Term, error) {
	if len(text) > longestD {
		return nil, kernel.ErrTooLarge
	}
	axioms := l.Axioms()
	var stack []*kernel.Term
	for _, symbol := range slices.Backward([]byte(text)) {
		top := len(stack) - 1
		number := strings.IndexByte(digits, symbol)
		switch {
		case symbol == 'D' && top >= 1:
			stack = append(stack[:top-1], kernel.Apply(stack[top], stack[top-1]))
		case 0 <= number && number < len(axioms):
			stack = append(stack, kernel.Combinator(axioms[number]))
		default:
			return nil, errNotD
		}
	}
	if len(stack) != 1 {
		return nil, errNotD
	}
	return stack[0], nil
}
