package runner

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// probeGraph has a chain A to B to C, two parallel relationships from P to Q, and a loop on L.
func probeGraph() *graph.Graph {
	g := &graph.Graph{}
	node := func(label string, k int) int { return g.AddNode([]string{label}, graph.Map{"k": graph.Int(k)}).ID }
	a, b, c, p, q, l := node("A", 1), node("B", 2), node("C", 3), node("P", 4), node("Q", 5), node("L", 6)
	for _, ends := range [][2]int{{a, b}, {b, c}, {p, q}, {p, q}, {l, l}} {
		g.AddRel(ends[0], "T", ends[1], nil)
	}
	return g
}

// probe fills in the profile, and leaves the database empty.
func (e *engine) probe(ctx context.Context) error {
	if _, err := e.Setup(ctx, nil); err != nil {
		return err
	}
	if err := e.Load(ctx, probeGraph()); err != nil {
		return err
	}
	e.profile.Lacks = cypher.FeatureSet{}
	steps := []func(context.Context) error{
		e.probeSyntax, e.probeBuriedAggregates, e.probePlanners, e.probeDialects,
		func(ctx context.Context) error { return e.probeFunctions(ctx, cypher.Functions) },
	}
	for _, step := range steps {
		if err := step(ctx); err != nil {
			return err
		}
	}
	return e.Load(ctx, &graph.Graph{})
}

// ask returns the rows of a probe as text, or else the engine's refusal. A probe runs under the
// limits of housekeeping, since the user's may be too tight for an engine that has just started.
func (e *engine) ask(ctx context.Context, query string) (rows string, refusal *Error, err error) {
	var table graph.Table
	err = e.together(ctx, query, func(ctx context.Context) (err error) {
		table, err = e.run(ctx, query)
		return err
	})
	if refusal := AsError(err); refusal != nil {
		return "an error", refusal, nil
	}
	return rowsText(table), nil, err
}

func rowsText(table graph.Table) string {
	lines := make([]string, len(table.Rows))
	for i, row := range table.Rows {
		list := graph.Format(graph.List(row))
		lines[i] = list[1 : len(list)-1]
	}
	return strings.Join(lines, "; ")
}

// probeSyntax finds what is refused. Syntax that is taken but means something else is a dialect.
func (e *engine) probeSyntax(ctx context.Context) error {
	for _, p := range syntaxProbes {
		got, refusal, err := e.ask(ctx, p.query)
		switch {
		case err != nil:
			return err
		case refusal != nil:
			e.profile.Lacks[p.feature] = true
		case got != p.want && !e.product.reference:
			e.profile.Dialects = append(e.profile.Dialects, Dialect{
				Name: string(p.feature), Summary: "The syntax is accepted, with another meaning.",
				Example: example(p.query, got, p.want), Features: []cypher.Feature{p.feature},
			})
		}
	}
	return nil
}

// probeBuriedAggregates finds an engine that mistakes an aggregate in a subquery for one of the
// clause around it. That is a dialect and no lack, since most such queries run, and a regression
// case for the fault has to be sent.
func (e *engine) probeBuriedAggregates(ctx context.Context) error {
	if e.profile.Lacks[cypher.FeatureCountSubquery] || e.profile.Lacks[cypher.FeatureCollectSubquery] {
		return nil
	}
	const query = "UNWIND COLLECT { MATCH (a:A) RETURN count(*) } AS n MATCH (a:A) RETURN a.k + COUNT { RETURN count(*) }"
	got, refusal, err := e.ask(ctx, query)
	if refusal != nil {
		e.profile.Dialects = append(e.profile.Dialects, Dialect{
			Name: string(cypher.FeatureBuriedAggregate), Summary: "An aggregate inside a subquery expression may be rejected.",
			Example: query + " gives " + got + ", though it is valid", Features: []cypher.Feature{cypher.FeatureBuriedAggregate},
		})
	}
	return err
}

// probeFunctions calls all functions in one query on no rows, and halves the list while that fails.
func (e *engine) probeFunctions(ctx context.Context, functions []*cypher.Signature) error {
	calls := make([]string, len(functions))
	for i, f := range functions {
		calls[i] = fmt.Sprintf("%s(%s) AS c%d", f.Name, strings.Join(slices.Repeat([]string{"x"}, f.MinArgs), ", "), i)
	}
	_, refusal, err := e.ask(ctx, "UNWIND [] AS x RETURN "+strings.Join(calls, ", "))
	if refusal == nil {
		return err
	}
	if len(functions) == 1 {
		if refusal.Class != Runtime { // to object to the arguments, it has to know the function
			e.profile.Lacks[cypher.FunctionFeature(functions[0].Name)] = true
		}
		return nil
	}
	half := len(functions) / 2
	if err := e.probeFunctions(ctx, functions[:half]); err != nil {
		return err
	}
	return e.probeFunctions(ctx, functions[half:])
}

func (e *engine) probePlanners(ctx context.Context) error {
	for _, prefix := range e.product.planners {
		got, _, err := e.ask(ctx, prefix+" RETURN 1")
		if err != nil {
			return err
		}
		if got == "1" {
			e.profile.Planners = append(e.profile.Planners, prefix)
		}
	}
	return nil
}

// probeDialects keeps each known dialect of which one probe is answered otherwise than by Neo4j.
func (e *engine) probeDialects(ctx context.Context) error {
	if e.product.reference {
		return nil
	}
	for _, known := range knownDialects {
		for _, p := range known.probes {
			got, refusal, err := e.ask(ctx, p.query)
			if err != nil {
				return err
			}
			// An engine cannot have its own meaning for what it lacks.
			if got != p.want && (refusal == nil || refusal.Class == Runtime) {
				known.Example = example(p.query, got, p.want)
				e.profile.Dialects = append(e.profile.Dialects, known.Dialect)
				break
			}
		}
	}
	return nil
}

func example(query, got, want string) string {
	const none = "no rows"
	return fmt.Sprintf("%s gives %s, where Neo4j gives %s", query, cmp.Or(got, none), cmp.Or(want, none))
}
