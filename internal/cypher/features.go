package cypher

import (
	"maps"
	"slices"
	"strconv"
)

// A Feature is a piece of the language that an engine may lack. Sugar that the printer never
// writes, such as OFFSET or a < b < c, is no feature, since no engine gets to see it.
type Feature string

// The features of clauses.
const (
	FeatureOptionalMatch         Feature = "optional-match"
	FeatureMatchAfterOptional    Feature = "match-after-optional" // with no WITH between them
	FeatureMatchAfterUnwind      Feature = "match-after-unwind"   // with no WITH between them
	FeatureUnwind                Feature = "unwind"
	FeatureWith                  Feature = "with"
	FeatureStar                  Feature = "star"
	FeatureEmptyStar             Feature = "empty-star"   // WITH * while no variable is in scope
	FeatureLeadingStar           Feature = "leading-star" // WITH * as the first clause of a part
	FeatureDistinct              Feature = "distinct"
	FeatureOrderBy               Feature = "order-by"
	FeatureSkip                  Feature = "skip"
	FeatureLimit                 Feature = "limit"
	FeatureComputedLimit         Feature = "computed-limit" // SKIP or LIMIT of neither a literal nor a parameter
	FeatureUnion                 Feature = "union"
	FeatureUnionAll              Feature = "union-all"
	FeatureUnionInCall           Feature = "union-in-call"
	FeatureCall                  Feature = "call"                    // any CALL { }
	FeatureScopedCall            Feature = "scoped-call"             // CALL (x) { }
	FeatureCallLeadingProjection Feature = "call-leading-projection" // CALL { WITH 1 AS x ... }, whose first WITH does not import
	FeatureOptionalCall          Feature = "optional-call"
)

// The features of patterns.
const (
	FeatureNamedPath            Feature = "named-path"
	FeatureUndirected           Feature = "undirected"
	FeatureVarLength            Feature = "var-length"
	FeatureVarLengthVariable    Feature = "var-length-variable" // -[r*]-
	FeatureZeroLength           Feature = "zero-length"         // a lower bound of 0
	FeatureQuantifiedPath       Feature = "quantified-path"     // a Group, or a relationship with a quantifier
	FeatureShortestPath         Feature = "shortest-path"       // in MATCH
	FeatureAllShortestPaths     Feature = "all-shortest-paths"  // in MATCH
	FeatureShortestExpression   Feature = "shortest-expression" // either of them as an expression
	FeatureLabelExpression      Feature = "label-expression"    // & ! % anywhere, and | but between the types of a relationship pattern
	FeatureTypeAlternatives     Feature = "type-alternatives"   // -[:A|B]-
	FeatureInlineWhere          Feature = "inline-where"
	FeatureBoundRelationship    Feature = "bound-relationship"    // a relationship variable that is matched again
	FeatureRebindWithoutWith    Feature = "rebind-without-with"   // and with no WITH since it was bound
	FeaturePatternInProperties  Feature = "pattern-in-properties" // a pattern inside the property map of another
	FeaturePatternPredicate     Feature = "pattern-predicate"
	FeatureExistsFunction       Feature = "exists-function" // a pattern as a value, which prints as exists(pattern)
	FeaturePatternComprehension Feature = "pattern-comprehension"
	FeatureExistsAsValue        Feature = "exists-as-value" // EXISTS { } or a pattern predicate that is not under only AND, OR, XOR and NOT in the WHERE of a MATCH
)

