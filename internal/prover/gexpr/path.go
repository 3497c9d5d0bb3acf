package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
)

// Paths. A variable of that kind ranges over the graph's trails: no relationship comes twice.
const (
	PathOf   = "path of"    // (node, hop, node, ...), where a hop is a relationship or a path
	Reversed = "path back"  // (path)
	First    = "path start" // (path)
	Last     = "path end"   // (path)
	Position = "path index" // (path, relationship): a sort key, where On holds

	On      = "on"      // (path, relationship)
	Forward = "forward" // (path): each relationship points along the path
	// Step is (path, node, relationship, node, ...): the path divides into runs of this many hops,
	// and this is one of them.
	Step = "step"
)

// Points holds if the relationship r goes from one node to another.
func (b *Builder) Points(r, from, to *Term) *Term {
	return b.And(b.Same(b.Fn("startNode", r), from), b.Same(b.Fn("endNode", r), to))
}

// Joins holds if r has these two ends, either way round. A self loop satisfies it once.
func (b *Builder) Joins(r, x, y *Term) *Term { return b.Or(b.Points(r, x, y), b.Points(r, y, x)) }

// isEnd reports whether t is a node that a relationship or a path determines.
func isEnd(t *Term) bool {
	return (t.Is("startNode") || t.Is("endNode") || t.Is(First) || t.Is(Last)) && t.Args[0].Op == Var
}

func isLong(hop *Term) bool { return hop.Type.Kinds&NotNull == cypher.KPath }

func isFixedPath(t *Term) bool {
	return t.Is(PathOf) && !slices.ContainsFunc(everyOther(t.Args[1:]), isLong)
}

func everyOther(ts []*Term) []*Term {
	var out []*Term
	for i := 0; i < len(ts); i += 2 {
		out = append(out, ts[i])
	}
	return out
}

// pathFunction simplifies a function on a path, or returns nil.
func (b *Builder) pathFunction(name string, args []*Term) *Term {
	p := args[0]
	switch {
	case name == PathOf:
		return b.pathOf(args)
	case p.Is(Reversed):
		return b.onReversed(name, p.Args[0], args[1:])
	case !p.Is(PathOf):
		return nil
	}
	hops := everyOther(p.Args[1:])
	switch name {
	case First:
		return p.Args[0]
	case Last:
		return p.Args[len(p.Args)-1]
	case Reversed:
		parts := reversed(p.Args)
		for i := 1; i < len(parts); i += 2 {
			if isLong(parts[i]) {
				parts[i] = b.Fn(Reversed, parts[i])
			}
		}
		return b.Fn(PathOf, parts...)
	case "length":
		total := b.Int(len(slices.DeleteFunc(slices.Clone(hops), isLong)))
		for _, hop := range hops {
			if isLong(hop) {
				total = b.Fn(Plus, total, b.Fn(name, hop))
			}
		}
		return total
	case "relationships":
		all := b.List()
		for _, hop := range hops {
			if isLong(hop) {
				all = b.Fn(Plus, all, b.Fn(name, hop))
			} else {
				all = b.Fn(Plus, all, b.List(hop))
			}
		}
		return all
	case "nodes":
		if isFixedPath(p) {
			return b.List(everyOther(p.Args)...)
		}
	case Position:
		if i := slices.Index(hops, args[1]); i >= 0 && isFixedPath(p) {
			return b.Int(i)
		}
	}
	return nil
}

// pathOf splices in the paths that are spelled out. The ends of a long hop are the nodes beside it.
func (b *Builder) pathOf(args []*Term) *Term {
	if len(args) == 3 && isLong(args[1]) {
		return args[1]
	}
	for i := 1; i < len(args); i += 2 {
		if args[i].Is(PathOf) {
			return b.Fn(PathOf, slices.Concat(args[:i-1], args[i].Args, args[i+2:])...)
		}
	}
	return nil
}

