package ide

import (
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// rewrites offers other forms of a proof that checks.
func (o *offers) rewrites() {
	it := o.it
	proof := it.Proof
	if it.Syntax.Kind != grammar.Theorem || proof == nil {
		return
	}
	isLambda := slices.ContainsFunc(it.Uses, func(u semantic.Use) bool { return u.Space == semantic.VariableSpace })
	term := proof
	if it.Syntax.Derived {
		term = inlinedProof(o.checked())
	}
	if term == nil {
		return
	}
	shortest := withLemmas(o.File, o.index, term.Shorten())
	if isLambda || it.IsFitch {
		term = term.Shorten()
	}
	switch saves := shortest.Size() < term.Size(); {
	case it.IsFitch:
	case saves && it.Syntax.Derived:
		o.offerProof(Action{Title: "Shorten proof"}, asDerivation(o.File, o.index, shortest))
	case saves && !isLambda:
		o.offerProof(Action{Title: "Shorten proof: " + render.Clip(shortest.String(), 40)}, asTerm(shortest))
	}
	if isLambda || it.Syntax.Derived {
		o.offerProof(Action{Title: "Convert to a combinator term"}, asTerm(term))
	}
	if !isLambda || it.Syntax.Derived {
		o.offerProof(Action{Title: "Convert to a λ-term"}, asLambda(o.File, it, proof))
	}
	if !it.Syntax.Derived || it.IsFitch {
		o.offerProof(Action{Title: "Convert to a numbered derivation"}, asDerivation(o.File, o.index, term))
	}
	if !it.IsFitch {
		fitch, err := proof.Export(engine.AsFitch)
		o.offerProof(Action{Title: "Convert to a Fitch proof"}, asFitch(o.File, o.index, fitch, err))
	}
}

// inlinedProof is the proof of a complete derivation as one term, or nil if that is too long.
func inlinedProof(c *semantic.Checker) *engine.Proof {
	const longest = 20_000
	if c.HasSubproofs() {
		return normalisedProof(c)
	}
	proofs := map[string]*engine.Term{}
	sizes := map[string]int{}
	var root *engine.Term
	for _, l := range c.Lines {
		// The nodes are in postfix order.
		var stack []*engine.Term
		size := 0
		for _, n := range l.Term.Nodes {
			top := len(stack) - 1
			switch n.Kind {
			case grammar.Application:
				stack = append(stack[:top-1], engine.Apply(stack[top-1], stack[top]))
			case grammar.Abstraction:
				stack[top] = engine.Lambda(n.Name.Text, stack[top])
			case grammar.StepNumber:
				stack = append(stack, proofs[n.Name.Text])
				size += sizes[n.Name.Text]
			default:
				stack = append(stack, n.Term)
				size++
			}
		}
		if size > longest {
			return nil
		}
		root = stack[0]
		proofs[l.Syntax.Number.Text], sizes[l.Syntax.Number.Text] = root, size
	}
	proof, _ := c.Logic.Check(root, c.Formula)
	return proof
}

// normalisedProof is the written proof by way of its normal λ-term, or nil if that is too long.
func normalisedProof(c *semantic.Checker) *engine.Proof {
	text, err := c.Proof.Export(engine.AsLambda)
	if err != nil {
		return nil
	}
	term, fault := semantic.Options{Logic: c.Logic}.ReadTerm(text)
	if fault != nil {
		return nil
	}
	proof, _ := c.Logic.Check(term, c.Formula)
	return proof
}
