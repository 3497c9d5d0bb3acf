package mutate

// Rewrites are the rules that keep the meaning of a query.
var Rewrites = rewrites(
	renameVariables, reversePath, splitPattern,
)

// Mutations are the rules that are meant to change it.
var Mutations = []*Rule{
	flipDirection, changeValueOrLabel, swapUnion, changeLimitOrOrder, toggleDistinct,
	changeOperator, dropOperand, negateCondition, toggleOptional, dropFilter, dropClause, changeLength,
	changeFunction, changeQuantifier, changeVariable, changeKey, swapOperands, swapClauses, swapColumns,
}

// NearMisses are rewrites without their side conditions. They look right, and test the prover.
var NearMisses = nearMissesOf(Rewrites)
