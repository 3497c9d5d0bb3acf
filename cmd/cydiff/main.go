// Command cydiff finds wrong answers in graph databases. It holds flags and text only; start at root.go.
package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"syscall"

	"cydiff/internal/plain"
	"cydiff/internal/version"
)

// The exit codes, on which scripts depend.
const (
	exitOK          = 0
	exitFinding     = 1
	exitUsage       = 2
	exitEnvironment = 3
	exitUnknown     = 4
	exitSignal      = 128 // plus the number of the signal that cut the work short, as in a shell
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

func run() (code int) {
	// Left alone, a panic would exit with 2 and pass for bad input.
	defer func() {
		if r := recover(); r != nil {
			fmt.Fprintf(os.Stderr, "cydiff: internal error in version %s; please report it: %v\n%s", version.String(), r, debug.Stack())
			code = exitEnvironment
		}
	}()
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	root := newRootCommand()
	cmd, _, _ := root.Find(os.Args[1:]) // Execute reports any error
	defer watchSignals(cancel, cmd != nil && cmd.Flags().Lookup("engine") != nil)()
	out := watchOutput(root, cancel)
	code, err := outcome(root.ExecuteContext(ctx), context.Cause(ctx), out.failure())
	if err != nil {
		fmt.Fprintln(os.Stderr, "cydiff:", plain.Block(err.Error()))
	}
	return code
}

// outcome gives the exit code and the message, if any, from the command's error, the reason why it
// was told to stop, and the first failure to write its output.
func outcome(err, stopped, unwritten error) (int, error) {
	var signalled signalError
	var exited *exitError
	if direct := (*fs.PathError)(nil); errors.As(err, &direct) && direct.Path == os.Stdout.Name() {
		unwritten = direct // cobra's completion scripts do not go through our writer
	}
	switch {
	case errors.Is(unwritten, syscall.EPIPE): // the reader has all it wants, as after `| head`
		return exitSignal + int(syscall.SIGPIPE), nil
	case unwritten != nil:
		return exitEnvironment, fmt.Errorf("cannot write the output: %w", unwritten)
	case err == nil:
		return exitOK, nil
	case errors.Is(err, context.Canceled) && errors.As(stopped, &signalled):
		return signalled.code(), signalled
	case errors.As(err, &exited):
		return exited.code, exited.err
	}
	return exitUsage, err
}
