// Package corpus reads and writes the files that cases come from: pair files, query files, graph
// files and schemas, in the forms that editors and spreadsheets give them. A bad record carries its
// own error and never hides the others. The path "-" is standard input. Start at pair.go.
package corpus

import (
	"encoding/json"
	"errors"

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

// A Query is one statement of a query file.
type Query struct {
	Text   string        // without comments around it, prefix or semicolon
	Tree   *cypher.Query // parsed and checked; nil if Err is set
	Params graph.Map     // set by the :param lines above it
	File   string
	Line   int
	Err    error // why it is to be skipped; it names the file and line
}

// A GraphFile is what a script builds.
type GraphFile struct {
	Graph   *graph.Graph
	Indexes []graph.Index // those behind uniqueness and key constraints too
	Params  graph.Map     // set by its :param lines
}

var errSoon = errors.New("not written yet")

// Compile parses and checks both queries, or returns Err. q2 is nil if the pair has no Q2.
// An error names the file, line and side.
func (p Pair) Compile() (q1, q2 *cypher.Query, err error) { return nil, nil, errSoon }

// Text returns the extra field name if it is a string, and otherwise "".
func (p Pair) Text(name string) string { return "" }

// Fields decodes the extra fields into the struct that v points to, as json.Unmarshal does.
func (p Pair) Fields(v any) error { return errSoon }

// WithFields returns p with the JSON fields of the struct or map v added to Extra.
func (p Pair) WithFields(v any) (Pair, error) { return p, errSoon }

// ReadPairs reads JSON Lines, a JSON array, a saved finding, CSV, TSV or xlsx, told apart by content.
// The error is for a file that cannot be read or holds no pairs; a bad record has Err set.
func ReadPairs(path string) ([]Pair, error) { return nil, errSoon }

// WritePairs writes CSV, TSV or xlsx if path ends so, and otherwise JSON Lines.
func WritePairs(path string, pairs []Pair) error { return errSoon }

// ReadQueries reads statements separated by semicolons, or the distinct queries of a pair file.
func ReadQueries(path string) ([]Query, error) { return nil, errSoon }

// ReadGraph runs a script of CREATE, MERGE and SET statements on the interpreter.
func ReadGraph(path string) (*GraphFile, error) { return nil, errSoon }

// ReadSchema reads a JSON object that maps property keys to Cypher type names.
func ReadSchema(path string) (map[string]cypher.Type, error) { return nil, errSoon }

// ParseIndex reads a statement that creates a range or text index, in any engine's spelling.
func ParseIndex(statement string) (graph.Index, bool) { return graph.Index{}, false }
