package shrink

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
)

// A fault is an engine that is right but for one slip, which it makes by misreading the query.
type fault func(cypher.Node) cypher.Node

var faults = map[string]fault{
	"WITH forgets DISTINCT": func(n cypher.Node) cypher.Node {
		if w, ok := n.(*cypher.With); ok && w.Distinct {
			return with(w, func(w *cypher.With) { w.Distinct = false })
		}
		return n
	},
	"OPTIONAL MATCH drops rows": func(n cypher.Node) cypher.Node {
		if m, ok := n.(*cypher.Match); ok && m.Optional {
			return with(m, func(m *cypher.Match) { m.Optional = false })
		}
		return n
	},
	"<= is <": func(n cypher.Node) cypher.Node {
		if b, ok := n.(*cypher.Binary); ok && b.Op == cypher.Le {
			return with(b, func(b *cypher.Binary) { b.Op = cypher.Lt })
		}
		return n
	},
	"WITH forgets WHERE": func(n cypher.Node) cypher.Node {
		if w, ok := n.(*cypher.With); ok {
			return with(w, func(w *cypher.With) { w.Where = nil })
		}
		return n
	},
}

func (f fault) wrong(c Case, q *cypher.Query) bool {
	return differ(run(c.Graph, q, c.Params), run(c.Graph, cypher.Rewrite(q, f), c.Params))
}

// shows is the predicate: the only query goes wrong, or just one of the two.
func (f fault) shows(_ context.Context, c Case) (bool, error) {
	return f.wrong(c, c.Q1) != (c.Q2 != nil && f.wrong(c, c.Q2)), nil
}

// instances returns generated cases that show the fault; with depth above 0, pairs.
func (f fault) instances(t *testing.T, n, depth int) (cases []Case) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		w := generate.NewWorld(rng, generate.Config{Size: 4})
		for range 10 {
			c := Case{Graph: w.Graphs[1], Indexes: w.Indexes}
			if c.Q1, c.Params = w.Query(rng); depth > 0 {
				m, ok := mutate.Rewrite(rng, c.Q1, c.Params, mutate.Options{Depth: depth})
				if !ok {
					continue
				}
				c = c.withTwin(m, m.Steps...)
			}
			if ok, _ := f.shows(t.Context(), c); ok {
				if cases = append(cases, c); len(cases) == n {
					return cases
				}
			}
		}
	}
	require.Fail(t, "too few cases show the fault")
	return nil
}

func describe(c Case) string {
	parts := []string{c.Graph.Create()}
	for _, q := range c.queries() {
		parts = append(parts, cypher.Print(q))
	}
	return strings.Join(parts, "; ")
}

func clauses(q *cypher.Query) (n int) {
	cypher.Walk(q, func(node cypher.Node) bool {
		if _, ok := node.(cypher.Clause); ok {
			n++
		}
		return true
	})
	return n
}

func median(xs []int) int { return slices.Sorted(slices.Values(xs))[len(xs)/2] }

func TestInstancesOfAFaultShrinkSmall(t *testing.T) {
	for name, f := range faults {
		depths := []int{0}
		if name == "WITH forgets WHERE" { // few rewrites touch the other faults
			depths = append(depths, 3)
		}
		for _, depth := range depths {
			t.Run(fmt.Sprint(name, " at depth ", depth), func(t *testing.T) {
				var sizes, nodes, calls []int
				for _, c := range f.instances(t, 11, depth) {
					seen := map[string]bool{}
					small, err := Shrink(t.Context(), c, func(ctx context.Context, c Case) (bool, error) {
						require.False(t, seen[c.key()], "offered twice")
						seen[c.key()] = true
						for _, q := range c.queries() {
							_, err := cypher.Compile(cypher.Print(q))
							require.NoError(t, err, cypher.Print(q))
						}
						return f.shows(ctx, c)
					}, Options{})
					require.NoError(t, err)
					still, _ := f.shows(t.Context(), small)
					assert.True(t, still)
					assert.Empty(t, small.Indexes)
					assert.Empty(t, small.Params)
					assert.LessOrEqual(t, len(small.Steps), 1)
					t.Log(len(seen), describe(small))
					sizes, nodes, calls = append(sizes, clauses(small.Q1)), append(nodes, len(small.Graph.Nodes)), append(calls, len(seen))
				}
				assert.LessOrEqual(t, median(sizes), 3)
				assert.LessOrEqual(t, median(nodes), 2)
				assert.LessOrEqual(t, median(calls), 100)
			})
		}
	}
}

func TestInstancesOfAFaultShrinkAlike(t *testing.T) {
	f, forms := faults["<= is <"], map[string]int{}
	for _, c := range f.instances(t, 20, 0) {
		small, err := Shrink(t.Context(), c, f.shows, Options{})
		require.NoError(t, err)
		forms[describe(small)]++
	}
	assert.GreaterOrEqual(t, forms["; RETURN 1 <= 1 AS x"], 15, forms)
}

func caseOf(t *testing.T, setup string, queries ...string) Case {
	g, err := eval.Build([]string{setup})
	require.NoError(t, err)
	c := Case{Graph: g}
	for i, text := range queries {
		q, err := cypher.Compile(text)
		require.NoError(t, err)
		*[]**cypher.Query{&c.Q1, &c.Q2}[i] = q
	}
	return c
}

