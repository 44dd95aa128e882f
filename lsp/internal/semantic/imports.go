package semantic

import (
	"cmp"
	"fmt"
	"iter"
	"path"
	"slices"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// imports is what the import statements of a file give it.
type imports struct {
	lines   []importLine
	indices []int // of their statements
	*givenNames
}

type importLine struct {
	name  string
	file  *File
	fault importFault
}

// givenNames depends only on the lines, so an edit elsewhere in the file does not build it again.
type givenNames struct {
	names   map[NameKey]given
	logics  []NameKey
	clashes map[int][]NameKey // by line: those that an earlier one gives otherwise
}

// given is the statement of another file that defines a name, with the first line that imports it.
type given struct {
	Place
	line int
}

var noNames = new(givenNames)

func (f *File) followImports(previous *File) {
	f.imports.givenNames = noNames
	for i, it := range f.Items {
		if it.Syntax.Kind != grammar.Import {
			continue
		}
		var line importLine
		if it.Syntax.Path != nil {
			line.name = it.Syntax.Path.Text
			line.file, line.fault = f.Options.follow(line.name, f.Answers)
		}
		f.imports.lines = append(f.imports.lines, line)
		f.imports.indices = append(f.imports.indices, i)
	}
	switch {
	case f.imports.lines == nil:
	case previous != nil && slices.Equal(previous.imports.lines, f.imports.lines):
		f.imports.givenNames = previous.imports.givenNames
	default:
		f.imports.givenNames = gather(f.imports.lines)
	}
}

func gather(lines []importLine) *givenNames {
	all := &givenNames{names: map[NameKey]given{}, clashes: map[int][]NameKey{}}
	for i, line := range lines {
		if line.file == nil {
			continue
		}
		for key, place := range line.file.exports() {
			earlier, isTaken := all.names[key]
			switch {
			case !isTaken:
				all.names[key] = given{place, i}
			case !earlier.Is(place):
				all.clashes[i] = append(all.clashes[i], key)
			}
			if !isTaken && key.Space == LogicSpace {
				all.logics = append(all.logics, key)
			}
		}
	}
	slices.SortFunc(all.logics, func(a, b NameKey) int {
		x, y := all.names[a], all.names[b]
		return cmp.Or(x.line-y.line, cmp.Compare(x.Options.Location, y.Options.Location), x.Index-y.Index)
	})
	return all
}

func compareKeys(a, b NameKey) int {
	return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Space, b.Space))
}

// exports yields the file's own names, and those that it imports.
func (f *File) exports() iter.Seq2[NameKey, Place] {
	return func(yield func(NameKey, Place) bool) {
		for key, at := range f.Names {
			if !yield(key, Place{f, at}) {
				return
			}
		}
		for key, g := range f.imports.names {
			if _, isHidden := f.Names[key]; !isHidden && !yield(key, g.Place) {
				return
			}
		}
	}
}

// Imported lists the statements of other files whose names, in one space, the statement at index can use. They are sorted by name.
func (f *File) Imported(space Namespace, index int) (keys []NameKey) {
	for key := range f.imports.names {
		if _, isVisible := f.importedAt(key, index); isVisible && key.Space == space {
			keys = append(keys, key)
		}
	}
	slices.SortFunc(keys, compareKeys)
	return keys
}

// ImportedBy is the file that the statement at index imports, or nil.
func (f *File) ImportedBy(index int) *File {
	if line, isImport := slices.BinarySearch(f.imports.indices, index); isImport {
		return f.imports.lines[line].file
	}
	return nil
}

func (all imports) has(key NameKey) bool { return all.lines != nil && all.names[key].File != nil }

func (all imports) failsAbove(index int) bool {
	line := slices.IndexFunc(all.lines, func(line importLine) bool { return line.file == nil })
	return line >= 0 && all.indices[line] < index
}

// importedAt finds a name that an import above the statement at index gives, unless the file has given it again by then.
func (f *File) importedAt(key NameKey, index int) (Place, bool) {
	if f.imports.lines == nil {
		return Place{}, false
	}
	g, isGiven := f.imports.names[key]
	own, isOwn := f.Names[key]
	return g.Place, isGiven && f.imports.indices[g.line] < index && (!isOwn || index < own)
}

// isUnderFailedImport reports whether a name that is unknown here may be one of a file that could not be imported.
func (c *Checker) isUnderFailedImport() bool { return c.LookUp(NameKey{Space: importSpace}) != nil }

// reportUnknown leaves the finding to an import that has failed, if there is one.
func (c *Checker) reportUnknown(at Span, code, message string) {
	if c.isUnderFailedImport() {
		c.Errors++
		return
	}
	c.report(at, Error, code, message)
}

