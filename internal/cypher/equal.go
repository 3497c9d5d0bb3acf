package cypher

import (
	"slices"

	"cydiff/internal/graph"
)

// Equal reports whether two trees are the same but for positions and the source text of items. Either may be nil.
func Equal(a, b Node) bool {
	if a == b {
		return true
	}
	switch a := a.(type) {
	case *Query:
		b, ok := b.(*Query)
		return ok && a.All == b.All && equalAll(a.Parts, b.Parts)
	case *Part:
		b, ok := b.(*Part)
		return ok && equalAll(a.Clauses, b.Clauses)
	case *Pattern:
		b, ok := b.(*Pattern)
		return ok && a.Var == b.Var && a.Shortest == b.Shortest && equalAll(a.Elems, b.Elems)
	case Expr:
		return equalExpr(a, b)
	case Clause:
		return equalClause(a, b)
	case Element:
		return equalElement(a, b)
	}
	return false
}

func equalAll[N Node](a, b []N) bool {
	return slices.EqualFunc(a, b, func(x, y N) bool { return Equal(x, y) })
}

func equalClause(a Clause, b Node) bool {
	switch a := a.(type) {
	case *Match:
		b, ok := b.(*Match)
		return ok && a.Optional == b.Optional && equalAll(a.Patterns, b.Patterns) && Equal(a.Where, b.Where)
	case *Unwind:
		b, ok := b.(*Unwind)
		return ok && a.Var == b.Var && Equal(a.List, b.List)
	case *With:
		b, ok := b.(*With)
		return ok && equalProjection(a.Projection, b.Projection) && Equal(a.Where, b.Where)
	case *Return:
		b, ok := b.(*Return)
		return ok && equalProjection(a.Projection, b.Projection)
	case *CallSub:
		b, ok := b.(*CallSub)
		return ok && a.Optional == b.Optional && a.Scoped == b.Scoped && a.ImportAll == b.ImportAll &&
			slices.Equal(a.Imports, b.Imports) && Equal(a.Body, b.Body)
	case *Create:
		b, ok := b.(*Create)
		return ok && equalAll(a.Patterns, b.Patterns)
	case *Merge:
		b, ok := b.(*Merge)
		return ok && Equal(a.Pattern, b.Pattern) && equalSetItems(a.OnCreate, b.OnCreate) && equalSetItems(a.OnMatch, b.OnMatch)
	case *Set:
		b, ok := b.(*Set)
		return ok && equalSetItems(a.Items, b.Items)
	}
	return false
}

func equalProjection(a, b Projection) bool {
	return a.Distinct == b.Distinct && a.Star == b.Star && Equal(a.Skip, b.Skip) && Equal(a.Limit, b.Limit) &&
		slices.EqualFunc(a.Items, b.Items, func(x, y Item) bool { return x.Alias == y.Alias && Equal(x.X, y.X) }) &&
		slices.EqualFunc(a.OrderBy, b.OrderBy, func(x, y SortKey) bool { return x.Desc == y.Desc && Equal(x.X, y.X) })
}

func equalSetItems(a, b []SetItem) bool {
	return slices.EqualFunc(a, b, func(x, y SetItem) bool {
		return x.Add == y.Add && slices.Equal(x.Labels, y.Labels) && Equal(x.Target, y.Target) && Equal(x.Value, y.Value)
	})
}

func equalElement(a Element, b Node) bool {
	switch a := a.(type) {
	case *NodePat:
		b, ok := b.(*NodePat)
		return ok && a.Var == b.Var && a.Labels.equal(b.Labels) && Equal(a.Props, b.Props) && Equal(a.Where, b.Where)
	case *RelPat:
		b, ok := b.(*RelPat)
		return ok && a.Var == b.Var && a.Dir == b.Dir && a.Types.equal(b.Types) && Equal(a.Props, b.Props) &&
			Equal(a.Where, b.Where) && equalRange(a.Length, b.Length) && equalRange(a.Quant, b.Quant)
	case *Group:
		b, ok := b.(*Group)
		return ok && a.Quant == b.Quant && Equal(a.Pattern, b.Pattern) && Equal(a.Where, b.Where)
	}
	return false
}

func equalRange(a, b *Range) bool { return a == b || a != nil && b != nil && *a == *b }

