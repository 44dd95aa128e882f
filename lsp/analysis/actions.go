package analysis

import (
	"context"
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Action is a change that is offered to the user. After it, no statement has more errors than before,
// unless its title ends in "(a dead end)", or it corrects a spelling that hid them.
type Action struct {
	Title     string
	Fix       bool // it deals with a finding or a lack, rather than rewriting what is right
	Preferred bool
	At        Span // the statement
	Edits     []Edit
}

// Actions lists what can be done to the statements in the span.
func (f *File) Actions(span Span) []Action { return f.ActionsContext(context.Background(), span) }

// ActionsContext is [File.Actions]. When the context ends it stops, and returns those that it has.
func (f *File) ActionsContext(ctx context.Context, span Span) (all []Action) {
	const mostStatements = 8
	first, end := f.within(span)
	for i := first; i < min(end, first+mostStatements); i++ {
		o := offers{File: f, ctx: ctx, index: i, it: f.items[i], checked: sync.OnceValue(func() *checker { return f.recheck(i) })}
		o.cursor = span.Shift(-o.it.start)
		for _, kind := range []func(){o.respellings, o.declareConvention, o.proofs, o.start, o.holes, o.tactics, o.bars, o.claims, o.moves, o.defineS, o.rewrites, o.renumber} {
			if ctx.Err() == nil {
				kind()
			}
		}
		all = append(all, o.actions...)
	}
	return all
}

// offers collects the actions for one statement.
type offers struct {
	*File
	ctx     context.Context
	index   int
	it      item
	cursor  Span // within the statement
	checked func() *checker
	actions []Action
}

// offer adds an action, if it changes the text and harms no statement. It reports whether it did.
func (o *offers) offer(a Action) bool {
	isSafe := o.ctx.Err() == nil && o.isChangedBy(a.Edits) && o.harmedBy(a.Edits) == nil
	if isSafe {
		o.add(a)
	}
	return isSafe
}

// add is for an action that has been checked in another way.
func (o *offers) add(a Action) {
	a.At, a.Title = o.it.span(), o.Shown(a.Title)
	o.actions = append(o.actions, a)
}

func (f *File) isChangedBy(edits []Edit) bool {
	return slices.ContainsFunc(edits, func(e Edit) bool { return e.Of(f.Text) != e.Text })
}

func (o *offers) offerProof(a Action, text string) bool {
	a.Edits = o.writeProof(o.it, o.newNames(), text)
	return o.offer(a)
}

// withLemmas shortens a proof for the statement at index with the nearest earlier theorems and defs whose proofs are written.
func (f *File) withLemmas(index int, p *engine.Proof) *engine.Proof {
	const mostLemmas, furthest = 64, 2000
	var lemmas []*engine.Term
	for i := index - 1; i >= max(0, index-furthest) && len(lemmas) < mostLemmas && p.Size() > 1; i-- {
		if key, named := definedBy(f.items[i].st); named && f.items[i].proof != nil && f.names[key] == i && !f.items[index].hides(key.name) {
			lemmas = append(lemmas, engine.Lemma(key.name, f.items[i].proof))
		}
	}
	if len(lemmas) == 0 {
		return p
	}
	return p.Shorten(lemmas...)
}

func (o *offers) proofs() {
	it := o.it
	if it.result == nil || it.result.Proof == nil || !it.lacksProof() && !it.wrong {
		return
	}
	proof := o.withLemmas(o.index, it.result.Proof)
	fitch, err := it.result.Export(engine.AsFitch)
	switch {
	case it.wrong && it.isFitch:
		o.offerProof(Action{Title: "Repair the proof", Fix: true}, o.asFitch(o.index, fitch, err))
	case it.wrong && it.st.Derived:
		o.offerProof(Action{Title: "Repair the proof", Fix: true}, o.asDerivation(o.index, proof))
	case it.wrong:
		if !o.offerTerm("Repair the proof", false, proof, it.result.Proof) {
			o.offerProof(Action{Title: "Repair the proof", Fix: true}, o.asDerivation(o.index, it.result.Proof))
		}
	default:
		hasTerm := o.offerTerm("Insert proof", true, proof, it.result.Proof)
		o.offerProof(Action{Title: "Insert proof as Fitch proof", Fix: true}, o.asFitch(o.index, fitch, err))
		o.offerProof(Action{Title: "Insert as a numbered derivation", Fix: true, Preferred: !hasTerm}, o.asDerivation(o.index, proof))
		o.offerProof(Action{Title: "Insert as a λ-term", Fix: true}, o.asLambda(it, it.result.Proof))
	}
}

// offerTerm offers the first of the proofs that can be written as a term, and reports whether there is one.
func (o *offers) offerTerm(title string, isPreferred bool, proofs ...*engine.Proof) bool {
	return slices.ContainsFunc(proofs, func(p *engine.Proof) bool {
		return o.offerProof(Action{Title: title + ": " + shorten(p.String(), 40), Fix: true, Preferred: isPreferred}, asTerm(p))
	})
}

// holes offers to fill the holes of the steps at the cursor, or, if it is on none, of the first few.
func (o *offers) holes() {
	const mostGroups = 8
	groups := slices.DeleteFunc(slices.Clone(o.it.holes), func(g holeGroup) bool {
		return !slices.ContainsFunc(o.it.st.Steps, func(s *grammar.Step) bool {
			return s.Touches(g.holes[0].Start) && s.Start <= o.cursor.End && o.cursor.Start <= s.End
		})
	})
	if len(groups) == 0 {
		groups = o.it.holes
	}
	for _, group := range groups[:min(len(groups), mostGroups)] {
		a := Action{Title: "Fill the holes", Fix: true, Preferred: true, Edits: o.fillHoles(o.index, group, o.checked)}
		switch {
		case a.Edits == nil:
		case group.step != nil:
			a.Title = "Justify step " + group.step.Number.Text + " " + shorten(a.Edits[len(a.Edits)-1].Text, 40)
		case len(group.holes) == 1:
			a.Title = "Fill the hole: " + shorten(group.terms[0], 40)
		}
		o.offer(a)
	}
}

// claims offers to say the opposite of a claim that is false, or something near it that is true.
func (o *offers) claims() {
	it := o.it
	if it.result == nil {
		return
	}
	keyword, rest := it.st.Keyword.Shift(it.start), Span{Start: it.st.ClaimEnd, End: it.st.End}
	if it.st.Kind == grammar.Nontheorem && it.result.Proof != nil && asTerm(it.result.Proof) != "" {
		edits := o.replace(it, rest, "", o.unhide(it, asTerm(it.result.Proof)))
		o.offer(Action{Title: "Turn into a theorem", Fix: true, Edits: rekeyword(edits, keyword, "theorem")})
	}
	if it.st.Kind == grammar.Theorem && it.result.Verdict == engine.Unprovable {
		o.offer(Action{Title: "Turn into a nontheorem", Fix: true, Edits: rekeyword(o.replace(it, rest, "", ""), keyword, "nontheorem")})
	}
	if it.why != nil && it.why.Reordered != nil && it.st.Kind != grammar.Nontheorem && !it.hasProof() && it.st.Parameters == nil {
		text := o.styled(it, it.why.Reordered.String())
		if _, err := grammar.ParseFormula(text); err == nil {
			o.offer(Action{Title: "Reorder the antecedents: " + shorten(text, 60), Fix: true, Edits: o.replace(it, it.st.Formula.Span, "", text)})
		}
	}
}

// rekeyword adds the change of a keyword to the edits of replace, the first of which may insert just before it.
func rekeyword(edits []Edit, keyword Span, to string) []Edit {
	if keyword.Start == keyword.End {
		to += " " // a signature has none
	}
	if len(edits) > 1 {
		to, edits = edits[0].Text+to, edits[1:]
	}
	return append([]Edit{{keyword, to}}, slices.DeleteFunc(edits, func(e Edit) bool { return e.Start == e.End && e.Text == "" })...)
}

var proofOfS = sync.OnceValue(func() *engine.Proof {
	s, _ := engine.ParseFormula("(p -> q -> r) -> (p -> q) -> p -> r")
	return engine.Decide(context.Background(), s, engine.Options{}).Proof
})

func (o *offers) defineS() {
	lacksS := slices.ContainsFunc(o.it.findings, func(x Finding) bool { return x.Code == CodeForeignCombinator && x.Of(o.it.source) == "S" })
	if lacksS && o.it.logic.Includes(ticket) && o.lookUp(nameKey{terms, "S"}, o.index) == nil {
		definition := "def S = " + proofOfS().String()
		o.offer(Action{Title: "Define S: " + definition, Fix: true, Preferred: true, Edits: []Edit{insert(o.lineStart(o.it.start), definition+grammar.LineEnd(o.Text))}})
	}
}

// rewrites offers other forms of a proof that checks.
func (o *offers) rewrites() {
	it, proof := o.it, o.it.proof
	if it.st.Kind != grammar.Theorem || proof == nil {
		return
	}
	isLambda := slices.ContainsFunc(it.uses, func(u use) bool { return u.space == variables })
	term := proof
	if it.st.Derived {
		term = o.checked().inlined()
	}
	if term == nil {
		return
	}
	shortest := o.withLemmas(o.index, term.Shorten())
	if isLambda || it.isFitch {
		term = term.Shorten()
	}
	switch saves := shortest.Size() < term.Size(); {
	case it.isFitch:
	case saves && it.st.Derived:
		o.offerProof(Action{Title: "Shorten proof"}, o.asDerivation(o.index, shortest))
	case saves && !isLambda:
		o.offerProof(Action{Title: "Shorten proof: " + shorten(shortest.String(), 40)}, asTerm(shortest))
	}
	if isLambda || it.st.Derived {
		o.offerProof(Action{Title: "Convert to a combinator term"}, asTerm(term))
	}
	if !isLambda || it.st.Derived {
		o.offerProof(Action{Title: "Convert to a λ-term"}, o.asLambda(it, proof))
	}
	if !it.st.Derived || it.isFitch {
		o.offerProof(Action{Title: "Convert to a numbered derivation"}, o.asDerivation(o.index, term))
	}
	if !it.isFitch {
		fitch, err := proof.Export(engine.AsFitch)
		o.offerProof(Action{Title: "Convert to a Fitch proof"}, o.asFitch(o.index, fitch, err))
	}
}
