package runner_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

func TestMemgraphRequest(t *testing.T) {
	request := runner.ContainerOf("memgraph", "3.12.0")
	assert.Equal(t, "memgraph/memgraph:3.12.0", request.Image)
	assert.Equal(t, 7687, request.Port)
	assert.Subset(t, request.Cmd, []string{
		"--telemetry-enabled=false", "--also-log-to-stderr=true", "--storage-wal-enabled=false", "--storage-snapshot-interval-sec=0",
	})
	for _, flag := range request.Cmd {
		assert.Regexp(t, `^--[a-z-]+=\S*$`, flag, "a value in a word of its own stops the server")
	}
}

func TestMemgraphErrorClasses(t *testing.T) {
	const client, transient = "Memgraph.ClientError.MemgraphError.MemgraphError", "Memgraph.TransientError.MemgraphError.MemgraphError"
	for _, c := range []struct {
		code, message string
		class         runner.Class
	}{
		{client, "Unbound variable: x.", runner.Rejected},
		{client, "Invalid query.", runner.Rejected},
		{client, "Redeclaring variable: r.", runner.Unsupported},
		{client, "Can't compare value of type int to value of type string.", runner.Runtime},
		{client, "Unable to get MIN of 'int' and 'string'.", runner.Runtime},
		{client, "Only numeric values allowed in SUM and AVG aggregations.", runner.Runtime},
		{transient, "Comparison is not defined for values of type list.", runner.Runtime},
		{transient, "Transaction was asked to abort because of transaction timeout.", runner.Timeout},
		{transient, "Memory limit exceeded! Attempting to allocate a chunk", runner.Resource},
		{client, "Something odd, please contact Memgraph support", runner.Internal},
		{"Memgraph.DatabaseError.Planner.InternalBug", "anything", runner.Internal},
	} {
		assert.Equal(t, c.class, runner.Classify("memgraph", c.code, c.message), c.message)
	}
}

// assertBehavesAsMemgraph holds what should be as true of the real server as of its mimic.
func assertBehavesAsMemgraph(t *testing.T, e runner.Engine) {
	t.Helper()
	p := e.Profile()
	assert.Equal(t, "memgraph:3.12.0", p.String())
	assert.Subset(t, p.Lacks.Sorted(), []cypher.Feature{cypher.FeatureCountSubquery, cypher.FeatureMatchAfterOptional, "fn:nullIf"})
	assert.False(t, p.Lacks[cypher.FeaturePatternComprehension] || p.Lacks["fn:abs"])
	assert.NotNil(t, p.DialectOf(eval.Traits{eval.NestedNull: true}, nil))
	assert.NotNil(t, p.DialectOf(eval.Traits{eval.UnwindNull: true}, nil))
	assert.Nil(t, p.DialectOf(eval.Traits{eval.Uniqueness: true}, nil))

	g := runner.ProbeGraph()
	require.NoError(t, e.SetIndexes(t.Context(), []graph.Index{{Label: "A", Keys: []string{"k"}}, {Label: "T", Keys: []string{"w"}, OnRel: true}}))
	require.NoError(t, e.Load(t.Context(), g))
	require.NoError(t, e.ClearPlans(t.Context()))
	assertAnswers(t, e, g, "MATCH p = (a)-[r]->(b) RETURN a, r, b, p")
	assert.NotEmpty(t, rows(t, e, "SHOW INDEX INFO"))
	require.NoError(t, e.SetIndexes(t.Context(), nil))
	assert.Empty(t, rows(t, e, "SHOW INDEX INFO"))
	assert.Equal(t, runner.Runtime, classOf(t, e, "RETURN 1 / 0"))
	plan, err := e.Plan(t.Context(), "MATCH (a) RETURN a", nil)
	require.NoError(t, err)
	assert.Contains(t, plan.Shape, "ScanAll")
}

func TestMemgraphThroughItsMimic(t *testing.T) {
	m := startMimic(t, runner.AddressOf(enginetest.Neo4j(t)))
	e, err := runner.Start(t.Context(), runner.Spec{URI: m.uri}, runner.Options{})
	require.NoError(t, err)
	assertBehavesAsMemgraph(t, e)
	assert.Equal(t, runner.Internal, classOf(t, e, "RETURN 'break down'"))
	plan, err := e.Plan(t.Context(), "RETURN 1", nil)
	require.NoError(t, err)
	assert.Equal(t, "Produce,Apply(Expand,Once),ScanAll", plan.Shape)
	require.NoError(t, e.Close())
	assert.Contains(t, m.statements(), "DROP EDGE INDEX ON :T(w)")
}

func TestRealMemgraph(t *testing.T) {
	if os.Getenv("CYDIFF_TEST_MEMGRAPH") == "" {
		t.Skip("set CYDIFF_TEST_MEMGRAPH=1 where Docker can pull memgraph/memgraph")
	}
	e, err := runner.Start(t.Context(), runner.Spec{Name: "memgraph"}, runner.Options{Progress: t.Output()})
	require.NoError(t, err)
	defer func() { assert.NoError(t, e.Close()) }()
	assertBehavesAsMemgraph(t, e)
	require.NoError(t, e.Restart(t.Context()))
	assertAnswers(t, e, runner.ProbeGraph(), "MATCH (a) RETURN a")
}
