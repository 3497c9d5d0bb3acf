package batch

import (
	"context"
	"math/rand/v2"
	"slices"

	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
)

// The shape of a family.
const (
	twinsPerSeed = 4       // the seed's plan is paid for once, and serves them all
	maxDepth     = 3       // of stacked rewrites
	mutateEvery  = 8       // one family in so many also gets a mutant that is meant to differ
	maxValues    = 2000    // in a result on a generated graph; a batch holds thousands of results
	screenSteps  = 200_000 // the interpreter's budget on a generated graph
)

// A family is a seed query and what was made from it.
type family struct {
	seed     *member
	twins    []*member // each proved equivalent to the seed
	graphs   []int     // those of the world on which it runs
	attempts []attempt
	control  *control // or nil
	unusable error    // why the interpreter ran the seed on no graph
	broke    string   // how our own code failed on it
}

// A member is one query of a family.
type member struct {
	query    *cypher.Query
	text     string
	params   graph.Map
	steps    []mutate.Step // from the seed
	features cypher.FeatureSet
	traits   group.Traits
	wants    []*eval.Result // by graph; nil where it is not to run
}

// An attempt is a pair that the prover saw.
type attempt struct {
	*member
	verdict prover.Verdict
	// contradicted, unless nil, is a graph on which the interpreter tells the two queries apart.
	contradicted *graph.Graph
}

// A control is a mutant that certainly differs from the seed on a witness.
type control struct {
	query   *cypher.Query
	witness prover.Different
}

func newMember(m mutate.Mutant) *member {
	return &member{
		query: m.Query, text: cypher.Print(m.Query), params: m.Params, steps: m.Steps,
		features: cypher.FeaturesOf(m.Query), traits: group.TraitsOf(m.Query, m.Params, nil),
	}
}

// certify draws the families of a batch, and proves and counts their pairs.
func (b *batch) certify(ctx context.Context, w *world) ([]*family, error) {
	families, seeds := make([]*family, w.families), make([]seed, w.families)
	err := each(ctx, len(b.provers), w.families, func(ctx context.Context, goroutine, i int) (err error) {
		rng := b.rand(familyStream + i)
		if broke := contain(func() {
			seeds[i] = w.seed(rng, i)
			families[i], err = b.raise(ctx, b.provers[goroutine], rng, w, seeds[i])
		}); broke != "" {
			families[i] = &family{broke: broke}
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	for i, f := range families {
		if f.unusable != nil && seeds[i].given != nil {
			b.result.Stats.Skipped = append(b.result.Stats.Skipped, seeds[i].given.skip(f.unusable.Error()))
		}
		if f.broke != "" {
			b.harnessFault(trial.Case{Q1: seeds[i].query, Params: seeds[i].params}, f.broke)
		}
		b.admit(f)
	}
	b.report()
	return slices.DeleteFunc(families, func(f *family) bool { return len(f.twins) == 0 }), nil
}

func (b *batch) raise(ctx context.Context, p *prover.Prover, rng *rand.Rand, w *world, s seed) (*family, error) {
	f := &family{seed: newMember(mutate.Mutant{Query: s.query, Params: s.params})}
	if f.chooseGraphs(rng, w, b.sources.data); len(f.graphs) == 0 {
		return f, nil
	}
	options := mutate.Options{Weights: weights(b.Knowledge.Rules), Lacks: b.avoidFeatures, Depth: maxDepth}
	for range twinsPerSeed {
		if m := b.rewrite(rng, f, options); m != nil {
			if err := b.try(ctx, p, w, f, m, prover.Options{NoWitness: true}); err != nil {
				return nil, err
			}
		}
	}
	if rng.IntN(mutateEvery) > 0 {
		return f, nil
	}
	if m, ok := mutate.Mutate(rng, s.query, s.params, mutate.Options{Lacks: b.avoidFeatures, Depth: 1}); ok {
		return f, b.try(ctx, p, w, f, newMember(m), prover.Options{Quick: true})
	}
	return f, nil
}

// chooseGraphs keeps every graph on which the seed returns rows, and a few on which it returns
// none, since an engine may also invent rows.
func (f *family) chooseGraphs(rng *rand.Rand, w *world, data *graph.Graph) {
	f.seed.wants = make([]*eval.Result, len(w.graphs))
	var empty []int
	var failure error
	for i, g := range w.graphs {
		want, err := interpret(g, f.seed, data)
		switch f.seed.wants[i] = want; {
		case want == nil:
			failure = err
		case len(want.Rows) > 0:
			f.graphs = append(f.graphs, i)
		default:
			empty = append(empty, i)
		}
	}
	rng.Shuffle(len(empty), func(i, j int) { empty[i], empty[j] = empty[j], empty[i] })
	kept := min(len(empty), 1+len(f.graphs)/5)
	for _, i := range empty[kept:] {
		f.seed.wants[i] = nil
	}
	if f.graphs = append(f.graphs, empty[:kept]...); len(f.graphs) == 0 {
		f.unusable = failure
	}
}

// interpret gives no result for a query that fails or explodes on g. The user's data may be large.
func interpret(g *graph.Graph, m *member, data *graph.Graph) (*eval.Result, error) {
	if g == data {
		return eval.Run(g, m.query, m.params, eval.Options{})
	}
	want, err := eval.Run(g, m.query, m.params, eval.Options{Steps: screenSteps})
	if err == nil && size(want.Rows) > maxValues {
		return nil, eval.ErrBudget
	}
	return want, err
}

// size counts the values in rows. A row itself costs as much as a few.
func size(rows [][]graph.Value) int {
	n := 4 * len(rows)
	for _, row := range rows {
		n += valuesInside(graph.List(row))
	}
	return n
}

// valuesInside counts what a list or a map holds, at any depth.
func valuesInside(v graph.Value) (n int) {
	switch v := v.(type) {
	case graph.List:
		for _, item := range v {
			n += 1 + valuesInside(item)
		}
	case graph.Map:
		for _, item := range v {
			n += 1 + valuesInside(item)
		}
	}
	return n
}

// rewrite returns a twin that the family does not have yet and that adds no known cause, or nil.
func (b *batch) rewrite(rng *rand.Rand, f *family, options mutate.Options) *member {
	for range redraws {
		mutant, ok := mutate.Rewrite(rng, f.seed.query, f.seed.params, options)
		if !ok {
			continue
		}
		m := newMember(mutant)
		repeated := m.text == f.seed.text || slices.ContainsFunc(f.attempts, func(a attempt) bool { return a.text == m.text })
		if !repeated && !b.Knowledge.shuns(rng, m.traits, f.seed.traits) {
			return m
		}
	}
	return nil
}

// try puts the pair of the seed and m to the prover and to the interpreter.
func (b *batch) try(ctx context.Context, p *prover.Prover, w *world, f *family, m *member, options prover.Options) error {
	verdict, err := p.Prove(ctx, f.seed.query, m.query, options)
	if err != nil {
		return err
	}
	a := attempt{member: m, verdict: verdict}
	if witness, ok := verdict.(prover.Different); ok && witness.Certain {
		f.control = &control{m.query, witness}
	}
	m.wants = make([]*eval.Result, len(w.graphs))
	for _, i := range f.graphs {
		if m.wants[i], _ = interpret(w.graphs[i], m, b.sources.data); m.wants[i] != nil && oracle.Contradicts(f.seed.wants[i], m.wants[i]) {
			a.contradicted = w.graphs[i]
			break
		}
	}
	f.attempts = append(f.attempts, a)
	return nil
}
