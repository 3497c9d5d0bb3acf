package generate

import (
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// An exprRule is one way to write an expression.
type exprRule struct {
	choice
	gives func(typ) bool
	build func(b *builder, t typ) cypher.Expr // nil if the scope has nothing to build it from
	binds bool                                // it declares variables or holds a pattern
}

func predicate(c choice, build func(*builder) cypher.Expr) exprRule {
	return exprRule{choice: c, gives: is(tBool), build: func(b *builder, _ typ) cypher.Expr { return build(b) }}
}

func binding(r exprRule) exprRule {
	r.binds = true
	return r
}

func predicateRules() []exprRule {
	return []exprRule{
		predicate(core("seek", 12), (*builder).seek),
		predicate(core("compare", 9), (*builder).comparison),
		predicate(extra("join", 5), (*builder).join),
		predicate(extra("range", 2), (*builder).rangeTest),
		predicate(extra("and", 5), connective(cypher.And)),
		predicate(extra("or", 6), connective(cypher.Or)),
		predicate(extra("xor", 2), connective(cypher.Xor)),
		predicate(core("not", 5), func(b *builder) cypher.Expr { return &cypher.Unary{Op: cypher.Not, X: b.operand()} }),
		predicate(core("is null", 5), func(b *builder) cypher.Expr { return &cypher.IsNull{X: b.expr(b.anyType()), Not: b.chance(0.6)} }),
		predicate(extra("in", 7), (*builder).membership),
		predicate(extra("in long list", 2), (*builder).longMembership),
		predicate(extra("string test", 2.5), func(b *builder) cypher.Expr { return b.stringTest(b.expr(tText)) }),
		predicate(extra("regexp", 0.7), func(b *builder) cypher.Expr {
			return binary(b.expr(tText), cypher.Matches, textLit(oneOf(b.dice, "a.*", ".*b", "a", "(?i)A.?", ".*", "[ab]+", "", "a|b")))
		}),
		predicate(extra("has label", 3.5), (*builder).labelTest),
		predicate(extra("is type", 1.5), (*builder).typeTest),
		predicate(extra("constant test", 2.5), (*builder).constantTest),
		binding(predicate(extra("quantifier", 3), (*builder).quantifier)),
		binding(predicate(extra("pattern predicate", 6), (*builder).patternTest)),
		binding(predicate(extra("exists", 8), func(b *builder) cypher.Expr { return b.subquery(cypher.Exists, tMixed) })),
		binding(predicate(extra("count test", 5), func(b *builder) cypher.Expr {
			return binary(b.subquery(cypher.Count, tMixed), b.comparator(), intLit(b.between(0, 2)))
		})),
	}
}

// condition returns the predicate of a WHERE.
func (b *builder) condition() cypher.Expr {
	x := b.operand()
	if b.chance(0.12) {
		x = binary(x, cypher.And, b.operand())
	}
	return x
}

// operand returns a predicate. Unlike expr it writes a test even where no depth is left, since few
// booleans are to be had from variables.
func (b *builder) operand() cypher.Expr {
	if x := b.fromRow(tBool); x != nil && b.chance(0.15) {
		return x
	}
	if b.depth <= 0 || b.fuel <= 0 {
		if x := b.seek(); x != nil && b.chance(0.7) {
			return x
		}
		return b.comparison()
	}
	return b.compound(tBool)
}

func connective(op cypher.Op) func(*builder) cypher.Expr {
	return func(b *builder) cypher.Expr { return binary(b.operand(), op, b.operand()) }
}

func (b *builder) comparator() cypher.Op {
	return cypher.Eq + cypher.Op(b.weighted(3, 2, 1.5, 1.5, 1.5, 1.5))
}

func (b *builder) comparison() cypher.Expr {
	t, op := b.anyType(), b.comparator()
	other := t
	if t.base >= record {
		op = oneOf(b.dice, cypher.Eq, cypher.Ne)
	} else if b.chance(0.06) {
		other = b.plainType()
	}
	if b.chance(0.4) && !t.ofGraph() {
		return binary(b.expr(t), op, b.constant(other))
	}
	x := b.expr(t)
	y := b.another(x, other)
	if cypher.Equal(x, y) {
		return &cypher.IsNull{X: x, Not: b.chance(0.7)}
	}
	return binary(x, op, y)
}

// seek tests a property in one of the ways that an index can answer.
func (b *builder) seek() cypher.Expr {
	x, key := b.property(anything)
	if x == nil {
		return nil
	}
	switch t := b.keyTypes[key]; b.weighted(10, 1.5, 2, 1, 3) {
	case 1:
		return binary(b.constantFor(key), b.comparator(), x)
	case 2:
		items := []cypher.Expr{b.constantFor(key), b.constantFor(key), b.leaf(t)}
		return binary(x, cypher.In, b.lengthen(listOf(items[:b.between(1, 3)]...), t))
	case 3:
		return &cypher.IsNull{X: x, Not: true}
	case 4:
		if t == tText || t == tMixed {
			return b.stringTest(x)
		}
	}
	return binary(x, b.comparator(), b.constantFor(key))
}

// join compares a property with a value from elsewhere in the row.
func (b *builder) join() cypher.Expr {
	x, key := b.property(anything)
	if x == nil {
		return nil
	}
	for range 3 {
		if other := b.fromRow(b.keyTypes[key]); other != nil && !cypher.Equal(x, other) {
			return binary(x, oneOf(b.dice, cypher.Eq, b.comparator()), other)
		}
	}
	return nil
}

// rangeTest puts two bounds on one property. They may leave a gap, overlap or point the same way.
func (b *builder) rangeTest() cypher.Expr {
	x, key := b.property(anything)
	if x == nil {
		return nil
	}
	lower := binary(x, oneOf(b.dice, cypher.Gt, cypher.Ge, cypher.Ge, b.comparator()), b.constantFor(key))
	upper := binary(x, oneOf(b.dice, cypher.Lt, cypher.Le, cypher.Le, b.comparator()), b.constantFor(key))
	return binary(lower, oneOf(b.dice, cypher.And, cypher.And, cypher.Or), upper)
}

func (b *builder) stringTest(x cypher.Expr) cypher.Expr {
	return binary(x, oneOf(b.dice, cypher.StartsWith, cypher.EndsWith, cypher.Contains), oneOf(b.dice, b.constant, b.constant, b.expr)(tText))
}

func (b *builder) membership() cypher.Expr {
	t := b.anyType()
	if b.chance(0.4) {
		t = b.anyList().item()
	}
	x, list := b.expr(t), b.expr(t.list())
	if b.chance(0.2) {
		list = listOf(b.leaf(t), oneOf(b.dice, x, b.leaf(t)))
	}
	return binary(x, cypher.In, b.lengthen(list, t))
}

// longMembership searches a long constant list for a value on which a hash lookup and = may part ways:
// a number, or a list or map that may hold a null.
func (b *builder) longMembership() cypher.Expr {
	t := oneOf(b.dice, tNumber, tMixed, tInt.list(), tMixed.list(), tRecord)
	items := []cypher.Expr{b.constant(t), b.constant(t), b.constant(t)}
	x := b.leaf(t)
	if t.isList() && b.chance(0.6) {
		x = listOf(b.leaf(t.item()))
		items[0] = listOf(oneOf(b.dice, b.constant(t.item()), null()))
	}
	return binary(x, cypher.In, b.pad(listOf(items[:b.between(1, 3)]...), t))
}

// lengthen now and then pads a list, since engines search long lists by other means than short ones.
func (b *builder) lengthen(list cypher.Expr, item typ) cypher.Expr {
	if b.takes(optLongList) {
		return b.pad(list, item)
	}
	return list
}

func (b *builder) pad(list cypher.Expr, item typ) cypher.Expr {
	n := oneOf(b.dice, 9, 40, 140, 140, 300)
	if short, ok := list.(*cypher.ListLit); ok && item.fits(tNumber) && n < 300 && b.chance(0.4) {
		items := append([]cypher.Expr{}, short.Items...)
		for i := range n {
			items = append(items, intLit(10+i))
		}
		return listOf(items...)
	}
	padding := call("range", intLit(10), intLit(10+n))
	return oneOf(b.dice, binary(list, cypher.Add, padding), binary(padding, cypher.Add, list))
}

func (b *builder) labelTest() cypher.Expr {
	v, ok := b.find(is(tNode, tRel))
	switch {
	case !ok:
		return nil
	case v.typ == tRel && b.chance(0.5):
		return binary(call("type", v.x), oneOf(b.dice, cypher.Eq, cypher.Ne), textLit(favourFirst(b.dice, b.vocabulary.Types)))
	case v.typ == tRel:
		return &cypher.HasLabels{X: v.x, Labels: b.labelExpr(b.vocabulary.Types, cypher.LabelOr)}
	case b.chance(0.15):
		return binary(textLit(favourFirst(b.dice, b.vocabulary.Labels)), cypher.In, call("labels", v.x))
	}
	return &cypher.HasLabels{X: v.x, Labels: b.labelExpr(b.vocabulary.Labels, cypher.LabelAnd)}
}

func (b *builder) typeTest() cypher.Expr {
	kinds := func() cypher.Kinds {
		k := oneOf(b.dice, cypher.KInt, cypher.KInt, cypher.KFloat, cypher.KString, cypher.KString, cypher.KBool, cypher.KNumber,
			cypher.KString|cypher.KInt, cypher.KNode, cypher.KRel, cypher.KMap, cypher.KDate, cypher.KPoint, cypher.KAny&^cypher.KNull)
		return k | oneOf(b.dice, 0, cypher.KNull)
	}
	t := cypher.Type{Kinds: kinds()}
	if b.chance(0.2) {
		t = cypher.Type{Kinds: cypher.KList | oneOf(b.dice, 0, cypher.KNull), Lists: []cypher.Type{t}}
	}
	return &cypher.IsType{X: b.expr(b.anyType()), Not: b.chance(0.3), Type: t}
}

// constantTest returns a predicate whose value a planner can know, and may act on too eagerly.
func (b *builder) constantTest() cypher.Expr {
	switch t := b.plainType(); b.weighted(5, 2, 1, 1) {
	case 1:
		return binary(b.constant(t), b.comparator(), b.constant(t))
	case 2:
		return binary(b.leaf(t), cypher.In, listOf())
	case 3:
		x := b.leaf(b.anyType())
		return binary(x, oneOf(b.dice, cypher.Eq, cypher.Ne), x)
	}
	return literal(oneOf[graph.Value](b.dice, graph.Bool(true), graph.Bool(false), graph.Bool(false), nil))
}

func (b *builder) quantifier() cypher.Expr {
	t := b.anyList()
	v := b.fresh(t.item())
	q := &cypher.Quantifier{Kind: cypher.QuantifierKind(b.IntN(4)), Var: v.name, List: b.expr(t)}
	b.loop(func() { q.Where = b.about(v) }, v)
	return q
}

// about returns a predicate that is likely to read v, the newest variable.
func (b *builder) about(v variable) cypher.Expr {
	if v.typ.base < record && b.chance(0.5) {
		return binary(v.x, b.comparator(), b.another(v.x, v.typ))
	}
	return b.operand()
}

func (b *builder) patternTest() cypher.Expr {
	if _, ok := b.find(is(tNode)); !ok && b.chance(0.8) {
		return nil
	}
	var x cypher.Expr
	b.local(func() { x = &cypher.PatternExpr{Pattern: b.matcher(inPredicate).pattern()} })
	return x
}