func (b *Builder) onReversed(name string, p *Term, rest []*Term) *Term {
	switch name {
	case Reversed:
		return p
	case First:
		return b.Fn(Last, p)
	case Last:
		return b.Fn(First, p)
	case "length":
		return b.Fn(name, p)
	case Position:
		return b.Fn(Desc, b.Fn(name, p, rest[0]))
	}
	return b.Fn("reverse", b.Fn(name, p))
}

// pathPredicate simplifies On, Forward and Step, or returns nil.
func (b *Builder) pathPredicate(name string, args []*Term) *Term {
	p, rest := args[0], args[1:]
	switch {
	case !p.Type.May(cypher.KPath), slices.Contains(rest, b.Null):
		return b.False
	case p.Is(Reversed) && name != Forward:
		return b.Pred(name, append([]*Term{p.Args[0]}, reversed(rest)...)...)
	case p.Is(PathOf) && name == On:
		return b.Or(Each(everyOther(p.Args[1:]), func(hop *Term) *Term {
			if isLong(hop) {
				return b.Pred(On, hop, rest[0])
			}
			return b.Same(hop, rest[0])
		})...)
	case !isFixedPath(p):
		return nil
	}
	var each []*Term
	if name == Forward {
		for i := 1; i < len(p.Args); i += 2 {
			each = append(each, b.Points(p.Args[i], p.Args[i-1], p.Args[i+1]))
		}
		return b.And(each...)
	}
	stride := len(rest) - 1
	if (len(p.Args)-1)%stride != 0 {
		return b.False
	}
	for i := 0; i+stride < len(p.Args); i += stride {
		each = append(each, b.AllSame(p.Args[i:i+stride+1], rest))
	}
	return b.Or(each...)
}

// maxUnrolled is the greatest length at which a path becomes single hops.
const maxUnrolled = 12

// unroll replaces a path variable of known length by its nodes and relationships.
func (b *Builder) unroll(s Sum) (Sum, bool) {
	for _, p := range s.Vars {
		if !p.Type.Within(cypher.KPath) {
			continue
		}
		length := b.Fn("length", p)
		for _, f := range Conjuncts(s.Cond) {
			if f == b.atMost(length, 0) {
				return b.unrollTo(s, p, 0), true
			}
			if k := other(f, length); k != nil {
				if n, ok := k.Int(); ok && n <= maxUnrolled {
					return b.unrollTo(s, p, int(n)), true
				}
			}
		}
	}
	return s, false
}

func (b *Builder) unrollTo(s Sum, p *Term, length int) Sum {
	parts := []*Term{b.Var(Of(cypher.KNode))}
	var trail []*Term
	for range length {
		r, next := b.Var(Of(cypher.KRel)), b.Var(Of(cypher.KNode))
		trail = append(trail, b.Joins(r, parts[len(parts)-1], next))
		for _, earlier := range everyOther(parts[1:]) {
			trail = append(trail, b.Not(b.Same(earlier, r)))
		}
		parts = append(parts, r, next)
	}
	return b.Where(b.assign(s, p, b.Fn(PathOf, parts...), parts...), b.And(trail...))
}

// flipped returns the path variables of s that its canonical form walks the other way. Reversing
// is a bijection of trails, so the sum is the same.
func (b *Builder) flipped(s Sum) Subst {
	var flips Subst
	for _, p := range s.Vars {
		if !p.Type.May(cypher.KPath) || !p.Type.Within(cypher.KPath|cypher.KNull) {
			continue
		}
		back := b.Fn(Reversed, p)
		turned := b.ReplaceIn(s, Subst{p: back})
		along, against := b.Pred(Forward, p), b.Pred(Forward, back)
		score := 0
		Visit(func(t *Term) {
			switch t {
			case along:
				score++
			case against:
				score--
			}
		}, s.Cond)
		if score < 0 || score == 0 && fingerprint(turned) < fingerprint(s) {
			if flips == nil {
				flips = Subst{}
			}
			flips[p], s = back, turned
		}
	}
	return flips
}
