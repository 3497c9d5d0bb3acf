// Package runner starts graph engines, loads graphs into them and asks them queries. Engines differ
// only by data: a product (neo4j.go, memgraph.go, falkordb.go) says how one starts and what its
// errors mean, and probes find what the version at hand lacks. Start at Engine, then supervise.go.
package runner

import (
	"cmp"
	"context"
	"io"
	"time"

	"cydiff/internal/graph"
)

// An Engine holds one graph at a time and answers queries on it. All methods are safe for concurrent
// use; those that change the database wait for the queries in flight.
//
// An *Error is the engine's answer to a statement, after which the engine is still usable and holds
// the same graph. Any other error means that the context ended or the environment failed.
type Engine interface {
	// Profile says what sets this engine apart. It must not be changed.
	Profile() *Profile
	// Load replaces the graph. Entities in later answers carry g's IDs. Indexes stay.
	Load(ctx context.Context, g *graph.Graph) error
	// Setup empties the database, indexes included, runs the statements, and returns the graph that
	// they built, whose IDs entities in later answers carry.
	Setup(ctx context.Context, statements []string) (*graph.Graph, error)
	// SetIndexes makes these the indexes, and waits until they are in use.
	SetIndexes(ctx context.Context, indexes []graph.Index) error
	// ClearPlans makes the engine plan every query anew.
	ClearPlans(ctx context.Context) error
	// Query runs a read-only query. If the engine crashes or hangs, it is restarted and each query
	// that was in flight is run again alone: only one that does it again gets a Crash or a Timeout.
	Query(ctx context.Context, text string, params graph.Map) (graph.Table, error)
	// Plan returns the plan of a query without running it.
	Plan(ctx context.Context, text string, params graph.Map) (Plan, error)
	// Restart replaces the server by a new one that holds the same graph and indexes. A server that
	// cydiff did not start is only connected to and loaded again.
	Restart(ctx context.Context) error
	// LogTail returns the end of the server's log, or nothing if cydiff did not start it.
	LogTail() string
	// Close stops the server, or empties the database of one that cydiff did not start.
	Close() error
}

// The ways in which a named engine starts.
const (
	ViaDocker = "docker"
	ViaLocal  = "local"
)

// The limits on a query, unless Options sets others.
const (
	DefaultTimeLimit = 10 * time.Second
	DefaultRowLimit  = 100_000
)

// Options say how to start or reach an engine. The zero Options will do.
type Options struct {
	Via       string // ViaDocker, ViaLocal, or empty for Docker if a daemon answers
	Image     string // another image than the engine's own
	Wipe      bool   // a running server's database may be emptied even if it holds something
	Database  string // on a running server; a graph key on FalkorDB
	CAFile    string // certificates to trust for a running server, in PEM
	LongRun   bool   // it will work for many minutes, so a slow warm-up pays
	TimeLimit time.Duration
	RowLimit  int
	Progress  io.Writer // for lines on downloads, starts and restarts; may be nil
}

// Start starts or connects to an engine, and probes it. The engine holds the empty graph. ctx
// bounds only the start: the caller must Close the engine. An error that the user can mend on the
// command line is a *UsageError.
func Start(ctx context.Context, spec Spec, options Options) (Engine, error) {
	options.TimeLimit = cmp.Or(options.TimeLimit, DefaultTimeLimit)
	options.RowLimit = cmp.Or(options.RowLimit, DefaultRowLimit)
	if options.Progress == nil {
		options.Progress = io.Discard
	}
	e := &engine{options: options}
	if err := e.start(ctx, spec); err != nil {
		_ = e.Close() // the first error says more
		return nil, err
	}
	return e, nil
}
