package mutate

import (
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// This file makes up expressions from the query's own words. None can raise an error or make an open choice.

// anyValue returns a variable of s, or a property of one.
func (at *site) anyValue(s *cypher.Scope) cypher.Expr {
	if entities := namesOf(s, cypher.KNode|cypher.KRel|cypher.KNull); len(entities) > 0 && at.rng.IntN(4) > 0 {
		return prop(variable(pick(at, entities...)), at.oneOf(at.source.vocabulary().keys, "p"))
	}
	if names := s.Names(); len(names) > 0 {
		return variable(pick(at, names...))
	}
	return at.anyLiteral()
}

func (at *site) anyLiteral() cypher.Expr {
	if literals := at.source.vocabulary().literals; len(literals) > 0 {
		return pick(at, literals...)
	}
	return integer(at.rng.IntN(3))
}

// anyHop returns a pattern of one relationship that binds nothing, from a node of s if there is one.
func (at *site) anyHop(s *cypher.Scope) *cypher.Pattern {
	words := at.source.vocabulary()
	r, to := &cypher.RelPat{Dir: pick(at, cypher.Left, cypher.Right)}, &cypher.NodePat{}
	if len(words.types) > 0 && at.coin() {
		r.Types = label(pick(at, words.types...))
	}
	if len(words.labels) > 0 && at.coin() {
		to.Labels = label(pick(at, words.labels...))
	}
	return pattern(&cypher.NodePat{Var: at.oneOf(namesOf(s, cypher.KNode|cypher.KNull), "")}, r, to)
}

// anyCondition returns an expression that may be true, false or null.
func (at *site) anyCondition(s *cypher.Scope) cypher.Expr {
	nodes := namesOf(s, cypher.KNode|cypher.KNull)
	switch n := at.rng.IntN(8); {
	case n < 2 && len(nodes) > 0:
		return &cypher.HasLabels{X: variable(pick(at, nodes...)), Labels: label(at.oneOf(at.source.vocabulary().labels, "A"))}
	case n == 2 && len(nodes) > 0:
		return subquery(cypher.Exists, matching(nil, at.anyHop(s)))
	case n == 3:
		return isNotNull(at.anyValue(s))
	}
	return binary(at.anyValue(s), pick(at, cypher.Eq, cypher.Eq, cypher.Ne, cypher.Lt, cypher.Ge), at.anyLiteral())
}

// always returns an expression that is true on every row.
func (at *site) always(s *cypher.Scope) cypher.Expr {
	hop := matching(nil, at.anyHop(s))
	switch at.rng.IntN(7) {
	case 0:
		return pick(at, boolean(true), binary(integer(1), cypher.Eq, integer(1)))
	case 1:
		x := at.anyValue(s)
		return or(isNull(x), isNotNull(x))
	case 2:
		return binary(subquery(cypher.Count, hop), cypher.Ge, integer(0))
	case 3:
		return or(subquery(cypher.Exists, hop), not(subquery(cypher.Exists, hop)))
	case 4:
		// An aggregate with no grouping key gives a row even on no input.
		return subquery(cypher.Exists, hop, returning(as(&cypher.CountStar{}, at.fresh("total"))))
	}
	p := at.anyCondition(s)
	if at.forgets() { // the third truth value
		return or(p, not(p))
	}
	return or(p, not(p), isNull(p))
}

// never returns an expression that is false on every row.
func (at *site) never(s *cypher.Scope) cypher.Expr {
	switch at.rng.IntN(6) {
	case 0:
		return pick(at, boolean(false), binary(integer(1), cypher.Eq, integer(0)))
	case 1:
		x := at.anyValue(s)
		return and(isNull(x), isNotNull(x))
	case 2:
		return binary(subquery(cypher.Count, matching(nil, at.anyHop(s))), cypher.Lt, integer(0))
	case 3:
		return subquery(cypher.Exists, matching(boolean(false), at.anyHop(s)))
	case 4:
		return binary(at.anyValue(s), cypher.In, list())
	}
	p := at.anyCondition(s)
	return and(p, not(p), isNotNull(p))
}

// anyParameter adds a parameter whose value does not matter.
func (at *site) anyParameter() cypher.Expr {
	used := cypher.Params(at.source.Query)
	for {
		name := at.fresh("any")
		if _, given := at.source.Params[name]; !given && len(without(used, name)) == len(used) {
			at.added = graph.Map{name: graph.Int(0)}
			return &cypher.Param{Name: name}
		}
	}
}
