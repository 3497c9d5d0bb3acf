package suite

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/graph"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
	"cydiff/internal/testenv"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

func write(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

func casesOf(t *testing.T, records ...string) []Case {
	t.Helper()
	cases, err := Read([]string{write(t, t.TempDir(), "suite.jsonl", strings.Join(records, "\n"))})
	require.NoError(t, err)
	return cases
}

func replay(t *testing.T, e runner.Engine, c Case) Result {
	t.Helper()
	p := prover.New()
	defer p.Close()
	result, err := Replayer{Prover: p, Graphs: DefaultGraphs}.Run(t.Context(), e, c)
	require.NoError(t, err)
	return result
}

func TestKnownFaults(t *testing.T) {
	cases, err := Read([]string{testenv.Shared(t, "faults", "known.jsonl")})
	require.NoError(t, err)
	for _, name := range []string{"falkordb:4.16.3", "neo4j:5.26.30", "neo4j:2026.08.1"} {
		t.Run(name, func(t *testing.T) {
			e := enginetest.Named(t, name)
			for _, c := range cases {
				var labels struct {
					FailsOn  []string `json:"fails_on"`
					PassesOn []string `json:"passes_on"`
				}
				require.NoError(t, c.Pair.Fields(&labels))
				if slices.Contains(labels.FailsOn, name) {
					r := replay(t, e, c)
					assert.Equal(t, Fail, r.Outcome, "%s: %s", r.ID, r.Reason)
					assert.Contains(t, []oracle.Blame{oracle.Q1, oracle.Both}, r.Wrong, "%s: q1 is the query that was reported", r.ID)
				} else if slices.Contains(labels.PassesOn, name) {
					r := replay(t, e, c)
					assert.Equal(t, Pass, r.Outcome, "%s: %s\n%s", r.ID, r.Reason, r.Detail)
				}
			}
		})
	}
}

func TestJudgingOnFalkorDB(t *testing.T) {
	const (
		lostRow = `"MATCH (x:P) WITH x WHERE false RETURN count(*)"`
		control = `"MATCH (x:P) WHERE false RETURN count(*)"`
		byIndex = `"setup": ["CREATE (:P {s: 'a-1'}), (:P {s: 'a-3'})"], "index": ["CREATE INDEX FOR (x:P) ON (x.s)"]`
		below   = `"MATCH (x:P) WHERE x.s < 'a-2' RETURN x.s"`
	)
	e := enginetest.FalkorDB(t)
	for name, c := range map[string]struct{ record, want, reason string }{
		"the second side":      {`"setup": [], "q1": ` + control + `, "q2": ` + lostRow, "fail mismatch q2", ""},
		"generated graphs":     {`"q1": ` + lostRow + `, "q2": ` + control, "fail mismatch q1", ""},
		"a lone query":         {`"setup": [], "q1": ` + lostRow, "fail wrong q1", ""},
		"a pair that differs":  {`"q1": "MATCH (x:P) RETURN x", "q2": "MATCH (x) RETURN x"`, "pass", ""},
		"missing parameters":   {`"q1": "MATCH (x {k: $k}) RETURN x", "q2": "MATCH (x) WHERE x.k = $k RETURN x"`, "pass", ""},
		"an index":             {byIndex + `, "q1": ` + below, "fail index q1", ""},
		"an index under q2":    {byIndex + `, "q1": "RETURN 1", "q2": ` + below, "fail index q2", ""},
		"a crash":              {`"setup": ["CREATE (:A)"], "q1": "MATCH (n:A:Z) WHERE ()<-[:R]-(n) RETURN n"`, "fail crash q1", ""},
		"a twin that it lacks": {`"setup": [], "q1": ` + lostRow + `, "q2": "RETURN COUNT { () }"`, "fail wrong q1", ""},
		"sugar that it lacks":  {`"setup": [], "q1": "UNWIND [1, 1] AS x RETURN x OFFSET 1", "q2": "RETURN 1"`, "pass", ""},
		"a float sum":          {`"setup": ["CREATE (), ()"], "q1": "MATCH () RETURN sum(1)", "q2": "MATCH () RETURN count(*)"`, "pass", ""},
		"a wrong side beside a float sum": {
			`"setup": [], "q1": "MATCH (x:P) WITH x WHERE false RETURN sum(1)", "q2": "MATCH (x:P) WHERE false RETURN sum(1)"`, "fail mismatch q1", "",
		},
		"a documented deviation": {
			`"setup": ["CREATE (a)-[:T]->(b), (a)-[:T]->(b)"], "q1": "MATCH ()-->() RETURN count(*)", "q2": "MATCH ()-[r]->() RETURN count(r)"`,
			"skip", "parallel-relationships",
		},
		"a dialect on a chosen graph":   {`"setup": ["CREATE ()-[:T]->()"], "q1": "MATCH ()-[r]-()-[s]-() RETURN r, s"`, "fail wrong q1", "uniqueness"},
		"a dialect on generated graphs": {`"q1": "MATCH ()-[r]->()-[s]->() RETURN r, s"`, "pass", ""},
		"syntax that it lacks":          {`"q1": "RETURN 'a' =~ 'a'"`, "skip", "lacks regex"},
		"an error on every graph":       {`"q1": "RETURN 1 / 0"`, "skip", "the interpreter has no result"},
		"a setup that it refuses":       {`"setup": ["CREATE ("], "q1": "RETURN 1"`, "skip", "refused the graph"},
		"an invalid query":              {`"q1": "RETURN x", "q2": "RETURN 1"`, "skip", "suite.jsonl:1"},
	} {
		r := replay(t, e, casesOf(t, "{"+c.record+"}")[0])
		assert.Equal(t, c.want, strings.TrimSpace(string(r.Outcome)+" "+string(r.Kind)+" "+string(r.Wrong)), "%s: %s", name, r.Reason)
		assert.Contains(t, r.Reason, c.reason, name)
	}
}

// stalePlans is an engine whose answers are wrong once a query has run on a graph of two nodes,
// until its plans are cleared.
type stalePlans struct {
	runner.Engine
	stale bool
}

func (s *stalePlans) ClearPlans(context.Context) error {
	s.stale = false
	return nil
}

func (s *stalePlans) Query(ctx context.Context, text string, params graph.Map) (graph.Table, error) {
	table, err := s.Engine.Query(ctx, text, params)
	if s.stale = s.stale || len(table.Rows) == 2; s.stale {
		table.Rows = nil
	}
	return table, err
}

func TestFindingKeepsItsEarlierGraph(t *testing.T) {
	const finding = `{"format": 1, "signature": "s", "setup": ["CREATE ()"], "q1": "MATCH (n) RETURN n"`
	cases := casesOf(t, finding+`, "earlier": ["CREATE (), ()"]}`, finding+`}`)
	e := &stalePlans{Engine: enginetest.FalkorDB(t)}
	r := replay(t, e, cases[0])
	assert.Equal(t, Fail, r.Outcome)
	assert.Contains(t, r.Detail, "earlier:  CREATE (), ()")
	assert.Equal(t, Pass, replay(t, e, cases[1]).Outcome, "a case starts with no plans")
}

func TestExpectedFailures(t *testing.T) {
	p := &runner.Profile{Name: "neo4j", Version: "5.26.30"}
	for field, want := range map[string]bool{
		`true`: true, `false`: false, `null`: false, `["neo4j"]`: true, `["neo4j:5.26"]`: true, `"falkordb, Neo4j:5.26.30"`: true,
		`["neo4j:5.2"]`: false, `["falkordb"]`: false,
	} {
		c := casesOf(t, `{"q1": "RETURN 1", "xfail": `+field+`}`)[0]
		require.NoError(t, c.Pair.Err)
		assert.Equal(t, want, c.expectedToFail(p), field)
	}
	assert.ErrorContains(t, casesOf(t, `{"q1": "RETURN 1", "xfail": "neo"}`)[0].Pair.Err, "xfail must be")

	cases := casesOf(t, `{"id": "a", "q1": "RETURN 1"}`, `{"id": "b", "q1": "RETURN 1"}`, `{"id": "c", "q1": "RETURN 1"}`)
	unknown, err := Expect(cases, write(t, t.TempDir(), "expect",
		"# known\r\na # reported\r\n\r\ngone\r\n"+`{"id": "b", "outcome": "pass"}`+"\n"+`{"id": "c", "outcome": "fail"}`))
	require.NoError(t, err)
	assert.Equal(t, []string{"gone"}, unknown)
	assert.Equal(t, []bool{true, false, true}, []bool{cases[0].expectedToFail(p), cases[1].expectedToFail(p), cases[2].expectedToFail(p)})
}

func TestReadFolders(t *testing.T) {
	dir := t.TempDir()
	_, err := Read([]string{dir})
	require.ErrorContains(t, err, "holds no campaign")

	write(t, dir, "night/campaign.json", "{}")
	write(t, dir, "night/faults.jsonl", `{"id": "not a case", "q1": "RETURN 1"}`)
	cases, err := Read([]string{filepath.Join(dir, "night")})
	require.NoError(t, err)
	assert.Empty(t, cases, "a campaign may have found nothing")

	write(t, dir, "night/findings/f/finding.json", `{"id": "f", "q1": "RETURN 1"}`)
	write(t, dir, "more/pairs.csv", "id,q1,q2\np,RETURN 1,RETURN 1\n")
	write(t, dir, "README.md", "text")
	cases, err = Read([]string{dir})
	require.NoError(t, err)
	require.Len(t, cases, 2)
	assert.Equal(t, []string{"p", "f"}, []string{cases[0].Pair.ID, cases[1].Pair.ID})
}

func TestRespellKeepsWrongValuesWrong(t *testing.T) {
	column := func(values ...graph.Value) graph.Table {
		table := graph.Table{Columns: []string{"c"}}
		for _, v := range values {
			table.Rows = append(table.Rows, []graph.Value{v})
		}
		return table
	}
	want := column(graph.Int(3), graph.List{graph.Float(0.30000000000000004)}, graph.String("1.5"), graph.Int(1<<60))
	assert.Equal(t, want, respell(column(graph.Float(3), graph.List{graph.Float(0.3)}, graph.String("1.500000"), graph.Int(1<<60)), want))
	wrong := column(graph.Float(3.001), graph.List{nil}, graph.Float(1.5), graph.Int(1<<60+1))
	assert.Equal(t, wrong, respell(wrong, want))
}
