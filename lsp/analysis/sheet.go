package analysis

import (
	"context"

	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Sheet is a lecturer's exercises. It is safe for concurrent use.
type Sheet struct{ sheet *semantic.Sheet }

// ReadSheet fails with the first error of the text, or if it has no exercise.
func (o Options) ReadSheet(text string) (*Sheet, *Finding) {
	sheet, fault := withFinding(o.inner().ReadSheet(text))
	if fault != nil {
		return nil, fault
	}
	return &Sheet{sheet}, nil
}

// Mark is the result of one exercise in one copy: proved, unfinished, wrong, missing or changed. All but the first have a reason.
type Mark struct{ Exercise, Result, Reason string }

// Mark marks a student's copy of the sheet, without any search. An exercise that it has not come to when the context ends is unfinished.
func (s *Sheet) Mark(ctx context.Context, text string) []Mark {
	return convert(s.sheet.Mark(ctx, text), func(m semantic.Mark) Mark { return Mark(m) })
}
