// Package algebra is the searches' own form of a matrix for the full language, and lists small ones for each logic.
package algebra

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Matrix interprets connectives on the values below Size.
type Matrix struct {
	Size       int
	Designated uint64 // as bits
	// cells has each table row by row, as if its connective had two operands. It is nil for one without a meaning.
	cells [formula.Fusion + 1][]uint8
}

// Classical is the truth table.
var Classical = Parse("1 ->1101 &0001 |0111 ~10 ⊥0")

// Define gives a connective its table. An operand that it lacks counts as 0.
func (x *Matrix) Define(c formula.Connective, value func(a, b int) int) {
	x.cells[c] = make([]uint8, x.Size*x.Size)
	for cell := range x.cells[c] {
		a, b := cell/x.Size, cell%x.Size
		x.cells[c][cell] = uint8(value(a*min(1, c.Arity()), b*(c.Arity()/2)))
	}
}

// Designates reports whether v counts as true.
func (x *Matrix) Designates(v uint8) bool { return x.Designated>>v&1 != 0 }

// Apply is the value of a connective for those of its operands.
func (x *Matrix) Apply(c formula.Connective, a, b uint8) uint8 {
	return x.cells[c][int(a)*x.Size+int(b)]
}

// Interprets reports whether the matrix has a table for each connective of f.
func (x *Matrix) Interprets(f *formula.Formula) bool {
	for c := formula.Implication; c <= formula.Fusion; c++ {
		if f.Uses()&c.Set() != 0 && x.cells[c] == nil {
			return false
		}
	}
	return true
}

// Evaluate completes values, in which the table's atoms are set, and returns the root's.
func (x *Matrix) Evaluate(table *formula.Table, values []uint8) uint8 {
	for id := range table.Types {
		t := &table.Types[id]
		if c := t.Formula.Connective(); c != formula.NoConnective {
			values[id] = x.Apply(c, values[max(0, t.Left)], values[max(0, t.Right)])
		}
	}
	return values[table.Root]
}

// Tables is the matrix as its checker takes it.
func (x *Matrix) Tables() (tables model.Tables, designated []int) {
	tables = model.Tables{}
	for c := formula.Implication; c <= formula.Fusion; c++ {
		if x.cells[c] == nil {
			continue
		}
		tables[c] = make([][]int, x.span(c, 1))
		for a := range tables[c] {
			for b := range x.span(c, 2) {
				tables[c][a] = append(tables[c][a], int(x.Apply(c, uint8(a), uint8(b))))
			}
		}
	}
	for v := range x.Size {
		if x.Designates(uint8(v)) {
			designated = append(designated, v)
		}
	}
	return tables, designated
}

// span counts the values of the first or second operand.
func (x *Matrix) span(c formula.Connective, operand int) int {
	if operand > c.Arity() {
		return 1
	}
	return x.Size
}

const digits = "0123456789abcdefghijklmnopqrstuvwxyz"

// String writes the designated values, and then each sign with the cells of its table. It is for up to 36 values.
func (x *Matrix) String() string {
	var out []byte
	write := func(values []int) {
		for _, v := range values {
			out = append(out, digits[v])
		}
	}
	tables, designated := x.Tables()
	write(designated)
	for c := formula.Implication; c <= formula.Fusion; c++ {
		if tables[c] != nil {
			out = append(out, " "+c.Sign()...)
			write(slices.Concat(tables[c]...))
		}
	}
	return string(out)
}

// Parse is the inverse of [Matrix.String].
func Parse(line string) *Matrix {
	fields := strings.Fields(line)
	x := &Matrix{Size: int(math.Sqrt(float64(len(fields[1]) - len(formula.Implication.Sign()))))}
	for _, digit := range fields[0] {
		x.Designated |= 1 << strings.IndexRune(digits, digit)
	}
	for _, field := range fields[1:] {
		sign := strings.TrimRight(field, digits)
		c := formula.ConnectiveOf(sign)
		x.Define(c, func(a, b int) int { return strings.IndexByte(digits, field[len(sign)+a*x.span(c, 2)+b]) })
	}
	return x
}

// Model is a matrix with an assignment under which a formula is not designated.
type Model struct {
	Matrix *Matrix
	Values []uint8 // by the formula.ID of each subformula
}

// Falsify looks for an assignment that leaves the table's root undesignated. If there are more than so many, it tries a fixed sample.
func (x *Matrix) Falsify(m *budget.Meter, table *formula.Table, tries int) *Model {
	if !x.Interprets(table.Formula(table.Root)) {
		return nil
	}
	assignments := math.Pow(float64(x.Size), float64(len(table.Atoms)))
	isSample := assignments > float64(tries)
	random := rand.NewPCG(1, 1)
	values := make([]uint8, len(table.Types))
	for n := range int(min(assignments, float64(tries))) {
		m.Step(1 + len(values)/8)
		for _, atom := range table.Atoms {
			if isSample {
				n = int(random.Uint64() % uint64(x.Size))
			}
			values[atom] = uint8(n % x.Size)
			n /= x.Size
		}
		if !x.Designates(x.Evaluate(table, values)) {
			return &Model{x, values}
		}
	}
	return nil
}
