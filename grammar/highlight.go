package grammar

// Class is how a token is coloured.
type Class int

// The classes that need no knowledge of names.
const (
	ClassKeyword Class = iota
	ClassOperator
	ClassComment
	ClassCombinator
	ClassNumber
)

// Highlight is a token with its class.
type Highlight struct {
	Span
	Class Class
}

// Highlights classifies the tokens of one statement, or of the text between two, apart from names and brackets.
func Highlights(source string) (all []Highlight) {
	for _, t := range scan(source, false) {
		if t.Start == t.End {
			continue
		}
		switch t.kind {
		case tLet, tDef, tTheorem, tNontheorem, tAxiom, tRule, tConstants, tMatrix, tImport, tEnd, tConvention, tLogic, tUsing, tProof, tQed, tBy, tMp:
			all = append(all, Highlight{t.Span, ClassKeyword})
		case tArrow, tInfix, tUnary, tConstant, tCall, tTurnstile, tLambda, tEquals, tHole, tDollar:
			all = append(all, Highlight{t.Span, ClassOperator})
		case tComment, tBar, tScopeLine:
			all = append(all, Highlight{t.Span, ClassComment})
		case tCombinator:
			all = append(all, Highlight{t.Span, ClassCombinator})
		case tStep, tNumber:
			all = append(all, Highlight{t.Span, ClassNumber})
		default:
		}
	}
	return all
}
