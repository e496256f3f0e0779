// A small runtime of the host-gc design, which speaks the protocol of docs/protocol.md.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
)

// A request has the fields of all operations that this runtime knows. Each fills in a few.
type request struct {
	Op, Mode, Which, Way, Kind, Text, Action, How                         string
	Slot, Source, Other, Count, Container, Index, Item, Depth, Watch, Tag int
	Size, Position                                                        int
	CodePoint                                                             rune
	Value                                                                 int64
	Items                                                                 []int
}

type reply map[string]any

var done = reply{}

func value(answer any) reply { return reply{"value": answer} }

func unsupported(what string) reply { return reply{"unsupported": "the Go runtime has no " + what} }

func main() {
	requests := json.NewDecoder(os.Stdin)
	replies := json.NewEncoder(os.Stdout)
	current := newSession()
	for {
		var r request
		// An operation of a later edition may give a known field another type.
		var otherType *json.UnmarshalTypeError
		if err := requests.Decode(&r); err == io.EOF {
			return
		} else if err != nil && !errors.As(err, &otherType) {
			fmt.Fprintln(os.Stderr, "cannot read a request:", err)
			os.Exit(1)
		}
		answer := done
		switch {
		case r.Op == "hello":
			answer = value(reply{"protocol": 1, "name": "go-runtime", "version": "1.0", "build": ""})
		case r.Op == "open" && r.Mode != "default":
			answer = unsupported("mode " + r.Mode)
		case r.Op == "open" || r.Op == "close":
			current = newSession()
		default:
			answer = current.perform(r)
		}
		if replies.Encode(answer) != nil {
			return
		}
	}
}
