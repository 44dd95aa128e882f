package grammar

import (
	"slices"
	"strings"
)

// Parse reads the one statement that source holds.
func Parse(source string) *Statement {
	st := new(Statement)
	all := scan(source, false)
	for _, t := range all {
		if t.kind == tComment {
			st.Comments = append(st.Comments, t.Span)
			continue
		}
		if st.End = t.End; t.kind == tArrow && st.Arrow == "" {
			st.Arrow = t.text
		}
	}
	all = slices.DeleteFunc(all, func(t token) bool { return t.kind == tComment })
	if len(all) == 0 {
		st.Errors = []*Error{{Span{}, CodeSyntax, "a statement is missing"}}
		return st
	}
	if word := strings.ToLower(all[0].text); len(all) == 1 && all[0].kind == tIdent && (word == "proof" || word == "qed") {
		st.Errors = []*Error{{all[0].Span, CodeSyntax, "this `" + word + "` belongs to no theorem"}}
		return st
	}
	st.readKeyword(all)
	head, proof := all, []token(nil)
	if st.Kind == Theorem {
		head, proof = cutAt(all, tEquals, tProof)
	}
	st.ClaimEnd = claimEnd(head)
	st.readHead(&part{source: source, tokens: head})
	if proof == nil {
		return st
	}
	st.Proof = Span{proof[0].Start, st.End}
	if st.Derived = proof[0].kind == tProof; st.Derived {
		st.readSteps(source, proof)
	} else if tree, p := read(st, &part{source: source, tokens: proof}, parseProof); tree != nil {
		st.Term = p.term(tree.Term)
	}
	return st
}

// cutAt cuts tokens before the first, after the very first, that has one of the kinds.
func cutAt(tokens []token, kinds ...tokenKind) (before, from []token) {
	i := 1 + slices.IndexFunc(tokens[1:], func(t token) bool { return slices.Contains(kinds, t.kind) })
	if i == 0 {
		return tokens, nil
	}
	return tokens[:i:i], tokens[i:]
}

func claimEnd(tokens []token) int {
	last := len(tokens) - 1
	if last > 0 && tokens[last].kind == tStop {
		last--
	}
	return tokens[last].End
}

func (st *Statement) readKeyword(tokens []token) {
	switch tokens[0].kind {
	case tLet:
		st.Kind = Let
	case tDef:
		st.Kind = Def
	case tTheorem:
		st.Kind = Theorem
	case tNontheorem:
		st.Kind = Nontheorem
	default:
		return
	}
	if st.Keyword = tokens[0].Span; len(tokens) > 1 && tokens[1].kind == tName {
		st.Name = &Name{tokens[1].Span, tokens[1].text}
	}
}

func (st *Statement) readHead(head *part) {
	switch tree, p := read(st, head, parseStatement); {
	case tree == nil:
	case tree.Def != nil:
		st.Term = p.term(tree.Def)
	case tree.Let != nil:
		st.Formula = p.formula(tree.Let)
	case tree.Claim != nil:
		st.Formula = p.formula(tree.Claim)
	default:
		st.Formula = p.formula(tree.Question)
	}
}

// readSteps parses each step by itself, so that a broken one leaves the others alone.
func (st *Statement) readSteps(source string, tokens []token) {
	complain := func(span Span, message string) { st.Errors = append(st.Errors, &Error{span, CodeSyntax, message}) }
	body, end := cutAt(tokens, tQed)
	opening, rest := cutAt(body, tStep)
	stray := func(tokens []token, message string) {
		if i := slices.IndexFunc(tokens, func(t token) bool { return t.kind != tStop && t.kind != tColon }); i >= 0 {
			complain(tokens[i].Span, message)
		}
	}
	stray(opening[1:], "a step starts on a new line with its number, as in `1. p -> p by I`")
	if rest == nil && len(st.Errors) == 0 {
		complain(tokens[0].Span, "the proof has no steps")
	}
	for rest != nil {
		var line []token
		line, rest = cutAt(rest, tStep)
		st.readStep(source, line)
	}
	if end == nil {
		complain(tokens[0].Span, "`qed` is missing at the end of this proof")
	} else {
		stray(end[1:], "nothing may follow `qed`")
	}
}

func (st *Statement) readStep(source string, line []token) {
	claim, reason := cutAt(line, tBy)
	step := &Step{Span: Span{line[0].Start, line[len(line)-1].End}, Number: Name{Span{line[0].End - 1 - len(line[0].text), line[0].End - 1}, line[0].text}, ClaimEnd: claimEnd(claim)}
	st.Steps = append(st.Steps, step)
	errorsBefore := len(st.Errors)
	if tree, p := read(st, &part{source: source, tokens: claim}, parseStep); tree != nil {
		step.Formula = p.formula(tree.Formula)
	}
	if step.Formula != nil && reason != nil {
		switch tree, p := read(st, &part{source: source, tokens: reason}, parseReason); {
		case tree == nil:
		case tree.Term != nil:
			step.Term = p.term(tree.Term)
		default:
			step.Premises = []Name{p.name(tree.Premises[0]), p.name(tree.Premises[1])}
		}
	}
	step.Broken = len(st.Errors) > errorsBefore
}

func read[T any](st *Statement, p *part, parse func([]token) (*T, int)) (*T, *part) {
	err := p.prepare()
	if err == nil {
		tree, fault := parse(p.tokens)
		if tree != nil {
			return tree, p
		}
		err = p.explain(fault)
	}
	st.Errors = append(st.Errors, err)
	return nil, p
}

func alone[T any](text string, inTerm bool, parse func([]token) (*T, int)) (*T, *part, *Error) {
	var st Statement
	tree, p := read(&st, &part{source: text, tokens: scan(text, inTerm), inTerm: inTerm}, parse)
	if tree == nil {
		return nil, nil, st.Errors[0]
	}
	return tree, p, nil
}

// ParseFormula reads a text that is one formula, in any notation.
func ParseFormula(text string) (*Formula, *Error) {
	tree, p, err := alone(text, false, parseFormula)
	if err != nil {
		return nil, err
	}
	return p.formula(tree), nil
}

// ParseTerm reads a text that is one term.
func ParseTerm(text string) (*Term, *Error) {
	tree, p, err := alone(text, true, parseTerm)
	if err != nil {
		return nil, err
	}
	return p.term(tree), nil
}
