package semantic

import (
	"errors"
	"io/fs"
	"path"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// MostImported bounds the files that one import draws on, itself included.
const MostImported = 1000

// Project analyses the files that others import, each again only when it or what it imports has changed. It is safe for concurrent use.
//
// A location is a path with slashes, from a root. What stands before its first slash names that root.
type Project struct {
	read func(location string) (string, error)

	mutex   sync.Mutex
	members map[string]*member
	changes atomic.Int64
}

// Changes counts those to files that have been asked for. While it stays the same, so does what each import gives.
func (p *Project) Changes() int64 { return p.changes.Load() }

// member is a file that has been asked for.
type member struct {
	isRead  bool
	text    string
	err     error
	imports []string // locations

	// reach has the files that it draws on, itself included, or more than the limit of them. It is nil if one of them has changed.
	reach     map[string]bool
	file      *File
	isCurrent bool
}

// NewProject returns one that gets the text of each file from read.
func NewProject(read func(location string) (string, error)) *Project {
	return &Project{read: read, members: map[string]*member{}}
}

// Changed has a file read again when it is next needed.
func (p *Project) Changed(location string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if m := p.members[location]; m == nil || !m.isRead {
		return
	}
	p.changes.Add(1)
	p.members[location].isRead = false
	for _, m := range p.members {
		if m.reach[location] {
			m.reach = nil
			m.isCurrent = false
		}
	}
}

// Reanalyse has a file take in the answers that have come, even those that no importer waits for.
func (p *Project) Reanalyse(location string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.members[location].isCurrent = false
}

// With returns another project, in which some files have other texts.
func (p *Project) With(texts map[string]string) *Project {
	return NewProject(func(location string) (string, error) {
		if text, isReplaced := texts[location]; isReplaced {
			return text, nil
		}
		return p.read(location)
	})
}

// locate finds what an import names, from the location of its own file.
func locate(from, name string) (string, error) {
	switch {
	case !strings.EqualFold(path.Ext(name), ".tkt"):
		return "", errors.New("only a file whose name ends in `.tkt` can be imported")
	case path.IsAbs(name) || strings.ContainsAny(name, `\:`):
		return "", errors.New("an import leads from this file to the other, with `/` between folders, as in `../lemmas/basic.tkt`")
	}
	root, inRoot, _ := strings.Cut(from, "/")
	return root + path.Join(path.Dir("/"+inRoot), name), nil
}

func (p *Project) member(location string) *member {
	m := p.members[location]
	if m == nil {
		m = new(member)
		p.members[location] = m
	}
	if !m.isRead {
		m.isRead = true
		m.text, m.err = p.read(location)
		m.imports = importsOf(location, m.text)
	}
	return m
}

// importsOf lists the locations that a text names.
func importsOf(location, text string) (all []string) {
	const keyword = "import"
	if refuse(text) != nil {
		return nil
	}
	for _, span := range grammar.Split(text) {
		source := span.Of(text)
		if !strings.EqualFold(source[:min(len(source), len(keyword))], keyword) {
			continue
		}
		if name := grammar.Full.Parse(source).Path; name != nil {
			if imported, err := locate(location, name.Text); err == nil {
				all = append(all, imported)
			}
		}
	}
	return all
}

func (p *Project) reachOf(location string) map[string]bool {
	m := p.member(location)
	if m.reach != nil {
		return m.reach
	}
	m.reach = map[string]bool{location: true}
	for open := []string{location}; len(open) > 0; open = open[1:] {
		for _, next := range p.member(open[0]).imports {
			if !m.reach[next] && len(m.reach) <= MostImported {
				m.reach[next] = true
				open = append(open, next)
			}
		}
	}
	return m.reach
}

// DrawsOn reports whether a file is another or imports it, directly or not.
func (p *Project) DrawsOn(location, other string) bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.reachOf(location)[other]
}

// Open analyses the file at the options' location.
func (o Options) Open(answers *Answers) (*File, error) {
	o.Project.mutex.Lock()
	defer o.Project.mutex.Unlock()
	return o.open(answers)
}

func (o Options) open(answers *Answers) (*File, error) {
	o.Project.reachOf(o.Location)
	m := o.Project.member(o.Location)
	if m.err != nil {
		return nil, m.err
	}
	if !m.isCurrent || m.file.Answers != answers || m.file.Options.Logic != o.Logic || m.file.lacksAnswers(m.file.awaited()) {
		o.sheet = nil
		o.holdsProject = true
		m.file = o.Analyze(m.text, answers, m.file)
		m.file.Options.holdsProject = false
		m.isCurrent = true
	}
	return m.file, nil
}

// importFault says why an import gives nothing.
type importFault struct{ code, message string }

// follow returns the file that an import names. Each import that lies on a cycle fails, so it does not matter which file is opened first.
func (o Options) follow(name string, answers *Answers) (*File, importFault) {
	quoted := func() string { return "`" + render.Clip(name, 200) + "`" }
	location, err := locate(o.Location, name)
	switch {
	case err != nil:
		return nil, importFault{CodeImport, err.Error()}
	case o.Project == nil:
		return nil, importFault{CodeImport, "this text is in no file, so there is nowhere to look for " + quoted()}
	case !o.holdsProject:
		o.Project.mutex.Lock()
		defer o.Project.mutex.Unlock()
	}
	switch reach := o.Project.reachOf(location); {
	case location == o.Location:
		return nil, importFault{CodeImport, "a file cannot import itself, which would be a cycle"}
	case reach[o.Location]:
		return nil, importFault{CodeImport, "the imports form a cycle: " + quoted() + " imports this file in turn, directly or through others"}
	case len(reach) > MostImported:
		return nil, importFault{CodeLimit, "this import is past the limit of 1,000 files, with those that they import"}
	}
	o.Location = location
	f, err := o.open(answers)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, importFault{CodeImport, "there is no file " + quoted() + ", as seen from the folder of this one"}
	case err != nil:
		return nil, importFault{CodeImport, quoted() + " cannot be read: " + err.Error()}
	case f.Refusal != nil:
		return nil, importFault{CodeImport, quoted() + " cannot be read: " + f.Refusal.Message}
	default:
		return f, importFault{}
	}
}
