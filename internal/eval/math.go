package eval

import (
	"math"
	"math/big"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func roughly(f func(float64) float64) function {
	return plain(func(in *interp, a args) val { return in.roughFloat(f(a.number(0))) })
}

func toWhole(f func(float64) float64) function {
	return plain(func(in *interp, a args) val {
		in.touchIf(cypher.KindOf(a.vals[0].v) == cypher.KInt, RoundedInt)
		return in.float(f(a.number(0)))
	})
}

func haversine(x float64) float64 { return (1 - math.Cos(x)) / 2 }
func radians(x float64) float64   { return x * (math.Pi / 180) }

// logarithm scales first, as math.Log is wrong for subnormal numbers on amd64.
func logarithm(x float64) float64 {
	if x < 0x1p-1000 {
		return math.Log(x*0x1p100) - 100*math.Ln2
	}
	return math.Log(x)
}

func abs(_ *interp, a args) val {
	if i, ok := a.vals[0].v.(graph.Int); ok && i < 0 {
		return fixed(multiplyInts(i, -1))
	} else if ok {
		return fixed(i)
	}
	return fixed(graph.Float(math.Abs(a.number(0))))
}

func (in *interp) sign(a args) val {
	in.touchIf(cypher.KindOf(a.vals[0].v) == cypher.KFloat, RoundedInt)
	if x := a.number(0); x > 0 {
		return fixed(graph.Int(1))
	} else if x < 0 {
		return fixed(graph.Int(-1))
	}
	return fixed(graph.Int(0))
}

// round rounds the shortest decimal spelling of its argument. Without a mode a half goes away from
// zero, except that in rounding to a whole number it goes up.
func (in *interp) round(a args) val {
	x, digits, mode := a.number(0), 0, "HALF_UP"
	in.touchIf(cypher.KindOf(a.vals[0].v) == cypher.KInt, RoundedInt)
	if len(a.vals) > 1 {
		if a.number(1) < 0 {
			panic(fault(ErrRuntime, "the precision of round cannot be negative"))
		}
		digits = min(smallInteger(a.name, a.vals[1].v), 400) // no float has more
	}
	if len(a.vals) > 2 {
		mode = a.text(2)
	} else if digits == 0 && x < 0 {
		mode = "HALF_DOWN"
	}
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return in.float(x)
	}
	in.spend(10 + digits)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil)
	size, _ := new(big.Rat).SetString(strconv.FormatFloat(math.Abs(x), 'e', -1, 64))
	whole, rest := new(big.Int).QuoRem(new(big.Int).Mul(size.Num(), scale), size.Denom(), new(big.Int))
	half := new(big.Int).Lsh(rest, 1).Cmp(size.Denom())
	in.touchIf(half == 0 && x < 0, NegativeHalf)
	if roundsAway(mode, x < 0, half, whole.Bit(0) == 1) && rest.Sign() != 0 {
		whole.Add(whole, big.NewInt(1))
	}
	if x < 0 {
		whole.Neg(whole)
	}
	got, _ := new(big.Rat).SetFrac(whole, scale).Float64()
	return fixed(graph.Float(got))
}

// roundsAway reports whether a mode rounds away from zero, given how the dropped part compares with a half.
func roundsAway(mode string, negative bool, half int, odd bool) bool {
	switch mode {
	case "UP":
		return true
	case "DOWN":
		return false
	case "CEILING":
		return !negative
	case "FLOOR":
		return negative
	case "HALF_UP":
		return half >= 0
	case "HALF_DOWN":
		return half > 0
	case "HALF_EVEN":
		return half > 0 || half == 0 && odd
	}
	panic(fault(ErrRuntime, "round has no mode %s", graph.Format(graph.String(mode))))
}
