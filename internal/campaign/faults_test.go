package campaign

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

// A faulty engine is a real one whose answers pass through a fault.
type faulty struct {
	runner.Engine
	fault func(text string, answer graph.Table) (graph.Table, error)
}

func (f faulty) Query(ctx context.Context, text string, params graph.Map) (graph.Table, error) {
	answer, err := f.Engine.Query(ctx, text, params)
	if err != nil {
		return answer, err
	}
	return f.fault(text, answer)
}

// onWord changes the rows of each query that holds the word and returns some.
func onWord(word string, change func(rows [][]graph.Value) [][]graph.Value) func(string, graph.Table) (graph.Table, error) {
	return func(text string, answer graph.Table) (graph.Table, error) {
		if strings.Contains(text, word) && len(answer.Rows) > 0 {
			answer.Rows = change(answer.Rows)
		}
		return answer, nil
	}
}

func dropRow(rows [][]graph.Value) [][]graph.Value { return rows[1:] }

func given(texts ...string) batch.Sources {
	var s batch.Sources
	for _, text := range texts {
		s.Queries = append(s.Queries, batch.Query{Text: text, Source: "queries.cypher:1"})
	}
	return s
}

var distinctQuery = given("MATCH (a:A)-[r:R]->(b) WHERE a.p > 1 AND b.q <> 'x' RETURN DISTINCT a.p, b.q")

func TestInjectedFaultIsReportedWithAReproducer(t *testing.T) {
	neo4j := enginetest.Neo4j(t)
	for title, change := range map[string]func([][]graph.Value) [][]graph.Value{
		"Missing rows": dropRow,
		"Extra rows":   func(rows [][]graph.Value) [][]graph.Value { return append(rows, rows[0]) },
		"Wrong value": func(rows [][]graph.Value) [][]graph.Value {
			rows[0][0] = graph.String("changed")
			return rows
		},
	} {
		t.Run(title, func(t *testing.T) {
			engine, out := faulty{neo4j, onWord("DISTINCT", change)}, t.TempDir()
			c := setup{engines: []runner.Engine{engine}, sources: distinctQuery, pairs: 4, out: out}.hunt(t)
			require.Len(t, c.Findings, 1)
			f := c.Findings[0]
			require.Equal(t, title+" with DISTINCT", f.Title)
			require.Equal(t, []any{store.KindMismatch, "q1", "equivalent"}, []any{f.Kind, f.Wrong, f.Proof.Verdict})
			require.Equal(t, store.Reproduction{Failed: 3, Runs: 3}, f.Reproduction)
			require.Less(t, len(f.Q1), 40, "%s is not shrunk", f.Q1)

			repro := filepath.Join(out, store.FindingFile(f.ID, "repro.cypher"))
			first, second := runRepro(t, engine, repro)
			require.NotEqual(t, first, second)
			first, second = runRepro(t, neo4j, repro)
			require.Equal(t, first, second)
		})
	}
}

func TestAWrongNodeDoesNotLookLikeTheRightOne(t *testing.T) {
	engine := faulty{enginetest.FalkorDB(t), onWord("DISTINCT", func(rows [][]graph.Value) [][]graph.Value {
		if row := rows[0]; len(row) == 2 {
			_, first := row[0].(*graph.Node)
			if _, second := row[1].(*graph.Node); first && second {
				slices.Reverse(row)
			}
		}
		return rows
	})}
	c := setup{engines: []runner.Engine{engine}, sources: given("MATCH (a)-[r:R]->(b) RETURN DISTINCT a, b"), pairs: 4}.hunt(t)
	require.NotEmpty(t, c.Findings)
	for _, f := range c.Findings {
		require.NotEqual(t, f.Results.Q1.Expected.Rows, f.Results.Q1.Got.Rows)
		require.Contains(t, f.Setup[0], "{id: 1}")
	}
}

// runRepro runs the statements of a reproducer on an empty database, and returns the rows of the last two.
func runRepro(t *testing.T, e runner.Engine, path string) (first, second [][]string) {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	statements := strings.Split(strings.TrimSuffix(string(text), ";\n"), ";\n")
	queries := len(statements) - 2
	_, err = e.Setup(t.Context(), statements[:queries])
	require.NoError(t, err)
	var rows [2][][]string
	for i, query := range statements[queries:] {
		answer, err := e.Query(t.Context(), query, nil)
		require.NoError(t, err)
		rows[i] = store.TableOf(answer).Rows
	}
	return rows[0], rows[1]
}

