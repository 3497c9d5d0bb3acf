package queue

import (
	"context"
	"encoding/json"
	"io"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// A shift is one worker's part in one campaign. River calls it with one job at a time.
type shift struct {
	river.WorkerDefaults[order]
	db       *pgxpool.Pool
	campaign int64
	name     string
	runner   Runner
	log      io.Writer
	stop     context.CancelCauseFunc
	job      atomic.Int64 // in hand, or 0
	shared   sharedCauses
}

// Work sends the result before River marks the job done, so a death in between only repeats the batch.
func (s *shift) Work(ctx context.Context, row *river.Job[order]) error {
	s.job.Store(row.ID)
	defer s.job.Store(0)
	err := s.run(ctx, row)
	if err != nil && ctx.Err() != nil {
		return river.JobSnooze(0) // not the batch's fault, so it does not count as an attempt
	}
	if err != nil {
		s.stop(err) // a worker without an engine would spoil one batch after another
	}
	return err
}

// NextRetry is soon enough that River needs no leader to schedule the job again.
func (s *shift) NextRetry(*river.Job[order]) time.Time { return time.Now().Add(100 * time.Millisecond) }

func (s *shift) run(ctx context.Context, row *river.Job[order]) error {
	var job batch.Job
	if err := json.Unmarshal(row.Args.Job, &job); err != nil {
		return err
	}
	if job.Seconds > 0 { // it ran from when the job went in, and 0 would mean no limit
		job.Seconds = max(job.Seconds-max(0, row.AttemptedAt.Sub(row.CreatedAt).Seconds()), 1e-3)
	}
	logf(s.log, "took batch %d", job.Number)
	r := reporter{ctx, s, row.Args.Ticket}
	job.Watcher, job.Elsewhere = r, func() []batch.Record { return s.causes(ctx) }
	result, err := s.runner.Run(ctx, job)
	if err == nil {
		err = r.send(message{Result: result})
	}
	if err != nil {
		return err
	}
	logf(s.log, "finished batch %d: %s, %s", job.Number, plain.Count(result.Stats.Proved, "certified pair"), plain.Count(len(result.Findings), "finding"))
	return nil
}

// A reporter sends findings ahead of the result, so that they outlive the worker and other workers
// hear of their causes early.
type reporter struct {
	ctx    context.Context
	shift  *shift
	ticket int64
}

func (r reporter) Counted(store.Stats)          {}
func (r reporter) Found(f *store.Finding) error { return r.send(message{Finding: f}) }

// send does nothing once the campaign is over.
func (r reporter) send(m message) error {
	body, err := json.Marshal(m)
	if err != nil {
		return err
	}
	return persist(r.ctx, r.shift.log, func(ctx context.Context) error {
		_, err := r.shift.db.Exec(ctx, `INSERT INTO cydiff.message (campaign, ticket, body)
			SELECT id, $2, $3 FROM cydiff.campaign WHERE id = $1 FOR KEY SHARE`, r.shift.campaign, r.ticket, body)
		return err
	})
}
