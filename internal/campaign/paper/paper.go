// Package paper repeats the evaluation of "Proving Cypher Query Equivalence" on the two workbooks
// that its authors published, and sets our figures beside theirs. Ours all come from the run, the
// errata included. Start at Run.
package paper

import (
	"context"
	"slices"
	"time"

	"cydiff/internal/corpus"
	"cydiff/internal/prover/batch"
)

// The models under which each pair is decided, as indexes of Pair.Results.
const (
	noFloats   = iota // the paper's model
	fullCypher        // no assumption
)

var modelNames = [2]string{"no-floats", "full Cypher"}

// A Study is the run of both workbooks.
type Study struct {
	Equivalent, Different Set
	Engine                string // that Confirm ran on, or empty
}

// A Set is one workbook.
type Set struct {
	Name  string
	Label string // the verdict that the paper gives all its pairs
	Pairs []Pair
}

// A Pair is one row of a workbook.
type Pair struct {
	Results [2]batch.Result // by model
	Checks  [2]Check        // by model; set by Confirm
}

// Run decides every pair under the paper's model and under full Cypher.
func Run(ctx context.Context, equivalent, different []corpus.Pair, opt batch.Options) (*Study, error) {
	s := &Study{Equivalent: Set{Name: "CyEqSet", Label: "equivalent"}, Different: Set{Name: "CyNeqSet", Label: "different"}}
	if err := s.Equivalent.decide(ctx, equivalent, opt); err != nil {
		return nil, err
	}
	if err := s.Different.decide(ctx, different, opt); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Study) sets() []*Set { return []*Set{&s.Equivalent, &s.Different} }

func (s *Set) decide(ctx context.Context, pairs []corpus.Pair, opt batch.Options) error {
	s.Pairs = make([]Pair, len(pairs))
	for model := range modelNames {
		opt.NoFloats, opt.Warm = model == noFloats, true
		next := 0
		err := batch.Prove(ctx, slices.Values(pairs), opt, func(r batch.Result) error {
			s.Pairs[next].Results[model] = r
			next++
			return r.Trouble // figures without Z3 would mislead
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func count(pairs []Pair, model int, verdict string) (n int) {
	for _, p := range pairs {
		if p.Results[model].Name() == verdict {
			n++
		}
	}
	return n
}

// latencies returns the time of each pair, from short to long.
func (s *Set) latencies(model int) []time.Duration {
	times := make([]time.Duration, len(s.Pairs))
	for i, p := range s.Pairs {
		times[i] = p.Results[model].Elapsed
	}
	slices.Sort(times)
	return times
}
