package falkor

import (
	"fmt"
	"math"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// withParams puts parameters before a statement, which is the only way to send them.
func withParams(text string, params graph.Map) (string, error) {
	if strings.Contains(strings.ReplaceAll(text, `\\`, ""), `\u`) {
		return "", fmt.Errorf(`%w a \u escape, which FalkorDB reads as plain text`, wire.ErrCannotCarry)
	}
	if len(params) == 0 {
		return text, nil
	}
	w := writer{plain: true}
	w.WriteString("CYPHER ")
	for _, name := range params.Keys() {
		w.WriteString(graph.Name(name) + "=")
		w.value(params[name])
		w.WriteByte(' ')
	}
	return w.String() + text, w.err
}

// A writer writes values as FalkorDB reads them.
type writer struct {
	strings.Builder
	plain bool // only literals, as in parameters; otherwise any expression
	err   error
}

func (w *writer) value(value graph.Value) {
	switch v := value.(type) {
	case nil, graph.Bool:
		w.WriteString(graph.Literal(v))
	case graph.Int:
		fmt.Fprint(w, int64(v))
	case graph.Float:
		if f := float64(v); math.IsNaN(f) || math.IsInf(f, 0) {
			w.expression(v)
		} else {
			w.WriteString(graph.Literal(v))
		}
	case graph.String:
		w.quote(string(v))
	case graph.List:
		w.WriteByte('[')
		for i, item := range v {
			w.comma(i)
			w.value(item)
		}
		w.WriteByte(']')
	case graph.Map:
		w.WriteByte('{')
		for i, key := range v.Keys() {
			w.comma(i)
			w.WriteString(graph.Name(key) + ": ")
			w.value(v[key])
		}
		w.WriteByte('}')
	default:
		w.expression(v)
	}
}

func (w *writer) comma(i int) {
	if i > 0 {
		w.WriteString(", ")
	}
}

func (w *writer) expression(v graph.Value) {
	if w.plain || !exact(v) {
		w.err = fmt.Errorf("%w %s to FalkorDB", wire.ErrCannotCarry, graph.Format(v))
	}
	w.WriteString(graph.Literal(v))
}

// exact reports whether FalkorDB keeps a value as it is. It has no zones or fractions of a second,
// and rounds durations and points.
func exact(value graph.Value) bool {
	switch v := value.(type) {
	case graph.Float:
		return true
	case graph.Temporal:
		return v.Kind != graph.DateTime && v.Kind != graph.Time && v.Nanos%1e9 == 0
	}
	return false
}

func (w *writer) quote(s string) {
	if strings.ContainsRune(s, 0) {
		w.err = fmt.Errorf("%w a string with a zero byte to FalkorDB", wire.ErrCannotCarry)
	}
	w.WriteByte('\'')
	for i := range len(s) {
		if s[i] == '\'' || s[i] == '\\' {
			w.WriteByte('\\')
		}
		w.WriteByte(s[i])
	}
	w.WriteByte('\'')
}
