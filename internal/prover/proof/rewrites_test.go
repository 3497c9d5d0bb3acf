package proof_test

import (
	"flag"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/mutate"
	"cydiff/internal/prover/proof"
)

var (
	rewritePairs = flag.Int("rewrites.pairs", 600, "rewritten pairs in TestRewritesAreProved")
	rewriteSeed  = flag.Uint64("rewrites.seed", 1, "seed of TestRewritesAreProved")
	rewriteDepth = flag.Int("rewrites.depth", 3, "the most rewrites stacked in TestRewritesAreProved")
)

// With -v it lists the pairs that were not proved.
func TestRewritesAreProved(t *testing.T) {
	solver := newSolver(t)
	tried, proved := map[string]int{}, map[string]int{}
	for round := uint64(0); tried["all"] < *rewritePairs; round++ {
		rng := rand.New(rand.NewPCG(*rewriteSeed, round))
		world := generate.NewWorld(rng, generate.Config{Size: 3})
		for range 10 {
			q, params := world.Query(rng)
			m, ok := mutate.Rewrite(rng, q, params, mutate.Options{Depth: *rewriteDepth})
			if !ok {
				continue
			}
			start := time.Now()
			out, err := proof.Prove(t.Context(), solver, q, m.Query, proof.Options{})
			groups := map[string]bool{"all": true}
			var rules []string
			for _, step := range m.Steps {
				groups[mutate.Named(step.Rule).Family], rules = true, append(rules, step.Rule)
			}
			text := cypher.Print(q) + "\n" + cypher.Print(m.Query)
			require.NoError(t, err, text)
			if took := time.Since(start); !out.Proved || took > time.Second {
				t.Logf("%s: proved %v in %v: %s\n%s", strings.Join(rules, "+"), out.Proved, took.Round(time.Millisecond), out.Reason, text)
			}
			for group := range groups {
				tried[group]++
				if out.Proved {
					proved[group]++
				}
			}
		}
	}
	for _, group := range slices.Sorted(maps.Keys(tried)) {
		t.Logf("%-12s %5d of %5d proved", group, proved[group], tried[group])
		assert.GreaterOrEqual(t, proved[group]*100, tried[group]*80, group)
	}
	assert.GreaterOrEqual(t, proved["all"]*100, tried["all"]*95)
}
