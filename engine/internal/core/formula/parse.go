package formula

import (
	"fmt"
	"strings"
	"unicode"
)

// Parse reads the notation that String writes; needless brackets and spaces are allowed.
func Parse(text string) (*Formula, error) {
	var outer [][]*Formula // the chains that wait for a closing bracket
	var chain []*Formula
	wantOperand := true
	arrows := 0
	fold := func() *Formula { return Chain(chain[:len(chain)-1], chain[len(chain)-1]) }
	for rest := text; ; {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		name := rest[:nameLength(rest)]
		switch {
		case arrows > MaxArrows || len(outer) > MaxArrows:
			return nil, fmt.Errorf("the formula is past the limit of %d arrows or brackets", MaxArrows)
		case wantOperand && name != "":
			chain = append(chain, Atom(name))
			wantOperand = false
			rest = rest[len(name):]
		case wantOperand && strings.HasPrefix(rest, "("):
			outer = append(outer, chain)
			chain = nil
			rest = rest[1:]
		case wantOperand:
			return nil, fmt.Errorf("a formula is missing at byte %d", len(text)-len(rest))
		case strings.HasPrefix(rest, "->"):
			wantOperand = true
			rest = rest[2:]
			arrows++
		case strings.HasPrefix(rest, ")") && len(outer) > 0:
			group := fold()
			chain = outer[len(outer)-1]
			outer = outer[:len(outer)-1]
			rest = rest[1:]
			chain = append(chain, group)
		case rest == "" && len(outer) == 0:
			return fold(), nil
		case rest == "":
			return nil, fmt.Errorf("a closing bracket is missing at byte %d", len(text))
		default:
			return nil, fmt.Errorf("an arrow was expected at byte %d", len(text)-len(rest))
		}
	}
}

func nameLength(s string) int {
	for i, r := range s {
		marksUnknown := i == 0 && r == '?' && len(s) > 1 && nameLength(s[1:2]) > 0
		if !marksUnknown && !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) && r != '_' && r != '\'' {
			return i
		}
	}
	return len(s)
}

// MustParse is Parse for formulas that stand in the source.
func MustParse(text string) *Formula {
	f, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return f
}
