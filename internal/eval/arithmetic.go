package eval

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func (in *interp) unary(op cypher.Op, x val) val {
	if op == cypher.Not {
		return not(in.truth(x))
	}
	if x.v != nil {
		number("a sign", x.v)
	}
	if op == cypher.Plus {
		return x
	}
	got := in.arithmetic(cypher.Sub, fixed(graph.Int(0)), x)
	if got.v == graph.Float(0) && !isNegativeZero(x.v) {
		got.doubt |= anyNumberType // Neo4j subtracts from zero and gets 0.0, where IEEE 754 has -0.0
	}
	return got
}

func (in *interp) arithmetic(op cypher.Op, a, b val) val {
	ka, kb := cypher.KindOf(a.v), cypher.KindOf(b.v)
	kinds := ka | kb
	var got val
	switch {
	case op == cypher.Div && b.v == graph.Int(0):
		panic(divisionByZero()) // even of a float or null
	case kinds&cypher.KNull != 0 && (op != cypher.Concat || kinds&^(cypher.KNull|cypher.KString|cypher.KList) == 0):
		return unknownIf(!a.isNull() && !b.isNull(), nil)
	case kinds == cypher.KList && op == cypher.Concat || kinds&cypher.KList != 0 && op == cypher.Add:
		in.touchIf(ka != kb, MixedConcat)
		return in.concatLists(singleton(a), singleton(b))
	case kinds == cypher.KString && op == cypher.Concat || kinds&cypher.KString != 0 && op == cypher.Add:
		in.touchIf(ka != kb, MixedConcat)
		got = in.concatStrings(a.v, b.v)
	case op == cypher.Concat:
		panic(cannotCombine(op, a.v, b.v))
	case kinds == cypher.KInt && op != cypher.Pow:
		got = fixed(intArithmetic(op, a.v.(graph.Int), b.v.(graph.Int)))
	case kinds&^cypher.KNumber == 0:
		got = in.floatArithmetic(op, a.v, b.v)
	default:
		got = fixed(temporalArithmetic(op, a.v, b.v))
	}
	if a.doubt|b.doubt != 0 {
		return unknown(got.v)
	}
	return got
}

func cannotCombine(op cypher.Op, a, b graph.Value) failure {
	symbol := map[cypher.Op]string{
		cypher.Add: "+", cypher.Sub: "-", cypher.Concat: "||", cypher.Mul: "*", cypher.Div: "/", cypher.Mod: "%", cypher.Pow: "^",
	}[op]
	return fault(ErrRuntime, "%s %s %s has no meaning", kindName(cypher.KindOf(a)), symbol, kindName(cypher.KindOf(b)))
}

// concatLists keeps no order if either list has none.
func (in *interp) concatLists(a, b val) val {
	x, y := a.v.(graph.List), b.v.(graph.List)
	in.allocate(len(x)+len(y), itemSize)
	joined := append(slices.Clip(x), y...)
	in.visit(joined)
	return val{joined, a.doubt | b.doubt}
}

func (in *interp) concatStrings(a, b graph.Value) val {
	x, y := in.toString(a), in.toString(b)
	if x.v == nil || y.v == nil {
		panic(cannotCombine(cypher.Add, a, b))
	}
	s, t := x.v.(graph.String), y.v.(graph.String)
	in.allocate(len(s)+len(t), 1)
	return val{s + t, x.doubt | y.doubt}
}

func overflow() failure { return fault(ErrRuntime, "an integer does not fit in 64 bits") }

func divisionByZero() failure { return fault(ErrRuntime, "division by zero") }

func addInts[T ~int64](a, b T) T {
	if b > 0 && a > math.MaxInt64-b || b < 0 && a < math.MinInt64-b {
		panic(overflow())
	}
	return a + b
}

func multiplyInts[T ~int64](a, b T) T {
	if a != 0 && (a*b/a != b || a == -1 && b == math.MinInt64) {
		panic(overflow())
	}
	return a * b
}

func intArithmetic(op cypher.Op, a, b graph.Int) graph.Int {
	switch {
	case op == cypher.Add:
		return addInts(a, b)
	case op == cypher.Sub:
		return ^addInts(^a, b) // a - b, without negating b, which could overflow by itself
	case op == cypher.Mul:
		return multiplyInts(a, b)
	case b == 0:
		panic(divisionByZero())
	case op == cypher.Mod:
		return a % b
	case b == -1:
		return multiplyInts(a, b)
	}
	return a / b
}

func (in *interp) floatArithmetic(op cypher.Op, a, b graph.Value) val {
	x, y := asFloat(a), asFloat(b)
	switch op {
	case cypher.Add:
		return in.float(x + y)
	case cypher.Sub:
		return in.float(x - y)
	case cypher.Mul:
		return in.float(x * y)
	case cypher.Div:
		return in.float(x / y)
	case cypher.Mod:
		return in.float(math.Mod(x, y))
	default:
		return in.power(x, y)
	}
}

// power follows Java, where 1 to the power of NaN or an infinity is NaN.
func (in *interp) power(x, y float64) val {
	if math.Abs(x) == 1 && (math.IsNaN(y) || math.IsInf(y, 0)) {
		return in.float(math.NaN())
	}
	z := math.Pow(x, y)
	if 0 < x && x < 0x1p-1000 && y != 1 {
		z = math.Exp(y * logarithm(x))
	}
	if y == 0 || y == 1 || x == math.Trunc(x) && y == math.Trunc(y) && y > 0 && math.Abs(z) <= 1<<53 {
		return in.float(z)
	}
	return in.roughFloat(z)
}

// float returns a computed float.
func (in *interp) float(f float64) val {
	in.touchIf(math.IsNaN(f) || math.IsInf(f, 0), NonFinite)
	return fixed(graph.Float(f))
}

// roughFloat returns a float whose last digits depend on the maths library.
func (in *interp) roughFloat(f float64) val {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return in.float(f)
	}
	return val{graph.Float(f), rough}
}
