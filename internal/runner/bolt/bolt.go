// Package bolt connects to Neo4j and Memgraph. It uses no managed transactions, which would
// silently repeat a query that timed out or crashed the server. Start at Dial.
package bolt

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/notifications"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

type conn struct {
	driver        neo4j.DriverWithContext
	session       neo4j.SessionConfig
	agent         string
	dynamicLabels bool // CREATE (:$(labels)) works
}

// Dial connects to a server and checks that its database answers. It changes nothing there.
func Dial(ctx context.Context, target wire.Target) (wire.Conn, error) {
	auth := neo4j.NoAuth()
	if target.User != "" || target.Password != "" {
		auth = neo4j.BasicAuth(target.User, target.Password, "")
	}
	driver, err := neo4j.NewDriverWithContext(scheme(target)+"://"+target.Address, auth, func(c *config.Config) {
		c.TlsConfig = target.TLS
		c.UserAgent = "cydiff"
		c.TelemetryDisabled = true
		c.SocketConnectTimeout = 10 * time.Second
	})
	if err != nil {
		return nil, err
	}
	c := &conn{driver: driver, session: neo4j.SessionConfig{DatabaseName: target.Database}}
	if err := c.greet(ctx); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func scheme(target wire.Target) string {
	name := "bolt"
	if target.Routed {
		name = "neo4j"
	}
	switch {
	case target.TLS == nil:
		return name
	case target.TLS.InsecureSkipVerify:
		return name + "+ssc"
	}
	return name + "+s"
}

func (c *conn) greet(ctx context.Context) error {
	_, summary, err := c.run(ctx, "RETURN 1", nil, wire.Limits{})
	if err != nil {
		return err
	}
	c.agent = summary.Server().Agent()
	var major, minor int
	if _, err := fmt.Sscanf(c.agent, "Neo4j/%d.%d", &major, &minor); err == nil && (major > 5 || major == 5 && minor >= 26) {
		c.dynamicLabels = true
		// Nobody reads them, and they can be longer than the rows.
		c.session.NotificationsMinSeverity = notifications.DisabledLevel
	}
	return nil
}

func (c *conn) Agent() string { return c.agent }

func (c *conn) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = c.driver.Close(ctx)
}

func (c *conn) Run(ctx context.Context, text string, params graph.Map, limits wire.Limits) (graph.Table, error) {
	table, _, err := c.run(ctx, text, params, limits)
	return table, err
}

func (c *conn) Read(ctx context.Context, limits wire.Limits) ([]*graph.Node, []*graph.Rel, error) {
	return wire.ReadAll(ctx, c, limits)
}

func (c *conn) run(ctx context.Context, text string, params graph.Map, limits wire.Limits) (graph.Table, neo4j.ResultSummary, error) {
	arguments, err := encodeMap(params)
	if err != nil {
		return graph.Table{}, nil, err
	}
	session := c.open(ctx, limits)
	defer func() { _ = session.Close(ctx) }()
	result, err := session.Run(ctx, text, arguments, timeout(limits)...)
	if err != nil {
		return graph.Table{}, nil, failure(err)
	}
	table, err := readRows(ctx, result, limits.Rows)
	if err != nil {
		return graph.Table{}, nil, err
	}
	summary, err := result.Consume(ctx)
	return table, summary, failure(err)
}

func (c *conn) open(ctx context.Context, limits wire.Limits) neo4j.SessionWithContext {
	settings := c.session
	settings.FetchSize = neo4j.FetchAll
	if limits.Rows > 0 {
		settings.FetchSize = limits.Rows + 1 // one round trip, and the server stops just past the limit
	}
	return c.driver.NewSession(ctx, settings)
}

func timeout(limits wire.Limits) []func(*neo4j.TransactionConfig) {
	if limits.Time == 0 {
		return nil
	}
	return []func(*neo4j.TransactionConfig){neo4j.WithTxTimeout(limits.Time)}
}

func readRows(ctx context.Context, result neo4j.ResultWithContext, limit int) (graph.Table, error) {
	columns, err := result.Keys()
	if err != nil {
		return graph.Table{}, failure(err)
	}
	table := graph.Table{Columns: columns}
	for result.Next(ctx) {
		if limit > 0 && len(table.Rows) == limit {
			return graph.Table{}, wire.ErrTooManyRows
		}
		row, err := decodeList(result.Record().Values)
		if err != nil {
			return graph.Table{}, err
		}
		table.Rows = append(table.Rows, row)
	}
	return table, failure(result.Err())
}

// failure turns an error of the driver into one of package wire.
func failure(err error) error {
	var refusal *neo4j.Neo4jError
	switch {
	case err == nil:
		return nil
	case !errors.As(err, &refusal):
		return fmt.Errorf("%w: %w", wire.ErrLost, err)
	case strings.Contains(refusal.Code, ".Security."):
		return fmt.Errorf("%w: %s", wire.ErrLogin, refusal.Msg)
	}
	return &wire.ServerError{Code: refusal.Code, Message: refusal.Msg}
}
