package shrink

import (
	"cmp"
	"maps"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/mutate"
)

// steps cuts a stack of rewrites down to one. If the two ends of a chain of queries disagree then so
// do two neighbours, so that nearly always works; but first it tries each rule on the seed, which is smaller.
func (s *shrinker) steps() {
	c := s.best
	if c.Q2 == nil || len(c.Steps) < 2 {
		return
	}
	for _, step := range c.Steps {
		if m, ok := mutate.Replay(c.Q1, c.Params, []mutate.Step{step}); ok && s.try(c.withTwin(m, step)) {
			return
		}
	}
	for _, step := range c.Steps {
		m, ok := mutate.Replay(c.Q1, c.Params, []mutate.Step{step})
		if !ok {
			return
		}
		if c = c.withTwin(m, step); s.try(c) {
			return
		}
		c.Q1 = c.Q2
	}
}

// withTwin returns c with m, which the steps made, as its second query.
func (c Case) withTwin(m mutate.Mutant, steps ...mutate.Step) Case {
	params := graph.Map{}
	maps.Copy(params, c.Params)
	maps.Copy(params, m.Params)
	c.Q2, c.Params, c.Steps = m.Query, params, steps
	return c
}

// maxTwins bounds the twins that are tried for one edit of the first query.
const maxTwins = 3

// rederive returns the best case with q1 as its first query and twins made by its own rules, those most
// like the present twin first.
func (s *shrinker) rederive(q1 *cypher.Query) []Case {
	c := s.best
	c.Q1, c.Q2 = q1, q1
	c.Params, c.Steps = c.usedParams(), nil
	if s.best.Q2 == nil || len(s.best.Steps) == 0 {
		return nil
	}
	like, cases := shapeOf(s.best.Q2), []Case{c}
	for _, step := range s.best.Steps {
		var next []Case
		var distances []int
		for _, from := range cases {
			for _, m := range anywhere(step, from.Q2, from.Params) {
				next = append(next, from.withTwin(m, append(slices.Clip(from.Steps), m.Steps...)...))
				distances = append(distances, like.distance(shapeOf(m.Query)))
			}
		}
		order := make([]int, len(next))
		for i := range order {
			order[i] = i
		}
		slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(distances[i], distances[j]) })
		cases = nil
		for _, i := range order[:min(len(order), maxTwins)] {
			cases = append(cases, next[i])
		}
	}
	return cases
}

// anywhere takes the step at each site of q: with its own choices, and with the rule's usual ones.
func anywhere(step mutate.Step, q *cypher.Query, params graph.Map) (out []mutate.Mutant) {
	rule := mutate.Named(step.Rule)
	if rule == nil {
		return nil
	}
	for _, usual := range mutate.Apply(rule, q, params) {
		step.Site = usual.Steps[0].Site
		if m, ok := mutate.Replay(q, params, []mutate.Step{step}); ok && !cypher.Equal(m.Query, usual.Query) {
			out = append(out, m)
		}
		out = append(out, usual)
	}
	return out
}

// A shape counts each pair of neighbouring nodes in a walk of a tree, by their types.
type shape map[[2]string]int

func shapeOf(q *cypher.Query) shape {
	s, previous := shape{}, ""
	cypher.Walk(q, func(n cypher.Node) bool {
		kind := kindOf(n)
		s[[2]string{previous, kind}]++
		previous = kind
		return true
	})
	return s
}

// distance counts the pairs that other has beyond those of s. What other lacks does not count, since
// the edit is meant to take something away.
func (s shape) distance(other shape) (d int) {
	for pair, n := range other {
		d += max(0, n-s[pair])
	}
	return d
}
