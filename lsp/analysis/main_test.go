package analysis_test

import (
	"flag"
	"testing"
)

// TestMain seeds the property tests. -rapid.seed=0 picks a seed at random.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.nofailfile", "true")
	m.Run()
}
