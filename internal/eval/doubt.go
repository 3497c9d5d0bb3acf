package eval

import (
	"math"
	"slices"

	"cydiff/internal/graph"
)

// A val is the sample's value, and how far another run's may be from it.
type val struct {
	v     graph.Value
	doubt doubt
}

// A doubt is a byte of flags for each depth of a value: the lowest for the value itself, the next
// for all its items, and so on. Zero means fixed.
type doubt uint64

const (
	anyValue      doubt = 1 << iota // it may be anything, null included
	anyOrder                        // a list may be in any order
	anyNumberType                   // a number may be an equal one: 1 or 1.0, 0.0 or -0.0
	rough                           // a float may be off by rounding
	anyRoute                        // a path may be another of that length between its ends
	someID                          // an integer or string may be any other
	nodeID                          // it is the ID of a node, so it equals that ID only
	relID                           // likewise for a relationship

	exactID          = nodeID | relID
	anyID            = someID | exactID
	everyDepth doubt = 0x0101010101010101
	deepest    doubt = 0xff << 56

	// equalAnyway is the doubt that =, < and DISTINCT cannot see.
	equalAnyway = anyNumberType * everyDepth
)

func fixed(v graph.Value) val   { return val{v: v} }
func unknown(v graph.Value) val { return val{v, anyValue} }

func unknownIf(open bool, v graph.Value) val {
	if open {
		return unknown(v)
	}
	return fixed(v)
}

func (x val) isUnknown() bool { return x.doubt&anyValue != 0 }
func (x val) isNull() bool    { return x.v == nil && x.doubt == 0 }

// inside returns the doubt of a list or map that holds a value with doubt d.
func (d doubt) inside() doubt {
	if d&exactID != 0 {
		d = d&^exactID | someID // its neighbours need not be IDs
	}
	if d&deepest != 0 {
		d |= anyValue << 48
	}
	return d << 8
}

// items returns the doubt of the items of a list or map.
func (d doubt) items() doubt { return d>>8 | d&anyValue | d&deepest }

// item returns v, which was taken out of x, with its share of x's doubt.
func (x val) item(v graph.Value) val { return val{v, x.doubt.items().on(v)} }

// on returns the part of d that can apply to v.
func (d doubt) on(v graph.Value) doubt {
	if d == 0 || d&anyValue != 0 {
		return d & anyValue
	}
	var out doubt
	switch v := v.(type) {
	case graph.Int:
		return d & (anyNumberType | anyID)
	case graph.Float:
		return d & (anyNumberType | rough)
	case graph.String:
		return d & anyID
	case graph.Path:
		return d & anyRoute
	case graph.List:
		if d&anyOrder != 0 && !allSame(v) {
			out = anyOrder
		}
		for _, item := range v {
			out |= d.items().on(item).inside()
		}
	case graph.Map:
		for _, item := range v {
			out |= d.items().on(item).inside()
		}
	}
	return out
}

func allSame(items graph.List) bool {
	return !slices.ContainsFunc(items, func(v graph.Value) bool { return !graph.Same(v, items[0]) })
}

// unorderedList returns a list whose order the language leaves open.
func (in *interp) unorderedList(items graph.List) val {
	shuffle(in, items)
	return val{items, anyOrder.on(items)}
}

// identical reports whether a and b are the same in every run.
func identical(a, b val) bool {
	if a.doubt != b.doubt || !graph.Same(a.v, b.v) {
		return false
	}
	if a.doubt&^exactID == 0 {
		return true
	}
	// One list that reached two rows is one choice.
	x, isList := a.v.(graph.List)
	return isList && !a.isUnknown() && len(x) > 0 && &x[0] == &b.v.(graph.List)[0]
}

// eitherOf returns the doubt of a value that is a or b, which are equivalent.
func eitherOf(a, b graph.Value) doubt {
	if graph.Same(a, b) {
		return 0
	}
	var d doubt
	switch a := a.(type) {
	case graph.List:
		for i := range a {
			d |= eitherOf(a[i], b.(graph.List)[i])
		}
	case graph.Map:
		for key := range a {
			d |= eitherOf(a[key], b.(graph.Map)[key])
		}
	default:
		return anyNumberType
	}
	return d.inside()
}

// blur appends a key of v that leaves out what d doubts. Every value that a run could give in
// place of v has the same key, under d and under any greater doubt.
func blur(b []byte, v graph.Value, d doubt) []byte {
	if d == 0 {
		return graph.AppendKey(b, v)
	} else if d&anyValue != 0 {
		return append(b, '?')
	}
	switch v := v.(type) {
	case graph.Int:
		if d&anyID != 0 || d&anyNumberType != 0 && d&rough != 0 {
			return append(b, '~')
		}
	case graph.Float:
		if d&rough != 0 {
			return append(b, '~')
		} else if d&anyNumberType != 0 && graph.Equivalent(v, graph.Int(v)) {
			return blur(b, graph.Int(v), d)
		}
	case graph.String:
		if d&anyID != 0 {
			return append(b, '"')
		}
	case graph.Path:
		if d&anyRoute != 0 {
			return graph.AppendKey(append(b, '<'), graph.List{v.Nodes[0], v.Nodes[len(v.Rels)], graph.Int(len(v.Rels))})
		}
	case graph.List:
		return blurList(b, v, d)
	case graph.Map:
		b = append(b, '{')
		for _, key := range v.Keys() {
			b = blur(graph.AppendKey(b, graph.String(key)), v[key], d.items())
		}
		return append(b, '}')
	}
	return graph.AppendKey(b, v)
}

func blurList(b []byte, list graph.List, d doubt) []byte {
	keys := make([]string, len(list))
	for i, item := range list {
		keys[i] = string(blur(nil, item, d.items()))
	}
	if d&anyOrder != 0 {
		slices.Sort(keys)
	}
	b = append(b, '[')
	for _, key := range keys {
		b = append(b, key...)
	}
	return append(b, ']')
}

// near reports whether two numbers could be one rough value.
func near(a, b graph.Value) bool {
	x, y := asFloat(a), asFloat(b)
	return x == y || math.IsNaN(x) && math.IsNaN(y) || math.Abs(x-y) <= 1e-9*max(1, min(math.Abs(x), math.Abs(y)))
}

// holds reports whether v, or anything inside it, passes the test.
func holds(v graph.Value, test func(graph.Value) bool) bool {
	switch v := v.(type) {
	case graph.List:
		for _, item := range v {
			if holds(item, test) {
				return true
			}
		}
	case graph.Map:
		for _, item := range v {
			if holds(item, test) {
				return true
			}
		}
	}
	return test(v)
}

func isNull(v graph.Value) bool { return v == nil }

func hasNestedNull(v graph.Value) bool { return v != nil && holds(v, isNull) }
