package analysis_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// textbookStep is a line of a Fitch proof, with its reason taken apart.
type textbookStep struct {
	depth   int
	formula *engine.Formula
	rule    string
	cites   []int
	ranges  [][2]int
}

var citedPart = regexp.MustCompile(`(\d+)(?:-(\d+))?`)

// takeApart returns nil for a proof with an axiom, or with a rule that a relevance logic lacks.
func takeApart(steps []engine.FitchStep) (all []textbookStep) {
	for _, s := range steps {
		rule, cited, _ := strings.Cut(s.Reason, " ")
		if !slices.Contains(strings.Fields("hyp mp cp reit &I &E |I |E DN DeM dist MT ~I"), rule) {
			return nil
		}
		step := textbookStep{depth: s.Depth, formula: s.Formula, rule: rule}
		for _, part := range citedPart.FindAllStringSubmatch(cited, -1) {
			first, _ := strconv.Atoi(part[1])
			if last, err := strconv.Atoi(part[2]); err == nil {
				step.ranges = append(step.ranges, [2]int{first, last})
			} else {
				step.cites = append(step.cites, first)
			}
		}
		all = append(all, step)
	}
	return all
}

func textOf(logic string, steps []textbookStep) string {
	text := fmt.Sprintf("logic full %s\ntheorem : %s\nproof\n", logic, steps[len(steps)-1].formula)
	for i, s := range steps {
		text += fmt.Sprintf("  %d. %s  by %s %s", i+1, s.formula, s.rule, strings.Trim(fmt.Sprint(s.cites), "[]"))
		for _, r := range s.ranges {
			text += fmt.Sprintf(" %d-%d", r[0], r[1])
		}
		text += "\n"
	}
	return text + "qed\n"
}

// keepsSubscripts is Anderson and Belnap's bookkeeping, for steps whose formulas fit. A set has a bit for the depth of each hypothesis.
func keepsSubscripts(logic string, steps []textbookStep) bool {
	sets := make([]uint, len(steps)+1)
	mayDetach := func(major, minor uint) bool {
		isInOrder := bits.Len(major) <= bits.Len(minor)
		return (logic != "T" || isInOrder) && (logic != "BCI" || major&minor == 0)
	}
	for i, s := range steps {
		var premises []uint
		for _, cited := range s.cites {
			if !isVisible(steps, cited, i+1) {
				return false
			}
			premises = append(premises, sets[cited])
		}
		for _, r := range s.ranges {
			if sets[r[1]]&sets[r[0]] == 0 {
				return false
			}
			premises = append(premises, sets[r[1]]&^sets[r[0]])
		}
		isRight := true
		switch s.rule {
		case "hyp":
			sets[i+1] = 1 << s.depth
		case "mp", "MT":
			isRight = mayDetach(premises[0], premises[1])
		case "&I":
			isRight = premises[0] == premises[1]
		case "|E":
			isRight = premises[1] == premises[2] && mayDetach(premises[1], premises[0])
		case "~I":
			isRight = logic != "BCI"
		}
		if !isRight {
			return false
		}
		for _, set := range premises {
			sets[i+1] |= set
		}
	}
	return true
}

func isVisible(steps []textbookStep, cited, from int) bool {
	depth := steps[cited-1].depth
	return !slices.ContainsFunc(steps[cited:from], func(s textbookStep) bool { return s.depth < depth || s.rule == "hyp" && s.depth == depth })
}

// mutant cites another step with the same formula, if there is one.
func mutant(random *rand.Rand, steps []textbookStep) []textbookStep {
	steps = slices.Clone(steps)
	for _, i := range random.Perm(len(steps)) {
		for j, cited := range steps[i].cites {
			for _, other := range random.Perm(i) {
				if other+1 != cited && steps[other].formula.String() == steps[cited-1].formula.String() {
					steps[i].cites = slices.Clone(steps[i].cites)
					steps[i].cites[j] = other + 1
					return steps
				}
			}
		}
	}
	return steps
}

func randomFullFormula(random *rand.Rand, connectives int) *engine.Formula {
	if connectives == 0 {
		return engine.Atom([]string{"p", "q"}[random.IntN(2)])
	}
	sign := []string{"->", "->", "->", "&", "|", "~"}[random.IntN(6)]
	if sign == "~" {
		return engine.Compound(sign, randomFullFormula(random, connectives-1))
	}
	left := random.IntN(connectives)
	return engine.Compound(sign, randomFullFormula(random, left), randomFullFormula(random, connectives-1-left))
}

func TestTextbookProofsAndTheirMutantsAgreeWithANaiveChecker(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 0))
	counts := map[bool]int{}
	for counts[true] < 400 || counts[false] < 400 {
		source, _ := engine.LogicNamed([]string{"full R", "full T", "full intuitionistic"}[random.IntN(3)])
		found, _ := engine.Decide(t.Context(), randomFullFormula(random, 4+random.IntN(7)), engine.Options{Logic: source, Steps: 200_000}).Fitch()
		steps := takeApart(found)
		if steps == nil {
			continue
		}
		for _, logic := range []string{"T", "R", "BCI"} {
			for _, proof := range [][]textbookStep{steps, mutant(random, steps)} {
				text := textOf(logic, proof)
				findings := analysis.Analyze(text, new(analysis.Answers), nil).Findings()
				isAccepted := !slices.ContainsFunc(findings, func(x analysis.Finding) bool { return x.Severity == analysis.Error })
				if isAccepted != keepsSubscripts(logic, proof) {
					t.Fatalf("%s%v", text, findings)
				}
				counts[isAccepted]++
			}
		}
	}
}
