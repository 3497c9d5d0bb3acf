package witness

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// edgesOf solves each comparison of q for equality, where > and >= part ways. An answer gives values
// by property key, or by "$name" for a parameter. It is exact for comparisons that are linear in one
// unknown, and otherwise only a guess.
func edgesOf(q *cypher.Query) (edges []graph.Map) {
	const maxEdges = 64
	aliases := map[string]cypher.Expr{}
	cypher.Walk(q, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.With:
			for _, item := range n.Items {
				if item.Alias != "" {
					aliases[item.Alias] = inline(item.X, aliases)
				}
			}
		case *cypher.Binary:
			if n.Op >= cypher.Eq && n.Op <= cypher.Ge && len(edges) < maxEdges {
				edges = append(edges, roots(inline(&cypher.Binary{Op: cypher.Sub, L: n.L, R: n.R}, aliases))...)
			}
		}
		return true
	})
	return edges
}

// inline replaces aliases by what they stand for, and an aggregate by its argument, as over one row.
// It gives up on a large expression, since a chain of aliases can double it at each step.
func inline(x cypher.Expr, aliases map[string]cypher.Expr) cypher.Expr {
	const maxNodes = 60
	out := cypher.Rewrite(x, func(x cypher.Expr) cypher.Expr {
		switch x := x.(type) {
		case *cypher.Call:
			if len(x.Args) > 0 && cypher.IsAggregate(x) {
				return x.Args[0]
			}
		case *cypher.Binary:
			return &cypher.Binary{Op: x.Op, L: unalias(x.L, aliases), R: unalias(x.R, aliases)}
		}
		return x
	})
	nodes := 0
	cypher.Walk(out, func(cypher.Node) bool {
		nodes++
		return nodes <= maxNodes
	})
	if nodes > maxNodes {
		return &cypher.Literal{}
	}
	return unalias(out, aliases)
}

func unalias(x cypher.Expr, aliases map[string]cypher.Expr) cypher.Expr {
	if v, ok := x.(*cypher.Var); ok && aliases[v.Name] != nil {
		return aliases[v.Name]
	}
	return x
}

// roots looks for values that make x zero: one unknown by the secant method, the others held at 1.
func roots(x cypher.Expr) (found []graph.Map) {
	const maxUnknowns = 4
	values := graph.Map{}
	closed, unknowns := bindUnknowns(x, values)
	if len(unknowns) > maxUnknowns {
		return nil
	}
	for _, name := range unknowns {
		for _, other := range unknowns {
			values[other] = graph.Int(1)
		}
		root, ok := secant(func(at float64) (float64, bool) {
			values[name] = graph.Float(at)
			v, err := eval.Constant(closed)
			f, isFloat := v.(graph.Float)
			return float64(f), err == nil && isFloat
		})
		if !ok {
			continue
		}
		if values[name] = graph.Float(root); math.Abs(root-math.Round(root)) < 1e-6 {
			values[name] = graph.Int(math.Round(root))
		}
		found = append(found, copyProps(values))
	}
	return found
}

// bindUnknowns makes the properties and parameters of x read from values, and lists their names.
func bindUnknowns(x cypher.Expr, values graph.Map) (closed cypher.Expr, names []string) {
	return cypher.Rewrite(x, func(x cypher.Expr) cypher.Expr {
		var name string
		switch x := x.(type) {
		case *cypher.Prop:
			name = x.Key
		case *cypher.Param:
			name = "$" + x.Name
		default:
			return x
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
		return &cypher.Prop{X: &cypher.Literal{Value: values}, Key: name}
	}), names
}

func secant(f func(float64) (float64, bool)) (root float64, ok bool) {
	x0, x1 := 1.0, 2.0
	y0, ok := f(x0)
	for i := 0; ok && i < 40; i++ {
		var y1 float64
		if y1, ok = f(x1); ok && math.Abs(y1) < 1e-9 {
			return x1, math.Abs(x1) < 1<<53
		}
		ok = ok && y1 != y0 && !math.IsNaN(y1)
		x0, y0, x1 = x1, y1, x1-y1*(x1-x0)/(y1-y0)
	}
	return 0, false
}
