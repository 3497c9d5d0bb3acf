package gexpr

import (
	"maps"
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Const returns the term for a value that holds no node, relationship or path.
func (b *Builder) Const(v graph.Value) *Term {
	switch v := v.(type) {
	case graph.List:
		items := make([]*Term, len(v))
		for i, item := range v {
			items[i] = b.Const(item)
		}
		return b.List(items...)
	case graph.Map:
		entries := map[string]*Term{}
		for _, key := range v.Keys() {
			entries[key] = b.Const(v[key])
		}
		return b.Map(entries)
	}
	return b.intern(Term{Op: Const, Name: graph.Literal(v), Value: v, Type: Of(cypher.KindOf(v))})
}

// Int returns an integer constant.
func (b *Builder) Int(n int) *Term {
	if n < 0 || n >= len(b.small) {
		return b.Const(graph.Int(n))
	}
	if b.small[n] == nil {
		b.small[n] = b.Const(graph.Int(n))
	}
	return b.small[n]
}

// Text returns a string constant.
func (b *Builder) Text(s string) *Term { return b.Const(graph.String(s)) }

// constant returns the value of a term made of constants alone.
func constant(t *Term) (graph.Value, bool) {
	if t.mask != 0 || t.Op != Const && t.Op != List && t.Op != Map {
		return nil, false
	}
	if t.Op == Const {
		return t.Value, true
	}
	items := make(graph.List, len(t.Args))
	for i, a := range t.Args {
		var ok bool
		if items[i], ok = constant(a); !ok {
			return nil, false
		}
	}
	if t.Op == List {
		return items, true
	}
	m := graph.Map{}
	for i := 0; i < len(items); i += 2 {
		m[string(items[i].(graph.String))] = items[i+1]
	}
	return m, true
}

// Param returns the parameter of a name.
func (b *Builder) Param(name string, t Type) *Term {
	return b.intern(Term{Op: Param, Name: name, Type: t})
}

// Opaque applies a function about which only the type of its result is known.
func (b *Builder) Opaque(name string, t Type, args ...*Term) *Term {
	return b.intern(Term{Op: Opaque, Name: name, Type: t, Args: args})
}

// List builds a list.
func (b *Builder) List(items ...*Term) *Term { return b.container(List, cypher.KList, items) }

// Map builds a map.
func (b *Builder) Map(entries map[string]*Term) *Term {
	var args []*Term
	for _, key := range slices.Sorted(maps.Keys(entries)) {
		args = append(args, b.Text(key), entries[key])
	}
	return b.container(Map, cypher.KMap, args)
}

func (b *Builder) container(op Op, kind cypher.Kinds, args []*Term) *Term {
	t := Type{Kinds: kind, Exact: true, Canonical: true}
	for _, a := range args {
		t.Items |= a.Type.Kinds
		t.Exact, t.Canonical = t.Exact && a.Type.Exact, t.Canonical && a.Type.Canonical
	}
	return b.intern(Term{Op: op, Args: args, Type: t.tidy()})
}

// Ite is x if the formula c holds, else y.
func (b *Builder) Ite(c, x, y *Term) *Term {
	switch {
	case c.Op == True, x == y:
		return x
	case c.Op == Not:
		return b.Ite(c.Args[0], y, x)
	case x.Op == Ite && x.Args[0] == c:
		return b.Ite(c, x.Args[1], y)
	case y.Op == Ite && y.Args[0] == c:
		return b.Ite(c, x, y.Args[2])
	case x.Type.Join(y.Type).Within(cypher.KBool | cypher.KNull):
		return b.Tri(b.choose(c, b.IsTrue(x), b.IsTrue(y)), b.choose(c, b.IsFalse(x), b.IsFalse(y)))
	}
	otherwise := y.Type
	if c.Op == Kind && c.Kinds == cypher.KNull {
		tested := c.Args[0]
		if y == tested {
			otherwise = otherwise.Only(NotNull)
		}
		if x == tested {
			return b.Ite(c, b.Null, y)
		}
		if x == b.Null && y.Type.May(cypher.KNull) && y.size < 50 && b.Replace(y, Subst{tested: x}) == x {
			return y
		}
	}
	return b.intern(Term{Op: Ite, Args: []*Term{c, x, y}, Type: x.Type.Join(otherwise)})
}

// Tri is true if yes holds, false if no does, and else null. The two must exclude each other.
func (b *Builder) Tri(yes, no *Term) *Term {
	switch {
	case yes == b.True, no == b.True:
		return b.Const(graph.Bool(yes == b.True))
	case yes == b.False && no == b.False:
		return b.Null
	case yes.Is(Truthy) && yes.Args[0].Type.Within(cypher.KBool|cypher.KNull) && no == b.IsFalse(yes.Args[0]):
		return yes.Args[0]
	}
	kinds := cypher.KBool
	if no != b.Not(yes) {
		kinds |= cypher.KNull
	}
	return b.intern(Term{Op: Tri, Args: []*Term{yes, no}, Type: Of(kinds)})
}

// Bool is the value of a formula, which is never null.
func (b *Builder) Bool(f *Term) *Term { return b.Tri(f, b.Not(f)) }

// IsTrue holds if x passes a WHERE.
func (b *Builder) IsTrue(x *Term) *Term { return b.Pred(Truthy, x) }

// IsFalse holds if NOT x passes a WHERE.
func (b *Builder) IsFalse(x *Term) *Term {
	if x.Op == Tri {
		return x.Args[1]
	}
	return b.And(b.Not(b.IsNull(x)), b.Not(b.IsTrue(x)))
}

// Canon maps all values that DISTINCT takes for equal to one of them.
func (b *Builder) Canon(x *Term) *Term {
	switch f, isFloat := x.Value.(graph.Float); {
	case x.Type.Canonical:
		return x
	case x.Op == Rep:
		return x.Args[0]
	case x.Op == List, x.Op == Map:
		return b.container(x.Op, x.Type.Kinds, Each(x.Args, b.Canon))
	case x.Op == Ite && (opens(x) || x.Args[1].Type.Canonical || x.Args[2].Type.Canonical):
		return b.Ite(x.Args[0], b.Canon(x.Args[1]), b.Canon(x.Args[2]))
	case isFloat && !IsWhole(f):
		return x
	case isFloat && math.Abs(float64(f)) < 1<<63:
		return b.Const(graph.Int(f))
	}
	t := Type{Kinds: widen(x.Type.Kinds, cypher.KFloat), Items: widen(x.Type.Items, cypher.KFloat), Canonical: true}
	return b.intern(Term{Op: Canon, Args: []*Term{x}, Type: t.tidy()})
}

// IsWhole reports whether f is an integer. Integers have no bounds here: overflow is an error.
func IsWhole(f graph.Float) bool {
	return !math.IsInf(float64(f), 0) && float64(f) == math.Trunc(float64(f))
}

// widen adds both kinds of number if kinds has that one.
func widen(kinds, number cypher.Kinds) cypher.Kinds {
	if kinds&number != 0 {
		return kinds | cypher.KNumber
	}
	return kinds
}

// Rep is the member x of the class whose Canon is class. It lets comparisons ignore which member.
func (b *Builder) Rep(class, x *Term) *Term {
	if !class.Type.May(loose) {
		return class
	}
	if b.Canon(x) == class {
		return x
	}
	t := Type{Kinds: widen(class.Type.Kinds, cypher.KNumber), Items: cypher.KAny}
	return b.intern(Term{Op: Rep, Args: []*Term{b.Canon(class), x}, Type: t.tidy()})
}
