package cypher

import "slices"

// This file answers what a tree uses: aggregates, parameters, functions and variables.

// IsAggregate reports whether x itself is a call of an aggregating function.
func IsAggregate(x Expr) bool {
	switch x := x.(type) {
	case *CountStar:
		return true
	case *Call:
		f := Function(x.Name)
		return f != nil && f.Aggregate
	}
	return false
}

func isAggregateNode(n Node) bool {
	x, ok := n.(Expr)
	return ok && IsAggregate(x)
}

// HasAggregate reports whether x aggregates the rows of its clause. An aggregate in a subquery does not count.
func HasAggregate(x Expr) bool { return firstAggregate(x) != nil }

func firstAggregate(x Expr) (found Expr) {
	if x == nil {
		return nil
	}
	Walk(x, func(n Node) bool {
		if x, ok := n.(Expr); ok && found == nil && IsAggregate(x) {
			found = x
		}
		_, isSubquery := n.(*Subquery)
		return found == nil && !isSubquery
	})
	return found
}

// Aggregates reports whether an item of p aggregates, which makes the other items grouping keys.
func (p Projection) Aggregates() bool {
	return slices.ContainsFunc(p.Items, func(it Item) bool { return HasAggregate(it.X) })
}

// IsVolatile reports whether n may give two values on one row of one graph: it calls a volatile or
// unknown function, or reads the clock as date() does.
func IsVolatile(n Node) bool {
	return Has(n, func(n Node) bool {
		c, ok := n.(*Call)
		if !ok {
			return false
		}
		f := Function(c.Name)
		return f == nil || f.Volatile || f.Result.Only(kInstant|KNull) && len(c.Args) == f.MinArgs && f.MinArgs < len(f.Params)
	})
}

// Params returns the names of the parameters in n, sorted.
func Params(n Node) []string {
	var names []string
	Walk(n, func(n Node) bool {
		if p, ok := n.(*Param); ok {
			names = append(names, p.Name)
		}
		return true
	})
	slices.Sort(names)
	return slices.Compact(names)
}

// CheckFunctions returns an error for the first call in n of a function that is not built in. Check
// lets those pass, since an engine may have them.
func CheckFunctions(n Node) (err error) {
	defer catch(&err)
	Walk(n, func(n Node) bool {
		if c, ok := n.(*Call); ok && Function(c.Name) == nil {
			fail(c.Pos, "there is no function "+c.Name+" in Cypher 5", "check its spelling; functions of plug-ins cannot be evaluated")
		}
		return true
	})
	return nil
}

// FreeVars returns the sorted names that n may take from the scope around it. A variable of a
// pattern counts, as it is bound by the pattern only if the scope lacks it: Scope.Reads leaves those out.
// A * is not spelled out.
func FreeVars(n Node) []string {
	var outer *Scope
	Walk(n, func(n Node) bool {
		eachMention(n, func(name string, _ Pos) {
			if !outer.has(name) {
				outer = outer.With(name, anyType)
			}
		})
		return true
	})
	return outer.Reads(n)
}

// Reads returns the sorted variables of s that n reads, if n stands in s. A * is not spelled out.
func (s *Scope) Reads(n Node) []string {
	var names []string
	s.eachRead(n, func(Node) bool { return true }, func(name string, _ Pos) { names = append(names, name) })
	slices.Sort(names)
	return slices.Compact(names)
}

// kOuter tags the type of a variable of the scope that eachRead was asked about, to tell it from a
// later one of the same name.
const kOuter = KPoint << 1

// eachRead calls f at each use of a variable of s in root, skipping the nodes that enter refuses.
func (s *Scope) eachRead(root Node, enter func(Node) bool, f func(name string, at Pos)) {
	var visit func(Node, place)
	visit = func(n Node, at place) {
		if !enter(n) {
			return
		}
		eachMention(n, func(name string, pos Pos) {
			if t, _ := at.scope.Lookup(name); t.Kinds&kOuter != 0 {
				f(name, pos)
			}
		})
		eachChild(n, at, visit)
	}
	visit(root, place{scope: s.tagged()})
}

func (s *Scope) tagged() *Scope {
	if s == nil {
		return nil
	}
	link := *s
	link.outer, link.typ.Kinds = s.outer.tagged(), s.typ.Kinds|kOuter
	return &link
}

// eachMention calls f on the names that n itself looks up.
func eachMention(n Node, f func(name string, at Pos)) {
	switch n := n.(type) {
	case *Var:
		f(n.Name, n.Pos)
	case *NodePat:
		if n.Var != "" {
			f(n.Var, n.Pos)
		}
	case *RelPat:
		if n.Var != "" {
			f(n.Var, n.Pos)
		}
	case *CallSub:
		for _, name := range n.Imports {
			f(name, n.Pos)
		}
	}
}
