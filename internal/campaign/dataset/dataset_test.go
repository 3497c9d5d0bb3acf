package dataset

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
	"cydiff/internal/testenv"
)

var patient = batch.Options{Options: prover.Options{Timeout: 2 * time.Minute}}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func seeds() (queries []corpus.Query) {
	for _, q := range generate.Seeds() {
		queries = append(queries, corpus.Query{Tree: q})
	}
	return queries
}

func TestTheRecipeSurvivesEveryFormat(t *testing.T) {
	testenv.Program(t, "z3")
	sets, err := Recipe(t.Context(), seeded(1), seeds(), patient)
	require.NoError(t, err)
	require.Zero(t, sets.Unproved)
	require.Greater(t, len(sets.Equivalent), len(seeds()))
	require.Greater(t, len(sets.Different), len(sets.Equivalent)*9/10)

	var pairs []corpus.Pair
	for _, r := range slices.Concat(sets.Equivalent, sets.Different) {
		pairs = append(pairs, Labelled(r))
	}
	for _, name := range []string{"sets.jsonl", "sets.csv", "sets.xlsx"} {
		path := filepath.Join(t.TempDir(), name)
		require.NoError(t, corpus.WritePairs(path, pairs))
		read, err := corpus.ReadPairs(path)
		require.NoError(t, err)
		require.Len(t, read, len(pairs))
		require.NoError(t, batch.Prove(t.Context(), slices.Values(read), patient, func(r batch.Result) error {
			set, _, _ := strings.Cut(r.Pair.ID, "-")
			require.Equal(t, map[string]string{"eq": "equivalent", "neq": "different"}[set], r.Name(), "%s: %s", name, r.Pair.ID)
			require.Equal(t, r.Name(), r.Pair.Text("label"))
			return nil
		}))
	}
}

func TestTheSeedDecidesThePairs(t *testing.T) {
	generated := func(seed uint64) []corpus.Pair { return slices.Collect(Pairs(seeded(seed), Generated(), Mixed, 60)) }
	pairs := generated(1)
	require.Equal(t, pairs, generated(1))
	require.NotEqual(t, pairs, generated(2))

	texts, kinds := map[string]bool{}, map[Kind]int{}
	for _, pair := range pairs {
		_, _, err := pair.Compile()
		require.NoError(t, err)
		require.NotEmpty(t, OriginOf(pair).Rules)
		texts[pair.Q1+pair.Q2] = true
		kinds[OriginOf(pair).Kind]++
	}
	require.Len(t, texts, 60)
	require.Equal(t, map[Kind]int{Rewrite: 40, Mutation: 20}, kinds)
}

func TestASmallQueryRunsOutOfPairs(t *testing.T) {
	q, _, err := corpus.Pair{Q1: "RETURN true"}.Compile()
	require.NoError(t, err)
	pairs := slices.Collect(Pairs(seeded(1), Cycle([]corpus.Query{{Tree: q}}), Mutation, 1000))
	require.NotEmpty(t, pairs)
	require.Less(t, len(pairs), 1000)
}
