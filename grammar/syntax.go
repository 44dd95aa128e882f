package grammar

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The grammar. Connectives and applications are read as flat lists, so only brackets and λs nest.

type statementRule struct {
	Let   *letRule   `parser:"  Let Name @@"`
	Def   *defRule   `parser:"| Def Name @@"`
	Claim *claimRule `parser:"| (Theorem | Nontheorem | Axiom | Rule) @@"`
	Logic *ref       `parser:"| Logic @Name Stop?"`
}

type letRule struct {
	Parameters []ref        `parser:"(Open @Ident (Comma @Ident)* Close)?"`
	Formula    *formulaRule `parser:"Equals @@"`
}

type theoryRule struct {
	Constants []ref `parser:"( Constants (@Name Comma?)+"`
	Path      *ref  `parser:"| Import @Path"`
	Base      *ref  `parser:"| Logic Name Equals @Name ) Stop?"`
}

type defRule struct {
	Parameters []*binderRule `parser:"@@*"`
	Term       *termRule     `parser:"Equals @@ Stop?"`
}

type claimRule struct {
	Parameters []*binderRule `parser:"Name? @@*"`
	Formula    *formulaRule  `parser:"Colon? @@"`
}

type proofRule struct {
	Term *termRule `parser:"Equals @@ Stop?"`
}

type stepRule struct {
	Formula *formulaRule `parser:"Step @@"`
}

type reasonRule struct {
	Premises []ref     `parser:"By ( Mp @Number Comma? @Number"`
	Term     *termRule `parser:"   | @@ ) Stop?"`
}

type formulaRule struct {
	Chain *chainRule   `parser:"Turnstile? Assertion? @@"`
	More  []*chainRule `parser:"((Premise | Yields) @@)* Stop?"` // of a sequent
}

// Prefixes stand outside operandRule, since each group around a bracket takes more of a browser's small stack.
type chainRule struct {
	Unary []ref        `parser:"@Unary*"`
	First *operandRule `parser:"@@"`
	Links []*linkRule  `parser:"@@*"`
}

type linkRule struct {
	Dot     bool         `parser:"( Arrow @Dot?"`
	Infix   *ref         `parser:"| @Infix )"`
	Unary   []ref        `parser:"@Unary*"`
	Operand *operandRule `parser:"@@"`
}

type operandRule struct {
	Name      *ref         `parser:"  @(Ident | Polish | Constant)"`
	Open      *ref         `parser:"| ( @Open"`
	Group     *chainRule   `parser:"    @@"`
	Apply     *ref         `parser:"  | @Apply Open"`
	Arguments []*chainRule `parser:"    @@ (Comma @@)*"`
	Call      *ref         `parser:"  | @Call Open"`
	From      *chainRule   `parser:"    @@ Comma"`
	To        *chainRule   `parser:"    @@ )"`
	Close     *ref         `parser:"  @Close"`
}

type termRule struct {
	Items []*itemRule `parser:"@@+"`
}

type itemRule struct {
	Leaf    *ref          `parser:"  @(Ident | Combinator | Hole | Number)"`
	Open    *ref          `parser:"| @Open"`
	Group   *termRule     `parser:"  @@"`
	Close   *ref          `parser:"  @Close"`
	Rest    *termRule     `parser:"| Dollar @@"`
	Lambda  *ref          `parser:"| @Lambda"`
	Binders []*binderRule `parser:"  @@+"`
	Type    *chainRule    `parser:"  (Colon @@)? Dot"`
	Body    *termRule     `parser:"  @@"`
}

type binderRule struct {
	Name        *ref         `parser:"  @Binder"`
	Superscript *operandRule `parser:"  (Caret @@)?"`
	Names       []ref        `parser:"| Group @Binder+"`
	Type        *chainRule   `parser:"  Colon @@"`
}

// ref captures a token by its index, which is what the parser is given as a token's text.
type ref int

func (r *ref) Capture(values []string) error {
	v := values[0]
	*r = ref(int(v[0]) | int(v[1])<<8 | int(v[2])<<16)
	return nil
}

// symbols names the kinds of token for the grammar.
type symbols struct{}

