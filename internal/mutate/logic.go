package mutate

import (
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// These rules write a predicate another way. Each holds in three-valued logic.

var deMorgan = exprRule(familyPredicate, "de-morgan",
	"Writes AND by OR and OR by AND.",
	func(_ *site, b *cypher.Binary) cypher.Expr {
		switch b.Op {
		case cypher.And:
			return not(or(not(b.L), not(b.R)))
		case cypher.Or:
			return not(and(not(b.L), not(b.R)))
		}
		return nil
	})

var pushNot = exprRule(familyPredicate, "push-not",
	"Moves a NOT inwards. Below < it may go only for integers or strings: NaN makes both < and >= false.",
	func(at *site, u *cypher.Unary) cypher.Expr {
		b, ok := u.X.(*cypher.Binary)
		if u.Op != cypher.Not || !ok {
			return nil
		}
		switch b.Op {
		case cypher.And:
			return or(not(b.L), not(b.R))
		case cypher.Or:
			return and(not(b.L), not(b.R))
		case cypher.Xor:
			return binary(not(b.L), cypher.Xor, b.R)
		}
		return at.opposed(b)
	}).withNearMiss()

// opposed returns the comparison that is true where b is false, or nil.
func (at *site) opposed(b *cypher.Binary) cypher.Expr {
	pairs := [][]cypher.Op{{cypher.Eq, cypher.Ne}, {cypher.Lt, cypher.Ge}, {cypher.Gt, cypher.Le}}
	op, operands := otherIn(at, b.Op, pairs), at.Scope.TypeOf(b.L).Union(at.Scope.TypeOf(b.R))
	if op == b.Op || !at.holds(op == cypher.Eq || op == cypher.Ne || operands.Only(cypher.KInt|cypher.KString|cypher.KNull)) {
		return nil
	}
	return binary(b.L, op, b.R)
}

var negateOpposite = exprRule(familyPredicate, "negate-opposite",
	"Writes a = b as NOT (a <> b), and so on.",
	func(at *site, b *cypher.Binary) cypher.Expr {
		if x := at.opposed(b); x != nil {
			return not(x)
		}
		return nil
	}).withNearMiss()

var neutralLogic = exprRule(familyPredicate, "neutral-logic",
	"Wraps a boolean in an operation that leaves it as it is.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if !at.isBoolean(x) || !at.IsCondition() && at.Scope.TypeOf(x).Only(cypher.KNull) {
			return nil
		}
		return pick(at, not(not(x)), binary(x, cypher.Eq, boolean(true)), binary(x, cypher.Ne, boolean(false)),
			binary(x, cypher.Xor, boolean(false)), and(x, boolean(true)), or(boolean(false), x))
	})

var commute = exprRule(familyPredicate, "commute",
	"Swaps the sides of a connective or a comparison.",
	func(at *site, b *cypher.Binary) cypher.Expr {
		switch b.Op {
		case cypher.And, cypher.Or, cypher.Xor, cypher.Eq, cypher.Ne, cypher.Lt, cypher.Le, cypher.Gt, cypher.Ge:
			return binary(b.R, otherIn(at, b.Op, [][]cypher.Op{{cypher.Lt, cypher.Gt}, {cypher.Le, cypher.Ge}}), b.L)
		}
		return nil
	}).weighs(0.5)

var distribute = exprRule(familyPredicate, "distribute",
	"Multiplies out an AND over an OR, or an OR over an AND.",
	func(at *site, b *cypher.Binary) cypher.Expr {
		factor, other := b.L, b.R
		if at.coin() {
			factor, other = other, factor
		}
		inner, ok := other.(*cypher.Binary)
		if !ok || inner.Op == b.Op || inner.Op != otherIn(at, b.Op, [][]cypher.Op{{cypher.And, cypher.Or}}) || !repeatable(factor) {
			return nil
		}
		return binary(binary(factor, b.Op, inner.L), inner.Op, binary(factor, b.Op, inner.R))
	})

var expandOperator = exprRule(familyPredicate, "expand-operator",
	"Writes XOR, <= and >= with an OR.",
	func(_ *site, b *cypher.Binary) cypher.Expr {
		switch {
		case !repeatable(b):
		case b.Op == cypher.Xor:
			return or(and(b.L, not(b.R)), and(not(b.L), b.R))
		case b.Op == cypher.Le:
			return or(binary(b.L, cypher.Lt, b.R), binary(b.L, cypher.Eq, b.R))
		case b.Op == cypher.Ge:
			return or(binary(b.L, cypher.Gt, b.R), binary(b.L, cypher.Eq, b.R))
		}
		return nil
	})

var inAsOr = exprRule(familyPredicate, "in-as-or",
	"Writes x IN [a, b] as x = a OR x = b.",
	func(_ *site, b *cypher.Binary) cypher.Expr {
		items, ok := b.R.(*cypher.ListLit)
		if b.Op != cypher.In || !ok || len(items.Items) > 20 || !repeatable(b.L) {
			return nil
		}
		var tests cypher.Expr
		for _, item := range items.Items {
			tests = or(tests, binary(b.L, cypher.Eq, item))
		}
		return tests
	}).weighs(2)

var equalityAsIn = exprRule(familyPredicate, "equality-as-in",
	"Writes x = a as x IN [a], and x = a OR x = b as x IN [a, b].",
	func(_ *site, b *cypher.Binary) cypher.Expr {
		if b.Op == cypher.Eq {
			return binary(b.L, cypher.In, list(b.R))
		}
		l, isLeft := b.L.(*cypher.Binary)
		r, isRight := b.R.(*cypher.Binary)
		if b.Op == cypher.Or && isLeft && isRight && l.Op == cypher.Eq && r.Op == cypher.Eq && cypher.Equal(l.L, r.L) && repeatable(l.L) {
			return binary(l.L, cypher.In, list(l.R, r.R))
		}
		return nil
	})

