package index

import (
	"syscall/js"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// The tables are half of the download, so in a browser the program starts without them, and the page supplies them
// to a later run. They are then in this global object, by the names of the logics.
const suppliedTables = "tktTables"

// improvisedSize takes a few milliseconds to generate.
const improvisedSize = 2

func loaded(l *logic.Logic, maxSize, smallArrows int) *Index {
	tables := js.Global().Get(suppliedTables)
	if !tables.Truthy() {
		x := newIndex(l, improvisedSize, smallArrows, "")
		x.trie = trie(x.Generate())
		return x
	}
	table := make([]byte, tables.Get(l.Name()).Length())
	js.CopyBytesToGo(table, tables.Get(l.Name()))
	return newIndex(l, maxSize, smallArrows, trie(table))
}
