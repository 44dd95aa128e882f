package analysis

import (
	"cmp"
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Severity is numbered as in the protocol.
type Severity int

// The severities.
const (
	Error Severity = iota + 1
	Warning
	Information
)

func (s Severity) String() string { return [...]string{"hint", "error", "warning", "info"}[s] }

// The diagnostic codes. docs/language.md has an example of each, which a test runs.
const (
	CodeSyntax             = grammar.CodeSyntax
	CodeConnective         = grammar.CodeConnective
	CodeLimit              = grammar.CodeLimit
	CodeSuspicious         = grammar.CodeSuspicious
	CodeTypeMismatch       = string(engine.TypeMismatch)
	CodeUnusedVariable     = string(engine.UnusedVariable)
	CodeOutOfOrder         = string(engine.OutOfOrder)
	CodeReusedVariable     = string(engine.ReusedVariable)
	CodeUnusedHypothesis   = string(engine.UnusedHypothesis)
	CodeReusedHypothesis   = string(engine.ReusedHypothesis)
	CodeNotAnImplication   = string(engine.NotAnImplication)
	CodeOutOfScope         = string(engine.OutOfScope)
	CodeOpenHypothesis     = "open-hypothesis"
	CodeWrongBars          = "wrong-bars"
	CodeUnknownLogic       = "unknown-logic"
	CodeUnknownName        = "unknown-name"
	CodeForeignCombinator  = "foreign-combinator"
	CodeForwardReference   = "forward-reference"
	CodeCircularReference  = "circular-reference"
	CodeDuplicateName      = "duplicate-name"
	CodeBrokenDependency   = "broken-dependency"
	CodeWrongStep          = "wrong-step"
	CodeWrongConclusion    = "wrong-conclusion"
	CodeUnprovableTheorem  = "unprovable-theorem"
	CodeProvableNontheorem = "provable-nontheorem"
	CodeUnfillableHole     = "unfillable-hole"
	CodeUndecided          = "undecided"
	CodeUnprovable         = "unprovable"
	CodeMissingProof       = "missing-proof"
	CodeHole               = "hole"
)

// Finding is a diagnostic.
type Finding struct {
	Span
	Severity Severity
	Code     string
	Message  string
}

// HintKind tells hints apart, so that each kind can be turned off.
type HintKind int

// The kinds of hint.
const (
	VerdictHint HintKind = iota
	TickHint
	TypeHint
	HypothesesHint
)

// Hint is a label that is shown in the text.
type Hint struct {
	Offset int
	Kind   HintKind
	Label  string
	Detail string // the whole proof or reason
	Edits  []Edit // made when the hint is accepted
}

// Findings lists the diagnostics in the order of the text.
func (f *File) Findings() (all []Finding) {
	if f.refusal != nil {
		return []Finding{*f.refusal}
	}
	for _, it := range f.items {
		first := len(all)
		for _, finding := range it.allFindings() {
			finding.Span = finding.Shift(it.start)
			finding.Message = f.Shown(finding.Message)
			all = append(all, finding)
		}
		slices.SortStableFunc(all[first:], func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	}
	return all
}

// Hints lists the hints in the span.
func (f *File) Hints(span Span) (all []Hint) {
	first, end := f.within(span)
	names := f.newNames()
	for index := first; index < end; index++ {
		it := f.items[index]
		for _, hint := range slices.Concat(it.hints, it.reviewHints()) {
			hint.Offset += it.start
			if !span.Touches(hint.Offset) {
				continue
			}
			hint.Label, hint.Detail = f.Shown(hint.Label), f.Shown(hint.Detail)
			if hint.Kind == VerdictHint && it.lacksProof() {
				hint.Edits = f.insertion(index, sync.OnceValue(names))
			}
			all = append(all, hint)
		}
	}
	return all
}

// insertion is the edits of a hint: they write the proof that it shows.
func (f *File) insertion(index int, name func() string) []Edit {
	for _, text := range f.proofTexts(index, false) {
		if edits := f.writeProof(f.items[index], name, text()); edits != nil && f.provesAlone(index, edits) {
			return edits
		}
	}
	return nil
}

// Summary counts what a file holds.
type Summary struct {
	Provable, Unprovable, Undecided int // questions and claims; a checked proof counts as provable
	UndecidedClaims                 int // theorems, nontheorems and their holes
}

// Summary counts the verdicts.
func (f *File) Summary() (s Summary) {
	for _, it := range f.items {
		if it.st.Kind != grammar.Question && it.has(CodeUndecided) {
			s.UndecidedClaims++
		}
		switch {
		case it.st.Kind == grammar.Let || it.st.Kind == grammar.Def || it.formula == nil:
		case it.proof != nil:
			s.Provable++
		case it.result == nil:
		case it.result.Verdict == engine.Unprovable:
			s.Unprovable++
		case it.result.Verdict == engine.Undecided:
			s.Undecided++
		case !it.wrong:
			s.Provable++
		}
	}
	return s
}
