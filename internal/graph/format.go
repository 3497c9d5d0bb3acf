package graph

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Format writes v in the notation of the openCypher TCK, such as (:A {p: 1}).
func Format(v Value) string {
	switch v := v.(type) {
	case nil:
		return "null"
	case Bool:
		return strconv.FormatBool(bool(v))
	case Int:
		return strconv.FormatInt(int64(v), 10)
	case Float:
		return formatFloat(float64(v))
	case String:
		return quote(string(v))
	case List:
		return writeList(v, Format)
	case Map:
		return writeMap(v, identifier, Format)
	case *Node:
		return "(" + writeEntity("", v.Labels, v.Props, identifier, Format) + ")"
	case *Rel:
		return "[" + writeEntity("", []string{v.Type}, v.Props, identifier, Format) + "]"
	case Path:
		return formatPath(v)
	case Temporal:
		return quote(v.ISO())
	case Duration:
		return quote(v.ISO())
	}
	return writePoint(v.(Point), Format)
}

func formatFloat(f float64) string {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return "NaN"
	case math.IsInf(f, 0):
		return strings.TrimPrefix(fmt.Sprint(f), "+")
	case size != 0 && (size < 1e-6 || size >= 1e21):
		digits, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
		n, _ := strconv.Atoi(exponent)
		return digits + "e" + strconv.Itoa(n)
	}
	text := strconv.FormatFloat(f, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

func quote(s string) string {
	var b strings.Builder
	b.WriteByte('\'')
	for _, r := range s {
		if i := strings.IndexRune("\\'\b\f\n\r\t", r); i >= 0 {
			b.WriteByte('\\')
			b.WriteByte(`\'bfnrt`[i])
		} else if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' {
			fmt.Fprintf(&b, `\u%04X`, r)
		} else {
			b.WriteRune(r)
		}
	}
	b.WriteByte('\'')
	return b.String()
}

func writeList(l List, value func(Value) string) string {
	items := make([]string, len(l))
	for i, item := range l {
		items[i] = value(item)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func writeMap(m Map, name func(string) string, value func(Value) string) string {
	entries := m.Keys()
	for i, key := range entries {
		entries[i] = name(key) + ": " + value(m[key])
	}
	return "{" + strings.Join(entries, ", ") + "}"
}

func writeEntity(text string, labels []string, props Map, name func(string) string, value func(Value) string) string {
	for _, label := range labels {
		text += ":" + name(label)
	}
	if len(props) == 0 {
		return text
	}
	return strings.TrimPrefix(text+" "+writeMap(props, name, value), " ")
}

func formatPath(p Path) string {
	var b strings.Builder
	b.WriteString("<" + Format(p.Nodes[0]))
	for i, r := range p.Rels {
		if r.From == p.Nodes[i].ID {
			b.WriteString("-" + Format(r) + "->")
		} else {
			b.WriteString("<-" + Format(r) + "-")
		}
		b.WriteString(Format(p.Nodes[i+1]))
	}
	return b.String() + ">"
}

// The coordinate systems of points.
const (
	Cartesian   = 7203
	Cartesian3D = 9157
	WGS84       = 4326
	WGS843D     = 4979
)

// HasZ reports whether p has three dimensions.
func (p Point) HasZ() bool { return p.SRID == Cartesian3D || p.SRID == WGS843D }

func writePoint(p Point, value func(Value) string) string {
	m := Map{"srid": Int(p.SRID), "x": Float(p.X), "y": Float(p.Y)}
	if p.HasZ() {
		m["z"] = Float(p.Z)
	}
	return "point(" + writeMap(m, identifier, value) + ")"
}
