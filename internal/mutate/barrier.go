package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// Barriers are clauses that change no row, and that a planner cannot see through or must work to remove.

// barrier returns a rule that puts clauses after any clause but RETURN. They start in scope s.
func barrier(name, doc string, clauses func(at *site, s *cypher.Scope) []cypher.Clause) *Rule {
	return rule(familyBarrier, name, doc, func(at *site, c cypher.Clause) *cypher.Query {
		if _, ok := c.(*cypher.Return); ok {
			return nil
		}
		inserted := clauses(at, at.Scope.After(c))
		if inserted == nil {
			return nil
		}
		return at.splice(1, append([]cypher.Clause{c}, inserted...)...)
	})
}

// shufflingBarrier is barrier for clauses that do not promise to keep the order of rows.
func shufflingBarrier(name, doc string, clauses func(at *site, s *cypher.Scope) []cypher.Clause) *Rule {
	return barrier(name, doc, func(at *site, s *cypher.Scope) []cypher.Clause {
		if !at.holds(!at.orderMattersAt(at.Position() + 1)) {
			return nil
		}
		return clauses(at, s)
	}).withNearMiss()
}

var withStar = barrier("with-star",
	"Adds WITH *.",
	func(_ *site, s *cypher.Scope) []cypher.Clause {
		if len(s.Local()) == 0 {
			return nil
		}
		return []cypher.Clause{&cypher.With{Projection: cypher.Projection{Star: true}}}
	})

var skipZero = barrier("skip-zero",
	"Adds WITH ... SKIP 0, which nothing may be moved across.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		w := with(at.columns(s.Local())...)
		w.Skip = integer(0)
		return []cypher.Clause{w}
	}).weighs(1.5)

var aliasAndBack = barrier("alias-and-back",
	"Passes a variable through another name, alone or inside a list or a map.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		if len(s.Local()) == 0 {
			return nil
		}
		name, alias := pick(at, s.Local()...), at.fresh("alias")
		others, there, back := passing(without(s.Local(), name)), variable(name), variable(alias)
		switch at.rng.IntN(3) {
		case 0:
			there, back = list(there), index(back, 0)
		case 1:
			there, back = packed([]string{name}), prop(back, name)
		}
		return []cypher.Clause{with(append(slices.Clip(others), as(there, alias))...), with(append(others, as(back, name))...)}
	})

var unwindOne = shufflingBarrier("unwind-one",
	"Adds an UNWIND of one item.",
	func(at *site, _ *cypher.Scope) []cypher.Clause {
		return []cypher.Clause{unwind(list(integer(0)), at.fresh("unit"))}
	})

var unwindVariable = shufflingBarrier("unwind-variable",
	"Passes a variable through a list of one item.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		if len(s.Local()) == 0 {
			return nil
		}
		name, item := pick(at, s.Local()...), at.fresh("item")
		return []cypher.Clause{unwind(list(variable(name)), item), with(append(passing(without(s.Local(), name)), as(variable(item), name))...)}
	})

var collectUnwind = shufflingBarrier("collect-unwind",
	"Gathers all rows into a list and spreads them again.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		return at.collectAndUnwind(nil, s.Local())
	}).weighs(5)

var collectByKey = shufflingBarrier("collect-by-key",
	"Gathers rows into a list and spreads them again, for each value of one variable. That must be a node or a "+
		"relationship, as grouping merges 1 and 1.0.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		if len(s.Local()) == 0 {
			return nil
		}
		key := pick(at, s.Local()...)
		if t, _ := s.Lookup(key); !at.holds(t.Only(cypher.KNode|cypher.KRel|cypher.KNull) && !at.orderIsRead()) {
			return nil
		}
		return at.collectAndUnwind([]string{key}, without(s.Local(), key))
	})

func (at *site) collectAndUnwind(keys, names []string) []cypher.Clause {
	rows, row := at.fresh("rows"), at.fresh("row")
	gather := func(x cypher.Expr) cypher.Clause { return with(append(passing(keys), as(call("collect", x), rows))...) }
	switch {
	case len(names) == 0:
		return []cypher.Clause{gather(integer(0)), unwind(variable(rows), row)}
	case len(names) == 1 && at.forgets(): // that collect drops null
		return []cypher.Clause{gather(variable(names[0])), unwind(variable(rows), names[0])}
	}
	return []cypher.Clause{gather(packed(names)), unwind(variable(rows), row), with(append(passing(keys), unpacked(row, names)...)...)}
}

var collectEverywhere = rule(familyBarrier, "collect-everywhere",
	"Puts collect and UNWIND between all the clauses of a query, so that each is planned alone.",
	func(at *site, q *cypher.Query) *cypher.Query {
		parts := make([]*cypher.Part, len(q.Parts))
		for i := range parts {
			parts[i] = &cypher.Part{}
		}
		for _, c := range at.descendants(2) {
			part, clause := parts[c.up(1).Position()], c.Node.(cypher.Clause)
			if p, ok := projectionOf(clause); ok && p.Star && len(c.Scope.Expand(p)) > 0 {
				clause = withProjection(clause, spelledOut(p, c.Scope))
			}
			part.Clauses = append(part.Clauses, clause)
			if names := c.Scope.After(clause).Local(); c.next() != nil && len(names) > 0 && !c.orderMattersAt(c.Position()+1) {
				part.Clauses = append(part.Clauses, at.collectAndUnwind(nil, names)...)
			}
		}
		if !slices.ContainsFunc(parts, func(p *cypher.Part) bool { return cypher.Has(p, isCollect) }) {
			return nil
		}
		return at.Replace(&cypher.Query{Parts: parts, All: q.All})
	}).weighs(6)

