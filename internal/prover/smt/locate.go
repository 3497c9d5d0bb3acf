package smt

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"

	"cydiff/internal/fetch"
)

// pathVariable names the environment variable that overrides the search for Z3.
const pathVariable = "CYDIFF_Z3"

// Locate returns the path of the Z3 to run, and downloads one if the machine has none.
func (s *Solver) Locate(ctx context.Context) (string, error) {
	path, err := s.installed()
	if err != nil || path != "" {
		return path, err
	}
	if s.missing != nil {
		return "", s.missing
	}
	if path, err = fetch.Z3(ctx, s.Progress); err == nil {
		s.Path = path
		return path, nil
	}
	if ctx.Err() != nil {
		return "", ctx.Err()
	}
	s.missing = fmt.Errorf("%w: z3 is not on PATH, and fetching it failed: %w; install z3, or set %s", ErrUnavailable, err, pathVariable)
	return "", s.missing
}

// installed returns "" if no Z3 was named and none is on PATH.
func (s *Solver) installed() (string, error) {
	named := cmp.Or(s.Path, os.Getenv(pathVariable))
	path, err := exec.LookPath(cmp.Or(named, "z3"))
	switch {
	case err == nil:
		return path, nil
	case named != "":
		return "", fmt.Errorf("%w: %w; set %s to a z3 program, or unset it", ErrUnavailable, err, pathVariable)
	}
	return "", nil
}
