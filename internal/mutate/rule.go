package mutate

import "cydiff/internal/cypher"

// A Rule is one way to change a query.
type Rule struct {
	Name, Family string
	Doc          string // what it does and why that is safe, for a reader of a bug report

	weight   float64
	keeps    bool // it is a rewrite
	guarded  bool // it has side conditions, and so a near miss
	careless bool // it is that near miss
	takes    func(cypher.Node) bool
	apply    func(*site) *cypher.Query // nil where the rule does not apply
}

// The families of rules.
const (
	familyPaper       = "paper"
	familyBarrier     = "barrier"
	familyPredicate   = "predicate"
	familyConstant    = "constant"
	familyPattern     = "pattern"
	familySubquery    = "subquery"
	familyAggregation = "aggregation"
	familyMutation    = "mutation"
)

// rule returns a rule for the nodes of type N.
func rule[N cypher.Node](family, name, doc string, apply func(*site, N) *cypher.Query) *Rule {
	return &Rule{
		Name: name, Family: family, Doc: doc, weight: 1,
		takes: func(n cypher.Node) bool { _, ok := n.(N); return ok },
		apply: func(at *site) *cypher.Query { return apply(at, at.Node.(N)) },
	}
}

// exprRule returns a rule that puts one expression in the place of another, unless that is nil.
func exprRule[N cypher.Expr](family, name, doc string, apply func(*site, N) cypher.Expr) *Rule {
	return rule(family, name, doc, func(at *site, n N) *cypher.Query {
		if !at.takesAnyExpr() {
			return nil
		}
		if x := apply(at, n); x != nil {
			return at.Replace(x)
		}
		return nil
	})
}

// weighs sets how often the rule is tried, against 1 for most.
func (r *Rule) weighs(w float64) *Rule {
	r.weight = w
	return r
}

// withNearMiss marks a rule that calls site.holds or site.forgets.
func (r *Rule) withNearMiss() *Rule {
	r.guarded = true
	return r
}

func rewrites(rules ...*Rule) []*Rule {
	for _, r := range rules {
		r.keeps = true
	}
	return rules
}

func nearMissesOf(rules []*Rule) []*Rule {
	var misses []*Rule
	for _, r := range rules {
		if r.guarded {
			miss := *r
			miss.Name, miss.weight, miss.keeps, miss.careless = "careless-"+r.Name, 1, false, true
			miss.Doc = "Does what " + r.Name + " does, without one of its conditions."
			misses = append(misses, &miss)
		}
	}
	return misses
}

// Named returns the rewrite, mutation or near miss of this name, or nil.
func Named(name string) *Rule {
	for _, rules := range [][]*Rule{Rewrites, Mutations, NearMisses} {
		for _, r := range rules {
			if r.Name == name {
				return r
			}
		}
	}
	return nil
}
