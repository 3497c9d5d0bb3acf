package generate

import (
	"maps"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A cell is one property of a planted node or relationship, with all that filters have wished of it.
type cell struct {
	props      graph.Map
	key        string
	wishes     []func(graph.Value) bool
	candidates []graph.Value
}

type cellID struct {
	entity graph.Value
	key    string
}

// cell returns the property of a node or relationship as a *cell, and otherwise nil.
func (p *planter) cell(entity any, key string) any {
	var props graph.Map
	switch e := entity.(type) {
	case *graph.Node:
		props = e.Props
	case *graph.Rel:
		props = e.Props
	default:
		return nil
	}
	id := cellID{entity.(graph.Value), key}
	if p.cells[id] == nil {
		p.cells[id] = &cell{props: props, key: key}
	}
	return p.cells[id]
}

// grant adds a wish, and looks for a value that meets all the cell's wishes. If there is none the
// earlier wishes win, so that a later match does not undo an earlier one.
func (p *planter) grant(c *cell, wish func(graph.Value) bool, candidates []graph.Value) bool {
	wishes := append(slices.Clip(c.wishes), wish)
	c.candidates = append(c.candidates, candidates...)
	tries := append([]graph.Value{c.props[c.key]}, sample(p.dice, 2*maxValues, c.candidates)...)
	for _, v := range tries {
		if v != nil && !Storable(v) || slices.ContainsFunc(wishes, func(ok func(graph.Value) bool) bool { return !ok(v) }) {
			continue
		}
		if c.wishes, c.props[c.key] = wishes, v; v == nil {
			delete(c.props, c.key)
		}
		return true
	}
	return false
}

// wish tries to make x evaluate to want for the row.
func (p *planter) wish(x cypher.Expr, want bool, r row) {
	if x == nil || p.chance(p.spoil) {
		return
	}
	switch x := x.(type) {
	case *cypher.Unary:
		p.wish(x.X, !want, r)
	case *cypher.Binary:
		p.wishBinary(x, want, r)
	case *cypher.HasLabels:
		p.label(p.resolve(x.X, r), x.Labels, want)
	case *cypher.PatternExpr, *cypher.Subquery:
		if want {
			p.plantInside(x, r)
		}
	case *cypher.Quantifier:
		inner := maps.Clone(r)
		inner[x.Var] = p.item(x.List, r)
		p.wish(x.Where, want != (x.Kind == cypher.NoneOf), inner)
	default:
		p.solve(x, want, r)
	}
}

func (p *planter) wishBinary(x *cypher.Binary, want bool, r row) {
	switch {
	case x.Op == cypher.Xor:
		left := p.chance(0.5)
		p.wish(x.L, left, r)
		p.wish(x.R, left != want, r)
	case x.Op == cypher.And && want, x.Op == cypher.Or && !want:
		p.wish(x.L, want, r)
		p.wish(x.R, want, r)
	case x.Op == cypher.And, x.Op == cypher.Or:
		either := slices.DeleteFunc([]cypher.Expr{x.L, x.R}, func(side cypher.Expr) bool { return constantOf(side) != nil })
		p.wish(pick(p.dice, either), want, r)
	case p.wishName(x.L, x.R, want, r) || p.wishName(x.R, x.L, want, r):
	default:
		if !p.compare(p.resolve(x.L, r), x.Op, p.resolve(x.R, r), want) {
			p.solve(x, want, r)
		}
	}
}

// wishName handles type(r) = 'T' and 'L' IN labels(n).
func (p *planter) wishName(x, other cypher.Expr, want bool, r row) bool {
	call, ok := x.(*cypher.Call)
	if !ok || len(call.Args) != 1 || call.Name != "type" && call.Name != "labels" {
		return false
	}
	name, ok := p.item(other, r).(graph.String)
	if ok {
		p.name(p.resolve(call.Args[0], r), string(name), want)
	}
	return ok
}

// compare makes l op r come out as wanted, where a side is a cell. It reports whether it did.
func (p *planter) compare(l any, op cypher.Op, r any, want bool) bool {
	if p.chance(p.spoil) {
		return true
	}
	holds := func(a, b graph.Value) bool {
		return yields(&cypher.Binary{Op: op, L: &cypher.Literal{Value: a}, R: &cypher.Literal{Value: b}}, want)
	}
	a, b := p.value(l), p.value(r)
	if c, ok := l.(*cell); ok && b != nil && p.grant(c, func(v graph.Value) bool { return holds(v, b) }, near(b)) {
		p.keep(r)
		return true
	}
	if c, ok := r.(*cell); ok && a != nil && p.grant(c, func(v graph.Value) bool { return holds(a, v) }, append(near(a), graph.List{a})) {
		p.keep(l)
		return true
	}
	return false
}

// keep holds a cell at its value, since another now depends on it.
func (p *planter) keep(x any) {
	if c, ok := x.(*cell); ok {
		now := c.props[c.key]
		p.grant(c, func(v graph.Value) bool { return graph.Same(v, now) }, nil)
	}
}

// solve tries values for one cell of x after another, taken from around the literals of x.
func (p *planter) solve(x cypher.Expr, want bool, r row) {
	var cells []*cell
	var constants []graph.Value
	cypher.Walk(x, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.Subquery, *cypher.PatternComp, *cypher.PatternExpr:
			for range p.between(0, 2) {
				p.plantInside(n.(cypher.Expr), r)
			}
			return false
		case *cypher.Param, *cypher.Var, *cypher.Prop:
			term := p.resolve(n.(cypher.Expr), r)
			if c, ok := term.(*cell); ok {
				cells = append(cells, c)
			} else {
				constants = append(constants, p.value(term))
			}
		case cypher.Expr:
			if v := constantOf(n); v != nil {
				constants = append(constants, v)
				return false
			}
		}
		return true
	})
	candidates := append(around(constants), nil, graph.Int(0), graph.Int(1), graph.Bool(want))
	for _, c := range cells[:min(len(cells), 4)] {
		if p.grant(c, func(v graph.Value) bool { return yields(p.substitute(x, r, c, v), want) }, candidates) {
			return
		}
	}
}

