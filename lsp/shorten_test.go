package lsp_test

import (
	"regexp"
	"strings"
	"testing"

	lc "github.com/tkt-lang/tkt/internal/lspclient"
)

func TestAShorteningIsStoppedAndKeepsItsBest(t *testing.T) {
	const claim = "theorem : (p -> q) -> p -> r -> q"
	for name, stop := range map[string]func(e *editor, token string){
		"by its progress": func(e *editor, token string) { e.Notify("window/workDoneProgress/cancel", lc.Object{"token": token}) },
		"by the action": func(e *editor, _ string) {
			e.call("workspace/executeCommand", e.action(0, "Stop shortening"), new(any))
		},
	} {
		e := start(t, `{"workspace":{"applyEdit":true},"window":{"workDoneProgress":true}}`, 60)
		e.open("logic BCK\n" + claim + " = I (I (B I (B (B (I K)) (I (I I)))))\n").settle()
		e.call("workspace/executeCommand", e.action(strings.Index(e.text, claim), "Search for a shorter proof"), new(any))
		var report struct{ Token string }
		e.decode(e.Wait(func(m lc.Message) bool {
			return m.Method == "$/progress" && strings.Contains(string(m.Params), "constants, from 11") && strings.Contains(string(m.Params), `"report"`)
		}).Params, &report)
		e.replace(0, 0, "# typed meanwhile\n")
		stop(e, report.Token)
		var params struct{ Edit workspaceEdit }
		e.decode(e.Wait(func(m lc.Message) bool { return m.Method == "workspace/applyEdit" }).Params, &params)
		e.apply(params.Edit)
		if !regexp.MustCompile(`^# typed meanwhile\nlogic BCK\n.* = [^(]*\n$`).MatchString(e.text) || len(e.settle()) > 0 {
			t.Errorf("stopped %s: %q", name, e.text)
		}
	}
}
