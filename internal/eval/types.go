package eval

import (
	"slices"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

const instantKinds = cypher.KDate | cypher.KTime | cypher.KLocalTime | cypher.KDateTime | cypher.KLocalDateTime

func kindName(k cypher.Kinds) string {
	return strings.TrimSuffix(cypher.Type{Kinds: k | cypher.KNull}.String(), "<ANY>")
}

func isNumber(v graph.Value) bool { return cypher.KindOf(v)&cypher.KNumber != 0 }

// isEntity reports whether v sorts by IDs.
func isEntity(v graph.Value) bool {
	return cypher.KindOf(v)&(cypher.KNode|cypher.KRel|cypher.KPath) != 0
}

func asFloat(v graph.Value) float64 {
	if i, ok := v.(graph.Int); ok {
		return float64(i)
	}
	return float64(v.(graph.Float))
}

func number(who string, v graph.Value) float64 {
	if !isNumber(v) {
		panic(mismatch(who, "a number", v))
	}
	return asFloat(v)
}

func expect[T graph.Value](who string, v graph.Value) T {
	got, ok := v.(T)
	if !ok {
		panic(mismatch(who, "type "+kindName(cypher.KindOf(got)), v))
	}
	return got
}

// smallInteger reads a position or a count, which Neo4j keeps in 32 bits.
func smallInteger(who string, v graph.Value) int {
	i := expect[graph.Int](who, v)
	if i != graph.Int(int32(i)) {
		panic(fault(ErrRuntime, "%s needs an integer that fits in 32 bits, but got %d", who, i))
	}
	return int(i)
}

// typeOpen reports whether another run could give x another type.
func (x val) typeOpen() bool { return x.doubt&((anyValue|anyNumberType)*everyDepth) != 0 }

func belongs(v graph.Value, t cypher.Type) bool {
	list, ok := v.(graph.List)
	if t.Kinds&cypher.KindOf(v) == 0 || !ok || len(t.Lists) == 0 {
		return t.Kinds&cypher.KindOf(v) != 0
	}
	return slices.ContainsFunc(t.Lists, func(itemType cypher.Type) bool {
		return !slices.ContainsFunc(list, func(item graph.Value) bool { return !belongs(item, itemType) })
	})
}

func typeOf(v graph.Value) cypher.Type {
	list, ok := v.(graph.List)
	if !ok {
		return cypher.Type{Kinds: cypher.KindOf(v)}
	}
	var items cypher.Type
	for _, item := range list {
		items = items.Union(typeOf(item))
	}
	return cypher.ListOf(items)
}

// valueType leaves the name open where Neo4j simplifies and sorts a union with lists by rules of its own.
func (in *interp) valueType(a args) val {
	x := a.vals[0]
	in.visit(x.v)
	t := typeOf(x.v)
	open := x.typeOpen()
	for items := t; len(items.Lists) > 0; items = items.Lists[0] {
		open = open || len(items.Lists) > 1 || items.Kinds&cypher.KPath != 0
	}
	return unknownIf(open, graph.String(t.String()))
}
