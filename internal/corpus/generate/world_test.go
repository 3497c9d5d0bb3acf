package generate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// eachQuery calls f with some queries from each of some Worlds.
func eachQuery(config Config, worlds, queries int, f func(*World, *cypher.Query, graph.Map)) {
	rng := seeded(1)
	for range worlds {
		w := NewWorld(rng, config)
		for range queries {
			q, params := w.Query(rng)
			f(w, q, params)
		}
	}
}

func TestQueriesAreValidAndPrintAsThemselves(t *testing.T) {
	eachQuery(Config{}, 40, 20, func(_ *World, q *cypher.Query, params graph.Map) {
		text := cypher.Print(q)
		parsed, err := cypher.Compile(text)
		require.NoError(t, err, text)
		assert.Equal(t, text, cypher.Print(parsed))
		assert.ElementsMatch(t, cypher.Params(q), params.Keys(), text)
	})
}

func TestOneSeedDecidesAll(t *testing.T) {
	transcript := func() (lines []string) {
		config := Config{Boost: map[cypher.Feature]float64{cypher.FeatureUnwind: 1.3, cypher.FeatureWith: 0.7, cypher.FeatureIn: 3}}
		eachQuery(config, 10, 10, func(w *World, q *cypher.Query, params graph.Map) {
			planted := GraphsWith(seeded(2), 3, params, q)[2]
			lines = append(lines, fmt.Sprint(w.Graphs[0].Create(), w.Indexes, cypher.Print(q), graph.Format(params), planted.Create()))
		})
		return lines
	}
	assert.Equal(t, transcript(), transcript())
}

func TestMostResultsHaveRowsAndAreFixed(t *testing.T) {
	var runs, failed, withRows, fixed, queries, clauses float64
	eachQuery(Config{}, 60, 20, func(w *World, q *cypher.Query, params graph.Map) {
		queries++
		for _, part := range q.Parts {
			clauses += float64(len(part.Clauses))
		}
		for _, g := range w.Graphs {
			runs++
			result, err := eval.Run(g, q, params, eval.Options{})
			if err != nil {
				failed++
				continue
			}
			withRows += float64(min(1, len(result.Rows)))
			if result.Fixed() {
				fixed++
			}
		}
	})
	t.Logf("rows %.3f, fixed %.3f, errors %.4f, clauses a query %.2f", withRows/runs, fixed/runs, failed/runs, clauses/queries)
	assert.Greater(t, withRows/runs, 0.7)
	assert.Greater(t, fixed/runs, 0.9)
	assert.Less(t, failed/runs, 0.02)
	assert.Less(t, clauses/queries, 4.0)
}

func TestDraftsCoverTheLanguage(t *testing.T) {
	seen, d := cypher.FeatureSet{}, dice{seeded(1)}
	for range 700 {
		w := NewWorld(d.Rand, Config{Size: 1})
		for range 60 {
			for feature := range cypher.FeaturesOf(w.draft(d).query) {
				seen[feature] = true
			}
		}
	}
	wanted := slices.Clone(cypher.SyntaxFeatures)
	for _, f := range cypher.Functions {
		if !f.Volatile {
			wanted = append(wanted, cypher.FunctionFeature(f.Name))
		}
	}
	assert.Empty(t, slices.DeleteFunc(wanted, func(f cypher.Feature) bool { return seen[f] }))
}

func TestQueriesUseNothingThatIsLacking(t *testing.T) {
	lacks := cypher.FeatureSet{}
	for _, f := range []cypher.Feature{
		cypher.FeatureMatchAfterOptional, cypher.FeatureExistsAsValue, cypher.FeatureLabelExpression, cypher.FeatureCountSubquery,
		cypher.FeatureScopedCall, cypher.FunctionFeature("point"), cypher.FunctionFeature("count"),
	} {
		lacks[f] = true
	}
	eachQuery(Config{Lacks: lacks}, 40, 10, func(w *World, q *cypher.Query, _ graph.Map) {
		assert.False(t, cypher.FeaturesOf(q).Overlaps(lacks), cypher.Print(q))
		assert.NotContains(t, w.Graphs[0].Create(), "point(")
	})
}

