package proof_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/proof"
	"cydiff/internal/prover/smt"
	"cydiff/internal/prover/witness"
	"cydiff/internal/testenv"
)

func newSolver(t testing.TB) *smt.Solver {
	testenv.Program(t, "z3")
	solver := smt.New()
	t.Cleanup(solver.Close)
	return solver
}

func compile(t testing.TB, text string) *cypher.Query {
	q, err := cypher.Compile(text)
	require.NoError(t, err, text)
	return q
}

func eachPair(t *testing.T, path string, f func(q1, q2 *cypher.Query, text string)) {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	for _, pair := range strings.Split(strings.TrimSpace(string(data)), "\n\n")[1:] {
		first, second, _ := strings.Cut(pair, "\n")
		f(compile(t, first), compile(t, second), pair)
	}
}

func TestProvesBothWaysRound(t *testing.T) {
	solver := newSolver(t)
	eachPair(t, "testdata/equivalent.txt", func(q1, q2 *cypher.Query, text string) {
		for _, sides := range [][2]*cypher.Query{{q1, q2}, {q2, q1}} {
			out, err := proof.Prove(t.Context(), solver, sides[0], sides[1], proof.Options{})
			require.NoError(t, err, text)
			if !out.Proved {
				t.Errorf("%s\n%s", out.Reason, text)
				break
			}
		}
		if differs, _ := witness.NewSearch(q1, q2, witness.Options{}).Run(t.Context(), 100); differs {
			t.Errorf("the interpreter tells these apart\n%s", text)
		}
	})
}

func TestProvesNoPairThatDiffers(t *testing.T) {
	solver := newSolver(t)
	eachPair(t, "testdata/unproved.txt", func(q1, q2 *cypher.Query, text string) {
		for _, sides := range [][2]*cypher.Query{{q1, q2}, {q2, q1}} {
			out, err := proof.Prove(t.Context(), solver, sides[0], sides[1], proof.Options{NoGuess: true})
			require.NoError(t, err, text)
			assert.False(t, out.Proved, text)
		}
	})
}

func TestAssumptionsAddProofs(t *testing.T) {
	solver := newSolver(t)
	q1, q2 := compile(t, "MATCH (n) WHERE n.p > 1 RETURN n"), compile(t, "MATCH (n) WHERE n.p >= 2 RETURN n")
	integer := cypher.Type{Kinds: cypher.KInt | cypher.KNull}
	for _, c := range []struct {
		opt  proof.Options
		want bool
	}{
		{proof.Options{NoFloats: true}, true},
		{proof.Options{Schema: map[string]cypher.Type{"p": integer}}, true},
		{proof.Options{Schema: map[string]cypher.Type{"q": integer}}, false},
	} {
		out, err := proof.Prove(t.Context(), solver, q1, q2, c.opt)
		require.NoError(t, err)
		assert.Equal(t, c.want, out.Proved, "%+v", c.opt)
	}
}

// The second query also returns its column through a WITH, so that more than names differ.
func TestLargePatternsNeedNoSolver(t *testing.T) {
	for name, build := range map[string]func(v string) string{
		"optional matches": func(v string) string {
			text := "MATCH (" + v + "0)"
			for i := range 20 {
				text += fmt.Sprintf(" OPTIONAL MATCH (%s%d)-->(%[1]s%[3]d)", v, i, i+1)
			}
			return text
		},
		"undirected hops": func(v string) string { return "MATCH (" + v + "0)" + strings.Repeat("--()", 20) },
		"clique": func(v string) string {
			var hops []string
			for i := range 10 {
				for j := range i {
					hops = append(hops, fmt.Sprintf("(%s%d)--(%[1]s%[3]d)", v, i, j))
				}
			}
			return "MATCH " + strings.Join(hops, ", ")
		},
	} {
		q1, q2 := compile(t, build("a")+" RETURN a0"), compile(t, build("b")+" WITH b0 AS x RETURN x")
		out, err := proof.Prove(t.Context(), nil, q1, q2, proof.Options{NoSolver: true})
		require.NoError(t, err)
		assert.True(t, out.Proved, "%s: %s", name, out.Reason)
	}
}
