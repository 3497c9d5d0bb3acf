package eval

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// args are the arguments of a call, with readers that check their types.
type args struct {
	name string
	vals []val
}

func (a args) text(i int) string     { return string(expect[graph.String](a.name, a.vals[i].v)) }
func (a args) integer(i int) int     { return int(expect[graph.Int](a.name, a.vals[i].v)) }
func (a args) number(i int) float64  { return number(a.name, a.vals[i].v) }
func (a args) list(i int) graph.List { return expect[graph.List](a.name, a.vals[i].v) }

// A function is the meaning of a built-in. Unless it says otherwise, a null argument makes it null
// and a doubted one makes it unknown.
type function struct {
	run       func(*interp, args) val
	seesNull  bool
	seesDoubt bool // short of an unknown first argument
}

type implementation = func(*interp, args) val

func plain(run implementation) function   { return function{run: run} }
func careful(run implementation) function { return function{run: run, seesDoubt: true} }

// functions holds all of cypher.Functions but the aggregates, and the temporal and vector functions with a dot.
var functions = map[string]function{
	"coalesce":   {coalesce, true, true},
	"nullIf":     {(*interp).nullIf, true, true},
	"valueType":  {(*interp).valueType, true, true},
	"rand":       plain(func(in *interp, _ args) val { return unknown(graph.Float(in.random().Float64())) }),
	"randomUUID": plain((*interp).randomUUID),
	"timestamp":  plain(func(*interp, args) val { return unknown(graph.Int(time.Now().UnixMilli())) }),

	"id":            plain((*interp).id),
	"elementId":     plain((*interp).id),
	"labels":        plain(func(in *interp, a args) val { return in.names(expect[*graph.Node](a.name, a.vals[0].v).Labels) }),
	"keys":          careful(func(in *interp, a args) val { return in.names(mustHaveProperties(a.name, a.vals[0].v).Keys()) }),
	"properties":    careful(func(_ *interp, a args) val { return val{mustHaveProperties(a.name, a.vals[0].v), a.vals[0].doubt} }),
	"type":          plain(func(_ *interp, a args) val { return fixed(graph.String(a.rel().Type)) }),
	"startNode":     plain(func(in *interp, a args) val { return fixed(in.g.Nodes[a.rel().From]) }),
	"endNode":       plain(func(in *interp, a args) val { return fixed(in.g.Nodes[a.rel().To]) }),
	"length":        careful(func(_ *interp, a args) val { return fixed(graph.Int(len(a.path().Rels))) }),
	"nodes":         careful(func(_ *interp, a args) val { return a.along(listOf(a.path().Nodes)) }),
	"relationships": careful(func(_ *interp, a args) val { return a.along(listOf(a.path().Rels)) }),

	"head":    careful(func(_ *interp, a args) val { return itemAt(val{a.list(0), a.vals[0].doubt}, 0) }),
	"last":    careful(func(_ *interp, a args) val { return itemAt(val{a.list(0), a.vals[0].doubt}, -1) }),
	"tail":    careful((*interp).tail),
	"range":   {run: (*interp).integerRange, seesNull: true},
	"reverse": careful((*interp).reverse),
	"size":    careful((*interp).size),
	"isEmpty": careful((*interp).isEmpty),

	"toBoolean": strict((*interp).toBoolean, cypher.KBool|cypher.KString|cypher.KInt),
	"toFloat":   strict((*interp).toFloat, cypher.KNumber|cypher.KString),
	"toInteger": plain((*interp).toIntegerOrFail),
	"toString":  strict((*interp).toString, storableKinds),

	"toBooleanOrNull": strict((*interp).toBoolean, cypher.KAny),
	"toFloatOrNull":   strict((*interp).toFloat, cypher.KAny),
	"toIntegerOrNull": strict((*interp).toInteger, cypher.KAny),
	"toStringOrNull":  strict((*interp).toString, cypher.KAny),
	"toBooleanList":   eachItem((*interp).toBoolean),
	"toFloatList":     eachItem((*interp).toFloat),
	"toIntegerList":   eachItem((*interp).toInteger),
	"toStringList":    eachItem((*interp).toString),

	"abs":      plain(abs),
	"sign":     plain((*interp).sign),
	"isNaN":    plain(func(_ *interp, a args) val { return fixed(graph.Bool(math.IsNaN(a.number(0)))) }),
	"round":    plain((*interp).round),
	"ceil":     toWhole(math.Ceil),
	"floor":    toWhole(math.Floor),
	"sqrt":     plain(func(in *interp, a args) val { return in.float(math.Sqrt(a.number(0))) }),
	"e":        plain(func(*interp, args) val { return fixed(graph.Float(math.E)) }),
	"pi":       plain(func(*interp, args) val { return fixed(graph.Float(math.Pi)) }),
	"atan2":    plain(func(in *interp, a args) val { return in.roughFloat(math.Atan2(a.number(0), a.number(1))) }),
	"acos":     roughly(math.Acos),
	"asin":     roughly(math.Asin),
	"atan":     roughly(math.Atan),
	"cos":      roughly(math.Cos),
	"sin":      roughly(math.Sin),
	"tan":      roughly(math.Tan),
	"cot":      roughly(func(x float64) float64 { return 1 / math.Tan(x) }),
	"haversin": roughly(haversine),
	"degrees":  roughly(func(x float64) float64 { return x * (180 / math.Pi) }),
	"radians":  roughly(radians),
	"exp":      roughly(math.Exp),
	"log":      roughly(logarithm),
	"log10":    roughly(func(x float64) float64 { return logarithm(x) / math.Ln10 }),

	"char_length":      plain(charLength),
	"character_length": plain(charLength),
	"left":             plain(left),
	"right":            plain(right),
	"substring":        plain(substring),
	"replace":          plain((*interp).replace),
	"split":            plain((*interp).split),
	"normalize":        plain(normalize),
	"toLower":          plain(lower),
	"lower":            plain(lower),
	"toUpper":          plain(upper),
	"upper":            plain(upper),
	"trim":             trimming(strings.TrimFunc),
	"btrim":            trimming(strings.TrimFunc),
	"ltrim":            trimming(strings.TrimLeftFunc),
	"rtrim":            trimming(strings.TrimRightFunc),

	"point":            plain(point),
	"point.distance":   plain((*interp).distance),
	"point.withinBBox": plain(withinBBox),
	"duration":         plain(duration),
	"date":             instant(graph.Date),
	"datetime":         instant(graph.DateTime),
	"localdatetime":    instant(graph.LocalDateTime),
	"localtime":        instant(graph.LocalTime),
	"time":             instant(graph.Time),
}

