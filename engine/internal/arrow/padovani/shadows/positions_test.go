package shadows

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestPositionsAgreeWithLists(t *testing.T) {
	r, all := sample.Rand(1), make([]int, 200)
	for i := range all {
		all[i] = i
	}
	draw := func() (p positions, list []int) {
		for range 1 + r.IntN(5) {
			at := []int{0, 1, 62, 63, 64, 65, 127, 128, 199}[r.IntN(9)]
			p, list = p.with(single(at)), append(list, at)
		}
		return p, slices.Compact(slices.Sorted(slices.Values(list)))
	}
	for range 2000 {
		p, ps := draw()
		q, qs := draw()
		rest := slices.DeleteFunc(slices.Clone(ps), func(at int) bool { return slices.Contains(qs, at) })
		subsets := 1
		for s := (positions{}); s != p; s = s.nextWithin(p) {
			subsets++
		}
		for name, ok := range map[string]bool{
			"pick":     slices.Equal(pick(nil, all, p), ps),
			"ends":     p.first() == ps[0] && p.last() == ps[len(ps)-1] && p.count() == len(ps),
			"without":  slices.Equal(pick(nil, all, p.without(q)), rest),
			"includes": q.includes(p) == (len(rest) == 0),
			"equal":    (p == q) == slices.Equal(ps, qs) && (p == q) == (p.compare(q) == 0),
			"order":    p.compare(p.with(q)) <= 0,
			"before":   slices.Equal(pick(nil, all, before(p.last())), all[:p.last()]),
			"subsets":  subsets == 1<<len(ps),
		} {
			if !ok {
				t.Fatalf("%s is wrong for %v and %v", name, ps, qs)
			}
		}
	}
}
