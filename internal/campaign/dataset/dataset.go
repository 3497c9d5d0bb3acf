// Package dataset makes pairs of queries for people and other tools: any number of rewritten and
// mutated queries, or two sets after the recipe of the paper. The prover alone says what a pair is,
// from its text. Start at Pairs and Recipe.
package dataset

import (
	"fmt"
	"hash/maphash"
	"iter"
	"math/rand/v2"
	"strconv"

	"cydiff/internal/corpus"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
)

// A Kind is a way to change a query.
type Kind string

// The kinds.
const (
	Rewrite  Kind = "rewrite"   // meant to keep the meaning
	Mutation Kind = "mutation"  // meant to break it
	NearMiss Kind = "near-miss" // a rewrite without its side condition
	Mixed    Kind = "mixed"     // rewrites and mutations in turn
)

// ParseKind reads the name of a kind.
func ParseKind(name string) (Kind, error) {
	switch k := Kind(name); k {
	case Rewrite, Mutation, NearMiss, Mixed:
		return k, nil
	}
	return "", fmt.Errorf("%q is not a kind of change; give rewrite, mutation, near-miss or mixed", name)
}

// An Origin says how a pair was made. It travels in the pair's extra fields.
type Origin struct {
	Kind  Kind     `json:"kind"`
	Rules []string `json:"rules"`
}

// A Source gives the next query to change, with its parameters.
type Source func(*rand.Rand) (*cypher.Query, graph.Map)

// Take returns the next n queries.
func (s Source) Take(rng *rand.Rand, n int) []corpus.Query {
	queries := make([]corpus.Query, n)
	for i := range queries {
		queries[i].Tree, queries[i].Params = s(rng)
	}
	return queries
}

// Cycle goes round and round some valid queries.
func Cycle(queries []corpus.Query) Source {
	next := -1
	return func(*rand.Rand) (*cypher.Query, graph.Map) {
		next = (next + 1) % len(queries)
		return queries[next].Tree, queries[next].Params
	}
}

// Generated gives random queries, with a new vocabulary every so often.
func Generated() Source {
	const perWorld = 50
	var world *generate.World
	given := 0
	return func(rng *rand.Rand) (*cypher.Query, graph.Map) {
		if given%perWorld == 0 {
			world = generate.NewWorld(rng, generate.Config{})
		}
		given++
		return world.Query(rng)
	}
}

// Pairs yields count different pairs, or fewer if the queries have no more to give.
func Pairs(rng *rand.Rand, source Source, kind Kind, count int) iter.Seq[corpus.Pair] {
	const patience = 500 // failures in a row
	return func(yield func(corpus.Pair) bool) {
		seen, hashSeed := map[uint64]bool{}, maphash.MakeSeed()
		for failures := 0; len(seen) < count && failures < patience; failures++ {
			q, params := source(rng)
			k := kind.at(len(seen) + failures/8)
			m, ok := k.change(rng, q, params, mutate.Options{})
			if !ok {
				continue
			}
			pair := pairOf(q, m.Query, m.Params, Origin{k, rulesOf(m)})
			hash := maphash.Comparable(hashSeed, [2]string{pair.Q1, pair.Q2})
			if pair.Q1 == pair.Q2 || seen[hash] {
				continue
			}
			seen[hash], failures = true, -1
			if pair.ID = strconv.Itoa(len(seen)); !yield(pair) {
				return
			}
		}
	}
}

// at gives the kind of the i-th pair. Mixed has two rewrites to a mutation.
func (k Kind) at(i int) Kind {
	if k == Mixed {
		return []Kind{Rewrite, Rewrite, Mutation}[i%3]
	}
	return k
}

func (k Kind) change(rng *rand.Rand, q *cypher.Query, params graph.Map, opt mutate.Options) (mutate.Mutant, bool) {
	switch k {
	case Mutation:
		return mutate.Mutate(rng, q, params, opt)
	case NearMiss:
		return mutate.NearMiss(rng, q, params, opt)
	}
	return mutate.Rewrite(rng, q, params, opt)
}

func rulesOf(m mutate.Mutant) (names []string) {
	for _, step := range m.Steps {
		names = append(names, step.Rule)
	}
	return names
}

func pairOf(q1, q2 *cypher.Query, params graph.Map, origin Origin) corpus.Pair {
	pair := corpus.Pair{Q1: cypher.Print(q1), Q2: cypher.Print(q2), Params: params}
	return with(pair, origin)
}

// with adds fields of ours, which always encode.
func with(pair corpus.Pair, fields any) corpus.Pair {
	pair, err := pair.WithFields(fields)
	if err != nil {
		panic(err)
	}
	return pair
}

// OriginOf returns how one of this package's pairs was made.
func OriginOf(pair corpus.Pair) (o Origin) {
	_ = pair.Fields(&o) // a stranger has the zero Origin
	return o
}
