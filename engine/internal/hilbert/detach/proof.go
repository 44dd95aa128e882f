package detach

import (
	"math"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

// mostLength is where the count of a proof's axioms, written out, stops.
const mostLength = math.MaxInt32 / 4

// theorem is a node of a proof: an axiom, or the most general result of detaching one theorem from another.
type theorem struct {
	shape        shape // nil in a step of which only the proof is known
	major, minor *theorem
	term         *kernel.Term // of an axiom, and of any other once it is asked for
	length       int32
	mark         int32 // of the last walk that met it
	lacks        int32 // the premises that a rule has still to be applied to
	isTaken      bool  // from those that wait, in the one saturation that keeps it
}

// theoremBytes includes its places in the lists, with their room to grow.
const theoremBytes = 128

func (p *Prover) axiom(t *kernel.Term) *theorem {
	return &theorem{shape: p.general(t.Scheme()), term: t, length: 1, lacks: int32(t.Lacks())}
}

func detached(major, minor *theorem) *theorem {
	return &theorem{major: major, minor: minor, length: min(major.length+minor.length, mostLength), lacks: max(0, major.lacks-1)}
}

// proof shares what the theorem's graph shares.
func (t *theorem) proof() *kernel.Term {
	if t.term == nil {
		t.term = kernel.Apply(t.major.proof(), t.minor.proof())
	}
	return t.term
}
