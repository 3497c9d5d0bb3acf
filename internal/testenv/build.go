package testenv

import (
	"os/exec"
	"path/filepath"
	"testing"
)

// Cydiff builds the command, for a test that needs real processes, and returns its path.
func Cydiff(t testing.TB) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "cydiff")
	build := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", path, "./cmd/cydiff")
	build.Dir = Root(t)
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	return path
}
