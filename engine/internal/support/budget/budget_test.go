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

func TestTryGivesUpAloneUnlessTheWholeBudgetEnds(t *testing.T) {
	for tried, want := range map[int64]error{100: nil, 10_000: budget.ErrSteps} {
		err := budget.Run(t.Context(), budget.Limits{Steps: 1000}, func(m *budget.Meter) {
			m.Try(tried, func() {
				for {
					m.Step(1)
				}
			})
			m.Step(500)
		})
		if !errors.Is(err, want) {
			t.Errorf("trying %d steps: got %v", tried, err)
		}
	}
}

func TestOnlyTheAwaitedTaskGetsTurns(t *testing.T) {
	m, order := budget.Unlimited(), ""
	endless := func(name string) budget.Task {
		return budget.Task{Turn: 1, Run: func() bool {
			for {
				order += name
				m.Step(1)
			}
		}}
	}
	m.Race(endless("a"), endless("b"), budget.Task{Turn: 1, Run: func() bool {
		m.Await(1, 3)
		return true
	}})
	if order != "abbbb" {
		t.Errorf("got %s", order)
	}
}
