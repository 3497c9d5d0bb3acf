// Package mutate makes a second query from a first: by rewrites, which keep the meaning, or by
// mutations and near misses, which are meant to break it. Only the prover says what a pair is.
// Every query that comes out passes cypher.Check. Start at Rewrite, then rules.go; a rule is
// written against the site of site.go.
package mutate

import (
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A Step is one use of a rule, and all that is needed to repeat it.
type Step struct {
	Rule string `json:"rule"`
	Site int    `json:"site"` // an index into cypher.Sites of the query before the step
	Seed uint64 `json:"seed"` // decides the rule's own choices
}

// A Mutant is a query made from another.
type Mutant struct {
	Query  *cypher.Query
	Params graph.Map // for both queries: those given, and any that a rule added
	Steps  []Step
}

// Options steer the choice of rules.
type Options struct {
	Weights map[string]float64 // by the name of a rule or a family: a factor on how often it is tried; 1 if absent
	Lacks   cypher.FeatureSet  // features that no step may bring in
	Depth   int                // the most rewrites to stack; 0 means 3
	Paper   bool               // only the rules of "Proving Cypher Query Equivalence"
}

// Rewrite stacks from one to Depth rewrites on q. It reports false if none applies.
func Rewrite(rng *rand.Rand, q *cypher.Query, params graph.Map, o Options) (Mutant, bool) {
	if o.Depth <= 0 {
		o.Depth = 3
	}
	m := Mutant{Query: q, Params: params}
	for range 1 + rng.IntN(o.Depth) {
		if next, ok := extend(rng, m, Rewrites, o); ok && !cypher.Equal(next.Query, q) {
			m = next
		}
	}
	return m, len(m.Steps) > 0
}

// Mutate applies one mutation to q. It reports false if none applies.
func Mutate(rng *rand.Rand, q *cypher.Query, params graph.Map, o Options) (Mutant, bool) {
	return extend(rng, Mutant{Query: q, Params: params}, Mutations, o)
}

// NearMiss applies one rewrite where its side condition fails, or with a needed part left out.
func NearMiss(rng *rand.Rand, q *cypher.Query, params graph.Map, o Options) (Mutant, bool) {
	return extend(rng, Mutant{Query: q, Params: params}, NearMisses, o)
}

// Apply returns what one rule makes of q at each site where it applies. Its choices are fixed.
func Apply(rule *Rule, q *cypher.Query, params graph.Map) []Mutant {
	const attempts = 4 // some of a rule's choices may not suit a site
	from := survey(Mutant{Query: q, Params: params})
	var out []Mutant
	for _, i := range from.candidates(rule) {
		for n := range attempts {
			if m, ok := from.step(rule, i, uint64(i*attempts+n)); ok {
				out = append(out, m)
				break
			}
		}
	}
	return out
}

// Replay repeats steps on q. It reports false if one of them does not apply.
func Replay(q *cypher.Query, params graph.Map, steps []Step) (Mutant, bool) {
	m := Mutant{Query: q, Params: params}
	for _, s := range steps {
		rule, from := Named(s.Rule), survey(m)
		if rule == nil || !slices.Contains(from.candidates(rule), s.Site) {
			return Mutant{}, false
		}
		var ok bool
		if m, ok = from.step(rule, s.Site, s.Seed); !ok {
			return Mutant{}, false
		}
	}
	return m, true
}

// extend draws rules by weight until one applies somewhere in m.
func extend(rng *rand.Rand, m Mutant, rules []*Rule, o Options) (Mutant, bool) {
	weights := make([]float64, len(rules))
	for i, rule := range rules {
		weights[i] = o.weight(rule)
	}
	from, lacks := survey(m), o.newlyLacking(m.Query)
	for i := draw(rng, weights); i >= 0; i = draw(rng, weights) {
		weights[i] = 0
		if next, ok := from.anywhere(rng, rules[i], lacks); ok {
			return next, true
		}
	}
	return Mutant{}, false
}

func (o Options) weight(rule *Rule) float64 {
	if o.Paper && rule.Family != familyPaper {
		return 0
	}
	w := rule.weight
	for _, key := range []string{rule.Name, rule.Family} {
		if factor, ok := o.Weights[key]; ok {
			w *= max(factor, 0)
		}
	}
	return w
}

// newlyLacking returns the lacking features that q does not use already.
func (o Options) newlyLacking(q *cypher.Query) cypher.FeatureSet {
	if len(o.Lacks) == 0 {
		return nil
	}
	used, lacks := cypher.FeaturesOf(q), cypher.FeatureSet{}
	for f, lacking := range o.Lacks {
		if lacking && !used[f] {
			lacks[f] = true
		}
	}
	return lacks
}

// draw returns an index with a chance in proportion to its weight, or -1 if all are 0.
func draw(rng *rand.Rand, weights []float64) int {
	total, last := 0.0, -1
	for _, w := range weights {
		total += w
	}
	x := rng.Float64() * total
	for i, w := range weights {
		if w > 0 {
			if last, x = i, x-w; x < 0 {
				break
			}
		}
	}
	return last
}
