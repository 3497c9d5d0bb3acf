package cypher

import (
	g "cydiff/internal/cypher/internal/grammar"
)

// projecting builds a WITH or a RETURN, and the clauses that any paging out of its order makes.
func (b *builder) projecting(clause g.IClauseContext) []Clause {
	c := clause.Projection()
	p, rest := b.paging(Projection{Distinct: c.DISTINCT() != nil, Star: c.STAR() != nil, Items: buildAll(c.AllItem(), b.item)}, c.AllPaging())
	if len(rest) > 0 && (clause.RETURN() != nil || clause.Where() != nil) {
		fail(rulePos(rest[0]), rest[0].GetStart().GetText()+" is out of order", "write ORDER BY, then SKIP, then LIMIT, each at most once")
	}
	if clause.RETURN() != nil {
		return []Clause{&Return{Pos: rulePos(clause), Projection: p}}
	}
	with := &With{Pos: rulePos(clause), Projection: p, Where: p.unambiguous(b.where(clause.Where()))}
	return append([]Clause{with}, b.lonePaging(rest)...)
}

func (b *builder) item(c g.IItemContext) Item {
	x := c.Expression()
	return Item{X: b.expression(x), Alias: nameOf(c.NAME()), Text: b.text[x.GetStart().GetStart() : x.GetStop().GetStop()+1]}
}

// paging adds ORDER BY, SKIP and LIMIT to p as long as they come in that order, and returns those that are left.
func (b *builder) paging(p Projection, cs []g.IPagingContext) (Projection, []g.IPagingContext) {
	if len(cs) > 0 && cs[0].ORDER() != nil {
		p.OrderBy, cs = buildAll(cs[0].AllSortKey(), func(k g.ISortKeyContext) SortKey {
			return SortKey{X: p.unambiguous(b.expression(k.Expression())), Desc: k.DESC() != nil}
		}), cs[1:]
	}
	if len(cs) > 0 && cs[0].OFFSET() != nil {
		p.Skip, cs = b.expression(cs[0].Expression()), cs[1:]
	}
	if len(cs) > 0 && cs[0].LIMIT() != nil {
		p.Limit, cs = b.expression(cs[0].Expression()), cs[1:]
	}
	return p, cs
}

// lonePaging reads ORDER BY, SKIP and LIMIT that stand alone as if after WITH *.
func (b *builder) lonePaging(cs []g.IPagingContext) []Clause {
	var clauses []Clause
	for len(cs) > 0 {
		with := &With{Pos: rulePos(cs[0])}
		with.Projection, cs = b.paging(Projection{Star: true}, cs)
		clauses = append(clauses, with)
	}
	return clauses
}

// unambiguous returns a sort key or a WHERE of p in a form with one reading. In RETURN -x AS x
// ORDER BY -x, Neo4j takes the whole key for the column, although any other x there is the new one.
func (p Projection) unambiguous(x Expr) Expr {
	if _, isVar := x.(*Var); isVar || x == nil {
		return x
	}
	for _, it := range p.Items {
		if Equal(it.X, x) && p.redefines(x) {
			return &Var{Pos: position(x), Name: it.Name()}
		}
	}
	return x
}

// redefines reports whether p gives a new meaning to a name that x reads.
func (p Projection) redefines(x Expr) bool {
	var redefined *Scope
	for _, it := range p.Items {
		if _, isMap := it.X.(*MapProj); (it.Alias != "" || isMap) && !it.passesThrough() {
			redefined = redefined.With(it.Name(), anyType)
		}
	}
	return redefined != nil && len(redefined.Reads(x)) > 0
}
