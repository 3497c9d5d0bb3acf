package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// These rules match the same subgraphs by other patterns.

var reorderPatterns = rule(familyPattern, "reorder-patterns",
	"Swaps two patterns of a MATCH.",
	func(at *site, m *cypher.Match) *cypher.Query {
		if len(m.Patterns) < 2 {
			return nil
		}
		patterns, i := slices.Clone(m.Patterns), 1+at.rng.IntN(len(m.Patterns)-1)
		patterns[0], patterns[i] = patterns[i], patterns[0]
		return at.Replace(edited(m, func(m *cypher.Match) { m.Patterns = patterns }))
	})

var splitMatch = matchRule(familyPattern, "split-match",
	"Makes two MATCH clauses of one. Relationships are unique only within a clause, so predicates keep those of the "+
		"two apart.",
	func(at *site, m *cypher.Match) *cypher.Query {
		left, right := at.halves(m.Patterns)
		if left == nil {
			return nil
		}
		var apart cypher.Expr
		if len(hopsOf(left)) > 0 && len(hopsOf(right)) > 0 && !at.forgets() {
			left, right = at.withNamedRels(left), at.withNamedRels(right)
			for _, a := range hopsOf(left) {
				for _, b := range hopsOf(right) {
					apart = and(apart, at.disjoint(a, b))
				}
			}
		}
		first, second := matching(nil, left...), matching(and(apart, m.Where), right...)
		first.Optional, second.Optional = m.Optional, m.Optional
		if !readsAlike(first, at.Scope.After(first), scopeAfter(at.Scope, first, second)) {
			return nil
		}
		return at.splice(1, first, second)
	}).weighs(3)

// halves parts patterns between two of them, or cuts a lone one at an inner node.
func (at *site) halves(patterns []*cypher.Pattern) (left, right []*cypher.Pattern) {
	if len(patterns) > 1 {
		i := 1 + at.rng.IntN(len(patterns)-1)
		return patterns[:i], patterns[i:]
	}
	p := patterns[0]
	i := at.rng.IntN(len(p.Elems))
	n, ok := p.Elems[i].(*cypher.NodePat)
	if !ok || p.Var != "" || p.Shortest != cypher.EveryPath || len(p.Elems) == 1 || i == len(p.Elems)-1 {
		return nil, nil
	}
	n = at.namedNode(n)
	return []*cypher.Pattern{pattern(replaced(p.Elems[:i+1], i, cypher.Element(n))...)},
		[]*cypher.Pattern{pattern(replaced(p.Elems[i:], 0, cypher.Element(&cypher.NodePat{Var: n.Var}))...)}
}

// A hop is a relationship pattern, and whether its name stands for a list outside it.
type hop struct {
	*cypher.RelPat
	many bool
}

func hopsOf(patterns []*cypher.Pattern) []hop {
	var hops []hop
	for _, p := range patterns {
		for _, e := range p.Elems {
			switch e := e.(type) {
			case *cypher.RelPat:
				hops = append(hops, hop{e, repeats(e)})
			case *cypher.Group:
				for _, h := range hopsOf([]*cypher.Pattern{e.Pattern}) {
					hops = append(hops, hop{h.RelPat, true})
				}
			}
		}
	}
	return hops
}

func (at *site) withNamedRels(patterns []*cypher.Pattern) []*cypher.Pattern {
	var name func(cypher.Node) cypher.Node
	name = func(n cypher.Node) cypher.Node {
		switch n := n.(type) {
		case *cypher.RelPat:
			return at.namedRel(n)
		case *cypher.Pattern, *cypher.Group:
			return cypher.MapChildren(n, name)
		}
		return n
	}
	named := make([]*cypher.Pattern, len(patterns))
	for i, p := range patterns {
		named[i] = name(p).(*cypher.Pattern)
	}
	return named
}

func (at *site) disjoint(a, b hop) cypher.Expr {
	if a.many {
		a, b = b, a
	}
	switch {
	case !b.many:
		return binary(variable(a.Var), cypher.Ne, variable(b.Var))
	case !a.many:
		return not(binary(variable(a.Var), cypher.In, variable(b.Var)))
	}
	each := at.fresh("hop")
	return &cypher.Quantifier{Kind: cypher.NoneOf, Var: each, List: variable(a.Var), Where: binary(variable(each), cypher.In, variable(b.Var))}
}

var mergeMatches = matchRule(familyPattern, "merge-matches",
	"Makes one MATCH of two whose relationships cannot be the same.",
	func(at *site, m *cypher.Match) *cypher.Query {
		next, ok := at.next().(*cypher.Match)
		if !ok || !at.holds(!next.Optional && !hasShortest(next)) || !readsAlike(m, at.Scope.After(m), scopeAfter(at.Scope, m, next)) {
			return nil
		}
		for _, a := range hopsOf(m.Patterns) {
			for _, b := range hopsOf(next.Patterns) {
				if !at.holds(typesDiffer(a.Types, b.Types)) {
					return nil
				}
			}
		}
		return at.splice(2, &cypher.Match{Optional: m.Optional, Patterns: slices.Concat(m.Patterns, next.Patterns), Where: and(m.Where, next.Where)})
	})

func typesDiffer(a, b *cypher.Labels) bool {
	left, _ := a.Joined(cypher.LabelOr)
	right, _ := b.Joined(cypher.LabelOr)
	return len(left) > 0 && len(right) > 0 && len(without(left, right...)) == len(left)
}

