package analysis

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// How much is shown of a type, in arrows, and of a proof, in combinators.
const (
	hintArrows     = 24
	hoverArrows    = 400
	hintProofSize  = 12
	quoteProofSize = 200
)

// mostFindings bounds the findings of one statement.
const mostFindings = 100

// checker checks one statement.
type checker struct {
	*checked
	file     *File
	index    int
	misnamed bool
	errors   int

	// What follows is dropped after the check. A request that needs it checks again.
	written       []*written
	lines         []*line
	numbered      map[string]*line
	steps         *engine.Derivation
	line          *line // that is being checked
	claimAtoms    map[string]bool
	declaredAtoms map[string]bool
	candidate     *candidate
	allowsFree    bool
	isLoneFormula bool // it has no names to look up or to record, which a batch would spend a tenth of its time on
	isTrial       bool // it only sees whether a term would do
}

func (f *File) check(index int, source string, st *grammar.Statement) *checker {
	c := &checker{checked: &checked{source: source, st: st, done: true, dots: f.dots, logic: f.logicAt(index)}, file: f, index: index}
	c.statement()
	return c
}

func (f *File) recheck(index int) *checker {
	return f.check(index, f.items[index].source, f.items[index].st)
}

func (c *checker) report(span Span, severity Severity, code, message string) {
	if severity == Error {
		c.errors++
	}
	if len(c.findings) < mostFindings {
		c.findings = append(c.findings, Finding{span, severity, code, message})
	}
}

func (c *checker) ask(job *Job) *Answer {
	answer := c.file.answers.get(job.Key)
	c.jobs = append(c.jobs, jobRead{job, answer})
	return answer
}

func (c *checker) statement() {
	c.logicBelow = c.logic
	c.define()
	c.errors = 0
	for _, err := range c.st.Errors {
		c.report(err.Span, Error, err.Code, err.Message)
	}
	for _, warning := range c.st.Warnings {
		c.report(warning.Span, Warning, warning.Code, warning.Message)
	}
	c.formula = c.resolve(c.st.Formula)
	c.doubtLoneWord()
	defer c.doubtAtoms()
	defer c.doubtChains()
	c.symbol = &symbol{formula: c.formula, broken: "has an error"}
	switch {
	case c.st.Kind == grammar.Logic:
		c.chooseLogic()
	case c.st.Kind == grammar.Axiom:
		c.addAxiom()
	case c.logic == nil && c.st.Kind != grammar.Let:
		c.formula, c.symbol.broken = nil, "stands under an unknown logic, or an axiom with an error"
	case c.st.Kind == grammar.Def && c.st.Term != nil:
		c.def()
	case c.formula == nil || c.st.Kind == grammar.Def:
		if c.st.Term != nil {
			c.build(c.st.Term) // for its names
		}
	case c.st.Kind == grammar.Let:
		c.symbol.broken = ""
	case c.st.Kind == grammar.Theorem:
		c.theorem()
	default:
		c.symbol.broken = "is a nontheorem"
		c.decide()
		c.verdict()
	}
}

func (c *checker) def() {
	w := c.term(c.st.Term, c.formula)
	if c.errors > 0 {
		return
	}
	c.proof = w.typing.Proof
	c.symbol = &symbol{formula: w.typing.TypeOf(w.root), proof: c.proof}
	switch {
	case c.formula == nil:
		c.hints = append(c.hints, Hint{Offset: c.st.End, Kind: TypeHint, Label: ": " + c.symbol.formula.Short(hintArrows)})
	case c.proof != nil:
		c.tick()
	}
	if len(w.holes) > 0 {
		c.symbol.broken = "still has a hole"
		c.fill(w)
	}
}

func (c *checker) tick() {
	c.hints = append(c.hints, Hint{Offset: c.st.End, Kind: TickHint, Label: "✓" + restingOn(c.proof), Detail: "The kernel has checked this proof."})
}

func (c *checker) theorem() {
	switch {
	case c.st.Derived:
		c.proof = c.derivation()
	case c.st.Term != nil:
		c.proof = c.term(c.st.Term, c.formula).typing.Proof
	}
	if c.errors > 0 || slices.ContainsFunc(c.written, func(w *written) bool { return len(w.holes) > 0 }) {
		c.proof = nil // even if the last step does without the step in question
	}
	if c.proof != nil {
		c.symbol = &symbol{formula: c.formula, proof: c.proof}
		if !c.misnamed {
			c.tick()
		}
		return
	}
	c.decide()
	unprovable := c.result != nil && c.result.Verdict == engine.Unprovable
	for _, w := range c.written {
		if len(w.holes) > 0 && w.sound && !unprovable && !w.isInSubproof() {
			c.fill(w)
		}
	}
	if !unprovable {
		c.closeSubproofs()
	}
	c.wrong = c.errors > 0
	if c.wrong {
		c.wrongProof(unprovable)
		return
	}
	c.verdict()
	c.symbol.broken = ""
	switch {
	case c.result == nil:
	case c.result.Proof != nil:
		c.symbol.proof = c.result.Proof
	default:
		c.symbol.broken = "is " + string(c.result.Verdict)
	}
}

// wrongProof adds to the one error that a wrong proof has, if no other proof would do either.
func (c *checker) wrongProof(unprovable bool) {
	c.symbol.broken = "has a wrong proof"
	if !unprovable {
		return
	}
	for i, finding := range slices.Backward(c.findings) {
		if finding.Severity == Error {
			c.findings[i].Message += ". The claim itself is unprovable"
			break
		}
	}
	c.hints = append(c.hints, Hint{Offset: c.st.ClaimEnd, Label: c.label(), Detail: c.reason()})
}

