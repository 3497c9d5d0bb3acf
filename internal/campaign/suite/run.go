package suite

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"cydiff/internal/campaign/trial"
	"cydiff/internal/corpus"
	"cydiff/internal/corpus/generate"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/oracle"
	"cydiff/internal/prover"
	"cydiff/internal/runner"
)

// DefaultGraphs is how many graphs are generated for a case without a setup.
const DefaultGraphs = 16

// A Replayer runs cases, one at a time.
type Replayer struct {
	Prover *prover.Prover
	Graphs int    // to generate for a case without a setup
	Seed   uint64 // decides those graphs, together with the case's queries
}

// A test is one case on one engine.
type test struct {
	Case
	engine  runner.Engine
	queries []query // one or two
	params  graph.Map
	indexes []graph.Index
	proved  bool
	built   *graph.Graph // by the setup
}

type query struct {
	name, prefix, text string
	tree               *cypher.Query
	features           cypher.FeatureSet
}

// A scene is one graph, with the run of each query without the indexes and with them.
type scene struct {
	graph          *graph.Graph
	plain, indexed [2]run
}

// A run is one query on one graph.
type run struct {
	oracle.Side
	name, text    string // empty if there was no such run
	indexed       bool
	sent          graph.Table // Got, before it was respelled
	uninterpreted error       // why there is no Want
}

// A skipError is the reason why a case cannot be run.
type skipError struct{ error }

// Run runs a case from an empty database and an empty plan cache. An error is the environment's.
func (r Replayer) Run(ctx context.Context, engine runner.Engine, c Case) (Result, error) {
	start := time.Now()
	result := Result{ID: c.Pair.ID, File: c.Pair.File, Engine: engine.Profile().String(), Verdict: Invalid, Outcome: Skip}
	q1, q2, err := c.Pair.Compile()
	if err != nil {
		result.Reason = err.Error()
		return result, nil
	}
	var verdict prover.Verdict = prover.Equivalent{}
	if q2 != nil {
		if verdict, err = r.Prover.Prove(ctx, q1, q2, prover.Options{Schema: c.Pair.Schema, Quick: true}); err != nil {
			return result, err
		}
	}
	result.Verdict, result.XFail = verdict.Name(), c.expectedToFail(engine.Profile())
	t := &test{Case: c, engine: engine}
	_, t.proved = verdict.(prover.Equivalent)
	graphs, err := t.prepare(r, q1, q2)
	for range c.runs {
		if err == nil && result.Outcome != Fail {
			err = t.perform(ctx, graphs, &result)
		}
	}
	result.Millis = float64(time.Since(start).Microseconds()) / 1000
	return result, settle(err, &result)
}

// settle turns an error that concerns only this case into its result.
func settle(err error, result *Result) error {
	var skip skipError
	switch refusal := runner.AsError(err); {
	case errors.As(err, &skip):
		result.Outcome, result.Reason = Skip, skip.Error()
	case refusal != nil && refusal.Class == runner.Crash:
		result.Outcome, result.Kind, result.Detail = Fail, oracle.Crash, refusal.Log
		result.Reason = "the engine died while it built the graph or an index: " + refusal.Message
	case refusal != nil:
		result.Outcome, result.Reason = Skip, "the engine refused the graph or an index: "+firstLine(refusal.Message)
	default:
		return err
	}
	return nil
}

// prepare completes the test, and returns the graphs to run on: one nil for the case's own setup.
func (t *test) prepare(r Replayer, q1, q2 *cypher.Query) ([]*graph.Graph, error) {
	trees := []*cypher.Query{q1}
	t.queries = []query{{"q1", "", t.Pair.Q1, q1, cypher.FeaturesOf(q1)}}
	if q2 != nil {
		trees = append(trees, q2)
		t.queries = append(t.queries, query{"q2", t.prefix, t.Pair.Q2, q2, cypher.FeaturesOf(q2)})
	}
	if p := t.engine.Profile(); t.prefix != "" && !slices.Contains(p.Planners, t.prefix) {
		return nil, skipError{fmt.Errorf("%s lacks the option %s", p, t.prefix)}
	}
	for _, statement := range t.Pair.Index {
		index, ok := corpus.ParseIndex(statement)
		if !ok {
			return nil, skipError{fmt.Errorf("%q makes no range or text index; other statements belong in setup", statement)}
		}
		t.indexes = append(t.indexes, index)
	}
	// The queries decide the graphs, so a case fares the same whatever else is in the suite.
	h := fnv.New64a()
	h.Write([]byte(t.Pair.Q1 + "\x00" + t.Pair.Q2))
	rng := rand.New(rand.NewPCG(r.Seed, h.Sum64()))
	t.params = graph.Map{}
	maps.Copy(t.params, generate.ParamsFor(rng, trees...))
	maps.Copy(t.params, t.Pair.Params)
	if t.Pair.HasSetup {
		return []*graph.Graph{nil}, nil
	}
	return generate.GraphsWith(rng, r.Graphs, t.params, trees...), nil
}

