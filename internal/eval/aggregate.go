package eval

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// An input is what an aggregate folds: the sample's values that are not null.
type input struct {
	name     string
	values   []val
	doubt    doubt // of all the values
	ordered  bool  // no run has them in another order
	fraction val   // the second argument of a percentile
}

var aggregates = map[string]func(*interp, input) val{
	"count":          func(_ *interp, x input) val { return fixed(graph.Int(len(x.values))) },
	"collect":        (*interp).collect,
	"min":            (*interp).extreme,
	"max":            (*interp).extreme,
	"sum":            (*interp).sum,
	"avg":            (*interp).avg,
	"stDev":          (*interp).deviation,
	"stDevP":         (*interp).deviation,
	"percentileCont": (*interp).percentile,
	"percentileDisc": (*interp).percentile,
}

func (in *interp) currentGroup() *table {
	if in.group == nil {
		panic(fault(ErrRuntime, "an aggregate stands outside WITH and RETURN"))
	}
	return in.group
}

func countRows(t *table) val {
	_, live := count(t.rows)
	return unknownIf(t.least != t.most, graph.Int(live))
}

func (in *interp) aggregate(c *cypher.Call, fold func(*interp, input) val) val {
	group := in.currentGroup()
	open := !group.certain()
	in.allocate(len(group.rows), rowSize/2)
	rows, cells := make([]row, 0, len(group.rows)), make([]val, len(group.rows))
	var fraction val
	for i, r := range group.rows {
		if r.ghost {
			continue
		}
		cells[i] = in.evalOver(nil, c.Args[0], r.env)
		in.visit(cells[i].v)
		if open = open || cells[i].isUnknown(); cells[i].v == nil {
			continue
		}
		if len(c.Args) > 1 {
			next := in.evalOver(nil, c.Args[1], r.env)
			if len(rows) == 0 {
				fraction = next
			}
			open = open || next.doubt != 0 || !graph.Same(next.v, fraction.v)
		}
		rows = append(rows, row{cells: cells[i : i+1], rank: r.rank})
	}
	t := exactly(rows...)
	if c.Distinct {
		t = in.distinct(t)
		slices.SortStableFunc(t.rows, func(a, b row) int { return a.rank - b.rank })
	}
	x := inputOf(t)
	x.name, x.fraction = c.Name, fraction
	got := fold(in, x)
	if open || !t.certain() {
		return unknown(got.v)
	}
	return got
}

// inputOf reads the first column of t.
func inputOf(t table) input {
	x := input{values: make([]val, 0, len(t.rows)), ordered: true}
	for tie := range t.ties() {
		for _, r := range tie {
			if !r.ghost {
				x.values = append(x.values, r.cells[0])
				x.doubt |= r.cells[0].doubt
				x.ordered = x.ordered && graph.Same(r.cells[0].v, tie[0].cells[0].v)
			}
		}
	}
	return x
}

func (in *interp) collect(x input) val {
	items := make(graph.List, len(x.values))
	for i, item := range x.values {
		items[i] = item.v
	}
	if x.ordered {
		return val{items, x.doubt.inside()}
	}
	return val{items, x.doubt.inside() | anyOrder}
}

func sortValues(values []val) {
	slices.SortStableFunc(values, func(a, b val) int { return graph.Order(a.v, b.v) })
}

// extreme is min and max.
func (in *interp) extreme(x input) val {
	if len(x.values) == 0 {
		return val{}
	}
	sortValues(x.values)
	if x.name == "max" {
		slices.Reverse(x.values)
	}
	return in.oneOf(in.runs(x.values)[0], 0)
}

// oneOf returns run[i], given that a run of the query may take any other value of the run instead.
func (in *interp) oneOf(run []val, i int) val {
	got := run[i]
	for j, x := range run {
		if j == i || identical(x, run[i]) {
			continue
		}
		if (x.doubt|run[i].doubt)&^equalAnyway != 0 || !graph.Equivalent(x.v, got.v) {
			return unknown(run[i].v)
		}
		in.touch(MixedNumbers)
		got.doubt |= x.doubt | eitherOf(x.v, got.v)
	}
	return got
}

// numbers summarises the input of a numeric aggregate.
type numbers struct {
	n, sum, size float64 // size is the sum of the magnitudes
	ints         bool    // there is no float
	dyadic       bool    // they add up without rounding, in any order
}

