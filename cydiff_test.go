package cydiff_test

import (
	"context"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff"
)

func TestOptionsReachTheProver(t *testing.T) {
	const q1, q2 = "MATCH (a {p: 1}) RETURN a.p, a.q", "MATCH (a {p: 1}) RETURN a.q, 1"
	result, err := cydiff.Prove(t.Context(), q1, q2, cydiff.Options{Schema: map[string]string{"p": "INTEGER"}, AnyColumnOrder: true, Explain: true})
	require.NoError(t, err)
	require.Equal(t, cydiff.Equivalent, result.Verdict)
	require.Equal(t, []string{"schema"}, result.Assumes)
	require.Equal(t, []int{1, 0}, result.Columns)
	require.NotEmpty(t, result.Explanation)
	require.Nil(t, result.Witness)
}

func TestAWitnessHoldsItsParameters(t *testing.T) {
	result, err := cydiff.Prove(t.Context(), "RETURN $x > 41 AS b", "RETURN $x >= 41 AS b", cydiff.Options{NoFloats: true})
	require.NoError(t, err)
	require.Equal(t, &cydiff.Witness{
		Params: map[string]string{"x": "41"}, Certain: true,
		Result1: cydiff.Table{Columns: []string{"b"}, Rows: [][]string{{"false"}}},
		Result2: cydiff.Table{Columns: []string{"b"}, Rows: [][]string{{"true"}}},
	}, result.Witness)
}

func TestErrors(t *testing.T) {
	_, err := cydiff.Prove(t.Context(), "RETURN 1", "RETURN x", cydiff.Options{})
	require.ErrorContains(t, err, "q2:1:8: x is not defined")
	_, err = cydiff.Prove(t.Context(), "RETURN 1", "RETURN 1", cydiff.Options{Schema: map[string]string{"age": "NUMERAL"}})
	require.ErrorContains(t, err, `"age"`)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = cydiff.Prove(ctx, "RETURN 1", "RETURN 1", cydiff.Options{})
	require.ErrorIs(t, err, context.Canceled)
}

func TestAProverMayBeShared(t *testing.T) {
	var prover cydiff.Prover
	defer prover.Close()
	var callers sync.WaitGroup
	for range 4 {
		callers.Go(func() {
			result, err := prover.Prove(t.Context(), "MATCH (a:A) RETURN a", "MATCH (a:B) RETURN a", cydiff.Options{})
			assert.NoError(t, err)
			assert.Equal(t, cydiff.Different, result.Verdict)
		})
	}
	callers.Wait()
}
