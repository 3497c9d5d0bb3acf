package suite

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"cydiff/internal/graph"
)

// respellLimit bounds the pairs of rows compared.
const respellLimit = 1 << 20

// respell writes each value of an answer as the interpreter does, where the same column of its
// result has that value in another notation. A sum of 3.0 is then right, and one of 4.0 still wrong.
func respell(got, want graph.Table) graph.Table {
	if len(got.Columns) != len(want.Columns) || len(got.Rows)*len(want.Rows) > respellLimit {
		return got
	}
	rows := make([][]graph.Value, len(got.Rows))
	for i, row := range got.Rows {
		rows[i] = slices.Clone(row)
		for column, v := range row {
			if slices.ContainsFunc(want.Rows, func(w []graph.Value) bool { return graph.Same(v, w[column]) }) {
				continue
			}
			if at := slices.IndexFunc(want.Rows, func(w []graph.Value) bool { return alike(v, w[column]) }); at >= 0 {
				rows[i][column] = want.Rows[at][column]
			}
		}
	}
	return graph.Table{Columns: got.Columns, Rows: rows}
}

// alike reports whether got is want, but for the type and last digits of numbers, or for being a
// path where want is the list of its relationships.
func alike(got, want graph.Value) bool {
	const floatDigits, textDigits = 1e-14, 1e-6
	switch w := want.(type) {
	case graph.Int, graph.Float:
		if g := number(got); !math.IsInf(g, 0) && !math.IsNaN(g) && !bothInts(got, want) {
			return math.Abs(g-number(want)) <= floatDigits*math.Abs(g)
		}
	case graph.String:
		g, ok := got.(graph.String)
		return ok && (g == w || math.Abs(fraction(g)-fraction(w)) <= textDigits)
	case graph.List:
		if path, ok := got.(graph.Path); ok {
			return slices.EqualFunc(path.Rels, w, func(r *graph.Rel, v graph.Value) bool { return graph.Same(r, v) })
		}
		g, ok := got.(graph.List)
		return ok && slices.EqualFunc(g, w, alike)
	case graph.Map:
		g, ok := got.(graph.Map)
		return ok && maps.EqualFunc(g, w, alike)
	}
	return graph.Same(got, want)
}

func bothInts(a, b graph.Value) bool {
	_, first := a.(graph.Int)
	_, second := b.(graph.Int)
	return first && second
}

// number is NaN for what is no number.
func number(v graph.Value) float64 {
	switch v := v.(type) {
	case graph.Int:
		return float64(v)
	case graph.Float:
		return float64(v)
	}
	return math.NaN()
}

// fraction is NaN for a string that spells no number.
func fraction(s graph.String) float64 {
	if f, err := strconv.ParseFloat(string(s), 64); err == nil {
		return f
	}
	return math.NaN()
}
