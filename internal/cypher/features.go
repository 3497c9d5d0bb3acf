package cypher

import (
	"maps"
	"slices"
)

// A Feature is a piece of the language that an engine may lack. Sugar that the printer never
// writes, such as OFFSET or a < b < c, is no feature, since no engine gets to see it.
type Feature string

// The features of clauses.
const (
	FeatureOptionalMatch      Feature = "optional-match"
	FeatureMatchAfterOptional Feature = "match-after-optional" // with no WITH between them
	FeatureMatchAfterUnwind   Feature = "match-after-unwind"   // with no WITH between them
	FeatureUnwind             Feature = "unwind"
	FeatureWith               Feature = "with"
	FeatureStar               Feature = "star"
	FeatureEmptyStar          Feature = "empty-star" // WITH * while no variable is in scope
	FeatureDistinct           Feature = "distinct"
	FeatureOrderBy            Feature = "order-by"
	FeatureSkip               Feature = "skip"
	FeatureLimit              Feature = "limit"
	FeatureComputedLimit      Feature = "computed-limit" // SKIP or LIMIT of neither a literal nor a parameter
	FeatureUnion              Feature = "union"
	FeatureUnionAll           Feature = "union-all"
	FeatureUnionInCall        Feature = "union-in-call"
	FeatureCall               Feature = "call"        // any CALL { }
	FeatureScopedCall         Feature = "scoped-call" // CALL (x) { }
	FeatureOptionalCall       Feature = "optional-call"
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
	FeatureBoundRelationship    Feature = "bound-relationship" // a relationship variable that is matched again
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
)

// SyntaxFeatures lists every feature but those of functions.
var SyntaxFeatures = []Feature{
	FeatureOptionalMatch, FeatureMatchAfterOptional, FeatureMatchAfterUnwind, FeatureUnwind, FeatureWith, FeatureStar,
	FeatureEmptyStar, FeatureDistinct, FeatureOrderBy, FeatureSkip, FeatureLimit, FeatureComputedLimit, FeatureUnion,
	FeatureUnionAll, FeatureUnionInCall, FeatureCall, FeatureScopedCall, FeatureOptionalCall,
	FeatureNamedPath, FeatureUndirected, FeatureVarLength, FeatureVarLengthVariable, FeatureZeroLength, FeatureQuantifiedPath,
	FeatureShortestPath, FeatureAllShortestPaths, FeatureShortestExpression, FeatureLabelExpression, FeatureTypeAlternatives,
	FeatureInlineWhere, FeatureBoundRelationship, FeaturePatternPredicate, FeatureExistsFunction, FeaturePatternComprehension,
	FeatureExistsAsValue,
	FeatureExistsSubquery, FeatureCountSubquery, FeatureCollectSubquery, FeatureFullSubquery, FeatureUnionInExpression,
	FeatureLabelPredicate, FeatureTypeAsLabel, FeatureTypePredicate, FeatureRegex, FeatureConcat, FeaturePower, FeatureXor,
	FeatureIn, FeatureStringPredicate, FeatureCase, FeatureListComprehension, FeatureQuantifier, FeatureReduce, FeatureSlice,
	FeatureDynamicProperty, FeatureMapProjection, FeatureParameter, FeatureAggregateDistinct, FeatureAggregateInOrder,
	FeatureAggregateInCase, FeatureAggregateInLoop,
}

// FunctionFeature returns the feature of calling a function, whose name is spelled as in Functions.
func FunctionFeature(name string) Feature { return Feature("fn:" + name) }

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

// FeaturesOf returns the features that n uses.
func FeaturesOf(n Node) FeatureSet {
	s := FeatureSet{}
	visitSites(Site{Node: n}, func(at Site) {
		switch n := at.Node.(type) {
		case Expr:
			s.addExpr(n, at)
		case Clause:
			s.addClause(n, at.Scope)
		default:
			s.addStructure(at)
		}
		s.addIf(hasLabelExpression(at.Node), FeatureLabelExpression)
	})
	return s
}

func (s FeatureSet) addClause(c Clause, scope *Scope) {
	switch c := c.(type) {
	case *Match:
		s.addIf(c.Optional, FeatureOptionalMatch)
		for _, p := range c.Patterns {
			s.addIf(p.Shortest == OneShortest, FeatureShortestPath)
			s.addIf(p.Shortest == AllShortest, FeatureAllShortestPaths)
		}
	case *Unwind:
		s[FeatureUnwind] = true
	case *With:
		s[FeatureWith] = true
		s.addProjection(c.Projection, scope)
	case *Return:
		s.addProjection(c.Projection, scope)
	case *CallSub:
		s[FeatureCall] = true
		s.addIf(c.Scoped, FeatureScopedCall)
		s.addIf(c.Optional, FeatureOptionalCall)
		s.addIf(len(c.Body.Parts) > 1, FeatureUnionInCall)
	}
}

func (s FeatureSet) addProjection(p Projection, scope *Scope) {
	s.addIf(p.Star, FeatureStar)
	s.addIf(p.Star && len(scope.Names()) == 0, FeatureEmptyStar)
	s.addIf(p.Distinct, FeatureDistinct)
	s.addIf(p.Skip != nil, FeatureSkip)
	s.addIf(p.Limit != nil, FeatureLimit)
	for _, bound := range []Expr{p.Skip, p.Limit} {
		switch bound.(type) {
		case nil, *Literal, *Param:
		default:
			s[FeatureComputedLimit] = true
		}
	}
	for _, k := range p.OrderBy {
		s[FeatureOrderBy] = true
		s.addIf(HasAggregate(k.X), FeatureAggregateInOrder)
	}
}

