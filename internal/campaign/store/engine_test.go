package store_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
	"cydiff/internal/graph"
	"cydiff/internal/runner/enginetest"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

// Neo4j reads escapes even in comments, so only Neo4j can say that these stay comments.
func TestHostileTextStaysTextInAReproducer(t *testing.T) {
	const hostile = "`'\" */ \\u000ACREATE (:Escaped) \\user \r CREATE (:Escaped)\u2028\x00;\nCREATE (:Escaped);"
	var g graph.Graph
	g.AddNode([]string{"a`'\"b"}, graph.Map{"k": graph.String(hostile)})
	rows := store.TableOf(graph.Table{Rows: [][]graph.Value{{graph.String(hostile)}}})
	f := store.Finding{
		Case:  store.Case{ID: "a", Setup: []string{g.Create()}, Index: []string{"CREATE INDEX FOR (n:A) ON (n.k)"}, Q1: "MATCH (n) RETURN n // all"},
		Title: hostile, Engine: "neo4j", Version: hostile, Kind: store.KindIndex, Wrong: "q2",
		Results: store.Results{Q1: store.Side{Got: rows}, Q2: store.Side{Error: hostile, Expected: rows}},
	}
	statements := strings.Split(strings.TrimSuffix(f.Repro(), ";\n"), ";\n")
	require.Len(t, statements, 5)
	built, err := enginetest.Neo4j(t).Setup(t.Context(), statements)
	require.NoError(t, err)
	require.Equal(t, g.Create(), built.Create())
}
