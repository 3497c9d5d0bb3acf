package store

import (
	"time"

	"cydiff/internal/graph"
)

// A Case is a pair-file record.
type Case struct {
	ID string `json:"id"`
	Q1 string `json:"q1"`
	// Q2 is empty if Q1 stands alone, or is compared without and with Index.
	Q2     string            `json:"q2,omitempty"`
	Setup  Statements        `json:"setup"` // none is the empty graph
	Index  []string          `json:"index,omitempty"`
	Params Params            `json:"params,omitempty"`
	Schema map[string]string `json:"schema,omitempty"`
}

// A Finding is one cause of wrong behaviour, with its smallest case. Its file is a pair file.
type Finding struct {
	Case        // ID names the folder: letters, digits, '-', '_' and '.'
	Format int  `json:"format"`
	Kind   Kind `json:"kind"`
	// Wrong is "q1", "q2", "both", or empty if the interpreter cannot tell. It names a query,
	// so it is "q1" whenever there is only one: Runs tells which of that query's runs is wrong.
	Wrong     string `json:"wrong,omitempty"`
	Title     string `json:"title"`
	Reason    string `json:"reason,omitempty"` // the oracle's judgement, as a sentence
	Signature string `json:"signature"`        // of the cause; the same on another night
	// Cause holds the traits by which the loop tells that another case has this cause.
	Cause []string `json:"cause,omitempty"`

	Engine  string `json:"engine"` // neo4j, memgraph or falkordb
	Version string `json:"version"`
	// EngineIndex is Index in the engine's own syntax, if that differs.
	EngineIndex []string `json:"engine_index,omitempty"`
	// Earlier builds a graph on which the queries must first be planned, if the fault needs that.
	Earlier []string `json:"earlier,omitempty"`

	Results      Results      `json:"results"`
	Proof        Proof        `json:"proof"`
	Rewrites     []Rewrite    `json:"rewrites,omitempty"` // from Q1 to Q2
	Reproduction Reproduction `json:"reproduction,omitzero"`
	Log          string       `json:"log,omitempty"` // the tail of the engine's log
	Others       []Other      `json:"others,omitempty"`
	Original     *Case        `json:"original,omitempty"` // before shrinking

	Seed    uint64    `json:"seed"`
	Batch   int       `json:"batch"`
	Found   time.Time `json:"found,omitzero"` // first, even if on an earlier night; set when saved
	Seconds float64   `json:"seconds"`        // into this campaign

	Status Status `json:"status"`
	// FixedIn is the version of the engine on which a Fixed finding no longer shows.
	FixedIn string `json:"fixed_in,omitempty"`
	Mark    *Mark  `json:"mark,omitempty"`
}

// A Kind says how an engine went wrong.
type Kind string

// The kinds of finding.
const (
	KindMismatch Kind = "mismatch" // a proved pair disagrees
	KindIndex    Kind = "index"    // one query disagrees with itself, without and with an index
	KindWrong    Kind = "wrong"    // only the interpreter objects
	KindError    Kind = "error"
	KindCrash    Kind = "crash"
	KindHang     Kind = "hang"
)

// A Status relates a finding to earlier campaigns.
type Status string

// The statuses of a finding.
const (
	New   Status = "new"
	Known Status = "known" // found earlier, and still there
	Fixed Status = "fixed" // found earlier, and gone
)

// Standing is the status that counts: a new finding that a person has marked is known.
func (f *Finding) Standing() Status {
	switch {
	case f.Status == Fixed:
		return Fixed
	case f.Status == Known || f.Mark != nil:
		return Known
	}
	return New
}

// A Mark is what a person has said of a finding.
type Mark struct {
	As   string    `json:"as"` // Reported or Intended
	Link string    `json:"link,omitempty"`
	Note string    `json:"note,omitempty"`
	Time time.Time `json:"time,omitzero"`
}

// What a finding can be marked as.
const (
	Reported = "reported"
	Intended = "intended"
)

// Results hold the two runs. Where a case has an Index and no Q2, Q1 is the run without the index
// and Q2 the run with it. Where a query stands alone, Q2 is zero.
type Results struct {
	Q1 Side `json:"q1"`
	Q2 Side `json:"q2,omitzero"`
}

// A Side is one run of a query, and what it should have given.
type Side struct {
	// Prefix holds the planner options that were put before the query, such as "CYPHER runtime=slotted".
	Prefix string `json:"prefix,omitempty"`
	Got    *Table `json:"got,omitempty"`   // nil if the engine gave no rows but an Error
	Error  string `json:"error,omitempty"` // the engine's code and message
	Plan   string `json:"plan,omitempty"`

	Expected *Table `json:"expected,omitempty"` // by the interpreter; nil if it could not say
	Ordered  bool   `json:"ordered,omitempty"`  // the query fixes the order of rows, up to ties
	Open     bool   `json:"open,omitempty"`     // Expected is only one of the allowed results
	// WrongRows index the rows of Got that the interpreter does not allow.
	WrongRows []int `json:"wrong_rows,omitempty"`
}

// A Table is a result, each value in the TCK's notation.
type Table struct {
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows"`
	Omitted int        `json:"omitted,omitempty"` // further rows, not kept
}

// maxRows bounds the rows kept of one result.
const maxRows = 1000

// TableOf writes t's values as text.
func TableOf(t graph.Table) *Table {
	kept := t.Rows[:min(len(t.Rows), maxRows)]
	text := &Table{Columns: append([]string{}, t.Columns...), Rows: make([][]string, len(kept)), Omitted: len(t.Rows) - len(kept)}
	for i, row := range kept {
		text.Rows[i] = make([]string, len(row))
		for j, v := range row {
			text.Rows[i][j] = graph.Format(v)
		}
	}
	return text
}

// A Proof is the prover's verdict on the two queries.
type Proof struct {
	Verdict string   `json:"verdict,omitempty"` // "equivalent"; empty if there is only one query
	Steps   []string `json:"steps,omitempty"`
	Assumes []string `json:"assumes,omitempty"`
}

// A Rewrite is one step from the first query to the second.
type Rewrite struct {
	Rule   string `json:"rule"`
	Family string `json:"family,omitempty"`
	Doc    string `json:"doc,omitempty"` // what the rule does, in a sentence
	Site   int    `json:"site"`
	Seed   uint64 `json:"seed,string"` // as text, since many readers of JSON round 64 bits
}

// Reproduction says how often a case failed when run from an empty database.
type Reproduction struct {
	Failed int `json:"failed"`
	Runs   int `json:"runs"`
}

// Other is how another engine of the campaign answered the same case.
type Other struct {
	Engine  string  `json:"engine"`
	Version string  `json:"version"`
	Outcome string  `json:"outcome"` // pass, fail or skip
	Reason  string  `json:"reason,omitempty"`
	Results Results `json:"results,omitzero"`
}
