package cypher_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/golden"
)

// TestColumnTypes shows the name and the type of each column.
func TestColumnTypes(t *testing.T) {
	golden.Run(t, "testdata/columns", func(text string) string {
		q := compile(t, text)
		var s *cypher.Scope
		for _, c := range q.Parts[0].Clauses {
			s = s.After(c)
		}
		var lines []string
		for _, name := range cypher.Columns(q) {
			typ, _ := s.Lookup(name)
			lines = append(lines, name+": "+typ.String())
		}
		return strings.Join(lines, "\n")
	})
}

func TestFeatures(t *testing.T) {
	seen := cypher.FeatureSet{}
	golden.Run(t, "testdata/features", func(text string) string {
		features := cypher.FeaturesOf(compile(t, text)).Sorted()
		for _, f := range features {
			seen[f] = true
		}
		return fmt.Sprint(features)
	})
	for _, f := range cypher.SyntaxFeatures {
		assert.True(t, seen[f], "no case has %s", f)
	}
}

func TestFreeVars(t *testing.T) {
	for text, want := range map[string]string{
		"a.p + [x IN l WHERE x > y | x + z]":        "a l y z",
		"[x IN x | x]":                              "x",
		"reduce(s = t, x IN l | s + x)":             "l t",
		"[(a)-[r]->() | r.p + $r]":                  "a r",
		"COUNT { CALL () { MATCH (n) RETURN n } }":  "",
		"COUNT { CALL (n) { RETURN n.p AS p } }":    "n",
		"COUNT { WITH 1 AS one MATCH (a) WHERE b }": "a b",
	} {
		x, err := cypher.ParseExpr(text)
		require.NoError(t, err)
		assert.Equal(t, want, strings.Join(cypher.FreeVars(x), " "), text)
	}
}

func TestSitesReplaceOneOfSharedNodes(t *testing.T) {
	q := compile(t, "WITH 2 AS x RETURN 1 < x < 3 AS r")
	var got []string
	for _, s := range cypher.Sites(q) {
		if _, ok := s.Node.(*cypher.Var); ok {
			assert.Equal(t, []string{"x"}, s.Scope.Names())
			got = append(got, cypher.Print(s.Replace(&cypher.Param{Name: "p"})))
		}
	}
	assert.Equal(t, []string{"WITH 2 AS x RETURN 1 < $p AND x < 3 AS r", "WITH 2 AS x RETURN 1 < x AND $p < 3 AS r"}, got)
}

func TestUnknownFunctionsPassCheck(t *testing.T) {
	q := compile(t, "RETURN toupper($b), apoc.text.clean($a)")
	assert.ErrorContains(t, cypher.CheckFunctions(q), "1:21: there is no function apoc.text.clean")
	assert.Equal(t, []string{"a", "b"}, cypher.Params(q))
}

func TestIsVolatile(t *testing.T) {
	for text, want := range map[string]bool{"rand()": true, "date()": true, "date.truncate('day')": true, "my.f()": true, "date('2020-01-01')": false, "pi()": false} {
		x, err := cypher.ParseExpr(text)
		require.NoError(t, err)
		assert.Equal(t, want, cypher.IsVolatile(x), text)
	}
}
