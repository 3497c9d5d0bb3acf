package queue_test

import (
	"bytes"
	"context"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/queue/queuetest"
	"cydiff/internal/campaign/store"
	"cydiff/internal/testenv"
)

const fleetLimit = 5 * time.Minute

// A process is a running cydiff and all that it has printed.
type process struct {
	*exec.Cmd
	mu  sync.Mutex
	out bytes.Buffer
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.out.Write(data)
}

func (p *process) output() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.out.String()
}

func (p *process) await(t *testing.T, text string) {
	t.Helper()
	require.Eventually(t, func() bool { return strings.Contains(p.output(), text) }, fleetLimit, time.Millisecond, "no %q", text)
}

func (p *process) exitCode() int {
	_ = p.Wait() // the code says it
	return p.ProcessState.ExitCode()
}

func launch(t *testing.T, cydiff string, args ...string) *process {
	ctx, cancel := context.WithTimeout(t.Context(), fleetLimit)
	p := &process{Cmd: exec.CommandContext(ctx, cydiff, args...)}
	p.Stdout, p.Stderr, p.WaitDelay = p, p, 30*time.Second
	p.Cancel = func() error { return p.Process.Signal(syscall.SIGTERM) }
	require.NoError(t, p.Start())
	t.Cleanup(func() {
		cancel()
		if code := p.exitCode(); t.Failed() {
			t.Logf("cydiff %s exited with %d:\n%s", args[0], code, p.output())
		}
	})
	return p
}

func TestFleetSurvivesAKilledWorker(t *testing.T) {
	const pairs = 1200
	testenv.Program(t, "z3")
	cydiff, server, out := testenv.Cydiff(t), queuetest.Start(t), filepath.Join(t.TempDir(), "campaign")
	worker := func() *process {
		return launch(t, cydiff, "worker", "--queue", server.URL, "--via", "local", "--once")
	}
	victim := worker()
	hunt := launch(t, cydiff, "hunt", "--queue", server.URL, "--engine", "falkordb", "--seed", "1", "--pairs", strconv.Itoa(pairs), "--out", out)

	// Stopped in the middle of its first batch, the victim is sure to hold one when the fleet is complete.
	victim.await(t, "took batch 0")
	require.NoError(t, victim.Process.Signal(syscall.SIGSTOP))
	survivors := []*process{worker(), worker()}
	for _, p := range survivors {
		p.await(t, "joined the campaign")
	}
	require.NoError(t, victim.Process.Kill())

	require.Contains(t, []int{0, 1}, hunt.exitCode())
	require.Contains(t, hunt.output(), "fell silent")
	pairsOf := map[int]int{}
	for _, p := range survivors {
		require.Zero(t, p.exitCode())
		for _, m := range regexp.MustCompile(`finished batch (\d+): ([\d,]+) certified`).FindAllStringSubmatch(p.output(), -1) {
			number, _ := strconv.Atoi(m[1]) // the pattern admits only digits
			require.NotContains(t, pairsOf, number, "no batch of a living worker is repeated")
			pairsOf[number], _ = strconv.Atoi(strings.ReplaceAll(m[2], ",", ""))
		}
	}
	c, err := store.Load(out)
	require.NoError(t, err)
	require.Contains(t, pairsOf, 0, "another worker did the victim's batch")
	require.Equal(t, store.Batches{{0, len(pairsOf) - 1}}, c.Done)
	sum := 0
	for _, n := range pairsOf {
		sum += n
	}
	require.Equal(t, []int{pairs, pairs}, []int{sum, c.Stats.Proved})
	require.Positive(t, c.Stats.Nonempty)
	require.Equal(t, "falkordb", c.Engines[0].Name)
	t.Logf("%d batches, %d findings", len(pairsOf), len(c.Findings))

	requireNoPassword(t, out, append(survivors, hunt, victim))
	requireEmptyTables(t, server.URL)
}

func requireNoPassword(t *testing.T, dir string, processes []*process) {
	for _, p := range processes {
		require.NotContains(t, p.output(), queuetest.Password)
	}
	require.NoError(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(path)
		require.False(t, bytes.Contains(data, []byte(queuetest.Password)), path)
		return err
	}))
}

func requireEmptyTables(t *testing.T, url string) {
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	for _, table := range []string{"campaign", "worker", "message", "river_job"} {
		var rows int
		require.NoError(t, conn.QueryRow(t.Context(), "SELECT count(*) FROM cydiff."+table).Scan(&rows))
		require.Zero(t, rows, table)
	}
}
