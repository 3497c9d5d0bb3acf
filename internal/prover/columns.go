package prover

import (
	"context"
	"fmt"
	"slices"

	"cydiff/internal/cypher"
)

// maxMappings bounds the mappings that one stage tries to prove. The interpreter has weeded them, so
// several remain only where columns held the same values on every graph.
const maxMappings = 24

// proveMappings tries the columns by position, or under AnyColumnOrder each mapping that may hold.
func (a *attempt) proveMappings(ctx context.Context, withSolver bool) Verdict {
	for _, columns := range a.mappings(ctx) {
		if v := a.prove(ctx, columns, withSolver); v != nil {
			return v
		}
	}
	return nil
}

func (a *attempt) mappings(ctx context.Context) [][]int {
	if !a.opt.AnyColumnOrder {
		return [][]int{nil}
	}
	names1, names2 := cypher.Columns(a.q1), cypher.Columns(a.q2)
	if len(names1) != len(names2) {
		return [][]int{nil}
	}
	if a.opt.NoWitness && a.search == nil {
		a.searcher().Run(ctx, glanceWork)
	}
	mappings := a.searcher().Mappings(names1, names2, maxMappings)
	for i, m := range mappings {
		if slices.IsSorted(m) {
			mappings[i] = nil
		}
	}
	return mappings
}

// firstTry reports whether this proof is yet to be tried, and notes it as tried.
func (a *attempt) firstTry(columns []int, withSolver bool) bool {
	key := fmt.Sprint(columns, withSolver)
	if a.tried[key] {
		return false
	}
	if a.tried == nil {
		a.tried = map[string]bool{}
	}
	a.tried[key] = true
	return true
}

// mappingToReport spells out the mapping by position too, if a mapping was asked for.
func (a *attempt) mappingToReport(columns []int) []int {
	if !a.opt.AnyColumnOrder || columns != nil {
		return columns
	}
	for i := range min(len(cypher.Columns(a.q1)), len(cypher.Columns(a.q2))) {
		columns = append(columns, i)
	}
	return columns
}
