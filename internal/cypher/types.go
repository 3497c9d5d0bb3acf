package cypher

// Kinds is a set of kinds of value.
type Kinds uint32

// The kinds of value.
const (
	KNull Kinds = 1 << iota
	KBool
	KInt
	KFloat
	KString
	KList
	KMap
	KNode
	KRel
	KPath
	KDate
	KTime
	KLocalTime
	KDateTime
	KLocalDateTime
	KDuration
	KPoint

	KAny    = KPoint<<1 - 1
	KNumber = KInt | KFloat
)

// A Type is a set of values. INTEGER is KInt|KNull, and INTEGER NOT NULL is KInt.
type Type struct {
	Kinds Kinds
	// Lists narrows KList: a list belongs if all its items belong to one of these. Empty allows any list.
	Lists []Type
}
