package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/grammar"
)

// Occurrence is a place where a name stands.
type Occurrence struct {
	Span
	Defines bool
	inRun   bool
}

func (f *File) useAt(offset int) (index int, found use, ok bool) {
	index = f.at(offset)
	if index < 0 {
		return 0, use{}, false
	}
	for _, u := range f.items[index].uses {
		if at := offset - f.items[index].start; u.Touches(at) && (!ok || at < u.End) {
			found, ok = u, true
		}
	}
	return index, found, ok
}

// Occurrences lists the places of the name at the offset, in the order of the text. An atom's are those in its statement.
func (f *File) Occurrences(offset int) (all []Occurrence) {
	index, target, ok := f.useAt(offset)
	if !ok {
		return nil
	}
	items := f.items
	switch target.space {
	case formulas, terms:
	case axioms:
		first, end := f.region(index)
		items = items[first:end]
	default:
		items = items[index : index+1]
	}
	for _, it := range items {
		for _, u := range it.uses {
			if u.nameKey == target.nameKey && u.binder == target.binder {
				all = append(all, Occurrence{u.Shift(it.start), u.gives, u.inRun})
			}
		}
	}
	slices.SortFunc(all, func(a, b Occurrence) int { return cmp.Compare(a.Start, b.Start) })
	return all
}

// Rename renames the name at the offset, unless that would change what the file means.
func (f *File) Rename(offset int, name string) (edits []Edit, err error) {
	_, target, ok := f.useAt(offset)
	switch isTerm := target.space == terms || target.space == variables || target.space == axioms; {
	case !ok:
		return nil, errors.New("there is no name here")
	case name == target.name:
		return nil, nil
	case target.space == steps && (name == "" || strings.Trim(name, "0123456789") != ""):
		return nil, errors.New("a step is named by a number")
	case target.space != steps && !grammar.IsName(name):
		return nil, fmt.Errorf("%q is not a name: one starts with a letter, and goes on with letters, digits, _ or '", name)
	case isTerm && reserved(name):
		return nil, fmt.Errorf("%q already has a meaning in terms", name)
	}
	for _, o := range f.Occurrences(offset) {
		text := name
		if o.inRun {
			text = " " + name + " "
		}
		edits = append(edits, Edit{o.Span, text})
	}
	if !slices.Equal(f.bindings(), f.edited(edits).bindings()) {
		return nil, fmt.Errorf("%q is taken, or would change the meaning of the file here", name)
	}
	return edits, nil
}

// bindings gives each occurrence of a name the number of the first one that means the same. Each statement ends with -1.
func (f *File) bindings() (all []int) {
	type meaning struct {
		nameKey
		statement int
		binder    Span
	}
	first := map[meaning]int{}
	region := 0
	for i, it := range f.items {
		if it.st.Kind == grammar.Logic {
			region = i
		}
		for _, u := range it.uses {
			m := meaning{u.nameKey, i, u.binder}
			if u.space == formulas || u.space == terms {
				m.statement = 0
			}
			if u.space == axioms {
				m.statement = region
			}
			if u.space == steps {
				m.binder = Span{}
			}
			if _, ok := first[m]; !ok {
				first[m] = len(all)
			}
			all = append(all, first[m])
		}
		all = append(all, -1-len(it.st.Errors))
	}
	return all
}

// Symbol is an entry of the outline.
type Symbol struct {
	Span
	Name   string
	NameAt Span
	Kind   grammar.Kind
	Detail string
}

// Symbols lists the statements other than questions.
func (f *File) Symbols() (all []Symbol) {
	for _, it := range f.items {
		s := Symbol{Span: Span{End: it.st.End}.Shift(it.start), NameAt: it.st.Keyword.Shift(it.start), Kind: it.st.Kind}
		if it.symbol.formula != nil {
			s.Detail = f.Shown(it.symbol.formula.Short(hintArrows))
		}
		s.Name = s.Detail
		if it.st.Name != nil {
			s.Name, s.NameAt = it.st.Name.Text, it.st.Name.Shift(it.start)
		}
		if it.st.Logic != nil {
			s.Name, s.NameAt = "logic "+it.st.Logic.Text, it.st.Logic.Shift(it.start)
		}
		if s.Kind != grammar.Question && s.Name != "" {
			all = append(all, s)
		}
	}
	return all
}

// Fold is a run of lines that can be hidden behind its first.
type Fold struct {
	Span
	Comment bool
}

// Folds lists the statements and the blocks of comments that have more than one line.
func (f *File) Folds() (all []Fold) {
	f.pieces(func(span Span, it *item) {
		if it != nil {
			all = append(all, Fold{Span: span})
			return
		}
		for _, h := range grammar.Highlights(span.Of(f.Text)) {
			h.Span = h.Shift(span.Start)
			if last := len(all) - 1; last >= 0 && all[last].Comment && adjacent(f.Text[all[last].End:h.Start]) {
				all[last].End = h.End
			} else {
				all = append(all, Fold{h.Span, true})
			}
		}
	})
	return slices.DeleteFunc(all, func(fold Fold) bool { return !strings.ContainsAny(fold.Of(f.Text), "\r\n") })
}

func adjacent(gap string) bool {
	return strings.Count(gap, "\n")+strings.Count(gap, "\r")-strings.Count(gap, "\r\n") == 1
}

// pieces visits each statement and each stretch of text between two.
func (f *File) pieces(visit func(Span, *item)) {
	at := 0
	for i, it := range f.items {
		visit(Span{Start: at, End: it.start}, nil)
		visit(it.span(), &f.items[i])
		at = it.span().End
	}
	if f.refusal == nil {
		visit(Span{Start: at, End: len(f.Text)}, nil)
	}
}

// TokenTypes names the types of a [Token] as the protocol does. The first few are in the order of [grammar.Class].
var TokenTypes = []string{"keyword", "operator", "comment", "macro", "number", "type", "function", "typeParameter", "parameter"}

// Token is a span to be coloured.
type Token struct {
	Span
	Type    int
	Defines bool
}

// Tokens lists the semantic tokens in the order of the text.
func (f *File) Tokens() (all []Token) {
	f.pieces(func(span Span, it *item) {
		first := len(all)
		for _, h := range grammar.Highlights(span.Of(f.Text)) {
			all = append(all, Token{Span: h.Shift(span.Start), Type: int(h.Class)})
		}
		if it == nil {
			return
		}
		for _, u := range it.uses {
			switch {
			case u.space == axioms && u.gives:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassCombinator), true})
			case u.space != steps && u.space != axioms:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassNumber) + 1 + int(u.space), u.gives})
			}
		}
		for _, constant := range it.constants {
			all = append(all, Token{Span: constant.Shift(span.Start), Type: int(grammar.ClassCombinator)})
		}
		for _, citation := range it.citations {
			all = append(all, citationTokens(citation, *it)...)
		}
		slices.SortFunc(all[first:], func(a, b Token) int { return cmp.Compare(a.Start, b.Start) })
	})
	return all
}

// citationTokens colours a rule's name, where it comes first, and its numbers.
func citationTokens(citation *grammar.Citation, it item) (all []Token) {
	name := citation.Span
	for _, number := range citation.Steps {
		name.End = min(name.End, number.Start)
		all = append(all, Token{Span: number.Shift(it.start), Type: int(grammar.ClassNumber)})
	}
	name.End = name.Start + len(strings.TrimSpace(name.Of(it.source)))
	if name.Start < name.End {
		all = append(all, Token{Span: name.Shift(it.start), Type: int(grammar.ClassKeyword)})
	}
	return all
}