func equalExpr(a Expr, b Node) bool {
	switch a := a.(type) {
	case *Literal:
		b, ok := b.(*Literal)
		return ok && equalLiteral(a.Value, b.Value)
	case *Param:
		b, ok := b.(*Param)
		return ok && a.Name == b.Name
	case *Var:
		b, ok := b.(*Var)
		return ok && a.Name == b.Name
	case *Prop:
		b, ok := b.(*Prop)
		return ok && a.Key == b.Key && Equal(a.X, b.X)
	case *Index:
		b, ok := b.(*Index)
		return ok && Equal(a.X, b.X) && Equal(a.I, b.I)
	case *Slice:
		b, ok := b.(*Slice)
		return ok && Equal(a.X, b.X) && Equal(a.From, b.From) && Equal(a.To, b.To)
	case *Unary:
		b, ok := b.(*Unary)
		return ok && a.Op == b.Op && Equal(a.X, b.X)
	case *Binary:
		b, ok := b.(*Binary)
		return ok && a.Op == b.Op && Equal(a.R, b.R) && Equal(a.L, b.L)
	case *IsNull:
		b, ok := b.(*IsNull)
		return ok && a.Not == b.Not && Equal(a.X, b.X)
	case *IsType:
		b, ok := b.(*IsType)
		return ok && a.Not == b.Not && a.Type.equal(b.Type) && Equal(a.X, b.X)
	case *HasLabels:
		b, ok := b.(*HasLabels)
		return ok && a.Labels.equal(b.Labels) && Equal(a.X, b.X)
	case *Call:
		b, ok := b.(*Call)
		return ok && a.Name == b.Name && a.Distinct == b.Distinct && equalAll(a.Args, b.Args)
	case *CountStar:
		_, ok := b.(*CountStar)
		return ok
	case *Case:
		b, ok := b.(*Case)
		return ok && Equal(a.Subject, b.Subject) && Equal(a.Else, b.Else) &&
			slices.EqualFunc(a.Whens, b.Whens, func(x, y When) bool { return Equal(x.Test, y.Test) && Equal(x.Then, y.Then) })
	}
	return equalBracketed(a, b)
}

// equalLiteral tells 0.0 from -0.0 by their text.
func equalLiteral(a, b graph.Value) bool {
	switch a.(type) {
	case nil, graph.Bool, graph.Int, graph.String:
		return a == b
	}
	return graph.Literal(a) == graph.Literal(b)
}

func equalBracketed(a Expr, b Node) bool {
	switch a := a.(type) {
	case *ListLit:
		b, ok := b.(*ListLit)
		return ok && equalAll(a.Items, b.Items)
	case *MapLit:
		b, ok := b.(*MapLit)
		return ok && equalEntries(a.Entries, b.Entries)
	case *MapProj:
		b, ok := b.(*MapProj)
		return ok && a.All == b.All && a.X.Name == b.X.Name && equalEntries(a.Entries, b.Entries)
	case *ListComp:
		b, ok := b.(*ListComp)
		return ok && a.Var == b.Var && Equal(a.List, b.List) && Equal(a.Where, b.Where) && Equal(a.Map, b.Map)
	case *Quantifier:
		b, ok := b.(*Quantifier)
		return ok && a.Kind == b.Kind && a.Var == b.Var && Equal(a.List, b.List) && Equal(a.Where, b.Where)
	case *Reduce:
		b, ok := b.(*Reduce)
		return ok && a.Acc == b.Acc && a.Var == b.Var && Equal(a.Init, b.Init) && Equal(a.List, b.List) && Equal(a.Step, b.Step)
	case *PatternComp:
		b, ok := b.(*PatternComp)
		return ok && Equal(a.Pattern, b.Pattern) && Equal(a.Where, b.Where) && Equal(a.Map, b.Map)
	case *PatternExpr:
		b, ok := b.(*PatternExpr)
		return ok && Equal(a.Pattern, b.Pattern)
	case *Subquery:
		b, ok := b.(*Subquery)
		return ok && a.Kind == b.Kind && Equal(a.Body, b.Body)
	}
	return false
}

func equalEntries(a, b []Entry) bool {
	return slices.EqualFunc(a, b, func(x, y Entry) bool { return x.Key == y.Key && Equal(x.X, y.X) })
}
