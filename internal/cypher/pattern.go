package cypher

// A Pattern is one comma-separated path pattern. A RelPat always stands between two NodePats; a
// Group may stand anywhere else, and shares its end nodes with its neighbours.
type Pattern struct {
	Pos      Pos
	Var      string // the path's name, or empty
	Shortest Shortest
	Elems    []Element
}

// Shortest says which of the paths between two nodes a pattern keeps.
type Shortest uint8

// The ways to choose among paths.
const (
	EveryPath   Shortest = iota
	OneShortest          // shortestPath
	AllShortest          // allShortestPaths
)

// An Element is a NodePat, a RelPat or a Group.
type Element interface {
	Node
	isElement()
}

// NodePat is (Var:Labels Props WHERE Where), each part optional.
type NodePat struct {
	Pos    Pos
	Var    string
	Labels *Labels
	Props  Expr // a MapLit, or in CREATE a Param
	Where  Expr
}

// RelPat is -[Var:Types*Length Props WHERE Where]-Quant, each part optional.
type RelPat struct {
	Pos    Pos
	Var    string
	Dir    Direction
	Types  *Labels
	Props  Expr
	Where  Expr
	Length *Range // -[*1..3]-; never together with Quant
	Quant  *Range // -[]-{1,3}
}

// Group is a quantified path pattern: (Pattern WHERE Where){1,3}. Outside it, its variables are lists.
type Group struct {
	Pos     Pos
	Pattern *Pattern // NodePats and single-hop RelPats
	Where   Expr
	Quant   Range
}

// Direction is the way a relationship pattern points, as it is written.
type Direction uint8

// The directions.
const (
	Either Direction = iota // --
	Right                   // -->
	Left                    // <--
)

// A Range bounds a number of repeats, both ends included, with defaults filled in: * is {1, Unbounded}.
type Range struct{ Min, Max int }

// Unbounded is the Max of a Range without one.
const Unbounded = -1

// Labels is a label expression, over a node's labels or a relationship's type.
type Labels struct {
	Op   LabelOp
	Name string  // for LabelName
	L, R *Labels // LabelNot has only L
}

// LabelOp is the operator at the top of a label expression.
type LabelOp uint8

// The operators of label expressions.
const (
	LabelName LabelOp = iota
	LabelAny          // %
	LabelNot
	LabelAnd // A&B, and A:B
	LabelOr
)

func (*NodePat) isElement() {}
func (*RelPat) isElement()  {}
func (*Group) isElement()   {}
