package cypher_test

import (
	"flag"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// TestPrintedTreesReadBack draws any tree that the grammar allows, whether or not it makes sense.
func TestPrintedTreesReadBack(t *testing.T) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			require.NoError(t, f.Value.Set(value))
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		// Each expression goes first, so that a failure shows the smallest one.
		q := cypher.Rewrite(drawer{t, 3}.query(), func(x cypher.Expr) cypher.Expr {
			again, err := cypher.ParseExpr(cypher.Print(x))
			if err != nil || !cypher.Equal(x, again) {
				t.Fatalf("%s does not read back: %v", cypher.Print(x), err)
			}
			return x
		})
		requireRoundTrip(t, q)
	})
}

type drawer struct {
	t     *rapid.T
	depth int
}

func (d drawer) below() drawer  { return drawer{d.t, d.depth - 1} }
func (d drawer) upTo(n int) int { return rapid.IntRange(0, n).Draw(d.t, "choice") }
func (d drawer) coin() bool     { return d.upTo(1) == 1 }

func oneOf[T any](d drawer, choices ...T) T { return choices[d.upTo(len(choices)-1)] }

func maybe[T any](d drawer, draw func() T) (x T) {
	if d.coin() {
		return draw()
	}
	return x
}

func several[T any](d drawer, least int, draw func() T) (xs []T) {
	for range least + d.upTo(2-least) {
		xs = append(xs, draw())
	}
	return xs
}

// name draws plain names, and words that mean something elsewhere.
func (d drawer) name() string {
	return oneOf(d, "a", "b", "x y", "`", "é", "count", "any", "where", "is", "not", "null", "from", "both", "offset", "typed", "list", "integer", "shortestPath", "cypher", "0")
}

func (d drawer) query() *cypher.Query {
	q := &cypher.Query{Parts: several(d, 1, func() *cypher.Part { return &cypher.Part{Clauses: several(d, 1, d.clause)} })}
	q.All = len(q.Parts) > 1 && d.coin()
	return q
}

func (d drawer) clause() cypher.Clause {
	switch n := d.upTo(4); {
	case n == 0:
		return &cypher.Return{Projection: d.projection()}
	case n == 1:
		return &cypher.With{Projection: d.projection(), Where: maybe(d, d.expr)}
	case n == 2:
		return &cypher.Unwind{List: d.expr(), Var: d.name()}
	case n == 3 && d.depth > 0:
		c := &cypher.CallSub{Optional: d.coin(), Scoped: d.coin(), Body: d.below().below().query()}
		if c.ImportAll = c.Scoped && d.coin(); c.Scoped && !c.ImportAll {
			c.Imports = several(d, 0, d.name)
		}
		return c
	}
	return &cypher.Match{Optional: d.coin(), Patterns: several(d, 1, d.pattern), Where: maybe(d, d.expr)}
}

func (d drawer) projection() cypher.Projection {
	return cypher.Projection{
		Distinct: d.coin(), Star: d.coin(), Skip: maybe(d, d.expr), Limit: maybe(d, d.expr),
		Items: several(d, 1, func() cypher.Item { return cypher.Item{X: d.expr(), Alias: oneOf(d, "", "column", "order")} }),
		OrderBy: several(d, 0, func() cypher.SortKey {
			return cypher.SortKey{X: &cypher.Index{X: d.expr(), I: &cypher.Param{Name: "key"}}, Desc: d.coin()}
		}),
	}
}

func (d drawer) pattern() *cypher.Pattern {
	p := d.chain()
	switch p.Var = maybe(d, d.name); d.upTo(3) {
	case 1:
		p.Shortest = oneOf(d, cypher.OneShortest, cypher.AllShortest)
	case 2:
		group := &cypher.Group{Pattern: d.chain(), Where: maybe(d, d.expr), Quant: *d.bounds()}
		p.Elems = oneOf(d, append(p.Elems, group), append([]cypher.Element{group}, p.Elems...))
	}
	return p
}

func (d drawer) chain() *cypher.Pattern {
	props := func() cypher.Expr { return &cypher.MapLit{Entries: d.entries()} }
	node := func() cypher.Element {
		return &cypher.NodePat{Var: maybe(d, d.name), Labels: maybe(d, d.labels), Props: maybe(d, props), Where: maybe(d, d.below().expr)}
	}
	r := &cypher.RelPat{Var: maybe(d, d.name), Dir: cypher.Direction(d.upTo(2)), Types: maybe(d, d.labels), Props: maybe(d, props), Where: maybe(d, d.below().expr)}
	if r.Length = maybe(d, d.bounds); r.Length == nil {
		r.Quant = maybe(d, d.bounds)
	}
	return &cypher.Pattern{Elems: []cypher.Element{node(), r, node()}}
}

