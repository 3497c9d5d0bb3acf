// Package cypher reads, checks and prints Cypher 5. Start with the tree, in clause.go, pattern.go and
// expr.go. Then parse.go builds it from text, print.go is the way back, scope.go says what a
// variable means at each point, and check.go holds the rules that a valid query keeps.
package cypher

import (
	"fmt"

	"cydiff/internal/cypher/internal/syntax"
)

// The limits on a tree. Package syntax has those on the text.
const (
	maxDepth      = 2_000
	maxWidth      = 1_000 // clauses in a part, and items or pattern elements in a clause
	maxTypeDepth  = 200
	maxNodes      = 500_000
	maxPathBound  = 100_000
	maxLabelBytes = 20_000
)

// An Error is a fault in query text. It prints as:
//
//	pairs/join.cypher:3:8: b is out of scope after the WITH on line 2; add b to that WITH
type Error struct {
	File          string
	Line, Column  int // from 1; columns count characters. Both are 0 in a tree that came from no text.
	Cause, Remedy string
}

func (e *Error) Error() string {
	place := ""
	if e.File != "" {
		place = e.File + ":"
	}
	if e.Line > 0 {
		place += fmt.Sprintf("%d:%d:", e.Line, e.Column)
	}
	if place != "" {
		place += " "
	}
	return place + e.Cause + "; " + e.Remedy
}

// Compile parses and checks a read-only query.
func Compile(text string) (*Query, error) {
	q, err := Parse(text)
	if err != nil {
		return nil, err
	}
	if err := Check(q); err != nil {
		return nil, err
	}
	return q, nil
}

// Parse reads one read-only query, and checks only its syntax. Like every error of this package, its error is an *Error.
func Parse(text string) (q *Query, err error) {
	defer catch(&err)
	b := &builder{text: text}
	return finish(b, b.query(syntax.Query(text))), nil
}

// ParseScript is Parse for one statement that builds a graph: it allows CREATE, MERGE and SET.
func ParseScript(text string) (q *Query, err error) {
	defer catch(&err)
	b := &builder{text: text, writes: true}
	return finish(b, b.query(syntax.Query(text))), nil
}

// ParseExpr reads an expression.
func ParseExpr(text string) (x Expr, err error) {
	defer catch(&err)
	b := &builder{text: text}
	return finish(b, b.condition(b.expression(syntax.Expression(text)))), nil
}

// ParseType reads a type such as LIST<INTEGER NOT NULL>.
func ParseType(text string) (t Type, err error) {
	defer catch(&err)
	return buildType(syntax.Type(text)), nil
}

// catch turns the panic with which the parser and the checker stop into an error.
func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case *Error:
		*err = r
	case *syntax.Error:
		*err = &Error{Line: r.Line, Column: r.Column, Cause: r.Cause, Remedy: r.Remedy}
	default:
		panic(r)
	}
}

func fail(at Pos, cause, remedy string) {
	panic(&Error{Line: at.Line, Column: at.Column, Cause: cause, Remedy: remedy})
}

// finish refuses a tree that later stages could not walk. Brackets do not bound it: a chain of
// operators is deep, and sugar that repeats an operand, as a < b < c does, doubles at each level.
func finish[N Node](b *builder, root N) N {
	depth, nodes := 0, 0
	var visit func(Node) Node
	visit = func(n Node) Node {
		depth, nodes = depth+1, nodes+1
		if depth > maxDepth {
			fail(Pos{1, 1}, fmt.Sprintf("an expression is nested past the limit of %d operators", maxDepth), "use IN for a long chain of OR, or name parts in a WITH")
		}
		if nodes > maxNodes {
			fail(Pos{1, 1}, fmt.Sprintf("the query passes the limit of %d parts once written out", maxNodes), "name repeated parts in a WITH")
		}
		if what, n := width(n); n > maxWidth && !b.writes {
			fail(Pos{1, 1}, fmt.Sprintf("the query has %d %s, and the limit is %d", n, what, maxWidth), "split it")
		}
		if p, ok := n.(*PatternExpr); ok && b.bare[p] {
			fail(p.Pattern.Pos, "a pattern can only stand where a condition does", "use EXISTS { }, COUNT { } or a pattern comprehension")
		}
		n.mapChildren(visit)
		depth--
		return n
	}
	visit(root)
	return root
}

func width(n Node) (what string, count int) {
	switch n := n.(type) {
	case *Part:
		return "clauses in one part", len(n.Clauses)
	case *With:
		return "columns and sort keys in one WITH", len(n.Items) + len(n.OrderBy)
	case *Return:
		return "columns and sort keys in one RETURN", len(n.Items) + len(n.OrderBy)
	case *Pattern:
		return "nodes and relationships in one pattern", len(n.Elems)
	case *Match:
		for _, p := range n.Patterns {
			count += len(p.Elems)
		}
		return "nodes and relationships in one MATCH", count
	}
	return "", 0
}
