package mutate

import (
	"maps"
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A source is a query made ready for rules to be tried on it.
type source struct {
	Mutant
	sites    []cypher.Site
	volatile bool
	words    *vocabulary // nil until a rule asks
}

func survey(m Mutant) *source {
	m.Query = cypher.Rewrite(m.Query, nameUnionColumns)
	return &source{Mutant: m, sites: cypher.Sites(m.Query), volatile: cypher.IsVolatile(m.Query)}
}

// nameUnionColumns keeps the parts of a UNION agreed on their columns when a rule changes an item of one.
func nameUnionColumns(q *cypher.Query) *cypher.Query {
	if len(q.Parts) == 1 {
		return q
	}
	return cypher.MapChildren(q, func(part cypher.Node) cypher.Node {
		return cypher.MapChildren(part, func(clause cypher.Node) cypher.Node {
			r, ok := clause.(*cypher.Return)
			if !ok {
				return clause
			}
			named := *r
			named.Items = slices.Clone(r.Items)
			for i, it := range r.Items {
				if _, isVar := it.X.(*cypher.Var); !isVar {
					named.Items[i].Alias = it.Name()
				}
			}
			return &named
		})
	})
}

// candidates returns the sites that hold the kind of node that the rule takes.
func (s *source) candidates(rule *Rule) []int {
	var indexes []int
	for i, at := range s.sites {
		if rule.takes(at.Node) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// anywhere applies the rule at a random site.
func (s *source) anywhere(rng *rand.Rand, rule *Rule, lacks cypher.FeatureSet) (Mutant, bool) {
	const rounds, mostTries = 2, 200
	sites := slices.Repeat(s.candidates(rule), rounds)
	rng.Shuffle(len(sites), func(i, j int) { sites[i], sites[j] = sites[j], sites[i] })
	refusals := 0
	for _, i := range sites[:min(len(sites), mostTries)] {
		// Seeds stay below 2^53, which every reader of JSON keeps exactly.
		m, ok := s.step(rule, i, rng.Uint64N(1<<53))
		if ok && (len(lacks) == 0 || !cypher.FeaturesOf(m.Query).Overlaps(lacks)) {
			return m, true
		}
		if ok {
			if refusals++; refusals == 3 {
				break
			}
		}
	}
	return Mutant{}, false
}

func (s *source) step(rule *Rule, index int, seed uint64) (Mutant, bool) {
	at := &site{Site: s.sites[index], index: index, attempt: &attempt{source: s, rng: rand.New(rand.NewPCG(seed, 0)), careless: rule.careless}}
	// Most rewrites change how often an expression is evaluated, which rand() would show.
	if rule.keeps && rule.Family != familyPaper && (s.volatile || at.steersSearch()) {
		return Mutant{}, false
	}
	q := rule.apply(at)
	if q == nil || rule.careless && !at.lapsed || cypher.Equal(q, s.Query) || cypher.Check(q) != nil {
		return Mutant{}, false
	}
	if buriesAggregate(q) && !buriesAggregate(s.Query) {
		return Mutant{}, false
	}
	params := s.Params
	if at.added != nil {
		params = graph.Map{}
		maps.Copy(params, s.Params)
		maps.Copy(params, at.added)
	}
	return Mutant{Query: q, Params: params, Steps: append(slices.Clip(s.Steps), Step{rule.Name, index, seed})}, true
}

// buriesAggregate reports whether Neo4j 5 may reject q, valid as it is. Such a pair would test nothing else.
func buriesAggregate(q *cypher.Query) bool {
	hasSubquery := cypher.Has(q, func(n cypher.Node) bool { _, ok := n.(*cypher.Subquery); return ok })
	return hasSubquery && cypher.FeaturesOf(q)[cypher.FeatureBuriedAggregate]
}
