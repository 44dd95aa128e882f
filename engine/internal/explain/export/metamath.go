package export

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
	"github.com/tkt-lang/tkt/engine/internal/support/inspect"
)

// assertion is a labelled formula. Its variables are v1, v2, … in order of appearance, which is also their order as hypotheses.
type assertion struct {
	label string
	table *formula.Table
}

// Metamath writes a database that stands alone and proves the formula of a proof without lemmas.
func Metamath(p *kernel.Proof) (string, error) {
	steps, err := Steps(p)
	if err != nil {
		return "", err
	}
	var body strings.Builder
	axioms := map[string]assertion{}
	variables := 3
	for i, axiom := range p.Logic().Axioms() {
		a := assertion{label(axiom.Name(), i), formula.NewTable(axiom.Scheme())}
		axioms[axiom.Name()] = a
		variables = max(variables, len(a.table.Atoms))
		fmt.Fprintf(&body, "%s $a |- %s $.\n", a.label, a.statement())
	}
	proved := make([]assertion, len(steps))
	for i, step := range steps {
		a := assertion{"step" + strconv.Itoa(i+1), formula.NewTable(step.Formula)}
		var premises []assertion
		switch {
		case step.Leaf == nil:
			premises = []assertion{proved[step.Major-1], proved[step.Minor-1]}
		case i < len(steps)-1:
			proved[i] = axioms[step.Leaf.Name()]
			continue
		default:
			premises = []assertion{axioms[step.Leaf.Name()]}
		}
		if i == len(steps)-1 {
			a.label = "theorem"
			body.WriteString("\n$( " + a.legend() + " $)")
		}
		proof, err := a.proof(premises)
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&body, "\n%s $p |- %s $=\n  %s $.\n", a.label, a.statement(), strings.Join(proof, " "))
		proved[i] = a
		variables = max(variables, len(a.table.Atoms))
	}
	more := ""
	if len(p.Logic().Added()) > 0 {
		more = ", extended"
	}
	head := "$( The implicational logic " + p.Logic().Name() + more + ": its axioms, with modus ponens. $)\n$c wff |- ( ) -> $.\n"
	for v := 1; v <= variables; v++ {
		head += fmt.Sprintf("$v v%d $. w%d $f wff v%d $.\n", v, v, v)
	}
	head += "wi $a wff ( v1 -> v2 ) $.\n${ minor $e |- v1 $. major $e |- ( v1 -> v2 ) $. mp $a |- v2 $. $}\n"
	return head + strings.TrimSuffix(body.String(), "\n"), nil
}

var plainLabel = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Za-z0-9_]+$`) })

// label gives an axiom its number if Metamath could not read its name.
func label(name string, index int) string {
	switch {
	case name == "B'":
		return "ax-Bprime"
	case name != "Bprime" && plainLabel().MatchString(name):
		return "ax-" + name
	default:
		return "ax." + strconv.Itoa(index+1)
	}
}

func (a assertion) statement() string {
	var out strings.Builder
	var write func(id formula.ID)
	write = func(id formula.ID) {
		t := a.table.Types[id]
		if a.table.IsAtom(id) {
			fmt.Fprintf(&out, "v%d", t.Index+1)
			return
		}
		out.WriteString("( ")
		write(t.From)
		out.WriteString(" -> ")
		write(t.To)
		out.WriteString(" )")
	}
	write(a.table.Root)
	return out.String()
}

// legend says which atom each variable stands for, in ASCII and without the characters that mean something in a comment.
func (a assertion) legend() string {
	var parts []string
	escape := strings.NewReplacer("$", `\x24`, "`", `\x60`, "~", `\x7e`, "[", `\x5b`)
	for i, atom := range a.table.Atoms {
		parts = append(parts, fmt.Sprintf("v%d is %s", i+1, escape.Replace(strconv.QuoteToASCII(a.table.Formula(atom).Name()))))
	}
	return strings.Join(parts, ", ")
}

// proof derives a as an instance of one premise, or by modus ponens on instances of two.
func (a assertion) proof(premises []assertion) (labels []string, err error) {
	var g unify.Graph
	goal := g.Fixed(a.table.Formula(a.table.Root))
	minor := g.Unknown()
	wanted := []unify.Node{goal}
	if len(premises) == 2 {
		wanted = []unify.Node{g.Imp(minor, goal), minor}
	}
	for i, premise := range premises {
		g.Unify(wanted[i], g.Fresh(premise.table.Formula(premise.table.Root)))
	}
	read := inspect.Instances(&g, a.table)
	if a.table.Formula(read(wanted[0])).Arrows() > 2*formula.MaxArrows {
		return nil, ErrTooLarge
	}
	var wff func(id formula.ID)
	wff = func(id formula.ID) {
		if t := a.table.Types[id]; a.table.IsAtom(id) {
			labels = append(labels, "w"+strconv.Itoa(int(t.Index)+1))
		} else {
			wff(t.From)
			wff(t.To)
			labels = append(labels, "wi")
		}
	}
	if len(premises) == 2 {
		wff(read(minor))
		wff(a.table.Root)
	}
	for i, premise := range slices.Backward(premises) {
		binding := map[string]formula.ID{}
		a.table.Match(premise.table.Formula(premise.table.Root), read(wanted[i]), binding)
		for _, atom := range premise.table.Atoms {
			wff(binding[premise.table.Formula(atom).Name()])
		}
		labels = append(labels, premise.label)
	}
	if len(premises) == 2 {
		labels = append(labels, "mp")
	}
	return labels, nil
}
