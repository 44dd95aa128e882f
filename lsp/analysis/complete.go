package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// CompletionKind tells completions apart.
type CompletionKind int

// The kinds of completion.
const (
	Keyword CompletionKind = iota
	FormulaName
	TermName
	Variable
)

// Completion is a word that may be typed.
type Completion struct {
	Label  string
	Kind   CompletionKind
	Detail string
	fits   bool
}

// candidate is a term that is tried in place of one hole.
type candidate struct {
	at      Span
	term    func(*checker) *engine.Term
	reached *written
	binders []grammar.Name
}

func just(t *engine.Term) func(*checker) *engine.Term {
	return func(*checker) *engine.Term { return t }
}

// hole is the term of a hole, unless a candidate is tried there.
func (c *checker) hole(hole Span, w *written) *engine.Term {
	x := c.candidate
	if x == nil || x.at != hole {
		return engine.Hole()
	}
	x.reached, x.binders = w, slices.Clone(w.binders)
	return x.term(c)
}

// Complete lists what may replace the word at the offset, the best first. In a term, that is what has a fitting type.
func (f *File) Complete(offset int) (all []Completion, word Span) {
	word = grammar.WordAt(f.Text, offset)
	before := f.Text[f.lineStart(offset):word.Start]
	if f.refusal != nil || strings.Contains(before, "#") {
		return nil, word
	}
	if strings.EqualFold(strings.TrimSpace(before), "logic") {
		return logicCompletions(), word
	}
	if keyword, name, _ := strings.Cut(grammar.ConventionLine, " "); strings.EqualFold(strings.TrimSpace(before), keyword) {
		return []Completion{{Label: name, Detail: "arrows group to the left"}}, word
	}
	index, _ := f.within(Span{Start: offset, End: offset})
	if f.at(offset) >= 0 && word.Start >= f.items[index].start {
		all = f.completeTerm(index, word)
		if all != nil {
			return all, word
		}
		for _, u := range f.items[index].uses {
			if u.space == atoms && u.Shift(f.items[index].start) != word && len(all) < 100 {
				all = append(all, Completion{Label: u.name, Kind: Variable})
			}
		}
	}
	for _, it := range slices.Backward(f.items[:index]) {
		if it.st.Kind == grammar.Let && it.symbol.broken == "" {
			all = append(all, Completion{Label: it.st.Name.Text, Kind: FormulaName, Detail: f.Shown(it.formula.Short(hintArrows))})
		}
	}
	keywords := "theorem nontheorem let def logic axiom proof qed"
	if _, err := grammar.ParseFormula(before); strings.TrimSpace(before) != "" {
		keywords = ""
		if err != nil && f.at(offset) >= 0 && f.items[index].st.Derived {
			keywords = "by"
		}
	}
	for keyword := range strings.FieldsSeq(keywords) {
		all = append(all, Completion{Label: keyword})
	}
	return distinct(all), word
}

func logicCompletions() (all []Completion) {
	for _, l := range engine.Logics() {
		all = append(all, Completion{Label: l.String(), Detail: strings.Join(l.Constants(), " ")})
	}
	return append(all, Completion{Label: none.String(), Detail: "only your own axioms"})
}

func distinct(all []Completion) []Completion {
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(c Completion) bool {
		defer func() { seen[c.Label] = true }()
		return seen[c.Label]
	})
}

// completeTerm returns nil unless the word stands in a term.
func (f *File) completeTerm(index int, word Span) (all []Completion) {
	it := f.items[index]
	if it.logic == nil {
		return nil
	}
	word = word.Shift(-it.start)
	code := it.source[:word.Start] + " _ "
	if word.End < it.st.End {
		code += it.source[word.End:it.st.End]
	}
	// A term that is being typed may lack its closing brackets.
	st := f.parse(code)
	if open := strings.Count(code, "(") - strings.Count(code, ")"); open > 0 && !st.Derived {
		code += strings.Repeat(")", open)
		st = f.parse(code)
	}
	try := func(t func(*checker) *engine.Term) (*candidate, *checker) {
		x := &candidate{at: Span{Start: word.Start + 1, End: word.Start + 2}, term: t}
		c := &checker{checked: &checked{source: code, st: st, logic: it.logic}, file: f, index: index, candidate: x}
		c.statement()
		return x, c
	}
	probe, c := try(just(engine.Hole()))
	if probe.reached == nil {
		return nil
	}
	tries := max(4, 200_000/len(code)/4)
	add := func(label string, kind CompletionKind, typ *engine.Formula, t func(*checker) *engine.Term) {
		completion := Completion{Label: label, Kind: kind}
		if typ != nil {
			completion.Detail = f.Shown(typ.Short(hintArrows))
		}
		tries--
		if tries >= 0 {
			x, _ := try(t)
			completion.fits = x.reached.typing != nil && (x.reached.typing.Err == nil || x.reached.typing.Err.Fault == engine.UnusedVariable)
		}
		all = append(all, completion)
	}
	for _, binder := range slices.Backward(probe.binders) {
		add(binder.Text, Variable, nil, just(engine.Var(binder.Text)))
	}
	for _, l := range c.lines {
		if !l.isWrong && l.isVisibleFrom(probe.reached.line) {
			add(l.step.Number.Text, Variable, l.stated, func(c *checker) *engine.Term { return c.steps.Cite(l.place) })
		}
	}
	for _, name := range it.logic.Constants() {
		if c.meansConstant(name) {
			add(name, TermName, typeOfConstant(it.logic, name), just(it.logic.Constant(name)))
		}
	}
	for i, above := range slices.Backward(f.items[:index]) {
		key, named := definedBy(above.st)
		if named && key.space == terms && f.names[key] == i && above.symbol.broken == "" {
			add(key.name, TermName, above.symbol.formula, just(new(written).refer(key.name, above.symbol)))
		}
	}
	if st.Derived {
		for _, rule := range []string{"mp", grammar.Hyp, grammar.Cp, grammar.Reit} {
			all = append(all, Completion{Label: rule})
		}
	}
	rank := map[bool]int{true: 0, false: 1}
	slices.SortStableFunc(all, func(a, b Completion) int { return cmp.Compare(rank[a.fits], rank[b.fits]) })
	return distinct(all)
}
