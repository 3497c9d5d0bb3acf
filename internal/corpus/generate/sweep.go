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
	wanted := len(p.Items) + b.between(2, 4)
	for try := 0; try < 20 && len(p.Items) < wanted; try++ {
		b.depth, b.fuel = 1, 2
		t := oneOf(b.dice, first, first, tBool, tInt, tText, tNumber, first.list())
		if x := b.compound(t); len(cypher.FreeVars(x)) > 0 && !cypher.Has(x, isPattern) {
			p.Items = append(p.Items, cypher.Item{X: x, Alias: b.fresh(t).name})
		}
	}
	return single(append(clauses, &cypher.Return{Projection: p})...)
}

func isPattern(n cypher.Node) bool {
	_, ok := n.(*cypher.Pattern)
	return ok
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
