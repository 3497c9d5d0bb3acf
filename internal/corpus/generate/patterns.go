package generate

import (
	"slices"

	"cydiff/internal/cypher"
)

// A place is where a pattern stands, which limits what it may hold.
type place uint8

const (
	inMatch         place = iota
	inComprehension       // at least one hop, and nothing quantified
	inPredicate           // likewise, and no new variable
)

// A matcher writes the patterns of one MATCH, or the one pattern of an expression.
type matcher struct {
	*builder
	place   place
	earlier []variable // the scope before the clause
	later   []variable // paths and lists, which only what follows the patterns may read
	rebound []string   // relationships of earlier clauses that are used already
	inGroup bool
}

func (b *builder) matcher(p place) *matcher { return &matcher{builder: b, place: p, earlier: b.scope} }

func (m *matcher) finish() { m.bring(m.later...) }

func (m *matcher) postpone(t typ) string {
	v := m.fresh(t)
	m.later = append(m.later, v)
	return v.name
}

func (m *matcher) pattern() *cypher.Pattern {
	hops := m.weighted(30, 47, 19, 4)
	if m.place != inMatch || m.nesting > 0 {
		hops = m.weighted(10, 75, 15)
	}
	if m.place != inMatch {
		hops = max(hops, 1)
	}
	// Most patterns hang on to the row at one node, so that they join and do not multiply.
	anchor := -1
	if _, joinable := m.find(is(tNode)); joinable && (hops > 0 && m.chance(0.8) || m.chance(0.15)) {
		anchor = oneOf(m.dice, 0, m.between(0, hops))
	}
	hook, _ := m.find(is(tNode))
	p := &cypher.Pattern{}
	for i := range hops + 1 {
		var bound variable
		if i == anchor {
			bound = hook
		} else if i > 0 && m.takes(optCycle) && (i > 1 || m.chance(0.6)) {
			bound, _ = m.find(is(tNode))
		}
		if i > 0 {
			p.Elems = append(p.Elems, m.hop())
		}
		p.Elems = append(p.Elems, m.node(bound))
	}
	if m.place != inPredicate && m.takes(optNamedPath) {
		p.Var = m.postpone(tPath)
	}
	return p
}

// shortest returns a shortestPath. A lower bound of 1 raises an error where the two ends meet, so
// it takes ends that are known to differ.
func (m *matcher) shortest(from, to *cypher.NodePat, least int) *cypher.Pattern {
	r := &cypher.RelPat{Dir: m.direction(), Length: &cypher.Range{Min: least, Max: oneOf(m.dice, 1, 2, 3, cypher.Unbounded)}}
	if m.takes(optType) {
		r.Types = m.someNames(m.vocabulary.Types, cypher.LabelOr)
	}
	m.starred = true
	return &cypher.Pattern{
		Var: m.postpone(tPath), Shortest: oneOf(m.dice, cypher.OneShortest, cypher.AllShortest), Elems: []cypher.Element{from, r, to},
	}
}

// node returns a pattern for the variable v, or for a new node if v has no name.
func (m *matcher) node(v variable) *cypher.NodePat {
	n, bound := &cypher.NodePat{}, v.name != ""
	if m.takes(optLabel) && (!bound || m.chance(0.4)) {
		n.Labels = m.labelExpr(m.vocabulary.Labels, cypher.LabelAnd)
		v.keys = m.indexedKeys(false, n.Labels)
	}
	n.Props = m.props(v)
	if !bound && m.place != inPredicate && m.chance(0.8) {
		v = m.declareIndexed(tNode, v.keys)
	}
	if n.Var = v.name; n.Var != "" && m.place != inPredicate && m.takes(optInlineWhere) {
		n.Where = m.operand()
	}
	return n
}

func (m *matcher) declareIndexed(t typ, keys []string) variable {
	m.declare(t)
	v := &m.scope[len(m.scope)-1]
	v.keys = keys
	return *v
}

func (m *matcher) indexedKeys(onRel bool, l *cypher.Labels) (keys []string) {
	var names []string
	addLabels(&names, l)
	for _, ix := range m.Indexes {
		if ix.OnRel == onRel && slices.Contains(names, ix.Label) {
			keys = append(keys, ix.Keys...)
		}
	}
	return keys
}

// props returns the map of a node or relationship pattern, or more often nil.
func (m *matcher) props(owner variable) cypher.Expr {
	if !m.takes(optPatternProps) && (len(owner.keys) == 0 || !m.chance(0.12)) {
		return nil
	}
	props := &cypher.MapLit{}
	for range oneOf(m.dice, 1, 1, 1, 1, 2) {
		key := m.key(owner, anything)
		if len(props.Entries) > 0 && props.Entries[0].Key == key {
			break // Cypher does not say what a repeated key asks for
		}
		x := m.constantFor(key)
		if len(m.scope) > 0 && m.chance(0.4) {
			x = m.expr(m.keyTypes[key])
		}
		props.Entries = append(props.Entries, cypher.Entry{Key: key, X: x})
	}
	return props
}

