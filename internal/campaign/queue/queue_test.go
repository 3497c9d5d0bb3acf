package queue

import (
	"context"
	"errors"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/queue/queuetest"
	"cydiff/internal/campaign/store"
)

// These tests inject faults through a stand-in for the batch. The fleet with real engines and real
// processes is tested through the worker command.

const patience = time.Minute

func TestMain(m *testing.M) {
	if !strings.Contains(strings.Join(os.Args, " "), "-test.bench=") {
		beatEvery, deadAfter = 50*time.Millisecond, 1500*time.Millisecond
	}
	m.Run()
}

type runFunc func(context.Context, batch.Job) (*batch.Result, error)

type fakeRunner struct {
	run     runFunc
	version string
}

func (f fakeRunner) Run(ctx context.Context, job batch.Job) (*batch.Result, error) {
	return f.run(ctx, job)
}
func (f fakeRunner) Engines() []store.Engine {
	return []store.Engine{{Name: "fake", Version: f.version}}
}
func (fakeRunner) Close() {}

func succeed(_ context.Context, job batch.Job) (*batch.Result, error) {
	return &batch.Result{Number: job.Number, Stats: store.Stats{Pairs: 1}}, nil
}

// serve starts a worker for one campaign. stop interrupts it, and wait gives what it returned.
func serve(t testing.TB, url string, r Runner) (stop func(), wait func() error) {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan error, 1)
	go func() {
		done <- Worker{Once: true, Start: func(context.Context, Campaign) (Runner, error) { return r, nil }}.Serve(ctx, url)
	}()
	wait = sync.OnceValue(func() error { return <-done })
	t.Cleanup(func() {
		cancel()
		_ = wait()
	})
	return cancel, wait
}

func open(t testing.TB, url string) *Queue {
	q, err := Open(t.Context(), url, Campaign{}, nil)
	require.NoError(t, err)
	t.Cleanup(func() { _ = q.Close() })
	return q
}

// start runs a job in the background, and returns a function that waits for it.
func start(t *testing.T, q *Queue, job batch.Job) func() (*batch.Result, error) {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	result := sync.OnceValues(func() (*batch.Result, error) {
		defer cancel()
		return q.Run(ctx, job)
	})
	go result() //nolint:errcheck // the caller gets the same error
	return result
}

func execute(t *testing.T, url, sql string) {
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), sql)
	require.NoError(t, err)
}

func TestQueue(t *testing.T) {
	server := queuetest.Start(t)
	for _, c := range []struct {
		name string
		test func(*testing.T, *queuetest.Postgres)
	}{
		{"workers may come first, and all make the tables at once", testManyWorkers},
		{"findings and knowledge travel", testFindingsTravel},
		{"an interrupted worker gives its batch back", testInterruptedWorker},
		{"a batch that ran twice returns once", testBatchRunTwice},
		{"a batch that fails everywhere ends the campaign", testPoisonedBatch},
		{"a crash of the database loses nothing", testDatabaseCrash},
		{"a job that nobody takes ends on time", testTimeUp},
		{"one campaign at a time", testOneCampaign},
		{"unlike workers are refused", testUnlikeWorkers},
		{"no error shows the password", testPasswordStaysSecret},
		{"newer tables are refused", testNewerTables},
	} {
		t.Run(c.name, func(t *testing.T) { c.test(t, server) })
	}
}

func testManyWorkers(t *testing.T, server *queuetest.Postgres) {
	var waits []func() error
	for range 3 {
		_, wait := serve(t, server.URL, fakeRunner{run: succeed})
		waits = append(waits, wait)
	}
	q := open(t, server.URL)
	require.Eventually(t, func() bool { return q.Width() == 3 }, patience, beatEvery)
	var results []func() (*batch.Result, error)
	for i := range 30 {
		results = append(results, start(t, q, batch.Job{Number: i}))
	}
	for i, wait := range results {
		result, err := wait()
		require.NoError(t, err)
		require.Equal(t, i, result.Number)
	}
	require.NoError(t, q.Close())
	for _, wait := range waits {
		require.NoError(t, wait())
	}
}

