package suite

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/eval"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// conclude fails a case for its first finding, and passes it if some graph could be judged in full.
func (t *test) conclude(scenes []scene, result *Result) {
	result.Outcome, result.Reason = Skip, ""
	for _, s := range scenes {
		why := ""
		for _, runs := range t.comparisons(s) {
			j := t.judge(runs)
			if j.Outcome == oracle.Finding {
				result.Outcome, result.Kind, result.Wrong, result.Reason = Fail, j.Kind, j.Wrong, j.Reason
				result.Detail = t.describe(s, runs, j)
				return
			}
			why = cmp.Or(why, whyUnjudged(runs, j))
		}
		if why == "" {
			result.Outcome = Pass
		}
		result.Reason = cmp.Or(result.Reason, why)
	}
	if result.Outcome == Pass {
		result.Reason = ""
	}
}

// comparisons lists the pairs of runs to judge, the one that says most about a fault first.
func (t *test) comparisons(s scene) [][2]run {
	switch {
	case s.indexed[0].name == "":
		return [][2]run{s.plain}
	case len(t.queries) == 1:
		return [][2]run{{s.plain[0], s.indexed[0]}}
	}
	byIndex := [][2]run{{s.plain[0], s.indexed[0]}, {s.plain[1], s.indexed[1]}}
	if t.judge(s.indexed).Kind == oracle.Wrong && t.judge(s.plain).Outcome == oracle.Agreed {
		return append(byIndex, s.indexed) // the pair shows nothing, and the index is the cause
	}
	return append([][2]run{s.indexed, s.plain}, byIndex...)
}

func (t *test) relation(runs [2]run) oracle.Relation {
	switch {
	case runs[1].name == "":
		return oracle.Alone
	case runs[0].name == runs[1].name:
		return oracle.Indexed
	case !t.proved || errors.Is(cmp.Or(runs[0].uninterpreted, runs[1].uninterpreted), eval.ErrUnsupported):
		return oracle.Unproved
	case len(t.Pair.Schema) > 0 && interpreted(runs) && oracle.Contradicts(runs[0].Want, runs[1].Want):
		return oracle.Unproved // the graph breaks the schema on which the proof rests
	}
	return oracle.Proved
}

func interpreted(runs [2]run) bool { return runs[0].Want != nil && runs[1].Want != nil }

func (t *test) judge(runs [2]run) oracle.Judgement {
	c := oracle.Case{Relation: t.relation(runs), Q1: runs[0].Side, Q2: runs[1].Side, Profile: t.engine.Profile()}
	j := oracle.Judge(c)
	if t.Pair.HasSetup {
		j = stricter(c, runs, j)
	}
	if j.Wrong != "" && c.Relation == oracle.Indexed {
		j.Wrong = oracle.Blame(runs[0].name)
	}
	return j
}

// stricter judges a case whose graph someone chose. On a generated graph every dialect is steered
// around. Here the author has asked for Cypher's meaning, and most dialects are only faults that
// an engine has throughout.
func stricter(c oracle.Case, runs [2]run, j oracle.Judgement) oracle.Judgement {
	lenient := *c.Profile
	lenient.Dialects = slices.DeleteFunc(slices.Clone(lenient.Dialects), func(d runner.Dialect) bool { return !excuses(d, runs) })
	c.Profile = &lenient
	strict := oracle.Judge(c)
	if strict.Outcome == oracle.Skipped {
		return brokeDown(runs, strict)
	}
	if j.Outcome == oracle.Dialect && strict.Outcome == oracle.Finding {
		strict.Reason += " (the dialect " + j.Reason + " may play a part)"
	}
	return strict
}

// excuses reports whether a dialect holds even on a chosen graph. One that the vendor documents
// does, and so does another notation; but if both runs touch it alike, it cannot be why they disagree.
func excuses(d runner.Dialect, runs [2]run) bool {
	switch {
	case !d.Documented && !d.Notation:
		return false
	case !disagree(runs):
		return true
	}
	return d.Documented && d.Touches(runs[0].Want.Traits, runs[0].Features) != d.Touches(runs[1].Want.Traits, runs[1].Features)
}

// disagree reports whether the engine gave two answers where the interpreter has one.
func disagree(runs [2]run) bool {
	a, b := runs[0], runs[1]
	return a.Err == nil && b.Err == nil && interpreted(runs) && !oracle.Contradicts(a.Want, b.Want) && !a.Want.Agree(a.Got, b.Got)
}

// brokeDown finds an internal error on a query that is beyond the interpreter, though not at fault.
func brokeDown(runs [2]run, j oracle.Judgement) oracle.Judgement {
	for i, r := range runs {
		if r.Err != nil && r.Err.Class == runner.Internal && errors.Is(r.uninterpreted, eval.ErrUnsupported) {
			j.Outcome, j.Kind, j.Reason, j.Faulty[i] = oracle.Finding, oracle.Error, "the engine raised an internal error", true
			j.Wrong = oracle.Blame(r.name)
		}
	}
	if j.Faulty[0] && j.Faulty[1] {
		j.Wrong = oracle.Both
	}
	return j
}

// whyUnjudged is empty for runs that are in order.
func whyUnjudged(runs [2]run, j oracle.Judgement) string {
	switch j.Outcome {
	case oracle.Agreed:
		return ""
	case oracle.Dialect:
		return "the engine has its own meaning here, the dialect " + j.Reason
	case oracle.HarnessFault:
		return j.Reason + "; this is a fault of cydiff, so please report it"
	}
	for _, r := range runs {
		switch {
		case r.Err != nil && r.Err.Class == runner.Unsupported:
			return r.name + ": " + firstLine(r.Err.Message)
		case r.uninterpreted != nil:
			return fmt.Sprintf("%s: the interpreter has no result: %v", r.name, r.uninterpreted)
		case r.Err != nil:
			return fmt.Sprintf("%s: %s: %s", r.name, j.Reason, firstLine(r.Err.Message))
		}
	}
	return j.Reason
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
