package generate

import (
	"flag"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

var (
	engines = flag.String("engines", "neo4j", "the engines, separated by commas, that must accept generated queries")
	worlds  = flag.Int("worlds", 20, "how many Worlds each engine gets, with ten queries from each")
)

func TestMain(m *testing.M) { enginetest.Main(m) }

func TestEnginesAcceptGeneratedQueries(t *testing.T) {
	for name := range strings.SplitSeq(*engines, ",") {
		t.Run(name, func(t *testing.T) {
			engine := enginetest.Named(t, name)
			var config Config
			config.Avoid, config.Lacks = engine.Profile().Avoid()
			var loaded *World
			sent, classes := 0, map[runner.Class]int{}
			eachQuery(config, *worlds, 10, func(w *World, q *cypher.Query, params graph.Map) {
				if w != loaded {
					require.NoError(t, engine.Load(t.Context(), w.Graphs[0]), w.Graphs[0].Create())
					loaded = w
				}
				sent++
				if _, err := engine.Query(t.Context(), cypher.Print(q), params); err != nil {
					refusal := runner.AsError(err)
					require.NotNil(t, refusal, err)
					classes[refusal.Class]++
					t.Logf("%v: %.120q: %s", refusal.Class, refusal.Message, cypher.Print(q))
				}
			})
			t.Logf("%d queries, errors: %v", sent, classes)
			// The aim is 1%; a sample this small needs some room.
			assert.LessOrEqual(t, classes[runner.Rejected]+classes[runner.Unsupported], sent/100+2)
		})
	}
}
