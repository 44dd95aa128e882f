//go:build unix

package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	lc "github.com/tkt-lang/tkt/internal/lspclient"
)

func spawn(t *testing.T, name string, args ...string) (*exec.Cmd, io.WriteCloser, io.Reader) {
	command := exec.CommandContext(t.Context(), name, args...)
	in, _ := command.StdinPipe()
	out, _ := command.StdoutPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	return command, in, out
}

func TestProveAnswersAsItGoes(t *testing.T) {
	_, in, out := spawn(t, "tkt", "prove", "-")
	answers := bufio.NewScanner(out)
	for _, c := range [][2]string{{"p -> p\n", "provable"}, {"p\r", "unprovable"}, {"\n(\n", "error"}} {
		_, _ = io.WriteString(in, c[0])
		if !answers.Scan() || !strings.HasPrefix(answers.Text(), c[1]) {
			t.Fatalf("%q got %q", c[0], answers.Text())
		}
	}
}

// The search has no time limit, so a server that waited for it would hang the test.
func TestTheServerLeavesInMidSearch(t *testing.T) {
	slow, _ := os.ReadFile("../../engine/testdata/slow.txt")
	for how, want := range map[string]int{"shutdown": 0, "exit": 1, "end of input": 1, "death of the parent": 1, "death of the process in the flag": 1} {
		parent, _, _ := spawn(t, "cat")
		flagged, _, _ := spawn(t, "cat")
		server, in, out := spawn(t, "tkt", "lsp", "--stdio", fmt.Sprint("--clientProcessId=", flagged.Process.Pid))
		client := lc.New(out, in)
		client.Call("initialize", lc.Object{"processId": parent.Process.Pid, "capabilities": lc.Object{}, "initializationOptions": lc.Object{"timeout": 0, "status": true}})
		client.Open("untitled:1", string(slow))
		client.WaitStatus(func(s lc.Status) bool { return s.Pending == 1 })
		switch how {
		case "shutdown":
			client.Call("shutdown", nil)
			client.Notify("exit", nil)
		case "exit":
			client.Notify("exit", nil)
		case "end of input":
			_ = in.Close()
		case "death of the process in the flag":
			_ = flagged.Process.Kill()
		default:
			_ = parent.Process.Kill()
		}
		if got := exitCode(server.Wait()); got != want {
			t.Errorf("%s: exit code %d", how, got)
		}
	}
}