func (c *checker) decide() {
	answer := c.ask(decideJob(c.logic, c.formula))
	if answer == nil {
		return
	}
	c.result = answer.result.For(c.formula)
	if c.result.Verdict == engine.Unprovable && c.result.Method != "truth-table" && isBuiltIn(c.logic) {
		if answer := c.ask(whyJob(c.result)); answer != nil {
			c.why = answer.why
		}
	}
}

func (c *checked) reason() string { return reason(c.result, c.why) }

func reason(r *engine.Result, why *engine.Why) string {
	if why != nil {
		return why.Cause
	}
	return r.Reason
}

func (c *checked) label() string {
	label := string(c.result.Verdict)
	if p := c.result.Proof; p != nil && p.Size() <= hintProofSize && p.Axioms() == nil {
		return label + " by " + p.String()
	}
	if c.result.Proof != nil {
		return label + restingOn(c.result.Proof)
	}
	if c.why == nil {
		return label
	}
	if l, err := engine.LogicNamed(c.why.HoldsIn); err == nil {
		return label + " (holds " + holdsIn(l) + ")"
	}
	return label
}

// has reports whether the statement has a finding with one of the codes.
func (c *checked) has(codes ...string) bool {
	return slices.ContainsFunc(c.findings, func(x Finding) bool { return slices.Contains(codes, x.Code) })
}

func (c *checked) hasProof() bool { return c.st.Proof != Span{} }

// lacksProof reports whether the statement is a provable question or theorem with no proof written.
func (c *checked) lacksProof() bool {
	return c.result != nil && c.result.Proof != nil && !c.hasProof() && c.st.Kind != grammar.Nontheorem
}

// verdict shows the verdict of a question, or of a claim without a wrong or a complete proof.
func (c *checker) verdict() {
	if c.result == nil {
		return
	}
	at, kind, detail := c.st.Formula.Span, c.st.Kind, c.reason()
	switch c.result.Verdict {
	case engine.Provable:
		detail = "by " + quoteProof(c.result.Proof)
		if kind == grammar.Nontheorem {
			c.report(at, Error, CodeProvableNontheorem, "this nontheorem is provable, "+detail)
		} else if kind == grammar.Theorem && !c.hasProof() {
			c.report(at, Information, CodeMissingProof, "provable, "+detail+"; the proof is not written yet")
		}
	case engine.Unprovable:
		switch kind {
		case grammar.Theorem:
			c.report(at, Error, CodeUnprovableTheorem, "this theorem is unprovable. "+detail)
		case grammar.Question:
			c.report(at, Information, CodeUnprovable, "unprovable. "+detail)
		}
	default:
		c.report(at, Warning, CodeUndecided, "undecided. "+detail)
	}
	if !c.hasProof() {
		c.hints = append(c.hints, Hint{Offset: c.st.End, Label: c.label(), Detail: detail})
	}
}

func quoteProof(p *engine.Proof) string {
	if p.Size() > quoteProofSize {
		return fmt.Sprintf("a term of %d combinators", p.Size())
	}
	return "`" + p.String() + "`"
}

// resolve expands the names in a formula. It returns nil if that fails, which it reports.
func (c *checker) resolve(tree *grammar.Formula) *engine.Formula {
	if tree == nil {
		return nil
	}
	if inBrowser && isPastBrowserLimit(tree) {
		c.report(tree.Span, Error, CodeLimit, pastBrowserLimit)
		return nil
	}
	before := c.errors
	f := c.expand(tree)
	if inBrowser && c.errors == before && f.Arrows() > mostArrowsInBrowser {
		c.report(tree.Span, Error, CodeLimit, pastBrowserLimit)
	}
	if c.errors == before && f.Arrows() > engine.MaxArrows {
		c.report(tree.Span, Error, CodeLimit, "the formula is past the limit of 100,000 arrows, with its names expanded")
	}
	if c.errors > before {
		return nil
	}
	return f
}

func (c *checker) expand(tree *grammar.Formula) *engine.Formula {
	if tree.From != nil {
		from := c.expand(tree.From)
		// Variables that are given one type share its tree, which stands in the text once.
		variables := 1
		for ; tree.To.From == tree.From; tree = tree.To {
			variables++
		}
		f := c.expand(tree.To)
		for range variables {
			f = engine.Imp(from, f)
		}
		return f
	}
	name := tree.Name
	u := use{Span: name.Span, nameKey: nameKey{formulas, name.Text}}
	var s *symbol
	if !c.isLoneFormula && !c.declares(name.Text) {
		s = c.lookUp(u.nameKey)
	}
	switch {
	case s != nil:
		c.uses = append(c.uses, u)
		if c.usable(name, s) {
			return s.formula
		}
	case tree.Polish != nil:
		return c.expand(tree.Polish)
	case tree.NotPolish != nil:
		c.report(tree.NotPolish.Span, Error, tree.NotPolish.Code, tree.NotPolish.Message)
	case !c.isLoneFormula:
		u.space = atoms
		c.uses = append(c.uses, u)
	}
	return engine.Atom(name.Text)
}

// declares reports whether a quantifier or a sort of the statement says that the name is an atom.
func (c *checker) declares(name string) bool {
	if c.declaredAtoms == nil && c.st.Atoms != nil {
		c.declaredAtoms = map[string]bool{}
		for _, atom := range c.st.Atoms {
			c.declaredAtoms[atom] = true
		}
	}
	return c.declaredAtoms[name]
}

// shorten cuts a text to so many characters.
func shorten(text string, most int) string {
	text = strings.Join(strings.Fields(text[:min(len(text), 8*most)]), " ")
	if utf8.RuneCountInString(text) <= most {
		return strings.ToValidUTF8(text, "")
	}
	return string([]rune(text)[:most]) + "…"
}
