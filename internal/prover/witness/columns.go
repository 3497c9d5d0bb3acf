package witness

import (
	"cmp"
	"slices"

	"cydiff/internal/eval"
)

// maxMappingSteps bounds a walk through the mappings, of which n columns have n!.
const maxMappingSteps = 3000

// A sample is what both queries gave on one graph.
type sample struct{ r1, r2 *eval.Result }

// keepSample keeps the results that tell most columns apart.
func (s *Search) keepSample(r1, r2 *eval.Result) {
	const maxSamples = 24
	if s.opt.AnyColumnOrder && len(r1.Rows) > 0 && len(r1.Columns) == len(r2.Columns) && len(s.samples) < maxSamples {
		s.samples = append(s.samples, sample{r1, r2})
	}
}

// Mappings returns up to limit mappings of the columns that no graph so far has refuted: column i of
// q1 is column m[i] of q2. names1 and names2 describe the columns, and columns described alike are
// paired first.
func (s *Search) Mappings(names1, names2 []string, limit int) (found [][]int) {
	w := &mappingWalk{samples: s.samples, choices: make([][]int, len(names1))}
	for i, name := range names1 {
		rank := func(j int) int {
			if names2[j] == name {
				return 0
			}
			return 1 + (j-i+len(names2))%len(names2)
		}
		w.choices[i] = slices.SortedStableFunc(slices.Values(upTo(len(names2))), func(a, b int) int { return cmp.Compare(rank(a), rank(b)) })
	}
	w.walk(nil, func(m []int) bool {
		found = append(found, slices.Clone(m))
		return len(found) < limit
	})
	return found
}

func defeatsEveryMapping(s sample, certainly bool) bool {
	all := upTo(len(s.r1.Columns))
	w := &mappingWalk{samples: []sample{s}, certainly: certainly, choices: slices.Repeat([][]int{all}, len(all))}
	return w.walk(nil, func([]int) bool { return false })
}

// A mappingWalk extends a mapping a column at a time. If the columns mapped so far differ, so does
// every mapping that starts with them.
type mappingWalk struct {
	samples   []sample
	certainly bool    // only a certain difference refutes
	choices   [][]int // by column of q1
	steps     int
}

// walk calls visit on each unrefuted mapping, and reports whether it came to the end of them.
func (w *mappingWalk) walk(prefix []int, visit func([]int) bool) bool {
	if len(prefix) == len(w.choices) {
		return visit(prefix)
	}
	for _, j := range w.choices[len(prefix)] {
		if slices.Contains(prefix, j) {
			continue
		}
		if w.steps++; w.steps > maxMappingSteps {
			return false
		}
		if m := append(prefix, j); !w.refuted(m) && !w.walk(m, visit) {
			return false
		}
	}
	return true
}

func (w *mappingWalk) refuted(prefix []int) bool {
	left := upTo(len(prefix))
	return slices.ContainsFunc(w.samples, func(s sample) bool {
		differ, certain := eval.Differ(s.r1.Project(left), s.r2.Project(prefix))
		return differ && (certain || !w.certainly)
	})
}

func upTo(n int) []int {
	out := make([]int, n)
	for i := range out {
		out[i] = i
	}
	return out
}
