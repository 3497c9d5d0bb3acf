package generate

import (
	"math/rand/v2"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// ParamsFor returns a value for each parameter of the queries, of the type that its use calls for.
func ParamsFor(rng *rand.Rand, queries ...*cypher.Query) graph.Map {
	d, vocabulary := dice{rng}, VocabularyOf(queries...)
	examples, counts := map[string][]graph.Value{}, map[string]bool{}
	use := func(x cypher.Expr, example graph.Value) {
		if p, ok := x.(*cypher.Param); ok && example != nil {
			examples[p.Name] = append(examples[p.Name], example)
		}
	}
	like := func(key string, x cypher.Expr) { use(x, pick(d, vocabulary.Values[key])) }
	count := func(p cypher.Projection) {
		for _, x := range []cypher.Expr{p.Skip, p.Limit} {
			if param, ok := x.(*cypher.Param); ok {
				counts[param.Name] = counts[param.Name] || x == p.Limit
			}
		}
	}
	for _, q := range queries {
		cypher.Walk(q, func(n cypher.Node) bool {
			forEachUse(n, use)
			switch n := n.(type) {
			case *cypher.With:
				count(n.Projection)
			case *cypher.Return:
				count(n.Projection)
			case *cypher.MapLit:
				for _, e := range n.Entries {
					like(e.Key, e.X)
				}
			case *cypher.Binary:
				if p, ok := n.L.(*cypher.Prop); ok && n.Op != cypher.In {
					like(p.Key, n.R)
				}
			case *cypher.Prop:
				use(n.X, vocabulary.record(d))
			}
			return true
		})
	}
	params := graph.Map{}
	for _, q := range queries {
		for _, name := range cypher.Params(q) {
			switch isLimit, isCount := counts[name]; {
			case isLimit:
				params[name] = graph.Int(d.between(1, 3))
			case isCount:
				params[name] = graph.Int(d.between(0, 1))
			case len(examples[name]) > 0:
				params[name] = pick(d, examples[name])
			default:
				params[name] = pick(d, pools[integer].plain)
			}
		}
	}
	return params
}

// record returns a map with a value for every key.
func (v Vocabulary) record(d dice) graph.Map {
	m := graph.Map{}
	for _, key := range v.Keys {
		m[key] = v.value(d, key)
	}
	return m
}

// value returns a value that the key might hold: one near those it is compared with, or a small integer.
func (v Vocabulary) value(d dice, key string) graph.Value {
	value := pick(d, v.Values[key])
	if value == nil {
		// Literals reach keys through aliases and arithmetic, but only a number is safe to guess.
		if lit := pick(d, v.Literals); d.chance(0.3) && typeOfValue(lit) == tInt {
			return pick(d, near(lit))
		}
		return pick(d, pools[integer].plain)
	}
	if other := pick(d, near(value)); d.chance(0.5) && typeOfValue(other) == typeOfValue(value) {
		return other
	}
	return value
}
