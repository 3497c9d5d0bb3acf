package eval

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A keyed row has its sort keys beside it.
type keyed struct {
	row
	keys []val
}

// orderBy sorts the rows, and ranks them by what every engine must agree on.
func (in *interp) orderBy(t table, keys []cypher.SortKey, items []cypher.Item) table {
	shuffle(in, t.rows)
	rows := make([]keyed, len(t.rows))
	values := make([]val, len(rows)*len(keys))
	for i, r := range t.rows {
		rows[i] = keyed{r, values[i*len(keys):][:len(keys)]}
	}
	for k, key := range keys {
		read := in.reader(key.X, items)
		for _, r := range rows {
			r.keys[k] = read(r.row)
			in.visit(r.keys[k].v)
		}
	}
	slices.SortStableFunc(rows, func(a, b keyed) int {
		in.spend(1)
		for k, key := range keys {
			if c := graph.Order(a.keys[k].v, b.keys[k].v); c != 0 && key.Desc {
				return -c
			} else if c != 0 {
				return c
			}
		}
		return 0
	})
	in.rank(rows, 0, 0)
	for i, r := range rows {
		t.rows[i] = r.row
	}
	t.quota = false
	return t.tighten()
}

// rank numbers the ties among sorted rows that are equal up to key k, from first.
func (in *interp) rank(rows []keyed, k, first int) {
	for i := range rows {
		rows[i].rank = first
	}
	if len(rows) < 2 || k == len(rows[0].keys) {
		return
	}
	values := make([]val, len(rows))
	for i, r := range rows {
		values[i] = r.keys[k]
	}
	start := 0
	for _, run := range in.runs(values) {
		next := len(rows[0].keys) // a later key counts only if this one surely ties
		if !slices.ContainsFunc(run, func(x val) bool { return !surelyTied(x, run[0]) }) {
			next = k + 1
		}
		in.rank(rows[start:start+len(run)], next, first+start)
		start += len(run)
	}
}

// runs splits sorted values wherever every engine must put all on one side before all on the other.
func (in *interp) runs(sorted []val) [][]val {
	var all doubt
	var hazy uint32 // the ranks of the types within which the order is open
	for i, x := range sorted {
		all |= x.doubt
		if in.isHazy(x) {
			hazy |= 1 << graph.Rank(x.v)
		}
		if i > 0 {
			in.noteOrder(sorted[i-1].v, x.v)
		}
	}
	if all&anyValue != 0 {
		return [][]val{sorted}
	}
	var runs [][]val
	start := 0
	for i := 1; i < len(sorted); i++ {
		a, b := sorted[i-1].v, sorted[i].v
		together := graph.Rank(a) == graph.Rank(b) &&
			(hazy&(1<<graph.Rank(a)) != 0 || graph.Equivalent(a, b) || all&rough != 0 && isNumber(a) && near(a, b))
		if !together {
			runs, start = append(runs, sorted[start:i]), i
		}
	}
	return append(runs, sorted[start:])
}

// isHazy reports whether x has no fixed place among the values of its type.
func (in *interp) isHazy(x val) bool {
	if x.doubt&^(equalAnyway|rough) != 0 || holds(x.v, isEntity) && in.idsOpen() {
		return true
	}
	return !isNumber(x.v) && mayHoldNegativeZero(x)
}

// surelyTied reports whether every engine leaves the order of a and b to the next key. Neo4j sorts
// -0.0 before 0.0.
func surelyTied(a, b val) bool {
	return identical(a, b) ||
		(a.doubt|b.doubt)&^equalAnyway == 0 && graph.Equivalent(a.v, b.v) && !mayHoldNegativeZero(a) && !mayHoldNegativeZero(b)
}

func mayHoldNegativeZero(x val) bool {
	return holds(x.v, func(v graph.Value) bool {
		return isNegativeZero(v) || x.doubt&equalAnyway != 0 && isNumber(v) && asFloat(v) == 0
	})
}

func isNegativeZero(v graph.Value) bool {
	f, ok := v.(graph.Float)
	return ok && f == 0 && math.Signbit(float64(f))
}

// noteOrder records the traits of having sorted a next to b.
func (in *interp) noteOrder(a, b graph.Value) {
	if a == nil || b == nil {
		return
	}
	in.touchIf(holds(a, graph.IsNaN) || holds(b, graph.IsNaN), NaNSorted)
	in.touchIf(holds(a, isNonASCII) || holds(b, isNonASCII), NonASCII)
	in.touchIf(largeAgainstFloat(a, b), LargeIntAsFloat)
	if graph.Rank(a) != graph.Rank(b) {
		in.touch(MixedOrder)
	} else if cypher.KindOf(a)&(cypher.KList|cypher.KMap|cypher.KPoint|cypher.KDuration) != 0 && !graph.Same(a, b) {
		in.touch(CompositeOrder)
	}
}
