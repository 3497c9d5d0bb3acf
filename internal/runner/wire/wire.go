// Package wire is what the runner asks of a protocol: one connection to one database, with typed
// results and three kinds of failure. It knows no engine. Start at Conn.
package wire

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"strings"
	"time"

	"cydiff/internal/graph"
)

// A Conn talks to one database, never retries, and is safe for concurrent use. Entities in its
// answers carry the server's own ids, and are not shared between values.
type Conn interface {
	// Agent is what the server called itself, such as Neo4j/5.26.30.
	Agent() string
	// Run runs one statement in a transaction of its own.
	Run(ctx context.Context, text string, params graph.Map, limits Limits) (graph.Table, error)
	// Explain plans a query without running it.
	Explain(ctx context.Context, text string, params graph.Map, limits Limits) (Plan, error)
	// Load replaces the database's nodes and relationships by those of g.
	Load(ctx context.Context, g *graph.Graph, limits Limits) (IDs, error)
	// Read returns the database's nodes and relationships, in any order.
	Read(ctx context.Context, limits Limits) ([]*graph.Node, []*graph.Rel, error)
	Close()
}

// A Target says where a server is and how to log in.
type Target struct {
	Address        string      // host:port
	Routed         bool        // the server is a cluster that says where to send queries
	TLS            *tls.Config // nil for plain text
	User, Password string
	Database       string // empty for the protocol's default
}

// Limits bound one statement. Zero is no limit.
type Limits struct {
	Time time.Duration // enforced by the server; the caller's context guards against one that does not
	Rows int
}

// IDs holds the server's id for each node and relationship of a graph, in the graph's order.
type IDs struct{ Nodes, Rels []int }

// A Plan is a tree of operators, flattened with parents first.
type Plan []Operator

// An Operator is one step of a plan.
type Operator struct {
	Depth        int
	Name, Detail string
}

// A ServerError is the server's own refusal of a statement.
type ServerError struct{ Code, Message string }

func (e *ServerError) Error() string { return strings.TrimPrefix(e.Code+": "+e.Message, ": ") }

var (
	// ErrTooManyRows means that a result passed Limits.Rows.
	ErrTooManyRows = errors.New("too many rows")
	// ErrCannotCarry means that the protocol or cydiff has no form for a value.
	ErrCannotCarry = errors.New("the connection cannot carry")
	// ErrLost means that the server gave no answer: it is gone, or the time ran out.
	ErrLost = errors.New("no answer from the server")
	// ErrLogin means that the server refused the user or the password.
	ErrLogin = errors.New("the server refused the login")
)

// ReadAll reads every node and relationship with plain Cypher. Each comes in one list, which no limit on
// rows cuts short.
func ReadAll(ctx context.Context, c Conn, limits Limits) ([]*graph.Node, []*graph.Rel, error) {
	nodes, err := collect[*graph.Node](ctx, c, "MATCH (n) RETURN collect(n) AS found", limits)
	if err != nil {
		return nil, nil, err
	}
	rels, err := collect[*graph.Rel](ctx, c, "MATCH ()-[r]->() RETURN collect(r) AS found", limits)
	return nodes, rels, err
}

func collect[T graph.Value](ctx context.Context, c Conn, query string, limits Limits) ([]T, error) {
	t, err := c.Run(ctx, query, nil, limits)
	if err != nil {
		return nil, err
	}
	if len(t.Rows) != 1 || len(t.Rows[0]) != 1 {
		return nil, fmt.Errorf("reading the graph back gave %d rows, not 1", len(t.Rows))
	}
	list, _ := t.Rows[0][0].(graph.List)
	entities := make([]T, len(list))
	for i, v := range list {
		entity, ok := v.(T)
		if !ok {
			return nil, fmt.Errorf("reading the graph back gave %s", graph.Format(v))
		}
		entities[i] = entity
	}
	return entities, nil
}
