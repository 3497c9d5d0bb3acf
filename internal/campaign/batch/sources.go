package batch

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/campaign/trial"
	"cydiff/internal/corpus"
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner"
)

// Sources are the user's own queries and data. The zero Sources leaves all to the generator.
type Sources struct {
	Queries []Query         `json:"queries,omitempty"`
	Skipped []store.Skipped `json:"skipped,omitempty"` // the queries that could not be read
	Data    *Data           `json:"data,omitempty"`
}

// A Query is one of the user's.
type Query struct {
	Text   string       `json:"text"`
	Params store.Params `json:"params,omitempty"`
	Source string       `json:"source"` // file and line
}

// Data is the user's graph.
type Data struct {
	Setup   []string      `json:"setup"`
	Indexes []graph.Index `json:"indexes,omitempty"`
	Params  store.Params  `json:"params,omitempty"`
}

// ReadSources reads a query file and a graph file. Either path may be empty.
func ReadSources(queriesPath, graphPath string) (Sources, error) {
	var s Sources
	if graphPath != "" {
		file, err := corpus.ReadGraph(graphPath)
		if err != nil {
			return s, err
		}
		s.Data = &Data{Setup: trial.Statements(file.Graph), Indexes: file.Indexes, Params: store.Params(file.Params)}
	}
	if queriesPath == "" {
		return s, nil
	}
	queries, err := corpus.ReadQueries(queriesPath)
	if err != nil {
		return s, err
	}
	for _, q := range queries {
		source := fmt.Sprintf("%s:%d", q.File, q.Line)
		if q.Err != nil {
			s.Skipped = append(s.Skipped, store.Skipped{Query: q.Text, Source: source, Reason: q.Err.Error()})
		} else {
			s.Queries = append(s.Queries, Query{Text: q.Text, Params: store.Params(q.Params), Source: source})
		}
	}
	if len(s.Queries) == 0 {
		return s, noQueries(queriesPath+" holds no query that can be used", s.Skipped)
	}
	return s, nil
}

func noQueries(problem string, skipped []store.Skipped) error {
	if len(skipped) == 0 {
		return fmt.Errorf("%s; write read-only queries, separated by semicolons", problem)
	}
	return fmt.Errorf("%s; the first of %d: %s", problem, len(skipped), Describe(skipped[0]))
}

// Digests tell these sources from others, by the name of the flag that gives them. They ignore
// where the files lie, since a resumed campaign may be started from another folder.
func (s Sources) Digests() map[string]string {
	digests := map[string]string{}
	digest := func(v any) string {
		text, _ := json.Marshal(v) // a Job carries the same values
		return fmt.Sprintf("%x", sha256.Sum256(text))
	}
	if queries := slices.Clone(s.Queries); len(queries) > 0 {
		for i := range queries {
			queries[i].Source = ""
		}
		digests["queries"] = digest(queries)
	}
	if s.Data != nil {
		digests["graph"] = digest(s.Data)
	}
	return digests
}

// Describe says in a line where a skipped query stands and why it is skipped.
func Describe(q store.Skipped) string {
	if strings.HasPrefix(q.Reason, q.Source) {
		return q.Reason
	}
	return q.Source + ": " + q.Reason
}

// sources are Sources made ready for a worker's engines.
type sources struct {
	seeds   []seed
	skipped []store.Skipped
	data    *graph.Graph // or nil
	indexes []graph.Index
	params  graph.Map
}

// A seed is a query to be rewritten.
type seed struct {
	query  *cypher.Query
	params graph.Map
	given  *Query // nil unless it is the user's
}

func (s Sources) compile(engines []runner.Engine) (compiled sources, err error) {
	compiled.skipped = append(compiled.skipped, s.Skipped...)
	if s.Data != nil {
		compiled.indexes, compiled.params = s.Data.Indexes, graph.Map(s.Data.Params)
		if compiled.data, err = eval.Build(s.Data.Setup); err != nil {
			return compiled, err
		}
	}
	for _, q := range s.Queries {
		tree, _, err := corpus.Pair{Q1: q.Text}.Compile()
		if err != nil {
			return compiled, fmt.Errorf("%s: %w", q.Source, err)
		}
		if reason := unfit(engines, tree); reason != "" {
			compiled.skipped = append(compiled.skipped, q.skip(reason))
		} else {
			compiled.seeds = append(compiled.seeds, seed{tree, graph.Map(q.Params), &q})
		}
	}
	if len(s.Queries) > 0 && len(compiled.seeds) == 0 {
		return compiled, noQueries("the engine can run none of the queries", compiled.skipped[len(s.Skipped):])
	}
	return compiled, nil
}

func (q *Query) skip(reason string) store.Skipped {
	return store.Skipped{Query: q.Text, Source: q.Source, Reason: reason}
}

func unfit(engines []runner.Engine, q *cypher.Query) string {
	for _, e := range engines {
		if reason := trial.Unfit(e.Profile(), trial.Case{Q1: q}); reason != "" {
			return reason
		}
	}
	return ""
}
