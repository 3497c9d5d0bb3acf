package generate

import (
	"slices"

	"cydiff/internal/cypher"
)

// A clauseRule is one way to write the next clause, or two that belong together.
type clauseRule struct {
	choice
	build func(*builder) []cypher.Clause // nil if it does not suit this point of the query
}

func clauseRules() []clauseRule {
	return []clauseRule{
		{core("match", 10), func(b *builder) []cypher.Clause { return one(b.match(false)) }},
		{extra("optional match", 7), func(b *builder) []cypher.Clause { return one(b.match(true)) }},
		{core("with", 8), func(b *builder) []cypher.Clause { return one(b.with()) }},
		{core("unwind", 3.5), func(b *builder) []cypher.Clause { return one(b.unwind()) }},
		{extra("call", 5), (*builder).callSubquery},
		{extra("shortest between", 0.6), (*builder).shortestBetween},
	}
}

// lengths weighs the number of clauses before a RETURN. Short queries find as much as long ones, and
// cost less to plan, to prove and to shrink.
var (
	lengths      = []float64{1, 20, 35, 27, 13, 4}
	innerLengths = []float64{8, 62, 24, 6}
)

// maxNesting bounds subqueries within subqueries.
const maxNesting = 2

func one(c cypher.Clause) []cypher.Clause { return []cypher.Clause{c} }

func (b *builder) topQuery() *cypher.Query {
	if b.takes(optSweep) {
		return b.sweep()
	}
	q, _ := b.query(nil, nil, nil)
	return q
}

// query writes a query that ends in RETURN, and gives its columns. Each part starts with the clauses of
// prefix. The columns have the types wanted, if any are, and no name among taken.
func (b *builder) query(prefix []cypher.Clause, wanted []typ, taken []variable) (*cypher.Query, []variable) {
	q, parts, start := &cypher.Query{}, 1, b.scope
	if b.takes(optUnion) || b.nesting > 0 && b.takes(optUnion) {
		parts, q.All = oneOf(b.dice, 2, 2, 2, 2, 3), b.chance(0.5)
		for len(wanted) == 0 || len(wanted) == 1 && !b.inExpr && b.chance(0.3) {
			wanted = append(wanted, oneOf(b.dice, b.plainType(), b.plainType(), tNode))
		}
	}
	var columns []variable
	for _, t := range wanted {
		columns = append(columns, b.fresh(t))
	}
	for range parts {
		b.scope = start
		clauses := b.body(slices.Clone(prefix), parts > 1)
		var p cypher.Projection
		if wanted != nil {
			p = b.projectOnto(columns)
		} else {
			p, columns = b.project(true, taken)
		}
		q.Parts = append(q.Parts, &cypher.Part{Clauses: append(clauses, &cypher.Return{Projection: p})})
	}
	return q, columns
}

// body adds the clauses that come before a RETURN.
func (b *builder) body(clauses []cypher.Clause, short bool) []cypher.Clause {
	n := b.weighted(lengths...)
	if short || b.nesting > 0 {
		n = b.weighted(innerLengths...)
	}
	for i := range n {
		clauses = append(clauses, b.next(clauses, i == 0)...)
	}
	return clauses
}

// next writes a clause that the engine can take after those before it.
func (b *builder) next(before []cypher.Clause, first bool) []cypher.Clause {
	scope, retired := b.scope, b.retired
	for range 8 {
		if b.nesting == 0 {
			b.starred, b.quantified = false, false
		}
		rule := b.clauses.choose(b.dice, func(*clauseRule) bool { return true })
		if first && b.chance(0.65) {
			rule = &b.clauses.rules[0]
		}
		clauses := rule.build(b)
		if clauses != nil && !b.lacks(&cypher.Part{Clauses: slices.Concat(before, clauses)}) {
			return clauses
		}
		b.scope, b.retired = scope, retired
	}
	return nil
}

func (b *builder) match(optional bool) *cypher.Match {
	m, c := b.matcher(inMatch), &cypher.Match{Optional: optional}
	if from, _ := b.find(is(tNode)); !b.quantified && !b.config.Lacks[cypher.FeatureShortestPath] && b.takes(optShortest) {
		c.Patterns = append(c.Patterns, m.shortest(m.node(from), m.node(variable{}), 0))
	} else {
		for len(c.Patterns) == 0 || len(c.Patterns) < 3 && b.takes(optSecondPattern) {
			c.Patterns = append(c.Patterns, m.pattern())
		}
	}
	m.finish()
	if b.takes(optMatchWhere) {
		c.Where = b.condition()
	}
	return c
}

