package corpus

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"slices"
	"unicode/utf16"

	"github.com/google/renameio/v2"
	"github.com/xuri/excelize/v2"
)

// WritePairs writes CSV, TSV or xlsx if path ends so, and otherwise JSON Lines. The file is replaced
// whole or not at all, and ReadPairs gives the same pairs back. The path "-" is standard output.
func WritePairs(path string, pairs []Pair) error {
	data, err := encodePairs(path, pairs)
	if err != nil {
		return at(path, 0, err)
	}
	if info, statErr := os.Lstat(path); path == "-" {
		_, err = os.Stdout.Write(data)
	} else if statErr == nil && !info.Mode().IsRegular() {
		err = os.WriteFile(path, data, 0o666) // a rename would replace the pipe, device or link itself
	} else {
		err = renameio.WriteFile(path, data, 0o666)
	}
	if err != nil {
		return pathError(path, err)
	}
	return nil
}

func encodePairs(path string, pairs []Pair) ([]byte, error) {
	if !hasExtension(path, ".csv", ".tsv", ".xlsx") {
		return encodeLines(pairs)
	}
	table, err := tabulate(pairs)
	switch {
	case err != nil:
		return nil, err
	case hasExtension(path, ".csv"):
		return encodeDelimited(table, ',')
	case hasExtension(path, ".tsv"):
		return encodeDelimited(table, '\t')
	}
	return encodeWorkbook(table)
}

func encodeLines(pairs []Pair) ([]byte, error) {
	var out []byte
	for _, p := range pairs {
		line, err := marshal(p)
		if err != nil {
			return nil, fmt.Errorf("pair %q: %w", p.ID, err)
		}
		out = append(append(out, line...), '\n')
	}
	return out, nil
}

// tabulate returns a header and a row for each pair.
func tabulate(pairs []Pair) ([][]string, error) {
	names := []string{fieldID, fieldQ1, fieldQ2}
	records := make([]map[string]string, len(pairs))
	for i, p := range pairs {
		members, err := p.members()
		if err != nil {
			return nil, fmt.Errorf("pair %q: %w", p.ID, err)
		}
		records[i] = map[string]string{}
		for _, m := range members {
			if !slices.Contains(names, m.name) {
				names = append(names, m.name)
			}
			records[i][m.name] = cellText(m)
		}
	}
	table := make([][]string, len(pairs)+1)
	for _, name := range names {
		table[0] = append(table[0], name)
		for i, record := range records {
			table[i+1] = append(table[i+1], record[name])
		}
	}
	return table, nil
}

// cellText writes a string bare, unless cellJSON would then take it for something else.
func cellText(m member) string {
	text, err := parseString(m.value)
	always := m.name == fieldID || m.name == fieldQ1 || m.name == fieldQ2
	if err == nil && (always || text != "" && bytes.Equal(cellJSON(text), quoteJSON(text))) {
		return text
	}
	return string(m.value)
}

func encodeDelimited(table [][]string, separator rune) ([]byte, error) {
	for _, cells := range table {
		for i := range cells {
			cells[i] = escapeDelimited(cells[i])
		}
	}
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	w.Comma = separator
	err := w.WriteAll(table)
	return out.Bytes(), err
}

func encodeWorkbook(table [][]string) ([]byte, error) {
	book := excelize.NewFile()
	defer book.Close()
	sheet := book.GetSheetName(0)
	for i, cells := range table {
		for j := range cells {
			cells[j] = escapeWorkbook(cells[j])
			// The library would cut it short without a word.
			if len(utf16.Encode([]rune(cells[j]))) > excelize.TotalCellChars {
				return nil, fmt.Errorf("pair %q has a field longer than the %d characters that a cell holds; write JSON Lines or CSV", cells[0], excelize.TotalCellChars)
			}
		}
		if err := book.SetSheetRow(sheet, fmt.Sprintf("A%d", i+1), &cells); err != nil {
			return nil, err
		}
	}
	var out bytes.Buffer
	err := errors.Join(book.SetColWidth(sheet, "B", "C", 80), book.Write(&out))
	return out.Bytes(), err
}
