// Package prover decides whether two queries mean the same. Equivalent rests on a proof, Different
// on a witness that the interpreter confirmed, and all else is Unknown. Start at Prover.Prove.
package prover

import (
	"context"
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/smt"
)

// DefaultTimeout is the time limit of a pair unless Options gives another.
const DefaultTimeout = 10 * time.Second

// Options say what may be assumed and how hard to try.
type Options struct {
	Schema         map[string]cypher.Type // the type of each property key that it lists
	NoFloats       bool                   // stored values and parameters hold no float
	AnyColumnOrder bool                   // search for a mapping of the columns
	Timeout        time.Duration          // for this pair; 0 is DefaultTimeout
	Explain        bool                   // fill in the verdict's Explanation
	NoWitness      bool                   // a pair that differs is Unknown
	Quick          bool                   // skip the long witness search, as a campaign can afford to
}

// A Prover serves one goroutine at a time.
type Prover struct{ solver *smt.Solver }

// New returns a Prover, which starts Z3 on first need.
func New() *Prover { return &Prover{solver: smt.New()} }

// Close ends the Prover's Z3.
func (p *Prover) Close() { p.solver.Close() }

// Prove compares two checked queries. An error means that ctx ended or Z3 is unavailable.
func (p *Prover) Prove(ctx context.Context, q1, q2 *cypher.Query, opt Options) (Verdict, error) {
	return Unknown{Reason: "not written yet"}, ctx.Err()
}
