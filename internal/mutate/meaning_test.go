package mutate_test

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
)

var (
	worlds    = flag.Int("worlds", 6, "how many sets of graphs, with 25 queries each, the rules are tried on")
	firstSeed = flag.Uint64("seed", 1, "the seed of the first of them")
)

type sample struct {
	rng    *rand.Rand
	query  *cypher.Query
	params graph.Map
	graphs []*graph.Graph
}

// eachSample calls f on generated queries and on the seed queries, each with graphs on which it returns rows.
func eachSample(n int, f func(sample)) {
	for i := range uint64(n) {
		rng := rand.New(rand.NewPCG(*firstSeed+i, 0))
		world := generate.NewWorld(rng, generate.Config{Size: 6})
		for range 25 {
			q, params := world.Query(rng)
			f(sample{rng, q, params, world.Graphs})
		}
	}
	rng := rand.New(rand.NewPCG(*firstSeed, 1))
	for _, q := range generate.Seeds() {
		params := generate.ParamsFor(rng, q)
		f(sample{rng, q, params, generate.GraphsWith(rng, 4, params, q)})
	}
}

// witness returns a graph on which the interpreter tells m from the sample's query, or nil.
func (s sample) witness(m mutate.Mutant) *graph.Graph {
	for _, g := range s.graphs {
		before, err := eval.Run(g, s.query, m.Params, eval.Options{})
		if err != nil {
			continue
		}
		if after, err := eval.Run(g, m.Query, m.Params, eval.Options{}); err == nil {
			if differ, _ := eval.Differ(before, after); differ {
				return g
			}
		}
	}
	return nil
}

func (s sample) assertKept(t *testing.T, m mutate.Mutant) {
	if g := s.witness(m); g != nil {
		t.Errorf("%v changes the result of\n%s\nto that of\n%s\non %s with %s", m.Steps, cypher.Print(s.query), cypher.Print(m.Query), g.Create(), graph.Format(m.Params))
	}
	again, err := cypher.Compile(cypher.Print(m.Query))
	if assert.NoError(t, err, "%v: %s", m.Steps, cypher.Print(m.Query)) {
		assert.Equal(t, cypher.Print(m.Query), cypher.Print(again))
	}
}

func TestEachRewriteKeepsResults(t *testing.T) {
	eachSample(*worlds, func(s sample) {
		for _, rule := range mutate.Rewrites {
			if ms := mutate.Apply(rule, s.query, s.params); len(ms) > 0 {
				s.assertKept(t, ms[s.rng.IntN(len(ms))])
			}
		}
	})
}

func TestStackedRewritesKeepResultsAndReplay(t *testing.T) {
	eachSample(*worlds, func(s sample) {
		text := cypher.Print(s.query)
		for range 8 {
			m, ok := mutate.Rewrite(s.rng, s.query, s.params, mutate.Options{Depth: 5})
			require.True(t, ok, text)
			s.assertKept(t, m)
			again, ok := mutate.Replay(s.query, s.params, m.Steps)
			require.True(t, ok, "%v on %s", m.Steps, text)
			require.Equal(t, cypher.Print(m.Query), cypher.Print(again.Query))
			require.Equal(t, graph.Format(m.Params), graph.Format(again.Params))
		}
		require.Equal(t, text, cypher.Print(s.query), "a rule changed its input")
	})
}

func TestMutationsAndNearMissesOftenChangeResults(t *testing.T) {
	for name, f := range map[string]func(*rand.Rand, *cypher.Query, graph.Map, mutate.Options) (mutate.Mutant, bool){"Mutate": mutate.Mutate, "NearMiss": mutate.NearMiss} {
		made, changed := 0, 0
		eachSample(8, func(s sample) {
			if m, ok := f(s.rng, s.query, s.params, mutate.Options{}); ok {
				require.NoError(t, cypher.Check(m.Query))
				if made++; s.witness(m) != nil {
					changed++
				}
			}
		})
		t.Logf("%s: %d of %d", name, changed, made)
		assert.Greater(t, made, 150, name)
		assert.Greater(t, changed, made/10, name)
	}
}

func TestRewritesBringInNothingThatIsLacking(t *testing.T) {
	lacks := cypher.FeatureSet{cypher.FeatureCall: true, cypher.FeatureQuantifiedPath: true, cypher.FeatureExistsSubquery: true, cypher.FunctionFeature("collect"): true}
	eachSample(4, func(s sample) {
		m, _ := mutate.Rewrite(s.rng, s.query, s.params, mutate.Options{Lacks: lacks, Depth: 5})
		before, after := cypher.FeaturesOf(s.query), cypher.FeaturesOf(m.Query)
		for f := range lacks {
			assert.False(t, after[f] && !before[f], "%v bring in %s", m.Steps, f)
		}
	})
}

func BenchmarkRewrite(b *testing.B) {
	var samples []sample
	eachSample(4, func(s sample) { samples = append(samples, s) })
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s := samples[i%len(samples)]
		mutate.Rewrite(s.rng, s.query, s.params, mutate.Options{})
	}
}
