package proof

import (
	"fmt"
	"slices"

	"cydiff/internal/cypher"
)

// normalize applies the rules that need only the tree: it spells out the last RETURN *, drops each
// WITH * that does nothing, and numbers the variables as they come. The paper's other rules, on
// undirected hops, lengths and ids, are laws of G-expressions.
func normalize(q *cypher.Query) *cypher.Query {
	out := &cypher.Query{All: q.All}
	for _, part := range q.Parts {
		clauses := slices.DeleteFunc(slices.Clone(part.Clauses), doesNothing)
		if last, ok := clauses[len(clauses)-1].(*cypher.Return); ok && last.Star {
			var before *cypher.Scope
			for _, c := range clauses[:len(clauses)-1] {
				before = before.After(c)
			}
			spelled := *last
			spelled.Star, spelled.Items = false, before.Expand(last.Projection)
			clauses[len(clauses)-1] = &spelled
		}
		out.Parts = append(out.Parts, &cypher.Part{Clauses: clauses})
	}
	return renumber(out)
}

func doesNothing(c cypher.Clause) bool {
	w, ok := c.(*cypher.With)
	return ok && w.Star && !w.Distinct && len(w.Items)+len(w.OrderBy) == 0 && w.Where == nil && w.Skip == nil && w.Limit == nil
}

// numbering renames one to one, so it keeps which uses meet which declarations.
type numbering map[string]string

func (n numbering) of(name string) string {
	if name != "" && n[name] == "" {
		n[name] = fmt.Sprint("v", len(n)+1)
	}
	return n[name]
}

func renumber(q *cypher.Query) *cypher.Query {
	return numbering{}.node(q).(*cypher.Query)
}

func (n numbering) node(node cypher.Node) cypher.Node {
	switch x := node.(type) {
	case *cypher.With:
		node = edit(x, func(c *cypher.With) { c.Items = aliased(c.Items) })
	case *cypher.Return:
		node = edit(x, func(c *cypher.Return) { c.Items = aliased(c.Items) })
	}
	switch x := cypher.MapChildren(node, n.node).(type) {
	case *cypher.Var:
		return &cypher.Var{Name: n.of(x.Name)}
	case *cypher.NodePat:
		return edit(x, func(c *cypher.NodePat) { c.Var = n.of(c.Var) })
	case *cypher.RelPat:
		return edit(x, func(c *cypher.RelPat) { c.Var = n.of(c.Var) })
	case *cypher.Pattern:
		return edit(x, func(c *cypher.Pattern) { c.Var = n.of(c.Var) })
	case *cypher.Unwind:
		return edit(x, func(c *cypher.Unwind) { c.Var = n.of(c.Var) })
	case *cypher.ListComp:
		return edit(x, func(c *cypher.ListComp) { c.Var = n.of(c.Var) })
	case *cypher.Quantifier:
		return edit(x, func(c *cypher.Quantifier) { c.Var = n.of(c.Var) })
	case *cypher.Reduce:
		return edit(x, func(c *cypher.Reduce) { c.Acc, c.Var = n.of(c.Acc), n.of(c.Var) })
	case *cypher.CallSub:
		return edit(x, func(c *cypher.CallSub) {
			c.Imports = slices.Clone(c.Imports)
			for i, name := range c.Imports {
				c.Imports[i] = n.of(name)
			}
		})
	case *cypher.With:
		return edit(x, func(c *cypher.With) { c.Items = n.items(c.Items) })
	case *cypher.Return:
		return edit(x, func(c *cypher.Return) { c.Items = n.items(c.Items) })
	default:
		return x
	}
}

// edit returns a changed copy of a node.
func edit[T any](node *T, change func(*T)) *T {
	c := *node
	change(&c)
	return &c
}

// aliased gives each item its name as an alias, since renaming would change a name that is its text.
func aliased(items []cypher.Item) []cypher.Item {
	out := make([]cypher.Item, len(items))
	for i, it := range items {
		out[i] = cypher.Item{X: it.X, Alias: it.Name()}
	}
	return out
}

func (n numbering) items(items []cypher.Item) []cypher.Item {
	out := slices.Clone(items)
	for i := range out {
		out[i].Alias = n.of(out[i].Alias)
	}
	return out
}

// reorder returns a normalized query with its columns in another order. The first part names them.
func reorder(q *cypher.Query, columns []int) *cypher.Query {
	clauses := slices.Clone(q.Parts[0].Clauses)
	last, ok := clauses[len(clauses)-1].(*cypher.Return)
	if !ok || len(columns) != len(last.Items) {
		return q
	}
	clauses[len(clauses)-1] = edit(last, func(c *cypher.Return) {
		c.Items = nil
		for _, at := range columns {
			c.Items = append(c.Items, last.Items[at])
		}
	})
	return renumber(&cypher.Query{All: q.All, Parts: append([]*cypher.Part{{Clauses: clauses}}, q.Parts[1:]...)})
}
