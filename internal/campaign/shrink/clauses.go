package shrink

import (
	"fmt"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

var one = &cypher.Literal{Value: graph.Int(1)}

// The names of the columns that edits make up.
const resultName, unusedName = "result", "unused"

func returning(x cypher.Expr) *cypher.Return {
	return &cypher.Return{Projection: cypher.Projection{Items: []cypher.Item{{X: x, Alias: resultName}}}}
}

func (e *editor) union(q *cypher.Query) {
	if len(q.Parts) == 1 {
		return
	}
	for i, part := range q.Parts {
		parts := remove(q.Parts, i, i+1)
		e.offer("drop part", part, &cypher.Query{Parts: parts, All: q.All && len(parts) > 1})
	}
	change(e, "union all", one, q, func(q *cypher.Query) { q.All = true })
	for i := range cypher.Columns(q) {
		change(e, fmt.Sprint("drop column ", i), one, q, func(q *cypher.Query) {
			q.Parts = slices.Clone(q.Parts)
			for j, part := range q.Parts {
				q.Parts[j] = withoutColumn(part, i)
			}
		})
	}
}

func withoutColumn(part *cypher.Part, i int) *cypher.Part {
	last := len(part.Clauses) - 1
	r, ok := part.Clauses[last].(*cypher.Return)
	if !ok || i >= len(r.Items) || len(r.Items) == 1 {
		return part
	}
	shorter := *r
	shorter.Items = remove(r.Items, i, i+1)
	return &cypher.Part{Clauses: append(slices.Clone(part.Clauses[:last]), &shorter)}
}

func (e *editor) part(part *cypher.Part) {
	all := part.Clauses
	for i, c := range all {
		before, after := all[:i], all[i+1:]
		offer := func(action string, clauses ...[]cypher.Clause) {
			if joined := slices.Concat(clauses...); len(joined) > 0 {
				e.offer(action, c, &cypher.Part{Clauses: joined})
			}
		}
		offer("drop", before, after)
		if i > 1 {
			offer("start at", all[i:])
		}
		if len(after) > 1 {
			offer("drop with next", before, after[1:])
		}
		for _, ending := range endings(c) {
			offer(fmt.Sprint("end in ", len(ending), cypher.Print(ending[len(ending)-1])), before, ending)
		}
		for j, values := range bindings(c) {
			offer(fmt.Sprint("inline ", j), before, substitute(&cypher.Part{Clauses: after}, values).Clauses)
		}
		for j, body := range bodies(c) {
			offer(fmt.Sprint("enter ", j), before, closed(body))
			if _, isCall := c.(*cypher.CallSub); isCall {
				offer(fmt.Sprint("unwrap ", j), before, opened(body, i > 0), after)
			}
		}
	}
}

// endings returns ways to end a query at c, showing what c computes.
func endings(c cypher.Clause) (out [][]cypher.Clause) {
	add := func(clauses ...cypher.Clause) { out = append(out, clauses) }
	for _, x := range operands(c) {
		add(returning(x))
	}
	if _, last := c.(*cypher.Return); last {
		add(returning(one))
		return out
	}
	add(c, returning(one))
	switch c := c.(type) {
	case *cypher.With:
		add(&cypher.Return{Projection: c.Projection})
		if bare := *c; c.Where != nil {
			bare.Where = nil
			add(&bare, returning(c.Where))
		}
	case *cypher.Match:
		if bare := *c; c.Where != nil {
			bare.Where = nil
			add(&bare, returning(c.Where))
		}
	}
	for _, name := range (*cypher.Scope)(nil).After(c).Names() {
		add(c, returning(&cypher.Var{Name: name}))
	}
	return out
}

// bindings returns expressions that could stand for the variables of c if c were gone.
func bindings(c cypher.Clause) (out []map[string]cypher.Expr) {
	switch c := c.(type) {
	case *cypher.With:
		values := map[string]cypher.Expr{}
		for _, item := range c.Items {
			if item.Alias != "" {
				values[item.Alias] = item.X
			}
		}
		if len(values) > 0 {
			out = append(out, values)
		}
	case *cypher.Unwind:
		items := []cypher.Expr{one}
		if list, ok := c.List.(*cypher.ListLit); ok {
			items = list.Items[:min(len(list.Items), 3)]
		}
		for _, item := range items {
			out = append(out, map[string]cypher.Expr{c.Var: item})
		}
	}
	return out
}

// substitute puts expressions in place of variables. It ignores scopes, and leaves it to Check and the
// predicate to turn down what that spoils.
func substitute[N cypher.Node](n N, values map[string]cypher.Expr) N {
	rename := func(name string) string {
		if v, ok := values[name].(*cypher.Var); ok {
			return v.Name
		}
		return name
	}
	var visit func(cypher.Node) cypher.Node
	visit = func(n cypher.Node) cypher.Node {
		switch n := n.(type) {
		case *cypher.Var:
			if x, ok := values[n.Name]; ok {
				return x
			}
		case *cypher.MapProj:
			if x, ok := values[n.X.Name]; ok && kindOf(x) != kindOf(n.X) {
				return n
			}
		}
		return renameOwn(cypher.MapChildren(aliased(n, values), visit), rename)
	}
	return visit(n).(N)
}

// aliased keeps the name of each column that is a variable about to be replaced by something else.
func aliased(n cypher.Node, values map[string]cypher.Expr) cypher.Node {
	return mapItems(n, func(item cypher.Item) cypher.Item {
		if v, ok := item.X.(*cypher.Var); ok && item.Alias == "" && values[v.Name] != nil {
			item.Alias = v.Name
		}
		return item
	})
}

// mapItems applies f to the items of n if n is a WITH or a RETURN.
func mapItems(n cypher.Node, f func(cypher.Item) cypher.Item) cypher.Node {
	p, rebuild := projectionOf(n)
	if rebuild == nil {
		return n
	}
	p.Items = slices.Clone(p.Items)
	for i, item := range p.Items {
		p.Items[i] = f(item)
	}
	return rebuild(p)
}

// projectionOf returns the projection of a WITH or RETURN and a way to put another in its place, or nil.
func projectionOf(n cypher.Node) (cypher.Projection, func(cypher.Projection) cypher.Node) {
	switch n := n.(type) {
	case *cypher.With:
		return n.Projection, func(p cypher.Projection) cypher.Node { return &cypher.With{Projection: p, Where: n.Where} }
	case *cypher.Return:
		return n.Projection, func(p cypher.Projection) cypher.Node { return &cypher.Return{Projection: p} }
	}
	return cypher.Projection{}, nil
}

// bodies returns the clauses of the outermost subqueries in c, reading a pattern in an expression as a MATCH.
func bodies(c cypher.Clause) (out [][]cypher.Clause) {
	cypher.Walk(c, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.Part:
			out = append(out, n.Clauses)
		case *cypher.PatternExpr:
			out = append(out, []cypher.Clause{&cypher.Match{Patterns: []*cypher.Pattern{n.Pattern}}})
		case *cypher.PatternComp:
			out = append(out, []cypher.Clause{&cypher.Match{Patterns: []*cypher.Pattern{n.Pattern}, Where: n.Where}, returning(n.Map)})
		default:
			return true
		}
		return false
	})
	return out
}

