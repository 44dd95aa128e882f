package ide

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Occurrence is a place where a name stands.
type Occurrence struct {
	grammar.Span
	Defines bool
	inRun   bool
}

func useAt(f *semantic.File, offset int) (index int, found semantic.Use, ok bool) {
	index = f.IndexAt(offset)
	if index < 0 {
		return 0, semantic.Use{}, false
	}
	for _, u := range f.Items[index].Uses {
		if at := offset - f.Items[index].Start; u.Touches(at) && (!ok || at < u.End) {
			found, ok = u, true
		}
	}
	return index, found, ok
}

// Occurrences lists the places of the name at the offset, in the order of the text. An atom's are those in its statement.
func Occurrences(f *semantic.File, offset int) (all []Occurrence) {
	index, target, ok := useAt(f, offset)
	if !ok {
		return nil
	}
	items := f.Items
	switch target.Space {
	case semantic.FormulaSpace, semantic.TermSpace:
	case semantic.AxiomSpace:
		first, end := f.RegionOf(index)
		items = items[first:end]
	default:
		items = items[index : index+1]
	}
	for _, it := range items {
		for _, u := range it.Uses {
			if u.NameKey == target.NameKey && u.Binder == target.Binder {
				all = append(all, Occurrence{u.Shift(it.Start), u.Gives, u.InRun})
			}
		}
	}
	slices.SortFunc(all, func(a, b Occurrence) int { return cmp.Compare(a.Start, b.Start) })
	return all
}

// Rename renames the name at the offset, unless that would change what the file means.
func Rename(f *semantic.File, offset int, name string) (edits []Edit, err error) {
	_, target, ok := useAt(f, offset)
	switch isTerm := target.Space == semantic.TermSpace || target.Space == semantic.VariableSpace || target.Space == semantic.AxiomSpace; {
	case !ok:
		return nil, errors.New("there is no name here")
	case name == target.Name:
		return nil, nil
	case target.Space == semantic.StepSpace && (name == "" || strings.Trim(name, "0123456789") != ""):
		return nil, errors.New("a step is named by a number")
	case target.Space != semantic.StepSpace && !grammar.IsName(name):
		return nil, fmt.Errorf("%q is not a name: one starts with a letter, and goes on with letters, digits, _ or '", name)
	case isTerm && semantic.Reserved(name):
		return nil, fmt.Errorf("%q already has a meaning in terms", name)
	}
	for _, o := range Occurrences(f, offset) {
		text := name
		if o.inRun {
			text = " " + name + " "
		}
		edits = append(edits, Edit{o.Span, text})
	}
	if !slices.Equal(nameBindings(f), nameBindings(afterEdits(f, edits))) {
		return nil, fmt.Errorf("%q is taken, or would change the meaning of the file here", name)
	}
	return edits, nil
}

// nameBindings gives each occurrence of a name the number of the first one that means the same. Each statement ends with -1.
func nameBindings(f *semantic.File) (all []int) {
	type meaning struct {
		semantic.NameKey
		statement int
		binder    grammar.Span
	}
	first := map[meaning]int{}
	region := 0
	for i, it := range f.Items {
		if it.Syntax.Kind == grammar.Logic {
			region = i
		}
		for _, u := range it.Uses {
			m := meaning{u.NameKey, i, u.Binder}
			if u.Space == semantic.FormulaSpace || u.Space == semantic.TermSpace {
				m.statement = 0
			}
			if u.Space == semantic.AxiomSpace {
				m.statement = region
			}
			if u.Space == semantic.StepSpace {
				m.binder = grammar.Span{}
			}
			if _, ok := first[m]; !ok {
				first[m] = len(all)
			}
			all = append(all, first[m])
		}
		all = append(all, -1-len(it.Syntax.Errors))
	}
	return all
}
