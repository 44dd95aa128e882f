package export

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/instance"
)

// widestTree is the most arrows in the leaves of a tree that stays legible on one page.
const widestTree = 64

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
// or, if that is too wide, as one small tree for each condensed detachment.
func LaTeX(p *kernel.Proof) (string, error) {
	table := formula.NewTable(p.Formula())
	w := latexWriter{names: map[string]string{}}
	w.out.WriteString(preamble)
	if tree := instance.Of(p.Term(), table); tree != nil && (tree.Fn == nil || leafArrows(tree, table) <= widestTree) {
		w.tree(tree, table)
		w.out.WriteString("\\ShowTree\n")
		return w.out.String() + `\end{document}`, nil
	}
	steps, err := Steps(p)
	w.out.WriteString("\\noindent Each step is modus ponens on instances of its two premises.\n")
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
	return w.out.String() + `\end{document}`, err
}

func leafArrows(n *instance.Node, table *formula.Table) int {
	if n.Fn == nil {
		return table.Formula(n.Type).Arrows()
	}
	return leafArrows(n.Fn, table) + leafArrows(n.Arg, table)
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
	w.tree(n.Fn, table)
	w.tree(n.Arg, table)
	fmt.Fprintf(&w.out, "\\RightLabel{\\scriptsize mp}\\BinaryInfC{$%s$}\n", w.formula(table.Formula(n.Type)))
}

func (w *latexWriter) axiom(t *kernel.Term, f *formula.Formula) {
	fmt.Fprintf(&w.out, "\\AxiomC{}\\RightLabel{\\scriptsize$%s$}\\UnaryInfC{$%s$}\n", w.atom(t.String()), w.formula(f))
}

func (w *latexWriter) formula(f *formula.Formula) string {
	var out strings.Builder
	for ; !f.IsAtom(); f = f.To() {
		from := w.formula(f.From())
		if !f.From().IsAtom() {
			from = "(" + from + ")"
		}
		out.WriteString(from + ` \to `)
	}
	return out.String() + w.atom(f.Name())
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
	parts, out := atomParts.FindStringSubmatch(name), ""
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