// closed makes clauses end in a RETURN.
func closed(clauses []cypher.Clause) []cypher.Clause {
	if _, ok := clauses[len(clauses)-1].(*cypher.Return); ok {
		return clauses
	}
	return append(slices.Clone(clauses), returning(one))
}

// opened turns the last RETURN of clauses into a WITH, which with star keeps the outer variables.
func opened(clauses []cypher.Clause, star bool) []cypher.Clause {
	last := len(clauses) - 1
	r, ok := clauses[last].(*cypher.Return)
	if !ok {
		return clauses
	}
	with := &cypher.With{Projection: r.Projection}
	if with.Star = with.Star || star; with.Star {
		with.Items = slices.DeleteFunc(slices.Clone(with.Items), func(item cypher.Item) bool { return item.Alias == "" })
	}
	return append(slices.Clone(clauses[:last]), with)
}

func (e *editor) clause(c cypher.Clause) {
	switch c := c.(type) {
	case *cypher.Match:
		change(e, "not optional", c.Patterns[0], c, func(c *cypher.Match) { c.Optional = false })
		if c.Where != nil {
			change(e, "drop where", c.Where, c, func(c *cypher.Match) { c.Where = nil })
		}
		e.offer("where outside", c.Patterns[0], withWhereOutside(c))
		for i, p := range c.Patterns {
			if len(c.Patterns) > 1 {
				change(e, "drop pattern", p, c, func(c *cypher.Match) { c.Patterns = remove(c.Patterns, i, i+1) })
			}
		}
	case *cypher.With:
		if c.Where != nil {
			change(e, "drop where", c.Where, c, func(c *cypher.With) { c.Where = nil })
		}
	case *cypher.CallSub:
		change(e, "not optional", one, c, func(c *cypher.CallSub) { c.Optional = false })
		change(e, "no imports", one, c, func(c *cypher.CallSub) { c.Scoped, c.ImportAll, c.Imports = false, false, nil })
		for i, name := range c.Imports {
			change(e, "drop import "+name, one, c, func(c *cypher.CallSub) { c.Imports = remove(c.Imports, i, i+1) })
		}
	}
	if p, rebuild := projectionOf(c); rebuild != nil {
		e.projection(p, rebuild)
	}
}

