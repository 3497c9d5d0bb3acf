package gexpr

import "cydiff/internal/cypher"

// Count is the number of rows of s.
func (b *Builder) Count(s Sum) *Term { return b.Total(s.Returning(b.Int(1))) }

// IsCount reports whether t counts the rows of a sum.
func (t *Term) IsCount() bool {
	if t.Op != Total {
		return false
	}
	n, ok := t.def.body.Outs[0].Int()
	return ok && n == 1
}

// Total adds up the one column of s, which holds no null and no float, so that sums regroup freely.
func (b *Builder) Total(s Sum) *Term {
	s = b.Simplify(s)
	x, zero := s.Outs[0], b.Int(0)
	switch n, isInt := x.Int(); {
	case s.Cond == b.False, x == zero:
		return zero
	case isInt && n != 1:
		return b.Fn(Times, x, b.Count(s))
	case x.Op == Ite && x.Args[2] == zero:
		return b.Total(b.Where(s, x.Args[0]).Returning(x.Args[1]))
	case x.Op == Ite && x.Args[1] == zero:
		return b.Total(b.Where(s, b.Not(x.Args[0])).Returning(x.Args[2]))
	case x.Op == Total && len(s.Vars) > 0:
		return b.Total(b.Join(s.Returning(), b.Open(x)))
	}
	outside, s := b.pullOut(s)
	if len(s.Vars) == 0 {
		return b.Ite(outside, x, zero)
	}
	t := Of(NotNull).WithoutFloats()
	if x.Type.Within(cypher.KInt | cypher.KNull) {
		t = Of(cypher.KInt)
	}
	return b.Ite(outside, b.close(Total, s, t), zero)
}

// Bag is the rows of s as one value, for an aggregate to be a function of.
func (b *Builder) Bag(s Sum) *Term {
	outside, s := b.pullOut(b.Simplify(s))
	// The type is that of the first column as a list, so that min and max know theirs.
	t := Type{Kinds: cypher.KList, Items: s.Outs[0].Type.Kinds, Exact: true}
	for _, x := range s.Outs {
		t.Exact = t.Exact && x.Type.Exact
	}
	if len(s.Vars) == 0 {
		return b.Ite(outside, b.Fn(OneRow, s.Outs...), b.Fn(OneRow))
	}
	return b.Ite(outside, b.close(Bag, s, t.tidy()), b.Fn(OneRow))
}
