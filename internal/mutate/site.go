package mutate

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A site is the place where a rule is tried, with what the rule may ask of it.
type site struct {
	cypher.Site
	index    int // among the sites of source
	source   *source
	rng      *rand.Rand
	careless bool      // the rule runs as its near miss
	lapsed   bool      // and has broken a condition
	taken    []string  // the names that fresh gave out
	added    graph.Map // new parameters
}

// holds states a side condition. A near miss may go on without it.
func (at *site) holds(condition bool) bool { return condition || at.forgets() }

// forgets reports whether a near miss is to leave out the next part of the rewrite. It does not
// always, so that each of several conditions is also broken alone.
func (at *site) forgets() bool {
	if !at.careless || at.rng.IntN(4) == 0 {
		return false
	}
	at.lapsed = true
	return true
}

func (at *site) coin() bool { return at.rng.IntN(2) == 0 }

func pick[T any](at *site, choices ...T) T { return choices[at.rng.IntN(len(choices))] }

// fresh returns a name that the query does not use.
func (at *site) fresh(stem string) string {
	for i := 0; ; i++ {
		name := stem
		if i > 0 {
			name += strconv.Itoa(i)
		}
		if at.source.vocabulary().names[name] == 0 && !slices.Contains(at.taken, name) {
			at.taken = append(at.taken, name)
			return name
		}
	}
}

// unread reports whether a name is empty, or is bound once and read nowhere.
func (at *site) unread(name string) bool {
	words := at.source.vocabulary()
	return name == "" || words.names[name] == 1 && !words.hasStar
}

// takesAnyExpr reports whether the grammar allows any expression here, and not just a map or a variable.
func (at *site) takesAnyExpr() bool {
	switch p := at.Parent().(type) {
	case *cypher.NodePat, *cypher.RelPat:
		return at.IsWhere()
	case *cypher.MapProj:
		return at.Position() > 0
	case *cypher.Call:
		return p.Name != "normalize" || at.Position() == 0
	}
	return true
}

// up returns the site n levels above.
func (at *site) up(n int) *site {
	above := *at
	depth := len(at.Parents) - n
	// Sites come parents first, so the nearest earlier site of that depth is the ancestor.
	for above.index--; len(at.source.sites[above.index].Parents) != depth; {
		above.index--
	}
	above.Site = at.source.sites[above.index]
	return &above
}

// splice puts clauses in the place of the clause at this site and of the n-1 after it. If they
// leave new variables in scope, a later * is spelled out so that it does not take them in.
func (at *site) splice(n int, clauses ...cypher.Clause) *cypher.Query {
	old, i := at.Parent().(*cypher.Part).Clauses, at.Position()
	rest := slices.Clone(old[i+n:])
	before, after := scopeAfter(at.Scope, old[i:i+n]...), scopeAfter(at.Scope, clauses...)
	if !slices.Equal(before.Local(), after.Local()) && !spellOutStar(rest, before) {
		return nil
	}
	return at.up(1).Replace(&cypher.Part{Clauses: slices.Concat(old[:i], clauses, rest)})
}

// spellOutStar changes the first projection among clauses, which start in s, to list its variables.
func spellOutStar(clauses []cypher.Clause, s *cypher.Scope) bool {
	for i, c := range clauses {
		if p, ok := projectionOf(c); ok {
			if p = spelledOut(p, s); len(p.Items) > 0 {
				clauses[i] = withProjection(c, p)
				return true
			} else if p.Distinct {
				return false
			}
		}
		s = s.After(c)
	}
	return true
}

func spelledOut(p cypher.Projection, s *cypher.Scope) cypher.Projection {
	p.Items, p.Star = s.Expand(p), false
	return p
}

func scopeAfter(s *cypher.Scope, clauses ...cypher.Clause) *cypher.Scope {
	for _, c := range clauses {
		s = s.After(c)
	}
	return s
}

func projectionOf(c cypher.Node) (cypher.Projection, bool) {
	switch c := c.(type) {
	case *cypher.With:
		return c.Projection, true
	case *cypher.Return:
		return c.Projection, true
	}
	return cypher.Projection{}, false
}

// withProjection returns the WITH or RETURN c with another projection.
func withProjection(c cypher.Node, p cypher.Projection) cypher.Clause {
	if w, ok := c.(*cypher.With); ok {
		return &cypher.With{Projection: p, Where: w.Where}
	}
	return &cypher.Return{Projection: p}
}
