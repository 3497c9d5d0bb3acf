package queue

import (
	"context"
	"encoding/json"
	"math/rand/v2"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/queue/queuetest"
)

// BenchmarkBatch sends batches that take no time through a PostgreSQL with its default settings.
// One worker shows the delay that the queue adds to a batch, and many what the queue can carry.
func BenchmarkBatch(b *testing.B) {
	server := queuetest.Start(b)
	job, result := lateBatch()
	jobJSON, err := json.Marshal(job)
	require.NoError(b, err)
	resultJSON, err := json.Marshal(result)
	require.NoError(b, err)
	for _, fleet := range []struct {
		name    string
		workers int
	}{{"1-worker", 1}, {"24-workers", 24}} {
		b.Run(fleet.name, func(b *testing.B) {
			q := open(b, server.URL)
			for range fleet.workers {
				serve(b, server.URL, fakeRunner{run: func(context.Context, batch.Job) (*batch.Result, error) { return result, nil }})
			}
			require.Eventually(b, func() bool { return q.Width() == fleet.workers }, patience, 10*time.Millisecond)
			b.ResetTimer()
			var issued atomic.Int64
			var all errgroup.Group
			for range fleet.workers {
				all.Go(func() (err error) {
					for err == nil && issued.Add(1) <= int64(b.N) {
						_, err = q.Run(b.Context(), job)
					}
					return err
				})
			}
			require.NoError(b, all.Wait())
			b.StopTimer()
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "batches/s")
			b.ReportMetric(float64(len(jobJSON)+len(resultJSON))/1000, "kB/batch")
		})
	}
}

// lateBatch is as large as a batch late in a campaign, when the list of plan shapes is full.
func lateBatch() (batch.Job, *batch.Result) {
	rng := rand.New(rand.NewPCG(1, 1))
	job, result := batch.Job{}, &batch.Result{}
	for range 1 << 13 {
		job.Knowledge.Shapes = append(job.Knowledge.Shapes, rng.Uint32())
	}
	for range 2 * batch.MaxPairs {
		result.Texts = append(result.Texts, rng.Uint64())
	}
	return job, result
}
