package prover_test

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
	"cydiff/internal/prover/smt"
	"cydiff/internal/testenv"
)

// patient keeps a loaded machine from turning a verdict into a time-out.
const patient = 2 * time.Minute

// These need the solver: no canonical form equates them.
const (
	needsSolver1 = "MATCH (a) WHERE a.p > 1 AND a.p > 2 RETURN a"
	needsSolver2 = "MATCH (a) WHERE a.p > 2 AND a.p > 0 RETURN a"
)

func compile(t testing.TB, text string) *cypher.Query {
	t.Helper()
	q, err := cypher.Compile(text)
	require.NoError(t, err)
	return q
}

func newProver(t testing.TB) *prover.Prover {
	testenv.Program(t, "z3")
	p := prover.New()
	t.Cleanup(p.Close)
	return p
}

func decide(t *testing.T, q1, q2 string, opt prover.Options) prover.Verdict {
	t.Helper()
	opt.Timeout = patient
	v, err := newProver(t).Prove(t.Context(), compile(t, q1), compile(t, q2), opt)
	require.NoError(t, err)
	return v
}

func readPairs(t testing.TB, path string) []corpus.Pair {
	t.Helper()
	pairs, err := corpus.ReadPairs(path)
	require.NoError(t, err)
	return pairs
}

func decideAll(t testing.TB, pairs []corpus.Pair, opt prover.Options) (results []batch.Result) {
	t.Helper()
	testenv.Program(t, "z3")
	opt.Timeout = patient
	require.NoError(t, batch.Prove(t.Context(), slices.Values(pairs), batch.Options{Options: opt, Warm: true}, func(r batch.Result) error {
		results = append(results, r)
		return r.Trouble
	}))
	return results
}

// requireWitness builds the graph again from its printed statement, as a user would.
func requireWitness(t *testing.T, r batch.Result) {
	t.Helper()
	record := r.Record()
	if record.Verdict != "different" {
		t.Errorf("%s is %s: %s\n%s\n%s", record.ID, record.Verdict, record.Reason, record.Q1, record.Q2)
		return
	}
	g := &graph.Graph{}
	params, err := eval.ParseParams(record.Params)
	require.NoError(t, err)
	if *record.Witness != "" {
		g, err = eval.Build([]string{*record.Witness})
		require.NoError(t, err, record.ID)
	}
	r1, err := eval.Run(g, r.Q1, params, eval.Options{Steps: 1 << 26})
	require.NoError(t, err, record.ID)
	r2, err := eval.Run(g, r.Q2, params, eval.Options{Steps: 1 << 26})
	require.NoError(t, err, record.ID)
	differ, certain := eval.Differ(r1, r2)
	require.True(t, differ, record.ID)
	require.Equal(t, record.Certain, certain, record.ID)
}

func TestLabelledPairs(t *testing.T) {
	proved, refuted := 0, 0
	for _, r := range decideAll(t, readPairs(t, "testdata/pairs.jsonl"), prover.Options{}) {
		switch {
		case r.Pair.Text("label") == "different":
			requireWitness(t, r)
			refuted++
		case r.Name() == "equivalent":
			proved++
		default:
			require.Equal(t, "unknown", r.Name(), r.Pair.ID)
			t.Log(r.Pair.ID, r.Record().Reason)
		}
	}
	require.Equal(t, 48, refuted)
	require.GreaterOrEqual(t, proved, 55)
}

func TestPairsThatDifferOnFewGraphs(t *testing.T) {
	for _, r := range decideAll(t, readPairs(t, "testdata/different.jsonl"), prover.Options{}) {
		requireWitness(t, r)
	}
}

func TestVerdictsRepeat(t *testing.T) {
	pairs := readPairs(t, "testdata/pairs.jsonl")
	first := decideAll(t, pairs, prover.Options{Quick: true})
	slices.Reverse(pairs)
	second := decideAll(t, pairs, prover.Options{Quick: true})
	slices.Reverse(second)
	for i := range first {
		a, b := first[i].Record(), second[i].Record()
		a.MS, b.MS = 0, 0
		require.Equal(t, a, b)
	}
}

func TestAssumptionsAreNamed(t *testing.T) {
	const q1, q2 = "MATCH (a) WHERE a.p = 10 RETURN a.p", "MATCH (a) WHERE a.p = 10 RETURN 10"
	require.Equal(t, "CREATE ({p: 10.0})", decide(t, q1, q2, prover.Options{}).(prover.Different).Graph.Create())
	require.Equal(t, []string{"no-floats"}, decide(t, q1, q2, prover.Options{NoFloats: true}).(prover.Equivalent).Assumes)
	schema := map[string]cypher.Type{"p": {Kinds: cypher.KInt | cypher.KNull}}
	require.Equal(t, []string{"schema"}, decide(t, q1, q2, prover.Options{Schema: schema}).(prover.Equivalent).Assumes)
}

