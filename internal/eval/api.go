// Package eval is the reference interpreter.
package eval

import (
	"errors"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Every error of Run wraps one of these.
var (
	ErrRuntime     = errors.New("runtime error")
	ErrBudget      = errors.New("over budget")
	ErrUnsupported = errors.New("not supported")
)

// Options bounds a run. Zero fields take defaults: 2 million steps and 64 MB.
type Options struct{ Steps, Memory int }

// A Result is one allowed result of a query, and a description of all the others.
type Result struct {
	graph.Table
	Ordered bool
	Traits  Traits
}

// Run runs a checked, read-only query.
func Run(g *graph.Graph, q *cypher.Query, params graph.Map, opts Options) (*Result, error) {
	return nil, ErrUnsupported
}

// Build runs statements on an empty graph.
func Build(statements []string) (*graph.Graph, error) { return nil, ErrUnsupported }

// Constant evaluates an expression without variables or parameters.
func Constant(x cypher.Expr) (graph.Value, error) { return nil, ErrUnsupported }

// ParseParams reads parameters from JSON.
func ParseParams(data []byte) (graph.Map, error) {
	return graph.ParseParams(data, func(string) (graph.Value, error) { return nil, ErrUnsupported })
}

// Allows is false only if t is certainly not a result of the query.
func (r *Result) Allows(t graph.Table) bool { return true }

// Agree reports whether two answers agree on all that is fixed.
func (r *Result) Agree(t1, t2 graph.Table) bool { return true }

// Fixed reports whether every row and value can be compared, if only up to ties, the order inside
// unordered lists, 1 against 1.0, and rounding.
func (r *Result) Fixed() bool { return false }

// Open says in words what the query left open.
func (r *Result) Open() []string { return nil }

// WrongRows returns the indexes of the rows of t that are not allowed, or out of order.
func (r *Result) WrongRows(t graph.Table) []int { return nil }

// Permute returns the result whose column i is r's columns[i].
func (r *Result) Permute(columns []int) *Result { return r }

// Differ reports whether one query allows a result that the other does not, and whether they share none.
func Differ(r1, r2 *Result) (differ, certain bool) { return false, false }
