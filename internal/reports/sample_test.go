package reports

import (
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// hostile tries to end every kind of quoting that a report uses. Whatever escapes shows as an
// element named pwned, or as a raw control character.
const hostile = "=1+1 </script></title></pre></svg><pwned onload='x'>\"\"\" ``` ```` ` ]]> --> | \\ \\u000A [a](b) &lt; \x1b[2J\x00\r\u202e\n# end\n```\n\"\"\"\n<pwned>"

// lostRows makes a finding whose engine returned nothing for q2.
func lostRows(t *testing.T, id, setup, q1, q2 string, params graph.Map) *store.Finding {
	t.Helper()
	g, err := eval.Build([]string{setup})
	require.NoError(t, err)
	q, err := cypher.Compile(q1)
	require.NoError(t, err)
	result, err := eval.Run(g, q, params, eval.Options{})
	require.NoError(t, err)
	right := store.TableOf(result.Table)
	return &store.Finding{
		Case: store.Case{ID: id, Q1: q1, Q2: q2, Setup: []string{setup}, Params: store.Params(params)},
		Kind: store.KindMismatch, Wrong: "q2", Title: "Rows are lost", Engine: "neo4j", Version: "5.26.30", Status: store.New,
		Proof: store.Proof{Verdict: "equivalent"},
		Results: store.Results{
			Q1: store.Side{Got: right, Expected: right},
			Q2: store.Side{Got: &store.Table{Columns: right.Columns}, Expected: right},
		},
	}
}

// hostileCampaign has the hostile text in every place that a user or an engine fills.
func hostileCampaign(t *testing.T) *store.Campaign {
	t.Helper()
	var g graph.Graph
	const short = "</text><pwned>`|"
	g.AddNode([]string{short}, graph.Map{"<pwned>": graph.String(hostile)})
	g.AddRel(0, short, 0, nil)
	query := "MATCH (n)-[r]->() RETURN n AS `<pwned>|`, r, $p AS p, " + graph.Literal(graph.String(hostile)) + " AS s"
	f := lostRows(t, "a", g.Create(), query, "WITH 1 AS one "+query, graph.Map{"p": graph.String(hostile)})
	f.Title, f.Reason, f.Version, f.Log = hostile, hostile, hostile, hostile
	f.Results.Q1.Plan, f.Results.Q2.Error, f.Results.Q2.Got = hostile, hostile, nil
	f.Proof.Steps, f.Proof.Assumes = []string{hostile}, []string{hostile}
	f.Rewrites = []store.Rewrite{{Rule: hostile, Doc: hostile}}
	f.Others = []store.Other{{Engine: hostile, Outcome: hostile, Reason: hostile}}
	marked, fixed := *f, *f
	marked.ID, marked.Kind, marked.Engine = "b", hostile, "falkordb"
	marked.Mark = &store.Mark{As: hostile, Link: "javascript:pwned()", Note: hostile}
	fixed.ID, fixed.Status, fixed.FixedIn = "c", store.Fixed, hostile
	named := map[string]int{hostile: 1}
	return &store.Campaign{
		Cydiff: hostile, State: store.Failed, Problem: hostile, Seconds: 10, Findings: []*store.Finding{f, &marked, &fixed},
		Engines: []store.Engine{{Name: hostile, Lacks: []string{hostile}, Dialects: []store.Dialect{
			{Name: hostile, Description: hostile, Example: hostile}}}},
		Stats: store.Stats{
			Rules: map[string]store.Rule{hostile: {Family: hostile}}, Features: named, SetAside: named, Other: named,
			Skipped: []store.Skipped{{Query: hostile, Source: hostile, Reason: hostile}},
			Faults:  []store.HarnessFault{{Case: store.Case{Q1: hostile, Setup: []string{hostile}}, Reason: hostile}},
		},
	}
}

func render(t *testing.T, c *store.Campaign, format string) string {
	t.Helper()
	data, err := Render(c, format)
	require.NoError(t, err)
	return string(data)
}
