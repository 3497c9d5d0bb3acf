package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// A cut is a SKIP and a LIMIT, either of which may be nil, on the rows that satisfy uncut.
type cut struct {
	uncut       *gexpr.Term
	skip, limit *gexpr.Term
	keys        int // how many of the order's keys were promised before the cut broke the ties
}

func (c *cut) atMostOne() bool {
	n, ok := constantInt(c.limit)
	return ok && n <= 1
}

// keepsOne reports whether the cut leaves a row whenever there is one.
func (c *cut) keepsOne() bool {
	n, ok := constantInt(c.limit)
	return c.skip == nil && ok && n > 0
}

func constantInt(x *gexpr.Term) (int64, bool) {
	if x == nil {
		return 0, false
	}
	return x.Int()
}

// totalOrder returns keys on which no two rows tie: the promised order, then an open one.
func (t *Translator) totalOrder(f frame, r rows) []*gexpr.Term {
	if r.total || t.tellApart(r.Sum, r.order) {
		return r.order
	}
	return append(slices.Clip(r.order), t.open(gexpr.Shuffle, orderSite, f.outer.forEach(r.Sum)))
}

// tellApart reports whether keys surely differ between any two rows of s.
func (t *Translator) tellApart(s gexpr.Sum, keys []*gexpr.Term) bool {
	if len(keys) == 0 {
		return len(s.Vars) == 0
	}
	var fixed []*gexpr.Term
	for _, key := range keys {
		key = gexpr.Ascending(key)
		if (key.Is("id") || key.Is("elementId")) && isOneKindOfEntity(key.Args[0].Type) {
			key = key.Args[0]
		}
		fixed = append(fixed, key)
	}
	return !slices.ContainsFunc(t.B.RowID(s, false), func(v *gexpr.Term) bool { return !slices.Contains(fixed, v) })
}

func isOneKindOfEntity(t gexpr.Type) bool {
	return t.Within(cypher.KNode|cypher.KNull) || t.Within(cypher.KRel|cypher.KNull)
}

// orderBy sorts r. Sorting is not stable, so an earlier order is gone. But to
// repeat the sort of a cut breaks its ties anew, which is as if the cut had broken them that way.
func (t *Translator) orderBy(r rows, by []cypher.SortKey, read func(cypher.Expr) *gexpr.Term) rows {
	var keys []*gexpr.Term
	for _, k := range by {
		if t.tellApart(r.Sum, keys) {
			break
		}
		key := t.B.Canon(read(k.X))
		if k.Desc {
			key = t.B.Fn(gexpr.Desc, key)
		}
		keys = gexpr.Keys(r.Vars, append(keys, key))
	}
	r.sorted = len(keys)
	if r.cut == nil || !slices.Equal(keys, r.order[:r.cut.keys]) {
		r.order, r.total, r.cut = keys, false, nil
	}
	return r
}

// skipAndLimit keeps the rows whose rank, the number of rows before them, lies within the bounds.
func (t *Translator) skipAndLimit(f frame, r rows, p cypher.Projection) rows {
	b := t.B
	c := &cut{uncut: r.Cond, keys: len(r.order), skip: t.optional(f.outer, p.Skip), limit: t.optional(f.outer, p.Limit)}
	if c.skip == b.Int(0) {
		c.skip = nil
	}
	if c.skip == nil && c.limit == nil {
		return r
	}
	if fused := t.fuse(r.cut, c); fused != nil {
		c = fused
	}
	r.order, r.total = t.totalOrder(f, r), true
	others := b.Copy(gexpr.Sum{Vars: r.Vars, Cond: c.uncut, Outs: r.order})
	rank := b.Count(b.Where(others, b.Pred(gexpr.Before, b.List(others.Outs...), b.List(r.order...))))
	r.Cond, r.cut = c.uncut, c
	if c.skip != nil {
		r.Sum = b.Where(r.Sum, b.Pred(gexpr.AtMost, c.skip, rank))
	}
	if end := c.limit; end != nil {
		if c.skip != nil {
			end = b.Fn(gexpr.Plus, c.skip, end)
		}
		r.Sum = b.Where(r.Sum, b.Pred(gexpr.Less, rank, end))
	}
	return r
}

// fuse returns the one cut that does first and then second, or nil.
func (t *Translator) fuse(first, second *cut) *cut {
	if first == nil {
		return nil
	}
	both := *first
	if first.limit == nil && second.skip == nil {
		both.limit = second.limit
		return &both
	}
	const none = 1 << 40
	bounds := [4]int64{0, none, 0, none}
	for i, x := range []*gexpr.Term{first.skip, first.limit, second.skip, second.limit} {
		if x == nil {
			continue
		}
		n, ok := x.Int()
		if !ok || n < 0 || n >= none/2 {
			return nil
		}
		bounds[i] = n
	}
	if skip := bounds[0] + bounds[2]; skip > 0 {
		both.skip = t.B.Int(int(skip))
	}
	if first.limit != nil || second.limit != nil {
		both.limit = t.B.Int(int(max(0, min(bounds[1]-bounds[2], bounds[3]))))
	}
	return &both
}

// count returns the number of rows, which does not depend on which of them a cut kept.
func (t *Translator) count(r rows) *gexpr.Term {
	b := t.B
	isInteger := func(x *gexpr.Term) bool {
		n, ok := constantInt(x)
		return x == nil || ok && n >= 0
	}
	if r.cut == nil || !isInteger(r.cut.skip) || !isInteger(r.cut.limit) {
		return b.Count(r.Sum)
	}
	n := b.Count(gexpr.Sum{Vars: r.Vars, Cond: r.cut.uncut})
	if skip := r.cut.skip; skip != nil {
		n = b.Ite(b.Pred(gexpr.AtMost, n, skip), b.Int(0), b.Fn(gexpr.Minus, n, skip))
	}
	if limit := r.cut.limit; limit != nil {
		n = b.Ite(b.Pred(gexpr.AtMost, n, limit), n, limit)
	}
	return n
}
