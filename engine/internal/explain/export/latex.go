package export

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/instance"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// widestTree is the most arrows in the leaves of a tree that stays legible on one page.
const widestTree = 64

// The widths of formulas are in characters. One that is wider than a tree may have is set as text, which TeX can break into lines.
const (
	widestInTree = 400
	widestInText = 50_000 // TeX's own memory and dimensions end not far beyond
	arrowWidth   = 4      // with its spaces and a bracket
)

func width(f *formula.Formula) (n int) {
	if f.Arrows() > widestInText {
		return f.Arrows()
	}
	_, operands := f.Written()
	for _, operand := range operands {
		n += width(operand)
	}
	if !f.IsAtom() {
		return n + arrowWidth
	}
	return utf8.RuneCountInString(f.Name())
}

const preamble = `\documentclass{article}
\usepackage[landscape,margin=2cm]{geometry}
\usepackage{graphicx}
\usepackage{bussproofs}
\pagestyle{empty}
\newsavebox{\treebox}
\newcommand{\ShowTree}{\sbox{\treebox}{\DisplayProof}\begin{center}%
  \ifdim\wd\treebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\treebox}}\else\usebox{\treebox}\fi\end{center}}
\begin{document}
`

// LaTeX writes a document with a proof without lemmas as one tree of axiom instances,
// or, if that is too wide, as one small tree for each condensed detachment, or else as a list of them.
func LaTeX(p *kernel.Proof) (string, error) {
	table := formula.NewTable(p.Formula())
	w := latexWriter{names: map[string]string{}}
	w.out.WriteString(preamble)
	if tree := instance.Of(p.Term(), table); tree != nil && fitsOnePage(tree, table) {
		w.tree(tree, table)
		w.out.WriteString("\\ShowTree\n")
		return w.out.String() + `\end{document}`, nil
	}
	steps, err := Steps(p)
	if err != nil {
		return "", err
	}
	widest := 0
	for _, step := range steps {
		widest = max(widest, width(step.Formula))
	}
	rules := "modus ponens"
	if slices.ContainsFunc(steps, func(s Step) bool { return s.IsAdjunction }) {
		rules += " or adjunction"
	}
	w.out.WriteString("\\noindent Each step is " + rules + " on instances of its two premises.\n")
	switch {
	case widest > widestInText:
		return "", ErrTooLarge
	case widest > widestInTree || len(steps) == 1:
		w.list(steps)
	default:
		w.smallTrees(steps)
	}
	return w.out.String() + `\end{document}`, nil
}

func (w *latexWriter) list(steps []Step) {
	for i, step := range steps {
		reason := fmt.Sprintf("%s (%d), (%d)", step.rule(), step.Major, step.Minor)
		if step.Leaf != nil {
			reason = "$" + w.atom(step.Leaf.Name()) + "$"
		}
		broken := strings.ReplaceAll(w.formula(step.Formula), `\to `, "\\to\n")
		fmt.Fprintf(&w.out, "\n{\\medskip\\raggedright(%d)\\quad $%s$\\quad by %s\\par}\n", i+1, broken, reason)
	}
}

func (w *latexWriter) smallTrees(steps []Step) {
	for i, step := range steps {
		if step.Leaf != nil {
			continue
		}
		for _, n := range [...]int{step.Major, step.Minor} {
			if premise := steps[n-1]; premise.Leaf != nil {
				w.axiom(premise.Leaf, premise.Formula)
			} else {
				fmt.Fprintf(&w.out, "\\AxiomC{(%d)\\quad $%s$}\n", n, w.formula(premise.Formula))
			}
		}
		fmt.Fprintf(&w.out, "\\RightLabel{\\scriptsize(%d)}\\BinaryInfC{$%s$}\n\\ShowTree\n", i+1, w.formula(step.Formula))
	}
}

func fitsOnePage(tree *instance.Node, table *formula.Table) bool {
	isNarrow := tree.Fn == nil || sumOverLeaves(tree, table, (*formula.Formula).Arrows) <= widestTree
	return isNarrow && sumOverLeaves(tree, table, width) <= 2*widestInTree
}

