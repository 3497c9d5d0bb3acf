package witness

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// maxKeptSize bounds the graphs that later guesses start from, or edits would grow them without end.
const maxKeptSize = 40

// A guess may be changed until the interpreter has seen it.
type guess struct {
	*graph.Graph
	params graph.Map
}

func (g guess) size() int { return len(g.Nodes) + len(g.Rels) }

func (g guess) clone() guess { return g.keeping(always, always) }

func always(int) bool { return true }

// keeping copies the nodes and relationships that pass, without relationships that lose an end.
func (g guess) keeping(node, rel func(id int) bool) guess {
	out := guess{&graph.Graph{}, maps.Clone(g.params)}
	ids := make([]int, len(g.Nodes))
	for i, n := range g.Nodes {
		if ids[i] = -1; node(i) {
			ids[i] = out.copyNode(n).ID
		}
	}
	for i, r := range g.Rels {
		if ids[r.From] >= 0 && ids[r.To] >= 0 && rel(i) {
			out.copyRel(r, ids[r.From], ids[r.To])
		}
	}
	return out
}

func (g guess) copyNode(n *graph.Node) *graph.Node {
	out := &graph.Node{ID: len(g.Nodes), Labels: slices.Clone(n.Labels), Props: copyProps(n.Props)}
	g.Nodes = append(g.Nodes, out)
	return out
}

func (g guess) copyRel(r *graph.Rel, from, to int) *graph.Rel {
	return g.AddRel(from, r.Type, to, copyProps(r.Props))
}

func copyProps(props graph.Map) graph.Map {
	if props == nil {
		return graph.Map{}
	}
	return maps.Clone(props)
}

// props returns the properties of the i-th entity, counting nodes first.
func (g guess) props(i int) graph.Map {
	if i < len(g.Nodes) {
		return g.Nodes[i].Props
	}
	return g.Rels[i-len(g.Nodes)].Props
}

// set stores a property, or removes it if v is null.
func set(props graph.Map, key string, v graph.Value) {
	if props[key] = v; v == nil {
		delete(props, key)
	}
}

// merge gives node a the labels, properties and relationships of node b, which is left without any.
func (g guess) merge(a, b int) {
	kept, lost := g.Nodes[a], g.Nodes[b]
	kept.Labels = slices.Compact(slices.Sorted(slices.Values(slices.Concat(kept.Labels, lost.Labels))))
	maps.Copy(kept.Props, lost.Props)
	for _, r := range g.Rels {
		if r.From == b {
			r.From = a
		}
		if r.To == b {
			r.To = a
		}
	}
}

// A ring keeps the latest guesses.
type ring struct {
	items []guess
	added int
}

func (r *ring) add(g guess) {
	const capacity = 32
	if len(r.items) < capacity {
		r.items = append(r.items, g)
	} else {
		r.items[r.added%capacity] = g
	}
	r.added++
}

// pick returns one of xs, or the zero value if there is none.
func pick[T any](rng *rand.Rand, xs []T) (x T) {
	if len(xs) > 0 {
		x = xs[rng.IntN(len(xs))]
	}
	return x
}

// run returns nil if the query fails or explodes, and charges the search for the work.
func (s *Search) run(q *cypher.Query, g guess) *eval.Result {
	budget := 20_000 + 500*g.size()
	r, err := eval.Run(g.Graph, q, g.params, eval.Options{Steps: budget})
	switch {
	case err == nil:
		s.work += r.Steps / stepsPerWork
		return r
	case errors.Is(err, eval.ErrBudget):
		s.work += budget / stepsPerWork
	}
	if s.failure == nil {
		s.failure = err
	}
	return nil
}

// behaviour hashes roughly what the queries did: how many rows, and which sorts of value per column.
func behaviour(results ...*eval.Result) (hash uint64) {
	for _, r := range results {
		hash = hash*31 + uint64(min(len(r.Rows), 6))
		for column := range r.Columns {
			var sorts uint64
			for _, row := range r.Rows {
				sorts |= 1 << sortOf(row[column])
			}
			hash = hash*1_000_003 + sorts
		}
	}
	return hash
}

func sortOf(v graph.Value) int {
	const ranks = 32 // above every graph.Rank
	switch v := v.(type) {
	case graph.Bool:
		if v {
			return ranks
		}
	case graph.Int:
		return ranks + 2 + int(min(max(v, -1), 3))
	case graph.List:
		return ranks + 8 + min(len(v), 3)
	}
	return graph.Rank(v)
}
