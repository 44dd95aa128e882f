package engine

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Countermodel is a matrix in which every theorem is designated, and an assignment under which a formula is not.
// With two values it is the truth table, and 1 is true.
type Countermodel struct {
	Table      [][]int // Table[a][b] is the value of a → b
	Designated []int
	Atoms      []string // in order of appearance
	Assignment map[string]int
	Value      int // of the formula
}

// Countermodel returns the model that refuted the formula, or nil if something else settled it.
func (r *Result) Countermodel() *Countermodel {
	model := r.outcome.Model
	if model == nil {
		return nil
	}
	table, x := formula.NewTable(r.Formula.inner()), model.Matrix
	c := &Countermodel{Table: make([][]int, x.Size), Assignment: map[string]int{}, Value: int(model.Values[table.Root])}
	for a := range x.Size {
		for _, v := range x.Imp[a][:x.Size] {
			c.Table[a] = append(c.Table[a], int(v))
		}
		if x.Designates(uint8(a)) {
			c.Designated = append(c.Designated, a)
		}
	}
	for _, id := range table.Atoms {
		name := table.Formula(id).Name()
		c.Atoms, c.Assignment[name] = append(c.Atoms, name), int(model.Values[id])
	}
	return c
}

// Certificate returns the evidence for an unprovable formula as JSON that [Verify] reads, and otherwise nil.
func (r *Result) Certificate() json.RawMessage {
	if r.Verdict != Unprovable {
		return nil
	}
	c := &certificate.Certificate{Version: certificate.Version}
	switch model := r.Countermodel(); {
	case model != nil && r.outcome.Model.Matrix == matrix.Classical:
		c.Kind, c.Assignment = certificate.Valuation, model.Assignment
	case model != nil:
		c.Kind, c.Assignment, c.Table, c.Designated = certificate.Matrix, model.Assignment, model.Table, model.Designated
	default:
		c = r.outcome.Evidence.Certificate(formula.NewTable(r.Formula.inner()))
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(c) // numbers and strings always encode
	return bytes.TrimSpace(out.Bytes())
}

// Verify returns a nil error only if the certificate shows that f is unprovable in the options' logic. It shares no code with
// the searches, except that a refutation by shadows has no short evidence: that is run again, and reran is true.
func Verify(ctx context.Context, f *Formula, evidence []byte, options Options) (reran bool, err error) {
	if f.Arrows() > MaxArrows {
		return false, decide.ErrTooManyArrows
	}
	c, err := certificate.Read(evidence)
	if err != nil {
		return false, err
	}
	l := options.Logic.inner()
	if err := c.Applies(l); err != nil {
		return false, err
	}
	var stopped error
	reran = c.Kind == certificate.Shadows
	if !reran {
		stopped = budget.Run(ctx, options.limits(), func(m *budget.Meter) { err = c.Check(m, l, f.inner()) })
	} else if o := decide.Shadows(ctx, f.inner(), options.limits()); o.Proof != nil {
		err = errors.New("the formula is provable in T→, by " + o.Proof.Term().String())
	} else if !o.Refuted {
		stopped = cmp.Or(o.Err, errors.New("the search gave no verdict"))
	}
	if errors.Is(stopped, context.DeadlineExceeded) {
		return reran, errors.New("the time ran out before the check was done")
	}
	if stopped != nil {
		return reran, fmt.Errorf("the check was not finished: %w", stopped)
	}
	return reran, err
}
