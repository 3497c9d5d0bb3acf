package cypher

import (
	"strings"
	"sync"
)

// A Signature describes a built-in function. Its types include null wherever null can occur.
type Signature struct {
	Name      string
	Params    []Type
	MinArgs   int  // the parameters after these may be left out
	Variadic  bool // the last parameter may repeat
	Result    Type
	Aggregate bool
	Volatile  bool // two calls with the same arguments may differ, in one run or in two. See also IsVolatile.
	total     bool // the result is not null unless an argument is
}

// Function returns the signature of a built-in function, whatever the case of its name, or nil.
func Function(name string) *Signature {
	byName := functionsByName()
	if f, ok := byName[name]; ok {
		return f
	}
	return byName[strings.ToLower(name)]
}

var functionsByName = sync.OnceValue(func() map[string]*Signature {
	byName := make(map[string]*Signature, 2*len(Functions))
	for _, f := range Functions {
		byName[f.Name], byName[strings.ToLower(f.Name)] = f, f
	}
	return byName
})

// Functions lists the functions of Cypher 5. What only looks like one is a node of its own in the
// tree: count(*), exists(), reduce(), shortestPath() and the quantifiers.
var Functions = functionTable()

func orNull(k Kinds) Type     { return Type{Kinds: k | KNull} }
func listOrNull(k Kinds) Type { return nullable(ListOf(Type{Kinds: k})) }

func fn(name string, result Type, params ...Type) *Signature {
	return &Signature{Name: name, Result: result, Params: params, MinArgs: len(params), total: true}
}

func (f *Signature) atLeast(n int) *Signature { f.MinArgs = n; return f }
func (f *Signature) partial() *Signature      { f.total = false; return f }
func (f *Signature) variadic() *Signature     { f.Variadic = true; return f }
func (f *Signature) volatile() *Signature     { f.Volatile = true; return f }
func (f *Signature) aggregate() *Signature    { f.Aggregate = true; return f.partial() }

