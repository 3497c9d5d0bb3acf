// Package prover decides whether two queries mean the same. Equivalent rests on a proof, Different
// on a witness that the interpreter confirmed, and all else is Unknown. Every stage is bounded by
// work, so that only a time-out depends on the machine. Start at Prover.Prove, then read stages.go.
package prover

import (
	"context"
	"io"
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/proof"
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

func (o Options) assumptions() (names []string) {
	if o.NoFloats {
		names = append(names, "no-floats")
	}
	if len(o.Schema) > 0 {
		names = append(names, "schema")
	}
	return names
}

// A Prover serves one goroutine at a time.
type Prover struct{ solver *smt.Solver }

// New returns a Prover, which starts Z3 on first need.
func New() *Prover { return &Prover{solver: smt.New()} }

// ShowDownload makes the Prover tell w if it has to download Z3.
func (p *Prover) ShowDownload(w io.Writer) { p.solver.Progress = w }

// LimitMemory makes a question that takes Z3 more than so many megabytes go unanswered.
func (p *Prover) LimitMemory(megabytes int) { p.solver.Megabytes = megabytes }

// Warm lets Z3 start in the background, for a caller with many pairs to come.
func (p *Prover) Warm() {
	p.solver.Prelude = proof.Prelude
	p.solver.Start()
}

// Close ends the Prover's Z3.
func (p *Prover) Close() { p.solver.Close() }

// Prove compares two checked queries. An error means that ctx ended, or that the pair needed Z3 and
// it was unavailable (smt.ErrUnavailable). The Prover is fit for the next pair either way.
func (p *Prover) Prove(ctx context.Context, q1, q2 *cypher.Query, opt Options) (Verdict, error) {
	if opt.Timeout <= 0 {
		opt.Timeout = DefaultTimeout
	}
	a := &attempt{solver: p.solver, q1: q1, q2: q2, opt: opt, deadline: time.Now().Add(opt.Timeout)}
	v := a.decide(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if _, unknown := v.(Unknown); unknown && a.unavailable != nil {
		return nil, a.unavailable
	}
	return v, nil
}
