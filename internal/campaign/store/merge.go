package store

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Merge joins the campaigns in the directories at sources into the one at out, and returns it open.
// Counters add up and each cause stays one finding. out must be new, or an earlier merge of some of
// the same campaigns. Campaigns that ran the same batches are refused, as they would count twice.
func Merge(out string, sources []string) (*Dir, error) {
	merged, err := join(sources)
	if err != nil {
		return nil, err
	}
	d, err := acquire(out)
	if err != nil {
		return nil, err
	}
	if err := d.become(merged); err != nil {
		return nil, errors.Join(err, d.Close())
	}
	return d, nil
}

func (d *Dir) become(merged *Campaign) error {
	foreign := func(p Part) bool { return !slices.ContainsFunc(merged.Parts, p.is) }
	if had := d.current.Parts; d.resumed && (len(had) == 0 || slices.ContainsFunc(had, foreign)) {
		return fmt.Errorf("%s holds another campaign; name a new or empty directory", d.path)
	}
	// campaign.json comes first, so that a merge that is killed can be run again.
	if err := d.Update(func(c *Campaign) { *c = *merged; c.State = Running }); err != nil {
		return err
	}
	for _, f := range merged.Findings {
		if err := d.SaveFinding(f); err != nil {
			return err
		}
	}
	return d.Update(func(c *Campaign) { c.State = merged.State })
}

func join(sources []string) (*Campaign, error) {
	merged := &Campaign{State: Finished}
	var from []string // the source of each part
	for _, source := range sources {
		c, err := Load(source)
		if err != nil {
			return nil, err
		}
		parts := c.Parts
		if len(parts) == 0 {
			parts = []Part{{c.Settings, c.Started, c.Seconds, c.Done}}
		}
		for _, part := range parts {
			if i := slices.IndexFunc(merged.Parts, part.repeats); i >= 0 {
				return nil, fmt.Errorf("%s and %s ran the same cases, which would count twice; give each run its own --shard or --seed", from[i], source)
			}
		}
		merged.add(c)
		merged.Parts = append(merged.Parts, parts...)
		from = append(from, slices.Repeat([]string{source}, len(parts))...)
	}
	return merged, nil
}

func (p Part) sameStream(other Part) bool {
	a, b := p.Settings, other.Settings
	return a.Seed == b.Seed && slices.Equal(a.Engines, b.Engines) && maps.Equal(a.Inputs, b.Inputs) &&
		(a.Shards != b.Shards || a.Shard == b.Shard)
}

func (p Part) is(other Part) bool { return p.sameStream(other) && p.Started.Equal(other.Started) }

func (p Part) repeats(other Part) bool {
	return p.sameStream(other) && p.Done.overlaps(other.Done)
}

// add takes the campaigns to have run side by side, each from second 0.
func (c *Campaign) add(other *Campaign) {
	if len(c.Parts) == 0 {
		c.Settings.Seed, c.Started = other.Settings.Seed, other.Started
	} else if other.Started.Before(c.Started) {
		c.Started = other.Started
	}
	c.Settings.Engines = union(c.Settings.Engines, other.Settings.Engines)
	if other.State == Failed {
		c.State, c.Problem = Failed, other.Problem
	} else if other.State != Finished && c.State != Failed {
		c.State = Interrupted
	}
	c.Seconds = max(c.Seconds, other.Seconds)
	c.Stats.Add(other.Stats)
	c.Timeline = thin(addTimelines(c.Timeline, other.Timeline))
	for _, e := range other.Engines {
		c.addEngine(e)
	}
	for _, f := range other.Findings {
		if old := c.Finding(f.ID); old != nil {
			*old = joinFindings(old, f)
		} else {
			c.Findings = append(c.Findings, f)
		}
	}
}

func union(a, b []string) []string {
	for _, s := range b {
		if !slices.Contains(a, s) {
			a = append(a, s)
		}
	}
	return a
}

func (c *Campaign) addEngine(e Engine) {
	i := slices.IndexFunc(c.Engines, func(had Engine) bool { return had.Name == e.Name && had.Version == e.Version })
	if i < 0 {
		c.Engines = append(c.Engines, e)
		return
	}
	had := &c.Engines[i]
	had.Lacks = union(had.Lacks, e.Lacks)
	for _, dialect := range e.Dialects {
		if !slices.ContainsFunc(had.Dialects, func(d Dialect) bool { return d.Name == dialect.Name }) {
			had.Dialects = append(had.Dialects, dialect)
		}
	}
}

// joinFindings keeps the smaller case that still fails. A cause is fixed only if it is so in both,
// and known if either says so.
func joinFindings(a, b *Finding) Finding {
	rank := func(f *Finding) int {
		if f.Status == Fixed {
			return 1
		}
		return 0
	}
	size := func(f *Finding) int { return len(f.Q1) + len(f.Q2) + len(strings.Join(f.Setup, "")) }
	if cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(size(a), size(b)), cmp.Compare(a.Q1+a.Q2, b.Q1+b.Q2)) > 0 {
		a, b = b, a
	}
	f := *a
	if f.Status == New && b.Status == Known {
		f.Status = Known
	}
	if mark := b.markFor(&f); mark != nil && (f.Mark == nil || mark.Time.After(f.Mark.Time)) {
		f.Mark = mark
	}
	if b.Found.Before(f.Found) {
		f.Found = b.Found
	}
	f.Seconds = min(a.Seconds, b.Seconds)
	return f
}

func addTimelines(a, b []Sample) []Sample {
	var sum []Sample
	for _, s := range slices.Concat(a, b) {
		x, y := SampleAt(a, s.Seconds), SampleAt(b, s.Seconds)
		sum = append(sum, Sample{s.Seconds, x.Proved + y.Proved, x.Comparisons + y.Comparisons})
	}
	slices.SortFunc(sum, func(x, y Sample) int { return cmp.Compare(x.Seconds, y.Seconds) })
	return slices.Compact(sum)
}

// SampleAt estimates the totals at a moment from the samples on either side of it.
func SampleAt(timeline []Sample, seconds float64) Sample {
	var before Sample
	for _, after := range timeline {
		if after.Seconds > seconds {
			share := (seconds - before.Seconds) / (after.Seconds - before.Seconds)
			between := func(from, to int) int { return from + int(share*float64(to-from)) }
			return Sample{seconds, between(before.Proved, after.Proved), between(before.Comparisons, after.Comparisons)}
		}
		before = after
	}
	return Sample{seconds, before.Proved, before.Comparisons}
}
