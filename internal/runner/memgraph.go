package runner

import (
	"context"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/runner/container"
)

// memgraph follows the sources and the manual of 3.12. One code covers syntax, semantics and types,
// so the messages decide.
var memgraph = product{
	name: "memgraph", version: "3.12.0", protocol: boltProtocol, agent: "Memgraph", versionQuery: "SHOW VERSION",
	container: func(version string, _ Options) container.Request {
		// A flag and its value must be one word. The server will not start with a log of writes but no snapshots.
		return container.Request{Image: "memgraph/memgraph:" + version, Port: 7687, Cmd: []string{
			"--telemetry-enabled=false", "--log-level=WARNING", "--also-log-to-stderr=true", "--log-file=",
			"--storage-snapshot-interval-sec=0", "--storage-wal-enabled=false", "--storage-snapshot-on-exit=false",
			"--data-recovery-on-startup=false", "--storage-mode=IN_MEMORY_TRANSACTIONAL", "--storage-properties-on-edges=true",
			"--memory-limit=2048",
		}}
	},
	crashMark: "Assertion failed in file", terse: true,
	errors: []errorRule{
		{Internal, "DatabaseError", nil},
		{Internal, "", []string{"contact Memgraph support", "contact support"}},
		{Timeout, "", []string{"because of transaction timeout"}},
		{goingDown, "", []string{"because of database shutdown"}},
		{Resource, "", []string{"Memory limit exceeded", "Cannot resolve conflicting transactions", "access to the storage"}},
		{Unsupported, "", []string{"Not yet implemented", "is not implemented yet", "doesn't exist", "not supported"}},
		// Memgraph's own restrictions on valid Cypher, should a query pass the probes.
		{Unsupported, "", []string{"can't be put after", "not allowed", "only allowed", "Redeclaring variable:", "Type mismatch:"}},
		{Rejected, "", []string{"Error on line", "The underlying parsing error is", "Invalid query", "Unbound variable:"}},
	},
	createIndex: func(ix graph.Index) []string {
		if !ix.OnRel {
			return []string{"CREATE " + memgraphIndex("INDEX", ix.Label, ix.Keys...)}
		}
		var statements []string
		for _, key := range ix.Keys { // an edge index covers one property
			statements = append(statements, "CREATE "+memgraphIndex("EDGE INDEX", ix.Label, key))
		}
		return statements
	},
	schema: memgraphSchema,
	// Any change of indexes empties the plan cache.
	clearPlans: []string{"CREATE INDEX ON :CydiffPlans", "DROP INDEX ON :CydiffPlans"},
}

func memgraphIndex(kind, label string, keys ...string) string {
	index := kind + " ON :" + graph.Name(label)
	if len(keys) == 0 {
		return index
	}
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = graph.Name(key)
	}
	return index + "(" + strings.Join(names, ", ") + ")"
}

// memgraphSchema drops the common indexes one by one, since DROP ALL came only with 3.6.
func memgraphSchema(ctx context.Context, run runFunc) ([]string, error) {
	constraints, err := run(ctx, "SHOW CONSTRAINT INFO")
	if err != nil {
		return nil, err
	}
	indexes, err := run(ctx, "SHOW INDEX INFO")
	if err != nil {
		return nil, err
	}
	var drops []string
	for range constraints.Rows {
		drops = append(drops, "DROP ALL CONSTRAINTS")
	}
	for _, row := range indexes.Rows { // index type, label, property or a list of them, count
		var keys []string
		if list, ok := row[2].(graph.List); ok {
			for _, key := range list {
				keys = append(keys, text(key))
			}
		} else if row[2] != nil {
			keys = []string{text(row[2])}
		}
		switch text(row[0]) {
		case "label", "label+property":
			drops = append(drops, "DROP "+memgraphIndex("INDEX", text(row[1]), keys...))
		case "edge-type", "edge-type+property":
			drops = append(drops, "DROP "+memgraphIndex("EDGE INDEX", text(row[1]), keys...))
		default:
			drops = append(drops, "DROP ALL INDEXES")
		}
	}
	return drops, nil
}
