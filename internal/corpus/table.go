package corpus

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// A row is a line of a table, with its cells trimmed and the empty ones at its end dropped.
type row struct {
	line  int
	cells []string
	width int // before dropping
	err   error
}

func newRow(line int, cells []string) row {
	r := row{line: line, width: len(cells)}
	for i, cell := range cells {
		if cells[i] = strings.TrimSpace(cell); cells[i] != "" {
			r.cells = cells[:i+1]
		}
	}
	return r
}

func (r row) cell(column int) string {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return ""
}

func (r row) countQueries() int {
	n := 0
	for _, cell := range r.cells {
		if looksLikeQuery(cell) {
			n++
		}
	}
	return n
}

// parseTable turns the rows of CSV, TSV (both delimited) or a sheet into pairs.
func parseTable(rows []row, delimited bool) ([]Pair, error) {
	l, err := findLayout(rows)
	if err != nil {
		return nil, err
	}
	l.delimited = delimited
	var pairs []Pair
	for _, r := range l.body {
		if !l.isFiller(r) {
			pairs = append(pairs, l.pair(r))
		}
	}
	return pairs, nil
}

// isFiller recognizes rows that were never meant as pairs: notes, comments and repeated headers.
func (l *layout) isFiller(r row) bool {
	q1, q2 := r.cell(l.columns[fieldQ1]), ""
	if column, ok := l.columns[fieldQ2]; ok {
		q2 = r.cell(column)
	}
	switch {
	case r.err != nil:
		return false
	case q1 == "" && q2 == "":
		return !slices.ContainsFunc(r.cells, func(cell string) bool { return holdsQuery().MatchString(opening(cell)) })
	case strings.HasPrefix(r.cell(0), "#") || strings.HasPrefix(r.cell(0), "//"):
		return slices.Equal(r.cells, l.header) || q2 == "" && r.countQueries() == 0 && len(r.cells) == 1
	}
	return slices.Equal(r.cells, l.header)
}

func (l *layout) pair(r row) Pair {
	p := Pair{Line: r.line, Err: r.err}
	if l.delimited && len(r.cells) > l.width {
		p.Err = cmp.Or(p.Err, fmt.Errorf("the row has %d cells where %d are expected; put double quotes around a query that holds the separator", len(r.cells), l.width))
	}
	for column, cell := range r.cells {
		if cell == "" {
			continue
		}
		if field, ok := l.fields[column]; ok {
			p.Err = cmp.Or(p.Err, p.setCell(field, l.text(cell)))
		} else if column < len(l.header) && l.header[column] != "" {
			p.setExtra(l.text(l.header[column]), cellJSON(l.text(cell)))
		}
	}
	p.Err = cmp.Or(p.Err, p.requireQ1())
	return p
}

func (l *layout) text(cell string) string {
	if l.delimited {
		cell = unguardFormula(cell)
	}
	return unescapeCell(cell)
}

func (p *Pair) setCell(field, text string) error {
	switch field {
	case fieldID:
		p.ID = text
	case fieldQ1:
		p.Q1 = text
	case fieldQ2:
		p.Q2 = text
	case fieldParams, fieldSchema:
		if err := json.Unmarshal([]byte(text), new(json.RawMessage)); err != nil {
			return fmt.Errorf("%s: not valid JSON: %w", field, err)
		}
		fallthrough
	default:
		return p.setField(field, cellJSON(text))
	}
	return nil
}

// cellJSON reads a cell as the JSON value that it spells, or else as a string.
func cellJSON(text string) json.RawMessage {
	if json.Valid([]byte(text)) {
		return json.RawMessage(strings.TrimSpace(text))
	}
	return quoteJSON(text)
}
