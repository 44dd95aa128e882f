package engine_test

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine"
)

func TestAHardFormulaGetsTheSameAnswerOnAnyNumberOfCores(t *testing.T) {
	text, err := os.ReadFile("testdata/helped.txt")
	if err != nil {
		t.Fatal(err)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for line := range strings.Lines(string(text)) {
		answers := map[string]bool{}
		for cores := range 4 {
			runtime.GOMAXPROCS(1 + cores)
			r := decide(t, parse(t, line), engine.Options{Steps: 15_000_000})
			if r.Verdict == engine.Undecided {
				t.Fatalf("%s: %s", line, r.Reason)
			}
			answers[fmt.Sprint(r.Proof, string(r.Certificate()))] = true
		}
		if len(answers) > 1 {
			t.Errorf("%s has %d answers", line, len(answers))
		}
	}
}

func TestFunctionsThatTakeTurnsAreProvedWithoutContraction(t *testing.T) {
	for _, family := range []string{
		"(a -> b -> r) -> ({p -> }a) -> ({q -> }b) -> {p -> q -> }r",
		"(p -> q -> r) -> {(p -> p) -> (q -> q) -> }p -> q -> r",
		"(p -> q -> r) -> {(p -> p -> p) -> (q -> q -> q) -> }{p -> q -> }p -> q -> r",
		"{(p -> q -> q) -> (r -> q -> q) -> }{p -> r -> }q -> q",
	} {
		text := regexp.MustCompile(`\{.*?\}`).ReplaceAllStringFunc(family, func(part string) string { return strings.Repeat(strings.Trim(part, "{}"), 16) })
		options := in(t, "TW")
		options.Steps = aSecond.Steps
		if r := decide(t, parse(t, text), options); r.Verdict != engine.Provable {
			t.Errorf("%s: %s", family, r.Reason)
		}
	}
}
