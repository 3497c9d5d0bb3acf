package store

import (
	"encoding/json"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/graph"
)

var settings = Settings{Engines: []string{"neo4j"}, Seed: 7}

func finding(id string) *Finding {
	return &Finding{
		Case: Case{ID: id, Q1: "MATCH (n) RETURN n.k", Q2: "MATCH (m) RETURN m.k", Setup: []string{"CREATE ({k: 1})"}},
		Kind: KindMismatch, Wrong: "q2", Title: "A row is lost", Engine: "neo4j", Version: "5.26.30",
		Proof: Proof{Verdict: "equivalent"},
	}
}

func open(t *testing.T, path string, s Settings) *Dir {
	t.Helper()
	d, err := Open(path, s)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, d.Close()) })
	return d
}

func load(t *testing.T, path string) *Campaign {
	t.Helper()
	c, err := Load(path)
	require.NoError(t, err)
	return c
}

// contents maps every file under path to its text.
func contents(t *testing.T, path string) map[string]string {
	t.Helper()
	files := map[string]string{}
	require.NoError(t, filepath.WalkDir(path, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = os.ReadFile(name)
			files[name] = string(data)
		}
		return err
	}))
	return files
}

func TestResumeKeepsEverything(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "night")
	d := open(t, path, settings)
	require.False(t, d.Resumed())
	require.NoError(t, d.SaveFinding(finding("a")))
	stats := Stats{Pairs: 3, Hits: map[string]int{"a": 2}, Rules: map[string]Rule{"r": {Family: "f", Tried: 3}}}
	batch := Batch{Number: 4, Stats: stats, Seconds: 1.5, Feedback: json.RawMessage(`7`)}
	require.NoError(t, d.Commit(batch))
	require.NoError(t, d.Close())

	resumed := open(t, path, Settings{Engines: settings.Engines, Seed: 99, AnySeed: true, Seconds: 60})
	require.True(t, resumed.Resumed())
	require.NoError(t, resumed.Commit(batch))
	c := resumed.Snapshot()
	require.Equal(t, stats, c.Stats)
	require.Equal(t, d.Snapshot().Findings, c.Findings)
	require.Equal(t, Batches{{4, 4}}, c.Done)
	require.Equal(t, uint64(7), c.Settings.Seed)
	require.Equal(t, 60.0, c.Settings.Seconds)
	require.JSONEq(t, "7", string(c.Feedback))
}

func TestSnapshotsDoNotChange(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	one := Stats{Pairs: 1, Features: map[string]int{"x": 1}}
	require.NoError(t, d.Commit(Batch{Number: 0, Stats: one}))
	before := d.Snapshot()
	require.Equal(t, 2, before.With(one, 5).Stats.Features["x"])
	require.NoError(t, d.Commit(Batch{Number: 1, Stats: one}))
	require.NoError(t, d.SaveFinding(finding("a")))
	require.Equal(t, one, before.Stats)
	require.Equal(t, Batches{{0, 0}}, before.Done)
	require.Empty(t, before.Findings)
}

func TestOpenRefusesAndChangesNothing(t *testing.T) {
	file := func(name, text string) func(string) {
		return func(path string) { require.NoError(t, os.WriteFile(filepath.Join(path, name), []byte(text), 0o644)) }
	}
	campaign := func(change func(*Settings)) func(string) {
		s := settings
		change(&s)
		return func(path string) { require.NoError(t, open(t, path, s).Close()) }
	}
	for want, prepare := range map[string]func(string){
		`other things than a campaign, such as "thesis.txt"`: file("thesis.txt", "mine"),
		"was not written by cydiff":                          file(campaignFile, `{"name": "spring sale"}`),
		"is damaged":                                         file(campaignFile, `{"format": 1, "sta`),
		"has format 2":                                       file(campaignFile, `{"format": 2, "stats": []}`),
		"in use by another cydiff":                           func(path string) { open(t, path, settings) },
		"with --seed 8":                                      campaign(func(s *Settings) { s.Seed = 8 }),
		"a campaign on falkordb":                             campaign(func(s *Settings) { s.Engines = []string{"falkordb"} }),
		"with --shard 1/2":                                   campaign(func(s *Settings) { s.Shard, s.Shards = 1, 2 }),
		"a different --queries":                              campaign(func(s *Settings) { s.Inputs = map[string]string{"queries": "1f"} }),
	} {
		path := t.TempDir()
		prepare(path)
		before := contents(t, path)
		_, err := Open(path, settings)
		require.ErrorContains(t, err, want)
		require.Equal(t, before, contents(t, path), want)
	}
}

func TestOpenAfterAStartThatWasKilled(t *testing.T) {
	path := t.TempDir()
	require.NoError(t, os.MkdirAll(filepath.Join(path, stagingDir, "half"), 0o777))
	require.NoError(t, os.WriteFile(filepath.Join(path, lockFile), nil, 0o644))
	require.False(t, open(t, path, settings).Resumed())
	require.NoDirExists(t, filepath.Join(path, stagingDir, "half"))
}

