package prover_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
	"cydiff/internal/prover/proof"
	"cydiff/internal/prover/smt"
	"cydiff/internal/prover/witness"
	"cydiff/internal/testenv"
)

var (
	attackPairs  = flag.Int("attack.pairs", 2000, "near-miss pairs in TestSoundness")
	attackSeed   = flag.Uint64("attack.seed", 1, "seed of TestSoundness")
	attackWork   = flag.Int("attack.work", 60, "about how many graphs each proof faces in TestSoundness")
	attackSolver = flag.Int("attack.solver", 10, "one in this many unproved pairs of TestSoundness may go on to Z3")
)

// A round makes its pairs from one generated query, or from the fixed bases. Rounds are seeded apart, so scheduling changes nothing.
const roundSize = 20

// plainWork is the search within which a difference counts as plain to see.
const plainWork = 8

// A base is two queries that are close: one query twice, or a pair from a file.
type base struct {
	sides   [2]*cypher.Query
	params  graph.Map
	differs bool
}

type tally struct{ pairs, proved, graphs, solved, failures atomic.Int64 }

// TestSoundness attacks the prover with pairs that are nearly equivalent. Every pair meets the
// canonical comparison, and each proof has to survive the interpreter on hostile graphs. Z3 costs a
// hundred times as much, so it gets only pairs that are known to differ, and mostly the subtle ones.
func TestSoundness(t *testing.T) {
	testenv.Program(t, "z3")
	bases := fixedBases(t)
	var next atomic.Int64
	var total tally
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		solver := smt.New()
		solver.Prelude = proof.Prelude
		defer solver.Close()
		workers.Go(func() {
			for total.failures.Load() < 50 {
				round := next.Add(1)
				if (round-1)*roundSize >= int64(*attackPairs) {
					return
				}
				attackRound(t, solver, rand.New(rand.NewPCG(*attackSeed, uint64(round))), bases, &total)
			}
		})
	}
	workers.Wait()
	t.Logf("seed %d: %d pairs, %d proved without Z3 and run on %d graphs, %d known to differ and put to Z3, %d failures",
		*attackSeed, total.pairs.Load(), total.proved.Load(), total.graphs.Load(), total.solved.Load(), total.failures.Load())
	require.Greater(t, total.proved.Load(), total.pairs.Load()/50, "too few proofs to attack")
}

// In use these pairs are refuted before Z3 is asked, so nothing else would notice a false proof.
func TestNoProofOfAPairThatDiffers(t *testing.T) {
	testenv.Program(t, "z3")
	solver := smt.New()
	solver.Prelude = proof.Prelude
	defer solver.Close()
	for _, b := range fixedBases(t) {
		if b.differs {
			out, err := tryProof(t.Context(), solver, b.sides[0], b.sides[1], proof.Options{})
			assert.NoError(t, err)
			assert.False(t, out.Proved, "false proof by %v\n%s\n%s", out.Steps, cypher.Print(b.sides[0]), cypher.Print(b.sides[1]))
		}
	}
}

func fixedBases(t *testing.T) (bases []base) {
	for _, q := range generate.Seeds() {
		bases = append(bases, base{sides: [2]*cypher.Query{q, q}})
	}
	for _, path := range []string{"testdata/pairs.jsonl", "testdata/different.jsonl"} {
		for _, pair := range readPairs(t, path) {
			q1, q2, err := pair.Compile()
			require.NoError(t, err)
			both := base{sides: [2]*cypher.Query{q1, q2}, differs: pair.Text("label") != "equivalent"}
			bases = append(bases, both, base{sides: [2]*cypher.Query{q1, q1}}, base{sides: [2]*cypher.Query{q2, q2}})
		}
	}
	return bases
}

func attackRound(t *testing.T, solver *smt.Solver, rng *rand.Rand, bases []base, total *tally) {
	var b base
	generated := rng.IntN(2) == 0
	if generated {
		q, params := generate.NewWorld(rng, generate.Config{Size: 3}).Query(rng)
		b = base{sides: [2]*cypher.Query{q, q}, params: params}
	}
	for made, tries := 0, 0; made < roundSize && tries < 10*roundSize; tries++ {
		if !generated {
			b = bases[rng.IntN(len(bases))]
		}
		pair, ok := nearMiss(rng, b)
		if !ok {
			continue
		}
		made++
		total.pairs.Add(1)
		if failure := attack(t, solver, rng, pair.sides[0], pair.sides[1], total); failure != "" {
			total.failures.Add(1)
			t.Errorf("%s\n  q1: %s\n  q2: %s", failure, cypher.Print(pair.sides[0]), cypher.Print(pair.sides[1]))
		}
	}
}

