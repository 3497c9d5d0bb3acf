package mutate

// Rewrites are the rules that keep the meaning of a query.
var Rewrites = rewrites(
	// paper.go
	renameVariables, reversePath, splitPattern,
	// barrier.go
	withStar, skipZero, aliasAndBack, unwindOne, unwindVariable, collectUnwind, collectByKey, collectEverywhere,
	idleSort, callUnit, optionalNothing, matchAgain, callAround, callWhole,
	// filter.go
	whereToWith, withToWhere, delayFilter, predicateToVariable, filterAsUnwind, filterInCall, splitThreeWays,
	orAsUnion, andTrue, orFalse, propertiesToWhere, inlineToWhere, whereToPattern,
	// logic.go
	deMorgan, pushNot, negateOpposite, neutralLogic, commute, distribute, expandOperator, inAsOr, equalityAsIn,
	inAsAny, dualQuantifier, anyAsSize, negateNullTest, conditionAsCase, expandCase, swapBranches, expandLabelTest,
	// constant.go
	constantToVariable, expressionToVariable, constantBehindParameter, constantAsExpression, disguiseValue,
	dynamicProperty,
	// pattern.go
	reorderPatterns, splitMatch, mergeMatches, reorderClauses, labelsToPredicate, splitNode, namePart,
	undirectedAsUnion, directionAsPredicate, typesAsUnion,
	// length.go
	hopAsRepeat, swapRepeatForm, repeatAsGroup, unrollRepeat, lengthsAsUnion, boundAsPredicate,
	// subquery.go
	optionalAsUnion, optionalAsCall, optionalAsCollect, matchAsOptional, matchAsList, existsAsCount, subqueryAsSize,
	swapExistsForm, existsOfOne, subqueryAsCall, existsAsJoin, comprehensionAsCollect,
	// aggregation.go
	projectThenSort, cutApart, distinctAsGrouping, aggregateInTwoSteps, distinctBeforeAggregate, countAsSize,
	countAsSum, extremeOfDistinct, earlyDistinct, needlessDistinct, unionAsDistinct, reorderUnion,
)

// Mutations are the rules that are meant to change it.
var Mutations = []*Rule{
	flipDirection, changeValueOrLabel, swapUnion, changeLimitOrOrder, toggleDistinct,
	changeOperator, dropOperand, negateCondition, toggleOptional, dropFilter, dropClause, changeLength,
	changeFunction, changeQuantifier, changeVariable, changeKey, swapOperands, swapClauses, swapColumns,
}

// NearMisses are rewrites without their side conditions. They look right, and test the prover.
var NearMisses = nearMissesOf(Rewrites)
