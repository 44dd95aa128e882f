package affine_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/affine"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItFindsWhatTheNaiveRuleDoes(t *testing.T) { trial.Prover(t, logic.BCK(), affine.Prove) }
