package eval

import (
	"bytes"
	"cmp"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// The two fixed truths. The third is the zero val.
var (
	yes = val{v: graph.Bool(true)}
	no  = val{v: graph.Bool(false)}
)

// truth reads x as true, false or null.
func (in *interp) truth(x val) val {
	switch v := x.v.(type) {
	case nil, graph.Bool:
		return x
	case graph.List:
		in.touch(ListAsPredicate)
		return unknownIf(x.isUnknown(), graph.Bool(len(v) > 0))
	}
	panic(mismatch("a predicate", "a BOOLEAN", x.v))
}

func isTrue(x val) val { return val{graph.Bool(x.v == yes.v), x.doubt} }

func not(x val) val {
	if b, ok := x.v.(graph.Bool); ok {
		x.v = !b
	}
	return x
}

func and(a, b val) val {
	if a == no || b == no {
		return no
	}
	if a.v == yes.v || b.v == no.v {
		a.v = b.v
	}
	return val{a.v, a.doubt | b.doubt}
}

func or(a, b val) val { return not(and(not(a), not(b))) }

func (in *interp) noteComparison(a, b graph.Value) {
	in.visit(a)
	in.visit(b)
	if a != nil && b != nil {
		in.touchIf(hasNestedNull(a) || hasNestedNull(b), NestedNull)
		in.touchIf(holds(a, graph.IsNaN) || holds(b, graph.IsNaN), NaNCompared)
		in.touchIf(largeAgainstFloat(a, b), LargeIntAsFloat)
	}
}

func largeAgainstFloat(a, b graph.Value) bool {
	isLarge := func(v graph.Value) bool { i, ok := v.(graph.Int); return ok && (i > 1<<53 || i < -1<<53) }
	isFloat := func(v graph.Value) bool { _, ok := v.(graph.Float); return ok }
	return holds(a, isLarge) && holds(b, isFloat) || holds(b, isLarge) && holds(a, isFloat)
}

func (in *interp) equal(a, b val) val {
	in.noteComparison(a.v, b.v)
	got := graph.Equal(a.v, b.v)
	sameKindOfID := a.doubt == b.doubt && a.doubt&exactID != 0
	return unknownIf(!comparisonFixed(a, b) && !sameKindOfID && !surelyUnequal(a, b), got)
}

// comparisonFixed reports whether the doubts of a and b cannot change any comparison of them.
func comparisonFixed(a, b val) bool {
	d := (a.doubt | b.doubt) &^ equalAnyway
	switch {
	case d == 0 || a.isNull() || b.isNull():
		return true
	case d&anyValue != 0:
		return false
	}
	return graph.Rank(a.v) != graph.Rank(b.v) || d == rough && !near(a.v, b.v)
}

// surelyUnequal reports whether a and b differ in something that is not in doubt.
func surelyUnequal(a, b val) bool {
	d := a.doubt | b.doubt
	if d&anyValue != 0 {
		return false
	}
	if x, ok := a.v.(graph.List); ok && len(x) != len(b.v.(graph.List)) {
		return true
	}
	return d&(anyValue*everyDepth) == 0 && !holds(a.v, isNull) && !holds(b.v, isNull) &&
		!bytes.Equal(blur(nil, a.v, d|equalAnyway), blur(nil, b.v, d|equalAnyway))
}

// member is IN.
func (in *interp) member(x, list val) val {
	if list = in.asList(list); list.v == nil {
		return list
	}
	found := no
	for _, item := range list.v.(graph.List) {
		in.spend(1)
		if found = or(found, in.equal(x, list.item(item))); found == yes {
			break
		}
	}
	found.doubt |= list.doubt & anyValue
	return found
}

// inequality is <, <=, > or >=.
func (in *interp) inequality(op cypher.Op, a, b val) val {
	if op == cypher.Gt || op == cypher.Ge {
		a, b = b, a
	}
	orEqual := op == cypher.Le || op == cypher.Ge
	in.noteComparison(a.v, b.v)
	oneID := a.doubt&exactID != 0 && identical(a, b)
	open := !comparisonFixed(a, b) && !oneID
	switch {
	case a.v == nil || b.v == nil:
		return unknownIf(open, nil)
	case graph.Rank(a.v) != graph.Rank(b.v):
		in.touch(MixedCompared)
		return unknownIf(open, nil)
	case graph.IsNaN(a.v) || graph.IsNaN(b.v):
		return unknownIf(open, no.v)
	}
	in.touchIf(cypher.KindOf(a.v)&(cypher.KNumber|cypher.KString|instantKinds) == 0, CompositeCompared)
	in.touchIf(isNonASCII(a.v) || isNonASCII(b.v), NonASCII)
	open = open || holds(a.v, isEntity) && !graph.Same(a.v, b.v) && in.idsOpen()
	c, ok := compare(a.v, b.v)
	if !ok || c == 0 && !orEqual && cypher.KindOf(a.v)&unorderedKinds != 0 {
		return unknownIf(open, nil)
	}
	return unknownIf(open, graph.Bool(c < 0 || c == 0 && orEqual))
}

// unorderedKinds can be equal, but never less or greater.
const unorderedKinds = cypher.KPoint | cypher.KDuration

// compare orders two values as < does. It fails where the answer is null.
func compare(a, b graph.Value) (c int, ok bool) {
	if a == nil || graph.Rank(a) != graph.Rank(b) || graph.IsNaN(a) || graph.IsNaN(b) {
		return 0, false
	}
	switch a := a.(type) {
	case graph.List:
		b := b.(graph.List)
		for i := range min(len(a), len(b)) {
			if c, ok := compare(a[i], b[i]); c != 0 || !ok {
				return c, ok
			}
		}
		return cmp.Compare(len(a), len(b)), true
	case graph.Map:
		b, keys := b.(graph.Map), a.Keys()
		if !slices.Equal(keys, b.Keys()) {
			break
		}
		for _, key := range keys {
			if c, ok := compare(a[key], b[key]); c != 0 || !ok {
				return c, ok
			}
		}
		return 0, true
	}
	c = graph.Order(a, b)
	return c, c == 0 || cypher.KindOf(a)&unorderedKinds == 0
}
