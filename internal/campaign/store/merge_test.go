package store

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// shard makes shard i of 3, which ran batch i for 10 seconds.
func shard(t *testing.T, i int, findings ...*Finding) string {
	s := settings
	s.Shard, s.Shards = i, 3
	d := open(t, t.TempDir(), s)
	stats := Stats{Pairs: 5, Comparisons: 100, Hits: map[string]int{}}
	for _, f := range findings {
		require.NoError(t, d.SaveFinding(f))
		stats.Hits[f.ID]++
	}
	require.NoError(t, d.Commit(Batch{Number: i, Stats: stats, Seconds: 10}))
	require.NoError(t, d.Update(func(c *Campaign) {
		c.State, c.Engines = Finished, []Engine{{Name: "neo4j", Version: "5", Dialects: []Dialect{{Name: "sum"}}}}
	}))
	return d.Path()
}

func merge(t *testing.T, out string, sources ...string) *Campaign {
	t.Helper()
	d, err := Merge(out, sources)
	require.NoError(t, err)
	require.NoError(t, d.Close())
	return load(t, out)
}

func TestMerge(t *testing.T) {
	large, small := finding("both"), finding("both")
	large.Mark, small.Q1 = &Mark{As: Intended}, "RETURN 1"
	gone, stillThere, goneInBoth := finding("flaky"), finding("flaky"), finding("gone")
	gone.Status, stillThere.Status, goneInBoth.Status = Fixed, Known, Fixed
	a, b := shard(t, 1, large, gone, goneInBoth), shard(t, 2, small, stillThere, goneInBoth, finding("one"))

	for _, sources := range [][]string{{a, b}, {b, a}} {
		c := merge(t, t.TempDir(), sources...)
		require.Equal(t, Finished, c.State)
		require.Equal(t, 10, c.Stats.Pairs)
		require.Equal(t, []Sample{{Seconds: 10, Comparisons: 200}}, c.Timeline)
		require.Equal(t, load(t, a).Engines, c.Engines)
		require.Len(t, c.Findings, 4)
		require.Equal(t, 2, c.Stats.Hits["both"])
		require.Equal(t, "RETURN 1", c.Finding("both").Q1)
		for id, want := range map[string]Status{"both": Known, "flaky": Known, "gone": Fixed, "one": New} {
			require.Equal(t, want, c.Finding(id).Standing(), id)
		}
	}
}

func TestMergeCountsNothingTwice(t *testing.T) {
	a, b, out := shard(t, 1, finding("x")), shard(t, 2), t.TempDir()
	require.Equal(t, 10, merge(t, out, a, b).Stats.Pairs)
	require.Equal(t, 10, merge(t, out, a, b).Stats.Pairs, "the same merge again")
	require.Equal(t, 15, merge(t, out, out, shard(t, 3)).Stats.Pairs, "a late shard")

	for _, sources := range [][]string{{a, a}, {a, shard(t, 1)}, {out, b}} {
		target := filepath.Join(t.TempDir(), "out")
		_, err := Merge(target, sources)
		require.ErrorContains(t, err, "would count twice")
		require.NoDirExists(t, target)
	}
	_, err := Merge(out, []string{a})
	require.ErrorContains(t, err, "holds another campaign")
	_, err = Open(out, settings)
	require.ErrorContains(t, err, "cannot be resumed")
}
