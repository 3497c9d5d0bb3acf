package cypher

import (
	"math"
	"slices"
	"strings"

	"cydiff/internal/graph"
)

var (
	quantifierNames = [...]string{AllOf: "all", AnyOf: "any", NoneOf: "none", SingleOf: "single"}
	subqueryNames   = [...]string{Exists: "EXISTS", Count: "COUNT", Collect: "COLLECT"}
)

func rankOf(x Expr) rank {
	switch x := x.(type) {
	case *Binary:
		return operators[x.Op].rank
	case *Unary:
		return operators[x.Op].rank
	case *IsNull, *IsType:
		return rankTest
	case *HasLabels:
		return rankLabels
	case *Literal:
		if n, ok := numberOf(x); ok && math.Signbit(n) {
			return rankSign
		}
	}
	return rankAtom
}

func numberOf(x Expr) (float64, bool) {
	if l, ok := x.(*Literal); ok {
		switch v := l.Value.(type) {
		case graph.Int:
			return float64(v), true
		case graph.Float:
			return float64(v), true
		}
	}
	return 0, false
}

// ranked writes x, in parentheses if it binds less tightly than least.
func (p *printer) ranked(x Expr, least rank) { p.enclosed(x, rankOf(x) < least) }

func (p *printer) enclosed(x Expr, parentheses bool) {
	if !parentheses {
		p.expr(x)
		return
	}
	beforeBar := p.beforeBar
	p.beforeBar = false
	p.write("(")
	p.expr(x)
	p.write(")")
	p.beforeBar = beforeBar
}

// condition writes x where a boolean must stand, so that a pattern needs no exists() around it.
func (p *printer) condition(x Expr, least rank) {
	if pe, ok := x.(*PatternExpr); ok {
		p.pattern(pe.Pattern)
	} else {
		p.ranked(x, least)
	}
}

// subject writes what a suffix or a sign applies to. A number would merge with either.
func (p *printer) subject(x Expr) {
	_, isNumber := numberOf(x)
	p.enclosed(x, isNumber || rankOf(x) < rankAtom)
}

func (p *printer) expr(x Expr) {
	switch x := x.(type) {
	case *Literal:
		p.write(graph.Literal(x.Value))
	case *Param:
		p.parameter(x.Name)
	case *Var:
		p.name(x.Name)
	case *Prop:
		p.subject(x.X)
		p.write(".", graph.Name(x.Key))
	case *Index:
		p.subject(x.X)
		p.optional("[", x.I)
		p.write("]")
	case *Slice:
		p.subject(x.X)
		p.write("[")
		p.optional("", x.From)
		p.write("..")
		p.optional("", x.To)
		p.write("]")
	case *Unary:
		p.unary(x)
	case *Binary:
		p.binary(x)
	case *IsNull:
		p.is(x.X, x.Not, "NULL")
	case *IsType, *HasLabels:
		p.openEndedTest(x)
	case *Call:
		p.invocation(x)
	case *CountStar:
		p.write("count(*)")
	case *Case:
		p.conditional(x)
	default:
		p.bracketed(x)
	}
}

func (p *printer) parameter(name string) {
	if strings.Trim(name, "0123456789") != "" {
		name = graph.Name(name)
	}
	p.write("$", name)
}

func (p *printer) unary(x *Unary) {
	if x.Op != Not {
		p.write(x.Op.String())
		p.subject(x.X)
		return
	}
	p.write("NOT ")
	if rankOf(x.X) == rankLabels {
		p.expr(x.X)
	} else {
		p.condition(x.X, rankAtom)
	}
}

// binary adds parentheses wherever engines rank operators differently: around XOR, ^ and signs, and
// around arithmetic under IN, STARTS WITH and their like, which older grammars bind tightest.
func (p *printer) binary(x *Binary) {
	r := operators[x.Op].rank
	left, right, write := r, r+1, p.ranked
	switch r {
	case rankOr, rankXor, rankAnd:
		write, right = p.condition, max(r+1, rankAnd)
		if r == rankXor {
			right = rankNot
		}
		if rankOf(x.L) != r {
			left = right
		}
	case rankCompare:
		left, right = rankAdd, rankAdd
	case rankTest, rankPow:
		left, right = rankAtom, rankAtom
	}
	if x.Op == Sub && rankOf(x.R) == rankSign {
		right = rankAtom // (a) - -(b) is a pattern
	}
	write(x.L, left)
	p.write(" ", x.Op.String(), " ")
	write(x.R, right)
}

func (p *printer) is(x Expr, not bool, what string) {
	p.ranked(x, rankAtom)
	p.write(" IS ")
	p.writeIf(not, "NOT ")
	p.write(what)
}

// openEndedTest writes a test that a following | would continue.
func (p *printer) openEndedTest(x Expr) {
	if p.beforeBar {
		p.enclosed(x, true)
		return
	}
	switch x := x.(type) {
	case *IsType:
		p.is(x.X, x.Not, ":: "+x.Type.String())
	case *HasLabels:
		p.subject(x.X)
		p.nodeLabels(x.Labels)
	}
}

