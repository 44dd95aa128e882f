package semantic

import "sync"

// Answers holds the answers to jobs. The zero value is empty, and it is safe for concurrent use.
type Answers struct {
	mutex sync.RWMutex
	known map[string]*Answer
	added int // bytes, since the last trimming
	count version
}

// version counts the answers that have come, and those that have gone.
type version struct{ added, dropped int64 }

func (a *Answers) version() version {
	a.mutex.RLock()
	defer a.mutex.RUnlock()
	return a.count
}

// Get returns the answer to the job with this key, or nil.
func (a *Answers) Get(key string) *Answer {
	a.mutex.RLock()
	defer a.mutex.RUnlock()
	return a.known[key]
}

func (a *Answers) read(job *Job) JobRead { return JobRead{job, a.Get(job.Key)} }

// Has reports whether the job with this key has an answer.
func (a *Answers) Has(key string) bool { return a.Get(key) != nil }

// Put stores an answer.
func (a *Answers) Put(key string, answer *Answer) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.known == nil {
		a.known = map[string]*Answer{}
	}
	if a.known[key] != nil {
		a.count.dropped++
	}
	a.count.added++
	a.known[key] = answer
	if answer != nil {
		a.added += answer.bytes
	}
}

// Forget drops the answers for which drop reports true.
func (a *Answers) Forget(drop func(key string, answer *Answer) bool) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	for key, answer := range a.known {
		if drop(key, answer) {
			delete(a.known, key)
			a.count.dropped++
		}
	}
}

// Trim drops the answers that none of the files uses, once they may take much memory. Until then they serve undo.
func (a *Answers) Trim(files ...*File) {
	const spareBytes = 8 << 20
	a.mutex.Lock()
	isDue := a.added > spareBytes
	if isDue {
		a.added = 0
	}
	a.mutex.Unlock()
	if !isDue {
		return
	}
	keep := map[string]bool{}
	for _, f := range withImported(files) {
		for _, it := range f.Items {
			for _, read := range it.reads() {
				keep[read.Job.Key] = true
			}
		}
	}
	a.Forget(func(key string, _ *Answer) bool { return !keep[key] })
}
