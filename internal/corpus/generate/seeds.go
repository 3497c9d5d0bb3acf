package generate

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"cydiff/internal/cypher"
)

//go:embed seeds.cypher
var seedText string // one query a line

var seeds = sync.OnceValue(func() []*cypher.Query {
	var queries []*cypher.Query
	for line := range strings.Lines(seedText) {
		q, err := cypher.Compile(strings.TrimSuffix(strings.TrimSpace(line), ";"))
		if err != nil {
			panic("seeds.cypher: " + err.Error()) // a test compiles them all
		}
		queries = append(queries, q)
	}
	return queries
})

// Seeds returns the built-in seed queries: everyday questions about authors, books and readers
// that between them use each clause and each kind of pattern.
func Seeds() []*cypher.Query { return slices.Clone(seeds()) }
