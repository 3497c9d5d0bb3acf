package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// These rules trade OPTIONAL MATCH, subqueries and comprehensions for one another.

// optionalRule returns a rule for an OPTIONAL MATCH. It gets the same MATCH without OPTIONAL, and the variables that it binds.
func optionalRule(name, doc string, apply func(at *site, m *cypher.Match, names []string) *cypher.Query) *Rule {
	return rule(familySubquery, name, doc, func(at *site, m *cypher.Match) *cypher.Query {
		if !m.Optional {
			return nil
		}
		return apply(at, matching(m.Where, m.Patterns...), declared(at.Scope, m))
	})
}

var optionalAsUnion = optionalRule("optional-as-union",
	"Returns the matches, and a row of nulls if there is none.",
	func(at *site, m *cypher.Match, names []string) *cypher.Query {
		if !repeatable(m) {
			return nil
		}
		columns := at.columns(names)
		var nulls []cypher.Item
		for _, it := range columns {
			if len(names) > 0 {
				it = as(literal(nil), it.Name())
			}
			nulls = append(nulls, it)
		}
		unmatched := with(at.columns(at.Scope.Reads(m))...)
		if unmatched.Where = not(subquery(cypher.Exists, m)); m.Where != nil && at.forgets() {
			unmatched.Where = not(subquery(cypher.Exists, withWhere(m, nil)))
		}
		return at.splice(1, at.calling(at.Scope, []cypher.Clause{m, returning(columns...)}, []cypher.Clause{unmatched, returning(nulls...)}))
	}).weighs(3).withNearMiss()

var optionalAsCall = optionalRule("optional-as-call",
	"Writes OPTIONAL MATCH as OPTIONAL CALL.",
	func(at *site, m *cypher.Match, names []string) *cypher.Query {
		c := at.calling(at.Scope, []cypher.Clause{m, returning(at.columns(names)...)})
		c.Optional = true
		return at.splice(1, c)
	}).weighs(2)

var optionalAsCollect = optionalRule("optional-as-collect",
	"Gathers the matches of each row, and unwinds a null in place of none.",
	func(at *site, m *cypher.Match, names []string) *cypher.Query {
		if len(names) == 0 || at.orderIsRead() {
			return nil
		}
		rows, row := at.fresh("rows"), at.fresh("row")
		return at.splice(1,
			at.calling(at.Scope, []cypher.Clause{m, returning(as(call("collect", packed(names)), rows))}),
			unwind(ifElse(binary(call("size", variable(rows)), cypher.Eq, integer(0)), list(literal(nil)), variable(rows)), row),
			keeping(at.Scope, unpacked(row, names)...))
	})

var matchAsOptional = matchRule(familySubquery, "match-as-optional",
	"Matches optionally, and drops the rows of nulls.",
	func(at *site, m *cypher.Match) *cypher.Query {
		s, names := at.Scope.After(m), declared(at.Scope, m)
		if at.forgets() { // that only a new variable shows whether it matched
			names = s.Names()
		}
		if len(names) == 0 {
			return nil
		}
		return at.splice(1, edited(m, func(m *cypher.Match) { m.Optional = true }), at.filtering(s, isNotNull(variable(pick(at, names...)))))
	}).weighs(2)

var matchAsList = matchRule(familySubquery, "match-as-list",
	"Unwinds the matches from a COLLECT { } or a pattern comprehension.",
	func(at *site, m *cypher.Match) *cypher.Query {
		names := declared(at.Scope, m)
		if len(names) == 0 || !at.holds(!at.orderIsRead()) {
			return nil
		}
		row := at.fresh("row")
		return at.splice(1, unwind(at.listOf(m, packed(names)), row), keeping(at.Scope, unpacked(row, names)...))
	}).weighs(2)

// listOf returns the list of x for each match of m.
func (at *site) listOf(m *cypher.Match, x cypher.Expr) cypher.Expr {
	if isChain(m) && at.coin() {
		return &cypher.PatternComp{Pattern: m.Patterns[0], Where: m.Where, Map: x}
	}
	return subquery(cypher.Collect, m, returning(as(x, at.fresh("item"))))
}

// isChain reports whether m is one pattern that may also stand in an expression.
func isChain(m *cypher.Match) bool {
	return len(m.Patterns) == 1 && !m.Optional && !hasShortest(m) && len(m.Patterns[0].Elems) > 1 && !slices.ContainsFunc(m.Patterns[0].Elems, isGroup)
}

// soleMatch returns the MATCH that is all there is to an EXISTS, a COUNT or a pattern predicate, or nil.
func soleMatch(x cypher.Expr) (m *cypher.Match, kind cypher.SubqueryKind) {
	switch x := x.(type) {
	case *cypher.PatternExpr:
		if x.Pattern.Shortest == cypher.EveryPath {
			return matching(nil, x.Pattern), cypher.Exists
		}
	case *cypher.Subquery:
		if clauses := x.Body.Parts[0].Clauses; len(x.Body.Parts) == 1 && len(clauses) == 1 {
			m, _ = clauses[0].(*cypher.Match)
			return m, x.Kind
		}
	}
	return nil, 0
}

