package group

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Traits are the things in a case that could be the cause of a fault, each as a phrase for a title.
// They are sorted. Names, most literals and the order of clauses are left out, as they vary between
// two cases of one cause.
type Traits []string

// TraitsOf returns the traits of a query, its parameters and, unless it is nil, its graph.
func TraitsOf(q *cypher.Query, params graph.Map, g *graph.Graph) Traits {
	t := collector{}
	cypher.Walk(q, func(n cypher.Node) bool {
		t.node(n)
		return true
	})
	t.addIf(cypher.FeaturesOf(q)[cypher.FeatureBoundRelationship], "a relationship matched twice")
	for _, name := range cypher.Params(q) {
		t.add("a parameter")
		t.value(params[name])
	}
	if g != nil {
		t.graph(g)
	}
	t.addIf(t["an inequality"] || t["ORDER BY"] || t["min()"] || t["max()"], ordering)
	return slices.Sorted(maps.Keys(t))
}

// Has reports whether t holds the trait.
func (t Traits) Has(trait string) bool {
	_, ok := slices.BinarySearch(t, trait)
	return ok
}

// With returns t and one more trait.
func (t Traits) With(trait string) Traits {
	return slices.Compact(slices.Sorted(slices.Values(append(slices.Clone(t), trait))))
}

type collector map[string]bool

func (t collector) add(trait string) { t[trait] = true }

func (t collector) addIf(condition bool, trait string) {
	if condition {
		t.add(trait)
	}
}

func (t collector) node(n cypher.Node) {
	switch n := n.(type) {
	case *cypher.Query:
		t.addIf(len(n.Parts) > 1, "UNION")
	case *cypher.Part:
		first := slices.IndexFunc(n.Clauses, isPlainMatch)
		t.addIf(first >= 0 && slices.ContainsFunc(n.Clauses[first+1:], isPlainMatch), "several MATCH clauses")
	case cypher.Clause:
		t.clause(n)
	case *cypher.Pattern:
		t.pattern(n)
	case cypher.Element:
		t.element(n)
	case cypher.Expr:
		t.expr(n)
	}
}

func isPlainMatch(c cypher.Clause) bool {
	m, ok := c.(*cypher.Match)
	return ok && !m.Optional
}

func (t collector) clause(c cypher.Clause) {
	switch c := c.(type) {
	case *cypher.Match:
		t.addIf(c.Optional, "OPTIONAL MATCH")
		t.addIf(len(c.Patterns) > 1, "several patterns")
		t.filter(c.Where, "WHERE")
		t.selfReference(c)
	case *cypher.Unwind:
		t.add("UNWIND")
	case *cypher.With:
		t.add("WITH")
		t.projection(c.Projection)
		t.filter(c.Where, "a filter on WITH")
	case *cypher.Return:
		t.projection(c.Projection)
	case *cypher.CallSub:
		t.add("CALL { }")
		t.addIf(c.Optional, "OPTIONAL CALL")
		t.addIf(!c.Scoped && slices.ContainsFunc(c.Body.Parts, startsByComputing), "a leading WITH that is no import")
	}
}

func startsByComputing(p *cypher.Part) bool {
	first, ok := p.Clauses[0].(*cypher.With)
	return ok && slices.ContainsFunc(first.Items, func(item cypher.Item) bool {
		_, variable := item.X.(*cypher.Var)
		return !variable
	})
}

func (t collector) filter(where cypher.Expr, trait string) {
	if where != nil {
		t.add(trait)
		t.addIf(len(cypher.FreeVars(where)) == 0 && !cypher.Has(where, isPattern), "a constant filter")
	}
}

func isPattern(n cypher.Node) bool {
	_, ok := n.(*cypher.Pattern)
	return ok
}

func (t collector) projection(p cypher.Projection) {
	t.addIf(p.Star, "a star")
	t.addIf(p.Distinct, "DISTINCT")
	t.addIf(len(p.OrderBy) > 0, "ORDER BY")
	t.addIf(p.Skip != nil || p.Limit != nil, "SKIP or LIMIT")
}

// selfReference looks for an inline property that reads a variable of its own MATCH.
func (t collector) selfReference(m *cypher.Match) {
	bound := map[string]bool{}
	for _, p := range m.Patterns {
		cypher.EachBinding(p, func(name string, _ cypher.Type) { bound[name] = true })
	}
	for _, p := range m.Patterns {
		cypher.Walk(p, func(n cypher.Node) bool {
			if props, ok := n.(*cypher.MapLit); ok {
				t.addIf(slices.ContainsFunc(cypher.FreeVars(props), func(name string) bool { return bound[name] }), "a property read from the same pattern")
			}
			return true
		})
	}
}

func (t collector) pattern(p *cypher.Pattern) {
	t.addIf(p.Var != "", "a named path")
	t.addIf(p.Shortest != cypher.EveryPath, "a shortest path")
	seen := map[string]bool{}
	for _, e := range p.Elems {
		if n, ok := e.(*cypher.NodePat); ok && n.Var != "" {
			t.addIf(seen[n.Var], "a cyclic pattern")
			seen[n.Var] = true
		}
	}
}

func (t collector) element(e cypher.Element) {
	switch e := e.(type) {
	case *cypher.NodePat:
		t.addIf(e.Labels != nil, "a label")
		t.inline(e.Labels, e.Props, e.Where)
	case *cypher.RelPat:
		t.add("a relationship")
		t.addIf(e.Dir == cypher.Either, "an undirected hop")
		t.inline(e.Types, e.Props, e.Where)
		t.repeat(e.Length, "a variable-length hop")
		t.repeat(e.Quant, "a quantified path")
	case *cypher.Group:
		t.repeat(&e.Quant, "a quantified path")
		t.filter(e.Where, "WHERE")
	}
}

