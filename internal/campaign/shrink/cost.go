package shrink

import (
	"math"
	"math/bits"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Every edit lowers the cost, so the search ends. Big units count the pieces of a query; small ones
// choose among queries of one size, so that there is one plainest.
const (
	clauseCost = 300
	pieceCost  = 100
	nameCost   = 50
	flagCost   = 20
)

func (c Case) cost() (total int) {
	for _, q := range c.queries() {
		total += cost(q)
	}
	return total
}

func cost(n cypher.Node) (total int) {
	cypher.Walk(n, func(n cypher.Node) bool {
		total += ownCost(n)
		return true
	})
	return total
}

// ownCost is the cost of n without its children.
func ownCost(n cypher.Node) int {
	switch n := n.(type) {
	case *cypher.Query:
		return flags(len(n.Parts) > 1 && !n.All)
	case *cypher.Match:
		return clauseCost + flags(n.Optional)
	case *cypher.With:
		return clauseCost + projectionCost(n.Projection)
	case *cypher.Return:
		return clauseCost + projectionCost(n.Projection)
	case *cypher.Unwind:
		return clauseCost
	case *cypher.CallSub:
		return clauseCost + flags(n.Optional, n.Scoped, n.ImportAll) + nameCost*len(n.Imports)
	case *cypher.Pattern:
		return nameCost + names(n.Var) + flagCost*int(n.Shortest)
	case *cypher.NodePat:
		return nameCost + names(n.Var) + labelsCost(n.Labels) + flags(n.Where != nil)
	case *cypher.RelPat:
		return pieceCost + names(n.Var) + labelsCost(n.Types) + flags(n.Dir != cypher.Right, n.Dir == cypher.Either, n.Quant != nil, n.Where != nil) +
			rangeCost(n.Length) + rangeCost(n.Quant)
	case *cypher.Group:
		return pieceCost + rangeCost(&n.Quant)
	case cypher.Expr:
		return exprCost(n)
	}
	return 0
}

func exprCost(x cypher.Expr) int {
	switch x := x.(type) {
	case *cypher.Literal:
		return flagCost + valueCost(x.Value)
	case *cypher.Var:
		return nameCost
	case *cypher.Binary:
		return pieceCost + int(x.Op) + flags(x.Op == cypher.Or || x.Op == cypher.Xor)
	case *cypher.IsNull:
		return pieceCost + flags(x.Not)
	case *cypher.IsType:
		return pieceCost + flags(true, x.Not)
	case *cypher.HasLabels:
		return pieceCost + labelsCost(x.Labels)
	case *cypher.Call:
		return pieceCost + len(x.Name) + flags(x.Distinct)
	case *cypher.MapProj:
		return pieceCost + flags(x.All)
	case *cypher.Quantifier:
		return pieceCost + flags(x.Kind != cypher.AnyOf)
	case *cypher.Subquery:
		return pieceCost + flagCost*int(x.Kind)
	}
	return pieceCost
}

func projectionCost(p cypher.Projection) int {
	total := flags(p.Distinct) + nameCost*len(p.Items)
	if p.Star {
		total += pieceCost + flagCost // more than one name, and less than two
	}
	for _, key := range p.OrderBy {
		total += flags(true, key.Desc)
	}
	return total
}

func flags(set ...bool) (total int) {
	for _, on := range set {
		if on {
			total += flagCost
		}
	}
	return total
}

func names(name string) int { return min(len(name), 1) * nameCost }

func labelsCost(l *cypher.Labels) int {
	if l == nil {
		return 0
	}
	return nameCost + labelsCost(l.L) + labelsCost(l.R)
}

func rangeCost(r *cypher.Range) int {
	switch {
	case r == nil:
		return 0
	case r.Max == cypher.Unbounded:
		return pieceCost + flags(r.Min != 1) + min(r.Min, 40) + 50
	}
	return pieceCost + flags(r.Min != 1) + min(r.Min, 40) + min(r.Max, 40)
}

// valueCost ranks values from 1, the plainest.
func valueCost(v graph.Value) int {
	switch v := v.(type) {
	case nil:
		return 5
	case graph.Bool:
		return 3 + flags(!bool(v))/flagCost
	case graph.Int:
		switch {
		case v == 1:
			return 0
		case v == 0:
			return 1
		case v < 0:
			return 8 + bits.Len64(uint64(-v))
		}
		return 4 + bits.Len64(uint64(v-1))
	case graph.Float:
		if f := float64(v); f == math.Trunc(f) && math.Abs(f) < 100 {
			return 12 + valueCost(graph.Int(f)) + flags(math.Signbit(f))
		}
		return 50 + len(graph.Format(v))
	case graph.String:
		return 10 + flags(v != "a")/flagCost + len(v)
	case graph.List:
		total := pieceCost
		for _, item := range v {
			total += flagCost + valueCost(item)
		}
		return total
	case graph.Map:
		total := pieceCost
		for _, item := range v {
			total += nameCost + valueCost(item)
		}
		return total
	}
	return 2 * pieceCost
}
