// Package batch proves many pairs on all cores, and hands the verdicts over in the order of the pairs.
// A bad pair or a failure of Z3 spoils that pair only. Start at Prove.
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"runtime"
	"sync"
	"time"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/prover"
)

const (
	// window is how far the workers may run ahead of one slow pair.
	window = 512
	// maxWorkers bounds the Z3 processes on a large machine.
	maxWorkers = 16
)

// Options are the prover's, with a pair's own schema laid over the one given here.
type Options struct {
	prover.Options
	Progress io.Writer // told about a download of Z3; may be nil
	Warm     bool      // start Z3 at once, as some of many pairs will need it
}

// A Result is what became of one pair.
type Result struct {
	Pair    corpus.Pair
	Q1, Q2  *cypher.Query
	Verdict prover.Verdict // nil if the pair is Invalid
	Invalid error
	// Trouble is why Z3 could not be asked. The Verdict is then Unknown.
	Trouble error
	Elapsed time.Duration // parsing included
}

type job struct {
	pair corpus.Pair
	done chan Result
}

// Prove calls emit with the result of each pair. It stops at the first error of emit or ctx.
func Prove(ctx context.Context, pairs iter.Seq[corpus.Pair], opt Options, emit func(Result) error) error {
	var workers sync.WaitGroup
	defer workers.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	todo, ordered := make(chan job), make(chan job, window)
	workers.Go(func() { feed(ctx, pairs, todo, ordered) })
	for i := range min(runtime.GOMAXPROCS(0), maxWorkers) {
		workers.Go(func() { work(ctx, todo, opt, opt.Warm && i < 2) })
	}
	for j := range ordered {
		result := <-j.done
		if ctx.Err() != nil {
			break
		}
		if err := emit(result); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// feed puts a job in order only once a worker has it, so that every job in order gets a result.
func feed(ctx context.Context, pairs iter.Seq[corpus.Pair], todo, ordered chan<- job) {
	defer close(todo)
	defer close(ordered)
	for pair := range pairs {
		j := job{pair, make(chan Result, 1)}
		for _, queue := range []chan<- job{todo, ordered} {
			select {
			case queue <- j:
			case <-ctx.Done():
				return
			}
		}
	}
}

func work(ctx context.Context, todo <-chan job, opt Options, warm bool) {
	p := prover.New()
	defer p.Close()
	p.ShowDownload(opt.Progress)
	if warm {
		p.Warm()
	}
	for j := range todo {
		j.done <- One(ctx, p, j.pair, opt.Options)
	}
}

// One proves a single pair. If ctx has ended by its return, the result means nothing.
func One(ctx context.Context, p *prover.Prover, pair corpus.Pair, opt prover.Options) (r Result) {
	defer func(start time.Time) { r.Elapsed = time.Since(start) }(time.Now())
	r.Pair = pair
	if r.Q1, r.Q2, r.Invalid = pair.Compile(); r.Invalid != nil {
		return r
	}
	if r.Q2 == nil {
		r.Invalid = errors.New("q2 is missing or empty; a pair needs two queries")
		if pair.File != "" {
			r.Invalid = fmt.Errorf("%s:%d: %w", pair.File, pair.Line, r.Invalid)
		}
		return r
	}
	if len(pair.Schema) > 0 {
		schema := map[string]cypher.Type{}
		maps.Copy(schema, opt.Schema)
		maps.Copy(schema, pair.Schema)
		opt.Schema = schema
	}
	if r.Verdict, r.Trouble = p.Prove(ctx, r.Q1, r.Q2, opt); r.Trouble != nil {
		r.Verdict = prover.Unknown{Reason: r.Trouble.Error()}
	}
	return r
}
