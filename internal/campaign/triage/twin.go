package triage

import (
	"cmp"
	"context"
	"slices"

	"cydiff/internal/campaign/trial"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
)

// How widely to look for a twin.
const (
	sitesPerRule = 3
	stackedTwins = 30
)

// witness returns the case that best shows the fault of core. A pair in which the engine
// contradicts itself convinces a vendor more than our interpreter does.
func (x *Examiner) witness(ctx context.Context, first, core failing, neighbours []*cypher.Query) (failing, error) {
	if core.Relation() != oracle.Alone || (core.result.Outcome == oracle.Finding && core.result.Kind != oracle.Wrong) {
		return core, nil
	}
	pair, err := x.findTwin(ctx, core, neighbours)
	if pair != nil || err != nil {
		return *cmp.Or(pair, &core), err
	}
	if first.Prefix == "" && contradictsItself(first.result) {
		return x.shrinkPair(ctx, first)
	}
	return core, nil
}

func contradictsItself(r trial.Result) bool {
	return r.Outcome == oracle.Finding && (r.Kind == oracle.Mismatch || r.Kind == oracle.Error) && r.Wrong != oracle.Both
}

// findTwin returns the core with a proved twin that the engine answers rightly, or nil.
func (x *Examiner) findTwin(ctx context.Context, core failing, neighbours []*cypher.Query) (*failing, error) {
	c, want := core.Case, x.causeOf(core)
	var twins []mutate.Mutant
	for _, q := range append(neighbours, folded(c.Q1)...) {
		twins = append(twins, mutate.Mutant{Query: q, Params: c.Params})
	}
	bench := trial.NewBench(x.Engine)
	for _, twin := range append(twins, x.rewritesOf(c.Q1, c.Params)...) {
		c.Q2, c.Params = twin.Query, twin.Params
		f, err := x.tryPair(ctx, bench, c, twin.Steps)
		// A twin with a fault of its own would show that one.
		if err != nil || (f != nil && f.result.Wrong == oracle.Q1 && x.causeOf(*f).FailsLike(want)) {
			return f, err
		}
	}
	return nil, nil
}

// folded returns q with a constant expression replaced by its value, for each such expression. Where
// an operator or a function is at fault, no rewrite that keeps it would be answered rightly.
func folded(q *cypher.Query) []*cypher.Query {
	var queries []*cypher.Query
	for _, site := range cypher.Sites(q) {
		x, ok := site.Node.(cypher.Expr)
		if !ok {
			continue
		}
		value, err := eval.Constant(x)
		if err != nil {
			continue
		}
		if literal, err := cypher.ParseExpr(graph.Literal(value)); err == nil && !cypher.Equal(literal, x) {
			if twin := site.Replace(literal); cypher.Check(twin) == nil {
				queries = append(queries, twin)
			}
		}
	}
	return queries
}

// rewritesOf returns rewrites of q by every rule and by some stacks of rules, shortest first.
func (x *Examiner) rewritesOf(q *cypher.Query, params graph.Map) []mutate.Mutant {
	var all []mutate.Mutant
	for _, rule := range mutate.Rewrites {
		mutants := mutate.Apply(rule, q, params)
		x.Rand.Shuffle(len(mutants), func(i, j int) { mutants[i], mutants[j] = mutants[j], mutants[i] })
		all = append(all, mutants[:min(len(mutants), sitesPerRule)]...)
	}
	for range stackedTwins {
		if m, ok := mutate.Rewrite(x.Rand, q, params, mutate.Options{Lacks: x.avoided(), Depth: 3}); ok {
			all = append(all, m)
		}
	}
	length := map[*cypher.Query]int{}
	for _, m := range all {
		length[m.Query] = len(cypher.Print(m.Query))
	}
	slices.SortStableFunc(all, func(a, b mutate.Mutant) int { return length[a.Query] - length[b.Query] })
	return all
}

// tryPair returns nil unless the pair is proved and the engine contradicts itself on it. The cheap
// tests come first.
func (x *Examiner) tryPair(ctx context.Context, bench *trial.Bench, c trial.Case, steps []mutate.Step) (*failing, error) {
	if c.Q2 == nil || !x.sendable(c.Q1) || !x.sendable(c.Q2) {
		return nil, nil
	}
	r1, r2 := trial.Interpret(c.Graph, c.Q1, c.Params), trial.Interpret(c.Graph, c.Q2, c.Params)
	if r1 == nil || r2 == nil || oracle.Contradicts(r1, r2) {
		return nil, nil
	}
	if proof, err := x.prove(ctx, c); proof == nil {
		return nil, err
	}
	c.Proved = true
	result, err := bench.Run(ctx, c)
	if err != nil || !contradictsItself(result) {
		return nil, err
	}
	return &failing{c, steps, result}, nil
}

// prove returns nil unless the two queries of c are proved equivalent.
func (x *Examiner) prove(ctx context.Context, c trial.Case) (*prover.Equivalent, error) {
	verdict, err := x.Prover.Prove(ctx, c.Q1, c.Q2, prover.Options{NoWitness: true})
	if proof, ok := verdict.(prover.Equivalent); ok && err == nil {
		return &proof, nil
	}
	return nil, err
}
