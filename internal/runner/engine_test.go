package runner_test

import (
	"context"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

func TestMain(m *testing.M) {
	if way := os.Getenv(holdVariable); way != "" {
		holdEngine(way)
	}
	enginetest.Main(m)
}

func onBoth(t *testing.T, test func(t *testing.T, e runner.Engine)) {
	t.Helper()
	for _, name := range []string{"falkordb", "neo4j"} {
		t.Run(name, func(t *testing.T) { test(t, enginetest.Named(t, name)) })
	}
}

func rows(t testing.TB, e runner.Engine, query string) string {
	t.Helper()
	table, err := e.Query(t.Context(), query, nil)
	require.NoError(t, err, query)
	return runner.Rows(table)
}

func classOf(t *testing.T, e runner.Engine, query string) runner.Class {
	t.Helper()
	_, err := e.Query(t.Context(), query, nil)
	require.NotNil(t, runner.AsError(err), "%s: %v", query, err)
	return runner.AsError(err).Class
}

func build(t testing.TB, statements ...string) *graph.Graph {
	t.Helper()
	g, err := eval.Build(statements)
	require.NoError(t, err)
	return g
}

// assertAnswers holds an engine's answer against the interpreter's, entities by their IDs.
func assertAnswers(t *testing.T, e runner.Engine, g *graph.Graph, query string) {
	t.Helper()
	q, err := cypher.Compile(query)
	require.NoError(t, err)
	want, err := eval.Run(g, q, nil, eval.Options{})
	require.NoError(t, err)
	got, err := e.Query(t.Context(), query, nil)
	require.NoError(t, err)
	require.NotEmpty(t, want.Rows, query)
	assert.True(t, want.Allows(got), "%s\ngot  %s\nwant %s", query, runner.Rows(got), runner.Rows(want.Table))
}

func TestEntitiesKeepTheirIdentity(t *testing.T) {
	// Nodes that look alike, and a path that comes back to its start.
	g := build(t, "CREATE (a), (b), (c:A:`odd label`), (d), (a)-[:T]->(b), (b)-[:T]->(a), (c)-[:U {w: 1}]->(b), (d)-[:T]->(d)")
	onBoth(t, func(t *testing.T, e runner.Engine) {
		for range 2 { // the second time the server's ids are others
			require.NoError(t, e.Load(t.Context(), g))
			assertAnswers(t, e, g, "MATCH (a)-[r]->(b) RETURN a, [r], {to: b}, keys(a)")
			assertAnswers(t, e, g, "MATCH p = (:A)-[:U]->()<-[:T]-()<-[:T]-() RETURN p")
		}
	})
}

func TestValuesSurviveTheWire(t *testing.T) {
	portable := graph.List{
		nil, graph.Bool(true), graph.Int(math.MinInt64), graph.Int(1), graph.Float(1), graph.Float(math.Copysign(0, -1)), graph.Float(1e300),
		graph.String("it's \\ \"é\" \n\x01 😀"), graph.List{graph.List{}, nil}, graph.Map{"a b": graph.Int(1), "k": nil},
	}
	onBoth(t, func(t *testing.T, e runner.Engine) {
		values := portable
		if e.Profile().Name == "neo4j" {
			for _, text := range []string{
				"0.0 / 0.0", "date('1969-12-31')", "localtime('23:59:59.123456789')", "time('08:00-03:30')", "localdatetime('1500-01-01T01:02:03')",
				"datetime('2020-03-01T08:00+01:00')", "datetime('2020-07-01T08:00[Europe/Paris]')", "duration('P1M2DT-3.5S')",
				"point({x: 1, y: 2})", "point({x: 1, y: 2, z: 3})",
			} {
				x, err := cypher.ParseExpr(text)
				require.NoError(t, err)
				v, err := eval.Constant(x)
				require.NoError(t, err)
				values = append(values, v)
			}
		}
		table, err := e.Query(t.Context(), "RETURN $v", graph.Map{"v": values})
		require.NoError(t, err)
		assert.Equal(t, graph.Format(values), graph.Format(table.Rows[0][0]))
	})
}

func TestFalkorDBRefusesWhatItWouldMisread(t *testing.T) {
	e := enginetest.FalkorDB(t)
	assert.Equal(t, runner.Unsupported, classOf(t, e, `RETURN '\u0041'`))
	assert.Equal(t, `'\\u0041'`, rows(t, e, `RETURN '\\u0041'`))
	_, err := e.Query(t.Context(), "RETURN $x", graph.Map{"x": graph.Float(math.NaN())})
	assert.Equal(t, runner.Unsupported, runner.AsError(err).Class)
}

func TestSetupReadsTheGraphBack(t *testing.T) {
	statement := "CREATE (:A {f: 0.1 + 0.2, l: [1.0 / 3, 2.5], n: 0.0 / 0.0, d: date('2020-02-29'), z: -1.0 / 0.0})"
	onBoth(t, func(t *testing.T, e runner.Engine) {
		g, err := e.Setup(t.Context(), []string{statement, "MATCH (a:A) CREATE (a)-[:T {f: 2.0 / 3}]->(a)"})
		require.NoError(t, err)
		assert.Equal(t, build(t, statement, "MATCH (a:A) CREATE (a)-[:T {f: 2.0 / 3}]->(a)").Create(), g.Create())

		_, err = e.Setup(t.Context(), []string{"CREATE (:B)", "CREATE ("})
		require.NotNil(t, runner.AsError(err), err)
		assert.Equal(t, "['A']", rows(t, e, "MATCH (n) RETURN labels(n)"), "a refused setup is undone")
	})
}

func TestIndexesComeAndGo(t *testing.T) {
	g := build(t, "UNWIND range(1, 50) AS i CREATE (:A {k: i, s: 'x'})-[:T {w: i}]->()")
	indexes := []graph.Index{
		{Label: "A", Keys: []string{"k"}}, {Label: "A", Keys: []string{"k", "s"}},
		{Label: "A", Keys: []string{"s"}, Text: true}, {Label: "T", Keys: []string{"w"}, OnRel: true},
	}
	onBoth(t, func(t *testing.T, e runner.Engine) {
		shape := func() string {
			require.NoError(t, e.ClearPlans(t.Context()))
			plan, err := e.Plan(t.Context(), "MATCH (a:A) WHERE a.k = $k RETURN a", graph.Map{"k": graph.Int(1)})
			require.NoError(t, err)
			assertAnswers(t, e, g, "MATCH (a:A) WHERE a.k = 7 RETURN a")
			return plan.Shape
		}
		require.NoError(t, e.SetIndexes(t.Context(), indexes))
		require.NoError(t, e.Load(t.Context(), g))
		assert.Contains(t, shape(), "Index")
		require.NoError(t, e.SetIndexes(t.Context(), indexes[3:]))
		assert.NotContains(t, shape(), "Index")

		_, err := e.Setup(t.Context(), []string{"CREATE INDEX FOR (a:A) ON (a.k)"})
		require.NoError(t, err)
		_, err = e.Setup(t.Context(), nil)
		require.NoError(t, err)
		require.NoError(t, e.Load(t.Context(), g))
		assert.NotContains(t, shape(), "Index", "an index that a setup built goes with it")
	})
}

func TestAPlanHasEachBranchOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, e runner.Engine) {
		plan, err := e.Plan(t.Context(), "MATCH (a:Left) RETURN CASE WHEN a.p THEN 1 END AS x UNION ALL MATCH (b:Right) RETURN 2 AS x", nil)
		require.NoError(t, err)
		assert.Equal(t, 1, strings.Count(plan.Text, ":Left"), plan.Text)
		assert.Equal(t, 1, strings.Count(plan.Text, ":Right"), plan.Text)
		assert.NotContains(t, plan.Text, "\nEND")
	})
}

