// Command formulas prints formulas for the benchmark, one a line.
//
//	formulas all ARROWS               every formula of that size
//	formulas theorems SEED LOGIC         random theorems, laid out as testdata/theorems.tsv
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: formulas all ARROWS | theorems SEED LOGIC")
	}
	n, err := strconv.Atoi(os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	out := bufio.NewWriter(os.Stdout)
	if os.Args[1] == "all" {
		for f := range sample.All(n, n+1) {
			_, _ = fmt.Fprintln(out, f)
		}
	} else {
		theorems(out, uint64(n), logic.All[slices.IndexFunc(logic.All, func(l *logic.Logic) bool { return l.Name == os.Args[3] })])
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}

func theorems(out *bufio.Writer, seed uint64, l *logic.Logic) {
	r := sample.Rand(seed)
	_, _ = out.WriteString("group\tformula\tproof\n")
	for least := 10; least <= 40; least *= 2 {
		for _, suffix := range []string{"", "-merged"} {
			for _, p := range sample.Theorems(r, l, 100, least, 2*least) {
				f := p.Formula()
				if suffix != "" {
					f = sample.Merge(r, f, 2+r.IntN(3))
				}
				_, _ = fmt.Fprintf(out, "%d-%d%s\t%s\t%s\n", least, 2*least, suffix, f, p.Term())
			}
		}
	}
}
