package group

import (
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

func causeOf(t *testing.T, kind oracle.Kind, refusal *runner.Error, text string) Cause {
	t.Helper()
	q, err := cypher.Compile(text)
	require.NoError(t, err)
	return New("falkordb", kind, refusal, TraitsOf(q, nil, nil))
}

// Each list holds forms in which shrinking has left one fault of FalkorDB 4.16.3. They are model-labelled.
var shrunk = map[oracle.Kind][][]string{
	oracle.Mismatch: {
		{"MATCH (a) OPTIONAL MATCH (a:A)-->() RETURN 1", "MATCH (a) OPTIONAL MATCH (b)--(a:A:B) RETURN b"},
		{"OPTIONAL MATCH (a) WITH a WHERE a IS NOT NULL RETURN 1", "OPTIONAL MATCH (a) WITH * WHERE a.p < 1 RETURN 1"},
		{"MATCH (a) OPTIONAL MATCH p = ()-[:R]->()-->(a) RETURN 1"},
		{"MATCH () WITH 1 AS x WHERE false RETURN count(*)", "UNWIND 1 AS x WITH 1 AS x WHERE false RETURN collect(x)"},
		{"MATCH ()-[r]->() WITH r MATCH ()-[r]->() RETURN 1", "MATCH ()-[r]->() WITH r AS x MATCH ()-[x]->() RETURN x"},
		{"MATCH ()-[*1..2]->() RETURN 1"},
		{"MATCH ()-[*1..2]->(a) RETURN DISTINCT a"},
		{"RETURN [()-->() | null]"},
		{"RETURN 9007199254740993 / 1"},
		{"RETURN [1][9223372036854775807..]"},
		{
			"RETURN -9223372036854775808 < 1", "UNWIND [-9223372036854775808, 1] AS x RETURN x ORDER BY x",
			"UNWIND [-9223372036854775808, 1] AS x RETURN max(x)",
		},
		{
			"MATCH (a)-[r]->() WHERE any(x IN [a] WHERE r IS NULL) RETURN 1", "MATCH (a) WITH a WHERE NOT none(x IN [1] WHERE a.p) RETURN 1",
			"WITH 1 AS x MATCH (a) WHERE any(y IN [1] WHERE a.p = date('2020-02-29')) RETURN 1",
			"MATCH (a)-[r]->() WHERE reduce(x = true, y IN a.p | r <> 1) RETURN 1",
		},
	},
	oracle.Index: {
		{"MATCH (:A {p: ''}) RETURN 1", "MATCH ()-[r:R]->() WHERE r.p = '' RETURN 1", "MATCH (a:A) WITH a WHERE a.p <= '' RETURN 1"},
		{"MATCH ()-[:R {p: 1}]-() RETURN 1", "MATCH ()-[r:R]-() WHERE r.p < 1 RETURN 1"},
		{"MATCH (a:A) WHERE a.p < 'a*' RETURN 1"},
	},
}

func TestOneCauseOneGroup(t *testing.T) {
	var known []Cause
	for kind, faults := range shrunk {
		for _, forms := range faults {
			first := causeOf(t, kind, nil, forms[0])
			require.Equal(t, -1, first.Among(known), forms[0])
			known = append(known, first)
			for _, form := range forms {
				require.Equal(t, len(known)-1, causeOf(t, kind, nil, form).Among(known), form)
			}
		}
	}
}

// Saved campaigns and people's notes hold ids, so this one must not change.
func TestIDIsStable(t *testing.T) {
	require.Equal(t, "falkordb-ad3f164f", causeOf(t, oracle.Wrong, nil, "MATCH (a) OPTIONAL MATCH (a:A)-->() RETURN 1").ID())
}

func TestOnlyARejectionAlsoGoesByItsTraits(t *testing.T) {
	for class, same := range map[runner.Class]bool{runner.Internal: true, runner.Rejected: false} {
		a := causeOf(t, oracle.Error, &runner.Error{Class: class, Message: "'r' not defined"}, "MATCH ({p: r})-[r]->() RETURN 1")
		b := causeOf(t, oracle.Error, &runner.Error{Class: class, Message: "'a' not defined"}, "CALL { MATCH (a) RETURN * } RETURN a")
		require.Equal(t, same, a.Among([]Cause{b}) == 0)
		require.Equal(t, same, a.Explains(b))
		require.Equal(t, a, Parse(a.Engine, oracle.Error, a.Strings()))
	}
}

func TestMask(t *testing.T) {
	for message, want := range map[string]string{
		"Variable `n0` not defined (line 1, column 8 (offset: 7))\n\"RETURN n0\"": "Variable _ not defined",
		"Unable to resolve filtered alias '[()-->() WHERE 1 = 'a' | true]'":       "Unable to resolve filtered alias",
		"Unable to locate a value with alias const within the record":             "Unable to locate a value with alias _ within the record",
		"Unable to locate a value with alias [()-->() | 1] within the record":     "Unable to locate a value with alias _ within the record",
		"Index 12 out of bounds for length 3":                                     "Index _ out of bounds for length",
		"key not found:   x@14":                                                   "key not found",
		"It can't be, and won't":                                                  "It can't be, and won't",
	} {
		require.Equal(t, want, Mask(message))
	}
}
