package batch

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/triage"
	"cydiff/internal/oracle"
)

// maxExamined bounds the suspects that one batch shrinks. A fault that is passed over comes again.
const maxExamined = 16

// A suspect is the best case against one run.
type suspect struct {
	triage.Suspect
	engine  int
	cause   group.Cause // as far as the case shows before it is shrunk
	against *run        // nil for a control
	lone    bool        // only the interpreter objects, or no twin is at hand
}

// raiseSuspect keeps c, unless there is a better case against the same run. which says whether r
// is the first or the second run of c.
func (s *screening) raiseSuspect(q *squad, r *run, c triage.Suspect, kind oracle.Kind, which int) {
	c.Planned = r.first
	r.failure = triage.CauseOf(s.engine.Profile(), c.Case, kind, which, r.side)
	next := suspect{Suspect: c, engine: q.engine, cause: r.failure, against: r, lone: kind == oracle.Wrong || c.Q2 == nil}
	i := slices.IndexFunc(s.suspects, func(old suspect) bool { return old.against == r })
	if i < 0 {
		s.suspects = append(s.suspects, next)
	} else if old := s.suspects[i]; next.rank() < old.rank() {
		s.suspects[i] = next
	}
}

// rank is lower for a case that is quicker to shrink, and always for one that has a twin to show.
func (s suspect) rank() int {
	rank := len(s.Graph.Nodes) + len(s.Graph.Rels)
	if s.lone {
		rank += 1 << 30
	}
	return rank
}

// examine takes up the suspects that may have a new cause, the plainest first.
func (b *batch) examine(ctx context.Context) error {
	rng, stats := b.rand(examineStream), &b.result.Stats
	slices.SortStableFunc(b.suspects, func(x, y suspect) int { return cmp.Compare(len(x.cause.Traits), len(y.cause.Traits)) })
	for _, s := range b.suspects {
		known := b.Knowledge.Learn(Knowledge{Causes: b.result.Lesson.Causes, Refusals: b.result.Lesson.Refusals})
		if b.Elsewhere != nil {
			known = known.Learn(Knowledge{Causes: b.Elsewhere()})
		}
		likely, chance := known.explain(s.cause)
		switch {
		case rng.Float64() >= chance:
			if stats.Other[explainedSuspects]++; likely != "" {
				b.hit(likely, s)
			}
		case stats.Other[examinedSuspects] == maxExamined:
			stats.Other[surplusSuspects]++
		case b.overdue():
			stats.Other[string(triage.OutOfTime)]++
		default:
			stats.Other[examinedSuspects]++
			if err := b.conclude(ctx, rand.New(rand.NewPCG(rng.Uint64(), 0)), s, known.Causes); err != nil {
				return err
			}
			b.report()
		}
	}
	return nil
}

// explain returns the id of the known cause most likely to be behind a failure, if any, and the
// chance with which to shrink it all the same. That falls each time shrinking finds the cause again,
// but never to nothing, as a large query has the traits of many causes that it does not touch.
func (k Knowledge) explain(failure group.Cause) (id string, chance float64) {
	const least = 0.04
	chance = 1
	if n := k.Refusals[failure.Message]; n > 0 {
		chance = 1 / float64(1+n*n)
	}
	for _, r := range k.Causes {
		if !r.Cause.Explains(failure) {
			continue
		}
		if r.Cause.KnownByMessage() {
			return r.ID, 0
		}
		patience := 4.0
		if r.Cause.Vague() {
			patience = 16
		}
		if c := max(patience/(patience+1+float64(r.Repeats)), least); c < chance {
			id, chance = r.ID, c
		}
	}
	return id, chance
}

func (b *batch) conclude(ctx context.Context, rng *rand.Rand, s suspect, known []Record) error {
	examiner := triage.Examiner{
		Engine: b.engines[s.engine], Others: slices.Delete(slices.Clone(b.engines), s.engine, s.engine+1),
		Prover: b.provers[0], Rand: rng,
	}
	if !b.deadline.IsZero() {
		examiner.Hurry = b.deadline.Add(grace)
	}
	var c triage.Conclusion
	var err error
	if broke := contain(func() { c, err = examiner.Examine(ctx, s.Suspect, CausesOf(known)) }); broke != "" {
		b.harnessFault(s.Case, broke)
		return nil
	}
	switch lesson := &b.result.Lesson; {
	case err != nil:
		return err
	case c.Known >= 0:
		lesson.record(known[c.Known]).Repeats++
		b.hit(known[c.Known].ID, s)
	case c.Finding != nil:
		c.Finding.Seed, c.Finding.Batch, c.Finding.Status = b.Seed, b.Number, store.New
		lesson.record(Record{ID: c.Finding.ID, Cause: c.Cause})
		b.hit(c.Finding.ID, s)
		if b.result.Findings = append(b.result.Findings, c.Finding); b.Watcher != nil {
			return b.Watcher.Found(c.Finding)
		}
	default:
		if b.result.Stats.Other[string(c.Dismissed)]++; c.Dismissed == triage.NoTwin {
			lesson.Refusals[s.cause.Message]++
		}
	}
	return nil
}

// hit counts a sighting of a finding, and credits the rules that showed it.
func (b *batch) hit(id string, s suspect) {
	b.result.Stats.Hits[id]++
	if s.against != nil && s.against.base != nil {
		b.result.Stats.AddRule(s.against.variation(), store.Rule{Family: engineFamily, Findings: 1})
	} else if !s.lone {
		b.countRules(s.Steps, store.Rule{Findings: 1})
	}
}
