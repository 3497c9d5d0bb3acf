package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
)

// Simplify returns the same bag as s in a simpler form. A node at the end of a summed relationship
// stays a variable if it is used, so that the form does not depend on which way a pattern was written.
func (b *Builder) Simplify(s Sum) Sum { return b.simplify(s, false) }

// Tighten is Simplify that also eliminates those nodes, which leaves the fewest variables to align.
func (b *Builder) Tighten(s Sum) Sum { return b.simplify(s, true) }

func (b *Builder) simplify(s Sum, tight bool) Sum {
	// Equalities could rewrite each other for ever; any of the forms on the way is right.
	for rounds := 0; rounds < 12; {
		b.spend()
		if s.Cond == b.False {
			return b.NoRows(len(s.Outs))
		}
		var progress bool
		if s, progress = b.eliminate(s, tight); progress {
			continue
		}
		if s, progress = b.narrow(s); progress {
			continue
		}
		if s, progress = b.unroll(s); progress {
			continue
		}
		if s, progress = b.propagate(s); !progress {
			break
		}
		rounds++
	}
	return b.dropEvidentDifferences(s)
}

// other returns y if f is Same(x, y), and else nil.
func other(f, x *Term) *Term {
	switch {
	case f.Op != Same:
		return nil
	case f.Args[0] == x:
		return f.Args[1]
	case f.Args[1] == x:
		return f.Args[0]
	}
	return nil
}

// definition returns the term that the conjunct f says v is, or nil.
func definition(f, v *Term) *Term {
	if x := other(f, v); x != nil && !x.Mentions(v) {
		return x
	}
	return nil
}

// eliminate removes one variable that the condition fixes by identity.
func (b *Builder) eliminate(s Sum, tight bool) (Sum, bool) {
	conjuncts := Conjuncts(s.Cond)
	var v, best *Term
	for _, f := range conjuncts {
		if f.Op != Same {
			continue
		}
		for _, candidate := range f.Args {
			if candidate.Op != Var || !slices.Contains(s.Vars, candidate) {
				continue
			}
			x := definition(f, candidate)
			if x == nil || !tight && isEnd(x) && x.Mentions(s.Vars...) && usedBeside(s, f, candidate) {
				continue
			}
			// Of two equal variables the younger goes, which keeps the order of the rest.
			if best == nil || bySize(x, best) < 0 || x == v && candidate == best && candidate.Type == x.Type {
				v, best = candidate, x
			}
		}
	}
	if v == nil {
		return s, false
	}
	return b.Where(b.assign(s, v, best), b.In(best, v.Type)), true
}

// usedBeside reports whether v occurs in s other than in the conjunct f.
func usedBeside(s Sum, f, v *Term) bool {
	uses := func(t *Term) bool { return t != f && t.Mentions(v) }
	return slices.ContainsFunc(Conjuncts(s.Cond), uses) || slices.ContainsFunc(s.Outs, uses)
}

// narrow gives one variable the smaller type that the condition allows it.
func (b *Builder) narrow(s Sum) (Sum, bool) {
	for _, v := range s.Vars {
		kinds := v.Type.Kinds
		if kinds&(kinds-1) == 0 && kinds != cypher.KNull {
			continue
		}
		for _, f := range Conjuncts(s.Cond) {
			kinds &= b.kindsAllowed(f, v)
		}
		switch {
		case kinds == 0:
			return b.NoRows(len(s.Outs)), true
		case kinds == cypher.KNull:
			return b.assign(s, v, b.Null), true
		case kinds != v.Type.Kinds:
			narrower := b.Var(v.Type.Only(kinds))
			return b.assign(s, v, narrower, narrower), true
		}
	}
	return s, false
}

// kindsAllowed returns the kinds of v for which the conjunct f may hold.
func (b *Builder) kindsAllowed(f, v *Term) cypher.Kinds {
	switch {
	case !f.Mentions(v):
	case f.Op == Kind && f.Args[0] == v:
		return f.Kinds
	case f.Op == Not && f.Args[0].Op == Kind && f.Args[0].Args[0] == v:
		return cypher.KAny &^ f.Args[0].Kinds
	case f.Op != Not && v.Type.May(cypher.KNull) && b.Replace(f, Subst{v: b.Null}) == b.False:
		return NotNull
	}
	return cypher.KAny
}

// facts returns what may be replaced by what, wherever the conjunct f holds.
func (b *Builder) facts(f *Term) [][2]*Term {
	if f.Op == Not {
		return [][2]*Term{{f.Args[0], b.False}}
	}
	all := [][2]*Term{{f, b.True}}
	switch {
	case f.Op == Kind && f.Kinds == cypher.KNull:
		all = append(all, [2]*Term{f.Args[0], b.Null})
	case f.Op == Same:
		x, y := f.Args[0], f.Args[1]
		if plainness(x) > plainness(y) {
			x, y = y, x
		}
		if plainness(x) < plainness(y) && !y.Mentions(x) && (y.Op != Var || !x.Mentions(y)) {
			all = append(all, [2]*Term{x, y})
		}
	}
	return all
}

// plainness ranks the terms that others are best replaced by.
func plainness(t *Term) int {
	if _, ok := constant(t); ok {
		return 2
	}
	if t.Op == Var {
		return 1
	}
	return 0
}

// propagate simplifies each conjunct by the others, one at a time, and the columns by all of them.
func (b *Builder) propagate(s Sum) (Sum, bool) {
	conjuncts := slices.Clone(Conjuncts(s.Cond))
	if len(conjuncts) == 0 {
		return s, false
	}
	known, owner := make(Subst, 2*len(conjuncts)), make(map[*Term]int, 2*len(conjuncts))
	learn := func(i int) {
		for _, f := range Conjuncts(conjuncts[i]) {
			for _, fact := range b.facts(f) {
				if _, taken := known[fact[0]]; !taken && fact[0] != b.True {
					known[fact[0]], owner[fact[0]] = fact[1], i
				}
			}
		}
	}
	for i := range conjuncts {
		learn(i)
	}
	progress := false
	for i, f := range conjuncts {
		for _, fact := range b.facts(f) {
			if owner[fact[0]] == i {
				delete(known, fact[0])
			}
		}
		conjuncts[i] = replaceWhere(everywhere, known, b.rebuild)(f)
		progress = progress || conjuncts[i] != f
		learn(i)
	}
	if progress {
		return Sum{s.Vars, b.And(conjuncts...), s.Outs}, true
	}
	return s.Returning(Each(s.Outs, replaceWhere(everywhere, known, b.rebuild))...), false
}

// dropEvidentDifferences drops x <> y for relationships whose types differ anyway.
func (b *Builder) dropEvidentDifferences(s Sum) Sum {
	types := map[*Term]*Term{}
	for _, f := range Conjuncts(s.Cond) {
		for _, x := range f.Args {
			if name := other(f, x); x.Is("type") && name != nil && name.Op == Const {
				types[x.Args[0]] = name
			}
		}
	}
	if len(types) < 2 {
		return s
	}
	s.Cond = b.And(slices.DeleteFunc(slices.Clone(Conjuncts(s.Cond)), func(f *Term) bool {
		if f.Op != Not || f.Args[0].Op != Same {
			return false
		}
		x, y := types[f.Args[0].Args[0]], types[f.Args[0].Args[1]]
		return x != nil && y != nil && x != y
	})...)
	return s
}
