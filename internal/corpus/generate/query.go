package generate

import (
	"math/rand/v2"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// trialOptions stop a trial run early: a query that needs more is too slow to be worth an engine's time.
var trialOptions = eval.Options{Steps: 30_000}

const (
	trialGraphs = 4   // graphs that a draft is tried on
	maxRows     = 300 // on any one of them
	maxDrafts   = 200 // before any valid draft will do
	rivals      = 4   // drafts that compete under Config.Boost
)

// keepOdds gives the odds of keeping a draft by the number of trial graphs on which it tests nothing.
// They never reach 0, since a query that must be empty, or that leaves a choice open, can go wrong too.
var keepOdds = [trialGraphs + 1]float64{1, 1, 0.55, 0.3, 0.12}

// Query returns a new query with its parameters. It passes cypher.Check, uses nothing that the engine
// lacks, and as a rule gives rows, all of them fixed, on most of the World's graphs. Several goroutines
// may call Query at once, each with its own rng.
func (w *World) Query(rng *rand.Rand) (*cypher.Query, graph.Map) {
	d := dice{rng}
	fallback := draft{query: single(&cypher.Return{Projection: cypher.Projection{Items: []cypher.Item{{X: intLit(1), Alias: "v0"}}}})}
	for range maxDrafts {
		next := w.favourite(d)
		if tooLong(d, next.query) || w.lacks(next.query) || cypher.Check(next.query) != nil {
			continue
		}
		if fallback = next; w.promising(d, next) {
			break
		}
	}
	params := graph.Map{}
	for _, name := range cypher.Params(fallback.query) {
		params[name] = fallback.params[name]
	}
	return fallback.query, params
}

// tooLong turns down more and more of the queries with over 25 nodes, and all with over 90.
func tooLong(d dice, q *cypher.Query) bool {
	size := 0
	cypher.Walk(q, func(n cypher.Node) bool {
		size++
		list, ok := n.(*cypher.ListLit)
		return !ok || len(list.Items) < 8 // a long list makes no query harder
	})
	return size > min(d.between(25, 90), d.between(25, 130))
}

// A draft is a query that has not been tried yet.
type draft struct {
	query  *cypher.Query
	params graph.Map // may hold more than the query uses
}

func (w *World) draft(d dice) draft {
	b := &builder{dice: d, World: w, params: graph.Map{}, depth: 1 + d.weighted(5, 4, 1), fuel: d.between(2, 7)}
	return draft{b.topQuery(), b.params}
}

// favourite picks among a few drafts by the boosts of their features.
func (w *World) favourite(d dice) draft {
	if len(w.config.Boost) == 0 {
		return w.draft(d)
	}
	var drafts [rivals]draft
	var scores [rivals]float64
	for i := range drafts {
		drafts[i], scores[i] = w.draft(d), 1
		for _, feature := range cypher.FeaturesOf(drafts[i].query).Sorted() {
			if boost, ok := w.config.Boost[feature]; ok {
				scores[i] *= boost
			}
		}
	}
	return drafts[max(0, d.weighted(scores[:]...))]
}

// promising tries a draft on a few graphs, and stops as soon as its fate is clear.
func (w *World) promising(d dice, next draft) bool {
	luck, misses, graphs := d.Float64(), 0, sample(d, trialGraphs, w.Graphs)
	for _, g := range graphs {
		result, err := eval.Run(g, next.query, next.params, trialOptions)
		if err != nil || len(result.Rows) > maxRows {
			return false
		}
		if len(result.Rows) == 0 || !result.Fixed() || result.Traits.Meets(w.config.Avoid) {
			misses++
		}
		if luck >= keepOdds[misses*trialGraphs/len(graphs)] {
			return false
		}
	}
	return true
}
