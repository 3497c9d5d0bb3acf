package batch

import (
	"context"
	"slices"

	"cydiff/internal/campaign/triage"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// A screening is the pass of a batch over one engine. It only raises suspects, since its answers
// may depend on what ran before.
type screening struct {
	*batch
	world  *world
	engine runner.Engine
	squads []*squad
}

func (b *batch) screen(ctx context.Context, engine int, w *world, families []*family) error {
	s := &screening{batch: b, world: w, engine: b.engines[engine], squads: b.muster(engine, w, families)}
	defer b.countRuns(s.squads)
	if err := s.engine.SetIndexes(ctx, nil); err != nil {
		return err
	}
	if err := s.pass(ctx, func(q *squad) []*run { return q.plain }); err != nil {
		return err
	}
	if slices.ContainsFunc(s.squads, func(q *squad) bool { return len(q.indexed) > 0 }) && !s.late() {
		err := s.engine.SetIndexes(ctx, s.world.indexes)
		if err == nil {
			err = s.pass(ctx, func(q *squad) []*run { return q.indexed })
		}
		if err = s.excuse(err); err != nil {
			return err
		}
	}
	return s.controls(ctx, engine)
}

// excuse lets the batch go on after the engine has refused a graph or an index.
func (s *screening) excuse(err error) error {
	if runner.AsError(err) == nil {
		return err
	}
	s.result.Stats.Other[refusedGraphs]++
	return nil
}

// pass sends some runs of each squad on each of their graphs.
func (s *screening) pass(ctx context.Context, runsOf func(*squad) []*run) error {
	for g := 0; g < len(s.world.graphs) && !s.late(); g++ {
		var due []*run
		for _, q := range s.squads {
			due = append(due, s.due(runsOf(q), g)...)
		}
		if len(due) == 0 {
			continue
		}
		if err := s.engine.Load(ctx, s.world.graphs[g]); err != nil {
			if err = s.excuse(err); err != nil {
				return err
			}
			continue
		}
		err := each(ctx, s.senders, len(due), func(ctx context.Context, _, i int) error { return s.send(ctx, due[i], g) })
		if err != nil {
			return err
		}
		for _, q := range s.squads {
			s.judge(q, runsOf(q), g)
		}
		s.report()
	}
	return nil
}

// due returns the runs to send on graph g, and forgets what they answered on the last one.
func (s *screening) due(runs []*run, g int) []*run {
	var due []*run
	for _, r := range runs {
		r.side = oracle.Side{}
		// With indexes, only an answer that was right without them tells anything.
		withIndexes := r.base != nil && r.prefix == ""
		if !r.retired && r.wants[g] != nil && (!withIndexes || r.base.passed[g]) {
			due = append(due, r)
		}
	}
	return due
}

func (s *screening) send(ctx context.Context, r *run, g int) error {
	if s.late() {
		return nil
	}
	r.side = oracle.Side{Want: r.wants[g], Features: r.features}
	if err := trial.Ask(ctx, s.engine, r.sent, r.params, &r.side); err != nil {
		return err
	}
	if r.first == nil {
		r.first = s.world.graphs[g]
	}
	if r.side.Err != nil {
		class := r.side.Err.Class
		r.retired = class != runner.Runtime && class != runner.TooManyRows
		if class == runner.Rejected || class == runner.Unsupported {
			r.refusal = r.side.Err
		}
	} else if r.explain {
		plan, _ := s.engine.Plan(ctx, r.sent, r.params) // without it there is only less feedback
		r.shape, r.explain = plan.Shape, false
	}
	return nil
}

// judge holds each run that was sent against the seed or against its base.
func (s *screening) judge(q *squad, runs []*run, g int) {
	seed, stats := q.plain[0], &s.result.Stats
	for _, r := range runs {
		if r.side.Want == nil {
			continue
		}
		alone := s.verdict(oracle.Alone, r, r)
		c := trial.Case{Q1: r.query, Params: r.params, Graph: s.world.graphs[g]}
		switch {
		case r.base == nil:
			r.passed[g] = alone.Outcome == oracle.Agreed
			if r != seed && seed.side.Want != nil {
				s.compare(q, r, c, alone.Outcome == oracle.Agreed && seed.passed[g])
			} else if r == seed || !seed.retired {
				s.suspect(q, r, c, alone)
			}
		case r.prefix == "":
			stats.Other[indexComparisons]++
			if c.Indexes = s.world.indexes; alone.Outcome == oracle.Dialect || alone.Kind == oracle.Wrong {
				alone.Outcome, alone.Kind = oracle.Finding, oracle.Index
			}
			s.suspect(q, r, c, alone)
		case r.base.passed[g]:
			stats.Other[plannerComparisons]++
			c.Q2, c.Proved, c.Prefix = c.Q1, true, r.prefix
			s.suspect(q, r, c, alone)
		}
	}
}

func (s *screening) verdict(relation oracle.Relation, r1, r2 *run) oracle.Judgement {
	return oracle.Judge(oracle.Case{Relation: relation, Q1: r1.side, Q2: r2.side, Profile: s.engine.Profile()})
}

// compare judges and counts one proved pair on one graph.
func (s *screening) compare(q *squad, twin *run, c trial.Case, bothPassed bool) {
	seed, stats := q.plain[0], &s.result.Stats
	j := oracle.Judgement{Outcome: oracle.Agreed}
	if !bothPassed {
		j = s.verdict(oracle.Proved, seed, twin)
	}
	if j.Outcome != oracle.Agreed && j.Outcome != oracle.Finding {
		stats.SetAside[j.Reason]++
		return
	}
	if stats.Comparisons++; len(seed.side.Want.Rows) > 0 {
		stats.Nonempty++
	}
	c.Q1, c.Q2, c.Proved = seed.query, twin.query, true
	if j.Faulty[0] {
		s.raiseSuspect(q, seed, triage.Suspect{Case: c, Steps: twin.steps}, j.Kind, 0)
	} else if j.Faulty[1] {
		s.raiseSuspect(q, twin, triage.Suspect{Case: c, Steps: twin.steps}, j.Kind, 1)
	}
}

// suspect raises r, if the judgement of its answer alone shows a fault.
func (s *screening) suspect(q *squad, r *run, c trial.Case, alone oracle.Judgement) {
	if kind, _, ok := triage.Fault(alone, [2]oracle.Side{r.side}); ok {
		which := 0
		if r.base != nil {
			which = 1
		}
		s.raiseSuspect(q, r, triage.Suspect{Case: c}, kind, which)
	}
}

// controls runs each refuted mutant on its witness. There the engine must show a difference, and
// the oracle must be able to see it.
func (s *screening) controls(ctx context.Context, engine int) error {
	bench, stats := trial.NewBench(s.engine), &s.result.Stats
	for _, q := range s.squads {
		if q.control == nil || q.plain[0].retired || s.late() {
			continue
		}
		c := trial.Case{Q1: q.seed.query, Q2: q.control.query, Params: q.control.witness.Params, Graph: q.control.witness.Graph}
		result, err := bench.Run(ctx, c)
		if err != nil {
			return err
		}
		stats.Controls++
		s.result.Texts = append(s.result.Texts, hash(c.Text(1)))
		if sides := result.Sides; result.Outcome == oracle.Agreed && sides[0].Want.Allows(sides[1].Got) && sides[1].Want.Allows(sides[0].Got) {
			stats.Other[blindControls]++
		}
		if kind, which, ok := triage.Fault(result.Judgement, result.Sides); ok {
			c.Q1, c.Q2 = c.Query(which), nil
			cause := triage.CauseOf(s.engine.Profile(), c, kind, 0, result.Sides[which])
			s.suspects = append(s.suspects, suspect{Suspect: triage.Suspect{Case: c}, engine: engine, cause: cause})
		}
	}
	return nil
}
