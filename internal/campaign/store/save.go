package store

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"

	"cydiff/internal/version"
)

// maxSamples bounds the timeline, whose older part is thinned as the night goes on.
const maxSamples = 400

// A Batch is a finished unit of work.
type Batch struct {
	Number   int
	Stats    Stats           // of this batch alone
	Seconds  float64         // that the campaign has run by now, over all resumptions
	Feedback json.RawMessage // the loop's state after this batch; nil keeps the last
}

// Snapshot returns the campaign as last saved. It never changes, and the caller must not change it.
func (d *Dir) Snapshot() *Campaign {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.current
}

// With returns a copy of c that also counts work not yet committed, for a display of progress.
func (c *Campaign) With(pending Stats, seconds float64) *Campaign {
	next := c.clone()
	next.Stats.Add(pending)
	next.Seconds = seconds
	return next
}

// Commit counts a batch and marks it as done, in one step. It ignores a batch that is done already.
// Save the batch's findings first.
func (d *Dir) Commit(b Batch) error {
	return d.Update(func(c *Campaign) {
		if c.Done.Has(b.Number) {
			return
		}
		c.Done = c.Done.with(b.Number)
		c.Stats.Add(b.Stats)
		c.Seconds = max(c.Seconds, b.Seconds)
		if b.Feedback != nil {
			c.Feedback = b.Feedback
		}
		c.Timeline = thin(append(c.Timeline, Sample{c.Seconds, c.Stats.Proved, c.Stats.Comparisons}))
	})
}

// Update saves the campaign as change leaves a copy of it. On an error nothing has changed.
// Findings are not to be changed here, but through SaveFinding.
func (d *Dir) Update(change func(*Campaign)) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	next := d.current.clone()
	change(next)
	next.Format, next.Cydiff, next.Updated = Format, version.String(), now()
	next.Findings = d.current.Findings
	if next.Done == nil {
		next.Done = Batches{}
	}
	data, err := encode(next)
	if err != nil {
		return fmt.Errorf("%s: %w", campaignFile, err)
	}
	if err := d.WriteFile(campaignFile, data); err != nil {
		return err
	}
	d.current = next
	return nil
}

// SaveFinding writes a copy of f with its reproducer. It replaces a finding with the same id, but
// keeps that one's mark and time unless f has its own.
func (d *Dir) SaveFinding(f *Finding) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	saved := *f
	if home, err := os.UserHomeDir(); err == nil && len(home) > 1 {
		saved.Log = strings.ReplaceAll(f.Log, home+"/", "~/") // logs are pasted into public trackers
	}
	if old := d.current.Finding(f.ID); old != nil {
		if saved.Mark == nil {
			saved.Mark = old.markFor(f)
		}
		if saved.Found.IsZero() {
			saved.Found = old.Found
		}
	}
	return d.save(&saved)
}

func (d *Dir) save(f *Finding) error {
	if !validID.MatchString(f.ID) {
		return fmt.Errorf("%q cannot be the id of a finding", f.ID)
	}
	f.Format = Format
	if f.Status == "" {
		f.Status = New
	}
	if f.Found.IsZero() {
		f.Found = now()
	}
	if err := d.writeFinding(f); err != nil {
		return err
	}
	next := *d.current
	others := slices.DeleteFunc(slices.Clone(next.Findings), func(old *Finding) bool { return old.ID == f.ID })
	next.Findings = append(others, f)
	sortFindings(next.Findings)
	d.current = &next
	return nil
}

// clone copies all that a change may write to.
func (c *Campaign) clone() *Campaign {
	next := *c
	next.Stats = Stats{}
	next.Stats.Add(c.Stats)
	next.Timeline = slices.Clone(c.Timeline)
	next.Engines = slices.Clone(c.Engines)
	for i := range next.Engines {
		next.Engines[i].Dialects = slices.Clone(next.Engines[i].Dialects)
	}
	return &next
}

// thin keeps the last sample, and spreads the others evenly over the time.
func thin(samples []Sample) []Sample {
	if len(samples) <= maxSamples {
		return samples
	}
	last := samples[len(samples)-1]
	gap := last.Seconds / (maxSamples / 2)
	kept := samples[:1]
	for _, s := range samples[1 : len(samples)-1] {
		if s.Seconds > kept[len(kept)-1].Seconds+gap {
			kept = append(kept, s)
		}
	}
	return append(kept, last)
}
