package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
)

// maxSplit bounds the cases into which one Exists is taken apart.
const maxSplit = 32

// Exists holds if s has a row. Under it counts do not matter, so independent parts come apart.
func (b *Builder) Exists(s Sum) *Term {
	s = b.Simplify(s.Returning())
	for progress := true; progress; {
		if s, progress = b.pushIn(s); !progress {
			s, progress = b.hoist(s)
		}
		if progress {
			s = b.Simplify(s)
		}
	}
	outside, s := b.pullOut(s)
	all := []*Term{outside}
	for _, part := range b.components(s) {
		all = append(all, b.existsConnected(part))
	}
	return b.And(all...)
}

// pushIn settles variables that occur in one disjunction only, such as those of an OPTIONAL MATCH
// that nothing reads.
func (b *Builder) pushIn(s Sum) (Sum, bool) {
	for _, f := range Conjuncts(s.Cond) {
		if f.Op != Not || f.Args[0].Op != And {
			continue
		}
		var private, shared []*Term
		for _, v := range s.Vars {
			if f.Mentions(v) && !usedBeside(s, f, v) {
				private = append(private, v)
			} else {
				shared = append(shared, v)
			}
		}
		if b.pins(s.Vars, f, false) && b.pins(private, f, false) {
			settled := b.Or(Each(b.Disjuncts(f), func(d *Term) *Term { return b.Exists(Sum{Vars: private, Cond: d}) })...)
			return Sum{Vars: shared, Cond: b.And(b.without(s, f).Cond, settled)}, true
		}
	}
	return s, false
}

// hoist merges an Exists that is a conjunct of s into s.
func (b *Builder) hoist(s Sum) (Sum, bool) {
	for _, f := range Conjuncts(s.Cond) {
		if f.Op == Exists && f.Mentions(s.Vars...) {
			inner := b.Open(f)
			return Sum{Vars: slices.Concat(s.Vars, inner.Vars), Cond: b.And(b.without(s, f).Cond, inner.Cond)}, true
		}
	}
	return s, false
}

// components returns sums that share no variable and whose product is s.
func (b *Builder) components(s Sum) []Sum {
	leader := make([]int, len(s.Vars))
	for i := range leader {
		leader[i] = i
	}
	conjuncts := Conjuncts(s.Cond)
	for _, f := range conjuncts {
		first := -1
		for i, v := range s.Vars {
			if !f.Mentions(v) {
				continue
			}
			if first < 0 {
				first = leader[i]
			}
			for j, old := 0, leader[i]; j < len(leader); j++ {
				if leader[j] == old {
					leader[j] = first
				}
			}
		}
	}
	var parts []Sum
	for _, l := range slices.Compact(slices.Sorted(slices.Values(leader))) {
		var vars []*Term
		for i, v := range s.Vars {
			if leader[i] == l {
				vars = append(vars, v)
			}
		}
		mine := slices.DeleteFunc(slices.Clone(conjuncts), func(f *Term) bool { return !f.Mentions(vars...) })
		parts = append(parts, Sum{Vars: vars, Cond: b.And(mine...)})
	}
	return parts
}

func (b *Builder) existsConnected(s Sum) *Term {
	if s.Cond == b.True && !s.Vars[0].Type.Within(entities|cypher.KPath) {
		return b.True
	}
	ways, splits := 1, 0
	for _, f := range Conjuncts(s.Cond) {
		if b.pins(s.Vars, f, false) {
			ways, splits = min(ways*len(f.Args[0].Args), maxCases+1), splits+1
		}
	}
	if splits == 0 || splits > 1 && ways > maxSplit {
		return b.close(Exists, s, Type{})
	}
	f := b.pinning(s, false)
	rest := b.without(s, f)
	return b.Or(Each(b.Disjuncts(f), func(d *Term) *Term { return b.Exists(b.Where(rest, d)) })...)
}
