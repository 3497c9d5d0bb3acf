package cypher

import (
	"strconv"
	"strings"

	"cydiff/internal/graph"
)

// Print returns n as text on one line, in the spelling that most engines take. Parsing it gives n again.
func Print(n Node) string { return render(n, " ") }

// Pretty returns q with each clause on a line of its own, and the bodies of CALL indented.
func Pretty(q *Query) string { return render(q, "\n") }

type printer struct {
	strings.Builder
	gap        string // between clauses
	ampersands bool   // Neo4j refuses A:B in a clause that also has a label expression such as A|B
	beforeBar  bool   // a label or type test here could swallow the | of a comprehension
}

func render(n Node, gap string) string {
	p := &printer{gap: gap, ampersands: Has(n, hasLabelExpression)}
	switch n := n.(type) {
	case *Query:
		p.query(n)
	case *Part:
		p.part(n)
	case *Pattern:
		p.pattern(n)
	case Clause:
		p.clause(n)
	case Element:
		p.element(n)
	case Expr:
		p.expr(n)
	}
	return p.String()
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.WriteString(text)
	}
}

func (p *printer) writeIf(ok bool, text string) {
	if ok {
		p.WriteString(text)
	}
}

// name writes a name that may be absent.
func (p *printer) name(s string) {
	if s != "" {
		p.WriteString(graph.Name(s))
	}
}

func separated[T any](p *printer, xs []T, separator string, write func(T)) {
	for i, x := range xs {
		p.writeIf(i > 0, separator)
		write(x)
	}
}

func (p *printer) query(q *Query) {
	union := "UNION"
	if q.All {
		union = "UNION ALL"
	}
	separated(p, q.Parts, p.gap+union+p.gap, p.part)
}

func (p *printer) part(part *Part) { separated(p, part.Clauses, p.gap, p.clause) }

func (p *printer) clause(c Clause) {
	switch c := c.(type) {
	case *Match:
		p.writeIf(c.Optional, "OPTIONAL ")
		p.write("MATCH ")
		separated(p, c.Patterns, ", ", p.pattern)
		p.where(c.Where)
	case *Unwind:
		p.write("UNWIND ")
		p.expr(c.List)
		p.write(" AS ", graph.Name(c.Var))
	case *With:
		p.projection("WITH ", c.Projection)
		p.where(c.Where)
	case *Return:
		p.projection("RETURN ", c.Projection)
	case *CallSub:
		p.call(c)
	case *Create:
		p.write("CREATE ")
		separated(p, c.Patterns, ", ", p.pattern)
	case *Merge:
		p.write("MERGE ")
		p.pattern(c.Pattern)
		p.set(" ON CREATE SET ", c.OnCreate)
		p.set(" ON MATCH SET ", c.OnMatch)
	case *Set:
		p.set("SET ", c.Items)
	}
}

func (p *printer) where(x Expr) {
	if x != nil {
		p.write(" WHERE ")
		p.condition(x, rankOr)
	}
}

func (p *printer) projection(keyword string, pr Projection) {
	p.write(keyword)
	p.writeIf(pr.Distinct, "DISTINCT ")
	p.writeIf(pr.Star, "*")
	p.writeIf(pr.Star && len(pr.Items) > 0, ", ")
	separated(p, pr.Items, ", ", func(it Item) {
		p.expr(it.X)
		p.writeIf(it.Alias != "", " AS ")
		p.name(it.Alias)
	})
	p.writeIf(len(pr.OrderBy) > 0, " ORDER BY ")
	separated(p, pr.OrderBy, ", ", func(k SortKey) {
		p.expr(k.X)
		p.writeIf(k.Desc, " DESC")
	})
	p.optional(" SKIP ", pr.Skip)
	p.optional(" LIMIT ", pr.Limit)
}

// optional writes x after a prefix, or nothing if x is nil.
func (p *printer) optional(prefix string, x Expr) {
	if x != nil {
		p.write(prefix)
		p.expr(x)
	}
}

func (p *printer) call(c *CallSub) {
	p.writeIf(c.Optional, "OPTIONAL ")
	p.write("CALL ")
	if c.Scoped {
		p.write("(")
		p.writeIf(c.ImportAll, "*")
		separated(p, c.Imports, ", ", p.name)
		p.write(") ")
	}
	outer := p.gap
	if outer != " " {
		p.gap += "  "
	}
	p.write("{", p.gap)
	p.query(c.Body)
	p.gap = outer
	p.write(p.gap, "}")
}

