package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// A matcher builds the sum for the patterns of one MATCH.
type matcher struct {
	*Translator
	sc       scope
	found    rows
	conds    []*gexpr.Term
	unique   []*gexpr.Term             // the relationships and paths that may share no relationship
	tests    []func(scope) *gexpr.Term // predicates, which wait until every variable is bound
	shortest []shortest
}

// patterns returns the matches of some patterns, with the variables that they add to sc.
func (t *Translator) patterns(sc scope, patterns []*cypher.Pattern, where cypher.Expr) rows {
	m := &matcher{Translator: t, sc: sc}
	for _, p := range patterns {
		m.pattern(p)
	}
	m.where(where)
	for i, hop := range m.unique {
		for _, earlier := range m.unique[:i] {
			m.require(m.disjoint(earlier, hop))
		}
	}
	m.found.Cond = t.B.And(m.conds...)
	each := m.sc.forEach(m.found.Sum)
	for _, test := range m.tests {
		m.require(test(each))
	}
	m.found.Cond = t.B.And(m.conds...)
	m.keepShortest(each)
	return m.found
}

// matches returns the matches of a pattern inside an expression, and the scope of each.
func (t *Translator) matches(sc scope, p *cypher.Pattern, where cypher.Expr) (rows, scope) {
	found := t.simplify(t.patterns(sc, []*cypher.Pattern{p}, where))
	return found, t.scopeOf(frame{outer: sc}, found)
}

func (m *matcher) require(fs ...*gexpr.Term) { m.conds = append(m.conds, fs...) }

func (m *matcher) sumOver(kind cypher.Kinds) *gexpr.Term {
	v := m.B.Var(gexpr.Of(kind))
	m.found.Vars = append(m.found.Vars, v)
	return v
}

// name binds a variable to a value, or requires that value of a variable that is bound already.
func (m *matcher) name(name string, value *gexpr.Term) {
	switch bound := m.sc.lookup(name); {
	case name == "":
	case bound != nil:
		m.require(m.B.Same(bound, value))
	default:
		m.sc = m.sc.bind(name, value)
		m.found.names, m.found.Outs = append(m.found.names, name), append(m.found.Outs, value)
	}
}

// entity returns the node or relationship that a variable stands for.
func (m *matcher) entity(name string, kind cypher.Kinds) *gexpr.Term {
	if bound := m.sc.lookup(name); name != "" && bound != nil && bound.Type.Within(kind|cypher.KNull) {
		m.require(m.B.Kind(bound, kind))
		return bound
	}
	v := m.sumOver(kind)
	m.name(name, v)
	return v
}

func (m *matcher) where(x cypher.Expr) {
	if x != nil {
		m.tests = append(m.tests, func(sc scope) *gexpr.Term { return m.B.IsTrue(m.expr(sc, x)) })
	}
}

// constrain adds the labels, properties and WHERE of a node or a single hop.
func (m *matcher) constrain(x *gexpr.Term, labels *cypher.Labels, props, where cypher.Expr) {
	m.tests = append(m.tests, func(sc scope) *gexpr.Term { return m.satisfies(sc, x, labels, props, where) })
}

func (t *Translator) satisfies(sc scope, x *gexpr.Term, labels *cypher.Labels, props, where cypher.Expr) *gexpr.Term {
	all := []*gexpr.Term{t.hasLabels(x, labels)}
	if props != nil {
		literal, ok := props.(*cypher.MapLit)
		if !ok {
			refuse("the properties of a pattern must be a map")
		}
		for i, e := range literal.Entries {
			equal, _ := t.B.Equal(t.B.Fn(gexpr.Get, x, t.B.Text(e.Key)), t.expr(sc, e.X))
			if slices.ContainsFunc(literal.Entries[i+1:], func(d cypher.Entry) bool { return d.Key == e.Key }) {
				// Whether a key that comes again counts as well is left uninterpreted.
				equal = t.B.Or(equal, t.B.Pred("only the last entry counts", t.B.Null))
			}
			all = append(all, equal)
		}
	}
	if where != nil {
		all = append(all, t.B.IsTrue(t.expr(sc, where)))
	}
	return t.B.And(all...)
}

