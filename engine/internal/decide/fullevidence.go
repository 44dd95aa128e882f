package decide

import (
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/full/clausal"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/algebra"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// FullModel is a countermodel with a table for each connective.
type FullModel algebra.Model

// IsValuation reports whether the matrix is the truth table.
func (found *FullModel) IsValuation() bool { return found.Matrix == algebra.Classical }

// Certificate is a valuation or a matrix.
func (found *FullModel) Certificate(table *arrow.Table) *certificate.Certificate {
	assignment := model.Assignment{}
	for _, atom := range table.Atoms {
		assignment[table.Formula(atom).Name()] = int(found.Values[atom])
	}
	if found.IsValuation() {
		return &certificate.Certificate{Version: certificate.Version, Kind: certificate.Valuation, Assignment: assignment}
	}
	return certificate.OfMatrix(found.Matrix.Definition(), assignment)
}

// KripkeModel refutes in full intuitionistic logic.
type KripkeModel clausal.Model

// Certificate lists the worlds.
func (worlds KripkeModel) Certificate(table *arrow.Table) *certificate.Certificate {
	return &certificate.Certificate{Version: certificate.Version, Kind: certificate.KripkeModel, Worlds: clausal.Model(worlds).Worlds(table.Subformulas())}
}

func (r *fullRace) check(proposal Outcome) {
	arrowRace := race{logic: r.logic, meter: r.meter, table: arrow.NewTable(r.goal())}
	arrowRace.check(proposal)
	r.Outcome = arrowRace.Outcome
}

type fullListing struct {
	matrix *algebra.Matrix
	logic  *logic.Logic
}

// checkedFullListings maps each fullListing that has been used to its *model.Matrix, so that it is checked once.
var checkedFullListings sync.Map

// checkedFull takes no steps for a listed matrix, or the first formula to use it would get less of its budget than the rest.
func checkedFull(m *budget.Meter, l *logic.Logic, x *algebra.Matrix) (*model.Matrix, error) {
	key := fullListing{x, l.Base()}
	if checked, ok := checkedFullListings.Load(key); ok {
		return checked.(*model.Matrix).For(m, l)
	}
	if !l.IsFull() || !slices.Contains(algebra.Of(l), x) {
		return x.Definition().Check(m, l)
	}
	checked, err := x.Definition().Check(budget.Unlimited(), l.Base())
	if err != nil {
		return nil, err
	}
	checkedFullListings.Store(key, checked)
	return checked.For(m, l)
}

// refuteBy has a countermodel checked, and reports whether it passed. It passes over nil.
func (r *fullRace) refuteBy(found *algebra.Model) bool {
	if found == nil {
		return false
	}
	x, err := checkedFull(r.meter, r.logic, found.Matrix)
	if err == nil {
		valueOf := func(_ string, place int) int { return int(found.Values[r.table.Atoms[place]]) }
		r.Refutation, err = refutation.ByCountermodel(x, r.goal(), valueOf)
	}
	if err != nil {
		r.Err = refused(err)
		return false
	}
	r.Outcome = Outcome{Method: ByMatrix, Refutation: r.Refutation, Evidence: (*FullModel)(found)}
	if found.Matrix == algebra.Classical {
		r.Method = ByTruthTable
	}
	return true
}