// fromCount returns what a subquery of this kind makes of a number of rows.
func (at *site) fromCount(kind cypher.SubqueryKind, n cypher.Expr) cypher.Expr {
	switch {
	case kind == cypher.Count:
		return n
	case at.forgets():
		return binary(n, cypher.Eq, integer(1))
	}
	return pick(at, binary(n, cypher.Gt, integer(0)), binary(n, cypher.Ge, integer(1)), binary(n, cypher.Ne, integer(0)))
}

var existsAsCount = exprRule(familySubquery, "exists-as-count",
	"Writes EXISTS, or a pattern predicate, by COUNT.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if s, ok := x.(*cypher.Subquery); ok && s.Kind == cypher.Exists {
			return at.fromCount(cypher.Exists, &cypher.Subquery{Kind: cypher.Count, Body: s.Body})
		}
		if m, kind := soleMatch(x); m != nil && kind == cypher.Exists {
			return at.fromCount(kind, subquery(cypher.Count, m))
		}
		return nil
	}).weighs(3).withNearMiss()

var subqueryAsSize = exprRule(familySubquery, "subquery-as-size",
	"Writes EXISTS, COUNT or a pattern predicate by the size of a list.",
	func(at *site, x cypher.Expr) cypher.Expr {
		m, kind := soleMatch(x)
		if m == nil {
			return nil
		}
		return at.fromCount(kind, call("size", at.listOf(m, integer(1))))
	}).weighs(3)

var swapExistsForm = exprRule(familySubquery, "swap-exists-form",
	"Writes a pattern predicate as EXISTS, and the other way round.",
	func(_ *site, x cypher.Expr) cypher.Expr {
		m, kind := soleMatch(x)
		switch _, isPattern := x.(*cypher.PatternExpr); {
		case m == nil || kind != cypher.Exists:
		case isPattern:
			return subquery(cypher.Exists, m)
		case isChain(m) && m.Where == nil && m.Patterns[0].Var == "":
			return &cypher.PatternExpr{Pattern: m.Patterns[0]}
		}
		return nil
	})

var existsOfOne = exprRule(familySubquery, "exists-of-one",
	"Lets EXISTS see no more than one row.",
	func(at *site, x cypher.Expr) cypher.Expr {
		m, kind := soleMatch(x)
		if m == nil || !at.holds(kind == cypher.Exists) {
			return nil
		}
		result := returning(at.placeholder())
		if result.Distinct = at.coin(); !result.Distinct {
			result.Limit = integer(1)
		}
		return subquery(kind, m, result)
	}).withNearMiss()

var subqueryAsCall = rule(familySubquery, "subquery-as-call",
	"Counts the rows of an EXISTS or a COUNT in a CALL before its clause.",
	func(at *site, x cypher.Expr) *cypher.Query {
		m, kind := soleMatch(x)
		if m == nil || !at.canPrecedeClause() {
			return nil
		}
		c, total := at.clause(), at.fresh("total")
		if c.orderMattersAt(c.Position()) {
			return nil
		}
		counter := at.calling(c.Scope, []cypher.Clause{m, returning(as(&cypher.CountStar{}, total))})
		return c.precede(counter, at.within(c, at.fromCount(kind, variable(total))).(cypher.Clause))
	}).weighs(2)

var existsAsJoin = matchRule(familySubquery, "exists-as-join",
	"Writes a filter by EXISTS as a CALL that returns one row if there is a match.",
	func(at *site, m *cypher.Match) *cypher.Query {
		moved, kept := at.takeConjunct(m.Where)
		inner, kind := soleMatch(moved)
		if inner == nil || kind != cypher.Exists {
			return nil
		}
		result := returning(at.placeholder())
		result.Distinct = !at.forgets()
		return at.splice(1, withWhere(m, kept), at.calling(at.Scope.After(m), []cypher.Clause{inner, result}))
	}).weighs(2)

var comprehensionAsCollect = exprRule(familySubquery, "comprehension-as-collect",
	"Writes a comprehension as COLLECT { }. Of null, that gives the empty list and not null.",
	func(at *site, x cypher.Expr) cypher.Expr {
		switch x := x.(type) {
		case *cypher.PatternComp:
			return subquery(cypher.Collect, matching(x.Where, x.Pattern), returning(as(x.Map, at.fresh("item"))))
		case *cypher.ListComp:
			if cypher.HasAggregate(x) || !at.holds(at.Scope.TypeOf(x.List).Only(cypher.KList)) {
				return nil
			}
			clauses, result := []cypher.Clause{unwind(x.List, x.Var)}, as(x.Map, at.fresh("item"))
			if x.Where != nil {
				clauses = append(clauses, at.filtering((*cypher.Scope)(nil).With(x.Var, cypher.Type{}), x.Where))
			}
			if x.Map == nil {
				result.X = variable(x.Var)
			}
			return subquery(cypher.Collect, append(clauses, returning(result))...)
		}
		return nil
	}).withNearMiss()
