// Package smt puts questions to Z3, a long-lived child process spoken to in SMT-LIB. Whatever goes
// wrong, the answer is never Unsat, and the next question gets a new process. Start at Solver.Check.
package smt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

// Status is Z3's answer. The zero Status claims nothing.
type Status uint8

// The answers.
const (
	Unknown Status = iota
	Sat
	Unsat
)

func (s Status) String() string { return [...]string{"unknown", "sat", "unsat"}[s] }

// ErrUnavailable is wrapped by every error that is the machine's fault: Z3 is missing, or it died.
var ErrUnavailable = errors.New("the Z3 solver is unavailable")

// defaultPatience is a backstop for a Z3 that ignores its rlimit while the caller set no deadline.
const defaultPatience = time.Minute

const defaultMegabytes = 2048

// A Solver holds at most one Z3 process. It serves one goroutine at a time.
type Solver struct {
	// Prelude holds declarations that every script may use. It is sent once per process, and a
	// change of it starts a new process.
	Prelude string
	// Path is the Z3 to run. If empty it is $CYDIFF_Z3, else z3 on PATH, else a download.
	Path string
	// Progress is told about a download; it may be nil.
	Progress io.Writer
	// Patience is how long one question may take before Z3 is killed and the answer is Unknown.
	Patience time.Duration
	// Megabytes bounds what Z3 allocates, past which the answer is Unknown; 0 is no bound.
	Megabytes int

	proc    *process
	missing error // why no Z3 was found, kept so that a file of pairs tries one download only
}

// New returns a Solver that starts Z3 on first need.
func New() *Solver { return &Solver{Patience: defaultPatience, Megabytes: defaultMegabytes} }

// Start lets Z3 boot and read the Prelude while the caller does other work. It neither waits nor
// downloads, and leaves any trouble for the first question to report.
func (s *Solver) Start() {
	if s.proc != nil {
		return
	}
	if path, err := s.installed(); err == nil && path != "" {
		s.proc, _ = start(path, s.Prelude, s.Megabytes)
	}
}

// Close ends the Z3 process, if there is one. The Solver may be used again.
func (s *Solver) Close() {
	if s.proc != nil {
		s.proc.stop()
		s.proc = nil
	}
}

// Check says whether the declarations and assertions of script can be satisfied. They are forgotten
// afterwards. rlimit bounds the work in Z3's own units, so that load does not change the answer; 0
// is no bound. If ctx ends first, Z3 is killed and the error is the context's.
func (s *Solver) Check(ctx context.Context, script string, rlimit int) (Status, error) {
	reply, err := s.ask(ctx, question(script, rlimit)+"(pop)\n")
	if err != nil {
		return Unknown, err
	}
	return s.status(reply)
}

// Model is Check that on Sat also returns the value of each of terms, as SMT-LIB text on one line,
// such as "true", "(- 3)" or "(Int 4)".
func (s *Solver) Model(ctx context.Context, script string, rlimit int, terms []string) (Status, []string, error) {
	if len(terms) == 0 {
		status, err := s.Check(ctx, script, rlimit)
		return status, nil, err
	}
	reply, err := s.ask(ctx, question(script, rlimit))
	if err != nil {
		return Unknown, nil, err
	}
	status, err := s.status(reply)
	switch {
	case s.proc == nil:
		return Unknown, nil, err
	case status != Sat:
		_, err = s.ask(ctx, "(pop)\n")
		return status, nil, err
	}
	if reply, err = s.ask(ctx, "(get-value ("+strings.Join(terms, " ")+"))\n(pop)\n"); err != nil || s.proc == nil {
		return Unknown, nil, err
	}
	values, ok := parseValues(reply)
	if !ok || len(values) != len(terms) {
		s.Close()
		return Unknown, nil, fmt.Errorf("no model came from Z3: %s", firstLine(reply))
	}
	return Sat, values, nil
}

// question sets the rlimit around check-sat alone: one that is in force at a push would be spent by
// everything up to the pop.
func question(script string, rlimit int) string {
	return fmt.Sprintf("(push)\n%s\n(set-option :rlimit %d)\n(check-sat)\n(set-option :rlimit 0)\n", script, rlimit)
}

// status reads a reply. Z3 skips a command that it dislikes and carries on, so an answer counts only
// if nothing else was printed. After anything else the state of the process is not to be trusted.
func (s *Solver) status(reply string) (Status, error) {
	switch reply {
	case "sat":
		return Sat, nil
	case "unsat":
		return Unsat, nil
	case "unknown":
		return Unknown, nil
	}
	s.Close()
	if strings.Contains(reply, "resource limit") || strings.Contains(reply, "canceled") {
		return Unknown, nil
	}
	return Unknown, fmt.Errorf("a question was refused by Z3: %s", firstLine(reply))
}

// ask sends commands and returns all that Z3 printed for them.
func (s *Solver) ask(ctx context.Context, commands string) (string, error) {
	if err := ctx.Err(); err != nil {
		s.Close() // Model may have left a scope open
		return "", err
	}
	if err := s.ensure(ctx); err != nil {
		return "", err
	}
	bounded := ctx
	if s.Patience > 0 {
		var cancel context.CancelFunc
		bounded, cancel = context.WithTimeout(ctx, s.Patience)
		defer cancel()
	}
	reply, err := s.proc.exchange(bounded, commands)
	if err == nil {
		return reply, nil
	}
	proc := s.proc
	s.Close()
	switch {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case bounded.Err() != nil, strings.Contains(reply, "out of memory"):
		return "unknown", nil
	}
	return "", fmt.Errorf("%w: %s ended without an answer (%v) %s", ErrUnavailable, proc.cmd.Path, proc.cmd.ProcessState, firstLine(reply))
}

// ensure leaves a live process that has been sent the present Prelude.
func (s *Solver) ensure(ctx context.Context) error {
	if s.proc != nil && s.proc.alive() && s.proc.adopt(s.Prelude) {
		return nil
	}
	s.Close()
	path, err := s.Locate(ctx)
	if err != nil {
		return err
	}
	if s.proc, err = start(path, s.Prelude, s.Megabytes); err != nil {
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	return nil
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// Running reports whether a Z3 has been started and not yet stopped.
func (s *Solver) Running() bool { return s.proc != nil }
