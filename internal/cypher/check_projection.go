package cypher

import (
	"slices"

	"cydiff/internal/graph"
)

// projection checks a WITH or a RETURN that starts in s.
func (c *checker) projection(clause Clause, p Projection, where Expr, s *Scope) {
	named := make(map[string]bool, len(p.Items))
	for _, it := range p.Items {
		name := it.Name()
		if named[name] {
			c.fail(clause, "two columns are named "+name, "rename one with AS")
		}
		named[name] = true
		if s.lasting().has(name) && !it.passesThrough() {
			c.fail(clause, name+" would hide a variable from outside the subquery", "choose another name")
		}
	}
	items, aggregates := s.Expand(p), p.Aggregates()
	for _, it := range p.Items {
		if aggregates && HasAggregate(it.X) {
			c.grouped(it.X, items, s)
		}
	}
	after := sortExprs(p)
	if where != nil {
		c.expect(where, s.sorting(p), KBool, "WHERE")
		after = append(after, where)
	}
	for _, x := range after {
		if p.unambiguous(x) != x {
			c.fail(x, "this repeats a column whose variables the clause redefines", "use the column's name")
		}
		if aggregates || p.Distinct {
			c.projectedOnly(x, p, s)
		} else {
			c.noAggregate(x, "ORDER BY or WHERE unless the same clause returns it")
		}
	}
	c.bound(p.Skip, "SKIP", s.sorting(p))
	c.bound(p.Limit, "LIMIT", s.sorting(p))
}

func sortExprs(p Projection) []Expr {
	var xs []Expr
	for _, k := range p.OrderBy {
		xs = append(xs, k.X)
	}
	return xs
}

func projects(items []Item, n Node) bool {
	return slices.ContainsFunc(items, func(it Item) bool { return Equal(it.X, n) })
}

// isSimpleKey reports whether n is a variable or a property of one: the only grouping keys that an
// aggregating expression may repeat.
func isSimpleKey(n Node) bool {
	if p, ok := n.(*Prop); ok {
		n = p.X
	}
	_, ok := n.(*Var)
	return ok
}

// grouped checks that x, outside its aggregates, reads only what is the same in all rows of a group.
func (c *checker) grouped(x Expr, items []Item, s *Scope) {
	s.eachRead(x, func(n Node) bool {
		e, ok := n.(Expr)
		return !ok || !IsAggregate(e) && (!isSimpleKey(e) || !projects(items, e))
	}, func(name string, at Pos) {
		if !projects(items, &Var{Name: name}) {
			fail(at, name+" stands beside an aggregate but is not a grouping key", "project what is needed of it in an earlier WITH, and list that as a column")
		}
	})
}

// projectedOnly checks an ORDER BY or WHERE after DISTINCT or an aggregation. Earlier variables are
// gone by then, but an expression may repeat one that is projected.
func (c *checker) projectedOnly(x Expr, p Projection, s *Scope) {
	items, aggregates := s.Expand(p), HasAggregate(x)
	isColumn := func(name string) bool {
		return slices.ContainsFunc(items, func(it Item) bool { return it.Name() == name })
	}
	notProjected := func(n Node) bool {
		e, ok := n.(Expr)
		return !ok || !projects(items, e) || p.redefines(e) || aggregates && !HasAggregate(e) && !isSimpleKey(e)
	}
	s.eachRead(x, notProjected, func(name string, at Pos) {
		if !isColumn(name) && !s.lasting().has(name) {
			fail(at, name+" is out of scope after DISTINCT or an aggregation", "make this expression a column, and use the column's name")
		}
	})
	Walk(x, func(n Node) bool {
		e, ok := n.(Expr)
		if ok && IsAggregate(e) && notProjected(e) {
			c.fail(e, "this aggregate is not one of the columns", "make it a column, and use the column's name")
		}
		_, isSubquery := n.(*Subquery)
		return !isSubquery && notProjected(n)
	})
}

func (c *checker) bound(x Expr, keyword string, s *Scope) {
	if x == nil {
		return
	}
	c.noAggregate(x, keyword)
	if Has(x, isPattern) || len(s.Reads(x)) > 0 {
		c.fail(x, keyword+" cannot depend on variables or on the graph", "use a number or a parameter")
	}
	c.expect(x, s, KInt, keyword)
	if l, ok := x.(*Literal); ok {
		if n, ok := l.Value.(graph.Int); !ok || n < 0 {
			c.fail(x, keyword+" is "+Print(x), "use an integer from 0 up")
		}
	}
}

func (c *checker) noAggregate(x Expr, where string) {
	if found := firstAggregate(x); found != nil {
		c.fail(found, "an aggregate cannot stand in "+where, "compute it in a WITH, and use its name")
	}
}
