package group

import (
	"slices"

	"cydiff/internal/oracle"
)

// The ranks of traits, by how much they say about the cause of a shrunk case.
const (
	telling     = iota // any trait that is not listed
	incidental         // shapes the condition or the value through which a fault shows
	feeding            // brings rows to the fault
	commonplace        // nearly every query has it
)

var ranks = map[string]int{
	"NOT": incidental, "IS NULL": incidental, "AND or OR": incidental, "an inequality": incidental, "null": incidental,
	"an undirected hop": incidental, "a parameter": incidental, "a star": incidental, "a label expression": incidental,
	"collect()": incidental, "range()": incidental, "size()": incidental, "date()": incidental,
	"a list quantifier": incidental, "reduce()": incidental, "a list comprehension": incidental,
	"EXISTS { }": incidental, "COUNT { }": incidental, "COLLECT { }": incidental,

	"WITH": feeding, "several MATCH clauses": feeding, "UNWIND": feeding, "a list": feeding,

	"WHERE": commonplace, "a label": commonplace, "a relationship": commonplace, "a map": commonplace,
	"equality": commonplace, "a boolean": commonplace, ordering: commonplace,
}

// ranksUnderIndex hold for a fault of an index, which lies in the values that the index holds more
// than in how they are asked for.
var ranksUnderIndex = map[string]int{"a boolean": telling, "date()": telling, "IN": feeding, "an inequality": feeding, "a filter on WITH": commonplace}

// ranksOfEdgeOrder hold where an edge number is put in order. An engine has one comparison behind
// all the ways to ask for that.
var ranksOfEdgeOrder = map[string]int{ordering: telling, "ORDER BY": commonplace, "min()": commonplace, "max()": commonplace, "aggregation": commonplace, "an inequality": commonplace}

// These traits stand for several others, which a title names in their place.
const (
	ordering = "an ordering"
	loop     = "a loop over a list"
	subquery = "a subquery expression"
)

var edgeNumbers = []string{"a large integer", "NaN or infinity", "-0.0"}

func (c Cause) rank(trait string) int {
	if rank, ok := ranksUnderIndex[trait]; ok && c.Class == oracle.Index {
		return rank
	}
	if rank, ok := ranksOfEdgeOrder[trait]; ok && c.Traits.Has(ordering) && slices.ContainsFunc(edgeNumbers, c.Traits.Has) {
		return rank
	}
	return ranks[trait]
}

// essence returns the traits that tell this cause from others: those of the best rank that it has.
func (c Cause) essence() Traits { return c.upTo(telling) }

// Vague reports whether the cause has only traits that a great many queries have.
func (c Cause) Vague() bool { return weight(c.essence()) <= 2 || c.rank(c.essence()[0]) != telling }

// upTo returns the traits of the given rank or better or, if there are none, of the best rank that has some.
func (c Cause) upTo(rank int) Traits {
	traits := slices.DeleteFunc(slices.Clone(c.Traits), func(t string) bool { return c.rank(t) > rank })
	if len(traits) == 0 && rank < commonplace {
		return c.upTo(rank + 1)
	}
	return traits
}

// frequent are the telling traits that many faults share.
var frequent = []string{
	"OPTIONAL MATCH", "CALL { }", "UNION", "DISTINCT", "ORDER BY", "SKIP or LIMIT", "aggregation", "a filter on WITH",
	"several patterns", "a named path", "CASE", "a subscript", "+", "-", "*",
}

func weight(traits Traits) int {
	sum := 3 * len(traits)
	for _, t := range traits {
		if slices.Contains(frequent, t) {
			sum--
		}
	}
	return sum
}
