package analysis

// Note points from a finding to another place that it is about.
type Note struct {
	Span
	Message string
}

// relate points from the finding that was just reported to some steps.
func (c *checker) relate(places ...int) {
	if len(c.findings) == mostFindings || len(places) == 0 {
		return
	}
	if c.notes == nil {
		c.notes = map[Span][]Note{}
	}
	at := c.findings[len(c.findings)-1].Span
	for _, place := range places {
		step := c.lines[place-1].step
		c.notes[at] = append(c.notes[at], Note{Span{Start: step.Start, End: step.ClaimEnd}, "step " + step.Number.Text})
	}
}

// Notes lists the other places that a finding of this file is about, such as the hypotheses that it names.
func (f *File) Notes(x Finding) (all []Note) {
	index := f.at(x.Start)
	if index < 0 || x.Severity != Error {
		return nil
	}
	it := f.items[index]
	for _, note := range it.notes[x.Shift(-it.start)] {
		all = append(all, Note{note.Shift(it.start), note.Message})
	}
	return all
}
