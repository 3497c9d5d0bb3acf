package campaign

import (
	"context"
	"fmt"
	"slices"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
)

// replayNumber is the number of the job that replays known findings. No batch has it.
const replayNumber = -1

// ReadKnown reads the findings of earlier campaigns. Of two with one id, the later path's counts.
func ReadKnown(paths []string) ([]*store.Finding, error) {
	var known []*store.Finding
	for _, path := range paths {
		findings, err := store.LoadFindings(path)
		if err != nil {
			return nil, fmt.Errorf("--known: %w", err)
		}
		for _, f := range findings {
			known = append(slices.DeleteFunc(known, func(old *store.Finding) bool { return old.ID == f.ID }), f)
		}
	}
	return known, nil
}

// replayKnown runs the findings of earlier campaigns again, saves each as known or fixed, and
// teaches the causes that are still there, so that they are not shrunk and reported again.
func (h *hunt) replayKnown(ctx context.Context, executor Executor) error {
	var pending []*store.Finding
	for _, f := range h.Known {
		// A resumed campaign has replayed it, unless it has since found it for itself.
		if saved := h.dir.Snapshot().Finding(f.ID); saved == nil || (saved.Status == store.New && f.Status != store.Fixed) {
			pending = append(pending, f)
		}
	}
	if len(pending) > 0 {
		h.Listener.Notice(fmt.Sprintf("replaying the known findings (%d)", len(pending)))
		result, err := executor.Run(ctx, batch.Job{Seed: h.settings.Seed, Number: replayNumber, Replay: pending})
		if err != nil {
			return err
		}
		if err := h.saveReplayed(result); err != nil {
			return err
		}
	}
	var lesson batch.Knowledge
	for _, f := range h.Known {
		if saved := h.dir.Snapshot().Finding(f.ID); saved != nil && saved.Status != store.Fixed {
			lesson.Causes = append(lesson.Causes, batch.Record{ID: saved.ID, Cause: causeOf(saved)})
		}
	}
	h.knowledge = h.knowledge.Learn(lesson)
	return nil
}

func (h *hunt) saveReplayed(r *batch.Result) error {
	if err := h.noteEngines(r.Engines); err != nil {
		return err
	}
	h.tellSkipped(r.Stats.Skipped)
	for _, f := range r.Findings {
		if err := h.dir.SaveFinding(f); err != nil {
			return err
		}
		h.Listener.Found(h.dir.Snapshot().Finding(f.ID))
	}
	return nil
}
