// Package bisect finds the release in which a fault appears or disappears, trying as few releases
// as it can, since each is a download. Start at Search; releases.go lists and runs the releases.
package bisect

import (
	"context"
	"slices"

	"cydiff/internal/campaign/suite"
)

// A Trial is the case on one release. It is skipped if the release cannot be had or started, or
// the case cannot be judged on it.
type Trial struct {
	Release string        `json:"release"`
	Outcome suite.Outcome `json:"outcome"`
	Reason  string        `json:"reason,omitempty"`
}

// A Change is what the fault does between two releases.
type Change string

// The changes.
const (
	Appears    Change = "appears"
	Disappears Change = "disappears"
	None       Change = "none"    // the oldest and the newest release that ran behave alike
	Unknown    Change = "unknown" // fewer than two releases ran
)

// A Result names the two nearest releases that behave differently. If there is no change, they are
// the oldest and the newest that ran.
type Result struct {
	Change Change `json:"change"`
	Last   string `json:"last,omitempty"`  // behaves as the oldest does
	First  string `json:"first,omitempty"` // behaves as the newest does
	// Between lists the releases between the two, all of them skipped. Any of them may be the first.
	Between []string `json:"between,omitempty"`
	Skipped []string `json:"skipped,omitempty"` // wherever they lie
}

// A Try runs the case on a release. An error ends the search.
type Try func(ctx context.Context, release string) (Trial, error)

type search struct {
	releases []string
	try      Try
	outcomes []suite.Outcome // empty for a release not yet tried
	result   Result
}

// Search bisects releases, which are in order from the oldest. It takes it that the behaviour
// changes once; if it changes more often, it finds one of the changes.
func Search(ctx context.Context, releases []string, try Try) (Result, error) {
	s := &search{releases: releases, try: try, outcomes: make([]suite.Outcome, len(releases)), result: Result{Change: Unknown}}
	low, err := s.firstToRun(ctx, 0, len(releases), 1)
	if err != nil || low < 0 {
		return s.result, err
	}
	high, err := s.firstToRun(ctx, len(releases)-1, low, -1)
	if err != nil || high < 0 {
		return s.result, err
	}
	if s.outcomes[low] == s.outcomes[high] {
		s.result.Change, s.result.Last, s.result.First = None, releases[low], releases[high]
		return s.result, nil
	}
	for i := s.next(low, high); i >= 0; i = s.next(low, high) {
		if err := s.run(ctx, i); err != nil {
			return s.result, err
		}
		switch s.outcomes[i] {
		case s.outcomes[low]:
			low = i
		case s.outcomes[high]:
			high = i
		}
	}
	s.result.Change, s.result.Last, s.result.First = Appears, releases[low], releases[high]
	if s.outcomes[low] == suite.Fail {
		s.result.Change = Disappears
	}
	s.result.Between = slices.Clone(releases[low+1 : high])
	return s.result, nil
}

func (s *search) run(ctx context.Context, i int) error {
	trial, err := s.try(ctx, s.releases[i])
	if err != nil {
		return err
	}
	s.outcomes[i] = trial.Outcome
	if trial.Outcome == suite.Skip {
		s.result.Skipped = append(s.result.Skipped, s.releases[i])
	}
	return nil
}

// firstToRun steps from one end towards stop, and returns the first release that is not skipped, or -1.
func (s *search) firstToRun(ctx context.Context, from, stop, step int) (int, error) {
	for i := from; i != stop; i += step {
		if err := s.run(ctx, i); err != nil || s.outcomes[i] != suite.Skip {
			return i, err
		}
	}
	return -1, nil
}

// next picks the middle one of the untried releases between low and high, or returns -1. Patch
// releases come last: a late patch of an old line may hold a fix that the next lines still lack.
func (s *search) next(low, high int) int {
	var untried, starts []int
	for i := low + 1; i < high; i++ {
		if s.outcomes[i] != "" {
			continue
		}
		untried = append(untried, i)
		if line(s.releases[i]) != line(s.releases[i-1]) {
			starts = append(starts, i)
		}
	}
	for _, candidates := range [][]int{starts, untried} {
		if len(candidates) > 0 {
			return candidates[len(candidates)/2]
		}
	}
	return -1
}