func bulky(t *testing.T) Case {
	return caseOf(t, "CREATE (:Cat {age: 7, name: 'Tom'})-[:CHASES]->(:Mouse {age: 1})-[:EATS]->(:Cheese), (:Cat {age: 3})-[:CHASES]->(:Cat)",
		"MATCH (c:Cat)-[:CHASES]->(m) WITH * WHERE c.age > 5 RETURN c.name AS name, count(m) AS prey ORDER BY name",
		"MATCH (c:Cat)-[:CHASES]->(m) WHERE c.age > 5 RETURN c.name AS name, count(m) AS prey ORDER BY name")
}

func TestAPairWithoutStepsShrinksOnBothSides(t *testing.T) {
	small, err := Shrink(t.Context(), bulky(t), faults["WITH forgets WHERE"].shows, Options{})
	require.NoError(t, err)
	assert.LessOrEqual(t, len(small.Graph.Nodes), 1, describe(small))
	assert.LessOrEqual(t, clauses(small.Q1), 3, describe(small))
	assert.NotContains(t, describe(small), "Cat")

	again, err := Shrink(t.Context(), bulky(t), faults["WITH forgets WHERE"].shows, Options{})
	require.NoError(t, err)
	assert.Equal(t, describe(small), describe(again))
}

func TestTheIndexAndValueThatMatterStay(t *testing.T) {
	c := caseOf(t, "CREATE (:Cat {age: 7, name: 'a-1'}), (:Cat {age: 3, name: 'b'})-[:CHASES]->(:Mouse)",
		"MATCH (c:Cat) WHERE c.age > $least AND c.name <= 'z' OPTIONAL MATCH (c)-->(m) RETURN c.name, m")
	c.Params = graph.Map{"least": graph.Int(2)}
	c.Indexes = []graph.Index{{Label: "Mouse", Keys: []string{"age"}}, {Label: "Cat", Keys: []string{"age", "name"}}}
	// The index loses nodes whose indexed string has a hyphen, in queries that filter on that key.
	loses := func(_ context.Context, c Case) (bool, error) {
		for _, ix := range c.Indexes {
			for _, key := range ix.Keys {
				text, result := cypher.Print(c.Q1), run(c.Graph, c.Q1, c.Params)
				filtered := strings.Contains(text, ":"+ix.Label+") WHERE") && strings.Contains(strings.Split(text, "RETURN")[0], "."+key+" < ")
				if filtered && len(result.Rows) > 0 && slices.ContainsFunc(c.Graph.Nodes, func(n *graph.Node) bool {
					return strings.Contains(graph.Format(n.Props[key]), "-")
				}) {
					return true, nil
				}
			}
		}
		return false, nil
	}
	small, err := Shrink(t.Context(), c, loses, Options{})
	require.NoError(t, err)
	assert.Equal(t, "CREATE (:A {p: '-'}); MATCH (a:A) WHERE a.p < 'a' RETURN 1 AS x", describe(small))
	assert.Equal(t, []graph.Index{{Label: "A", Keys: []string{"p"}}}, small.Indexes)
}

func TestAValueInQueryAndGraphBecomesPlainInBoth(t *testing.T) {
	c := caseOf(t, "CREATE (:Day {on: date('2020-02-29')})", "MATCH (d {on: date('2020-02-29')}) RETURN d.on AS day")
	small, err := Shrink(t.Context(), c, func(_ context.Context, c Case) (bool, error) {
		return strings.Contains(cypher.Print(c.Q1), "})") && len(run(c.Graph, c.Q1, nil).Rows) > 0, nil
	}, Options{})
	require.NoError(t, err)
	assert.Equal(t, "CREATE ({p: 1}); MATCH ({p: 1}) RETURN 1 AS x", describe(small))
}

func TestTheSearchStopsWhenTold(t *testing.T) {
	f, broken := faults["WITH forgets WHERE"], errors.New("the engine is gone")
	calls := 0
	counted := func(ctx context.Context, c Case) (bool, error) {
		if calls++; calls == 30 {
			return true, broken
		}
		return f.shows(ctx, c)
	}
	_, err := Shrink(t.Context(), bulky(t), counted, Options{Budget: 10})
	require.NoError(t, err)
	assert.LessOrEqual(t, calls, 10)

	calls = 25
	small, err := Shrink(t.Context(), bulky(t), counted, Options{})
	require.ErrorIs(t, err, broken)
	assert.Equal(t, 30, calls)
	still, _ := f.shows(t.Context(), small)
	assert.True(t, still)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	small, err = Shrink(ctx, bulky(t), f.shows, Options{})
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, describe(bulky(t)), describe(small))
}

// With a predicate that takes nothing, every edit of every query is made, which no tree may trip up.
func TestEveryEditGivesATreeThatPrints(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 60 {
		w := generate.NewWorld(rng, generate.Config{Size: 2})
		for range 4 {
			q, _ := w.Query(rng)
			for _, e := range editsOf(q, w.Graphs[0]) {
				if edited := e.apply(); cypher.Check(edited) == nil {
					require.Less(t, cost(edited), cost(q))
					_, err := cypher.Parse(cypher.Print(edited))
					require.NoError(t, err, "%s: %s", e.action, cypher.Print(edited))
				}
			}
		}
	}
}
