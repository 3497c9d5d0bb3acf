package eval_test

import (
	"flag"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
	"cydiff/internal/testenv"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

var (
	engineName = flag.String("engine", "neo4j:5.26.30", "the engine to compare with")
	worlds     = flag.Int("worlds", 0, "also compare this many batches of generated queries, which may meet the engine's own faults")
)

// sharedQueries returns the valid queries of a pair file, each once.
func sharedQueries(t testing.TB, path ...string) []*cypher.Query {
	pairs, err := corpus.ReadPairs(testenv.Shared(t, path...))
	require.NoError(t, err)
	var queries []*cypher.Query
	for _, p := range pairs {
		for _, text := range []string{p.Q1, p.Q2} {
			if q, _, err := (corpus.Pair{Q1: text}).Compile(); err == nil {
				queries = append(queries, q)
			}
		}
	}
	return queries
}

func withoutRepeats(queries []*cypher.Query) []*cypher.Query {
	seen := map[string]bool{}
	return slices.DeleteFunc(queries, func(q *cypher.Query) bool {
		repeat := seen[cypher.Print(q)]
		seen[cypher.Print(q)] = true
		return repeat
	})
}

// A referee holds an engine's answers against the interpreter's.
type referee struct {
	t                                        *testing.T
	engine                                   runner.Engine
	g                                        *graph.Graph
	compared, nonempty, fixed, skipped, errs int
	failed                                   map[*cypher.Query]bool
}

func newReferee(t *testing.T) *referee {
	r := &referee{t: t, engine: enginetest.Named(t, *engineName), failed: map[*cypher.Query]bool{}}
	t.Cleanup(func() {
		t.Logf("%d comparisons, %d with rows, %d fixed; not compared: %d for our error, %d for the engine's",
			r.compared, r.nonempty, r.fixed, r.skipped, r.errs)
	})
	return r
}

func (r *referee) load(g *graph.Graph) {
	r.g = g
	require.NoError(r.t, r.engine.Load(r.t.Context(), g))
}

func (r *referee) compare(q *cypher.Query, params graph.Map) {
	want, err := eval.Run(r.g, q, params, eval.Options{})
	if r.failed[q] {
		return
	} else if err != nil || len(want.Rows) > 1000 {
		r.skipped++
		return
	}
	got, err := r.engine.Query(r.t.Context(), cypher.Print(q), params)
	if runner.AsError(err) != nil {
		r.errs, r.failed[q] = r.errs+1, true
		r.t.Logf("%s\n%.120v", cypher.Print(q), err)
		return
	}
	require.NoError(r.t, err)
	if r.compared++; len(got.Rows) > 0 {
		r.nonempty++
	}
	if want.Fixed() {
		r.fixed++
	}
	if r.failed[q] = !want.Allows(got); r.failed[q] {
		r.t.Errorf("%s\n%s\n%s\nengine: %.600s\nours:   %.600s %q", r.g.Create(), cypher.Print(q), graph.Format(params),
			show(got.Rows), show(want.Rows), want.Open())
	}
}

func TestNeo4jAgreesOnPairsPaperAndSeeds(t *testing.T) {
	queries := withoutRepeats(slices.Concat(sharedQueries(t, "pairs", "pairs.jsonl"), generate.Seeds(),
		sharedQueries(t, "paper", "CyEqSet.xlsx"), sharedQueries(t, "paper", "CyNeqSet.xlsx")))
	rng, r := seeded(), newReferee(t)
	for batch := range slices.Chunk(queries, 8) {
		params := generate.ParamsFor(rng, batch...)
		for _, g := range generate.GraphsWith(rng, 3**scale, params, batch...) {
			r.load(g)
			for _, q := range batch {
				r.compare(q, params)
			}
		}
	}
	t.Logf("%d queries", len(queries))
	require.Greater(t, r.compared, 2*len(queries)**scale)
	require.Greater(t, r.nonempty, r.compared/2)
}

func TestNeo4jStaysWithinWhatIsOpen(t *testing.T) {
	rng, r := seeded(), newReferee(t)
	r.load(build(t, openGraph))
	for range 100 * *scale {
		if q, err := cypher.Compile(openQuery(rng)); err == nil {
			r.compare(q, nil)
		}
	}
	require.Greater(t, r.compared, 70**scale)
}

func TestNeo4jAgreesOnGeneratedQueries(t *testing.T) {
	if *worlds == 0 {
		t.Skip("run with -worlds N")
	}
	rng, r := seeded(), newReferee(t)
	for range *worlds {
		world := generate.NewWorld(rng, generate.Config{Size: 5, Lacks: r.engine.Profile().Lacks})
		queries, params := make([]*cypher.Query, 40), make([]graph.Map, 40)
		for i := range queries {
			queries[i], params[i] = world.Query(rng)
		}
		for _, g := range world.Graphs {
			r.load(g)
			for i, q := range queries {
				r.compare(q, params[i])
			}
		}
	}
}
