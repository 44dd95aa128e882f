package grammar

import "slices"

func (p *part) name(r ref) Name { return Name{p.tokens[r].Span, p.tokens[r].text} }

func implication(from, to *Formula) *Formula {
	return &Formula{Span: Span{from.Start, to.End}, From: from, To: to}
}

func (p *part) formula(tree *formulaRule) *Formula {
	if tree.More != nil {
		return p.sequent(append([]*chainRule{tree.Chain}, tree.More...))
	}
	return p.chain(tree.Chain)
}

// arrows groups to the right. In a formula with a dot it does so only at the dots, and to the left between them.
// It overwrites the operands.
func (p *part) arrows(operands []*Formula, links []*linkRule) *Formula {
	groups := operands[:1]
	for i, link := range links {
		if last := len(groups) - 1; p.groupsLeft && !link.Dot {
			groups[last] = implication(groups[last], operands[i+1])
			if i > 0 && !links[i-1].Dot && p.regrouped == nil {
				p.regrouped = groups[last]
			}
		} else {
			groups = append(groups, operands[i+1])
		}
	}
	if !p.groupsLeft && len(groups) > 2 {
		p.chains = append(p.chains, spansOf(groups))
	}
	f := groups[len(groups)-1]
	for _, from := range slices.Backward(groups[:len(groups)-1]) {
		f = implication(from, f)
	}
	return f
}

func spansOf(formulas []*Formula) []Span {
	spans := make([]Span, len(formulas))
	for i, f := range formulas {
		spans[i] = f.Span
	}
	return spans
}

func (p *part) prefixed(unary []ref, f *Formula) *Formula {
	for _, r := range slices.Backward(unary) {
		f = compound(Span{p.tokens[r].Start, f.End}, p.tokens[r].text, f)
	}
	return f
}

func (p *part) operand(tree *operandRule) (f *Formula) {
	switch {
	case tree.Name != nil && p.tokens[*tree.Name].kind == tConstant:
		return compound(p.tokens[*tree.Name].Span, p.tokens[*tree.Name].text)
	case tree.Name != nil && p.tokens[*tree.Name].kind == tPolish:
		return p.polish[p.tokens[*tree.Name].Start]
	case tree.Name != nil:
		return &Formula{Span: p.tokens[*tree.Name].Span, Name: p.name(*tree.Name)}
	case tree.Apply != nil:
		return p.call(tree)
	case tree.Group != nil:
		f = p.chain(tree.Group)
		f.Start = p.tokens[*tree.Open].Start
	default:
		f = compound(p.tokens[*tree.Call].Span, p.tokens[*tree.Call].sign(), p.chain(tree.From), p.chain(tree.To))
	}
	f.End = p.tokens[*tree.Close].End
	return f
}

func (p *part) term(tree *termRule) *Term {
	items := make([]*Term, len(tree.Items))
	for i, item := range tree.Items {
		items[i] = p.item(item)
	}
	if len(items) == 1 {
		return items[0]
	}
	return &Term{Span: Span{items[0].Start, items[len(items)-1].End}, Kind: Application, Items: items}
}

var leafKinds = map[tokenKind]TermKind{tIdent: Identifier, tCombinator: Combinator, tHole: Hole, tNumber: StepNumber}

func (p *part) item(tree *itemRule) *Term {
	switch {
	case tree.Leaf != nil:
		return &Term{Span: p.tokens[*tree.Leaf].Span, Kind: leafKinds[p.tokens[*tree.Leaf].kind], Name: p.name(*tree.Leaf)}
	case tree.Group != nil:
		t := p.term(tree.Group)
		t.Span = Span{p.tokens[*tree.Open].Start, p.tokens[*tree.Close].End}
		return t
	case tree.Rest != nil:
		return p.term(tree.Rest)
	}
	names, types := p.binders(tree.Binders, tree.Type)
	t := abstraction(names, types, p.term(tree.Body))
	t.Start = p.tokens[*tree.Lambda].Start
	return t
}

// abstraction binds the names, if there are any. Its span starts at the first.
func abstraction(names []Name, types []*Formula, body *Term) *Term {
	if len(names) == 0 || body == nil {
		return body
	}
	t := &Term{Span: Span{names[0].Start, body.End}, Kind: Abstraction, Items: []*Term{body}, Binders: names}
	if slices.ContainsFunc(types, func(f *Formula) bool { return f != nil }) {
		t.Types = types
	}
	return t
}

// binders lists variables with their types. One that has no type of its own gets the shared one, if there is one.
func (p *part) binders(trees []*binderRule, shared *chainRule) (names []Name, types []*Formula) {
	var sharedType *Formula
	if shared != nil {
		sharedType = p.chain(shared)
	}
	for _, tree := range trees {
		refs := tree.Names
		own := sharedType
		if tree.Name != nil {
			refs = []ref{*tree.Name}
		}
		switch {
		case tree.Type != nil:
			own = p.chain(tree.Type)
		case tree.Superscript != nil:
			own = p.operand(tree.Superscript)
		}
		for _, r := range refs {
			names = append(names, p.name(r))
			types = append(types, own)
		}
	}
	return names, types
}
