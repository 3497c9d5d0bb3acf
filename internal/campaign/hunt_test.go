package campaign

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

// A setup is a campaign with seed 1, to be run.
type setup struct {
	engines        []runner.Engine
	sources        batch.Sources
	pairs, workers int
	shard, shards  int
	out            string
	known          []*store.Finding
	listener       store.Listener
}

type notices []string

func (n *notices) Notice(text string)     { *n = append(*n, text) }
func (*notices) Found(*store.Finding)     {}
func (*notices) Progress(*store.Campaign) {}

func (s setup) try(ctx context.Context, t *testing.T) (*store.Campaign, error) {
	t.Helper()
	dir, err := store.Open(cmp.Or(s.out, t.TempDir()), store.Settings{Seed: 1, Pairs: s.pairs, Shard: s.shard, Shards: s.shards})
	require.NoError(t, err)
	defer dir.Close()
	worker, err := batch.NewWorker(s.engines, s.sources, batch.Options{Workers: s.workers})
	require.NoError(t, err)
	defer worker.Close()
	if s.listener == nil {
		s.listener = &notices{}
	}
	err = Hunt(ctx, dir, Config{Known: s.known, Listener: s.listener}, worker)
	saved, unreadable := store.Load(dir.Path())
	require.NoError(t, unreadable)
	return saved, err
}

func (s setup) hunt(t *testing.T) *store.Campaign {
	t.Helper()
	c, err := s.try(t.Context(), t)
	require.NoError(t, err)
	require.Equal(t, store.Finished, c.State)
	require.Equal(t, s.pairs, c.Stats.Proved)
	require.Empty(t, c.Stats.Faults)
	return c
}

// textsOf runs a campaign on FalkorDB, and returns it with the texts that were answered.
func textsOf(t *testing.T, s setup) (*store.Campaign, []string) {
	var mu sync.Mutex
	var texts []string
	s.engines = []runner.Engine{faulty{enginetest.FalkorDB(t), func(text string, answer graph.Table) (graph.Table, error) {
		mu.Lock()
		defer mu.Unlock()
		texts = append(texts, text)
		return answer, nil
	}}}
	c := s.hunt(t)
	slices.Sort(texts)
	return c, slices.Compact(texts)
}

func TestWorkersChangeNoCase(t *testing.T) {
	one, texts := textsOf(t, setup{pairs: 60, workers: 1})
	five, same := textsOf(t, setup{pairs: 60, workers: 5})
	require.Greater(t, one.Done.Len(), 1, "feedback must have had its say")
	require.Equal(t, texts, same)
	require.Equal(t, one.Stats, five.Stats)
	require.Equal(t, one.Stats.Pairs, one.Stats.Proved+one.Stats.Refuted+one.Stats.Unknown)
}

func TestShardsShareNoBatch(t *testing.T) {
	var done []int
	for shard := 1; shard <= 2; shard++ {
		c, _ := textsOf(t, setup{sources: given("MATCH (a)-->(b) RETURN a.p"), pairs: 60, shard: shard, shards: 2})
		for n := range 4 {
			if c.Done.Has(n) {
				done = append(done, n)
			}
		}
	}
	require.ElementsMatch(t, []int{0, 1, 2, 3}, done)
}

func TestNightAfterNight(t *testing.T) {
	sound := enginetest.FalkorDB(t)
	broken := faulty{sound, onWord("DISTINCT", dropRow)}
	var known []*store.Finding
	for night, want := range []struct {
		engine runner.Engine
		status store.Status
	}{{broken, store.New}, {broken, store.Known}, {sound, store.Fixed}, {sound, store.Fixed}, {broken, store.New}} {
		c := setup{engines: []runner.Engine{want.engine}, sources: distinctQuery, pairs: 4, known: known}.hunt(t)
		require.Len(t, c.Findings, 1, "night %d", night)
		require.Equal(t, want.status, c.Findings[0].Status, "night %d", night)
		known = c.Findings
	}
}

