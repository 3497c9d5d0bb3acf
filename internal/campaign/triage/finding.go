package triage

import (
	"context"

	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/mutate"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// Runs is how often a case is run to tell how reliably it fails.
const Runs = 3

// write returns the finding for f, or nil if f does not fail from an empty database.
func (x *Examiner) write(ctx context.Context, f, first failing, cause group.Cause) (*store.Finding, error) {
	f, rate, err := x.reproduce(ctx, f)
	// A busy machine can make any query late once.
	if err != nil || rate.Failed == 0 || (f.result.Kind == oracle.Hang && rate.Failed < rate.Runs) {
		return nil, err
	}
	_, run, _ := Fault(f.result.Judgement, f.result.Sides)
	profile, side, original := x.Engine.Profile(), f.result.Sides[run], first.Record()
	finding := &store.Finding{
		Case: f.Record(), Kind: store.Kind(f.result.Kind), Wrong: string(f.result.Wrong), Reason: f.result.Reason,
		Title: cause.Title(side), Signature: cause.Signature(), Cause: cause.Strings(),
		Engine: profile.Name, Version: profile.Version, Earlier: trial.Statements(f.Earlier),
		Results: f.result.Saved(f.Case), Rewrites: rewrites(f.steps), Reproduction: rate, Original: &original,
	}
	finding.ID, original.ID = cause.ID(), cause.ID()+"-original"
	finding.EngineIndex = profile.IndexStatements(f.Indexes)
	if side.Err != nil {
		finding.Log = side.Err.Log
	}
	if f.Proved {
		proof, err := x.prove(ctx, f.Case)
		if proof == nil {
			return nil, err
		}
		finding.Proof = store.Proof{Verdict: proof.Name(), Steps: proof.Steps, Assumes: proof.Assumes}
	}
	for _, e := range x.Others {
		other, err := answerOf(ctx, e, f.Case)
		if err != nil {
			return nil, err
		}
		finding.Others = append(finding.Others, other)
	}
	return finding, nil
}

// reproduce runs f as its file will hold it, from an empty database. It drops an earlier graph
// that shrinking has made needless.
func (x *Examiner) reproduce(ctx context.Context, f failing) (failing, store.Reproduction, error) {
	if f.Earlier != nil {
		plain := f
		plain.Earlier = nil
		if plain, rate, err := x.reproduce(ctx, plain); err != nil || rate.Failed == rate.Runs {
			return plain, rate, err
		}
	}
	rate := store.Reproduction{Runs: Runs}
	for range rate.Runs {
		result, err := trial.Explain(ctx, x.Engine, f.Case)
		if err != nil {
			return f, rate, err
		}
		if result.Outcome == oracle.Finding && result.Kind == f.result.Kind {
			f.result = result
			rate.Failed++
		}
	}
	return f, rate, nil
}

func answerOf(ctx context.Context, e runner.Engine, c trial.Case) (store.Other, error) {
	profile := e.Profile()
	other := store.Other{Engine: profile.Name, Version: profile.Version, Outcome: "skip"}
	if reason := trial.Unfit(profile, c); reason != "" {
		other.Reason = reason
		return other, nil
	}
	result, err := trial.Run(ctx, e, c)
	other.Reason, other.Results = result.Reason, result.Saved(c)
	switch result.Outcome {
	case oracle.Agreed:
		other.Outcome = "pass"
	case oracle.Finding:
		other.Outcome = "fail"
	}
	return other, err
}

func rewrites(steps []mutate.Step) []store.Rewrite {
	var all []store.Rewrite
	for _, step := range steps {
		rule := mutate.Named(step.Rule)
		all = append(all, store.Rewrite{Rule: rule.Name, Family: rule.Family, Doc: rule.Doc, Site: step.Site, Seed: step.Seed})
	}
	return all
}
