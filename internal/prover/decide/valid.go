package decide

import (
	"slices"

	"cydiff/internal/prover/gexpr"
	"cydiff/internal/prover/smt"
)

// valid reports whether claim holds wherever given does. The claim compares the rows of left with
// those of right, which says which of the sums inside it might be equal.
func (d *Decider) valid(given, claim *gexpr.Term, left, right []gexpr.Sum) bool {
	b := d.B
	doubt := b.Simplify(gexpr.Sum{Cond: b.And(given, b.Not(claim))}).Cond
	if doubt == b.False || d.spent() {
		return doubt == b.False
	}
	known := []*gexpr.Term{doubt}
	if d.unsat(d.withWitnesses(known)) {
		return true
	}
	if d.nesting >= maxNesting {
		return false
	}
	d.nesting++
	defer func() { d.nesting-- }()
	steps := len(d.Steps)
	if lemmas := d.equalSums(given, left, right); len(lemmas) > 0 {
		known = []*gexpr.Term{b.Simplify(gexpr.Sum{Cond: b.And(append(lemmas, doubt)...)}).Cond}
		if d.unsat(d.withWitnesses(known)) {
			d.Note("sums inside the terms are shown equal in the same way")
			return true
		}
	}
	if laws := d.laws(given, known[0], left, right); len(laws) > 0 && d.unsat(d.withWitnesses(append(known, laws...))) {
		d.Note("LIA*: the counts inside the terms are related by the values that their bodies can take together")
		return true
	}
	d.Steps = d.Steps[:steps]
	return false
}

// unsat reports whether Z3 shows that formulas cannot all hold.
func (d *Decider) unsat(formulas []*gexpr.Term) bool {
	all := d.B.And(formulas...)
	if answer, asked := d.answers[all]; asked || all == d.B.False || d.spent() {
		return answer || all == d.B.False
	}
	d.questions++
	question := d.withConstants(all)
	if !d.NoGuess && guessModel(question) {
		d.answers[all] = false
		return false
	}
	status, err := d.solver.Check(d.ctx, encode(question), rlimit)
	if err != nil {
		panic(gexpr.Stop{Err: err})
	}
	d.answers[all] = status == smt.Unsat
	return status == smt.Unsat
}

// sumsIn returns the sums that stand in the terms, outside any other sum.
func sumsIn(terms ...*gexpr.Term) []*gexpr.Term {
	var sums []*gexpr.Term
	gexpr.Visit(func(t *gexpr.Term) {
		if t.IsSum() {
			sums = append(sums, t)
		}
	}, terms...)
	return sums
}

// An inner sum stands in a term with a condition.
type inner struct{ sum, cond *gexpr.Term }

// unmatched returns the sums in some terms that stand in none of the others.
func unmatched(terms, others []gexpr.Sum) []inner {
	var theirs []*gexpr.Term
	for _, s := range others {
		theirs = append(theirs, sumsIn(s.Terms()...)...)
	}
	var mine []inner
	for _, s := range terms {
		for _, sum := range sumsIn(s.Terms()...) {
			if !slices.Contains(theirs, sum) {
				mine = append(mine, inner{sum, s.Cond})
			}
		}
	}
	return mine
}

// maxLemmas bounds the pairs of inner sums that are compared for one claim.
const maxLemmas = 12

// equalSums returns lemmas that a sum inside the left terms equals one inside the right terms.
func (d *Decider) equalSums(given *gexpr.Term, left, right []gexpr.Sum) []*gexpr.Term {
	b := d.B
	var lemmas []*gexpr.Term
	tried := 0
	candidates := unmatched(right, left)
	for _, x := range unmatched(left, right) {
		slices.SortStableFunc(candidates, func(y, z inner) int { return distance(x.sum, y.sum) - distance(x.sum, z.sum) })
		for _, y := range candidates {
			if x.sum.Op != y.sum.Op || tried >= maxLemmas || d.spent() {
				continue
			}
			context := b.And(given, d.beside(x.cond), d.beside(y.cond))
			key := [3]*gexpr.Term{context, x.sum, y.sum}
			if _, done := d.lemmas[key]; !done {
				tried++
				d.lemmas[key] = d.sameSum(context, x.sum, y.sum)
			}
			if !d.lemmas[key] {
				continue
			}
			if x.sum.IsFormula() {
				lemmas = append(lemmas, b.Implies(context, b.Iff(x.sum, y.sum)))
			} else {
				lemmas = append(lemmas, b.Implies(context, b.Same(x.sum, y.sum)))
			}
			break
		}
	}
	return lemmas
}

// distance guesses how unlike two sums are, by the variables that only one of them reads.
func distance(x, y *gexpr.Term) int {
	return 2*len(gexpr.Free(x, y)) - len(x.Free()) - len(y.Free())
}

// beside returns the conjuncts of cond that hold no sum. Any context is sound, and this one is cheap.
func (d *Decider) beside(cond *gexpr.Term) *gexpr.Term {
	return d.B.And(slices.DeleteFunc(slices.Clone(gexpr.Conjuncts(cond)), func(f *gexpr.Term) bool { return len(sumsIn(f)) > 0 })...)
}

func (d *Decider) sameSum(given, x, y *gexpr.Term) bool {
	s, t := d.B.Open(x), d.B.Open(y)
	return len(s.Outs) == len(t.Outs) && d.SameBag(given, s, t)
}

// laws returns what splitting says about the counts and the existentials in f.
func (d *Decider) laws(given, f *gexpr.Term, left, right []gexpr.Sum) []*gexpr.Term {
	b := d.B
	if len(left)+len(right) > 0 && len(unmatched(left, right))+len(unmatched(right, left)) == 0 {
		return nil
	}
	var laws, counts []*gexpr.Term
	for _, sum := range sumsIn(f) {
		switch {
		case sum.IsCount():
			counts = append(counts, sum)
		case sum.Op == gexpr.Total:
			if cases := b.Cases(b.Open(sum), gexpr.Lengths, 0, 2*maxVector); len(cases) > 1 {
				total := b.Int(0)
				for _, c := range cases {
					total = b.Fn(gexpr.Plus, total, b.Total(c))
				}
				if total.Type.Kinds == sum.Type.Kinds && sum.Type.Kinds&(sum.Type.Kinds-1) == 0 {
					laws = append(laws, b.Same(sum, total))
				}
			}
		case sum.Op == gexpr.Exists:
			if cases := b.Cases(b.Open(sum), gexpr.Lengths, 0, 2*maxVector); len(cases) > 1 {
				some := make([]*gexpr.Term, len(cases))
				for i, c := range cases {
					some[i] = b.Exists(c)
				}
				laws = append(laws, b.Iff(sum, b.Or(some...)))
			}
		}
	}
	return append(laws, d.countLaws(given, counts)...)
}
