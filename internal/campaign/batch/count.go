package batch

import (
	"fmt"
	"maps"
	"runtime/debug"
	"slices"

	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/mutate"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
)

// The lines that the table per rule has for what varies the engine and not the query.
const (
	engineFamily = "engine"
	indexRule    = "with-indexes"
	plannerRule  = "planner-option"
)

// The names of further counters.
const (
	indexComparisons   = "comparisons without and with indexes"
	plannerComparisons = "comparisons under a planner option"
	blindControls      = "controls that showed no difference"
	refusedGraphs      = "graphs or indexes that the engine refused"
	examinedSuspects   = "suspects examined"
	explainedSuspects  = "suspects put down to a known cause without shrinking"
	surplusSuspects    = "suspects beyond a batch's limit"
)

// admit counts the attempts of f in order, as long as the job wants more pairs, and makes twins of
// those that are certified.
func (b *batch) admit(f *family) {
	stats := &b.result.Stats
	for _, a := range f.attempts {
		if b.Pairs > 0 && stats.Proved >= b.Pairs {
			f.control = nil
			return
		}
		_, proved := a.verdict.(prover.Equivalent)
		_, refuted := a.verdict.(prover.Different)
		line := store.Rule{Tried: 1}
		switch stats.Pairs++; {
		case proved:
			stats.Proved++
			line.Proved = 1
		case refuted || a.contradicted != nil:
			stats.Refuted++
		default:
			stats.Unknown++
		}
		b.countRules(a.steps, line)
		if proved && a.contradicted != nil {
			b.harnessFault(trial.Case{Q1: f.seed.query, Q2: a.query, Params: a.params, Graph: a.contradicted}, oracle.Contradiction)
		} else if proved {
			f.twins = append(f.twins, a.member)
			features := maps.Clone(a.features)
			maps.Copy(features, f.seed.features)
			for feature := range features {
				stats.Features[string(feature)]++
			}
		}
	}
}

// contain returns the panic of f as text, or "". A batch is the same each time, so a panic that
// ended the process would also end every resumption.
func contain(f func()) (broke string) {
	defer func() {
		if r := recover(); r != nil {
			broke = fmt.Sprintf("internal error: %v\n%s", r, debug.Stack())
		}
	}()
	f()
	return ""
}

// harnessFault counts and keeps a case on which cydiff itself went wrong. c may have no query.
func (b *batch) harnessFault(c trial.Case, reason string) {
	stats := &b.result.Stats
	stats.HarnessFaults++
	fault := store.HarnessFault{Reason: reason}
	if c.Q1 != nil {
		fault.Case = c.Record()
	}
	fault.ID = fmt.Sprintf("harness-%d-%d", b.Number, stats.HarnessFaults)
	stats.Faults = append(stats.Faults, fault)
}

// countRules adds line to each rule among the steps, once.
func (b *batch) countRules(steps []mutate.Step, line store.Rule) {
	for _, name := range ruleNames(steps) {
		line.Family = mutate.Named(name).Family
		b.result.Stats.AddRule(name, line)
	}
}

func ruleNames(steps []mutate.Step) []string {
	var names []string
	for _, step := range steps {
		if !slices.Contains(names, step.Rule) {
			names = append(names, step.Rule)
		}
	}
	return names
}

// countRuns counts what became of the texts sent to one engine, and learns from their plans.
func (b *batch) countRuns(squads []*squad) {
	stats := &b.result.Stats
	for _, s := range squads {
		for _, r := range s.all() {
			if r.first == nil {
				continue
			}
			b.result.Texts = append(b.result.Texts, hash(r.sent))
			if r.refusal != nil {
				stats.Rejected++
				stats.Other["texts refused with: "+group.Mask(r.refusal.Message)]++
			}
			if r.base != nil {
				stats.AddRule(r.variation(), store.Rule{Family: engineFamily, Tried: 1, Proved: 1})
			}
			b.countPlan(s.plain[0], r)
			b.countCauses(s.engine, r)
		}
	}
}

func (b *batch) countPlan(seed, r *run) {
	if r.shape == "" {
		return
	}
	lesson, gain, line := &b.result.Lesson, 0, store.Rule{Planned: 1}
	for _, piece := range pieces(r.shape) {
		if _, seen := slices.BinarySearch(b.Knowledge.Shapes, piece); !seen && !slices.Contains(lesson.Shapes, piece) {
			lesson.Shapes, gain = append(lesson.Shapes, piece), gainNovel
		}
	}
	if r == seed {
		for feature := range r.features {
			credit(lesson.Features, feature, gain)
		}
		return
	}
	other := seed
	if r.base != nil {
		other = r.base
	}
	if other.shape != "" && other.shape != r.shape {
		line.PlansDiffered, gain = 1, gain+gainDiffered
	}
	if r.base != nil {
		b.result.Stats.AddRule(r.variation(), store.Rule{Family: engineFamily, Planned: 1, PlansDiffered: line.PlansDiffered})
		return
	}
	b.result.Stats.Planned++
	b.result.Stats.PlansDiffered += line.PlansDiffered
	b.countRules(r.steps, line)
	for _, name := range ruleNames(r.steps) {
		credit(lesson.Rules, name, gain)
	}
}

// countCauses records how often the traits of a known cause lead to its kind of failure.
func (b *batch) countCauses(engine int, r *run) {
	for _, known := range b.Knowledge.Causes {
		if known.Cause.Engine == b.engines[engine].Profile().Name && known.Cause.Reaches(r.traits) {
			record := b.result.Lesson.record(known)
			if record.Met++; r.failure.FailsLike(known.Cause) {
				record.Failed++
			}
		}
	}
}