func TestLargeGraphLoads(t *testing.T) {
	g := &graph.Graph{}
	for i := range 2000 {
		g.AddRel(g.AddNode([]string{"A"}, graph.Map{"k": graph.Int(i)}).ID, "T", i/2, nil)
	}
	onBoth(t, func(t *testing.T, e runner.Engine) {
		require.NoError(t, e.Load(t.Context(), g))
		assertAnswers(t, e, g, "MATCH (a)-[r]->(b) RETURN a, r, b")
	})
}

func TestLimits(t *testing.T) {
	onBoth(t, func(t *testing.T, e runner.Engine) {
		undo := runner.SetLimits(e, time.Minute, 3)
		defer undo()
		assert.Equal(t, "1; 2; 3", rows(t, e, "UNWIND range(1, 3) AS x RETURN x"))
		assert.Equal(t, runner.TooManyRows, classOf(t, e, "UNWIND range(1, 4) AS x RETURN x"))
		assert.Equal(t, runner.TooManyRows, classOf(t, e, "UNWIND range(1, 50000) AS x UNWIND range(1, 50000) AS y RETURN x"))

		require.NoError(t, e.Load(t.Context(), build(t, "UNWIND range(1, 100) AS i CREATE ({k: i})")))
		const slow = "MATCH (a), (b), (c), (d), (e), (f) WHERE a.k + b.k + c.k + d.k + e.k + f.k = 0 RETURN count(*)"
		runner.SetLimits(e, 300*time.Millisecond, 3)
		assert.Equal(t, runner.Timeout, classOf(t, e, slow))

		runner.SetLimits(e, time.Second, 3)
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		defer cancel()
		_, err := e.Query(ctx, slow, nil)
		assert.ErrorIs(t, err, context.DeadlineExceeded, "a query that its caller cut short has not failed")
	})
}

