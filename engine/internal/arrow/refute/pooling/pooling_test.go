package pooling_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/pooling"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItRefutesOnlyNonTheorems(t *testing.T) { trial.Refuter(t, logic.T(), pooling.Refute) }
