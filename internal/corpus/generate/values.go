package generate

import (
	"math"
	"slices"
	"strings"

	"cydiff/internal/graph"
)

// A pool holds the values of one type: plain ones that meet often, and edge values.
type pool struct{ plain, edge []graph.Value }

func ints(xs ...int64) (out graph.List) {
	for _, x := range xs {
		out = append(out, graph.Int(x))
	}
	return out
}

func floats(xs ...float64) (out graph.List) {
	for _, x := range xs {
		out = append(out, graph.Float(x))
	}
	return out
}

func texts(xs ...string) (out graph.List) {
	for _, x := range xs {
		out = append(out, graph.String(x))
	}
	return out
}

const hour = 3600e9 // in nanoseconds

// pools gives the values of each type that a property can hold.
var pools = map[base]pool{
	boolean: {plain: graph.List{graph.Bool(true), graph.Bool(false)}},
	integer: {
		plain: ints(0, 1, 2, 3),
		edge: ints(-1, -2, 10, 127, 128, 255, 256, 65536, math.MaxInt32, math.MaxInt32+1, math.MinInt32, math.MinInt32-1,
			1<<32, 1<<32+1, 1<<53, 1<<53+1, math.MaxInt64, math.MaxInt64-1, math.MinInt64),
	},
	number: {
		plain: append(floats(0, 1, 1.5, 2.5), ints(0, 1, 2)...),
		edge: append(floats(math.NaN(), math.NaN(), math.Copysign(0, -1), math.Copysign(0, -1), math.Inf(1), math.Inf(-1),
			-1, -0.5, -1.5, 0.1, 2, 1e-7, 1<<31, 1<<53, 1<<63, 1e300, 1e-300), ints(-1, 1<<53+1, math.MaxInt64)...),
	},
	text: {
		plain: texts("a", "ab", "b", ""),
		edge: texts("A", "aB", "abc", "ba", " ", " a ", "a b", "a-1", "a-2", "a_b", "a,b", "a.b", "a*", "%", "1", "10", "1.5", "-1",
			"true", "null", "a'b", `a"b`, `a\b`, "a\nb", "é", "ß", "\uffe0", "😀", strings.Repeat("ab", 20)),
	},
	date: {
		plain: graph.List{graph.Temporal{Kind: graph.Date, Days: 18321}, graph.Temporal{Kind: graph.Date, Days: 18322}},
		edge:  graph.List{graph.Temporal{Kind: graph.Date}, graph.Temporal{Kind: graph.Date, Days: -1}, graph.Temporal{Kind: graph.Date, Days: 18292}},
	},
	instant: {
		plain: graph.List{
			graph.Temporal{Kind: graph.LocalDateTime, Days: 18321, Nanos: 8 * hour},
			graph.Temporal{Kind: graph.DateTime, Days: 18321, Nanos: 8 * hour},
			graph.Temporal{Kind: graph.DateTime, Days: 18321, Nanos: 9 * hour, Offset: 3600},
		},
		edge: graph.List{
			graph.Temporal{Kind: graph.LocalDateTime, Days: -1, Nanos: 24*hour - 1e3},
			graph.Temporal{Kind: graph.LocalTime, Nanos: 8 * hour}, graph.Temporal{Kind: graph.LocalTime},
			graph.Temporal{Kind: graph.Time, Nanos: 8 * hour}, graph.Temporal{Kind: graph.Time, Nanos: 9 * hour, Offset: 3600},
		},
	},
	duration: {
		plain: graph.List{graph.Duration{Days: 1}, graph.Duration{Seconds: 86400}, graph.Duration{Months: 1}},
		edge:  graph.List{graph.Duration{}, graph.Duration{Days: -1}, graph.Duration{Days: 30}, graph.Duration{Nanos: 1e6}},
	},
	point: {
		plain: graph.List{graph.Point{SRID: 7203}, graph.Point{SRID: 7203, X: 3, Y: 4}, graph.Point{SRID: 7203, X: 1, Y: 1}},
		edge:  graph.List{graph.Point{SRID: 7203, X: -1, Y: 1e9}, graph.Point{SRID: 9157, X: 3, Y: 4}, graph.Point{SRID: 4326, X: 3, Y: 4}},
	},
}

// lookalike returns a number that is easily taken for v: the same as a float, as an integer, or with
// the other zero's sign.
func lookalike(d dice, v graph.Value) graph.Value {
	switch v := v.(type) {
	case graph.Int:
		return graph.Float(v)
	case graph.Float:
		if v == 0 && d.chance(0.7) {
			return -v
		}
		if f := float64(v); f == math.Trunc(f) && math.Abs(f) < 1<<63 {
			return graph.Int(f)
		}
	}
	return v
}

// near returns v and the values just beside it, which fall on either side of a comparison with v.
func near(v graph.Value) []graph.Value {
	switch v := v.(type) {
	case graph.Bool:
		return graph.List{v, !v}
	case graph.Int:
		return graph.List{v, v, v + 1, v - 1, v + 2, v * 2}
	case graph.Float:
		return graph.List{v, v + 0.5, v - 0.5, v * 2}
	case graph.String:
		return graph.List{v, v, v + "a", "z" + v, v[:0], literalOfRegexp(v)}
	case graph.Temporal:
		later, earlier := v, v
		if v.Kind != graph.Time && v.Kind != graph.LocalTime {
			later.Days, earlier.Days = v.Days+1, v.Days-1
		}
		return graph.List{v, later, earlier}
	case graph.List:
		out := graph.List{v}
		for _, item := range v[:min(len(v), 4)] {
			out = append(out, near(item)...)
		}
		return out
	case nil:
		return nil
	}
	return graph.List{v}
}

// literalOfRegexp guesses a string that a simple regular expression matches, by dropping its operators.
func literalOfRegexp(s graph.String) graph.String {
	out := string(s)
	for _, op := range []string{"(?i)", ".*", "^", "$", "*", "+", "?", `\`} {
		out = strings.ReplaceAll(out, op, "")
	}
	out, _, _ = strings.Cut(out, "|")
	return graph.String(strings.Trim(out, "()"))
}

// Storable reports whether a property can hold v: a list must have items of one type, and no null.
func Storable(v graph.Value) bool {
	switch v := v.(type) {
	case nil, graph.Map, *graph.Node, *graph.Rel, graph.Path:
		return false
	case graph.List:
		return !slices.ContainsFunc(v, func(item graph.Value) bool {
			_, nested := item.(graph.List)
			return nested || !Storable(item) || !sameStorage(item, v[0])
		})
	}
	return true
}

func sameStorage(a, b graph.Value) bool {
	switch a := a.(type) {
	case graph.Int:
		_, ok := b.(graph.Int)
		return ok
	case graph.Float:
		_, ok := b.(graph.Float)
		return ok
	case graph.Temporal:
		other, ok := b.(graph.Temporal)
		return ok && a.Kind == other.Kind
	case graph.Point:
		other, ok := b.(graph.Point)
		return ok && a.SRID == other.SRID
	}
	return typeOfValue(a) == typeOfValue(b)
}
