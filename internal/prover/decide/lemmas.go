package decide

import (
	"math"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/prover/gexpr"
)

// withConstants returns f together with what follows for a value that is compared with constants.
func (d *Decider) withConstants(f *gexpr.Term) *gexpr.Term {
	b := d.B
	var equalities, calls []*gexpr.Term
	gexpr.Visit(func(t *gexpr.Term) {
		switch {
		case t.Op == gexpr.Same:
			equalities = append(equalities, t)
		case t.Op == gexpr.Fn && !t.Is(gexpr.Get), isTextTest(t):
			calls = append(calls, t)
		}
	}, f)
	all := []*gexpr.Term{f}
	for _, call := range calls {
		for _, equality := range equalities {
			all = append(all, d.computed(call, equality)...)
		}
		for _, weaker := range calls {
			if call != weaker && isTextTest(call) && isTextTest(weaker) && d.textTestImplies(call, weaker) {
				all = append(all, b.Implies(b.And(b.Kind(call.Args[0], cypher.KString), call), weaker))
			}
		}
	}
	return b.And(all...)
}

// computed says what a call gives if its argument is the constant in an equality. A value whose
// Canon is 10 is 10 or 10.0.
func (d *Decider) computed(call, equality *gexpr.Term) []*gexpr.Term {
	b := d.B
	x, c := equality.Args[0], equality.Args[1]
	if x.Op == gexpr.Const {
		x, c = c, x
	}
	constants := []*gexpr.Term{c}
	if n, ok := c.Int(); ok && x.Op == gexpr.Canon {
		x, constants = x.Args[0], append(constants, b.Const(graph.Float(n)), b.Const(graph.Float(math.Copysign(float64(n), -1))))
	}
	if c.Op != gexpr.Const || len(call.Args) == 0 || call.Args[0] != x && call.Args[len(call.Args)-1] != x {
		return nil
	}
	var lemmas []*gexpr.Term
	for _, c := range constants {
		switch result := b.Replace(call, gexpr.Subst{x: c}); {
		case result == b.True || result == b.False:
			lemmas = append(lemmas, b.Implies(b.Same(x, c), b.Iff(call, result)))
		case result.Op == gexpr.Const:
			lemmas = append(lemmas, b.Implies(b.Same(x, c), b.Same(call, result)))
		}
	}
	return lemmas
}

func isTextTest(t *gexpr.Term) bool {
	return t.Is(gexpr.Operators[cypher.StartsWith]) || t.Is(gexpr.Operators[cypher.EndsWith]) || t.Is(gexpr.Operators[cypher.Contains])
}

// textTestImplies reports whether a string that passes one test passes the other, as one that
// starts with 'xy' starts with 'x' and contains 'y'.
func (d *Decider) textTestImplies(test, weaker *gexpr.Term) bool {
	if test.Args[0] != weaker.Args[0] || weaker.Name != test.Name && !weaker.Is(gexpr.Operators[cypher.Contains]) {
		return false
	}
	return test.Args[1] == weaker.Args[1] || d.B.Pred(weaker.Name, test.Args[1], weaker.Args[1]) == d.B.True
}
