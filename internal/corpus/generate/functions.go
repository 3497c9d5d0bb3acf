package generate

import "cydiff/internal/cypher"

// An argument writes one argument of a function.
type argument func(*builder) cypher.Expr

func of(types ...typ) argument {
	return func(b *builder) cypher.Expr { return b.expr(pick(b.dice, types)) }
}

// entity takes a node, relationship or path from the scope, and fails if there is none.
func entity(types ...typ) argument {
	return func(b *builder) cypher.Expr {
		v, ok := b.find(is(types...))
		if !ok {
			return nil
		}
		return b.expr(v.typ)
	}
}

func small(lo, hi int) argument {
	return func(b *builder) cypher.Expr { return intLit(b.between(lo, hi)) }
}

func word(words ...string) argument {
	return func(b *builder) cypher.Expr { return textLit(pick(b.dice, words)) }
}

func zoned(b *builder) cypher.Expr { return literal(pools[instant].plain[b.between(1, 2)]) }

func vector(b *builder) cypher.Expr { return listOf(intLit(b.between(1, 3)), intLit(b.between(0, 2))) }

// A function is one way to call any of several functions that take and give the same types.
type function struct {
	names  []string
	weight float64
	result typ
	args   []argument
}

func fn(weight float64, result typ, args []argument, names ...string) function {
	return function{names, weight, result, args}
}

func args(list ...argument) []argument { return list }

// functions lists the scalar functions. Those that take any type are among the expressionRules.
func functions() []function {
	scalar := of(tInt, tNumber, tText, tBool)
	return []function{
		fn(1.5, tInt, args(of(tInt)), "abs", "sign"),
		fn(1.5, tInt, args(of(tNumber, tText, tBool)), "toInteger"),
		fn(0.7, tInt, args(of(tMixed)), "toIntegerOrNull"),
		fn(1.5, tInt, args(of(tText)), "size", "size", "char_length", "character_length"),
		fn(6, tInt, args(entity(tPath)), "length"),
		fn(3, tNumber, args(of(tNumber)), "abs", "ceil", "floor", "round", "sqrt"),
		fn(0.5, tNumber, args(of(tNumber), small(0, 2)), "round"),
		fn(0.4, tNumber, args(of(tNumber)), "exp", "log", "log10", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "haversin", "degrees", "radians"),
		fn(0.1, tNumber, args(of(tNumber), of(tNumber)), "atan2"),
		fn(0.1, tNumber, nil, "pi", "e"),
		fn(2, tNumber, args(of(tInt, tNumber, tText)), "toFloat"),
		fn(0.7, tNumber, args(of(tMixed)), "toFloatOrNull"),
		fn(0.2, tNumber, args(of(tPoint), of(tPoint)), "point.distance"),
		fn(0.6, tBool, args(of(tNumber)), "isNaN"),
		fn(0.8, tBool, args(of(tText, tInt.list(), tMixed.list(), tRecord)), "isEmpty"),
		fn(0.5, tBool, args(of(tText, tInt, tBool)), "toBoolean"),
		fn(0.3, tBool, args(of(tMixed)), "toBooleanOrNull"),
		fn(0.1, tBool, args(of(tPoint), of(tPoint), of(tPoint)), "point.withinBBox"),
		fn(4, tText, args(of(tText)), "toUpper", "toLower", "trim", "ltrim", "rtrim", "reverse"),
		fn(0.4, tText, args(of(tText)), "upper", "lower", "btrim", "normalize"),
		fn(0.8, tText, args(of(tText), of(tText)), "btrim", "ltrim", "rtrim"),
		fn(1.5, tText, args(of(tText), small(0, 3)), "left", "right", "substring"),
		fn(1, tText, args(of(tText), small(0, 2), small(0, 3)), "substring"),
		fn(1, tText, args(of(tText), of(tText), of(tText)), "replace"),
		fn(3, tText, args(scalar), "toString"),
		fn(0.7, tText, args(of(tMixed, tDate, tInt.list())), "toStringOrNull"),
		fn(0.4, tText, args(of(tMixed, tInt, tMixed.list())), "valueType"),
		fn(4, tText, args(entity(tRel)), "type"),
		fn(3, tText.list(), args(of(tText), of(tText)), "split"),
		fn(5, tText.list(), args(entity(tNode)), "labels"),
		fn(3, tText.list(), args(entity(tNode, tRel, tRecord)), "keys"),
		fn(0.7, tText.list(), args(of(tMixed.list())), "toStringList"),
		fn(0.7, tInt.list(), args(of(tMixed.list())), "toIntegerList"),
		fn(0.7, tNumber.list(), args(of(tMixed.list())), "toFloatList"),
		fn(0.7, tBool.list(), args(of(tMixed.list())), "toBooleanList"),
		fn(4, tInt.list(), args(small(0, 1), small(0, 3)), "range"),
		fn(1.5, tInt.list(), args(small(0, 1), of(tInt)), "range"),
		fn(0.7, tInt.list(), args(small(0, 3), small(-1, 3), func(b *builder) cypher.Expr { return intLit(oneOf(b.dice, 2, -1, -2)) }), "range"),
		fn(4, tRecord, args(entity(tNode, tRel, tRecord)), "properties"),
		fn(6, tNode, args(entity(tRel)), "startNode", "endNode"),
		fn(12, tNode.list(), args(entity(tPath)), "nodes"),
		fn(12, tRel.list(), args(entity(tPath)), "relationships"),
		fn(2, tDate, args(word("2020-02-29", "2020-03-01", "1970-01-01")), "date"),
		fn(0.5, tDate, args(word("year", "month", "week"), of(tDate)), "date.truncate"),
		fn(1, tInstant, args(word("day", "hour"), zoned), "datetime.truncate", "localdatetime.truncate", "localtime.truncate", "time.truncate"),
		fn(1, tInstant, args(zoned), "localdatetime", "localtime", "time"),
		fn(0.5, tInstant, args(of(tInt)), "datetime.fromEpochMillis"),
		fn(0.5, tInstant, args(of(tInt), small(0, 1)), "datetime.fromEpoch"),
		fn(0.05, tNumber, args(vector, vector), "vector.similarity.cosine", "vector.similarity.euclidean"),
		fn(1, tDuration, args(of(tDate), of(tDate)), "duration.between", "duration.inDays", "duration.inMonths", "duration.inSeconds"),
	}
}

