package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"tkt": main}) }

// TestScripts runs testdata/*.txtar. There, "exits N ARGS…" runs tkt and wants that exit code.
func TestScripts(t *testing.T) {
	slow, err := filepath.Abs("../../engine/testdata/slow.txt")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: os.Getenv("TKT_UPDATE") != "",
		Setup:         func(env *testscript.Env) error { env.Setenv("SLOW", slow); return nil },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := exitCode(ts.Exec("tkt", args[1:]...)); strconv.Itoa(got) != args[0] {
					ts.Fatalf("the exit code is %d", got)
				}
			},
		},
	})
}

func exitCode(err error) int {
	if exit := (*exec.ExitError)(nil); errors.As(err, &exit) {
		return exit.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}
