package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// These rules group, count and cut rows in other steps.

// A staged projection has a name for every item, and its ORDER BY and WHERE read only those names,
// so that its items can be computed in one clause and sorted in another.
type staged struct {
	cypher.Projection
	where  cypher.Expr
	isLast bool // it is a RETURN
}

// stagedRule returns a rule that puts several clauses in the place of a WITH or a RETURN.
func stagedRule(name, doc string, apply func(*site, staged) []cypher.Clause) *Rule {
	return rule(familyAggregation, name, doc, func(at *site, c cypher.Clause) *cypher.Query {
		if s, ok := at.stage(c); ok {
			if clauses := apply(at, s); clauses != nil {
				return at.splice(1, clauses...)
			}
		}
		return nil
	})
}

func (at *site) stage(c cypher.Clause) (s staged, ok bool) {
	p, ok := projectionOf(c)
	if p = spelledOut(p, at.Scope); !ok || len(p.Items) == 0 {
		return s, false
	}
	p.Items, p.OrderBy = at.named(p.Items), slices.Clone(p.OrderBy)
	s = staged{Projection: p, isLast: true}
	dropped := without(at.Scope.Local(), s.names()...)
	byName := func(x cypher.Expr) cypher.Expr {
		if v, isVar := x.(*cypher.Var); x == nil || isVar && slices.Contains(s.names(), v.Name) {
			return x
		}
		if i := slices.IndexFunc(p.Items, func(it cypher.Item) bool { return cypher.Equal(it.X, x) }); i >= 0 && repeatable(x) || i >= 0 && cypher.HasAggregate(x) {
			return variable(p.Items[i].Name())
		}
		ok = ok && !cypher.HasAggregate(x) && len(without(dropped, at.Scope.Reads(x)...)) == len(dropped)
		return x
	}
	for i, k := range p.OrderBy {
		p.OrderBy[i].X = byName(k.X)
	}
	if w, isWith := c.(*cypher.With); isWith {
		s.where, s.isLast = byName(w.Where), false
	}
	return s, ok
}

func (s staged) names() []string {
	names := make([]string, len(s.Items))
	for i, it := range s.Items {
		names[i] = it.Name()
	}
	return names
}

// finishing returns the clause of s with other items, and no DISTINCT.
func (s staged) finishing(items []cypher.Item) cypher.Clause {
	s.Items, s.Distinct = items, false
	if s.isLast {
		return &cypher.Return{Projection: s.Projection}
	}
	return &cypher.With{Projection: s.Projection, Where: s.where}
}

func (s staged) computing() *cypher.With {
	return &cypher.With{Projection: cypher.Projection{Distinct: s.Distinct, Items: s.Items}}
}

var projectThenSort = stagedRule("project-then-sort",
	"Computes the items in one clause, and sorts, cuts and filters in the next.",
	func(_ *site, s staged) []cypher.Clause {
		return []cypher.Clause{s.computing(), s.finishing(passing(s.names()))}
	})

var cutApart = stagedRule("cut-apart",
	"Gives ORDER BY, SKIP and LIMIT a clause each. A RETURN sorts again, since only its own order is promised.",
	func(at *site, s staged) []cypher.Clause {
		if s.Skip == nil && s.Limit == nil || !repeatable(returning(sortItems(s.OrderBy)...)) {
			return nil
		}
		sorted, skip, limit := s.computing(), with(passing(s.names())...), with(passing(s.names())...)
		sorted.OrderBy, skip.Skip, limit.Limit = s.OrderBy, s.Skip, s.Limit
		cuts := slices.DeleteFunc([]cypher.Clause{skip, limit}, func(c cypher.Clause) bool { return isPlain(c.(*cypher.With).Projection) })
		if len(cuts) == 2 && at.forgets() {
			slices.Reverse(cuts)
		}
		if s.Skip, s.Limit = nil, nil; !s.isLast || s.OrderBy != nil && at.forgets() {
			s.OrderBy = nil
		}
		return slices.Concat([]cypher.Clause{sorted}, cuts, []cypher.Clause{s.finishing(passing(s.names()))})
	}).weighs(2).withNearMiss()

