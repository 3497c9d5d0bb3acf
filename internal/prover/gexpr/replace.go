package gexpr

import "slices"

// A Subst maps terms, mostly variables, to what replaces them.
type Subst map[*Term]*Term

// Bind returns the Subst that replaces each of from by the term at its place in to.
func Bind(from, to []*Term) Subst {
	s := make(Subst, len(from))
	for i, v := range from {
		s[v] = to[i]
	}
	return s
}

// Replace applies s to t and simplifies the result. Inside a sum it replaces only variables.
func (b *Builder) Replace(t *Term, s Subst) *Term { return replacer(s, b.rebuild)(t) }

// ReplaceIn applies s to the condition and the columns of a sum.
func (b *Builder) ReplaceIn(sum Sum, s Subst) Sum {
	if len(s) == 0 {
		return sum
	}
	return sum.apply(replacer(s, b.rebuild))
}

func replacer(s Subst, rebuild func(*Term, []*Term) *Term) func(*Term) *Term {
	var mask uint64
	for from := range s {
		if from.mask == 0 {
			return replaceWhere(everywhere, s, rebuild)
		}
		mask |= from.mask
	}
	return replaceWhere(mask, s, rebuild)
}

// everywhere is the mask that skips no subterm.
const everywhere = ^uint64(0)

// replaceWhere applies s to the subterms that share a bit with mask.
func replaceWhere(mask uint64, s Subst, rebuild func(*Term, []*Term) *Term) func(*Term) *Term {
	var done map[*Term]*Term
	var replace func(*Term) *Term
	replace = func(t *Term) *Term {
		if t.mask&mask == 0 && mask != everywhere {
			return t
		}
		if to, ok := s[t]; ok {
			return to
		}
		if len(t.Args) == 0 {
			return t
		}
		if to, ok := done[t]; ok {
			return to
		}
		to := t
		if args := changed(t.Args, replace); args != nil {
			to = rebuild(t, args)
		}
		if t.size > 6 {
			if done == nil {
				done = map[*Term]*Term{}
			}
			done[t] = to
		}
		return to
	}
	return replace
}

// changed returns f of each of ts, or nil if f changes none.
func changed(ts []*Term, f func(*Term) *Term) []*Term {
	var out []*Term
	for i, t := range ts {
		if u := f(t); u != t {
			if out == nil {
				out = slices.Clone(ts)
			}
			out[i] = u
		}
	}
	return out
}

// rebuild returns t with other arguments, simplified.
func (b *Builder) rebuild(t *Term, args []*Term) *Term {
	switch t.Op {
	case List, Map:
		return b.container(t.Op, t.Type.Kinds, args)
	case Ite:
		return b.Ite(args[0], args[1], args[2])
	case Tri:
		return b.Tri(args[0], args[1])
	case Canon:
		return b.Canon(args[0])
	case Rep:
		return b.Rep(args[0], args[1])
	case Fn:
		return b.Fn(t.Name, args...)
	case Not:
		return b.Not(args[0])
	case And:
		return b.And(args...)
	case Same:
		return b.Same(args[0], args[1])
	case Kind:
		return b.Kind(args[0], t.Kinds)
	case Pred:
		return b.Pred(t.Name, args...)
	case Exists, Total, Seq, Bag:
		return b.reapply(t, args)
	}
	return b.rename(t, args)
}

// rename returns t with other arguments that differ only in the names of variables.
func (b *Builder) rename(t *Term, args []*Term) *Term {
	return b.intern(Term{Op: t.Op, Name: t.Name, Kinds: t.Kinds, Type: t.Type, def: t.def, Args: args})
}
