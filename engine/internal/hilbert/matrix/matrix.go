// Package matrix is the searches' own form of a small logical matrix, and looks for assignments that refute a formula in one.
package matrix

import (
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// MaxSize is what a set of Values can hold.
const MaxSize = 8

// Values is a set of values, as bits.
type Values uint8

// Matrix interprets the arrow on the values below Size.
type Matrix struct {
	Size       int
	Imp        [MaxSize][MaxSize]uint8
	Designated Values

	once sync.Once
	sets *liftedArrow
}

// Classical is the two-valued truth table.
var Classical = Parse("1 11 01")

// Parse is the inverse of [Matrix.String].
func Parse(line string) *Matrix {
	fields := strings.Fields(line)
	x := &Matrix{Size: len(fields) - 1}
	for _, digit := range fields[0] {
		x.Designated |= 1 << (digit - '0')
	}
	for a, row := range fields[1:] {
		for b := range row {
			x.Imp[a][b] = row[b] - '0'
		}
	}
	return x
}

// String writes the designated values and then the rows, as in the generated list.
func (x *Matrix) String() string {
	var out []byte
	for v := range byte(x.Size) {
		if x.Designates(v) {
			out = append(out, '0'+v)
		}
	}
	for _, row := range x.Imp[:x.Size] {
		out = append(out, ' ')
		for _, v := range row[:x.Size] {
			out = append(out, '0'+v)
		}
	}
	return string(out)
}

// Designates reports whether v counts as true.
func (x *Matrix) Designates(v uint8) bool { return x.Designated>>v&1 != 0 }

// Evaluate completes values, in which the table's atoms are set, and returns the root's.
func (x *Matrix) Evaluate(table *formula.Table, values []uint8) uint8 {
	for id := range table.Types {
		if t := &table.Types[id]; t.From != formula.None {
			values[id] = x.Imp[values[t.From]][values[t.To]]
		}
	}
	return values[table.Root]
}

// Model is a matrix with an assignment under which a formula is not designated.
type Model struct {
	Matrix *Matrix
	Values []uint8 // by the formula.ID of each subformula
}

// Rows is the table of the arrow, by antecedent and consequent.
func (x *Matrix) Rows() [][]int {
	rows := make([][]int, x.Size)
	for a := range rows {
		for _, v := range x.Imp[a][:x.Size] {
			rows[a] = append(rows[a], int(v))
		}
	}
	return rows
}

// DesignatedValues lists them in order.
func (x *Matrix) DesignatedValues() (all []int) {
	for v := range x.Size {
		if x.Designates(uint8(v)) {
			all = append(all, v)
		}
	}
	return all
}

// Assignment gives the value of each atom of the table by its name.
func (model *Model) Assignment(table *formula.Table) map[string]int {
	values := map[string]int{}
	for _, id := range table.Atoms {
		values[table.Formula(id).Name()] = int(model.Values[id])
	}
	return values
}
