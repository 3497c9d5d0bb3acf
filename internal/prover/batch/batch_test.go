package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/prover"
)

// endless yields a different pair, an equivalent one and an invalid one, over and over.
func endless(yield func(corpus.Pair) bool) {
	for i := 0; yield(corpus.Pair{ID: fmt.Sprint(i), Q1: "RETURN 1", Q2: []string{"RETURN 2", "RETURN 1 AS x", "RETURN"}[i%3]}); i++ {
		continue
	}
}

func TestResultsKeepTheOrderOfThePairs(t *testing.T) {
	enough, next := errors.New("enough"), 0
	err := Prove(t.Context(), endless, Options{}, func(r Result) error {
		require.Equal(t, fmt.Sprint(next), r.Pair.ID)
		require.Equal(t, []string{"different", "equivalent", "invalid"}[next%3], r.Name())
		if next++; next > 2*window {
			return enough
		}
		return nil
	})
	require.ErrorIs(t, err, enough)
}

func TestNothingIsEmittedAfterCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	emitted := 0
	err := Prove(ctx, endless, Options{}, func(Result) error {
		emitted++
		cancel()
		return nil
	})
	require.ErrorIs(t, err, context.Canceled)
	require.Equal(t, 1, emitted)
}

func TestAPairsSchemaIsItsOwn(t *testing.T) {
	integer, float := cypher.Type{Kinds: cypher.KInt | cypher.KNull}, cypher.Type{Kinds: cypher.KFloat | cypher.KNull}
	plain := corpus.Pair{Q1: "MATCH (a {p: 1}) RETURN a.p", Q2: "MATCH (a {p: 1}) RETURN 1"}
	own := plain
	own.Schema = map[string]cypher.Type{"p": float}
	var names []string
	opt := Options{Options: prover.Options{Schema: map[string]cypher.Type{"p": integer}}}
	require.NoError(t, Prove(t.Context(), slices.Values([]corpus.Pair{own, plain}), opt, func(r Result) error {
		names = append(names, r.Name())
		return r.Trouble
	}))
	require.Equal(t, []string{"different", "equivalent"}, names)
}
