// Package generate makes the graphs, indexes, parameters and queries that a campaign runs. Given the
// same random source it makes the same ones.
//
// There are two directions. GraphsFor starts from queries and plants matches of them in small graphs
// (graphs.go, plant.go, wish.go). A World starts from small hostile graphs and writes queries for them
// by scope and type; start at world.go and query.go. What it can write is listed, with weights, in the
// tables of clauses.go, predicates.go, expressions.go and functions.go.
package generate

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A Config says what a World is for. The zero Config suits Neo4j.
type Config struct {
	Lacks cypher.FeatureSet // what no query may use
	Avoid eval.Traits       // behaviours that queries should seldom touch on the World's graphs
	// Boost multiplies the odds of a query for each of these features that it has.
	Boost map[cypher.Feature]float64
	Size  int            // the number of graphs; 12 if zero
	Data  []*graph.Graph // graphs to use in place of random ones
}

// A World is a batch of graphs that share names and values, and a source of queries for them. Each
// World leaves out some of the language and dwells on some, since features that crowd each other out
// in one batch then meet in another.
type World struct {
	Graphs  []*graph.Graph
	Indexes []graph.Index

	config     Config
	vocabulary Vocabulary
	keyTypes   map[string]typ
	values     map[base][]graph.Value // few, so that queries and graphs meet on them
	unique     string                 // a key that tells all nodes, and all relationships, apart; may be empty
	swarm      uint64                 // decides the World's taste for each choice
	exprs      menu[exprRule]
	clauses    menu[clauseRule]
}

// optionalKeys are the keys of which each World takes a few, beside an integer and a string.
var optionalKeys = []struct {
	name   string
	typ    typ
	weight float64
}{
	{"q", tInt, 4}, {"f", tNumber, 6}, {"b", tBool, 2}, {"m", tMixed, 4}, {"l", tInt.list(), 3}, {"ls", tText.list(), 1},
	{"lf", tNumber.list(), 0.7}, {"d", tDate, 0.7}, {"t", tInstant, 0.5}, {"du", tDuration, 0.3}, {"pt", tPoint, 0.4},
}

// NewWorld makes a World.
func NewWorld(rng *rand.Rand, config Config) *World {
	d := dice{rng}
	w := &World{config: config, swarm: d.Uint64(), keyTypes: map[string]typ{}, values: map[base][]graph.Value{}}
	w.exprs = menuOf(w, slices.Concat(predicateRules(), expressionRules(), functionRules()))
	w.clauses = menuOf(w, clauseRules())
	w.chooseValues(d)
	if len(config.Data) > 0 {
		w.adopt(config.Data)
	} else {
		w.chooseNames(d)
		w.paint(d, cmp.Or(config.Size, 12))
	}
	w.Indexes = w.vocabulary.indexes(d, d.between(3, 7))
	return w
}

// chooseValues takes the plain values of each type and a few edge values. A third of all Worlds take
// none, since edge values also bring errors and dialect.
func (w *World) chooseValues(d dice) {
	edges := oneOf(d, 0, 1, 3)
	for b := boolean; b <= point; b++ {
		values := slices.Concat(pools[b].plain, sample(d, edges, pools[b].edge))
		if b == number {
			values = sample(d, 3, pools[b].plain)
			for _, edge := range sample(d, edges+1, pools[b].edge) {
				values = append(values, edge, lookalike(d, edge))
			}
		}
		w.values[b] = slices.DeleteFunc(values, func(v graph.Value) bool { return w.lacks(literal(v)) })
	}
	for _, b := range []base{integer, number, text, oneOf(d, boolean, number, date)} {
		w.values[mixed] = append(w.values[mixed], sample(d, 2, w.values[b])...)
	}
}

