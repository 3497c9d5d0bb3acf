package cypher

import "slices"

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

	kInstant  = KDate | KTime | KLocalTime | KDateTime | KLocalDateTime
	kEntity   = KNode | KRel
	kStorable = KBool | KNumber | KString | kInstant | KDuration | KPoint
)

// A Type is a set of values. INTEGER is KInt|KNull, and INTEGER NOT NULL is KInt.
type Type struct {
	Kinds Kinds
	// Lists narrows KList: a list belongs if all its items belong to one of these. Empty allows any list.
	Lists []Type
}

var anyType = Type{Kinds: KAny}

// ListOf returns the type of the lists of such items. It does not hold null.
func ListOf(item Type) Type {
	if item.Kinds == KAny && len(item.Lists) == 0 {
		return Type{Kinds: KList}
	}
	return Type{Kinds: KList, Lists: []Type{item}}
}

// Only reports whether every value of t is of one of these kinds.
func (t Type) Only(kinds Kinds) bool { return t.Kinds&^kinds == 0 }

// Item returns the type of the items of the lists in t.
func (t Type) Item() Type {
	var item Type
	if t.Kinds&KList != 0 {
		for _, l := range t.lists() {
			item = item.Union(l)
		}
	}
	return item
}

// Union returns the type that holds the values of both.
func (t Type) Union(u Type) Type {
	out := Type{Kinds: t.Kinds | u.Kinds}
	switch {
	case u.Kinds&KList == 0:
		out.Lists = t.Lists
	case t.Kinds&KList == 0:
		out.Lists = u.Lists
	case len(t.Lists) > 0 && len(u.Lists) > 0:
		out.Lists = slices.Clip(t.Lists)
		for _, l := range u.Lists {
			if !slices.ContainsFunc(out.Lists, l.equal) {
				out.Lists = append(out.Lists, l)
			}
		}
	}
	return out
}

func (t Type) equal(u Type) bool {
	return t.Kinds == u.Kinds && slices.EqualFunc(t.Lists, u.Lists, Type.equal)
}

func (t Type) lists() []Type {
	if len(t.Lists) == 0 {
		return []Type{anyType}
	}
	return t.Lists
}

func nullable(t Type) Type {
	t.Kinds |= KNull
	return t
}
