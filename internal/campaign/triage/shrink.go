package triage

import (
	"context"

	"cydiff/internal/campaign/shrink"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/cypher"
	"cydiff/internal/oracle"
)

// budgets bound the candidates of one shrinking, by what a failing candidate costs: a time limit,
// a restart, or two changes of index.
var budgets = map[oracle.Kind]int{
	oracle.Mismatch: 1500, oracle.Error: 1000, oracle.Index: 500, oracle.Crash: 400, oracle.Hang: 20,
}

// shrinkAlone shrinks the faulty query without its twin. It also returns the last candidates that
// did not fail: they are a step away from the result, so an equivalent one is its best twin.
func (x *Examiner) shrinkAlone(ctx context.Context, first failing) (core failing, neighbours []*cypher.Query, err error) {
	_, run, _ := Fault(first.result.Judgement, first.result.Sides)
	alone := first.Case
	alone.Q1, alone.Q2, alone.Proved = first.Query(run), nil, false
	if run == 0 {
		alone.Prefix, alone.Indexes = "", nil
	}
	bench, want := trial.NewBench(x.Engine), x.causeOf(first)
	core = first
	fails := func(ctx context.Context, candidate shrink.Case) (bool, error) {
		c := alone
		c.Q1, c.Params, c.Indexes, c.Graph = candidate.Q1, candidate.Params, candidate.Indexes, candidate.Graph
		if c.Prefix != "" {
			c.Q2, c.Proved = c.Q1, true
		}
		if trial.Interpret(c.Graph, c.Q1, c.Params) == nil {
			return false, nil
		}
		result, err := bench.Run(ctx, c)
		if f := (failing{Case: c, result: result}); err == nil && x.causeOf(f).FailsLike(want) {
			if core.Q1 != c.Q1 {
				neighbours = nil
			}
			core = f
			return true, nil
		}
		if result.Outcome == oracle.Agreed {
			neighbours = append(neighbours, c.Q1)
		}
		return false, err
	}
	start := shrink.Case{Q1: alone.Q1, Params: alone.Params, Indexes: alone.Indexes, Graph: alone.Graph}
	if holds, err := fails(ctx, start); !holds {
		return first, nil, err
	}
	err = x.shrink(ctx, start, budgets[want.Class], fails)
	return core, neighbours, err
}

// shrinkPair shrinks both queries together, and proves each candidate again.
func (x *Examiner) shrinkPair(ctx context.Context, first failing) (failing, error) {
	bench, want, best := trial.NewBench(x.Engine), x.causeOf(first), first
	fails := func(ctx context.Context, candidate shrink.Case) (bool, error) {
		c := first.Case
		c.Q1, c.Q2, c.Params, c.Graph = candidate.Q1, candidate.Q2, candidate.Params, candidate.Graph
		f, err := x.tryPair(ctx, bench, c, candidate.Steps)
		if f == nil || !x.causeOf(*f).FailsLike(want) {
			return false, err
		}
		best = *f
		return true, nil
	}
	start := shrink.Case{Q1: first.Q1, Q2: first.Q2, Steps: first.steps, Params: first.Params, Graph: first.Graph}
	err := x.shrink(ctx, start, budgets[want.Class]/3, fails)
	return best, err
}

// shrink ends early, and without an error, when it is time to hurry.
func (x *Examiner) shrink(ctx context.Context, start shrink.Case, budget int, fails func(context.Context, shrink.Case) (bool, error)) error {
	shrinking, stop := context.WithCancel(ctx)
	defer stop()
	_, err := shrink.Shrink(shrinking, start, func(_ context.Context, c shrink.Case) (bool, error) {
		if x.hurried() {
			stop()
			return false, nil
		}
		return fails(ctx, c)
	}, shrink.Options{Budget: budget, Lacks: x.avoided()})
	if shrinking.Err() != nil {
		return ctx.Err()
	}
	return err
}