func TestRefusalsAreFindingsOnlyOfTheirOwnKind(t *testing.T) {
	for class, kinds := range map[runner.Class][]store.Kind{
		runner.Internal: {store.KindError}, runner.Rejected: {store.KindError}, runner.Crash: {store.KindCrash},
		runner.Runtime: nil, runner.Unsupported: nil, runner.Resource: nil,
	} {
		t.Run(string(class), func(t *testing.T) {
			engine := faulty{enginetest.FalkorDB(t), func(text string, answer graph.Table) (graph.Table, error) {
				if strings.Contains(text, "DISTINCT") {
					return graph.Table{}, &runner.Error{Class: class, Message: "no slot for `" + text + "`"}
				}
				return answer, nil
			}}
			c := setup{engines: []runner.Engine{engine}, sources: distinctQuery, pairs: 4}.hunt(t)
			var found []store.Kind
			for _, f := range c.Findings {
				found = append(found, f.Kind)
			}
			require.Equal(t, kinds, found)
		})
	}
}

func TestEachEngineAnswersAFinding(t *testing.T) {
	engines := []runner.Engine{enginetest.FalkorDB(t), faulty{enginetest.Neo4j(t), onWord("DISTINCT", dropRow)}}
	c := setup{engines: engines, sources: distinctQuery, pairs: 4}.hunt(t)
	i := slices.IndexFunc(c.Findings, func(f *store.Finding) bool { return f.Engine == "neo4j" })
	require.GreaterOrEqual(t, i, 0)
	other := c.Findings[i].Others[0]
	require.Equal(t, []string{"falkordb", "pass"}, []string{other.Engine, other.Outcome}, other.Reason)
	require.Equal(t, c.Findings[i].Results.Q1.Expected.Rows, other.Results.Q1.Got.Rows)
}

// A stale engine drops a row from a query with DISTINCT that was first run on a graph with another
// number of nodes, as if its plan had outlived the statistics.
type stale struct {
	runner.Engine
	nodes   int
	planned sync.Map
}

func (s *stale) Load(ctx context.Context, g *graph.Graph) error {
	s.nodes = len(g.Nodes)
	return s.Engine.Load(ctx, g)
}

func (s *stale) ClearPlans(context.Context) error {
	s.planned.Clear()
	return nil
}

func (s *stale) Query(ctx context.Context, text string, params graph.Map) (graph.Table, error) {
	if nodes, _ := s.planned.LoadOrStore(text, s.nodes); nodes != s.nodes {
		return faulty{s.Engine, onWord("DISTINCT", dropRow)}.Query(ctx, text, params)
	}
	return s.Engine.Query(ctx, text, params)
}

func TestReproducerKeepsTheEarlierGraphThatAFaultNeeds(t *testing.T) {
	engines := []runner.Engine{&stale{Engine: enginetest.FalkorDB(t)}}
	c := setup{engines: engines, sources: distinctQuery, pairs: 4}.hunt(t)
	require.Len(t, c.Findings, 1)
	require.NotEmpty(t, c.Findings[0].Earlier)

	again := setup{engines: engines, sources: given("MATCH (a) RETURN a.p"), pairs: 1, known: c.Findings}.hunt(t)
	require.Equal(t, store.Known, again.Finding(c.Findings[0].ID).Status, "it replays from its file alone")
}

// A misindexed engine drops a row from a query with DISTINCT while it has an index.
type misindexed struct {
	runner.Engine
	indexed bool
}

func (m *misindexed) SetIndexes(ctx context.Context, indexes []graph.Index) error {
	m.indexed = len(indexes) > 0
	return m.Engine.SetIndexes(ctx, indexes)
}

func (m *misindexed) Query(ctx context.Context, text string, params graph.Map) (graph.Table, error) {
	if m.indexed {
		return faulty{m.Engine, onWord("DISTINCT", dropRow)}.Query(ctx, text, params)
	}
	return m.Engine.Query(ctx, text, params)
}

func TestFaultUnderAnIndex(t *testing.T) {
	c := setup{engines: []runner.Engine{&misindexed{Engine: enginetest.FalkorDB(t)}}, sources: distinctQuery, pairs: 4}.hunt(t)
	require.Len(t, c.Findings, 1)
	f := c.Findings[0]
	require.Equal(t, []any{store.KindIndex, "", 1}, []any{f.Kind, f.Q2, len(f.Index)})
}
