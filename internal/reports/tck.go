package reports

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/plain"
)

// campaignTCK writes a scenario for each query of each finding. The answers are worked out afresh,
// since a scenario may ask only for what Cypher fixes, and a saved table does not say what that is.
func campaignTCK(c *store.Campaign) string {
	var out strings.Builder
	fmt.Fprintf(&out, "#encoding: utf-8\n\nFeature: Findings of cydiff on %s\n", plain.Line(engineNames(c)))
	number := 0
	for _, f := range byStanding(c.Findings) {
		if f.Mark != nil && f.Mark.As == store.Intended {
			fmt.Fprintf(&out, "\n  # %s is left out: it is marked as intended.\n", f.ID)
			continue
		}
		runs := f.Runs()
		for i, r := range runs {
			if i == 1 && f.Q2 == "" && len(f.Index) == 0 {
				continue // the same query under planner options, which the TCK cannot say
			}
			steps, err := scenarioSteps(f, r, f.Q2 != "" || i == len(runs)-1)
			if err != nil {
				fmt.Fprintf(&out, "\n  # %s, %s, is left out: %s.\n", f.ID, strings.ToLower(r.Name), plain.Line(err.Error()))
				continue
			}
			number++
			fmt.Fprintf(&out, "\n  # %s, on %s\n", f.ID, plain.Line(engineName(f.Engine, f.Version)))
			for _, note := range scenarioNotes(f, r) {
				fmt.Fprintf(&out, "  # %s\n", plain.Line(note))
			}
			fmt.Fprintf(&out, "  Scenario: [%d] %s (%s)\n%s", number, plain.Line(f.Title), strings.ToLower(r.Name), steps)
		}
	}
	return out.String()
}

func scenarioNotes(f *store.Finding, r store.Run) []string {
	var notes []string
	if r.Wrong {
		notes = append(notes, "The engine got this one wrong.")
	}
	if r.Prefix != "" {
		notes = append(notes, "It ran with "+r.Prefix)
	}
	if len(f.Earlier) > 0 {
		notes = append(notes, "The fault needs a plan made for an earlier graph: see repro.cypher.")
	}
	return notes
}

func scenarioSteps(f *store.Finding, r store.Run, indexed bool) (string, error) {
	result, err := rightAnswer(f, r.Query)
	if err != nil {
		return "", err
	}
	order, err := tckOrder(result)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	out.WriteString("    Given an empty graph\n")
	statements := slices.Clone(f.Setup)
	if indexed {
		statements = append(statements, f.IndexStatements()...)
	}
	for _, statement := range statements {
		if strings.TrimSpace(statement) != "" {
			out.WriteString("    And having executed:\n" + docString(statement))
		}
	}
	if params := graph.Map(f.Params); len(params) > 0 {
		var rows [][]string
		for _, name := range params.Keys() {
			if graph.Format(params[name]) != graph.Format(asWritten(params[name])) {
				return "", errors.New("the TCK's notation cannot give one of its parameters")
			}
			rows = append(rows, []string{name, graph.Format(params[name])})
		}
		out.WriteString("    And parameters are:\n" + dataTable(rows))
	}
	table := store.TableOf(result.Table)
	if table.Omitted > 0 {
		return "", errors.New("it has too many rows")
	}
	out.WriteString("    When executing query:\n" + docString(r.Query))
	out.WriteString("    Then the result should be" + order + ":\n" + dataTable(append([][]string{table.Columns}, table.Rows...)))
	return out.String() + "    And no side effects\n", nil
}

// asWritten drops the values that the TCK's notation writes as strings or not at all.
func asWritten(v graph.Value) graph.Value {
	switch v := v.(type) {
	case graph.Temporal, graph.Duration, graph.Point:
		return nil
	case graph.List:
		list := make(graph.List, len(v))
		for i, item := range v {
			list[i] = asWritten(item)
		}
		return list
	case graph.Map:
		m := graph.Map{}
		for key, item := range v {
			m[key] = asWritten(item)
		}
		return m
	}
	return v
}

func rightAnswer(f *store.Finding, query string) (*eval.Result, error) {
	g, err := eval.Build(f.Setup)
	if err != nil {
		return nil, err
	}
	q, err := cypher.Compile(query)
	if err != nil {
		return nil, err
	}
	return eval.Run(g, q, graph.Map(f.Params), eval.Options{})
}

// tckOrder words how a scenario may compare rows without failing an engine that is right.
func tckOrder(r *eval.Result) (string, error) {
	ordered, lists := r.Ordered, ""
	for _, open := range r.Open() {
		switch {
		case open == "the order of tied rows":
			ordered = false
		case strings.HasPrefix(open, "the order inside lists"):
			lists = " (ignoring element order for lists)"
		default:
			return "", errors.New("it leaves open " + open)
		}
	}
	switch {
	case ordered:
		return ", in order" + lists, nil
	case lists != "":
		return lists, nil
	}
	return ", in any order", nil
}

func docString(text string) string {
	const indent = "      "
	body := strings.ReplaceAll(plain.Block(text), `"""`, `\"\"\"`)
	return indent + `"""` + "\n" + indent + strings.ReplaceAll(body, "\n", "\n"+indent) + "\n" + indent + `"""` + "\n"
}

func dataTable(rows [][]string) string {
	escape := strings.NewReplacer(`\`, `\\`, `|`, `\|`, "\n", `\n`)
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			cells[i] = append(cells[i], escape.Replace(plain.Block(cell)))
		}
	}
	return "      " + strings.Join(alignCells(cells), "\n      ") + "\n"
}
