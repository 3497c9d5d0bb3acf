package witness

import (
	"math"
	"slices"
	"strconv"

	"cydiff/internal/graph"
)

// A growth is a way to multiply the rows of a graph.
type growth struct {
	nodes []bool         // by ID: copied with their relationships, whose other ends stay shared
	rel   *graph.Rel     // or else copied alone, as parallel relationships
	steps map[string]int // by key: how its value moves from copy to copy
}

func (s *Search) someGrowth(g guess) growth {
	way := growth{nodes: make([]bool, len(g.Nodes)), steps: map[string]int{}}
	switch shape := s.rng.IntN(6); {
	case shape == 0 && len(g.Rels) > 0:
		way.rel = pick(s.rng, g.Rels)
	case shape < 3:
		way.nodes[s.rng.IntN(len(g.Nodes))] = true
	default:
		for i := range way.nodes {
			way.nodes[i] = shape == 3 || s.rng.IntN(3) > 0
		}
	}
	// A key that a filter reads mostly keeps its value, or the copies would not pass.
	mood := s.rng.IntN(4)
	for _, key := range s.clues.Keys {
		free := len(s.clues.Values[key]) == 0
		if mood == 1 && s.rng.IntN(2) == 0 || mood > 1 && free {
			way.steps[key] = pick(s.rng, []int{1, 1, -1})
		}
	}
	return way
}

// grow adds n copies to g.
func (s *Search) grow(g guess, way growth, n int) {
	nodes, rels := slices.Clip(g.Nodes[:len(way.nodes)]), slices.Clip(g.Rels)
	ids := make([]int, len(nodes))
	for round := 1; round <= n; round++ {
		for i, node := range nodes {
			if ids[i] = i; way.nodes[i] {
				ids[i] = g.copyNode(node).ID
				way.move(g.Nodes[ids[i]].Props, round)
			}
		}
		for _, r := range rels {
			if way.nodes[r.From] || way.nodes[r.To] || way.rel != nil && way.rel.ID == r.ID {
				way.move(g.copyRel(r, ids[r.From], ids[r.To]).Props, round)
			}
		}
	}
}

func (way growth) move(props graph.Map, round int) {
	for key, step := range way.steps {
		switch v := props[key].(type) {
		case graph.Int:
			props[key] = v + graph.Int(step*round)
		case graph.Float:
			props[key] = v + graph.Float(step*round)
		case graph.String:
			props[key] = v + graph.String(strconv.Itoa(round))
		}
	}
}

// scaled returns a graph with about as many copies of some part as a bound in the queries allows rows.
func (s *Search) scaled() guess {
	const maxEntities = 4 * maxSize
	g := pick(s.rng, s.exact.items)
	if s.rng.IntN(4) == 0 {
		g = s.edited(g)
	}
	if len(g.Nodes) == 0 {
		return s.hostile()
	}
	way, size := s.someGrowth(g), pick(s.rng, s.clues.sizes)
	copies := s.copiesFor(g, way, size+s.rng.IntN(2))
	g = g.clone()
	if copies*g.size() <= maxEntities {
		s.grow(g, way, copies)
	}
	s.work += g.size() / 20
	return g
}

// copiesFor estimates the copies that bring the rows up to size, from what one and two copies add. If
// they add no row, what counts may be an aggregate, which gets a blind try, the rarer the dearer.
func (s *Search) copiesFor(g guess, way growth, size int) int {
	const cheap = 100
	q := pick(s.rng, s.clues.uncut[:])
	var rows [3]float64
	for n := range rows {
		grown := g.clone()
		s.grow(grown, way, n)
		s.work++
		r := s.run(q, grown)
		if r == nil {
			return 0
		}
		rows[n] = float64(len(r.Rows))
	}
	first, second := rows[1]-rows[0], rows[2]-2*rows[1]+rows[0]
	switch {
	case first > 0 && s.rng.IntN(4) > 0:
		copies := 1.0
		for rows[0]+first*copies+math.Max(second, 0)*copies*(copies-1)/2 < float64(size) {
			copies++
		}
		return int(copies)
	case first > 0 || size <= 20 || s.rng.IntN(2+size/cheap) == 0:
		return size - 1
	}
	return 1
}

// stretch turns a relationship into a path about as long as a bound in the queries.
func (s *Search) stretch(g guess, r *graph.Rel) {
	const maxHops = 200
	hops := min(pick(s.rng, s.clues.lengths), maxHops)
	if hops = max(hops+s.rng.IntN(3)-1, 2); s.rng.IntN(4) == 0 {
		hops = 2 + s.rng.IntN(hops-1)
	}
	between := pick(s.rng, []*graph.Node{{}, g.Nodes[r.From], g.Nodes[r.To]})
	for range hops - 1 {
		n := g.copyNode(between)
		g.copyRel(r, n.ID, r.To)
		r.To = n.ID
	}
}