func TestAvoidedTraitsBecomeRare(t *testing.T) {
	touching := func(avoid eval.Traits) (n int) {
		eachQuery(Config{Avoid: avoid}, 20, 15, func(w *World, q *cypher.Query, params graph.Map) {
			if result, err := eval.Run(w.Graphs[1], q, params, eval.Options{}); err == nil && result.Traits[eval.Uniqueness] {
				n++
			}
		})
		return n
	}
	assert.Less(t, touching(eval.Traits{eval.Uniqueness: true}), touching(nil)*2/3)
}

func TestBoostMakesAFeatureCommon(t *testing.T) {
	having := func(boost float64) (n int) {
		eachQuery(Config{Boost: map[cypher.Feature]float64{cypher.FeatureUnwind: boost}}, 20, 15, func(_ *World, q *cypher.Query, _ graph.Map) {
			if cypher.FeaturesOf(q)[cypher.FeatureUnwind] {
				n++
			}
		})
		return n
	}
	assert.Greater(t, having(10), 5*having(0.1))
}

func TestGraphsAreHostileYetStorable(t *testing.T) {
	seen, rng := map[string]bool{}, seeded(1)
	note := func(what string, holds bool) { seen[what] = seen[what] || holds }
	for range 200 {
		w := NewWorld(rng, Config{})
		require.NotEmpty(t, w.Indexes)
		for _, g := range w.Graphs {
			note("empty graph", len(g.Nodes) == 0)
			note("crowd", len(g.Nodes) > 11)
			for i, r := range g.Rels {
				note("loop", r.From == r.To)
				note("parallel", slices.ContainsFunc(g.Rels[:i], func(o *graph.Rel) bool { return o.From == r.From && o.To == r.To }))
			}
			for _, n := range g.Nodes {
				note("no label", len(n.Labels) == 0)
				note("two labels", len(n.Labels) > 1)
				note("missing property", n.Props["p"] == nil)
				for _, edge := range []graph.Value{graph.Float(math.NaN()), graph.Float(math.Copysign(0, -1)), graph.Int(math.MaxInt64), graph.String(""), graph.List{}} {
					for _, v := range n.Props {
						require.True(t, Storable(v))
						note(graph.Format(edge), graph.Same(v, edge))
					}
				}
			}
		}
	}
	for what, met := range seen {
		assert.True(t, met, what)
	}
}

func TestWorldTakesNamesFromGivenData(t *testing.T) {
	g, err := eval.Build([]string{"CREATE (:Ship {tons: 5, `the name`: 'Ada'})-[:SAILS {legs: [1]}]->(:Port {tons: 2.5})"})
	require.NoError(t, err)
	var queries []*cypher.Query
	eachQuery(Config{Data: []*graph.Graph{g}}, 10, 10, func(w *World, q *cypher.Query, _ graph.Map) {
		assert.Equal(t, []*graph.Graph{g}, w.Graphs)
		queries = append(queries, q)
	})
	v := VocabularyOf(queries...)
	assert.Subset(t, v.Labels, []string{"Ship", "Port"})
	assert.Subset(t, v.Keys, []string{"tons", "the name"})
	assert.NotContains(t, v.Labels, "A")

	eachQuery(Config{Data: []*graph.Graph{{}}}, 5, 10, func(_ *World, q *cypher.Query, _ graph.Map) { assert.NoError(t, cypher.Check(q)) })
}

func BenchmarkQuery(b *testing.B) {
	rng := seeded(1)
	var w *World
	for i := 0; b.Loop(); i++ {
		if i%50 == 0 {
			w = NewWorld(rng, Config{})
		}
		w.Query(rng)
	}
}
