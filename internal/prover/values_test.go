package prover_test

import (
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/prover/proof"
	"cydiff/internal/prover/smt"
	"cydiff/internal/testenv"
)

const edgeValues = `[null, true, false, 0, 1, 2, -0.0, 1.0, 1.5, 0.0/0.0, 1.0/0.0, '', 'a', 'b', [], [1], [1.0], [null], [0.0/0.0],
	{k: null}, date('2020-01-01'), date('2020-01-02'), duration('P1D'), duration('P2D'), point({x: 1, y: 1})]`

// edgePredicates returns tests of $p, each also negated and asked whether it is null.
func edgePredicates() (all []string) {
	tests := []string{"$p IS NULL", "$p IS :: INTEGER", "$p IS :: FLOAT", "$p IN [1, null]", "$p + 0 = $p", "$p STARTS WITH ''", "true"}
	for _, other := range []string{"$p", "0", "1", "1.5", "'a'", "true", "[1]", "date('2020-01-01')", "duration('P1D')"} {
		for _, op := range []string{"=", "<", "<=", ">", ">="} {
			tests = append(tests, strings.Join([]string{"$p", op, other}, " "))
		}
	}
	for _, test := range tests {
		all = append(all, test, "NOT "+test, "("+test+") IS NULL")
	}
	return all
}

// TestSoundnessOnEdgeValues attacks what Z3 is told about values, which few of TestSoundness's pairs
// reach. Predicates that part on one edge value only must not be proved equivalent.
func TestSoundnessOnEdgeValues(t *testing.T) {
	testenv.Program(t, "z3")
	solver := smt.New()
	defer solver.Close()
	literal, err := cypher.ParseExpr(edgeValues)
	require.NoError(t, err)
	values, err := eval.Constant(literal)
	require.NoError(t, err)

	type filter struct {
		q            *cypher.Query
		runs, passes uint // a bit for each value
	}
	var earlier []filter
	pairs := 0
	for _, predicate := range edgePredicates() {
		f := filter{q: compile(t, "WITH 1 AS x WHERE "+predicate+" RETURN x")}
		for i, v := range values.(graph.List) {
			if r, err := eval.Run(&graph.Graph{}, f.q, graph.Map{"p": v}, eval.Options{}); err == nil {
				f.runs, f.passes = f.runs|1<<i, f.passes|uint(len(r.Rows))<<i
			}
		}
		var met []uint // one pair for each value that can part them is enough
		for _, g := range slices.Backward(earlier) {
			if parts := (f.passes ^ g.passes) & f.runs & g.runs; bits.OnesCount(parts) == 1 && !slices.Contains(met, parts) {
				met, pairs = append(met, parts), pairs+1
				out, err := tryProof(t.Context(), solver, f.q, g.q, proof.Options{})
				require.NoError(t, err)
				assert.False(t, out.Proved, "false proof at pair %d, for $p = %s\n%s\n%s", pairs,
					graph.Literal(values.(graph.List)[bits.TrailingZeros(parts)]), cypher.Print(f.q), cypher.Print(g.q))
			}
		}
		earlier = append(earlier, f)
	}
	t.Logf("%d pairs", pairs)
	require.Greater(t, pairs, 100)
}
