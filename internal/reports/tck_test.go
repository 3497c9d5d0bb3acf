package reports

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
	"cydiff/internal/eval/tck"
	"cydiff/internal/graph"
)

// runExported passes every exported scenario through the harness that runs the real TCK.
func runExported(t *testing.T, c *store.Campaign) (string, []tck.Scenario) {
	t.Helper()
	text := render(t, c, "tck")
	scenarios, err := tck.Parse("export", text)
	require.NoError(t, err, text)
	for _, s := range scenarios {
		require.NoError(t, s.Run(), "%s in\n%s", s.Name, text)
	}
	return text, scenarios
}

func only(f *store.Finding) *store.Campaign { return &store.Campaign{Findings: []*store.Finding{f}} }

func TestScenariosAskOnlyForWhatIsFixed(t *testing.T) {
	const setup = "CREATE (:A {k: 1, v: 'a'})-[:T {w: 0.5}]->({k: 1, v: 'b'}), ({k: 2, v: 'c'})"
	for query, want := range map[string]string{
		"MATCH p = (a)-[r]->() RETURN p, a, r, 0.0 / 0.0, {k: [null]}": "should be, in any order:",
		"MATCH (n) RETURN n.v ORDER BY n.v DESC":                       "should be, in order:",
		"MATCH (n) RETURN n.v ORDER BY n.k":                            "should be, in any order:",
		"MATCH (n) RETURN collect(n.v)":                                "should be (ignoring element order for lists):",
		"MATCH (n:Absent) RETURN n":                                    "| n |\n    And no side effects",
		"MATCH (n) RETURN n.v LIMIT 1":                                 "left out: it leaves open which rows",
	} {
		text, scenarios := runExported(t, only(lostRows(t, "a", setup, query, query, nil)))
		require.Contains(t, text, want)
		require.Equal(t, strings.Contains(want, "left out"), len(scenarios) == 0, query)
	}
}

func TestAScenarioWithTheWrongAnswerFails(t *testing.T) {
	text, _ := runExported(t, only(lostRows(t, "a", "CREATE ({k: 41})", "MATCH (n) RETURN n.k + $p", "RETURN 0", graph.Map{"p": graph.Int(1)})))
	scenarios, err := tck.Parse("changed", strings.Replace(text, "| 42", "| 43", 1))
	require.NoError(t, err)
	require.Error(t, scenarios[0].Run())
}

func TestAnIndexIsPartOfTheScenario(t *testing.T) {
	f := lostRows(t, "a", "CREATE (:A {k: 1})", "MATCH (n:A {k: 1}) RETURN n", "", nil)
	f.Kind, f.Index = store.KindIndex, []string{"CREATE INDEX FOR (n:A) ON (n.k)"}
	_, scenarios := runExported(t, only(f))
	require.Len(t, scenarios, 2)
	require.Equal(t, []string(f.Setup), scenarios[0].Setup)
	require.Equal(t, []string{f.Setup[0], f.Index[0]}, scenarios[1].Setup)
}

func TestHostileTextInTCK(t *testing.T) {
	c := hostileCampaign(t)
	text, scenarios := runExported(t, c)
	requireNoControls(t, text)
	require.Len(t, scenarios, 2*len(c.Findings))
}
