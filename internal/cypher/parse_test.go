package cypher_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/golden"
)

func compile(t *testing.T, text string) *cypher.Query {
	q, err := cypher.Compile(text)
	require.NoError(t, err, text)
	return q
}

// TestValid shows how each query is read, by printing it.
func TestValid(t *testing.T) {
	golden.Run(t, "testdata/valid", func(text string) string {
		q := compile(t, text)
		requireRoundTrip(t, q)
		return cypher.Print(q)
	})
}

func TestInvalid(t *testing.T) {
	for _, path := range []string{"testdata/bad-syntax", "testdata/bad-meaning"} {
		golden.Run(t, path, func(text string) string {
			_, err := cypher.Compile(text)
			requireClear(t, err, text)
			return err.Error()
		})
	}
}

func requireClear(t *testing.T, err error, text string) {
	var e *cypher.Error
	require.ErrorAs(t, err, &e, text)
	require.True(t, e.Line > 0 && e.Column > 0 && e.Cause != "" && e.Remedy != "", "%#v for %q", e, text)
}

func TestScripts(t *testing.T) {
	golden.Run(t, "testdata/scripts", func(text string) string {
		q, err := cypher.ParseScript(text)
		if err == nil {
			err = cypher.Check(q)
		}
		if err != nil {
			return err.Error()
		}
		requireRoundTrip(t, q)
		return cypher.Pretty(q)
	})
}

func TestErrorNamesItsFile(t *testing.T) {
	err := &cypher.Error{File: "a.cypher", Line: 3, Column: 8, Cause: "why", Remedy: "how"}
	assert.EqualError(t, err, "a.cypher:3:8: why; how")
	assert.EqualError(t, &cypher.Error{Cause: "why", Remedy: "how"}, "why; how")
}

func TestLimits(t *testing.T) {
	nested := func(open, inner, close string, n int) string {
		return "RETURN " + strings.Repeat(open, n) + inner + strings.Repeat(close, n) + " AS x"
	}
	for name, text := range map[string]string{
		"bytes":        "RETURN '" + strings.Repeat("a", 1<<20) + "'",
		"tokens":       "RETURN [" + strings.Repeat("1,", 150_000) + "1]",
		"parentheses":  nested("(", "1", ")", 5_000),
		"subqueries":   nested("COUNT { RETURN ", "1", " AS x }", 300),
		"cases":        nested("CASE WHEN true THEN ", "1", " END", 5_000),
		"negations":    nested("NOT ", "true", "", 5_000),
		"sums":         nested("1 + ", "1", "", 5_000),
		"doubling":     nested("(1 < ", "2", " < 3)", 100),
		"labels":       "MATCH (n:" + strings.Repeat("!", 30_000) + "A) RETURN n",
		"types":        nested("", "1 IS :: INTEGER", " LIST", 5_000),
		"nested types": "RETURN 1 IS :: " + strings.Repeat("LIST<", 5_000),
		"clauses":      strings.Repeat("WITH 1 AS x ", 5_000) + "RETURN x",
		"columns":      "RETURN " + strings.Repeat("1, ", 5_000) + "1",
		"hops":         "MATCH (a)" + strings.Repeat("-->()", 5_000) + " RETURN a",
		"path bound":   "MATCH ()-[*1..1000000]->() RETURN 1",
	} {
		_, err := cypher.Compile(text)
		requireClear(t, err, name)
		assert.ErrorContains(t, err, "limit", name)
	}
	compile(t, nested("(", "1", ")", 150))
	compile(t, nested("1 + ", "1", "", 1_500))
	compile(t, nested("COLLECT { RETURN ", "1", " AS x }", 150))
	compile(t, "RETURN ["+strings.Repeat("1,", 20_000)+"1] AS x")
}

func TestTypes(t *testing.T) {
	for text, want := range map[string]string{
		"int":                                "INTEGER",
		"SIGNED INTEGER NOT NULL":            "INTEGER NOT NULL",
		"any<bool | varchar>":                "BOOLEAN | STRING",
		"FLOAT! ARRAY":                       "LIST<FLOAT NOT NULL>",
		"LIST<LIST<ANY>> | LIST<NULL>":       "LIST<LIST<ANY>> | LIST<NULL>",
		"timestamp without time zone | edge": "LOCAL DATETIME | RELATIONSHIP",
		"NULL NOT NULL":                      "NOTHING",
	} {
		got, err := cypher.ParseType(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got.String())
	}
	for _, text := range []string{"", "NUMBER", "LIST<INTEGER", "INTEGER STRING"} {
		_, err := cypher.ParseType(text)
		requireClear(t, err, text)
	}
}

// FuzzCompile checks that any text gives a clear error, or a tree that prints and reads back.
func FuzzCompile(f *testing.F) {
	for _, name := range []string{"valid", "bad-syntax", "bad-meaning", "scripts"} {
		data, err := os.ReadFile("testdata/" + name)
		require.NoError(f, err)
		for c := range strings.SplitSeq(string(data), "\n\n") {
			text, _, _ := strings.Cut(c, "\n----")
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		q, err := cypher.ParseScript(text)
		if err != nil {
			requireClear(t, err, text)
			return
		}
		if err := cypher.Check(q); err != nil {
			requireClear(t, err, text)
			return
		}
		if _, err := cypher.ParseScript(cypher.Print(q)); !strings.Contains(fmt.Sprint(err), "limit") {
			requireRoundTrip(t, q)
		}
		cypher.FeaturesOf(q)
	})
}
