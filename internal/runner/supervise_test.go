package runner_test

import (
	"bufio"
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

// amidQueries runs trouble while innocent queries are in flight. Each must get its right answer,
// from the same graph with the same index.
func amidQueries(t *testing.T, e runner.Engine, trouble func()) {
	t.Helper()
	g := build(t, "UNWIND range(1, 20) AS i CREATE (:A {k: i})-[:R]->(:B:C)")
	require.NoError(t, e.Load(t.Context(), g))
	require.NoError(t, e.SetIndexes(t.Context(), []graph.Index{{Label: "A", Keys: []string{"k"}}}))
	const innocent = "MATCH (a:A) WHERE a.k = 7 RETURN a"
	rows(t, e, innocent)

	restarts := runner.RestartsOf(e)
	var done atomic.Bool
	var workers sync.WaitGroup
	for range 3 {
		workers.Go(func() {
			for last := false; !last; time.Sleep(time.Millisecond) {
				last = done.Load()
				table, err := e.Query(t.Context(), innocent, nil)
				if !assert.NoError(t, err) || !assert.Len(t, table.Rows, 1) || !assert.True(t, graph.Same(g.Nodes[12], table.Rows[0][0])) {
					return
				}
			}
		})
	}
	stop := func() {
		done.Store(true)
		workers.Wait()
	}
	defer stop()
	trouble()
	stop()
	assert.Greater(t, runner.RestartsOf(e), restarts)
	plan, err := e.Plan(t.Context(), innocent, nil)
	require.NoError(t, err)
	assert.Contains(t, plan.Shape, "Index")
}

func TestKilledOrFrozenEngineBlamesNoQuery(t *testing.T) {
	onBoth(t, func(t *testing.T, e runner.Engine) {
		// A new JVM needs a while for its first plan.
		limit := map[string]time.Duration{"falkordb": time.Second, "neo4j": 5 * time.Second}[e.Profile().Name]
		defer runner.SetLimits(e, limit, runner.DefaultRowLimit)()
		for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGSTOP} {
			pid := runner.PIDOf(e)
			amidQueries(t, e, func() {
				require.NoError(t, syscall.Kill(pid, signal))
				time.Sleep(50 * time.Millisecond)
			})
			assert.ErrorIs(t, syscall.Kill(pid, 0), syscall.ESRCH, "the old server is gone")
		}
	})
}

func TestGuiltyQueryIsSingledOut(t *testing.T) {
	e := enginetest.FalkorDB(t)
	defer runner.SetLimits(e, 500*time.Millisecond, runner.DefaultRowLimit)()
	amidQueries(t, e, func() {
		_, err := e.Query(t.Context(), crashesFalkorDB, nil)
		require.NotNil(t, runner.AsError(err), err)
		assert.Equal(t, runner.Crash, runner.AsError(err).Class)
		assert.Contains(t, runner.AsError(err).Log, "crashed by signal")
	})
	amidQueries(t, e, func() {
		// The server checks the time only between rows.
		assert.Equal(t, runner.Timeout, classOf(t, e, "RETURN reduce(s = 0, x IN range(1, 99999) | s + size([y IN range(x, 99999) WHERE y < 0]))"))
	})
}

const crashesFalkorDB = "MATCH (n:A:Z) WHERE ()<-[:R]-(n) RETURN n"

func TestEngineKilledBetweenStatements(t *testing.T) {
	e := enginetest.FalkorDB(t)
	require.NoError(t, syscall.Kill(runner.PIDOf(e), syscall.SIGKILL))
	g, err := e.Setup(t.Context(), []string{"CREATE (:A)-[:T]->(:B)"})
	require.NoError(t, err)
	require.NoError(t, e.Restart(t.Context()))
	assertAnswers(t, e, g, "MATCH p = ()-->() RETURN p")
	assert.Contains(t, e.LogTail(), "Ready to accept connections")
}

// holdVariable makes the test binary stand in for cydiff. It holds the way to start FalkorDB, and an image.
const holdVariable = "ENGINE_TO_HOLD"

// holdEngine prints its engine's address, and an answer of it after each interrupt.
func holdEngine(way string) {
	via, image, _ := strings.Cut(way, " ")
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	e, err := runner.Start(context.Background(), runner.Spec{Name: "falkordb"}, runner.Options{Via: via, Image: image})
	if err != nil {
		panic(err)
	}
	fmt.Println(runner.AddressOf(e))
	for range interrupts {
		time.Sleep(200 * time.Millisecond)
		table, err := e.Query(context.Background(), "RETURN 42", nil)
		fmt.Println(runner.Rows(table), err, runner.RestartsOf(e))
	}
}

// assertDiesWithUs starts an engine from another process, and ends that as a terminal and then as kill -9 would.
func assertDiesWithUs(t *testing.T, way string) {
	t.Helper()
	temp := t.TempDir()
	holder := exec.CommandContext(t.Context(), os.Args[0])
	holder.Env = append(os.Environ(), holdVariable+"="+way, "TMPDIR="+temp)
	holder.SysProcAttr, holder.Stderr = &syscall.SysProcAttr{Setpgid: true}, os.Stderr
	out, err := holder.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, holder.Start())
	lines := bufio.NewScanner(out)
	require.True(t, lines.Scan())
	address := lines.Text()

	require.NoError(t, syscall.Kill(-holder.Process.Pid, syscall.SIGINT))
	require.True(t, lines.Scan())
	assert.Equal(t, "42 <nil> 0", lines.Text(), "Ctrl-C does not reach the engine")

	require.NoError(t, syscall.Kill(-holder.Process.Pid, syscall.SIGKILL))
	require.Error(t, holder.Wait())
	assert.Eventually(t, func() bool {
		conn, err := net.Dial("tcp", address)
		if err == nil {
			_ = conn.Close()
		}
		left, _ := os.ReadDir(temp)
		return err != nil && len(left) == 0
	}, 30*time.Second, 100*time.Millisecond, "the server and its folder are gone")
}

func TestNothingOutlivesKill9(t *testing.T) {
	enginetest.FalkorDB(t) // is it to be had?
	assertDiesWithUs(t, runner.ViaLocal)
}
