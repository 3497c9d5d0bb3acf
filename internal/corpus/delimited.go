package corpus

import (
	"bufio"
	"encoding/csv"
	"errors"
	"io"
	"strings"
)

// parseDelimited reads CSV or TSV, with whichever separator best shows two columns of queries.
func parseDelimited(text string) ([]Pair, error) {
	const sampleRows = 100
	best, bestScore := ',', -1
	for _, separator := range ",\t;|" {
		if strings.Count(text, string(separator)) > maxCells {
			return nil, errTooManyCells
		}
		if score := scoreRows(splitRows(text, separator, sampleRows)); score > bestScore {
			best, bestScore = separator, score
		}
	}
	rows := splitRows(text, best, maxRecords+1)
	if len(rows) > maxRecords {
		return nil, errTooManyRecords
	}
	return parseTable(rows, true)
}

func scoreRows(rows []row) int {
	score := 0
	for _, r := range rows {
		switch queries := r.countQueries(); {
		case queries >= 2:
			score += 4
		case queries == 1:
			score++
		case namesBothQueries(r.cells):
			score += 4 * len(rows)
		}
	}
	return score
}

// splitRows returns up to limit rows that hold something. A quote inside an unquoted cell is text, as
// TSV has it. A quote that is never closed spoils one row, where a lenient reader would swallow the
// rows below.
func splitRows(text string, separator rune, limit int) []row {
	buffer := bufio.NewReader(nil)
	read := func(from int, lazy bool) ([]string, int, error) {
		buffer.Reset(strings.NewReader(text[from:]))
		r := csv.NewReader(buffer)
		r.Comma, r.LazyQuotes, r.TrimLeadingSpace = separator, lazy, separator != '\t'
		cells, err := r.Read()
		return cells, from + int(r.InputOffset()), err
	}
	var rows []row
	lines, budget := lineCounter{text: text}, rereadBudget(text)
	for pos := 0; pos < len(text) && len(rows) < limit; {
		if text[pos] == '\n' {
			pos++
			continue
		}
		cells, end, err := read(pos, false)
		if errors.Is(err, csv.ErrBareQuote) {
			cells, end, err = read(pos, true)
		}
		r := newRow(lines.lineAt(pos), cells)
		if err != nil && !errors.Is(err, io.EOF) {
			r.err = errors.New(`a quoted cell is not closed, or has text after its closing quote; write a quote inside one as ""`)
			if budget -= end - pos; budget > 0 {
				end = endOfLine(text, pos)
			}
		}
		if len(r.cells) > 0 || r.err != nil {
			rows = append(rows, r)
		}
		pos = end
	}
	return rows
}