// perform runs everything and judges it. All graphs go without the indexes and then all with
// them, since building an index costs far more than loading a graph.
func (t *test) perform(ctx context.Context, graphs []*graph.Graph, result *Result) error {
	if _, err := t.engine.Setup(ctx, nil); err != nil {
		return err
	}
	scenes := make([]scene, len(graphs))
	for _, indexed := range []bool{false, true} {
		if indexed && len(t.indexes) == 0 {
			break
		}
		for i := range scenes {
			g, err := t.stage(ctx, graphs[i], indexed, i == 0)
			if err != nil {
				return err
			}
			if err := t.play(ctx, g, indexed, &scenes[i]); err != nil {
				return err
			}
			if scenes[i].broke() { // each further graph would cost a restart or the time limit
				scenes = scenes[:i+1]
				break
			}
		}
	}
	t.conclude(scenes, result)
	return nil
}

// stage makes the engine hold a graph, or the case's setup if g is nil, and returns that graph.
func (t *test) stage(ctx context.Context, g *graph.Graph, indexed, first bool) (_ *graph.Graph, err error) {
	switch {
	case g != nil:
		err = t.engine.Load(ctx, g)
	case t.earlier != nil:
		g, err = t.engine.Setup(ctx, t.earlier)
	case indexed:
		g = t.built
	default:
		g, err = t.engine.Setup(ctx, t.Pair.Setup)
		t.built = g
	}
	if err != nil || !first {
		return g, err
	}
	if indexed {
		if err := t.engine.SetIndexes(ctx, t.indexes); err != nil {
			return nil, err
		}
	}
	if err := t.engine.ClearPlans(ctx); err != nil || t.earlier == nil {
		return g, err
	}
	// Only the plans of this run matter. A load keeps them, and the indexes.
	if err := t.play(ctx, g, indexed, &scene{}); err != nil {
		return nil, err
	}
	if g, err = eval.Build(t.Pair.Setup); err != nil {
		return nil, skipError{fmt.Errorf("setup: %w", err)}
	}
	return g, t.engine.Load(ctx, g)
}

// play runs the queries on the graph that the engine holds.
func (t *test) play(ctx context.Context, g *graph.Graph, indexed bool, s *scene) error {
	s.graph = g
	runs := &s.plain
	if indexed {
		runs = &s.indexed
	}
	for i, q := range t.queries {
		r := run{name: q.name, indexed: indexed, Side: oracle.Side{Features: q.features}}
		if indexed && len(t.queries) == 1 {
			q.prefix = t.prefix
		}
		r.Want, r.uninterpreted = eval.Run(g, q.tree, t.params, eval.Options{})
		if err := t.ask(ctx, q, &r); err != nil {
			return err
		}
		runs[i] = r
	}
	return nil
}

// ask sends a query as it is written, since a fault may hang on that. If the engine rejects it,
// the printed form is tried, which has none of the sugar that the probes do not cover.
func (t *test) ask(ctx context.Context, q query, r *run) error {
	p := t.engine.Profile()
	r.text = strings.TrimSpace(q.prefix + " " + q.text)
	if missing := p.Missing(q.features); len(missing) > 0 {
		r.Err = &runner.Error{Class: runner.Unsupported, Message: fmt.Sprintf("%s lacks %s", p, missing[0])}
		return nil
	}
	if r.Want == nil && !t.Pair.HasSetup {
		r.Err = &runner.Error{Class: runner.Runtime} // not worth sending: the answer could not be judged
		return nil
	}
	if err := trial.Ask(ctx, t.engine, r.text, t.params, &r.Side); err != nil {
		return err
	}
	if printed := strings.TrimSpace(q.prefix + " " + cypher.Print(q.tree)); r.Err != nil && r.Err.Class == runner.Rejected && printed != r.text {
		r.text = printed
		if err := trial.Ask(ctx, t.engine, r.text, t.params, &r.Side); err != nil {
			return err
		}
	}
	r.sent = r.Got
	otherNotation := func(d runner.Dialect) bool { return d.Notation && d.Touches(r.Want.Traits, r.Features) }
	if r.Err == nil && r.Want != nil && slices.ContainsFunc(p.Dialects, otherNotation) {
		r.Got = respell(r.Got, r.Want.Table)
	}
	return nil
}

func (s scene) broke() bool {
	return slices.ContainsFunc(append(s.plain[:], s.indexed[:]...), func(r run) bool {
		return r.Err != nil && (r.Err.Class == runner.Crash || r.Err.Class == runner.Timeout)
	})
}
