package smt

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/testenv"
)

const (
	possible   = "(declare-const x Int) (assert (> x 1))"
	impossible = "(declare-const x Int) (assert (> x x))"
)

// realSolver uses $CYDIFF_Z3 if it is set, which is how another version of Z3 is tested.
func realSolver(t *testing.T) *Solver {
	testenv.Program(t, os.Getenv(pathVariable), "z3")
	s := New()
	t.Cleanup(s.Close)
	return s
}

func requireStatus(t *testing.T, s *Solver, script string, want Status) {
	t.Helper()
	got, err := s.Check(t.Context(), script, 1_000_000)
	require.NoError(t, err)
	require.Equal(t, want, got)
}

// pigeons is unsatisfiable, and takes Z3 longer than any test waits.
func pigeons() string {
	var b strings.Builder
	names := ""
	for i := range 30 {
		fmt.Fprintf(&b, "(declare-const p%d Int) (assert (< 0 p%d 30))", i, i)
		names += fmt.Sprintf(" p%d", i)
	}
	return b.String() + "(assert (distinct" + names + "))"
}

func TestScriptsAreForgottenAndThePreludeIsKept(t *testing.T) {
	s := realSolver(t)
	s.Start()
	first := s.proc
	s.Prelude = "(define-fun two () Int 2)"
	requireStatus(t, s, impossible, Unsat)
	requireStatus(t, s, possible, Sat)
	requireStatus(t, s, "(assert (= two 3))", Unsat)
	require.Same(t, first, s.proc)

	s.Prelude = "(define-fun two () Int 3)"
	requireStatus(t, s, "(assert (= two 3))", Sat)
	require.False(t, first.alive())
}

func TestAnErrorIsNeverUnsat(t *testing.T) {
	s := realSolver(t)
	for _, script := range []string{"(assert false) (assert nothing)", "(assert false) (frobnicate)", strings.Repeat("(assert nothing)\n", 20_000)} {
		status, err := s.Check(t.Context(), script, 0)
		require.ErrorContains(t, err, "refused")
		require.NotErrorIs(t, err, ErrUnavailable)
		require.Equal(t, Unknown, status)
		requireStatus(t, s, possible, Sat)
	}
	s.Prelude = "(assert nothing)"
	for range 2 {
		_, err := s.Check(t.Context(), impossible, 0)
		require.ErrorContains(t, err, "nothing")
	}
}

func TestEachQuestionHasItsOwnRlimit(t *testing.T) {
	s := realSolver(t)
	for range 3 {
		status, err := s.Check(t.Context(), pigeons(), 20_000)
		require.NoError(t, err)
		require.Equal(t, Unknown, status)
		requireStatus(t, s, impossible, Unsat)
	}
}

func TestOverrunKillsZ3(t *testing.T) {
	s := realSolver(t)
	s.Start()
	first := s.proc
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	status, err := s.Check(ctx, pigeons(), 0)
	require.ErrorIs(t, err, context.DeadlineExceeded)
	require.Equal(t, Unknown, status)
	require.False(t, first.alive())
	requireStatus(t, s, impossible, Unsat)
}

func TestModel(t *testing.T) {
	s := realSolver(t)
	script := `(declare-const x Int) (declare-const s String) (assert (= (+ x 3) 0)) (assert (= s "a) ""b"))`
	status, values, err := s.Model(t.Context(), script, 0, []string{"x", "(< x 0)", "s"})
	require.NoError(t, err)
	require.Equal(t, Sat, status)
	require.Equal(t, []string{"(- 3)", "true", `"a) ""b"`}, values)

	status, values, err = s.Model(t.Context(), impossible, 0, []string{"x"})
	require.NoError(t, err)
	require.Equal(t, Unsat, status)
	require.Empty(t, values)

	_, _, err = s.Model(t.Context(), possible, 0, []string{"y"})
	require.ErrorContains(t, err, "no model")
	requireStatus(t, s, possible, Sat)
}

func TestABrokenZ3SpoilsOneQuestionOnly(t *testing.T) {
	for name, c := range map[string]struct{ program, err string }{
		"hangs":   {program: "sleep 600"},
		"dies":    {program: "echo unsat; exit 7", err: "ended without an answer"},
		"babbles": {program: "yes", err: "ended without an answer"},
		"missing": {err: pathVariable},
	} {
		t.Run(name, func(t *testing.T) {
			s := realSolver(t)
			s.Path = filepath.Join(t.TempDir(), "z3")
			if c.program != "" {
				require.NoError(t, os.WriteFile(s.Path, []byte("#!/bin/sh\n"+c.program+"\n"), 0o755))
			}
			if c.err == "" {
				s.Patience = 100 * time.Millisecond
			}
			status, err := s.Check(t.Context(), impossible, 0)
			require.Equal(t, Unknown, status)
			if c.err == "" {
				require.NoError(t, err)
			} else {
				require.ErrorIs(t, err, ErrUnavailable)
				require.ErrorContains(t, err, c.err)
			}
			s.Path, s.Patience = "", defaultPatience
			requireStatus(t, s, impossible, Unsat)
		})
	}
}

func TestAZ3KilledWhileIdleIsReplaced(t *testing.T) {
	s := realSolver(t)
	requireStatus(t, s, possible, Sat)
	require.NoError(t, s.proc.cmd.Process.Kill())
	<-s.proc.exited
	requireStatus(t, s, impossible, Unsat)
}
