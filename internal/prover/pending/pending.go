// Package pending stands in for the proof engine until that lands.
package pending

import (
	"context"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/smt"
)

// Prelude is empty.
const Prelude = ""

// Options are the engine's.
type Options struct {
	Schema                      map[string]cypher.Type
	NoFloats, NoSolver, Explain bool
	Columns                     []int
}

// Outcome is the engine's.
type Outcome struct {
	Proved             bool
	Reason             string
	Steps, Explanation []string
}

// Prove proves nothing.
func Prove(context.Context, *smt.Solver, *cypher.Query, *cypher.Query, Options) (Outcome, error) {
	return Outcome{Reason: "the proof engine has not landed"}, nil
}
