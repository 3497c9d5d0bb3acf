package eval

import (
	"slices"

	"cydiff/internal/graph"
)

// variants is how many other ways to make its choices a query is run in.
const variants = 8

// Differ compares the results of two queries on one graph. They differ if one surely allows a
// result that the other surely does not, and certainly so if they allow none in common. It may
// miss a difference among open choices, but never invents one.
func Differ(r1, r2 *Result) (differ, certain bool) {
	if len(r1.Columns) != len(r2.Columns) {
		return len(r1.Rows)+len(r2.Rows) > 0, r1.all.least+r2.all.least > 0
	}
	if disjoint(r1, r2) {
		return true, true
	}
	return exceeds(r1, r2) || exceeds(r2, r1) || differUnderOwnIDs(r1, r2), false
}

// disjoint reports whether no result is allowed by both.
func disjoint(r1, r2 *Result) bool {
	least := max(r1.all.least, r2.all.least)
	if least > min(r1.all.most, r2.all.most) {
		return true
	} else if r1.all.wild || r2.all.wild {
		return false
	}
	doubts := slices.Clone(r1.doubts)
	for i, d := range r2.doubts {
		doubts[i] |= d
	}
	v1, v2 := r1.view(doubts), r2.view(doubts)
	must1, may1 := v1.bags(0, len(v1.keys))
	must2, may2 := v2.bags(0, len(v2.keys))
	common := 0
	for key, n := range may1 {
		common += min(n, may2[key])
	}
	switch {
	case common < least || !must1.within(may2) || !must2.within(may1):
		return true
	case r1.all.certain() && r2.all.certain():
		return !v1.allNear(v2) || !v2.allNear(v1) || r1.Ordered && r2.Ordered && !ordersFit(v1, v2)
	case r1.Ordered && r2.Ordered:
		return r1.all.certain() && !r1.hasTies() && !v2.allows(r1.Rows) || r2.all.certain() && !r2.hasTies() && !v1.allows(r2.Rows)
	}
	return false
}

// allNear reports whether each row of v has about the rough floats of a row of other.
func (v view) allNear(other view) bool {
	for i, values := range v.Rows {
		if !other.hasNear(values, v.keys[i]) {
			return false
		}
	}
	return true
}

// ordersFit reports whether one sequence respects the ties of both, which have the same rows. It
// does if, of any two beginnings that end with a tie, the shorter is part of the longer.
func ordersFit(v1, v2 view) bool {
	views, taken := [2]view{v1, v2}, [2]int{}
	ahead := bag{} // the rows of the longer beginning that the shorter lacks
	for taken[0] < len(v1.keys) || taken[1] < len(v2.keys) {
		short := 0
		if taken[1] < taken[0] {
			short = 1
		}
		v, from := views[short], taken[short]
		for taken[short] < len(v.keys) && v.all.rows[taken[short]].rank == v.all.rows[from].rank {
			taken[short]++
		}
		tie := bagOf(v.keys[from:taken[short]])
		if taken[short] > taken[1-short] {
			tie, ahead = ahead, tie
		}
		if !tie.within(ahead) {
			return false
		}
		for key, n := range tie {
			ahead[key] -= n
		}
	}
	return true
}

// exceeds looks for a result of r that other does not allow. Each that it tries comes of a real
// run, so it is surely allowed.
func exceeds(r, other *Result) bool {
	doubts := slices.Clone(other.doubts)
	for i, d := range r.doubts {
		doubts[i] |= d & (rough * everyDepth) // our rounding is not the only right one
	}
	v := other.view(doubts)
	refuses := func(rows [][]graph.Value) bool {
		if !v.allows(rows) {
			return true
		} else if r.Ordered || !other.Ordered {
			return false
		}
		rows = slices.Clone(rows)
		slices.Reverse(rows)
		return !v.allows(rows) || len(rows) > 2 && !v.allows(append(rows[1:], rows[0]))
	}
	if refuses(r.Rows) {
		return true
	}
	if len(r.Open()) == 0 {
		return false
	}
	for variant := 1; variant <= variants; variant++ {
		if again := r.rerun(variant, r.job.knownIDs); again != nil && refuses(again.Rows) {
			return true
		}
	}
	return false
}

// differUnderOwnIDs compares the results again for an engine whose IDs are the graph's. Both
// queries see the same IDs, whatever those are, which the doubts of one result cannot say.
func differUnderOwnIDs(r1, r2 *Result) bool {
	if r1.job.knownIDs || !r1.usedIDs && !r2.usedIDs {
		return false
	}
	if r1, r2 = r1.rerun(0, true), r2.rerun(0, true); r1 == nil || r2 == nil {
		return false
	}
	differ, _ := Differ(r1, r2)
	return differ
}

// rerun runs the query again with other choices. It returns nil if those lead to an error.
func (r *Result) rerun(variant int, knownIDs bool) *Result {
	j := r.job
	j.variant, j.knownIDs = variant, knownIDs
	again, err := j.run()
	if err != nil {
		return nil
	} else if r.columns != nil {
		return again.Project(r.columns)
	}
	return again
}
