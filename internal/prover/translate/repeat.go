package translate

import (
	"cmp"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// asGroup writes a relationship of variable length as a quantified path pattern.
func asGroup(r *cypher.RelPat) *cypher.Group {
	once := *r
	once.Length, once.Quant = nil, nil
	elems := []cypher.Element{&cypher.NodePat{}, &once, &cypher.NodePat{}}
	return &cypher.Group{Pattern: &cypher.Pattern{Elems: elems}, Quant: *cmp.Or(r.Length, r.Quant)}
}

// repeat sums over the trails between two nodes that repeat a pattern, and returns the trail.
func (m *matcher) repeat(g *cypher.Group, from, to *gexpr.Term) *gexpr.Term {
	b, elems := m.B, g.Pattern.Elems
	if len(elems) < 3 || g.Pattern.Var != "" {
		refuse("this quantified path pattern is not modelled")
	}
	path := m.sumOver(cypher.KPath)
	hops := len(elems) / 2
	if first, ok := elems[1].(*cypher.RelPat); ok && hops == 1 && first.Dir != cypher.Either {
		m.require(b.Pred(gexpr.Forward, path))
		if first.Dir == cypher.Left {
			path = b.Fn(gexpr.Reversed, path)
		}
	}
	m.require(b.Same(b.Fn(gexpr.First, path), from), b.Same(b.Fn(gexpr.Last, path), to), m.repeats(path, hops, g.Quant))

	step := gexpr.Sum{}
	for i := range elems {
		step.Vars = append(step.Vars, b.Var(gexpr.Of([]cypher.Kinds{cypher.KNode, cypher.KRel}[i%2])))
	}
	step.Cond = b.Pred(gexpr.Step, append([]*gexpr.Term{path}, step.Vars...)...)
	names := elementNames(elems)
	for i, name := range names {
		switch {
		case name == "" || slices.Contains(names[:i], name):
		case hops == 1 && i == 1:
			m.name(name, b.Fn("relationships", path))
		default:
			m.name(name, b.Seq(step.Returning(step.Vars[i], b.Fn(gexpr.Position, path, step.Vars[1]))))
		}
	}
	m.tests = append(m.tests, func(sc scope) *gexpr.Term {
		return m.everyStep(path, step, m.stepHolds(sc.forEach(step), g, names, step.Vars))
	})
	return path
}

func elementNames(elems []cypher.Element) []string {
	names := make([]string, len(elems))
	for i, e := range elems {
		switch e := e.(type) {
		case *cypher.NodePat:
			names[i] = e.Var
		case *cypher.RelPat:
			names[i] = e.Var
		}
	}
	return names
}

// repeats bounds the length of a path that repeats a pattern of some hops.
func (m *matcher) repeats(path *gexpr.Term, hops int, times cypher.Range) *gexpr.Term {
	b := m.B
	length := b.Fn("length", path)
	if times.Min == times.Max {
		return b.Same(length, b.Int(hops*times.Min))
	}
	within := b.Pred(gexpr.AtMost, b.Int(hops*times.Min), length)
	if times.Max != cypher.Unbounded {
		within = b.And(within, b.Pred(gexpr.AtMost, length, b.Int(hops*times.Max)))
	}
	if hops > 1 {
		within = b.And(within, b.Same(b.Fn("%", length, b.Int(hops)), b.Int(0)))
	}
	return within
}

// stepHolds returns what one repeat must satisfy. Inside it, the pattern's variables are single.
func (m *matcher) stepHolds(sc scope, g *cypher.Group, names []string, vars []*gexpr.Term) *gexpr.Term {
	var all []*gexpr.Term
	for i, name := range names {
		if first := slices.Index(names, name); name != "" && first < i {
			all = append(all, m.B.Same(vars[first], vars[i]))
		} else if name != "" {
			sc = sc.bind(name, vars[i])
		}
	}
	for i, e := range g.Pattern.Elems {
		switch e := e.(type) {
		case *cypher.NodePat:
			all = append(all, m.satisfies(sc, vars[i], e.Labels, e.Props, e.Where))
		case *cypher.RelPat:
			if names[i] != "" && e.Props != nil && mentions(e.Props, names[i]) {
				refuse("the properties of a repeated relationship read its own variable")
			}
			all = append(all, m.satisfies(sc, vars[i], e.Types, e.Props, e.Where))
			if len(vars) > 3 && e.Dir != cypher.Either {
				all = append(all, m.directed(vars[i], e.Dir, vars[i-1], vars[i+1]))
			}
		}
	}
	if g.Where != nil {
		all = append(all, m.B.IsTrue(m.expr(sc, g.Where)))
	}
	return m.B.And(all...)
}

// everyStep holds if no step breaks a conjunct of holds. One about a relationship alone takes the
// form that all(r IN relationships(p) ...) has.
func (m *matcher) everyStep(path *gexpr.Term, step gexpr.Sum, holds *gexpr.Term) *gexpr.Term {
	b := m.B
	return b.And(gexpr.Each(gexpr.Conjuncts(holds), func(f *gexpr.Term) *gexpr.Term {
		steps := step
		if v := step.Vars; len(v) == 3 && !f.Mentions(v[0], v[2]) {
			steps = gexpr.Sum{Vars: v[1:2], Cond: b.Pred(gexpr.On, path, v[1])}
		}
		return b.Not(b.Exists(b.Where(steps, b.Not(f))))
	})...)
}

// shortest is a pattern that keeps, of the paths between two nodes, one or all of the shortest.
type shortest struct {
	hop *gexpr.Term // the summed variable
	one bool
}

func (m *matcher) addShortest(p *cypher.Pattern, parts []*gexpr.Term) {
	if len(parts) != 3 {
		refuse("a shortest path must have one relationship pattern")
	}
	if r, ok := p.Elems[1].(*cypher.RelPat); ok && r.Var != "" && r.Length == nil {
		refuse("it is unclear whether the one relationship of a shortest path is bound to a list")
	}
	free := parts[1].Free()
	if len(free) != 1 || !slices.Contains(m.found.Vars, free[0]) {
		refuse("a shortest path over a bound relationship is not modelled")
	}
	// What a search from a node to itself finds is left uninterpreted.
	m.require(m.B.Implies(m.B.Same(parts[0], parts[2]), m.B.Pred("shortest cycle", parts[0], m.B.Fn("length", m.B.Fn(gexpr.PathOf, parts...)))))
	m.shortest = append(m.shortest, shortest{free[0], p.Shortest == cypher.OneShortest})
}

// keepShortest drops the paths that another one beats. The predicates of the MATCH are part of the search.
func (m *matcher) keepShortest(sc scope) {
	b, conjuncts := m.B, gexpr.Conjuncts(m.found.Cond)
	for i, s := range m.shortest {
		own := slices.DeleteFunc(slices.Clone(conjuncts), func(f *gexpr.Term) bool { return !f.Mentions(s.hop) })
		paths := gexpr.Sum{Vars: []*gexpr.Term{s.hop}, Cond: b.And(own...)}
		if slices.ContainsFunc(m.shortest[:i], func(earlier shortest) bool { return paths.Cond.Mentions(earlier.hop) }) {
			refuse("a predicate ties two shortest paths together")
		}
		if s.hop.Type.May(cypher.KPath) {
			paths.Outs = append(paths.Outs, b.Fn("length", s.hop))
		}
		if s.one {
			paths.Outs = append(paths.Outs, m.open(gexpr.Shuffle, orderSite, sc))
		}
		others := b.Copy(paths)
		beaten := b.Exists(b.Where(others, b.Pred(gexpr.Before, b.List(others.Outs...), b.List(paths.Outs...))))
		m.found.Sum = b.Where(m.found.Sum, b.Not(beaten))
	}
}
