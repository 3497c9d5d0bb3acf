// Package eval is the reference interpreter: it says what a query means on a graph. It has no
// planner and rewrites nothing, so that it shares no fault with an optimizer or with the prover.
//
// Cypher leaves some choices open, so a run does two things at once. It makes each choice, which
// gives one allowed result, the sample. And it records what other choices could change: in a value
// (doubt.go) or in the rows (rows.go). The record may admit too much, never too little.
//
// Start at Run, then clause.go and expr.go. result.go and differ.go compare results.
package eval

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Every error of Run wraps one of these.
var (
	ErrRuntime     = errors.New("runtime error")
	ErrBudget      = errors.New("over budget")
	ErrUnsupported = errors.New("not supported")
)

// Options bounds a run. A zero field takes its default.
type Options struct {
	Steps  int // expressions evaluated, relationships tried and items visited
	Memory int // bytes of rows, lists and strings made, whether or not they are kept
}

const (
	defaultSteps  = 1_000_000
	defaultMemory = 64 << 20
)

// Generous is the budget for a query that a person waits for.
var Generous = Options{Steps: 200_000_000, Memory: 1 << 30}

// Run runs a checked, read-only query. It changes none of its arguments.
func Run(g *graph.Graph, q *cypher.Query, params graph.Map, opts Options) (*Result, error) {
	return job{g: g, q: q, params: params, opts: opts}.run()
}

// Constant evaluates an expression without variables or parameters, on the empty graph.
func Constant(x cypher.Expr) (v graph.Value, err error) {
	defer catch(&err)
	got := job{g: &graph.Graph{}}.start().eval(x, nil)
	if got.doubt&anyValue != 0 {
		return nil, fmt.Errorf("%w: %s is not a constant", ErrRuntime, cypher.Print(x))
	}
	return got.v, nil
}

// ParseParams reads parameters from a JSON object, in which {"$cypher": "0.0/0.0"} is an expression.
func ParseParams(data []byte) (graph.Map, error) {
	return graph.ParseParams(data, func(text string) (graph.Value, error) {
		x, err := cypher.ParseExpr(text)
		if err != nil {
			return nil, err
		}
		return Constant(x)
	})
}

// A job is all that decides a run.
type job struct {
	g      *graph.Graph
	q      *cypher.Query
	params graph.Map
	opts   Options

	variant  int  // which choices to make: 0 takes things as they come
	knownIDs bool // count the IDs as part of the graph, not as a choice of the engine's
}

// An interp is the state of one run.
type interp struct {
	job
	steps, memory int // what is left
	traits        Traits
	usedIDs       bool
	writable      bool
	rng           *rand.Rand
	incident      [][]*graph.Rel          // by node; made on first need
	readRels      map[*cypher.RelPat]bool // what reads has answered
	group         *table                  // the rows that an aggregate would fold
}

func (j job) start() *interp {
	j.opts = Options{cmp.Or(j.opts.Steps, defaultSteps), cmp.Or(j.opts.Memory, defaultMemory)}
	return &interp{job: j, steps: j.opts.Steps, memory: j.opts.Memory}
}

func (j job) run() (r *Result, err error) {
	defer catch(&err)
	in := j.start()
	for _, name := range cypher.Params(j.q) {
		in.param(name)
	}
	return in.result(in.query(j.q, nil, nil)), nil
}

// A failure unwinds the interpreter, so that the code that gives the meaning is not all error checks.
type failure struct{ err error }

func catch(err *error) {
	switch p := recover().(type) {
	case nil:
	case failure:
		*err = p.err
	default:
		panic(p)
	}
}

// fault makes what to panic with.
func fault(kind error, format string, args ...any) failure {
	return failure{fmt.Errorf("%w: %s", kind, fmt.Sprintf(format, args...))}
}

func mismatch(who, want string, got graph.Value) failure {
	return fault(ErrRuntime, "%s needs %s, but got %s", who, want, kindName(cypher.KindOf(got)))
}

func (in *interp) spend(steps int) {
	if in.steps -= steps; in.steps < 0 {
		panic(fault(ErrBudget, "the query needs more than %d steps", in.opts.Steps))
	}
}

// allocate must come before the memory is taken.
func (in *interp) allocate(count, size int) {
	if count > in.memory/size {
		panic(fault(ErrBudget, "the query needs more than %d MB of memory", in.opts.Memory>>20))
	}
	in.memory -= count * size
}

// Rough sizes in bytes.
const (
	itemSize = 24
	rowSize  = 200
)

// visit pays for a walk over v. Values share their parts, so one that took sixty steps to build
// may take 2^60 to compare or print.
func (in *interp) visit(v graph.Value) {
	switch v := v.(type) {
	case graph.String:
		in.spend(len(v) / 16)
	case graph.List:
		in.spend(len(v))
		for _, item := range v {
			in.visit(item)
		}
	case graph.Map:
		in.spend(len(v))
		for _, item := range v {
			in.visit(item)
		}
	}
}

func (in *interp) touch(t Trait) {
	if in.traits == nil {
		in.traits = Traits{}
	}
	in.traits[t] = true
}

func (in *interp) touchIf(met bool, t Trait) {
	if met {
		in.touch(t)
	}
}

func (in *interp) random() *rand.Rand {
	if in.rng == nil {
		in.rng = rand.New(rand.NewPCG(uint64(in.variant), 0))
	}
	return in.rng
}

// choose makes an open choice among n things.
func (in *interp) choose(n int) int {
	if in.variant == 0 {
		return 0
	}
	return in.random().IntN(n)
}

// idsOpen reports whether a value that depends on IDs is in doubt, and notes that one did.
func (in *interp) idsOpen() bool {
	in.usedIDs = true
	return !in.knownIDs
}

func (in *interp) param(name string) graph.Value {
	v, ok := in.params[name]
	if !ok {
		panic(fault(ErrRuntime, "the parameter $%s has no value", graph.Name(name)))
	}
	return v
}
