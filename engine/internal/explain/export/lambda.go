package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/arrow/padovani/blueprint"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
)

// named gives each subterm of an inhabitant of f its written form, with f, g, … for implications and x, y, … for atoms.
func named(t *lambda.Term, f *formula.Formula, constants ...string) map[*lambda.Term]*elab.Term {
	typeOf := lambda.Infer(t, f)
	written := map[*lambda.Term]*elab.Term{}
	var names []string
	var taken [2]int
	var walk func(t *lambda.Term) *elab.Term
	walk = func(t *lambda.Term) *elab.Term {
		switch t.Kind {
		case lambda.Abstraction:
			kind, letters := 0, "fghkmn"
			if !typeOf(t).From().IsImp() {
				kind, letters = 1, "xyzuvw"
			}
			name := string(letters[taken[kind]%len(letters)])
			if taken[kind] >= len(letters) {
				name += strconv.Itoa(taken[kind] / len(letters))
			}
			for slices.Contains(constants, name) {
				name += "'"
			}
			names = append(names[:t.Var], name)
			taken[kind]++
			written[t] = &elab.Term{Kind: elab.Abstraction, Name: name, Body: walk(t.Body)}
			taken[kind]--
		case lambda.Application:
			written[t] = &elab.Term{Kind: elab.Application, Fn: walk(t.Fn), Arg: walk(t.Arg)}
		case lambda.Constant:
			written[t] = &elab.Term{Kind: elab.Constant, Name: t.Const.Name()}
		default:
			written[t] = &elab.Term{Kind: elab.Variable, Name: names[t.Var]}
		}
		return written[t]
	}
	walk(t)
	return written
}

// Lambda writes an inhabitant of f. No variable takes the name of one of the constants.
func Lambda(t *lambda.Term, f *formula.Formula, constants ...string) string {
	return named(t, f, constants...)[t].String()
}

// F(α) grows exponentially with the leaves of α, and a drawing with the square of the term.
const (
	mostLeaves    = 8
	mostSequences = 12
	mostNodes     = 2000
)

// Blueprints draws a normal inhabitant of f with the paper's objects at each node, and then its shadow.
func Blueprints(t *lambda.Term, f *formula.Formula) (string, error) {
	table := formula.NewTable(f)
	written := named(t, f)
	if len(written) > mostNodes {
		return "", ErrTooLarge
	}
	root := blueprint.Annotate(t, table)
	name := func(id formula.ID) string { return table.Formula(id).Short(40) }
	sequence := func(s blueprint.Sequence) string {
		var parts []string
		for _, id := range s.Formulas() {
			parts = append(parts, name(id))
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	var out strings.Builder
	var names []string
	out.WriteString("Term: " + written[t].String() + "\n\n")
	draw(&out, root, "", "", func(n *blueprint.Node) []string {
		var free, extractible []string
		for _, x := range n.Free {
			free = append(free, names[x])
		}
		label := written[n.Term].Name
		switch n.Term.Kind {
		case lambda.Abstraction:
			names = append(names[:n.Term.Var], label)
			label = "λ" + label
		case lambda.Application:
			label = "@"
		default:
		}
		if n.Blueprint.Leaves() > mostLeaves {
			extractible = []string{sequence(n.Word), "…"}
		} else {
			for _, s := range n.Blueprint.ByShuffles().Sorted() {
				extractible = append(extractible, sequence(s))
			}
		}
		if len(extractible) > mostSequences {
			extractible = append(extractible[:mostSequences], "…")
		}
		return []string{
			label + " : " + name(n.Type), "free:        (" + strings.Join(free, ", ") + ")",
			"blueprint:   " + n.Blueprint.Write(name), "extractible: " + strings.Join(extractible, " "),
		}
	})
	out.WriteString("\nShadow: at each node, the types of the free variables; the compressed blueprint; the type\n\n")
	draw(&out, root, "", "", func(n *blueprint.Node) []string {
		return []string{fmt.Sprintf("%s; %s; %s", sequence(n.Word), n.Shadow().Write(name), name(n.Type))}
	})
	return strings.TrimSuffix(out.String(), "\n"), nil
}

func draw(out *strings.Builder, n *blueprint.Node, first, indent string, describe func(*blueprint.Node) []string) {
	lines := describe(n)
	stem := "│  "
	if len(n.Children) == 0 {
		stem = "   "
	}
	out.WriteString(first + lines[0] + "\n")
	for _, line := range lines[1:] {
		out.WriteString(indent + stem + line + "\n")
	}
	for i, child := range n.Children {
		if i < len(n.Children)-1 {
			draw(out, child, indent+"├─ ", indent+"│  ", describe)
		} else {
			draw(out, child, indent+"└─ ", indent+"   ", describe)
		}
	}
}
