package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// project translates a WITH or a RETURN.
func (t *Translator) project(f frame, in rows, p cypher.Projection, where cypher.Expr) rows {
	items := p.Items
	if p.Star {
		local := func(name string) bool { return f.outer.lookup(name) == nil }
		if f.outer.vars != nil && p.Aggregates() && !slices.ContainsFunc(in.names, local) {
			refuse("it is unclear whether * makes a subquery's outer variables grouping keys")
		}
		items = slices.Concat(starItems(in.names, p.Items), items)
	}
	out, sc := in, t.scopeOf(f, in)
	out.sorted = 0
	if p.Aggregates() {
		out, sc = t.aggregateItems(f, in, items)
	} else {
		out.Outs = make([]*gexpr.Term, len(items))
		for i, it := range items {
			out.Outs[i] = t.expr(sc, it.X)
		}
	}
	if p.Distinct {
		out, sc = t.group(f, out, out.Outs, true, nil).rows, f.outer
	}
	out.names = make([]string, len(items))
	for i, it := range items {
		out.names[i] = it.Name()
	}
	if p.Distinct || p.Aggregates() {
		out = t.simplify(out)
		sc = f.outer.forEach(out.Sum)
	}
	if len(p.OrderBy) > 0 || where != nil {
		sc = afterItems(sc, items, out, p, where)
	}
	columns := out.Outs
	// A key or a WHERE that repeats an item is that column, and does not make its choices again.
	read := func(x cypher.Expr) *gexpr.Term {
		_, bare := x.(*cypher.Var)
		if i := slices.IndexFunc(items, func(it cypher.Item) bool { return cypher.Equal(it.X, x) }); i >= 0 && !bare {
			return columns[i]
		}
		return t.expr(sc, x)
	}
	if len(p.OrderBy) > 0 {
		out = t.orderBy(out, p.OrderBy, read)
	}
	out = t.skipAndLimit(f, out, p)
	if where != nil {
		if passes := t.B.IsTrue(read(where)); passes != t.B.True {
			out.Sum, out.cut = t.B.Where(out.Sum, passes), nil
		}
	}
	if out.Cond == in.Cond && slices.Equal(out.Outs, in.Outs) && slices.Equal(out.order, in.order) {
		return out
	}
	return t.simplify(out)
}

// starItems spells out *, without the variables that an item replaces.
func starItems(names []string, items []cypher.Item) []cypher.Item {
	var star []cypher.Item
	for _, name := range slices.Sorted(slices.Values(names)) {
		if !slices.ContainsFunc(items, func(it cypher.Item) bool { return it.Name() == name }) {
			star = append(star, cypher.Item{X: &cypher.Var{Name: name}, Alias: name})
		}
	}
	return star
}

// afterItems returns the scope of a projection's ORDER BY and WHERE. They see the new names, and an
// expression that repeats an item stands for that item.
func afterItems(sc scope, items []cypher.Item, out rows, p cypher.Projection, where cypher.Expr) scope {
	var redefined []string
	for i, it := range items {
		sc = sc.bind(out.names[i], out.Outs[i])
		if v, bare := it.X.(*cypher.Var); !bare || v.Name != out.names[i] {
			redefined = append(redefined, out.names[i])
		}
	}
	var readers []cypher.Node
	for _, k := range p.OrderBy {
		readers = append(readers, k.X)
	}
	if where != nil {
		readers = append(readers, where)
	}
	sc.known, sc.aggregate = slices.Clip(sc.known), nil
	for i, it := range items {
		_, bare := it.X.(*cypher.Var)
		switch {
		case !slices.ContainsFunc(redefined, func(name string) bool { return mentions(it.X, name) }):
			if p.Distinct || p.Aggregates() {
				sc.known = append(sc.known, known{it.X, out.Outs[i]})
			}
		case !bare && slices.ContainsFunc(readers, func(n cypher.Node) bool { return cypher.Equal(n, it.X) }):
			refuse("it is unclear whether %s after the projection reads the old or the new variable", cypher.Print(it.X))
		}
	}
	return sc
}

// aggregateItems groups by the items that hold no aggregate, and computes the others for each group.
func (t *Translator) aggregateItems(f frame, in rows, items []cypher.Item) (rows, scope) {
	before := t.scopeOf(f, in)
	var keys []*gexpr.Term
	var calls []aggregate
	for _, it := range items {
		if !cypher.HasAggregate(it.X) {
			keys = append(keys, t.expr(before, it.X))
			continue
		}
		cypher.Walk(it.X, func(n cypher.Node) bool {
			_, subquery := n.(*cypher.Subquery)
			if x, ok := n.(cypher.Expr); ok && cypher.IsAggregate(x) {
				calls = append(calls, t.aggregateCall(before, x))
				return false
			}
			return !subquery
		})
	}
	g := t.group(f, in, keys, len(keys) > 0, calls)
	sc := g.scope(f, items, calls)
	out, key := g.rows, 0
	out.Outs = make([]*gexpr.Term, len(items))
	for i, it := range items {
		if cypher.HasAggregate(it.X) {
			out.Outs[i] = t.expr(sc, it.X)
		} else {
			out.Outs[i], key = g.Outs[key], key+1
		}
	}
	return out, sc
}

// scope returns what the items with aggregates see: the grouping keys, and each aggregate once.
func (g groups) scope(f frame, items []cypher.Item, calls []aggregate) scope {
	sc := f.outer.forEach(g.Sum)
	keys := slices.DeleteFunc(slices.Clone(items), func(it cypher.Item) bool { return cypher.HasAggregate(it.X) })
	for i, it := range keys {
		if v, ok := it.X.(*cypher.Var); ok {
			sc = sc.bind(v.Name, g.Outs[i])
		}
	}
	for i, it := range keys {
		sc.known = append(slices.Clip(sc.known), known{it.X, g.Outs[i]})
	}
	used := make([]bool, len(calls))
	sc.aggregate = func(x cypher.Expr) *gexpr.Term {
		for i, c := range calls {
			if c.source == x && !used[i] {
				used[i] = true
				return g.values[i]
			}
		}
		refuse("%s is evaluated more than once", cypher.Print(x))
		return nil
	}
	return sc
}