var idleSort = barrier("idle-sort",
	"Adds a sort that nothing reads.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		if len(s.Local()) == 0 || !at.holds(!at.orderIsRead()) {
			return nil
		}
		w := keeping(s)
		w.OrderBy = []cypher.SortKey{{X: at.anyValue(s), Desc: at.coin()}}
		return []cypher.Clause{w}
	}).weighs(2).withNearMiss()

var callUnit = shufflingBarrier("call-unit",
	"Adds a CALL that returns one row.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		result := as(at.anyValue(s), at.fresh("unit"))
		if at.coin() {
			return []cypher.Clause{at.calling(s, []cypher.Clause{returning(result)})}
		}
		if !at.forgets() { // that a grouping key gives no row on no input
			result.X = &cypher.CountStar{}
		}
		return []cypher.Clause{at.calling(s, []cypher.Clause{matching(nil, at.anyHop(s)), returning(result)})}
	})

var optionalNothing = shufflingBarrier("optional-nothing",
	"Adds an OPTIONAL MATCH that gives each row once: it matches nothing, or only a node that is bound.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		m := &cypher.Match{Optional: true, Patterns: []*cypher.Pattern{at.anyHop(s)}}
		if nodes := namesOf(s, cypher.KNode|cypher.KNull); len(nodes) > 0 && at.coin() {
			m.Patterns[0], m.Where = pattern(&cypher.NodePat{Var: pick(at, nodes...)}), at.anyCondition(s)
		} else if !at.forgets() {
			m.Where = at.never(s)
		}
		return []cypher.Clause{m}
	})

var matchAgain = shufflingBarrier("match-again",
	"Matches a bound node or relationship once more, which drops the row only if it is null.",
	func(at *site, s *cypher.Scope) []cypher.Clause {
		names := namesOf(s, cypher.KNode|cypher.KRel|cypher.KNull)
		if len(names) == 0 {
			return nil
		}
		name := pick(at, names...)
		switch t, _ := s.Lookup(name); {
		case !at.holds(t.Kinds&cypher.KNull == 0):
		case t.Kinds&cypher.KRel == 0:
			return []cypher.Clause{matching(nil, pattern(&cypher.NodePat{Var: name}))}
		case t.Kinds&cypher.KNode == 0:
			return []cypher.Clause{matching(nil, pattern(&cypher.NodePat{}, &cypher.RelPat{Var: name, Dir: pick(at, cypher.Left, cypher.Right)}, &cypher.NodePat{}))}
		}
		return nil
	})

var callAround = rule(familyBarrier, "call-around",
	"Moves one or more MATCH and UNWIND clauses into a CALL.",
	func(at *site, c cypher.Clause) *cypher.Query {
		var body []cypher.Clause
		for _, c := range append([]cypher.Clause{c}, at.later()...) {
			_, isMatch := c.(*cypher.Match)
			if _, isUnwind := c.(*cypher.Unwind); !isMatch && !isUnwind || len(body) > 0 && at.coin() {
				break
			}
			body = append(body, c)
		}
		n := len(body)
		if n == 0 || !at.holds(!at.orderMattersAt(at.Position()+n)) {
			return nil
		}
		return at.splice(n, at.calling(at.Scope, append(body, returning(at.columns(declared(at.Scope, body...))...))))
	}).weighs(3).withNearMiss()

var callWhole = rule(familyBarrier, "call-whole",
	"Moves a whole query into a CALL, which promises no order.",
	func(at *site, q *cypher.Query) *cypher.Query {
		if at.Parent() != nil || !at.holds(!endsSorted(q)) {
			return nil
		}
		return at.around(q, false)
	}).withNearMiss()

func endsSorted(q *cypher.Query) bool {
	return slices.ContainsFunc(q.Parts, func(part *cypher.Part) bool {
		p, _ := projectionOf(part.Clauses[len(part.Clauses)-1])
		return len(p.OrderBy) > 0
	})
}

// around returns a query that calls q and returns its columns.
func (at *site) around(q *cypher.Query, distinct bool) *cypher.Query {
	if len(q.Parts) == 1 {
		clauses := q.Parts[0].Clauses
		last := len(clauses) - 1
		p, _ := projectionOf(clauses[last])
		p.Items = at.named(p.Items)
		q = query(replaced(clauses, last, withProjection(clauses[last], p))...)
	}
	result := returning(passing(cypher.Columns(q))...)
	result.Distinct = distinct
	return query(&cypher.CallSub{Scoped: at.coin(), Body: q}, result)
}

// named gives a name to each item that has none but its text.
func (at *site) named(items []cypher.Item) []cypher.Item {
	items = slices.Clone(items)
	for i, it := range items {
		switch it.X.(type) {
		case *cypher.Var:
		case *cypher.MapProj:
			items[i].Alias = it.Name()
		default:
			if it.Alias == "" {
				items[i].Alias = at.fresh("col")
			}
		}
	}
	return items
}
