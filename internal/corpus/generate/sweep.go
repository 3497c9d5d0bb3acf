package generate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// sweep writes a query that runs a few expressions over a table of edge values. Planning is what an
// engine spends its time on, and this tests dozens of values for one plan.
func (b *builder) sweep() *cypher.Query {
	types := []typ{tText, tInt, tNumber, tMixed, tInt.list(), tMixed.list(), tText.list(), tBool, tDate, tInstant, tDuration, tPoint}
	first := types[b.weighted(6, 4, 5, 3, 2, 2.5, 1, 1, 0.5, 0.5, 0.5, 0.3)]
	clauses := one(b.sweepOver(first, 7))
	if b.chance(0.65) {
		clauses = append(clauses, b.sweepOver(oneOf(b.dice, first, first, tInt, typ{base: first.base}), 4))
	}
	var p cypher.Projection
	for _, v := range b.scope {
		p.Items = append(p.Items, cypher.Item{X: v.x})
	}
	wanted, table := len(p.Items)+b.between(2, 5), functions()
	for try := 0; try < 40 && len(p.Items) < wanted; try++ {
		var x cypher.Expr
		if b.depth, b.fuel = 1, 2; b.chance(0.8) {
			b.depth = 0
			x = pick(b.dice, table).build(b, tMixed) // every function alike: the rare ones are the least tested
		} else {
			x = b.compound(oneOf(b.dice, first, first, tBool))
		}
		repeated := slices.ContainsFunc(p.Items, func(item cypher.Item) bool { return cypher.Equal(item.X, x) })
		if x != nil && !repeated && len(cypher.FreeVars(x)) > 0 && !b.lacks(x) {
			p.Items = append(p.Items, cypher.Item{X: x, Alias: b.fresh(tMixed).name})
		}
	}
	return single(append(clauses, &cypher.Return{Projection: p})...)
}

// sweepOver unwinds up to n values of the type, drawn from all there are and not only the World's.
func (b *builder) sweepOver(t typ, n int) cypher.Clause {
	var items []cypher.Expr
	for range b.between(3, n) {
		v := b.value(t)
		if from := pools[t.base]; !t.isList() && b.chance(0.5) && len(from.edge) > 0 {
			v = pick(b.dice, from.edge)
		}
		x := literal(oneOf[graph.Value](b.dice, v, v, v, v, v, v, v, nil))
		if !b.lacks(x) && !slices.ContainsFunc(items, func(item cypher.Expr) bool { return cypher.Equal(item, x) }) {
			items = append(items, x)
		}
	}
	return &cypher.Unwind{List: listOf(items...), Var: b.declare(t).name}
}
