package lsp

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

const maxMessageBytes = 64 << 20

// stream frames messages. It answers one that it cannot read with an error, and reads on.
type stream struct {
	in         *bufio.Reader
	ended      func(cause error)
	unanswered atomic.Int64

	writing sync.Mutex
	out     io.Writer
}

func newStream(in io.Reader, out io.Writer, ended func(error)) *stream {
	return &stream{in: bufio.NewReaderSize(in, 1<<16), out: out, ended: ended}
}

func (s *stream) Read(context.Context) (jsonrpc2.Message, int64, error) {
	for {
		message, err := s.next()
		if _, isCall := message.(*jsonrpc2.Call); isCall {
			s.unanswered.Add(1)
		}
		if err != nil {
			s.ended(io.EOF)
			return nil, 0, io.EOF
		} else if message != nil {
			return message, 0, nil
		}
	}
}

// next returns no message for one that it has refused.
func (s *stream) next() (jsonrpc2.Message, error) {
	refuse := func(code jsonrpc2.Code, why string) error {
		_, err := s.write(jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, jsonrpc2.NewError(code, why)))
		return err
	}
	length, err := s.header()
	switch {
	case err != nil:
		return nil, err
	case length < 0:
		return nil, refuse(jsonrpc2.ParseError, "the header has no valid Content-Length")
	case length > maxMessageBytes:
		err = refuse(jsonrpc2.InvalidRequest, "the message is past the limit of 64 MiB")
		if err == nil {
			_, err = io.CopyN(io.Discard, s.in, length)
		}
		return nil, err
	}
	var body bytes.Buffer
	_, err = io.CopyN(&body, s.in, length)
	if err != nil {
		return nil, err
	}
	if !json.Valid(body.Bytes()) {
		return nil, refuse(jsonrpc2.ParseError, "the message is not JSON")
	}
	message, err := jsonrpc2.DecodeMessage(body.Bytes())
	if err != nil {
		return nil, refuse(jsonrpc2.InvalidRequest, "the message is not JSON-RPC: "+err.Error())
	}
	return message, nil
}

// header returns the length of the body, or -1. It finds the field even after stray bytes, which brings the stream back in step.
func (s *stream) header() (length int64, err error) {
	length = -1
	for empty := true; ; {
		line, err := s.in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		field := strings.ToLower(strings.TrimSpace(string(line)))
		if field == "" && !empty {
			return length, nil
		}
		empty = empty && field == ""
		if _, value, found := strings.Cut(field, "content-length:"); found {
			length, err = strconv.ParseInt(strings.TrimSpace(value), 10, 64)
			if err != nil {
				length = -1
			}
		}
	}
}

func (s *stream) Write(_ context.Context, message jsonrpc2.Message) (int64, error) {
	if _, isResponse := message.(*jsonrpc2.Response); isResponse {
		defer s.unanswered.Add(-1)
	}
	return s.write(message)
}

func (s *stream) write(message jsonrpc2.Message) (int64, error) {
	body, err := jsonrpc2.EncodeMessage(message)
	if err != nil {
		return 0, err
	}
	s.writing.Lock()
	defer s.writing.Unlock()
	n, err := fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	return int64(n), err
}

func (s *stream) Close() error { return nil }

// codec encodes parameters and results as the protocol's types need.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error) { return protocol.Marshal(v) }

func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }
