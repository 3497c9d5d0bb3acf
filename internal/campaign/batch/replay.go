package batch

import (
	"context"

	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/triage"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// replay runs earlier findings again. One that cannot be judged here keeps its standing.
func (b *batch) replay(ctx context.Context) error {
	for _, earlier := range b.Replay {
		f := *earlier
		outcome, version, err := b.replayOne(ctx, &f)
		if err != nil {
			return err
		}
		switch {
		case outcome == oracle.Finding && f.Status == store.Fixed:
			f.Status, f.FixedIn = store.New, "" // it has come back
		case outcome == oracle.Agreed && f.Status != store.Fixed:
			f.Status, f.FixedIn = store.Fixed, version
		case f.Status != store.Fixed:
			f.Status = store.Known
		}
		f.Seconds = 0
		b.result.Findings = append(b.result.Findings, &f)
	}
	return nil
}

// replayOne gives Agreed only if every engine of the finding's name passes it. If one fails it, f
// gets that engine's answers.
func (b *batch) replayOne(ctx context.Context, f *store.Finding) (outcome oracle.Outcome, version string, err error) {
	c, unreadable := trial.FromFinding(f)
	if unreadable != nil {
		b.result.Stats.Skipped = append(b.result.Stats.Skipped, store.Skipped{Query: f.Q1, Source: f.ID, Reason: unreadable.Error()})
		return oracle.Skipped, "", nil
	}
	for _, e := range b.engines {
		profile := e.Profile()
		if profile.Name != f.Engine || trial.Unfit(profile, c) != "" {
			continue
		}
		result, err := untilItFails(ctx, e, c, f.Reproduction)
		if err == nil && result.Outcome == oracle.Finding {
			f.Version, f.Results = profile.Version, result.Saved(c)
			f.Kind, f.Wrong, f.Reason = store.Kind(result.Kind), string(result.Wrong), result.Reason
		}
		if outcome, version = result.Outcome, profile.Version; err != nil || outcome != oracle.Agreed {
			return outcome, version, err
		}
	}
	return outcome, version, nil
}

// untilItFails gives more chances to a case that has not always failed.
func untilItFails(ctx context.Context, e runner.Engine, c trial.Case, rate store.Reproduction) (result trial.Result, err error) {
	runs := triage.Runs
	if rate.Failed < rate.Runs {
		runs *= triage.Runs
	}
	for range runs {
		if result, err = trial.Explain(ctx, e, c); err != nil || result.Outcome != oracle.Agreed {
			break
		}
	}
	return result, err
}
