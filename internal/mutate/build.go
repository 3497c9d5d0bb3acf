package mutate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// This file has short ways to build trees.

// edited returns a copy of *n that edit has changed.
func edited[T any](n *T, edit func(*T)) *T {
	c := *n
	edit(&c)
	return &c
}

// replaced returns a copy of xs with others in the place of the item at i.
func replaced[T any](xs []T, i int, others ...T) []T {
	return slices.Concat(xs[:i], others, xs[i+1:])
}

func variable(name string) cypher.Expr  { return &cypher.Var{Name: name} }
func literal(v graph.Value) cypher.Expr { return &cypher.Literal{Value: v} }
func integer(n int) cypher.Expr         { return literal(graph.Int(n)) }
func boolean(b bool) cypher.Expr        { return literal(graph.Bool(b)) }
func not(x cypher.Expr) cypher.Expr     { return &cypher.Unary{Op: cypher.Not, X: x} }

func binary(l cypher.Expr, op cypher.Op, r cypher.Expr) cypher.Expr {
	return &cypher.Binary{Op: op, L: l, R: r}
}

func call(name string, args ...cypher.Expr) cypher.Expr { return &cypher.Call{Name: name, Args: args} }
func label(name string) *cypher.Labels                  { return &cypher.Labels{Name: name} }

func list(items ...cypher.Expr) cypher.Expr           { return &cypher.ListLit{Items: items} }
func prop(x cypher.Expr, key string) cypher.Expr      { return &cypher.Prop{X: x, Key: key} }
func index(x cypher.Expr, i int) cypher.Expr          { return &cypher.Index{X: x, I: integer(i)} }
func isNull(x cypher.Expr) cypher.Expr                { return &cypher.IsNull{X: x} }
func isNotNull(x cypher.Expr) cypher.Expr             { return &cypher.IsNull{X: x, Not: true} }
func as(x cypher.Expr, alias string) cypher.Item      { return cypher.Item{X: x, Alias: alias} }
func unwind(x cypher.Expr, name string) cypher.Clause { return &cypher.Unwind{List: x, Var: name} }

func ifElse(test, then, otherwise cypher.Expr) cypher.Expr {
	return &cypher.Case{Whens: []cypher.When{{Test: test, Then: then}}, Else: otherwise}
}

// join links the operands that are not nil. It returns nil if there is none.
func join(op cypher.Op, operands ...cypher.Expr) cypher.Expr {
	var out cypher.Expr
	for _, x := range operands {
		if out == nil {
			out = x
		} else if x != nil {
			out = binary(out, op, x)
		}
	}
	return out
}

func and(operands ...cypher.Expr) cypher.Expr { return join(cypher.And, operands...) }
func or(operands ...cypher.Expr) cypher.Expr  { return join(cypher.Or, operands...) }

// conjuncts takes x apart at its ANDs. Nil has none.
func conjuncts(x cypher.Expr) []cypher.Expr {
	if b, ok := x.(*cypher.Binary); ok && b.Op == cypher.And {
		return append(conjuncts(b.L), conjuncts(b.R)...)
	} else if x == nil {
		return nil
	}
	return []cypher.Expr{x}
}

// takeConjunct draws one conjunct of x, and returns it and what is left. Both are nil if x is.
func (at *site) takeConjunct(x cypher.Expr) (taken, rest cypher.Expr) {
	all := conjuncts(x)
	if len(all) == 0 {
		return nil, nil
	}
	i := at.rng.IntN(len(all))
	return all[i], and(replaced(all, i)...)
}

func passing(names []string) []cypher.Item {
	items := make([]cypher.Item, len(names))
	for i, name := range names {
		items[i].X = variable(name)
	}
	return items
}

func with(items ...cypher.Item) *cypher.With {
	return &cypher.With{Projection: cypher.Projection{Items: items}}
}

// keeping returns a WITH of the variables of s and more items.
func keeping(s *cypher.Scope, more ...cypher.Item) *cypher.With {
	return with(append(passing(s.Local()), more...)...)
}

func returning(items ...cypher.Item) *cypher.Return {
	return &cypher.Return{Projection: cypher.Projection{Items: items}}
}

// filtering returns a WITH that keeps the rows of s for which a condition is true.
func (at *site) filtering(s *cypher.Scope, condition cypher.Expr) *cypher.With {
	w := with(at.columns(s.Local())...)
	w.Where = condition
	return w
}

func matching(where cypher.Expr, patterns ...*cypher.Pattern) *cypher.Match {
	return &cypher.Match{Patterns: patterns, Where: where}
}

func withWhere(m *cypher.Match, where cypher.Expr) *cypher.Match {
	return edited(m, func(m *cypher.Match) { m.Where = where })
}

func pattern(elems ...cypher.Element) *cypher.Pattern { return &cypher.Pattern{Elems: elems} }

func query(clauses ...cypher.Clause) *cypher.Query {
	return &cypher.Query{Parts: []*cypher.Part{{Clauses: clauses}}}
}

func subquery(kind cypher.SubqueryKind, clauses ...cypher.Clause) cypher.Expr {
	return &cypher.Subquery{Kind: kind, Body: query(clauses...)}
}

// packed returns a map of the named variables. Unlike them it is never null, so collect keeps it.
func packed(names []string) cypher.Expr {
	m := &cypher.MapLit{}
	for _, name := range names {
		m.Entries = append(m.Entries, cypher.Entry{Key: name, X: variable(name)})
	}
	return m
}

// unpacked returns the items that take the named variables out of such a map again.
func unpacked(row string, names []string) []cypher.Item {
	var items []cypher.Item
	for _, name := range names {
		items = append(items, as(prop(variable(row), name), name))
	}
	return items
}
