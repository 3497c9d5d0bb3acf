package decide

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// This file is the LIA* step. Sums over the same variables are a vector of integers, and that vector
// is a non-negative combination of the vectors of values that their bodies can take together.

// maxGuesses bounds the joint alignments that are tried for a list of terms.
const maxGuesses = 6

// balance shows that the terms on the left add up to those on the right. The equation is linear, so
// it holds for every combination if it holds for every vector of bodies, which is one question.
func (d *Decider) balance(given *gexpr.Term, left, right []gexpr.Sum) bool {
	b := d.B
	row := gexpr.Each(left[0].Outs, func(*gexpr.Term) *gexpr.Term { return b.Var(gexpr.Of(cypher.KAny)) })
	count := func(terms []gexpr.Sum) *gexpr.Term {
		n := b.Int(0)
		for _, s := range terms {
			n = b.Fn(gexpr.Plus, n, d.indicator(b.And(s.Cond, b.AllSame(s.Outs, row))))
		}
		return n
	}
	for _, all := range d.jointly(slices.Concat(left, right), maxGuesses) {
		l, r := all[:len(left)], all[len(left):]
		if d.valid(given, b.Same(count(l), count(r)), l, r) {
			d.Note("LIA*: at every value of the summed variables, %d and %d terms give each row equally often", len(l), len(r))
			return true
		}
	}
	return false
}

func (d *Decider) indicator(f *gexpr.Term) *gexpr.Term { return d.B.Ite(f, d.B.Int(1), d.B.Int(0)) }

// jointly returns up to limit ways to put terms of one signature over shared variables: the
// likeliest alignment of each, and then that with one of them changed.
func (d *Decider) jointly(terms []gexpr.Sum, limit int) [][]gexpr.Sum {
	best := []alignment{identity(terms[0])}
	type change struct {
		term int
		way  alignment
		loss int
	}
	var changes []change
	for k := 1; k < len(terms); k++ {
		// Terms from one split resemble each other more than they do the first.
		var ways []alignment
		for j := max(0, k-8); j < k; j++ {
			for _, way := range alignments(terms[k], terms[j], 2) {
				for i, at := range way.to {
					way.to[i] = best[j].to[at]
				}
				ways = append(ways, way)
			}
		}
		slices.SortStableFunc(ways, func(x, y alignment) int { return y.score - x.score })
		best = append(best, ways[0])
		if i := slices.IndexFunc(ways, func(w alignment) bool { return !slices.Equal(w.to, ways[0].to) }); i >= 0 {
			changes = append(changes, change{k, ways[i], ways[0].score - ways[i].score})
		}
	}
	slices.SortStableFunc(changes, func(x, y change) int { return x.loss - y.loss })
	all := [][]gexpr.Sum{d.overShared(terms, best)}
	for _, c := range changes[:min(len(changes), limit-1)] {
		ways := slices.Clone(best)
		ways[c.term] = c.way
		all = append(all, d.overShared(terms, ways))
	}
	return all
}

// maxVector bounds the counts that are related to each other at once.
const maxVector = 6

// countLaws returns what is known of some counts, wherever given holds: each is the sum of its
// cases, and the cases of one signature are a combination of the vectors that Z3 cannot rule out.
func (d *Decider) countLaws(given *gexpr.Term, counts []*gexpr.Term) []*gexpr.Term {
	b := d.B
	var laws []*gexpr.Term
	var signatures []string
	groups := map[string][]gexpr.Sum{}
	for _, count := range counts {
		s := b.Open(count)
		laws = append(laws, b.Iff(b.Exists(s), b.Not(b.Same(b.Fn(gexpr.Plus, count, b.Int(1)), b.Int(1)))))
		if len(counts) == 1 {
			other := b.Copy(s)
			two := b.Exists(b.Where(b.Join(s, other), b.Not(b.AllSame(s.Vars, other.Vars))))
			laws = append(laws, b.Iff(two, b.Pred(gexpr.Less, b.Int(1), count)))
		}
		cases := b.Cases(s, gexpr.Lengths, 0, 2*maxVector)
		if cases == nil {
			cases = []gexpr.Sum{b.Tighten(s)}
		}
		total := b.Int(0)
		for _, c := range cases {
			total = b.Fn(gexpr.Plus, total, b.Count(c))
			key := signature(c)
			if len(c.Vars) == 0 || slices.ContainsFunc(groups[key], func(s gexpr.Sum) bool { return b.Alike(s, c, false) }) {
				continue
			}
			if groups[key] == nil {
				signatures = append(signatures, key)
			}
			groups[key] = append(groups[key], c)
		}
		laws = append(laws, b.Same(count, total))
	}
	for _, key := range signatures {
		if terms := groups[key]; len(terms) > 1 && len(terms) <= maxVector {
			laws = append(laws, b.Implies(given, d.combination(given, terms)))
		}
	}
	return laws
}

// combination says that the counts of terms are a non-negative combination of their possible vectors.
func (d *Decider) combination(given *gexpr.Term, terms []gexpr.Sum) *gexpr.Term {
	b := d.B
	totals := slices.Repeat([]*gexpr.Term{b.Int(0)}, len(terms))
	var laws []*gexpr.Term
	for _, vector := range d.vectors(given, d.jointly(terms, 1)[0], nil) {
		times := b.Var(gexpr.Of(cypher.KInt))
		laws = append(laws, b.Pred(gexpr.AtMost, b.Int(0), times))
		for i, one := range vector {
			if one {
				totals[i] = b.Fn(gexpr.Plus, totals[i], times)
			}
		}
	}
	for i, s := range terms {
		laws = append(laws, b.Same(b.Count(s), totals[i]))
	}
	return b.And(laws...)
}

// vectors lists the values that the bodies of terms can take together, after those in prefix. A
// vector is left out only on unsat, so doubt over-approximates.
func (d *Decider) vectors(given *gexpr.Term, terms []gexpr.Sum, prefix []bool) [][]bool {
	if len(prefix) == len(terms) {
		return [][]bool{prefix}
	}
	var all [][]bool
	body := terms[len(prefix)].Cond
	for _, one := range []bool{true, false} {
		f := d.B.And(given, d.B.Iff(body, d.B.Holds(one)))
		if len(prefix) == 0 || !d.unsat(d.withWitnesses([]*gexpr.Term{f})) {
			all = append(all, d.vectors(f, terms, append(slices.Clip(prefix), one))...)
		}
	}
	return all
}
