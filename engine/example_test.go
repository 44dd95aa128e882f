package engine_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/tkt-lang/tkt/engine"
)

func Example() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	for _, text := range []string{"(p -> q -> q -> r) -> p -> q -> r", "p -> q"} {
		f, err := engine.ParseFormula(text)
		if err != nil {
			log.Panic(err)
		}
		if r := engine.Decide(ctx, f, engine.Options{}); r.Verdict == engine.Provable {
			fmt.Println(r.Verdict, "by", r.Proof)
		} else {
			fmt.Println(r.Verdict, "-", r.Reason)
		}
	}
	// Output:
	// provable by B W
	// unprovable - It is not even a classical tautology: it is false when `p` is true and `q` is false.
}
