package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/plain"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
)

// A verdictPrinter writes results for people or for scripts, and keeps count of them.
type verdictPrinter struct {
	w           io.Writer
	json        bool
	many        bool // name each pair, and end with a summary
	showQueries bool // even those of an equivalent pair

	counts           map[string]int
	total            int
	invalid, trouble error // the latest of each
}

func (p *verdictPrinter) print(r batch.Result) error { return p.printAs(r, r.Record()) }

// note counts a result without printing it.
func (p *verdictPrinter) note(r batch.Result) {
	if p.counts == nil {
		p.counts = map[string]int{}
	}
	p.counts[r.Name()]++
	p.total++
	if r.Invalid != nil {
		p.invalid = r.Invalid
	}
	if r.Trouble != nil {
		p.trouble = r.Trouble
	}
}

func (p *verdictPrinter) printAs(r batch.Result, record batch.Record) error {
	p.note(r)
	switch {
	case p.json:
		encoder := json.NewEncoder(p.w)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(record)
	case !p.many && (r.Invalid != nil || r.Trouble != nil):
		return nil // exit says it, on standard error
	}
	var text strings.Builder
	p.describe(&text, r, record)
	_, err := io.WriteString(p.w, plain.Block(text.String()))
	return err
}

func (p *verdictPrinter) describe(w io.Writer, r batch.Result, record batch.Record) {
	if p.many {
		fmt.Fprintf(w, "%s: ", plain.Line(record.ID))
	}
	fmt.Fprintln(w, headline(record))
	different, differs := r.Verdict.(prover.Different)
	if len(record.Rules) > 0 {
		fmt.Fprintf(w, "  by: %s\n", strings.Join(record.Rules, ", "))
	}
	if p.showQueries || p.many && differs {
		fmt.Fprintf(w, "  q1: %s\n  q2: %s\n", indented(record.Q1, 6), indented(record.Q2, 6))
	}
	for _, line := range record.Explanation {
		fmt.Fprintf(w, "  %s\n", indented(line, 4))
	}
	if proof, ok := r.Verdict.(prover.Equivalent); ok && len(record.Explanation) > 0 {
		fmt.Fprintf(w, "  steps:\n    %s\n", strings.Join(proof.Steps, "\n    "))
	}
	if differs {
		describeWitness(w, different, *record.Witness)
	}
}

func indented(text string, n int) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\n", "\n"+strings.Repeat(" ", n))
}

func headline(r batch.Record) string {
	text := r.Verdict
	if len(r.Assumes) > 0 {
		text += ", assuming " + strings.Join(r.Assumes, " and ")
	}
	if len(r.Columns) > 0 {
		pairs := make([]string, len(r.Columns))
		for i, j := range r.Columns {
			pairs[i] = fmt.Sprintf("%d=%d", i+1, j+1)
		}
		text += ", with the columns of q1=q2 as " + strings.Join(pairs, " ")
	}
	if r.Verdict != "equivalent" && !r.Certain {
		text += ": " + r.Reason
	}
	return text
}

func describeWitness(w io.Writer, d prover.Different, statement string) {
	if statement == "" {
		statement = "the empty graph"
	}
	fmt.Fprintf(w, "  graph: %s\n", statement)
	if len(d.Params) > 0 {
		fmt.Fprintf(w, "  parameters: %s\n", graph.Literal(d.Params))
	}
	describeResult(w, "q1", d.R1)
	describeResult(w, "q2", d.R2)
}

// describeResult shows both ends of a long result, since a cut differs at one of them.
func describeResult(w io.Writer, name string, r *eval.Result) {
	const rowsAtEachEnd = 5
	order := ""
	if r.Ordered && len(r.Rows) > 1 {
		order = ", in order"
	}
	fmt.Fprintf(w, "  %s returns %s%s:\n    | %s |\n", name, plain.Count(len(r.Rows), "row"), order, strings.Join(r.Columns, " | "))
	for i, row := range r.Rows {
		if i >= rowsAtEachEnd && i < len(r.Rows)-rowsAtEachEnd {
			if i == rowsAtEachEnd {
				fmt.Fprintln(w, "    ...")
			}
			continue
		}
		cells := make([]string, len(row))
		for j, v := range row {
			cells[j] = graph.Format(v)
		}
		fmt.Fprintf(w, "    | %s |\n", strings.Join(cells, " | "))
	}
	if open := r.Open(); len(open) > 0 {
		fmt.Fprintf(w, "    left open: %s\n", strings.Join(open, "; "))
	}
}

func (p *verdictPrinter) summarize() {
	if p.many && !p.json {
		fmt.Fprintf(p.w, "%s: %d equivalent, %d different, %d unknown, %d invalid\n", plain.Count(p.total, "pair"),
			p.counts["equivalent"], p.counts["different"], p.counts["unknown"], p.counts["invalid"])
	}
}

// exit gives the code of the worst verdict.
func (p *verdictPrinter) exit() error {
	switch {
	case p.invalid != nil && p.many:
		return exit(exitUsage, p.trouble)
	case p.invalid != nil:
		return exit(exitUsage, p.invalid)
	case p.trouble != nil:
		return exit(exitEnvironment, p.trouble)
	case p.counts["different"] > 0:
		return exit(exitFinding, nil)
	case p.counts["unknown"] > 0:
		return exit(exitUnknown, nil)
	}
	return nil
}
