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
	s := statement{p.Item()}
	paragraphs := commentsAbove(p)
	if s.Syntax.Kind == grammar.Logic {
		// The comment just above a `logic` line is about its section.
		paragraphs = slices.Insert(paragraphs, max(0, len(paragraphs)-1), s.heading())
		paragraphs = append(paragraphs, s.postulates(isFullInSection(p)))
	}
	part := strings.Join(paragraphs, "") + s.String()
	for line := range strings.Lines(part) {
		if len(line) > longestLine {
			return errors.New("it is too large for TeX")
		}
	}
	w.out.WriteString(part)
	return nil
}

// commentsAbove sets those between a statement and the one before as paragraphs, which empty lines part.
func commentsAbove(p semantic.Place) (paragraphs []string) {
	start := 0
	if p.Index > 0 {
		start = p.Items[p.Index-1].Span().End
	}
	between := p.Text[start:p.Item().Start]
	end := 0
	for _, comment := range grammar.Highlights(between) {
		if paragraphs == nil || strings.Count(between[end:comment.Start], grammar.LineEnd(p.Text)) > 1 {
			paragraphs = append(paragraphs, "\n")
		}
		paragraphs[len(paragraphs)-1] += prose(strings.TrimLeft(comment.Of(between), "# \t")) + "\n"
		end = comment.End
	}
	return paragraphs
}

type statement struct{ semantic.Item }

// String is empty or a paragraph, with an empty line before it.
func (s statement) String() string {
	switch st := s.Syntax; st.Kind {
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
		return paragraph("Term", st.Name, code(st.Term.Of(s.Source))+" proves $"+bracketed(s.Meaning.Formula)+"$.")
	case grammar.Theorem:
		if s.IsExercise {
			return paragraph("Exercise", st.Name, s.math(st.Formula)) + s.proof()
		}
		return paragraph("Theorem", st.Name, s.math(st.Formula)) + s.proof()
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

// returnsToLogic reports whether a `logic` line only goes back to one that has been named.
func (s statement) returnsToLogic() bool {
	return s.Syntax.NewLogic == nil && slices.ContainsFunc(s.Uses, func(u semantic.Use) bool { return u.Space == semantic.LogicSpace })
}

func (s statement) heading() string {
	if s.returnsToLogic() {
		return "\n\\section*{In " + plain(s.LogicBelow.Title()) + "}\n"
	}
	return "\n\\section*{" + plain(s.LogicBelow.Title()) + "}\n"
}

// isFullInSection reports whether some statement under a `logic` line is judged in the full logic.
func isFullInSection(p semantic.Place) bool {
	_, end := p.RegionOf(p.Index)
	return slices.ContainsFunc(p.Items[p.Index+1:end], func(it semantic.Item) bool { return it.Logic != nil && it.Logic.IsFull() })
}

// postulates lists the axioms and rules that a section starts with.
func (s statement) postulates(isFull bool) string {
	l := s.LogicBelow
	if isFull {
		l = l.Full()
	}
	names := l.Constants()
	switch {
	case s.returnsToLogic():
		return ""
	case len(names) == 0:
		return "\nIt has modus ponens, and the axioms and rules below.\n"
	}
	text := "\nIt has modus ponens and these.\n"
	if s.Syntax.NewLogic != nil {
		text = "\nIt starts from " + plain(s.Syntax.Logic.Text) + ", which has modus ponens and these.\n"
	}
	for _, name := range names {
		postulate, _ := l.Postulate(name)
		text += "\n\\makebox[6em][l]{$" + inMath(name) + "$} $" + rule(postulate) + "$\\par\\vspace{-\\parskip}"
	}
	return text + "\n\\medskip\n"
}

func rule(r engine.Rule) string {
	var premises []string
	for _, premise := range r.Premises {
		premises = append(premises, bracketed(premise))
	}
	if premises == nil {
		return bracketed(r.Conclusion)
	}
	return strings.Join(premises, `,\ `) + `\ /\ ` + bracketed(r.Conclusion)
}

func (s statement) question() string {
	claim := s.math(s.Syntax.Formula)
	switch {
	case s.Evidence != nil && s.Has(semantic.CodeUndecided):
		return "\n" + claim + " is undecided.\n"
	case s.Evidence != nil && s.Has(semantic.CodeFails):
		return "\n" + claim + " fails. " + prose(s.Evidence.Sentence) + "\n"
	case s.Evidence != nil:
		return "\n" + claim + " holds.\n"
	case s.Result != nil:
		return "\n" + claim + " is " + string(s.Result.Verdict) + ".\n"
	default:
		return ""
	}
}

func (s statement) refutation() string {
	if s.Evidence != nil {
		return "\n\\emph{Proof.} " + prose(s.Evidence.Sentence) + "\n"
	}
	r := refutation(s.Item)
	if r == nil {
		return ""
	}
	text := "\n" + prose(r.Reason) + "\n"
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
		formula := "$" + bracketed(step.Stated) + "$"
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
			first += " & " + signed(x.Values[v])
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
			mark := "{}"
			if slices.Contains(x.Designated, a) {
				mark = "${}^*$"
			}
			text += row(mark+signed(x.Values[a]), cells)
		}
		return text + "\\end{tabular}\\qquad\n"
	}
	text := "\\par\\nopagebreak\n" + table("->", x.Table)
	for _, sign := range render.SignsOf(x.Matrix) {
		switch {
		case slices.Contains(x.FromOrder, sign):
		case render.Arity(sign) == 0:
			text += "$" + cmp.Or(latexSigns[sign], inMath(sign)) + "$ = " + signed(x.Values[x.Tables[sign][0][0]]) + "\\qquad\n"
		default:
			text += table(sign, x.Tables[sign])
		}
	}
	return text
}
