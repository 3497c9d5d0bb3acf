package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/testenv"
)

// huntSeeds hold a query that cannot be read, sound ones, and some that FalkorDB 4.16.3 gets wrong.
const huntSeeds = `MATCH (a:A)-[r:R]->(b) WHERE a.p < b.p RETURN a.p, r.w;
MATCH (a:A RETURN a;
MATCH (a:A) WITH a WHERE false RETURN count(*);
MATCH ()-[r:R]->() WITH r MATCH (a:A)-[r]->(b) RETURN b.p;
OPTIONAL MATCH (a:B) WITH * WHERE a IS NOT NULL RETURN a.p;
MATCH (a:A) OPTIONAL MATCH (a)-[r]->(b), (a)<-[s]-(c) RETURN a.p, r.w, s.w;
`

// A hunter runs the real command, since signals and exit codes are what is tested.
type hunter struct{ binary, queries string }

func (h hunter) command(out string, args ...string) *exec.Cmd {
	return exec.Command(h.binary, append([]string{
		"hunt", "--engine", "falkordb", "--via", "local", "--seed", "5", "--queries", h.queries, "--out", out, "--json",
	}, args...)...)
}

func (h hunter) run(t *testing.T, out string, args ...string) (code int, stdout, stderr string) {
	t.Helper()
	cmd := h.command(out, args...)
	var output, messages bytes.Buffer
	cmd.Stdout, cmd.Stderr = &output, &messages
	if err, exited := cmd.Run(), (*exec.ExitError)(nil); !errors.As(err, &exited) {
		require.NoError(t, err)
	}
	return cmd.ProcessState.ExitCode(), output.String(), messages.String()
}

// start begins a campaign without a limit, and returns once it has printed the word.
func (h hunter) start(t *testing.T, out, word string) *exec.Cmd {
	t.Helper()
	cmd := h.command(out, "--time", "0")
	stderr, err := cmd.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Process.Kill() })
	var said []string
	for lines := bufio.NewScanner(stderr); lines.Scan(); {
		if said = append(said, lines.Text()); strings.Contains(lines.Text(), word) {
			go func() { _, _ = io.Copy(io.Discard, stderr) }()
			return cmd
		}
	}
	t.Fatalf("the campaign ended early: %q", said)
	return nil
}

func findingsByID(t *testing.T, out string) (*store.Campaign, map[string]store.Case) {
	t.Helper()
	c, err := store.Load(out)
	require.NoError(t, err)
	cases := map[string]store.Case{}
	for _, f := range c.Findings {
		cases[f.ID] = f.Case
	}
	return c, cases
}

func TestHunt(t *testing.T) {
	h := hunter{testenv.Cydiff(t), filepath.Join(t.TempDir(), "queries.cypher")}
	require.NoError(t, os.WriteFile(h.queries, []byte(huntSeeds), 0o600))

	t.Run("exit codes and the last line", h.testNights)
	t.Run("bad usage", h.testUsage)
	t.Run("signals end it cleanly", h.testSignals)
	t.Run("twenty kills lose and double nothing", h.testKills)
}

func (h hunter) testNights(t *testing.T) {
	first := t.TempDir()
	code, stdout, stderr := h.run(t, first, "--pairs", "40")
	require.Equal(t, exitFinding, code, stderr)
	require.Contains(t, stderr, "skipped "+h.queries+":2:")
	var last map[string]any
	for line := range strings.Lines(stdout) {
		last = nil
		require.NoError(t, json.Unmarshal([]byte(line), &last))
	}
	require.Subset(t, slices.Collect(maps.Keys(last)),
		strings.Fields("seconds pairs proved refuted unknown queries comparisons nonempty rejected harness_faults findings"))
	require.Equal(t, []any{40.0, 0.0}, []any{last["proved"], last["harness_faults"]})

	code, _, stderr = h.run(t, t.TempDir(), "--pairs", "20", "--known", first)
	require.Equal(t, exitOK, code, stderr)
}

func (h hunter) testUsage(t *testing.T) {
	for _, args := range [][]string{
		{"--time", "-1s"}, {"--pairs", "0"}, {"--workers", "0"}, {"--shard", "3/2"},
		{"--known", "absent"}, {"--graph", "absent"}, {"--queries", os.DevNull}, {"--via", "post"},
	} {
		out := filepath.Join(t.TempDir(), "new")
		code, stdout, stderr := h.run(t, out, args...)
		require.Equal(t, exitUsage, code, "%v: %s", args, stderr)
		require.Empty(t, stdout)
		require.NoDirExists(t, out)
	}
}

func (h hunter) testSignals(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		out := t.TempDir()
		cmd := h.start(t, out, "falkordb-")
		code, _, stderr := h.run(t, out)
		require.Equal(t, exitUsage, code)
		require.Contains(t, stderr, "in use")

		require.NoError(t, cmd.Process.Signal(signal))
		require.Error(t, cmd.Wait())
		require.Equal(t, exitFinding, cmd.ProcessState.ExitCode())
		c, _ := findingsByID(t, out)
		require.Equal(t, store.Interrupted, c.State)
		report, err := os.ReadFile(filepath.Join(out, "report.html"))
		require.NoError(t, err)
		require.Contains(t, string(report), c.Findings[0].ID)
	}
}

func (h hunter) testKills(t *testing.T) {
	out, rng := t.TempDir(), rand.New(rand.NewPCG(1, 2))
	var c *store.Campaign
	var kept map[string]store.Case
	for range 20 {
		cmd := h.start(t, out, "with seed 5")
		time.Sleep(time.Duration(rng.Int64N(int64(600 * time.Millisecond))))
		require.NoError(t, cmd.Process.Kill())
		require.ErrorContains(t, cmd.Wait(), "killed")
		before := kept
		c, kept = findingsByID(t, out)
		for id, saved := range before {
			require.Equal(t, saved, kept[id])
		}
	}

	// However far it has come, it must end as a campaign does that was never killed.
	pairs, calm := strconv.Itoa(c.Stats.Proved+batch.MaxPairs/2), t.TempDir()
	for _, dir := range []string{out, calm} {
		code, _, stderr := h.run(t, dir, "--pairs", pairs)
		require.Equal(t, exitFinding, code, stderr)
	}
	got, findings := findingsByID(t, out)
	want, wanted := findingsByID(t, calm)
	require.Equal(t, wanted, findings)
	require.Equal(t, want.Done, got.Done)
	got.Stats.Queries = want.Stats.Queries // a resumed campaign has forgotten which texts it sent
	require.Equal(t, want.Stats, got.Stats)
}
