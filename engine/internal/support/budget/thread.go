//go:build !js

package budget

// thread needs no sharing where the runtime preempts.
type thread struct{}

func (thread) share() {}
