package cypher

import (
	"fmt"
	"slices"
	"strings"
)

// Check reports the first fault of scope or type in q, as Neo4j 5.26 would before it runs q. It lets
// unknown functions pass; see CheckFunctions.
func Check(q *Query) (err error) {
	defer catch(&err)
	c := &checker{operations: map[scopedBinary]Type{}}
	c.conclusion(q, nil)
	c.visit(q, place{})
	return nil
}

// A checker stops at the first fault, by a panic that Check recovers.
type checker struct {
	near       Pos // of the latest node that has a position
	operations map[scopedBinary]Type
}

type scopedBinary struct {
	x *Binary
	s *Scope
}

// typeOf is Scope.TypeOf with a memory, since each operator of a long chain asks about all those before it.
func (c *checker) typeOf(x Expr, s *Scope) Type {
	b, ok := x.(*Binary)
	if !ok {
		return s.TypeOf(x)
	}
	t, ok := c.operations[scopedBinary{b, s}]
	if !ok {
		t = binaryType(b.Op, c.typeOf(b.L, s), c.typeOf(b.R, s))
		c.operations[scopedBinary{b, s}] = t
	}
	return t
}

// fail reports a fault in n, at the first position that n knows.
func (c *checker) fail(n Node, cause, remedy string) {
	pos := Pos{}
	Walk(n, func(n Node) bool {
		if pos.Line == 0 {
			pos = position(n)
		}
		return pos.Line == 0
	})
	if pos.Line == 0 {
		pos = c.near
	}
	fail(pos, cause, remedy)
}

// visit checks children before their parent, so that an undefined variable is reported as that.
func (c *checker) visit(n Node, at place) {
	if pos := position(n); pos.Line > 0 {
		c.near = pos
	}
	eachChild(n, at, c.visit)
	switch n := n.(type) {
	case *Query:
		c.union(n, at.scope)
	case Clause:
		c.clause(n, at.scope)
	case Element:
		c.element(n, at)
	case Expr:
		c.expr(n, at.scope)
	}
}

func (c *checker) clause(clause Clause, s *Scope) {
	switch n := clause.(type) {
	case *Match:
		c.matching(n.Patterns, s)
		c.oneWayToRepeat(n)
		c.filter(n.Where, s.matching(n.Patterns...))
	case *Unwind:
		c.noAggregate(n.List, "UNWIND")
		c.undeclared(n, n.Var, s)
	case *With:
		c.aliased(n.Items, "WITH")
		c.projection(n, n.Projection, n.Where, s)
	case *Return:
		if n.Star && len(s.Local()) == 0 {
			c.fail(n, "RETURN * has no variable to return", "name a part of the pattern, or return an expression")
		}
		c.projection(n, n.Projection, nil, s)
	case *CallSub:
		c.call(n, s)
	case *Create:
		c.creating(n.Patterns, s, true)
	case *Merge:
		c.creating([]*Pattern{n.Pattern}, s, false)
	}
}

func (c *checker) undeclared(n Node, name string, s *Scope) {
	if s.has(name) {
		c.fail(n, name+" is already declared", "choose another name")
	}
}

func (c *checker) undefined(n Node, name string, s *Scope) {
	for ; s != nil; s = s.outer {
		switch dropped := s.dropped; {
		case dropped.has(name) && dropped.mark == importBoundary:
			c.fail(n, name+" is not imported into this CALL", "start its body with WITH "+name+", or write CALL ("+name+") { }")
		case dropped.has(name) && s.line > 0:
			c.fail(n, fmt.Sprintf("%s is out of scope after the WITH on line %d", name, s.line), "add "+name+" to that WITH")
		case dropped != nil:
			c.undefined(n, name, dropped)
		}
	}
	c.fail(n, name+" is not defined", "check its spelling, or bind it with MATCH, UNWIND or WITH")
}

func (c *checker) aliased(items []Item, where string) {
	for _, it := range items {
		switch it.X.(type) {
		case *Var, *MapProj:
		default:
			if it.Alias == "" {
				c.fail(it.X, "an expression in "+where+" has no name", "add AS and a name")
			}
		}
	}
}

// conclusion checks that RETURN ends each part of q. A subquery expression, if q is the body of one, may do without.
func (c *checker) conclusion(q *Query, in *Subquery) {
	for _, part := range q.Parts {
		last := len(part.Clauses) - 1
		for i, clause := range part.Clauses {
			if _, ok := clause.(*Return); ok && i < last {
				c.fail(part.Clauses[i+1], "a clause follows RETURN", "use WITH in place of that RETURN")
			}
		}
		if end := part.Clauses[last]; returnOf(part) == nil && !Has(end, isWrite) && (in == nil || in.Kind == Collect) {
			c.fail(end, "the query ends without RETURN", "add a RETURN")
		}
	}
}

