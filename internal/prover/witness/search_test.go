package witness

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

func searchOf(t *testing.T, text1, text2 string, opt Options) *Search {
	t.Helper()
	q1, err := cypher.Compile(text1)
	require.NoError(t, err)
	q2, err := cypher.Compile(text2)
	require.NoError(t, err)
	return NewSearch(q1, q2, opt)
}

func find(t *testing.T, q1, q2 string, opt Options) *Witness {
	t.Helper()
	s := searchOf(t, q1, q2, opt)
	s.Run(t.Context(), 5000)
	return s.Witness(t.Context())
}

func schemaOf(t *testing.T, key, name string) map[string]cypher.Type {
	parsed, err := cypher.ParseType(name)
	require.NoError(t, err)
	return map[string]cypher.Type{key: parsed}
}

func TestWitnessesAreShrunk(t *testing.T) {
	for _, c := range [][3]string{
		{"MATCH (a) WHERE false RETURN count(*)", "MATCH (a) WHERE false RETURN 0", ""},
		{"MATCH (a:A) RETURN count(a.p)", "MATCH (a:A) RETURN count(*)", "CREATE (:A)"},
		{"MATCH (a) WHERE a.p * 3 + 7 > 100 RETURN a", "MATCH (a) WHERE a.p * 3 + 7 >= 100 RETURN a", "CREATE ({p: 31})"},
		{"MATCH (a) WHERE a.p = a.p RETURN a", "MATCH (a) WHERE a.p IS NOT NULL RETURN a", "CREATE ({p: " + graph.Literal(graph.Float(math.NaN())) + "})"},
		{"MATCH (a)-[:R]-(b) RETURN a", "MATCH (a)-[:R]-(b) WHERE a <> b RETURN a", "CREATE (n0), (n0)-[:R]->(n0)"},
	} {
		w := find(t, c[0], c[1], Options{})
		require.NotNil(t, w, c[0])
		require.True(t, w.Certain, c[0])
		require.Equal(t, c[2], w.Graph.Create())
	}
}

func TestScaling(t *testing.T) {
	w := find(t, "MATCH (a) RETURN a.p ORDER BY a.p LIMIT 100", "MATCH (a) RETURN a.p ORDER BY a.p LIMIT 101", Options{})
	require.True(t, w.Certain)
	require.Len(t, w.Graph.Nodes, 101)
}

func TestCertainty(t *testing.T) {
	require.False(t, find(t, "MATCH (a) RETURN a.p ORDER BY a.p", "MATCH (a) RETURN a.p", Options{}).Certain)
	// Two rows show that only the first is sorted, but only four show it for certain.
	require.True(t, find(t, "MATCH (a) RETURN a.p ORDER BY a.p", "MATCH (a) RETURN a.p LIMIT 3", Options{}).Certain)
}

func TestAssumptionsHold(t *testing.T) {
	const q1, q2 = "MATCH (a) WHERE a.p = 1 OR a.p = [1] RETURN a.p", "MATCH (a) WHERE a.p = 1 OR a.p = [1] RETURN CASE WHEN a.p = 1 THEN 1 ELSE [1] END"
	require.NotNil(t, find(t, q1, q2, Options{}))
	require.Nil(t, find(t, q1, q2, Options{NoFloats: true}))
	require.Nil(t, find(t, q1, q2, Options{Schema: schemaOf(t, "p", "INTEGER")}))
	require.Equal(t, "CREATE ({p: [1.0]})", find(t, q1, q2, Options{Schema: schemaOf(t, "p", "LIST<FLOAT>")}).Graph.Create())
	require.Nil(t, find(t, "MATCH (a) RETURN count(a.p)", "MATCH (a) RETURN count(*)", Options{Schema: schemaOf(t, "p", "STRING NOT NULL")}))
}

func TestOnlyStorableValues(t *testing.T) {
	for _, value := range []string{"[1, 'a']", "{k: 1}", "[[1]]"} {
		require.Nil(t, find(t, "MATCH (a) WHERE a.p = "+value+" RETURN a", "MATCH (a) WHERE false RETURN a", Options{}), value)
	}
}

func TestNegativeZeroIsTheLastResort(t *testing.T) {
	for seed := range uint64(5) {
		w := find(t, "MATCH (a {p: 0}) RETURN toString(a.p)", "MATCH (a {p: 0}) RETURN '0'", Options{Seed: seed})
		require.Equal(t, "CREATE ({p: 0.0})", w.Graph.Create())
	}
	require.NotNil(t, find(t, "MATCH (a {p: 0}) RETURN 1.0 / toFloat(a.p) > 0", "MATCH (a {p: 0}) RETURN true", Options{}))
}

func TestEveryMappingMustBeDefeated(t *testing.T) {
	anyOrder := Options{AnyColumnOrder: true}
	s := searchOf(t, "MATCH (a) RETURN a.p, a.q", "MATCH (a) RETURN a.q, a.p", anyOrder)
	found, _ := s.Run(t.Context(), 500)
	require.False(t, found)
	require.Equal(t, [][]int{{1, 0}}, s.Mappings([]string{"x", "y"}, []string{"x", "y"}, 5))
	// Each column alone has a twin here; only the rows tell them apart.
	require.NotNil(t, find(t, "UNWIND [1, 2] AS x RETURN x, x AS y", "UNWIND [1, 2] AS x RETURN x, 3 - x", anyOrder))
}

func TestStatementBuildsTheGraph(t *testing.T) {
	g := &graph.Graph{}
	for i := range 30 {
		g.AddNode([]string{"a b"}, graph.Map{"up": graph.Int(i + 1), "down": graph.Int(-i), "same": graph.String("'")})
	}
	for range 12 {
		g.AddNode(nil, graph.Map{})
	}
	g.AddRel(41, "R", 41, graph.Map{})
	statement := Statement(g)
	require.Equal(t, "UNWIND range(1, 30) AS i CREATE (:`a b` {down: 1 - i, same: '\\'', up: i}) WITH count(*) AS made "+
		"UNWIND range(1, 11) AS i CREATE () WITH count(*) AS made CREATE (n0), (n0)-[:R]->(n0)", statement)
	built, err := eval.Build([]string{statement})
	require.NoError(t, err)
	require.Equal(t, g.Create(), built.Create())
}
