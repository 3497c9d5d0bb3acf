package eval

import (
	"iter"
	"math"
	"slices"
)

// An env binds variables. Rows share their tails, and nil binds nothing.
type env struct {
	name string
	val
	next *env
}

func (e *env) bind(name string, x val) *env {
	if name == "" {
		return e
	}
	return &env{name, x, e}
}

func (e *env) lookup(name string) *env {
	for e != nil && e.name != name {
		e = e.next
	}
	return e
}

// A row is in every allowed result, unless it is a maybe.
type row struct {
	env   *env
	cells []val  // the columns of the last projection
	group *table // the rows that it stands for, after grouping
	rank  int    // neighbours of one rank may come in any order
	maybe bool   // some run lacks it
	ghost bool   // the sample lacks it
}

// A table holds every row that any run could have at one point of a query.
type table struct {
	rows        []row
	least, most int  // bounds on the number of rows of a run
	wild        bool // a run may have quite other rows; these are only the sample's
	quota       bool // every run has as many rows of each rank as the sample
}

const unbounded = math.MaxInt / 4

// exactly returns the table that has these rows in every run.
func exactly(rows ...row) table {
	return table{rows: rows, least: len(rows), most: len(rows), quota: true}
}

// count returns how many rows every run has, and how many the sample has.
func count(rows []row) (sure, live int) {
	for _, r := range rows {
		if !r.maybe {
			sure++
		}
		if !r.ghost {
			live++
		}
	}
	return sure, live
}

// certain reports whether every run has just these rows.
func (t *table) certain() bool { return !t.wild && t.least == len(t.rows) }

// ties yields the runs of rows of one rank.
func (t *table) ties() iter.Seq[[]row] {
	return func(yield func([]row) bool) {
		for start, end := 0, 0; start < len(t.rows); start = end {
			for end < len(t.rows) && t.rows[end].rank == t.rows[start].rank {
				end++
			}
			if !yield(t.rows[start:end]) {
				return
			}
		}
	}
}

// tighten makes the rows and the bounds on their number say what follows from each other.
func (t table) tighten() table {
	sure, _ := count(t.rows)
	if t.wild && t.most > 0 {
		t.rows = slices.DeleteFunc(t.rows, func(r row) bool { return r.ghost })
		for i := range t.rows {
			t.rows[i].maybe = true
		}
		t.least, t.quota = max(t.least, sure), false
		return t
	}
	t.least, t.most = max(t.least, sure), min(t.most, len(t.rows))
	if t.most == sure || t.least == len(t.rows) {
		return exactly(keepSample(t.rows)...)
	}
	if t.least == t.most && !t.quota {
		rank := t.rows[slices.IndexFunc(t.rows, func(r row) bool { return r.maybe })].rank
		t.quota = !slices.ContainsFunc(t.rows, func(r row) bool { return r.maybe && r.rank != rank })
	}
	return t
}

// keepSample makes the sample's rows sure, and drops the others.
func keepSample(rows []row) []row {
	rows = slices.DeleteFunc(rows, func(r row) bool { return r.ghost })
	for i := range rows {
		rows[i].maybe = false
	}
	return rows
}

// untamed returns t, given that a run may have any rows at all.
func (t table) untamed() table {
	for i := range t.rows {
		t.rows[i].maybe = true
	}
	return table{rows: t.rows, most: unbounded, wild: true}.tighten()
}

// settle forgets each choice among rows that are alike.
func (t table) settle(alike func(a, b row) bool) table {
	if t.certain() || !t.quota {
		return t
	}
	var rows []row
	for tie := range t.ties() {
		first := slices.IndexFunc(tie, func(r row) bool { return r.maybe })
		if !slices.ContainsFunc(tie, func(r row) bool { return r.maybe && !alike(r, tie[first]) }) {
			tie = keepSample(slices.Clone(tie))
		}
		rows = append(rows, tie...)
	}
	t.rows = rows
	return t.tighten()
}

// unordered returns t without its order.
func (in *interp) unordered(t table) table {
	for i := range t.rows {
		t.rows[i].rank = 0
	}
	shuffle(in, t.rows)
	t.quota = false
	return t.tighten()
}

// shuffle makes the choice of an order.
func shuffle[T any](in *interp, items []T) {
	switch in.variant {
	case 0:
	case 1:
		slices.Reverse(items)
	default:
		in.random().Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	}
}

// filter keeps the rows that pass a test, and their order.
func filter(t table, test func(row) val) table {
	kept := t.rows[:0]
	for _, r := range t.rows {
		passed := test(r)
		if passed != yes {
			t.least, t.quota = t.least-1, false
		}
		if passed.isUnknown() {
			r.maybe, r.ghost = true, r.ghost || passed.v != yes.v
		} else if passed != yes {
			if !r.maybe {
				t.most--
			}
			continue
		}
		kept = append(kept, r)
	}
	if t.rows = kept; t.wild {
		t.least = 0
	}
	return t.tighten()
}

// expand replaces each row by the rows that f makes of it. Of the two orders it keeps what ranks
// can say: all that comes of one tie is one tie.
func (in *interp) expand(t table, f func(*env) table) table {
	if len(t.rows) == 1 && t.certain() {
		return f(t.rows[0].env)
	}
	out := table{wild: t.wild}
	fewest, greatest := unbounded, 0 // of the rows made of one maybe
	rank := 0
	for tie := range t.ties() {
		rank++
		for _, parent := range tie {
			made := f(parent.env)
			for i, r := range made.rows {
				if len(tie) == 1 && i > 0 && r.rank != made.rows[i-1].rank {
					rank++
				}
				r.rank, r.maybe, r.ghost = rank, r.maybe || parent.maybe, r.ghost || parent.ghost
				out.rows = append(out.rows, r)
			}
			out.wild = out.wild || made.wild
			if parent.maybe {
				fewest, greatest = min(fewest, made.least), max(greatest, made.most)
			} else {
				out.least, out.most = out.least+made.least, min(out.most+made.most, unbounded)
			}
		}
	}
	if out.wild {
		out.most = unbounded
	} else if sure, _ := count(t.rows); sure < len(t.rows) {
		out.least += (t.least - sure) * fewest
		out.most += (t.most - sure) * greatest
	}
	return out.tighten()
}

// orElse adds a row that stands in when t has none.
func (t table) orElse(fallback func() *env) table {
	if t.least > 0 {
		return t
	}
	_, live := count(t.rows)
	t.rows = append(t.rows, row{env: fallback(), maybe: t.most > 0, ghost: live > 0})
	t.least, t.most, t.quota = 1, max(t.most, 1), false
	return t.tighten()
}

// cut applies SKIP and LIMIT. A row is sure to stay if every place it could have is inside the cut.
func (t table) cut(skip, limit int) table {
	end := min(skip+limit, unbounded)
	size := func(n int) int { return max(0, min(n, end)-skip) }
	out := table{least: size(t.least), most: size(t.most), wild: t.wild, quota: t.quota}
	fewestBefore, mostBefore, place := 0, 0, 0
	for tie := range t.ties() {
		fewest, most := count(tie)
		if t.quota {
			fewest = most
		} else {
			most = len(tie)
		}
		first, last := fewestBefore, min(mostBefore+most, t.most)-1
		for _, r := range tie {
			if !r.ghost {
				r.ghost = place < skip || place >= end
				place++
			}
			if last >= skip && first < end {
				r.maybe = r.maybe || first < skip || last >= end
				out.rows = append(out.rows, r)
			}
		}
		fewestBefore, mostBefore = fewestBefore+fewest, mostBefore+most
	}
	return out.tighten()
}
