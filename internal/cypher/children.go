package cypher

// Each kind of node lists its children here, in the order in which they are written.

func (n *Query) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Parts = each(m, n.Parts, child)
	return keep(m, n, c)
}

func (n *Part) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Clauses = each(m, n.Clauses, child)
	return keep(m, n, c)
}

func (n *Match) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Patterns, c.Where = each(m, n.Patterns, child), child(m, n.Where)
	return keep(m, n, c)
}

func (n *Unwind) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.List = child(m, n.List)
	return keep(m, n, c)
}

func (n *With) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Projection, c.Where = mapProjection(m, n.Projection), child(m, n.Where)
	return keep(m, n, c)
}

func (n *Return) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Projection = mapProjection(m, n.Projection)
	return keep(m, n, c)
}

func (n *CallSub) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Body = child(m, n.Body)
	return keep(m, n, c)
}

func (n *Create) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Patterns = each(m, n.Patterns, child)
	return keep(m, n, c)
}

func (n *Merge) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Pattern, c.OnCreate, c.OnMatch = child(m, n.Pattern), each(m, n.OnCreate, mapSetItem), each(m, n.OnMatch, mapSetItem)
	return keep(m, n, c)
}

func (n *Set) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Items = each(m, n.Items, mapSetItem)
	return keep(m, n, c)
}

func (n *Pattern) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Elems = each(m, n.Elems, child)
	return keep(m, n, c)
}

func (n *NodePat) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Props, c.Where = child(m, n.Props), child(m, n.Where)
	return keep(m, n, c)
}

func (n *RelPat) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Props, c.Where = child(m, n.Props), child(m, n.Where)
	return keep(m, n, c)
}

func (n *Group) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Pattern, c.Where = child(m, n.Pattern), child(m, n.Where)
	return keep(m, n, c)
}

func (n *Literal) mapChildren(func(Node) Node) Node { return n }

func (n *Param) mapChildren(func(Node) Node) Node { return n }

func (n *Var) mapChildren(func(Node) Node) Node { return n }

func (n *CountStar) mapChildren(func(Node) Node) Node { return n }

func (n *Prop) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X = child(m, n.X)
	return keep(m, n, c)
}

func (n *Index) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X, c.I = child(m, n.X), child(m, n.I)
	return keep(m, n, c)
}

func (n *Slice) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X, c.From, c.To = child(m, n.X), child(m, n.From), child(m, n.To)
	return keep(m, n, c)
}

func (n *ListLit) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Items = each(m, n.Items, child)
	return keep(m, n, c)
}

func (n *MapLit) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Entries = each(m, n.Entries, mapEntry)
	return keep(m, n, c)
}

func (n *MapProj) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X, c.Entries = child(m, n.X), each(m, n.Entries, mapEntry)
	return keep(m, n, c)
}

func (n *Unary) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X = child(m, n.X)
	return keep(m, n, c)
}

func (n *Binary) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.L, c.R = child(m, n.L), child(m, n.R)
	return keep(m, n, c)
}

func (n *IsNull) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X = child(m, n.X)
	return keep(m, n, c)
}

func (n *IsType) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X = child(m, n.X)
	return keep(m, n, c)
}

func (n *HasLabels) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.X = child(m, n.X)
	return keep(m, n, c)
}

func (n *Call) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Args = each(m, n.Args, child)
	return keep(m, n, c)
}

func (n *Case) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Subject, c.Whens, c.Else = child(m, n.Subject), each(m, n.Whens, mapWhen), child(m, n.Else)
	return keep(m, n, c)
}

func (n *ListComp) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.List, c.Where, c.Map = child(m, n.List), child(m, n.Where), child(m, n.Map)
	return keep(m, n, c)
}

func (n *Quantifier) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.List, c.Where = child(m, n.List), child(m, n.Where)
	return keep(m, n, c)
}

func (n *Reduce) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Init, c.List, c.Step = child(m, n.Init), child(m, n.List), child(m, n.Step)
	return keep(m, n, c)
}

func (n *PatternComp) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Pattern, c.Where, c.Map = child(m, n.Pattern), child(m, n.Where), child(m, n.Map)
	return keep(m, n, c)
}

func (n *PatternExpr) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Pattern = child(m, n.Pattern)
	return keep(m, n, c)
}

func (n *Subquery) mapChildren(f func(Node) Node) Node {
	m, c := &mapper{f: f}, *n
	c.Body = child(m, n.Body)
	return keep(m, n, c)
}
