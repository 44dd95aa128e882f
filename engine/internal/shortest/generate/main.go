// Command generate writes the index of shortest terms.
package main

import (
	"log"
	"os"

	"github.com/tkt-lang/tkt/engine/internal/shortest"
)

func main() {
	if err := os.WriteFile(os.Args[1], []byte(shortest.Enumerate(shortest.MaxSize)), 0o644); err != nil {
		log.Fatal(err)
	}
}
