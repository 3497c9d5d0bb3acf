package eval

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// project runs WITH or RETURN, and leaves the columns in each row's cells.
func (in *interp) project(t table, p *cypher.Projection, items []cypher.Item, where cypher.Expr, outer *env) table {
	in.allocate(len(t.rows), len(items)*(itemSize+rowSize/4)+1)
	if p.Aggregates() {
		isKey := func(it cypher.Item) bool { return !cypher.HasAggregate(it.X) }
		if p.Star && outer != nil && (len(t.rows) == 0 || !t.certain()) && !slices.ContainsFunc(items, isKey) {
			// Releases of Neo4j differ on whether the * makes grouping keys of the outer variables.
			panic(fault(ErrUnsupported, "an aggregate of no rows beside a * that holds only a subquery's outer variables"))
		}
		t = in.aggregateRows(t, items, outer)
	} else {
		in.fillCells(t, items)
	}
	if p.Distinct {
		t = in.unordered(in.distinct(t))
	}
	// ORDER BY and WHERE see the columns, and behind them the variables from before.
	if len(p.OrderBy) > 0 || where != nil {
		bindCells(t, items, func(r row) *env { return r.env })
	}
	if len(p.OrderBy) > 0 {
		t = in.orderBy(t, p.OrderBy, items)
	}
	if p.Skip != nil || p.Limit != nil {
		t = in.skipAndLimit(t, p, outer)
	}
	if !t.certain() {
		t = t.settle(alikeUnder(where))
	}
	if where != nil {
		read := in.reader(where, items)
		t = filter(t, func(r row) val { return in.truth(read(r)) })
	}
	return t
}

func (in *interp) fillCells(t table, items []cypher.Item) {
	cells := make([]val, 0, len(t.rows)*len(items))
	for i, r := range t.rows {
		for _, it := range items {
			x := in.eval(it.X, r.env)
			in.visit(x.v)
			cells = append(cells, x)
		}
		t.rows[i].cells, t.rows[i].group = cells[i*len(items):len(cells):len(cells)], nil
	}
}

// alikeUnder returns the test of whether anything that follows, where included, can tell two rows apart.
func alikeUnder(where cypher.Expr) func(a, b row) bool {
	var names []string
	if where != nil {
		names = cypher.FreeVars(where)
	}
	return func(a, b row) bool {
		return slices.EqualFunc(a.cells, b.cells, identical) && !slices.ContainsFunc(names, func(name string) bool {
			x, y := a.env.lookup(name), b.env.lookup(name)
			return x != y && (x == nil || y == nil || !identical(x.val, y.val))
		})
	}
}

// reader returns what evaluates x, a sort key or the WHERE of a projection. As in Neo4j, an x that
// repeats an item means that column, even where an alias hides a variable that it uses.
func (in *interp) reader(x cypher.Expr, items []cypher.Item) func(row) val {
	column := -1
	if v, ok := x.(*cypher.Var); ok {
		column = slices.IndexFunc(items, func(it cypher.Item) bool { return it.Name() == v.Name })
	}
	if column < 0 {
		column = slices.IndexFunc(items, func(it cypher.Item) bool { return cypher.Equal(it.X, x) })
	}
	return func(r row) val {
		if column >= 0 {
			return r.cells[column]
		}
		return in.evalOver(r.group, x, r.env)
	}
}

func (in *interp) skipAndLimit(t table, p *cypher.Projection, outer *env) table {
	skip, skipOpen := in.rowCount("SKIP", p.Skip, 0, outer)
	limit, limitOpen := in.rowCount("LIMIT", p.Limit, unbounded, outer)
	most := t.most
	if t = t.cut(skip, limit); skipOpen || limitOpen {
		t = t.untamed()
		t.most = most
	}
	return t
}

func (in *interp) rowCount(who string, x cypher.Expr, otherwise int, e *env) (n int, open bool) {
	if x == nil {
		return otherwise, false
	}
	got := in.eval(x, e)
	i := expect[graph.Int](who, got.v)
	if i < 0 {
		panic(fault(ErrRuntime, "%s cannot be negative, but is %d", who, i))
	}
	return int(min(i, unbounded)), got.doubt != 0
}
