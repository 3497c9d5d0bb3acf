package eval

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A matcher finds the matches of one MATCH for one row, left to right and depth first.
type matcher struct {
	*interp
	patterns []*cypher.Pattern
	where    cypher.Expr
	rels     []*graph.Rel // those taken so far; no match takes one twice
	checks   []check      // the inline predicates met so far
	out      table
}

// A check is an inline predicate. It waits until the match is whole, since it may read any variable.
type check struct {
	test   cypher.Expr
	entity graph.Value // if set, the predicate is entity.key = test
	key    string
	// Inside a repetition, the bindings from local down to base hide the lists of the same names.
	local, base *env
}

// A then goes on from the node that a part of a pattern has reached.
type then func(at *graph.Node, e *env)

// match returns the rows that extend e by a match of the patterns for which where holds.
func (in *interp) match(patterns []*cypher.Pattern, where cypher.Expr, e *env) table {
	m := matcher{interp: in, patterns: patterns, where: where}
	m.pattern(0, e)
	if m.out.most = unbounded; m.out.wild {
		return m.out.untamed()
	}
	return m.out.tighten()
}

func (m *matcher) pattern(i int, e *env) {
	if i == len(m.patterns) {
		m.shortest(0, e)
		return
	}
	p := m.patterns[i]
	if p.Shortest != cypher.EveryPath {
		m.ends(p, e, func(_ *graph.Node, e *env) { m.pattern(i+1, e) })
		return
	}
	taken := len(m.rels)
	for _, start := range m.starts(p.Elems[0], e) {
		m.elements(p.Elems, start, e, func(_ *graph.Node, e *env) {
			if p.Var != "" {
				e = e.bind(p.Var, fixed(m.pathFrom(start, m.rels[taken:])))
			}
			m.pattern(i+1, e)
		})
	}
}

// starts returns the nodes at which an element could stand.
func (m *matcher) starts(el cypher.Element, e *env) []*graph.Node {
	if n, ok := el.(*cypher.NodePat); ok && n.Var != "" {
		if bound := e.lookup(n.Var); bound != nil {
			if node, ok := bound.v.(*graph.Node); ok {
				return m.g.Nodes[node.ID : node.ID+1]
			}
		}
	}
	return m.g.Nodes
}

func (m *matcher) elements(elems []cypher.Element, at *graph.Node, e *env, next then) {
	if len(elems) == 0 {
		next(at, e)
		return
	}
	m.spend(1)
	rest := func(at *graph.Node, e *env) { m.elements(elems[1:], at, e, next) }
	checks := len(m.checks)
	switch el := elems[0].(type) {
	case *cypher.NodePat:
		if e, ok := m.unify(el.Var, fixed(at), e); ok && hasLabels(el.Labels, at.Labels) && m.admits(at, at.Props, el.Props, el.Where) {
			rest(at, e)
		}
	case *cypher.RelPat:
		if el.Length == nil && el.Quant == nil {
			m.hop(el, at, e, rest)
		} else {
			m.hops(el, bounds(el), at, e, len(m.rels), rest)
		}
	case *cypher.Group:
		m.repeat(el, at, e, nil, rest)
	}
	m.checks = m.checks[:checks]
}

// unify binds name to x, or if it is bound, reports whether to x.
func (m *matcher) unify(name string, x val, e *env) (*env, bool) {
	if name == "" {
		return e, true
	}
	bound := e.lookup(name)
	if bound == nil {
		return e.bind(name, x), true
	}
	m.out.wild = m.out.wild || bound.doubt != 0
	if bound.v == nil {
		m.touch(NullInPattern)
	} else if cypher.KindOf(bound.v) != cypher.KindOf(x.v) {
		panic(mismatch("the variable "+graph.Name(name)+" in a pattern", kindName(cypher.KindOf(x.v)), bound.v))
	}
	return e, graph.Same(bound.v, x.v)
}

