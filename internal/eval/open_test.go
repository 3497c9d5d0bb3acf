package eval_test

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

var (
	seed  = flag.Uint64("seed", 1, "the seed of the random tests")
	scale = flag.Int("scale", 1, "multiplies the number of random queries")
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(*seed, 0)) }

func build(t testing.TB, statements ...string) *graph.Graph {
	t.Helper()
	g, err := eval.Build(statements)
	require.NoError(t, err)
	return g
}

func run(t testing.TB, g *graph.Graph, text string) *eval.Result {
	t.Helper()
	q, err := cypher.Compile(text)
	require.NoError(t, err, text)
	r, err := eval.Run(g, q, nil, eval.Options{})
	require.NoError(t, err, text)
	return r
}

func show(rows [][]graph.Value) string {
	list := make(graph.List, len(rows))
	for i, row := range rows {
		list[i] = graph.List(row)
	}
	return graph.Format(list)
}

// Whatever choices a run makes, each other run must allow its rows, and nothing may tell them apart.
func TestEveryRunAllowsEveryOther(t *testing.T) {
	rng, g := seeded(), build(t, openGraph)
	ran, open := 0, 0
	for range 1500 * *scale {
		text := openQuery(rng)
		q, err := cypher.Compile(text)
		if err != nil {
			continue
		}
		first, err := eval.Run(g, q, nil, eval.Options{})
		if err != nil {
			require.ErrorIs(t, err, eval.ErrRuntime, text)
			continue
		}
		if ran++; !first.Fixed() {
			open++
		}
		for n := range 6 {
			other := first.Variant(n)
			if other == nil {
				continue
			}
			differ, _ := eval.Differ(first, other)
			if !first.Allows(other.Table) || !other.Allows(first.Table) || differ || first.WrongRows(other.Table) != nil {
				t.Fatalf("%s\nfirst %s %q\nvariant %d %s %q", text, show(first.Rows), first.Open(), n, show(other.Rows), other.Open())
			}
		}
	}
	t.Logf("%d queries ran, %d of them not fixed", ran, open)
	require.Greater(t, open, ran/5)
	require.Less(t, open, ran*3/4)
}
