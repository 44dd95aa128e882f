package main

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// The invariants of docs/architecture.md: what each package may import of the project and the protocol.
func TestImportsRunOneWay(t *testing.T) {
	rules := [][2]string{
		{`^engine/internal/core/`, `^engine/internal/(core|support)/`},
		{`^engine/internal/support/`, `^engine/internal/(core/formula|support/)`},
		{`^engine/internal/lambda$`, `^engine/internal/(core|support)/`},
		// Of one another's searches, these three may use only the intuitionistic filter.
		{`^engine/internal/prove/`, `^engine/internal/(core|support|lambda|prove|refute/intuit)`},
		{`^engine/internal/refute/`, `^engine/internal/(core|support|lambda|refute)`},
		{`^engine/internal/padovani/`, `^engine/internal/(core|support|lambda|padovani|refute/intuit)`},
		{`^engine/internal/testkit/`, `^engine/internal/`},
		{`^engine`, `^engine/internal/(core|support|lambda|prove|refute|padovani|decide|explain)`},
		{`^grammar`, `^$`},
		{`^lsp/analysis$`, `^(grammar|engine|internal/plaintext)$`},
		{`^lsp$`, `^(grammar|engine|lsp/analysis|internal/(process|plaintext)|go\.lsp\.dev.*)$`},
		{``, `^(cmd|internal|grammar|engine|lsp)`},
	}
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "../../...").Output()
	if err != nil {
		t.Fatal(err)
	}
	const module = "github.com/tkt-lang/tkt/"
	for line := range strings.Lines(string(out)) {
		fields := strings.Fields(line)
		from, rule := strings.TrimPrefix(fields[0], module), 0
		for !regexp.MustCompile(rules[rule][0]).MatchString(from) {
			rule++
		}
		for _, path := range fields[1:] {
			if to, ours := strings.CutPrefix(path, module); (ours || strings.HasPrefix(to, "go.lsp.dev")) && !regexp.MustCompile(rules[rule][1]).MatchString(to) {
				t.Errorf("%s imports %s", from, to)
			}
		}
	}
}

func TestTheExtensionHasTheSameVersion(t *testing.T) {
	if manifest, _ := os.ReadFile("../../editors/vscode/package.json"); !strings.Contains(string(manifest), `"version": "`+version+`"`) {
		t.Errorf("package.json does not have version %s", version)
	}
}
