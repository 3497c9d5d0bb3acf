// Package campaign runs the loop of a hunt: it hands out batches, folds each result into the
// campaign's directory exactly once, and passes what was learnt on to later batches.
//
// The directory is the only state. A batch that is cut short leaves its findings there and nothing
// else, and is run again on resuming, so a campaign ends the same however often it is stopped.
// Start at Hunt; the work itself is in batch, and the way from a suspect to a finding in triage.
package campaign

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"time"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
)

// An Executor runs batches: a batch.Worker here, or a queue of them elsewhere.
type Executor interface {
	// Run does a job. It returns soon after ctx ends.
	Run(ctx context.Context, job batch.Job) (*batch.Result, error)
	// Width is the number of jobs to keep in flight. It may change.
	Width() int
}

// Config holds what a hunt needs beside the settings in its directory.
type Config struct {
	Known    []*store.Finding // of earlier campaigns, to be replayed first
	Listener store.Listener
	// Queries is the number of the user's own queries, which bounds the wait for a first pair.
	Queries int
}

// ErrBarren ends a campaign whose batches give no certified pair.
var ErrBarren = errors.New("no certified pair can be made from these queries on this engine")

// A hunt is a campaign in progress.
type hunt struct {
	Config
	dir      *store.Dir
	settings store.Settings
	began    time.Time // as if it had never been stopped
	round    int       // the next to consider
	barren   int       // batches since the last certified pair
	texts    *seenSet
	told     map[store.Skipped]bool

	mu        sync.Mutex // guards the findings, which watchers save, and knowledge
	knowledge batch.Knowledge
}

// Hunt runs the campaign in dir until it reaches a limit of its settings, or ctx ends. Either is a
// clean end, and gives no error. The directory says how it ended.
func Hunt(ctx context.Context, dir *store.Dir, config Config, executor Executor) error {
	saved := dir.Snapshot()
	h := &hunt{
		Config: config, dir: dir, settings: saved.Settings, texts: &seenSet{}, told: map[store.Skipped]bool{},
		began: time.Now().Add(-time.Duration(saved.Seconds * float64(time.Second))),
	}
	err := h.run(ctx, executor)
	state, problem := store.Finished, ""
	if unwritten := (*store.WriteError)(nil); ctx.Err() != nil && !errors.As(err, &unwritten) {
		state, err = store.Interrupted, nil
	} else if err != nil {
		state, problem = store.Failed, err.Error()
	}
	ended := dir.Update(func(c *store.Campaign) { c.State, c.Problem, c.Seconds = state, problem, h.seconds() })
	h.Listener.Progress(dir.Snapshot())
	if err != nil {
		return err
	}
	return ended
}

func (h *hunt) seconds() float64 { return time.Since(h.began).Seconds() }

func (h *hunt) run(ctx context.Context, executor Executor) error {
	if feedback := h.dir.Snapshot().Feedback; feedback != nil {
		if err := json.Unmarshal(feedback, &h.knowledge); err != nil {
			return fmt.Errorf("%s cannot be resumed by this release: %w", h.dir.Path(), err)
		}
	}
	h.Listener.Notice(h.opening())
	ctx, cancel := h.limit(ctx)
	defer cancel()
	err := h.replayKnown(ctx, executor)
	if err == nil {
		err = h.loop(ctx, executor)
	}
	if errors.Is(ctx.Err(), context.DeadlineExceeded) && errors.Is(err, context.DeadlineExceeded) {
		return nil
	}
	return err
}

func (h *hunt) opening() string {
	switch {
	case !h.dir.Resumed():
		return fmt.Sprintf("hunting with seed %d in %s", h.settings.Seed, h.dir.Path())
	case h.wantsMore(0):
		return fmt.Sprintf("resuming the campaign in %s, with seed %d", h.dir.Path(), h.settings.Seed)
	}
	return fmt.Sprintf("the campaign in %s has reached its limit; raise --time or --pairs to go on, or name another --out", h.dir.Path())
}

// limit ends ctx well after the time is up. A batch keeps the time itself, so this only stops the
// wait for one that no worker has taken.
func (h *hunt) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if h.settings.Seconds == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, h.began.Add(time.Duration(h.settings.Seconds*float64(time.Second))+2*batch.Overrun))
}

// A flight is a job that has been handed out, and how it ended.
type flight struct {
	job    batch.Job
	result *batch.Result
	err    error
}

func (h *hunt) loop(ctx context.Context, executor Executor) error {
	var running sync.WaitGroup
	defer running.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	tick := time.NewTicker(time.Second)
	defer tick.Stop()
	landed := make(chan flight)
	for flying, promised := 0, 0; ; {
		for ; flying < max(executor.Width(), 1) && h.wantsMore(promised); flying++ {
			job := h.nextJob(promised)
			promised += job.Pairs
			running.Go(func() {
				result, err := executor.Run(ctx, job)
				select {
				case landed <- flight{job, result, err}:
				case <-ctx.Done():
				}
			})
		}
		if flying == 0 {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-tick.C:
		case f := <-landed:
			flying, promised = flying-1, promised-f.job.Pairs
			if f.err == nil {
				f.err = h.fold(f.result)
			}
			if f.err != nil {
				return f.err
			}
		}
	}
}

// wantsMore reports whether the limits leave room beside the pairs promised by jobs in flight.
func (h *hunt) wantsMore(promised int) bool {
	s := h.settings
	return (s.Seconds == 0 || h.seconds() < s.Seconds) && (s.Pairs == 0 || h.dir.Snapshot().Stats.Proved+promised < s.Pairs)
}

// nextJob returns the first batch of this shard that is neither done nor handed out.
func (h *hunt) nextJob(promised int) batch.Job {
	saved, s := h.dir.Snapshot(), h.settings
	number := func() int { return h.round*max(s.Shards, 1) + s.Shard%max(s.Shards, 1) }
	for saved.Done.Has(number()) {
		h.round++
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	job := batch.Job{Seed: s.Seed, Number: number(), Round: h.round, Knowledge: h.knowledge, Watcher: h}
	h.round++
	if s.Pairs > 0 {
		job.Pairs = min(s.Pairs-saved.Stats.Proved-promised, batch.MaxPairs)
	}
	if s.Seconds > 0 {
		job.Seconds = max(s.Seconds-h.seconds(), 0.001)
	}
	return job
}
