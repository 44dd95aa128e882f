package lsp

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/tkt-lang/tkt/internal/textfile"
	"github.com/tkt-lang/tkt/lsp/internal/ide"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
	"go.lsp.dev/uri"
)

// locationOf is a URI as the analysis of imports wants it. That of a file is its path; any other has its scheme and host for a root.
func locationOf(address string) string {
	u, err := url.Parse(address)
	switch {
	case err != nil || u.Opaque != "":
		return url.PathEscape(address) + ":/"
	case u.Scheme != "file" || u.Host != "":
		return u.Scheme + ":" + u.Host + path.Clean("/"+u.Path)
	case runtime.GOOS == "windows" && len(u.Path) > len("/c:"):
		return strings.ToUpper(u.Path[1:2]) + path.Clean(u.Path[2:]) // clients differ on the case of the drive
	default:
		return path.Clean(u.Path)
	}
}

func isOnDisk(location string) bool { return filepath.IsAbs(filepath.FromSlash(location)) }

// disk has the state in which each closed file was when it was read.
type disk struct {
	mutex   sync.Mutex
	stamps  map[string]stamp
	watcher sync.Once
}

// stamp is zero for a file that is not there.
type stamp struct {
	modified, size int64
	mode           fs.FileMode
}

func stampOf(location string) stamp {
	info, err := os.Stat(filepath.FromSlash(location))
	if err != nil {
		return stamp{}
	}
	return stamp{info.ModTime().UnixNano(), info.Size(), info.Mode()}
}

func (s *server) openAt(location string) *snapshot {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.documents[s.addresses[location]]
}

// readImported takes the text of an open document, saved or not, before that on the disk.
func (s *server) readImported(location string) (string, error) {
	if snap := s.openAt(location); snap != nil {
		return snap.text, nil
	}
	if text, isLent := s.lentTexts()[location]; isLent {
		return text, nil
	}
	if !isOnDisk(location) {
		return "", fs.ErrNotExist
	}
	s.disk.watcher.Do(func() { go s.watchDisk() })
	now := stampOf(location)
	s.disk.mutex.Lock()
	s.disk.stamps[location] = now
	s.disk.mutex.Unlock()
	return textfile.ReadImported(location)
}

func (s *server) lentTexts() map[string]string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.lent
}

// lend replaces the texts that can be imported without being open or on a disk.
func (s *server) lend(p *syncParams) error {
	before, after := s.lentTexts(), map[string]string{}
	for address, text := range p.Texts {
		after[locationOf(address)] = text
	}
	s.mutex.Lock()
	s.lent = after
	s.mutex.Unlock()
	for _, location := range slices.Concat(slices.Collect(maps.Keys(before)), slices.Collect(maps.Keys(after))) {
		old, wasLent := before[location]
		text, isLent := after[location]
		if wasLent != isLent || old != text {
			s.project.Changed(location)
		}
	}
	s.edited.raise()
	return nil
}

// watchDisk is for the clients that do not say when a file changes.
func (s *server) watchDisk() {
	const every = time.Second
	for s.pause(every, nil) {
		s.lookAtDisk()
	}
}

// lookAtDisk has each closed file that has changed read again.
func (s *server) lookAtDisk() {
	s.disk.mutex.Lock()
	stamps := maps.Clone(s.disk.stamps)
	s.disk.mutex.Unlock()
	for location, before := range stamps {
		if stampOf(location) != before {
			s.changedOnDisk(location)
		}
	}
}

func (s *server) changedOnDisk(location string) {
	s.disk.mutex.Lock()
	delete(s.disk.stamps, location)
	s.disk.mutex.Unlock()
	s.project.Changed(location)
	s.edited.raise()
}

func (s *server) filesChanged(p *syncParams) error {
	for _, change := range p.Changes {
		s.changedOnDisk(locationOf(change.URI))
	}
	s.lookAtDisk() // a folder may have moved
	return nil
}

