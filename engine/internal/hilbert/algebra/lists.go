package algebra

import (
	"embed"
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

//go:generate go run ../../testkit/algebras lists

//go:embed lists
var files embed.FS

var lists sync.Map // from the name of a logic to its []*Matrix

// Of lists the matrices of a full logic's base, the smallest first, or if that is none, those of TW. Each list is read when it is first needed.
func Of(l *logic.Logic) []*Matrix {
	name := l.Base().Fragment().Name()
	if l.Base() == logic.None() {
		name = logic.TW().Name()
	}
	if list, isRead := lists.Load(name); isRead {
		return list.([]*Matrix)
	}
	list := []*Matrix{Classical}
	text, _ := files.ReadFile("lists/" + name + ".txt") // the logics that are decided have no list
	for line := range strings.Lines(string(text)) {
		if !strings.HasPrefix(line, "#") {
			list = append(list, Parse(line))
		}
	}
	kept, _ := lists.LoadOrStore(name, list)
	return kept.([]*Matrix)
}
