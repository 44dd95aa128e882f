package grammar

import "slices"

// findSequent marks the turnstile of a sequent, and the commas and semicolons between its premises.
// The turnstile of a sequent without premises stays a trimming.
func (p *part) findSequent() *Error {
	isTurnstile := func(t token) bool { return t.kind == tTurnstile }
	if p.inTerm || !slices.ContainsFunc(p.tokens, isTurnstile) || p.tokens[0].kind == tBy || p.tokens[0].kind == tEquals {
		return nil
	}
	p.tokens = slices.Clone(p.tokens)
	var separators []int
	depth, turnstiles := 0, 0
	for i, t := range p.tokens {
		switch {
		case t.kind == tOpen:
			depth++
		case t.kind == tClose:
			depth--
		case depth == 0 && (t.kind == tComma || t.kind == tStop && t.text == ";"):
			separators = append(separators, i)
		case t.kind != tTurnstile:
		case depth > 0:
			return &Error{t.Span, CodeSyntax, "a turnstile stands between whole formulas, as in `A, B |- C`, and not inside brackets"}
		case turnstiles > 0 && t.text == "/":
			return &Error{t.Span, CodeSyntax, "a rule has only one `/`, and commas part its premises"}
		case turnstiles > 0:
			return &Error{t.Span, CodeSyntax, "a sequent has only one turnstile"}
		default:
			turnstiles++
			p.markSequent(separators, i)
		}
	}
	return nil
}

func (p *part) markSequent(separators []int, turnstile int) {
	hasPremise := turnstile > 0 && p.tokens[turnstile-1].kind.endsOperand()
	if !hasPremise && len(separators) == 0 {
		return
	}
	p.tokens[turnstile].kind = tYields
	for _, i := range separators {
		p.tokens[i].kind = tPremise
	}
}

// sequent reads the premises as antecedents, in their order. A dot regroups only its own formula.
func (p *part) sequent(parts []*chainRule) *Formula {
	formulas := make([]*Formula, len(parts))
	for i, tree := range parts {
		p.groupsLeft = p.dialect&Dotted != 0 || hasDot(tree)
		formulas[i] = p.chain(tree)
	}
	last := len(formulas) - 1
	f := formulas[last]
	for _, premise := range slices.Backward(formulas[:last]) {
		f = implication(premise, f)
	}
	f.Premises = last
	turnstile := p.tokens[slices.IndexFunc(p.tokens, func(t token) bool { return t.kind == tYields })]
	f.IsSemantic = slices.Contains([]string{"|=", "⊨", `\models`}, turnstile.text)
	return f
}

func hasDot(tree *chainRule) bool {
	isDotted := func(o *operandRule) bool {
		return hasDot(o.Group) || hasDot(o.From) || hasDot(o.To) || slices.ContainsFunc(o.Arguments, hasDot)
	}
	return tree != nil && (isDotted(tree.First) || slices.ContainsFunc(tree.Links, func(l *linkRule) bool { return l.Dot || isDotted(l.Operand) }))
}
