// Package certificate reads and checks evidence that a formula is unprovable.
// It imports no search, and trusts nothing that a certificate says. docs/certificates.md has the format.
package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Version is the format that is written.
const Version = 1

// These bound a certificate, and with it the memory that reading one takes.
const (
	MaxBytes = 64 << 20
	maxParts = 4_000_000
)

// The kinds of certificate.
const (
	Valuation   = "valuation"
	Matrix      = "matrix"
	ClosedSet   = "closed-set"
	Shadows     = "shadows"
	Balance     = "balance"
	FailedGoals = "failed-goals"
	Exhaustion  = "exhaustion"
	UseSets     = "use-sets"
	Saturation  = "saturation"
	Inclusion   = "inclusion"
)

// Certificate is the JSON form. Which fields it has depends on its kind.
type Certificate struct {
	Version    int            `json:"version"`
	Kind       string         `json:"kind"`
	Table      [][]int        `json:"table,omitempty"`
	Designated []int          `json:"designated,omitempty"`
	Assignment map[string]int `json:"assignment,omitempty"`
	Types      []string       `json:"types,omitempty"`
	Goals      []Goal         `json:"goals,omitempty"`
	Models     []Model        `json:"models,omitempty"`
	Atom       string         `json:"atom,omitempty"`
	Failed     []FailedGoal   `json:"failed,omitempty"`
	Exact      int            `json:"exact,omitempty"`
	Tables     []UseTable     `json:"tables,omitempty"`
	Logic      string         `json:"logic,omitempty"`
	Proofs     []string       `json:"proofs,omitempty"`
	Refutation *Certificate   `json:"refutation,omitempty"`
}

// Goal is a member of a closed set. Its numbers index Types.
type Goal struct {
	Word []Item `json:"word"`
	Atom int    `json:"atom"`
}

// Item has just one of its fields.
type Item struct {
	Owed *int  `json:"owed,omitempty"`
	Star []int `json:"star,omitzero"`
}

// Read decodes a certificate of a known version.
func Read(data []byte) (*Certificate, error) {
	if len(data) > MaxBytes {
		return nil, errors.New("the certificate is past the limit of 64 MiB")
	}
	if bytes.Count(data, []byte("{"))+bytes.Count(data, []byte("[")) > maxParts {
		return nil, errors.New("the certificate is past the limit of 4,000,000 objects and arrays")
	}
	data = bytes.TrimSpace(data)
	if len(data) == 0 || string(data) == "null" {
		return nil, errors.New("there is no certificate; `tkt prove --json --certificate` prints one")
	}
	var head struct {
		Version int `json:"version"`
	}
	c := new(Certificate)
	err := json.Unmarshal(data, &head)
	if err == nil && head.Version != Version {
		return nil, fmt.Errorf("the certificate has version %d, and this release reads version %d", head.Version, Version)
	}
	if err == nil {
		err = json.Unmarshal(data, c)
	}
	if wrong := (*json.UnmarshalTypeError)(nil); errors.As(err, &wrong) {
		return nil, fmt.Errorf("the certificate is malformed: an unexpected %s at byte %d", wrong.Value, wrong.Offset)
	}
	if err != nil {
		return nil, fmt.Errorf("the certificate is malformed: %w", err)
	}
	return c, nil
}

// strongest gives, for each kind of evidence that does not check the axioms itself, the strongest logic in which it can refute.
var strongest = map[string]*logic.Logic{
	ClosedSet: logic.Intuitionistic(), Shadows: logic.T(), Balance: logic.BCI(), FailedGoals: logic.R(), Exhaustion: logic.BCK(), UseSets: logic.T(),
}

// Applies returns nil only if evidence of c's kind can refute a formula in the logic.
func (c *Certificate) Applies(l *logic.Logic) error {
	bound, isBounded := strongest[c.Kind]
	if isBounded && !bound.Includes(l) {
		return fmt.Errorf("a certificate of kind %q says nothing about %s", c.Kind, l.Title())
	}
	return nil
}

// Check returns nil only if c shows that f is unprovable in the logic. It refuses the kinds Shadows, which holds no evidence,
// and Inclusion, which Unwrap takes off.
func (c *Certificate) Check(m *budget.Meter, l *logic.Logic, f *formula.Formula) error {
	if err := c.Applies(l); err != nil {
		return err
	}
	switch c.Kind {
	case Valuation:
		return checkMatrix(m, l, Model{[][]int{{1, 1}, {0, 1}}, []int{1}, c.Assignment}, f)
	case Matrix:
		return checkMatrix(m, l, Model{c.Table, c.Designated, c.Assignment}, f)
	case ClosedSet:
		return c.checkClosedSet(m, l, f)
	case Balance:
		return checkBalance(c.Atom, f)
	case FailedGoals:
		return c.checkFailedGoals(m, l, f)
	case UseSets:
		return c.checkUseSets(m, f)
	case Exhaustion:
		return exhaust(m, l.Discipline(), f)
	case Saturation:
		return c.checkSaturation(m, l, f)
	default:
		return fmt.Errorf("a certificate of kind %.40q cannot be checked", c.Kind)
	}
}

// readTypes numbers the certificate's types in the table.
func (c *Certificate) readTypes(m *budget.Meter, table *formula.Table) ([]formula.ID, error) {
	const bytesPerArrow = 200 // of the formula, and of its place in the table
	types, arrows := make([]formula.ID, len(c.Types)), 0
	for i, text := range c.Types {
		t, err := formula.Parse(text)
		if err != nil {
			return nil, fmt.Errorf("type %d is malformed: %w", i, err)
		}
		arrows += 1 + t.Arrows()
		if arrows > maxArrows {
			return nil, fmt.Errorf("the types are past the limit of %d arrows in all", maxArrows)
		}
		m.Hold(bytesPerArrow * t.Arrows())
		m.Step(1 + t.Arrows())
		types[i] = table.Add(t)
	}
	return types, nil
}
