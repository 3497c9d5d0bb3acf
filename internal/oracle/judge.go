package oracle

import (
	"slices"

	"cydiff/internal/eval"
	"cydiff/internal/runner"
)

// Judge weighs the engine's answers against each other and against the interpreter's.
func Judge(c Case) Judgement {
	if c.Relation == Alone {
		c.Q2 = c.Q1
	}
	interpreted := c.Q1.Want != nil && c.Q2.Want != nil
	if interpreted && c.Relation == Proved && Contradicts(c.Q1.Want, c.Q2.Want) {
		return Judgement{Outcome: HarnessFault, Reason: Contradiction}
	}
	if j, failed := c.judgeFailures(); failed {
		return j
	}
	if !interpreted && c.Relation != Unproved {
		return Judgement{Reason: "the interpreter has no result on this graph"}
	}
	return c.judgeRows()
}

// Contradiction is the reason for a HarnessFault.
const Contradiction = "the interpreter gives different results for a proved pair"

// Contradicts reports whether the interpreter's two results show that their queries differ.
func Contradicts(r1, r2 *eval.Result) bool {
	differ, _ := eval.Differ(r1, r2)
	return differ
}

// A failure is a class of error that can be a finding.
type failure struct {
	class  runner.Class
	kind   Kind
	reason string
	// counts says whether the error of s is the engine's fault.
	counts func(c Case, s, twin Side) bool
}

// failures are in order of weight. No input excuses a crash. The others count only on a query that
// the interpreter finished, since an engine may be slow on a huge one and clumsy on an ill-typed one.
var failures = []failure{
	{runner.Crash, Crash, "the engine died", func(Case, Side, Side) bool { return true }},
	{runner.Timeout, Hang, "the engine gave no answer in time", finished},
	{runner.Internal, Error, "the engine raised an internal error", finished},
	{runner.Rejected, Error, "the engine rejected a valid query, though it ran its twin", twinRan},
}

func finished(_ Case, s, _ Side) bool { return s.Want != nil }

// twinRan shows that the engine has what the query needs, unless the profile says that it has not.
func twinRan(c Case, s, twin Side) bool {
	if c.Profile != nil && (len(c.Profile.Missing(s.Features)) > 0 || c.Profile.DialectOf(eval.Traits{}, s.Features) != nil) {
		return false
	}
	return s.Want != nil && twin.Err == nil
}

func (c Case) judgeFailures() (Judgement, bool) {
	if c.Q1.Err == nil && c.Q2.Err == nil {
		return Judgement{}, false
	}
	for _, f := range failures {
		shows := func(s, twin Side) bool { return s.Err != nil && s.Err.Class == f.class && f.counts(c, s, twin) }
		if faulty := [2]bool{shows(c.Q1, c.Q2), shows(c.Q2, c.Q1)}; faulty[0] || faulty[1] {
			return c.blame(Finding, f.kind, faulty, f.reason), true
		}
	}
	return Judgement{}, false
}

// A standing is how one answer stands with the interpreter.
type standing uint8

const (
	unjudged standing = iota
	allowed
	excused // not allowed, but the run touched a dialect
	refuted
)

func (c Case) standingOf(s Side) (standing, *runner.Dialect) {
	switch {
	case s.Err != nil || s.Want == nil:
		return unjudged, nil
	case s.Want.Allows(s.Got):
		return allowed, nil
	case c.Profile != nil:
		if d := c.Profile.DialectOf(s.Want.Traits, s.Features); d != nil {
			return excused, d
		}
	}
	return refuted, nil
}

func (c Case) judgeRows() Judgement {
	s1, d1 := c.standingOf(c.Q1)
	s2, d2 := s1, d1
	if c.Relation != Alone {
		s2, d2 = c.standingOf(c.Q2)
	}
	both := []standing{s1, s2}
	switch {
	case slices.Contains(both, refuted):
		// An excused twin is no witness, so then only the interpreter objects.
		kind := c.kindOf(!slices.Contains(both, excused) && !slices.Contains(both, unjudged))
		return c.blame(Finding, kind, [2]bool{s1 == refuted, s2 == refuted}, rowReasons[kind])
	case slices.Contains(both, excused):
		kind, faulty := c.kindOf(!slices.Contains(both, unjudged)), [2]bool{s1 == excused, s2 == excused}
		if kind == Index && slices.Contains(both, allowed) && c.Q1.Want.Fixed() {
			// Whatever an engine means by a query, an index must not change it.
			return c.blame(Finding, kind, faulty, rowReasons[kind])
		}
		if d1 == nil {
			d1 = d2
		}
		return c.blame(Dialect, kind, faulty, d1.Name)
	case slices.Contains(both, unjudged):
		return Judgement{Reason: c.whyUnjudged()}
	}
	return Judgement{Outcome: Agreed}
}

var rowReasons = map[Kind]string{
	Mismatch: "two equivalent queries gave different results",
	Index:    "an index changed the result of a query",
	Wrong:    "the result is not one that the query allows",
}

// kindOf tells whether a wrong answer also shows as the engine disagreeing with itself.
func (c Case) kindOf(comparable bool) Kind {
	switch {
	case !comparable || c.Relation == Unproved || c.Relation == Alone || c.Q1.Want.Agree(c.Q1.Got, c.Q2.Got):
		return Wrong
	case c.Relation == Indexed:
		return Index
	}
	return Mismatch
}

func (c Case) whyUnjudged() string {
	for _, s := range []Side{c.Q1, c.Q2} {
		if s.Err != nil {
			return refusals[s.Err.Class]
		}
	}
	return "the interpreter has no result on this graph"
}

var refusals = map[runner.Class]string{
	runner.Runtime:     "the engine raised a type or arithmetic error",
	runner.Rejected:    "the engine rejected the query",
	runner.Unsupported: "the engine does not support the query",
	runner.Internal:    "the engine and the interpreter both failed",
	runner.Timeout:     "the query is too large for the engine and the interpreter",
	runner.TooManyRows: "the engine gave more rows than the limit",
	runner.Resource:    "the engine ran out of memory or stack",
}

func (c Case) blame(outcome Outcome, kind Kind, faulty [2]bool, reason string) Judgement {
	j := Judgement{Outcome: outcome, Kind: kind, Wrong: Q1, Reason: reason, Faulty: faulty}
	switch {
	case c.Relation == Alone:
		j.Faulty[1] = false
	case c.Relation == Indexed:
	case faulty[0] && faulty[1]:
		j.Wrong = Both
	case faulty[1]:
		j.Wrong = Q2
	}
	return j
}
