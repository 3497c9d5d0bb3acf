package mutate_test

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/golden"
	"cydiff/internal/mutate"
)

func compile(t *testing.T, text string) *cypher.Query {
	q, err := cypher.Compile(text)
	require.NoError(t, err, text)
	return q
}

// TestRules checks each rule against its file in testdata, which shows it where it fires and where
// it must not. There the file also shows what the rule's near miss would make.
func TestRules(t *testing.T) {
	for _, rule := range slices.Concat(mutate.Rewrites, mutate.Mutations) {
		t.Run(rule.Name, func(t *testing.T) {
			fired, refused := false, false
			golden.Run(t, filepath.Join("testdata", rule.Name), func(text string) string {
				q := compile(t, text)
				lines := results(rule, q, "")
				if len(lines) > 0 {
					fired = true
				} else {
					refused, lines = true, []string{"does not apply"}
				}
				if miss := mutate.Named("careless-" + rule.Name); miss != nil {
					careless := results(miss, q, "careless: ")
					lines = append(lines, careless[:min(len(careless), 1)]...)
				}
				return strings.Join(lines, "\n")
			})
			assert.True(t, fired && refused, "the file needs a case of each kind")
		})
	}
}

func results(rule *mutate.Rule, q *cypher.Query, prefix string) []string {
	var lines []string
	for _, m := range mutate.Apply(rule, q, nil) {
		lines = append(lines, prefix+cypher.Print(m.Query))
	}
	return lines
}

func TestOptionsChooseRules(t *testing.T) {
	q := compile(t, "MATCH (a:A)-[:R]->(b) WHERE a.p = 1 RETURN b LIMIT 2")
	used := func(o mutate.Options) (names []string) {
		rng := rand.New(rand.NewPCG(1, 2))
		for range 100 {
			m, _ := mutate.Rewrite(rng, q, nil, o)
			require.LessOrEqual(t, len(m.Steps), o.Depth)
			for _, step := range m.Steps {
				names = append(names, step.Rule)
			}
		}
		slices.Sort(names)
		return slices.Compact(names)
	}
	assert.Equal(t, []string{"rename-variables", "reverse-path", "split-pattern"}, used(mutate.Options{Paper: true, Depth: 2}))
	assert.Equal(t, []string{"rename-variables", "split-pattern"}, used(mutate.Options{Paper: true, Depth: 1, Weights: map[string]float64{"reverse-path": 0}}))
	assert.Empty(t, used(mutate.Options{Paper: true, Depth: 1, Weights: map[string]float64{"paper": 0}}))
}

func TestReplayRefusesStepsThatDoNotApply(t *testing.T) {
	q := compile(t, "MATCH (a) RETURN a")
	for _, step := range []mutate.Step{{Rule: "no-such-rule"}, {Rule: "with-star", Site: -1}, {Rule: "with-star", Site: 99}, {Rule: "de-morgan", Site: 2}} {
		_, ok := mutate.Replay(q, nil, []mutate.Step{step})
		assert.False(t, ok, step)
	}
}

func TestOnlyThePapersRewritesTouchARandomQuery(t *testing.T) {
	q := compile(t, "MATCH (a)-->(b) WHERE rand() < 0.5 RETURN a")
	for _, rule := range mutate.Rewrites {
		assert.Equal(t, rule.Family == "paper", len(mutate.Apply(rule, q, nil)) > 0, rule.Name)
	}
}
