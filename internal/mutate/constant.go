package mutate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// These rules hide a value from the planner, so that it cannot fold it, seek an index by it, or cache it.

// isConstant reports whether x is a literal, a parameter, or a list of those.
func isConstant(x cypher.Expr) bool {
	switch x := x.(type) {
	case *cypher.Literal, *cypher.Param:
		return true
	case *cypher.ListLit:
		return !slices.ContainsFunc(x.Items, func(item cypher.Expr) bool { return !isConstant(item) })
	}
	return false
}

var constantToVariable = rule(familyConstant, "constant-to-variable",
	"Binds a constant in a WITH or an UNWIND before its clause.",
	func(at *site, x cypher.Expr) *cypher.Query {
		if !isConstant(x) || !at.takesAnyExpr() {
			return nil
		}
		c, name := at.clause(), at.fresh("const")
		var binder cypher.Clause = keeping(c.Scope, as(x, name))
		if at.coin() && !c.orderMattersAt(c.Position()) {
			binder = unwind(list(x), name)
		}
		return c.precede(binder, at.within(c, variable(name)).(cypher.Clause))
	}).weighs(3)

var expressionToVariable = rule(familyConstant, "expression-to-variable",
	"Computes a part of a clause in a WITH before it.",
	func(at *site, x cypher.Expr) *cypher.Query {
		if _, isVar := x.(*cypher.Var); isVar || isConstant(x) || !at.canPrecedeClause() {
			return nil
		}
		c, name := at.clause(), at.fresh("value")
		return c.precede(keeping(c.Scope, as(x, name)), at.within(c, variable(name)).(cypher.Clause))
	}).weighs(2)

// canPrecedeClause reports whether the expression at this site is evaluated once for each row that enters its clause.
func (at *site) canPrecedeClause() bool {
	c := at.clause()
	for _, parent := range at.Parents[len(c.Parents):] {
		if _, guarded := parent.(*cypher.Case); guarded {
			return false
		}
	}
	_, inMatch := c.Node.(*cypher.Match)
	return !inMatch && at.Scope == c.Scope && at.takesAnyExpr() && !cypher.HasAggregate(at.Node.(cypher.Expr))
}

var constantBehindParameter = exprRule(familyConstant, "constant-behind-parameter",
	"Makes a constant seem to depend on a parameter. A parameter in its place would not do, as a pair must be "+
		"equivalent for all parameters.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if !isConstant(x) {
			return nil
		}
		p := at.anyParameter()
		if at.forgets() { // that the constant may be null, or that a parameter may be anything
			return pick(at, call("coalesce", x, p), call("coalesce", p, x))
		}
		return pick(at, index(list(x, p), 0), ifElse(isNull(p), x, x))
	}).weighs(2).withNearMiss()

var constantAsExpression = exprRule(familyConstant, "constant-as-expression",
	"Computes a constant.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if !isConstant(x) {
			return nil
		}
		if l, ok := x.(*cypher.Literal); ok && at.coin() {
			switch v := l.Value.(type) {
			case graph.Int:
				return binary(literal(v-v/2), cypher.Add, literal(v/2))
			case graph.String:
				letters := []rune(v)
				return binary(literal(graph.String(letters[:len(letters)/2])), cypher.Add, literal(graph.String(letters[len(letters)/2:])))
			case graph.Bool:
				return not(literal(!v))
			}
		}
		return at.disguised(x)
	}).weighs(2)

var disguiseValue = exprRule(familyConstant, "disguise-value",
	"Passes a variable or a property through an expression that gives it back.",
	func(at *site, x cypher.Expr) cypher.Expr {
		switch x.(type) {
		case *cypher.Var, *cypher.Prop:
			return at.disguised(x)
		}
		return nil
	}).weighs(3).withNearMiss()

func (at *site) disguised(x cypher.Expr) cypher.Expr {
	if at.forgets() { // that these are no identity on strings, lists, NaN or null
		return pick(at, binary(x, cypher.Add, integer(0)), ifElse(binary(x, cypher.Eq, x), x, nil), call("coalesce", x, integer(0)))
	}
	wrapped := &cypher.MapLit{Entries: []cypher.Entry{{Key: "v", X: x}}}
	return pick(at, index(list(x), 0), call("head", list(x)), prop(wrapped, "v"), call("coalesce", x, literal(nil)), ifElse(boolean(true), x, nil))
}

var dynamicProperty = exprRule(familyConstant, "dynamic-property",
	"Reads a property by a string, or from the map of all properties.",
	func(at *site, p *cypher.Prop) cypher.Expr {
		if t := at.Scope.TypeOf(p.X); !t.Only(cypher.KNode|cypher.KRel|cypher.KMap|cypher.KNull) || t.Only(cypher.KNull) {
			return nil
		}
		return pick[cypher.Expr](at, &cypher.Index{X: p.X, I: literal(graph.String(p.Key))}, prop(call("properties", p.X), p.Key))
	}).weighs(2)
