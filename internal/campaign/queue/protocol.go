package queue

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// The clock of the protocol; tests speed it up. Signs of life are dated by the database alone, so the
// machines' own clocks do not matter.
var (
	beatEvery      = time.Second
	deadAfter      = 10 * time.Second // without a heartbeat
	outageLimit    = 2 * time.Minute  // that the database may be away
	abandonedAfter = time.Minute      // when workers stop their engines for a coordinator that died
)

// maxAttempts keeps a batch that kills its worker from killing the whole fleet.
const maxAttempts = 5

// A Campaign is what workers are told once.
type Campaign struct {
	Sources batch.Sources `json:"sources"`
	Engines []string      `json:"engines"` // named engines, never servers; none leaves the choice to the workers
}

// An order is a job as River carries it.
type order struct {
	Ticket int64  `json:"ticket"` // pairs it with its messages
	Job    []byte `json:"job"`    // a batch.Job in JSON
}

func (order) Kind() string { return "cydiff_batch" }

// A message goes from a worker to the coordinator: any number of findings, then the result.
type message struct {
	Finding *store.Finding `json:"finding,omitempty"`
	Result  *batch.Result  `json:"result,omitempty"`
}

// queueName keeps a worker that has not yet noticed the end of one campaign off the jobs of the next.
func queueName(campaign int64) string { return "campaign_" + strconv.FormatInt(campaign, 10) }

func logf(log io.Writer, format string, args ...any) {
	if log != nil {
		fmt.Fprintln(log, plain.Line(fmt.Sprintf(format, args...)))
	}
}

// persist tries f until it succeeds, the database refuses it for good, or it has been away too long.
func persist(ctx context.Context, log io.Writer, f func(context.Context) error) error {
	start := time.Now()
	for warned := false; ; warned = true {
		try, cancel := context.WithTimeout(ctx, outageLimit/4)
		err := f(try)
		cancel()
		switch {
		case err == nil:
			return nil
		case ctx.Err() != nil:
			return ctx.Err()
		case !mayPass(err) || time.Since(start) > outageLimit:
			return fmt.Errorf("the queue's database failed: %w", err)
		case !warned:
			logf(log, "the queue's database does not answer; trying for %v: %v", outageLimit, err)
		}
		if err := pause(ctx, beatEvery); err != nil {
			return err
		}
	}
}

// mayPass holds for all but what the server itself refused, and for its classes of passing trouble:
// connection, rollback, resources and shutdown.
func mayPass(err error) bool {
	var refusal *pgconn.PgError
	if !errors.As(err, &refusal) {
		return true
	}
	class := refusal.Code[:min(2, len(refusal.Code))]
	return class == "08" || class == "40" || class == "53" || class == "57"
}

func pause(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
