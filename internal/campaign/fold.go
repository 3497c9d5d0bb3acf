package campaign

import (
	"encoding/json"
	"reflect"
	"slices"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/store"
	"cydiff/internal/oracle"
)

// patience is how many batches in a row may give no pair, beyond a pass over the user's queries.
const patience = 20

// fold counts a batch in. Its findings are saved before it is marked as done.
func (h *hunt) fold(r *batch.Result) error {
	if err := h.noteEngines(r.Engines); err != nil {
		return err
	}
	for _, f := range r.Findings {
		id, err := h.keep(f)
		if err != nil {
			return err
		}
		rename(r, f.ID, id)
	}
	h.mu.Lock()
	h.knowledge = h.knowledge.Learn(r.Lesson)
	feedback, err := json.Marshal(h.knowledge)
	h.mu.Unlock()
	if err != nil {
		return err
	}
	r.Stats.Queries = h.texts.add(r.Texts)
	if err := h.dir.Commit(store.Batch{Number: r.Number, Stats: r.Stats, Seconds: h.seconds(), Feedback: feedback}); err != nil {
		return err
	}
	h.tellSkipped(r.Stats.Skipped)
	h.Listener.Progress(h.dir.Snapshot())
	if h.barren++; r.Stats.Proved > 0 {
		h.barren = 0
	} else if h.barren > patience+h.Queries/batch.QueriesPerBatch {
		return ErrBarren
	}
	return nil
}

// noteEngines records the engines, and with them their dialects, which are thus listed once.
func (h *hunt) noteEngines(engines []store.Engine) error {
	if len(engines) == 0 || reflect.DeepEqual(h.dir.Snapshot().Engines, engines) {
		return nil
	}
	return h.dir.Update(func(c *store.Campaign) { c.Engines = engines })
}

func (h *hunt) tellSkipped(skipped []store.Skipped) {
	for _, q := range skipped {
		if key := (store.Skipped{Query: q.Query, Source: q.Source}); !h.told[key] {
			h.told[key] = true
			h.Listener.Notice("skipped " + batch.Describe(q))
		}
	}
}

// Counted implements batch.Watcher.
func (h *hunt) Counted(pending store.Stats) {
	h.Listener.Progress(h.dir.Snapshot().With(pending, h.seconds()))
}

// Found implements batch.Watcher.
func (h *hunt) Found(f *store.Finding) error {
	_, err := h.keep(f)
	return err
}

// Causes returns the causes of the findings that are not fixed, for a queue to pass on at once.
func (h *hunt) Causes() []batch.Record {
	var records []batch.Record
	for _, f := range h.dir.Snapshot().Findings {
		if f.Status != store.Fixed {
			records = append(records, batch.Record{ID: f.ID, Cause: causeOf(f)})
		}
	}
	return records
}

// keep saves f unless its cause has a finding already, and returns the id of the cause. Another
// worker may have met it meanwhile, or this batch before it was cut short. A cause that was thought
// fixed and shows again is new.
func (h *hunt) keep(f *store.Finding) (string, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	live := h.Causes()
	if slices.ContainsFunc(live, func(r batch.Record) bool { return r.ID == f.ID }) {
		return f.ID, nil
	}
	if i := causeOf(f).Among(batch.CausesOf(live)); i >= 0 {
		return live[i].ID, nil
	}
	saved := *f
	saved.Seconds = h.seconds()
	if err := h.dir.SaveFinding(&saved); err != nil {
		return "", err
	}
	h.Listener.Found(h.dir.Snapshot().Finding(f.ID))
	return f.ID, nil
}

func causeOf(f *store.Finding) group.Cause {
	return group.Parse(f.Engine, oracle.Kind(f.Kind), f.Cause)
}

// rename moves what a result says of a finding to another id.
func rename(r *batch.Result, from, to string) {
	if from == to {
		return
	}
	if hits, ok := r.Stats.Hits[from]; ok {
		r.Stats.Hits[to] += hits
		delete(r.Stats.Hits, from)
	}
	for i, record := range r.Lesson.Causes {
		if record.ID == from {
			r.Lesson.Causes[i].ID = to
		}
	}
}
