package decide

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// This file evaluates terms in a guessed model, as Prelude and the encoder define them for Z3.

var notANumber = point{kind: cypher.KFloat, n: 1, odd: true}

func truth(yes bool) point {
	if yes {
		return point{kind: cypher.KBool, n: 1}
	}
	return point{kind: cypher.KBool}
}

func (p point) canon() point {
	if p.kind == cypher.KFloat && p != notANumber && p.n == math.Trunc(p.n) && !math.IsInf(p.n, 0) {
		return point{kind: cypher.KInt, n: p.n}
	}
	return p
}

func (p point) fits(t *gexpr.Term) bool {
	return t.Type.May(p.kind) && (!t.Type.Canonical || p == p.canon()) && (p.n >= 0 || !gexpr.IsNatural(t))
}

// then hashes one more argument into p.
func (p point) then(arg point) point {
	h := (uint64(p.n)*0x9e3779b97f4a7c15 + math.Float64bits(arg.n+0)) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>31 + uint64(arg.kind)) * 0x94d049bb133111eb
	return point{n: float64(h >> 12), odd: p.odd != arg.odd}
}

func (g *guesser) holds(f *gexpr.Term) bool { return g.eval(f) == truth(true) }

func (g *guesser) eval(t *gexpr.Term) point {
	if p, ok := g.values[t]; ok {
		return p
	}
	g.steps--
	p := g.compute(t)
	g.values[t], g.trail = p, append(g.trail, assignment{term: t})
	return p
}

func (g *guesser) compute(t *gexpr.Term) point {
	switch t.Op {
	case gexpr.True:
		return truth(true)
	case gexpr.Not:
		return truth(!g.holds(t.Args[0]))
	case gexpr.And:
		return truth(!slices.ContainsFunc(t.Args, func(f *gexpr.Term) bool { return !g.holds(f) }))
	case gexpr.Ite, gexpr.Tri:
		// Left to chance, a long condition would never hold.
		if g.rng.IntN(2) == 0 {
			g.satisfy(t.Args[0], true)
		}
		switch first := g.holds(t.Args[0]); {
		case t.Op == gexpr.Ite && first:
			return g.eval(t.Args[1])
		case t.Op == gexpr.Ite:
			return g.eval(t.Args[2])
		case first || g.holds(t.Args[1]):
			return truth(first)
		}
		return point{kind: cypher.KNull}
	}
	args := make([]point, len(t.Args))
	for i, a := range t.Args {
		args[i] = g.eval(a)
	}
	switch t.Op {
	case gexpr.Canon:
		return args[0].canon()
	case gexpr.Rep:
		if args[1].canon() == args[0] {
			return args[1]
		}
		return args[0]
	case gexpr.Same:
		return truth(args[0] == args[1])
	case gexpr.Kind:
		return truth(args[0].kind&t.Kinds != 0)
	case gexpr.Pred:
		return truth(g.predicate(t, args))
	}
	return g.function(t, args)
}

func (g *guesser) function(t *gexpr.Term, args []point) point {
	isNot := func(kind cypher.Kinds) func(point) bool { return func(p point) bool { return p.kind != kind } }
	if t.NullFromNull() && slices.Contains(args, point{kind: cypher.KNull}) {
		return point{kind: cypher.KNull}
	}
	if t.Op == gexpr.Fn && !slices.ContainsFunc(args, isNot(cypher.KInt)) {
		switch t.Name {
		case gexpr.Plus:
			return g.integer(args[0].n + args[1].n)
		case gexpr.Minus:
			return g.integer(args[0].n - args[1].n)
		case gexpr.Times:
			return g.integer(args[0].n * args[1].n)
		case gexpr.Negated:
			return g.integer(-args[0].n)
		}
	}
	return g.unknown(t, args)
}

func (g *guesser) integer(n float64) point {
	g.broken = g.broken || math.Abs(n) >= 1<<53
	return point{kind: cypher.KInt, n: n}
}

func (g *guesser) predicate(t *gexpr.Term, args []point) bool {
	x, unknown := args[0], func() bool { return g.unknown(t, args) == truth(true) }
	switch t.Name {
	case gexpr.Truthy:
		args[0] = x.canon()
		return x == truth(true) || x.kind&(cypher.KBool|cypher.KNull) == 0 && unknown()
	case gexpr.Solid:
		return x.kind != cypher.KNull && x != notANumber && (x.kind&(cypher.KList|cypher.KMap) == 0 || unknown())
	case gexpr.Less, gexpr.NotLess, gexpr.AtMost, gexpr.NotAtMost:
		return ordered(t.Name, x, args[1])
	case gexpr.Label:
		return x.kind == cypher.KNode && unknown()
	case gexpr.On:
		return x.kind == cypher.KPath && args[1].kind == cypher.KRel && unknown()
	case gexpr.Indexes:
		return x.kind == cypher.KInt && args[1].kind == cypher.KList && unknown()
	case gexpr.Vague:
		if x.n > args[1].n {
			slices.Reverse(args)
		}
		return args[0].kind == args[1].kind && x.kind&(cypher.KList|cypher.KMap) != 0 && unknown()
	}
	return unknown()
}

func ordered(name string, x, y point) bool {
	negated := name == gexpr.NotLess || name == gexpr.NotAtMost
	switch {
	case x.kind == cypher.KNull || x.kind != y.kind && (x.kind|y.kind) != cypher.KNumber:
		return false
	case x == notANumber || y == notANumber:
		return negated
	case name == gexpr.Less || name == gexpr.NotLess:
		return x.n < y.n != negated
	}
	return x.n <= y.n != negated
}
