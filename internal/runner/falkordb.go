package runner

import (
	"context"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"cydiff/internal/fetch"
	"cydiff/internal/graph"
	"cydiff/internal/runner/container"
	"cydiff/internal/runner/local"
)

// falkorDB has no error codes, so the messages decide.
var falkorDB = product{
	name: "falkordb", version: "4.16.3", protocol: redisProtocol, agent: "FalkorDB/", loadResets: true,
	container: func(version string, options Options) container.Request {
		if version[0] >= '0' && version[0] <= '9' {
			version = "v" + version
		}
		return container.Request{Image: "falkordb/falkordb:" + version, Port: 6379, Env: map[string]string{
			"BROWSER": "0", "REDIS_ARGS": "--crash-memcheck-enabled no --stop-writes-on-bgsave-error no",
			"FALKORDB_ARGS": strings.Join(falkorSettings(options), " "),
		}}
	},
	local:     falkorLocal,
	crashMark: "REDIS BUG REPORT START",
	errors: []errorRule{
		{Timeout, "", []string{"Query timed out"}},
		{Resource, "", []string{"mem consumption exceeded", "Max pending queries exceeded", "OOM command", "out of memory"}},
		{Runtime, "", []string{"Type mismatch", "Division by zero", "overflow", "Invalid numeric value", "must be", "Missing parameters"}},
		{Internal, "", []string{
			"_AR_EXP_", "Unable to resolve filtered alias", "Attempted to access variable before", "Unable to locate",
			"Filter predicate did not compare", "Empty filter condition", "Invalid usage of 'NOT' filter", "panicked",
		}},
		{Unsupported, "", []string{
			"not currently support", "not supported", "does not support", "only supports", "FalkorDB support", "Unknown function",
			"unhandled type", "unsupported", "A WITH clause is required", "requires bound nodes", "must already be resolved",
			"shortestPath requires", "may not be introduced in shortestPath", "arguments to function", "requires a WHERE predicate",
			"maximum number of hops", "no variables in scope", "Cannot use the same relationship variable",
			"Query cannot begin with", "only simple references", "ORDER BY cannot reference",
		}},
		{Rejected, "", []string{
			"errMsg:", "could not parse", "not defined", "already declared", "Invalid use of aggregating function",
			"must be aliased", "same column names", "was specified for both", "Query cannot conclude",
			"Unexpected clause", "Invalid combination of UNION", "UNION clauses but only", "aggregate functions inside",
		}},
	},
	createIndex: func(ix graph.Index) []string {
		// An index on several properties is one on each, and making one twice is an error.
		var statements []string
		for _, key := range ix.Keys {
			statements = append(statements, "CREATE INDEX "+indexPattern(ix, key))
		}
		return statements
	},
	awaitIndexes: falkorAwait,
	// Only the number of statements counts, since loading drops them all. A constraint needs no index.
	schema: func(ctx context.Context, run runFunc) ([]string, error) {
		indexes, err := run(ctx, "CALL db.indexes() YIELD label")
		if err != nil {
			return nil, err
		}
		constraints, err := run(ctx, "CALL db.constraints() YIELD label")
		return make([]string, len(indexes.Rows)+len(constraints.Rows)), err
	},
}

func falkorSettings(options Options) []string {
	// The server builds a whole reply before it sends any, so it has to keep the row limit itself.
	// Names of labels and keys come as rows too, hence the floor.
	rows := max(options.RowLimit+1, 10_000)
	return []string{
		"RESULTSET_SIZE", strconv.Itoa(rows), "QUERY_MEM_CAPACITY", strconv.Itoa(1 << 30),
		"NODE_CREATION_BUFFER", "128", "OMP_THREAD_COUNT", "1",
	}
}

func falkorLocal(ctx context.Context, version string, options Options) (local.Recipe, error) {
	bin, err := fetch.FalkorDB(ctx, version, options.Progress)
	if err != nil {
		return nil, err
	}
	return func(dir string, port int) local.Command {
		return local.Command{Program: filepath.Join(bin, "redis-server"), Args: append([]string{
			"--bind", "127.0.0.1", "--port", strconv.Itoa(port), "--dir", dir, "--save", "", "--crash-memcheck-enabled", "no",
			"--loadmodule", filepath.Join(bin, "falkordb.so"),
		}, falkorSettings(options)...)}
	}, nil
}

func falkorAwait(ctx context.Context, run runFunc) error {
	for pause := 200 * time.Microsecond; ; pause = min(2*pause, 100*time.Millisecond) {
		building, err := run(ctx, "CALL db.indexes() YIELD status WHERE status <> 'OPERATIONAL' RETURN status")
		if err != nil || len(building.Rows) == 0 {
			return err
		}
		time.Sleep(pause)
	}
}
