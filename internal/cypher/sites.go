package cypher

import "slices"

// A Site is one place in a query. A node that is shared stands at several.
type Site struct {
	Node Node
	// Scope holds the variables that Node can read. For a clause, a pattern or an element, it holds
	// those bound before the clause.
	Scope   *Scope
	Parents []Node // from the query down to Node's parent
	path    []int  // which child leads on from each parent
}

// Sites returns every place in q, parents before children, in the order in which they are written.
func Sites(q *Query) []Site {
	var sites []Site
	visitSites(Site{Node: q}, func(s Site) { sites = append(sites, s) })
	return sites
}

// Parent returns the node just above the site, or nil at the top.
func (s Site) Parent() Node {
	if len(s.Parents) == 0 {
		return nil
	}
	return s.Parents[len(s.Parents)-1]
}

// Position returns which child of its parent the site is, from 0.
func (s Site) Position() int { return s.path[len(s.path)-1] }

// Replace returns the query with n at this site and nothing else changed. n must be of the sort that MapChildren asks for.
func (s Site) Replace(n Node) *Query {
	for depth, parent := range slices.Backward(s.Parents) {
		i, replacement := -1, n
		n = parent.mapChildren(func(child Node) Node {
			if i++; i == s.path[depth] {
				return replacement
			}
			return child
		})
	}
	return n.(*Query)
}

// IsCondition reports whether the site takes only a boolean: it is a WHERE, the test of a CASE
// without a subject, or an operand of AND, OR, XOR or NOT.
func (s Site) IsCondition() bool {
	if c, ok := s.Parent().(*Case); ok {
		return c.Subject == nil && s.Position()%2 == 0 && s.Position() < 2*len(c.Whens)
	}
	return s.IsWhere() || isConnective(s.Parent())
}

// IsWhere reports whether the site is the whole WHERE of a clause, a pattern, a comprehension or a quantifier.
func (s Site) IsWhere() bool {
	at := func(where Expr, position int) bool { return where != nil && s.Position() == position }
	switch p := s.Parent().(type) {
	case *Match:
		return at(p.Where, len(p.Patterns))
	case *With:
		return at(p.Where, len(p.Items)+len(p.OrderBy)+present(p.Skip)+present(p.Limit))
	case *NodePat:
		return at(p.Where, present(p.Props))
	case *RelPat:
		return at(p.Where, present(p.Props))
	case *Group:
		return at(p.Where, 1)
	case *ListComp:
		return at(p.Where, 1)
	case *Quantifier:
		return at(p.Where, 1)
	case *PatternComp:
		return at(p.Where, 1)
	}
	return false
}

func present(x Expr) int {
	if x == nil {
		return 0
	}
	return 1
}

func visitSites(root Site, visit func(Site)) {
	var descend func(Site, place)
	descend = func(s Site, at place) {
		visit(s)
		var parents []Node
		i := 0
		eachChild(s.Node, at, func(child Node, at place) {
			if parents == nil {
				parents = append(slices.Clip(s.Parents), s.Node)
			}
			descend(Site{Node: child, Scope: at.scope, Parents: parents, path: append(slices.Clip(s.path), i)}, at)
			i++
		})
	}
	descend(root, place{scope: root.Scope})
}

// A place is the scope of a node. Inside a pattern it also has the scope of the pattern's
// expressions, which see the variables that the whole clause binds.
type place struct{ scope, matched *Scope }

// eachChild calls f on the children of n, in the order of MapChildren, each with its place. It is
// the one statement of who sees which variables.
func eachChild(n Node, at place, f func(Node, place)) {
	scopeOf := childPlaces(n, at)
	i := -1
	n.mapChildren(func(child Node) Node {
		i++
		if scopeOf == nil {
			f(child, place{scope: at.scope})
		} else {
			f(child, scopeOf(i, child))
		}
		return child
	})
}

// childPlaces returns how to find the place of n's children, to be asked in order; nil if they have n's scope.
func childPlaces(n Node, at place) func(i int, child Node) place {
	s := at.scope
	switch n := n.(type) {
	case *Part:
		return func(i int, _ Node) place {
			if i > 0 {
				s = s.After(n.Clauses[i-1])
			}
			return place{scope: s}
		}
	case *CallSub:
		return from(0, s, s.inCall(n))
	case *Query:
		return func(_ int, part Node) place { return place{scope: s.inPart(part.(*Part))} }
	case *Subquery:
		return from(0, s, s.pinned())
	case *With:
		return from(len(n.Items), s, s.sorting(n.Projection))
	case *Return:
		return from(len(n.Items), s, s.sorting(n.Projection))
	case *Match:
		return patternPlaces(s, s.matching(n.Patterns...))
	case *Create, *Merge:
		return patternPlaces(s, s.After(n.(Clause)))
	case *PatternComp:
		return patternPlaces(s, s.matching(n.Pattern))
	case *PatternExpr:
		return patternPlaces(s, s.matching(n.Pattern))
	case *Pattern, *NodePat, *RelPat, *Group:
		return patternPlaces(s, at.inside(n))
	case *ListComp:
		return from(1, s, s.iterating(n.Var, n.List))
	case *Quantifier:
		return from(1, s, s.iterating(n.Var, n.List))
	case *Reduce:
		return from(2, s, s.reducing(n))
	}
	return nil
}

// inside returns the scope of the expressions in a part of a pattern. There, the variables of a
// quantified part are single nodes and relationships and not lists.
func (at place) inside(n Node) *Scope {
	s := at.matched
	if s == nil {
		s = at.scope
	}
	switch n := n.(type) {
	case *RelPat:
		if n.Quant != nil && n.Var != "" {
			return s.With(n.Var, Type{Kinds: KRel})
		}
	case *Group:
		EachBinding(n.Pattern, func(name string, t Type) { s = s.With(name, t) })
	}
	return s
}

func from(first int, before, after *Scope) func(int, Node) place {
	return func(i int, _ Node) place {
		if i < first {
			return place{scope: before}
		}
		return place{scope: after}
	}
}

func patternPlaces(before, matched *Scope) func(int, Node) place {
	return func(_ int, child Node) place {
		if _, ok := child.(Expr); ok {
			return place{scope: matched}
		}
		return place{scope: before, matched: matched}
	}
}