func numbersOf(x input) numbers {
	s := numbers{n: float64(len(x.values)), ints: true, dyadic: true}
	for _, item := range x.values {
		if _, ok := item.v.(graph.Duration); ok && (x.name == "sum" || x.name == "avg") {
			panic(fault(ErrUnsupported, "%s of durations", x.name))
		}
		f := number(x.name, item.v)
		s.sum, s.size = s.sum+f, s.size+math.Abs(f)
		s.ints = s.ints && cypher.KindOf(item.v) == cypher.KInt
		s.dyadic = s.dyadic && f*1024 == math.Trunc(f*1024) && s.size < 1<<40
	}
	return s
}

// rounded returns f, which was computed from the numbers in an open order. Where large terms
// cancel, the order can change it by any amount.
func (s numbers) rounded(f float64, x input) val {
	if x.doubt&^anyNumberType == 0 && s.size*s.n <= 1e5*max(1, math.Abs(f)) && !math.IsInf(s.size, 0) {
		return val{graph.Float(f), rough}
	}
	return unknown(graph.Float(f))
}

func (in *interp) sum(x input) val {
	s := numbersOf(x)
	if s.ints {
		in.touch(IntegerSum)
		var total graph.Int
		for _, item := range x.values {
			total = addInts(total, item.v.(graph.Int))
		}
		// Near the limit, whether a partial sum overflows depends on the order.
		return unknownIf(x.doubt != 0 || s.n > 2 && s.size > 1<<62, total)
	}
	if x.doubt == 0 && (s.dyadic || s.n <= 2 && !(s.size >= 1<<53)) {
		return in.float(s.sum)
	} else if x.doubt != 0 {
		return unknown(graph.Float(s.sum))
	}
	return s.rounded(s.sum, x)
}

// avg is rough even for integers, since Neo4j keeps a running mean.
func (in *interp) avg(x input) val {
	s := numbersOf(x)
	if s.n == 0 {
		in.touch(EmptyStats)
		return val{}
	}
	constant := !slices.ContainsFunc(x.values, func(item val) bool { return !graph.Equivalent(item.v, x.values[0].v) })
	if x.doubt&^anyNumberType == 0 && (s.n == 1 && s.size < 1<<53 || s.dyadic && (s.n == 2 || constant)) {
		return in.float(s.sum / s.n)
	}
	return s.rounded(s.sum/s.n, x)
}

func (in *interp) deviation(x input) val {
	s := numbersOf(x)
	in.touchIf(s.n < 2, EmptyStats)
	switch s.n {
	case 0:
		return unknown(nil) // 0.0 in some releases of Neo4j
	case 1:
		return unknownIf(!(s.size < math.MaxFloat64), graph.Float(0))
	}
	var squares float64
	for _, item := range x.values {
		squares += math.Pow(asFloat(item.v)-s.sum/s.n, 2)
	}
	if x.name == "stDev" {
		return s.rounded(math.Sqrt(squares/(s.n-1)), x)
	}
	return s.rounded(math.Sqrt(squares/s.n), x)
}

func (in *interp) percentile(x input) val {
	s := numbersOf(x)
	if s.n == 0 {
		in.touch(EmptyStats)
		return val{}
	}
	fraction := number(x.name, x.fraction.v)
	if !(0 <= fraction && fraction <= 1) {
		panic(fault(ErrRuntime, "%s needs a fraction from 0.0 to 1.0, but got %s", x.name, graph.Format(x.fraction.v)))
	}
	sortValues(x.values)
	place := max(0, math.Ceil(fraction*s.n)-1)
	if x.name == "percentileCont" {
		place = fraction * (s.n - 1)
	}
	below, weight := math.Modf(place)
	got := x.values[int(below)].v
	switch {
	case weight != 0:
		return s.rounded(asFloat(got)*(1-weight)+asFloat(x.values[int(below)+1].v)*weight, x)
	case x.doubt&^anyNumberType != 0 || !(s.size < 1<<53):
		return unknown(got)
	}
	in.touchIf(cypher.KindOf(got) == cypher.KInt, Percentile)
	twin := slices.ContainsFunc(x.values, func(item val) bool { return graph.Equivalent(item.v, got) && !graph.Same(item.v, got) })
	if twin || x.doubt != 0 || x.name == "percentileCont" && cypher.KindOf(got) == cypher.KInt {
		return val{got, anyNumberType}
	}
	return fixed(got)
}
