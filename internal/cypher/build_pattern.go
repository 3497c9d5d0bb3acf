package cypher

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
)

// pattern also returns the WHERE of parentheses without a quantifier, which the tree does not keep.
func (b *builder) pattern(c g.IPatternContext) (p *Pattern, where Expr) {
	name := nameOf(c.PATH_NAME())
	if c.Shortest() != nil {
		p = b.shortest(c.Shortest())
		p.Var = name
		return p, nil
	}
	p = &Pattern{Pos: rulePos(c), Var: name}
	elements := c.AllElement()
	for i, e := range elements {
		switch group := e.Group(); {
		case group == nil && i > 0 && elements[i-1].Group() == nil:
			fail(rulePos(e), "two node patterns stand side by side", "put a relationship or a comma between them")
		case group == nil:
			p.Elems = append(p.Elems, b.chain(e.Chain()).Elems...)
		case group.Repeat() != nil:
			inner, where := b.pattern(group.Pattern())
			p.Elems = append(p.Elems, &Group{Pos: rulePos(group), Pattern: inner, Where: both(where, b.where(group.Where())), Quant: *buildRepeat(group.Repeat())})
		default:
			inner, where := b.pattern(group.Pattern())
			if len(elements) > 1 || inner.Var != "" || inner.Shortest != EveryPath {
				fail(rulePos(group), "this path in parentheses has no quantifier", "add one such as {1,3}, or drop the parentheses")
			}
			p.Elems = inner.Elems
			return p, both(where, b.where(group.Where()))
		}
	}
	return p, nil
}

func (b *builder) plainPattern(c g.IPatternContext) *Pattern {
	p, where := b.pattern(c)
	if where != nil {
		fail(p.Pos, "a pattern that writes cannot have a WHERE", "remove it")
	}
	return p
}

func (b *builder) shortest(c g.IShortestContext) *Pattern {
	p := b.chain(c.Chain())
	p.Pos, p.Shortest = rulePos(c), AllShortest
	if strings.EqualFold(c.GetStart().GetText(), "shortestPath") {
		p.Shortest = OneShortest
	}
	return p
}

func (b *builder) chain(c g.IChainContext) *Pattern {
	p := &Pattern{Pos: rulePos(c), Elems: make([]Element, c.GetChildCount())}
	for i, child := range c.GetChildren() {
		switch e := child.(type) {
		case *g.NodeContext:
			p.Elems[i] = &NodePat{Pos: rulePos(e), Var: nameOf(e.NAME()), Labels: buildLabels(e.Labels()), Props: b.properties(e.Properties()), Where: b.where(e.Where())}
		case *g.RelationshipContext:
			p.Elems[i] = b.relationship(e)
		}
	}
	return p
}

func (b *builder) relationship(c g.IRelationshipContext) *RelPat {
	r := &RelPat{Pos: rulePos(c), Quant: buildRepeat(c.Repeat())}
	switch left, right := c.LEFT_HEAD() != nil, c.RIGHT_HEAD() != nil; {
	case left && !right:
		r.Dir = Left
	case right && !left:
		r.Dir = Right
	}
	d := c.Detail()
	if d == nil {
		return r
	}
	r.Var, r.Types, r.Props, r.Where = nameOf(d.NAME()), buildLabels(d.Labels()), b.properties(d.Properties()), b.where(d.Where())
	if r.Types != nil {
		for _, term := range d.Labels().AllLabelTerm() {
			if len(term.AllCOLON()) > 0 {
				fail(rulePos(term), "a relationship has only one type", "write A|B for either of two")
			}
		}
	}
	if length := d.Length(); length != nil {
		if r.Quant != nil {
			fail(r.Pos, "this relationship has both a length and a quantifier", "keep one of them")
		}
		r.Length = buildRange(length.GetLow(), length.GetHigh(), length.DOTS() != nil, 1)
	}
	return r
}

func (b *builder) properties(c g.IPropertiesContext) Expr {
	switch {
	case c == nil:
		return nil
	case c.PARAMETER() != nil:
		return &Param{Name: nameOf(c.PARAMETER())}
	}
	return b.mapLiteral(c.MapLiteral())
}

func buildRepeat(c g.IRepeatContext) *Range {
	switch {
	case c == nil:
		return nil
	case c.PLUS() != nil:
		return &Range{1, Unbounded}
	case c.LBRACE() != nil && c.GetChildCount() == 2:
		fail(rulePos(c), "this quantifier is empty", "write bounds such as {1,3}")
	}
	return buildRange(c.GetLow(), c.GetHigh(), c.COMMA() != nil, 0)
}

func buildRange(low, high antlr.Token, twoBounds bool, defaultMin int) *Range {
	if !twoBounds {
		high = low
	}
	return &Range{Min: buildBound(low, defaultMin), Max: buildBound(high, Unbounded)}
}

func buildBound(t antlr.Token, absent int) int {
	if t == nil {
		return absent
	}
	n := buildInteger(t, "")
	if n > maxPathBound {
		fail(tokenPos(t), fmt.Sprintf("the path bound %d is past the limit of %d", n, maxPathBound), "lower it, or leave an upper bound out")
	}
	return int(n)
}

func buildLabels(c g.ILabelsContext) *Labels {
	if c == nil {
		return nil
	}
	if c.GetStop().GetStop()-c.GetStart().GetStart() > maxLabelBytes {
		fail(rulePos(c), fmt.Sprintf("this label expression is past the limit of %d bytes", maxLabelBytes), "shorten it")
	}
	return joinLabels(LabelOr, buildAll(c.AllLabelTerm(), func(term g.ILabelTermContext) *Labels {
		return joinLabels(LabelAnd, buildAll(term.AllLabelFactor(), buildLabelFactor))
	}))
}

func joinLabels(op LabelOp, operands []*Labels) *Labels {
	l := operands[0]
	for _, r := range operands[1:] {
		l = &Labels{Op: op, L: l, R: r}
	}
	return l
}

func buildLabelFactor(c g.ILabelFactorContext) *Labels {
	l := &Labels{Op: LabelAny}
	if c.NAME() != nil {
		l = &Labels{Name: nameOf(c.NAME())}
	} else if c.Labels() != nil {
		l = buildLabels(c.Labels())
	}
	for range c.AllBANG() {
		l = &Labels{Op: LabelNot, L: l}
	}
	return l
}