type change = func(*rand.Rand, *cypher.Query, graph.Map, mutate.Options) (mutate.Mutant, bool)

// recipes stack changes. A rewrite on top hides the damage from the canonical comparison.
var recipes = [][]change{
	{mutate.Mutate}, {mutate.NearMiss}, {mutate.NearMiss}, {mutate.Mutate, mutate.Mutate}, {mutate.NearMiss, mutate.Mutate},
	{mutate.Mutate, mutate.Rewrite}, {mutate.Rewrite, mutate.Mutate}, {mutate.Rewrite, mutate.NearMiss}, {mutate.NearMiss, mutate.Rewrite},
}

func nearMiss(rng *rand.Rand, b base) (base, bool) {
	if b.sides[0] == b.sides[1] && rng.IntN(3) == 0 { // move away from the few fixed bases
		if m, ok := mutate.Mutate(rng, b.sides[0], b.params, mutate.Options{Depth: 1}); ok {
			b = base{sides: [2]*cypher.Query{m.Query, m.Query}, params: m.Params}
		}
	}
	recipe := recipes[rng.IntN(len(recipes))]
	if b.differs && rng.IntN(2) == 0 { // a near miss already, which only needs a disguise
		recipe = []change{mutate.Rewrite}
	}
	for _, step := range recipe {
		side := rng.IntN(2)
		m, ok := step(rng, b.sides[side], b.params, mutate.Options{Depth: 1})
		if !ok {
			return b, false
		}
		b.sides[side], b.params = m.Query, m.Params
	}
	return b, !cypher.Equal(b.sides[0], b.sides[1])
}

var schemaTypes = []cypher.Type{
	{Kinds: cypher.KInt | cypher.KNull}, {Kinds: cypher.KInt | cypher.KNull}, {Kinds: cypher.KInt},
	{Kinds: cypher.KFloat | cypher.KNull}, {Kinds: cypher.KNumber | cypher.KNull}, {Kinds: cypher.KString | cypher.KNull},
	{Kinds: cypher.KBool | cypher.KNull}, {Kinds: cypher.KList | cypher.KNull, Lists: []cypher.Type{{Kinds: cypher.KInt | cypher.KNull}}},
}

func someAssumptions(rng *rand.Rand, q1, q2 *cypher.Query) (opt proof.Options) {
	opt.NoFloats = rng.IntN(4) == 0
	if rng.IntN(4) == 0 {
		opt.Schema = map[string]cypher.Type{}
		for _, key := range generate.VocabularyOf(q1, q2).Keys {
			if rng.IntN(4) > 0 {
				opt.Schema[key] = schemaTypes[rng.IntN(len(schemaTypes))]
			}
		}
	}
	return opt
}

// attack returns what went wrong, or "".
func attack(t *testing.T, solver *smt.Solver, rng *rand.Rand, q1, q2 *cypher.Query, total *tally) string {
	opt := someAssumptions(rng, q1, q2)
	seed, withSolver, evenIfPlain := rng.Uint64(), rng.IntN(*attackSolver) == 0, rng.IntN(4) == 0
	out, err := tryProof(t.Context(), nil, q1, q2, opt)
	if err != nil {
		return err.Error()
	}
	if !out.Proved && !withSolver {
		return ""
	}
	search := witness.NewSearch(q1, q2, witness.Options{Schema: opt.Schema, NoFloats: opt.NoFloats, Seed: seed})
	plainly, _ := search.Run(t.Context(), plainWork)
	differs := plainly
	if !differs {
		differs, _ = search.Run(t.Context(), *attackWork)
	}
	if out.Proved {
		graphs, _ := search.Compared()
		total.proved.Add(1)
		total.graphs.Add(int64(graphs))
	} else if differs && (!plainly || evenIfPlain) {
		total.solved.Add(1)
		if out, err = tryProof(t.Context(), solver, q1, q2, opt); err != nil {
			return err.Error()
		}
	}
	if !out.Proved || !differs {
		return ""
	}
	w := search.Witness(t.Context())
	return fmt.Sprintf("false proof by %v (no-floats %v, schema %v; certain %v)\n  graph: %s\n  params: %s",
		out.Steps, opt.NoFloats, opt.Schema, w.Certain, w.Graph.Create(), graph.Literal(w.Params))
}

// tryProof goes round the Prover, whose witness search would shield the proof from most false pairs.
func tryProof(ctx context.Context, solver *smt.Solver, q1, q2 *cypher.Query, opt proof.Options) (out proof.Outcome, err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("panic: %v", r)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	opt.NoSolver, opt.NoGuess = solver == nil, true
	if out, err = proof.Prove(ctx, solver, q1, q2, opt); errors.Is(err, context.DeadlineExceeded) {
		return proof.Outcome{}, nil
	}
	return out, err
}