func (b *builder) shortestBetween() []cypher.Clause {
	from, ok := b.find(is(tNode))
	if !ok {
		return nil
	}
	to := b.declare(tNode)
	ends := &cypher.Match{
		Patterns: []*cypher.Pattern{{Elems: []cypher.Element{&cypher.NodePat{Var: to.name}}}},
		Where:    binary(from.x, cypher.Ne, to.x),
	}
	m := b.matcher(inMatch)
	pattern := m.shortest(&cypher.NodePat{Var: from.name}, &cypher.NodePat{Var: to.name}, 1)
	m.finish()
	bound := &cypher.With{Projection: cypher.Projection{Star: true}}
	return []cypher.Clause{ends, bound, &cypher.Match{Optional: b.chance(0.3), Patterns: []*cypher.Pattern{pattern}}}
}

func (b *builder) unwind() cypher.Clause {
	t := b.anyList()
	var list cypher.Expr
	switch b.weighted(16, 1.3, 0.5, 0.5) {
	case 0:
		list = b.expr(t)
	case 1:
		list, t = listOf(), tInt.list()
	case 2:
		list = b.leaf(t.item()) // not a list, unless t has two levels
		t = typ{t.base, max(t.depth-1, 1)}
	case 3:
		x := b.leaf(t.item())
		list = listOf(x, x, x)
	}
	return &cypher.Unwind{List: list, Var: b.declare(t.item()).name}
}

func (b *builder) with() cypher.Clause {
	before := b.scope
	p, columns := b.project(false, nil)
	b.scope = before
	b.narrow(columns)
	c := &cypher.With{Projection: p}
	if b.takes(optWithWhere) {
		if !p.Distinct && !p.Aggregates() && b.chance(0.15) {
			// The WHERE of a plain WITH still sees what the WITH drops.
			b.local(func() { c.Where = b.condition() }, without(before, b.scope)...)
		} else {
			c.Where = b.condition()
		}
	}
	return c
}

// callSubquery writes CALL { }, with its imports in either style.
func (b *builder) callSubquery() []cypher.Clause {
	if b.nesting >= maxNesting {
		return nil
	}
	outer, lasting := b.scope, b.lasting
	c := &cypher.CallSub{Optional: b.takes(optOptionalCall), Scoped: b.chance(0.5)}
	imports := sample(b.dice, b.weighted(2, 5, 3), outer)
	if c.Scoped && b.chance(0.2) {
		c.ImportAll, imports = true, outer
	}
	leading := &cypher.With{}
	for _, v := range imports {
		if !c.Scoped {
			leading.Items = append(leading.Items, cypher.Item{X: v.x})
		} else if !c.ImportAll {
			c.Imports = append(c.Imports, v.name)
		}
	}
	var prefix []cypher.Clause
	if len(leading.Items) > 0 {
		prefix = one(leading)
	}
	b.lasting = nil
	if c.Scoped {
		b.lasting = imports
	}
	b.narrow(imports)
	b.nesting++
	body, columns := b.query(prefix, nil, outer)
	b.nesting--
	c.Body, b.scope, b.lasting = body, outer, lasting
	b.bring(columns...)
	return one(c)
}

// subquery writes EXISTS, COUNT or COLLECT { }. Only COLLECT needs a RETURN, whose type is item.
func (b *builder) subquery(kind cypher.SubqueryKind, item typ) cypher.Expr {
	s, lasting := &cypher.Subquery{Kind: kind}, b.lasting
	b.lasting = b.scope
	b.nesting++
	b.local(func() {
		switch {
		case kind == cypher.Collect:
			s.Body, _ = b.query(nil, []typ{item}, nil)
		case b.nesting > maxNesting || b.chance(0.5):
			s.Body = single(b.match(false))
		case b.chance(0.5):
			s.Body, _ = b.query(nil, nil, b.scope)
		default:
			clauses := b.body(nil, true)
			if len(clauses) == 0 || b.chance(0.3) {
				clauses = append(clauses, b.next(clauses, false)...)
			}
			s.Body = single(clauses...)
		}
	})
	b.nesting--
	b.lasting = lasting
	return s
}
