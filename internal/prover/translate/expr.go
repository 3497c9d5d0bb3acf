package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

func (t *Translator) exprs(sc scope, xs []cypher.Expr) []*gexpr.Term {
	values := make([]*gexpr.Term, len(xs))
	for i, x := range xs {
		values[i] = t.expr(sc, x)
	}
	return values
}

func (t *Translator) optional(sc scope, x cypher.Expr) *gexpr.Term {
	if x == nil {
		return nil
	}
	return t.expr(sc, x)
}

func (t *Translator) expr(sc scope, x cypher.Expr) *gexpr.Term {
	b := t.B
	if i := slices.IndexFunc(sc.known, func(k known) bool { return cypher.Equal(k.x, x) }); i >= 0 {
		return sc.known[i].value
	}
	if cypher.IsAggregate(x) {
		if sc.aggregate == nil {
			refuse("%s is not one of the projected items", cypher.Print(x))
		}
		return sc.aggregate(x)
	}
	switch x := x.(type) {
	case *cypher.Literal:
		return b.Const(x.Value)
	case *cypher.Param:
		return b.Param(x.Name, t.ParamType)
	case *cypher.Var:
		return sc.value(x.Name)
	case *cypher.Prop:
		return b.Fn(gexpr.Get, t.expr(sc, x.X), b.Text(x.Key))
	case *cypher.Index:
		return b.Fn(gexpr.Get, t.expr(sc, x.X), t.expr(sc, x.I))
	case *cypher.Slice:
		return t.slice(sc, x)
	case *cypher.ListLit:
		return b.List(t.exprs(sc, x.Items)...)
	case *cypher.MapLit:
		return t.mapOf(sc, x.Entries)
	case *cypher.MapProj:
		return t.mapProjection(sc, x)
	case *cypher.Unary:
		if x.Op == cypher.Not {
			return t.negate(t.expr(sc, x.X))
		}
		return b.Fn(gexpr.Operators[x.Op], t.expr(sc, x.X))
	case *cypher.Binary:
		return t.binary(x.Op, t.expr(sc, x.L), t.expr(sc, x.R))
	case *cypher.IsNull:
		return t.negateIf(x.Not, b.Bool(b.IsNull(t.expr(sc, x.X))))
	case *cypher.IsType:
		return t.negateIf(x.Not, b.Bool(t.hasType(t.expr(sc, x.X), x.Type)))
	case *cypher.HasLabels:
		of := t.expr(sc, x.X)
		return t.when(b.Not(b.IsNull(of)), t.hasLabels(of, x.Labels))
	case *cypher.Call:
		return t.function(sc, x)
	case *cypher.Case:
		return t.caseOf(sc, x)
	}
	return t.binder(sc, x)
}

func (t *Translator) slice(sc scope, x *cypher.Slice) *gexpr.Term {
	list, from, to := t.expr(sc, x.X), t.B.Int(0), t.B.Int(maxLength)
	if x.From != nil {
		from = t.expr(sc, x.From)
	}
	if x.To != nil {
		to = t.expr(sc, x.To)
	}
	if from == t.B.Int(0) && to == t.B.Int(maxLength) && list.Type.Within(cypher.KList|cypher.KNull) {
		return list
	}
	return t.B.Fn(gexpr.Slice, list, from, to)
}

// maxLength is more items than a list can have.
const maxLength = 1<<31 - 1

func (t *Translator) mapOf(sc scope, entries []cypher.Entry) *gexpr.Term {
	values := map[string]*gexpr.Term{}
	for _, e := range entries {
		values[e.Key] = t.expr(sc, e.X)
	}
	return t.B.Map(values)
}

func (t *Translator) mapProjection(sc scope, x *cypher.MapProj) *gexpr.Term {
	b := t.B
	of, result := t.expr(sc, x.X), t.mapOf(sc, x.Entries)
	switch {
	case x.All && len(x.Entries) == 0:
		return b.Fn("properties", of)
	case x.All:
		result = b.Opaque("map with", gexpr.Of(cypher.KMap), of, result)
	}
	return b.Ite(b.IsNull(of), b.Null, result)
}

