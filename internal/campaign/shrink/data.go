package shrink

import (
	"maps"
	"math"
	"slices"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// greedy tries the candidates of the best case in turn. After a success it asks for them anew and goes
// on from the same place, so that it need not repeat what has just failed.
func (s *shrinker) greedy(candidates func(Case) []Case) {
	list := candidates(s.best)
	for i := 0; i < len(list) && !s.spent(); {
		if s.try(list[i]) {
			list = candidates(s.best)
		} else {
			i++
		}
	}
}

func (s *shrinker) indexes() {
	s.greedy(func(c Case) (out []Case) {
		with := func(indexes []graph.Index) {
			next := c
			next.Indexes = indexes
			out = append(out, next)
		}
		with(nil)
		for i := range c.Indexes {
			with(c.Indexes[i : i+1])
		}
		for i, ix := range c.Indexes {
			others := remove(c.Indexes, i, i+1)
			with(others)
			for _, key := range ix.Keys {
				plain := graph.Index{OnRel: ix.OnRel, Label: ix.Label, Keys: []string{key}}
				if (ix.Text || len(ix.Keys) > 1) && len(others) == 0 {
					with([]graph.Index{plain})
				}
			}
		}
		return out
	})
}

// params writes each parameter into the queries, or failing that makes its value simpler.
func (s *shrinker) params() {
	s.greedy(func(c Case) (out []Case) {
		for _, name := range c.Params.Keys() {
			if x := literal(c.Params[name]); x != nil {
				out = append(out, c.mapQueries(func(q *cypher.Query) *cypher.Query {
					return cypher.Rewrite(q, func(e cypher.Expr) cypher.Expr {
						if p, ok := e.(*cypher.Param); ok && p.Name == name {
							return x
						}
						return e
					})
				}))
			}
			for _, v := range simplerValues(c.Params[name]) {
				next := c
				next.Params = maps.Clone(c.Params)
				next.Params[name] = v
				out = append(out, next)
			}
		}
		return out
	})
}

// graph drops nodes, relationships, properties and labels, and then simplifies what is left.
func (s *shrinker) graph() {
	onGraph := func(candidates func(*graph.Graph) []*graph.Graph) {
		s.greedy(func(c Case) (out []Case) {
			for _, c.Graph = range candidates(c.Graph) {
				out = append(out, c)
			}
			return out
		})
	}
	named := s.best.vocabulary()
	onGraph(func(g *graph.Graph) []*graph.Graph { return []*graph.Graph{{}, stripped(g, named)} })
	for before := -1; before != s.wins; {
		before = s.wins
		onGraph(fewerNodes)
		onGraph(fewerRels)
		onGraph(mergedNodes)
	}
	onGraph(plainerEntities)
}

// vocabulary returns the names that the queries and indexes use.
func (c Case) vocabulary() generate.Vocabulary {
	v := generate.VocabularyOf(c.queries()...)
	for _, ix := range c.Indexes {
		if v.Keys = append(v.Keys, ix.Keys...); ix.OnRel {
			v.Types = append(v.Types, ix.Label)
		} else {
			v.Labels = append(v.Labels, ix.Label)
		}
	}
	return v
}

// rebuild copies g. node gives the node to which each one's relationships go: itself to keep it, or -1 for
// none. edit, if not nil, may change the copy.
func rebuild(g *graph.Graph, node func(id int) int, keepRel func(id int) bool, edit func(*graph.Graph)) *graph.Graph {
	out, ids := &graph.Graph{}, map[int]int{}
	for _, n := range g.Nodes {
		if node(n.ID) == n.ID {
			ids[n.ID] = out.AddNode(n.Labels, copyOf(n.Props)).ID
		}
	}
	for _, r := range g.Rels {
		if from, to := node(r.From), node(r.To); from >= 0 && to >= 0 && keepRel(r.ID) {
			out.AddRel(ids[from], r.Type, ids[to], copyOf(r.Props))
		}
	}
	if edit != nil {
		edit(out)
	}
	return out
}

func copyOf(props graph.Map) graph.Map {
	out := graph.Map{}
	maps.Copy(out, props)
	return out
}

func itself(id int) int { return id }
func always(int) bool   { return true }

// edited returns a copy of g that edit has changed.
func edited(g *graph.Graph, edit func(*graph.Graph)) *graph.Graph {
	return rebuild(g, itself, always, edit)
}

// allProps returns the properties of each node and then of each relationship.
func allProps(g *graph.Graph) (out []graph.Map) {
	for _, n := range g.Nodes {
		out = append(out, n.Props)
	}
	for _, r := range g.Rels {
		out = append(out, r.Props)
	}
	return out
}

// stripped returns g without the labels and properties that nothing names.
func stripped(g *graph.Graph, named generate.Vocabulary) *graph.Graph {
	return edited(g, func(g *graph.Graph) {
		for _, n := range g.Nodes {
			n.Labels = slices.DeleteFunc(n.Labels, func(label string) bool { return !slices.Contains(named.Labels, label) })
		}
		for _, props := range allProps(g) {
			maps.DeleteFunc(props, func(key string, _ graph.Value) bool { return !slices.Contains(named.Keys, key) })
		}
	})
}

// chunks returns ranges to remove from n things: halves, quarters and so on down to single ones, or to
// as many as a budget could pay for.
func chunks(n int) (out [][2]int) {
	for size := (n + 1) / 2; size > 0 && len(out) < 64; size /= 2 {
		for from := 0; from < n; from += size {
			out = append(out, [2]int{from, min(n, from+size)})
		}
	}
	return out
}

func fewerNodes(g *graph.Graph) (out []*graph.Graph) {
	for _, cut := range chunks(len(g.Nodes)) {
		out = append(out, rebuild(g, func(id int) int {
			if id >= cut[0] && id < cut[1] {
				return -1
			}
			return id
		}, always, nil))
	}
	return out
}

func fewerRels(g *graph.Graph) (out []*graph.Graph) {
	for _, cut := range append([][2]int{{0, len(g.Rels)}}, chunks(len(g.Rels))...) {
		out = append(out, rebuild(g, itself, func(id int) bool { return id < cut[0] || id >= cut[1] }, nil))
	}
	return out
}

// mergedNodes joins two nodes into one, in a graph of middling size. Two nodes stay two, since a self
// loop is no plainer than a relationship between them.
func mergedNodes(g *graph.Graph) (out []*graph.Graph) {
	for _, r := range g.Rels {
		if r.From == r.To || len(g.Nodes) <= 2 || len(g.Nodes) > 8 {
			continue
		}
		out = append(out, rebuild(g, func(id int) int {
			if id == r.To {
				return r.From
			}
			return id
		}, func(id int) bool { return id != r.ID }, nil))
	}
	return out
}

// plainerEntities drops one label or property, simplifies one value, or gives all relationships one type.
func plainerEntities(g *graph.Graph) (out []*graph.Graph) {
	if len(g.Nodes)+len(g.Rels) > 40 {
		return nil
	}
	add := func(edit func(*graph.Graph)) { out = append(out, edited(g, edit)) }
	add(func(g *graph.Graph) {
		for _, r := range g.Rels {
			r.Type = g.Rels[0].Type
		}
	})
	for i, n := range g.Nodes {
		for j := range n.Labels {
			add(func(g *graph.Graph) { g.Nodes[i].Labels = remove(n.Labels, j, j+1) })
		}
	}
	for i, props := range allProps(g) {
		for _, key := range props.Keys() {
			add(func(g *graph.Graph) { delete(allProps(g)[i], key) })
			for _, v := range simplerValues(props[key]) {
				if generate.Storable(v) {
					add(func(g *graph.Graph) { allProps(g)[i][key] = v })
				}
			}
		}
	}
	return out
}

// values replaces a value by a simpler one wherever it stands, for a constant and a property that must stay equal.
func (s *shrinker) values() {
	s.greedy(func(c Case) (out []Case) {
		for _, key := range c.vocabulary().Keys {
			for _, old := range storedValues(c.Graph, key) {
				for _, v := range simplerValues(old) {
					if next := c.replacing(old, v); next.Q1 != c.Q1 && generate.Storable(v) {
						out = append(out, next)
					}
				}
			}
		}
		return out
	})
}

// replacing returns c with v for each property and each constant expression whose value is old.
func (c Case) replacing(old, v graph.Value) Case {
	c.Graph = edited(c.Graph, func(g *graph.Graph) {
		for _, props := range allProps(g) {
			for key, value := range props {
				if graph.Same(value, old) {
					props[key] = v
				}
			}
		}
	})
	return c.mapQueries(func(q *cypher.Query) *cypher.Query {
		return cypher.Rewrite(q, func(x cypher.Expr) cypher.Expr {
			if value, ok := valueOf(x); ok && graph.Same(value, old) {
				return literal(v)
			}
			return x
		})
	})
}

// simplerValues returns values that cost less than v, the plainest first. None is null.
func simplerValues(v graph.Value) []graph.Value {
	out := []graph.Value{graph.Int(1)}
	switch v := v.(type) {
	case graph.Bool:
		out = append(out, graph.Bool(true))
	case graph.Int:
		out = append(out, graph.Int(0), graph.Int(2))
		if v < 0 {
			out = append(out, graph.Int(-1))
		}
		if v > 4 && v < 1024 {
			out = append(out, v/2)
		}
	case graph.Float:
		out = append(out, graph.Int(0), graph.Float(1), graph.Float(0))
		if f := float64(v); !math.IsNaN(f) && f != math.Trunc(f) {
			out = append(out, graph.Float(0.5))
		}
	case graph.String:
		runes := []rune(v)
		out = append(out, graph.String("a"), graph.String(runes[:len(runes)/2]), graph.String(runes[len(runes)/2:]))
	case graph.List:
		for _, cut := range cuts(len(v)) {
			out = append(out, graph.List(remove(v, cut[0], cut[1])))
		}
	case graph.Map:
		for _, key := range v.Keys() {
			smaller := maps.Clone(v)
			delete(smaller, key)
			out = append(out, smaller)
		}
	}
	return slices.DeleteFunc(out, func(w graph.Value) bool { return valueCost(w) >= valueCost(v) })
}