func (p *printer) invocation(c *Call) {
	if Function(c.Name) != nil {
		p.write(c.Name)
	} else {
		separated(p, strings.Split(c.Name, "."), ".", func(part string) { p.write(graph.Name(part)) })
	}
	p.write("(")
	p.writeIf(c.Distinct, "DISTINCT ")
	if form, ok := normalForm(c); ok {
		p.expr(c.Args[0])
		p.write(", ", form)
	} else {
		separated(p, c.Args, ", ", func(arg Expr) { p.enclosed(arg, startsLikeSpecialForm(c.Name, arg)) })
	}
	p.write(")")
}

// startsLikeSpecialForm reports whether an argument would read as the start of trim(BOTH ...) or any(x IN ...).
func startsLikeSpecialForm(function string, arg Expr) bool {
	switch strings.ToLower(function) {
	case "trim":
		v, ok := leftmost(arg).(*Var)
		return ok && slices.Contains([]string{"BOTH", "LEADING", "TRAILING", "FROM"}, strings.ToUpper(v.Name))
	case "all", "any", "none", "single", "reduce":
		return rankOf(arg) < rankAtom
	}
	return false
}

// leftmost returns the operand with which the text of x starts.
func leftmost(x Expr) Expr {
	switch x := x.(type) {
	case *Binary:
		return leftmost(x.L)
	case *Prop:
		return leftmost(x.X)
	case *Index:
		return leftmost(x.X)
	case *Slice:
		return leftmost(x.X)
	case *IsNull:
		return leftmost(x.X)
	case *IsType:
		return leftmost(x.X)
	case *HasLabels:
		return leftmost(x.X)
	case *MapProj:
		return x.X
	}
	return x
}

// normalForm returns the second argument of normalize, which is a string in the tree and a keyword in text.
func normalForm(c *Call) (string, bool) {
	if c.Name == "normalize" && len(c.Args) == 2 {
		if l, ok := c.Args[1].(*Literal); ok {
			form, ok := l.Value.(graph.String)
			return string(form), ok
		}
	}
	return "", false
}

func (p *printer) conditional(c *Case) {
	p.write("CASE")
	p.optional(" ", c.Subject)
	for _, w := range c.Whens {
		p.write(" WHEN ")
		if c.Subject == nil {
			p.condition(w.Test, rankOr)
		} else {
			p.ranked(w.Test, rankAdd)
		}
		p.optional(" THEN ", w.Then)
	}
	p.optional(" ELSE ", c.Else)
	p.write(" END")
}

// bracketed writes the expressions that bring their own brackets.
func (p *printer) bracketed(x Expr) {
	beforeBar := p.beforeBar
	p.beforeBar = false
	switch x := x.(type) {
	case *ListLit:
		p.list(x)
	case *MapLit:
		p.write("{")
		separated(p, x.Entries, ", ", p.entry)
		p.write("}")
	case *MapProj:
		p.mapProjection(x)
	case *ListComp:
		p.beforeBar = true
		p.optional("["+graph.Name(x.Var)+" IN ", x.List)
		p.where(x.Where)
		p.result(x.Map, "]")
	case *PatternComp:
		p.write("[")
		p.pattern(x.Pattern)
		p.beforeBar = true
		p.where(x.Where)
		p.result(x.Map, "]")
	case *Quantifier:
		p.optional(quantifierNames[x.Kind]+"("+graph.Name(x.Var)+" IN ", x.List)
		p.where(x.Where)
		p.write(")")
	case *Reduce:
		p.beforeBar = true
		p.optional("reduce("+graph.Name(x.Acc)+" = ", x.Init)
		p.optional(", "+graph.Name(x.Var)+" IN ", x.List)
		p.result(x.Step, ")")
	case *PatternExpr:
		p.writeIf(x.Pattern.Shortest == EveryPath, "exists(")
		p.pattern(x.Pattern)
		p.writeIf(x.Pattern.Shortest == EveryPath, ")")
	case *Subquery:
		gap := p.gap
		p.gap = " "
		p.write(subqueryNames[x.Kind], " { ")
		p.query(x.Body)
		p.write(" }")
		p.gap = gap
	}
	p.beforeBar = beforeBar
}

func (p *printer) result(x Expr, closer string) {
	p.beforeBar = false
	p.optional(" | ", x)
	p.write(closer)
}

// list keeps a first item such as x IN l from being read as the start of a comprehension.
func (p *printer) list(l *ListLit) {
	p.write("[")
	for i, item := range l.Items {
		p.writeIf(i > 0, ", ")
		p.enclosed(item, i == 0 && startsLikeComprehension(item))
	}
	p.write("]")
}

func startsLikeComprehension(x Expr) bool {
	b, ok := x.(*Binary)
	if !ok {
		return false
	}
	if _, pattern := b.L.(*PatternExpr); pattern || b.Op == In {
		return true
	}
	return operators[b.Op].rank <= rankAnd && startsLikeComprehension(b.L)
}

func (p *printer) entry(e Entry) { p.optional(graph.Name(e.Key)+": ", e.X) }

func (p *printer) mapProjection(m *MapProj) {
	p.write(graph.Name(m.X.Name), "{")
	p.writeIf(m.All, ".*")
	p.writeIf(m.All && len(m.Entries) > 0, ", ")
	separated(p, m.Entries, ", ", func(e Entry) {
		if Equal(e.X, &Prop{X: m.X, Key: e.Key}) {
			p.write(".", graph.Name(e.Key))
		} else {
			p.entry(e)
		}
	})
	p.write("}")
}
