package queue

import (
	"context"
	"encoding/json"
	"time"

	"cydiff/internal/campaign/batch"
)

// A job carries the causes that were known when it went in. Those found since, by any worker, go
// through the campaign's row, so that a running batch does not shrink them again.

// shareCauses publishes what the coordinator has kept, as it alone decides which causes are one.
func (q *Queue) shareCauses(ctx context.Context, w batch.Watcher) error {
	keeper, ok := w.(interface{ Causes() []batch.Record })
	if !ok {
		return nil
	}
	q.sharing.Lock()
	defer q.sharing.Unlock()
	body, err := json.Marshal(keeper.Causes())
	if err != nil {
		return err
	}
	return persist(ctx, q.log, func(ctx context.Context) error {
		_, err := q.db.Exec(ctx, `UPDATE cydiff.campaign SET causes = $2 WHERE id = $1`, q.id, body)
		return err
	})
}

// sharedCauses is a worker's copy. The list only grows, so its size tells whether it changed.
type sharedCauses struct {
	records []batch.Record
	size    int
	read    time.Time
}

// causes never fails: an old list costs only a shrinking.
func (s *shift) causes(ctx context.Context) []batch.Record {
	if time.Since(s.shared.read) < beatEvery/10 {
		return s.shared.records
	}
	ctx, cancel := context.WithTimeout(ctx, beatEvery)
	defer cancel()
	var body []byte
	var records []batch.Record
	err := s.db.QueryRow(ctx, `SELECT causes FROM cydiff.campaign WHERE id = $1 AND length(causes) <> $2`, s.campaign, s.shared.size).Scan(&body)
	if err == nil && json.Unmarshal(body, &records) == nil {
		s.shared.records, s.shared.size = records, len(body)
	}
	s.shared.read = time.Now()
	return s.shared.records
}
