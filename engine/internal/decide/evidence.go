package decide

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
)

// Certificate is the evidence of a refutation, for its formula or one that differs only in the names of its atoms.
func (o Outcome) Certificate(f *formula.Formula) *certificate.Certificate {
	return o.certificate(arrow.NewTable(f))
}

func (o Outcome) certificate(table *arrow.Table) *certificate.Certificate {
	if o.Evidence != nil {
		return o.Evidence.Certificate(table)
	}
	c := &certificate.Certificate{Version: certificate.Version, Kind: certificate.Valuation, Assignment: o.Model.Assignment(table.Subformulas())}
	if x := o.Model.Matrix; x != matrix.Classical {
		c.Kind, c.Table, c.Designated = certificate.Matrix, x.Rows(), x.DesignatedValues()
	}
	return c
}

// kindAlone is evidence that holds nothing but how to find it again.
type kindAlone string

func (kind kindAlone) Certificate(*arrow.Table) *certificate.Certificate {
	return &certificate.Certificate{Version: certificate.Version, Kind: string(kind)}
}

// Closure is formulas among whose instances all theorems are.
type Closure []*formula.Formula

// Certificate lists them.
func (theorems Closure) Certificate(*arrow.Table) *certificate.Certificate {
	c := &certificate.Certificate{Version: certificate.Version, Kind: certificate.Saturation}
	for _, theorem := range theorems {
		c.Types = append(c.Types, theorem.String())
	}
	return c
}

// Inclusion is a refutation in a built-in logic that has every axiom.
type Inclusion struct {
	Logic      *logic.Logic
	Refutation Outcome
	proofs     []string // of the added axioms, as D-proofs
}

// Certificate holds that of the refutation.
func (in *Inclusion) Certificate(table *arrow.Table) *certificate.Certificate {
	return &certificate.Certificate{
		Version: certificate.Version, Kind: certificate.Inclusion, Logic: in.Logic.Name(), Proofs: in.proofs, Refutation: in.Refutation.certificate(table),
	}
}
