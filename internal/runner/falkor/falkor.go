// Package falkor connects to FalkorDB over the Redis protocol, and reads its compact replies, which
// alone keep the types of values. A database is one graph key. Start at Dial.
package falkor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/redis/go-redis/v9"
	"github.com/redis/go-redis/v9/logging"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// defaultGraph is the key that cydiff uses unless told another.
const defaultGraph = "cydiff"

type conn struct {
	client *redis.Client
	key    string
	agent  string
	names  names
}

// The client would print every lost connection to standard error.
var silence = sync.OnceFunc(logging.Disable)

// Dial connects to a server and asks for its version. It changes nothing there.
func Dial(ctx context.Context, target wire.Target) (wire.Conn, error) {
	silence()
	c := &conn{key: cmp.Or(target.Database, defaultGraph), client: redis.NewClient(&redis.Options{
		Addr: target.Address, TLSConfig: target.TLS, Username: target.User, Password: target.Password,
		Protocol: 2, DisableIdentity: true, PoolSize: 64,
		MaxRetries: -1, DialerRetries: 1, // a retry would hide a crash, and repeat it
		ReadTimeout: -1, WriteTimeout: -1, ContextTimeoutEnabled: true,
	})}
	modules, err := c.do(ctx, "MODULE", "LIST")
	if refusal := (*wire.ServerError)(nil); errors.As(err, &refusal) {
		// A hosted server may keep its modules to itself.
		c.agent = "FalkorDB/unknown"
		_, err = c.do(ctx, "GRAPH.LIST")
	} else if err == nil {
		c.agent, err = agentOf(modules)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func agentOf(modules any) (string, error) {
	for _, module := range as[[]any](modules) {
		if fields := as[[]any](module); len(fields) >= 4 && fields[1] == "graph" {
			version := as[int64](fields[3])
			return fmt.Sprintf("FalkorDB/%d.%d.%d", version/10000, version/100%100, version%100), nil
		}
	}
	return "", errors.New("this Redis server has not loaded FalkorDB")
}

// as returns v as a T, or else the zero T.
func as[T any](v any) T {
	t, _ := v.(T)
	return t
}

func (c *conn) Agent() string { return c.agent }
func (c *conn) Close()        { _ = c.client.Close() }

// do sends one command. The client heeds a context's deadline but not its cancelling, so the
// wait happens here; the command itself ends at the deadline or when the client is closed.
func (c *conn) do(ctx context.Context, args ...any) (any, error) {
	done := make(chan *redis.Cmd, 1)
	go func() { done <- c.client.Do(ctx, args...) }()
	select {
	case cmd := <-done:
		return cmd.Val(), failure(cmd.Err())
	case <-ctx.Done():
		return nil, failure(ctx.Err())
	}
}

// failure turns an error of the client into one of package wire.
func failure(err error) error {
	var refusal redis.Error
	switch {
	case err == nil:
		return nil
	case redis.IsAuthError(err):
		return fmt.Errorf("%w: %w", wire.ErrLogin, err)
	case !errors.As(err, &refusal) || redis.IsLoadingError(err):
		return fmt.Errorf("%w: %w", wire.ErrLost, err)
	}
	return &wire.ServerError{Message: refusal.Error()}
}

func (c *conn) Run(ctx context.Context, text string, params graph.Map, limits wire.Limits) (graph.Table, error) {
	statement, err := withParams(text, params)
	if err != nil {
		return graph.Table{}, err
	}
	return c.query(ctx, statement, limits)
}

func (c *conn) query(ctx context.Context, statement string, limits wire.Limits) (graph.Table, error) {
	args := []any{"GRAPH.QUERY", c.key, statement, "--compact"}
	if limits.Time > 0 {
		args = append(args, "TIMEOUT", max(limits.Time.Milliseconds(), 1))
	}
	reply, err := c.do(ctx, args...)
	if err != nil {
		return graph.Table{}, err
	}
	return (&decoder{ctx: ctx, conn: c}).table(reply, limits.Rows)
}

func (c *conn) Explain(ctx context.Context, text string, params graph.Map, _ wire.Limits) (wire.Plan, error) {
	statement, err := withParams(text, params)
	if err != nil {
		return nil, err
	}
	reply, err := c.do(ctx, "GRAPH.EXPLAIN", c.key, statement)
	if err != nil {
		return nil, err
	}
	const indent = 4
	var plan wire.Plan
	for _, item := range as[[]any](reply) {
		line := as[string](item)
		operator := strings.TrimLeft(line, " ")
		name, detail, _ := strings.Cut(operator, " | ")
		plan = append(plan, wire.Operator{Depth: (len(line) - len(operator)) / indent, Name: name, Detail: detail})
	}
	return plan, nil
}
