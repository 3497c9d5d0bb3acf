package shrink

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// An edit replaces one node of a query with a simpler one.
type edit struct {
	site cypher.Site
	with cypher.Node
	gain int
	// What is done, and to what piece. Two edits that agree on both are the same edit, even in
	// different queries or after other edits.
	action string
	piece  cypher.Node
	// A risky edit brings in a value such as null or false, on which engines have faults of their own.
	// It is allowed only if it leaves the result alone, or the search would drift to another fault.
	risky bool
}

func (e edit) apply() *cypher.Query { return e.site.Replace(e.with) }

func (e edit) same(other edit) bool {
	return e.action == other.action && cypher.Equal(e.piece, other.piece)
}

// among returns the first few of the edits that are the same as e.
func (e edit) among(edits []edit) (alike []edit) {
	for _, other := range edits {
		if len(alike) < 4 && e.same(other) {
			alike = append(alike, other)
		}
	}
	return alike
}

// An editor collects the edits of one query.
type editor struct {
	graph *graph.Graph
	site  cypher.Site
	edits []edit
}

// offer proposes to replace the current node, if that makes it cheaper.
func (e *editor) offer(action string, piece, with cypher.Node) {
	e.add(edit{action: action, piece: piece, with: with})
}

func (e *editor) add(next edit) {
	next.site = e.site
	if next.gain = cost(e.site.Node) - cost(next.with); next.gain > 0 && !e.outlandish(next.with) {
		e.edits = append(e.edits, next)
	}
}

// change proposes a changed copy of the current node n.
func change[T any, P interface {
	*T
	cypher.Node
}](e *editor, action string, piece cypher.Node, n P, f func(P)) {
	e.offer(action, piece, P(with(n, func(changed *T) { f(changed) })))
}

// editsOf lists the edits of q, the greatest gain first. Not all of them give a valid query.
func editsOf(q *cypher.Query, g *graph.Graph) []edit {
	e := &editor{graph: g}
	for _, e.site = range cypher.Sites(q) {
		switch n := e.site.Node.(type) {
		case *cypher.Query:
			e.union(n)
		case *cypher.Part:
			e.part(n)
		case cypher.Clause:
			e.clause(n)
		case *cypher.Pattern:
			e.pattern(n)
		case cypher.Element:
			e.element(n)
		case cypher.Expr:
			e.expr(n)
		}
	}
	slices.SortStableFunc(e.edits, func(a, b edit) int { return cmp.Compare(b.gain, a.gain) })
	return e.edits
}

// queries makes one sweep over the edits of the queries. After each success it starts again from the
// greatest gain, but passes over the edits that the predicate has turned down in this sweep.
func (s *shrinker) queries() {
	refused := map[string]bool{}
	for s.chooseProbes(); s.editOnce(refused); {
	}
}

func (s *shrinker) chooseProbes() {
	if c := s.best; c.Q2 != nil {
		s.probes = generate.GraphsWith(rand.New(rand.NewPCG(1, 1)), 4, c.Params, c.Q1, c.Q2)
	}
}

// editOnce reports whether it found an edit that keeps the fault.
func (s *shrinker) editOnce(refused map[string]bool) bool {
	c := s.best
	first, second := editsOf(c.Q1, c.Graph), []edit(nil)
	if c.Q2 != nil {
		second = editsOf(c.Q2, c.Graph)
	}
	both := func(e edit, q1 *cypher.Query) bool {
		alike := e.among(second)
		if (len(alike) > 1 || len(e.among(first)) > 1) && s.try(c.mapQueries(func(q *cypher.Query) *cypher.Query { return s.everywhere(q, e) })) {
			return true
		}
		return s.withAnyTwin(q1, alike)
	}
	// What only the twin has, a rewrite put there.
	twinAlone := func(e edit, q2 *cypher.Query) bool {
		return len(e.among(first)) < len(e.among(second)) && s.tryPair(c.Q1, q2)
	}
	return s.sweep(c.Q1, first, refused, "1", both) || c.Q2 != nil && s.sweep(c.Q2, second, refused, "2", twinAlone)
}

// sweep calls attempt with each valid edit of q and its outcome, until one succeeds.
func (s *shrinker) sweep(q *cypher.Query, edits []edit, refused map[string]bool, side string, attempt func(edit, *cypher.Query) bool) bool {
	seen := map[string]int{}
	result := run(s.best.Graph, q, s.best.Params)
	for _, e := range edits {
		if s.spent() {
			break
		}
		key := side + e.action + cypher.Print(e.piece)
		seen[key]++
		if key += fmt.Sprint(seen[key]); refused[key] {
			continue
		}
		edited, calls := e.apply(), s.calls
		if !s.valid(edited, q) || e.risky && differ(result, run(s.best.Graph, edited, s.best.Params)) {
			continue
		}
		if attempt(e, edited) {
			return true
		}
		refused[key] = s.calls > calls
	}
	return false
}

// withAnyTwin looks for a twin to go with the edited q1: the present twin with the like edit, or if it
// has none then as it is; and failing that, a new twin.
func (s *shrinker) withAnyTwin(q1 *cypher.Query, alike []edit) bool {
	calls, twin := s.calls, s.best.Q2
	for _, other := range alike {
		before := s.calls
		if s.tryPair(q1, other.apply()) {
			return true
		} else if s.calls > before {
			return false
		}
	}
	if len(alike) == 0 && s.tryPair(q1, twin) {
		return true
	}
	for _, c := range s.rederive(q1) {
		if s.calls-calls < maxTwins && c.cost() < s.best.cost() && s.try(c) {
			return true
		}
	}
	return false
}

// everywhere makes the same edit at every place of q, for rewrites that copy what they work on,
// and for two values that must stay equal.
func (s *shrinker) everywhere(q *cypher.Query, e edit) *cypher.Query {
	for range 8 {
		edits := editsOf(q, s.best.Graph)
		i := slices.IndexFunc(edits, e.same)
		if i < 0 {
			break
		}
		q = edits[i].apply()
	}
	return q
}

func (s *shrinker) tryPair(q1, q2 *cypher.Query) bool {
	c := s.best
	c.Q1, c.Q2 = q1, q2
	return s.try(c)
}

func kindOf(n cypher.Node) string { return reflect.TypeOf(n).String() }

// remove returns xs without the items from i up to j.
func remove[T any](xs []T, i, j int) []T { return slices.Concat(xs[:i], xs[j:]) }
