package graph

import (
	"fmt"
	"math"
	"strconv"
)

// Key returns a text that two values share exactly if they are the Same. It is for maps, not for people.
func Key(v Value) string { return string(AppendKey(nil, v)) }

// AppendKey appends the Key of v to b. No key is the start of another.
func AppendKey(b []byte, v Value) []byte {
	switch v := v.(type) {
	case nil:
		return append(b, '_')
	case Bool:
		return strconv.AppendBool(b, bool(v))
	case Int:
		return appendTagged(b, 'i', int64(v))
	case Float:
		if IsNaN(v) {
			return append(b, 'N')
		}
		return appendTagged(b, 'd', int64(math.Float64bits(float64(v))))
	case String:
		return append(appendTagged(b, 's', int64(len(v))), v...)
	case *Node:
		return appendTagged(b, 'n', int64(v.ID))
	case *Rel:
		return appendTagged(b, 'r', int64(v.ID))
	case List:
		b = appendTagged(b, 'l', int64(len(v)))
		for _, item := range v {
			b = AppendKey(b, item)
		}
		return b
	case Map:
		b = appendTagged(b, 'm', int64(len(v)))
		for _, key := range v.Keys() {
			b = AppendKey(AppendKey(b, String(key)), v[key])
		}
		return b
	case Path:
		b = AppendKey(appendTagged(b, 'p', int64(len(v.Rels))), v.Nodes[0])
		for _, r := range v.Rels {
			b = AppendKey(b, r)
		}
		return b
	case Point: // adding 0 turns -0.0 into 0.0
		return fmt.Appendf(b, "P%v", Point{v.SRID, v.X + 0, v.Y + 0, v.Z + 0})
	}
	return fmt.Appendf(b, "%#v", v)
}

func appendTagged(b []byte, tag byte, n int64) []byte {
	return append(strconv.AppendInt(append(b, tag), n, 36), ';')
}
