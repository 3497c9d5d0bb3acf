package paper

import (
	"context"
	"fmt"
	"io"

	"cydiff/internal/campaign/trial"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
	"cydiff/internal/prover/witness"
	"cydiff/internal/runner"
)

// A Check is what an engine made of one verdict.
type Check struct {
	Outcome string `json:"outcome"` // one of those below, or empty for an unknown pair
	Reason  string `json:"reason,omitempty"`
}

// The outcomes of a Check.
const (
	confirmed    = "confirmed"
	contradicted = "contradicted"
	open         = "open" // the witness is not certain, or the engine could not be judged
)

// graphsPerProof is how many graphs a proved pair runs on, at most.
const graphsPerProof = 5

// Confirm runs every proved pair, every witness and every invalid pair on e.
func (s *Study) Confirm(ctx context.Context, e runner.Engine, progress io.Writer) error {
	s.Engine = e.Profile().String()
	for _, set := range s.sets() {
		fmt.Fprintf(progress, "running %s on %s\n", set.Name, s.Engine)
		for i := range set.Pairs {
			if err := set.Pairs[i].confirm(ctx, e); err != nil {
				return err
			}
		}
	}
	return nil
}

// Contradictions counts the verdicts that the engine went against.
func (s *Study) Contradictions() (n int) {
	for _, set := range s.sets() {
		for _, p := range set.Pairs {
			if p.Checks[noFloats].Outcome == contradicted || p.Checks[fullCypher].Outcome == contradicted {
				n++
			}
		}
	}
	return n
}

func (p *Pair) confirm(ctx context.Context, e runner.Engine) (err error) {
	for model, r := range p.Results {
		switch v := r.Verdict.(type) {
		case prover.Equivalent:
			p.Checks[model], err = checkProof(ctx, e, r, model)
		case prover.Different:
			p.Checks[model], err = checkWitness(ctx, e, r, v)
		case nil:
			p.Checks[model], err = checkInvalid(ctx, e, r)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func checkProof(ctx context.Context, e runner.Engine, r batch.Result, model int) (Check, error) {
	const work = 40
	search := witness.NewSearch(r.Q1, r.Q2, witness.Options{NoFloats: model == noFloats, Schema: r.Pair.Schema})
	search.Run(ctx, work)
	examples := search.Examples()
	check := Check{open, "the interpreter failed on every graph"}
	for _, x := range examples[:min(len(examples), graphsPerProof)] {
		j, _, err := runBoth(ctx, e, trial.Case{Q1: r.Q1, Q2: r.Q2, Proved: true, Graph: x.Graph, Params: x.Params})
		switch {
		case err != nil:
			return Check{}, err
		case j.Outcome == oracle.Finding || j.Outcome == oracle.HarnessFault:
			return Check{contradicted, fmt.Sprintf("%s; graph: %s", j.Reason, orEmpty(x.Graph.Create()))}, nil
		case j.Outcome == oracle.Agreed:
			check = Check{Outcome: confirmed}
		case check.Outcome != confirmed:
			check.Reason = j.Reason
		}
	}
	return check, ctx.Err()
}

// checkWitness wants each answer to be allowed for its own query, and one not for the other.
func checkWitness(ctx context.Context, e runner.Engine, r batch.Result, d prover.Different) (Check, error) {
	j, sides, err := runBoth(ctx, e, trial.Case{Q1: r.Q1, Q2: r.Q2, Graph: d.Graph, Params: d.Params})
	switch {
	case err != nil:
		return Check{}, err
	case j.Outcome == oracle.Finding:
		return Check{contradicted, j.Reason}, nil
	case j.Outcome != oracle.Agreed || sides[0].Err != nil || sides[1].Err != nil:
		return Check{open, j.Reason}, nil
	case !d.R1.Allows(sides[1].Got) || !d.R2.Allows(sides[0].Got):
		return Check{Outcome: confirmed}, nil
	case d.Certain:
		return Check{contradicted, "the engine's answers do not differ on the witness"}, nil
	}
	return Check{open, "the witness is not certain, and the engine does not show it"}, nil
}

// runBoth leaves the plan cache alone, unlike trial.Run, since planning is most of an engine's work.
func runBoth(ctx context.Context, e runner.Engine, c trial.Case) (j oracle.Judgement, sides [2]oracle.Side, err error) {
	if reason := trial.Unfit(e.Profile(), c); reason != "" {
		return oracle.Judgement{Reason: reason}, sides, nil
	}
	r, err := trial.Run(ctx, keepPlans{e}, c)
	return r.Judgement, r.Sides, err
}

type keepPlans struct{ runner.Engine }

func (keepPlans) ClearPlans(context.Context) error { return nil }

// checkInvalid only has the queries planned: one that we refused may well write.
func checkInvalid(ctx context.Context, e runner.Engine, r batch.Result) (Check, error) {
	if r.Pair.Err != nil {
		return Check{open, "the row holds no pair"}, nil
	}
	for _, text := range []string{r.Pair.Q1, r.Pair.Q2} {
		if _, err := e.Plan(ctx, text, nil); runner.AsError(err) != nil {
			return Check{Outcome: confirmed}, nil
		} else if err != nil {
			return Check{}, err
		}
	}
	return Check{open, "the engine accepts both queries"}, nil
}

func orEmpty(statement string) string {
	if statement == "" {
		return "the empty graph"
	}
	return statement
}
