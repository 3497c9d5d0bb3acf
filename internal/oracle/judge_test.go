package oracle

import (
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
)

func interpret(t *testing.T, text string) (*eval.Result, cypher.FeatureSet) {
	t.Helper()
	g, err := eval.Build([]string{"CREATE (:A {p: 1}), (:A {p: 2}), (:A {p: 2})"})
	require.NoError(t, err)
	q, err := cypher.Compile(text)
	require.NoError(t, err)
	result, _ := eval.Run(g, q, nil, eval.Options{})
	return result, cypher.FeaturesOf(q)
}

func TestJudge(t *testing.T) {
	// says is a run of query in which the engine gave one column with these values.
	says := func(query, values string) Side {
		want, features := interpret(t, query)
		got, _ := interpret(t, "UNWIND ["+values+"] AS v RETURN v")
		return Side{Got: got.Table, Want: want, Features: features}
	}
	fails := func(query string, class runner.Class) Side {
		want, features := interpret(t, query)
		return Side{Err: &runner.Error{Class: class}, Want: want, Features: features}
	}
	const (
		q, twin     = "MATCH (n:A) RETURN n.p", "MATCH (n) WITH n WHERE n:A RETURN n.p"
		sorted, cut = q + " ORDER BY n.p", q + " LIMIT 1"
		sum, added  = "MATCH (n) RETURN sum(n.p)", "MATCH (n) RETURN reduce(s = 0, p IN collect(n.p) | s + p)"
		broken      = "MATCH (n) RETURN 1 / (n.p - 1)"
		nodes       = "MATCH (n {p: 2}) RETURN n"
	)
	right := says(q, "1, 2, 2")
	oneNodeTwice := says(nodes, "")
	oneNodeTwice.Got.Rows = [][]graph.Value{oneNodeTwice.Want.Rows[0], oneNodeTwice.Want.Rows[0]}
	profile := &runner.Profile{
		Lacks:    cypher.FeatureSet{cypher.FeatureRegex: true},
		Dialects: []runner.Dialect{{Name: "float-sum", Traits: []eval.Trait{eval.IntegerSum}}},
	}
	for _, c := range []struct {
		name     string
		relation Relation
		q1, q2   Side
		outcome  Outcome
		kind     Kind
		wrong    Blame
	}{
		{"rows are a bag", Proved, right, says(twin, "2, 1, 2"), Agreed, "", ""},
		{"a dropped row", Proved, right, says(twin, "1, 2"), Finding, Mismatch, Q2},
		{"a doubled row", Proved, says(q, "1, 1, 2, 2"), right, Finding, Mismatch, Q1},
		{"1 is not 1.0", Proved, says(q, "1.0, 2, 2"), right, Finding, Mismatch, Q1},
		{"entities count by identity", Alone, oneNodeTwice, Side{}, Finding, Wrong, Q1},
		{"both wrong alike", Proved, says(q, "1"), says(twin, "1"), Finding, Wrong, Both},
		{"both wrong apart", Proved, says(q, "1"), says(twin, "2"), Finding, Mismatch, Both},
		{"a fixed order", Proved, says(sorted, "1, 2, 2"), says(sorted, "2, 1, 2"), Finding, Mismatch, Q2},
		{"an open cut", Proved, says(cut, "1"), says(cut, "2"), Agreed, "", ""},
		{"an unproved pair may differ", Unproved, right, says(cut, "2"), Agreed, "", ""},
		{"an unproved pair faces the interpreter", Unproved, right, says(cut, "7"), Finding, Wrong, Q2},
		{"an index", Indexed, right, says(q, "1"), Finding, Index, Q1},
		{"a false proof is ours", Proved, right, says(cut, "7"), HarnessFault, "", ""},
		{"the interpreter fails", Proved, says(broken, "1"), says(broken, "2"), Skipped, "", ""},
		{"the interpreter fails on the twin", Proved, says(q, "1"), says(broken, "2"), Skipped, "", ""},
		{"an error is no mismatch", Proved, right, fails(twin, runner.Runtime), Skipped, "", ""},
		{"nor is a limit", Proved, right, fails(twin, runner.Resource), Skipped, "", ""},
		{"nor what the engine disclaims", Proved, right, fails(twin, runner.Unsupported), Skipped, "", ""},
		{"a wrong answer beside an error", Proved, says(q, "1"), fails(twin, runner.Runtime), Finding, Wrong, Q1},
		{"a rejection whose twin ran", Proved, right, fails(twin, runner.Rejected), Finding, Error, Q2},
		{"two rejections", Proved, fails(q, runner.Rejected), fails(twin, runner.Rejected), Skipped, "", ""},
		{"a rejection alone", Alone, fails(q, runner.Rejected), Side{}, Skipped, "", ""},
		{"a rejection of what is lacking", Unproved, right, fails("RETURN 'a' =~ 'a'", runner.Rejected), Skipped, "", ""},
		{"an internal error", Alone, fails(q, runner.Internal), Side{}, Finding, Error, Q1},
		{"an internal error in place of ours", Alone, fails(broken, runner.Internal), Side{}, Skipped, "", ""},
		{"nothing excuses a crash", Alone, fails(broken, runner.Crash), Side{}, Finding, Crash, Q1},
		{"a hang", Proved, right, fails(twin, runner.Timeout), Finding, Hang, Q2},
		{"a dialect", Proved, says(sum, "5.0"), says(added, "5"), Dialect, Mismatch, Q1},
		{"a dialect excuses only its side", Proved, says(sum, "5.0"), says(added, "4"), Finding, Wrong, Q2},
		{"a dialect does not excuse an index", Indexed, says(sum, "5"), says(sum, "3"), Finding, Index, Q1},
	} {
		t.Run(c.name, func(t *testing.T) {
			j := Judge(Case{Relation: c.relation, Q1: c.q1, Q2: c.q2, Profile: profile})
			require.Equal(t, []any{c.outcome, c.kind, c.wrong}, []any{j.Outcome, j.Kind, j.Wrong}, j.Reason)
			require.Equal(t, c.outcome == Agreed, j.Reason == "", "all but agreement has a reason")
		})
	}
}