var inAsAny = exprRule(familyPredicate, "in-as-any",
	"Writes x IN list as any(item IN list WHERE x = item).",
	func(at *site, b *cypher.Binary) cypher.Expr {
		if b.Op != cypher.In || !repeatable(b.L) {
			return nil
		}
		item := at.fresh("item")
		return &cypher.Quantifier{Kind: cypher.AnyOf, Var: item, List: b.R, Where: binary(b.L, cypher.Eq, variable(item))}
	}).weighs(2)

var dualQuantifier = exprRule(familyPredicate, "dual-quantifier",
	"Writes all, any and none by one another.",
	func(_ *site, q *cypher.Quantifier) cypher.Expr {
		other := func(kind cypher.QuantifierKind, where cypher.Expr) cypher.Expr {
			return &cypher.Quantifier{Kind: kind, Var: q.Var, List: q.List, Where: where}
		}
		switch q.Kind {
		case cypher.AllOf:
			return other(cypher.NoneOf, not(q.Where))
		case cypher.AnyOf:
			return not(other(cypher.AllOf, not(q.Where)))
		case cypher.NoneOf:
			return not(other(cypher.AnyOf, q.Where))
		}
		return nil
	})

var anyAsSize = exprRule(familyPredicate, "any-as-size",
	"Counts the items that pass. That gives false where any gives null.",
	func(at *site, q *cypher.Quantifier) cypher.Expr {
		if q.Kind != cypher.AnyOf || !at.holds(at.onlyTruthMatters()) {
			return nil
		}
		return binary(call("size", &cypher.ListComp{Var: q.Var, List: q.List, Where: q.Where}), cypher.Gt, integer(0))
	}).withNearMiss()

var negateNullTest = exprRule(familyPredicate, "negate-null-test",
	"Writes IS NULL by IS NOT NULL, and the other way round.",
	func(_ *site, n *cypher.IsNull) cypher.Expr {
		return not(&cypher.IsNull{X: n.X, Not: !n.Not})
	})

var conditionAsCase = exprRule(familyPredicate, "condition-as-case",
	"Hides a condition in a CASE or a coalesce, which make false of null.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if !at.IsCondition() || !at.holds(at.onlyTruthMatters()) {
			return nil
		}
		if at.isBoolean(x) && at.coin() {
			return call("coalesce", x, boolean(false))
		}
		return ifElse(x, boolean(true), boolean(false))
	}).weighs(3).withNearMiss()

var expandCase = exprRule(familyPredicate, "expand-case",
	"Writes a CASE with a subject, or a coalesce of two values, as a CASE of conditions.",
	func(_ *site, x cypher.Expr) cypher.Expr {
		switch x := x.(type) {
		case *cypher.Case:
			if x.Subject != nil && repeatable(x.Subject) {
				out := &cypher.Case{Else: x.Else}
				for _, w := range x.Whens {
					out.Whens = append(out.Whens, cypher.When{Test: binary(x.Subject, cypher.Eq, w.Test), Then: w.Then})
				}
				return out
			}
		case *cypher.Call:
			if x.Name == "coalesce" && len(x.Args) == 2 && repeatable(x.Args[0]) {
				return ifElse(isNull(x.Args[0]), x.Args[1], x.Args[0])
			}
		}
		return nil
	})

var swapBranches = exprRule(familyPredicate, "swap-branches",
	"Negates the test of a CASE and swaps its results. A null test would take the other branch then.",
	func(at *site, c *cypher.Case) cypher.Expr {
		if c.Subject != nil || len(c.Whens) != 1 || c.Else == nil || !at.holds(at.Scope.TypeOf(c.Whens[0].Test).Only(cypher.KBool)) {
			return nil
		}
		return ifElse(not(c.Whens[0].Test), c.Else, c.Whens[0].Then)
	}).withNearMiss()

// labelTest returns l as a formula over the tests that name gives for single labels, or nil if l has a %.
func labelTest(l *cypher.Labels, name func(graph.String) cypher.Expr) cypher.Expr {
	switch l.Op {
	case cypher.LabelName:
		return name(graph.String(l.Name))
	case cypher.LabelAny:
		return nil
	}
	left := labelTest(l.L, name)
	if left == nil {
		return nil
	} else if l.Op == cypher.LabelNot {
		return not(left)
	}
	right := labelTest(l.R, name)
	if right == nil {
		return nil
	} else if l.Op == cypher.LabelAnd {
		return and(left, right)
	}
	return or(left, right)
}

// byFunction tests the labels of a node with labels(), or the type of a relationship with type().
func byFunction(x cypher.Expr, l *cypher.Labels, isRel bool) cypher.Expr {
	return labelTest(l, func(name graph.String) cypher.Expr {
		if isRel {
			return binary(call("type", x), cypher.Eq, literal(name))
		}
		return binary(literal(name), cypher.In, call("labels", x))
	})
}

var expandLabelTest = exprRule(familyPredicate, "expand-label-test",
	"Takes a label expression apart, or tests by function.",
	func(at *site, h *cypher.HasLabels) cypher.Expr {
		t := at.Scope.TypeOf(h.X)
		isNode, isRel := t.Only(cypher.KNode|cypher.KNull), t.Only(cypher.KRel|cypher.KNull)
		switch {
		case !repeatable(h.X):
			return nil
		case isNode != isRel && at.coin():
			return byFunction(h.X, h.Labels, isRel)
		}
		return labelTest(h.Labels, func(name graph.String) cypher.Expr { return &cypher.HasLabels{X: h.X, Labels: label(string(name))} })
	})
