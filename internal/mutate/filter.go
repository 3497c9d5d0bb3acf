package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// These rules move a predicate from one place to another, or split a clause by one.

// matchRule returns a rule for a MATCH that is not optional and seeks no shortest path.
func matchRule(family, name, doc string, apply func(*site, *cypher.Match) *cypher.Query) *Rule {
	return rule(family, name, doc, func(at *site, m *cypher.Match) *cypher.Query {
		if !at.holds(!m.Optional && !hasShortest(m)) {
			return nil
		}
		return apply(at, m)
	}).withNearMiss()
}

var whereToWith = matchRule(familyPredicate, "where-to-with",
	"Moves all or a part of the WHERE of a MATCH to a WITH after it.",
	func(at *site, m *cypher.Match) *cypher.Query {
		moved, kept := at.takeConjunct(m.Where)
		if moved == nil {
			return nil
		}
		if at.coin() {
			moved, kept = m.Where, nil
		}
		return at.splice(1, withWhere(m, kept), at.filtering(at.Scope.After(m), moved))
	}).weighs(2)

var withToWhere = matchRule(familyPredicate, "with-to-where",
	"Moves a filter from a WITH into the MATCH before it, if the WITH cuts and renames nothing that it reads.",
	func(at *site, m *cypher.Match) *cypher.Query {
		w, ok := at.next().(*cypher.With)
		if !ok || w.Where == nil {
			return nil
		}
		moved, kept := at.takeConjunct(w.Where)
		for _, it := range w.Items {
			if !cypher.Equal(it.X, variable(it.Name())) && slices.Contains(cypher.FreeVars(moved), it.Name()) {
				return nil
			}
		}
		if !at.holds(w.Skip == nil && w.Limit == nil && !w.Distinct && !w.Aggregates()) {
			return nil
		}
		return at.splice(2, withWhere(m, and(m.Where, moved)), edited(w, func(w *cypher.With) { w.Where = kept }))
	})

var delayFilter = matchRule(familyPredicate, "delay-filter",
	"Applies a part of a WHERE only after the next clause, which extends each row on its own.",
	func(at *site, m *cypher.Match) *cypher.Query {
		next := at.next()
		moved, kept := at.takeConjunct(m.Where)
		p, projects := projectionOf(next)
		if moved == nil || next == nil || projects && (isPlain(p) || !at.forgets()) {
			return nil
		}
		s := at.Scope.After(m)
		if !readsAlike(moved, s, s.After(next)) {
			return nil
		}
		return at.splice(2, withWhere(m, kept), next, at.filtering(s.After(next), moved))
	})

var predicateToVariable = matchRule(familyPredicate, "predicate-to-variable",
	"Computes a part of a WHERE as a column, and filters by that.",
	func(at *site, m *cypher.Match) *cypher.Query {
		moved, kept := at.takeConjunct(m.Where)
		if moved == nil {
			return nil
		}
		name := at.fresh("keep")
		w := keeping(at.Scope.After(m), as(moved, name))
		w.Where = variable(name)
		return at.splice(1, withWhere(m, kept), w)
	}).weighs(3)

var filterAsUnwind = matchRule(familyPredicate, "filter-as-unwind",
	"Filters by unwinding a list of one item or none.",
	func(at *site, m *cypher.Match) *cypher.Query {
		moved, kept := at.takeConjunct(m.Where)
		if moved == nil {
			return nil
		}
		return at.splice(1, withWhere(m, kept), unwind(ifElse(moved, list(integer(0)), list()), at.fresh("unit")))
	})

var filterInCall = matchRule(familyPredicate, "filter-in-call",
	"Filters in a CALL that returns one row or none.",
	func(at *site, m *cypher.Match) *cypher.Query {
		moved, kept := at.takeConjunct(m.Where)
		if moved == nil {
			return nil
		}
		s := at.Scope.After(m)
		filter := with(at.columns(s.Reads(moved))...)
		filter.Where = moved
		return at.splice(1, withWhere(m, kept), at.calling(s, []cypher.Clause{filter, returning(at.placeholder())}))
	})

var splitThreeWays = matchRule(familyPredicate, "split-three-ways",
	"Parts the rows of a MATCH by whether some predicate is true, false or null.",
	func(at *site, m *cypher.Match) *cypher.Query {
		p := at.anyCondition(at.Scope.After(m))
		variants := []*cypher.Match{withWhere(m, and(m.Where, p)), withWhere(m, and(m.Where, not(p)))}
		if !at.forgets() {
			variants = append(variants, withWhere(m, and(m.Where, isNull(p))))
		}
		return at.union(variants...)
	}).weighs(3)