func TestAFindingIsAPairFile(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	f := finding("a")
	f.Setup = nil
	f.Params = Params{"i": graph.Int(math.MinInt64), "f": graph.Float(1), "nan": graph.List{graph.Float(math.NaN()), nil}}
	require.NoError(t, d.SaveFinding(f))
	file := filepath.Join(d.Path(), FindingFile("a", findingFile))

	pairs, err := corpus.ReadPairs(file)
	require.NoError(t, err)
	require.Len(t, pairs, 1)
	require.NoError(t, pairs[0].Err)
	require.Equal(t, []string{"a", f.Q1, f.Q2}, []string{pairs[0].ID, pairs[0].Q1, pairs[0].Q2})
	require.True(t, pairs[0].HasSetup, "no statements must mean the empty graph")
	require.True(t, graph.Same(graph.Map(f.Params), pairs[0].Params))

	for _, path := range []string{file, filepath.Dir(file), filepath.Join(d.Path(), findingsDir), d.Path()} {
		found, err := LoadFindings(path)
		require.NoError(t, err)
		require.Len(t, found, 1)
		require.True(t, graph.Same(graph.Map(f.Params), graph.Map(found[0].Params)))
	}
	_, err = LoadFindings(t.TempDir())
	require.ErrorContains(t, err, "neither a campaign nor findings")
}

func TestALogDoesNotNameTheUser(t *testing.T) {
	t.Setenv("HOME", "/home/someone")
	d, f := open(t, t.TempDir(), settings), finding("a")
	f.Log = "at /home/someone/.cache/engine.so"
	require.NoError(t, d.SaveFinding(f))
	require.Equal(t, "at ~/.cache/engine.so", load(t, d.Path()).Finding("a").Log)
}

func TestAnIDCannotLeaveTheDirectory(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	for _, id := range []string{"", "..", "../a", "a/b", "a\n"} {
		require.ErrorContains(t, d.SaveFinding(finding(id)), "cannot be the id")
	}
}

func TestACopiedFolderIsNotASecondFinding(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	require.NoError(t, d.SaveFinding(finding("a")))
	folder := filepath.Join(d.Path(), findingsDir, "a")
	require.NoError(t, os.CopyFS(folder+" copy", os.DirFS(folder)))
	require.Len(t, load(t, d.Path()).Findings, 1)
}

func TestMarks(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	require.NoError(t, d.SaveFinding(finding("ab1")))
	require.NoError(t, d.SaveFinding(finding("neo4j-ab2")))
	_, err := d.SetMark("ab", &Mark{As: Intended})
	require.ErrorContains(t, err, "starts 2 ids")
	_, err = d.SetMark("ab1", &Mark{As: Reported, Link: "javascript:alert(1)"})
	require.ErrorContains(t, err, "is not a link")

	_, err = d.SetMark("ab1", &Mark{As: Reported, Link: "https://example.com/1"})
	require.NoError(t, err)
	require.NoError(t, d.SaveFinding(finding("ab1")), "as when a resumed campaign finds it again")
	c := load(t, d.Path())
	require.Equal(t, "https://example.com/1", c.Finding("ab1").Mark.Link)
	require.Equal(t, []int{1, 1}, []int{c.Count(New), c.Count(Known)})

	_, err = d.SetMark("ab1", nil)
	require.NoError(t, err)
	require.Equal(t, 2, load(t, d.Path()).Count(New))
}

func TestAReportedFaultThatComesBackIsNew(t *testing.T) {
	d := open(t, t.TempDir(), settings)
	gone := finding("a")
	gone.Status, gone.Mark = Fixed, &Mark{As: Reported, Link: "https://example.com/1"}
	require.NoError(t, d.SaveFinding(gone))
	require.NoError(t, d.SaveFinding(finding("a")))
	require.Equal(t, 1, d.Snapshot().Count(New))
	require.Equal(t, 1, merge(t, t.TempDir(), shard(t, 1, gone), shard(t, 2, finding("a"))).Count(New))
}

func TestBatchesAreASet(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	var b Batches
	want := map[int]bool{}
	for range 400 {
		n := rng.IntN(40)
		b, want[n] = b.with(n), true
		require.Equal(t, len(want), b.Len())
		for i := -1; i <= 40; i++ {
			require.Equal(t, want[i], b.Has(i))
			require.Equal(t, want[i], b.overlaps(Batches{{i, i}}))
		}
	}
	require.Equal(t, Batches{{0, 39}}, b)
}

func TestTimelineStaysSmallAndEven(t *testing.T) {
	var timeline []Sample
	for i := 1; i <= 30000; i++ {
		timeline = thin(append(timeline, Sample{Seconds: float64(i), Comparisons: i}))
	}
	require.LessOrEqual(t, len(timeline), maxSamples)
	require.Equal(t, 30000, timeline[len(timeline)-1].Comparisons)
	for i := 1; i < len(timeline); i++ {
		require.Less(t, timeline[i].Seconds-timeline[i-1].Seconds, 600.0)
	}
}
