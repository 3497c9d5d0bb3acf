package cypher

// A Node is a piece of a query. Only this package defines kinds of node. Nodes are never changed
// once built, so trees share subtrees, and one node may stand in several places of one tree.
type Node interface {
	// mapChildren returns the node with f applied to each child: itself if no child changed.
	mapChildren(f func(Node) Node) Node
}

// A Pos is a place in the source text, counted in characters from 1. It is zero in built trees.
type Pos struct{ Line, Column int }

// A Query is one or more parts joined by UNION. Cypher 5 does not mix UNION and UNION ALL.
type Query struct {
	Parts []*Part
	All   bool // UNION ALL; false when there is one part
}

// A Part is a query without UNION.
type Part struct{ Clauses []Clause }

// A Clause turns rows into rows.
type Clause interface {
	Node
	isClause()
}

// Match is MATCH or OPTIONAL MATCH.
type Match struct {
	Pos      Pos
	Optional bool
	Patterns []*Pattern
	Where    Expr // or nil
}

// Unwind is UNWIND List AS Var.
type Unwind struct {
	Pos  Pos
	List Expr
	Var  string
}

// A Projection is what WITH and RETURN have in common.
type Projection struct {
	Distinct    bool
	Star        bool // every variable in scope, sorted by name, before Items
	Items       []Item
	OrderBy     []SortKey
	Skip, Limit Expr // or nil
}

// An Item is one projected expression.
type Item struct {
	X     Expr
	Alias string // empty if there is no AS
	Text  string // X as it was written, which names a column without an alias; may be empty
}

// A SortKey is one expression of an ORDER BY.
type SortKey struct {
	X    Expr
	Desc bool
}

// With is WITH. Its WHERE applies after SKIP and LIMIT.
type With struct {
	Pos Pos
	Projection
	Where Expr // or nil
}

// Return is RETURN.
type Return struct {
	Pos Pos
	Projection
}

// CallSub is CALL { }. Unless Scoped, each part of Body imports variables by a leading WITH.
type CallSub struct {
	Pos       Pos
	Optional  bool
	Scoped    bool     // CALL (...) { }: the imports stay in scope through the whole body
	ImportAll bool     // CALL (*) { }
	Imports   []string // CALL (a, b) { }
	Body      *Query
}

// Create is CREATE. Like Merge and Set it stands only in scripts that build a graph.
type Create struct {
	Pos      Pos
	Patterns []*Pattern
}

// Merge is MERGE.
type Merge struct {
	Pos               Pos
	Pattern           *Pattern
	OnCreate, OnMatch []SetItem
}

// Set is SET.
type Set struct {
	Pos   Pos
	Items []SetItem
}

// A SetItem is n.key = Value (Target is a Prop), n = Value, n += Value or n:Label.
type SetItem struct {
	Target Expr
	Value  Expr // nil when Labels are set
	Add    bool // +=
	Labels []string
}

func (*Match) isClause()   {}
func (*Unwind) isClause()  {}
func (*With) isClause()    {}
func (*Return) isClause()  {}
func (*CallSub) isClause() {}
func (*Create) isClause()  {}
func (*Merge) isClause()   {}
func (*Set) isClause()     {}