func sumOverLeaves(n *instance.Node, table *formula.Table, measure func(*formula.Formula) int) int {
	if n.Fn == nil {
		return measure(table.Formula(n.Type))
	}
	return sumOverLeaves(n.Fn, table, measure) + sumOverLeaves(n.Arg, table, measure)
}

type latexWriter struct {
	out   strings.Builder
	names map[string]string
}

func (w *latexWriter) tree(n *instance.Node, table *formula.Table) {
	if n.Fn == nil {
		w.axiom(n.Term, table.Formula(n.Type))
		return
	}
	first, step := n.Fn, Step{IsAdjunction: n.Fn.Fn != nil && n.Fn.Fn.Term == combinator.Adj}
	if step.IsAdjunction {
		first = first.Arg
	}
	w.tree(first, table)
	w.tree(n.Arg, table)
	fmt.Fprintf(&w.out, "\\RightLabel{\\scriptsize %s}\\BinaryInfC{$%s$}\n", step.rule(), w.formula(table.Formula(n.Type)))
}

func (w *latexWriter) axiom(t *kernel.Term, f *formula.Formula) {
	fmt.Fprintf(&w.out, "\\AxiomC{}\\RightLabel{\\scriptsize$%s$}\\UnaryInfC{$%s$}\n", w.atom(combinator.Write(t)), w.formula(f))
}

// latexSigns needs no package.
var latexSigns = map[string]string{
	"->": `\to`, "&": `\land`, "|": `\lor`, "<->": `\leftrightarrow`, "~": `\neg`, "⊥": `\bot`, "∘": `\circ`, "□": `\mbox{\setlength{\fboxsep}{.5ex}\raisebox{.5ex}{\fbox{}}\,}`,
}

func (w *latexWriter) formula(f *formula.Formula) string {
	var out strings.Builder
	w.writeFormula(&out, f)
	return out.String()
}

func (w *latexWriter) writeFormula(out *strings.Builder, f *formula.Formula) {
	sign, operands := f.Written()
	if f.IsAtom() {
		out.WriteString(w.atom(f.Name()))
	} else if len(operands) < 2 {
		out.WriteString(latexSigns[sign] + " ")
	}
	for i, operand := range operands {
		if i > 0 {
			out.WriteString(" " + latexSigns[sign] + " ")
		}
		if f.Brackets(i) {
			out.WriteString("(" + w.formula(operand) + ")")
		} else {
			w.writeFormula(out, operand)
		}
	}
}

var (
	atomParts = regexp.MustCompile(`^(.*?)([₀-₉]*)('*)$`)
	greek     = map[rune]string{
		'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ε': "varepsilon", 'ζ': "zeta", 'η': "eta", 'θ': "theta", 'ι': "iota",
		'κ': "kappa", 'μ': "mu", 'ν': "nu", 'ξ': "xi", 'π': "pi", 'ρ': "rho", 'σ': "sigma", 'τ': "tau", 'υ': "upsilon", 'φ': "varphi",
		'ϕ': "phi", 'χ': "chi", 'ψ': "psi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "Delta", 'Θ': "Theta", 'Λ': "Lambda", 'Ξ': "Xi", 'Π': "Pi",
		'Σ': "Sigma", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega", 'λ': "lambda",
	}
)

// atom writes a name so that pdflatex can set it. A character that its fonts lack is given by its code point.
func (w *latexWriter) atom(name string) string {
	if w.names[name] != "" {
		return w.names[name]
	}
	parts := atomParts.FindStringSubmatch(name)
	out := ""
	for _, r := range parts[1] {
		switch {
		case 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '?':
			out += string(r)
		case r == '\'':
			out += `\mbox{'}`
		case r == '_':
			out += `\_`
		case greek[r] != "":
			out += `\` + greek[r] + " "
		case 'À' <= r && r <= 'ÿ' && len(norm.NFD.String(string(r))) > 2:
			out += `\textit{` + string(r) + "}"
		default:
			out += fmt.Sprintf(`\mbox{\tiny[U+%04X]}`, r)
		}
	}
	out = strings.TrimSpace(out)
	if len([]rune(parts[1])) > 1 {
		out = `\mathit{` + out + "}"
	}
	if parts[2] != "" {
		out += "_{" + norm.NFKC.String(parts[2]) + "}"
	}
	w.names[name] = out + parts[3]
	return w.names[name]
}
