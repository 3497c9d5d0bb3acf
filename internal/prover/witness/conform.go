package witness

import (
	"maps"
	"math"
	"slices"

	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// conform changes g into a graph that a database can store and that the assumptions allow, and
// reports whether it could. A key whose type is NOT NULL is put on every node and relationship.
func (s *Search) conform(g guess) bool {
	for name, v := range g.params {
		g.params[name] = s.tamed(v)
	}
	typed := slices.Sorted(maps.Keys(s.opt.Schema))
	for i := range g.size() {
		props := g.props(i)
		for key, v := range props {
			if v = s.tamed(v); !generate.Storable(v) {
				v = nil
			}
			set(props, key, v)
		}
		for _, key := range typed {
			v, ok := s.fitted(key, props[key])
			if !ok {
				return false
			}
			set(props, key, v)
		}
	}
	return true
}

// tamed removes floats if none are assumed. Early in a search it removes -0.0 too: Neo4j compares it
// wrongly, so a witness that rests on it is the last resort.
func (s *Search) tamed(v graph.Value) graph.Value {
	switch v := v.(type) {
	case graph.Float:
		if s.opt.NoFloats {
			return whole(v)
		}
		if v == 0 && math.Signbit(float64(v)) && s.work < tameWork {
			return graph.Float(0)
		}
	case graph.Point:
		if s.opt.NoFloats {
			return whole(graph.Float(v.X))
		}
	case graph.List:
		out := make(graph.List, len(v))
		for i, item := range v {
			out[i] = s.tamed(item)
		}
		return out
	case graph.Map:
		out := make(graph.Map, len(v))
		for key, item := range v {
			out[key] = s.tamed(item)
		}
		return out
	}
	return v
}

// fitted returns v if the schema allows it, and otherwise a value like it that the schema does allow.
func (s *Search) fitted(key string, v graph.Value) (graph.Value, bool) {
	if s.allows(key, v) {
		return v, true
	}
	candidates := graph.List{graph.List{v}, s.near(v), s.value(key), s.value(key)}
	switch v := v.(type) {
	case graph.Int:
		candidates = append(graph.List{graph.Float(v), graph.String(graph.Format(v))}, candidates...)
	case graph.Float:
		candidates = append(graph.List{whole(v)}, candidates...)
	}
	start := s.rng.IntN(len(oddValues))
	for _, c := range slices.Concat(candidates, oddValues[start:], oddValues[:start]) {
		if c = s.tamed(c); c != nil && s.allows(key, c) {
			return c, true
		}
	}
	return nil, s.allows(key, nil)
}

// allows reports whether the property key may hold v, or be missing if v is null.
func (s *Search) allows(key string, v graph.Value) bool {
	if v != nil && !generate.Storable(v) {
		return false
	}
	t, typed := s.opt.Schema[key]
	if !typed {
		return true
	}
	is, err := eval.Constant(&cypher.IsType{X: &cypher.Literal{Value: v}, Type: t})
	return err == nil && is == graph.Value(graph.Bool(true))
}