var orAsUnion = matchRule(familyPredicate, "or-as-union",
	"Matches once for each side of an OR, the second time without the rows of the first.",
	func(at *site, m *cypher.Match) *cypher.Query {
		taken, rest := at.takeConjunct(m.Where)
		b, ok := taken.(*cypher.Binary)
		if !ok || b.Op != cypher.Or {
			return nil
		}
		notFirst := ifElse(b.L, boolean(false), boolean(true))
		if at.forgets() {
			notFirst = pick(at, not(b.L), nil)
		}
		return at.union(withWhere(m, and(rest, b.L)), withWhere(m, and(rest, b.R, notFirst)))
	}).weighs(2)

// whereRule returns a rule that changes the WHERE, which may be nil, of a MATCH or a WITH.
func whereRule(name, doc string, change func(at *site, s *cypher.Scope, where cypher.Expr) cypher.Expr) *Rule {
	return rule(familyPredicate, name, doc, func(at *site, c cypher.Clause) *cypher.Query {
		switch s := at.Scope.After(c); c := c.(type) {
		case *cypher.Match:
			if !hasShortest(c) {
				return at.Replace(withWhere(c, change(at, s, c.Where)))
			}
		case *cypher.With:
			return at.Replace(edited(c, func(w *cypher.With) { w.Where = change(at, s, w.Where) }))
		}
		return nil
	})
}

var andTrue = whereRule("and-true",
	"Adds a condition that always holds.",
	func(at *site, s *cypher.Scope, where cypher.Expr) cypher.Expr {
		if at.coin() {
			return and(at.always(s), where)
		}
		return and(where, at.always(s))
	}).weighs(2).withNearMiss()

var orFalse = whereRule("or-false",
	"Adds an alternative that never holds.",
	func(at *site, s *cypher.Scope, where cypher.Expr) cypher.Expr {
		changed, rest := at.takeConjunct(where)
		if changed == nil {
			return not(at.never(s))
		}
		return and(rest, or(changed, at.never(s)))
	}).weighs(2)

var propertiesToWhere = elementRule(familyPredicate, "properties-to-where",
	"Moves the property map of a node or a relationship to the WHERE of its MATCH.",
	func(at *site, e element) (cypher.Element, cypher.Expr) {
		props, ok := e.props.(*cypher.MapLit)
		if !ok || len(props.Entries) == 0 || e.quantified {
			return nil, nil
		}
		e.props = nil
		return at.testing(e, func(x cypher.Expr) cypher.Expr {
			var tests cypher.Expr
			for _, entry := range props.Entries {
				tests = and(tests, binary(prop(x, entry.Key), cypher.Eq, entry.X))
			}
			return tests
		})
	})

var inlineToWhere = elementRule(familyPredicate, "inline-to-where",
	"Moves the WHERE of a node or a single relationship to its MATCH.",
	func(_ *site, e element) (cypher.Element, cypher.Expr) {
		where := e.where
		if where == nil || e.repeats {
			return nil, nil
		}
		e.where = nil
		return e.build(), where
	})

var whereToPattern = rule(familyPredicate, "where-to-pattern",
	"Moves a part of a WHERE into the node or relationship that it is about: as a label, as a property, or as a "+
		"WHERE of its own.",
	func(at *site, node cypher.Element) *cypher.Query {
		e, ok := elementOf(node)
		m := at.owner()
		if !ok || m == nil || e.repeats || e.name == "" {
			return nil
		}
		moved, kept := at.takeConjunct(m.Where)
		if moved == nil || !slices.Contains(cypher.FreeVars(moved), e.name) || !readsOnlyElements(moved, m) {
			return nil
		}
		if !e.absorb(moved) {
			e.where = and(e.where, moved)
		}
		return at.up(2).Replace(withWhere(at.within(at.up(2), e.build()).(*cypher.Match), kept))
	}).weighs(2)

// readsOnlyElements reports whether x reads no path or list that m binds, which exist only once the whole pattern has matched.
func readsOnlyElements(x cypher.Expr, m *cypher.Match) bool {
	names, only := cypher.FreeVars(x), true
	for _, p := range m.Patterns {
		cypher.EachBinding(p, func(name string, t cypher.Type) {
			only = only && (t.Only(cypher.KNode|cypher.KRel) || !slices.Contains(names, name))
		})
	}
	return only
}

// absorb makes a test of e's labels, or of a property against a constant, part of e.
func (e *element) absorb(test cypher.Expr) bool {
	switch test := test.(type) {
	case *cypher.HasLabels:
		if cypher.Equal(test.X, variable(e.name)) && e.labels == nil {
			e.labels = test.Labels
			return true
		}
	case *cypher.Binary:
		p, ok := test.L.(*cypher.Prop)
		if ok && test.Op == cypher.Eq && e.props == nil && cypher.Equal(p.X, variable(e.name)) && len(cypher.FreeVars(test.R)) == 0 {
			e.props = &cypher.MapLit{Entries: []cypher.Entry{{Key: p.Key, X: test.R}}}
			return true
		}
	}
	return false
}
