package queue

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/version"
)

// A Runner does jobs on its own engines, as a *batch.Worker does.
type Runner interface {
	Run(context.Context, batch.Job) (*batch.Result, error)
	Engines() []store.Engine
	Close()
}

// A Worker serves one campaign after another.
type Worker struct {
	// Start is called for each campaign. The Runner is closed when that ends.
	Start func(context.Context, Campaign) (Runner, error)
	Once  bool      // return after the first campaign
	Log   io.Writer // may be nil
}

var errCampaignOver = errors.New("the campaign is over")

// Serve works for the database at address until ctx ends, which is no error. The batch in hand then
// goes back to the queue, as it does when the Runner fails.
func (w Worker) Serve(ctx context.Context, address string) error {
	db, err := connect(ctx, address)
	if err != nil {
		return err
	}
	defer db.Close()
	for {
		err := w.serveCampaign(ctx, db)
		switch {
		case ctx.Err() != nil:
			return nil
		case !errors.Is(err, errCampaignOver):
			return err
		}
		if logf(w.Log, "%v", err); w.Once {
			return nil
		}
	}
}

func (w Worker) serveCampaign(ctx context.Context, db *pgxpool.Pool) error {
	id, campaign, err := w.awaitCampaign(ctx, db)
	if err != nil {
		return err
	}
	runner, err := w.Start(ctx, campaign)
	if err != nil {
		return err
	}
	defer runner.Close()
	host, _ := os.Hostname() // only for people to read
	s := &shift{db: db, campaign: id, runner: runner, log: w.Log, name: fmt.Sprintf("%.60s/%d/%.6s", host, os.Getpid(), rand.Text())}
	if err := s.agreeOnEngines(ctx); err != nil {
		return err
	}
	return s.work(ctx)
}

func (w Worker) awaitCampaign(ctx context.Context, db *pgxpool.Pool) (id int64, c Campaign, err error) {
	logf(w.Log, "waiting for a campaign; start one with cydiff hunt --queue")
	var release string
	var body []byte
	for {
		err := persist(ctx, w.Log, func(ctx context.Context) error {
			return noRowsIsFine(db.QueryRow(ctx, `SELECT id, release, body FROM cydiff.campaign WHERE seen_at > now() - $1::interval`, deadAfter).Scan(&id, &release, &body))
		})
		switch {
		case err != nil:
			return 0, c, err
		case id != 0 && release != version.String():
			// The same seed would give other cases, and causes would not compare.
			return 0, c, fmt.Errorf("the campaign runs cydiff %s and this is %s; install the same version", release, version.String())
		case id != 0:
			return id, c, json.Unmarshal(body, &c)
		}
		if err := pause(ctx, beatEvery); err != nil {
			return 0, c, err
		}
	}
}

func noRowsIsFine(err error) error {
	if errors.Is(err, pgx.ErrNoRows) {
		return nil
	}
	return err
}

// agreeOnEngines refuses to mix engines or versions: a cause known on one would hide it on another.
func (s *shift) agreeOnEngines(ctx context.Context) error {
	var names []string
	for _, e := range s.runner.Engines() {
		names = append(names, e.Name+":"+e.Version)
	}
	mine := strings.Join(names, " and ")
	var agreed *string
	err := persist(ctx, s.log, func(ctx context.Context) error {
		return noRowsIsFine(s.db.QueryRow(ctx, `UPDATE cydiff.campaign SET engines = coalesce(engines, $2) WHERE id = $1 RETURNING engines`, s.campaign, mine).Scan(&agreed))
	})
	switch {
	case err != nil:
		return err
	case agreed == nil:
		return errCampaignOver
	case *agreed != mine:
		return fmt.Errorf("the campaign's other workers run %s and this one has %s; give all the same --engine", *agreed, mine)
	}
	logf(s.log, "joined the campaign as %s, on %s", s.name, mine)
	return nil
}

// work takes jobs, and shows signs of life, until there is a cause to stop.
func (s *shift) work(ctx context.Context) error {
	ctx, s.stop = context.WithCancelCause(ctx)
	defer s.stop(nil)
	workers := river.NewWorkers()
	river.AddWorker(workers, s)
	client, err := river.NewClient(riverpgxv5.New(s.db), &river.Config{
		ID: s.name, Schema: schema, Workers: workers, Logger: slog.New(slog.DiscardHandler),
		Queues:        map[string]river.QueueConfig{queueName(s.campaign): {MaxWorkers: 1}},
		FetchCooldown: river.FetchCooldownMin, FetchPollInterval: beatEvery,
		JobTimeout: -1, LeaderElectionDisabled: true, // the coordinator supervises
	})
	if err != nil {
		return err
	}
	defer s.leave()
	if err := s.beat(ctx); err != nil {
		return err
	}
	if err := client.Start(ctx); err != nil {
		return err
	}
	for pause(ctx, beatEvery) == nil {
		if err := s.beat(ctx); err != nil {
			s.stop(err)
		}
	}
	<-client.Stopped()
	return context.Cause(ctx)
}

// beat also keeps the job in hand young. River records its end a moment after the worker has moved
// on, and an old job that nobody claims would be run again.
func (s *shift) beat(ctx context.Context) error {
	over := false
	err := persist(ctx, s.log, func(ctx context.Context) error {
		tag, err := s.db.Exec(ctx, `WITH held AS (UPDATE cydiff.river_job SET attempted_at = now() WHERE id = $3 AND state = 'running')
			INSERT INTO cydiff.worker (name, campaign, job)
			SELECT $1, id, $3 FROM cydiff.campaign WHERE id = $2 AND seen_at > now() - $4::interval FOR KEY SHARE
			ON CONFLICT (name) DO UPDATE SET job = excluded.job, seen_at = now()`, s.name, s.campaign, s.job.Load(), abandonedAfter)
		over = tag.RowsAffected() == 0
		return err
	})
	if err == nil && over {
		return errCampaignOver
	}
	return err
}

func (s *shift) leave() {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	_, _ = s.db.Exec(ctx, `DELETE FROM cydiff.worker WHERE name = $1`, s.name) // or else the row goes stale
}
