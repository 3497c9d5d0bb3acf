// Package corpus reads and writes the files that cases come from: pair files, query files, graph
// files and schemas, in the forms that editors and spreadsheets give them. A bad record carries its
// own error and never hides the others. The path "-" is standard input. Start at pair.go.
package corpus

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A Pair is one record of a pair file. It has its own JSON form, so a larger record should not
// embed it: add fields with WithFields and read them with Fields.
type Pair struct {
	ID       string // the pair's number in its file, from 1, if the file gives no id
	Q1, Q2   string // with no Q2, Q1 is compared with and without Index
	Setup    []string
	HasSetup bool // tells the empty graph from no setup, where graphs are generated
	Index    []string
	Params   graph.Map
	Schema   map[string]cypher.Type
	Extra    map[string]json.RawMessage // the other fields or columns, such as label

	File string
	Line int   // from 1; a row number in a workbook
	Err  error // why the record cannot be used; it names the file and line
}

// Compile parses and checks both queries, or returns Err. q2 is nil if the pair has no Q2.
// An error names the file, line and side.
func (p Pair) Compile() (q1, q2 *cypher.Query, err error) {
	if p.Err != nil {
		return nil, nil, p.Err
	}
	if q1, err = p.compileSide("q1", p.Q1); err != nil || p.Q2 == "" {
		return q1, nil, err
	}
	if q2, err = p.compileSide("q2", p.Q2); err != nil {
		return nil, nil, err
	}
	return q1, q2, nil
}

func (p Pair) compileSide(side, text string) (*cypher.Query, error) {
	q, err := compileQuery(text)
	if err == nil {
		return q, nil
	}
	if e := (*cypher.Error)(nil); errors.As(err, &e) && e.Line > 0 {
		named := *e
		named.File = side
		return nil, at(p.File, p.Line, &named)
	}
	return nil, at(p.File, p.Line, fmt.Errorf("%s: %w", side, err))
}

// ReadPairs reads JSON Lines, a JSON array, a saved finding, CSV, TSV or xlsx, told apart by content.
// The error is for a file that cannot be read or holds no pairs; a bad record has Err set.
func ReadPairs(path string) ([]Pair, error) {
	file, data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	return parsePairs(file, data)
}

func parsePairs(file string, data []byte) ([]Pair, error) {
	pairs, err := parseRecords(file, data)
	switch {
	case err != nil:
		return nil, at(file, 0, err)
	case len(pairs) == 0:
		return nil, at(file, 0, errors.New("the file holds no pairs"))
	}
	numberPairs(pairs)
	for i := range pairs {
		p := &pairs[i]
		p.File, p.Q1, p.Q2 = file, dropIdlePrefix(p.Q1), dropIdlePrefix(p.Q2)
		if p.Err != nil {
			p.Err = at(file, p.Line, p.Err)
		}
	}
	return pairs, nil
}

func parseRecords(file string, data []byte) ([]Pair, error) {
	if isWorkbook(data) {
		return parseWorkbook(data)
	}
	text, err := decodeText(data)
	switch {
	case err != nil || strings.TrimSpace(text) == "":
		return nil, err
	case isJSON(text):
		return parseJSONPairs(text)
	}
	pairs, err := parseDelimited(text)
	if err != nil && hasExtension(file, ".json", ".jsonl", ".ndjson") {
		return parseJSONPairs(text) // its errors say more about a file that was meant as JSON
	}
	return pairs, err
}

// numberPairs gives each pair without an id its number, unless another pair has that as its id.
func numberPairs(pairs []Pair) {
	taken := map[string]bool{}
	for _, p := range pairs {
		taken[p.ID] = true
	}
	for i := range pairs {
		if pairs[i].ID != "" {
			continue
		}
		id := strconv.Itoa(i + 1)
		for taken[id] {
			id = "#" + id
		}
		pairs[i].ID = id
	}
}

func isWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func hasExtension(path string, extensions ...string) bool {
	for _, e := range extensions {
		if strings.EqualFold(filepath.Ext(path), e) {
			return true
		}
	}
	return false
}
