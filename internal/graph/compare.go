package graph

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
)

// Equal is Cypher's =. It is null if the answer depends on a null, and NaN equals nothing.
func Equal(a, b Value) Value {
	if a == nil || b == nil {
		return nil
	}
	switch a := a.(type) {
	case List:
		b, ok := b.(List)
		if !ok || len(a) != len(b) {
			return Bool(false)
		}
		var all Value = Bool(true)
		for i := range a {
			all = both(all, Equal(a[i], b[i]))
		}
		return all
	case Map:
		b, ok := b.(Map)
		if !ok || len(a) != len(b) {
			return Bool(false)
		}
		var all Value = Bool(true)
		for key, x := range a {
			y, ok := b[key]
			if !ok {
				return Bool(false)
			}
			all = both(all, Equal(x, y))
		}
		return all
	}
	return Bool(!IsNaN(a) && Order(a, b) == 0)
}

// both is three-valued AND.
func both(a, b Value) Value {
	if a == Bool(true) || b == Bool(false) {
		return b
	}
	return a
}

// IsNaN reports whether v is the float NaN.
func IsNaN(v Value) bool {
	f, ok := v.(Float)
	return ok && math.IsNaN(float64(f))
}

// Equivalent is the relation of DISTINCT and grouping: =, except that null and NaN match themselves.
func Equivalent(a, b Value) bool { return Order(a, b) == 0 }

// Same reports whether a and b are one result: 1 is not 1.0, 0.0 is not -0.0, NaN is NaN, and
// entities go by their IDs.
func Same(a, b Value) bool {
	switch a := a.(type) {
	case Int:
		return a == b
	case Float:
		b, ok := b.(Float)
		return ok && (math.Float64bits(float64(a)) == math.Float64bits(float64(b)) || IsNaN(a) && IsNaN(b))
	case List:
		b, ok := b.(List)
		return ok && slices.EqualFunc(a, b, Same)
	case Map:
		b, ok := b.(Map)
		return ok && maps.EqualFunc(a, b, Same)
	}
	return Order(a, b) == 0
}

// Rank is the place of v's type in ORDER BY. Integers and floats share one.
func Rank(v Value) int {
	switch v := v.(type) {
	case Map:
		return 0
	case *Node:
		return 1
	case *Rel:
		return 2
	case List:
		return 3
	case Path:
		return 4
	case Point:
		return 5
	case Temporal:
		return 6 + int(v.Kind)
	case Duration:
		return 11
	case String:
		return 12
	case Bool:
		return 13
	case Int, Float:
		return 14
	}
	return 15
}

// Order is the ascending order of ORDER BY, over all values. It is 0 for equivalent ones.
func Order(a, b Value) int {
	if c := cmp.Compare(Rank(a), Rank(b)); c != 0 {
		return c
	}
	switch a := a.(type) {
	case Int, Float:
		return orderNumbers(a, b)
	case String:
		return strings.Compare(string(a), string(b.(String)))
	case Bool:
		return orderBools(bool(a), bool(b.(Bool)))
	case *Node:
		return cmp.Compare(a.ID, b.(*Node).ID)
	case *Rel:
		return cmp.Compare(a.ID, b.(*Rel).ID)
	case List:
		return slices.CompareFunc(a, b.(List), Order)
	case Map:
		return orderMaps(a, b.(Map))
	case Path:
		return orderPaths(a, b.(Path))
	case Temporal:
		return orderTemporals(a, b.(Temporal))
	case Duration:
		return orderDurations(a, b.(Duration))
	case Point:
		b := b.(Point)
		return cmp.Or(cmp.Compare(a.SRID, b.SRID), cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y), cmp.Compare(a.Z, b.Z))
	}
	return 0
}

func orderBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

func orderNumbers(a, b Value) int {
	if IsNaN(a) || IsNaN(b) {
		return orderBools(IsNaN(a), IsNaN(b))
	}
	i, aIsInt := a.(Int)
	j, bIsInt := b.(Int)
	switch {
	case aIsInt && bIsInt:
		return cmp.Compare(i, j)
	case aIsInt:
		return orderIntFloat(i, b.(Float))
	case bIsInt:
		return -orderIntFloat(j, a.(Float))
	}
	return cmp.Compare(a.(Float), b.(Float))
}

// orderIntFloat is exact: beyond 2^53, several integers round to one float.
func orderIntFloat(i Int, f Float) int {
	if c := cmp.Compare(Float(i), f); c != 0 {
		return c
	}
	if f >= 1<<63 {
		return -1
	}
	return cmp.Compare(i, Int(f))
}

// orderMaps goes by size, then by keys, then by values.
func orderMaps(a, b Map) int {
	keys := a.Keys()
	if c := cmp.Or(cmp.Compare(len(a), len(b)), slices.Compare(keys, b.Keys())); c != 0 {
		return c
	}
	for _, key := range keys {
		if c := Order(a[key], b[key]); c != 0 {
			return c
		}
	}
	return 0
}

// Keys returns the keys of m, sorted.
func (m Map) Keys() []string {
	keys := slices.AppendSeq(make([]string, 0, len(m)), maps.Keys(m))
	slices.Sort(keys)
	return keys
}

// orderPaths needs no node but the first, as the relationships decide the others.
func orderPaths(a, b Path) int {
	return cmp.Or(cmp.Compare(a.Nodes[0].ID, b.Nodes[0].ID),
		slices.CompareFunc(a.Rels, b.Rels, func(r, s *Rel) int { return cmp.Compare(r.ID, s.ID) }))
}

const (
	nanosPerSecond  = 1_000_000_000
	secondsPerDay   = 86_400
	secondsPerMonth = 2_629_746 // a twelfth of the mean Gregorian year
)

// orderTemporals goes by the instant, then from west to east.
func orderTemporals(a, b Temporal) int {
	seconds := func(t Temporal) int64 { return t.Days*secondsPerDay + t.Nanos/nanosPerSecond - int64(t.Offset) }
	return cmp.Or(cmp.Compare(seconds(a), seconds(b)), cmp.Compare(a.Nanos%nanosPerSecond, b.Nanos%nanosPerSecond),
		cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.Zone, b.Zone))
}

// orderDurations goes by the mean length, then by the parts.
func orderDurations(a, b Duration) int {
	seconds := func(d Duration) int64 { return d.Months*secondsPerMonth + d.Days*secondsPerDay + d.Seconds }
	return cmp.Or(cmp.Compare(seconds(a), seconds(b)), cmp.Compare(a.Nanos, b.Nanos),
		cmp.Compare(a.Months, b.Months), cmp.Compare(a.Days, b.Days))
}
