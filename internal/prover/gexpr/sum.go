package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
)

// A Sum is a bag of rows: one row Outs for each choice of Vars under which Cond holds. Unions,
// optional matches and undirected hops stay inside Cond, so a query is one Sum of about its own size.
type Sum struct {
	Vars []*Term
	Cond *Term
	Outs []*Term
}

// Terms returns the condition and then the columns.
func (s Sum) Terms() []*Term { return append([]*Term{s.Cond}, s.Outs...) }

// Returning returns s with other columns.
func (s Sum) Returning(outs ...*Term) Sum { return Sum{s.Vars, s.Cond, outs} }

// Free returns the variables and sites in s that it does not sum over.
func (s Sum) Free() []*Term {
	return slices.DeleteFunc(slices.Clone(Free(s.Terms()...)), func(v *Term) bool { return slices.Contains(s.Vars, v) })
}

func (s Sum) apply(f func(*Term) *Term) Sum { return Sum{s.Vars, f(s.Cond), Each(s.Outs, f)} }

// NoRows returns the empty bag.
func (b *Builder) NoRows(columns int) Sum {
	return Sum{Cond: b.False, Outs: slices.Repeat([]*Term{b.Null}, columns)}
}

// Where keeps the rows of s for which f holds.
func (b *Builder) Where(s Sum, f *Term) Sum { return Sum{s.Vars, b.And(s.Cond, f), s.Outs} }

// Join returns the rows of inner for each row of outer, with the columns of both.
func (b *Builder) Join(outer, inner Sum) Sum {
	if len(inner.Vars) > 0 && hasExists(outer.Cond) {
		// Where inner has a row, outer need not ask whether it has one.
		facts := Subst{}
		for _, f := range Conjuncts(b.Exists(inner)) {
			if hasExists(f) {
				facts[f] = b.True
			}
		}
		outer.Cond = b.Replace(outer.Cond, facts)
	}
	return Sum{slices.Concat(outer.Vars, inner.Vars), b.And(outer.Cond, inner.Cond), slices.Concat(outer.Outs, inner.Outs)}
}

func hasExists(f *Term) bool {
	return f.Op == Exists || (f.Op == And || f.Op == Not) && slices.ContainsFunc(f.Args, hasExists)
}

// Copy returns s over new variables.
func (b *Builder) Copy(s Sum) Sum {
	vars := b.fresh(s.Vars)
	s = s.apply(replacer(Bind(s.Vars, vars), b.rename))
	s.Vars = vars
	return s
}

func (b *Builder) fresh(vars []*Term) []*Term {
	return Each(vars, func(v *Term) *Term { return b.variable(v.Name, v.Type) })
}

// assign replaces the summed variable v by x, and sums over vars in its place.
func (b *Builder) assign(s Sum, v, x *Term, vars ...*Term) Sum {
	i := slices.Index(s.Vars, v)
	s = b.ReplaceIn(s, Subst{v: x})
	s.Vars = slices.Concat(s.Vars[:i], vars, s.Vars[i+1:])
	return s
}

// Union returns the rows of all parts as one sum over all their variables. In the rows of one part
// the variables of the others are null, and where that does not tell the parts apart a tag does.
func (b *Builder) Union(parts ...Sum) Sum {
	columns := len(parts[0].Outs)
	var live []Sum
	unmarked := 0
	for _, part := range parts {
		if part = b.Simplify(part); part.Cond != b.False {
			live = append(live, part)
			if !slices.ContainsFunc(part.Vars, neverNull) {
				unmarked++
			}
		}
	}
	switch len(live) {
	case 0:
		return b.NoRows(columns)
	case 1:
		return live[0]
	}
	var all []*Term
	marks := make([]*Term, len(live))
	if unmarked > 1 {
		all = append(all, b.Var(Of(cypher.KInt)))
	}
	tag := slices.Clone(all)
	for i, part := range live {
		live[i], marks[i] = b.makeOptional(part)
		if len(tag) > 0 {
			marks[i] = b.And(marks[i], b.Same(tag[0], b.Int(i)))
		}
		all = append(all, live[i].Vars...)
	}
	cases := make([]*Term, len(live))
	for i, part := range live {
		others := slices.DeleteFunc(slices.Clone(all[len(tag):]), func(v *Term) bool { return slices.Contains(part.Vars, v) })
		cases[i] = b.And(append(Each(others, b.IsNull), marks[i], part.Cond)...)
	}
	outs := make([]*Term, columns)
	for c := range outs {
		outs[c] = b.unionColumn(live, marks, c)
	}
	return Sum{all, b.Or(cases...), outs}
}

func neverNull(v *Term) bool { return !v.Type.May(cypher.KNull) }

// makeOptional lets the variables of s be null, and returns the formula that they are as before.
func (b *Builder) makeOptional(s Sum) (Sum, *Term) {
	vars := Each(s.Vars, func(v *Term) *Term { return b.Var(v.Type.OrNull()) })
	present := make([]*Term, len(vars))
	for i, v := range vars {
		present[i] = b.Kind(v, s.Vars[i].Type.Kinds)
	}
	s = b.ReplaceIn(s, Bind(s.Vars, vars))
	s.Vars = vars
	return s, b.And(present...)
}

// unionColumn returns column c of a union. A part without a mark is the one that is left over.
func (b *Builder) unionColumn(parts []Sum, marks []*Term, c int) *Term {
	var filled []Sum
	for _, part := range parts {
		if part.Outs[c] != b.Null {
			filled = append(filled, part)
		}
	}
	if len(filled) == 1 {
		// A column that is null by itself in the other parts needs no test.
		only := filled[0]
		if b.Replace(only.Outs[c], Bind(only.Vars, b.NoRows(len(only.Vars)).Outs)) == b.Null {
			return only.Outs[c]
		}
	}
	last := slices.Index(marks, b.True)
	if last < 0 {
		last = len(parts) - 1
	}
	x := parts[last].Outs[c]
	for i := len(parts) - 1; i >= 0; i-- {
		if i != last {
			x = b.Ite(marks[i], parts[i].Outs[c], x)
		}
	}
	return x
}

// Optional returns the rows of s, or one row of nulls if it has none.
func (b *Builder) Optional(s Sum) Sum {
	if s = b.Simplify(s); len(s.Vars) == 0 {
		return Sum{Cond: b.True, Outs: Each(s.Outs, func(x *Term) *Term { return b.Ite(s.Cond, x, b.Null) })}
	}
	none := b.NoRows(len(s.Outs))
	none.Cond = b.Not(b.Exists(s))
	return b.Union(s, none)
}

// Set returns each row of s once. It tells 1 from 1.0; DISTINCT is the Set of Canons.
func (b *Builder) Set(s Sum) Sum {
	s = b.Simplify(s)
	vars := Each(s.Outs, func(x *Term) *Term { return b.Var(x.Type) })
	return b.Simplify(Sum{vars, b.Exists(b.Where(s, b.AllSame(s.Outs, vars))), vars})
}

// pullOut parts the conjuncts of s that mention none of its variables from the rest.
func (b *Builder) pullOut(s Sum) (*Term, Sum) {
	var outside, inside []*Term
	for _, f := range Conjuncts(s.Cond) {
		if f.Mentions(s.Vars...) {
			inside = append(inside, f)
		} else {
			outside = append(outside, f)
		}
	}
	return b.And(outside...), Sum{s.Vars, b.And(inside...), s.Outs}
}
