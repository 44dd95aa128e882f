package semantic

import (
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// review is what is asked about an axiom or a `logic` line, once all the axioms under that line are known.
type review struct {
	JobRead
	Logic *engine.Logic // with all of them
	atom  JobRead       // whether they prove an atom, and so everything
}

// reviewAxioms asks its questions by the axioms alone, so no other edit has them answered again.
func (f *File) reviewAxioms() {
	for end := len(f.Items); end > 0; {
		first, _ := f.RegionOf(end - 1)
		if l := f.Items[end-1].LogicBelow; l != nil && l.Axioms() != nil {
			f.reviewRegion(f.Items[first:end], l)
		}
		end = first
	}
}

func (f *File) reviewRegion(region []Item, l *engine.Logic) {
	about := logicKey(l)
	atom := f.Answers.read(atomJob(about, l))
	for i, it := range region {
		var job *Job
		switch it.Syntax.Kind {
		case grammar.Logic:
			job = identifyJob(about, l)
		case grammar.Axiom:
			job = independenceJob(about, l, it.AxiomName, it.Formula)
		default:
			continue
		}
		region[i].Review = &review{f.Answers.read(job), l, atom}
	}
}

// allFindings adds a warning to those of the last axiom that the proof of an atom rests on. An axiom that is an atom has one already.
func (it Item) allFindings() []Finding {
	if it.AxiomName == "" || it.Review == nil || it.Review.atom.Got == nil || it.Formula.Arrows() == 0 {
		return it.Findings
	}
	proof := it.Review.atom.Got.FromOthers.Proof
	if proof == nil {
		return it.Findings
	}
	if used := proof.Axioms(); used[len(used)-1] != it.AxiomName {
		return it.Findings
	}
	return append(slices.Clip(it.Findings), Finding{it.Syntax.Formula.Span, Warning, CodeSuspicious, render.DescribeTriviality(proof)})
}

// AxiomAt names the axiom that is added at the offset, if one is.
func (f *File) AxiomAt(offset int) string {
	if index := f.IndexAt(offset); index >= 0 {
		return f.Items[index].AxiomName
	}
	return ""
}

// ReviewHints has one hint, once its answer is known.
func (it Item) ReviewHints() []Hint {
	if it.Review == nil || it.Review.Got == nil {
		return nil
	}
	hint := Hint{Offset: it.Syntax.End}
	if id := it.Review.Got.identity; id != nil {
		hint.Label, hint.Detail = render.DescribeIdentity(id)
		return []Hint{hint}
	}
	r := it.Review.Got.FromOthers.For(it.Formula)
	hint.Label = render.Independence(r.Verdict)
	hint.Detail = render.InTermsOfOthers(r.Reason)
	if r.Proof != nil {
		hint.Detail = "It follows from the other axioms, by " + render.QuoteProof(r.Proof)
	}
	return []Hint{hint}
}
