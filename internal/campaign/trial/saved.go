package trial

import (
	"fmt"

	"cydiff/internal/campaign/store"
	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

// FromFinding returns the case that a finding holds. It trusts the saved proof, which is safe:
// the oracle blames an engine only for an answer that the interpreter refutes too.
func FromFinding(f *store.Finding) (c Case, err error) {
	c = Case{Params: graph.Map(f.Params), Proved: f.Proof.Verdict == "equivalent", Prefix: f.Results.Q2.Prefix}
	if c.Q1, err = cypher.Compile(f.Q1); err != nil {
		return c, fmt.Errorf("q1: %w", err)
	}
	if f.Q2 != "" {
		if c.Q2, err = cypher.Compile(f.Q2); err != nil {
			return c, fmt.Errorf("q2: %w", err)
		}
	}
	if c.Graph, err = eval.Build(f.Setup); err != nil {
		return c, fmt.Errorf("setup: %w", err)
	}
	if len(f.Earlier) > 0 {
		if c.Earlier, err = eval.Build(f.Earlier); err != nil {
			return c, fmt.Errorf("earlier: %w", err)
		}
	}
	for _, statement := range f.Index {
		index, ok := corpus.ParseIndex(statement)
		if !ok {
			return c, fmt.Errorf("index: cannot read %q", statement)
		}
		c.Indexes = append(c.Indexes, index)
	}
	return c, nil
}

// Record returns c as a record of a pair file, without an id.
func (c Case) Record() store.Case {
	record := store.Case{Q1: cypher.Print(c.Q1), Setup: Statements(c.Graph), Params: store.Params{}}
	if c.Q2 != nil {
		record.Q2 = cypher.Print(c.Q2)
	}
	for run := range 2 {
		for _, name := range cypher.Params(c.Query(run)) {
			record.Params[name] = c.Params[name]
		}
	}
	record.Index = (&runner.Profile{Name: "neo4j"}).IndexStatements(c.Indexes) // the spelling of pair files
	return record
}

// Statements returns the statements that build g, which may be nil.
func Statements(g *graph.Graph) []string {
	if g == nil || len(g.Nodes) == 0 {
		return nil
	}
	return []string{g.Create()}
}

// Saved returns the runs of c as a finding keeps them.
func (r Result) Saved(c Case) store.Results {
	results := store.Results{Q1: savedSide(r.Sides[0], r.Plans[0])}
	if c.Relation() != oracle.Alone {
		results.Q2 = savedSide(r.Sides[1], r.Plans[1])
		results.Q2.Prefix = c.Prefix
	}
	return results
}

func savedSide(s oracle.Side, plan string) store.Side {
	saved := store.Side{Plan: plan}
	if s.Err != nil {
		saved.Error = s.Err.Error()
	} else {
		saved.Got = store.TableOf(s.Got)
	}
	if s.Want != nil {
		saved.Expected, saved.Ordered, saved.Open = store.TableOf(s.Want.Table), s.Want.Ordered, len(s.Want.Open()) > 0
		if s.Err == nil {
			saved.WrongRows = s.Want.WrongRows(s.Got)
		}
	}
	return saved
}