func (in *interp) call(c *cypher.Call, e *env) val {
	f, ok := functions[c.Name]
	if !ok {
		if fold, ok := aggregates[c.Name]; ok {
			return in.aggregate(c, fold)
		}
		panic(fault(ErrUnsupported, "the function %s", c.Name))
	}
	if len(c.Args) < cypher.Function(c.Name).MinArgs {
		panic(fault(ErrRuntime, "%s needs more arguments", c.Name))
	}
	a := args{c.Name, make([]val, len(c.Args))}
	open, null := false, false
	for i, x := range c.Args {
		got := in.eval(x, e)
		if s, ok := got.v.(graph.String); ok {
			in.allocate(len(s), 1)
			in.touchIf(isNonASCII(s) && !f.seesNull, NonASCII)
		}
		in.touchIf(i > 0 && got.v == nil && !f.seesNull, NullArgument)
		open = open || got.doubt != 0 && !f.seesDoubt || got.isUnknown() && i == 0
		a.vals[i], null = got, null || got.v == nil
	}
	var got val
	if !null || f.seesNull {
		got = f.run(in, a)
	}
	if open {
		return unknown(got.v)
	}
	return got
}

func coalesce(_ *interp, a args) val {
	open := false
	for _, x := range a.vals {
		if open = open || x.isUnknown(); x.v != nil && open {
			return unknown(x.v)
		} else if x.v != nil {
			return x
		}
	}
	return unknownIf(open, nil)
}

func (in *interp) nullIf(a args) val {
	got, same := a.vals[0], in.equal(a.vals[0], a.vals[1])
	if same.v == yes.v {
		got = val{}
	}
	got.doubt |= same.doubt
	return got
}

func (in *interp) randomUUID(args) val {
	high, low := in.random().Uint64(), in.random().Uint64()
	return unknown(graph.String(fmt.Sprintf("%08x-%04x-4%03x-%04x-%012x", high>>32, high>>16&0xffff, high&0xfff, low>>50|0x8000, low&(1<<48-1))))
}

// id is id and elementId.
func (in *interp) id(a args) val {
	var n int
	var d doubt
	switch v := a.vals[0].v.(type) {
	case *graph.Node:
		n, d = v.ID, nodeID
	case *graph.Rel:
		n, d = v.ID, relID
	default:
		panic(mismatch(a.name, "a node or a relationship", v))
	}
	got := val{graph.Int(n), d}
	if a.name == "elementId" {
		got.v = graph.String(fmt.Sprintf("%s:%d", strings.ToLower(kindName(cypher.KindOf(a.vals[0].v))), n))
	}
	if !in.idsOpen() {
		got.doubt = 0
	}
	return got
}

func (in *interp) names(names []string) val {
	in.allocate(len(names), itemSize)
	items := make(graph.List, len(names))
	for i, name := range names {
		items[i] = graph.String(name)
	}
	return in.unorderedList(items)
}

func (a args) rel() *graph.Rel  { return expect[*graph.Rel](a.name, a.vals[0].v) }
func (a args) path() graph.Path { return expect[graph.Path](a.name, a.vals[0].v) }

// along returns the nodes or relationships of the path that is the argument.
func (a args) along(items graph.List) val {
	if a.vals[0].doubt != 0 {
		return val{items, anyValue.inside()}
	}
	return fixed(items)
}

func (in *interp) tail(a args) val {
	list := in.asList(a.vals[0])
	n := len(list.v.(graph.List))
	return sublist(list, min(1, n), n)
}

func (in *interp) reverse(a args) val {
	x := a.vals[0]
	if s, ok := x.v.(graph.String); ok {
		runes := []rune(s)
		slices.Reverse(runes)
		return unknownIf(x.doubt != 0, graph.String(runes))
	}
	in.allocate(len(a.list(0)), itemSize)
	items := slices.Clone(a.list(0))
	slices.Reverse(items)
	return val{items, x.doubt}
}

func (in *interp) size(a args) val {
	switch v := a.vals[0].v.(type) {
	case graph.String:
		return unknownIf(a.vals[0].doubt != 0, graph.Int(utf8.RuneCountInString(string(v))))
	case graph.List:
		return fixed(graph.Int(len(v)))
	}
	panic(mismatch(a.name, "a LIST or a STRING", a.vals[0].v))
}

func (in *interp) isEmpty(a args) val {
	if m, ok := a.vals[0].v.(graph.Map); ok {
		return fixed(graph.Bool(len(m) == 0))
	}
	return fixed(graph.Bool(in.size(a).v == graph.Int(0)))
}
