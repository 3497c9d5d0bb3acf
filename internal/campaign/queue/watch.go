package queue

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"cydiff/internal/plain"
)

// collectEvery is how often the coordinator looks for messages. One statement serves any number of
// workers, and unlike a notification it cannot be lost with a connection.
const collectEvery = 20 * time.Millisecond

// rows runs a statement until the database answers, and returns its rows as structs.
func rows[T any](ctx context.Context, q *Queue, sql string, args ...any) (all []T, err error) {
	err = persist(ctx, q.log, func(ctx context.Context) error {
		found, err := q.db.Query(ctx, sql, args...)
		if err == nil {
			all, err = pgx.CollectRows(found, pgx.RowToStructByPos[T])
		}
		return err
	})
	return all, err
}

// collectMessages hands each message to its waiter. A message is deleted only by the next round's
// statement, so an answer that is lost on its way here loses nothing.
func (q *Queue) collectMessages(ctx context.Context) error {
	type row struct {
		ID, Ticket int64
		Body       []byte
	}
	handled := []int64{}
	for {
		found, err := rows[row](ctx, q, `WITH old AS (DELETE FROM cydiff.message WHERE id = ANY($2))
			SELECT id, ticket, body FROM cydiff.message WHERE campaign = $1 AND id <> ALL($2) ORDER BY id LIMIT 200`, q.id, handled)
		if err != nil {
			return err
		}
		handled = handled[:0]
		for _, m := range found {
			q.deliver(m.Ticket, delivery{body: m.Body})
			handled = append(handled, m.ID)
		}
		if len(found) == 0 {
			if err := pause(ctx, collectEvery); err != nil {
				return err
			}
		}
	}
}

// deliver drops what comes for a job that has returned: the result of a batch that ran twice.
func (q *Queue) deliver(ticket int64, d delivery) {
	found, _ := q.waiting.Load(ticket)
	if w, ok := found.(*waiter); ok {
		select {
		case w.messages <- d:
		case <-w.gone:
		}
	}
}

// supervise does the work of River's leader, which rescues jobs only by their age. A batch may rightly
// take minutes, so we go by heartbeats.
func (q *Queue) supervise(ctx context.Context) error {
	logf(q.log, "waiting for workers; start each with cydiff worker --queue")
	for {
		for _, step := range []func(context.Context) error{q.beat, q.countWorkers, q.rescueJobs, q.clearJobs} {
			if err := step(ctx); err != nil {
				return err
			}
		}
		if err := pause(ctx, beatEvery); err != nil {
			return err
		}
	}
}

func (q *Queue) beat(ctx context.Context) error {
	found, err := rows[struct{}](ctx, q, `WITH me AS (UPDATE cydiff.campaign SET seen_at = now() WHERE id = $1 RETURNING id) SELECT FROM me`, q.id)
	if err == nil && len(found) == 0 {
		return errors.New("another campaign took over the queue's database while this one was stalled")
	}
	return err
}

func (q *Queue) countWorkers(ctx context.Context) error {
	found, err := rows[struct{ N int64 }](ctx, q, `SELECT count(*) FROM cydiff.worker WHERE campaign = $1 AND seen_at > now() - $2::interval`, q.id, deadAfter)
	if err != nil {
		return err
	}
	n := found[0].N
	if n > 0 {
		q.manned.Store(true)
	}
	if q.workers.Swap(n) != n {
		logf(q.log, "the fleet has %s", plain.Count(int(n), "worker"))
	}
	return nil
}

// rescueJobs puts back each running job that no living worker claims.
func (q *Queue) rescueJobs(ctx context.Context) error {
	lost, err := rows[struct{ Worker string }](ctx, q, `UPDATE cydiff.river_job j
		SET state = (CASE WHEN attempt < max_attempts THEN 'available' ELSE 'discarded' END)::cydiff.river_job_state,
			finalized_at = CASE WHEN attempt >= max_attempts THEN now() END
		WHERE queue = $1 AND state = 'running' AND attempted_at < now() - $2::interval
			AND NOT EXISTS (SELECT FROM cydiff.worker w WHERE w.job = j.id AND w.seen_at > now() - $2::interval)
		RETURNING attempted_by[cardinality(attempted_by)]`, queueName(q.id), deadAfter)
	for _, job := range lost {
		logf(q.log, "worker %s fell silent; its batch goes to another", job.Worker)
	}
	return err
}

// clearJobs deletes the jobs that are done, and reports those that every attempt failed on.
func (q *Queue) clearJobs(ctx context.Context) error {
	type row struct {
		Ticket int64
		Cause  string
	}
	failed, err := rows[row](ctx, q, `WITH done AS (DELETE FROM cydiff.river_job WHERE queue = $1 AND state = 'completed')
		SELECT (args->>'ticket')::bigint, coalesce(errors[cardinality(errors)]->>'error', 'each died')
		FROM cydiff.river_job WHERE queue = $1 AND state = 'discarded'`, queueName(q.id))
	for _, job := range failed {
		q.deliver(job.Ticket, delivery{err: fmt.Errorf("%d workers failed on it: %s", maxAttempts, job.Cause)})
	}
	return err
}