// foldersOf lists the locations of the workspace's folders.
func foldersOf(params []byte) (folders []string) {
	var p struct {
		RootURI          string
		WorkspaceFolders []struct{ URI string }
	}
	_ = json.Unmarshal(params, &p) // they need not be there
	for _, folder := range p.WorkspaceFolders {
		folders = append(folders, locationOf(folder.URI))
	}
	if folders == nil && p.RootURI != "" {
		return []string{locationOf(p.RootURI)}
	}
	return folders
}

var errLargeWorkspace = errors.New("the workspace is past the limit of 10,000 .tkt files, or 200,000 files of any kind, so not every use can be found")

// locations lists the open documents, and the .tkt files in the workspace and beside some others, outside hidden folders.
// Past the limit it returns an error with those that it has.
func (s *server) locations(ctx context.Context, beside ...string) ([]string, error) {
	s.lookAtDisk()
	search := folderSearch{ctx: ctx, found: map[string]bool{}}
	for _, snap := range s.all() {
		search.found[snap.location] = true
	}
	for location := range s.lentTexts() {
		search.found[location] = true
	}
	var err error
	for _, folder := range s.folders {
		err = cmp.Or(err, search.add(folder, true))
	}
	for _, location := range beside {
		err = cmp.Or(err, search.add(path.Dir(location), false))
	}
	return slices.Sorted(maps.Keys(search.found)), err
}

type folderSearch struct {
	ctx     context.Context
	found   map[string]bool
	entries int
}

func (search *folderSearch) add(folder string, isDeep bool) error {
	const mostFiles, mostEntries = 10_000, 200_000
	if !isOnDisk(folder) {
		return nil
	}
	return fs.WalkDir(os.DirFS(filepath.FromSlash(folder)), ".", func(inner string, entry fs.DirEntry, err error) error {
		search.entries++
		switch {
		case len(search.found) > mostFiles || search.entries > mostEntries:
			return errLargeWorkspace
		case err != nil || inner == ".":
		case entry.IsDir() && (!isDeep || strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			return fs.SkipDir
		case !entry.IsDir() && textfile.HasExtension(inner):
			search.found[path.Join(folder, inner)] = true
		}
		return search.ctx.Err()
	})
}

// view is a file of the workspace. Unless it is open, its snapshot has no version.
type view struct {
	*snapshot
	file   *semantic.File
	isOpen bool
}

func (s *server) viewAt(location string) (view, error) {
	if snap := s.openAt(location); snap != nil {
		return view{snap, s.file(snap), true}, nil
	}
	f, err := semantic.Options{Project: s.project, Location: location}.Open(&s.answers)
	if err != nil {
		return view{}, err
	}
	return s.viewOf(f), nil
}

func (s *server) viewOf(f *semantic.File) view {
	location := f.Options.Location
	if snap := s.openAt(location); snap != nil {
		return view{s.newSnapshot(snap.document, snap.version, f.Text), f, true}
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(location, "/")}
	if scheme, rest, _ := strings.Cut(location, ":"); !isOnDisk(location) {
		host, inner, _ := strings.Cut(rest, "/")
		address = url.URL{Scheme: scheme, Host: host, Path: "/" + inner}
	}
	return view{snapshot: s.newSnapshot(&document{uri: uri.URI(address.String()), location: location}, 0, f.Text), file: f}
}

// viewsWith lists the files that may have a name, with the document in which it was met first.
func (s *server) viewsWith(ctx context.Context, snap *snapshot, f *semantic.File, target ide.Target) ([]view, error) {
	views := []view{{snap, f, true}}
	if !target.CrossesFiles() {
		return views, nil
	}
	home := target.Definer.Options.Location
	locations, err := s.locations(ctx, snap.location, home)
	for _, imported := range f.DrawnOn() {
		locations = append(locations, imported.Options.Location)
	}
	slices.Sort(locations)
	for _, location := range slices.Compact(locations) {
		if location == snap.location || !s.project.DrawsOn(location, home) {
			continue
		}
		other, unread := s.viewAt(location)
		if unread == nil {
			views = append(views, other)
		}
		err = cmp.Or(err, unread, ctx.Err())
	}
	return views, err
}
