package corpus

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"sort"

	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A GraphFile is what a script builds.
type GraphFile struct {
	Graph   *graph.Graph
	Indexes []graph.Index // those behind uniqueness and key constraints too
	Params  graph.Map     // set by its :param lines
}

// ReadGraph runs a script of CREATE, MERGE and SET statements on the interpreter. A statement that
// cannot be run is an error, since the graph would not be the one that the user meant.
func ReadGraph(path string) (*GraphFile, error) {
	file, data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	return parseGraph(file, data)
}

// A graphScript gathers the statements that build the graph, with their parameters written in.
type graphScript struct {
	GraphFile
	statements []statement
	texts      []string
	committed  int // how many statements a :rollback keeps
	bytes      int
}

var wipe = pattern(`(?i)^match\s*\(\s*(\w+)\s*\)\s*detach\s+delete\s+(\w+)$`)

func parseGraph(file string, data []byte) (*GraphFile, error) {
	text, err := decodeText(data)
	if err != nil {
		return nil, at(file, 0, err)
	}
	if isJSON(text) {
		return nil, at(file, 0, errors.New("the file is JSON; a graph file holds Cypher, such as CREATE (:A {p: 1})"))
	}
	script := graphScript{GraphFile: GraphFile{Params: graph.Map{}}}
	for s := newScanner(text); s.scan(); {
		if err := script.add(s.statement); err != nil {
			return nil, at(file, s.statement.line, err)
		}
	}
	if script.Graph, err = eval.Build(script.texts); err == nil {
		return &script.GraphFile, nil
	}
	failed := sort.Search(len(script.texts)-1, func(i int) bool {
		_, err := eval.Build(script.texts[:i+1])
		return err != nil
	})
	if len(script.texts) > 1 {
		err = cmp.Or(errors.Unwrap(err), err) // the line says more than the statement's number
	}
	return nil, locate(file, script.statements[failed], err)
}

func (g *graphScript) add(st statement) error {
	if st.command {
		name, err := runCommand(st.text, g.Params)
		switch name {
		case ":begin", ":commit":
			g.committed = len(g.texts)
		case ":rollback":
			g.keep(g.committed)
		}
		return err
	}
	body := st.text[prefixEnd(st.text):]
	if isSchemaStatement(body) {
		g.addIndex(body)
		return nil
	}
	if m := wipe().FindStringSubmatch(body); m != nil && m[1] == m[2] {
		g.keep(0)
		return nil
	}
	text, err := inlineParams(blankPrefix(st.text), g.Params)
	g.statements, g.texts = append(g.statements, st), append(g.texts, text)
	switch g.bytes += len(text); {
	case len(g.texts) > maxRecords:
		return errTooManyRecords
	case g.bytes > maxFileBytes:
		return errTooLarge
	}
	return err
}

func (g *graphScript) keep(n int) {
	g.statements, g.texts, g.committed = g.statements[:n], g.texts[:n], n
}

// addIndex passes over the kinds of index and constraint that campaigns do not use: none changes a result.
func (g *graphScript) addIndex(text string) {
	index, ok := ParseIndex(text)
	if !ok {
		index, ok = parseConstraint(text)
	}
	if ok && !slices.ContainsFunc(g.Indexes, func(other graph.Index) bool { return reflect.DeepEqual(index, other) }) {
		g.Indexes = append(g.Indexes, index)
	}
}
