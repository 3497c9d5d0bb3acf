package decide

import (
	"math"
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/prover/gexpr"
)

// Most questions have the answer sat, and Z3 takes milliseconds to say so. A guesser looks for a
// model by seeded trial and error first. It only ever gives up on a proof, so it need not be trusted.
type guesser struct {
	rng    *rand.Rand
	values map[*gexpr.Term]point
	table  map[entry]point
	trail  []assignment
	pool   []point // values worth trying: constants, their neighbours, and earlier guesses
	hint   *point  // what the next guess should be
	broken bool    // the guesses contradict a type
	steps  int
}

// A point is a value in a model, or a truth value. Strings and objects are numbered.
type point struct {
	kind cypher.Kinds
	n    float64
	odd  bool // NaN if n is 1, -0.0 if n is 0
}

// An entry is an unknown function at some arguments.
type entry struct {
	symbol symbol
	args   point
}

type assignment struct {
	term  *gexpr.Term
	entry *entry
}

const (
	guessRounds = 6
	guessSteps  = 1500
	guessTries  = 12
)

// guessModel reports whether it found a model of f.
func guessModel(f *gexpr.Term) bool {
	g := &guesser{rng: rand.New(rand.NewPCG(f.Shape(), 0)), values: map[*gexpr.Term]point{}, table: map[entry]point{}}
	size, ok := g.placeConstants(f)
	for round, constants := 0, len(g.pool); ok && round < guessRounds; round++ {
		g.steps, g.pool = guessSteps+10*size, g.pool[:constants]
		if g.satisfy(f, true) {
			return true
		}
	}
	return false
}

// placeConstants gives each constant its point. It fails on numbers that a float cannot tell apart.
func (g *guesser) placeConstants(f *gexpr.Term) (size int, ok bool) {
	var constants []*gexpr.Term
	gexpr.Visit(func(t *gexpr.Term) {
		if size++; t.Op == gexpr.Const {
			constants = append(constants, t)
		}
	}, f)
	slices.SortFunc(constants, func(x, y *gexpr.Term) int { return graph.Order(x.Value, y.Value) })
	for i, c := range constants {
		p := point{kind: c.Type.Kinds, n: float64(2 * i)}
		switch v := c.Value.(type) {
		case nil:
			p.n = 0
		case graph.Bool:
			p = truth(bool(v))
		case graph.Int:
			p.n = float64(v)
		case graph.Float:
			p.n, p.odd = float64(v), v == 0 && math.Signbit(float64(v))
			if graph.IsNaN(v) {
				p = notANumber
			}
		}
		if i > 0 && g.values[constants[i-1]].canon() == p.canon() && !graph.Equivalent(constants[i-1].Value, c.Value) {
			return size, false
		}
		g.values[c], g.pool = p, append(g.pool, p)
		if p.kind&(cypher.KNull|cypher.KBool) == 0 {
			g.pool = append(g.pool, point{kind: p.kind, n: p.n - 1}, point{kind: p.kind, n: p.n + 1})
		}
	}
	return size, true
}

func (g *guesser) undo(mark int) {
	for _, a := range g.trail[mark:] {
		if delete(g.values, a.term); a.entry != nil {
			delete(g.table, *a.entry)
		}
	}
	g.trail, g.broken = g.trail[:mark], false
}

// satisfy makes guesses under which f has the wanted truth, or makes none and reports false.
func (g *guesser) satisfy(f *gexpr.Term, want bool) bool {
	if p, ok := g.values[f]; ok {
		return p == truth(want)
	}
	mark := len(g.trail)
	switch {
	case g.steps <= 0 || g.broken:
	case f.Op == gexpr.Not:
		return g.satisfy(f.Args[0], !want)
	case f.Op == gexpr.And && want:
		// Disjunctions last: they can adapt to what the rest has fixed.
		isChoice := func(x *gexpr.Term) bool { return x.Op == gexpr.Not && x.Args[0].Op == gexpr.And }
		if g.each(f.Args, func(x *gexpr.Term) bool { return isChoice(x) || g.satisfy(x, true) }) &&
			g.each(f.Args, func(x *gexpr.Term) bool { return !isChoice(x) || g.satisfy(x, true) }) {
			return true
		}
		g.undo(mark)
	case f.Op == gexpr.And:
		return slices.ContainsFunc(f.Args, func(x *gexpr.Term) bool { return g.values[x] == truth(false) }) ||
			!g.each(f.Args, func(x *gexpr.Term) bool { return !g.satisfy(x, false) })
	default:
		for range guessTries {
			g.aim(f, want)
			if g.eval(f) == truth(want) && !g.broken {
				return true
			}
			guessed := slices.ContainsFunc(g.trail[mark:], func(a assignment) bool { return a.entry != nil })
			if g.undo(mark); !guessed {
				break
			}
		}
	}
	return false
}

