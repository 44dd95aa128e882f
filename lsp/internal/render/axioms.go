package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
)

// DescribeTriviality is the warning about axioms that give this proof of an atom.
func DescribeTriviality(p *engine.Proof) string {
	return fmt.Sprintf("everything is provable%s: the atom `%s` is, by %s. Each atom of an axiom stands for any formula, so none is a constant",
		RestingOn(p), p.Formula(), QuoteProof(p))
}

// DescribeIndependence gives the evidence for an axiom that has the result in the logic of the others: a proof, or a matrix with its table.
func DescribeIndependence(r *engine.Result) string {
	if r.Proof != nil {
		return "It follows from the other axioms, by " + QuoteProof(r.Proof) + "."
	}
	return InTermsOfOthers(RefutationWithMatrix(r, nil))
}

// InTermsOfOthers rewords a reason, since the axiom that it refutes is a theorem of the whole logic.
var InTermsOfOthers = strings.NewReplacer(
	"validates every theorem", "validates the other axioms and modus ponens",
	"A theorem always has", "What follows from the other axioms always has",
).Replace

// Independence is independent, redundant or undecided, for an axiom that has the verdict in the logic of the others.
func Independence(v engine.Verdict) string {
	return map[engine.Verdict]string{engine.Provable: "redundant", engine.Unprovable: "independent", engine.Undecided: "undecided"}[v]
}

// DescribeIdentity says in a few words, and in a sentence, which logic some axioms give.
func DescribeIdentity(id *engine.Identity) (label, sentence string) {
	var titles []string
	for _, l := range id.Within {
		titles = append(titles, l.Title())
	}
	lacking := slices.IndexFunc(id.Constants, func(r *engine.Result) bool { return r.Verdict == engine.Unprovable })
	switch all := Listed(titles); {
	case id.Exactly != nil:
		return "exactly " + all, "Each axiom is a theorem of " + all + ", and each of its constants follows from them."
	case id.Outside:
		return "not inside classical logic", "Some axiom is not a classical tautology."
	case titles == nil:
		return "undecided", "No built-in logic was found to have every axiom."
	case lacking >= 0:
		return "strictly inside " + all, fmt.Sprintf("Each axiom is a theorem of %s, but `%s` does not follow from them.", all, id.Constants[lacking].Formula)
	default:
		return "inside " + all, "Each axiom is a theorem of " + all + ". Whether they give all of it is undecided."
	}
}
