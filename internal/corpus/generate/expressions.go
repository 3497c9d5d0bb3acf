package generate

import "cydiff/internal/cypher"

func expressionRules() []exprRule {
	return []exprRule{
		{choice: core("arithmetic", 9), gives: is(tInt, tNumber), build: (*builder).arithmetic},
		{choice: extra("sign", 1.5), gives: is(tInt, tNumber), build: func(b *builder, t typ) cypher.Expr {
			return &cypher.Unary{Op: oneOf(b.dice, cypher.Neg, cypher.Neg, cypher.Neg, cypher.Plus), X: b.fromRowOr(t, call("abs", b.constant(t)))}
		}},
		{choice: extra("power", 1), gives: is(tNumber), build: func(b *builder, t typ) cypher.Expr {
			return binary(b.expr(t), cypher.Pow, intLit(b.between(0, 2)))
		}},
		{choice: core("join strings", 4), gives: is(tText), build: func(b *builder, t typ) cypher.Expr {
			if b.chance(0.2) {
				return binary(b.expr(t), cypher.Add, b.expr(tInt))
			}
			return binary(b.expr(t), b.concatenation(), b.expr(t))
		}},
		{choice: core("shift", 3), gives: is(tDate, tDuration, tInstant), build: func(b *builder, t typ) cypher.Expr {
			return binary(b.expr(t), oneOf(b.dice, cypher.Add, cypher.Sub), b.expr(tDuration))
		}},
		{choice: extra("component", 0.3), gives: is(tInt), build: func(b *builder, _ typ) cypher.Expr {
			if b.chance(0.3) {
				return &cypher.Prop{X: b.expr(tDuration), Key: oneOf(b.dice, "days", "months", "seconds")}
			}
			return &cypher.Prop{X: b.expr(tDate), Key: oneOf(b.dice, "year", "month", "day")}
		}},
		{choice: extra("case", 1.2), gives: anything, build: (*builder).caseWhen},
		{choice: extra("simple case", 0.8), gives: anything, build: (*builder).simpleCase},
		{choice: extra("coalesce", 2), gives: anything, build: func(b *builder, t typ) cypher.Expr {
			x := b.expr(t)
			return call("coalesce", x, b.another(x, t))
		}},
		{choice: extra("nullIf", 0.5), gives: plain, build: func(b *builder, t typ) cypher.Expr {
			return call("nullIf", b.expr(t), b.expr(t))
		}},
		{choice: extra("index", 1.5), gives: shallow, build: func(b *builder, t typ) cypher.Expr {
			return &cypher.Index{X: b.expr(t.list()), I: b.position()}
		}},
		{choice: extra("head", 1), gives: shallow, build: func(b *builder, t typ) cypher.Expr {
			return call(oneOf(b.dice, "head", "last"), b.expr(t.list()))
		}},
		{choice: extra("lookup", 1.5), gives: plain, build: (*builder).lookup},
		{choice: extra("through a map", 0.5), gives: anything, build: func(b *builder, t typ) cypher.Expr {
			return &cypher.Prop{X: &cypher.MapLit{Entries: []cypher.Entry{{Key: "k", X: b.expr(t)}}}, Key: "k"}
		}},
		{choice: core("list", 6), gives: typ.isList, build: func(b *builder, t typ) cypher.Expr {
			var items []cypher.Expr
			for range b.between(1, 3) {
				items = append(items, b.expr(t.item()))
			}
			return listOf(items...)
		}},
		{choice: extra("join lists", 2.5), gives: typ.isList, build: func(b *builder, t typ) cypher.Expr {
			if t.depth == 1 && b.chance(0.3) {
				return binary(b.expr(t), cypher.Add, b.expr(t.item()))
			}
			return binary(b.expr(t), b.concatenation(), b.expr(t))
		}},
		{choice: extra("slice", 2), gives: typ.isList, build: (*builder).slice},
		{choice: extra("tail", 1.5), gives: typ.isList, build: func(b *builder, t typ) cypher.Expr {
			return call(oneOf(b.dice, "tail", "reverse"), b.expr(t))
		}},
		{choice: core("size", 3), gives: is(tInt), build: func(b *builder, _ typ) cypher.Expr { return call("size", b.compound(b.anyList())) }},
		{choice: core("map", 5), gives: is(tRecord), build: func(b *builder, _ typ) cypher.Expr { return &cypher.MapLit{Entries: b.entries()} }},
		{choice: extra("map projection", 9), gives: is(tRecord), build: (*builder).mapProjection},
		{choice: extra("list comprehension", 5), gives: typ.isList, build: (*builder).listComprehension, binds: true},
		{choice: extra("reduce", 1), gives: plain, build: (*builder).reduce, binds: true},
		{choice: extra("pattern comprehension", 5), gives: typ.isList, build: (*builder).patternComprehension, binds: true},
		{choice: extra("degree", 2), gives: is(tInt), binds: true, build: func(b *builder, _ typ) cypher.Expr {
			return call("size", b.patternComprehension(tInt.list()))
		}},
		{choice: extra("shortest", 0.3), gives: is(tInt), build: (*builder).shortestLength, binds: true},
		{choice: extra("count", 4), gives: is(tInt), binds: true, build: func(b *builder, _ typ) cypher.Expr {
			return b.subquery(cypher.Count, tMixed)
		}},
		{choice: extra("collect", 3.5), gives: typ.isList, binds: true, build: func(b *builder, t typ) cypher.Expr {
			return b.subquery(cypher.Collect, t.item())
		}},
	}
}

func shallow(t typ) bool { return t.depth < 2 }

func (b *builder) fromRowOr(t typ, other cypher.Expr) cypher.Expr {
	if x := b.fromRow(t); x != nil {
		return x
	}
	return other
}