// each reports whether test holds for all of ts, starting anywhere.
func (g *guesser) each(ts []*gexpr.Term, test func(*gexpr.Term) bool) bool {
	start := g.rng.IntN(len(ts))
	for i := range ts {
		if !test(ts[(start+i)%len(ts)]) {
			return false
		}
	}
	return true
}

// aim steers the next guesses towards giving the atom f the wanted truth.
func (g *guesser) aim(f *gexpr.Term, want bool) {
	switch {
	case f.Op == gexpr.Same && want:
		k := g.rng.IntN(2)
		if _, ok := g.values[f.Args[1-k]]; ok {
			k = 1 - k
		}
		g.evalAs(f.Args[1-k], g.eval(f.Args[k]))
	case f.Op == gexpr.Kind && want:
		g.evalAs(f.Args[0], g.fresh(f.Kinds))
	case f.Op == gexpr.Exists, f.Op == gexpr.Pred && predicates[f.Name] == "":
		g.evalAs(f, truth(want))
	}
}

// evalAs evaluates t, and if that takes a guess at t itself, guesses p.
func (g *guesser) evalAs(t *gexpr.Term, p point) {
	for t.Op == gexpr.Canon || t.Op == gexpr.Rep {
		t = t.Args[0]
	}
	if t.Op != gexpr.Ite && t.Op != gexpr.Tri {
		for _, a := range t.Args {
			g.eval(a)
		}
		g.hint = &p
	}
	g.eval(t)
	g.hint = nil
}

// unknown returns the value of an uninterpreted function, and guesses it if it has none yet.
func (g *guesser) unknown(t *gexpr.Term, args []point) point {
	e := entry{symbol: symbolOf(t)}
	for _, a := range args {
		e.args = e.args.then(a)
	}
	p, ok := g.table[e]
	if !ok {
		p = g.guess(t)
		g.table[e], g.trail = p, append(g.trail, assignment{entry: &e})
	}
	g.broken = g.broken || !t.IsFormula() && !p.fits(t)
	return p
}

func (g *guesser) guess(t *gexpr.Term) point {
	switch {
	case g.hint != nil && (t.IsFormula() || g.hint.fits(t)):
		return *g.hint
	case t.IsFormula():
		return truth(g.rng.IntN(2) == 0)
	}
	for range 3 {
		if i := g.rng.IntN(len(g.pool) + 2); i < len(g.pool) && g.pool[i].fits(t) {
			return g.pool[i]
		}
	}
	p := g.fresh(t.Type.Kinds)
	if t.Type.Canonical {
		p = p.canon()
	}
	g.pool = append(g.pool, p)
	return p
}

// fresh returns any value of some kinds, more often a simple one.
func (g *guesser) fresh(kinds cypher.Kinds) point {
	if simple := kinds & (cypher.KNull | cypher.KBool | cypher.KNumber | cypher.KString | cypher.KList); simple != 0 && kinds&^simple > cypher.KPath && g.rng.IntN(6) > 0 {
		kinds = simple
	}
	kind := cypher.KNull
	for n, k := 0, cypher.KNull; k <= kinds; k <<= 1 {
		if kinds&k != 0 {
			if n++; g.rng.IntN(n) == 0 {
				kind = k
			}
		}
	}
	switch n := g.rng.IntN(4); kind {
	case cypher.KNull:
		return point{kind: kind}
	case cypher.KBool:
		return truth(n < 2)
	case cypher.KInt:
		return point{kind: kind, n: float64(n)}
	case cypher.KFloat:
		return [...]point{notANumber, {kind: kind, n: 0.5}, {kind: kind, n: 1}, {kind: kind, n: 1.5}}[n]
	}
	return point{kind: kind, n: float64(g.rng.IntN(2000) - 1000)}
}