// around returns the values near some constants, and those that would solve a sum or product of two.
func around(constants []graph.Value) (out []graph.Value) {
	constants = constants[:min(len(constants), 4)]
	for _, v := range constants {
		out = append(out, near(v)...)
		for _, w := range constants {
			a, _ := v.(graph.Int)
			if b, _ := w.(graph.Int); a != b && b != 0 {
				out = append(out, a+b, a-b, a*b, a/b)
			}
		}
	}
	return out
}

func (p *planter) plantInside(x cypher.Expr, r row) {
	inner := maps.Clone(r)
	switch x := x.(type) {
	case *cypher.Subquery:
		p.query(x.Body, inner)
	case *cypher.PatternExpr:
		p.pattern(x.Pattern, inner)
	case *cypher.PatternComp:
		p.pattern(x.Pattern, inner)
		p.wish(x.Where, true, inner)
	}
}

func yields(x cypher.Expr, want bool) bool {
	v, err := eval.Constant(x)
	return err == nil && v == graph.Value(graph.Bool(want))
}

// substitute puts values in place of the parameters, variables and properties of x, with v for the cell c.
func (p *planter) substitute(x cypher.Expr, r row, c *cell, v graph.Value) cypher.Expr {
	var visit func(n cypher.Node) cypher.Node
	visit = func(n cypher.Node) cypher.Node {
		switch n.(type) {
		case *cypher.Param, *cypher.Var, *cypher.Prop:
			switch term := p.resolve(n.(cypher.Expr), r).(type) {
			case *cell:
				if term == c {
					return &cypher.Literal{Value: v}
				}
				return &cypher.Literal{Value: term.props[term.key]}
			case *graph.Node, *graph.Rel: // a constant has no graph to look them up in
			case graph.Value:
				return &cypher.Literal{Value: term}
			}
		case *cypher.MapProj, *cypher.Pattern, *cypher.Subquery:
			return n
		}
		return cypher.MapChildren(n, visit)
	}
	return visit(x).(cypher.Expr)
}

// resolve returns what x stands for in the row, or nil if that is not known. An aggregate stands for
// its argument, since there is only one row.
func (p *planter) resolve(x cypher.Expr, r row) any {
	switch x := x.(type) {
	case *cypher.Literal:
		return x.Value
	case *cypher.Param:
		return p.params[x.Name]
	case *cypher.Var:
		return r[x.Name]
	case *cypher.Prop:
		switch owner := p.resolve(x.X, r).(type) {
		case row:
			return owner[x.Key]
		case graph.Map:
			return owner[x.Key]
		default:
			return p.cell(owner, x.Key)
		}
	case *cypher.MapLit:
		fields := row{}
		for _, e := range x.Entries {
			fields[e.Key] = p.resolve(e.X, r)
		}
		return fields
	case *cypher.Subquery, *cypher.PatternComp, *cypher.PatternExpr:
		if p.chance(0.7) {
			p.plantInside(x, r)
		}
		return nil
	case *cypher.Call:
		if len(x.Args) > 0 && (x.Name == "coalesce" || x.Name != "count" && cypher.IsAggregate(x)) {
			return p.resolve(x.Args[0], r)
		}
	}
	return constantOf(p.substitute(x, r, nil, nil))
}

// item returns what one item of a list stands for.
func (p *planter) item(list cypher.Expr, r row) any {
	switch l := list.(type) {
	case *cypher.ListLit:
		if len(l.Items) > 0 {
			return p.resolve(pick(p.dice, l.Items), r)
		}
	case *cypher.Binary:
		if l.Op == cypher.Add || l.Op == cypher.Concat {
			return p.item(oneOf(p.dice, l.L, l.R), r)
		}
	}
	term := p.resolve(list, r)
	if c, ok := term.(*cell); ok && typeOfValue(c.props[c.key]).isList() {
		term = c.props[c.key]
	}
	if items, ok := term.(graph.List); ok {
		return pick(p.dice, items)
	}
	return term
}

// value returns the value of a term, giving one to a cell that has none and is free to.
func (p *planter) value(term any) graph.Value {
	c, ok := term.(*cell)
	if !ok {
		v, _ := term.(graph.Value)
		return v
	}
	if c.props[c.key] == nil && len(c.wishes) == 0 {
		c.props[c.key] = p.draw(c.key)
	}
	return c.props[c.key]
}
