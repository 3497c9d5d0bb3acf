package eval

import (
	"math"
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A Result is one allowed result of a query on a graph, and a description of all the others. It
// never changes, so it may be shared.
type Result struct {
	graph.Table
	Ordered bool   // the last RETURN has an ORDER BY
	Traits  Traits // what the run touched
	Steps   int    // how much of the budget it took

	all     table   // every row that a run could return
	doubts  []doubt // for each column, one that covers all its cells
	job     job
	usedIDs bool
	columns []int // of the query, if Project chose them
}

func (in *interp) result(t table) *Result {
	first := in.q.Parts[0]
	r := &Result{Steps: in.opts.Steps - in.steps, job: in.job, usedIDs: in.usedIDs}
	r.Columns = returned(first, nil, nil)
	if last, ok := first.Clauses[len(first.Clauses)-1].(*cypher.Return); ok {
		r.Ordered = len(in.q.Parts) == 1 && len(last.OrderBy) > 0
	}
	r.fill(t)
	for _, values := range r.Rows {
		for _, v := range values {
			in.touchIf(holds(v, isLongFloat), LongFloat)
			in.touchIf(holds(v, isNegativeZero), NegativeZero)
		}
	}
	r.Traits = in.traits
	return r
}

// fill takes the sample and the doubts from t.
func (r *Result) fill(t table) {
	n := len(r.Columns)
	r.all, r.doubts = t, make([]doubt, n)
	r.Rows = make([][]graph.Value, 0, len(t.rows))
	values := make([]graph.Value, len(t.rows)*n)
	for i, candidate := range t.rows {
		t.rows[i].env, t.rows[i].group = nil, nil // let go of the run's memory
		for j, x := range candidate.cells[:n] {
			values[i*n+j] = x.v
			r.doubts[j] |= x.doubt
		}
		if !candidate.ghost {
			r.Rows = append(r.Rows, values[i*n:(i+1)*n:(i+1)*n])
		}
	}
}

func isLongFloat(v graph.Value) bool {
	f, ok := v.(graph.Float)
	if !ok || math.IsNaN(float64(f)) {
		return false
	}
	short, _ := strconv.ParseFloat(strconv.FormatFloat(float64(f), 'g', 15, 64), 64)
	return short != float64(f)
}

// Project returns the result whose column i is r's columns[i]. Order and cuts stay as they are.
func (r *Result) Project(columns []int) *Result {
	out := *r
	out.Columns, out.columns = pick(r.Columns, columns), slices.Clone(columns)
	if r.columns != nil {
		out.columns = pick(r.columns, columns)
	}
	t := r.all
	t.rows = slices.Clone(t.rows)
	for i, candidate := range t.rows {
		t.rows[i].cells = pick(candidate.cells, columns)
	}
	out.fill(t.settle(alikeUnder(nil)))
	return &out
}

func pick[T any](from []T, indexes []int) []T {
	out := make([]T, len(indexes))
	for i, at := range indexes {
		out[i] = from[at]
	}
	return out
}

// Fixed reports whether every row and value of an answer can be checked, if only up to ties, the
// order inside unordered lists, 1 against 1.0, and rounding.
func (r *Result) Fixed() bool {
	const comparable = (anyOrder | anyNumberType | rough) * everyDepth
	return r.all.certain() && !slices.ContainsFunc(r.doubts, func(d doubt) bool { return d&^comparable != 0 })
}

// Open says in words what the query left open on this graph, other than the order of an unordered result.
func (r *Result) Open() []string {
	var open []string
	if r.all.least != r.all.most {
		open = append(open, "how many rows are returned")
	} else if !r.all.certain() {
		open = append(open, "which rows are returned")
	}
	if r.Ordered && len(r.Rows) > 1 && r.hasTies() {
		open = append(open, "the order of tied rows")
	}
	for i, d := range r.doubts {
		for _, kind := range []struct {
			flags doubt
			text  string
		}{
			{anyValue, "values"}, {anyOrder, "the order inside lists"}, {anyNumberType, "which of two equal numbers stands"},
			{rough, "the last digits of floats"}, {anyRoute, "which shortest path stands"}, {anyID, "the IDs"},
		} {
			if d&(kind.flags*everyDepth) != 0 {
				open = append(open, kind.text+" in column "+graph.Name(r.Columns[i]))
			}
		}
	}
	return open
}

func (r *Result) hasTies() bool {
	for tie := range r.all.ties() {
		if slices.ContainsFunc(tie[1:], func(other row) bool { return !slices.EqualFunc(other.cells, tie[0].cells, identical) }) {
			return true
		}
	}
	return false
}

// Allows is false only if t is certainly not a result of the query. Column names do not count.
func (r *Result) Allows(t graph.Table) bool { return r.view(r.doubts).allows(t.Rows) }

// Agree reports whether two answers agree on all that is fixed. They may both be wrong.
func (r *Result) Agree(t1, t2 graph.Table) bool {
	v := r.view(r.doubts)
	if allowed1, allowed2 := v.allows(t1.Rows), v.allows(t2.Rows); allowed1 || allowed2 {
		return allowed1 == allowed2
	}
	if len(t1.Rows) != len(t2.Rows) {
		return r.all.least != r.all.most
	}
	// With other rows than the right ones there is no telling where the ties are, so order does not count.
	return !r.all.certain() || slices.Equal(slices.Sorted(slices.Values(v.keysOf(t1.Rows))), slices.Sorted(slices.Values(v.keysOf(t2.Rows))))
}

// WrongRows returns the indexes of the rows of t that no allowed result has, or has that often. If
// there are none, it returns those that are out of order. A row that is missing has no index.
func (r *Result) WrongRows(t graph.Table) []int {
	if r.all.wild {
		return nil
	}
	v := r.view(r.doubts)
	keys := v.keysOf(t.Rows)
	var wrong []int
	_, room := v.bags(0, len(v.keys))
	for i, key := range keys {
		if room[key]--; room[key] < 0 || !v.hasNear(t.Rows[i], key) {
			wrong = append(wrong, i)
		}
	}
	if wrong != nil || !r.Ordered || !r.all.quota || len(keys) != len(r.Rows) {
		return wrong
	}
	from, at := 0, 0
	for tie := range r.all.ties() {
		_, room := v.bags(from, from+len(tie))
		_, live := count(tie)
		for end := at + live; at < end; at++ {
			if room[keys[at]]--; room[keys[at]] < 0 {
				wrong = append(wrong, at)
			}
		}
		from += len(tie)
	}
	return wrong
}
