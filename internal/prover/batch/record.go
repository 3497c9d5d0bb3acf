package batch

import (
	"encoding/json"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/prover"
	"cydiff/internal/prover/witness"
)

// A Record is a Result as scripts read it. A file of them is a pair file too.
type Record struct {
	ID      string   `json:"id"`
	Q1      string   `json:"q1"`
	Q2      string   `json:"q2"`
	Verdict string   `json:"verdict"`
	Reason  string   `json:"reason"`
	Assumes []string `json:"assumes"`
	Columns []int    `json:"columns"`
	Witness *string  `json:"witness"` // null without one, and "" for the empty graph
	Certain bool     `json:"certain"`
	// Params are the witness's, or else those that came with the pair.
	Params json.RawMessage `json:"params"`
	MS     float64         `json:"ms"`

	Explanation []string `json:"explanation,omitempty"`
	Kind        string   `json:"kind,omitempty"`  // how mutate made the pair
	Rules       []string `json:"rules,omitempty"` // and by which rules
}

// Name is the verdict's name, or "invalid".
func (r Result) Name() string {
	if r.Verdict == nil {
		return "invalid"
	}
	return r.Verdict.Name()
}

// Record flattens the result.
func (r Result) Record() Record {
	out := Record{ID: r.Pair.ID, Q1: r.Pair.Q1, Q2: r.Pair.Q2, Verdict: r.Name(), Assumes: []string{}, MS: float64(r.Elapsed.Microseconds()) / 1000}
	params := r.Pair.Params
	switch v := r.Verdict.(type) {
	case prover.Equivalent:
		out.Assumes, out.Columns = append(out.Assumes, v.Assumes...), v.Columns
		out.Reason, out.Explanation = strings.Join(v.Steps, "; "), v.Explanation
	case prover.Different:
		out.Witness, out.Certain, params = new(witness.Statement(v.Graph)), v.Certain, v.Params
		out.Reason, out.Explanation = "the results differ on the witness", v.Explanation
		if !v.Certain {
			out.Reason = "on the witness one query allows a result that the other does not; an engine need not show it"
		}
	case prover.Unknown:
		out.Reason, out.Explanation = v.Reason, v.Explanation
	default:
		out.Reason = r.Invalid.Error()
	}
	out.Params = graph.MarshalParams(params)
	return out
}
