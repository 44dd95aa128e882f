// Package certificate is the JSON form of evidence that a formula is unprovable. docs/certificates.md has the format.
// It need not be trusted: it only hands what a certificate says to package refutation.
package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/closedset"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/failedgoals"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/kripke"
)

// Version is the format that is written.
const Version = 1

// These bound a certificate, and with it the memory that reading one takes.
const (
	MaxBytes  = 64 << 20
	maxParts  = 4_000_000
	maxArrows = 20 * formula.MaxArrows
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
	KripkeModel = "kripke-model"
)

// Certificate is the JSON form. Which fields it has depends on its kind.
type Certificate struct {
	Version    int                `json:"version"`
	Kind       string             `json:"kind"`
	Table      [][]int            `json:"table,omitempty"`
	Designated []int              `json:"designated,omitempty"`
	Assignment model.Assignment   `json:"assignment,omitempty"`
	Types      []string           `json:"types,omitempty"`
	Goals      []closedset.Goal   `json:"goals,omitempty"`
	Models     []closedset.Model  `json:"models,omitempty"`
	Atom       string             `json:"atom,omitempty"`
	Failed     []failedgoals.Goal `json:"failed,omitempty"`
	Exact      int                `json:"exact,omitempty"`
	Tables     Tables             `json:"tables,omitzero"`
	Worlds     []kripke.World     `json:"worlds,omitempty"`
	Logic      string             `json:"logic,omitempty"`
	Proofs     []string           `json:"proofs,omitempty"`
	Refutation *Certificate       `json:"refutation,omitempty"`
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
