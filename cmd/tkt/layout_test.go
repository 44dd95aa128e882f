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
		{`^engine/internal/kernel$`, `^engine/internal/(formula|unify)$`},
		{`^engine/internal/(formula|unify)$`, `^engine/internal/formula$`},
		{`^engine/internal/certificate$`, `^engine/internal/(formula|kernel|budget)$`},
		{`^engine`, `^engine`},
		{`^grammar`, `^$`},
		{`^lsp/analysis$`, `^(grammar|engine)$`},
		{`^lsp$`, `^(grammar|engine|lsp/analysis|internal/process|go\.lsp\.dev.*)$`},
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