func (m *matcher) direction() cypher.Direction { return cypher.Direction(m.weighted(3, 4, 3)) }

func (m *matcher) hop() cypher.Element {
	quantifiable := m.place == inMatch && !m.starred
	switch {
	case m.inGroup:
	case !m.quantified && m.takes(optVarLength):
		m.starred = true
		return m.repeated(&cypher.RelPat{Dir: m.direction(), Length: m.bounds()})
	case quantifiable && m.takes(optQuantifier):
		m.quantified = true
		return m.repeated(&cypher.RelPat{Dir: m.direction(), Quant: m.bounds()})
	case quantifiable && m.takes(optGroup):
		m.quantified = true
		return m.group()
	}
	r := &cypher.RelPat{Dir: m.direction()}
	var v variable
	if m.takes(optType) {
		r.Types = m.labelExpr(m.vocabulary.Types, cypher.LabelOr)
		v.keys = m.indexedKeys(true, r.Types)
	}
	r.Props = m.props(v)
	if r.Var = m.rebind(tRel); r.Var == "" && m.place != inPredicate && m.chance(0.55) {
		r.Var = m.declareIndexed(tRel, v.keys).name
	}
	if r.Var != "" && m.place != inPredicate && m.takes(optInlineWhere) {
		r.Where = m.operand()
	}
	return r
}

// rebind returns the name of a variable of an earlier clause to match again, or "".
func (m *matcher) rebind(t typ) string {
	v, ok := m.find(is(t))
	if !ok || !has(m.earlier, v.name) || slices.Contains(m.rebound, v.name) || !m.takes(optRebindRel) {
		return ""
	}
	m.rebound = append(m.rebound, v.name)
	return v.name
}

func (m *matcher) bounds() *cypher.Range {
	least := m.weighted(3, 5, 2, 0.7)
	if m.chance(0.15) {
		return &cypher.Range{Min: least, Max: cypher.Unbounded}
	}
	return &cypher.Range{Min: least, Max: max(min(least+m.weighted(3, 5, 2), 3), 1)}
}

// repeated fills in a variable-length or quantified relationship.
func (m *matcher) repeated(r *cypher.RelPat) cypher.Element {
	if r.Length != nil && r.Length.Min == 0 && m.chance(0.1) {
		r.Length.Max = 0
	}
	if m.takes(optType) {
		r.Types = m.someNames(m.vocabulary.Types, cypher.LabelOr)
	}
	scope := m.scope
	m.scope = m.earlier
	r.Props = m.props(variable{})
	m.scope = scope
	if r.Length != nil {
		r.Var = m.rebind(tRel.list())
	}
	if r.Var == "" && m.place != inPredicate && m.chance(0.35) {
		r.Var = m.postpone(tRel.list())
	}
	return r
}

// group returns a quantified path. It sees the earlier clauses and its own variables, which become lists outside.
func (m *matcher) group() cypher.Element {
	outer := m.scope
	m.scope = m.earlier
	g := &cypher.Group{Quant: *m.bounds(), Pattern: &cypher.Pattern{}}
	m.local(func() {
		inner := &matcher{builder: m.builder, inGroup: true}
		g.Pattern.Elems = []cypher.Element{inner.node(variable{})}
		for range oneOf(m.dice, 1, 1, 1, 2) {
			g.Pattern.Elems = append(g.Pattern.Elems, inner.hop(), inner.node(variable{}))
		}
		if m.chance(0.35) {
			g.Where = m.operand()
		}
		for _, v := range without(m.scope, m.earlier) {
			m.later = append(m.later, named(v.name, v.typ.list()))
		}
	})
	m.scope = outer
	return g
}

// someNames returns one name, or two joined by op: all that the oldest syntax allows.
func (b *builder) someNames(names []string, op cypher.LabelOp) *cypher.Labels {
	l := &cypher.Labels{Name: favourFirst(b.dice, names)}
	if other := pick(b.dice, names); b.chance(0.22) && (other != l.Name || b.chance(0.15)) {
		return &cypher.Labels{Op: op, L: l, R: &cypher.Labels{Name: other}}
	}
	if b.chance(0.02) {
		l.Name = "Z" // which no graph has, so that the engine has no number for it
	}
	return l
}

func (b *builder) labelExpr(names []string, usual cypher.LabelOp) *cypher.Labels {
	if !b.takes(optLabelExpr) {
		return b.someNames(names, usual)
	}
	switch op := cypher.LabelOp(b.weighted(0, 1, 3, 1.5, 3)); op {
	case cypher.LabelAny:
		return &cypher.Labels{Op: op}
	case cypher.LabelNot:
		return &cypher.Labels{Op: op, L: b.labelExpr(names, usual)}
	default:
		return &cypher.Labels{Op: op, L: b.labelExpr(names, usual), R: &cypher.Labels{Name: pick(b.dice, names)}}
	}
}
