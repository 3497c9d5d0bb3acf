package translate

import (
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

func (t *Translator) function(sc scope, call *cypher.Call) *gexpr.Term {
	b := t.B
	args := t.exprs(sc, call.Args)
	signature := cypher.Function(call.Name)
	switch {
	case signature == nil && (call.Distinct || strings.Contains(strings.ToLower(call.Name), ".agg.")):
		refuse("%s is an aggregate that is not known", call.Name)
	case signature == nil && MayVary(call):
		return t.open(gexpr.Choice, VolatileSite, sc)
	case signature == nil:
		return b.Opaque(call.Name+"()", gexpr.Of(cypher.KAny), args...)
	case MayVary(call):
		return b.Opaque(call.Name+"()", gexpr.FromCypher(signature.Result), t.open(gexpr.Choice, VolatileSite, sc))
	case len(args) == 0:
		return b.Fn(call.Name)
	}
	x := args[0]
	isList := x.Type.Within(cypher.KList | cypher.KNull)
	switch name := signature.Name; {
	case name == "coalesce":
		result := args[len(args)-1]
		for i := len(args) - 2; i >= 0; i-- {
			result = b.Ite(b.IsNull(args[i]), result, args[i])
		}
		return result
	case name == "nullIf":
		equal, _ := b.Equal(x, args[1])
		return b.Ite(equal, b.Null, x)
	case name == "head" && isList:
		return b.Fn(gexpr.Get, x, b.Int(0))
	case name == "last" && isList:
		return b.Fn(gexpr.Get, x, b.Int(-1))
	case name == "isEmpty" && isList:
		return b.Tri(b.Equal(b.Fn("size", x), b.Int(0)))
	case name == "labels", name == "keys":
		return t.namesOf(sc, name, x)
	}
	return b.Fn(signature.Name, args...)
}

// MayVary reports whether two evaluations of a call on the same arguments may differ. An unknown
// function may if it takes no argument or its name suggests chance or the clock.
func MayVary(call *cypher.Call) bool {
	if cypher.Function(call.Name) != nil {
		bare := &cypher.Call{Name: call.Name}
		for _, a := range call.Args {
			// A zone alone asks for the time now.
			if m, ok := a.(*cypher.MapLit); !ok || len(m.Entries) != 1 || m.Entries[0].Key != "timezone" {
				bare.Args = append(bare.Args, &cypher.Literal{})
			}
		}
		return cypher.IsVolatile(bare)
	}
	name := strings.ToLower(call.Name)
	for _, hint := range []string{"rand", "uuid", "shuffle", "now", "current"} {
		if strings.Contains(name, hint) {
			return true
		}
	}
	return len(call.Args) == 0
}

// namesOf returns the labels or the keys of x, which come in no promised order.
func (t *Translator) namesOf(sc scope, function string, x *gexpr.Term) *gexpr.Term {
	b := t.B
	name := b.Var(gexpr.Of(cypher.KString))
	names := gexpr.Sum{Vars: []*gexpr.Term{name}}
	switch {
	case function == "labels":
		names.Cond = b.Pred(gexpr.Label, x, name)
	case x.Type.Within(cypher.KNode | cypher.KRel | cypher.KNull):
		names.Cond = b.Not(b.IsNull(b.Fn(gexpr.Get, x, name)))
	default:
		names.Cond = b.Pred("has key", x, name)
	}
	return b.Ite(b.IsNull(x), b.Null, t.inAnyOrder(sc, names.Returning(name)))
}

// inAnyOrder returns the one column of s as a list.
func (t *Translator) inAnyOrder(sc scope, s gexpr.Sum) *gexpr.Term {
	return t.B.Seq(s.Returning(append(s.Outs[:1:1], t.totalOrder(frame{outer: sc}, rows{Sum: s})...)...))
}