func sortItems(keys []cypher.SortKey) []cypher.Item {
	items := make([]cypher.Item, len(keys))
	for i, k := range keys {
		items[i].X = k.X
	}
	return items
}

var distinctAsGrouping = stagedRule("distinct-as-grouping",
	"Writes DISTINCT as grouping by every column.",
	func(at *site, s staged) []cypher.Clause {
		if s.Aggregates() || !at.holds(s.Distinct) {
			return nil
		}
		return []cypher.Clause{with(append(slices.Clip(s.Items), as(&cypher.CountStar{}, at.fresh("total")))...), s.finishing(passing(s.names()))}
	}).weighs(3).withNearMiss()

// inTwoSteps parts the items of an aggregation between a first clause and a second. Keys go
// through both; split says what becomes of an aggregate in each, and false refuses it.
func (at *site) inTwoSteps(s staged, split func(aggregate cypher.Expr, between cypher.Expr) (first, second cypher.Expr, ok bool)) (first, second []cypher.Item, ok bool) {
	ok = s.Aggregates() && !s.Distinct
	var replace func(cypher.Node) cypher.Node
	replace = func(n cypher.Node) cypher.Node {
		x, isExpr := n.(cypher.Expr)
		if !isExpr || !cypher.HasAggregate(x) {
			return n
		} else if !cypher.IsAggregate(x) {
			return cypher.MapChildren(n, replace)
		}
		name := at.fresh("part")
		before, after, can := split(x, variable(name))
		if ok = ok && can; !ok {
			return n
		}
		first = append(first, as(before, name))
		return after
	}
	for _, it := range s.Items {
		switch v, isVar := it.X.(*cypher.Var); {
		case cypher.HasAggregate(it.X):
			it = as(replace(it.X).(cypher.Expr), it.Name())
		case isVar:
			first = append(first, cypher.Item{X: v})
		default:
			key := at.fresh("key")
			first, it = append(first, as(it.X, key)), as(variable(key), it.Name())
		}
		second = append(second, it)
	}
	return first, second, ok
}

var aggregateInTwoSteps = stagedRule("aggregate-in-two-steps",
	"Aggregates finer groups first. Counts and integers add up, and min and max nest; a float sum would round "+
		"otherwise.",
	func(at *site, s staged) []cypher.Clause {
		first, second, ok := at.inTwoSteps(s, func(x, between cypher.Expr) (cypher.Expr, cypher.Expr, bool) {
			c, isCall := x.(*cypher.Call)
			switch {
			case !isCall || c.Name == "count":
				return x, call("sum", between), at.holds(!isCall || !c.Distinct)
			case c.Name == "min" || c.Name == "max":
				return x, call(c.Name, between), true
			}
			exact := c.Name == "sum" && !c.Distinct && at.Scope.TypeOf(c.Args[0]).Only(cypher.KInt|cypher.KNull)
			return x, call(c.Name, between), at.holds(exact)
		})
		if !ok {
			return nil
		}
		return []cypher.Clause{with(append(first, as(at.anyValue(at.Scope), at.fresh("key")))...), s.finishing(second)}
	}).weighs(3).withNearMiss()

var distinctBeforeAggregate = stagedRule("distinct-before-aggregate",
	"Takes the DISTINCT of the only aggregate out into a clause before it.",
	func(at *site, s staged) []cypher.Clause {
		seen := 0
		first, second, ok := at.inTwoSteps(s, func(x, between cypher.Expr) (cypher.Expr, cypher.Expr, bool) {
			c, isCall := x.(*cypher.Call)
			if seen++; !isCall || len(c.Args) != 1 {
				return nil, nil, false
			}
			suits := c.Distinct && c.Name == "count" || c.Name == "min" || c.Name == "max"
			return c.Args[0], call(c.Name, between), at.holds(suits && seen == 1)
		})
		if !ok {
			return nil
		}
		distinct := with(first...)
		distinct.Distinct = true
		return []cypher.Clause{distinct, s.finishing(second)}
	}).weighs(2).withNearMiss()

