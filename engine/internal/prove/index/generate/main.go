// Command generate writes the index of shortest terms.
package main

import (
	"log"
	"os"

	"github.com/tkt-lang/tkt/engine/internal/prove/index"
)

func main() {
	if err := os.WriteFile(os.Args[1], []byte(index.Enumerate(index.MaxSize)), 0o644); err != nil {
		log.Fatal(err)
	}
}
