package generate

import (
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A typ is what the generator means an expression to hold. Cypher's own check knows less, since to
// it any property may hold anything. Every typ includes null.
type typ struct {
	base  base
	depth int // how many lists lie around the base
}

type base uint8

const (
	mixed base = iota // values of several types, so fit only for what takes anything
	boolean
	integer
	number // floats, and integers among them
	text
	date
	instant // any of the other temporal types
	duration
	point
	record // a map whose keys are the World's keys, with the same types
	node
	rel
	path
)

var (
	tMixed    = typ{base: mixed}
	tBool     = typ{base: boolean}
	tInt      = typ{base: integer}
	tNumber   = typ{base: number}
	tText     = typ{base: text}
	tDate     = typ{base: date}
	tInstant  = typ{base: instant}
	tDuration = typ{base: duration}
	tPoint    = typ{base: point}
	tRecord   = typ{base: record}
	tNode     = typ{base: node}
	tRel      = typ{base: rel}
	tPath     = typ{base: path}
)

func (t typ) list() typ    { return typ{t.base, t.depth + 1} }
func (t typ) item() typ    { return typ{t.base, t.depth - 1} }
func (t typ) isList() bool { return t.depth > 0 }

// ofGraph reports whether values of the type come from the graph, so that no literal can spell one.
func (t typ) ofGraph() bool { return t.base >= node }

// fits reports whether an expression of type t may stand where want is asked for.
func (t typ) fits(want typ) bool {
	if want.base == mixed {
		return t.depth >= want.depth && !t.ofGraph()
	}
	return t.depth == want.depth && (t.base == want.base || t.base == integer && want.base == number)
}

func typeOfValue(v graph.Value) typ {
	switch v := v.(type) {
	case graph.Bool:
		return tBool
	case graph.Int:
		return tInt
	case graph.Float:
		return tNumber
	case graph.String:
		return tText
	case graph.Temporal:
		if v.Kind == graph.Date {
			return tDate
		}
		return tInstant
	case graph.Duration:
		return tDuration
	case graph.Point:
		return tPoint
	case graph.List:
		return typeOfValues(v).list()
	}
	return tMixed
}

// typeOfValues returns the narrowest type that all of the values fit. Empty lists fit any list.
func typeOfValues(values []graph.Value) typ {
	var all typ
	first, empty := true, false
	for _, v := range values {
		if l, ok := v.(graph.List); ok && len(l) == 0 {
			empty = true
			continue
		}
		switch t := typeOfValue(v); {
		case first || all.fits(t) && t.base != mixed:
			all, first = t, false
		case !t.fits(all):
			return tMixed
		}
	}
	if empty && !all.isList() {
		return tMixed
	}
	return all
}

// exampleOf returns a value of one of the kinds, or nil if an integer will do or none can be stored.
func exampleOf(kinds cypher.Kinds) graph.Value {
	switch {
	case kinds&cypher.KNumber != 0:
		return nil
	case kinds&cypher.KString != 0:
		return graph.String("a")
	case kinds&cypher.KList != 0:
		return ints(1, 2)
	case kinds&cypher.KBool != 0:
		return graph.Bool(true)
	case kinds&cypher.KPoint != 0:
		return pools[point].plain[0]
	}
	return nil
}
