package generate

import (
	"maps"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A planter adds matches of queries to a graph. It follows one row through a query, making each node
// and relationship that the row needs, and giving them the values that the filters wish for. It only
// guesses: whatever it does not understand it leaves to chance.
type planter struct {
	painter
	params graph.Map
	g      *graph.Graph
	cells  map[cellID]*cell
	share  float64 // the odds that a new variable takes a node that is there already
	spoil  float64 // the odds that a label, hop or wish is passed over
}

// A row gives each variable what it stands for: a graph.Value, a *cell, or a row for a map.
type row map[string]any

// maxHops bounds a planted variable-length path.
const maxHops = 16

func (p *planter) plant(q *cypher.Query) { p.query(q, row{}) }

// query plants every part of q, and returns the row that the last one ends with.
func (p *planter) query(q *cypher.Query, outer row) (r row) {
	for _, part := range q.Parts {
		r = maps.Clone(outer)
		for _, c := range part.Clauses {
			r = p.clause(c, r)
		}
	}
	return r
}

func (p *planter) clause(c cypher.Clause, r row) row {
	switch c := c.(type) {
	case *cypher.Match:
		if c.Optional && p.chance(0.3) {
			break
		}
		for _, pattern := range c.Patterns {
			p.pattern(pattern, r)
		}
		p.wish(c.Where, true, r)
	case *cypher.Unwind:
		r[c.Var] = p.item(c.List, r)
	case *cypher.With:
		next := p.project(c.Projection, r)
		maps.Copy(r, next)
		p.wish(c.Where, true, r)
		return next
	case *cypher.Return:
		return p.project(c.Projection, r)
	case *cypher.CallSub:
		maps.Copy(r, p.query(c.Body, r))
	}
	return r
}

func (p *planter) project(projection cypher.Projection, r row) row {
	next := row{}
	if projection.Star {
		next = maps.Clone(r)
	}
	for _, item := range projection.Items {
		name := item.Alias
		if v, ok := item.X.(*cypher.Var); ok && name == "" {
			name = v.Name
		}
		next[name] = p.resolve(item.X, r)
	}
	return next
}

// pattern plants one match, and binds its variables in r.
func (p *planter) pattern(pattern *cypher.Pattern, r row) {
	p.walk(pattern.Elems, nil, r)
}

// walk plants elems from the node at, if there is one, and returns the node where they end.
func (p *planter) walk(elems []cypher.Element, at *graph.Node, r row) *graph.Node {
	for i := 0; i < len(elems); i++ {
		switch e := elems[i].(type) {
		case *cypher.NodePat:
			at = p.node(e, at, r)
		case *cypher.RelPat:
			i++
			at = p.hops(e, at, elems[i].(*cypher.NodePat), r)
		case *cypher.Group:
			for range p.repeats(&e.Quant) {
				inner := maps.Clone(r)
				at = p.walk(e.Pattern.Elems, at, inner)
				p.wish(e.Where, true, inner)
			}
		}
	}
	return at
}

func (p *planter) repeats(length *cypher.Range) int {
	if length == nil {
		return 1
	}
	n := length.Min + p.IntN(2)
	if length.Max != cypher.Unbounded {
		n = min(n, length.Max)
	}
	return min(n, maxHops)
}

// node makes a node fit the pattern: the one its variable holds, else n, else any.
func (p *planter) node(pattern *cypher.NodePat, n *graph.Node, r row) *graph.Node {
	if bound, ok := r[pattern.Var].(*graph.Node); ok {
		n = bound
	}
	if n == nil && p.chance(p.share) {
		n = p.existing(pattern)
	}
	if n == nil {
		n = p.g.AddNode(nil, p.props())
		if pattern.Labels == nil || p.chance(p.spoil) {
			n.Labels = slices.Sorted(slices.Values(p.labels()))
		}
	}
	p.label(n, pattern.Labels, true)
	p.bind(pattern.Var, n, pattern.Props, pattern.Where, r)
	return n
}

// existing returns a node of the graph, one with the pattern's label if a few tries find it.
func (p *planter) existing(pattern *cypher.NodePat) (n *graph.Node) {
	for range 3 {
		if n = pick(p.dice, p.g.Nodes); n == nil || pattern.Labels == nil || slices.Contains(n.Labels, pattern.Labels.Name) {
			break
		}
	}
	return n
}

func (p *planter) hops(pattern *cypher.RelPat, from *graph.Node, end *cypher.NodePat, r row) *graph.Node {
	if bound, ok := r[pattern.Var].(*graph.Rel); ok {
		far := bound.To
		if pattern.Dir == cypher.Left {
			far = bound.From
		}
		return p.node(end, p.g.Nodes[far], r)
	}
	length := pattern.Length
	if length == nil {
		length = pattern.Quant
	}
	n := p.repeats(length)
	if n == 0 {
		return p.node(end, from, r)
	}
	for i := 1; i <= n; i++ {
		next := end
		if i < n {
			next = &cypher.NodePat{}
		}
		to := p.node(next, nil, r)
		tail, head := from, to
		if pattern.Dir == cypher.Left || pattern.Dir == cypher.Either && p.chance(0.5) {
			tail, head = to, from
		}
		if p.chance(p.spoil / 2) {
			tail, head = head, tail
		}
		if !p.chance(p.spoil / 2) {
			made := p.g.AddRel(tail.ID, p.relType(), head.ID, p.props())
			p.label(made, pattern.Types, true)
			p.bind(pattern.Var, made, pattern.Props, pattern.Where, r)
		}
		from = to
	}
	return from
}

func (p *planter) bind(name string, entity graph.Value, props, where cypher.Expr, r row) {
	if name != "" {
		r[name] = entity
	}
	for _, e := range entriesOf(props) {
		p.compare(p.cell(entity, e.Key), cypher.Eq, p.resolve(e.X, r), true)
	}
	p.wish(where, true, r)
}

// label makes a label expression hold, or fail, for a node or a relationship.
func (p *planter) label(entity any, l *cypher.Labels, want bool) {
	if l == nil || p.chance(p.spoil) {
		return
	}
	switch l.Op {
	case cypher.LabelName:
		p.name(entity, l.Name, want)
	case cypher.LabelAny:
		if n, ok := entity.(*graph.Node); ok && !want {
			n.Labels = nil
		} else if ok && len(n.Labels) == 0 {
			n.Labels = []string{"A"}
		}
	case cypher.LabelNot:
		p.label(entity, l.L, !want)
	default:
		if want == (l.Op == cypher.LabelAnd) {
			p.label(entity, l.L, want)
			p.label(entity, l.R, want)
		} else {
			p.label(entity, oneOf(p.dice, l.L, l.R), want)
		}
	}
}

// name gives or takes one label or type.
func (p *planter) name(entity any, name string, want bool) {
	switch e := entity.(type) {
	case *graph.Node:
		i, has := slices.BinarySearch(e.Labels, name)
		if want && !has && name != "" {
			e.Labels = slices.Insert(e.Labels, i, name)
		} else if !want && has {
			e.Labels = slices.Delete(e.Labels, i, i+1)
		}
	case *graph.Rel:
		if want && name != "" {
			e.Type = name
		} else if e.Type == name {
			e.Type = name + "2"
		}
	}
}
