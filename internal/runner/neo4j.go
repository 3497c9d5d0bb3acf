package runner

import (
	"archive/zip"
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"cydiff/internal/fetch"
	"cydiff/internal/graph"
	"cydiff/internal/runner/container"
	"cydiff/internal/runner/local"
)

var neo4j = product{
	name: "neo4j", version: "5.26.30", protocol: boltProtocol, agent: "Neo4j/", reference: true,
	container: neo4jContainer, local: neo4jLocal, releases: fetch.Neo4jReleases,
	planners: []string{"CYPHER planner=dp", "CYPHER connectComponentsPlanner=greedy"},
	errors: []errorRule{
		{Timeout, "TransactionTimedOut", nil},
		{goingDown, "DatabaseUnavailable", nil},
		{goingDown, "", []string{"database is not currently available", "database has encountered a critical error", "is shutting down"}},
		{Timeout, "", []string{"The transaction has been terminated"}},
		{Resource, "Memory", nil},
		{Resource, "StackOverFlow", nil},
		{Resource, "", []string{"OutOfMemoryError", "Java heap space", "No space left on device"}},
		{Resource, "TransientError", nil},
		// Documented limits, which come under several codes.
		{Runtime, "", []string{
			"shortest path algorithm does not work when the start and end nodes are the same",
			"Shortest path fallback has been explicitly disabled", "To find a shortest path, both ends of the path need to be provided",
			"Property values can only be of primitive types", "Collections containing", "too large to index",
		}},
		{Runtime, "TypeError", nil},
		{Runtime, "ArithmeticError", nil},
		{Runtime, "ArgumentError", nil},
		{Runtime, "ParameterMissing", nil},
		// What the compiler infers depends on how a query is written, so its type errors are no more
		// than those of a run.
		{Runtime, "ClientError.Statement", []string{"Type mismatch"}},
		{Rejected, "SyntaxError", []string{"': expected "}}, // the parser's
		{Runtime, "ClientError.Statement", []string{
			"conflicting type", "Coercion of list to boolean", "Invalid Regex", "is too large", "overflow", "underflow",
			"/ by zero", "divide by zero", "cannot be represented as", "Must be a non-negative integer", "Must be a positive integer", "is not a valid value",
			"is not a valid argument", "Invalid input for function", "cannot be parsed", "Expected a ", "Expected an ", "Cannot convert",
			"Don't know how to", "A map with keys", "Invalid argument",
		}},
		{Runtime, "ExecutionFailed", []string{
			"/ by zero", "long overflow", "integer overflow", "Cannot handle negative", "must be non-negative", "Invalid value for",
			"cannot be parsed", "Unsupported field", "Unsupported unit", "Rounding necessary",
		}},
		{Unsupported, "", []string{
			"Unknown function", "not supported", "does not support", "not currently supported", "unsupported", "is no longer supported",
		}},
		{Rejected, "SyntaxError", nil},
		{Rejected, "SemanticError", nil},
		{Internal, "DatabaseError", nil},
	},
	createIndex: func(ix graph.Index) []string {
		if ix.Text && len(ix.Keys) == 1 {
			return []string{"CREATE TEXT INDEX IF NOT EXISTS " + indexPattern(ix, ix.Keys...)}
		}
		return []string{"CREATE INDEX IF NOT EXISTS " + indexPattern(ix, ix.Keys...)}
	},
	awaitIndexes: func(ctx context.Context, run runFunc) error {
		_, err := run(ctx, "CALL db.awaitIndexes(60)")
		return err
	},
	schema:     neo4jSchema,
	clearPlans: []string{"CALL db.clearQueryCaches()"},
}

// neo4jSchema leaves out the lookup indexes, which every database has from its start.
func neo4jSchema(ctx context.Context, run runFunc) ([]string, error) {
	var drops []string
	for _, listing := range [][2]string{
		{"CONSTRAINT", "SHOW CONSTRAINTS YIELD name"},
		{"INDEX", "SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'"},
	} {
		table, err := run(ctx, listing[1])
		if err != nil {
			return nil, err
		}
		for _, row := range table.Rows {
			drops = append(drops, "DROP "+listing[0]+" "+graph.Name(text(row[0]))+" IF EXISTS")
		}
	}
	return drops, nil
}

// neo4jSettings suit a small database that is wiped all the time. A release ignores those that it
// does not know.
func neo4jSettings() map[string]string {
	return map[string]string{
		"server.config.strict_validation.enabled": "false",
		"server.memory.pagecache.size":            "128m",
		"db.query.default_language":               "CYPHER_5",
		"db.tx_log.preallocate":                   "false",
		"db.tx_log.rotation.retention_policy":     "keep_none",
		"db.tx_log.rotation.size":                 "16m",
		"db.transaction.monitor.check.interval":   "250ms",
		"db.memory.transaction.max":               "512m",
		// Every load changes the statistics, and must not throw away the plans of a batch.
		"dbms.cypher.min_replan_interval":                    "24h",
		"server.memory.query_cache.per_db_cache_num_entries": "1500",
		// Without these it reports usage and broadcasts on the network.
		"dbms.usage_report.enabled":      "false",
		"dbms.fleet_manager.enabled":     "false",
		"server.fleet_discovery.enabled": "false",
	}
}

