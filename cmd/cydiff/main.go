// Command cydiff finds wrong answers in graph databases. It holds flags and text only; start at root.go.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
)

// The exit codes, on which scripts depend.
const (
	exitOK          = 0
	exitFinding     = 1
	exitUsage       = 2
	exitEnvironment = 3
	exitUnknown     = 4
)

// An exitError ends the command with a code. Any other error is bad usage or input.
type exitError struct {
	code int
	err  error // nil if the output has said it all
}

func (e *exitError) Error() string { return fmt.Sprint(e.err) }
func (e *exitError) Unwrap() error { return e.err }

// exit ends the command with code, and prints err unless it is nil.
func exit(code int, err error) error { return &exitError{code, err} }

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	err := newRootCommand().ExecuteContext(ctx)
	if err == nil {
		return exitOK
	}
	code := exitUsage
	if e := (*exitError)(nil); errors.As(err, &e) {
		code, err = e.code, e.err
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "cydiff:", err)
	}
	return code
}
