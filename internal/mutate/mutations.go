package mutate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// The five mutations of the paper come first.

var flipDirection = rule(familyPaper, "flip-direction",
	"Turns a relationship round, or gives an undirected one a direction.",
	func(at *site, r *cypher.RelPat) *cypher.Query {
		if r.Dir == cypher.Either {
			return at.Replace(pointing(r, pick(at, cypher.Left, cypher.Right)))
		}
		return at.Replace(pointing(r, opposite(r.Dir)))
	})

var changeValueOrLabel = rule(familyPaper, "change-value-or-label",
	"Changes a literal, a label or a relationship type.",
	func(at *site, n cypher.Node) *cypher.Query {
		words := at.source.vocabulary()
		switch n := n.(type) {
		case *cypher.Literal:
			if at.takesAnyExpr() {
				return at.Replace(literal(at.nearby(n.Value)))
			}
		case *cypher.NodePat:
			return at.Replace(edited(n, func(n *cypher.NodePat) { n.Labels = at.otherLabels(n.Labels, words.labels) }))
		case *cypher.RelPat:
			return at.Replace(edited(n, func(n *cypher.RelPat) { n.Types = at.otherLabels(n.Types, words.types) }))
		case *cypher.HasLabels:
			return at.Replace(edited(n, func(n *cypher.HasLabels) { n.Labels = at.otherLabels(n.Labels, words.labels) }))
		}
		return nil
	})

func (at *site) nearby(v graph.Value) graph.Value {
	switch v := v.(type) {
	case graph.Bool:
		return !v
	case graph.Int:
		return pick[graph.Value](at, v+1, v+1, v-1, graph.Float(v))
	case graph.Float:
		return pick(at, v+0.5, -v)
	case graph.String:
		return v + "x"
	}
	return graph.Int(0)
}

func (at *site) otherLabels(l *cypher.Labels, words []string) *cypher.Labels {
	switch {
	case l == nil:
		return nil
	case l.Op == cypher.LabelName || l.Op == cypher.LabelAny:
		return label(at.other(words, l.Name))
	case l.R != nil && at.coin():
		return &cypher.Labels{Op: l.Op, L: l.L, R: at.otherLabels(l.R, words)}
	}
	return &cypher.Labels{Op: l.Op, L: at.otherLabels(l.L, words), R: l.R}
}

var swapUnion = rule(familyPaper, "swap-union",
	"Swaps UNION and UNION ALL.",
	func(at *site, q *cypher.Query) *cypher.Query {
		if len(q.Parts) == 1 {
			return nil
		}
		return at.Replace(&cypher.Query{Parts: q.Parts, All: !q.All})
	})

var changeLimitOrOrder = rule(familyPaper, "change-limit-or-order",
	"Moves a SKIP or a LIMIT by one, or turns a sort key round, or drops it.",
	func(at *site, c cypher.Clause) *cypher.Query {
		p, _ := projectionOf(c)
		choices := len(p.OrderBy)
		bounds := slices.DeleteFunc([]*cypher.Expr{&p.Skip, &p.Limit}, func(x *cypher.Expr) bool { return *x == nil })
		if choices+len(bounds) == 0 {
			return nil
		}
		switch i := at.rng.IntN(choices + len(bounds)); {
		case i >= choices:
			*bounds[i-choices] = plusOne(*bounds[i-choices])
		case at.rng.IntN(4) == 0:
			p.OrderBy = replaced(p.OrderBy, i)
		default:
			p.OrderBy = replaced(p.OrderBy, i, cypher.SortKey{X: p.OrderBy[i].X, Desc: !p.OrderBy[i].Desc})
		}
		return at.Replace(withProjection(c, p))
	})

func plusOne(x cypher.Expr) cypher.Expr {
	if l, ok := x.(*cypher.Literal); ok {
		if n, ok := l.Value.(graph.Int); ok {
			return literal(n + 1)
		}
	}
	return binary(x, cypher.Add, integer(1))
}

