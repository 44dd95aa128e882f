package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// An axiom is a constant of the logic in force, and not a name of the file. So each `logic` may use the same names again.

// isAxiom reports whether the name is that of an axiom which was added to the logic, if there is one.
func isAxiom(l *engine.Logic, name string) bool {
	return l != nil && slices.ContainsFunc(l.Axioms(), func(a engine.Axiom) bool { return a.Name == name })
}

func hasHypotheses(l *engine.Logic) bool { return l.String() != none.String() }

func isBuiltIn(l *engine.Logic) bool { return hasHypotheses(l) && l.Axioms() == nil }

// logicKey is the same for logics with the same axioms under the same names.
func logicKey(l *engine.Logic) string {
	var added strings.Builder
	for _, a := range l.Axioms() {
		added.WriteString(";" + a.Name + ":" + a.Formula.Shape())
	}
	if added.Len() == 0 {
		return l.String()
	}
	return key(l.String(), added.String()) + ";"
}

// addAxiom leaves no logic in force if the axiom has an error, since a verdict without it would mislead.
func (c *checker) addAxiom() {
	c.logicBelow = nil
	if c.logic == nil || c.formula == nil || c.errors > 0 {
		return
	}
	name := grammar.Name{Span: c.st.Keyword, Text: c.freeAxiomName()}
	if c.st.Name != nil {
		name = *c.st.Name
	}
	switch {
	case reserved(name.Text) && !isConstant(name.Text):
		c.refuseName(name, takenByLanguage)
	case c.logic.Constant(name.Text) != nil:
		c.refuseName(name, takenByAxiom)
	case c.isDefinedAbove(name.Text):
		c.refuseName(name, takenAbove)
	default:
		c.admitAxiom(name)
	}
}

func (c *checker) admitAxiom(name grammar.Name) {
	more, err := c.logic.With(name.Text, c.formula)
	if err != nil {
		c.report(c.st.Formula.Span, Error, CodeLimit, err.Error())
		return
	}
	c.logicBelow, c.axiomName = more, name.Text
	if c.st.Name != nil {
		c.uses = append(c.uses, use{Span: name.Span, nameKey: nameKey{axioms, name.Text}, gives: true})
	}
	if c.formula.Arrows() == 0 {
		c.warn(c.st.Formula.Span, "every formula is an instance of an atom, so this axiom makes everything provable")
	}
}

// freeAxiomName is A1 for the first that is added, and so on.
func (c *checker) freeAxiomName() string {
	for n := len(c.logic.Axioms()) + 1; ; n++ {
		if name := fmt.Sprint("A", n); c.logic.Constant(name) == nil && !c.isDefinedAbove(name) {
			return name
		}
	}
}

// restingOn is " from a and b" for a proof that uses added axioms, and else empty.
func restingOn(p *engine.Proof) string {
	const mostNamed = 4
	switch names := p.Axioms(); {
	case names == nil:
		return ""
	case len(names) > mostNamed:
		return fmt.Sprintf(" from %d added axioms", len(names))
	default:
		return " from " + listed(names)
	}
}

// aboutAxioms is a paragraph with the added axioms that a proof rests on, in a frame; or empty.
func aboutAxioms(p *engine.Proof, frame func(string) string) string {
	var lines []string
	used := p.Axioms()
	for _, a := range p.Logic().Axioms() {
		if slices.Contains(used, a.Name) {
			lines = append(lines, "axiom "+a.Name+" : "+a.Formula.Short(hoverArrows))
		}
	}
	if lines == nil {
		return ""
	}
	return "The proof rests on:\n" + frame(strings.Join(lines, "\n"))
}