// when is the truth of f where defined holds, and else null.
func (t *Translator) when(defined, f *gexpr.Term) *gexpr.Term {
	return t.B.Tri(t.B.And(defined, f), t.B.And(defined, t.B.Not(f)))
}

func (t *Translator) negate(x *gexpr.Term) *gexpr.Term { return t.B.Tri(t.B.IsFalse(x), t.B.IsTrue(x)) }

func (t *Translator) negateIf(not bool, x *gexpr.Term) *gexpr.Term {
	if not {
		return t.negate(x)
	}
	return x
}

func (t *Translator) binary(op cypher.Op, x, y *gexpr.Term) *gexpr.Term {
	b := t.B
	switch op {
	case cypher.And:
		return b.Tri(b.And(b.IsTrue(x), b.IsTrue(y)), b.Or(b.IsFalse(x), b.IsFalse(y)))
	case cypher.Or:
		return b.Tri(b.Or(b.IsTrue(x), b.IsTrue(y)), b.And(b.IsFalse(x), b.IsFalse(y)))
	case cypher.Xor:
		xt, xf, yt, yf := b.IsTrue(x), b.IsFalse(x), b.IsTrue(y), b.IsFalse(y)
		return b.Tri(b.Or(b.And(xt, yf), b.And(xf, yt)), b.Or(b.And(xt, yt), b.And(xf, yf)))
	case cypher.Eq, cypher.Ne:
		return t.negateIf(op == cypher.Ne, b.Tri(b.Equal(x, y)))
	case cypher.Lt:
		return b.Tri(b.Pred(gexpr.Less, x, y), b.Pred(gexpr.NotLess, x, y))
	case cypher.Le:
		return b.Tri(b.Pred(gexpr.AtMost, x, y), b.Pred(gexpr.NotAtMost, x, y))
	case cypher.Gt:
		return t.binary(cypher.Lt, y, x)
	case cypher.Ge:
		return t.binary(cypher.Le, y, x)
	case cypher.In:
		items := b.Items(y)
		return t.quantify(cypher.AnyOf, y, items, b.Tri(b.Equal(x, items.Outs[0])))
	case cypher.StartsWith, cypher.EndsWith, cypher.Contains, cypher.Matches:
		holds := b.Pred(gexpr.Operators[op], x, y)
		if op != cypher.Matches && (y == b.Text("") || x == y) {
			holds = b.True
		}
		return t.when(b.And(b.Kind(x, cypher.KString), b.Kind(y, cypher.KString)), holds)
	case cypher.Concat:
		if both := x.Type.Join(y.Type); both.Within(cypher.KString|cypher.KNull) || both.Within(cypher.KList|cypher.KNull) {
			op = cypher.Add
		}
	}
	return b.Fn(gexpr.Operators[op], x, y)
}

func (t *Translator) hasType(x *gexpr.Term, of cypher.Type) *gexpr.Term {
	b := t.B
	if len(of.Lists) == 0 || of.Kinds&cypher.KList == 0 {
		return b.Kind(x, of.Kinds)
	}
	lists := cypher.Type{Kinds: cypher.KList, Lists: of.Lists}
	return b.Or(b.Kind(x, of.Kinds&^cypher.KList), b.And(b.Kind(x, cypher.KList), b.Pred(gexpr.OfType+lists.String(), x)))
}

func (t *Translator) caseOf(sc scope, x *cypher.Case) *gexpr.Term {
	b := t.B
	subject := t.optional(sc, x.Subject)
	tests, values := make([]*gexpr.Term, len(x.Whens)), make([]*gexpr.Term, len(x.Whens))
	for i, w := range x.Whens {
		test := t.expr(sc, w.Test)
		if subject != nil {
			test = b.Tri(b.Equal(subject, test))
		}
		tests[i], values[i] = b.IsTrue(test), t.expr(sc, w.Then)
	}
	result := b.Null
	if x.Else != nil {
		result = t.expr(sc, x.Else)
	}
	for i := range slices.Backward(tests) {
		result = b.Ite(tests[i], values[i], result)
	}
	return result
}
