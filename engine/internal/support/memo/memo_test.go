package memo_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/support/memo"
)

func TestATableAgreesWithAMapOfLists(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	var table memo.Table[int]
	places := map[string]*int{}
	for range 200_000 {
		var list []uint64
		var f memo.Fingerprint
		for range r.IntN(9) {
			list = append(list, r.Uint64N(5))
			f = f.With(list[len(list)-1])
		}
		place, isNew := table.Get(f)
		earlier := places[fmt.Sprint(list)]
		if isNew != (earlier == nil) || isNew && *place != 0 || !isNew && place != earlier {
			t.Fatalf("%v is new: %v, and has the value %d", list, isNew, *place)
		}
		*place++
		places[fmt.Sprint(list)] = place
	}
}
