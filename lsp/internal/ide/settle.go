package ide

import (
	"context"
	"maps"
	"runtime"
	"slices"
	"time"

	"github.com/tkt-lang/tkt/lsp/internal/semantic"
	"golang.org/x/sync/errgroup"
)

// Settle analyses text and runs its jobs on every core, each within the limit, until none is left.
// It calls progress, unless that is nil, from any goroutine.
func Settle(ctx context.Context, o semantic.Options, text string, answers *semantic.Answers, limit time.Duration, progress func(done, total int)) *semantic.File {
	f := o.Analyze(text, answers, nil)
	for len(f.AllPending()) > 0 {
		runAll(ctx, f.AllPending(), answers, limit, progress)
		f = o.Analyze(text, answers, f)
	}
	return f
}

// SettleAll is [Settle] for a text and the files that it draws on, which come first. It asks nothing that only a hint on a logic or an axiom would show.
func SettleAll(ctx context.Context, o semantic.Options, text string, answers *semantic.Answers, limit time.Duration) []*semantic.File {
	for f := o.Analyze(text, answers, nil); ; f = o.Analyze(text, answers, f) {
		files := append(f.DrawnOn(), f)
		jobs := map[string]*semantic.Job{}
		for _, file := range files {
			for _, job := range file.PendingButReviews() {
				jobs[job.Key] = job
			}
		}
		if len(jobs) == 0 {
			return files
		}
		runAll(ctx, slices.Collect(maps.Values(jobs)), answers, limit, nil)
		for _, file := range f.DrawnOn() {
			o.Project.Reanalyse(file.Options.Location)
		}
	}
}

func runAll(ctx context.Context, jobs []*semantic.Job, answers *semantic.Answers, limit time.Duration, progress func(done, total int)) {
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, job := range jobs {
		workers.Go(func() error {
			if progress != nil {
				progress(i, len(jobs))
			}
			if !answers.Has(job.Key) {
				answers.Put(job.Key, job.Run(ctx, limit))
			}
			return nil
		})
	}
	_ = workers.Wait() // no job fails
}
