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
