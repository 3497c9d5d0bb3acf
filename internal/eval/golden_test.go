package eval_test

import (
	"fmt"
	"strings"
	"testing"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/golden"
	"cydiff/internal/graph"
)

// smallWorld has a diamond from k 1 to k 4, ties on p, and 1 beside 1.0 in f.
const smallWorld = `CREATE (a:A:B {k: 1, p: 1, f: 1}), (b:A {k: 2, p: 1, f: 1.0}), (c:A {k: 3, p: 2, f: 0.1}), (d {k: 4, p: 3, f: 0.2}),
	(a)-[:R]->(b), (a)-[:R]->(c), (b)-[:R]->(d), (c)-[:R]->(d), (c)-[:S]->(d), (d)-[:L]->(d)`

// describing returns the function that runs a query on smallWorld and describes its result or error.
func describing(t *testing.T, describe func(*eval.Result) string) func(string) string {
	g := build(t, smallWorld)
	return func(text string) string {
		q, err := cypher.Compile(text)
		if err != nil {
			t.Fatal(text, err)
		}
		r, err := eval.Run(g, q, graph.Map{"minus": graph.Int(-1)}, eval.Options{})
		if err != nil {
			return err.Error()
		}
		return describe(r)
	}
}

func TestWhatIsOpen(t *testing.T) {
	golden.Run(t, "testdata/open", describing(t, func(r *eval.Result) string {
		return strings.Join(append([]string{show(r.Rows)}, r.Open()...), "\nopen: ")
	}))
}

func TestErrors(t *testing.T) {
	golden.Run(t, "testdata/errors", describing(t, func(r *eval.Result) string { return show(r.Rows) }))
}

func TestTraits(t *testing.T) {
	golden.Run(t, "testdata/traits", describing(t, func(r *eval.Result) string { return fmt.Sprint(r.Traits.Sorted()) }))
}

func TestDiffer(t *testing.T) {
	g := build(t, smallWorld)
	golden.Run(t, "testdata/differ", func(input string) string {
		q1, q2, _ := strings.Cut(input, "\n")
		r1, r2 := run(t, g, q1), run(t, g, q2)
		differ, certain := eval.Differ(r1, r2)
		if d, c := eval.Differ(r2, r1); d != differ || c != certain {
			return "not symmetric"
		}
		return fmt.Sprintf("differ %t, certain %t", differ, certain)
	})
}

// A case is a query, and then answers to it, one a line.
func TestAllows(t *testing.T) {
	g := build(t, smallWorld)
	golden.Run(t, "testdata/allows", func(input string) string {
		lines := strings.Split(input, "\n")
		r := run(t, g, lines[0])
		var verdicts []string
		for _, line := range lines[1:] {
			answer := table(t, line)
			verdicts = append(verdicts, fmt.Sprint(line, " ", r.Allows(answer), " ", r.WrongRows(answer)))
		}
		return strings.Join(verdicts, "\n")
	})
}

func table(t *testing.T, rows string) graph.Table {
	var out graph.Table
	for _, row := range run(t, &graph.Graph{}, "RETURN "+rows).Rows[0][0].(graph.List) {
		out.Rows = append(out.Rows, row.(graph.List))
	}
	return out
}

func TestBuild(t *testing.T) {
	golden.Run(t, "testdata/build", func(input string) string {
		g, err := eval.Build(strings.Split(input, "\n"))
		if err != nil {
			return err.Error()
		}
		if again := build(t, g.Create()); again.Create() != g.Create() {
			return "it reads back as " + again.Create()
		}
		return g.Create()
	})
}
