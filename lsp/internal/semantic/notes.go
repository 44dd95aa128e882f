package semantic

// Note points from a finding to another place that it is about.
type Note struct {
	Span
	Message string
}

// relate points from the finding that was just reported to some steps.
func (c *Checker) relate(places ...int) {
	if c.isLastWithheld || len(places) == 0 {
		return
	}
	if c.notes == nil {
		c.notes = map[Span][]Note{}
	}
	at := c.Findings[len(c.Findings)-1].Span
	for _, place := range places {
		l := c.Lines[place-1]
		c.notes[at] = append(c.notes[at], Note{Span{Start: l.Syntax.Start, End: l.Syntax.ClaimEnd}, "step " + l.Number()})
	}
}

// Notes lists the other places that a finding of this file is about, such as the hypotheses that it names.
func (f *File) Notes(x Finding) (all []Note) {
	index := f.IndexAt(x.Start)
	if index < 0 || x.Severity != Error {
		return nil
	}
	it := f.Items[index]
	for _, note := range it.notes[x.Shift(-it.Start)] {
		all = append(all, Note{note.Shift(it.Start), note.Message})
	}
	return all
}
