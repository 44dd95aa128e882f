package export

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// The document defines no command of its own, so that any part can be pasted into a paper that has amssymb.
const latexStart = `\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
\begin{document}
`

// longestLine is in bytes of LaTeX. TeX's memory ends not far beyond.
const longestLine = 60_000

type latexWriter struct{ out strings.Builder }

func (w *latexWriter) text() (string, error) {
	return latexStart + cmp.Or(w.out.String(), "\n\\mbox{}\n") + "\n\\end{document}", nil
}

func (w *latexWriter) add(p semantic.Place) error {
	part := commentsAbove(p) + statement{p.Item()}.String()
	for line := range strings.Lines(part) {
		if len(line) > longestLine {
			return errors.New("it is too large for TeX")
		}
	}
	w.out.WriteString(part)
	return nil
}

// commentsAbove sets those between a statement and the one before as a paragraph.
func commentsAbove(p semantic.Place) (paragraph string) {
	start := 0
	if p.Index > 0 {
		start = p.Items[p.Index-1].Span().End
	}
	between := p.Text[start:p.Item().Start]
	for _, comment := range grammar.Highlights(between) {
		paragraph += "\n" + plain(strings.TrimLeft(comment.Of(between), "# \t"))
	}
	if paragraph == "" {
		return ""
	}
	return paragraph + "\n"
}

type statement struct{ semantic.Item }

// String is empty or a paragraph, with an empty line before it.
func (s statement) String() string {
	switch st := s.Syntax; st.Kind {
	case grammar.Logic:
		return s.logic()
	case grammar.Constant:
		var names []string
		for _, name := range st.Constants {
			names = append(names, "$"+s.LogicBelow.Bind(engine.Atom(name.Text)).LaTeX()+"$")
		}
		return paragraph("Constant", nil, strings.Join(names, ", "))
	case grammar.Axiom:
		return paragraph("Axiom", &grammar.Name{Text: s.AxiomName}, s.math(st.Formula))
	case grammar.Inference:
		premises, conclusion := s.sequent(st.Formula)
		return paragraph("Rule", &grammar.Name{Text: s.AxiomName}, `$\displaystyle\frac{`+strings.Join(premises, `\qquad `)+"}{"+conclusion+"}$")
	case grammar.Let:
		return paragraph("Definition", nil, "$"+call(*st.Name, st.Parameters, func(p grammar.Name) string { return inMath(p.Text) })+` := `+s.formula(st.Formula)+"$")
	case grammar.Matrix:
		return paragraph("Matrix", st.Name, "The values with a star are designated.") + tables(s.Meaning.Matrix.Matrix)
	case grammar.Def:
		return paragraph("Term", st.Name, code(st.Term.Of(s.Source))+" proves $"+s.Meaning.Formula.LaTeX()+"$.")
	case grammar.Theorem:
		return paragraph(map[bool]string{false: "Theorem", true: "Exercise"}[s.IsExercise], st.Name, s.math(st.Formula)) + s.proof()
	case grammar.Nontheorem:
		return paragraph("Non-theorem", st.Name, s.math(st.Formula)) + s.refutation()
	case grammar.Question:
		return s.question()
	default:
		return ""
	}
}

func paragraph(heading string, name *grammar.Name, body string) string {
	heading = `\textbf{` + heading + "}"
	if name != nil {
		heading += " ($" + inMath(name.Text) + "$)"
	}
	return "\n" + heading + `.\quad ` + body + "\n"
}

func (s statement) logic() string {
	title, text := s.LogicBelow.Title(), ""
	if s.Syntax.NewLogic != nil && s.LogicBelow.Constants() != nil {
		text = "\nIt starts from " + plain(s.Syntax.Logic.Text) + ", which has these axioms and rules.\n"
	}
	if s.Syntax.NewLogic == nil && !slices.ContainsFunc(s.Uses, func(u semantic.Use) bool { return u.Space == semantic.LogicSpace }) || text != "" {
		for _, name := range s.LogicBelow.Constants() {
			postulate, _ := s.LogicBelow.Postulate(name)
			text += "\n\\makebox[6em][l]{$" + inMath(name) + "$} $" + rule(postulate) + "$\\par\\vspace{-\\parskip}"
		}
	}
	return "\n\\section*{" + plain(title) + "}\n" + text + "\n\\medskip\n"
}

