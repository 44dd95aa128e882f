package budget

import (
	"context"
	"math"
)

// Unlimited returns a meter that never stops a search, for generators and tests.
func Unlimited() *Meter {
	return &Meter{ctx: context.Background(), turnEnd: math.MaxInt64, nextPoll: math.MaxInt64}
}
