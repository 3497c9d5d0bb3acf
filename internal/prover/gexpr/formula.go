package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Holds returns the formula True or False.
func (b *Builder) Holds(yes bool) *Term {
	if yes {
		return b.True
	}
	return b.False
}

// Not negates a formula.
func (b *Builder) Not(f *Term) *Term {
	if f.Op == Not {
		return f.Args[0]
	}
	if f.not == nil {
		f.not = b.intern(Term{Op: Not, Args: []*Term{f}})
	}
	return f.not
}

// Conjuncts returns the formulas whose And is f.
func Conjuncts(f *Term) []*Term {
	switch f.Op {
	case And:
		return f.Args
	case True:
		return nil
	}
	return []*Term{f}
}

// Disjuncts returns the formulas whose Or is f.
func (b *Builder) Disjuncts(f *Term) []*Term {
	if f.Op != Not || f.Args[0].Op != And {
		return []*Term{f}
	}
	return Each(f.Args[0].Args, b.Not)
}

// Each returns f of each of ts.
func Each(ts []*Term, f func(*Term) *Term) []*Term {
	out := make([]*Term, len(ts))
	for i, t := range ts {
		out[i] = f(t)
	}
	return out
}

// And joins formulas.
func (b *Builder) And(fs ...*Term) *Term {
	if len(fs) == 1 {
		return fs[0]
	}
	all := make([]*Term, 0, len(fs)+4)
	for _, f := range fs {
		if f == b.False {
			return f
		}
		all = append(all, Conjuncts(f)...)
	}
	slices.SortFunc(all, byID)
	all = slices.Compact(all)
	has := func(f *Term) bool {
		_, ok := slices.BinarySearchFunc(all, f, byID)
		return ok
	}
	for i, f := range all {
		if f.Op != Not {
			continue
		}
		// Beside a, the formula not (a and b) is not b; beside not a, it is true.
		inner := Conjuncts(f.Args[0])
		if slices.ContainsFunc(inner, has) {
			all[i] = b.Not(b.And(slices.DeleteFunc(slices.Clone(inner), has)...))
			return b.And(all...)
		}
		if len(inner) > 1 && slices.ContainsFunc(inner, func(g *Term) bool { return g.Op == Not && has(g.Args[0]) || g.not != nil && has(g.not) }) {
			return b.And(slices.Delete(all, i, i+1)...)
		}
	}
	switch len(all) {
	case 0:
		return b.True
	case 1:
		return all[0]
	}
	return b.intern(Term{Op: And, Args: all})
}

// Or holds if any of fs does.
func (b *Builder) Or(fs ...*Term) *Term { return b.Not(b.And(Each(fs, b.Not)...)) }

// Implies holds unless f holds and g does not.
func (b *Builder) Implies(f, g *Term) *Term { return b.Not(b.And(f, b.Not(g))) }

// Iff holds if f and g agree.
func (b *Builder) Iff(f, g *Term) *Term { return b.And(b.Implies(f, g), b.Implies(g, f)) }

// choose is Ite on formulas.
func (b *Builder) choose(c, f, g *Term) *Term {
	if f == g {
		return f
	}
	return b.Or(b.And(c, f), b.And(b.Not(c), g))
}

// IsNull holds if x is null.
func (b *Builder) IsNull(x *Term) *Term { return b.Kind(x, cypher.KNull) }

// Kind holds if x is of one of some kinds.
func (b *Builder) Kind(x *Term, kinds cypher.Kinds) *Term {
	kinds &= x.Type.Kinds
	rest := x.Type.Kinds &^ kinds
	switch {
	case kinds == 0 || rest == 0:
		return b.Holds(kinds != 0)
	case rest&-rest < kinds&-kinds:
		// Of a test and its opposite, only the one with the lowest kind is a term.
		return b.Not(b.Kind(x, rest))
	case x.Op == Ite:
		return b.choose(x.Args[0], b.Kind(x.Args[1], kinds), b.Kind(x.Args[2], kinds))
	case x.Op == Tri:
		return b.And(b.Not(x.Args[0]), b.Not(x.Args[1]))
	case (x.Op == Canon || x.Op == Rep) && (kinds&cypher.KNumber == 0 || rest&cypher.KNumber == 0):
		if kinds&cypher.KNumber != 0 {
			kinds |= cypher.KNumber
		}
		return b.Kind(x.Args[0], kinds)
	case kinds == cypher.KNull && x.Op == Fn:
		if null := b.whenNull(x); null != nil {
			return null
		}
	}
	return b.intern(Term{Op: Kind, Kinds: kinds, Args: []*Term{x}})
}

