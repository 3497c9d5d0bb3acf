package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// The three rewrites of the paper. They seldom change a plan, so they are seldom tried.

var renameVariables = rule(familyPaper, "rename-variables",
	"Gives every variable a new name. RETURN * sorts its columns by name, so it is spelled out first.",
	func(at *site, q *cypher.Query) *cypher.Query {
		if at.Parent() != nil {
			return nil
		}
		q = cypher.MapChildren(q, func(n cypher.Node) cypher.Node {
			clauses := n.(*cypher.Part).Clauses
			last := len(clauses) - 1
			p, _ := projectionOf(clauses[last])
			if !p.Star || at.forgets() {
				return n
			}
			return &cypher.Part{Clauses: replaced(clauses, last, withProjection(clauses[last], spelledOut(p, scopeAfter(nil, clauses[:last]...))))}
		})
		names := map[string]string{}
		q = cypher.Rewrite(q, func(n cypher.Node) cypher.Node {
			return renamed(n, func(name string) string {
				if names[name] == "" {
					names[name] = at.fresh(pick(at, "u", "v", "w"))
				}
				return names[name]
			})
		})
		return q
	}).weighs(0.3).withNearMiss()

var reversePath = rule(familyPaper, "reverse-path",
	"Writes a pattern from its other end. That would reverse a named path, and the lists that a repeated part "+
		"binds, so nothing may read those.",
	func(at *site, p *cypher.Pattern) *cypher.Query {
		_, inGroup := at.Parent().(*cypher.Group)
		if inGroup || len(p.Elems) == 1 && !isGroup(p.Elems[0]) {
			return nil
		}
		directionless := true
		cypher.EachBinding(p, func(name string, t cypher.Type) {
			directionless = directionless && (t.Only(cypher.KNode|cypher.KRel) || at.unread(name))
		})
		if !at.holds(directionless) {
			return nil
		}
		return at.Replace(reversed(p))
	}).withNearMiss()

func isGroup(e cypher.Element) bool {
	_, ok := e.(*cypher.Group)
	return ok
}

func reversed(p *cypher.Pattern) *cypher.Pattern {
	elems := make([]cypher.Element, 0, len(p.Elems))
	for _, e := range slices.Backward(p.Elems) {
		switch e := e.(type) {
		case *cypher.RelPat:
			elems = append(elems, pointing(e, opposite(e.Dir)))
		case *cypher.Group:
			elems = append(elems, edited(e, func(g *cypher.Group) { g.Pattern = reversed(g.Pattern) }))
		default:
			elems = append(elems, e)
		}
	}
	return edited(p, func(p *cypher.Pattern) { p.Elems = elems })
}

func opposite(d cypher.Direction) cypher.Direction {
	return [...]cypher.Direction{cypher.Either: cypher.Either, cypher.Left: cypher.Right, cypher.Right: cypher.Left}[d]
}

func pointing(r *cypher.RelPat, d cypher.Direction) *cypher.RelPat {
	return edited(r, func(r *cypher.RelPat) { r.Dir = d })
}

var splitPattern = rule(familyPaper, "split-pattern",
	"Cuts a pattern in two at a node. Both halves stay in one MATCH, which keeps their relationships apart. A path "+
		"of one hop loses an end node to a pattern of its own.",
	func(at *site, n *cypher.NodePat) *cypher.Query {
		p, i := at.Parent().(*cypher.Pattern), at.Position()
		path := at.up(1)
		m, ok := path.Parent().(*cypher.Match)
		atEnd := i == 0 || i == len(p.Elems)-1
		if !ok || p.Shortest != cypher.EveryPath || len(p.Elems) == 1 || atEnd && len(p.Elems) > 3 || !at.holds(at.unread(p.Var)) {
			return nil
		}
		n = at.namedNode(n)
		left, right := cypher.Element(n), cypher.Element(&cypher.NodePat{Var: n.Var})
		if i == len(p.Elems)-1 {
			left, right = right, left
		}
		patterns := replaced(m.Patterns, path.Position(),
			&cypher.Pattern{Var: p.Var, Elems: replaced(p.Elems[:i+1], i, left)},
			&cypher.Pattern{Elems: replaced(p.Elems[i:], 0, right)})
		return at.up(2).splice(1, edited(m, func(m *cypher.Match) { m.Patterns = patterns }))
	}).withNearMiss()

func (at *site) namedNode(n *cypher.NodePat) *cypher.NodePat {
	if n.Var != "" {
		return n
	}
	return edited(n, func(n *cypher.NodePat) { n.Var = at.fresh("n") })
}
