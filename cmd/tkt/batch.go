package main

import (
	"iter"
	"time"
)

// inOrder applies work to the inputs on several goroutines, and yields the results in the order of the inputs.
// It reads only a bounded way ahead, and calls idle before any wait that a person could notice.
func inOrder[In, Out any](inputs iter.Seq[In], workers int, work func(In) Out, idle func()) iter.Seq[Out] {
	const ahead = 1024
	type slot struct {
		in  In
		out chan Out
	}
	return func(yield func(Out) bool) {
		results, todo := make(chan chan Out, ahead+workers), make(chan slot, workers+64)
		go func() {
			defer close(results)
			defer close(todo)
			for in := range inputs {
				s := slot{in, make(chan Out, 1)}
				results <- s.out
				todo <- s
			}
		}()
		for range workers {
			go func() {
				for s := range todo {
					s.out <- work(s.in)
				}
			}()
		}
		tick := time.NewTicker(2 * time.Millisecond)
		defer tick.Stop()
		for {
			result, more := receive(results, tick.C, idle)
			if !more {
				return
			}
			if out, _ := receive(result, tick.C, idle); !yield(out) {
				return
			}
		}
	}
}

func receive[T any](from <-chan T, tick <-chan time.Time, idle func()) (v T, ok bool) {
	select {
	case v, ok = <-from:
	case <-tick:
		idle()
		v, ok = <-from
	}
	return v, ok
}