func TestErrorClassesOfRealEngines(t *testing.T) {
	for name, cases := range map[string]map[string]runner.Class{
		"neo4j": {
			"RETURN 1 / 0":                                    runner.Runtime,
			"RETURN 1 - 'a'":                                  runner.Runtime, // found by the compiler
			"UNWIND [1, 'a'] AS x RETURN 1 - x":               runner.Runtime,
			"RETURN 9223372036854775807 + 1":                  runner.Runtime,
			"RETURN range(1, 2, 0)":                           runner.Runtime,
			"RETURN substring('a', -1)":                       runner.Runtime,
			"RETURN 1 LIMIT -1":                               runner.Runtime,
			"RETURN 'a' =~ '('":                               runner.Runtime,
			"RETURN date('x')":                                runner.Runtime,
			"RETURN date('2020-01-01').hour":                  runner.Runtime,
			"WITH 1 AS n MATCH (n) RETURN n":                  runner.Runtime,
			"RETURN percentileDisc(1, 2.0)":                   runner.Runtime,
			"MATCH (a), (b) RETURN shortestPath((a)-[*]-(b))": runner.Runtime,
			"RETURN nothing(1)":                               runner.Unsupported,
			"RETURN x":                                        runner.Rejected,
			"RETURN x + 'Type mismatch'":                      runner.Rejected,
			"RETURN (":                                        runner.Rejected,
		},
		"falkordb": {
			"RETURN 1 / 0":            runner.Runtime,
			"RETURN toUpper(1)":       runner.Runtime,
			"RETURN range(1, 2, 0)":   runner.Runtime,
			"RETURN nothing(1)":       runner.Unsupported,
			"RETURN 'a' =~ 'a'":       runner.Unsupported,
			"RETURN x":                runner.Rejected,
			"RETURN ('Type mismatch'": runner.Rejected,
			"MATCH (x), (y) WHERE size([(x)-->(y) | 0]) = 0 RETURN y": runner.Internal,
		},
	} {
		e := enginetest.Named(t, name)
		require.NoError(t, e.Load(t.Context(), runner.ProbeGraph()))
		for query, class := range cases {
			assert.Equal(t, class, classOf(t, e, query), "%s: %s", name, query)
		}
	}
}

func TestProbesHoldNeo4jsAnswers(t *testing.T) {
	e := enginetest.Neo4j(t)
	assert.Empty(t, e.Profile().Lacks)
	require.Len(t, e.Profile().Dialects, 1)
	assert.EqualValues(t, cypher.FeatureBuriedAggregate, e.Profile().Dialects[0].Name)
	require.NoError(t, e.Load(t.Context(), runner.ProbeGraph()))
	for _, p := range runner.Probes() {
		assert.Equal(t, p.Want, rows(t, e, p.Query), p.Query)
		q, err := cypher.Compile(p.Query)
		if assert.NoError(t, err, p.Query) && p.Feature != "" {
			assert.True(t, cypher.FeaturesOf(q)[p.Feature], "%s does not use %s", p.Query, p.Feature)
		}
	}
}

func TestProbesFindWhatFalkorDBLacks(t *testing.T) {
	p := enginetest.FalkorDB(t).Profile()
	assert.Equal(t, "falkordb:4.16.3", p.String())
	q, err := cypher.Compile("MATCH (a)-[*]->(b) WHERE EXISTS { (b)-->() } RETURN toUpper(elementId(a))")
	require.NoError(t, err)
	assert.Equal(t, []cypher.Feature{cypher.FeatureExistsSubquery, "fn:elementId"}, p.Missing(cypher.FeaturesOf(q)))
	assert.Contains(t, p.DialectOf(eval.Traits{eval.IntegerSum: true}, nil).Example, "gives 3.0, where Neo4j gives 3")
	assert.Nil(t, p.DialectOf(eval.Traits{eval.UnwindNull: true}, nil), "Memgraph's dialect is not FalkorDB's")
	traits, features := p.Avoid()
	assert.True(t, traits[eval.ParallelRels] && features[cypher.FeatureRegex])
}

func BenchmarkLoad(b *testing.B) {
	for _, name := range []string{"falkordb", "neo4j"} {
		b.Run(name, func(b *testing.B) {
			e, g := enginetest.Named(b, name), runner.ProbeGraph()
			for b.Loop() {
				require.NoError(b, e.Load(b.Context(), g))
			}
		})
	}
}

func BenchmarkQuery(b *testing.B) {
	for _, name := range []string{"falkordb", "neo4j"} {
		for plan, texts := range map[string]int{"cached": 1, "new": math.MaxInt} {
			b.Run(name+"/"+plan, func(b *testing.B) {
				e := enginetest.Named(b, name)
				require.NoError(b, e.Load(b.Context(), runner.ProbeGraph()))
				for i := 0; b.Loop(); i++ {
					rows(b, e, fmt.Sprintf("MATCH (a)-[r]->(b) WHERE a.k < b.k RETURN a, count(r) AS c%d", i%texts))
				}
			})
		}
	}
}
