// Package triage turns a suspicious answer into a finding, or dismisses it.
//
// A suspect is confirmed from an empty database. Its faulty query is then shrunk alone, against the
// interpreter: that needs no proof at each step, and ends in the same few forms whichever pair
// showed the fault, which is what grouping needs. Only if the cause is new does the small query get
// a twin, proved afresh, that the engine answers rightly. Failing that, the first pair is shrunk as
// a pair. Start at Examiner.Examine.
package triage

import (
	"context"
	"math/rand/v2"
	"time"

	"cydiff/internal/campaign/group"
	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
	"cydiff/internal/runner"
)

// A Suspect is a case that failed once, among others.
type Suspect struct {
	trial.Case
	Steps   []mutate.Step // from Q1 to Q2
	Planned *graph.Graph  // on which the engine first met the faulty query
}

// An Examiner has one engine to itself.
type Examiner struct {
	Engine runner.Engine
	Others []runner.Engine // asked for their answers to a finding
	Prover *prover.Prover
	Rand   *rand.Rand
	Hurry  time.Time // unless zero, when to stop shrinking
}

// A Conclusion is a new finding, a known cause, or a dismissal.
type Conclusion struct {
	Cause     group.Cause
	Finding   *store.Finding // set if the cause is new
	Known     int            // the index of the cause among those known, or -1
	Dismissed Dismissal
}

// A Dismissal says why a suspect is no finding.
type Dismissal string

// The dismissals.
const (
	NotReproduced Dismissal = "suspects that did not fail from an empty database"
	NoTwin        Dismissal = "rejected queries whose every twin was rejected too"
	OutOfTime     Dismissal = "suspects left when the time ran out"
)

// A failing case comes with the result that shows it to fail.
type failing struct {
	trial.Case
	steps  []mutate.Step
	result trial.Result
}

// Examine confirms, shrinks and groups a suspect. An error is the environment's.
func (x *Examiner) Examine(ctx context.Context, s Suspect, known []group.Cause) (Conclusion, error) {
	first, err := x.confirm(ctx, s)
	if first == nil {
		return Conclusion{Known: -1, Dismissed: NotReproduced}, err
	}
	core, neighbours, err := x.shrinkAlone(ctx, *first)
	if err != nil {
		return Conclusion{}, err
	}
	cause := x.causeOf(core)
	if i := cause.Among(known); i >= 0 {
		return Conclusion{Cause: cause, Known: i}, nil
	}
	if x.hurried() && cause.ExplainedBy(known) {
		return Conclusion{Known: -1, Dismissed: OutOfTime}, nil // it may only look new for being half shrunk
	}
	best, err := x.witness(ctx, *first, core, neighbours)
	if err != nil {
		return Conclusion{}, err
	}
	if best.result.Outcome != oracle.Finding {
		return Conclusion{Cause: cause, Known: -1, Dismissed: NoTwin}, nil
	}
	// Shrinking shares a graph and its plans between candidates, so its result may not stand alone.
	for _, candidate := range append(candidates(best), candidates(*first)...) {
		if finding, err := x.write(ctx, candidate, *first, cause); finding != nil || err != nil {
			return Conclusion{Cause: cause, Known: -1, Finding: finding}, err
		}
	}
	return Conclusion{Known: -1, Dismissed: NotReproduced}, nil
}

func (x *Examiner) hurried() bool { return !x.Hurry.IsZero() && time.Now().After(x.Hurry) }

// confirm returns nil unless the suspect fails from an empty database, if need be with the plan
// that was made for an earlier graph.
func (x *Examiner) confirm(ctx context.Context, s Suspect) (*failing, error) {
	attempts := []trial.Case{s.Case, s.Case}
	if s.Planned != s.Graph {
		attempts[1].Earlier = nonEmpty(s.Planned)
	}
	for _, c := range attempts {
		result, err := trial.Run(ctx, x.Engine, c)
		if err != nil {
			return nil, err
		}
		if _, _, ok := Fault(result.Judgement, result.Sides); ok {
			return &failing{c, s.Steps, result}, nil
		}
	}
	return nil, nil
}

// nonEmpty stands one bare node in for the empty graph, since a finding with no earlier statements
// has no earlier graph. Planners do not tell such small counts apart.
func nonEmpty(g *graph.Graph) *graph.Graph {
	if g != nil && len(g.Nodes) == 0 {
		g = &graph.Graph{}
		g.AddNode(nil, nil)
	}
	return g
}

// Fault returns the kind of fault that some judged runs show, and the run that shows it. Beside
// findings it counts the rejection of a valid query, which becomes one once a twin is seen to run.
func Fault(j oracle.Judgement, sides [2]oracle.Side) (kind oracle.Kind, run int, ok bool) {
	switch s := sides[0]; {
	case j.Outcome == oracle.Finding && j.Faulty[0]:
		return j.Kind, 0, true
	case j.Outcome == oracle.Finding:
		return j.Kind, 1, true
	case j.Outcome == oracle.Skipped && s.Err != nil && s.Err.Class == runner.Rejected && s.Want != nil:
		return oracle.Error, 0, true
	}
	return "", 0, false
}

// CauseOf estimates the cause of a fault of the given kind in one run of c.
func CauseOf(profile *runner.Profile, c trial.Case, kind oracle.Kind, run int, side oracle.Side) group.Cause {
	traits := group.TraitsOf(c.Query(run), c.Params, c.Graph)
	if run == 1 && c.Prefix != "" {
		traits = traits.With(c.Prefix)
	}
	if run == 1 && len(c.Indexes) > 0 && kind != oracle.Index {
		traits = traits.With("an index")
	}
	return group.New(profile.Name, kind, side.Err, traits)
}

// causeOf returns the zero Cause if f does not fail.
func (x *Examiner) causeOf(f failing) group.Cause {
	kind, run, ok := Fault(f.result.Judgement, f.result.Sides)
	if !ok {
		return group.Cause{}
	}
	return CauseOf(x.Engine.Profile(), f.Case, kind, run, f.result.Sides[run])
}

// sendable reports whether the engine has all that q uses, and means by it what Neo4j does.
func (x *Examiner) sendable(q *cypher.Query) bool {
	return !cypher.FeaturesOf(q).Overlaps(x.avoided())
}

func (x *Examiner) avoided() cypher.FeatureSet {
	_, features := x.Engine.Profile().Avoid()
	return features
}
