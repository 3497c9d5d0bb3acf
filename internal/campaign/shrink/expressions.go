package shrink

import (
	"fmt"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

func (e *editor) expr(x cypher.Expr) {
	e.trim(x)
	if e.fixedForm(x) {
		return
	}
	for i, inner := range operands(x) {
		e.offer(fmt.Sprint("operand ", i), x, inner)
		for j, innermost := range operands(inner) {
			e.offer(fmt.Sprint("operand ", i, j), x, innermost)
		}
	}
	e.constants(x)
}

// fixedForm reports whether the grammar allows only this kind of expression where x stands.
func (e *editor) fixedForm(x cypher.Expr) bool {
	switch parent := e.site.Parent().(type) {
	case *cypher.NodePat:
		return parent.Props == x
	case *cypher.RelPat:
		return parent.Props == x
	case *cypher.MapProj:
		return cypher.Expr(parent.X) == x
	}
	return false
}

// outlandish reports whether putting n at the site would be valid but odd, as UNWIND 1 and {p: someNode}
// are. A vendor would take the oddity for the cause.
func (e *editor) outlandish(n cypher.Node) bool {
	x, ok := n.(cypher.Expr)
	if !ok {
		return false
	}
	before, after := e.site.Scope.TypeOf(e.site.Node.(cypher.Expr)), e.site.Scope.TypeOf(x)
	const entity = cypher.KNode | cypher.KRel | cypher.KPath
	switch e.site.Parent().(type) {
	case *cypher.Unwind:
		return before.Kinds&cypher.KList != 0 && after.Kinds&cypher.KList == 0
	case *cypher.Binary, *cypher.MapLit:
		return (before.Kinds&entity == 0) != (after.Kinds&entity == 0) && (before.Only(entity|cypher.KNull) || after.Only(entity|cypher.KNull))
	}
	return false
}

// operands returns the outermost expressions inside x.
func operands(x cypher.Node) (out []cypher.Expr) {
	cypher.Walk(x, func(n cypher.Node) bool {
		inner, ok := n.(cypher.Expr)
		if ok && n != x && len(out) < 6 {
			out = append(out, inner)
		}
		return !ok || n == x
	})
	return out
}

// constants offers literals for x: plain ones, and those that x may well evaluate to.
func (e *editor) constants(x cypher.Expr) {
	offer := func(v graph.Value, risky bool) {
		if with := literal(v); with != nil {
			e.add(edit{action: "be " + graph.Format(v), piece: x, with: with, risky: risky})
		}
	}
	if lit, ok := x.(*cypher.Literal); ok {
		for _, v := range simplerValues(lit.Value) {
			offer(v, false)
		}
		return
	}
	if v, ok := valueOf(x); ok {
		offer(v, false)
	}
	kinds := e.site.Scope.TypeOf(x).Kinds
	if offer(graph.Int(1), false); kinds&cypher.KBool != 0 {
		offer(graph.Bool(true), false)
		offer(graph.Bool(false), true)
	}
	if kinds&^cypher.KNull == cypher.KInt {
		offer(graph.Int(0), true)
		offer(graph.Int(2), true)
	}
	if kinds&^cypher.KNull == cypher.KString {
		offer(graph.String("a"), false)
	}
	if kinds&cypher.KList != 0 {
		offer(graph.List{graph.Int(1)}, false)
		offer(graph.List{}, true)
	}
	offer(nil, true)
	if p, ok := x.(*cypher.Prop); ok {
		for _, v := range storedValues(e.graph, p.Key) {
			offer(v, false)
		}
	}
}

// valueOf returns the value of x if that is the same everywhere.
func valueOf(x cypher.Expr) (graph.Value, bool) {
	if cypher.HasAggregate(x) || len(cypher.FreeVars(x)) > 0 || cypher.Has(x, func(n cypher.Node) bool {
		switch n.(type) {
		case *cypher.Param, *cypher.Pattern:
			return true
		}
		return false
	}) {
		return nil, false
	}
	v, err := eval.Constant(x)
	return v, err == nil
}

// literal returns the expression that spells v, or nil if there is none.
func literal(v graph.Value) cypher.Expr {
	switch v.(type) {
	case nil, graph.Bool, graph.Int, graph.String:
		return &cypher.Literal{Value: v}
	}
	x, err := cypher.ParseExpr(graph.Literal(v))
	if err != nil {
		return nil
	}
	return x
}

// storedValues returns the first few different values that the key has in g.
func storedValues(g *graph.Graph, key string) (out []graph.Value) {
	for _, props := range allProps(g) {
		if v := props[key]; v != nil && len(out) < 3 && !slices.ContainsFunc(out, func(w graph.Value) bool { return graph.Same(v, w) }) {
			out = append(out, v)
		}
	}
	return out
}

// plainerOps gives for each operator those of its kind that may do in its place.
func plainerOps(op cypher.Op) []cypher.Op {
	switch {
	case op < cypher.And:
		return []cypher.Op{cypher.And, cypher.Or}
	case op <= cypher.Ge:
		return []cypher.Op{cypher.Eq, cypher.Ne, cypher.Lt}
	case op <= cypher.Matches:
		return []cypher.Op{cypher.Eq, cypher.StartsWith}
	}
	return []cypher.Op{cypher.Add}
}

// trim offers x with less in it, or with a plainer operator.
func (e *editor) trim(x cypher.Expr) {
	switch x := x.(type) {
	case *cypher.Binary:
		for _, op := range plainerOps(x.Op) {
			change(e, "use "+op.String(), x, x, func(x *cypher.Binary) { x.Op = op })
		}
		e.offer("of ones", x, &cypher.Binary{Op: x.Op, L: one, R: one})
		if x.Op == cypher.Gt || x.Op == cypher.Ge {
			e.offer("mirror", x, &cypher.Binary{Op: x.Op - cypher.Gt + cypher.Lt, L: x.R, R: x.L})
		}
	case *cypher.IsNull:
		change(e, "not", x, x, func(x *cypher.IsNull) { x.Not = false })
	case *cypher.IsType:
		change(e, "not", x, x, func(x *cypher.IsType) { x.Not = false })
	case *cypher.HasLabels:
		for i, l := range simplerLabels(x.Labels) {
			change(e, fmt.Sprint("labels ", i), x, x, func(x *cypher.HasLabels) { x.Labels = l })
		}
	case *cypher.Call:
		e.trimCall(x)
	case *cypher.Case:
		change(e, "no else", x, x, func(x *cypher.Case) { x.Else = nil })
		for i := range x.Whens[:len(x.Whens)*min(1, len(x.Whens)-1)] {
			change(e, fmt.Sprint("drop when ", i), x, x, func(x *cypher.Case) { x.Whens = remove(x.Whens, i, i+1) })
		}
	case *cypher.Quantifier:
		change(e, "any", x, x, func(x *cypher.Quantifier) { x.Kind = cypher.AnyOf })
		e.unroll(x, x.Var, x.List, x.Where)
	case *cypher.Subquery:
		change(e, "exists", x, x, func(x *cypher.Subquery) { x.Kind = cypher.Exists })
		change(e, "count", x, x, func(x *cypher.Subquery) { x.Kind = cypher.Count })
	default:
		e.trimCollection(x)
	}
}

func (e *editor) trimCall(x *cypher.Call) {
	change(e, "not distinct", x, x, func(x *cypher.Call) { x.Distinct = false })
	if n := len(x.Args); n > 1 {
		change(e, "drop argument", x, x, func(x *cypher.Call) { x.Args = x.Args[:n-1] })
	}
	if cypher.IsAggregate(x) {
		e.offer("count(*)", x, &cypher.CountStar{})
		for _, name := range []string{"min", "count"} {
			change(e, name, x, x, func(x *cypher.Call) { x.Name, x.Args = name, x.Args[:1] })
		}
	}
}

func (e *editor) trimCollection(x cypher.Expr) {
	switch x := x.(type) {
	case *cypher.ListLit:
		for _, cut := range cuts(len(x.Items)) {
			e.offer(fmt.Sprint("drop items ", cut), x, &cypher.ListLit{Items: remove(x.Items, cut[0], cut[1])})
		}
	case *cypher.MapLit:
		for i, entry := range x.Entries {
			if len(x.Entries) > 1 || !e.fixedForm(x) {
				e.offer("drop entry "+entry.Key, entry.X, &cypher.MapLit{Entries: remove(x.Entries, i, i+1)})
			}
		}
	case *cypher.MapProj:
		change(e, "not all", x, x, func(x *cypher.MapProj) { x.All = false })
		for i, entry := range x.Entries {
			change(e, "drop entry "+entry.Key, entry.X, x, func(x *cypher.MapProj) { x.Entries = remove(x.Entries, i, i+1) })
		}
	case *cypher.Slice:
		if x.From != nil && x.To != nil {
			change(e, "no from", x, x, func(x *cypher.Slice) { x.From = nil })
			change(e, "no to", x, x, func(x *cypher.Slice) { x.To = nil })
		}
	case *cypher.ListComp:
		if x.Where != nil && x.Map != nil {
			change(e, "no where", x, x, func(x *cypher.ListComp) { x.Where = nil })
			change(e, "no map", x, x, func(x *cypher.ListComp) { x.Map = nil })
		}
		e.unroll(x, x.Var, x.List, x.Where, x.Map)
	case *cypher.Reduce:
		e.unroll(x, x.Var, x.List, substitute(x.Step, map[string]cypher.Expr{x.Acc: x.Init}))
	case *cypher.PatternComp:
		change(e, "no where", x, x, func(x *cypher.PatternComp) { x.Where = nil })
	}
}

// unroll offers the bodies of a loop over a literal list, for one of its items.
func (e *editor) unroll(loop cypher.Expr, name string, list cypher.Expr, bodies ...cypher.Expr) {
	items, ok := list.(*cypher.ListLit)
	if !ok {
		return
	}
	for i, item := range items.Items[:min(len(items.Items), 2)] {
		for j, body := range bodies {
			if body != nil {
				e.offer(fmt.Sprint("unroll ", i, j), loop, substitute(body, map[string]cypher.Expr{name: item}))
			}
		}
	}
}

// cuts returns ranges to remove from a list of n items: halves, quarters and so on. Of a long list it
// takes only the first and last of each size, since its length is what matters if anything does.
func cuts(n int) (out [][2]int) {
	for size := (n + 1) / 2; size > 0; size /= 2 {
		for from := 0; from < n; from += size {
			if n <= 8 || from == 0 && size > n/8 || from+size >= n && size > n/16 {
				out = append(out, [2]int{from, min(n, from+size)})
			}
		}
	}
	return out
}
