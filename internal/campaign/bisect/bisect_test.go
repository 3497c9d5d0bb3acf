package bisect

import (
	"context"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/suite"
	"cydiff/internal/runner"
)

// searchOver searches releases whose outcomes are the letters p, f and s, and returns those tried.
func searchOver(t *testing.T, releases []string, outcomes string) (Result, []string) {
	t.Helper()
	var tried []string
	result, err := Search(t.Context(), releases, func(_ context.Context, release string) (Trial, error) {
		assert.NotContains(t, tried, release)
		tried = append(tried, release)
		letter := outcomes[slices.Index(releases, release)]
		return Trial{Release: release, Outcome: map[byte]suite.Outcome{'p': suite.Pass, 'f': suite.Fail, 's': suite.Skip}[letter]}, nil
	})
	require.NoError(t, err)
	return result, tried
}

func numbered(n int) []string {
	releases := make([]string, n)
	for i := range releases {
		releases[i] = fmt.Sprintf("5.%d.0", i)
	}
	return releases
}

func TestSearchTriesFewReleases(t *testing.T) {
	for n := 2; n <= 40; n++ {
		for first := 1; first < n; first++ {
			releases := numbered(n)
			result, tried := searchOver(t, releases, strings.Repeat("f", first)+strings.Repeat("p", n-first))
			assert.Equal(t, Result{Change: Disappears, Last: releases[first-1], First: releases[first], Between: []string{}}, result)
			assert.LessOrEqual(t, len(tried), 2+bits.Len(uint(n-2)))
		}
	}
}

func TestSearchNamesWhatItSkips(t *testing.T) {
	for outcomes, want := range map[string]string{
		"ppsff": "appears 5.1.0 5.3.0 between [5.2.0] skipped [5.2.0]",
		"pfsff": "appears 5.0.0 5.1.0 between [] skipped [5.2.0]",
		"sfpss": "disappears 5.1.0 5.2.0 between [] skipped [5.0.0 5.4.0 5.3.0]",
		"fpppf": "none 5.0.0 5.4.0 between [] skipped []",
		"sfs":   "unknown   between [] skipped [5.0.0 5.2.0]",
	} {
		r, _ := searchOver(t, numbered(len(outcomes)), outcomes)
		assert.Equal(t, want, fmt.Sprintf("%s %s %s between %v skipped %v", r.Change, r.Last, r.First, r.Between, r.Skipped))
	}
}

func TestBackportDoesNotMislead(t *testing.T) {
	r, _ := searchOver(t, []string{"5.26.0", "5.26.1", "5.26.2", "5.26.3", "5.26.4", "2025.01.0", "2025.02.0"}, "ffpppfp")
	assert.Equal(t, "2025.02.0", r.First)
}

func TestBetween(t *testing.T) {
	known := []string{"2025.01.0", "5.9.0", "5.10.0", "5.26.2", "5.26.10", "2025.10.1"}
	for _, c := range []struct{ from, to, want string }{
		{"5.10.0", "2025.01.0", "[5.10.0 5.26.2 5.26.10 2025.01.0]"},
		{"2025.01.0", "5.26.10", "[5.26.10 2025.01.0]"},
		{"5.10", "5.26", "[5.10.0 5.26.2 5.26.10]"},
		{"5.26.2", "5.26", "[5.26.2 5.26.10]"},
		{"5.26.9", "2025.01.0", "[5.26.9 5.26.10 2025.01.0]"},
	} {
		releases, err := Between(known, c.from, c.to)
		require.NoError(t, err)
		assert.Equal(t, c.want, fmt.Sprint(releases))
	}
	_, err := Between(known, "5.9.0", "latest")
	assert.ErrorContains(t, err, "not a version")
	_, err = Between(known, "5.9.0", "5.9.0")
	assert.ErrorContains(t, err, "only one release")
}

func TestReleaseThatCannotBeHadIsSkipped(t *testing.T) {
	trial, err := Bench{Engine: "falkordb", Options: runner.Options{Via: runner.ViaLocal}}.Try(t.Context(), "1.0.0")
	require.NoError(t, err)
	assert.Equal(t, suite.Skip, trial.Outcome)
	assert.Contains(t, trial.Reason, "needs Docker")
}
