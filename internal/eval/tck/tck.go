// Package tck runs scenarios in the format of the openCypher TCK on the interpreter. It is for
// tests only. Start at Parse.
package tck

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A Scenario is one scenario of a feature file, or one example of an outline.
type Scenario struct {
	Name   string // the file's name, the scenario's, and the number of the example
	Graph  string // a named graph, whose statements the caller must put in front of Setup
	Setup  []string
	Query  string // the last one
	Writes bool   // the query is expected to have side effects, or to need a procedure

	params   [][]string
	want     [][]string // with the columns first
	fails    bool
	ordered  bool
	anyOrder bool // of the items of lists
}

// Parse reads a feature file.
func Parse(name, text string) ([]Scenario, error) {
	ids := &messages.Incrementing{}
	document, err := gherkin.ParseGherkinDocument(strings.NewReader(text), ids.NewId)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	var scenarios []Scenario
	examples := map[string]int{}
	for _, pickle := range gherkin.Pickles(*document, name, ids.NewId) {
		s := Scenario{Name: name + " " + pickle.Name}
		if examples[pickle.AstNodeIds[0]]++; len(pickle.AstNodeIds) > 1 {
			s.Name += " #" + strconv.Itoa(examples[pickle.AstNodeIds[0]])
		}
		for _, step := range pickle.Steps {
			if err := s.add(step); err != nil {
				return nil, fmt.Errorf("%s: %w", s.Name, err)
			}
		}
		scenarios = append(scenarios, s)
	}
	return scenarios, nil
}

func (s *Scenario) add(step *messages.PickleStep) error {
	block, table := argumentOf(step)
	switch text := step.Text; {
	case text == "an empty graph" || text == "any graph" || text == "no side effects":
	case strings.HasPrefix(text, "the ") && strings.HasSuffix(text, " graph"):
		s.Graph = strings.Fields(text)[1]
	case text == "having executed:":
		s.Setup = append(s.Setup, block)
	case text == "parameters are:":
		s.params = table
	case text == "executing query:" || text == "executing control query:":
		s.Query = block
	case text == "the side effects should be:" || strings.HasPrefix(text, "there exists a procedure"):
		s.Writes = true
	case strings.HasPrefix(text, "the result should be"):
		s.want, s.ordered, s.anyOrder = table, strings.Contains(text, ", in order"), strings.Contains(text, "ignoring element order")
	case strings.Contains(text, " should be raised at "):
		s.fails = true
	default:
		return fmt.Errorf("unknown step %q", text)
	}
	return nil
}

func argumentOf(step *messages.PickleStep) (block string, table [][]string) {
	switch argument := step.Argument; {
	case argument == nil:
	case argument.DocString != nil:
		block = argument.DocString.Content
	default:
		for _, row := range argument.DataTable.Rows {
			var cells []string
			for _, cell := range row.Cells {
				cells = append(cells, cell.Value)
			}
			table = append(table, cells)
		}
	}
	return block, table
}

// Run returns nil if the interpreter does what the scenario says. Any refusal of the query counts
// as the error that a scenario expects, but running out of budget or of features does not.
func (s Scenario) Run() error {
	g, err := eval.Build(s.Setup)
	if err != nil {
		return fmt.Errorf("setup: %w", err)
	}
	params := graph.Map{}
	for _, row := range s.params {
		if params[row[0]], err = parseValue(row[1]); err != nil {
			return err
		}
	}
	result, err := s.execute(g, params)
	switch {
	case s.fails && err == nil:
		return errors.New("no error was raised")
	case s.fails && !errors.Is(err, eval.ErrUnsupported) && !errors.Is(err, eval.ErrBudget):
		return nil
	case err != nil:
		return err
	}
	return s.compare(result.Table)
}

func (s Scenario) execute(g *graph.Graph, params graph.Map) (*eval.Result, error) {
	q, err := cypher.Compile(s.Query)
	if err != nil {
		return nil, err
	}
	if err := cypher.CheckFunctions(q); err != nil {
		return nil, err
	}
	return eval.Run(g, q, params, eval.Generous)
}

func (s Scenario) compare(table graph.Table) error {
	var got, want []string
	for _, row := range table.Rows {
		got = append(got, s.spell(row))
	}
	for i, cells := range s.want {
		if i == 0 {
			if !slices.Equal(cells, table.Columns) {
				return fmt.Errorf("the columns are %q, not %q", table.Columns, cells)
			}
			continue
		}
		row := make([]graph.Value, len(cells))
		for j, cell := range cells {
			var err error
			if row[j], err = parseValue(cell); err != nil {
				return err
			}
		}
		want = append(want, s.spell(row))
	}
	if !s.ordered {
		slices.Sort(got)
		slices.Sort(want)
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("the rows are %v, not %v", got, want)
	}
	return nil
}

func (s Scenario) spell(row []graph.Value) string {
	cells := make(graph.List, len(row))
	for i, v := range row {
		cells[i] = s.canonical(v)
	}
	return graph.Format(cells)
}

// canonical drops what the scenario ignores. The TCK does not tell -0.0 from 0.0.
func (s Scenario) canonical(v graph.Value) graph.Value {
	switch v := v.(type) {
	case graph.Float:
		return v + 0
	case graph.List:
		list := make(graph.List, len(v))
		for i, item := range v {
			list[i] = s.canonical(item)
		}
		if s.anyOrder {
			slices.SortFunc(list, func(a, b graph.Value) int { return strings.Compare(graph.Format(a), graph.Format(b)) })
		}
		return list
	case graph.Map:
		m := graph.Map{}
		for key, item := range v {
			m[key] = s.canonical(item)
		}
		return m
	}
	return v
}
