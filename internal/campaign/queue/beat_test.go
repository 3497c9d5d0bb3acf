package queue

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/queue/queuetest"
)

func TestALongJobIsNotRescuedWhileItsEndIsRecorded(t *testing.T) {
	server := queuetest.Start(t)
	q := open(t, server.URL)
	var age time.Duration
	serve(t, server.URL, fakeRunner{run: func(ctx context.Context, _ batch.Job) (*batch.Result, error) {
		if _, err := q.db.Exec(ctx, `UPDATE cydiff.river_job SET attempted_at = now() - $1::interval`, deadAfter/2); err != nil {
			return nil, err
		}
		var err error
		for age = deadAfter; err == nil && age >= deadAfter/2; time.Sleep(10 * time.Millisecond) {
			err = q.db.QueryRow(ctx, `SELECT now() - attempted_at FROM cydiff.river_job`).Scan(&age)
		}
		return &batch.Result{}, err
	}})
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	_, err := q.Run(ctx, batch.Job{})
	require.NoError(t, err, "a heartbeat renews the job in hand")
}
