package cypher

import "cydiff/internal/graph"

// An Expr computes a value from a row.
type Expr interface {
	Node
	isExpr()
}

// Literal is null, a boolean, a number or a string. A number carries its sign.
type Literal struct{ Value graph.Value }

// Param is $Name.
type Param struct{ Name string }

// Var is a use of a variable.
type Var struct {
	Pos  Pos
	Name string
}

// Prop is X.Key.
type Prop struct {
	X   Expr
	Key string
}

// Index is X[I], on a list, a map or an entity.
type Index struct{ X, I Expr }

// Slice is X[From..To]; either bound may be nil.
type Slice struct{ X, From, To Expr }

// ListLit is [a, b].
type ListLit struct{ Items []Expr }

// MapLit is {k: v}. Of two entries with one key the last counts.
type MapLit struct{ Entries []Entry }

// An Entry is one key of a map.
type Entry struct {
	Key string
	X   Expr
}

// MapProj is X{.*, .k, v, k: e}. Its entries are spelled out: .k is k: X.k, and v is v: v.
type MapProj struct {
	X       *Var
	All     bool // .*, which Entries override
	Entries []Entry
}

// Op is a unary or binary operator.
type Op uint8

// The operators. Not, Neg and Plus are unary.
const (
	Or Op = iota
	Xor
	And
	Not
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	In
	StartsWith
	EndsWith
	Contains
	Matches // =~
	Add
	Sub
	Concat // ||
	Mul
	Div
	Mod
	Pow
	Neg
	Plus
)

// Unary is NOT X, -X or +X.
type Unary struct {
	Pos Pos
	Op  Op
	X   Expr
}

// Binary is L Op R. A chain such as a < b < c is read as a < b AND b < c.
type Binary struct {
	Pos  Pos
	Op   Op
	L, R Expr
}

// IsNull is X IS [NOT] NULL.
type IsNull struct {
	X   Expr
	Not bool
}

// IsType is X IS [NOT] :: Type.
type IsType struct {
	X    Expr
	Not  bool
	Type Type
}

// HasLabels is X:Labels, on a node or a relationship.
type HasLabels struct {
	X      Expr
	Labels *Labels
}

// Call calls a function or an aggregate. A known function's Name is spelled as in the table of signatures.
type Call struct {
	Pos      Pos
	Name     string
	Distinct bool
	Args     []Expr
}

// CountStar is count(*).
type CountStar struct{ Pos Pos }

// Case is CASE. With a Subject, a When's Test is a value to compare it with by =; WHEN a, b is read as two Whens.
type Case struct {
	Subject Expr // or nil
	Whens   []When
	Else    Expr // or nil
}

// A When is one arm of a Case.
type When struct{ Test, Then Expr }

// ListComp is [Var IN List WHERE Where | Map]; Where and Map may be nil.
type ListComp struct {
	Var              string
	List, Where, Map Expr
}

// QuantifierKind is how many items of a list must pass a test.
type QuantifierKind uint8

// The quantifiers.
const (
	AllOf QuantifierKind = iota
	AnyOf
	NoneOf
	SingleOf
)

// Quantifier is all, any, none or single(Var IN List WHERE Where).
type Quantifier struct {
	Kind        QuantifierKind
	Var         string
	List, Where Expr
}

// Reduce is reduce(Acc = Init, Var IN List | Step).
type Reduce struct {
	Acc, Var         string
	Init, List, Step Expr
}

// PatternComp is [Pattern WHERE Where | Map]; Where may be nil.
type PatternComp struct {
	Pattern    *Pattern
	Where, Map Expr
}

// PatternExpr is a pattern used as a predicate, bare or inside exists(). If the pattern is a
// shortestPath or allShortestPaths, its value is that path or the list of them.
type PatternExpr struct{ Pattern *Pattern }

// SubqueryKind is what a subquery expression makes of its rows.
type SubqueryKind uint8

// The kinds of subquery expression.
const (
	Exists SubqueryKind = iota
	Count
	Collect
)

// Subquery is EXISTS { }, COUNT { } or COLLECT { }. Every outer variable stays in scope through
// the whole body. A bare pattern is read as a body of one Match, and only COLLECT needs a RETURN.
type Subquery struct {
	Pos  Pos
	Kind SubqueryKind
	Body *Query
}

func (*Literal) isExpr()     {}
func (*Param) isExpr()       {}
func (*Var) isExpr()         {}
func (*Prop) isExpr()        {}
func (*Index) isExpr()       {}
func (*Slice) isExpr()       {}
func (*ListLit) isExpr()     {}
func (*MapLit) isExpr()      {}
func (*MapProj) isExpr()     {}
func (*Unary) isExpr()       {}
func (*Binary) isExpr()      {}
func (*IsNull) isExpr()      {}
func (*IsType) isExpr()      {}
func (*HasLabels) isExpr()   {}
func (*Call) isExpr()        {}
func (*CountStar) isExpr()   {}
func (*Case) isExpr()        {}
func (*ListComp) isExpr()    {}
func (*Quantifier) isExpr()  {}
func (*Reduce) isExpr()      {}
func (*PatternComp) isExpr() {}
func (*PatternExpr) isExpr() {}
func (*Subquery) isExpr()    {}
