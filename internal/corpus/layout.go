package corpus

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A layout says where in a table the pairs are.
type layout struct {
	header    []string // nil if there is none
	body      []row
	columns   map[string]int // by field
	fields    map[int]string // by column
	width     int
	delimited bool
}

var (
	errNoQueries = errors.New(`found no pairs; expected JSON Lines such as {"q1": "...", "q2": "..."}, or a table with two columns of queries`)
	errOneColumn = errors.New("found queries in one column only; a pair file has two, separated by a comma, tab or semicolon")

	clauseStart = pattern(`(?i)^(match|optional|with|unwind|return|call|create|merge|use)\b`)
	holdsQuery  = pattern(`(?is)\)\s*return\b|\)\s*(where|with)\b.*\breturn\b|[,;|\t]"?\s*(return\s|match\s*\()`)
	returnWord  = pattern(`(?i)\breturn\b`)
	misspelt    = pattern(`(?is)^\w+\s*\(.*\)\s*(where\b.*)?return\b`)
)

// looksLikeQuery tells a query, even a faulty one, from a title, a header or a note.
func looksLikeQuery(text string) bool {
	text = opening(text[prefixEnd(text):])
	if clauseStart().MatchString(text) {
		return strings.ContainsAny(text, "([{") || strings.ContainsAny(text, " \n\t\u00a0") && returnWord().MatchString(text)
	}
	return misspelt().MatchString(text)
}

// opening returns as much of a cell as it takes to tell what it is.
func opening(cell string) string { return cell[:min(len(cell), 4096)] }

func namesBothQueries(cells []string) bool {
	found := matchFields(cells)
	_, q1 := found[fieldQ1]
	_, q2 := found[fieldQ2]
	return q1 && q2
}

// findLayout goes by the header where that names the queries, and otherwise by what the cells hold.
func findLayout(rows []row) (*layout, error) {
	l := &layout{columns: map[string]int{}, fields: map[int]string{}}
	l.findHeader(rows)
	if l.header != nil {
		l.columns = matchFields(l.header)
		if err := l.checkHeader(); err != nil {
			return nil, err
		}
	}
	if err := l.findQueries(); err != nil {
		return nil, err
	}
	l.findID()
	for _, field := range fieldOrder {
		if column, ok := l.columns[field]; ok {
			if other := l.fields[column]; other != fieldQ1 && other != fieldQ2 {
				l.fields[column] = field
			}
		}
	}
	return l, nil
}

// findHeader parts the rows into titles, which are dropped, the header and the body.
func (l *layout) findHeader(rows []row) {
	first := slices.IndexFunc(rows, func(r row) bool { return r.countQueries() >= 2 })
	if first < 0 {
		first = slices.IndexFunc(rows, func(r row) bool { return r.countQueries() == 1 })
	}
	above := rows
	if first >= 0 {
		above = rows[:first]
	}
	header := slices.IndexFunc(above, func(r row) bool { return namesBothQueries(r.cells) })
	if header < 0 && first >= 0 {
		// Faulty pairs may stand above the first sound one. A title has one cell, and may start like a query.
		for first > 0 && (rows[first-1].err != nil || len(rows[first-1].cells) > 1 && rows[first-1].countQueries() > 0) {
			first--
		}
		if first > 0 && isHeader(rows[first-1]) {
			header = first - 1
		}
	}
	switch {
	case header >= 0:
		l.header, l.body, l.width = rows[header].cells, rows[header+1:], rows[header].width
	case first >= 0:
		l.body = rows[first:]
		l.width = usualWidth(l.body)
	}
}

// isHeader accepts a row just above the queries if it has several cells, or names the only column.
func isHeader(r row) bool {
	_, named := matchFields(r.cells)[fieldQ1]
	return named || len(slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return cell == "" })) > 1
}

func usualWidth(rows []row) int {
	counts := map[int]int{}
	for _, r := range rows {
		if r.countQueries() >= 2 {
			counts[r.width]++
		}
	}
	usual := 0
	for _, width := range slices.Sorted(maps.Keys(counts)) {
		if counts[width] > counts[usual] {
			usual = width
		}
	}
	return usual
}

func (l *layout) checkHeader() error {
	for _, field := range fieldOrder[1:] {
		if column, ok := l.columns[field]; ok && slices.Contains(l.header[column+1:], l.header[column]) {
			if plainName(l.header[column]) == field {
				return fmt.Errorf("two columns are headed %q; rename one", l.header[column])
			}
			delete(l.columns, field) // as in "query, query": the cells will tell
		}
	}
	// Data frames call their row numbers "index".
	if column, ok := l.columns[fieldIndex]; ok && l.holdsNumbers(column) {
		delete(l.columns, fieldIndex)
	}
	return nil
}

// findQueries fills in the query columns that the header does not name.
func (l *layout) findQueries() error {
	if l.has(fieldQ1) && l.has(fieldQ2) {
		return nil
	}
	found := l.queryColumns()
	q1, named := l.columns[fieldQ1]
	switch {
	case len(found) > 2:
		return fmt.Errorf("%d columns hold queries; head the two to compare q1 and q2", len(found))
	case len(found) == 2:
		q2, namedQ2 := l.columns[fieldQ2]
		if named && q1 == found[1] || namedQ2 && q2 == found[0] {
			slices.Reverse(found)
		}
		l.columns[fieldQ1], l.columns[fieldQ2] = found[0], found[1]
	case named:
	case len(found) == 1:
		return errOneColumn
	default:
		return errNoQueries
	}
	return nil
}

func (l *layout) has(field string) bool {
	_, ok := l.columns[field]
	return ok
}

// queryColumns returns the columns that hold queries about as often as any does. A column of
// CREATE statements is not one of them.
func (l *layout) queryColumns() []int {
	counts, most := map[int]int{}, 0
	for _, r := range l.body {
		for column, cell := range r.cells {
			if looksLikeQuery(cell) && !strings.EqualFold(cell[:min(6, len(cell))], "create") {
				counts[column]++
				most = max(most, counts[column])
			}
		}
	}
	for _, field := range []string{fieldSetup, fieldIndex} {
		if column, ok := l.columns[field]; ok {
			delete(counts, column)
		}
	}
	found := slices.Sorted(maps.Keys(counts))
	if len(found) > 2 {
		found = slices.DeleteFunc(found, func(column int) bool { return 2*counts[column] < most })
	}
	return found
}

// findID takes the nearest unnamed column left of the queries whose cells all differ.
func (l *layout) findID() {
	if l.has(fieldID) {
		return
	}
	for column := l.columns[fieldQ1] - 1; column >= 0; column-- {
		unnamed := column >= len(l.header) || l.header[column] == ""
		if unnamed && l.holdsIDs(column) {
			l.columns[fieldID] = column
			return
		}
	}
}

func (l *layout) holdsIDs(column int) bool {
	seen := map[string]bool{}
	fromZero := true // a data frame's own row numbers, which the user never chose
	for _, r := range l.body {
		if cell := r.cell(column); cell != "" {
			if seen[cell] || looksLikeQuery(cell) {
				return false
			}
			fromZero = fromZero && cell == strconv.Itoa(len(seen))
			seen[cell] = true
		}
	}
	return !fromZero
}

func (l *layout) holdsNumbers(column int) bool {
	return !slices.ContainsFunc(l.body, func(r row) bool { return strings.Trim(r.cell(column), "0123456789") != "" })
}