func (t collector) inline(labels *cypher.Labels, props, where cypher.Expr) {
	t.addIf(labels != nil && labels.Op != cypher.LabelName, "a label expression")
	t.addIf(props != nil, "equality")
	t.filter(where, "WHERE")
}

func (t collector) repeat(r *cypher.Range, trait string) {
	if r != nil {
		t.add(trait)
		t.addIf(r.Min == 0, "zero hops")
	}
}

var operators = map[cypher.Op]string{
	cypher.Or: "AND or OR", cypher.And: "AND or OR", cypher.Xor: "XOR", cypher.Not: "NOT",
	cypher.Eq: "equality", cypher.Ne: "equality",
	cypher.Lt: "an inequality", cypher.Le: "an inequality", cypher.Gt: "an inequality", cypher.Ge: "an inequality",
	cypher.In: "IN", cypher.Matches: "=~",
	cypher.StartsWith: "a string predicate", cypher.EndsWith: "a string predicate", cypher.Contains: "a string predicate",
	cypher.Add: "+", cypher.Concat: "+", cypher.Plus: "+", cypher.Sub: "-", cypher.Neg: "-",
	cypher.Mul: "*", cypher.Div: "/", cypher.Mod: "%", cypher.Pow: "^",
}

var subqueries = [...]string{cypher.Exists: "EXISTS { }", cypher.Count: "COUNT { }", cypher.Collect: "COLLECT { }"}

func (t collector) expr(x cypher.Expr) {
	switch x := x.(type) {
	case *cypher.Literal:
		t.addIf(x.Value == nil, "null")
		t.value(x.Value)
	case *cypher.Unary:
		t.add(operators[x.Op])
	case *cypher.Binary:
		if isNonFinite(x) {
			t.add("NaN or infinity")
		} else {
			t.add(operators[x.Op])
		}
	case *cypher.Call:
		t.call(x)
	case *cypher.ListComp:
		t.loop("a list comprehension", []string{x.Var}, x.Where, x.Map)
	case *cypher.Quantifier:
		t.loop("a list quantifier", []string{x.Var}, x.Where)
	case *cypher.Reduce:
		t.loop("reduce()", []string{x.Var, x.Acc}, x.Step)
	case *cypher.Subquery:
		t.add(subquery)
		t.add(subqueries[x.Kind])
	default:
		if trait := plainTrait(x); trait != "" {
			t.add(trait)
		}
	}
}

func (t collector) loop(trait string, own []string, body ...cypher.Expr) {
	t.add(trait)
	t.add(loop)
	outer := func(name string) bool { return !slices.Contains(own, name) }
	for _, x := range body {
		t.addIf(x != nil && slices.ContainsFunc(cypher.FreeVars(x), outer), "an outer variable in a loop")
	}
}

// isNonFinite recognises 0.0 / 0.0 and its kin, which spell a value and are no arithmetic.
func isNonFinite(x *cypher.Binary) bool {
	_, literal := x.L.(*cypher.Literal)
	divisor, ok := x.R.(*cypher.Literal)
	return x.Op == cypher.Div && literal && ok && graph.Same(divisor.Value, graph.Float(0))
}

func plainTrait(x cypher.Expr) string {
	switch x.(type) {
	case *cypher.CountStar:
		return "aggregation"
	case *cypher.Index:
		return "a subscript"
	case *cypher.Slice:
		return "a slice"
	case *cypher.ListLit:
		return "a list"
	case *cypher.MapLit:
		return "a map"
	case *cypher.MapProj:
		return "a map projection"
	case *cypher.IsNull:
		return "IS NULL"
	case *cypher.IsType:
		return "a type predicate"
	case *cypher.HasLabels:
		return "a label predicate"
	case *cypher.Case:
		return "CASE"
	case *cypher.PatternComp:
		return "a pattern comprehension"
	case *cypher.PatternExpr:
		return "a pattern predicate"
	}
	return ""
}

func (t collector) call(c *cypher.Call) {
	if cypher.IsAggregate(c) {
		t.add("aggregation")
		t.addIf(c.Distinct, "DISTINCT")
		if c.Name == "count" {
			return
		}
	}
	t.add(c.Name + "()")
}

// value notes the values that engines are prone to get wrong.
func (t collector) value(v graph.Value) {
	switch v := v.(type) {
	case graph.Bool:
		t.add("a boolean")
	case graph.Int:
		t.addIf(v > math.MaxInt32-1 || v < math.MinInt32+1, "a large integer")
	case graph.Float:
		f := float64(v)
		t.addIf(math.IsNaN(f) || math.IsInf(f, 0), "NaN or infinity")
		t.addIf(f == 0 && math.Signbit(f), "-0.0")
	case graph.String:
		t.addIf(v == "", "an empty string")
		t.addIf(strings.ContainsFunc(string(v), func(r rune) bool { return r > unicode.MaxASCII }), "non-ASCII text")
	case graph.List:
		t.add("a list")
		for _, item := range v {
			t.addIf(item == nil, "null")
			t.value(item)
		}
	case graph.Map:
		for _, item := range v {
			t.value(item)
		}
	}
}

func (t collector) graph(g *graph.Graph) {
	for _, n := range g.Nodes {
		t.value(n.Props)
	}
	for _, r := range g.Rels {
		t.value(r.Props)
	}
}