// reviewImports gives each import its findings, once it is known what the file defines and uses.
func (f *File) reviewImports() {
	if f.imports.lines == nil {
		return
	}
	redefined, broken := map[int][]NameKey{}, map[int][]NameKey{}
	for key := range f.Names {
		if g, isGiven := f.imports.names[key]; isGiven {
			redefined[g.line] = append(redefined[g.line], key)
		}
	}
	for _, it := range f.Items {
		for _, key := range it.brokenImports {
			line := f.imports.names[key].line
			broken[line] = append(broken[line], key)
		}
	}
	for line, index := range f.imports.indices {
		if index < len(f.Items) && f.Items[index].Syntax.Path != nil {
			f.Items[index].ImportFindings = f.findingsOf(line, redefined[line], broken[line])
		}
	}
}

func (f *File) findingsOf(line int, redefined, broken []NameKey) (all []Finding) {
	report := func(code, message string) {
		all = append(all, Finding{f.Items[f.imports.indices[line]].Syntax.Path.Span, Error, code, message})
	}
	if fault := f.imports.lines[line].fault; fault.code != "" {
		report(fault.code, fault.message)
	}
	if clashes := f.imports.clashes[line]; clashes != nil {
		earlier := f.imports.lines[f.imports.names[slices.MinFunc(clashes, compareKeys)].line].name
		report(CodeDuplicateName, fmt.Sprintf("this import gives %s, and so does `%s` above, with another definition", namesOf(clashes), render.Clip(earlier, 200)))
	} else if redefined != nil {
		report(CodeDuplicateName, "this import gives "+namesOf(redefined)+", which this file defines too")
	}
	if broken != nil {
		first := f.imports.names[slices.MinFunc(broken, compareKeys)]
		report(CodeBrokenDependency, fmt.Sprintf("what uses %s is not checked: in `%s`, `%s` %s",
			namesOf(broken), render.Clip(path.Base(first.Options.Location), 200), slices.MinFunc(broken, compareKeys).Name, first.meaning().Broken))
	}
	return all
}

func namesOf(keys []NameKey) string {
	const mostNamed = 5
	keys = slices.Compact(slices.SortedFunc(slices.Values(keys), compareKeys))
	var names []string
	for _, key := range keys[:min(len(keys), mostNamed)] {
		names = append(names, "`"+render.Clip(key.Name, 60)+"`")
	}
	if len(keys) > mostNamed {
		names = append(names, fmt.Sprint(len(keys)-mostNamed, " more"))
	}
	return render.Listed(names)
}

// awaitedByImports lists the jobs that the names of other files wait for.
func (f *File) awaitedByImports() (jobs []*Job) {
	seen := map[string]bool{}
	for _, line := range f.imports.lines {
		if line.file == nil {
			continue
		}
		for _, job := range line.file.awaited() {
			if !seen[job.Key] {
				seen[job.Key] = true
				jobs = append(jobs, job)
			}
		}
	}
	return jobs
}

// listAwaited lists the jobs on which the meaning of an exported name depends: the verdicts of theorems without a proof.
func (f *File) listAwaited() []*Job {
	jobs := f.awaitedByImports()
	for _, it := range f.Items {
		isAwaiting := it.Syntax.Kind == grammar.Theorem && it.Syntax.Name != nil && it.Meaning.Proof == nil && it.Meaning.Broken == ""
		if isAwaiting && len(it.Jobs) > 0 && it.Jobs[0].Got == nil {
			jobs = append(jobs, it.Jobs[0].Job)
		}
	}
	return jobs
}

// lacksAnswers reports whether an answer has gone since the analysis, or one may have come for the jobs.
func (f *File) lacksAnswers(awaited []*Job) bool {
	now := f.Answers.version()
	return now.dropped != f.version.dropped || now.added != f.version.added && slices.ContainsFunc(awaited, func(job *Job) bool { return f.Answers.Has(job.Key) })
}

// IsCurrent reports whether analysing the same text again would give the same.
func (f *File) IsCurrent() bool {
	hasChanged := func(line importLine) bool {
		file, fault := f.Options.follow(line.name, f.Answers)
		return line.name != "" && (file != line.file || fault != line.fault)
	}
	return !f.lacksAnswers(f.AllPending()) && !slices.ContainsFunc(f.imports.lines, hasChanged)
}

// withImported lists some files, each after all that it draws on.
func withImported(files []*File) (all []*File) {
	isListed := map[*File]bool{nil: true}
	var list func(f *File)
	list = func(f *File) {
		if isListed[f] {
			return
		}
		isListed[f] = true
		for _, line := range f.imports.lines {
			list(line.file)
		}
		all = append(all, f)
	}
	for _, f := range files {
		list(f)
	}
	return all
}

// DrawnOn lists the files that it imports, directly or not, each after those that it imports itself.
func (f *File) DrawnOn() []*File {
	all := withImported([]*File{f})
	return all[:len(all)-1]
}
