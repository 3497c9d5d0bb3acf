package eval

import (
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Build runs statements on an empty graph. They may use CREATE, MERGE and SET, and those about
// indexes and constraints are skipped. Where a statement leaves a choice open, Build makes one.
func Build(statements []string) (*graph.Graph, error) {
	g := &graph.Graph{}
	for i, text := range statements {
		if err := apply(g, text); err != nil && len(statements) > 1 {
			return nil, fmt.Errorf("statement %d: %w", i+1, err)
		} else if err != nil {
			return nil, err
		}
	}
	return g, nil
}

func apply(g *graph.Graph, text string) (err error) {
	if strings.TrimSpace(text) == "" || isSchemaStatement(text) {
		return nil
	}
	q, err := cypher.ParseScript(text)
	if err != nil {
		return err
	}
	if err := cypher.Check(q); err != nil {
		return err
	}
	defer catch(&err)
	in := job{g: g, opts: Generous}.start()
	in.writable = true
	in.query(q, nil, nil)
	return nil
}

// isSchemaStatement knows CREATE or DROP, perhaps a kind of index, and INDEX or CONSTRAINT.
func isSchemaStatement(text string) bool {
	words := strings.Fields(strings.ToUpper(text[:min(len(text), 200)]))
	if len(words) < 3 || words[0] != "CREATE" && words[0] != "DROP" {
		return false
	}
	if slices.Contains([]string{"RANGE", "TEXT", "POINT", "LOOKUP", "FULLTEXT", "VECTOR", "BTREE", "EDGE"}, words[1]) {
		words = words[1:]
	}
	return (words[1] == "INDEX" || words[1] == "CONSTRAINT") && (len(words) < 3 || !strings.HasPrefix(words[2], "="))
}

// write runs a clause that changes the graph, on the rows of the sample.
func (in *interp) write(c cypher.Clause, t table) table {
	if !in.writable {
		panic(fault(ErrUnsupported, "a query that writes"))
	}
	var rows []row
	for _, r := range keepSample(t.rows) {
		switch c := c.(type) {
		case *cypher.Create:
			for _, p := range c.Patterns {
				r.env = in.create(p, r.env)
			}
		case *cypher.Set:
			in.set(c.Items, r.env)
		case *cypher.Merge:
			rows = append(rows, in.mergePattern(c, r.env)...)
			continue
		}
		rows = append(rows, r)
	}
	return exactly(rows...)
}

func (in *interp) mergePattern(c *cypher.Merge, e *env) []row {
	rows := keepSample(in.match([]*cypher.Pattern{c.Pattern}, nil, e).rows)
	for _, r := range rows {
		in.set(c.OnMatch, r.env)
	}
	if len(rows) == 0 {
		rows = []row{{env: in.create(c.Pattern, e)}}
		in.set(c.OnCreate, rows[0].env)
	}
	return rows
}

func (in *interp) create(p *cypher.Pattern, e *env) *env {
	var path graph.Path
	for i := 0; i < len(p.Elems); i += 2 {
		var node *graph.Node
		node, e = in.createNode(p.Elems[i], e)
		if path.Nodes = append(path.Nodes, node); i == 0 {
			continue
		}
		el, ok := p.Elems[i-1].(*cypher.RelPat)
		if !ok || el.Types == nil || el.Types.Op != cypher.LabelName || el.Length != nil || el.Quant != nil {
			panic(fault(ErrRuntime, "a new relationship needs one type and no length"))
		}
		from, to := path.Nodes[len(path.Rels)], node
		if el.Dir == cypher.Left {
			from, to = to, from
		}
		in.allocate(1, rowSize)
		r := in.g.AddRel(from.ID, el.Types.Name, to.ID, in.stored(el.Props, e))
		if in.incident != nil {
			in.addIncident(r)
		}
		path.Rels, e = append(path.Rels, r), e.bind(el.Var, fixed(r))
	}
	return e.bind(p.Var, fixed(path))
}

func (in *interp) createNode(element cypher.Element, e *env) (*graph.Node, *env) {
	el, ok := element.(*cypher.NodePat)
	if !ok {
		panic(fault(ErrRuntime, "a quantified pattern cannot be created"))
	}
	if el.Var != "" {
		if bound := e.lookup(el.Var); bound != nil {
			return expect[*graph.Node]("the end of a new relationship", bound.v), e
		}
	}
	var labels []string
	if el.Labels != nil {
		if labels, ok = el.Labels.Joined(cypher.LabelAnd); !ok {
			panic(fault(ErrRuntime, "a new node needs plain labels"))
		}
	}
	in.allocate(1, rowSize)
	node := in.g.AddNode(labels, in.stored(el.Props, e))
	if in.incident != nil {
		in.incident = append(in.incident, nil)
	}
	return node, e.bind(el.Var, fixed(node))
}

func (in *interp) stored(props cypher.Expr, e *env) graph.Map {
	if props == nil {
		return nil
	}
	return updated(nil, mustHaveProperties("a pattern", in.eval(props, e).v))
}

// updated returns a new map, since a value of the running statement may hold the old one.
func updated(props, changes graph.Map) graph.Map {
	out := graph.Map{}
	for _, m := range []graph.Map{props, changes} {
		for key, v := range m {
			if delete(out, key); v != nil {
				out[key] = storable(v)
			}
		}
	}
	return out
}

// storable returns v as a property holds it. A list has items of one type, so beside a float
// integers become floats.
func storable(v graph.Value) graph.Value {
	items := singleton(fixed(v)).v.(graph.List)
	var kinds cypher.Kinds
	for _, item := range items {
		kinds |= cypher.KindOf(item)
	}
	if kinds == cypher.KNumber {
		floats := make(graph.List, len(items))
		for i, item := range items {
			floats[i] = graph.Float(asFloat(item))
		}
		return floats
	}
	if kinds&^storableKinds != 0 || kinds&(kinds-1) != 0 {
		panic(fault(ErrRuntime, "a property cannot hold %s: only a simple value, or a list of one simple type without null", typeOf(v)))
	}
	return v
}

func (in *interp) set(items []cypher.SetItem, e *env) {
	for _, it := range items {
		target, changes, keep := it.Target, graph.Map(nil), it.Add || it.Value == nil
		if p, ok := target.(*cypher.Prop); ok && it.Value != nil {
			target, changes, keep = p.X, graph.Map{p.Key: in.eval(it.Value, e).v}, true
		} else if it.Value != nil {
			changes = mustHaveProperties("SET", in.eval(it.Value, e).v)
		}
		entity := in.eval(target, e).v
		old, _ := propertiesOf(entity)
		if !keep {
			old = nil
		}
		if r, ok := entity.(*graph.Rel); ok && it.Labels == nil {
			r.Props = updated(old, changes)
		} else if entity != nil {
			node := expect[*graph.Node]("SET", entity)
			node.Props = updated(old, changes)
			node.Labels = slices.Compact(slices.Sorted(slices.Values(slices.Concat(node.Labels, it.Labels))))
		}
	}
}
