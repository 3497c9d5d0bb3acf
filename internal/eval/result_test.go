package eval_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

func TestAgree(t *testing.T) {
	g := build(t, smallWorld)
	for _, c := range []struct {
		query, t1, t2 string
		agree         bool
	}{
		{"MATCH (n) RETURN n.k LIMIT 1", "[[1]]", "[[4]]", true},
		{"MATCH (n) RETURN n.k LIMIT 1", "[[1]]", "[[5]]", false},
		{"MATCH (n) RETURN n.k LIMIT 1", "[[6]]", "[[5]]", true},
		{"MATCH (n) RETURN n.k LIMIT 1", "[]", "[[1], [2]]", false},
		{"MATCH (n:A) RETURN n.p", "[[1], [7]]", "[[7], [1]]", true},
		{"MATCH (n:A) RETURN n.p", "[[1], [7]]", "[[7], [1.0]]", false},
		{"MATCH (n:A) RETURN collect(n.p)", "[[[7, 8]]]", "[[[8, 7]]]", true},
		{"MATCH (n:A) RETURN n.p ORDER BY n.p", "[[1], [1], [2]]", "[[2], [1], [1]]", false},
		{"MATCH (n) WHERE rand() < 0.5 RETURN n.k", "[]", "[[1], [2]]", true},
	} {
		assert.Equal(t, c.agree, run(t, g, c.query).Agree(table(t, c.t1), table(t, c.t2)), "%+v", c)
	}
}

func TestProjectKeepsOrderAndSettlesCuts(t *testing.T) {
	g := build(t, smallWorld)
	r := run(t, g, "MATCH (n) RETURN n.k AS k, n.p AS p ORDER BY p LIMIT 1")
	assert.False(t, r.Fixed())
	assert.True(t, r.Project([]int{1}).Fixed())
	swapped := r.Project([]int{1, 0})
	assert.Equal(t, []string{"p", "k"}, swapped.Columns)
	differ, _ := eval.Differ(swapped, run(t, g, "MATCH (n) RETURN n.p AS p, n.k ORDER BY p LIMIT 1"))
	assert.False(t, differ)
	differ, certain := eval.Differ(swapped.Project([]int{1}), run(t, g, "RETURN 1"))
	assert.True(t, differ && !certain)
}

func TestEveryFunctionIsImplementedOrRefused(t *testing.T) {
	for _, f := range cypher.Functions {
		if strings.Contains(f.Name, ".") && !strings.HasPrefix(f.Name, "point.") {
			_, err := eval.Constant(&cypher.Call{Name: f.Name})
			assert.ErrorIs(t, err, eval.ErrUnsupported, f.Name)
		} else {
			assert.True(t, eval.Implements(f.Name), f.Name)
		}
	}
}

func TestParamsSurviveJSON(t *testing.T) {
	values := run(t, &graph.Graph{}, "RETURN "+hostileValues).Rows[0][0]
	params := graph.Map{"all": values, "odd key": graph.Map{"$cypher": graph.String("1"), "`\\u0060": graph.String("'\\u0027\x00\n")}}
	again, err := eval.ParseParams(graph.MarshalParams(params))
	require.NoError(t, err)
	assert.True(t, graph.Same(params, again), graph.Format(again))
	literal := run(t, &graph.Graph{}, "RETURN "+graph.Literal(params)).Rows[0][0]
	assert.True(t, graph.Same(params, literal), graph.Format(literal))

	for _, expr := range []string{"rand()", "x", "$p", "count(*)", "1 +", "size()"} {
		_, err := eval.ParseParams([]byte(`{"p": {"$cypher": "` + expr + `"}}`))
		assert.ErrorContains(t, err, "parameter p", expr)
	}
}
