package gexpr

import (
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// Operators names the function or predicate that stands for each operator without laws of its own.
var Operators = map[cypher.Op]string{
	cypher.Add: Plus, cypher.Sub: Minus, cypher.Mul: Times, cypher.Div: "/", cypher.Mod: "%", cypher.Pow: "^",
	cypher.Concat: "||", cypher.Neg: Negated, cypher.Plus: "+x", cypher.Lt: Less, cypher.Le: AtMost,
	cypher.StartsWith: "starts with", cypher.EndsWith: "ends with", cypher.Contains: "has substring", cypher.Matches: "=~",
}

// OfType prefixes the printed type in the name of a predicate that tests a list's items.
const OfType = ":: "

// fold has the interpreter compute a call on constants. It returns nil if that fails or leaves
// anything open, such as the last digit of log10(1000), which depends on the maths library.
func (b *Builder) fold(name string, args []*Term) *Term {
	var literals []cypher.Expr
	for _, a := range args {
		v, ok := constant(a)
		if !ok {
			return nil
		}
		literals = append(literals, &cypher.Literal{Value: v})
	}
	call := callOn(name, literals)
	if call == nil {
		return nil
	}
	returned := &cypher.Return{Projection: cypher.Projection{Items: []cypher.Item{{X: call, Alias: "x"}}}}
	r, err := eval.Run(&graph.Graph{}, &cypher.Query{Parts: []*cypher.Part{{Clauses: []cypher.Clause{returned}}}}, nil, eval.Options{})
	if err != nil || len(r.Open()) > 0 {
		return nil
	}
	v := r.Rows[0][0]
	if list, _ := v.(graph.List); len(list) > maxCases {
		return nil
	}
	return b.Const(v)
}

func callOn(name string, args []cypher.Expr) cypher.Expr {
	for op, opName := range Operators {
		switch {
		case opName != name:
		case len(args) == 1:
			return &cypher.Unary{Op: op, X: args[0]}
		default:
			return &cypher.Binary{Op: op, L: args[0], R: args[1]}
		}
	}
	if text, ok := strings.CutPrefix(name, OfType); ok {
		if t, err := cypher.ParseType(text); err == nil {
			return &cypher.IsType{X: args[0], Type: t}
		}
	}
	switch {
	case name == Get:
		return &cypher.Index{X: args[0], I: args[1]}
	case name == Slice:
		return &cypher.Slice{X: args[0], From: args[1], To: args[2]}
	case cypher.Function(name) != nil:
		return &cypher.Call{Name: name, Args: args}
	}
	return nil
}