func TestAnyColumnOrder(t *testing.T) {
	anyOrder := prover.Options{AnyColumnOrder: true}
	const q1, q2 = "MATCH (a) RETURN a.p, a.q, a.s", "MATCH (b) RETURN b.s, b.p, b.q"
	require.Equal(t, "different", decide(t, q1, q2, prover.Options{}).Name())
	require.Equal(t, []int{1, 2, 0}, decide(t, q1, q2, anyOrder).(prover.Equivalent).Columns)
	require.Equal(t, []int{0, 1, 2}, decide(t, q1, q1, anyOrder).(prover.Equivalent).Columns)
	require.Equal(t, "different", decide(t, q1, "MATCH (b) RETURN b.s, b.p, b.p AS again", anyOrder).Name())

	// Twelve columns have too many orders to try one by one.
	columns := strings.Split("x.a x.b x.c x.d x.e x.f x.g x.h x.i x.j x.k x.l", " ")
	wide := "MATCH (x) RETURN " + strings.Join(columns, ", ")
	slices.Reverse(columns)
	reversed := strings.ReplaceAll("MATCH (x) RETURN "+strings.Join(columns, ", "), "x", "y")
	require.Equal(t, []int{11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0}, decide(t, wide, reversed, anyOrder).(prover.Equivalent).Columns)
	require.Equal(t, "different", decide(t, wide, strings.Replace(reversed, "y.f", "y.z", 1), anyOrder).Name())
}

func TestWhatCannotBeDecidedIsUnknown(t *testing.T) {
	for _, pair := range [][2]string{
		{"RETURN rand()", "RETURN rand()"},
		{"RETURN 1 / 0", "RETURN 2"},
		{"MATCH (a) RETURN my.f(a.p)", "MATCH (a) RETURN my.g(a.p)"},
	} {
		v := decide(t, pair[0], pair[1], prover.Options{Quick: true})
		require.IsType(t, prover.Unknown{}, v, pair[0])
		require.NotEmpty(t, v.(prover.Unknown).Reason)
	}
	require.Equal(t, "unknown", decide(t, "RETURN 1", "RETURN 2", prover.Options{NoWitness: true}).Name())
}

func TestAPanicIsUnknown(t *testing.T) {
	p := newProver(t)
	broken := &cypher.Query{Parts: []*cypher.Part{nil}}
	v, err := p.Prove(t.Context(), broken, compile(t, "RETURN 1"), prover.Options{})
	require.NoError(t, err)
	require.Contains(t, v.(prover.Unknown).Reason, "internal error")
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := newProver(t).Prove(ctx, compile(t, needsSolver1), compile(t, needsSolver2), prover.Options{})
	require.ErrorIs(t, err, context.Canceled)
}

func TestABrokenZ3SpoilsOnePairOnly(t *testing.T) {
	for name, program := range map[string]string{"hangs": "sleep 600", "dies": "exit 1", "missing": ""} {
		t.Run(name, func(t *testing.T) {
			p, path := newProver(t), filepath.Join(t.TempDir(), "z3")
			if program != "" {
				require.NoError(t, os.WriteFile(path, []byte("#!/bin/sh\n"+program+"\n"), 0o755))
			}
			t.Setenv("CYDIFF_Z3", path)
			prove := func(q1, q2 string, limit time.Duration) (prover.Verdict, error) {
				return p.Prove(t.Context(), compile(t, q1), compile(t, q2), prover.Options{Timeout: limit, Quick: true})
			}
			if v, err := prove(needsSolver1, needsSolver2, time.Second); name == "hangs" {
				require.NoError(t, err)
				require.Contains(t, v.(prover.Unknown).Reason, "time limit")
			} else {
				require.ErrorIs(t, err, smt.ErrUnavailable)
			}

			v, err := prove("MATCH (a) RETURN a", "MATCH (b) RETURN b", patient)
			require.NoError(t, err)
			require.Equal(t, "equivalent", v.Name())

			t.Setenv("CYDIFF_Z3", "")
			v, err = prove(needsSolver1, needsSolver2, patient)
			require.NoError(t, err)
			require.Equal(t, "equivalent", v.Name())
		})
	}
}

// BenchmarkCyEqSet is all of `cydiff prove --file` but the start of our own process.
func BenchmarkCyEqSet(b *testing.B) {
	path := testenv.Shared(b, "paper", "CyEqSet.xlsx")
	for b.Loop() {
		decideAll(b, readPairs(b, path), prover.Options{NoFloats: true})
	}
}

func BenchmarkCyNeqSet(b *testing.B) {
	path := testenv.Shared(b, "paper", "CyNeqSet.xlsx")
	for b.Loop() {
		decideAll(b, readPairs(b, path), prover.Options{NoFloats: true})
	}
}
