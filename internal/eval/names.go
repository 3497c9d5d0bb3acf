package eval

import (
	"slices"

	"cydiff/internal/cypher"
)

// itemsOf returns the items of p with its * spelled out. It follows the clauses before, in a part
// that began with the variables of start. A * leaves out those of outer, which need no projecting.
// The names come from the text, since there may be no row to ask.
func itemsOf(p *cypher.Projection, before []cypher.Clause, start, outer *env) []cypher.Item {
	if !p.Star {
		return p.Items
	}
	var scope *cypher.Scope
	for e := start; e != nil; e = e.next {
		scope = scope.With(e.name, cypher.Type{Kinds: cypher.KAny})
	}
	for _, c := range before {
		scope = scope.After(c)
	}
	all := scope.Expand(*p)
	starred := slices.DeleteFunc(all[:len(all)-len(p.Items)], func(it cypher.Item) bool { return outer.lookup(it.Name()) != nil })
	return append(starred, p.Items...)
}

// imported returns the variables with which a part begins: in a plain CALL { }, none without a WITH.
func imported(p *cypher.Part, start, outer *env) *env {
	if _, ok := p.Clauses[0].(*cypher.With); ok || outer != nil {
		return start
	}
	return nil
}

// returned lists the columns of a part. It is nil if there is no RETURN.
func returned(p *cypher.Part, start, outer *env) []string {
	last := len(p.Clauses) - 1
	c, ok := p.Clauses[last].(*cypher.Return)
	if !ok {
		return nil
	}
	items := itemsOf(&c.Projection, p.Clauses[:last], imported(p, start, outer), outer)
	names := make([]string, len(items))
	for i, it := range items {
		names[i] = it.Name()
	}
	return names
}

// bindCells makes the columns variables, in front of those that base gives for each row.
func bindCells(t table, items []cypher.Item, base func(row) *env) {
	for i, r := range t.rows {
		t.rows[i].env = base(r)
	}
	for j, it := range items {
		name := it.Name()
		for i, r := range t.rows {
			t.rows[i].env = r.env.bind(name, r.cells[j])
		}
	}
}

// patternNames lists the variables of the paths, nodes and relationships of patterns.
func patternNames(patterns ...*cypher.Pattern) []string {
	var names []string
	for _, p := range patterns {
		cypher.EachBinding(p, func(name string, _ cypher.Type) {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		})
	}
	return names
}

// reads reports whether any expression of the query reads a variable of that name.
func (in *interp) reads(name string) bool {
	if name != "" && in.readNames == nil && in.q != nil {
		in.readNames = map[string]bool{}
		cypher.Walk(in.q, func(n cypher.Node) bool {
			if v, ok := n.(*cypher.Var); ok {
				in.readNames[v.Name] = true
			}
			return true
		})
	}
	return in.readNames[name]
}