// withWhereOutside moves the first WHERE inside the patterns of a MATCH that has none to its end.
func withWhereOutside(m *cypher.Match) *cypher.Match {
	moved := *m
	moved.Patterns = slices.Clone(m.Patterns)
	for i, p := range m.Patterns {
		moved.Patterns[i] = cypher.MapChildren(p, func(n cypher.Node) cypher.Node {
			if node, ok := n.(*cypher.NodePat); ok && moved.Where == nil {
				return with(node, func(n *cypher.NodePat) { moved.Where, n.Where = n.Where, nil })
			}
			if hop, ok := n.(*cypher.RelPat); ok && moved.Where == nil {
				return with(hop, func(r *cypher.RelPat) { moved.Where, r.Where = r.Where, nil })
			}
			return n
		})
	}
	return &moved
}

func (e *editor) projection(p cypher.Projection, rebuild func(cypher.Projection) cypher.Node) {
	offer := func(action string, piece cypher.Node, f func(*cypher.Projection)) {
		changed := p
		if f(&changed); changed.Star || len(changed.Items) > 0 {
			e.offer(kindOf(e.site.Node)+action, piece, rebuild(changed))
		}
	}
	offer("not distinct", one, func(p *cypher.Projection) { p.Distinct = false })
	offer("no order or cut", one, func(p *cypher.Projection) { p.OrderBy, p.Skip, p.Limit = nil, nil, nil })
	offer("no order", one, func(p *cypher.Projection) { p.OrderBy = nil })
	offer("no skip", one, func(p *cypher.Projection) { p.Skip = nil })
	offer("no limit", one, func(p *cypher.Projection) { p.Limit = nil })
	for i, key := range p.OrderBy {
		offer("drop key", key.X, func(p *cypher.Projection) { p.OrderBy = remove(p.OrderBy, i, i+1) })
		offer("ascend", key.X, func(p *cypher.Projection) {
			p.OrderBy = slices.Clone(p.OrderBy)
			p.OrderBy[i].Desc = false
		})
	}
	for i, item := range p.Items {
		offer("drop item", item.X, func(p *cypher.Projection) { p.Items = remove(p.Items, i, i+1) })
		if len(p.Items) > 2 || p.Star {
			offer("only item", item.X, func(p *cypher.Projection) { p.Star, p.Items = false, []cypher.Item{item} })
		}
		if v, ok := item.X.(*cypher.Var); ok && item.Alias == "" {
			offer("constant item", v, func(p *cypher.Projection) {
				p.Items = slices.Clone(p.Items)
				p.Items[i] = cypher.Item{X: one, Alias: v.Name}
			})
		}
	}
	if !p.Star {
		return
	}
	offer("no star", one, func(p *cypher.Projection) { p.Star = false })
	replaceStar := func(item cypher.Item) {
		offer("star as", item.X, func(p *cypher.Projection) { p.Star, p.Items = false, append([]cypher.Item{item}, p.Items...) })
	}
	replaceStar(cypher.Item{X: one, Alias: unusedName})
	for _, name := range e.site.Scope.Names() {
		replaceStar(cypher.Item{X: &cypher.Var{Name: name}})
	}
}
