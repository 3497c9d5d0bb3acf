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

// reads reports whether an expression surely reads the relationship that el binds. In doubt it says
// no, which only adds a trait.
func (in *interp) reads(el *cypher.RelPat) bool {
	if el.Var == "" || in.q == nil {
		return false
	}
	read, known := in.readRels[el]
	if known {
		return read
	}
	found := false
	read = true // wherever el stands, as trees share nodes
	cypher.Walk(in.q, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.PatternComp:
			if hasElement(el, n.Pattern) {
				found, read = true, read && mentions(n, el.Var)
			}
		case *cypher.Part:
			for i, c := range n.Clauses {
				if m, ok := c.(*cypher.Match); ok && hasElement(el, m.Patterns...) {
					found, read = true, read && readWhileInScope(n.Clauses[i:], el.Var)
				}
			}
		}
		return true
	})
	if in.readRels == nil {
		in.readRels = map[*cypher.RelPat]bool{}
	}
	in.readRels[el] = found && read
	return found && read
}

func hasElement(el cypher.Element, patterns ...*cypher.Pattern) bool {
	return slices.ContainsFunc(patterns, func(p *cypher.Pattern) bool { return slices.Contains(p.Elems, el) })
}

// mentions reports whether n has the variable as an expression, and not only one that hides it.
func mentions(n cypher.Node, name string) bool {
	return cypher.Has(n, func(n cypher.Node) bool { v, ok := n.(*cypher.Var); return ok && v.Name == name }) &&
		slices.Contains(cypher.FreeVars(n), name)
}

func readWhileInScope(clauses []cypher.Clause, name string) bool {
	for _, c := range clauses {
		if mentions(c, name) {
			return true
		}
		if w, ok := c.(*cypher.With); ok && (!w.Star || slices.ContainsFunc(w.Items, func(it cypher.Item) bool { return it.Alias == name })) {
			break
		}
	}
	return false
}
