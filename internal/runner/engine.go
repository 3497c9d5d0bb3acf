package runner

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// housekeepingLimit bounds a load, an index and the like, unless the limit on queries is longer.
const housekeepingLimit = 2 * time.Minute

var errClosed = errors.New("the engine is closed")

// engine is the one implementation of Engine.
type engine struct {
	options  Options
	product  *product
	protocol *protocol
	profile  *Profile
	launch   func(context.Context) (server, error) // nil for a server that was running
	ours     bool                                  // the database may be emptied

	// mu is shared by queries, and held alone by whatever changes the database or the server.
	mu     sync.RWMutex
	target wire.Target
	server server
	conn   wire.Conn
	life   int   // counts restarts, so that of the queries that saw one failure only the first restarts
	failed error // why the engine can no longer be used
	database
}

func (e *engine) Profile() *Profile { return e.profile }

func (e *engine) Query(ctx context.Context, text string, params graph.Map) (table graph.Table, err error) {
	err = e.together(ctx, text, func(ctx context.Context) (err error) {
		ctx, cancel := withGrace(ctx, e.options.TimeLimit)
		defer cancel()
		if table, err = e.conn.Run(ctx, text, params, e.queryLimits()); err == nil {
			e.ids.translate(table)
		}
		return err
	})
	if err != nil {
		return graph.Table{}, err
	}
	return table, nil
}

func (e *engine) Plan(ctx context.Context, text string, params graph.Map) (Plan, error) {
	var operators wire.Plan
	err := e.together(ctx, text, func(ctx context.Context) (err error) {
		ctx, cancel := withGrace(ctx, e.options.TimeLimit)
		defer cancel()
		operators, err = e.conn.Explain(ctx, text, params, wire.Limits{Time: e.options.TimeLimit})
		return err
	})
	return planOf(operators), err
}

func (e *engine) Load(ctx context.Context, g *graph.Graph) error {
	return e.change(ctx, "loading a graph", func(ctx context.Context) error { return e.load(ctx, g) })
}

func (e *engine) Setup(ctx context.Context, statements []string) (g *graph.Graph, err error) {
	err = e.change(ctx, "running a setup", func(ctx context.Context) (err error) {
		g, err = e.setup(ctx, statements)
		return err
	})
	return g, err
}

func (e *engine) SetIndexes(ctx context.Context, indexes []graph.Index) error {
	statements := e.profile.IndexStatements(indexes)
	return e.change(ctx, "building indexes", func(ctx context.Context) error { return e.setIndexes(ctx, statements) })
}

func (e *engine) ClearPlans(ctx context.Context) error {
	return e.change(ctx, "clearing plans", e.clearPlans)
}

func (e *engine) Restart(ctx context.Context) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	if errors.Is(e.failed, errClosed) {
		return e.failed
	}
	return e.restart(ctx)
}

func (e *engine) LogTail() string {
	e.mu.RLock()
	defer e.mu.RUnlock()
	return e.logTail()
}

func (e *engine) Close() error {
	e.mu.Lock()
	defer e.mu.Unlock()
	var err error
	if e.launch == nil && e.ours && e.conn != nil {
		// The next run would refuse a database that holds this one's last graph.
		ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
		defer cancel()
		if _, err = e.setup(ctx, nil); err != nil {
			err = fmt.Errorf("cannot empty the database after the run: %w", err)
		}
	}
	e.failed = errClosed
	return errors.Join(err, e.stop())
}

func (e *engine) stop() (err error) {
	if e.conn != nil {
		e.conn.Close()
	}
	if e.server != nil {
		err = e.server.Stop()
	}
	e.conn, e.server = nil, nil
	return err
}

func (e *engine) queryLimits() wire.Limits {
	return wire.Limits{Time: e.options.TimeLimit, Rows: e.options.RowLimit}
}

func (e *engine) housekeepingLimits() wire.Limits {
	return wire.Limits{Time: max(housekeepingLimit, e.options.TimeLimit)}
}

// withGrace gives a server that was told a time limit a while longer to keep it.
func withGrace(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	return context.WithTimeout(ctx, limit+min(max(limit/2, 2*time.Second), 10*time.Second))
}

// run is the engine's runFunc.
func (e *engine) run(ctx context.Context, statement string) (graph.Table, error) {
	ctx, cancel := withGrace(ctx, e.housekeepingLimits().Time)
	defer cancel()
	return e.conn.Run(ctx, statement, nil, e.housekeepingLimits())
}

func (e *engine) say(format string, args ...any) {
	_, _ = fmt.Fprintf(e.options.Progress, format+"\n", args...)
}