func TestAnIDDoesNotDependOnTheQueryThatShowedTheFault(t *testing.T) {
	engines := []runner.Engine{faulty{enginetest.FalkorDB(t), onWord("DISTINCT", dropRow)}}
	first := setup{engines: engines, sources: distinctQuery, pairs: 4}.hunt(t)
	second := setup{engines: engines, sources: given("UNWIND [1, 1, 2] AS x WITH DISTINCT x RETURN x + 1 ORDER BY x"), pairs: 4}.hunt(t)
	require.Equal(t, first.Findings[0].ID, second.Findings[0].ID)
}

// An interrupter ends the campaign at its first finding, which is in the middle of a batch.
type interrupter struct {
	notices
	cancel context.CancelFunc
}

func (i *interrupter) Found(*store.Finding) { i.cancel() }

func TestInterruptionLosesAndDoublesNothing(t *testing.T) {
	s := setup{engines: []runner.Engine{faulty{enginetest.FalkorDB(t), onWord("DISTINCT", dropRow)}}, sources: distinctQuery, pairs: 8}
	whole := s.hunt(t)

	ctx, cancel := context.WithCancel(t.Context())
	s.out, s.listener = t.TempDir(), &interrupter{cancel: cancel}
	cut, err := s.try(ctx, t)
	require.NoError(t, err)
	require.Equal(t, store.Interrupted, cut.State)
	require.Len(t, cut.Findings, 1)

	s.listener = nil
	resumed := s.hunt(t)
	require.Equal(t, cut.Findings, resumed.Findings)
	require.Equal(t, whole.Stats, resumed.Stats)
}

func TestUnusableQueriesAreNamedOnce(t *testing.T) {
	var told notices
	s := setup{engines: []runner.Engine{enginetest.FalkorDB(t)}, pairs: 40, listener: &told}
	s.sources = given("MATCH (a) RETURN a.p", "MATCH (a) RETURN a.p =~ 'x'", "UNWIND [0] AS x RETURN 1 / x")
	c := s.hunt(t)
	require.Len(t, c.Stats.Skipped, 2)
	require.Len(t, told, 3)
	require.Contains(t, told[1], "lacks regex")
	require.Contains(t, told[2], "queries.cypher:1")

	s.sources = given("UNWIND [0] AS x RETURN 1 / x")
	c, err := s.try(t.Context(), t)
	require.ErrorIs(t, err, ErrBarren)
	require.Equal(t, store.Failed, c.State)
}

func TestOurOwnPanicIsCountedAndEndsNothing(t *testing.T) {
	engine := faulty{enginetest.FalkorDB(t), func(text string, answer graph.Table) (graph.Table, error) {
		if !strings.Contains(text, "WHERE") && !strings.Contains(text, "MATCH") {
			panic("only shrinking sends this")
		}
		return onWord("DISTINCT", dropRow)(text, answer)
	}}
	c, err := setup{engines: []runner.Engine{engine}, sources: distinctQuery, pairs: 4}.try(t.Context(), t)
	require.NoError(t, err)
	require.Positive(t, c.Stats.HarnessFaults)
	require.Contains(t, c.Stats.Faults[0].Reason, "only shrinking sends this")
}

func TestUsersGraphIsHuntedOn(t *testing.T) {
	sources := batch.Sources{Data: &batch.Data{Setup: []string{"CREATE (:Crate {kg: 3})-[:ON]->(:Pallet {kg: 20}), (:Crate {kg: 5})"}}}
	c, texts := textsOf(t, setup{sources: sources, pairs: 20})
	require.Positive(t, c.Stats.Nonempty)
	require.Contains(t, strings.Join(texts, "\n"), ".kg")
}

func TestParseShard(t *testing.T) {
	for text, want := range map[string][2]int{"1/4": {1, 4}, "4/4": {4, 4}, "0/4": {4, 4}} {
		shard, shards, err := ParseShard(text)
		require.NoError(t, err)
		require.Equal(t, want, [2]int{shard, shards})
	}
	for _, text := range []string{"", "2", "5/4", "-1/4", "0/0", "1/2/3", "a/b"} {
		_, _, err := ParseShard(text)
		require.ErrorContains(t, err, "I/N", text)
	}
}