// neo4jHeap holds the query cache and a few queries at their memory limit.
const neo4jHeap = "2g"

func jvmFlags(options Options) []string {
	flags := []string{
		"-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseParallelGC", "-XX:-UsePerfData", "-XX:+ExitOnOutOfMemoryError",
		"-XX:ReservedCodeCacheSize=256m", "-XX:+UseTransparentHugePages",
	}
	if runtime.NumCPU() <= 4 && !options.LongRun {
		// The optimizing compiler takes a core from the planner for minutes before it pays.
		return append(flags, "-XX:TieredStopAtLevel=1")
	}
	return append(flags, "-XX:MaxInlineLevel=9") // it then gets through the planner's code sooner
}

func neo4jContainer(version string, options Options) container.Request {
	settings := neo4jSettings()
	settings["server.memory.heap.max_size"] = neo4jHeap
	env := map[string]string{"NEO4J_AUTH": "none"}
	for name, value := range settings {
		env["NEO4J_"+strings.NewReplacer("_", "__", ".", "_").Replace(name)] = value
	}
	// The image's own flags choose the collector, and two choices stop the JVM.
	env["JAVA_TOOL_OPTIONS"] = strings.Join(slices.DeleteFunc(jvmFlags(options), func(flag string) bool { return strings.HasSuffix(flag, "GC") }), " ")
	return container.Request{Image: "neo4j:" + version, Port: 7687, Env: env}
}

// neo4jJava returns the oldest Java that runs a release of Neo4j.
func neo4jJava(version string) (int, error) {
	var major int
	switch _, err := fmt.Sscanf(version, "%d.", &major); {
	case err != nil:
		return 0, usage("without Docker, Neo4j needs a full version such as 5.26.30, not %q", version)
	case major < 5:
		return 0, usage("Neo4j %s is older than Cypher 5; use 5.1.0 or later", version)
	case major == 5:
		return 17, nil
	}
	return 21, nil
}

func neo4jLocal(ctx context.Context, version string, options Options) (local.Recipe, error) {
	oldest, err := neo4jJava(version)
	if err != nil {
		return nil, err
	}
	java, err := fetch.FindJava(ctx, oldest)
	if err != nil {
		return nil, fmt.Errorf("cannot run Neo4j %s: %w", version, err)
	}
	lib, err := fetch.Neo4j(ctx, version, options.Progress)
	if err != nil {
		return nil, err
	}
	main, err := neo4jMain(lib)
	if err != nil {
		return nil, err
	}
	return func(dir string, port int) local.Command {
		args := append(jvmFlags(options), "-Xms1g", "-Xmx"+neo4jHeap, "-Djava.io.tmpdir="+dir, "-Dfile.encoding=UTF-8",
			// The jars came with checksums, and checking their code again slows the start.
			"-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote")
		for _, pkg := range []string{"java.nio", "java.io", "sun.nio.ch"} {
			args = append(args, "--add-opens=java.base/"+pkg+"=ALL-UNNAMED")
		}
		args = append(args, "-cp", filepath.Join(lib, "*"), main, "--home-dir="+dir, "--config-dir="+filepath.Join(dir, "conf"))
		return local.Command{
			Program: java.Program(), Args: args,
			Files: map[string]string{"conf/neo4j.conf": neo4jConf(port)}, Logs: []string{"logs/debug.log", "logs/neo4j.log"},
		}
	}, nil
}

func neo4jConf(port int) string {
	settings := neo4jSettings()
	maps.Copy(settings, map[string]string{
		"server.bolt.enabled": "true", "server.bolt.listen_address": fmt.Sprintf("127.0.0.1:%d", port),
		"server.http.enabled": "false", "server.https.enabled": "false", "dbms.security.auth_enabled": "false",
	})
	var conf strings.Builder
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		conf.WriteString(name + "=" + settings[name] + "\n")
	}
	return conf.String()
}

// neo4jMain finds the class that starts the server, which was renamed between releases.
func neo4jMain(lib string) (string, error) {
	jars, err := os.ReadDir(lib)
	if err != nil {
		return "", err
	}
	for _, jar := range jars {
		if !strings.HasPrefix(jar.Name(), "org.neo4j") {
			continue
		}
		archive, err := zip.OpenReader(filepath.Join(lib, jar.Name()))
		if err != nil {
			continue // not every dependency is a jar
		}
		main := ""
		for _, file := range archive.File {
			if name := strings.TrimSuffix(file.Name, ".class"); name == "org/neo4j/server/Neo4jCommunity" || name == "org/neo4j/server/CommunityEntryPoint" {
				main = max(main, strings.ReplaceAll(name, "/", ".")) // the newer name sorts last
			}
		}
		if _ = archive.Close(); main != "" {
			return main, nil
		}
	}
	return "", fmt.Errorf("no jar in %s holds a Neo4j server; delete that folder's parent to download it again", lib)
}