func rule(r engine.Rule) (text string) {
	for i, premise := range r.Premises {
		text += premise.LaTeX() + map[bool]string{false: `,\ `, true: `\ /\ `}[i == len(r.Premises)-1]
	}
	return text + r.Conclusion.LaTeX()
}

func (s statement) question() string {
	switch {
	case s.Evidence != nil:
		return "\n" + s.math(s.Syntax.Formula) + `\,?\quad ` + plain(s.Evidence.Sentence) + "\n"
	case s.Result != nil:
		return "\n" + s.math(s.Syntax.Formula) + " is " + string(s.Result.Verdict) + ".\n"
	default:
		return ""
	}
}

func (s statement) refutation() string {
	if s.Evidence != nil {
		return "\n\\emph{Proof.} " + plain(s.Evidence.Sentence) + "\n"
	}
	r := refutation(s.Item)
	if r == nil {
		return ""
	}
	text := "\n" + plain(r.Reason) + "\n"
	if x := r.Matrix(); x != nil && r.Method != "truth-table" {
		text += tables(render.Numbered(x))
	}
	return text
}

func (s statement) proof() string {
	switch {
	case s.Syntax.Derived:
		return "\n\\emph{Proof.}\\par\\nopagebreak\n{\\setlength{\\parskip}{0pt}\n" + s.steps() + "}\n"
	case s.HasProof():
		return "\n\\emph{Proof.} " + code(s.Syntax.Term.Of(s.Source)) + "\n"
	default:
		return ""
	}
}

// steps sets each as a row, with a line for each subproof that it is in. The rows may be broken over pages.
func (s statement) steps() (rows string) {
	const mostLines = 12
	for _, step := range s.Steps {
		if step.IsEmpty() {
			continue
		}
		formula := "$" + step.Stated.LaTeX() + "$"
		if step.Syntax.Formula != nil {
			formula = s.math(step.Syntax.Formula)
		}
		depth := min(len(step.Scope), mostLines)
		reason := cmp.Or(step.Syntax.Reason.Of(s.Source), step.Rule)
		rows += fmt.Sprintf("\\nointerlineskip\\hbox{\\rule[-1.1ex]{0pt}{3.5ex}\\makebox[2.5em][r]{%s.\\hskip.7em}%s"+
			"\\parbox[t]{\\dimexpr.7\\linewidth-%dem\\relax}{\\raggedright %s\\strut}\\parbox[t]{.28\\linewidth}{\\raggedright %s\\strut}}\\penalty0\n",
			plain(step.Number()), strings.Repeat(`\vrule\hskip\dimexpr1em-.4pt\relax`, depth), 3+depth, formula, plain(reason))
	}
	return rows
}

// tables sets those of a matrix side by side, as far as a line has room.
func tables(x render.Matrix) string {
	row := func(first string, cells []int) string {
		for _, v := range cells {
			first += " & " + plain(x.Values[v])
		}
		return first + ` \\` + "\n"
	}
	table := func(sign string, rows [][]int) string {
		heading := row("$"+latexSigns[sign]+"$", render.Values(len(rows[0])))
		if render.Arity(sign) == 1 {
			heading = "& $" + latexSigns[sign] + `$ \\` + "\n"
		}
		text := `\begin{tabular}[t]{r|` + strings.Repeat("c", len(rows[0])) + "}\n" + heading + "\\hline\n"
		for a, cells := range rows {
			text += row(map[bool]string{false: "{}", true: "${}^*$"}[slices.Contains(x.Designated, a)]+plain(x.Values[a]), cells)
		}
		return text + "\\end{tabular}\\qquad\n"
	}
	text := "\n" + table("->", x.Table)
	for _, sign := range render.SignsOf(x.Matrix) {
		switch {
		case slices.Contains(x.FromOrder, sign):
		case render.Arity(sign) == 0:
			text += "$" + cmp.Or(latexSigns[sign], inMath(sign)) + "$ = " + plain(x.Values[x.Tables[sign][0][0]]) + "\\qquad\n"
		default:
			text += table(sign, x.Tables[sign])
		}
	}
	return text
}