// listed is "a, b and c" or the like.
func listed(names []string) string {
	last := len(names) - 1
	if last <= 0 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

// review is what is asked about an axiom or a `logic` line, once all the axioms under that line are known.
type review struct {
	jobRead
	logic *engine.Logic // with all of them
	atom  jobRead       // whether they prove an atom, and so everything
}

// reviewAxioms asks its questions by the axioms alone, so no other edit has them answered again.
func (f *File) reviewAxioms() {
	for end := len(f.items); end > 0; {
		first, _ := f.region(end - 1)
		if l := f.items[end-1].logicBelow; l != nil && l.Axioms() != nil {
			f.review(f.items[first:end], l)
		}
		end = first
	}
}

// region returns the range of the statements under the same `logic` line as the one at index, with that line.
func (f *File) region(index int) (first, end int) {
	first, end = index, index+1
	for first > 0 && f.items[first].st.Kind != grammar.Logic {
		first--
	}
	for end < len(f.items) && f.items[end].st.Kind != grammar.Logic {
		end++
	}
	return first, end
}

func (f *File) review(region []item, l *engine.Logic) {
	about := logicKey(l)
	atom := f.answers.read(atomJob(about, l))
	for i, it := range region {
		var job *Job
		switch it.st.Kind {
		case grammar.Logic:
			job = identifyJob(about, l)
		case grammar.Axiom:
			job = independenceJob(about, l, it.axiomName, it.formula)
		default:
			continue
		}
		region[i].review = &review{f.answers.read(job), l, atom}
	}
}

func identifyJob(about string, l *engine.Logic) *Job {
	return &Job{Key: key("identify", about), Extra: true, isPatient: true, run: func(ctx context.Context) *Answer {
		id := engine.Identify(ctx, engine.Options{Logic: l})
		return &Answer{TimedOut: id.Exactly == nil, identity: id}
	}}
}

func independenceJob(about string, l *engine.Logic, name string, f *engine.Formula) *Job {
	return &Job{Key: key("independence "+name, about), Extra: true, isPatient: true, run: func(ctx context.Context) *Answer {
		r := engine.Decide(ctx, f, engine.Options{Logic: l.Without(name)})
		return &Answer{TimedOut: r.Verdict == engine.Undecided, fromOthers: r}
	}}
}

func atomJob(about string, l *engine.Logic) *Job {
	return &Job{Key: key("atom", about), Extra: true, isPatient: true, run: func(ctx context.Context) *Answer {
		r := engine.Decide(ctx, engine.Atom("p"), engine.Options{Logic: l})
		return &Answer{TimedOut: r.Verdict == engine.Undecided, fromOthers: r}
	}}
}

// allFindings adds a warning to those of the last axiom that the proof of an atom rests on. An axiom that is an atom has one already.
func (it item) allFindings() []Finding {
	if it.axiomName == "" || it.review == nil || it.review.atom.got == nil || it.formula.Arrows() == 0 {
		return it.findings
	}
	proof := it.review.atom.got.fromOthers.Proof
	if proof == nil {
		return it.findings
	}
	if used := proof.Axioms(); used[len(used)-1] != it.axiomName {
		return it.findings
	}
	return append(slices.Clip(it.findings), Finding{it.st.Formula.Span, Warning, CodeSuspicious, DescribeTriviality(proof)})
}

// DescribeTriviality is the warning about axioms that give this proof of an atom.
func DescribeTriviality(p *engine.Proof) string {
	return fmt.Sprintf("everything is provable%s: the atom `%s` is, by %s. Each atom of an axiom stands for any formula, so none is a constant",
		restingOn(p), p.Formula(), quoteProof(p))
}

// DescribeIndependence gives the evidence for an axiom that has the result in the logic of the others: a proof, or a matrix with its table.
func DescribeIndependence(r *engine.Result) string {
	if r.Proof != nil {
		return "It follows from the other axioms, by " + quoteProof(r.Proof) + "."
	}
	return inTermsOfOthers(refutation(r, nil))
}

// inTermsOfOthers rewords a reason, since the axiom that it refutes is a theorem of the whole logic.
var inTermsOfOthers = strings.NewReplacer(
	"validates every theorem", "validates the other axioms and modus ponens",
	"A theorem always has", "What follows from the other axioms always has",
).Replace

// AxiomAt names the axiom that is added at the offset, if one is.
func (f *File) AxiomAt(offset int) string {
	if index := f.at(offset); index >= 0 {
		return f.items[index].axiomName
	}
	return ""
}

// Independence is independent, redundant or undecided, for an axiom that has the verdict in the logic of the others.
func Independence(v engine.Verdict) string {
	return map[engine.Verdict]string{engine.Provable: "redundant", engine.Unprovable: "independent", engine.Undecided: "undecided"}[v]
}

// DescribeIdentity says in a few words, and in a sentence, which logic some axioms give.
func DescribeIdentity(id *engine.Identity) (label, sentence string) {
	var titles []string
	for _, l := range id.Within {
		titles = append(titles, l.Title())
	}
	lacking := slices.IndexFunc(id.Constants, func(r *engine.Result) bool { return r.Verdict == engine.Unprovable })
	switch all := listed(titles); {
	case id.Exactly != nil:
		return "exactly " + all, "Each axiom is a theorem of " + all + ", and each of its constants follows from them."
	case id.Outside:
		return "not inside classical logic", "Some axiom is not a classical tautology."
	case titles == nil:
		return "undecided", "No built-in logic was found to have every axiom."
	case lacking >= 0:
		return "strictly inside " + all, fmt.Sprintf("Each axiom is a theorem of %s, but `%s` does not follow from them.", all, id.Constants[lacking].Formula)
	default:
		return "inside " + all, "Each axiom is a theorem of " + all + ". Whether they give all of it is undecided."
	}
}

// reviewHints has one hint, once its answer is known.
func (it item) reviewHints() []Hint {
	if it.review == nil || it.review.got == nil {
		return nil
	}
	hint := Hint{Offset: it.st.End}
	if id := it.review.got.identity; id != nil {
		hint.Label, hint.Detail = DescribeIdentity(id)
		return []Hint{hint}
	}
	r := it.review.got.fromOthers.For(it.formula)
	hint.Label, hint.Detail = Independence(r.Verdict), inTermsOfOthers(r.Reason)
	if r.Proof != nil {
		hint.Detail = "It follows from the other axioms, by " + quoteProof(r.Proof)
	}
	return []Hint{hint}
}

func (it item) describeAxiom() string {
	out := block("axiom "+it.axiomName+" : "+it.formula.Short(hoverArrows)) + "\n\n"
	if it.review == nil || it.review.got == nil {
		return out + "Each instance of it is a theorem, until the next `logic`."
	}
	r := it.review.got.fromOthers.For(it.formula)
	switch r.Verdict {
	case engine.Provable:
		return out + "**redundant**: it follows from the other axioms, by " + quoteProof(r.Proof) + "."
	case engine.Unprovable:
		return out + "**independent** of the other axioms. " + DescribeIndependence(r)
	default:
		return out + "Whether it follows from the other axioms is **undecided**. " + r.Reason
	}
}
