// Package cydiff tells whether two read-only Cypher queries mean the same. A verdict of Equivalent
// rests on a proof, and one of Different on a graph on which the results differ. Start at Prove.
//
// Some proofs need the Z3 solver, which runs as a child process. It is the program that CYDIFF_Z3
// names, or else z3 on PATH, or else one downloaded to the user's cache.
package cydiff

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
	"cydiff/internal/prover/smt"
)

// ErrNoSolver is wrapped by the error for a pair that needed Z3 when it was missing or died.
var ErrNoSolver = smt.ErrUnavailable

// A Verdict is what is known of a pair.
type Verdict string

// The verdicts.
const (
	Equivalent Verdict = "equivalent" // proved: the same results on every graph, for all parameters
	Different  Verdict = "different"  // refuted by a witness
	Unknown    Verdict = "unknown"    // neither
)

// Options say what may be assumed. The zero value assumes nothing.
type Options struct {
	Schema         map[string]string // Cypher type names by property key, such as "age": "INTEGER"
	NoFloats       bool              // stored values and parameters hold no float
	AnyColumnOrder bool              // search for a mapping of the columns, rather than match by position
	Timeout        time.Duration     // after which the verdict is Unknown; 0 is ten seconds
	Explain        bool              // fill in the Explanation
}

// A Result is a verdict with its evidence.
type Result struct {
	Verdict     Verdict
	Reason      string
	Assumes     []string // "no-floats" and "schema", if a proof was given them
	Columns     []int    // under AnyColumnOrder: column i of q1 is column Columns[i] of q2, from 0
	Witness     *Witness // if Different
	Explanation []string // the normalized queries and their G-expressions
}

// A Witness is a graph on which two queries differ.
type Witness struct {
	Graph  string            // one statement that builds it; empty for the empty graph
	Params map[string]string // a Cypher expression for each parameter
	// Certain is false if the difference lies in a choice that Cypher leaves open, such as the order
	// of unsorted rows, so that an engine need not show it.
	Certain          bool
	Result1, Result2 Table
}

// A Table is a query's result, with each value written as in (:A {p: 1}).
type Table struct {
	Columns []string
	Rows    [][]string
}

// A Prover keeps its Z3 from pair to pair. The zero value is ready for use. Calls take turns, so
// use one Prover for each goroutine that is to work in parallel.
type Prover struct {
	mu    sync.Mutex
	inner *prover.Prover
}

// Prove compares two queries with a Prover of its own.
func Prove(ctx context.Context, q1, q2 string, opt Options) (Result, error) {
	var p Prover
	defer p.Close()
	return p.Prove(ctx, q1, q2, opt)
}

// Prove compares two queries. The error is for an invalid query or schema, for a context that
// ended, or ErrNoSolver.
func (p *Prover) Prove(ctx context.Context, q1, q2 string, opt Options) (Result, error) {
	schema, err := parseSchema(opt.Schema)
	if err != nil {
		return Result{}, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.inner == nil {
		p.inner = prover.New()
	}
	r := batch.One(ctx, p.inner, corpus.Pair{Q1: q1, Q2: q2}, prover.Options{
		Schema: schema, NoFloats: opt.NoFloats, AnyColumnOrder: opt.AnyColumnOrder, Timeout: opt.Timeout, Explain: opt.Explain,
	})
	switch {
	case r.Invalid != nil:
		return Result{}, r.Invalid
	case r.Trouble != nil:
		return Result{}, r.Trouble
	}
	return resultOf(r), nil
}

// Close ends the Prover's Z3.
func (p *Prover) Close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.inner != nil {
		p.inner.Close()
	}
}

func parseSchema(names map[string]string) (map[string]cypher.Type, error) {
	schema := map[string]cypher.Type{}
	for _, key := range slices.Sorted(maps.Keys(names)) {
		t, err := cypher.ParseType(names[key])
		if err != nil {
			return nil, fmt.Errorf("the schema's type for %q: %w", key, err)
		}
		schema[key] = t
	}
	return schema, nil
}

func resultOf(r batch.Result) Result {
	record := r.Record()
	out := Result{Verdict: Verdict(record.Verdict), Reason: record.Reason, Assumes: record.Assumes, Columns: record.Columns, Explanation: record.Explanation}
	if d, ok := r.Verdict.(prover.Different); ok {
		out.Witness = &Witness{Graph: *record.Witness, Params: map[string]string{}, Certain: d.Certain, Result1: tableOf(d.R1), Result2: tableOf(d.R2)}
		for name, v := range d.Params {
			out.Witness.Params[name] = graph.Literal(v)
		}
	}
	return out
}

func tableOf(r *eval.Result) Table {
	t := Table{Columns: r.Columns}
	for _, row := range r.Rows {
		cells := make([]string, len(row))
		for i, v := range row {
			cells[i] = graph.Format(v)
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}