// admits applies the inline predicates of an element that are constant, and puts off the others.
func (m *matcher) admits(entity graph.Value, has graph.Map, props, where cypher.Expr) bool {
	if want, ok := props.(*cypher.MapLit); ok {
		for i, entry := range want.Entries {
			if slices.ContainsFunc(want.Entries[i+1:], func(later cypher.Entry) bool { return later.Key == entry.Key }) {
				// In a map the last entry counts, but Neo4j's patterns test both.
				panic(fault(ErrUnsupported, "a pattern that gives the key %s twice", graph.Name(entry.Key)))
			}
			if constant, ok := entry.X.(*cypher.Literal); !ok {
				m.checks = append(m.checks, check{test: entry.X, entity: entity, key: entry.Key})
			} else if m.equal(fixed(has[entry.Key]), fixed(constant.Value)) != yes {
				return false
			}
		}
	} else if props != nil {
		panic(fault(ErrRuntime, "a pattern cannot take its properties from a parameter"))
	}
	if where != nil {
		m.checks = append(m.checks, check{test: where})
	}
	return true
}

func (m *matcher) hop(el *cypher.RelPat, at *graph.Node, e *env, next then) {
	checks := len(m.checks)
	for _, r := range m.relsAt(at) {
		m.checks = m.checks[:checks]
		to := m.follow(el, at, r)
		if to == nil {
			continue
		}
		e, ok := m.unify(el.Var, fixed(r), e)
		if !ok || !m.admits(r, r.Props, el.Props, el.Where) {
			continue
		}
		if slices.Contains(m.rels, r) {
			m.touch(Uniqueness)
			continue
		}
		m.touchIf(el.Dir == cypher.Either && r.From == r.To, UndirectedLoop)
		m.noteParallel(el, at, r)
		m.rels = append(m.rels, r)
		next(to, e)
		m.rels = m.rels[:len(m.rels)-1]
	}
}

// noteParallel records whether el could take a twin of r, with nothing to tell them apart.
func (m *matcher) noteParallel(el *cypher.RelPat, at *graph.Node, r *graph.Rel) {
	if m.traits[ParallelRels] {
		return
	}
	rels := m.relsAt(at)
	if other := m.relsAt(m.g.Nodes[r.From+r.To-at.ID]); len(other) < len(rels) {
		rels = other // a hub would make this quadratic
	}
	m.touchIf(slices.ContainsFunc(rels, func(twin *graph.Rel) bool {
		sameEnds := twin.From == r.From && twin.To == r.To || twin.From == r.To && twin.To == r.From
		return twin != r && sameEnds && m.follow(el, at, twin) != nil
	}) && !m.reads(el), ParallelRels)
}

// follow returns where r leads from at, or nil if its direction or type does not fit el.
func (m *matcher) follow(el *cypher.RelPat, at *graph.Node, r *graph.Rel) *graph.Node {
	m.spend(1)
	if el.Dir == cypher.Right && r.From != at.ID || el.Dir == cypher.Left && r.To != at.ID || !hasLabels(el.Types, []string{r.Type}) {
		return nil
	}
	return m.g.Nodes[r.From+r.To-at.ID]
}

// bounds returns how often el may repeat.
func bounds(el *cypher.RelPat) cypher.Range {
	length := cypher.Range{Min: 1, Max: 1}
	if el.Length != nil {
		length = *el.Length
	} else if el.Quant != nil {
		length = *el.Quant
	}
	if length.Max == cypher.Unbounded {
		length.Max = unbounded
	}
	return length
}

// hops goes on with a variable-length relationship that has taken m.rels[first:].
func (m *matcher) hops(el *cypher.RelPat, length cypher.Range, at *graph.Node, e *env, first int, next then) {
	taken := len(m.rels) - first
	if length.Min <= taken && taken <= length.Max {
		m.endHops(el, at, e, first, next)
	}
	if taken >= length.Max {
		return
	}
	checks := len(m.checks)
	for _, r := range m.relsAt(at) {
		to := m.follow(el, at, r)
		if to == nil || !m.admits(r, r.Props, el.Props, el.Where) {
			m.checks = m.checks[:checks]
			continue
		}
		if i := slices.Index(m.rels, r); i >= 0 {
			m.touchIf(i < first, Uniqueness)
		} else {
			m.touchIf(el.Dir == cypher.Either && r.From == r.To, UndirectedLoopPath)
			if length.Max == 1 {
				m.noteParallel(el, at, r)
			}
			if len(m.checks) > checks {
				m.localize(checks, e.bind(el.Var, fixed(r)), e)
			}
			m.rels = append(m.rels, r)
			m.hops(el, length, to, e, first, next)
			m.rels = m.rels[:len(m.rels)-1]
		}
		m.checks = m.checks[:checks]
	}
}

