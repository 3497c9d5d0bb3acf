package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// A signalError is the reason for stopping on a signal. It is a context.Canceled, so that callers
// which return context.Cause are understood too.
type signalError struct{ signal syscall.Signal }

func (signalError) Error() string { return "interrupted" }
func (signalError) Unwrap() error { return context.Canceled }
func (e signalError) code() int   { return exitSignal + int(e.signal) }

// watchSignals asks the command to finish on the first signal, and ends the process on the second.
// A command with no engine to stop gets only a moment, as it may be waiting for standard input.
func watchSignals(cancel context.CancelCauseFunc, hasEngine bool) (stop func()) {
	// make and timeout pass on a signal that the whole process group has already had.
	const echo = 200 * time.Millisecond
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		var first time.Time
		var hint *time.Timer
		for s := range signals {
			number, _ := s.(syscall.Signal)
			if first.IsZero() {
				first = time.Now()
				cancel(signalError{number})
				hint = time.AfterFunc(time.Second, func() {
					if !hasEngine {
						os.Exit(signalError{number}.code())
					}
					fmt.Fprintln(os.Stderr, "cydiff: finishing; interrupt again to end at once")
				})
			} else if time.Since(first) > echo {
				os.Exit(signalError{number}.code())
			}
		}
		if hint != nil {
			hint.Stop()
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

// An output is standard output that stops the command once it cannot be written.
type output struct {
	cancel context.CancelCauseFunc
	mu     sync.Mutex
	err    error
}

// watchOutput turns a closed pipe from sudden death into an orderly stop, which saves the campaign
// and ends the engine. A terminal is left as it is, so that commands can recognize it.
func watchOutput(root *cobra.Command, cancel context.CancelCauseFunc) *output {
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // unlike Ignore, not passed on to children
	out := &output{cancel: cancel}
	if !term.IsTerminal(int(os.Stdout.Fd())) {
		root.SetOut(out)
	}
	return out
}

func (o *output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	n, err := os.Stdout.Write(p)
	if err != nil && o.err == nil {
		o.err = err
		o.cancel(context.Canceled)
	}
	return n, err
}

func (o *output) failure() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.err
}
