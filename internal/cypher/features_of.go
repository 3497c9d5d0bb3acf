package cypher

import "slices"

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
		for _, part := range c.Body.Parts {
			w, ok := part.Clauses[0].(*With)
			s.addIf(ok && !c.Scoped && !w.onlyPassesThrough(), FeatureCallLeadingProjection)
		}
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
	if e, ok := at.Node.(Element); ok {
		props, _ := filtersOf(e)
		s.addIf(props != nil && Has(props, isPattern), FeaturePatternInProperties)
	}
	switch n := at.Node.(type) {
	case *Query:
		s.addIf(len(n.Parts) > 1 && !n.All, FeatureUnion)
		s.addIf(len(n.Parts) > 1 && n.All, FeatureUnionAll)
	case *Part:
		s.addSequence(n.Clauses)
		w, ok := n.Clauses[0].(*With)
		s.addIf(ok && w.Star && at.Scope.Names() == nil, FeatureLeadingStar)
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
		s.addIf(bound && at.Scope.link(n.Var).matched, FeatureRebindWithoutWith)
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
		if f := Function(x.Name); f != nil && !f.Variadic && len(x.Args) > f.MinArgs {
			s[ArityFeature(x.Name, len(x.Args))] = true
		}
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
		s.addIf(Has(x, isAggregateNode) && buries(at), FeatureBuriedAggregate)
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

// buries reports whether a subquery at this site is in one of the places that FeatureBuriedAggregate lists.
func buries(at Site) bool {
	for i, parent := range slices.Backward(at.Parents) {
		whole := i == len(at.Parents)-1
		switch p := parent.(type) {
		case *ListComp, *Quantifier, *Reduce, *Unwind:
			return true
		case *With:
			inWhere := Site{Parents: at.Parents[:i+1], path: at.path[:i+1]}.IsWhere()
			return !inWhere && (!whole || p.OrderBy != nil || p.Where != nil)
		case *Return:
			return !whole || p.OrderBy != nil
		case Clause:
			return false
		}
	}
	return false
}

func isPattern(n Node) bool {
	_, ok := n.(*Pattern)
	return ok
}

func isConnective(n Node) bool {
	x, ok := n.(Expr)
	return ok && rankOf(x) <= rankNot
}