func (p *printer) set(keyword string, items []SetItem) {
	p.writeIf(len(items) > 0, keyword)
	separated(p, items, ", ", func(it SetItem) {
		p.expr(it.Target)
		for _, label := range it.Labels {
			p.write(":", graph.Name(label))
		}
		if it.Add {
			p.optional(" += ", it.Value)
		} else {
			p.optional(" = ", it.Value)
		}
	})
}

func (p *printer) pattern(pat *Pattern) {
	p.name(pat.Var)
	p.writeIf(pat.Var != "", " = ")
	p.writeIf(pat.Shortest == OneShortest, "shortestPath(")
	p.writeIf(pat.Shortest == AllShortest, "allShortestPaths(")
	afterGroup := false
	for i, e := range pat.Elems {
		_, isGroup := e.(*Group)
		p.writeIf(i > 0 && (isGroup || afterGroup), " ")
		p.element(e)
		afterGroup = isGroup
	}
	p.writeIf(pat.Shortest != EveryPath, ")")
}

func (p *printer) element(e Element) {
	switch e := e.(type) {
	case *NodePat:
		p.write("(")
		start := p.Len()
		p.name(e.Var)
		p.nodeLabels(e.Labels)
		p.filters(start, e.Props, e.Where)
		p.write(")")
	case *RelPat:
		p.relationship(e)
	case *Group:
		p.write("(")
		p.pattern(e.Pattern)
		p.where(e.Where)
		p.write(")")
		p.repeat(e.Quant)
	}
}

// filters ends an element whose text began at start.
func (p *printer) filters(start int, props, where Expr) {
	if props != nil {
		p.writeIf(p.Len() > start, " ")
		p.expr(props)
	}
	if where != nil {
		first := p.Len() == start
		p.writeIf(!first, " ")
		p.write("WHERE ")
		if _, isMap := leftmost(where).(*MapLit); first && isMap {
			p.enclosed(where, true) // (WHERE {}) is a node named WHERE
		} else {
			p.condition(where, rankOr)
		}
	}
}

func (p *printer) relationship(r *RelPat) {
	p.writeIf(r.Dir == Left, "<")
	p.write("-")
	if r.Var != "" || r.Types != nil || r.Length != nil || r.Props != nil || r.Where != nil {
		p.write("[")
		start := p.Len()
		p.name(r.Var)
		if r.Types != nil {
			p.write(":")
			p.labels(r.Types, LabelOr, "&")
		}
		if r.Length != nil {
			p.length(*r.Length)
		}
		p.filters(start, r.Props, r.Where)
		p.write("]")
	}
	p.write("-")
	p.writeIf(r.Dir == Right, ">")
	if r.Quant != nil {
		p.repeat(*r.Quant)
	}
}

// length writes both bounds, since engines differ on a lone one.
func (p *printer) length(r Range) {
	p.write("*")
	if r != (Range{1, Unbounded}) {
		p.write(strconv.Itoa(r.Min), "..")
		p.writeIf(r.Max != Unbounded, strconv.Itoa(r.Max))
	}
}

func (p *printer) repeat(r Range) {
	p.write("{", strconv.Itoa(r.Min))
	if r.Max != r.Min {
		p.write(",")
		p.writeIf(r.Max != Unbounded, strconv.Itoa(r.Max))
	}
	p.write("}")
}

func (p *printer) nodeLabels(l *Labels) {
	if l == nil {
		return
	}
	p.write(":")
	if p.ampersands {
		p.labels(l, LabelOr, "&")
	} else {
		p.labels(l, LabelOr, ":")
	}
}

// labels writes l, in parentheses if its operator is looser than the given one.
func (p *printer) labels(l *Labels, loosest LabelOp, and string) {
	p.writeIf(l.Op > loosest, "(")
	switch l.Op {
	case LabelName:
		p.name(l.Name)
	case LabelAny:
		p.write("%")
	case LabelNot:
		p.write("!")
		p.labels(l.L, LabelNot, and)
	case LabelAnd, LabelOr:
		p.labels(l.L, l.Op, and)
		p.writeIf(l.Op == LabelAnd, and)
		p.writeIf(l.Op == LabelOr, "|")
		p.labels(l.R, l.Op-1, and)
	}
	p.writeIf(l.Op > loosest, ")")
}
