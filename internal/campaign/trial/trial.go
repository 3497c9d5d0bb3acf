// Package trial runs one case on an engine and judges it. Run starts from an empty database and an
// empty plan cache, so what it shows, a person can show with the same statements. Start at Run.
package trial

import (
	"context"
	"slices"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// A Case is everything that decides an engine's answers.
type Case struct {
	// Q2 is nil if Q1 stands alone, or is compared without and with Indexes.
	Q1, Q2  *cypher.Query
	Proved  bool   // Q1 and Q2 are equivalent
	Prefix  string // planner options for Q2
	Params  graph.Map
	Graph   *graph.Graph
	Indexes []graph.Index
	// Earlier, unless nil, is a graph on which the queries run first. Their plans outlive it.
	Earlier *graph.Graph
}

// Relation returns what is known of the two runs of c.
func (c Case) Relation() oracle.Relation {
	switch {
	case c.Q2 == nil && len(c.Indexes) > 0:
		return oracle.Indexed
	case c.Q2 == nil:
		return oracle.Alone
	case c.Proved:
		return oracle.Proved
	}
	return oracle.Unproved
}

// Query returns the query of run 0 or 1.
func (c Case) Query(run int) *cypher.Query {
	if run == 1 && c.Q2 != nil {
		return c.Q2
	}
	return c.Q1
}

// Text returns what is sent to the engine in run 0 or 1.
func (c Case) Text(run int) string {
	if run == 1 && c.Prefix != "" {
		return strings.TrimSpace(c.Prefix) + " " + cypher.Print(c.Query(run))
	}
	return cypher.Print(c.Query(run))
}

// A Result is the judgement of a case, and the runs that it rests on.
type Result struct {
	oracle.Judgement
	Sides [2]oracle.Side // the second is zero for a query that stands alone
	Plans [2]string      // set by Explain only
}

// Run judges c from an empty database and an empty plan cache. An error is the environment's.
func Run(ctx context.Context, e runner.Engine, c Case) (Result, error) {
	return NewBench(e).Run(ctx, c)
}

// Explain is Run that also asks for the plans.
func Explain(ctx context.Context, e runner.Engine, c Case) (Result, error) {
	return (&Bench{engine: e, explain: true}).Run(ctx, c)
}

// A Bench runs one case after another, and keeps the graph and indexes that they share. Nothing
// else may use its engine in between.
type Bench struct {
	engine  runner.Engine
	explain bool
	graph   *graph.Graph // nil if unknown
	indexes []graph.Index
}

// NewBench returns a bench that assumes nothing of what e holds.
func NewBench(e runner.Engine) *Bench { return &Bench{engine: e} }

// Run judges c. An error is the environment's.
func (b *Bench) Run(ctx context.Context, c Case) (Result, error) {
	var r Result
	relation := c.Relation()
	runs := []int{0, 1}
	if relation == oracle.Alone {
		runs = runs[:1]
	}
	for _, i := range runs {
		r.Sides[i] = oracle.Side{Want: Interpret(c.Graph, c.Query(i), c.Params), Features: cypher.FeaturesOf(c.Query(i))}
	}
	var err error
	if relation != oracle.Indexed {
		err = b.ask(ctx, c, c.Indexes, &r, runs...)
	} else if err = b.ask(ctx, c, nil, &r, 0); err == nil {
		err = b.ask(ctx, c, c.Indexes, &r, 1)
	}
	if refusal := runner.AsError(err); refusal != nil {
		b.graph = nil
		return Result{Judgement: oracle.Judgement{Reason: "the engine refused the graph or an index: " + refusal.Message}}, nil
	}
	if err != nil {
		return Result{}, err
	}
	r.Judgement = oracle.Judge(oracle.Case{Relation: relation, Q1: r.Sides[0], Q2: r.Sides[1], Profile: b.engine.Profile()})
	return r, nil
}

// ask fills in the engine's answers to some runs of c, under the given indexes.
func (b *Bench) ask(ctx context.Context, c Case, indexes []graph.Index, r *Result, runs ...int) error {
	stages := []*graph.Graph{c.Graph}
	if c.Earlier != nil {
		stages, b.graph = []*graph.Graph{c.Earlier, c.Graph}, nil
	}
	for stage, g := range stages {
		if err := b.hold(ctx, g, indexes, stage == 0); err != nil {
			return err
		}
		for _, i := range runs {
			if err := Ask(ctx, b.engine, c.Text(i), c.Params, &r.Sides[i]); err != nil {
				return err
			}
		}
	}
	for _, i := range runs {
		if b.explain && r.Sides[i].Err == nil {
			plan, _ := b.engine.Plan(ctx, c.Text(i), c.Params) // a finding stands without its plan
			r.Plans[i] = plan.Text
		}
	}
	return ctx.Err()
}

// hold makes the engine hold g and indexes. A plan made for other statistics is dropped if asked.
func (b *Bench) hold(ctx context.Context, g *graph.Graph, indexes []graph.Index, forget bool) error {
	sameIndexes := b.graph != nil && slices.EqualFunc(b.indexes, indexes, sameIndex)
	sameGraph := b.graph == g
	if sameGraph && sameIndexes {
		return nil
	}
	b.graph = nil
	if !sameGraph {
		if err := b.engine.Load(ctx, g); err != nil {
			return err
		}
	}
	if !sameIndexes {
		if err := b.engine.SetIndexes(ctx, indexes); err != nil {
			return err
		}
	}
	b.graph, b.indexes = g, indexes
	if forget {
		return b.engine.ClearPlans(ctx)
	}
	return nil
}

func sameIndex(a, b graph.Index) bool {
	return a.OnRel == b.OnRel && a.Label == b.Label && a.Text == b.Text && slices.Equal(a.Keys, b.Keys)
}

// Ask puts the engine's answer or refusal into side. An error is the environment's.
func Ask(ctx context.Context, e runner.Engine, text string, params graph.Map, side *oracle.Side) error {
	got, err := e.Query(ctx, text, params)
	if ctx.Err() != nil {
		return ctx.Err() // a query that we cut short has not failed
	}
	if side.Got, side.Err = got, runner.AsError(err); side.Err != nil {
		return nil
	}
	return err
}

// Interpret returns the interpreter's result, or nil if it has none.
func Interpret(g *graph.Graph, q *cypher.Query, params graph.Map) *eval.Result {
	result, err := eval.Run(g, q, params, eval.Options{})
	if err != nil {
		return nil
	}
	return result
}

// Unfit says what c needs and the engine lacks, or returns "".
func Unfit(p *runner.Profile, c Case) string {
	for run := range 2 {
		if missing := p.Missing(cypher.FeaturesOf(c.Query(run))); len(missing) > 0 {
			return p.String() + " lacks " + string(missing[0])
		}
	}
	if c.Prefix != "" && !slices.Contains(p.Planners, c.Prefix) {
		return p.String() + " lacks the option " + c.Prefix
	}
	return ""
}
