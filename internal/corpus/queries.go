package corpus

import (
	"errors"
	"fmt"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A Query is one statement of a query file.
type Query struct {
	Text   string        // without comments around it, prefix or semicolon
	Tree   *cypher.Query // parsed and checked; nil if Err is set
	Params graph.Map     // those that it uses, if :param lines above it set them
	File   string
	Line   int
	Err    error // why it is to be skipped; it names the file and line
}

// ReadQueries reads statements separated by semicolons, or the distinct queries of a pair file.
// Shell commands and statements about indexes and constraints are passed over.
func ReadQueries(path string) ([]Query, error) {
	file, data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	return parseQueries(file, data)
}

func parseQueries(file string, data []byte) ([]Query, error) {
	if isWorkbook(data) || hasExtension(file, ".csv", ".tsv") {
		return queriesOfPairs(file, data)
	}
	text, err := decodeText(data)
	if err != nil {
		return nil, at(file, 0, err)
	}
	firstLine := strings.FieldsFunc(text[:endOfLine(text, 0)], func(r rune) bool { return strings.ContainsRune(",;\t", r) })
	if isJSON(text) || len(firstLine) < 100 && namesBothQueries(firstLine) && !looksLikeQuery(text) {
		return queriesOfPairs(file, data)
	}
	queries, err := queriesOfScript(file, text)
	if err == nil && len(queries) == 0 {
		err = errors.New("the file holds no queries")
	}
	if err != nil {
		return nil, at(file, 0, err)
	}
	return queries, nil
}

func queriesOfScript(file, text string) ([]Query, error) {
	if tooManyStatements(text) {
		return nil, errTooManyRecords
	}
	var queries []Query
	params, budget := graph.Map{}, rereadBudget(text)
	for s := newScanner(text); s.scan(); {
		q := Query{File: file, Line: s.statement.line}
		switch st := s.statement; {
		case len(queries) == maxRecords:
			return nil, errTooManyRecords
		case st.command:
			if _, q.Err = runCommand(st.text, params); q.Err == nil {
				continue
			}
		case isSchemaStatement(st.text):
			continue
		default:
			q.Tree, q.Err = compileQuery(st.text)
		}
		if q.Err != nil && s.statement.doubt > 0 && budget > 0 && !parses(s.statement.text) {
			budget -= len(s.statement.text)
			if s.cutAtDoubt(); !s.statement.command {
				q.Tree, q.Err = compileQuery(s.statement.text)
			}
		}
		if q.Text = s.statement.text[prefixEnd(s.statement.text):]; q.Err != nil {
			q.Tree, q.Err = nil, locate(file, s.statement, hintSemicolon(s.statement, q.Err))
		} else {
			q.Params = usedParams(q.Tree, params)
		}
		queries = append(queries, q)
	}
	return queries, nil
}

// tooManyStatements counts them first, since compiling a million takes half a minute.
func tooManyStatements(text string) bool {
	if strings.Count(text, ";") < maxRecords {
		return false
	}
	count := 0
	for s := newScanner(text); count <= maxRecords && s.scan(); {
		count++
	}
	return count > maxRecords
}

func parses(text string) bool {
	_, err := cypher.ParseScript(blankPrefix(text))
	return err == nil
}

var lineStartingClause = pattern(`(?i)\n\s*(match|optional|unwind|with|return|call|explain|profile|cypher)\b`)

// hintSemicolon replaces err if the statement's first lines are a whole query, and another follows.
func hintSemicolon(st statement, err error) error {
	const tries, longest = 20, 10_000
	for _, m := range lineStartingClause().FindAllStringIndex(st.text[:min(len(st.text), longest)], tries) {
		head := st.text[:m[0]]
		if _, headErr := compileQuery(head); headErr == nil {
			return &lineError{st.line + strings.Count(head, "\n"), errors.New("a query ends here and another starts below; put a semicolon between them")}
		}
	}
	return err
}

// locate turns a position within a statement into one in the file.
func locate(file string, st statement, err error) error {
	var e *cypher.Error
	if !errors.As(err, &e) || e.Line == 0 {
		return at(file, st.line, err)
	}
	moved := *e
	moved.File, moved.Line = file, st.line+e.Line-1
	if e.Line == 1 {
		moved.Column += st.indent
	}
	return &moved
}

func usedParams(q *cypher.Query, params graph.Map) graph.Map {
	var used graph.Map
	for _, name := range cypher.Params(q) {
		if v, ok := params[name]; ok {
			if used == nil {
				used = graph.Map{}
			}
			used[name] = v
		}
	}
	return used
}

func queriesOfPairs(file string, data []byte) ([]Query, error) {
	pairs, err := parsePairs(file, data)
	if err != nil {
		return nil, err
	}
	var queries []Query
	seen := map[[2]string]bool{}
	for _, p := range pairs {
		if p.Err != nil {
			queries = append(queries, Query{Text: p.Q1, File: file, Line: p.Line, Err: p.Err})
			continue
		}
		for i, text := range []string{p.Q1, p.Q2} {
			key := [2]string{text, graph.Literal(p.Params)}
			if text == "" || seen[key] {
				continue
			}
			seen[key] = true
			q := Query{Text: strings.TrimRight(text[prefixEnd(text):], "; \t\r\n"), File: file, Line: p.Line}
			if q.Tree, q.Err = p.compileSide(fmt.Sprintf("q%d", i+1), text); q.Err == nil {
				q.Params = usedParams(q.Tree, p.Params)
			}
			queries = append(queries, q)
		}
	}
	return queries, nil
}
