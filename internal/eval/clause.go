package eval

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// query runs q on one row. The variables of outer stay in scope through every WITH.
func (in *interp) query(q *cypher.Query, start, outer *env) table {
	if len(q.Parts) == 1 {
		return in.part(q.Parts[0], start, outer)
	}
	var all table
	var columns []string
	for i, p := range q.Parts {
		t := in.part(p, start, outer)
		names := returned(p, start, outer)
		if i == 0 {
			columns = names
		}
		align(t, names, columns)
		all.rows = append(all.rows, t.rows...)
		all.least, all.most, all.wild = all.least+t.least, min(all.most+t.most, unbounded), all.wild || t.wild
	}
	if all = in.unordered(all); q.All {
		return all
	}
	return in.unordered(in.distinct(all))
}

// align puts the cells of a later part of a UNION in the order of the first, as parts match by name.
func align(t table, names, columns []string) {
	if slices.Equal(names, columns) || slices.ContainsFunc(columns, func(c string) bool { return !slices.Contains(names, c) }) {
		return
	}
	for _, r := range t.rows {
		cells := slices.Clone(r.cells)
		for i, name := range columns {
			r.cells[i] = cells[slices.Index(names, name)]
		}
	}
}

func (in *interp) part(p *cypher.Part, start, outer *env) table {
	start = imported(p, start, outer)
	t := exactly(row{env: start})
	for i, c := range p.Clauses {
		switch c := c.(type) {
		case *cypher.Match:
			t = in.unordered(in.expand(t, func(e *env) table { return in.matchClause(c, e) }))
		case *cypher.Unwind:
			t = in.expand(t, func(e *env) table { return in.unwind(c, e) })
		case *cypher.CallSub:
			t = in.unordered(in.expand(t, func(e *env) table { return in.callSub(c, e) }))
		case *cypher.With:
			items := itemsOf(&c.Projection, p.Clauses[:i], start, outer)
			t = in.project(t, &c.Projection, items, c.Where, outer)
			bindCells(t, items, func(row) *env { return outer })
		case *cypher.Return:
			t = in.project(t, &c.Projection, itemsOf(&c.Projection, p.Clauses[:i], start, outer), nil, outer)
		default:
			t = in.write(c, t)
		}
	}
	return t
}

func (in *interp) matchClause(c *cypher.Match, e *env) table {
	t := in.match(c.Patterns, c.Where, e)
	if !c.Optional {
		return t
	}
	return t.orElse(func() *env { return bindNulls(e, patternNames(c.Patterns...)) })
}

func bindNulls(e *env, names []string) *env {
	for _, name := range names {
		if e.lookup(name) == nil {
			e = e.bind(name, val{})
		}
	}
	return e
}

func (in *interp) unwind(c *cypher.Unwind, e *env) table {
	x := in.eval(c.List, e)
	items, isList := x.v.(graph.List)
	switch {
	case x.v == nil:
		in.touch(UnwindNull)
	case !isList:
		in.touch(UnwindScalar)
		x, items = val{doubt: x.doubt.inside() | x.doubt&anyValue}, graph.List{x.v}
	}
	in.allocate(len(items), rowSize)
	rows := make([]row, len(items))
	for i, item := range items {
		rows[i].env = e.bind(c.Var, x.item(item))
		if x.doubt&anyOrder == 0 {
			rows[i].rank = i
		}
	}
	if x.isUnknown() {
		return exactly(rows...).untamed()
	}
	return exactly(rows...)
}

func (in *interp) callSub(c *cypher.CallSub, e *env) table {
	start, outer := e, (*env)(nil)
	if c.ImportAll {
		outer = e
	} else if c.Scoped {
		for _, name := range c.Imports {
			outer = outer.bind(name, in.variable(name, e))
		}
		start = outer
	}
	t := in.query(c.Body, start, outer)
	names := returned(c.Body.Parts[0], start, outer)
	if names == nil {
		return exactly(row{env: e}) // it was run for its writes
	}
	for i, r := range t.rows {
		t.rows[i].env, t.rows[i].cells = e, nil
		for j, name := range names {
			t.rows[i].env = t.rows[i].env.bind(name, r.cells[j])
		}
	}
	if !c.Optional {
		return t
	}
	return t.orElse(func() *env { return bindNulls(e, names) })
}
