package prover

import (
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A Verdict is Equivalent, Different or Unknown, as a value.
type Verdict interface {
	// Name is "equivalent", "different" or "unknown".
	Name() string
	isVerdict()
}

// Equivalent says that the queries allow the same results on every graph, for all parameters.
type Equivalent struct {
	Steps       []string // what closed the proof
	Assumes     []string // "no-floats" and "schema", if the proof was given them
	Columns     []int    // under AnyColumnOrder: column i of q1 is column Columns[i] of q2, from 0
	Explanation []string // under Explain: the normalized queries and their G-expressions
}

// Different holds a witness on which the interpreter ran both queries.
type Different struct {
	Graph  *graph.Graph
	Params graph.Map
	// Certain is true if no allowed choice reconciles the results. Otherwise one query allows a
	// result that the other does not, which an engine need not show.
	Certain     bool
	R1, R2      *eval.Result
	Explanation []string
}

// Unknown says nothing about the pair.
type Unknown struct {
	Reason      string
	Explanation []string
}

// Name implements Verdict.
func (Equivalent) Name() string { return "equivalent" }

// Name implements Verdict.
func (Different) Name() string { return "different" }

// Name implements Verdict.
func (Unknown) Name() string { return "unknown" }

func (Equivalent) isVerdict() {}
func (Different) isVerdict()  {}
func (Unknown) isVerdict()    {}
