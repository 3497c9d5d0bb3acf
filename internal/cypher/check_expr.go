package cypher

import (
	"fmt"
	"strings"
)

const (
	kKeyed   = KMap | kEntity
	kFielded = kKeyed | kInstant | KDuration | KPoint
)

// fits reports whether a value of type t may be of one of these kinds. Null fits everywhere.
func fits(t Type, kinds Kinds) bool { return t.Only(KNull) || t.Kinds&kinds != 0 }

// describe names a type for a message, where null is beside the point.
func describe(t Type) string { return withoutNull(t).String() }

func describeKinds(kinds Kinds) string {
	switch {
	case kinds&kFielded == kFielded:
		return strings.Replace(describe(Type{Kinds: kinds &^ (kInstant | KDuration | KPoint)}), "MAP", "MAP | a temporal or spatial value", 1)
	case kinds == KList:
		return "a list"
	}
	return describe(Type{Kinds: kinds})
}

func withoutNull(t Type) Type {
	out := Type{Kinds: t.Kinds | KNull}
	for _, item := range t.Lists {
		out.Lists = append(out.Lists, withoutNull(item))
	}
	return out
}

func (c *checker) expect(x Expr, s *Scope, kinds Kinds, user string) {
	if x == nil {
		return
	}
	if t := c.typeOf(x, s); !fits(t, kinds) {
		c.fail(x, fmt.Sprintf("type mismatch: %s takes %s, and this is %s", user, describeKinds(kinds), describe(t)), "convert the value, or use another")
	}
}

func (c *checker) filter(where Expr, s *Scope) {
	c.noAggregate(where, "WHERE")
	c.expect(where, s, KBool, "WHERE")
}

func (c *checker) expr(x Expr, s *Scope) {
	switch x := x.(type) {
	case *Var:
		if !s.has(x.Name) {
			c.undefined(x, x.Name, s)
		}
	case *Prop:
		c.expect(x.X, s, kFielded, "."+x.Key)
	case *MapProj:
		c.expect(x.X, s, kKeyed, "a map projection")
	case *Index:
		c.index(x, s)
	case *Slice:
		c.expect(x.X, s, KList, "a slice")
		c.expect(x.From, s, KInt, "the bound of a slice")
		c.expect(x.To, s, KInt, "the bound of a slice")
	case *Unary:
		c.expect(x.X, s, [...]Kinds{Not: KBool, Neg: KNumber, Plus: KNumber | KDuration | kInstant}[x.Op], x.Op.String())
	case *Binary:
		c.binary(x, s)
	case *HasLabels:
		c.expect(x.X, s, kEntity, "a label test")
	case *Call:
		c.invocation(x, s)
	case *Case:
		for _, w := range x.Whens {
			if x.Subject == nil {
				c.expect(w.Test, s, KBool, "WHEN")
			}
		}
	default:
		c.binder(x, s)
	}
}

// binder checks the expressions that bind variables of their own.
func (c *checker) binder(x Expr, s *Scope) {
	switch x := x.(type) {
	case *ListComp:
		c.expect(x.List, s, KList, "a comprehension")
		c.filter(x.Where, s.iterating(x.Var, x.List))
		c.noAggregate(x.Map, "a comprehension")
	case *Quantifier:
		c.expect(x.List, s, KList, quantifierNames[x.Kind])
		c.filter(x.Where, s.iterating(x.Var, x.List))
	case *Reduce:
		c.reduce(x, s)
	case *PatternComp:
		c.inExpression(x.Pattern, s)
		c.filter(x.Where, s.matching(x.Pattern))
		c.noAggregate(x.Map, "a comprehension")
	case *PatternExpr:
		c.patternExpr(x.Pattern, s)
	case *Subquery:
		c.subquery(x, s)
	}
}

func (c *checker) reduce(x *Reduce, s *Scope) {
	c.expect(x.List, s, KList, "reduce")
	c.noAggregate(x.Step, "the step of reduce")
	if x.Acc == x.Var {
		c.fail(x, x.Var+" is already declared", "give the accumulator another name")
	}
	kinds := possibleKinds(s.TypeOf(x.Init))
	if kinds&KFloat != 0 {
		kinds |= KInt
	}
	c.expect(x.Step, s.reducing(x), kinds, "the accumulator")
}

func (c *checker) index(x *Index, s *Scope) {
	c.expect(x.X, s, KList|kKeyed, "[ ]")
	switch t := s.TypeOf(x.X); {
	case t.Only(KNull):
	case t.Only(KList | KNull):
		c.expect(x.I, s, KInt, "the index of a list")
	case t.Only(kKeyed | KNull):
		c.expect(x.I, s, KString, "the key of a map")
	}
}

func (c *checker) binary(x *Binary, s *Scope) {
	both := func(kinds Kinds) {
		c.expect(x.L, s, kinds, x.Op.String())
		c.expect(x.R, s, kinds, x.Op.String())
	}
	switch x.Op {
	case And, Or, Xor:
		both(KBool)
	case In:
		c.expect(x.R, s, KList, "IN")
	case Matches:
		both(KString)
	case Add, Sub, Mul, Div, Mod, Pow, Concat:
		l, r := c.typeOf(x.L, s), c.typeOf(x.R, s)
		if !applies(x.Op, possibleKinds(l), possibleKinds(r)) {
			c.fail(x, fmt.Sprintf("type mismatch: %s does not apply to %s and %s", x.Op, describe(l), describe(r)), "convert one of the values")
		}
	}
}

// applies is stricter than a run, where + joins a string with more than strings and numbers.
func applies(op Op, l, r Kinds) bool {
	const joinable = KString | KNumber
	return arithmeticKinds(op, l, r)&^KString != 0 || arithmeticKinds(op, l&joinable, r&joinable) != 0
}

// possibleKinds lets null pass for any kind.
func possibleKinds(t Type) Kinds {
	if t.Only(KNull) {
		return KAny &^ KNull
	}
	return t.Kinds &^ KNull
}

func (c *checker) invocation(x *Call, s *Scope) {
	f := Function(x.Name)
	if f == nil {
		return
	}
	if len(x.Args) < f.MinArgs || len(x.Args) > len(f.Params) && !f.Variadic {
		c.fail(x, fmt.Sprintf("%s cannot take %d arguments", f.Name, len(x.Args)), "call it as "+f.usage())
	}
	if x.Distinct && !f.Aggregate {
		c.fail(x, f.Name+" does not aggregate, so it takes no DISTINCT", "remove DISTINCT")
	}
	for i, arg := range x.Args {
		c.expect(arg, s, f.Params[min(i, len(f.Params)-1)].Kinds, f.Name)
		if !f.Aggregate {
			continue
		}
		if Has(arg, isAggregateNode) {
			c.fail(arg, "an aggregate cannot stand in another aggregate", "compute it in a WITH, and use its name")
		}
		if Has(arg, isRandom) {
			c.fail(arg, "a random value cannot be aggregated", "compute it in an earlier WITH")
		}
	}
}

func isRandom(n Node) bool {
	c, ok := n.(*Call)
	return ok && (c.Name == "rand" || c.Name == "randomUUID")
}

func (f *Signature) usage() string {
	var params []string
	for i, t := range f.Params {
		if params = append(params, describe(t)); i >= f.MinArgs {
			params[i] = "[" + params[i] + "]"
		}
	}
	if f.Variadic {
		params = append(params, "...")
	}
	return f.Name + "(" + strings.Join(params, ", ") + ")"
}
