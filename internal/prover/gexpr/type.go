package gexpr

import (
	"cydiff/internal/cypher"
)

// A Type is a set of values that holds all that a term can be. The nodes, relationships and paths
// in it are those of the graph.
type Type struct {
	Kinds     cypher.Kinds
	Items     cypher.Kinds // the kinds of a list's items
	Exact     bool         // no float at any depth, so DISTINCT tells all its values apart
	Canonical bool         // each value is its own Canon
}

const (
	containers = cypher.KList | cypher.KMap
	entities   = cypher.KNode | cypher.KRel
	// mayHoldFloat are the kinds that have values which are not Exact.
	mayHoldFloat = cypher.KFloat | containers | cypher.KPoint
	// loose are the kinds whose values may be equivalent to another value.
	loose = mayHoldFloat | cypher.KInt
	// NotNull is every kind but null.
	NotNull = cypher.KAny &^ cypher.KNull
)

// Of returns the type of all values of some kinds.
func Of(kinds cypher.Kinds) Type { return Type{Kinds: kinds, Items: cypher.KAny}.tidy() }

// tidy gives each set of values one spelling.
func (t Type) tidy() Type {
	if t.Exact {
		// A point's coordinates are floats.
		t.Kinds &^= cypher.KFloat | cypher.KPoint
		t.Items &^= cypher.KFloat | cypher.KPoint
	}
	if t.Kinds&cypher.KList == 0 {
		t.Items = 0
	}
	t.Exact = t.Exact || t.Kinds&mayHoldFloat == 0
	t.Canonical = t.Canonical || t.Exact
	return t
}

// WithoutFloats returns the values of t that hold no float.
func (t Type) WithoutFloats() Type {
	t.Exact = true
	return t.tidy()
}

// Join returns a type that holds both t and u.
func (t Type) Join(u Type) Type {
	return Type{t.Kinds | u.Kinds, t.Items | u.Items, t.Exact && u.Exact, t.Canonical && u.Canonical}.tidy()
}

// Only returns the values of t that are of some kinds.
func (t Type) Only(kinds cypher.Kinds) Type {
	t.Kinds &= kinds
	return t.tidy()
}

// OrNull returns t with null added.
func (t Type) OrNull() Type {
	t.Kinds |= cypher.KNull
	return t
}

// Within reports whether every value of t is of one of some kinds.
func (t Type) Within(kinds cypher.Kinds) bool { return t.Kinds&^kinds == 0 }

// May reports whether some value of t is of one of some kinds.
func (t Type) May(kinds cypher.Kinds) bool { return t.Kinds&kinds != 0 }

// item returns the type of the items of t's lists.
func (t Type) item() Type {
	if t.Items == 0 {
		return Of(cypher.KNull)
	}
	return Type{Kinds: t.Items, Items: cypher.KAny, Exact: t.Exact}.tidy()
}

func (t Type) hash() uint64 {
	h := uint64(t.Kinds)<<32 | uint64(t.Items)<<2
	if t.Exact {
		h |= 1
	}
	if t.Canonical {
		h |= 2
	}
	return h
}

// In returns the formula that x is a value of t, the type of a variable.
func (b *Builder) In(x *Term, t Type) *Term {
	in := b.Kind(x, t.Kinds)
	switch rest := x.Type.Only(t.Kinds); {
	case t.Exact && !rest.Exact:
		return b.And(in, b.Pred(FloatFree, x))
	case t.Canonical && !rest.Canonical:
		return b.And(in, b.Same(b.Canon(x), x))
	}
	return in
}
