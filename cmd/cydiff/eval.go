package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"

	"github.com/mattn/go-runewidth"
	"github.com/spf13/cobra"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/plain"
)

type evalFlags struct {
	graph, params    string
	steps, megabytes int
	json             bool
}

func newEvalCommand() *cobra.Command {
	var f evalFlags
	cmd := &cobra.Command{
		Use:   "eval QUERY",
		Short: "Run a query on the reference interpreter",
		Long: `Run a read-only query on the reference interpreter, with no engine. It prints one result that
the query allows, and says what an engine may choose otherwise.

Exit codes: 0 the query ran, 2 it is invalid, raises an error, is not supported or is over budget.`,
		Example: `  cydiff eval 'UNWIND [1, 1.0, null] AS x RETURN DISTINCT x'
  echo 'CREATE (:A {p: 1})-[:R]->(:B)' | cydiff eval --graph - --params '{"p": 1}' 'MATCH (a {p: $p})-->(b) RETURN b'`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			result, err := unlessInterrupted(cmd.Context(), func() (*eval.Result, error) { return f.run(args[0]) })
			if errors.Is(err, eval.ErrBudget) && !errors.As(err, new(graphFileError)) {
				return fmt.Errorf("%w; --steps and --memory raise the limits", err)
			} else if err != nil {
				return err
			}
			if f.json {
				return printResultJSON(cmd.OutOrStdout(), result)
			}
			return printResultTable(cmd.OutOrStdout(), result)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.graph, "graph", "", "build the graph from the CREATE statements in this `FILE`; - is standard input (default: the empty graph)")
	flags.StringVar(&f.params, "params", "", "the parameters, as a `JSON` object in which 1 is an integer and 1.0 a float")
	flags.IntVar(&f.steps, "steps", eval.Generous.Steps, "stop after `N` steps")
	flags.IntVar(&f.megabytes, "memory", eval.Generous.Memory>>20, "stop after making `MB` megabytes of rows and values")
	flags.BoolVar(&f.json, "json", false, "print one line of JSON, with each value in the notation of the openCypher TCK")
	return cmd
}

// A graphFileError came of --graph, which the budget flags do not govern.
type graphFileError struct{ error }

func (f evalFlags) run(text string) (*eval.Result, error) {
	if f.steps <= 0 || f.megabytes <= 0 || f.megabytes > 1<<20 {
		return nil, errors.New("--steps must be positive, and --memory from 1 to 1048576")
	}
	q, _, err := corpus.Pair{Q1: text}.Compile()
	if located := (*cypher.Error)(nil); errors.As(err, &located) {
		located.File = "query"
		return nil, located
	} else if err != nil {
		return nil, err
	}
	if err := cypher.CheckFunctions(q); err != nil {
		return nil, err
	}
	given, err := eval.ParseParams([]byte(f.params))
	if err != nil {
		return nil, fmt.Errorf("--params: %w", err)
	}
	file := &corpus.GraphFile{Graph: &graph.Graph{}}
	if f.graph != "" {
		if file, err = corpus.ReadGraph(f.graph); err != nil {
			return nil, graphFileError{err}
		}
	}
	params := graph.Map{}
	maps.Copy(params, file.Params)
	maps.Copy(params, given)
	return eval.Run(file.Graph, q, params, eval.Options{Steps: f.steps, Memory: f.megabytes << 20})
}

// unlessInterrupted lets Ctrl-C end the process while the interpreter, which takes no context, is at work.
func unlessInterrupted(ctx context.Context, run func() (*eval.Result, error)) (*eval.Result, error) {
	var result *eval.Result
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = run()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func formatRows(t graph.Table) [][]string {
	rows := make([][]string, len(t.Rows))
	for i, values := range t.Rows {
		for _, v := range values {
			rows[i] = append(rows[i], graph.Format(v))
		}
	}
	return rows
}

func printResultJSON(w io.Writer, r *eval.Result) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Columns []string   `json:"columns"`
		Rows    [][]string `json:"rows"`
		Open    []string   `json:"open,omitempty"`
	}{r.Columns, formatRows(r.Table), r.Open()})
}

func printResultTable(w io.Writer, r *eval.Result) error {
	const widest = 60 // a longer cell pushes its own row out of line, not all of them
	rows := append([][]string{append([]string(nil), r.Columns...), make([]string, len(r.Columns))}, formatRows(r.Table)...)
	widths := make([]int, len(r.Columns))
	for _, cells := range rows {
		for i, cell := range cells {
			cells[i] = plain.Line(cell)
			widths[i] = max(widths[i], min(runewidth.StringWidth(cells[i]), widest))
		}
	}
	for i, width := range widths {
		rows[1][i] = strings.Repeat("-", width)
	}
	var b strings.Builder
	for _, cells := range rows {
		for i, cell := range cells[:len(cells)-1] {
			b.WriteString(runewidth.FillRight(cell, widths[i]) + " | ")
		}
		b.WriteString(cells[len(cells)-1] + "\n")
	}
	b.WriteString("\n" + plain.Count(len(r.Rows), "row"))
	if !r.Ordered && len(r.Rows) > 1 {
		b.WriteString(", in any order")
	}
	for _, open := range r.Open() {
		b.WriteString("\nLeft open: " + plain.Line(open))
	}
	_, err := fmt.Fprintln(w, b.String())
	return err
}
