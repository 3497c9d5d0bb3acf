package decide

import (
	"cmp"
	"fmt"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// sort names the variables that may be aligned with v.
func sort(v *gexpr.Term) string {
	switch kinds := v.Type.Kinds & gexpr.NotNull; kinds {
	case cypher.KNode, cypher.KRel, cypher.KPath:
		return fmt.Sprint(uint32(kinds))
	}
	return "value"
}

// signature is equal for two sums whose variables can be aligned.
func signature(s gexpr.Sum) string {
	sorts := make([]string, len(s.Vars))
	for i, v := range s.Vars {
		sorts[i] = sort(v)
	}
	slices.Sort(sorts)
	return fmt.Sprint(sorts)
}

// roles returns, for each variable of s, hashes of the small terms in which it occurs.
func roles(s gexpr.Sum) []map[uint64]bool {
	all := make([]map[uint64]bool, len(s.Vars))
	for i := range all {
		all[i] = map[uint64]bool{}
	}
	note := func(t *gexpr.Term, role uint64) {
		for i, v := range s.Vars {
			if t.Mentions(v) {
				all[i][role] = true
			}
		}
	}
	gexpr.Visit(func(t *gexpr.Term) {
		for k, a := range t.Args {
			if t.Op == gexpr.Same || t.Op == gexpr.And {
				k = 0
			}
			if len(a.Free()) == 1 {
				note(a, t.Shape()*31+a.Shape()+uint64(k))
			}
		}
	}, s.Terms()...)
	for column, x := range s.Outs {
		note(x, uint64(column))
		note(x, uint64(column)+x.Shape())
	}
	return all
}

// An alignment gives each variable of one sum the place of a variable of another.
type alignment struct {
	to    []int
	score int
}

// maxExplored bounds the alignments that are scored.
const maxExplored = 2000

// alignments returns up to limit ways to map the variables of s to those of target, one to one,
// the likeliest first. Any of them is sound; a poor one only fails.
func alignments(s, target gexpr.Sum, limit int) []alignment {
	mine, theirs := roles(s), roles(target)
	score := make([][]int, len(s.Vars))
	choices := make([][]int, len(s.Vars))
	for i, v := range s.Vars {
		score[i] = make([]int, len(target.Vars))
		for j, w := range target.Vars {
			if sort(v) != sort(w) {
				continue
			}
			for role := range mine[i] {
				if theirs[j][role] {
					score[i][j] += 4
				}
			}
			if i == j {
				score[i][j]++
			}
			choices[i] = append(choices[i], j)
		}
		slices.SortStableFunc(choices[i], func(j, k int) int { return cmp.Compare(score[i][k], score[i][j]) })
	}
	var found []alignment
	var extend func(to []int, total int)
	extend = func(to []int, total int) {
		i := len(to)
		if i == len(s.Vars) {
			found = append(found, alignment{slices.Clone(to), total})
			return
		}
		for _, j := range choices[i] {
			if len(found) < maxExplored && !slices.Contains(to, j) {
				extend(append(to, j), total+score[i][j])
			}
		}
	}
	if fits(s, target) {
		extend(nil, 0)
	}
	slices.SortStableFunc(found, func(x, y alignment) int { return cmp.Compare(y.score, x.score) })
	return found[:min(limit, len(found))]
}

// fits reports whether target has at least as many variables of each sort as s.
func fits(s, target gexpr.Sum) bool {
	spare := map[string]int{}
	for _, v := range target.Vars {
		spare[sort(v)]++
	}
	return !slices.ContainsFunc(s.Vars, func(v *gexpr.Term) bool {
		spare[sort(v)]--
		return spare[sort(v)] < 0
	})
}

// overShared rewrites sums of one signature as sums over the same variables. The alignment of each
// is to the first.
func (d *Decider) overShared(sums []gexpr.Sum, ways []alignment) []gexpr.Sum {
	b := d.B
	types := make([]gexpr.Type, len(sums[0].Vars))
	for k, s := range sums {
		for i, v := range s.Vars {
			if j := ways[k].to[i]; k == 0 {
				types[j] = v.Type
			} else {
				types[j] = types[j].Join(v.Type)
			}
		}
	}
	shared := make([]*gexpr.Term, len(types))
	for j, t := range types {
		shared[j] = b.Var(t)
	}
	out := make([]gexpr.Sum, len(sums))
	for k, s := range sums {
		out[k] = d.instance(s, pick(shared, ways[k].to))
		out[k].Vars = shared
	}
	return out
}

func pick(terms []*gexpr.Term, places []int) []*gexpr.Term {
	picked := make([]*gexpr.Term, len(places))
	for i, j := range places {
		picked[i] = terms[j]
	}
	return picked
}

// instance returns the one row of s at some values, with the condition that its variables can take them.
func (d *Decider) instance(s gexpr.Sum, values []*gexpr.Term) gexpr.Sum {
	row := d.B.ReplaceIn(s, gexpr.Bind(s.Vars, values))
	row.Vars = nil
	for i, v := range s.Vars {
		row = d.B.Where(row, d.B.In(values[i], v.Type))
	}
	return row
}

func identity(s gexpr.Sum) alignment {
	to := make([]int, len(s.Vars))
	for i := range to {
		to[i] = i
	}
	return alignment{to: to}
}

// orientations returns s, and s with each of its undirected paths walked the other way.
func (d *Decider) orientations(s gexpr.Sum) []gexpr.Sum {
	all := []gexpr.Sum{s}
	for _, p := range s.Vars {
		if p.Type.Kinds&gexpr.NotNull != cypher.KPath || len(all) >= 4 {
			continue
		}
		directed := false
		gexpr.Visit(func(t *gexpr.Term) { directed = directed || t.Is(gexpr.Forward) && t.Args[0] == p }, s.Cond)
		if directed {
			continue
		}
		for _, earlier := range all {
			all = append(all, d.B.ReplaceIn(earlier, gexpr.Subst{p: d.B.Fn(gexpr.Reversed, p)}))
		}
	}
	return all
}