var reorderClauses = rule(familyPattern, "reorder-clauses",
	"Swaps two neighbours among MATCH and UNWIND. Plain MATCH clauses join on the variables that they share; any "+
		"other two must share no new one.",
	func(at *site, a cypher.Clause) *cypher.Query {
		b, s := at.next(), at.Scope
		aExtends, aJoins := extendsRows(a)
		bExtends, bJoins := extendsRows(b)
		if !aExtends || !bExtends {
			return nil
		}
		both := scopeAfter(s, a, b)
		if !readsAlike(a, s.After(a), both) || !readsAlike(b, s.After(b), both) {
			return nil
		}
		shared := len(without(declared(s, a), declared(s, b)...)) < len(declared(s, a))
		_, aUnwinds := a.(*cypher.Unwind)
		_, bUnwinds := b.(*cypher.Unwind)
		orderShows := (aUnwinds || bUnwinds) && at.readsOrder(at.later()[1:])
		if !at.holds((!shared || aJoins && bJoins) && !orderShows) {
			return nil
		}
		return at.splice(2, b, a)
	}).weighs(2).withNearMiss()

// extendsRows reports whether c is a MATCH or an UNWIND that makes no open choice, and whether it is a plain join.
func extendsRows(c cypher.Clause) (extends, joins bool) {
	switch c := c.(type) {
	case *cypher.Match:
		return repeatable(c), !c.Optional
	case *cypher.Unwind:
		return repeatable(c), false
	}
	return false, false
}

var labelsToPredicate = elementRule(familyPattern, "labels-to-predicate",
	"Tests the labels of a node, or the type of a relationship, in WHERE.",
	func(at *site, e element) (cypher.Element, cypher.Expr) {
		labels := e.labels
		if labels == nil {
			return nil, nil
		}
		e.labels = nil
		return at.testing(e, func(x cypher.Expr) cypher.Expr {
			if test := byFunction(x, labels, e.rel != nil); test != nil && at.rng.IntN(3) > 0 {
				return test
			}
			return &cypher.HasLabels{X: x, Labels: labels}
		})
	}).weighs(3)

var splitNode = elementRule(familyPattern, "split-node",
	"Gives a node that is already bound a new name, and equates the two in WHERE.",
	func(at *site, e element) (cypher.Element, cypher.Expr) {
		uses := 0
		for _, p := range at.owner().Patterns {
			cypher.EachBinding(p, func(name string, _ cypher.Type) {
				if name == e.name {
					uses++
				}
			})
		}
		t, bound := at.Scope.Lookup(e.name)
		if e.rel != nil || bound && !t.Only(cypher.KNode|cypher.KNull) || !bound && uses < 2 {
			return nil, nil
		}
		original := e.name
		e.name = at.fresh("n")
		return e.build(), binary(variable(e.name), cypher.Eq, variable(original))
	}).weighs(2)

var namePart = rule(familyPattern, "name-part",
	"Names a path, a node or a relationship, which the engine must then keep.",
	func(at *site, p *cypher.Pattern) *cypher.Query {
		if _, ok := at.Parent().(*cypher.Match); !ok {
			return nil
		}
		named := at.withNamedRels([]*cypher.Pattern{p})[0]
		if p.Var == "" && at.coin() {
			named = edited(p, func(p *cypher.Pattern) { p.Var = at.fresh("path") })
		}
		return at.up(1).splice(1, at.within(at.up(1), named).(cypher.Clause))
	})

// withNamedEnds returns the MATCH of the relationship at this site with r in its place and names
// on the nodes at its ends, and those two nodes.
func (at *site) withNamedEnds(r *cypher.RelPat) (m *cypher.Match, left, right cypher.Expr) {
	p, i := at.Parent().(*cypher.Pattern), at.Position()
	elems := slices.Clone(p.Elems)
	a, b := at.namedNode(elems[i-1].(*cypher.NodePat)), at.namedNode(elems[i+1].(*cypher.NodePat))
	elems[i-1], elems[i], elems[i+1] = a, r, b
	m = at.up(1).within(at.up(2), edited(p, func(p *cypher.Pattern) { p.Elems = elems })).(*cypher.Match)
	return m, variable(a.Var), variable(b.Var)
}

var undirectedAsUnion = rule(familyPattern, "undirected-as-union",
	"Matches each direction on its own. A self loop matches once, so the second leaves it out.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if m := at.owner(); m == nil || r.Dir != cypher.Either || !at.holds(!m.Optional && !repeats(r)) {
			return nil
		}
		backward, a, b := at.withNamedEnds(pointing(r, cypher.Left))
		if !at.forgets() {
			backward = withWhere(backward, and(binary(a, cypher.Ne, b), backward.Where))
		}
		return at.up(2).union(at.replacing(pointing(r, cypher.Right)), backward)
	}).weighs(2).withNearMiss()

var directionAsPredicate = rule(familyPattern, "direction-as-predicate",
	"Matches both directions, and tests where the relationship starts.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if at.owner() == nil || r.Dir == cypher.Either || repeats(r) {
			return nil
		}
		named := at.namedRel(r)
		m, start, end := at.withNamedEnds(pointing(named, cypher.Either))
		if r.Dir == cypher.Left {
			start, end = end, start
		}
		test := pick(at, binary(call("startNode", variable(named.Var)), cypher.Eq, start), binary(call("endNode", variable(named.Var)), cypher.Eq, end))
		return at.up(2).splice(1, withWhere(m, and(test, m.Where)))
	})

var typesAsUnion = rule(familyPattern, "types-as-union",
	"Matches once for each of two types.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		m := at.owner()
		if m == nil || r.Types == nil || r.Types.Op != cypher.LabelOr || !at.holds(!m.Optional && !repeats(r) && typesDiffer(r.Types.L, r.Types.R)) {
			return nil
		}
		typed := func(types *cypher.Labels) *cypher.Match {
			return at.replacing(edited(r, func(r *cypher.RelPat) { r.Types = types }))
		}
		return at.up(2).union(typed(r.Types.L), typed(r.Types.R))
	}).withNearMiss()
