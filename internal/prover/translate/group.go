package translate

import (
	"cmp"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// groups has one row for each group. Outs holds its keys, and values its aggregates.
type groups struct {
	rows
	values []*gexpr.Term
}

// A grouping is the state that the keys and the aggregates of one projection share.
type grouping struct {
	*Translator
	in      rows
	outer   frame     // around the rows that are grouped
	each    frame     // around the members of one group
	members gexpr.Sum // the rows of one group
	readers [][]*gexpr.Term
}

// group sums over the classes of keys that have a row. Unless keyed, there is one group, even of no rows.
func (t *Translator) group(f frame, in rows, keys []*gexpr.Term, keyed bool, calls []aggregate) groups {
	b := t.B
	if keyed && len(calls) == 0 && in.cut != nil && in.cut.atMostOne() {
		return groups{rows: rows{Sum: in.Returning(keys...)}}
	}
	canon := gexpr.Each(keys, b.Canon)
	classes := gexpr.Sum{Cond: b.True}
	if keyed {
		classes = b.Set(in.Returning(canon...))
	}
	if classes.Cond == b.False {
		return groups{rows{Sum: classes}, b.NoRows(len(calls)).Outs}
	}
	g := &grouping{
		Translator: t, in: in, outer: f, each: frame{f.outer.forEach(classes), f.start},
		members: b.Where(in.Returning(), b.AllSame(canon, classes.Outs)),
		readers: [][]*gexpr.Term{append(slices.Clone(canon), in.Cond), keys},
	}
	collects := 0
	for _, c := range calls {
		if g.readers = append(g.readers, c.args); c.name == "collect" {
			collects++
		}
	}
	if collects == 1 && len(in.order) == 1 && g.readOnce(in.order[0]) {
		// The order of a list that was unordered, which nothing else has seen, is no order.
		g.in.order, g.in.total = nil, false
	}
	out := groups{rows: rows{Sum: classes.Returning(g.representatives(keys, classes.Outs)...)}}
	for _, c := range calls {
		out.values = append(out.values, g.aggregate(c))
	}
	return out
}

// representatives returns the keys of one group. Of 1 and 1.0 it may keep either, so the keys that
// may hold a float come from any one of its rows.
func (g *grouping) representatives(keys, classes []*gexpr.Term) []*gexpr.Term {
	b := g.B
	values := slices.Clone(classes)
	var loose []int
	for i, key := range keys {
		if !key.Type.Canonical {
			loose = append(loose, i)
		}
	}
	if len(loose) == 0 {
		return values
	}
	members, keys := g.unpick(keys)
	slices.SortStableFunc(loose, func(i, j int) int { return cmp.Compare(keys[i].Shape(), keys[j].Shape()) })
	for _, i := range loose {
		members.Outs = append(members.Outs, keys[i])
	}
	set := b.Set(members)
	var varying []*gexpr.Term
	for _, x := range set.Outs {
		if x.Mentions(set.Vars...) && !slices.Contains(varying, x) {
			varying = append(varying, x)
		}
	}
	var row *gexpr.Term
	if len(varying) > 0 {
		// The group has a row, so the conjuncts about the group alone are true.
		own := slices.DeleteFunc(slices.Clone(gexpr.Conjuncts(set.Cond)), func(f *gexpr.Term) bool { return !f.Mentions(set.Vars...) })
		row = b.Fn(gexpr.Pick, g.open(gexpr.Choice, choiceSite, g.each.outer), b.Bag(gexpr.Sum{Vars: set.Vars, Cond: b.And(own...), Outs: varying}))
	}
	for k, i := range loose {
		values[i] = set.Outs[k]
		if at := slices.Index(varying, set.Outs[k]); at >= 0 {
			values[i] = b.Rep(classes[i], b.Fn(gexpr.Get, row, b.Int(at)))
		}
	}
	return values
}

// unpick undoes the choice of an earlier DISTINCT that nothing else reads: to pick one of the rows
// that were picked is to pick one of all the rows.
func (g *grouping) unpick(keys []*gexpr.Term) (gexpr.Sum, []*gexpr.Term) {
	for _, key := range keys {
		pick, _ := pickedColumn(key)
		if pick == nil || !g.readOnce(pick.Args[0]) {
			continue
		}
		all := g.B.Open(pick.Args[1])
		undone := gexpr.Each(keys, func(key *gexpr.Term) *gexpr.Term {
			if p, column := pickedColumn(key); p == pick {
				return all.Outs[column]
			}
			return key
		})
		if !slices.Contains(gexpr.Free(undone...), pick.Args[0].Args[0]) {
			return g.B.Join(g.members, all.Returning()), undone
		}
	}
	return g.members, keys
}

// pickedColumn takes apart a key that representatives made, or returns nil.
func pickedColumn(x *gexpr.Term) (pick *gexpr.Term, column int64) {
	if x.Op != gexpr.Rep || !x.Args[1].Is(gexpr.Get) {
		return nil, 0
	}
	pick = x.Args[1].Args[0]
	column, ok := x.Args[1].Args[1].Int()
	if !ok || !pick.Is(gexpr.Pick) || pick.Args[1].Op != gexpr.Bag {
		return nil, 0
	}
	return pick, column
}

// readOnce reports whether a choice is made anew for each row that is grouped, and only one of the
// key list, the aggregates and the order sees it.
func (g *grouping) readOnce(choice *gexpr.Term) bool {
	if !choice.Is(gexpr.Choice) && !choice.Is(gexpr.Shuffle) || choice.Args[0].ID < g.outer.start {
		return false
	}
	site, readers := choice.Args[0], 0
	for _, terms := range append(slices.Clip(g.readers), g.in.order) {
		if slices.Contains(gexpr.Free(terms...), site) {
			readers++
		}
	}
	own := func(v *gexpr.Term) bool { return slices.Contains(choice.Args, v) }
	return readers == 1 && !slices.ContainsFunc(g.B.RowID(g.in.Sum, false), func(v *gexpr.Term) bool { return !own(v) })
}

// An aggregate is a call whose arguments have been computed for each row.
type aggregate struct {
	source   cypher.Expr
	name     string
	distinct bool
	args     []*gexpr.Term
}

func (t *Translator) aggregateCall(sc scope, x cypher.Expr) aggregate {
	if call, ok := x.(*cypher.Call); ok {
		return aggregate{x, call.Name, call.Distinct, t.exprs(sc, call.Args)}
	}
	return aggregate{source: x, name: "count", args: []*gexpr.Term{t.B.Int(1)}}
}

func (g *grouping) aggregate(c aggregate) *gexpr.Term {
	b := g.B
	if c.name == "min" || c.name == "max" {
		return g.extreme(map[string]string{"min": gexpr.Least, "max": gexpr.Most}[c.name], c.args[0])
	}
	values := rows{Sum: b.Where(g.members, b.Not(b.IsNull(c.args[0]))).Returning(c.args...)}
	if c.name == "count" && !c.distinct && values.Cond == g.in.Cond {
		return g.count(g.in)
	}
	if c.name == "collect" {
		return g.collect(values, c.distinct)
	}
	// A percentile takes its fraction from the first row, which a bag does not have.
	if (c.distinct || len(g.in.order) > 0) && slices.ContainsFunc(c.args[1:], func(x *gexpr.Term) bool { return x.Mentions(g.in.Vars...) }) {
		refuse("the second argument of %s differs from row to row", c.name)
	}
	if c.distinct {
		if c.name == "count" {
			return b.Count(b.Set(values.Returning(b.Canon(c.args[0]))))
		}
		values = g.distinct(values)
		values.Outs = append(values.Outs, c.args[1:]...)
	}
	values = g.simplify(values)
	switch x := values.Outs[0]; {
	case c.name == "count":
		return b.Count(values.Sum)
	case c.name == "sum" && x.Type.Exact:
		return b.Total(values.Sum)
	default:
		return b.Fn(c.name, g.choiceAmong(values.Outs...), b.Bag(values.Sum))
	}
}

func (g *grouping) distinct(values rows) rows {
	values = g.simplify(values)
	return g.simplify(g.group(g.frame(g.each.outer), values, values.Outs[:1], true, nil).rows)
}

// choiceAmong returns how an aggregate orders floats or picks among 1 and 1.0, or null if it has no choice.
func (g *grouping) choiceAmong(values ...*gexpr.Term) *gexpr.Term {
	if values[0].Type.Exact && len(values) == 1 {
		return g.B.Null
	}
	return g.open(gexpr.Choice, choiceSite, g.each.outer)
}

// extreme returns a min or a max. The least of some least values is the least of all.
func (g *grouping) extreme(name string, x *gexpr.Term) *gexpr.Term {
	b, members := g.B, g.members
	for {
		if x.Op == gexpr.Ite && x.Args[2] == b.Null {
			members, x = b.Where(members, x.Args[0]), x.Args[1]
		}
		if !x.Is(name) || x.Args[1].Op != gexpr.Bag || x.Args[0] != b.Null && !g.readOnce(x.Args[0]) {
			break
		}
		inner := b.Join(members.Returning(), b.Open(x.Args[1]))
		if x.Args[0] != b.Null && inner.Cond.Mentions(x.Args[0].Args[0]) {
			break
		}
		members, x = inner, inner.Outs[0]
	}
	set := b.Set(b.Where(members, b.Not(b.IsNull(x))).Returning(x))
	if class := b.Simplify(set.Returning(b.Canon(set.Outs[0]))); !class.Outs[0].Mentions(class.Vars...) {
		// All the values tie, as those of a grouping key do, so the greatest may be any of them too.
		name = gexpr.Least
	}
	return b.Fn(name, g.choiceAmong(set.Outs...), b.Bag(set))
}

func (g *grouping) collect(values rows, distinct bool) *gexpr.Term {
	b := g.B
	if len(g.in.order) == 0 {
		if values = g.simplify(values); distinct {
			values = g.distinct(values)
		}
		return b.Seq(values.Returning(slices.Concat(values.Outs, g.totalOrder(g.each, values))...))
	}
	list := b.Seq(values.Returning(slices.Concat(values.Outs, g.totalOrder(g.outer, g.in))...))
	if distinct {
		return b.Opaque("first of each", gexpr.Of(cypher.KList), g.choiceAmong(values.Outs...), list)
	}
	return list
}
