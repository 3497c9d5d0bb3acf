// Package proof searches for a proof that two checked queries are equivalent. It normalizes both,
// translates them to G-expressions, and has those compared, whole or a stretch at a time. It never
// says that two queries differ. Start at Prove.
package proof

import (
	"context"
	"errors"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/decide"
	"cydiff/internal/prover/gexpr"
	"cydiff/internal/prover/smt"
	"cydiff/internal/prover/translate"
)

// Prelude is what a Solver must have read before it serves Prove.
const Prelude = decide.Prelude

// Options say what may be assumed and how far to go.
type Options struct {
	Schema   map[string]cypher.Type // a property with one of these keys has that type, or is missing
	NoFloats bool                   // stored values and parameters hold no float
	Columns  []int                  // column i of the first query is Columns[i] of the second; nil is by position
	NoSolver bool                   // look only for a quick proof, which needs no Z3
	NoGuess  bool                   // for tests: a guessed model would hide a fault in what Z3 is told
	Explain  bool                   // fill in the Explanation
}

// An Outcome is a proof, or why there is none.
type Outcome struct {
	Proved      bool
	Reason      string
	Steps       []string
	Explanation []string // the normalized queries and their G-expressions
}

// A search holds the state of one call of Prove.
type search struct {
	*decide.Decider
	translator *translate.Translator
	explain    bool
	quick      bool // only whole queries, and no solver
	lines      []string
	volatile   bool
}

// Prove looks for a proof. Its error is that of ctx or of the solver.
func Prove(ctx context.Context, solver *smt.Solver, q1, q2 *cypher.Query, opt Options) (out Outcome, err error) {
	if opt.NoSolver {
		solver = nil
	}
	b := gexpr.NewBuilder(ctx, opt.stored)
	s := &search{
		Decider: decide.New(ctx, b, solver), explain: opt.Explain, quick: opt.NoSolver,
		translator: &translate.Translator{B: b, ParamType: opt.limit(gexpr.Of(cypher.KAny))},
	}
	s.NoGuess = opt.NoGuess
	defer func() {
		out.Explanation = s.lines
		switch stop := recover().(type) {
		case nil:
		case translate.Refusal:
			out.Reason = string(stop)
		case gexpr.Stop:
			if out.Reason = stop.Err.Error(); !errors.Is(stop.Err, gexpr.ErrTooLarge) {
				err = stop.Err
			}
		default:
			panic(stop)
		}
	}()
	q1, q2 = normalize(q1), reorder(normalize(q2), opt.Columns)
	if opt.Explain {
		s.lines = []string{"normalized q1: " + cypher.Print(q1), "normalized q2: " + cypher.Print(q2)}
	}
	renamed := cypher.Equal(q1, q2) && !mayVary(q1)
	switch {
	case renamed && !opt.Explain:
	case s.equivalent(translate.Program{Query: q1}, translate.Program{Query: q2}):
		return Outcome{Proved: true, Steps: s.Steps}, nil
	case s.volatile:
		return Outcome{Reason: "the result depends on a function such as rand(), which never equals itself"}, nil
	case !renamed:
		return Outcome{Reason: "the G-expressions could not be shown equal"}, nil
	}
	return Outcome{Proved: true, Steps: []string{"the normalized queries are the same"}}, nil
}

func (o Options) stored(key string) gexpr.Type {
	if declared, ok := o.Schema[key]; ok && key != "" {
		return o.limit(gexpr.FromCypher(declared).OrNull())
	}
	return o.limit(gexpr.Of(cypher.KAny))
}

func (o Options) limit(t gexpr.Type) gexpr.Type {
	if o.NoFloats {
		return t.WithoutFloats()
	}
	return t
}

func mayVary(q *cypher.Query) bool {
	found := false
	cypher.Walk(q, func(n cypher.Node) bool {
		call, ok := n.(*cypher.Call)
		found = found || ok && translate.MayVary(call)
		return !found
	})
	return found
}

// The questions to Z3 that one comparison of whole programs, and all of them together, may ask.
const (
	questionsEach = 40
	questionsAll  = 200
)

// equivalent compares two programs as wholes, and failing that in pieces.
func (s *search) equivalent(p1, p2 translate.Program) bool {
	t := s.translator
	t.ByAge, t.Ambiguous = false, false
	r1, r2 := t.Program(p1), t.Program(p2)
	if s.explain {
		s.lines = append(s.lines, "G-expression q1: "+s.B.Print(r1.Sum), "G-expression q2: "+s.B.Print(r2.Sum))
		s.explain = false
	}
	if slices.ContainsFunc(slices.Concat(r1.Free(), r2.Free()), func(site *gexpr.Term) bool { return site.Name == translate.VolatileSite }) {
		s.volatile = true
		return false
	}
	ambiguous := t.Ambiguous && len(r1.Free()) > 0
	whole := func(questions int) bool {
		s.Allow(questions, questionsAll)
		return s.sameResult(r1, r2)
	}
	byAge := func() bool {
		t.ByAge = true
		s.Allow(questionsEach/2, questionsAll)
		return s.sameResult(t.Program(p1), t.Program(p2))
	}
	// Pieces make smaller questions than wholes do, so they go first unless no question is needed.
	if quick := whole(0); quick || s.quick {
		return quick
	}
	return s.byParts(p1, p2) || s.byStretches(p1, p2, r1.Chooses, r2.Chooses) || whole(questionsEach) || ambiguous && byAge()
}

// sameResult compares two results under some matching of their sites.
func (s *search) sameResult(r1, r2 translate.Result) bool {
	b := s.B
	if len(r1.Names) != len(r2.Names) || len(r1.Outs) != len(r2.Outs) {
		// Different columns or different orders agree only on no rows.
		return s.Empty(b.True, r1.Sum) && s.Empty(b.True, r2.Sum)
	}
	sites1, sites2 := r1.Free(), r2.Free()
	if len(sites1) > 0 && b.Alike(r1.Sum, r2.Sum, true) {
		s.Note("the G-expressions have one canonical form, with their open choices matched one to one")
		return true
	}
	for _, matching := range matchings(sites1, sites2) {
		if s.SameBag(b.True, r1.Sum, b.ReplaceIn(r2.Sum, matching)) {
			if len(matching) > 0 {
				s.Note("the open choices are matched one to one")
			}
			return true
		}
	}
	return false
}

// maxMatchings bounds the ways to match sites that are tried.
const maxMatchings = 2

// matchings returns ways to identify sites of the second query with sites of the first, never two
// with one. The first is in the order in which they were made.
func matchings(sites1, sites2 []*gexpr.Term) []gexpr.Subst {
	var all []gexpr.Subst
	var extend func(chosen []*gexpr.Term)
	extend = func(chosen []*gexpr.Term) {
		if len(all) == maxMatchings {
			return
		}
		if len(chosen) == len(sites2) {
			all = append(all, gexpr.Bind(sites2, chosen))
			return
		}
		own, matched := sites2[len(chosen)], false
		for _, site := range sites1 {
			if site.Name == own.Name && !slices.Contains(chosen, site) {
				matched = true
				extend(append(slices.Clip(chosen), site))
			}
		}
		if !matched {
			extend(append(slices.Clip(chosen), own))
		}
	}
	extend(nil)
	return all
}