// Same holds if x and y are one value: 1 is not 1.0, and null and NaN are themselves.
func (b *Builder) Same(x, y *Term) *Term {
	switch common := x.Type.Kinds & y.Type.Kinds; {
	case x == y:
		return b.True
	case common == 0, x.Op == Const && y.Op == Const:
		return b.False
	case common == cypher.KNull:
		return b.And(b.IsNull(x), b.IsNull(y))
	}
	if f := b.sameParts(x, y); f != nil {
		return f
	}
	if f := b.sameAs(x, y); f != nil {
		return f
	}
	if f := b.sameAs(y, x); f != nil {
		return f
	}
	return b.intern(Term{Op: Same, Args: []*Term{x, y}})
}

// sameParts compares two terms that an injective function built, or returns nil.
func (b *Builder) sameParts(x, y *Term) *Term {
	if x.Op != y.Op || x.Name != y.Name {
		return nil
	}
	switch {
	case x.Op == List, x.Op == Map, isFixedPath(x) && isFixedPath(y), x.Is(Reversed):
	case x.Is("id"), x.Is("elementId"):
		// A node and a relationship may share an id.
		both := x.Args[0].Type.Join(y.Args[0].Type)
		if !both.Within(cypher.KNode|cypher.KNull) && !both.Within(cypher.KRel|cypher.KNull) {
			return nil
		}
	default:
		return nil
	}
	return b.AllSame(x.Args, y.Args)
}

// AllSame holds if two rows are the same, column by column.
func (b *Builder) AllSame(xs, ys []*Term) *Term {
	if len(xs) != len(ys) {
		return b.False
	}
	each := make([]*Term, len(xs))
	for i := range xs {
		each[i] = b.Same(xs[i], ys[i])
	}
	return b.And(each...)
}

// sameAs simplifies Same(x, y) by the form of x, or returns nil.
func (b *Builder) sameAs(x, y *Term) *Term {
	switch {
	case (x.Op == Canon || x.Op == Rep) && !y.Type.May(loose):
		return b.Same(x.Args[0], y)
	case x.Op == Ite && y.Op == Const && opens(x):
		return b.choose(x.Args[0], b.Same(x.Args[1], y), b.Same(x.Args[2], y))
	case x.Op == Tri && y.Value == graph.Bool(true):
		return x.Args[0]
	case x.Op == Tri && y.Value == graph.Bool(false):
		return x.Args[1]
	}
	if n, ok := y.Int(); ok && IsNatural(x) && (n < 0 || n == 0 && x.Op == Total) {
		return b.And(b.Holds(n == 0), b.atMost(x, 0))
	}
	return nil
}

// opens reports whether an Ite is worth opening, since a branch will simplify what is applied to it.
func opens(x *Term) bool {
	if x.Op != Ite || x.size > 200 {
		return false
	}
	return slices.ContainsFunc(x.Args[1:], func(y *Term) bool {
		return y.Op == Const || y.Op == List || y.Op == Map || opens(y)
	})
}

// lift applies f to both branches of the first of args that is worth opening, if the others are
// constants. It returns nil if there is none.
func lift(args []*Term, join func(c, x, y *Term) *Term, f func([]*Term) *Term) *Term {
	for i, x := range args {
		if !opens(x) || slices.ContainsFunc(args, func(y *Term) bool { return y != x && y.mask != 0 }) {
			continue
		}
		then, otherwise := slices.Clone(args), slices.Clone(args)
		then[i], otherwise[i] = x.Args[1], x.Args[2]
		return join(x.Args[0], f(then), f(otherwise))
	}
	return nil
}