type findings chan *store.Finding

func (findings) Causes() []batch.Record         { return []batch.Record{{ID: "shared"}} }
func (findings) Counted(store.Stats)            {}
func (c findings) Found(f *store.Finding) error { c <- f; return nil }

func testFindingsTravel(t *testing.T, server *queuetest.Postgres) {
	const awkward = "nul \x00 and </script>"
	heard, release := make(findings, 1), make(chan bool)
	serve(t, server.URL, fakeRunner{run: func(_ context.Context, job batch.Job) (*batch.Result, error) {
		err := job.Watcher.Found(&store.Finding{Title: awkward})
		<-release
		assert.Eventually(t, func() bool { return len(job.Elsewhere()) == 1 }, patience, beatEvery, "a running batch hears of new causes")
		return &batch.Result{Lesson: job.Knowledge}, err
	}})
	known := batch.Knowledge{Refusals: map[string]int{awkward: 2}}
	wait := start(t, open(t, server.URL), batch.Job{Knowledge: known, Watcher: heard})
	assert.Equal(t, awkward, (<-heard).Title)
	close(release)
	result, err := wait()
	require.NoError(t, err)
	require.Equal(t, known, result.Lesson)
}

// stall takes a job and holds it until the worker is stopped.
func stall(taken chan<- bool) runFunc {
	return func(ctx context.Context, _ batch.Job) (*batch.Result, error) {
		taken <- true
		<-ctx.Done()
		return nil, ctx.Err()
	}
}

func testInterruptedWorker(t *testing.T, server *queuetest.Postgres) {
	wait := start(t, open(t, server.URL), batch.Job{Number: 7})
	for range maxAttempts + 1 {
		taken := make(chan bool, 2)
		stop, stopped := serve(t, server.URL, fakeRunner{run: stall(taken)})
		<-taken
		stop()
		require.NoError(t, stopped())
	}
	serve(t, server.URL, fakeRunner{run: succeed})
	result, err := wait()
	require.NoError(t, err)
	require.Equal(t, 7, result.Number)
}

func testBatchRunTwice(t *testing.T, server *queuetest.Postgres) {
	q := open(t, server.URL)
	var runs atomic.Int32
	taken, release := make(chan bool, 2), make(chan bool)
	runner := fakeRunner{run: func(ctx context.Context, job batch.Job) (*batch.Result, error) {
		if job.Number == 1 {
			runs.Add(1)
			taken <- true
			<-release
		}
		return succeed(ctx, job)
	}}
	serve(t, server.URL, runner)
	serve(t, server.URL, runner)
	wait := start(t, q, batch.Job{Number: 1})
	<-taken
	time.Sleep(deadAfter + 4*beatEvery)
	require.EqualValues(t, 1, runs.Load(), "a slow worker is not a dead one")

	execute(t, server.URL, `UPDATE cydiff.river_job SET state = 'available'`) // as if it had been taken for dead
	<-taken
	close(release)
	for _, want := range []int{1, 2} {
		result, err := wait()
		require.NoError(t, err)
		require.Equal(t, want, result.Number)
		wait = start(t, q, batch.Job{Number: want + 1})
	}
}

func testPoisonedBatch(t *testing.T, server *queuetest.Postgres) {
	wait := start(t, open(t, server.URL), batch.Job{Number: 3})
	broken := errors.New("the engine is gone")
	for range maxAttempts {
		_, stopped := serve(t, server.URL, fakeRunner{run: func(context.Context, batch.Job) (*batch.Result, error) { return nil, broken }})
		require.ErrorIs(t, stopped(), broken)
	}
	_, err := wait()
	require.ErrorContains(t, err, "batch 3: 5 workers failed on it: the engine is gone")
}

