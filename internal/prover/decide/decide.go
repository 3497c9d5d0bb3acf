// Package decide shows that two G-expressions are the same bag: by canonical form if it can, and
// else by aligning their variables, splitting them into cases, and asking Z3 about what is left.
// False means only that no proof was found. Start at Decider.SameBag.
package decide

import (
	"context"
	"fmt"
	"slices"

	"cydiff/internal/prover/gexpr"
	"cydiff/internal/prover/smt"
)

// The limits are counts, not times, so that a verdict does not depend on load.
const (
	rlimit        = 300_000 // of Z3's work, for one question
	maxCases      = 96
	maxAlignments = 4
	maxNesting    = 4
)

// A Decider compares sums made by one Builder. It panics with a gexpr.Stop if Z3 fails.
type Decider struct {
	B *gexpr.Builder
	// Steps tells how the last proof went.
	Steps []string
	// NoGuess puts every question to Z3, even one whose model is easy to guess.
	NoGuess bool

	ctx       context.Context
	solver    *smt.Solver // nil to compare canonical forms only
	questions int
	allowed   int
	nesting   int
	answers   map[*gexpr.Term]bool
	lemmas    map[[3]*gexpr.Term]bool
}

// New returns a Decider. Without a solver it finds only the proofs that need none.
func New(ctx context.Context, b *gexpr.Builder, solver *smt.Solver) *Decider {
	if solver != nil {
		solver.Prelude = Prelude
	}
	return &Decider{B: b, ctx: ctx, solver: solver, answers: map[*gexpr.Term]bool{}, lemmas: map[[3]*gexpr.Term]bool{}}
}

// Allow lets the Decider ask Z3 some more questions, but no more than most in all its life.
func (d *Decider) Allow(more, most int) { d.allowed = min(d.questions+more, most) }

func (d *Decider) spent() bool { return d.solver == nil || d.questions >= d.allowed }

// Note adds a step to the proof.
func (d *Decider) Note(format string, args ...any) {
	if step := fmt.Sprintf(format, args...); !slices.Contains(d.Steps, step) {
		d.Steps = append(d.Steps, step)
	}
}

// SameBag reports whether s and t have the same rows, equally often, wherever given holds.
func (d *Decider) SameBag(given *gexpr.Term, s, t gexpr.Sum) bool {
	b, steps := d.B, len(d.Steps)
	if s, t = b.Tighten(s), b.Tighten(t); len(s.Outs) != len(t.Outs) {
		return d.Empty(given, s) && d.Empty(given, t)
	}
	if b.Alike(s, t, false) {
		d.Note("the G-expressions have one canonical form")
		return true
	}
	if signature(s) == signature(t) && d.sameTerm(given, s, t, 2) {
		return true
	}
	peel, size := max(relationships(s), relationships(t)), 2
	for depth := gexpr.Branches; depth <= gexpr.Lengths; depth++ {
		if d.solver == nil && depth > gexpr.Branches {
			break
		}
		left, right := b.Cases(s, depth, peel, maxCases), b.Cases(t, depth, peel, maxCases)
		if left == nil || right == nil {
			break
		}
		if n := len(left) + len(right) + variables(left) + variables(right); n != size || depth == gexpr.Branches {
			size, d.Steps = n, d.Steps[:steps]
			if len(left)+len(right) > 2 {
				d.Note("the sums split into %d and %d terms", len(left), len(right))
			}
			if d.sameTerms(given, left, right) {
				return true
			}
		}
	}
	d.Steps = d.Steps[:steps]
	return false
}

func relationships(s gexpr.Sum) int { return min(len(s.Vars), 3) }

func variables(sums []gexpr.Sum) int {
	n := 0
	for _, s := range sums {
		n += 100 * len(s.Vars)
	}
	return n
}

// Empty reports whether s has no row wherever given holds.
func (d *Decider) Empty(given *gexpr.Term, s gexpr.Sum) bool {
	if s.Cond == d.B.False {
		return true
	}
	if d.valid(given, d.B.Not(s.Cond), nil, nil) {
		d.Note("Z3 shows that a term has no row")
		return true
	}
	return false
}

// sameTerms compares two lists of terms: equal ones cancel, and the rest must balance by signature.
func (d *Decider) sameTerms(given *gexpr.Term, left, right []gexpr.Sum) bool {
	before := len(left)
	left, right = cancel(left, right, func(s, t gexpr.Sum) bool { return d.B.Alike(s, t, false) })
	if len(left) < before {
		d.Note("terms with one canonical form cancel")
	}
	var signatures []string
	groups := map[string][2][]gexpr.Sum{}
	for side, terms := range [][]gexpr.Sum{left, right} {
		for _, s := range terms {
			key := signature(s)
			group, seen := groups[key]
			if !seen {
				signatures = append(signatures, key)
			}
			group[side] = append(group[side], s)
			groups[key] = group
		}
	}
	// A signature on one side only is the quickest to fail.
	slices.SortStableFunc(signatures, func(x, y string) int {
		return min(len(groups[x][0]), len(groups[x][1])) - min(len(groups[y][0]), len(groups[y][1]))
	})
	return !slices.ContainsFunc(signatures, func(key string) bool { return !d.sameGroup(given, groups[key][0], groups[key][1]) })
}

// cancel removes pairs of terms that same accepts.
func cancel(left, right []gexpr.Sum, same func(s, t gexpr.Sum) bool) ([]gexpr.Sum, []gexpr.Sum) {
	right = slices.Clone(right)
	left = slices.DeleteFunc(slices.Clone(left), func(s gexpr.Sum) bool {
		i := slices.IndexFunc(right, func(t gexpr.Sum) bool { return same(s, t) })
		if i >= 0 {
			right = slices.Delete(right, i, i+1)
		}
		return i >= 0
	})
	return left, right
}

// sameGroup compares terms of one signature.
func (d *Decider) sameGroup(given *gexpr.Term, left, right []gexpr.Sum) bool {
	if len(left) == 0 || len(right) == 0 {
		return !slices.ContainsFunc(slices.Concat(left, right), func(s gexpr.Sum) bool { return !d.Empty(given, s) })
	}
	if len(left) == 1 && len(right) == 1 {
		return d.sameTerm(given, left[0], right[0], maxAlignments) || d.Empty(given, left[0]) && d.Empty(given, right[0])
	}
	if d.balance(given, left, right) {
		return true
	}
	before := len(left)
	if left, right = cancel(left, right, func(s, t gexpr.Sum) bool { return d.sameTerm(given, s, t, 2) }); len(left) < before {
		return len(left)+len(right) == 0 || d.sameGroup(given, left, right)
	}
	return false
}

// sameTerm compares two sums of one signature row by row, under up to tries alignments.
func (d *Decider) sameTerm(given *gexpr.Term, s, t gexpr.Sum, tries int) bool {
	b := d.B
	for _, t := range d.orientations(t) {
		for _, way := range alignments(t, s, tries) {
			both := d.overShared([]gexpr.Sum{s, t}, []alignment{identity(s), way})
			x, y := both[0], both[1]
			if d.valid(given, b.And(b.Iff(x.Cond, y.Cond), b.Implies(x.Cond, b.AllSame(x.Outs, y.Outs))), both[:1], both[1:]) {
				d.Note("with their variables aligned, two terms have the same condition and the same row")
				return true
			}
		}
	}
	return false
}
