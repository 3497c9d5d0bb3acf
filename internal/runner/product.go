package runner

import (
	"context"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/runner/bolt"
	"cydiff/internal/runner/container"
	"cydiff/internal/runner/falkor"
	"cydiff/internal/runner/local"
	"cydiff/internal/runner/wire"
)

// products lists the engines. A server is taken for the first whose agent fits, so one that
// imitates another's agent goes before it.
var products = []*product{&memgraph, &neo4j, &falkorDB}

// A product is all that sets one engine apart.
type product struct {
	name     string
	version  string // the default
	protocol *protocol
	agent    string // part of what the server calls itself
	// versionQuery returns the version, where the agent does not end in it.
	versionQuery string

	container func(version string, options Options) container.Request
	// local downloads the server. It is nil if the engine runs only in a container.
	local func(ctx context.Context, version string, options Options) (local.Recipe, error)
	// releases lists the versions that exist. It may be nil.
	releases func(ctx context.Context) ([]string, error)
	// crashMark starts the report that a dying server writes to its log.
	crashMark string
	// terse means that only the log gives the cause of an internal error.
	terse bool

	errors   []errorRule
	planners []string // prefixes that change a plan and not its meaning
	// reference means that the engine defines what Cypher means, so no rows that it gives are a dialect.
	reference bool

	// createIndex returns the statements that build an index. Indexes that share one need it once.
	createIndex func(ix graph.Index) []string
	// awaitIndexes waits until the indexes are in use. It is nil if they are at once.
	awaitIndexes func(ctx context.Context, run runFunc) error
	// schema returns one statement for each constraint and index, which drops it.
	schema func(ctx context.Context, run runFunc) ([]string, error)
	// clearPlans are statements that empty the plan cache.
	clearPlans []string
	// loadResets means that loading a graph drops the indexes and the plans, and is the way to do so.
	loadResets bool
}

// A runFunc runs a statement of housekeeping.
type runFunc func(ctx context.Context, statement string) (graph.Table, error)

// A protocol is a way to talk to a server.
type protocol struct {
	dial       func(context.Context, wire.Target) (wire.Conn, error)
	port, user string // the defaults
}

var (
	boltProtocol  = &protocol{dial: bolt.Dial, port: "7687", user: "neo4j"}
	redisProtocol = &protocol{dial: falkor.Dial, port: "6379"}
)

// Names lists the engines that can be started by name.
func Names() []string {
	var names []string
	for _, p := range products {
		names = append(names, p.name)
	}
	return names
}

// Releases lists the versions of a named engine, in no fixed order.
func Releases(ctx context.Context, name string) ([]string, error) {
	p := productNamed(name)
	if p == nil || p.releases == nil {
		return nil, usage("there is no list of the releases of %s; give --versions or --images", name)
	}
	return p.releases(ctx)
}

func productNamed(name string) *product {
	for _, p := range products {
		if p.name == name {
			return p
		}
	}
	return nil
}

func productCalled(agent string) *product {
	for _, p := range products {
		if strings.Contains(agent, p.agent) {
			return p
		}
	}
	return nil
}

// text returns a value that should be a string.
func text(v graph.Value) string {
	s, _ := v.(graph.String)
	return string(s)
}

// indexPattern writes "FOR (x:L) ON (x.p, x.q)", as Neo4j and FalkorDB take it.
func indexPattern(ix graph.Index, keys ...string) string {
	var b strings.Builder
	if ix.OnRel {
		b.WriteString("FOR ()-[x:" + graph.Name(ix.Label) + "]-() ON (")
	} else {
		b.WriteString("FOR (x:" + graph.Name(ix.Label) + ") ON (")
	}
	for i, key := range keys {
		if i > 0 {
			b.WriteString(", ")
		}
		b.WriteString("x." + graph.Name(key))
	}
	return b.String() + ")"
}
