package batch

import (
	"maps"
	"math/rand/v2"
	"slices"

	"cydiff/internal/campaign/group"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// QueriesPerBatch is how many given queries a batch takes. They may share no vocabulary, so each
// brings graphs of its own.
const QueriesPerBatch = 12

// The size of a batch.
const (
	firstFamilies = 8 // in the first round; it doubles up to maxFamilies
	maxFamilies   = 48
	worldGraphs   = 24
	graphsPerSeed = 3
	builtInEvery  = 25 // one batch in so many starts from the built-in seed queries
)

// A world is the graphs of a batch, and where its queries come from.
type world struct {
	graphs   []*graph.Graph
	indexes  []graph.Index
	families int
	seed     func(rng *rand.Rand, family int) seed
}

func (b *batch) draw() *world {
	rng := b.rand(worldStream)
	var w *world
	switch {
	case len(b.sources.seeds) > 0:
		w = b.worldAround(rng, b.turn(b.sources.seeds, b.Number))
	case b.Number%builtInEvery == builtInEvery-1 && b.sources.data == nil:
		w = b.worldAround(rng, b.turn(b.builtIn(), b.Number/builtInEvery))
	default:
		w = b.generatedWorld(rng)
	}
	if len(b.sources.indexes) > 0 && rng.IntN(2) == 0 {
		w.indexes = b.sources.indexes
	}
	if b.Pairs > 0 {
		w.families = min(w.families, b.Pairs)
	}
	return w
}

func (b *batch) generatedWorld(rng *rand.Rand) *world {
	config := generate.Config{Lacks: b.avoidFeatures, Avoid: b.avoidTraits, Boost: weights(b.Knowledge.Features), Size: worldGraphs}
	if b.sources.data != nil {
		config.Data = []*graph.Graph{b.sources.data}
	}
	generated := generate.NewWorld(rng, config)
	return &world{
		graphs: generated.Graphs, indexes: generated.Indexes, families: min(firstFamilies<<min(b.Round, 8), maxFamilies),
		seed: func(rng *rand.Rand, _ int) (s seed) {
			for range redraws {
				if s.query, s.params = generated.Query(rng); !b.Knowledge.shuns(rng, group.TraitsOf(s.query, s.params, nil), nil) {
					break
				}
			}
			return s
		},
	}
}

// redraws bounds the attempts to draw a query that keeps clear of the known causes.
const redraws = 6

func (b *batch) builtIn() []seed {
	var seeds []seed
	for _, q := range generate.Seeds() {
		if !cypher.FeaturesOf(q).Overlaps(b.avoidFeatures) {
			seeds = append(seeds, seed{query: q})
		}
	}
	return seeds
}

// turn returns the seeds of the nth batch that uses them. Every seed has its turn before any has a
// second, in an order that the campaign's seed decides.
func (b *batch) turn(seeds []seed, n int) []seed {
	if len(seeds) == 0 {
		return nil
	}
	order := rand.New(rand.NewPCG(b.Seed, 0)).Perm(len(seeds))
	var chosen []seed
	for i := range QueriesPerBatch {
		chosen = append(chosen, seeds[order[(n*QueriesPerBatch+i)%len(seeds)]])
	}
	return chosen
}

// worldAround builds graphs on which the given seeds return rows.
func (b *batch) worldAround(rng *rand.Rand, seeds []seed) *world {
	w := &world{families: len(seeds), seed: func(_ *rand.Rand, i int) seed { return seeds[i] }}
	if b.sources.data != nil {
		w.graphs = append(w.graphs, b.sources.data)
	}
	var queries []*cypher.Query
	for i, s := range seeds {
		params := graph.Map{}
		for _, source := range []graph.Map{generate.ParamsFor(rng, s.query), b.sources.params, s.params} {
			maps.Copy(params, source)
		}
		used := cypher.Params(s.query)
		maps.DeleteFunc(params, func(name string, _ graph.Value) bool { return !slices.Contains(used, name) })
		seeds[i].params, queries = params, append(queries, s.query)
		w.graphs = append(w.graphs, generate.GraphsWith(rng, graphsPerSeed, params, s.query)...)
	}
	w.indexes = generate.IndexesFor(rng, queries...)
	return w
}
