// Command tkt-web is the language server for a web worker. Each message, in or out, is the text of one of the protocol's.
// It posts an empty one when it is ready.
package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"log"
	"net/textproto"
	"os"
	"strconv"
	"syscall/js"

	"github.com/tkt-lang/tkt/lsp"
)

// version is set by scripts/web.sh.
var version string

func main() {
	fromServer, out := io.Pipe()
	go func() { log.Fatal(post(fromServer)) }()
	in := listen()
	js.Global().Call("postMessage", "")
	log.Fatal("the server has ended: ", lsp.Serve(context.Background(), in, out, os.Stderr, version))
}

// listen frames the worker's messages.
func listen() io.Reader {
	const backlog = 4096
	messages := make(chan string, backlog)
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, events []js.Value) any {
		messages <- events[0].Get("data").String()
		return nil
	}))
	in, framed := io.Pipe()
	go func() {
		for message := range messages {
			_, _ = fmt.Fprintf(framed, "Content-Length: %d\r\n\r\n%s", len(message), message) // the pipe is never closed
		}
	}()
	return in
}

// post takes the frames off the server's messages.
func post(framed io.Reader) error {
	reader := textproto.NewReader(bufio.NewReader(framed))
	for {
		header, err := reader.ReadMIMEHeader()
		if err != nil {
			return err
		}
		length, err := strconv.Atoi(header.Get("Content-Length"))
		if err != nil {
			return err
		}
		body := make([]byte, length)
		if _, err := io.ReadFull(reader.R, body); err != nil {
			return err
		}
		js.Global().Call("postMessage", string(body))
	}
}
