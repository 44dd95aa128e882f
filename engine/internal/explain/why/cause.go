package why

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
	"github.com/tkt-lang/tkt/engine/internal/support/typeset"
)

// longestList is how many things a sentence names.
const longestList = 8

// list appends "a, b and c".
func list(out []byte, n int, item func(out []byte, i int) []byte) []byte {
	for i := range min(n, longestList) {
		if i > 0 && i == n-1 {
			out = append(out, " and "...)
		} else if i > 0 {
			out = append(out, ", "...)
		}
		out = item(out, i)
	}
	if n > longestList {
		out = append(out, ", and so on"...)
	}
	return out
}

// Countermodel says in a sentence how a model refutes the table's root.
func Countermodel(table *formula.Table, model *matrix.Model) string {
	out := make([]byte, 0, 192)
	if model.Matrix == matrix.Classical {
		out = append(out, "It is not even a classical tautology: it is false when "...)
	} else {
		out = strconv.AppendInt(append(out, "It fails in a "...), int64(model.Matrix.Size), 10)
		out = append(out, "-valued matrix that validates every theorem, when "...)
	}
	return string(append(list(out, len(table.Atoms), func(out []byte, i int) []byte {
		out = append(append(append(out, '`'), table.Formula(table.Atoms[i]).Name()...), "` is "...)
		v := model.Values[table.Atoms[i]]
		if model.Matrix == matrix.Classical {
			return strconv.AppendBool(out, v == 1)
		}
		return append(out, '0'+v)
	}), '.'))
}

func deadEnd(sets *typeset.Pool, root *intuit.Node) string {
	goals := fixpoint.Closure(root)
	stuck := slices.IndexFunc(goals, func(n *intuit.Node) bool { return len(n.Blockers) == 0 })
	if stuck < 0 {
		return "Working backwards from " + sets.Table.Formula(root.Goal.Atom).Quoted() + ", every attempt at a proof comes round to a goal that it has met before."
	}
	atom, members := sets.Table.Formula(goals[stuck].Goal.Atom).Quoted(), sets.Members(goals[stuck].Goal.Hypotheses)
	hypotheses := list(nil, len(members), func(out []byte, i int) []byte { return append(out, sets.Table.Formula(members[i]).Quoted()...) })
	return fmt.Sprintf("Working backwards, a proof comes to need %s from %s, and none of these hypotheses concludes %s. Only an argument by cases on truth values gets round that.", atom, hypotheses, atom)
}

// objection describes the first subterm of the given kind at which a neighbour's proof is not HRM.
func objection(m *budget.Meter, table *formula.Table, proof *lambda.Term, kind lambda.Kind) (cause string) {
	types := proof.Types(table)
	var binders []*lambda.Term
	outermost := 0
	for t := proof; t.Kind == lambda.Abstraction; t = t.Body {
		outermost++
	}
	hypothesis := func(x int) string {
		ordinals, which := strings.Fields("first second third fourth fifth sixth seventh eighth ninth"), "the inner "
		if x < outermost {
			which = "the "
			if outermost > 1 && x < len(ordinals) {
				which += ordinals[x] + " "
			}
		}
		return which + "hypothesis " + table.Formula(table.Types[types[binders[x]]].From).Quoted()
	}
	describe := func(t *lambda.Term) string {
		if t.Kind == lambda.Variable {
			return hypothesis(t.Var)
		}
		return fmt.Sprintf("%s (whose latest premise is %s)", table.Formula(types[t]).Quoted(), hypothesis(t.Greatest()))
	}
	var used []bool
	var walk func(t *lambda.Term) (free []int)
	walk = func(t *lambda.Term) (free []int) {
		switch t.Kind {
		case lambda.Abstraction:
			binders, used = append(binders, t), append(used, false)
			free = walk(t.Body)
			if used[t.Var] {
				free = free[:len(free)-1]
			} else if kind == lambda.Abstraction {
				cause = "Its proof never uses " + hypothesis(t.Var) + ", and in T→ every hypothesis must be used."
			}
			binders, used = binders[:t.Var], used[:t.Var]
		case lambda.Application:
			fn, arg := walk(t.Fn), walk(t.Arg)
			switch {
			case cause != "" || kind != lambda.Application:
			case len(arg) == 0:
				cause = fmt.Sprintf("Its proof applies %s to %s, a theorem that rests on no hypothesis. In T→ a hypothesis may only be applied to something that rests on it or on a later one.",
					describe(t.Fn), table.Formula(types[t.Arg]).Quoted())
			case fn[len(fn)-1] > arg[len(arg)-1]:
				cause = fmt.Sprintf("Its proof applies %s to %s, which was assumed earlier. In T→ a later hypothesis may not be applied to an earlier one.", describe(t.Fn), describe(t.Arg))
			}
			free = slices.Compact(slices.Sorted(slices.Values(append(fn, arg...))))
		default:
			used[t.Var], free = true, []int{t.Var}
		}
		m.Step(1 + len(free))
		return free
	}
	walk(proof)
	return cause
}
