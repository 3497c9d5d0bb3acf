// Package queue spreads a campaign over many machines, through River on PostgreSQL. The coordinator
// puts each batch in as a job and waits; a worker takes it, runs it on its own engine, and sends back
// findings and a result.
//
// A batch may run twice, when a worker is wrongly taken for dead, but Run returns once, so it is
// counted once. The database holds only what is in flight: the campaign's state stays in its
// directory. Start at Queue.Run in queue.go; watch.go is the coordinator's other half, and worker.go
// the worker.
package queue

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/version"
)

// A Queue is the coordinator's end. It is safe for concurrent use.
type Queue struct {
	db    *pgxpool.Pool
	river *river.Client[pgx.Tx]
	id    int64
	log   io.Writer

	alive    context.Context // ends, with the cause, when the queue closes or fails
	stop     context.CancelCauseFunc
	watchers sync.WaitGroup

	tickets atomic.Int64
	waiting sync.Map     // ticket to *waiter
	workers atomic.Int64 // alive now
	manned  atomic.Bool  // whether any worker ever came
	sharing sync.Mutex   // keeps an older list of causes from replacing a newer
}

// A waiter is a call of Run.
type waiter struct {
	messages chan delivery
	gone     chan struct{}
}

// A delivery is the body of a message, or the reason why there will be no result.
type delivery struct {
	body []byte
	err  error
}

// Open announces a campaign in the database at address, creating the tables if need be. A database
// serves one campaign at a time. News of workers goes to log, which may be nil.
func Open(ctx context.Context, address string, c Campaign, log io.Writer) (*Queue, error) {
	db, err := connect(ctx, address)
	if err != nil {
		return nil, err
	}
	q := &Queue{db: db, log: log}
	q.river, err = river.NewClient(riverpgxv5.New(db), &river.Config{
		Schema: schema, FetchCooldown: river.FetchCooldownMin, Logger: slog.New(slog.DiscardHandler),
	})
	if err == nil {
		err = q.announce(ctx, c)
	}
	if err != nil {
		db.Close()
		return nil, err
	}
	q.alive, q.stop = context.WithCancelCause(context.WithoutCancel(ctx))
	q.watchers.Go(func() { q.stop(q.collectMessages(q.alive)) })
	q.watchers.Go(func() { q.stop(q.supervise(q.alive)) })
	return q, nil
}

// announce takes the database over. It waits out a coordinator that was killed a moment ago.
func (q *Queue) announce(ctx context.Context, c Campaign) error {
	body, err := json.Marshal(c)
	if err != nil {
		return err
	}
	for start := time.Now(); time.Since(start) < deadAfter+2*beatEvery; {
		err := locked(ctx, q.db, func(tx pgx.Tx) error {
			var busy bool
			if err := tx.QueryRow(ctx, `SELECT EXISTS (SELECT FROM cydiff.campaign WHERE seen_at > now() - $1::interval)`, deadAfter).Scan(&busy); err != nil || busy {
				return err
			}
			if _, err := tx.Exec(ctx, `DELETE FROM cydiff.campaign; DELETE FROM cydiff.river_job; DELETE FROM cydiff.river_queue`); err != nil {
				return err
			}
			return tx.QueryRow(ctx, `INSERT INTO cydiff.campaign (release, body) VALUES ($1, $2) RETURNING id`, version.String(), body).Scan(&q.id)
		})
		if err != nil || q.id != 0 {
			return err
		}
		if err := pause(ctx, beatEvery); err != nil {
			return err
		}
	}
	return errors.New("another campaign is using the queue's database; wait for it to end, or use another database")
}

// Width is the number of jobs worth having in flight: one for each worker. A job that waited in the
// queue would miss the causes found meanwhile.
func (q *Queue) Width() int { return max(1, int(q.workers.Load())) }

// Run has some worker do the job. The job's Watcher hears of findings at once, but not of counts.
func (q *Queue) Run(ctx context.Context, job batch.Job) (*batch.Result, error) {
	ticket := q.tickets.Add(1)
	w := &waiter{messages: make(chan delivery, 16), gone: make(chan struct{})}
	q.waiting.Store(ticket, w)
	defer q.waiting.Delete(ticket)
	defer close(w.gone)
	if err := q.insert(ctx, ticket, job); err != nil {
		return nil, err
	}
	var timeUp <-chan time.Time
	if job.Seconds > 0 {
		timeUp = time.After(time.Duration(job.Seconds * float64(time.Second)))
	}
	for {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-q.alive.Done():
			return nil, context.Cause(q.alive)
		case <-timeUp:
			if result, err := q.withdraw(ctx, ticket, job); result != nil || err != nil {
				return result, err
			}
			timeUp = time.After(beatEvery)
		case d := <-w.messages:
			if result, err := q.receive(ctx, d, job); result != nil || err != nil {
				return result, err
			}
		}
	}
}

func (q *Queue) insert(ctx context.Context, ticket int64, job batch.Job) error {
	body, err := json.Marshal(job)
	if err != nil {
		return err
	}
	return persist(ctx, q.log, func(ctx context.Context) error {
		_, err := q.river.Insert(ctx, order{ticket, body}, &river.InsertOpts{Queue: queueName(q.id), MaxAttempts: maxAttempts})
		return err
	})
}

// withdraw ends a job whose time is up, unless a worker has it. The result is then empty, as it would
// be from a worker that had no time left.
func (q *Queue) withdraw(ctx context.Context, ticket int64, job batch.Job) (result *batch.Result, err error) {
	err = persist(ctx, q.log, func(ctx context.Context) error {
		tag, err := q.db.Exec(ctx, `DELETE FROM cydiff.river_job
			WHERE queue = $1 AND state = 'available' AND (args->>'ticket')::bigint = $2`, queueName(q.id), ticket)
		if tag.RowsAffected() > 0 {
			result = &batch.Result{Number: job.Number}
		}
		return err
	})
	if result != nil && !q.manned.Load() {
		return nil, errors.New("the time is up and no worker came; start some with cydiff worker --queue")
	}
	return result, err
}

// receive returns neither result nor error for a message that is not the last.
func (q *Queue) receive(ctx context.Context, d delivery, job batch.Job) (*batch.Result, error) {
	var m message
	if d.err == nil {
		d.err = json.Unmarshal(d.body, &m)
	}
	switch {
	case d.err != nil:
		return nil, fmt.Errorf("batch %d: %w", job.Number, d.err)
	case m.Finding != nil && job.Watcher != nil:
		if err := job.Watcher.Found(m.Finding); err != nil {
			return nil, err
		}
		return nil, q.shareCauses(ctx, job.Watcher)
	}
	return m.Result, nil
}

// Close ends the campaign. Workers notice, drop what they are doing, and stop their engines.
func (q *Queue) Close() error {
	q.stop(errors.New("the queue is closed"))
	q.watchers.Wait()
	defer q.db.Close()
	ctx, cancel := context.WithTimeout(context.Background(), deadAfter)
	defer cancel()
	_, err := q.db.Exec(ctx, `WITH jobs AS (DELETE FROM cydiff.river_job WHERE queue = $1)
		DELETE FROM cydiff.campaign WHERE id = $2`, queueName(q.id), q.id)
	return err
}