func (symbols) Symbols() map[string]lexer.TokenType {
	types := map[string]lexer.TokenType{"EOF": lexer.EOF}
	for name, kind := range map[string]tokenKind{
		"Let": tLet, "Def": tDef, "Theorem": tTheorem, "Nontheorem": tNontheorem, "By": tBy, "Mp": tMp, "Name": tName, "Step": tStep,
		"Ident": tIdent, "Polish": tPolish, "Call": tCall, "Assertion": tAssertion, "Combinator": tCombinator, "Hole": tHole,
		"Number": tNumber, "Arrow": tArrow, "Dot": tDot, "Stop": tStop, "Open": tOpen, "Close": tClose, "Comma": tComma,
		"Colon": tColon, "Equals": tEquals, "Turnstile": tTurnstile, "Lambda": tLambda,
		"Binder": tBinder, "Group": tGroup, "Caret": tCaret, "Dollar": tDollar, "Logic": tLogic, "Axiom": tAxiom, "Premise": tPremise, "Yields": tYields,
		"Infix": tInfix, "Unary": tUnary, "Constant": tConstant, "Rule": tRule, "Constants": tConstants, "Import": tImport, "Path": tPath, "Apply": tApply,
	} {
		types[name] = lexer.TokenType(kind)
	}
	return types
}

func (symbols) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("the parser reads tokens from the scanner")
}

// feed hands scanned tokens to the parser.
type feed struct {
	tokens  []token
	indices string
	at      int
}

func (f *feed) Next() (lexer.Token, error) {
	position := lexer.Position{Offset: f.at}
	if f.at == len(f.tokens) {
		return lexer.EOFToken(position), nil
	}
	f.at++
	return lexer.Token{Type: lexer.TokenType(f.tokens[f.at-1].kind), Value: f.indices[3*f.at-3 : 3*f.at], Pos: position}, nil
}

// rule returns a parser that gives a tree, or nil and the index of the token at fault.
func rule[T any]() func([]token) (*T, int) {
	parser := sync.OnceValue(func() *participle.Parser[T] {
		return participle.MustBuild[T](participle.Lexer(symbols{}), participle.UseLookahead(0))
	})
	return func(tokens []token) (*T, int) {
		indices := make([]byte, 0, 3*len(tokens))
		for i := range tokens {
			indices = append(indices, byte(i), byte(i>>8), byte(i>>16))
		}
		peeker, _ := lexer.Upgrade(&feed{tokens: tokens, indices: string(indices)})
		tree, err := parser().ParseFromLexer(peeker)
		if fault := participle.Error(nil); errors.As(err, &fault) {
			return nil, fault.Position().Offset
		} else if err != nil {
			return nil, 0
		}
		return tree, 0
	}
}

// remembering saves parsing for a stream of statements or steps. A tree holds only the indices of
// tokens, so it serves for any tokens of the same kinds.
func remembering[T any](parse func([]token) (*T, int)) func([]token) (*T, int) {
	const mostTrees, mostTokens = 4096, 64
	var mutex sync.Mutex
	trees := map[string]*T{}
	return func(tokens []token) (*T, int) {
		if len(tokens) > mostTokens {
			return parse(tokens)
		}
		kinds := make([]byte, len(tokens), mostTokens)
		for i, t := range tokens {
			kinds[i] = byte(t.kind)
		}
		mutex.Lock()
		tree := trees[string(kinds)]
		mutex.Unlock()
		if tree != nil {
			return tree, 0
		}
		tree, fault := parse(tokens)
		mutex.Lock()
		defer mutex.Unlock()
		if len(trees) >= mostTrees {
			clear(trees)
		}
		trees[string(kinds)] = tree
		return tree, fault
	}
}

var (
	parseStatement = remembering(rule[statementRule]())
	parseProof     = remembering(rule[proofRule]())
	parseStep      = remembering(rule[stepRule]())
	parseReason    = remembering(rule[reasonRule]())
	parseFormula   = remembering(rule[formulaRule]())
	parseTheory    = rule[theoryRule]()
	parseTerm      = rule[termRule]()
)