func functionTable() []*Signature {
	var (
		boolean, integer, float = orNull(KBool), orNull(KInt), orNull(KFloat)
		number, text, list      = orNull(KNumber), orNull(KString), orNull(KList)
		entity, mapLike, point  = orNull(kEntity), orNull(kEntity | KMap), orNull(KPoint)
		summable, texts         = orNull(KNumber | KDuration), listOrNull(KString)
	)
	table := []*Signature{
		fn("avg", orNull(KFloat|KDuration), summable).aggregate(),
		fn("collect", Type{Kinds: KList}, anyType).aggregate(),
		fn("count", Type{Kinds: KInt}, anyType).aggregate(),
		fn("max", anyType, anyType).aggregate(),
		fn("min", anyType, anyType).aggregate(),
		fn("percentileCont", number, number, number).aggregate(),
		fn("percentileDisc", number, number, number).aggregate(),
		fn("stDev", float, number).aggregate(),
		fn("stDevP", float, number).aggregate(),
		fn("sum", Type{Kinds: KNumber | KDuration}, summable).aggregate(),

		fn("coalesce", anyType, anyType).variadic(),
		fn("nullIf", anyType, anyType, anyType).partial(),
		fn("valueType", Type{Kinds: KString}, anyType),
		fn("randomUUID", Type{Kinds: KString}).volatile(),
		fn("timestamp", Type{Kinds: KInt}).volatile(),

		fn("elementId", text, entity),
		fn("id", integer, entity),
		fn("labels", texts, orNull(KNode)),
		fn("type", text, orNull(KRel)),
		fn("startNode", orNull(KNode), orNull(KRel)),
		fn("endNode", orNull(KNode), orNull(KRel)),
		fn("keys", texts, mapLike),
		fn("properties", orNull(KMap), mapLike),
		fn("length", integer, orNull(KPath)),
		fn("nodes", listOrNull(KNode), orNull(KPath)),
		fn("relationships", listOrNull(KRel), orNull(KPath)),

		fn("head", anyType, list).partial(),
		fn("last", anyType, list).partial(),
		fn("tail", list, list),
		fn("range", listOrNull(KInt), integer, integer, integer).atLeast(2),
		fn("reverse", orNull(KList|KString), orNull(KList|KString)),
		fn("size", integer, orNull(KList|KString)),
		fn("isEmpty", boolean, orNull(KList|KString|KMap)),

		fn("toBoolean", boolean, orNull(KBool|KString|KInt)).partial(),
		fn("toFloat", float, orNull(KNumber|KString)).partial(),
		fn("toInteger", integer, orNull(KNumber|KString|KBool)).partial(),
		fn("toString", text, orNull(kStorable)),
		fn("toBooleanOrNull", boolean, anyType).partial(),
		fn("toFloatOrNull", float, anyType).partial(),
		fn("toIntegerOrNull", integer, anyType).partial(),
		fn("toStringOrNull", text, anyType).partial(),
		fn("toBooleanList", listOrNull(KBool|KNull), list),
		fn("toFloatList", listOrNull(KFloat|KNull), list),
		fn("toIntegerList", listOrNull(KInt|KNull), list),
		fn("toStringList", listOrNull(KString|KNull), list),

		fn("abs", number, number),
		fn("sign", integer, number),
		fn("isNaN", boolean, number),
		fn("round", float, number, number, text).atLeast(1),
		fn("atan2", float, number, number),
		fn("e", Type{Kinds: KFloat}),
		fn("pi", Type{Kinds: KFloat}),
		fn("rand", Type{Kinds: KFloat}).volatile(),

		fn("char_length", integer, text),
		fn("character_length", integer, text),
		fn("left", text, text, integer),
		fn("right", text, text, integer),
		fn("substring", text, text, integer, integer).atLeast(2),
		fn("replace", text, text, text, text),
		fn("split", texts, text, orNull(KString|KList)),
		fn("normalize", text, text, text).atLeast(1),
		fn("btrim", text, text, text).atLeast(1),
		fn("ltrim", text, text, text).atLeast(1),
		fn("rtrim", text, text, text).atLeast(1),

		fn("point", point, mapLike).partial(),
		fn("point.distance", float, point, point).partial(),
		fn("point.withinBBox", boolean, point, point, point).partial(),
		fn("vector.similarity.cosine", float, list, list),
		fn("vector.similarity.euclidean", float, list, list),
	}
	for _, name := range []string{"acos", "asin", "atan", "ceil", "cos", "cot", "degrees", "exp", "floor", "haversin", "log", "log10", "radians", "sin", "sqrt", "tan"} {
		table = append(table, fn(name, float, number))
	}
	for _, name := range []string{"lower", "toLower", "toUpper", "trim", "upper"} {
		table = append(table, fn(name, text, text))
	}
	return append(table, temporalFunctions()...)
}

func temporalFunctions() []*Signature {
	integer, instant, duration := orNull(KInt), orNull(kInstant), orNull(KDuration)
	table := []*Signature{
		fn("duration", duration, anyType),
		fn("datetime.fromEpoch", orNull(KDateTime), integer, integer),
		fn("datetime.fromEpochMillis", orNull(KDateTime), integer),
	}
	for _, name := range []string{"between", "inDays", "inMonths", "inSeconds"} {
		table = append(table, fn("duration."+name, duration, instant, instant))
	}
	for _, k := range []kindName{{KDate, "date"}, {KDateTime, "datetime"}, {KLocalDateTime, "localdatetime"}, {KLocalTime, "localtime"}, {KTime, "time"}} {
		table = append(table,
			fn(k.name, orNull(k.kind), anyType).atLeast(0),
			fn(k.name+".truncate", orNull(k.kind), orNull(KString), instant, orNull(KMap)).atLeast(1))
		for _, clock := range []string{".realtime", ".statement", ".transaction"} {
			table = append(table, fn(k.name+clock, orNull(k.kind), anyType).atLeast(0).volatile())
		}
	}
	return table
}
