package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// This file has the side conditions that many rules share. They keep a rule from changing what a
// query leaves open: a rewrite must neither lose a promised order nor promise a new one, and must
// not turn one open choice into two.

// ordered reports whether the rows that leave these clauses may have a promised order.
func ordered(clauses []cypher.Clause) bool {
	for _, c := range slices.Backward(clauses) {
		switch c := c.(type) {
		case *cypher.Unwind:
			return true
		case *cypher.With:
			if len(c.OrderBy) > 0 {
				return true
			}
			if c.Aggregates() {
				return false
			}
		default:
			return false
		}
	}
	return false
}

// readsOrder reports whether the order of the rows that enter these clauses, the rest of the part
// of this site's clause, may show: in a cut, in collect, or in the list of a COLLECT { }.
func (at *site) readsOrder(clauses []cypher.Clause) bool {
	for _, c := range clauses {
		switch c.(type) {
		case *cypher.Match, *cypher.CallSub:
			return false
		}
		p, _ := projectionOf(c)
		if p.Aggregates() {
			return cypher.Has(c, isCollect)
		}
		if p.Skip != nil || p.Limit != nil {
			return true
		}
	}
	return at.up(2).isCollectBody()
}

func (at *site) isCollectBody() bool {
	s, ok := at.Parent().(*cypher.Subquery)
	return ok && s.Kind == cypher.Collect
}

func isCollect(n cypher.Node) bool {
	c, ok := n.(*cypher.Call)
	return ok && c.Name == "collect"
}

// orderIsRead reports whether the order of the rows that leave this clause may show.
func (at *site) orderIsRead() bool { return at.readsOrder(at.later()) }

// orderMattersAt reports whether rows must keep their order on entering the clause at position i of this site's part.
func (at *site) orderMattersAt(i int) bool {
	clauses := at.Parent().(*cypher.Part).Clauses
	return ordered(clauses[:i]) && at.readsOrder(clauses[i:])
}

// repeatable reports whether n makes no open choice, so that two copies of it must agree.
func repeatable(n cypher.Node) bool {
	blind := map[cypher.Node]int{} // how many times a list is next met where its order does not show
	return !cypher.Has(n, func(n cypher.Node) bool {
		if list := orderBlindOperand(n); list != nil {
			blind[list]++
		}
		if blind[n] > 0 {
			blind[n]--
		} else if hasOpenOrder(n) {
			return true
		}
		return choosesValue(n)
	})
}

func orderBlindOperand(n cypher.Node) cypher.Expr {
	switch n := n.(type) {
	case *cypher.Binary:
		if n.Op == cypher.In {
			return n.R
		}
	case *cypher.Quantifier:
		return n.List
	case *cypher.Call:
		if n.Name == "size" || n.Name == "isEmpty" {
			return n.Args[0]
		}
	}
	return nil
}

func hasOpenOrder(n cypher.Node) bool {
	switch n := n.(type) {
	case *cypher.PatternComp:
		return true
	case *cypher.Subquery:
		return n.Kind == cypher.Collect
	case *cypher.Call:
		return n.Name == "labels" || n.Name == "keys" || n.Name == "collect"
	}
	return false
}

// choosesValue reports whether n may pick rows, a path, or one of 1 and 1.0, or round a sum its own way.
func choosesValue(n cypher.Node) bool {
	switch n := n.(type) {
	case *cypher.Pattern:
		return n.Shortest != cypher.EveryPath
	case *cypher.Query:
		return len(n.Parts) > 1 && !n.All
	case *cypher.Call:
		return cypher.IsAggregate(n) && n.Name != "count" && (n.Name != "collect" || n.Distinct)
	}
	p, _ := projectionOf(n)
	return p.Distinct || p.Skip != nil || p.Limit != nil || p.Aggregates() && len(p.Items) > 1
}

// rowByRow reports whether what a part makes of one row does not depend on its other rows.
func rowByRow(part *cypher.Part) bool {
	return !slices.ContainsFunc(part.Clauses, func(c cypher.Clause) bool {
		p, _ := projectionOf(c)
		return !isPlain(p)
	})
}

func isPlain(p cypher.Projection) bool {
	return !p.Distinct && p.OrderBy == nil && p.Skip == nil && p.Limit == nil && !p.Aggregates()
}

// hasShortest reports whether m searches for shortest paths. Its WHERE then steers the search, so
// a predicate cannot move in or out, nor even change its form.
func hasShortest(m *cypher.Match) bool {
	return slices.ContainsFunc(m.Patterns, func(p *cypher.Pattern) bool { return p.Shortest != cypher.EveryPath })
}

// steersSearch reports whether the site is part of such a MATCH.
func (at *site) steersSearch() bool {
	return slices.ContainsFunc(at.Parents, func(n cypher.Node) bool {
		m, ok := n.(*cypher.Match)
		return ok && hasShortest(m)
	})
}

// readsAlike reports whether n takes the same variables from both scopes. If not, a name in one of
// its patterns would be bound in one place and free in the other.
func readsAlike(n cypher.Node, s, t *cypher.Scope) bool { return slices.Equal(s.Reads(n), t.Reads(n)) }
