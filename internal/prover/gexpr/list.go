package gexpr

import (
	"cmp"
	"slices"

	"cydiff/internal/cypher"
)

// listFunction simplifies a function on a list, or returns nil.
func (b *Builder) listFunction(name string, args []*Term) *Term {
	x := args[0]
	isList := x.Type.Within(cypher.KList | cypher.KNull)
	switch {
	case name == AsList && isList:
		return x
	case name == AsList && !x.Type.May(cypher.KList|cypher.KPath):
		return b.Ite(b.IsNull(x), b.Null, b.List(x))
	case name == Item && x.Op == List:
		if i, ok := args[1].Int(); ok && 0 <= i && i < int64(len(x.Args)) {
			return x.Args[i]
		}
	case name == "size" && isList:
		return b.size(x)
	case name == "reverse" && x.Op == List:
		return b.List(reversed(x.Args)...)
	case name == "reverse" && x.Is("reverse") && isList:
		return x.Args[0]
	case name == "reverse" && x.Op == Seq:
		return b.Seq(b.backwards(b.Open(x)))
	}
	return nil
}

func reversed(ts []*Term) []*Term {
	ts = slices.Clone(ts)
	slices.Reverse(ts)
	return ts
}

func (b *Builder) size(list *Term) *Term {
	switch {
	case list.Op == List:
		return b.Int(len(list.Args))
	case list.Is("relationships"):
		return b.Fn("length", list.Args[0])
	case list.Is("nodes"):
		return b.Fn(Plus, b.Fn("length", list.Args[0]), b.Int(1))
	case list.Is("reverse"):
		return b.Fn("size", list.Args[0])
	case list.Op == Seq, opens(list):
		return b.Ite(b.IsNull(list), b.Null, b.Count(b.Items(list)))
	}
	return nil
}

// Items returns the items of a list as rows: the item, then keys that sort them as in the list.
// Null has no items, and any other value that is no list has itself.
func (b *Builder) Items(list *Term) Sum {
	list = b.Fn(AsList, list)
	isEmpty := func(x *Term) bool { return x == b.Null || x == b.List() }
	switch {
	case isEmpty(list):
		return b.NoRows(1)
	case list.Op == List && len(list.Args) == 1:
		return Sum{Cond: b.True, Outs: list.Args}
	case list.Op == Seq:
		return b.Open(list)
	case list.Op == Ite && isEmpty(list.Args[2]):
		return b.Where(b.Items(list.Args[1]), list.Args[0])
	case list.Op == Ite && isEmpty(list.Args[1]):
		return b.Where(b.Items(list.Args[2]), b.Not(list.Args[0]))
	case opens(list):
		return b.concat(b.Where(b.Items(list.Args[1]), list.Args[0]), b.Where(b.Items(list.Args[2]), b.Not(list.Args[0])))
	case list.Is("reverse") && list.Args[0].Type.Within(cypher.KList|cypher.KNull):
		return b.backwards(b.Items(list.Args[0]))
	case list.Is(Plus) && list.Args[0].Type.Join(list.Args[1].Type).Within(cypher.KList):
		return b.concat(b.Items(list.Args[0]), b.Items(list.Args[1]))
	case list.Is("relationships"):
		r, path := b.Var(Of(cypher.KRel)), list.Args[0]
		return Sum{Vars: []*Term{r}, Cond: b.Pred(On, path, r), Outs: []*Term{r, b.Fn(Position, path, r)}}
	}
	i := b.Var(Of(cypher.KInt))
	return Sum{Vars: []*Term{i}, Cond: b.Pred(Indexes, i, list), Outs: []*Term{b.Fn(Item, list, i), i}}
}

// backwards turns round the order of a list's rows.
func (b *Builder) backwards(s Sum) Sum {
	s.Outs = append([]*Term{s.Outs[0]}, Each(s.Outs[1:], func(key *Term) *Term { return b.Fn(Desc, key) })...)
	return s
}

// concat returns the rows of one list and then those of another.
func (b *Builder) concat(s, t Sum) Sum {
	nulls := func(of Sum) []*Term { return b.NoRows(len(of.Outs) - 1).Outs }
	s.Outs, t.Outs =
		slices.Concat(s.Outs[:1], []*Term{b.Int(0)}, s.Outs[1:], nulls(t)),
		slices.Concat(t.Outs[:1], []*Term{b.Int(1)}, nulls(s), t.Outs[1:])
	return b.Union(s, t)
}

// Seq returns the list of the first column of s. The other columns must put its rows in a total order.
func (b *Builder) Seq(s Sum) *Term {
	s = b.Simplify(s)
	outside, s := b.pullOut(s)
	s.Outs = append([]*Term{s.Outs[0]}, Keys(s.Vars, s.Outs[1:])...)
	return b.Ite(outside, b.seq(s), b.List())
}

func (b *Builder) seq(s Sum) *Term {
	item := s.Outs[0]
	if len(s.Vars) == 0 {
		return b.List(item)
	}
	if len(s.Vars) == 1 && len(s.Outs) == 2 && s.Outs[1] == s.Vars[0] {
		if i := s.Vars[0]; s.Cond.Is(Indexes) && s.Cond.Args[0] == i && !s.Cond.Args[1].Mentions(i) {
			if list := s.Cond.Args[1]; item == b.Fn(Item, list, i) {
				return b.Ite(b.Kind(list, cypher.KList), list, b.List())
			}
		}
		if list := b.spellOut(s); list != nil {
			return list
		}
	}
	return b.close(Seq, s, Type{Kinds: cypher.KList, Items: item.Type.Kinds, Exact: item.Type.Exact}.tidy())
}

// spellOut writes a list that is ordered by its one variable item by item, if it is known which
// values that variable takes. Otherwise it returns nil.
func (b *Builder) spellOut(s Sum) *Term {
	i := s.Vars[0]
	for _, f := range Conjuncts(s.Cond) {
		cases := b.Disjuncts(f)
		values := Each(cases, func(c *Term) *Term { return other(c, i) })
		if slices.ContainsFunc(values, func(v *Term) bool { return v == nil || v.Op != Const || !v.Type.Within(cypher.KInt) }) {
			continue
		}
		slices.SortFunc(values, func(x, y *Term) int {
			m, _ := x.Int()
			n, _ := y.Int()
			return cmp.Compare(m, n)
		})
		var items []*Term
		for _, v := range values {
			switch b.Replace(s.Cond, Subst{i: v}) {
			case b.True:
				items = append(items, b.Replace(s.Outs[0], Subst{i: v}))
			case b.False:
			default:
				return nil
			}
		}
		return b.List(items...)
	}
	return nil
}

// Keys returns the sort keys that can tell two rows of a sum over vars apart.
func Keys(vars, keys []*Term) []*Term {
	var kept, seen []*Term
	for _, key := range keys {
		if up := Ascending(key); key.Mentions(vars...) && !slices.Contains(seen, up) {
			kept, seen = append(kept, key), append(seen, up)
		}
	}
	return kept
}

// Ascending returns a sort key without its direction.
func Ascending(key *Term) *Term {
	if key.Is(Desc) {
		return key.Args[0]
	}
	return key
}
