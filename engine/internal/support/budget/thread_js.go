package budget

import (
	"runtime"
	"sync"
	"syscall/js"
	"time"
)

// A browser gives Go one thread, and delivers messages only while every goroutine waits.
// So each search stops after a slice of time, and goes on after a turn of the event loop.
const slice = 2 * time.Millisecond

type thread struct{ resumed time.Time }

func (t *thread) share() {
	// Switching goroutines empties the browser's own stack, which a deep search would otherwise overflow.
	runtime.Gosched()
	if t.resumed.IsZero() {
		t.resumed = time.Now()
	}
	if time.Since(t.resumed) >= slice {
		<-nextTurn()
		t.resumed = time.Now()
	}
}

// turn is closed at the next turn of the event loop. It is nil while no search waits.
var turn chan struct{}

// port has messages come back at once, where a timer would take milliseconds.
var port = sync.OnceValue(func() js.Value {
	channel := js.Global().Get("MessageChannel").New()
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(turn)
		turn = nil
		return nil
	}))
	return channel.Get("port2")
})

func nextTurn() <-chan struct{} {
	if turn == nil {
		turn = make(chan struct{})
		port().Call("postMessage", nil)
	}
	return turn
}
