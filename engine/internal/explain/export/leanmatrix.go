package export

import (
	"fmt"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

func leanList(values []int) string { return strings.ReplaceAll(fmt.Sprint(values), " ", ", ") }

// matrix gives what the matrix has no table for the value 0. No logic that it is used for has that.
func (w *leanWriter) matrix(x *namedMatrix) {
	x.label = w.global(x.name)
	d := x.Definition()
	value := fmt.Sprint("Fin ", x.Size)
	w.printf("\ndef %s.designated (a : %s) : Bool := (%s : List Nat).contains a.val\n", x.label, value, leanList(d.Designated))
	for _, c := range w.connectives() {
		if d.Tables[c] == nil {
			continue
		}
		var rows []string
		for _, row := range d.Tables[c] {
			rows = append(rows, leanList(row))
		}
		binder := []string{"", " (a : " + value + ")", " (a b : " + value + ")"}[c.Arity()]
		places := [][2]string{{"0", "0"}, {"a.val", "0"}, {"a.val", "b.val"}}[c.Arity()]
		w.printf("def %s.%s%s : %s := (([%s] : List (List (%[4]s))).getD %[6]s []).getD %[7]s 0\n",
			x.label, leanSigns[c].name, binder, value, strings.Join(rows, ", "), places[0], places[1])
	}
	w.printf("def %s.value (v : Nat → %s) : Formula → %[2]s\n  | .atom n => v n\n", x.label, value)
	if w.constants != nil {
		values := make([]int, len(w.constants))
		for i, name := range w.constants {
			values[i] = x.Constants[name]
		}
		w.printf("  | .const n => (%s : List (%s)).getD n 0\n", leanList(values), value)
	}
	for _, c := range w.connectives() {
		pattern, operands := "", ""
		for _, operand := range []string{"a'", "b'"}[:c.Arity()] {
			pattern += " " + operand
			operands += fmt.Sprintf(" (%s.value v %s)", x.label, operand)
		}
		value := x.label + "." + leanSigns[c].name + operands
		if d.Tables[c] == nil {
			value = "0"
		}
		w.printf("  | .%s%s => %s\n", leanSigns[c].name, pattern, value)
	}
}

// valueOf is the value of a formula, with the values of its atoms as x0, x1 and so on.
func (w *leanWriter) valueOf(x *namedMatrix, f *fact, id formula.ID) string {
	t := f.Types[id]
	switch c := t.Formula.Connective(); c {
	case formula.NoConnective:
		return fmt.Sprint("x", t.Index)
	case formula.Constant:
		return fmt.Sprint(x.Constants[t.Formula.Name()])
	default:
		text := "(" + x.label + "." + leanSigns[c].name
		for _, operand := range t.Operands() {
			text += " " + w.valueOf(x, f, operand)
		}
		return text + ")"
	}
}

// soundnessOf names the theorem, and first proves it if it is new: by induction, with each rule tried at all values.
func (w *leanWriter) soundnessOf(s *system, x *namedMatrix) string {
	key := soundness{s, x}
	if w.sound[key] != "" {
		return w.sound[key]
	}
	w.sound[key] = identifier(w.labels, x.name+"_validates_"+s.name)
	w.printf("\ntheorem %s (v : Nat → Fin %d) (f : Formula) (h : %s f) : %s.designated (%[4]s.value v f) = true := by\n  induction h with\n",
		w.sound[key], x.Size, w.systems[s], x.label)
	for _, f := range s.rules() {
		var pattern, claim, arguments string
		for i := range f.Atoms {
			pattern += fmt.Sprint(" f", i)
			claim += fmt.Sprintf("∀ x%d : Fin %d, ", i, x.Size)
			arguments += fmt.Sprintf(" (%s.value v f%d)", x.label, i)
		}
		pattern += strings.Repeat(" _", len(f.Premises))
		for i, premise := range f.Premises {
			pattern += fmt.Sprint(" h", i)
			claim += fmt.Sprintf("%s.designated %s = true → ", x.label, w.valueOf(x, f, premise))
			arguments += fmt.Sprint(" h", i)
		}
		claim += fmt.Sprintf("%s.designated %s = true", x.label, w.valueOf(x, f, f.Conclusion))
		w.printf("  | %s%s => exact (by decide +kernel : %s)%s\n", strings.TrimPrefix(f.label, w.systems[s]+"."), pattern, claim, arguments)
	}
	return w.sound[key]
}

func (w *leanWriter) nontheorem(e entry) {
	sound := w.soundnessOf(e.system, e.matrix)
	atoms := make([]string, len(e.assignment))
	values := make([]int, len(e.assignment))
	w.printf("\n")
	for i, atom := range e.refuted.Atoms {
		atoms[i] = fmt.Sprintf("(Formula.atom %d)", i)
		values[i] = int(e.assignment[i])
		w.printf("-- Formula.atom %d is %+q.\n", i, e.refuted.Formula(atom).Name())
	}
	w.printf("theorem %s : ¬ %s %s := fun h =>\n  absurd (%s (fun n => (%s : List (Fin %d)).getD n 0) _ h) (by decide +kernel)\n",
		identifier(w.labels, e.refuted.name), w.systems[e.system], w.formula(e.refuted, e.refuted.Root, atoms), sound, leanList(values), e.matrix.Size)
}
