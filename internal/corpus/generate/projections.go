package generate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// project writes a WITH, or if last a RETURN, and gives its columns, none named like one of taken.
func (b *builder) project(last bool, taken []variable) (p cypher.Projection, columns []variable) {
	own := without(b.scope, b.lasting)
	grouped := !b.looping && (len(b.scope) > 0 && b.takes(optAggregate) || b.chance(0.03))
	p.Distinct = b.takes(optDistinct) && (!grouped || b.chance(0.3))
	keep, compute := b.weighted(1, 4, 4, 2), b.weighted(5, 4, 1)
	switch {
	case p.Distinct && !grouped && b.chance(0.7): // few columns, or no two rows would be alike
		keep, compute = b.weighted(1, 1), 0
	case grouped:
		keep, compute = b.weighted(5, 4, 1), b.weighted(7, 3)
	case last:
		keep, compute = b.weighted(3, 4, 3, 1), b.weighted(3, 5, 2)
	}
	clash := slices.ContainsFunc(b.scope, func(v variable) bool { return has(taken, v.name) })
	if (len(b.scope) > 0 || !last && b.chance(0.3)) && !clash && (b.takes(optStar) || !last && !grouped && b.takes(optStar)) {
		p.Star, columns, keep = true, slices.Clone(own), 0
	}
	kept := sample(b.dice, keep, own)
	if len(own) > 0 && keep > 0 && !has(kept, own[len(own)-1].name) && b.chance(0.5) {
		kept[0] = own[len(own)-1] // or else the clause before may not show in the result
	}
	for _, v := range kept {
		item := cypher.Item{X: v.x}
		if has(taken, v.name) || b.chance(0.1) {
			v = b.fresh(v.typ)
			item.Alias = v.name
		}
		p.Items, columns = append(p.Items, item), append(columns, v)
	}
	add := func(x variable) {
		v := b.fresh(x.typ)
		p.Items, columns = append(p.Items, cypher.Item{X: x.x, Alias: v.name}), append(columns, v)
	}
	for i := 0; i < compute || len(columns) == 0 && !grouped && (last || !p.Star); i++ {
		t := b.anyType()
		add(variable{typ: t, x: b.expr(t)})
	}
	for i := b.weighted(0, 7, 2.5, 0.5); grouped && i > 0; i-- {
		add(b.aroundAggregate(kept))
	}
	b.refine(&p, columns)
	return p, columns
}

// projectOnto writes a RETURN with the given columns.
func (b *builder) projectOnto(columns []variable) (p cypher.Projection) {
	p.Distinct = b.takes(optDistinct)
	for _, column := range columns {
		x := b.expr(column.typ)
		if !b.looping && b.takes(optAggregate) {
			if a := b.aggregate(); a.typ.fits(column.typ) {
				x = a.x
			}
		}
		p.Items = append(p.Items, cypher.Item{X: x, Alias: column.name})
	}
	b.refine(&p, columns)
	return p
}

// aroundAggregate returns an aggregate, now and then inside an expression that may read the grouping keys.
func (b *builder) aroundAggregate(keys []variable) variable {
	a := b.aggregate()
	if !b.chance(0.25) {
		return a
	}
	if a.typ.isList() && b.chance(0.3) {
		v := b.fresh(a.typ.item())
		return variable{typ: a.typ, x: &cypher.ListComp{Var: v.name, List: a.x, Where: binary(v.x, cypher.Ne, b.constant(v.typ))}}
	}
	scope, flat := b.scope, b.flat
	b.scope, b.flat = append(slices.Clone(keys), a, a), true
	defer func() { b.scope, b.flat = scope, flat }()
	for range 3 {
		t := oneOf(b.dice, a.typ, tBool, tInt, a.typ.list())
		if x := b.compound(t); cypher.HasAggregate(x) {
			return variable{typ: t, x: x}
		}
	}
	return a
}

// refine adds ORDER BY, SKIP and LIMIT.
func (b *builder) refine(p *cypher.Projection, columns []variable) {
	cut := b.takes(optCut)
	if b.takes(optOrder) || cut && b.chance(0.8) {
		b.order(p, columns, cut)
	}
	if !cut {
		return
	}
	skips, limits := []int{0, 1, 1, 2}, []int{0, 1, 1, 1, 2, 2, 3, 100}
	if p.OrderBy == nil {
		skips, limits = []int{0, 0, 1}, []int{0, 1, 1, 2, 100, 1 << 31} // most of these leave no choice open
	}
	if b.chance(0.3) {
		p.Skip = b.count(pick(b.dice, skips))
	}
	if p.Skip == nil || b.chance(0.5) {
		p.Limit = b.count(pick(b.dice, limits))
	}
}

// count spells the number of a SKIP or LIMIT.
func (b *builder) count(n int) cypher.Expr {
	if b.takes(optComputedCut) {
		return oneOf(b.dice, binary(intLit(n+1), cypher.Sub, intLit(1)), call("toInteger", literal(graph.Float(n))))
	}
	return b.spell(graph.Int(n))
}

// order writes sort keys. If total, they go on until no two different rows tie, so that a cut keeps the
// same rows on every engine.
func (b *builder) order(p *cypher.Projection, columns []variable, total bool) {
	scope := b.scope
	defer func() { b.scope = scope }()
	if p.Distinct || p.Aggregates() {
		b.scope = nil
	}
	b.scope = slices.Concat(without(b.scope, columns), columns)
	add := func(x cypher.Expr) {
		if x != nil && !slices.ContainsFunc(p.OrderBy, func(k cypher.SortKey) bool { return cypher.Equal(k.X, x) }) {
			p.OrderBy = append(p.OrderBy, cypher.SortKey{X: x, Desc: b.chance(0.4)})
		}
	}
	b.local(func() {
		for range b.weighted(4, 5, 1) {
			if i := b.IntN(len(p.Items) + 1); i < len(p.Items) && b.chance(0.25) && columns[len(columns)-len(p.Items)+i].typ.base < record {
				add(p.Items[i].X)
			} else if t := b.plainType(); t.base < record {
				add(b.expr(t))
			}
		}
	})
	for _, v := range sample(b.dice, len(columns), columns) {
		if total || len(p.OrderBy) == 0 {
			add(b.sortKey(v))
		}
	}
}

// sortKey returns what tells the values of v apart, or nil. Engines sort entities by their own ids.
func (b *builder) sortKey(v variable) cypher.Expr {
	switch {
	case v.typ.base < record:
		return v.x
	case v.typ == tPath:
		return call("length", v.x)
	case v.typ.isList():
		return call("size", v.x)
	case v.typ != tRecord && b.unique != "":
		return &cypher.Prop{X: v.x, Key: b.unique}
	}
	return &cypher.Prop{X: v.x, Key: pick(b.dice, b.vocabulary.Keys)}
}
