package eval

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Shortest paths follow Neo4j. They are sought once all else in their MATCH is bound, they may
// share relationships with it, and its WHERE is part of the search: the result is the shortest of
// the paths that pass.

// endNames returns the variables under which the ends of p wait for the search. No query can spell them.
func (m *matcher) endNames(p *cypher.Pattern) (from, to string) {
	n := string(rune(slices.Index(m.patterns, p)))
	return "\xff<" + n, "\xff>" + n
}

// ends matches the two ends of a shortest path.
func (m *matcher) ends(p *cypher.Pattern, e *env, next then) {
	if len(p.Elems) != 3 {
		panic(fault(ErrRuntime, "a shortest path needs a pattern of one relationship"))
	}
	fromName, toName := m.endNames(p)
	for _, from := range m.starts(p.Elems[0], e) {
		m.elements(p.Elems[:1], from, e, func(_ *graph.Node, e *env) {
			for _, to := range m.starts(p.Elems[2], e) {
				m.elements(p.Elems[2:], to, e.bind(fromName, fixed(from)).bind(toName, fixed(to)), next)
			}
		})
	}
}

// shortest searches the shortest paths from the i-th pattern on, and then emits the match.
func (m *matcher) shortest(i int, e *env) {
	for i < len(m.patterns) && m.patterns[i].Shortest == cypher.EveryPath {
		i++
	}
	if i == len(m.patterns) {
		m.emit(e)
		return
	}
	if m.verdict(m.decidable(m.conjuncts(), i), nil, e) == no {
		return
	}
	p := m.patterns[i]
	found := m.search(p, m.decidable(m.conjuncts(), i+1), e)
	if p.Shortest == cypher.OneShortest && len(found) > 1 {
		// Whether another of them passes a predicate that waits for a later path is not known.
		m.out.wild = m.out.wild || len(m.decidable(m.conjuncts(), i+1)) < len(m.conjuncts())
		m.shortestKnown(i, bindPath(p, found[m.choose(len(found))], anyRoute, anyValue.inside(), e))
		return
	}
	for _, path := range found {
		m.shortest(i+1, bindPath(p, path, 0, 0, e))
	}
}

// shortestKnown goes on after a path that is in doubt, but known to pass all that was decidable.
func (m *matcher) shortestKnown(i int, e *env) {
	if slices.ContainsFunc(m.patterns[i+1:], func(p *cypher.Pattern) bool { return p.Shortest != cypher.EveryPath }) {
		m.shortest(i+1, e)
		return
	}
	m.allocate(1, rowSize)
	m.out.rows = append(m.out.rows, row{env: e})
}

func bindPath(p *cypher.Pattern, path graph.Path, pathDoubt, relsDoubt doubt, e *env) *env {
	return e.bind(p.Var, val{path, pathDoubt}).bind(p.Elems[1].(*cypher.RelPat).Var, val{listOf(path.Rels), relsDoubt})
}

// conjuncts returns the inline checks, and the operands of the ANDs at the top of the WHERE.
func (m *matcher) conjuncts() []check {
	checks := slices.Clone(m.checks)
	var split func(cypher.Expr)
	split = func(x cypher.Expr) {
		if b, ok := x.(*cypher.Binary); ok && b.Op == cypher.And {
			split(b.L)
			split(b.R)
		} else if x != nil {
			checks = append(checks, check{test: x})
		}
	}
	split(m.where)
	return checks
}

// decidable keeps the checks that read no shortest path from the i-th pattern on.
func (m *matcher) decidable(checks []check, i int) []check {
	return slices.DeleteFunc(checks, func(c check) bool {
		reads := cypher.FreeVars(c.test)
		return slices.ContainsFunc(m.patterns[i:], func(p *cypher.Pattern) bool {
			return p.Shortest != cypher.EveryPath &&
				(slices.Contains(reads, p.Var) || slices.Contains(reads, p.Elems[1].(*cypher.RelPat).Var))
		})
	})
}

// search returns the shortest of the paths of p that pass the checks.
func (m *matcher) search(p *cypher.Pattern, checks []check, e *env) []graph.Path {
	fromName, toName := m.endNames(p)
	from, to := e.lookup(fromName).v.(*graph.Node), e.lookup(toName).v.(*graph.Node)
	el := p.Elems[1].(*cypher.RelPat)
	length := bounds(el)
	if from == to {
		if m.touch(ShortestCycle); length.Min > 0 {
			panic(fault(ErrRuntime, "a shortest path of at least one relationship cannot start and end at one node"))
		}
	}
	s := pathSearch{m: m, el: el, from: from, distance: m.distancesTo(to, el), env: e}
	var found []graph.Path
	s.visit = func(path graph.Path) {
		passed := m.verdict(checks, nil, bindPath(p, path, 0, 0, e))
		if m.out.wild = m.out.wild || passed.isUnknown(); passed.v == yes.v {
			found = append(found, path)
		}
	}
	s.longer = s.distance[from.ID] < unbounded
	for n := max(length.Min, s.distance[from.ID]); s.longer && n <= length.Max && len(found) == 0; n++ {
		s.longer = false
		s.walk(from, n)
	}
	return found
}

// distancesTo returns the fewest hops of el from each node to target.
func (m *matcher) distancesTo(target *graph.Node, el *cypher.RelPat) []int {
	m.spend(len(m.g.Nodes))
	distance := slices.Repeat([]int{unbounded}, len(m.g.Nodes))
	distance[target.ID] = 0
	for queue := []*graph.Node{target}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		for _, r := range m.relsAt(at) {
			if before := m.g.Nodes[r.From+r.To-at.ID]; distance[before.ID] == unbounded && m.follow(el, before, r) != nil {
				distance[before.ID] = distance[at.ID] + 1
				queue = append(queue, before)
			}
		}
	}
	return distance
}

// A pathSearch visits the paths of one length between two nodes.
type pathSearch struct {
	m        *matcher
	el       *cypher.RelPat
	env      *env
	from     *graph.Node
	distance []int
	rels     []*graph.Rel
	visit    func(graph.Path)
	longer   bool // a walk was given up only for its length
}

func (s *pathSearch) walk(at *graph.Node, left int) {
	if left == 0 {
		s.visit(s.m.pathFrom(s.from, s.rels))
	}
	for _, r := range s.m.relsAt(at) {
		next := s.m.follow(s.el, at, r)
		if next == nil || s.distance[next.ID] == unbounded || slices.Contains(s.rels, r) || !s.admits(r) {
			continue
		}
		if s.distance[next.ID] >= left {
			s.longer = true
			continue
		}
		s.rels = append(s.rels, r)
		s.walk(next, left-1)
		s.rels = s.rels[:len(s.rels)-1]
	}
}

func (s *pathSearch) admits(r *graph.Rel) bool {
	inline := matcher{interp: s.m.interp}
	if !inline.admits(r, r.Props, s.el.Props, s.el.Where) {
		return false
	}
	passed := inline.verdict(inline.checks, nil, s.env.bind(s.el.Var, fixed(r)))
	s.m.out.wild = s.m.out.wild || passed.isUnknown()
	return passed.v == yes.v
}