func (w *World) chooseNames(d dice) {
	w.unique = "id"
	w.vocabulary = Vocabulary{
		Labels: []string{"A", "B", "C"}[:d.between(2, 3)],
		Types:  []string{"R", "S", "T"}[:oneOf(d, 2, 2, 3)],
		Keys:   []string{"p", "s"},
		Values: map[string][]graph.Value{},
	}
	w.keyTypes["p"], w.keyTypes["s"] = tInt, tText
	weights := make([]float64, len(optionalKeys))
	for i, key := range optionalKeys {
		if len(w.values[key.typ.base]) > 0 {
			weights[i] = key.weight
		}
	}
	for range d.between(1, 3) {
		i := d.weighted(weights...)
		weights[i], w.keyTypes[optionalKeys[i].name] = 0, optionalKeys[i].typ
		w.vocabulary.Keys = append(w.vocabulary.Keys, optionalKeys[i].name)
	}
	w.vocabulary.Keys = sample(d, len(w.vocabulary.Keys), w.vocabulary.Keys)
	for _, key := range w.vocabulary.Keys {
		w.vocabulary.Values[key] = w.valuesToStore(d, w.keyTypes[key])
	}
}

func (w *World) valuesToStore(d dice, t typ) []graph.Value {
	if !t.isList() {
		values := sample(d, 6, w.values[t.base])
		if t == tMixed && d.chance(0.3) {
			values = append(values, ints(1), graph.List{})
		}
		return values
	}
	values := []graph.Value{graph.List{}}
	for len(values) < 5 {
		var list graph.List
		for range d.between(1, 3) {
			list = append(list, pick(d, w.values[t.base]))
		}
		if Storable(list) {
			values = append(values, list)
		}
	}
	return values
}

// paint makes the graphs. The first is the one on which an engine plans, so it is never a tiny one,
// and often has skewed counts of labels.
func (w *World) paint(d dice, n int) {
	for i := range n {
		p := w.vocabulary.painter(d)
		p.draw = func(key string) graph.Value { return pick(d, w.vocabulary.Values[key]) }
		for j := range p.labelOdds {
			p.labelOdds[j] = oneOf(d, 0.75, 0.6, 0.5) - 0.1*float64(j)
		}
		s := pick(d, shapes)
		switch {
		case i == 0 && d.chance(0.4):
			s = crowd
			for j := range p.labelOdds {
				p.labelOdds[j] = oneOf(d, 0.15, 0.4, 0.9)
			}
		case i%24 == 11:
			s = oneOf(d, lone, func(dice) (int, [][2]int) { return 0, nil })
		case i%24 == 23:
			s = lone
		}
		g := p.graph(s)
		for _, n := range g.Nodes {
			n.Props[w.unique] = graph.Int(n.ID)
		}
		for _, r := range g.Rels {
			r.Props[w.unique] = graph.Int(r.ID)
		}
		w.Graphs = append(w.Graphs, g)
	}
}

// adopt takes names, types and values from the user's graphs.
func (w *World) adopt(graphs []*graph.Graph) {
	w.Graphs, w.vocabulary = graphs, vocabularyOfGraphs(graphs)
	for _, key := range w.vocabulary.Keys {
		w.keyTypes[key] = typeOfValues(w.vocabulary.Values[key])
	}
	if len(w.vocabulary.Labels) == 0 {
		w.vocabulary.Labels = []string{"A"}
	}
	if len(w.vocabulary.Types) == 0 {
		w.vocabulary.Types = []string{"R"}
	}
	if len(w.vocabulary.Keys) == 0 {
		w.vocabulary.Keys, w.keyTypes["p"] = []string{"p"}, tInt
	}
}

// lacks reports whether the engine lacks something that a piece of a query uses. Whether a piece has
// some features depends on what lies around it, so those count only in a whole query.
func (w *World) lacks(n cypher.Node) bool {
	if len(w.config.Lacks) == 0 {
		return false
	}
	features := cypher.FeaturesOf(n)
	if _, whole := n.(*cypher.Query); !whole {
		for _, f := range []cypher.Feature{cypher.FeatureEmptyStar, cypher.FeatureDynamicProperty} {
			delete(features, f)
		}
	}
	if _, isExpr := n.(cypher.Expr); isExpr {
		delete(features, cypher.FeatureExistsAsValue)
		delete(features, cypher.FeatureExistsFunction)
	}
	return features.Overlaps(w.config.Lacks)
}
