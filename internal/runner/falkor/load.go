package falkor

import (
	"context"
	"fmt"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// Load deletes the key, and with it the indexes and the cached plans. Planning is cheap here, so
// one CREATE builds the graph: ids then come in the same order as under a reproducer.
func (c *conn) Load(ctx context.Context, g *graph.Graph, limits wire.Limits) (wire.IDs, error) {
	statement, err := create(g)
	if err != nil {
		return wire.IDs{}, err
	}
	if err := c.deleteGraph(ctx); err != nil {
		return wire.IDs{}, err
	}
	table, err := c.query(ctx, statement, limits)
	if err != nil {
		return wire.IDs{}, err
	}
	var ids []int
	for _, row := range table.Rows {
		for _, id := range as[graph.List](row[0]) {
			ids = append(ids, int(as[graph.Int](id)))
		}
	}
	if want := len(g.Nodes) + len(g.Rels); len(ids) != want {
		return wire.IDs{}, fmt.Errorf("the server created %d of %d entities", len(ids), want)
	}
	return wire.IDs{Nodes: ids[:len(g.Nodes)], Rels: ids[len(g.Nodes):]}, nil
}

func (c *conn) deleteGraph(ctx context.Context) error {
	defer c.names.forget()
	found, err := c.do(ctx, "EXISTS", c.key)
	if err == nil && as[int64](found) > 0 {
		_, err = c.do(ctx, "GRAPH.DELETE", c.key)
	}
	return err
}

// create writes a statement that builds g and returns the ids of its nodes, then its relationships.
func create(g *graph.Graph) (string, error) {
	if len(g.Nodes) == 0 {
		return "RETURN []", nil
	}
	var w, ids writer
	properties := func(props graph.Map) {
		if len(props) > 0 {
			w.WriteByte(' ')
			w.value(props)
		}
	}
	for i, n := range g.Nodes {
		w.comma(i)
		ids.comma(i)
		fmt.Fprintf(&ids, "id(n%d)", i)
		fmt.Fprintf(&w, "(n%d", i)
		for _, label := range n.Labels {
			w.WriteString(":" + graph.Name(label))
		}
		properties(n.Props)
		w.WriteByte(')')
	}
	for i, r := range g.Rels {
		fmt.Fprintf(&ids, ", id(r%d)", i)
		fmt.Fprintf(&w, ", (n%d)-[r%d:%s", r.From, i, graph.Name(r.Type))
		properties(r.Props)
		fmt.Fprintf(&w, "]->(n%d)", r.To)
	}
	return "CREATE " + w.String() + " RETURN [" + ids.String() + "] AS ids", w.err
}

// Read also recovers the digits of stored floats that a reply leaves out.
func (c *conn) Read(ctx context.Context, limits wire.Limits) ([]*graph.Node, []*graph.Rel, error) {
	nodes, rels, err := wire.ReadAll(ctx, c, limits)
	if err != nil {
		return nil, nil, err
	}
	for _, n := range nodes {
		if err := c.refine(ctx, "(x)", n.ID, n.Props, limits); err != nil {
			return nil, nil, err
		}
	}
	for _, r := range rels {
		if err := c.refine(ctx, "()-[x]->()", r.ID, r.Props, limits); err != nil {
			return nil, nil, err
		}
	}
	return nodes, rels, nil
}

// refine makes the floats among an entity's properties exact. A reply has 15 digits of a float, but
// the remainder is so small that 15 digits of that restore the rest.
func (c *conn) refine(ctx context.Context, pattern string, id int, props graph.Map, limits wire.Limits) error {
	for _, key := range props.Keys() {

		values, isList := props[key].(graph.List)
		if !isList {
			values = graph.List{props[key]}
		}
		for i, v := range values {
			rounded, ok := v.(graph.Float)
			if !ok || rounded == 0 || rounded-rounded != 0 { // zero keeps its sign; NaN and infinities are exact
				continue
			}
			table, err := c.query(ctx, fmt.Sprintf("MATCH %s WHERE id(x) = %d RETURN ([] + x.%s)[%d] - (%s)",
				pattern, id, graph.Name(key), i, graph.Literal(rounded)), limits)
			if err != nil {
				return err
			}
			if len(table.Rows) == 1 {
				values[i] = rounded + as[graph.Float](table.Rows[0][0])
			}
		}
		if !isList {
			props[key] = values[0]
		}
	}
	return nil
}
