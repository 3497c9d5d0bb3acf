package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
)

// A Depth says which disjunctions Cases takes apart. Each includes those before it.
type Depth int

// The depths, from cheap to costly.
const (
	Branches   Depth = iota // unions, optional matches and the items of literal lists
	Directions              // undirected hops
	Lengths                 // short paths
)

// maxPeeled is the greatest length of path that Cases spells out.
const maxPeeled = 4

// Cases returns tight sums that add up to s, or nil if it takes more than limit. At the depth
// Lengths, a path with no small bound has its lengths up to peel taken apart from the rest.
func (b *Builder) Cases(s Sum, depth Depth, peel, limit int) []Sum {
	done, todo := []Sum{}, []Sum{s}
	for len(todo) > 0 {
		s, todo = b.Tighten(todo[len(todo)-1]), todo[:len(todo)-1]
		if s.Cond == b.False {
			continue
		}
		cases := b.pinningCases(s, depth >= Directions)
		if cases == nil && depth >= Lengths {
			cases = b.lengthCases(s, peel)
		}
		if cases == nil {
			done = append(done, s)
		}
		for i := len(cases) - 1; i >= 0; i-- {
			todo = append(todo, cases[i])
		}
		if len(done)+len(todo) > limit {
			return nil
		}
	}
	return done
}

// pinningCases splits s on a disjunction whose cases fix variables, or returns nil.
func (b *Builder) pinningCases(s Sum, ends bool) []Sum {
	f := b.pinning(s, ends)
	if f == nil {
		return nil
	}
	rest := b.without(s, f)
	var cases []Sum
	for _, d := range slices.SortedStableFunc(slices.Values(b.Disjuncts(f)), bySize) {
		cases = append(cases, b.Where(rest, d))
		rest = b.Where(rest, b.Not(d))
	}
	return cases
}

func (b *Builder) without(s Sum, f *Term) Sum {
	s.Cond = b.And(slices.DeleteFunc(slices.Clone(Conjuncts(s.Cond)), func(g *Term) bool { return g == f })...)
	return s
}

// pinning returns the simplest conjunct of s that pins, or nil.
func (b *Builder) pinning(s Sum, ends bool) *Term {
	var best *Term
	for _, f := range Conjuncts(s.Cond) {
		if b.pins(s.Vars, f, ends) && (best == nil || bySize(f, best) < 0) {
			best = f
		}
	}
	return best
}

// pins reports whether f is a disjunction that is worth splitting: each case fixes one of vars, or
// one case sets a variable to null. A case that fixes an end of a summed hop counts only if ends is set.
func (b *Builder) pins(vars []*Term, f *Term, ends bool) bool {
	if f.Op != Not || f.Args[0].Op != And || !f.Mentions(vars...) {
		return false
	}
	every := true
	for _, d := range b.Disjuncts(f) {
		fixes := false
		for _, g := range Conjuncts(d) {
			if g.Op == Kind && g.Kinds == cypher.KNull && slices.Contains(vars, g.Args[0]) {
				return true
			}
			for _, v := range g.Args {
				if x := definition(g, v); x != nil && slices.Contains(vars, v) {
					fixes = fixes || ends || !isEnd(x) || !x.Mentions(vars...)
				}
			}
			fixes = fixes || b.pins(vars, g, ends)
		}
		every = every && fixes
	}
	return every
}

// lengthCases splits s on the length of a path, or returns nil.
func (b *Builder) lengthCases(s Sum, peel int) []Sum {
	for _, p := range s.Vars {
		if !p.Type.Within(cypher.KPath) {
			continue
		}
		length := b.Fn("length", p)
		allows := func(n int) bool { return b.Replace(s.Cond, Subst{length: b.Int(n)}) != b.False }
		upTo := min(peel, maxPeeled)
		for n := range maxPeeled + 1 {
			if slices.Contains(Conjuncts(s.Cond), b.atMost(length, int64(n))) {
				upTo = n
				break
			}
		}
		var cases []Sum
		for n := range upTo + 1 {
			if allows(n) {
				cases = append(cases, b.unrollTo(s, p, n))
			}
		}
		if cases != nil {
			return append(cases, b.Where(s, b.Not(b.atMost(length, int64(upTo)))))
		}
	}
	return nil
}