var toggleDistinct = rule(familyPaper, "toggle-distinct",
	"Adds or removes DISTINCT, on a projection or an aggregate.",
	func(at *site, n cypher.Node) *cypher.Query {
		if c, ok := n.(*cypher.Call); ok && cypher.IsAggregate(c) {
			return at.Replace(edited(c, func(c *cypher.Call) { c.Distinct = !c.Distinct }))
		}
		p, ok := projectionOf(n)
		if !ok {
			return nil
		}
		p.Distinct = !p.Distinct
		return at.Replace(withProjection(n, p))
	})

// otherIn returns another member of the group that holds x, or else x.
func otherIn[T comparable](at *site, x T, groups [][]T) T {
	for _, group := range groups {
		if i := slices.Index(group, x); i >= 0 {
			return pick(at, replaced(group, i)...)
		}
	}
	return x
}

var changeOperator = exprRule(familyMutation, "change-operator",
	"Puts a related operator in the place of one.",
	func(at *site, b *cypher.Binary) cypher.Expr {
		return binary(b.L, otherIn(at, b.Op, [][]cypher.Op{
			{cypher.And, cypher.Or, cypher.Xor},
			{cypher.Eq, cypher.Ne, cypher.Lt, cypher.Le, cypher.Gt, cypher.Ge},
			{cypher.StartsWith, cypher.EndsWith, cypher.Contains},
			{cypher.Add, cypher.Sub, cypher.Mul, cypher.Div, cypher.Mod},
		}), b.R)
	})

var dropOperand = exprRule(familyMutation, "drop-operand",
	"Keeps one side of an operator.",
	func(at *site, b *cypher.Binary) cypher.Expr {
		if x := pick(at, b.L, b.R); at.Scope.TypeOf(x).Kinds&^cypher.KNull&^at.Scope.TypeOf(b).Kinds == 0 {
			return x
		}
		return nil
	})

var swapOperands = exprRule(familyMutation, "swap-operands",
	"Swaps the sides of an operator that does not commute.",
	func(_ *site, b *cypher.Binary) cypher.Expr {
		if slices.Contains([]cypher.Op{cypher.And, cypher.Or, cypher.Xor, cypher.Eq, cypher.Ne, cypher.Mul}, b.Op) {
			return nil
		}
		return binary(b.R, b.Op, b.L)
	})

var negateCondition = exprRule(familyMutation, "negate-condition",
	"Negates a condition, or changes only what it makes of null.",
	func(at *site, x cypher.Expr) cypher.Expr {
		if !at.IsCondition() {
			return nil
		}
		return pick(at, not(x), call("coalesce", x, boolean(true)))
	})

var toggleOptional = rule(familyMutation, "toggle-optional",
	"Adds or removes OPTIONAL.",
	func(at *site, c cypher.Clause) *cypher.Query {
		switch c := c.(type) {
		case *cypher.Match:
			return at.Replace(edited(c, func(m *cypher.Match) { m.Optional = !m.Optional }))
		case *cypher.CallSub:
			return at.Replace(edited(c, func(c *cypher.CallSub) { c.Optional = !c.Optional }))
		}
		return nil
	})

var dropFilter = rule(familyMutation, "drop-filter",
	"Removes a WHERE, or the labels, properties or direction in a pattern.",
	func(at *site, n cypher.Node) *cypher.Query {
		switch n := n.(type) {
		case *cypher.Match:
			return at.Replace(edited(n, func(m *cypher.Match) { m.Where = nil }))
		case *cypher.With:
			return at.Replace(edited(n, func(w *cypher.With) { w.Where = nil }))
		case *cypher.NodePat:
			return at.Replace(pick(at, &cypher.NodePat{Var: n.Var, Labels: n.Labels}, &cypher.NodePat{Var: n.Var, Props: n.Props}))
		case *cypher.RelPat:
			return at.Replace(pick(at, pointing(n, cypher.Either), edited(n, func(r *cypher.RelPat) { r.Types = nil })))
		}
		return nil
	})

var dropClause = rule(familyMutation, "drop-clause",
	"Removes a clause.",
	func(at *site, _ cypher.Clause) *cypher.Query {
		clauses := at.Parent().(*cypher.Part).Clauses
		if len(clauses) == 1 {
			return nil
		}
		return at.up(1).Replace(&cypher.Part{Clauses: replaced(clauses, at.Position())})
	})

