// Package shrink makes a failing case small. It knows nothing of engines or proofs: it proposes smaller
// cases, the greatest gain first, and keeps each one for which the caller's predicate still holds.
// The same case and the same answers give the same result.
//
// Beyond being small the result is plain: the simplest operators, values and names that still fail.
// Instances of one fault then look alike, which is what grouping rests on.
//
// Start at Shrink. steps.go, queries.go, data.go and names.go are its passes; the edits of a query are
// in clauses.go, patterns.go and expressions.go, and cost.go says what counts as smaller.
package shrink

import (
	"cmp"
	"context"
	"fmt"
	"maps"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
)

// A Case is one or two queries with all that they run on.
type Case struct {
	Q1, Q2 *cypher.Query // Q2 is nil if one query shows the fault
	// Steps lead from Q1 to Q2, and are nil for a pair from elsewhere. Once shrunk they name the rules
	// that matter, but need no longer replay.
	Steps   []mutate.Step
	Params  graph.Map // of both queries
	Indexes []graph.Index
	Graph   *graph.Graph
}

// Options limit the search.
type Options struct {
	Budget int               // calls of the predicate; 400 if zero
	Lacks  cypher.FeatureSet // what a candidate must not start to use
}

// Shrink returns the smallest case that it finds for which fails holds. It takes that for granted of c.
// Candidates pass cypher.Check and none is offered twice. The two queries of a candidate agree in the
// interpreter on a few graphs, but it is for fails to prove them equivalent. A candidate whose Graph
// is unchanged has the same pointer.
//
// If fails returns an error or ctx ends, Shrink returns that error with the smallest case so far.
func Shrink(ctx context.Context, c Case, fails func(context.Context, Case) (bool, error), opts Options) (Case, error) {
	if c.Graph == nil {
		c.Graph = &graph.Graph{}
	}
	budget := cmp.Or(opts.Budget, 400)
	s := &shrinker{ctx: ctx, fails: fails, best: c, lacks: maps.Clone(opts.Lacks), tried: map[string]bool{c.key(): true}}
	for _, q := range c.queries() {
		maps.DeleteFunc(s.lacks, func(f cypher.Feature, _ bool) bool { return cypher.FeaturesOf(q)[f] })
	}
	s.runs = s.interpretable(c)

	// Queries go before the graph, since on a graph cut to fit one query few other queries fail. Each
	// pass leaves some of the budget to those after it.
	forNames := min(4, budget/10)
	s.limit = budget / 4
	s.steps()
	s.indexes()
	for before := -1; before != s.wins && s.err == nil; {
		before = s.wins
		s.limit = s.calls + (budget-forNames-s.calls)*3/4
		s.queries()
		s.params()
		s.limit = budget - forNames
		s.indexes()
		s.graph()
		s.values()
	}
	s.limit = budget
	s.names()
	return s.best, s.err
}

// A shrinker holds the state of one search.
type shrinker struct {
	ctx   context.Context
	fails func(context.Context, Case) (bool, error)
	lacks cypher.FeatureSet

	best   Case
	runs   bool           // the interpreter can run the first case, and so must run every candidate
	probes []*graph.Graph // on which the two queries of a candidate must not differ
	tried  map[string]bool

	calls, limit, wins int
	err                error
}

// spent reports whether the current pass must stop.
func (s *shrinker) spent() bool {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	return s.err != nil || s.calls >= s.limit
}

// try makes c the best case if it is valid and still fails.
func (s *shrinker) try(c Case) bool {
	if s.spent() || !s.valid(c.Q1, s.best.Q1) || !s.valid(c.Q2, s.best.Q2) {
		return false
	}
	c.Params = c.usedParams()
	key := c.key()
	if s.tried[key] {
		return false
	}
	if s.tried[key] = true; !s.plausible(c) {
		return false
	}
	s.calls++
	ok, err := s.fails(s.ctx, c)
	if s.err = err; ok && err == nil {
		s.best = c
		s.wins++
		return true
	}
	return false
}

// valid reports whether an engine should take q, given that it took known.
func (s *shrinker) valid(q, known *cypher.Query) bool {
	if q == known {
		return true
	}
	if cypher.Check(q) != nil {
		return false
	}
	if len(s.lacks) > 0 {
		for feature := range cypher.FeaturesOf(q) {
			if s.lacks[feature] {
				return false
			}
		}
	}
	return true
}

// plausible spares the predicate the candidates that the interpreter can already rule out.
func (s *shrinker) plausible(c Case) bool {
	if s.runs && !s.interpretable(c) {
		return false
	}
	if c.Q2 == nil {
		return true
	}
	if len(cypher.Columns(c.Q1)) != len(cypher.Columns(c.Q2)) || cypher.Equal(c.Q1, c.Q2) && !cypher.Equal(s.best.Q1, s.best.Q2) {
		return false
	}
	if c.Q1 == s.best.Q1 && c.Q2 == s.best.Q2 {
		return true
	}
	for _, g := range append([]*graph.Graph{c.Graph}, s.probes...) {
		if differ(run(g, c.Q1, c.Params), run(g, c.Q2, c.Params)) {
			return false
		}
	}
	return true
}

func (s *shrinker) interpretable(c Case) bool {
	return run(c.Graph, c.Q1, c.Params) != nil && (c.Q2 == nil || run(c.Graph, c.Q2, c.Params) != nil)
}

// run returns nil if the interpreter gives no result.
func run(g *graph.Graph, q *cypher.Query, params graph.Map) *eval.Result {
	result, err := eval.Run(g, q, params, eval.Options{Steps: 500_000})
	if err != nil {
		return nil
	}
	return result
}

func differ(r1, r2 *eval.Result) bool {
	if r1 == nil || r2 == nil {
		return false
	}
	_, certain := eval.Differ(r1, r2)
	return certain
}

func (c Case) queries() []*cypher.Query {
	if c.Q2 == nil {
		return []*cypher.Query{c.Q1}
	}
	return []*cypher.Query{c.Q1, c.Q2}
}

// mapQueries returns c with f applied to each query.
func (c Case) mapQueries(f func(*cypher.Query) *cypher.Query) Case {
	if c.Q1 = f(c.Q1); c.Q2 != nil {
		c.Q2 = f(c.Q2)
	}
	return c
}

func (c Case) usedParams() graph.Map {
	used := graph.Map{}
	for _, q := range c.queries() {
		for _, name := range cypher.Params(q) {
			used[name] = c.Params[name]
		}
	}
	return used
}

// key is the same for two cases only if they run the same.
func (c Case) key() string {
	key := fmt.Sprintln(graph.Format(c.usedParams()), c.Indexes, c.Graph.Create())
	for _, q := range c.queries() {
		key += cypher.Print(q) + "\n"
	}
	return key
}