// hasLabels holds if x, which is not null, satisfies a label expression.
func (t *Translator) hasLabels(x *gexpr.Term, l *cypher.Labels) *gexpr.Term {
	b := t.B
	switch {
	case l == nil:
		return b.True
	case l.Op == cypher.LabelNot:
		return b.Not(t.hasLabels(x, l.L))
	case l.Op == cypher.LabelAnd:
		return b.And(t.hasLabels(x, l.L), t.hasLabels(x, l.R))
	case l.Op == cypher.LabelOr:
		return b.Or(t.hasLabels(x, l.L), t.hasLabels(x, l.R))
	case l.Op == cypher.LabelAny:
		name := b.Var(gexpr.Of(cypher.KString))
		return b.Or(b.Kind(x, cypher.KRel), b.Exists(gexpr.Sum{Vars: []*gexpr.Term{name}, Cond: b.Pred(gexpr.Label, x, name)}))
	}
	name := b.Text(l.Name)
	typed := b.Same(b.Fn("type", x), name)
	if !x.Type.Within(cypher.KRel | cypher.KNull) {
		typed = b.And(b.Kind(x, cypher.KRel), typed)
	}
	return b.Or(b.Pred(gexpr.Label, x, name), typed)
}

func (m *matcher) pattern(p *cypher.Pattern) {
	var parts []*gexpr.Term
	var pending cypher.Element // the hop that waits for its right end
	arrive := func(node *gexpr.Term) {
		switch {
		case pending != nil:
			parts = append(parts, m.hop(pending, parts[len(parts)-1], node), node)
		case len(parts) == 0:
			parts = append(parts, node)
		default:
			m.require(m.B.Same(parts[len(parts)-1], node))
		}
		pending = nil
	}
	shared := len(m.unique)
	for _, e := range p.Elems {
		if n, ok := e.(*cypher.NodePat); ok {
			node := m.entity(n.Var, cypher.KNode)
			m.constrain(node, n.Labels, n.Props, n.Where)
			arrive(node)
			continue
		}
		if pending != nil || len(parts) == 0 {
			arrive(m.sumOver(cypher.KNode))
		}
		pending = e
	}
	if pending != nil {
		arrive(m.sumOver(cypher.KNode))
	}
	m.name(p.Var, m.B.Fn(gexpr.PathOf, parts...))
	if p.Shortest != cypher.EveryPath {
		// A shortest path may share relationships with the rest of its MATCH.
		m.unique = m.unique[:shared]
		m.addShortest(p, parts)
	}
}

// hop returns the relationship or the path between two nodes.
func (m *matcher) hop(e cypher.Element, from, to *gexpr.Term) *gexpr.Term {
	var hop *gexpr.Term
	switch e := e.(type) {
	case *cypher.Group:
		hop = m.repeat(e, from, to)
	case *cypher.RelPat:
		if e.Length != nil || e.Quant != nil {
			hop = m.repeat(asGroup(e), from, to)
			break
		}
		hop = m.entity(e.Var, cypher.KRel)
		m.require(m.directed(hop, e.Dir, from, to))
		m.constrain(hop, e.Types, e.Props, e.Where)
	}
	m.unique = append(m.unique, hop)
	return hop
}

func (t *Translator) directed(r *gexpr.Term, dir cypher.Direction, from, to *gexpr.Term) *gexpr.Term {
	switch dir {
	case cypher.Right:
		return t.B.Points(r, from, to)
	case cypher.Left:
		return t.B.Points(r, to, from)
	}
	return t.B.Joins(r, from, to)
}

// disjoint holds if two hops share no relationship.
func (m *matcher) disjoint(x, y *gexpr.Term) *gexpr.Term {
	b := m.B
	r := b.Var(gexpr.Of(cypher.KRel))
	on := func(hop *gexpr.Term) *gexpr.Term {
		if hop.Type.May(cypher.KPath) {
			return b.Pred(gexpr.On, hop, r)
		}
		return b.Same(hop, r)
	}
	if !x.Type.Join(y.Type).May(cypher.KPath) {
		return b.Not(b.Same(x, y))
	}
	return b.Not(b.Exists(gexpr.Sum{Vars: []*gexpr.Term{r}, Cond: b.And(on(x), on(y))}))
}