var swapClauses = rule(familyMutation, "swap-clauses",
	"Swaps a clause with the next.",
	func(at *site, c cypher.Clause) *cypher.Query {
		if next := at.next(); next != nil {
			return at.splice(2, next, c)
		}
		return nil
	})

var swapColumns = rule(familyMutation, "swap-columns",
	"Swaps the first and last items of a projection, and leaves their names.",
	func(at *site, c cypher.Clause) *cypher.Query {
		p, _ := projectionOf(c)
		last := len(p.Items) - 1
		if last < 1 {
			return nil
		}
		a, b := p.Items[0], p.Items[last]
		p.Items = slices.Clone(p.Items)
		p.Items[0], p.Items[last] = cypher.Item{X: b.X, Alias: a.Name()}, cypher.Item{X: a.X, Alias: b.Name()}
		return at.Replace(withProjection(c, p))
	})

var changeLength = rule(familyMutation, "change-length",
	"Moves a bound of a repeated part by one.",
	func(at *site, e cypher.Element) *cypher.Query {
		moved := func(r *cypher.Range) *cypher.Range {
			switch {
			case r == nil:
				return nil
			case r.Max != cypher.Unbounded && at.coin():
				return &cypher.Range{Min: r.Min, Max: r.Max + 1}
			}
			return &cypher.Range{Min: max(r.Min-1, 1-r.Min), Max: r.Max}
		}
		switch e := e.(type) {
		case *cypher.RelPat:
			return at.Replace(edited(e, func(r *cypher.RelPat) { r.Length, r.Quant = moved(r.Length), moved(r.Quant) }))
		case *cypher.Group:
			return at.Replace(edited(e, func(g *cypher.Group) { g.Quant = *moved(&g.Quant) }))
		}
		return nil
	})

var changeFunction = exprRule(familyMutation, "change-function",
	"Calls a related function, or counts rows in place of values.",
	func(at *site, c *cypher.Call) cypher.Expr {
		if c.Name == "count" {
			return &cypher.CountStar{}
		}
		return edited(c, func(c *cypher.Call) {
			c.Name = otherIn(at, c.Name, [][]string{
				{"min", "max"}, {"sum", "avg"}, {"head", "last"}, {"startNode", "endNode"}, {"toUpper", "toLower"},
				{"floor", "ceil", "round"}, {"toInteger", "toFloat"}, {"left", "right"}, {"abs", "sign"}, {"tail", "reverse"},
				{"ltrim", "rtrim"}, {"nodes", "relationships"},
			})
		})
	})

var changeQuantifier = exprRule(familyMutation, "change-quantifier",
	"Swaps all, any, none and single.",
	func(at *site, q *cypher.Quantifier) cypher.Expr {
		kinds := [][]cypher.QuantifierKind{{cypher.AllOf, cypher.AnyOf, cypher.NoneOf, cypher.SingleOf}}
		return edited(q, func(q *cypher.Quantifier) { q.Kind = otherIn(at, q.Kind, kinds) })
	})

var changeVariable = rule(familyMutation, "change-variable",
	"Reads another variable of the same kind.",
	func(at *site, v *cypher.Var) *cypher.Query {
		others := without(namesOf(at.Scope, at.Scope.TypeOf(v).Kinds|cypher.KNull), v.Name)
		return at.Replace(variable(at.oneOf(others, v.Name)))
	})

// namesOf returns the variables of s that are surely of these kinds, and not surely null.
func namesOf(s *cypher.Scope, kinds cypher.Kinds) []string {
	return slices.DeleteFunc(s.Names(), func(name string) bool {
		t, _ := s.Lookup(name)
		return !t.Only(kinds) || t.Only(cypher.KNull)
	})
}

var changeKey = exprRule(familyMutation, "change-key",
	"Reads another property.",
	func(at *site, p *cypher.Prop) cypher.Expr {
		return &cypher.Prop{X: p.X, Key: at.other(at.source.vocabulary().keys, p.Key)}
	})
