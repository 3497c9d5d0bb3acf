package generate

import (
	"math"
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A builder writes one query from front to back, knowing at each point what is in scope.
type builder struct {
	dice
	*World
	params graph.Map
	names  int // how many have been given out

	scope   []variable // never changed in place, so a copy of the slice saves it
	lasting []variable // those that no WITH drops: the outer variables of a subquery
	retired []string   // names that have left the scope
	written []variable // expressions that may be repeated

	depth   int  // how many more levels an expression may have
	fuel    int  // how many more compound expressions the query may have
	nesting int  // how many subqueries lie around this point
	inExpr  bool // one of them is an expression, where no name may be shadowed
	flat    bool // around an aggregate, where nothing may bind a variable
	looping bool // inside an aggregate or a loop over a list, where Neo4j takes no aggregate even in a subquery

	// Cypher does not let -[*]- and quantifiers meet in one clause, however deep inside it.
	starred, quantified bool
}

// A variable is a name in scope, or an expression that stands as one.
type variable struct {
	name string
	typ  typ
	x    cypher.Expr
	keys []string // those of an index on its label or type
}

func (b *builder) takes(option choice) bool { return b.chance(min(0.85, b.weight(option))) }

// fresh returns a variable with a new name, not yet in scope.
func (b *builder) fresh(t typ) variable {
	prefix := map[typ]string{tNode: "n", tRel: "r", tPath: "w"}[t]
	if prefix == "" {
		prefix = "v"
	}
	b.names++
	return named(prefix+strconv.Itoa(b.names-1), t)
}

func named(name string, t typ) variable {
	return variable{name: name, typ: t, x: &cypher.Var{Name: name}}
}

// declare brings a new variable into scope. It may take a name that an earlier one had, which engines
// that resolve names carelessly then mistake for the old one.
func (b *builder) declare(t typ) variable {
	v := b.fresh(t)
	if name := pick(b.dice, b.retired); name != "" && !b.inExpr && !has(b.scope, name) && b.takes(optReuseName) {
		v = named(name, t)
	}
	b.bring(v)
	return v
}

func (b *builder) bring(vs ...variable) { b.scope = append(slices.Clip(b.scope), vs...) }

// narrow replaces the scope, as a WITH does.
func (b *builder) narrow(next []variable) {
	for _, v := range b.scope {
		if !has(next, v.name) && !has(b.lasting, v.name) {
			b.retired = append(b.retired, v.name)
		}
	}
	b.scope = slices.Concat(b.lasting, without(next, b.lasting))
}

// local runs f with more variables in scope, and then restores the scope.
func (b *builder) local(f func(), vs ...variable) {
	scope, inExpr := b.scope, b.inExpr
	b.bring(vs...)
	b.inExpr = true
	f()
	b.scope, b.inExpr = scope, inExpr
}

// loop is local for the body of a loop over a list.
func (b *builder) loop(f func(), vs ...variable) {
	looping := b.looping
	b.looping = true
	b.local(f, vs...)
	b.looping = looping
}

// find picks a variable that suits, favouring the newest.
func (b *builder) find(suits func(typ) bool) (found variable, ok bool) {
	total := 0.0
	for i, v := range b.scope {
		if suits(v.typ) {
			weight := float64(i + 2)
			if total += weight; b.Float64()*total < weight {
				found, ok = v, true
			}
		}
	}
	return found, ok
}

func is(types ...typ) func(typ) bool { return func(t typ) bool { return slices.Contains(types, t) } }
func anything(typ) bool              { return true }
func plain(t typ) bool               { return !t.ofGraph() }

func has(vs []variable, name string) bool {
	return slices.ContainsFunc(vs, func(v variable) bool { return v.name == name })
}

func without(vs, others []variable) []variable {
	return slices.DeleteFunc(slices.Clone(vs), func(v variable) bool { return has(others, v.name) })
}

// Shorthands for pieces of the tree.

func single(clauses ...cypher.Clause) *cypher.Query {
	return &cypher.Query{Parts: []*cypher.Part{{Clauses: clauses}}}
}

func call(name string, args ...cypher.Expr) cypher.Expr { return &cypher.Call{Name: name, Args: args} }
func listOf(items ...cypher.Expr) cypher.Expr           { return &cypher.ListLit{Items: items} }
func intLit(n int) cypher.Expr                          { return &cypher.Literal{Value: graph.Int(n)} }
func textLit(s string) cypher.Expr                      { return &cypher.Literal{Value: graph.String(s)} }
func null() cypher.Expr                                 { return &cypher.Literal{} }

func binary(l cypher.Expr, op cypher.Op, r cypher.Expr) cypher.Expr {
	return &cypher.Binary{Op: op, L: l, R: r}
}

// literal returns the expression for a value, as the parser would read it.
func literal(v graph.Value) cypher.Expr {
	switch v := v.(type) {
	case nil, graph.Bool, graph.Int, graph.String:
		return &cypher.Literal{Value: v}
	case graph.Float:
		if f := float64(v); !math.IsNaN(f) && !math.IsInf(f, 0) && (f != 0 || !math.Signbit(f)) {
			return &cypher.Literal{Value: v}
		}
	case graph.List:
		var items []cypher.Expr
		for _, item := range v {
			items = append(items, literal(item))
		}
		return listOf(items...)
	}
	x, err := cypher.ParseExpr(graph.Literal(v))
	if err != nil {
		return null() // only a node, relationship or path has no literal
	}
	return x
}
