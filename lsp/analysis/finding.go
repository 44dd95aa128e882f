package analysis

import (
	"github.com/tkt-lang/tkt/lsp/internal/ide"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Severity is numbered as in the protocol.
type Severity int

// The severities.
const (
	Error Severity = iota + 1
	Warning
	Information
)

func (s Severity) String() string { return semantic.Severity(s).String() }

// The diagnostic codes. docs/language.md has an example of each, which a test runs.
const (
	CodeSyntax             = semantic.CodeSyntax
	CodeConnective         = semantic.CodeConnective
	CodeLimit              = semantic.CodeLimit
	CodeSuspicious         = semantic.CodeSuspicious
	CodeTypeMismatch       = semantic.CodeTypeMismatch
	CodeUnusedVariable     = semantic.CodeUnusedVariable
	CodeOutOfOrder         = semantic.CodeOutOfOrder
	CodeReusedVariable     = semantic.CodeReusedVariable
	CodeUnusedHypothesis   = semantic.CodeUnusedHypothesis
	CodeReusedHypothesis   = semantic.CodeReusedHypothesis
	CodeUnequalHypotheses  = semantic.CodeUnequalHypotheses
	CodeOpenPremise        = semantic.CodeOpenPremise
	CodeImport             = semantic.CodeImport
	CodeWrongMatrix        = semantic.CodeWrongMatrix
	CodeFails              = semantic.CodeFails
	CodeNotAnImplication   = semantic.CodeNotAnImplication
	CodeOutOfScope         = semantic.CodeOutOfScope
	CodeOpenHypothesis     = semantic.CodeOpenHypothesis
	CodeWrongDependencies  = semantic.CodeWrongDependencies
	CodeNotAllowed         = semantic.CodeNotAllowed
	CodeWrongBars          = semantic.CodeWrongBars
	CodeUnknownLogic       = semantic.CodeUnknownLogic
	CodeUnknownName        = semantic.CodeUnknownName
	CodeForeignCombinator  = semantic.CodeForeignCombinator
	CodeForwardReference   = semantic.CodeForwardReference
	CodeCircularReference  = semantic.CodeCircularReference
	CodeDuplicateName      = semantic.CodeDuplicateName
	CodeBrokenDependency   = semantic.CodeBrokenDependency
	CodeWrongStep          = semantic.CodeWrongStep
	CodeWrongConclusion    = semantic.CodeWrongConclusion
	CodeUnprovableTheorem  = semantic.CodeUnprovableTheorem
	CodeProvableNontheorem = semantic.CodeProvableNontheorem
	CodeUnfillableHole     = semantic.CodeUnfillableHole
	CodeUndecided          = semantic.CodeUndecided
	CodeUnprovable         = semantic.CodeUnprovable
	CodeMissingProof       = semantic.CodeMissingProof
	CodeHole               = semantic.CodeHole
)

// Finding is a diagnostic.
type Finding struct {
	Span
	Severity Severity
	Code     string
	Message  string
}

func newFinding(x semantic.Finding) Finding {
	return Finding{Span: x.Span, Severity: Severity(x.Severity), Code: x.Code, Message: x.Message}
}

// Findings lists the diagnostics in the order of the text.
func (f *File) Findings() []Finding { return convert(f.inner().Findings(), newFinding) }

// Note points from a finding to another place that it is about.
type Note struct {
	Span
	Message string
}

// Notes lists the other places that a finding of this file is about, such as the hypotheses that it names.
func (f *File) Notes(x Finding) []Note {
	notes := f.inner().Notes(semantic.Finding{Span: x.Span, Severity: semantic.Severity(x.Severity), Code: x.Code, Message: x.Message})
	return convert(notes, func(n semantic.Note) Note { return Note(n) })
}

// HintKind tells hints apart, so that each kind can be turned off.
type HintKind int

// The kinds of hint.
const (
	VerdictHint HintKind = iota
	TickHint
	TypeHint
	HypothesesHint
	FormulaHint // that a step has left out
)

// Hint is a label that is shown in the text.
type Hint struct {
	Offset int
	Kind   HintKind
	Label  string
	Detail string // the whole proof or reason
	Edits  []Edit // made when the hint is accepted
}

// Hints lists the hints in the span.
func (f *File) Hints(span Span) []Hint {
	return convert(ide.HintsIn(f.inner(), span), func(h ide.Hint) Hint {
		return Hint{Offset: h.Offset, Kind: HintKind(h.Kind), Label: h.Label, Detail: h.Detail, Edits: newEdits(h.Edits)}
	})
}
