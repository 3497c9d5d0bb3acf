// Package graph holds Cypher's values, property graphs and result tables, and writes them as text.
// Nothing here changes once built, so values and graphs may be shared freely. Start at value.go.
package graph

// A Value is a Cypher value. Null is the nil Value.
type Value interface{ isValue() }

type (
	// Bool is true or false.
	Bool bool
	// Int is a 64-bit integer.
	Int int64
	// Float is a 64-bit float, NaN and -0.0 included.
	Float float64
	// String is Unicode text.
	String string
	// List is a sequence of values of any types.
	List []Value
	// Map holds values by key. A key may hold null, which differs from a missing key.
	Map map[string]Value
)

// A Path has one node more than it has relationships. Rels[i] joins Nodes[i] and Nodes[i+1], in
// either direction.
type Path struct {
	Nodes []*Node
	Rels  []*Rel
}

// TemporalKind tells the five types of instant apart.
type TemporalKind uint8

// The kinds of instant, in the order in which Cypher sorts them.
const (
	DateTime TemporalKind = iota
	LocalDateTime
	Date
	Time
	LocalTime
)

// A Temporal is a date, a time of day or both, as the wall clock shows it.
type Temporal struct {
	Kind   TemporalKind
	Days   int64  // since 1970-01-01; 0 for Time and LocalTime
	Nanos  int64  // since midnight; 0 for Date
	Offset int    // seconds east of UTC; DateTime and Time only
	Zone   string // a named zone such as Europe/Paris, or empty; DateTime only
}

// A Duration keeps months, days and seconds apart, since none converts exactly into another.
type Duration struct {
	Months, Days, Seconds int64
	Nanos                 int // 0 to 999,999,999
}

// A Point lies in the coordinate system that SRID names. Z is 0 in two dimensions.
type Point struct {
	SRID    int
	X, Y, Z float64
}

func (Bool) isValue()     {}
func (Int) isValue()      {}
func (Float) isValue()    {}
func (String) isValue()   {}
func (List) isValue()     {}
func (Map) isValue()      {}
func (*Node) isValue()    {}
func (*Rel) isValue()     {}
func (Path) isValue()     {}
func (Temporal) isValue() {}
func (Duration) isValue() {}
func (Point) isValue()    {}