func functionRules() (rules []exprRule) {
	for _, f := range functions() {
		gives := func(t typ) bool { return f.result == t || t == tMixed && !f.result.isList() && f.result.base < record }
		rules = append(rules, exprRule{choice: extra("function "+f.names[0], f.weight), gives: gives, build: f.build})
	}
	return append(rules, predicate(extra("same id", 0.5), (*builder).sameID))
}

func (f function) build(b *builder, _ typ) cypher.Expr {
	var xs []cypher.Expr
	for _, arg := range f.args {
		x := arg(b)
		if x == nil {
			return nil
		}
		xs = append(xs, x)
	}
	return call(pick(b.dice, f.names), xs...)
}

// sameID compares the ids of two entities, which leads a planner to seek by id. What the ids are is
// the engine's business, so they appear nowhere else.
func (b *builder) sameID() cypher.Expr {
	v, ok := b.find(is(tNode, tRel))
	if !ok {
		return nil
	}
	name := oneOf(b.dice, "id", "elementId")
	return binary(call(name, v.x), oneOf(b.dice, cypher.Eq, cypher.Eq, cypher.Ne), call(name, b.leaf(v.typ)))
}

// aggregate returns a call of an aggregate over the scope, as a variable with no name.
func (b *builder) aggregate() variable {
	c, t := &cypher.Call{Distinct: b.takes(optDistinctInside)}, b.anyType()
	result := t
	switch b.weighted(5, 4, 3.5, 2, 3, 0.8, 0.15, 0.15) {
	case 0:
		return variable{typ: tInt, x: &cypher.CountStar{}}
	case 1:
		c.Name, result = "count", tInt
	case 2:
		if t.base >= record {
			t = b.keyTypes[pick(b.dice, b.vocabulary.Keys)]
		}
		c.Name, result = oneOf(b.dice, "min", "max"), t
	case 3:
		t = oneOf(b.dice, tInt, tInt, tNumber)
		c.Name, result = "sum", t
	case 4:
		c.Name, result = "collect", t.list()
	case 5:
		c.Name, t, result = "avg", oneOf(b.dice, tInt, tInt, tNumber), tNumber
	case 6:
		c.Name, t, result = oneOf(b.dice, "stDev", "stDevP"), tInt, tNumber
	case 7:
		c.Name, t, result = oneOf(b.dice, "percentileDisc", "percentileCont"), tInt, tNumber
		c.Args = []cypher.Expr{literal(pick(b.dice, floats(0, 0.5, 1)))}
	}
	b.loop(func() { c.Args = append([]cypher.Expr{b.expr(t)}, c.Args...) })
	return variable{typ: result, x: c}
}
