package cypher

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
	"cydiff/internal/cypher/internal/syntax"
)

// A builder turns ANTLR's parse tree into ours. It has a method for most rules of the grammar.
type builder struct {
	text   string
	writes bool                  // CREATE, MERGE and SET are allowed
	bare   map[*PatternExpr]bool // patterns in expressions that no condition has claimed
}

func tokenPos(t antlr.Token) Pos            { return Pos{t.GetLine(), t.GetColumn()} }
func rulePos(c antlr.ParserRuleContext) Pos { return tokenPos(c.GetStart()) }

// nameOf returns the text of a token that may be absent.
func nameOf(n antlr.TerminalNode) string {
	if n == nil {
		return ""
	}
	return n.GetText()
}

func buildAll[C, T any](contexts []C, build func(C) T) []T {
	if len(contexts) == 0 {
		return nil
	}
	out := make([]T, len(contexts))
	for i, c := range contexts {
		out[i] = build(c)
	}
	return out
}

func (b *builder) query(c g.IQueryContext) *Query {
	q := &Query{Parts: buildAll(c.AllPart(), b.part)}
	for i, union := range c.AllUnion() {
		all := union.ALL() != nil
		if i > 0 && all != q.All {
			fail(rulePos(union), "UNION and UNION ALL are mixed", "use one of them, or put the other in a CALL { }")
		}
		q.All = all
	}
	return q
}

func (b *builder) part(c g.IPartContext) *Part {
	part := &Part{}
	for _, clause := range c.AllClause() {
		if clause.Projection() != nil {
			part.Clauses = append(part.Clauses, b.projecting(clause)...)
		} else {
			part.Clauses = append(part.Clauses, b.clause(clause))
		}
		part.Clauses = append(part.Clauses, b.lonePaging(clause.AllPaging())...)
	}
	return part
}

func (b *builder) clause(c g.IClauseContext) Clause {
	pos, optional := rulePos(c), c.OPTIONAL() != nil
	switch {
	case c.Matching() != nil:
		return b.match(pos, optional, c.Matching().Patterns(), c.Matching().Where())
	case c.Unwind() != nil:
		return &Unwind{Pos: pos, List: b.expression(c.Unwind().Expression()), Var: nameOf(c.Unwind().NAME())}
	case c.Call() != nil:
		call := &CallSub{Pos: pos, Optional: optional, Body: b.query(c.Call().Query())}
		if imports := c.Call().Imports(); imports != nil {
			call.Scoped, call.ImportAll, call.Imports = true, imports.STAR() != nil, buildAll(imports.AllNAME(), nameOf)
		}
		return call
	}
	return b.write(c)
}

func (b *builder) match(pos Pos, optional bool, patterns g.IPatternsContext, where g.IWhereContext) *Match {
	m := &Match{Pos: pos, Optional: optional}
	for _, c := range patterns.AllPattern() {
		p, inner := b.pattern(c)
		m.Patterns, m.Where = append(m.Patterns, p), both(m.Where, inner)
	}
	m.Where = both(m.Where, b.where(where))
	return m
}

// both returns l AND r, of which either may be nil.
func both(l, r Expr) Expr {
	switch {
	case l == nil:
		return r
	case r == nil:
		return l
	}
	return &Binary{Op: And, L: l, R: r}
}

func (b *builder) where(c g.IWhereContext) Expr {
	if c == nil {
		return nil
	}
	return b.condition(b.expression(c.Expression()))
}

func (b *builder) write(c g.IClauseContext) Clause {
	pos := rulePos(c)
	if !b.writes {
		fail(pos, strings.ToUpper(c.GetStart().GetText())+" writes to the graph", "cydiff takes read-only queries")
	}
	switch {
	case c.CREATE() != nil:
		return &Create{Pos: pos, Patterns: buildAll(c.Patterns().AllPattern(), b.plainPattern)}
	case c.MERGE() != nil:
		merge := &Merge{Pos: pos, Pattern: b.plainPattern(c.Pattern())}
		for _, action := range c.AllMergeAction() {
			if items := buildAll(action.Set().AllSetItem(), b.setItem); action.CREATE() != nil {
				merge.OnCreate = append(merge.OnCreate, items...)
			} else {
				merge.OnMatch = append(merge.OnMatch, items...)
			}
		}
		return merge
	}
	return &Set{Pos: pos, Items: buildAll(c.Set().AllSetItem(), b.setItem)}
}

func (b *builder) setItem(c g.ISetItemContext) SetItem {
	target, value, add := b.operand(c.Operand()), b.expression(c.Expression()), c.PLUS_EQ() != nil
	switch t := target.(type) {
	case *HasLabels:
		if names, ok := t.Labels.Joined(LabelAnd); ok && value == nil {
			return SetItem{Target: t.X, Labels: names}
		}
	case *Prop:
		if value != nil && !add {
			return SetItem{Target: t, Value: value}
		}
	case *Var:
		if value != nil {
			return SetItem{Target: t, Value: value, Add: add}
		}
	}
	syntax.Fail(c.GetStart(), "SET cannot do this", "write n.key = value, n = map, n += map or n:Label")
	return SetItem{}
}
