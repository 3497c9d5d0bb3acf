package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// This file puts clauses into a query. Its methods are for the site of a clause.

// later returns the clauses after this one in its part.
func (at *site) later() []cypher.Clause { return at.Parent().(*cypher.Part).Clauses[at.Position()+1:] }

// next returns the clause after this one, or nil.
func (at *site) next() cypher.Clause {
	if later := at.later(); len(later) > 0 {
		return later[0]
	}
	return nil
}

// precede puts a clause that binds a new variable before this one, which becomes c.
func (at *site) precede(binder, c cypher.Clause) *cypher.Query {
	if p, ok := projectionOf(c); ok && p.Star {
		if p = spelledOut(p, at.Scope); len(p.Items) == 0 {
			return nil
		}
		c = withProjection(c, p)
	}
	return at.splice(1, binder, c)
}

// placeholder returns a column that nothing reads, for a projection that needs one.
func (at *site) placeholder() cypher.Item { return as(integer(0), at.fresh("unit")) }

// columns returns items that pass the named variables on, or a placeholder if there is none.
func (at *site) columns(names []string) []cypher.Item {
	if len(names) == 0 {
		return []cypher.Item{at.placeholder()}
	}
	return passing(names)
}

// calling returns a CALL, in either style of import, of the UNION ALL of bodies. It stands in s.
func (at *site) calling(s *cypher.Scope, bodies ...[]cypher.Clause) *cypher.CallSub {
	c := &cypher.CallSub{Scoped: at.coin(), Body: &cypher.Query{All: len(bodies) > 1}}
	var imports []string
	for _, body := range bodies {
		imports = append(imports, s.Reads(&cypher.Part{Clauses: body})...)
	}
	slices.Sort(imports)
	imports = slices.Compact(imports)
	for _, body := range bodies {
		if c.Scoped {
			c.Imports = imports
		} else if len(imports) > 0 {
			body = append([]cypher.Clause{with(passing(imports)...)}, body...)
		}
		c.Body.Parts = append(c.Body.Parts, &cypher.Part{Clauses: body})
	}
	return c
}

// declared returns the variables that clauses add to s.
func declared(s *cypher.Scope, clauses ...cypher.Clause) []string {
	return without(scopeAfter(s, clauses...).Local(), s.Names()...)
}

// union replaces the MATCH at this site by variants, which together give each of its rows once:
// as a UNION ALL of the whole part where that means the same, or else inside a CALL.
func (at *site) union(variants ...*cypher.Match) *cypher.Query {
	if !at.holds(repeatable(at.Node)) {
		return nil
	}
	if at.coin() {
		if q := at.unionOfParts(variants); q != nil {
			return q
		}
	}
	result := returning(at.columns(declared(at.Scope, at.Node.(cypher.Clause)))...)
	var bodies [][]cypher.Clause
	for _, m := range variants {
		bodies = append(bodies, []cypher.Clause{m, result})
	}
	return at.splice(1, at.calling(at.Scope, bodies...))
}

func (at *site) unionOfParts(variants []*cypher.Match) *cypher.Query {
	part := at.up(1)
	if !at.holds(rowByRow(part.Node.(*cypher.Part)) && repeatable(part.Node) && !at.orderIsRead()) {
		return nil
	}
	var parts []*cypher.Part
	for _, m := range variants {
		parts = append(parts, at.spliced(1, m))
	}
	if slices.Contains(parts, nil) {
		return nil
	}
	q := part.Parent().(*cypher.Query)
	return part.up(1).Replace(&cypher.Query{Parts: replaced(q.Parts, part.Position(), parts...), All: q.All || len(q.Parts) == 1})
}

// splice puts clauses in the place of the clause at this site and of the n-1 after it. If they
// leave new variables in scope, a later * is spelled out so that it does not take them in.
func (at *site) splice(n int, clauses ...cypher.Clause) *cypher.Query {
	part := at.spliced(n, clauses...)
	if part == nil {
		return nil
	}
	// The body of an EXISTS or a COUNT may end anywhere in Neo4j, but in other engines only after MATCH.
	switch part.Clauses[len(part.Clauses)-1].(type) {
	case *cypher.Match, *cypher.Return:
	default:
		if len(at.up(1).Parent().(*cypher.Query).Parts) == 1 {
			part.Clauses = append(part.Clauses, returning(at.placeholder()))
		}
	}
	return at.up(1).Replace(part)
}

func (at *site) spliced(n int, clauses ...cypher.Clause) *cypher.Part {
	old, i := at.Parent().(*cypher.Part).Clauses, at.Position()
	rest := slices.Clone(old[i+n:])
	before, after := scopeAfter(at.Scope, old[i:i+n]...), scopeAfter(at.Scope, clauses...)
	if !slices.Equal(before.Local(), after.Local()) && !spellOutStar(rest, before) {
		return nil
	}
	return &cypher.Part{Clauses: slices.Concat(old[:i], clauses, rest)}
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
