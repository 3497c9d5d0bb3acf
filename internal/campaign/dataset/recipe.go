package dataset

import (
	"context"
	"math/rand/v2"
	"strconv"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/mutate"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
)

// tries is how many changes are drawn in search of one with the wanted verdict.
const tries = 12

// paperFamily holds the rules of the paper.
const paperFamily = "paper"

// Sets are what Recipe builds. Pair neq-N comes from pair eq-N.
type Sets struct {
	Equivalent, Different []batch.Result
	// Unproved counts the rewrites that applied to a query and gave no pair that was proved, and
	// Unrefuted the equivalent pairs of which no mutation was refuted.
	Unproved, Unrefuted int
}

// Recipe builds a CyEqSet by applying each of the paper's three rewrites to each query, and a CyNeqSet
// by applying one of its five mutations to one side of each pair. Only proved and refuted pairs are
// kept. The queries must be valid.
func Recipe(ctx context.Context, rng *rand.Rand, queries []corpus.Query, opt batch.Options) (Sets, error) {
	c := &cook{rng: rng, prover: prover.New(), opt: opt.Options}
	defer c.prover.Close()
	c.prover.ShowDownload(opt.Progress)
	for _, q := range queries {
		for _, rule := range mutate.Rewrites {
			if rule.Family != paperFamily {
				continue
			}
			if err := c.add(ctx, q, rule); err != nil {
				return Sets{}, err
			}
		}
	}
	return c.sets, nil
}

type cook struct {
	rng    *rand.Rand
	prover *prover.Prover
	opt    prover.Options
	sets   Sets
}

func (c *cook) add(ctx context.Context, q corpus.Query, rule *mutate.Rule) error {
	mutants := mutate.Apply(rule, q.Tree, q.Params)
	c.rng.Shuffle(len(mutants), func(i, j int) { mutants[i], mutants[j] = mutants[j], mutants[i] })
	for _, m := range mutants[:min(len(mutants), tries)] {
		r := batch.One(ctx, c.prover, pairOf(q.Tree, m.Query, m.Params, Origin{Rewrite, rulesOf(m)}), c.opt)
		if r.Trouble != nil {
			return r.Trouble
		}
		if r.Name() == "equivalent" && r.Pair.Q1 != r.Pair.Q2 {
			number := strconv.Itoa(len(c.sets.Equivalent) + 1)
			r.Pair.ID = "eq-" + number
			c.sets.Equivalent = append(c.sets.Equivalent, r)
			return c.addBroken(ctx, r, "neq-"+number)
		}
	}
	if len(mutants) > 0 {
		c.sets.Unproved++
	}
	return nil
}

// addBroken prefers a mutation with a certain witness, which any engine has to show.
func (c *cook) addBroken(ctx context.Context, from batch.Result, id string) error {
	opt := c.opt
	opt.Quick = true // another mutation is cheaper than a long search
	var best batch.Result
	for range tries {
		sides, side := [2]*cypher.Query{from.Q1, from.Q2}, c.rng.IntN(2)
		m, ok := mutate.Mutate(c.rng, sides[side], from.Pair.Params, mutate.Options{Paper: true})
		if !ok {
			break
		}
		sides[side] = m.Query
		pair := pairOf(sides[0], sides[1], m.Params, Origin{Mutation, append(OriginOf(from.Pair).Rules, rulesOf(m)...)})
		pair.ID = id
		r := batch.One(ctx, c.prover, pair, opt)
		if r.Trouble != nil {
			return r.Trouble
		}
		if d, differs := r.Verdict.(prover.Different); differs {
			if best = r; d.Certain {
				break
			}
		}
	}
	if best.Verdict == nil {
		c.sets.Unrefuted++
	} else {
		c.sets.Different = append(c.sets.Different, best)
	}
	return nil
}

// Labelled returns the pair of a result as it goes into a file: with its verdict as "label", and
// with the witness and its parameters if there is one.
func Labelled(r batch.Result) corpus.Pair {
	record := r.Record()
	if d, differs := r.Verdict.(prover.Different); differs {
		r.Pair.Params = d.Params
	}
	return with(r.Pair, struct {
		Label   string   `json:"label"`
		Assumes []string `json:"assumes,omitempty"`
		Witness *string  `json:"witness,omitempty"`
	}{record.Verdict, record.Assumes, record.Witness})
}
