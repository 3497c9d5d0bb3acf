package generate

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/testenv"
)

func compile(t testing.TB, text string) *cypher.Query {
	t.Helper()
	q, err := cypher.Compile(text)
	require.NoError(t, err)
	return q
}

// graphsWithRows returns on how many of six graphs made for q it returns rows.
func graphsWithRows(q *cypher.Query) (n int) {
	rng := seeded(1)
	params := ParamsFor(rng, q)
	for _, g := range GraphsWith(rng, 6, params, q) {
		if hasRows(g, q, params) {
			n++
		}
	}
	return n
}

func TestSeedsReturnRowsOnTheirGraphs(t *testing.T) {
	require.GreaterOrEqual(t, len(Seeds()), 40)
	for _, q := range Seeds() {
		assert.GreaterOrEqual(t, graphsWithRows(q), 4, cypher.Print(q))
	}
}

func TestGraphsMeetNarrowFilters(t *testing.T) {
	for _, text := range []string{
		"MATCH (a:X {n: 41})-[:Y]->(:Z)<-[:W*3..3]-(b {s: 'far'})-[:V]->(a) RETURN b",
		"MATCH (a) WHERE a.n > 500 AND a.n < 502 AND a.m IS NULL RETURN a",
		"MATCH (a) WITH a.n AS n WHERE n = 77 MATCH (b:B) WHERE b.m = n RETURN b",
		"MATCH (a) WHERE a.s STARTS WITH 'Tom' AND a.t =~ '(?i).*word.*' AND 'x' IN a.tags RETURN a",
		"MATCH (a)-[r]->(b) WHERE type(r) = 'ODD' AND NOT b:A AND a.n + 5 = 1005 OR false RETURN a",
		"MATCH (a:A) WITH collect({it: a}) AS rows UNWIND rows AS row WITH row.it AS a MATCH (a)-[:T]->(:B {n: 9}) RETURN a",
		"MATCH (a:A) WHERE EXISTS { (a)-[:T]->(:B {n: 9}) } AND a.day > date('2031-01-01') RETURN a",
		"MATCH (a:A {s: $name}) WHERE a.n IN $ns AND a.t CONTAINS $part RETURN a SKIP $skip LIMIT $limit",
		"MATCH (a:A) ((x)-[:T]->(y) WHERE y.n = 33){2} (:B) RETURN a",
	} {
		assert.GreaterOrEqual(t, graphsWithRows(compile(t, text)), 4, text)
	}
}

func TestPaperQueriesReturnRows(t *testing.T) {
	pairs, err := corpus.ReadPairs(testenv.Shared(t, "paper/CyEqSet.xlsx"))
	require.NoError(t, err)
	queries, withRows := 0, 0
	for _, pair := range pairs {
		if q, err := cypher.Compile(pair.Q1); err == nil {
			n := graphsWithRows(q)
			if queries, withRows = queries+1, withRows+n; n < 3 {
				t.Logf("rows on %d graphs: %s", n, cypher.Print(q))
			}
		}
	}
	t.Logf("%d of %d runs have rows", withRows, 6*queries)
	assert.Greater(t, float64(withRows)/float64(6*queries), 0.85) // some of the queries are empty on every graph
}

func TestPlantingGeneratedQueriesGivesLoadableGraphs(t *testing.T) {
	eachQuery(Config{}, 30, 15, func(_ *World, q *cypher.Query, _ graph.Map) {
		g := GraphsFor(seeded(1), 2, q)[1]
		built, err := eval.Build([]string{g.Create()}[:min(1, len(g.Nodes))])
		require.NoError(t, err, cypher.Print(q))
		assert.Equal(t, g.Create(), built.Create())
	})
}

func TestVocabulary(t *testing.T) {
	q := compile(t, "MATCH (a:A|B {n: 1})-[r:T]->() WHERE a.n IN [2, 3] AND toUpper(r.s) = 'X' RETURN a['k']")
	v := VocabularyOf(q)
	assert.Equal(t, []string{"A", "B"}, v.Labels)
	assert.Equal(t, []string{"T"}, v.Types)
	assert.Equal(t, []string{"n", "s", "k"}, v.Keys)
	assert.Equal(t, "[1, 2, 3]", graph.Format(graph.List(v.Values["n"])))
	assert.Equal(t, "['a']", graph.Format(graph.List(v.Values["s"])))

	indexes := IndexesFor(seeded(1), q)
	require.NotEmpty(t, indexes)
	for _, ix := range indexes {
		assert.Contains(t, map[bool][]string{false: v.Labels, true: v.Types}[ix.OnRel], ix.Label)
		assert.Subset(t, v.Keys, ix.Keys)
	}
	assert.Empty(t, IndexesFor(seeded(1), compile(t, "MATCH (a) RETURN a.n")))
}

func BenchmarkGraphsWith(b *testing.B) {
	rng, queries := seeded(1), Seeds()
	for i := 0; b.Loop(); i++ {
		GraphsWith(rng, 2, nil, queries[i%len(queries)])
	}
}