func (s FeatureSet) addStructure(at Site) {
	switch n := at.Node.(type) {
	case *Query:
		s.addIf(len(n.Parts) > 1 && !n.All, FeatureUnion)
		s.addIf(len(n.Parts) > 1 && n.All, FeatureUnionAll)
	case *Part:
		s.addSequence(n.Clauses)
	case *Pattern:
		s.addIf(n.Var != "", FeatureNamedPath)
	case *NodePat:
		s.addIf(n.Where != nil, FeatureInlineWhere)
	case *Group:
		s[FeatureQuantifiedPath] = true
		s.addIf(n.Quant.Min == 0, FeatureZeroLength)
	case *RelPat:
		_, bound := at.Scope.Lookup(n.Var)
		s.addIf(bound, FeatureBoundRelationship)
		s.addIf(n.Where != nil, FeatureInlineWhere)
		s.addIf(n.Dir == Either, FeatureUndirected)
		s.addIf(n.Types != nil && n.Types.Op == LabelOr, FeatureTypeAlternatives)
		s.addIf(n.Length != nil, FeatureVarLength)
		s.addIf(n.Length != nil && n.Var != "", FeatureVarLengthVariable)
		s.addIf(n.Quant != nil, FeatureQuantifiedPath)
		s.addIf(n.Length != nil && n.Length.Min == 0 || n.Quant != nil && n.Quant.Min == 0, FeatureZeroLength)
	}
}

func (s FeatureSet) addSequence(clauses []Clause) {
	optional, unwound := false, false
	for _, c := range clauses {
		switch c := c.(type) {
		case *With:
			optional, unwound = false, false
		case *Unwind:
			unwound = true
		case *Match:
			s.addIf(optional && !c.Optional, FeatureMatchAfterOptional)
			s.addIf(unwound, FeatureMatchAfterUnwind)
			optional = optional || c.Optional
		}
	}
}

var operatorFeatures = [len(operators)]Feature{
	Xor: FeatureXor, In: FeatureIn, Matches: FeatureRegex, Concat: FeatureConcat, Pow: FeaturePower,
	StartsWith: FeatureStringPredicate, EndsWith: FeatureStringPredicate, Contains: FeatureStringPredicate,
}

func (s FeatureSet) addExpr(x Expr, at Site) {
	switch x := x.(type) {
	case *Param:
		s[FeatureParameter] = true
	case *Binary:
		s.addIf(operatorFeatures[x.Op] != "", operatorFeatures[x.Op])
	case *Index:
		s.addIf(at.Scope.TypeOf(x.I).Kinds&^KNull == KString || at.Scope.TypeOf(x.X).Kinds&KList == 0 && !at.Scope.TypeOf(x.X).Only(KNull), FeatureDynamicProperty)
	case *Slice:
		s[FeatureSlice] = true
	case *MapProj:
		s[FeatureMapProjection] = true
	case *IsType:
		s[FeatureTypePredicate] = true
	case *HasLabels:
		s[FeatureLabelPredicate] = true
		s.addIf(at.Scope.TypeOf(x.X).Kinds&^KNull == KRel, FeatureTypeAsLabel)
	case *Call:
		s[FunctionFeature(x.Name)] = true
		s.addIf(x.Distinct, FeatureAggregateDistinct)
	case *CountStar:
		s[FunctionFeature("count")] = true
	case *Case:
		s[FeatureCase] = true
		s.addIf(HasAggregate(x), FeatureAggregateInCase)
	case *ListComp:
		s.addLoop(FeatureListComprehension, x)
	case *Quantifier:
		s.addLoop(FeatureQuantifier, x)
	case *Reduce:
		s.addLoop(FeatureReduce, x)
	case *PatternComp:
		s[FeaturePatternComprehension] = true
	case *PatternExpr:
		if x.Pattern.Shortest != EveryPath {
			s[FeatureShortestExpression] = true
			break
		}
		s[FeaturePatternPredicate] = true
		s.addIf(!at.IsCondition(), FeatureExistsFunction)
		s.addIf(!filtersMatch(at), FeatureExistsAsValue)
	case *Subquery:
		s[[...]Feature{Exists: FeatureExistsSubquery, Count: FeatureCountSubquery, Collect: FeatureCollectSubquery}[x.Kind]] = true
		first, isMatch := x.Body.Parts[0].Clauses[0].(*Match)
		s.addIf(!isMatch || first.Optional || len(x.Body.Parts) > 1 || len(x.Body.Parts[0].Clauses) > 1, FeatureFullSubquery)
		s.addIf(len(x.Body.Parts) > 1, FeatureUnionInExpression)
		s.addIf(x.Kind == Exists && !filtersMatch(at), FeatureExistsAsValue)
	}
}

func (s FeatureSet) addLoop(f Feature, x Expr) {
	s[f] = true
	s.addIf(HasAggregate(x), FeatureAggregateInLoop)
}

// filtersMatch reports whether only connectives stand between an expression and the WHERE of a MATCH.
func filtersMatch(at Site) bool {
	for _, parent := range slices.Backward(at.Parents) {
		if !isConnective(parent) {
			_, ok := parent.(*Match)
			return ok
		}
	}
	return false
}

func isConnective(n Node) bool {
	x, ok := n.(Expr)
	return ok && rankOf(x) <= rankNot
}
