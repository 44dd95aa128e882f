package export

import (
	"cmp"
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
	uses := p.Formula().Uses()
	for i, axiom := range p.Logic().Axioms() {
		if axiom.Premises() > 0 {
			body.WriteString("${ left $e |- v1 $. right $e |- v2 $. adj $a |- ( v1 /\\ v2 ) $. $}\n")
			continue
		}
		a := assertion{label(axiom.Name(), i), formula.NewTable(axiom.Scheme())}
		uses |= axiom.Scheme().Uses()
		if isTooLarge(a.table) {
			return "", ErrTooLarge
		}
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
		proof, err := a.proof(premises, step)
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
	head := "$( The implicational logic " + p.Logic().Name() + more + ": its axioms, with modus ponens. $)\n"
	if !p.Logic().IsImplicational() {
		head = "$( The logic " + p.Logic().Name() + more + ": its axioms and rules. $)\n"
	}
	signs, syntax := "", ""
	for c := formula.Conjunction; c <= formula.Fusion; c++ {
		if uses&c.Set() != 0 {
			signs += " " + metamathSigns[c].sign
			syntax += fmt.Sprintf("%s $a wff %s $.\n", metamathSigns[c].label, fmt.Sprintf([]string{"%[1]s", "%[1]s v1", "( v1 %[1]s v2 )"}[c.Arity()], metamathSigns[c].sign))
		}
	}
	head += "$c wff |- ( ) ->" + signs + " $.\n"
	for v := 1; v <= variables; v++ {
		head += fmt.Sprintf("$v v%d $. w%d $f wff v%d $.\n", v, v, v)
	}
	head += "wi $a wff ( v1 -> v2 ) $.\n" + syntax + "${ minor $e |- v1 $. major $e |- ( v1 -> v2 ) $. mp $a |- v2 $. $}\n"
	return head + strings.TrimSuffix(body.String(), "\n"), nil
}

var metamathSigns = map[formula.Connective]struct{ sign, label string }{
	formula.Implication: {"->", "wi"}, formula.Conjunction: {`/\`, "wa"}, formula.Disjunction: {`\/`, "wo"}, formula.Negation: {"-.", "wn"},
	formula.Falsum: {"F.", "wfal"}, formula.Necessity: {"[]", "wbox"}, formula.Fusion: {"o.", "wfus"},
}

// isTooLarge counts the connectives of a table's formulas with each equivalence written out, since Metamath gets them so.
func isTooLarge(table *formula.Table) bool {
	sizes := make([]int, len(table.Types))
	for id, t := range table.Types {
		for _, operand := range operandsOf(t) {
			sizes[id] += sizes[operand]
		}
		sizes[id] += min(1, t.Formula.Arrows())
		if sizes[id] > 2*formula.MaxArrows {
			return true
		}
	}
	return false
}

func operandsOf(t formula.Type) []formula.ID {
	return []formula.ID{t.Left, t.Right}[:t.Formula.Connective().Arity()]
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
		switch sign, operands := metamathSigns[t.Formula.Connective()].sign, operandsOf(t); {
		case t.Formula.IsAtom():
			fmt.Fprintf(&out, "v%d", t.Index+1)
		case len(operands) == 0:
			out.WriteString(sign)
		case len(operands) == 1:
			out.WriteString(sign + " ")
			write(t.Left)
		default:
			out.WriteString("( ")
			write(t.Left)
			out.WriteString(" " + sign + " ")
			write(t.Right)
			out.WriteString(" )")
		}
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

// proof derives a as an instance of one premise, or by the step's rule on instances of two.
func (a assertion) proof(premises []assertion, step Step) (labels []string, err error) {
	var g unify.Graph
	root := a.table.Types[a.table.Root]
	goal := g.Fixed(root.Formula)
	wanted := []unify.Node{goal} // in the order of the rule's hypotheses
	var substituted []unify.Node // for the rule's variables
	switch {
	case step.IsAdjunction:
		wanted = []unify.Node{g.Fixed(a.table.Formula(root.Left)), g.Fixed(a.table.Formula(root.Right))}
		substituted = wanted
	case step.Leaf == nil:
		minor := g.Unknown()
		premises = []assertion{premises[1], premises[0]}
		wanted = []unify.Node{minor, g.Imp(minor, goal)}
		substituted = []unify.Node{minor, goal}
	}
	for i, premise := range slices.Backward(premises) {
		g.Unify(wanted[i], g.Fresh(premise.table.Formula(premise.table.Root)))
	}
	read := inspect.Instances(&g, a.table)
	read(wanted[len(wanted)-1])
	if isTooLarge(a.table) {
		return nil, ErrTooLarge
	}
	var wff func(id formula.ID)
	wff = func(id formula.ID) {
		t := a.table.Types[id]
		for _, operand := range operandsOf(t) {
			wff(operand)
		}
		labels = append(labels, cmp.Or(metamathSigns[t.Formula.Connective()].label, "w"+strconv.Itoa(int(t.Index)+1)))
	}
	for _, n := range substituted {
		wff(read(n))
	}
	for i, premise := range premises {
		binding := map[string]formula.ID{}
		a.table.Match(premise.table.Formula(premise.table.Root), read(wanted[i]), binding)
		for _, atom := range premise.table.Atoms {
			wff(binding[premise.table.Formula(atom).Name()])
		}
		labels = append(labels, premise.label)
	}
	if step.Leaf == nil {
		labels = append(labels, step.rule())
	}
	return labels, nil
}
