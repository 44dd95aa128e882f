package budget_test

import (
	"errors"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestALimitUnwindsTheSearch(t *testing.T) {
	for want, limits := range map[error]budget.Limits{budget.ErrSteps: {Steps: 10_000}, budget.ErrMemory: {Memory: 1 << 20}} {
		err := budget.Run(t.Context(), limits, func(m *budget.Meter) {
			for range 1_000_000 {
				m.Step(1)
				m.Hold(100)
			}
		})
		if !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestTasksTakeTurnsBySteps(t *testing.T) {
	m, order := budget.Unlimited(), ""
	task := func(name string, steps int, settles bool) func() bool {
		return func() bool {
			for range steps {
				order += name
				m.Step(1)
			}
			return settles
		}
	}
	settled := m.Race(budget.Task{Run: task("a", 100, true), Turn: 2}, budget.Task{Run: task("b", 1, false), Turn: 3}, budget.Task{Run: task("c", 2, true), Turn: 1, After: 1})
	if !settled || order != "aabaacaacaa" {
		t.Errorf("got %v, %s", settled, order)
	}
}
