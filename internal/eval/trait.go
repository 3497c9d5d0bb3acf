package eval

import (
	"maps"
	"slices"
)

// A Trait is a behaviour on which engines are known to differ by dialect.
type Trait string

// The traits. A run has one only if it met the case on this graph, not because the query could.
const (
	// Matching.
	Uniqueness         Trait = "relationship-uniqueness"  // pruned a match, other than inside one variable-length hop
	ParallelRels       Trait = "parallel-relationships"   // matched by a hop whose relationship nothing reads
	UndirectedLoop     Trait = "undirected-loop"          // a single undirected hop over a self loop
	UndirectedLoopPath Trait = "undirected-loop-in-path"  // a repeated undirected hop over a self loop
	VarLengthList      Trait = "variable-length-variable" // a variable-length relationship was bound to a variable
	NullInPattern      Trait = "null-in-pattern"          // a pattern used a variable that was null
	ShortestCycle      Trait = "shortest-path-to-itself"  // both ends of a shortest path were one node

	// Comparing, sorting and grouping.
	NestedNull        Trait = "nested-null"         // a null inside a list or map, compared or grouped
	NaNCompared       Trait = "nan-compared"        // by =, <, IN or their kin
	NaNSorted         Trait = "nan-sorted"          // or grouped, or under min or max
	MixedOrder        Trait = "mixed-order"         // ORDER BY, min or max over several types
	MixedCompared     Trait = "mixed-compared"      // < between values of two types
	CompositeCompared Trait = "composite-compared"  // < on anything but numbers, strings and instants
	CompositeOrder    Trait = "composite-order"     // ORDER BY, min or max over lists, maps, points or durations
	MixedNumbers      Trait = "mixed-numbers"       // 1 and 1.0 met under DISTINCT or grouping
	LargeIntAsFloat   Trait = "large-integer-float" // an integer beyond 2^53 compared with a float

	// Numbers.
	IntegerSum   Trait = "integer-sum"    // sum of integers, or of nothing
	EmptyStats   Trait = "empty-stats"    // avg, stDev or a percentile of nothing, or stDev of one value
	Percentile   Trait = "percentile"     // a percentile that came out as an integer
	FloatText    Trait = "float-text"     // a float turned into a string
	LongFloat    Trait = "long-float"     // the result holds a float that 15 digits do not spell
	NegativeZero Trait = "negative-zero"  // the result holds -0.0
	NonFinite    Trait = "non-finite"     // arithmetic or a function made NaN or an infinity
	NegativeHalf Trait = "negative-half"  // round of a negative number that ends in .5
	RoundedInt   Trait = "rounded-int"    // ceil, floor or round of an integer, or sign of a float
	ParsedString Trait = "parsed-string"  // a conversion read a string that is not spelled as its result is
	OddConvert   Trait = "odd-conversion" // a conversion between booleans and numbers, or of a list, map or entity

	// Strings and lists.
	NonASCII        Trait = "non-ascii"            // a string function or an ordering met such a string
	NonStringTest   Trait = "non-string-predicate" // STARTS WITH or its kin on another type
	MixedConcat     Trait = "mixed-concatenation"  // + joined a string and another type, or a list and an item
	EmptyString     Trait = "empty-string"         // split or replace with an empty argument
	NullArgument    Trait = "null-argument"        // a function, subscript or slice had a null after its first argument
	UnwindNull      Trait = "unwind-null"          // UNWIND of null
	UnwindScalar    Trait = "unwind-scalar"        // UNWIND of what is not a list
	ScalarAsList    Trait = "scalar-as-list"       // another value stood for a list of itself
	ListAsPredicate Trait = "list-as-predicate"    // a list stood for whether it has items
	NullQuantifier  Trait = "null-quantifier"      // the test of all, any, none or single was null for an item
	NullCase        Trait = "null-case"            // the subject of a CASE was null
)

// Traits is a set of traits. The nil set is empty.
type Traits map[Trait]bool

// Sorted lists the traits in the set.
func (ts Traits) Sorted() []Trait { return slices.Sorted(maps.Keys(ts)) }

// Meets reports whether the two sets share a trait.
func (ts Traits) Meets(other Traits) bool {
	for t := range ts {
		if other[t] {
			return true
		}
	}
	return false
}
