package ide

import (
	"context"
	"runtime"
	"sync"
	"time"

	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Settle analyses text and runs its jobs on every core, each within the limit, until none is left.
// It calls progress, unless that is nil, from any goroutine.
func Settle(ctx context.Context, o semantic.Options, text string, answers *semantic.Answers, limit time.Duration, progress func(done, total int)) *semantic.File {
	f := o.Analyze(text, answers, nil)
	for jobs := f.Pending(f.Whole()); len(jobs) > 0; jobs = f.Pending(f.Whole()) {
		queue := make(chan int, len(jobs))
		for i := range jobs {
			queue <- i
		}
		close(queue)
		var workers sync.WaitGroup
		for range runtime.GOMAXPROCS(0) {
			workers.Go(func() {
				for i := range queue {
					if progress != nil {
						progress(i, len(jobs))
					}
					answers.Put(jobs[i].Key, jobs[i].Run(ctx, limit))
				}
			})
		}
		workers.Wait()
		f = o.Analyze(text, answers, f)
	}
	return f
}