func testDatabaseCrash(t *testing.T, server *queuetest.Postgres) {
	q := open(t, server.URL)
	taken, release := make(chan bool, 10), make(chan bool)
	serve(t, server.URL, fakeRunner{run: func(ctx context.Context, job batch.Job) (*batch.Result, error) {
		taken <- true
		<-release
		return succeed(ctx, job)
	}})
	running := start(t, q, batch.Job{Number: 1})
	<-taken
	server.Crash()
	next := start(t, q, batch.Job{Number: 2})
	close(release)
	for i, wait := range []func() (*batch.Result, error){running, next} {
		result, err := wait()
		require.NoError(t, err)
		require.Equal(t, i+1, result.Number)
	}
}

func testTimeUp(t *testing.T, server *queuetest.Postgres) {
	q := open(t, server.URL)
	_, err := start(t, q, batch.Job{Seconds: 0.05})()
	require.ErrorContains(t, err, "no worker came")

	taken := make(chan bool, 1)
	serve(t, server.URL, fakeRunner{run: stall(taken)})
	start(t, q, batch.Job{Number: 1})
	<-taken
	require.Eventually(t, q.manned.Load, patience, beatEvery)
	result, err := start(t, q, batch.Job{Number: 2, Seconds: 0.05})()
	require.NoError(t, err)
	require.Equal(t, &batch.Result{Number: 2}, result)
}

func testOneCampaign(t *testing.T, server *queuetest.Postgres) {
	first := open(t, server.URL)
	_, err := Open(t.Context(), server.URL, Campaign{}, nil)
	require.ErrorContains(t, err, "another campaign is using")

	first.stop(nil) // as if killed: its row stays, and its heart stops
	second := open(t, server.URL)
	serve(t, server.URL, fakeRunner{run: succeed})
	_, err = start(t, second, batch.Job{})()
	require.NoError(t, err)
}

func testUnlikeWorkers(t *testing.T, server *queuetest.Postgres) {
	q := open(t, server.URL)
	serve(t, server.URL, fakeRunner{succeed, "1"})
	require.Eventually(t, q.manned.Load, patience, beatEvery)
	_, wait := serve(t, server.URL, fakeRunner{succeed, "2"})
	require.ErrorContains(t, wait(), "other workers run fake:1 and this one has fake:2")

	execute(t, server.URL, `UPDATE cydiff.campaign SET release = 'v0.0.1'`)
	_, wait = serve(t, server.URL, fakeRunner{succeed, "1"})
	require.ErrorContains(t, wait(), "the campaign runs cydiff v0.0.1")
}

func testPasswordStaysSecret(t *testing.T, server *queuetest.Postgres) {
	with := func(password string) string { return strings.Replace(server.URL, queuetest.Password, password, 1) }
	_, err := Open(t.Context(), with("wrong-SECRET"), Campaign{}, nil)
	require.ErrorContains(t, err, "password authentication failed")
	require.NotContains(t, err.Error(), "SECRET")

	for _, address := range []string{
		with("12/SECRET"), with("a@SECRET"), with("SECRET#1"), with("1?SECRET"), with("SECRET%zz"), with("SECRET") + "&sslmode=perhaps",
		"host=127.0.0.1 password=SECRET", "mysql://u:SECRET@127.0.0.1/db", "postgres://u:SECRET@127.0.0.1:port/db",
	} {
		_, err := parseAddress(address)
		require.ErrorIs(t, err, ErrAddress, address)
		require.NotContains(t, err.Error(), "SECRET")
	}
}

func testNewerTables(t *testing.T, server *queuetest.Postgres) {
	require.NoError(t, open(t, server.URL).Close())
	execute(t, server.URL, `INSERT INTO cydiff.version VALUES (99)`)
	_, err := Open(t.Context(), server.URL, Campaign{}, nil)
	require.ErrorContains(t, err, "its tables are of version 99")
}
