// Package oracle says what an engine's answers amount to: agreement, a kind of finding, or nothing.
//
// It errs towards silence. An error is not a mismatch, a graph on which the interpreter fails is
// not compared, only what a query fixes is compared, and a dialect is not a fault. Start at Judge.
package oracle

import (
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
)

// A Case is one or two runs on one graph.
type Case struct {
	Relation Relation
	Q1, Q2   Side            // Q2 is unused if Relation is Alone
	Profile  *runner.Profile // nil if no dialect excuses anything
}

// A Relation is what is known of the two runs of a case.
type Relation uint8

// The relations. The zero one claims nothing.
const (
	Unproved Relation = iota // two queries, each held against the interpreter only
	Proved                   // two queries that are equivalent
	Indexed                  // one query: Q1 ran without the indexes and Q2 with them
	Alone                    // one query, run once
)

// A Side is one run of one query.
type Side struct {
	Got      graph.Table       // the engine's answer, unless Err is set
	Err      *runner.Error     // the engine's refusal
	Want     *eval.Result      // the interpreter's answer; nil if it has none
	Features cypher.FeatureSet // of the query, to tell whether it touches a dialect
}

// An Outcome is the sort of a judgement.
type Outcome uint8

// The outcomes. The zero one says nothing of the engine.
const (
	Skipped      Outcome = iota // the answers cannot be judged
	Agreed                      // every answer is an allowed one
	Finding                     // the engine is at fault
	Dialect                     // an answer is not Neo4j's, where the engine is known to mean something else
	HarnessFault                // the interpreter contradicts the proof: our fault, never the engine's
)

// A Kind says how an engine went wrong. Scripts depend on these words.
type Kind string

// The kinds of finding.
const (
	Mismatch Kind = "mismatch" // a proved pair disagrees
	Index    Kind = "index"    // one query disagrees with itself, without and with an index
	Wrong    Kind = "wrong"    // only the interpreter objects
	Error    Kind = "error"    // an internal error, or the rejection of a valid query whose twin ran
	Crash    Kind = "crash"
	Hang     Kind = "hang"
)

// A Blame names the queries that the engine got wrong. Scripts depend on these words.
type Blame string

// The blames. A case of one query, Indexed or Alone, always blames Q1.
const (
	Q1   Blame = "q1"
	Q2   Blame = "q2"
	Both Blame = "both"
)

// A Judgement is what a case amounts to.
type Judgement struct {
	Outcome Outcome
	// Kind and Wrong are set for a Finding. For a Dialect they say what it would otherwise be.
	Kind   Kind
	Wrong  Blame
	Reason string // a sentence; for a Dialect, its name
	// Faulty tells which of the two runs is at fault, which Wrong does not for an Indexed case.
	Faulty [2]bool
}