func returnOf(part *Part) *Return {
	r, _ := part.Clauses[len(part.Clauses)-1].(*Return)
	return r
}

func isWrite(n Node) bool {
	switch n.(type) {
	case *Create, *Merge, *Set:
		return true
	}
	return false
}

func (c *checker) union(q *Query, s *Scope) {
	if len(q.Parts) == 1 {
		return
	}
	names := func(part *Part) string {
		var names []string
		for _, column := range s.partColumns(part) {
			names = append(names, column.name)
		}
		slices.Sort(names)
		return strings.Join(names, ", ")
	}
	first := names(q.Parts[0])
	for _, part := range q.Parts[1:] {
		if other := names(part); other != first {
			c.fail(part.Clauses[len(part.Clauses)-1], fmt.Sprintf("the parts of this UNION return different columns, (%s) and (%s)", first, other), "give them the same names with AS")
		}
	}
}

func (c *checker) call(n *CallSub, s *Scope) {
	c.conclusion(n.Body, nil)
	for _, name := range n.Imports {
		if !s.has(name) {
			c.undefined(n, name, s)
		}
	}
	for _, part := range n.Body.Parts {
		if with, ok := part.Clauses[0].(*With); ok && !n.Scoped {
			c.importing(with, s)
		}
		if r := returnOf(part); r != nil {
			c.aliased(r.Items, "the RETURN of a CALL")
		}
	}
	for _, column := range s.inCall(n).columns(n.Body) {
		if s.has(column.name) {
			c.fail(returnOf(n.Body.Parts[0]), "this CALL returns "+column.name+", which is already declared outside it", "rename it with AS, or leave it out")
		}
	}
}

func (c *checker) importing(w *With, outer *Scope) {
	if !w.onlyPassesThrough() && (w.Star || len(outer.Reads(w)) > 0) {
		c.fail(w, "the WITH that imports into a CALL can only list variables", "do the rest in a second WITH")
	}
}

func (w *With) onlyPassesThrough() bool {
	return !w.Distinct && w.Where == nil && w.OrderBy == nil && w.Skip == nil && w.Limit == nil &&
		!slices.ContainsFunc(w.Items, func(it Item) bool { return !it.passesThrough() })
}

func (it Item) passesThrough() bool {
	v, ok := it.X.(*Var)
	return ok && it.Name() == v.Name
}

func (c *checker) subquery(n *Subquery, s *Scope) {
	c.conclusion(n.Body, n)
	name := subqueryNames[n.Kind] + " { }"
	if Has(n, isWrite) {
		c.fail(n, name+" cannot write to the graph", "move the write out of it")
	}
	Walk(n, func(inner Node) bool {
		for _, name := range loopVariables(inner) {
			if s.has(name) {
				c.fail(inner, name+" would hide a variable from outside the subquery", "choose another name")
			}
		}
		return true
	})
	if n.Kind == Collect && (len(s.pinned().columns(n.Body)) != 1 || returnOf(n.Body.Parts[0]).Star) {
		c.fail(n, name+" must return one column", "return one expression, such as a list or a map")
	}
	if n.Kind == Count && len(n.Body.Parts) > 1 && !n.Body.All && returnOf(n.Body.Parts[0]) == nil {
		c.fail(n, "UNION in "+name+" has no columns to compare", "add a RETURN to each part, or use UNION ALL")
	}
}

func loopVariables(n Node) []string {
	switch n := n.(type) {
	case *ListComp:
		return []string{n.Var}
	case *Quantifier:
		return []string{n.Var}
	case *Reduce:
		return []string{n.Acc, n.Var}
	}
	return nil
}

func position(n Node) Pos {
	switch n := n.(type) {
	case *Var:
		return n.Pos
	case *NodePat:
		return n.Pos
	case *RelPat:
		return n.Pos
	case *Group:
		return n.Pos
	case *Pattern:
		return n.Pos
	case *Unary:
		return n.Pos
	case *Binary:
		return n.Pos
	case *Call:
		return n.Pos
	case *CountStar:
		return n.Pos
	case *Subquery:
		return n.Pos
	case *Match:
		return n.Pos
	case *Unwind:
		return n.Pos
	case *With:
		return n.Pos
	case *Return:
		return n.Pos
	case *CallSub:
		return n.Pos
	case *Create:
		return n.Pos
	case *Merge:
		return n.Pos
	case *Set:
		return n.Pos
	}
	return Pos{}
}