func (d drawer) bounds() *cypher.Range { return &cypher.Range{Min: d.upTo(2), Max: d.upTo(3) - 1} }

func (d drawer) labels() *cypher.Labels {
	switch op := cypher.LabelOp(d.upTo(4)); {
	case op == cypher.LabelName || d.depth < 0:
		return &cypher.Labels{Name: d.name()}
	case op == cypher.LabelAny:
		return &cypher.Labels{Op: op}
	case op == cypher.LabelNot:
		return &cypher.Labels{Op: op, L: d.below().labels()}
	default:
		return &cypher.Labels{Op: op, L: d.below().labels(), R: d.below().labels()}
	}
}

func (d drawer) entries() []cypher.Entry {
	return several(d, 0, func() cypher.Entry { return cypher.Entry{Key: d.name(), X: d.below().expr()} })
}

func (d drawer) leaf() cypher.Expr {
	switch d.upTo(3) {
	case 0:
		return &cypher.Var{Name: d.name()}
	case 1:
		return &cypher.Param{Name: d.name()}
	case 2:
		return &cypher.Literal{Value: graph.String(rapid.String().Draw(d.t, "string"))}
	}
	return &cypher.Literal{Value: oneOf[graph.Value](d, nil, graph.Bool(true), graph.Int(1), graph.Int(-1), graph.Int(math.MinInt64),
		graph.Float(math.Copysign(0, -1)), graph.Float(1e300), graph.Float(-5e-324))}
}

func (d drawer) expr() cypher.Expr {
	if d.depth <= 0 {
		return d.leaf()
	}
	d = d.below()
	x := d.expr
	binary := func() cypher.Expr {
		op := cypher.Op(d.upTo(int(cypher.Plus)))
		if op == cypher.Not || op >= cypher.Neg {
			return &cypher.Unary{Op: op, X: x()}
		}
		return &cypher.Binary{Op: op, L: x(), R: x()}
	}
	return oneOf(d, d.leaf, binary, binary, binary, binary,
		func() cypher.Expr { return &cypher.HasLabels{X: x(), Labels: d.labels()} },
		func() cypher.Expr { return &cypher.Prop{X: x(), Key: d.name()} },
		func() cypher.Expr { return &cypher.Index{X: x(), I: x()} },
		func() cypher.Expr { return &cypher.Slice{X: x(), From: maybe(d, x), To: maybe(d, x)} },
		func() cypher.Expr { return &cypher.ListLit{Items: several(d, 0, x)} },
		func() cypher.Expr { return &cypher.MapLit{Entries: d.entries()} },
		func() cypher.Expr {
			return &cypher.MapProj{X: &cypher.Var{Name: d.name()}, All: d.coin(), Entries: d.entries()}
		},
		func() cypher.Expr { return &cypher.IsNull{X: x(), Not: d.coin()} },
		func() cypher.Expr {
			return &cypher.IsType{X: x(), Not: d.coin(), Type: oneOf(d, cypher.Type{Kinds: cypher.KNumber}, cypher.ListOf(cypher.Type{Kinds: cypher.KTime | cypher.KNull}))}
		},
		func() cypher.Expr {
			return &cypher.Call{Name: oneOf(d, "count", "trim", "my.f", "any"), Args: several(d, 1, x), Distinct: d.coin()}
		},
		func() cypher.Expr { return &cypher.CountStar{} },
		func() cypher.Expr {
			return &cypher.Case{Subject: maybe(d, x), Whens: several(d, 1, func() cypher.When { return cypher.When{Test: x(), Then: x()} }), Else: maybe(d, x)}
		},
		func() cypher.Expr {
			return &cypher.ListComp{Var: d.name(), List: x(), Where: maybe(d, x), Map: maybe(d, x)}
		},
		func() cypher.Expr {
			return &cypher.Quantifier{Kind: cypher.QuantifierKind(d.upTo(3)), Var: d.name(), List: x(), Where: x()}
		},
		func() cypher.Expr {
			return &cypher.Reduce{Acc: d.name(), Var: d.name(), Init: x(), List: x(), Step: x()}
		},
		func() cypher.Expr {
			return &cypher.PatternComp{Pattern: d.below().chain(), Where: maybe(d, x), Map: x()}
		},
		func() cypher.Expr { return &cypher.PatternExpr{Pattern: d.below().chain()} },
		func() cypher.Expr {
			return &cypher.Subquery{Kind: cypher.SubqueryKind(d.upTo(2)), Body: d.below().query()}
		},
	)()
}