func (m *matcher) endHops(el *cypher.RelPat, at *graph.Node, e *env, first int, next then) {
	if el.Var == "" {
		next(at, e)
		return
	}
	m.touch(VarLengthList)
	m.allocate(len(m.rels)-first, itemSize)
	if e, ok := m.unify(el.Var, fixed(listOf(m.rels[first:])), e); ok {
		next(at, e)
	}
}

// localize makes the checks from the given one on see the variables of one repetition.
func (m *matcher) localize(from int, local, base *env) {
	for i := from; i < len(m.checks); i++ {
		m.checks[i].local, m.checks[i].base = local, base
	}
}

// repeat goes on with a quantified path pattern, whose repetitions so far bound the envs in done.
func (m *matcher) repeat(g *cypher.Group, at *graph.Node, e *env, done []*env, next then) {
	if len(done) >= g.Quant.Min {
		after := e
		for _, name := range patternNames(g.Pattern) {
			m.allocate(len(done), itemSize)
			list := make(graph.List, len(done))
			for i, local := range done {
				list[i] = local.lookup(name).v
			}
			after = after.bind(name, fixed(list))
		}
		next(at, after)
	}
	if len(done) == g.Quant.Max {
		return
	}
	checks := len(m.checks)
	m.elements(g.Pattern.Elems, at, e, func(at *graph.Node, local *env) {
		inline := len(m.checks)
		if g.Where != nil {
			m.checks = append(m.checks, check{test: g.Where})
		}
		m.localize(checks, local, e)
		m.repeat(g, at, e, append(done, local), next)
		m.checks = m.checks[:inline]
	})
}

// verdict returns whether a whole match passes some checks and a predicate, which may be nil.
func (m *matcher) verdict(checks []check, where cypher.Expr, e *env) val {
	passed := yes
	for _, c := range checks {
		scope := e
		for local := c.local; local != c.base; local = local.next {
			scope = scope.bind(local.name, local.val)
		}
		got := m.eval(c.test, scope)
		if c.entity != nil {
			got = m.equal(property(fixed(c.entity), c.key), got)
		}
		if passed = and(passed, isTrue(m.truth(got))); passed == no {
			return no
		}
	}
	if where != nil {
		passed = and(passed, isTrue(m.truth(m.eval(where, e))))
	}
	return passed
}

func (m *matcher) emit(e *env) {
	if passed := m.verdict(m.checks, m.where, e); passed != no {
		m.allocate(1, rowSize)
		m.out.rows = append(m.out.rows, row{env: e, maybe: passed != yes, ghost: passed.v != yes.v})
	}
}

// relsAt returns the relationships at n, a self loop once.
func (in *interp) relsAt(n *graph.Node) []*graph.Rel {
	if in.incident == nil {
		in.incident = make([][]*graph.Rel, len(in.g.Nodes))
		for _, r := range in.g.Rels {
			in.addIncident(r)
		}
	}
	return in.incident[n.ID]
}

func (in *interp) addIncident(r *graph.Rel) {
	in.incident[r.From] = append(in.incident[r.From], r)
	if r.To != r.From {
		in.incident[r.To] = append(in.incident[r.To], r)
	}
}

func (in *interp) pathFrom(start *graph.Node, rels []*graph.Rel) graph.Path {
	in.allocate(len(rels)+1, itemSize)
	nodes := append(make([]*graph.Node, 0, len(rels)+1), start)
	for i, r := range rels {
		nodes = append(nodes, in.g.Nodes[r.From+r.To-nodes[i].ID])
	}
	return graph.Path{Nodes: nodes, Rels: slices.Clone(rels)}
}

// hasLabels reports whether the labels of a node, or the type of a relationship, fit want.
func hasLabels(want *cypher.Labels, has []string) bool {
	if want == nil {
		return true
	}
	switch want.Op {
	case cypher.LabelName:
		return slices.Contains(has, want.Name)
	case cypher.LabelAny:
		return len(has) > 0
	case cypher.LabelNot:
		return !hasLabels(want.L, has)
	case cypher.LabelAnd:
		return hasLabels(want.L, has) && hasLabels(want.R, has)
	default:
		return hasLabels(want.L, has) || hasLabels(want.R, has)
	}
}
