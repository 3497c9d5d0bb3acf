package decide

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// Z3 sees no quantifier. Each Exists gets a witness in case it holds, and is made to hold by
// whichever of the terms at hand satisfy it. Both are true of any graph, so leaving some out can
// only lose a proof.
const (
	witnessRounds = 2
	maxInstances  = 400
	maxTuples     = 30
)

// An existential is an Exists with its sum opened.
type existential struct {
	term    *gexpr.Term
	body    gexpr.Sum
	witness gexpr.Sum // the body over variables that satisfy it if any do; zero until it has one
}

type instantiator struct {
	*Decider
	all      []*existential
	known    map[*gexpr.Term]bool
	formulas []*gexpr.Term
	made     int
}

// withWitnesses returns formulas together with facts about the existentials in them.
func (d *Decider) withWitnesses(formulas []*gexpr.Term) []*gexpr.Term {
	b := d.B
	in := &instantiator{Decider: d, known: map[*gexpr.Term]bool{}, formulas: slices.Clone(formulas)}
	around := gexpr.Sum{Cond: b.And(formulas...)}
	around.Vars = slices.DeleteFunc(around.Free(), (*gexpr.Term).IsSite)
	// Two layers of witnesses first, so that the outer existentials can use the inner ones.
	for range witnessRounds {
		for _, e := range in.discover() {
			in.giveWitness(e)
		}
	}
	done := 0
	for range witnessRounds {
		in.discover()
		pending := in.all[done:]
		done = len(in.all)
		for _, e := range pending {
			in.instantiate(e, around)
		}
	}
	return in.formulas
}

// discover returns the existentials that have appeared since it was last called.
func (in *instantiator) discover() []*existential {
	before := len(in.all)
	for _, sum := range sumsIn(in.formulas...) {
		if sum.Op == gexpr.Exists && !in.known[sum] && len(in.all) < 60 {
			in.known[sum] = true
			in.all = append(in.all, &existential{term: sum, body: in.B.Tighten(in.B.Open(sum))})
		}
	}
	return in.all[before:]
}

func (in *instantiator) giveWitness(e *existential) {
	b := in.B
	// A witness may be null, since the graph may have no node at all.
	vars := gexpr.Each(e.body.Vars, func(v *gexpr.Term) *gexpr.Term { return b.Var(v.Type.OrNull()) })
	e.witness = in.instance(e.body, vars)
	e.witness.Vars = vars
	in.formulas = append(in.formulas, b.Implies(e.term, e.witness.Cond))
}

func (in *instantiator) instantiate(e *existential, around gexpr.Sum) {
	for _, values := range in.tuples(e, around) {
		if in.made >= maxInstances {
			return
		}
		if holds := in.instance(e.body, values).Cond; holds != in.B.False {
			in.made++
			in.formulas = append(in.formulas, in.B.Implies(holds, e.term))
		}
	}
}

// tuples returns values to try for the variables of e: all there are if they are few, and else
// the likeliest alignments with each witness.
func (in *instantiator) tuples(e *existential, around gexpr.Sum) [][]*gexpr.Term {
	pool := slices.Clone(around.Vars)
	var sources []gexpr.Sum
	for _, other := range in.all {
		if w := other.witness; other != e && w.Cond != nil {
			pool = append(pool, w.Vars...)
			sources = append(sources, w, gexpr.Sum{Vars: slices.Concat(w.Vars, around.Vars), Cond: in.B.And(w.Cond, around.Cond)})
		}
	}
	all := [][]*gexpr.Term{nil}
	for _, v := range e.body.Vars {
		values := in.candidates(v, pool)
		if len(all)*len(values) > maxTuples {
			return aligned(e.body, append(sources, around))
		}
		var longer [][]*gexpr.Term
		for _, tuple := range all {
			for _, value := range values {
				longer = append(longer, append(slices.Clip(tuple), value))
			}
		}
		all = longer
	}
	return all
}

func aligned(body gexpr.Sum, sources []gexpr.Sum) [][]*gexpr.Term {
	var all [][]*gexpr.Term
	for _, source := range sources {
		for _, way := range alignments(body, source, 3) {
			tuple := pick(source.Vars, way.to)
			if !slices.ContainsFunc(all, func(t []*gexpr.Term) bool { return slices.Equal(t, tuple) }) {
				all = append(all, tuple)
			}
		}
	}
	return all[:min(len(all), maxTuples)]
}

// candidates returns the terms from pool that the variable v could be.
func (in *instantiator) candidates(v *gexpr.Term, pool []*gexpr.Term) []*gexpr.Term {
	b := in.B
	var values []*gexpr.Term
	kinds := v.Type.Kinds & gexpr.NotNull
	for _, x := range pool {
		switch from := x.Type.Kinds & gexpr.NotNull; {
		case from == cypher.KPath && kinds == cypher.KPath:
			values = append(values, x, b.Fn(gexpr.Reversed, x))
		case sort(x) == sort(v) && from&kinds != 0:
			values = append(values, x)
		case from == cypher.KRel && kinds == cypher.KNode:
			values = append(values, b.Fn("startNode", x), b.Fn("endNode", x))
		}
	}
	return values
}
