package witness

import (
	"slices"
	"time"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// maxSize is the largest count that a graph is scaled up to.
const maxSize = 20_000

// clues are what the text of the queries says about where they might differ.
type clues struct {
	generate.Vocabulary
	params []string
	// uncut holds the queries without SKIP and LIMIT, which give rows on a small graph too.
	uncut [2]*cypher.Query
	// suspects are literals that only one of the queries holds.
	suspects []graph.Value
	// sizes are counts of rows or items at which something changes, and lengths likewise for paths.
	sizes, lengths []int
	// edges are values by key that together put a comparison on its edge.
	edges []graph.Map
	// closed is true if neither query reads the graph or a parameter, so that one run says it all.
	closed bool
}

// A reading is what one query gives to the clues.
type reading struct {
	literals       []graph.Value
	sizes, lengths []int
	counts, reads  bool
}

func gatherClues(q1, q2 *cypher.Query) *clues {
	c := &clues{Vocabulary: generate.VocabularyOf(q1, q2), uncut: [2]*cypher.Query{withoutCuts(q1), withoutCuts(q2)}}
	c.params = slices.Compact(slices.Sorted(slices.Values(slices.Concat(cypher.Params(q1), cypher.Params(q2)))))
	a, b := read(q1), read(q2)
	c.closed = !a.reads && !b.reads && len(c.params) == 0
	c.addDates(q1)
	c.addDates(q2)
	c.suspects = inOneOnly(a.literals, b.literals, graph.Same)
	c.sizes, c.lengths = favourUnshared(a.sizes, b.sizes), favourUnshared(a.lengths, b.lengths)
	c.edges = slices.Concat(edgesOf(q1), edgesOf(q2))
	// A name that no query knows tells "any label" from "one of these".
	c.Labels, c.Types, c.Keys = withStranger(c.Labels, "Other"), withStranger(c.Types, "OTHER"), withStranger(c.Keys, "other")
	return c
}

// addDates gives the key d of x.d.year, or of its kin, dates whose part is a number that q compares it with.
func (c *clues) addDates(q *cypher.Query) {
	cypher.Walk(q, func(n cypher.Node) bool {
		part, ok := n.(*cypher.Prop)
		if !ok {
			return true
		}
		owner, ok := part.X.(*cypher.Prop)
		if i := slices.Index([]string{"year", "month", "day"}, part.Key); ok && i >= 0 {
			for _, v := range append(graph.List{graph.Int(2)}, c.Values[part.Key]...) {
				number, _ := v.(graph.Int)
				parts := [3]int{2020, 1, 1}
				parts[i] = int(min(max(number, 1), 9999))
				day := time.Date(parts[0], time.Month(parts[1]), parts[2], 0, 0, 0, 0, time.UTC)
				c.Values[owner.Key] = append(c.Values[owner.Key], graph.Temporal{Kind: graph.Date, Days: day.Unix() / 86400})
			}
		}
		return true
	})
}

func withStranger(names []string, name string) []string {
	for slices.Contains(names, name) {
		name += "_"
	}
	return append(slices.Clip(names), name)
}

func read(q *cypher.Query) (r reading) {
	cypher.Walk(q, func(n cypher.Node) bool {
		r.visit(n)
		return true
	})
	if r.counts {
		for _, v := range r.literals {
			if n, ok := v.(graph.Int); ok {
				r.sizes, r.lengths = withSize(r.sizes, int(n)), withSize(r.lengths, int(n))
			}
		}
	}
	return r
}

func (r *reading) visit(n cypher.Node) {
	const maxLiterals = 500
	switch n := n.(type) {
	case *cypher.Literal:
		if n.Value != nil && len(r.literals) < maxLiterals {
			r.literals = append(r.literals, n.Value)
		}
	case *cypher.With:
		r.cut(n.Projection)
	case *cypher.Return:
		r.cut(n.Projection)
	case *cypher.Pattern:
		r.reads = true
	case *cypher.RelPat:
		r.bounds(n.Length)
		r.bounds(n.Quant)
	case *cypher.Group:
		r.bounds(&n.Quant)
	case *cypher.CountStar, *cypher.Slice, *cypher.Index, *cypher.Subquery:
		r.counts = true
	case *cypher.Call:
		r.counts = r.counts || cypher.IsAggregate(n) || slices.Contains(measures, n.Name)
	}
}

// measures are the functions that relate a number to the size of something.
var measures = []string{"size", "length", "left", "right", "substring"}

func (r *reading) cut(p cypher.Projection) {
	skip, limit := constantCount(p.Skip), constantCount(p.Limit)
	r.sizes = withSize(withSize(r.sizes, skip), skip+limit)
}

func (r *reading) bounds(length *cypher.Range) {
	if length != nil {
		r.lengths = append(r.lengths, min(length.Min, maxSize), min(max(length.Max, 2), maxSize))
	}
}

func constantCount(x cypher.Expr) int {
	if x == nil {
		return 0
	}
	v, _ := eval.Constant(x) // a parameter gets a small value, which needs no scaling
	n, _ := v.(graph.Int)
	return int(n)
}

func withSize(sizes []int, n int) []int {
	if n < 2 || n > maxSize || slices.Contains(sizes, n) {
		return sizes
	}
	return append(sizes, n)
}

func inOneOnly[T any](a, b []T, same func(T, T) bool) (out []T) {
	for _, sides := range [][2][]T{{a, b}, {b, a}} {
		for _, x := range sides[0] {
			if !slices.ContainsFunc(sides[1], func(y T) bool { return same(x, y) }) {
				out = append(out, x)
			}
		}
	}
	return out
}

// favourUnshared lists all the numbers, and more often those on which the queries disagree. A large
// one that they share costs much and seldom matters.
func favourUnshared(a, b []int) []int {
	const large = 2000
	unshared := inOneOnly(a, b, func(x, y int) bool { return x == y })
	small := slices.DeleteFunc(slices.Concat(a, b), func(n int) bool { return n > large })
	return slices.Concat(unshared, unshared, small)
}

func withoutCuts(q *cypher.Query) *cypher.Query {
	return cypher.Rewrite(q, func(c cypher.Clause) cypher.Clause {
		switch c := c.(type) {
		case *cypher.With:
			out := *c
			out.Skip, out.Limit = nil, nil
			return &out
		case *cypher.Return:
			out := *c
			out.Skip, out.Limit = nil, nil
			return &out
		}
		return c
	})
}
