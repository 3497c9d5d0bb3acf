package gexpr

import (
	"math"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// The predicates that have laws. Any other name is uninterpreted.
const (
	Truthy    = "truthy"     // (x): x passes a WHERE, as true and a list with items do
	Solid     = "solid"      // (x): x = x is true, so x holds no null or NaN
	Vague     = "vague"      // (x, y): a null inside two lists or maps makes x = y null
	FloatFree = "float-free" // (x): x holds no float
	Less      = "<"          // (x, y): x < y is true
	NotLess   = "not <"      // (x, y): x < y is false
	AtMost    = "<="         // (x, y): x <= y is true
	NotAtMost = "not <="     // (x, y): x <= y is false
	Label     = "label"      // (x, name): x is a node with that label
	Indexes   = "indexes"    // (i, list): the list has an item i
	Before    = "before"     // (keys, keys): the first row sorts before the second
)

// Pred applies a predicate.
func (b *Builder) Pred(name string, args ...*Term) *Term {
	if f := b.predicateLaw(name, args); f != nil {
		return f
	}
	if f := lift(args, b.choose, func(args []*Term) *Term { return b.Pred(name, args...) }); f != nil {
		return f
	}
	return b.intern(Term{Op: Pred, Name: name, Args: args})
}

func (b *Builder) predicateLaw(name string, args []*Term) *Term {
	x := args[0]
	switch name {
	case Truthy:
		return b.truthy(x)
	case Solid:
		return b.solid(x)
	case Vague:
		return b.vague(x, args[1])
	case FloatFree:
		if x.Type.Exact {
			return b.True
		}
	case Less, NotLess, AtMost, NotAtMost:
		return b.compare(name, x, args[1])
	case Label:
		if !x.Type.May(cypher.KNode) || !args[1].Type.May(cypher.KString) {
			return b.False
		}
	case Indexes:
		return b.indexes(x, args[1])
	case Before:
		return b.before(x, args[1])
	case Forward, On, Step:
		return b.pathPredicate(name, args)
	default:
		if v := b.fold(name, args); v != nil {
			return b.IsTrue(v)
		}
	}
	return nil
}

func (b *Builder) truthy(x *Term) *Term {
	switch {
	case x.Op == Tri:
		return x.Args[0]
	case x.Op == Const && x.Type.Within(cypher.KBool|cypher.KNull):
		return b.Holds(x.Value == graph.Bool(true))
	case x.Op == Ite:
		return b.choose(x.Args[0], b.IsTrue(x.Args[1]), b.IsTrue(x.Args[2]))
	case x.Op == Rep, x.Op == Canon:
		return b.IsTrue(x.Args[0])
	}
	return nil
}

func (b *Builder) solid(x *Term) *Term {
	switch {
	case x.Op == Const:
		return b.Holds(x != b.Null && !graph.IsNaN(x.Value))
	case x.Op == List, x.Op == Map:
		return b.And(Each(x.Args, func(item *Term) *Term { return b.Pred(Solid, item) })...)
	case !x.Type.May(mayHoldFloat):
		return b.Not(b.IsNull(x))
	}
	return nil
}

// Equal returns the formulas that x = y is true, and that it is false.
func (b *Builder) Equal(x, y *Term) (yes, no *Term) {
	x, y = b.Canon(x), b.Canon(y)
	yes = b.Same(x, y)
	if sx, sy := b.Pred(Solid, x), b.Pred(Solid, y); sx != b.True && sy != b.True {
		yes = b.And(yes, sx, sy)
	}
	return yes, b.And(b.Not(yes), b.Not(b.IsNull(x)), b.Not(b.IsNull(y)), b.Not(b.Pred(Vague, x, y)))
}

func (b *Builder) vague(x, y *Term) *Term {
	if x.Type.Kinds&y.Type.Kinds&containers == 0 {
		return b.False
	}
	if x.Op != y.Op || x.Op != List && x.Op != Map {
		return nil
	}
	if len(x.Args) != len(y.Args) {
		return b.False
	}
	var yes, no []*Term
	for i := range x.Args {
		t, f := b.Equal(x.Args[i], y.Args[i])
		yes, no = append(yes, t), append(no, f)
	}
	return b.And(b.Not(b.And(yes...)), b.Not(b.Or(no...)))
}

// compare simplifies the four predicates of order, or returns nil.
func (b *Builder) compare(name string, x, y *Term) *Term {
	if cx, cy := b.Canon(x), b.Canon(y); cx != x || cy != y {
		return b.Pred(name, cx, cy)
	}
	common := widen(x.Type.Kinds, cypher.KNumber) & widen(y.Type.Kinds, cypher.KNumber) & NotNull
	if common == 0 {
		return b.False
	}
	negated := name == NotLess || name == NotAtMost
	op := Less
	if name == AtMost || name == NotAtMost {
		op = AtMost
	}
	if v := b.fold(op, []*Term{uncanon(x), uncanon(y)}); v != nil {
		return b.Holds(v.Value == graph.Bool(!negated))
	}
	// Without NaN, these kinds are in a total order.
	mayBeNaN := func(t *Term) bool { return t.Type.May(cypher.KFloat) && (t.Op != Const || graph.IsNaN(t.Value)) }
	if common&^(cypher.KNumber|cypher.KString|cypher.KBool) != 0 || common&cypher.KNumber != 0 && (mayBeNaN(x) || mayBeNaN(y)) {
		return nil
	}
	switch name {
	case NotLess:
		return b.Pred(AtMost, y, x)
	case NotAtMost:
		return b.Pred(Less, y, x)
	}
	if x.Type.Join(y.Type).Within(cypher.KInt) {
		return b.compareIntegers(name, x, y)
	}
	return nil
}

func uncanon(x *Term) *Term {
	if x.Op == Canon {
		return x.Args[0]
	}
	return x
}

// compareIntegers writes every bound on an integer as AtMost(x, constant) or its negation.
func (b *Builder) compareIntegers(name string, x, y *Term) *Term {
	m, leftConst := x.Int()
	n, rightConst := y.Int()
	switch {
	case x == y:
		return b.Holds(name == AtMost)
	case rightConst && name == AtMost:
		return b.natural(x, n)
	case rightConst && n > math.MinInt64:
		return b.atMost(x, n-1)
	case leftConst && name == AtMost && m > math.MinInt64:
		return b.Not(b.atMost(y, m-1))
	case name == Less && !rightConst:
		return b.Not(b.Pred(AtMost, y, x))
	}
	return nil
}

func (b *Builder) atMost(x *Term, n int64) *Term { return b.Pred(AtMost, x, b.Const(graph.Int(n))) }

// natural simplifies x <= n for a count or a length, or returns nil.
func (b *Builder) natural(x *Term, n int64) *Term {
	switch {
	case !IsNatural(x):
	case n < 0:
		return b.False
	case n == 0 && x.Op == Total:
		return b.Not(b.Exists(b.Open(x)))
	}
	return nil
}

// IsNatural reports whether x is never a negative number.
func IsNatural(x *Term) bool { return x.IsCount() || x.Is("size") || x.Is("length") }

// maxCases is the length up to which a list's indexes are spelled out.
const maxCases = 300

func (b *Builder) indexes(i, list *Term) *Term {
	if !i.Type.May(cypher.KInt) || !list.Type.May(cypher.KList) {
		return b.False
	}
	if list.Op != List || len(list.Args) > maxCases {
		return nil
	}
	cases := make([]*Term, len(list.Args))
	for k := range cases {
		cases[k] = b.Same(i, b.Int(k))
	}
	return b.Or(cases...)
}

// before drops the keys on which two rows surely tie.
func (b *Builder) before(x, y *Term) *Term {
	if x.Op != List || y.Op != List {
		return nil
	}
	var xs, ys []*Term
	for i := range x.Args {
		if x.Args[i] != y.Args[i] {
			xs, ys = append(xs, x.Args[i]), append(ys, y.Args[i])
		}
	}
	switch len(xs) {
	case 0:
		return b.False
	case len(x.Args):
		return nil
	}
	return b.Pred(Before, b.List(xs...), b.List(ys...))
}
