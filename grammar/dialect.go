package grammar

// Dialect is a way to read formulas. The functions [Parse], [ParseFormula] and [ParseTerm] read in the zero one, which has the arrow alone.
type Dialect uint8

// A dialect may be several, as Full|Dotted.
const (
	// Full has all the connectives. Its formulas may have a Sign.
	Full Dialect = 1 << iota
	// Dotted is for a file with the [ConventionLine]: every formula is read as one with a dot is.
	Dotted
	// Calls is for a file in which a let may have parameters. A name before a bracket then has arguments.
	Calls
)

// Parse reads the one statement that source holds.
func Parse(source string) *Statement { return Dialect(0).Parse(source) }

// ParseDotted is [Parse] in the dialect [Dotted].
func ParseDotted(source string) *Statement { return Dotted.Parse(source) }

// ParseFormula reads a text that is one formula, in any notation.
func ParseFormula(text string) (*Formula, *Error) { return Dialect(0).ParseFormula(text) }

// ParseTerm reads a text that is one term.
func ParseTerm(text string) (*Term, *Error) { return Dialect(0).ParseTerm(text) }
