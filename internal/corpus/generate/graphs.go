package generate

import (
	"math/rand/v2"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// GraphsFor returns n small graphs made for the queries, so that they return rows on most of them.
// Where the queries have parameters, prefer GraphsWith.
func GraphsFor(rng *rand.Rand, n int, queries ...*cypher.Query) []*graph.Graph {
	return GraphsWith(rng, n, ParamsFor(rng, queries...), queries...)
}

// GraphsWith is GraphsFor with the values of the parameters given. Each graph holds matches of the
// queries, some exact and some spoilt, joined at shared nodes and mixed with random additions. The
// first graph holds exact matches only, and from the eighth on one in eight is not made to fit.
func GraphsWith(rng *rand.Rand, n int, params graph.Map, queries ...*cypher.Query) []*graph.Graph {
	d, vocabulary := dice{rng}, VocabularyOf(queries...)
	graphs := make([]*graph.Graph, n)
	attempts := 4
	for i := range graphs {
		switch {
		case i == 7:
			graphs[i] = &graph.Graph{}
		case i%8 == 7 || len(queries) == 0:
			graphs[i] = vocabulary.painter(d).graph(pick(d, shapes))
		default:
			found := false
			for try := 0; try < attempts && !found; try++ {
				graphs[i] = plantGraph(d, vocabulary, params, queries, i == 0)
				found = hasRows(graphs[i], queries[i%len(queries)], params)
			}
			if !found && i == 1 {
				attempts = 2 // the query may well be empty on every graph
			}
		}
	}
	return graphs
}

func hasRows(g *graph.Graph, q *cypher.Query, params graph.Map) bool {
	result, err := eval.Run(g, q, params, trialOptions)
	return err == nil && len(result.Rows) > 0
}

// maxPlanted bounds the queries that one graph is made for, which keeps it small.
const maxPlanted = 4

func plantGraph(d dice, v Vocabulary, params graph.Map, queries []*cypher.Query, exact bool) *graph.Graph {
	p := &planter{painter: v.painter(d), params: params, g: &graph.Graph{}, cells: map[cellID]*cell{}}
	for _, q := range sample(d, maxPlanted, queries) {
		p.plant(q)
		if len(p.g.Nodes) >= 12 || len(queries) <= 2 && !exact && d.chance(0.5) {
			break
		}
		p.share = 0.3
	}
	if exact {
		return p.g
	}
	for i := d.between(0, 3); i > 0 && len(p.g.Nodes) < 9; i-- {
		p.share, p.spoil = oneOf(d, 0, 0.3, 0.7), oneOf(d, 0, 0.1, 0.3)
		p.plant(pick(d, queries))
	}
	p.addNoise(p.g)
	return p.g
}

// A painter gives labels, types and properties to the nodes and relationships of one graph.
type painter struct {
	dice
	Vocabulary
	labelOdds []float64 // by label
	density   float64   // the odds that a property is there
	draw      func(key string) graph.Value
}

func (v Vocabulary) painter(d dice) painter {
	p := painter{dice: d, Vocabulary: v, density: oneOf(d, 1, 0.9, 0.7), draw: func(key string) graph.Value { return v.value(d, key) }}
	for range v.Labels {
		p.labelOdds = append(p.labelOdds, min(0.6, 1.5/float64(len(v.Labels))))
	}
	return p
}

func (p painter) labels() (labels []string) {
	for i, label := range p.Labels {
		if p.chance(p.labelOdds[i]) {
			labels = append(labels, label)
		}
	}
	return labels
}

func (p painter) relType() string {
	if len(p.Types) == 0 {
		return oneOf(p.dice, "R", "R", "S")
	}
	return favourFirst(p.dice, p.Types)
}

func (p painter) props() graph.Map {
	props := graph.Map{}
	for _, key := range p.Keys {
		if p.chance(p.density) {
			props[key] = p.draw(key)
		}
	}
	return props
}

// addNoise adds a little of what engines get wrong: an isolated node, a self loop, a parallel or an
// opposite relationship.
func (p painter) addNoise(g *graph.Graph) {
	if len(g.Nodes) == 0 || p.chance(0.3) {
		g.AddNode(p.labels(), p.props())
	}
	if n := p.IntN(len(g.Nodes)); p.chance(0.3) {
		g.AddRel(n, p.relType(), n, p.props())
	}
	if r := pick(p.dice, g.Rels); r != nil && p.chance(0.3) {
		g.AddRel(r.From, r.Type, r.To, p.props())
	}
	if r := pick(p.dice, g.Rels); r != nil && p.chance(0.3) {
		g.AddRel(r.To, oneOf(p.dice, r.Type, p.relType()), r.From, p.props())
	}
}

// A shape says how many nodes a graph has, and which of them its relationships join.
type shape func(d dice) (nodes int, rels [][2]int)

var shapes = []shape{tangle, ring, sparse, tangle, star, diamond, tangle, chain}

// tangle has so few nodes that loops, cycles and parallel relationships come by themselves.
func tangle(d dice) (int, [][2]int) {
	n := d.between(2, 4)
	return n, randomRels(d, n, d.between(n, n+2))
}

func sparse(d dice) (int, [][2]int) {
	n := d.between(4, 6)
	return n, randomRels(d, n, d.between(3, 5))
}

func chain(d dice) (n int, rels [][2]int) {
	n = d.between(3, 5)
	for i := 1; i < n; i++ {
		rels = append(rels, [2]int{i - 1, i})
	}
	return n, rels
}

func ring(d dice) (int, [][2]int) {
	n, rels := chain(d)
	return n, append(rels, [2]int{d.between(2, n-1), 0})
}

func star(d dice) (n int, rels [][2]int) {
	n = d.between(3, 5)
	for i := 1; i < n; i++ {
		rels = append(rels, oneOf(d, [2]int{0, i}, [2]int{i, 0}))
	}
	return n, rels
}

// diamond has paths of different lengths between the same nodes, whose numbers come in any order.
func diamond(d dice) (int, [][2]int) {
	id := d.Perm(4)
	return 4, sample(d, 5, [][2]int{{id[0], id[1]}, {id[0], id[2]}, {id[1], id[3]}, {id[2], id[3]}, {id[1], id[2]}})
}

// crowd has enough nodes for counts of labels to differ widely, which changes a planner's mind.
func crowd(d dice) (int, [][2]int) {
	return d.between(12, 18), randomRels(d, 8, d.between(5, 8))
}

func lone(d dice) (int, [][2]int) { return 1, randomRels(d, 1, d.between(0, 2)) }

func randomRels(d dice, nodes, n int) (rels [][2]int) {
	for range n {
		rels = append(rels, [2]int{d.IntN(nodes), d.IntN(nodes)})
	}
	return rels
}

func (p painter) graph(s shape) *graph.Graph {
	g := &graph.Graph{}
	nodes, rels := s(p.dice)
	for range nodes {
		g.AddNode(p.labels(), p.props())
	}
	for _, r := range rels {
		g.AddRel(r[0], p.relType(), r[1], p.props())
	}
	if nodes > 1 {
		p.addNoise(g)
	}
	return g
}
