// Command generate writes the index of each logic into a folder.
//
//	generate FOLDER [LOGIC…]
package main

import (
	"log"
	"os"
	"path/filepath"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/index"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

func main() {
	folder, names := os.Args[1], os.Args[2:]
	for _, l := range logic.All() {
		if len(names) > 0 && !slices.Contains(names, l.Name()) {
			continue
		}
		if err := os.WriteFile(filepath.Join(folder, l.Name()+".bin"), index.Of(l).Generate(), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
