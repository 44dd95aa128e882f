// Package export writes a user's own work in another language: the logics, the proofs and the matrices of some files.
package export

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Omission is a statement that could not be exported.
type Omission struct {
	Location string
	Line     int
	What     string
	Reason   string
	IsError  bool // the statement is wrong, whatever the form
}

// writer takes the statements in their order.
type writer interface {
	// add returns why it cannot write a statement without errors, or nil.
	add(semantic.Place) error
	text() (string, error)
}

// Write exports files whose jobs have all been done. Each must come after those that it imports.
// For Lean it looks for a matrix where something else has refuted a formula, each time within the limit.
func Write(ctx context.Context, files []*semantic.File, form engine.Form, limit time.Duration) (text string, omitted []Omission, err error) {
	var w writer
	switch form {
	case engine.AsLaTeX:
		w = new(latexWriter)
	case engine.AsMetamath, engine.AsLean:
		w = &formalWriter{ctx: ctx, limit: limit, form: form, hasOpenExercise: slices.ContainsFunc(files, hasOpenExercise)}
	default:
		return "", nil, fmt.Errorf("a file cannot be exported as %q", form)
	}
	for _, f := range files {
		if f.Refusal != nil {
			return "", nil, errors.New(f.Refusal.Message)
		}
		line, counted := 1, 0
		for index, it := range f.Items {
			line += strings.Count(f.Text[counted:it.Start], grammar.LineEnd(f.Text))
			counted = it.Start
			fault := faultOf(it)
			reason := fault
			if fault == nil {
				reason = w.add(semantic.Place{File: f, Index: index})
			}
			if reason != nil {
				first, _, _ := strings.Cut(strings.ReplaceAll(it.Source, "\r", "\n"), "\n")
				omitted = append(omitted, Omission{f.Options.Location, line, render.Clip(first, 60), reason.Error(), fault != nil})
			}
		}
	}
	text, err = w.text()
	return text, omitted, err
}

func faultOf(it semantic.Item) error {
	for _, finding := range slices.Concat(it.Findings, it.ImportFindings) {
		if finding.Severity == semantic.Error {
			return errors.New("it has an error: " + finding.Message)
		}
	}
	if it.IsUnchecked() {
		return errors.New("it rests on something that has an error")
	}
	return nil
}

func hasOpenExercise(f *semantic.File) bool {
	return slices.ContainsFunc(f.Items, func(it semantic.Item) bool { return it.IsExercise && it.IsUnfinished })
}

// refutation is the result with a matrix, if one is known.
func refutation(it semantic.Item) *engine.Result {
	if it.Why != nil && it.Why.Matrix != nil {
		return it.Why.Matrix
	}
	return it.Result
}
