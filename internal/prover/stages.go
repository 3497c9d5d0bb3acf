package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/proof"
	"cydiff/internal/prover/smt"
	"cydiff/internal/prover/witness"
)

// The work given to the witness search, in units of about one run of both queries on a small graph.
const (
	glanceWork = 24     // before the solver: most pairs that differ do so on their own patterns
	shortWork  = 600    // after the solver, under Quick
	longWork   = 20_000 // after the solver, otherwise
	// A difference that rests on an open choice often has no better witness, so the search for a
	// certain one gets this share of the work.
	certaintyShare = 5
)

// An attempt is the state of deciding one pair.
type attempt struct {
	solver   *smt.Solver
	q1, q2   *cypher.Query
	opt      Options
	deadline time.Time

	search      *witness.Search // made on first need
	differs     bool            // the search has a witness
	tried       map[string]bool // proofs that failed, by stage and mapping
	reason      string          // why the proof failed
	explanation []string
	fault       string // a panic, or a question that Z3 refused
	timedOut    bool
	unavailable error
}

// decide runs the stages from cheap to dear, until one gives a verdict.
func (a *attempt) decide(ctx context.Context) Verdict {
	work := longWork
	if a.opt.Quick {
		work = shortWork
	}
	for _, stage := range []func() Verdict{
		func() Verdict { return a.prove(ctx, nil, false) },
		func() Verdict { return a.refute(ctx, glanceWork, work/certaintyShare) },
		func() Verdict { return a.proveMappings(ctx, false) },
		func() Verdict { return a.proveMappings(ctx, true) },
		func() Verdict { return a.refute(ctx, work, work/certaintyShare) },
		// The long search has seen more of the columns, and may have brought other mappings forward.
		func() Verdict { return a.proveMappings(ctx, true) },
	} {
		if v := a.guarded(stage); v != nil {
			return v
		}
	}
	return Unknown{Reason: a.whyUnknown(), Explanation: a.explanation}
}

// guarded keeps a fault in one stage from ending a campaign, or from stopping the other stages.
func (a *attempt) guarded(stage func() Verdict) (v Verdict) {
	defer func() {
		if r := recover(); r != nil {
			a.solver.Close()
			a.search, a.fault, v = nil, fmt.Sprint(r), nil
		}
	}()
	return stage()
}

// prove tries one mapping of the columns, where nil is by position.
func (a *attempt) prove(ctx context.Context, columns []int, withSolver bool) Verdict {
	if !a.firstTry(columns, withSolver) || a.differs || withSolver && !a.haveSolver(ctx) {
		return nil
	}
	// The last quarter of the time is the witness search's, whatever the proof gets up to.
	ctx, cancel := context.WithDeadline(ctx, a.deadline.Add(-a.opt.Timeout/4))
	defer cancel()
	out, err := proof.Prove(ctx, a.solver, a.q1, a.q2, proof.Options{
		Schema: a.opt.Schema, NoFloats: a.opt.NoFloats, Columns: columns, NoSolver: !withSolver, Explain: a.opt.Explain,
	})
	switch {
	case err == nil && out.Proved:
		return Equivalent{Steps: out.Steps, Assumes: a.opt.assumptions(), Columns: a.mappingToReport(columns), Explanation: out.Explanation}
	case ctx.Err() != nil:
		a.timedOut = true
	case errors.Is(err, smt.ErrUnavailable):
		a.unavailable = err
	case err != nil:
		a.fault = err.Error()
	default:
		a.reason, a.explanation = out.Reason, out.Explanation
	}
	return nil
}

// haveSolver finds Z3 off the pair's clock, since the first time may take a download.
func (a *attempt) haveSolver(ctx context.Context) bool {
	if a.unavailable == nil && !a.solver.Running() {
		start := time.Now()
		_, a.unavailable = a.solver.Locate(ctx)
		a.deadline = a.deadline.Add(time.Since(start))
	}
	return a.unavailable == nil
}

// refute looks for a witness, and for a little longer if the one it finds is not certain.
func (a *attempt) refute(ctx context.Context, work, forCertainty int) Verdict {
	if a.opt.NoWitness {
		return nil
	}
	ctx, cancel := context.WithDeadline(ctx, a.deadline)
	defer cancel()
	if a.differs, _ = a.searcher().Run(ctx, work); !a.differs {
		a.timedOut = a.timedOut || ctx.Err() != nil
		return nil
	}
	a.search.Run(ctx, forCertainty)
	w := a.search.Witness(ctx)
	return Different{Graph: w.Graph, Params: w.Params, Certain: w.Certain, R1: w.R1, R2: w.R2, Explanation: a.explanation}
}

func (a *attempt) searcher() *witness.Search {
	if a.search == nil {
		a.search = witness.NewSearch(a.q1, a.q2, witness.Options{Schema: a.opt.Schema, NoFloats: a.opt.NoFloats, AnyColumnOrder: a.opt.AnyColumnOrder})
	}
	return a.search
}

func (a *attempt) whyUnknown() string {
	switch {
	case a.fault != "":
		return "internal error in the prover; please report it: " + a.fault
	case a.timedOut:
		return fmt.Sprintf("neither a proof nor a witness was found within the time limit of %v", a.opt.Timeout)
	}
	reason := "no proof: " + cmp.Or(a.reason, "no mapping of the columns fits")
	if a.search == nil || a.opt.NoWitness {
		return reason
	}
	if graphs, err := a.search.Compared(); graphs == 0 && err != nil {
		return fmt.Sprintf("%s; no witness, as the interpreter failed on every graph: %v", reason, err)
	}
	return reason + "; no witness was found"
}
