// Package enginetest gives tests real engines. Each starts on first use, is shared by the tests of
// one binary, which therefore must not run in parallel, and is stopped by Main. Start at Neo4j.
package enginetest

import (
	"context"
	"fmt"
	"os"
	"sync"
	"testing"

	"cydiff/internal/runner"
	"cydiff/internal/testenv"
)

type started struct {
	engine runner.Engine
	err    error
}

var (
	mu      sync.Mutex
	engines = map[string]started{}
)

// Neo4j returns the default release of Neo4j, with an empty database.
func Neo4j(t testing.TB) runner.Engine {
	t.Helper()
	return Named(t, "neo4j")
}

// FalkorDB returns the default release of FalkorDB, with an empty database.
func FalkorDB(t testing.TB) runner.Engine {
	t.Helper()
	return Named(t, "falkordb")
}

// Named returns the engine NAME[:VERSION], run without Docker, with an empty database. The test must not close it.
func Named(t testing.TB, name string) runner.Engine {
	t.Helper()
	spec, err := runner.ParseSpec(name)
	if err != nil {
		t.Fatal(err)
	}
	mu.Lock()
	defer mu.Unlock()
	s, ok := engines[spec.String()]
	if !ok {
		s.engine, s.err = runner.Start(context.Background(), spec, runner.Options{Via: runner.ViaLocal, Progress: os.Stderr})
		engines[spec.String()] = s
	}
	if s.err != nil {
		testenv.Missing(t, "%s does not start: %v", spec, s.err)
	}
	if _, err := s.engine.Setup(t.Context(), nil); err != nil {
		t.Fatal(err)
	}
	return s.engine
}

// Main runs the tests and then stops the engines. Call it from TestMain.
func Main(m *testing.M) {
	m.Run()
	for _, s := range engines {
		if s.engine == nil {
			continue
		}
		if err := s.engine.Close(); err != nil {
			fmt.Fprintln(os.Stderr, err)
		}
	}
}
