// Package witness looks for a graph and parameters on which two queries differ. It only guesses, and
// the interpreter confirms. The guesses are graphs made from the queries' own patterns, small hostile
// graphs, edits of those that gave rows, and copies scaled up to the queries' bounds. Effort is counted
// in work and not in time, so one pair always gets the same witness. Start at Search.Run.
package witness

import (
	"context"
	"math/rand/v2"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// Options say which graphs and differences count.
type Options struct {
	Schema         map[string]cypher.Type
	NoFloats       bool
	AnyColumnOrder bool   // a witness must defeat every mapping of the columns
	Seed           uint64 // another seed tries other graphs
}

// A Witness is a graph and parameters on which the queries differ, with both results.
type Witness struct {
	Graph   *graph.Graph
	Params  graph.Map
	Certain bool // no allowed choice reconciles the results
	R1, R2  *eval.Result
}

const (
	// plantEvery is how many guesses share one batch of graphs made from the patterns.
	plantEvery = 24
	// tameWork is the work done before a guess may hold a value that engines are known to get wrong.
	tameWork = 2000
	// stepsPerWork makes one unit of work about one run of both queries on a small graph.
	stepsPerWork = 400
	// rerunCost is about how often eval.Differ runs a query again to try its open choices.
	rerunCost = 8
)

// A Search can be run a little at a time, with other ways to decide the pair in between.
type Search struct {
	q1, q2 *cypher.Query
	opt    Options
	rng    *rand.Rand
	clues  *clues

	work, guesses int
	queue         []guess // planted and not yet tried
	planted       ring    // graphs that fit the patterns, whatever the queries made of them
	exact         ring    // those among them that fit one query and hold nothing else
	lively        ring    // graphs that made the queries do something new
	behaviours    map[uint64]bool
	samples       []sample // results by which Mappings tells columns apart
	best          *Witness
	failure       error // the first error of the interpreter
	compared      int
}

// NewSearch prepares a search on two checked queries.
func NewSearch(q1, q2 *cypher.Query, opt Options) *Search {
	return &Search{
		q1: q1, q2: q2, opt: opt, rng: rand.New(rand.NewPCG(opt.Seed, 0x5eed)),
		clues: gatherClues(q1, q2), behaviours: map[uint64]bool{},
	}
}

// Run guesses until it has a certain witness, has done that much more work, or ctx ends. It reports
// whether there is a witness by now, and whether it is certain.
func (s *Search) Run(ctx context.Context, work int) (found, certain bool) {
	for end := s.work + work; s.work < end && ctx.Err() == nil && (s.best == nil || !s.best.Certain); s.guesses++ {
		s.try(s.next())
		if s.clues.closed {
			break
		}
	}
	return s.best != nil, s.best != nil && s.best.Certain
}

// Witness returns the best witness so far, shrunk for as long as ctx allows, or nil.
func (s *Search) Witness(ctx context.Context) *Witness {
	if s.best == nil {
		return nil
	}
	return s.shrink(ctx, s.best)
}

// Compared returns on how many graphs both queries have run, and the first error that kept one from it.
func (s *Search) Compared() (graphs int, firstError error) { return s.compared, s.failure }

func (s *Search) next() guess {
	if s.guesses == 0 {
		return guess{&graph.Graph{}, generate.ParamsFor(s.rng, s.q1, s.q2)}
	}
	if s.guesses%plantEvery == 1 {
		s.plant()
	}
	if len(s.queue) > 0 {
		g := s.queue[0]
		s.queue = s.queue[1:]
		s.planted.add(g)
		return g.clone()
	}
	switch roll := s.rng.IntN(20); {
	case roll < 4:
		return s.hostile()
	case roll < 7 && len(s.clues.sizes) > 0:
		return s.scaled()
	case roll < 13 && len(s.lively.items) > 0:
		return s.edited(pick(s.rng, s.lively.items))
	}
	return s.edited(pick(s.rng, s.planted.items))
}

// plant queues graphs that fit one query, the other, or both at once.
func (s *Search) plant() {
	params := s.someParams()
	targets := [][]*cypher.Query{s.clues.uncut[:1], s.clues.uncut[1:]}
	if s.guesses/plantEvery%3 == 2 {
		targets = [][]*cypher.Query{s.clues.uncut[:]}
	}
	for _, queries := range targets {
		graphs := generate.GraphsWith(s.rng, 2, params, queries...)
		exact, spoilt := guess{graphs[0], params}, guess{graphs[1], params}
		s.exact.add(exact)
		s.queue = append(s.queue, exact, spoilt)
		s.work += 4
	}
}

func (s *Search) try(g guess) {
	s.work++
	if !s.conform(g) {
		return
	}
	r1, r2, ok := s.evaluate(g)
	if !ok {
		return
	}
	s.compared++
	if w := s.judge(g, r1, r2); w != nil && (s.best == nil || w.Certain) {
		s.best = w
	}
	if g.size() > maxKeptSize {
		return
	}
	if b := behaviour(r1, r2); !s.behaviours[b] {
		s.behaviours[b] = true
		s.lively.add(g)
	}
	s.keepSample(r1, r2)
}

// evaluate runs both queries. An error in either excuses the graph.
func (s *Search) evaluate(g guess) (r1, r2 *eval.Result, ok bool) {
	if r1 = s.run(s.q1, g); r1 != nil {
		r2 = s.run(s.q2, g)
	}
	return r1, r2, r2 != nil
}

// judge returns the witness that g is, or nil.
func (s *Search) judge(g guess, r1, r2 *eval.Result) *Witness {
	differ, certain := eval.Differ(r1, r2)
	if !certain && (!r1.Fixed() || !r2.Fixed()) {
		s.work += 2 + rerunCost*(r1.Steps+r2.Steps)/stepsPerWork
	}
	if differ && s.opt.AnyColumnOrder && len(r1.Columns) == len(r2.Columns) {
		certain = certain && defeatsEveryMapping(sample{r1, r2}, true)
		differ = certain || defeatsEveryMapping(sample{r1, r2}, false)
	}
	if !differ {
		return nil
	}
	return &Witness{Graph: g.Graph, Params: g.params, Certain: certain, R1: r1, R2: r2}
}

// An Example is a graph and parameters on which both queries ran.
type Example struct {
	Graph  *graph.Graph
	Params graph.Map
}

// Examples returns small graphs that the assumptions allow, on each of which the queries did
// something else than on the others. The plainest come first.
func (s *Search) Examples() (out []Example) {
	for _, g := range s.lively.items {
		out = append(out, Example{g.Graph, g.params})
	}
	return out
}
