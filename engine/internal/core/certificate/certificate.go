// Package certificate reads and checks evidence that a formula is unprovable.
// It imports no search, and trusts nothing that a certificate says. docs/certificates.md has the format.
package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Version is the format that is written.
const Version = 1

// MaxBytes bounds a certificate, and with it the memory that reading one takes.
const MaxBytes = 64 << 20

// The kinds of certificate.
const (
	Valuation = "valuation"
	Matrix    = "matrix"
	ClosedSet = "closed-set"
	Shadows   = "shadows"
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

// Check returns nil only if c shows that f is unprovable. It refuses the kind Shadows, which holds no evidence.
func (c *Certificate) Check(m *budget.Meter, f *formula.Formula) error {
	switch c.Kind {
	case Valuation:
		return checkMatrix(m, [][]int{{1, 1}, {0, 1}}, []int{1}, c.Assignment, f)
	case Matrix:
		return checkMatrix(m, c.Table, c.Designated, c.Assignment, f)
	case ClosedSet:
		return c.checkClosedSet(m, f)
	default:
		return fmt.Errorf("a certificate of kind %.40q cannot be checked", c.Kind)
	}
}