func (b *builder) concatenation() cypher.Op {
	return oneOf(b.dice, cypher.Add, cypher.Add, cypher.Add, cypher.Concat)
}

func (b *builder) arithmetic(t typ) cypher.Expr {
	op := oneOf(b.dice, cypher.Add, cypher.Add, cypher.Sub, cypher.Mul, cypher.Div, cypher.Mod)
	if op == cypher.Div || op == cypher.Mod {
		return binary(b.expr(t), op, intLit(oneOf(b.dice, 1, 2, 2, 3, -1, -2)))
	}
	return binary(b.expr(t), op, oneOf(b.dice, b.expr, b.constant)(t))
}

// position returns a place in a list, which may lie outside it.
func (b *builder) position() cypher.Expr {
	if b.chance(0.2) {
		return b.expr(tInt)
	}
	return intLit(oneOf(b.dice, 0, 0, 1, 1, 2, -1, -2, 5))
}

func (b *builder) slice(t typ) cypher.Expr {
	s := &cypher.Slice{X: b.expr(t), From: b.position(), To: b.position()}
	switch b.IntN(3) {
	case 0:
		s.From = nil
	case 1:
		s.To = nil
	}
	return s
}

func (b *builder) caseWhen(t typ) cypher.Expr { return b.arms(&cypher.Case{}, t, b.operand) }

func (b *builder) simpleCase(t typ) cypher.Expr {
	subject := b.plainType()
	return b.arms(&cypher.Case{Subject: b.expr(subject)}, t, func() cypher.Expr { return oneOf(b.dice, b.constant, b.constant, b.leaf)(subject) })
}

func (b *builder) arms(c *cypher.Case, t typ, test func() cypher.Expr) cypher.Expr {
	for range oneOf(b.dice, 1, 1, 1, 2) {
		c.Whens = append(c.Whens, cypher.When{Test: test(), Then: b.expr(t)})
	}
	if b.chance(0.7) {
		c.Else = b.expr(t)
	}
	return c
}

// lookup reads a property of a computed owner, or by a key in brackets.
func (b *builder) lookup(t typ) cypher.Expr {
	key := b.key(variable{}, func(have typ) bool { return have.fits(t) })
	if key == "" {
		return nil
	}
	owner := tRecord
	if v, ok := b.find(typ.ofGraph); ok && b.chance(0.75) {
		owner = typ{base: min(v.typ.base, oneOf(b.dice, node, rel))}
	}
	if b.chance(0.35) {
		return &cypher.Index{X: b.leaf(owner), I: textLit(key)}
	}
	return &cypher.Prop{X: b.compound(owner), Key: key}
}

func (b *builder) entries() (entries []cypher.Entry) {
	for _, key := range sample(b.dice, b.between(1, 2), b.vocabulary.Keys) {
		entries = append(entries, cypher.Entry{Key: key, X: b.expr(b.keyTypes[key])})
	}
	return entries
}

func (b *builder) mapProjection(typ) cypher.Expr {
	v, ok := b.find(is(tNode, tRel, tRecord))
	owner, isVar := v.x.(*cypher.Var)
	if !ok || !isVar {
		return nil
	}
	m := &cypher.MapProj{X: owner, All: b.chance(0.3)}
	if key := pick(b.dice, b.vocabulary.Keys); b.chance(0.6) {
		m.Entries = []cypher.Entry{{Key: key, X: &cypher.Prop{X: owner, Key: key}}}
	} else if !m.All || b.chance(0.5) {
		m.Entries = b.entries()
	}
	return m
}

func (b *builder) listComprehension(t typ) cypher.Expr {
	source := t
	if b.chance(0.6) {
		source = b.anyList()
	}
	v := b.fresh(source.item())
	c := &cypher.ListComp{Var: v.name, List: b.expr(source)}
	b.loop(func() {
		if source != t || b.chance(0.5) {
			c.Map = b.expr(t.item())
		}
		if c.Map == nil || b.chance(0.35) {
			c.Where = b.about(v)
		}
	}, v)
	return c
}

func (b *builder) reduce(t typ) cypher.Expr {
	source := b.anyList()
	acc, v := b.fresh(t), b.fresh(source.item())
	r := &cypher.Reduce{Acc: acc.name, Var: v.name, Init: b.leaf(t), List: b.expr(source)}
	b.loop(func() {
		switch r.Step = b.expr(t); {
		case t == tBool:
			r.Step = binary(acc.x, oneOf(b.dice, cypher.And, cypher.Or, cypher.Xor), r.Step)
		case t.isList() || t == tText || t.fits(tNumber):
			r.Step = binary(acc.x, cypher.Add, r.Step)
		}
	}, acc, v)
	return r
}

func (b *builder) patternComprehension(t typ) cypher.Expr {
	c := &cypher.PatternComp{}
	b.local(func() {
		m := b.matcher(inComprehension)
		c.Pattern = m.pattern()
		m.finish()
		if b.chance(0.25) {
			c.Where = b.operand()
		}
		c.Map = b.expr(t.item())
	})
	return c
}

// shortestLength measures a shortestPath between two nodes of the row, written as an expression.
func (b *builder) shortestLength(typ) cypher.Expr {
	from, ok := b.find(is(tNode))
	to, _ := b.find(is(tNode))
	if !ok {
		return nil
	}
	p := b.matcher(inPredicate).shortest(&cypher.NodePat{Var: from.name}, &cypher.NodePat{Var: to.name}, 0)
	p.Var = ""
	return call(map[cypher.Shortest]string{cypher.OneShortest: "length", cypher.AllShortest: "size"}[p.Shortest], &cypher.PatternExpr{Pattern: p})
}