// The features of expressions.
const (
	FeatureExistsSubquery    Feature = "exists-subquery"
	FeatureCountSubquery     Feature = "count-subquery"
	FeatureCollectSubquery   Feature = "collect-subquery"
	FeatureFullSubquery      Feature = "full-subquery" // one of those three with more in it than one MATCH
	FeatureUnionInExpression Feature = "union-in-expression"
	FeatureLabelPredicate    Feature = "label-predicate"
	FeatureTypeAsLabel       Feature = "type-as-label" // r:T on a relationship
	FeatureTypePredicate     Feature = "type-predicate"
	FeatureRegex             Feature = "regex"
	FeatureConcat            Feature = "concat" // ||
	FeaturePower             Feature = "power"
	FeatureXor               Feature = "xor"
	FeatureIn                Feature = "in"
	FeatureStringPredicate   Feature = "string-predicate"
	FeatureCase              Feature = "case"
	FeatureListComprehension Feature = "list-comprehension"
	FeatureQuantifier        Feature = "quantifier"
	FeatureReduce            Feature = "reduce"
	FeatureSlice             Feature = "slice"
	FeatureDynamicProperty   Feature = "dynamic-property" // n[key]
	FeatureMapProjection     Feature = "map-projection"
	FeatureParameter         Feature = "parameter"
	FeatureAggregateDistinct Feature = "aggregate-distinct"
	FeatureAggregateInOrder  Feature = "aggregate-in-order"
	FeatureAggregateInCase   Feature = "aggregate-in-case"
	FeatureAggregateInLoop   Feature = "aggregate-in-loop" // as the list of a comprehension, a quantifier or reduce
	// FeatureBuriedAggregate is a subquery expression that aggregates, where Neo4j 5 mistakes its aggregate for one of the
	// clause around it: in UNWIND, in a loop over a list, or in a projection but as a whole column of a plain one.
	FeatureBuriedAggregate Feature = "buried-aggregate"
)

// SyntaxFeatures lists every feature but those of functions.
var SyntaxFeatures = []Feature{
	FeatureOptionalMatch, FeatureMatchAfterOptional, FeatureMatchAfterUnwind, FeatureUnwind, FeatureWith, FeatureStar,
	FeatureEmptyStar, FeatureDistinct, FeatureOrderBy, FeatureSkip, FeatureLimit, FeatureComputedLimit, FeatureUnion,
	FeatureUnionAll, FeatureUnionInCall, FeatureCall, FeatureScopedCall, FeatureOptionalCall,
	FeatureNamedPath, FeatureUndirected, FeatureVarLength, FeatureVarLengthVariable, FeatureZeroLength, FeatureQuantifiedPath,
	FeatureShortestPath, FeatureAllShortestPaths, FeatureShortestExpression, FeatureLabelExpression, FeatureTypeAlternatives,
	FeatureInlineWhere, FeatureBoundRelationship, FeaturePatternPredicate, FeatureExistsFunction, FeaturePatternComprehension,
	FeatureExistsAsValue, FeatureLeadingStar, FeatureCallLeadingProjection, FeatureRebindWithoutWith, FeaturePatternInProperties,
	FeatureExistsSubquery, FeatureCountSubquery, FeatureCollectSubquery, FeatureFullSubquery, FeatureUnionInExpression,
	FeatureLabelPredicate, FeatureTypeAsLabel, FeatureTypePredicate, FeatureRegex, FeatureConcat, FeaturePower, FeatureXor,
	FeatureIn, FeatureStringPredicate, FeatureCase, FeatureListComprehension, FeatureQuantifier, FeatureReduce, FeatureSlice,
	FeatureDynamicProperty, FeatureMapProjection, FeatureParameter, FeatureAggregateDistinct, FeatureAggregateInOrder,
	FeatureAggregateInCase, FeatureAggregateInLoop, FeatureBuriedAggregate,
}

// FunctionFeature returns the feature of calling a function, whose name is spelled as in Functions.
func FunctionFeature(name string) Feature { return Feature("fn:" + name) }

// ArityFeature returns the feature of calling a function with n arguments, some of them optional.
func ArityFeature(name string, n int) Feature { return FunctionFeature(name + "/" + strconv.Itoa(n)) }

// A FeatureSet holds features. Nil is empty.
type FeatureSet map[Feature]bool

// Sorted returns the features in order of name.
func (s FeatureSet) Sorted() []Feature { return slices.Sorted(maps.Keys(s)) }

// Overlaps reports whether the sets share a feature.
func (s FeatureSet) Overlaps(t FeatureSet) bool {
	for f, ok := range s {
		if ok && t[f] {
			return true
		}
	}
	return false
}

func (s FeatureSet) addIf(ok bool, f Feature) {
	if ok {
		s[f] = true
	}
}
