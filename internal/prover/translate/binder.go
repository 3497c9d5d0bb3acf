package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// binder translates the expressions that bind variables of their own.
func (t *Translator) binder(sc scope, x cypher.Expr) *gexpr.Term {
	b := t.B
	switch x := x.(type) {
	case *cypher.ListComp:
		list, items, each := t.items(sc, x.Var, x.List)
		if x.Where != nil {
			items = b.Where(items, b.IsTrue(t.expr(each, x.Where)))
		}
		if x.Map != nil {
			items.Outs = append([]*gexpr.Term{t.expr(each, x.Map)}, items.Outs[1:]...)
		}
		return b.Ite(b.IsNull(list), b.Null, b.Seq(items))
	case *cypher.Quantifier:
		list, items, each := t.items(sc, x.Var, x.List)
		return t.quantify(x.Kind, list, items, t.expr(each, x.Where))
	case *cypher.Reduce:
		return t.reduce(sc, x)
	case *cypher.PatternComp:
		found, each := t.matches(sc, x.Pattern, x.Where)
		return t.inAnyOrder(sc, found.Returning(t.expr(each, x.Map)))
	case *cypher.PatternExpr:
		return t.patternExpr(sc, x.Pattern)
	case *cypher.Subquery:
		return t.subqueryExpr(sc, x)
	}
	refuse("%s is not modelled", cypher.Print(x))
	return nil
}

// items returns a list, its items as rows, and the scope in which name is one of them.
func (t *Translator) items(sc scope, name string, x cypher.Expr) (*gexpr.Term, gexpr.Sum, scope) {
	list := t.expr(sc, x)
	items := t.B.Items(list)
	return list, items, sc.forEach(items).bind(name, items.Outs[0])
}

// quantify tests the items of a list. An item whose test is null makes the result null, unless the
// others settle it.
func (t *Translator) quantify(kind cypher.QuantifierKind, list *gexpr.Term, items gexpr.Sum, test *gexpr.Term) *gexpr.Term {
	b := t.B
	// One Exists for each way to pass, so that all(x AND y) is all(x) AND all(y).
	some := func(f *gexpr.Term) *gexpr.Term {
		return b.Or(gexpr.Each(b.Disjuncts(f), func(d *gexpr.Term) *gexpr.Term { return b.Exists(b.Where(items, d)) })...)
	}
	none := func(f *gexpr.Term) *gexpr.Term { return b.And(b.Not(b.IsNull(list)), b.Not(some(f))) }
	yes, no := b.IsTrue(test), b.IsFalse(test)
	switch kind {
	case cypher.AllOf:
		return b.Tri(none(b.Not(yes)), some(no))
	case cypher.AnyOf:
		return b.Tri(some(yes), none(b.Not(no)))
	case cypher.NoneOf:
		return b.Tri(none(b.Not(no)), some(yes))
	}
	count := b.Count(b.Where(items, yes))
	return b.Tri(
		b.And(b.Same(count, b.Int(1)), none(b.IsNull(test))),
		b.Or(b.Pred(gexpr.Less, b.Int(1), count), none(b.Not(no))))
}

// maxUnrolled is the length up to which a reduce over a list that is spelled out is computed step by step.
const maxUnrolled = 8

func (t *Translator) reduce(sc scope, x *cypher.Reduce) *gexpr.Term {
	b := t.B
	acc, list := t.expr(sc, x.Init), t.expr(sc, x.List)
	step := func(acc, item *gexpr.Term) *gexpr.Term { return t.expr(sc.bind(x.Acc, acc).bind(x.Var, item), x.Step) }
	if list.Op == gexpr.List && len(list.Args) <= maxUnrolled {
		for _, item := range list.Args {
			acc = step(acc, item)
		}
		return acc
	}
	// The step is a function, and a function is the bag of its arguments and results.
	anything, start := gexpr.Of(cypher.KAny), t.frame(sc).start
	vars := []*gexpr.Term{b.Var(anything), b.Var(anything)}
	result := step(vars[0], vars[1])
	if slices.ContainsFunc(result.Free(), func(v *gexpr.Term) bool { return v.IsSite() && v.ID > start }) {
		// Two steps with equal arguments may choose differently, which no function can.
		return b.Opaque("reduce", anything, t.open(gexpr.Choice, VolatileSite, sc))
	}
	function := b.Bag(gexpr.Sum{Vars: vars, Cond: b.True, Outs: []*gexpr.Term{vars[0], vars[1], result}})
	return b.Ite(b.IsNull(list), b.Null, b.Opaque("reduce", anything, acc, list, function))
}

func (t *Translator) patternExpr(sc scope, p *cypher.Pattern) *gexpr.Term {
	b := t.B
	if p.Shortest == cypher.EveryPath {
		found, _ := t.matches(sc, p, nil)
		return b.Bool(b.Exists(found.Sum))
	}
	named := *p
	named.Var = "\x00path" // no query can name this
	found, each := t.matches(sc.bind(named.Var, nil), &named, nil)
	args := []*gexpr.Term{t.inAnyOrder(sc, found.Returning(each.value(named.Var)))}
	// A null end gives null, not an empty list.
	for _, name := range elementNames(p.Elems) {
		if end := sc.lookup(name); name != "" && end != nil {
			args = append(args, b.Bool(b.IsNull(end)))
		}
	}
	if p.Shortest == cypher.OneShortest {
		return b.Opaque("shortestPath", gexpr.Of(cypher.KPath|cypher.KNull), args...)
	}
	return b.Opaque("allShortestPaths", gexpr.Of(cypher.KList|cypher.KNull), args...)
}

func (t *Translator) subqueryExpr(sc scope, x *cypher.Subquery) *gexpr.Term {
	b := t.B
	f, body := t.subquery(sc, x.Body)
	switch x.Kind {
	case cypher.Exists:
		if body.cut != nil && body.cut.keepsOne() {
			body.Cond = body.cut.uncut
		}
		return b.Bool(b.Exists(body.Sum))
	case cypher.Count:
		return t.count(body)
	}
	if len(body.Outs) != 1 {
		refuse("COLLECT needs one column")
	}
	return b.Seq(body.Returning(slices.Concat(body.Outs, t.totalOrder(f, body))...))
}
