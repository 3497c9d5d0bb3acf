package batch

import (
	"context"
	"errors"
	"io"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"cydiff/internal/campaign/store"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/prover"
	"cydiff/internal/runner"
)

// Overrun is how long a job may go on once its time is up: a suspect may be shrunk for one grace,
// and written for another.
const (
	Overrun = 2 * grace
	grace   = 8 * time.Second
)

// MaxWorkers bounds Options.Workers, each of which may hold a solver and a connection.
const MaxWorkers = 256

// Z3 keeps what it has once allocated, so a worker bounds it, and starts it afresh every few batches.
const (
	solverMegabytes = 80
	solverBatches   = 4
)

// Options tune a Worker. They change no case.
type Options struct {
	Workers  int       // queries proved, or sent to an engine, at once; 0 suits the cores
	Progress io.Writer // told if Z3 has to be downloaded; may be nil
}

// A Worker runs batches on its engines, one batch at a time. Every engine gets the same cases.
type Worker struct {
	engines []runner.Engine
	provers []*prover.Prover
	senders int // queries in flight on an engine
	sources sources
	// What one of the engines lacks, or has a dialect of.
	avoidFeatures cypher.FeatureSet
	avoidTraits   eval.Traits
}

// NewWorker returns a worker for engines that the caller has started, and will close. An error
// means that the sources are of no use on these engines.
func NewWorker(engines []runner.Engine, s Sources, opt Options) (*Worker, error) {
	w := &Worker{engines: engines, avoidTraits: eval.Traits{}, avoidFeatures: cypher.FeatureSet{}}
	for _, e := range engines {
		traits, features := e.Profile().Avoid()
		maps.Copy(w.avoidTraits, traits)
		maps.Copy(w.avoidFeatures, features)
	}
	var err error
	if w.sources, err = s.compile(engines); err != nil {
		return nil, err
	}
	if w.senders = min(opt.Workers, MaxWorkers); opt.Workers <= 0 {
		opt.Workers = min(max(runtime.GOMAXPROCS(0), 2), 8)
		w.senders = 2 * opt.Workers // a core would idle during each round trip
	}
	for range min(opt.Workers, MaxWorkers) {
		p := prover.New()
		p.ShowDownload(opt.Progress)
		p.LimitMemory(solverMegabytes)
		w.provers = append(w.provers, p)
	}
	return w, nil
}

// Close stops the worker's solvers. A later job starts them again.
func (w *Worker) Close() {
	for _, p := range w.provers {
		p.Close()
	}
}

// Width is the number of jobs that the worker takes at once.
func (w *Worker) Width() int { return 1 }

// A batch is a job in progress.
type batch struct {
	*Worker
	Job
	result   *Result
	deadline time.Time // zero if there is none
	suspects []suspect
}

// Run does a job. An error means that ctx ended or the environment failed; the job is then not done.
func (w *Worker) Run(ctx context.Context, job Job) (*Result, error) {
	b := &batch{Worker: w, Job: job, result: &Result{Number: job.Number, Engines: w.Engines()}}
	if len(job.Replay) > 0 {
		return b.result, b.replay(ctx)
	}
	b.result.Stats = store.Stats{
		Features: map[string]int{}, Hits: map[string]int{}, SetAside: map[string]int{}, Other: map[string]int{},
		Skipped: slices.Clone(w.sources.skipped),
	}
	b.result.Lesson = Knowledge{Rules: map[string]Score{}, Features: map[cypher.Feature]Score{}, Refusals: map[string]int{}}
	limited := ctx
	if job.Seconds > 0 {
		b.deadline = time.Now().Add(time.Duration(job.Seconds * float64(time.Second)))
		var cancel context.CancelFunc
		limited, cancel = context.WithDeadline(ctx, b.deadline.Add(Overrun))
		defer cancel()
	}
	if job.Round%solverBatches == solverBatches-1 {
		defer w.Close()
	}
	err := b.run(limited)
	if ctx.Err() != nil || (err != nil && limited.Err() == nil) {
		return nil, errors.Join(ctx.Err(), err)
	}
	return b.result, nil
}

func (b *batch) run(ctx context.Context) error {
	world := b.draw()
	families, err := b.certify(ctx, world)
	if err != nil {
		return err
	}
	for i := range b.engines {
		if err := b.screen(ctx, i, world, families); err != nil {
			return err
		}
	}
	return b.examine(ctx)
}

func (b *batch) late() bool { return !b.deadline.IsZero() && time.Now().After(b.deadline) }

func (b *batch) overdue() bool {
	return !b.deadline.IsZero() && time.Now().After(b.deadline.Add(grace/2))
}

func (b *batch) report() {
	if b.Watcher != nil {
		b.Watcher.Counted(b.result.Stats)
	}
}

// The streams of random numbers in a batch. Family i has stream familyStream+i.
const (
	worldStream = iota
	examineStream
	familyStream
)

func (b *batch) rand(stream int) *rand.Rand {
	// PCG's first outputs for neighbouring seeds are alike, so one generator seeds another.
	seeder := rand.NewPCG(b.Seed, uint64(b.Number)<<20|uint64(stream))
	return rand.New(rand.NewPCG(seeder.Uint64(), seeder.Uint64()))
}

// each calls f for 0 to n-1, on so many goroutines. It tells f which of them it is on.
func each(ctx context.Context, goroutines, n int, f func(ctx context.Context, goroutine, i int) error) error {
	next := make(chan int, n)
	for i := range n {
		next <- i
	}
	close(next)
	all, ctx := errgroup.WithContext(ctx)
	for goroutine := range goroutines {
		all.Go(func() error {
			for i := range next {
				if err := ctx.Err(); err != nil {
					return err
				}
				if err := f(ctx, goroutine, i); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return all.Wait()
}

// Engines describes the worker's engines, as their probes found them.
func (w *Worker) Engines() []store.Engine {
	var all []store.Engine
	for _, e := range w.engines {
		p := e.Profile()
		described := store.Engine{Name: p.Name, Version: p.Version}
		for _, feature := range p.Lacks.Sorted() {
			described.Lacks = append(described.Lacks, string(feature))
		}
		for _, d := range p.Dialects {
			described.Dialects = append(described.Dialects, store.Dialect{Name: d.Name, Description: d.Summary, Example: d.Example})
		}
		all = append(all, described)
	}
	return all
}
