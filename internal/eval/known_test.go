package eval_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/testenv"
)

func TestKnownFaultsGetTheirExpectedRows(t *testing.T) {
	pairs, err := corpus.ReadPairs(testenv.Shared(t, "faults", "known.jsonl"))
	require.NoError(t, err)
	for _, p := range pairs {
		t.Run(p.ID, func(t *testing.T) {
			q, _, err := p.Compile()
			require.NoError(t, err)
			got, err := eval.Run(build(t, p.Setup...), q, p.Params, eval.Options{})
			require.NoError(t, err)
			fields, err := eval.ParseParams([]byte(`{"rows": ` + string(p.Extra["expected"]) + `}`))
			require.NoError(t, err)
			var want graph.Table
			for _, row := range fields["rows"].(graph.List) {
				want.Rows = append(want.Rows, withInstants(row.(graph.List)))
			}
			assert.True(t, got.Allows(want), "got %s, want %s", show(got.Rows), show(want.Rows))
			assert.True(t, got.Fixed(), "%q", got.Open())
		})
	}
}

// withInstants reads the local datetimes that JSON had to give as strings.
func withInstants(row graph.List) graph.List {
	for i, v := range row {
		if s, ok := v.(graph.String); ok && strings.Contains(string(s), "T") {
			if instant, err := eval.Constant(&cypher.Call{Name: "localdatetime", Args: []cypher.Expr{&cypher.Literal{Value: s}}}); err == nil {
				row[i] = instant
			}
		}
	}
	return row
}

// BenchmarkPairs runs each query of the shared pairs on 6 nodes and 8 relationships that use its
// names, and reports the time of the median query.
func BenchmarkPairs(b *testing.B) {
	queries := sharedQueries(b, "pairs", "pairs.jsonl")
	rng := seeded()
	graphs, params := make([]*graph.Graph, len(queries)), generate.ParamsFor(rng, queries...)
	for i, q := range queries {
		graphs[i] = smallGraph(rng, generate.VocabularyOf(q))
	}
	times := make([][]time.Duration, len(queries))
	nonempty := 0
	for b.Loop() {
		nonempty = 0
		for i, q := range queries {
			start := time.Now()
			r, err := eval.Run(graphs[i], q, params, eval.Options{})
			times[i] = append(times[i], time.Since(start))
			if err == nil && len(r.Rows) > 0 {
				nonempty++
			}
		}
	}
	medians := make([]time.Duration, len(queries))
	for i := range times {
		medians[i] = median(times[i])
	}
	b.ReportMetric(float64(median(medians))/1000, "µs/median-query")
	b.ReportMetric(100*float64(nonempty)/float64(len(queries)), "%-with-rows")
}

func median(times []time.Duration) time.Duration {
	slices.Sort(times)
	return times[len(times)/2]
}

func smallGraph(rng *rand.Rand, v generate.Vocabulary) *graph.Graph {
	props := func() graph.Map {
		m := graph.Map{}
		for _, key := range v.Keys {
			if values := v.Values[key]; len(values) > 0 && rng.IntN(5) > 0 {
				m[key] = values[rng.IntN(len(values))]
			}
		}
		return m
	}
	g, types := &graph.Graph{}, append(slices.Clone(v.Types), "R")
	for range 6 {
		g.AddNode(slices.DeleteFunc(slices.Clone(v.Labels), func(string) bool { return rng.IntN(3) == 0 }), props())
	}
	for range 8 {
		g.AddRel(rng.IntN(6), types[rng.IntN(len(types))], rng.IntN(6), props())
	}
	return g
}