var countAsSize = exprRule(familyAggregation, "count-as-size",
	"Counts by the size of a collected list. Both leave out null.",
	func(_ *site, x cypher.Expr) cypher.Expr {
		if _, ok := x.(*cypher.CountStar); ok {
			return call("size", call("collect", integer(1)))
		}
		if c, ok := x.(*cypher.Call); ok && c.Name == "count" {
			return call("size", &cypher.Call{Name: "collect", Distinct: c.Distinct, Args: c.Args})
		}
		return nil
	}).weighs(3)

var countAsSum = exprRule(familyAggregation, "count-as-sum",
	"Counts by adding ones, or by counting a constant.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if _, ok := x.(*cypher.CountStar); ok {
			return call(pick(at, "sum", "count"), integer(1))
		}
		if c, ok := x.(*cypher.Call); ok && c.Name == "count" && at.holds(!c.Distinct) {
			return pick(at, call("sum", ifElse(isNull(c.Args[0]), integer(0), integer(1))), call("count", ifElse(isNotNull(c.Args[0]), integer(1), nil)))
		}
		return nil
	}).weighs(2).withNearMiss()

var extremeOfDistinct = exprRule(familyAggregation, "extreme-of-distinct",
	"Adds or removes the DISTINCT of min and max.",
	func(_ *site, c *cypher.Call) cypher.Expr {
		if c.Name != "min" && c.Name != "max" {
			return nil
		}
		return edited(c, func(c *cypher.Call) { c.Distinct = !c.Distinct })
	})

var earlyDistinct = rule(familyAggregation, "early-distinct",
	"Removes duplicates before a DISTINCT does. Only of nodes and relationships: to merge 1 and 1.0 could change "+
		"what is computed from them.",
	func(at *site, c cypher.Clause) *cypher.Query {
		p, ok := projectionOf(c)
		names := at.Scope.Local()
		if !ok || at.Position() == 0 || len(names) == 0 || !repeatable(returning(p.Items...)) {
			return nil
		}
		entities := len(without(names, namesOf(at.Scope, cypher.KNode|cypher.KRel|cypher.KNull)...)) == 0
		if !at.holds(p.Distinct && !p.Aggregates() && entities) {
			return nil
		}
		early := keeping(at.Scope)
		early.Distinct = true
		return at.splice(1, early, c)
	}).withNearMiss()

var needlessDistinct = matchRule(familyAggregation, "needless-distinct",
	"Removes duplicates after a first MATCH, where there is none once every part has a name.",
	func(at *site, m *cypher.Match) *cypher.Query {
		if !at.holds(at.Position() == 0) || slices.ContainsFunc(hopsOf(m.Patterns), func(h hop) bool { return h.many }) {
			return nil
		}
		if !at.forgets() {
			m = edited(m, func(m *cypher.Match) { m.Patterns = at.withNamedRels(m.Patterns) })
			for i, p := range m.Patterns {
				m.Patterns[i] = cypher.MapChildren(p, func(e cypher.Node) cypher.Node {
					if n, ok := e.(*cypher.NodePat); ok {
						return at.namedNode(n)
					}
					return e
				})
			}
		}
		distinct := with(at.columns(at.Scope.After(m).Local())...)
		distinct.Distinct = true
		return at.splice(1, m, distinct)
	})

var unionAsDistinct = rule(familyAggregation, "union-as-distinct",
	"Writes UNION as DISTINCT over UNION ALL.",
	func(at *site, q *cypher.Query) *cypher.Query {
		if at.Parent() != nil || len(q.Parts) == 1 || endsSorted(q) || !at.holds(!q.All) {
			return nil
		}
		return at.around(&cypher.Query{Parts: q.Parts, All: true}, true)
	}).weighs(2).withNearMiss()

var reorderUnion = rule(familyAggregation, "reorder-union",
	"Moves the first part of a UNION to the end. The first part sets the order of the columns.",
	func(at *site, q *cypher.Query) *cypher.Query {
		turned := &cypher.Query{Parts: slices.Concat(q.Parts[1:], q.Parts[:1]), All: q.All}
		if endsSorted(q) || at.isCollectBody() || at.Parent() == nil && !slices.Equal(cypher.Columns(q), cypher.Columns(turned)) {
			return nil
		}
		return at.Replace(turned)
	}).weighs(0.5)
