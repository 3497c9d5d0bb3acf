package witness

import (
	"slices"
	"strings"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/graph"
)

// hostile returns a tiny random graph. Its few values meet often, as do its self loops and parallel
// relationships.
func (s *Search) hostile() guess {
	g := guess{&graph.Graph{}, s.someParams()}
	labelOdds := pick(s.rng, []int{3, 5, 9})
	for range 1 + s.rng.IntN(4) {
		labels := slices.DeleteFunc(slices.Clone(s.clues.Labels), func(string) bool { return s.rng.IntN(10) >= labelOdds })
		g.AddNode(labels, graph.Map{})
	}
	for range s.rng.IntN(6) {
		g.AddRel(s.rng.IntN(len(g.Nodes)), pick(s.rng, s.clues.Types), s.rng.IntN(len(g.Nodes)), graph.Map{})
	}
	palette, shared := s.palette(pick(s.rng, s.clues.Keys)), s.rng.IntN(2) == 0
	for _, key := range s.clues.Keys {
		if !shared {
			palette = s.palette(key)
		}
		s.paint(g, key, palette)
	}
	return g
}

// palette returns a few values for a key, some of them close to each other.
func (s *Search) palette(key string) []graph.Value {
	v := s.value(key)
	switch s.rng.IntN(5) {
	case 0:
		return graph.List{v}
	case 1:
		return graph.List{v, v, nil}
	case 2:
		return graph.List{v, s.near(v), s.near(v)}
	case 3:
		return graph.List{graph.Int(0), graph.Int(1), graph.Int(2), graph.Int(5), nil}
	}
	return graph.List{v, s.value(key), s.value(key)}
}

func (s *Search) paint(g guess, key string, palette []graph.Value) {
	for i := range g.size() {
		set(g.props(i), key, pick(s.rng, palette))
	}
}

func (s *Search) someParams() graph.Map {
	if len(s.clues.params) == 0 {
		return nil
	}
	g := guess{params: generate.ParamsFor(s.rng, s.q1, s.q2)}
	for s.rng.IntN(2) == 0 {
		s.changeParam(g)
	}
	return g.params
}

// edited returns a copy of g with a few changes.
func (s *Search) edited(g guess) guess {
	if g.size() == 0 {
		return s.hostile()
	}
	g = g.clone()
	for range pick(s.rng, []int{1, 1, 2, 2, 3, 5}) {
		g = s.edit(g)
	}
	return g
}

func (s *Search) edit(g guess) guess {
	a, b := s.rng.IntN(len(g.Nodes)), s.rng.IntN(len(g.Nodes))
	switch roll := s.rng.IntN(20); {
	case roll < 8:
		s.editValues(g)
	case roll < 10:
		s.grow(g, s.someGrowth(g), 1+s.rng.IntN(2))
	case roll < 14 && len(g.Rels) > 0:
		return s.editRel(g, pick(s.rng, g.Rels))
	case roll == 14 && len(g.Nodes) > 1:
		if a != b && s.rng.IntN(3) > 0 {
			g.merge(a, b)
		}
		return g.keeping(func(id int) bool { return id != b }, always)
	case roll == 15:
		toggle(g.Nodes[a], pick(s.rng, s.clues.Labels))
	case roll == 16:
		g.AddRel(a, pick(s.rng, s.clues.Types), b, copyProps(g.props(s.rng.IntN(g.size()))))
	case roll == 17:
		g.copyNode(g.Nodes[a])
	case len(s.clues.params) > 0:
		s.changeParam(g)
	default:
		s.editValues(g)
	}
	return g
}

func toggle(n *graph.Node, label string) {
	if i, has := slices.BinarySearch(n.Labels, label); has {
		n.Labels = slices.Delete(n.Labels, i, i+1)
	} else {
		n.Labels = slices.Insert(n.Labels, i, label)
	}
}

func (s *Search) editRel(g guess, r *graph.Rel) guess {
	switch s.rng.IntN(9) {
	case 0:
		return g.keeping(always, func(id int) bool { return id != r.ID })
	case 1:
		r.From, r.To = r.To, r.From
	case 2:
		r.Type = pick(s.rng, s.clues.Types)
	case 3:
		g.copyRel(r, r.From, r.To)
	case 4:
		g.copyRel(r, r.To, r.From)
	case 5:
		g.copyRel(r, pick(s.rng, []int{r.From, r.To}), s.rng.IntN(len(g.Nodes)))
	case 6:
		g.copyRel(r, s.rng.IntN(len(g.Nodes)), pick(s.rng, []int{r.From, r.To}))
	default:
		s.stretch(g, r)
	}
	return g
}

func (s *Search) editValues(g guess) {
	props, key := g.props(s.rng.IntN(g.size())), s.someKey()
	switch roll := s.rng.IntN(12); {
	case roll < 1:
		delete(props, key)
	case roll < 3:
		set(props, key, s.near(props[key]))
	case roll < 4:
		set(props, key, g.props(s.rng.IntN(g.size()))[s.someKey()])
	case roll < 5:
		s.paint(g, key, s.palette(key))
	case roll < 6:
		s.paintFreeKeys(g)
	case roll < 8 && len(s.clues.edges) > 0:
		s.putOnEdge(g, props)
	default:
		set(props, key, s.value(key))
	}
}

// someKey seldom returns the last key, which no query names.
func (s *Search) someKey() string {
	keys := s.clues.Keys
	if len(keys) > 1 && s.rng.IntN(10) > 0 {
		keys = keys[:len(keys)-1]
	}
	return pick(s.rng, keys)
}

// paintFreeKeys changes the keys that no filter is known to read. Values that all differ tell columns
// and orders apart, and values that meet tell DISTINCT from its absence.
func (s *Search) paintFreeKeys(g guess) {
	palette, distinct := s.palette(""), s.rng.IntN(2) == 0
	for k, key := range s.clues.Keys {
		switch {
		case len(s.clues.Values[key]) > 0:
		case distinct:
			for i, n := range s.rng.Perm(g.size()) {
				g.props(i)[key] = graph.Int(1 + k*g.size() + n)
			}
		default:
			s.paint(g, key, palette)
		}
	}
}

// putOnEdge makes the two sides of one comparison equal or nearly so, on one entity or on all.
func (s *Search) putOnEdge(g guess, props graph.Map) {
	edge, everywhere := pick(s.rng, s.clues.edges), s.rng.IntN(2) == 0
	for _, name := range edge.Keys() {
		v := edge[name]
		if s.rng.IntN(3) == 0 {
			v = s.near(v)
		}
		if param, ok := strings.CutPrefix(name, "$"); ok && slices.Contains(s.clues.params, param) {
			g.params[param] = v
		} else if everywhere {
			s.paint(g, name, graph.List{v})
		} else {
			set(props, name, v)
		}
	}
}

func (s *Search) changeParam(g guess) {
	name := pick(s.rng, s.clues.params)
	switch roll := s.rng.IntN(6); {
	case roll == 0:
		g.params[name] = pick(s.rng, oddParams)
	case roll == 1:
		g.params[name] = s.near(g.params[name])
	case roll == 2 && g.Graph != nil:
		g.params[name] = g.props(s.rng.IntN(g.size()))[s.someKey()]
	default:
		g.params[name] = s.value(s.someKey())
	}
}
