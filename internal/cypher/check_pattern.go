package cypher

// matching checks the patterns of one clause or expression, which starts in s.
func (c *checker) matching(patterns []*Pattern, s *Scope) {
	for _, p := range patterns {
		c.path(p)
		c.noParameterMaps(p)
		for i, e := range p.Elems {
			if isQuantified(e) || p.Shortest != EveryPath && i == 1 {
				c.ownVariables(e, patterns, s)
			}
			if p.Var != "" && isQuantified(e) && len((*Scope)(nil).With(p.Var, anyType).Reads(e)) > 0 {
				c.fail(e, "a quantified pattern cannot read the path "+p.Var+" that it is part of", "test the path in the WHERE of the MATCH")
			}
		}
	}
	bound := s
	for _, p := range patterns {
		c.undeclared(p, p.Var, bound)
		bound = c.bindings(p, bound)
	}
}

// oneWayToRepeat refuses a MATCH with both a quantifier and a variable length, but for those of its subqueries.
func (c *checker) oneWayToRepeat(m *Match) {
	var quantified, varLength Node
	Walk(m, func(n Node) bool {
		if e, ok := n.(Element); ok && isQuantified(e) {
			quantified = e
		} else if ok && isVarLength(e) {
			varLength = e
		}
		_, isSubquery := n.(*Subquery)
		return !isSubquery
	})
	if quantified != nil && varLength != nil {
		c.fail(varLength, "one MATCH has both a quantified pattern and a variable-length relationship", "write both with quantifiers such as {1,3}")
	}
}

func isQuantified(e Element) bool {
	_, isGroup := e.(*Group)
	r, isRel := e.(*RelPat)
	return isGroup || isRel && r.Quant != nil
}

func isVarLength(e Element) bool {
	r, ok := e.(*RelPat)
	return ok && r.Length != nil
}

// bindings checks that each variable of p that s already has can be what p takes it for, and adds the others.
func (c *checker) bindings(p *Pattern, s *Scope) *Scope {
	EachBinding(p, func(name string, want Type) {
		have, ok := s.Lookup(name)
		switch {
		case !ok:
			s = s.With(name, want)
		case !fits(have, want.Kinds) || want.Kinds == KList && !fits(have.Item(), want.Item().Kinds):
			c.fail(p, name+" is "+describe(have)+" and is used here as "+describe(want), "choose another name")
		}
	})
	return s
}

func (c *checker) path(p *Pattern) {
	canBeEmpty := true
	for _, e := range p.Elems {
		g, ok := e.(*Group)
		canBeEmpty = canBeEmpty && ok && g.Quant.Min == 0
	}
	if canBeEmpty {
		c.fail(p, "this pattern can match a path with no node", "add a node pattern before or after it")
	}
	if p.Shortest == EveryPath {
		return
	}
	if len(p.Elems) != 3 {
		c.fail(p, "a shortest path needs exactly one relationship pattern", "write it as (a)-[*]->(b)")
	}
	switch r := p.Elems[1].(*RelPat); {
	case r.Quant != nil:
		c.fail(r, "a shortest path cannot have a quantifier", "write a length such as [*1..3]")
	case r.Length != nil && r.Length.Min > 1:
		c.fail(r, "a shortest path cannot have a least length above 1", "start the length at 0 or 1")
	case r.Props != nil:
		c.fail(r, "the relationship of a shortest path cannot have properties", "test them in WHERE with all()")
	}
}

// ownVariables checks that nothing else binds the variables of a quantified part or of the relationship of a shortest path.
func (c *checker) ownVariables(e Element, patterns []*Pattern, s *Scope) {
	own := map[string]int{}
	EachBinding(&Pattern{Elems: []Element{e}}, func(name string, _ Type) {
		c.undeclared(e, name, s)
		own[name]++
	})
	for _, p := range patterns {
		EachBinding(p, func(name string, _ Type) {
			if uses, ok := own[name]; ok {
				if uses == 0 {
					c.fail(e, name+" is bound both inside and outside a repeated part", "choose another name for one of them")
				}
				own[name]--
			}
		})
	}
}

func (c *checker) element(e Element, at place) {
	props, where := filtersOf(e)
	c.noAggregate(props, "a pattern")
	c.filter(where, at.inside(e))
	switch e := e.(type) {
	case *RelPat:
		c.relationship(e)
	case *Group:
		c.group(e)
	}
}

func filtersOf(e Element) (props, where Expr) {
	switch e := e.(type) {
	case *NodePat:
		return e.Props, e.Where
	case *RelPat:
		return e.Props, e.Where
	case *Group:
		return nil, e.Where
	}
	return nil, nil
}

func (c *checker) relationship(r *RelPat) {
	if r.Quant != nil {
		c.repeat(r, *r.Quant)
	}
	if r.Length == nil {
		return
	}
	if r.Where != nil {
		c.fail(r, "a variable-length relationship cannot have a WHERE", "use a quantifier such as -[r WHERE ...]->{1,3}")
	}
	if _, ok := r.Types.Joined(LabelOr); !ok {
		c.fail(r, "a variable-length relationship cannot have &, ! or % among its types", "use a quantifier such as -[:!A]->{1,3}")
	}
}

func (c *checker) group(g *Group) {
	c.repeat(g, g.Quant)
	if len(g.Pattern.Elems) < 3 && !isQuantified(g.Pattern.Elems[0]) {
		c.fail(g, "this quantified pattern has no relationship", "add one, or drop the quantifier")
	}
	if g.Pattern.Var != "" || g.Pattern.Shortest != EveryPath {
		c.fail(g, "a quantified pattern cannot hold a named or shortest path", "name the whole pattern instead")
	}
	for _, e := range g.Pattern.Elems {
		if isQuantified(e) || isVarLength(e) {
			c.fail(e, "a quantified pattern cannot hold another repeat", "use single relationships inside it")
		}
	}
	c.bindings(g.Pattern, nil)
}

func (c *checker) repeat(n Node, r Range) {
	if r.Max != Unbounded && (r.Max == 0 || r.Max < r.Min) {
		c.fail(n, "this quantifier allows no repeat", "raise its upper bound")
	}
}

// noParameterMaps refuses (n $map), which only CREATE takes.
func (c *checker) noParameterMaps(p *Pattern) {
	for _, e := range p.Elems {
		if g, ok := e.(*Group); ok {
			c.noParameterMaps(g.Pattern)
		}
		props, _ := filtersOf(e)
		if param, ok := props.(*Param); ok {
			c.fail(e, "a parameter cannot stand for the properties to match", "write {key: $"+param.Name+".key}")
		}
	}
}

// inExpression checks a pattern that is part of an expression.
func (c *checker) inExpression(p *Pattern, s *Scope) {
	if len(p.Elems) < 3 {
		c.fail(p, "this pattern has no relationship", "add one")
	}
	for _, e := range p.Elems {
		if isQuantified(e) {
			c.fail(e, "a quantified pattern can only stand in a MATCH", "use EXISTS { MATCH ... } or COLLECT { MATCH ... }")
		}
	}
	c.matching([]*Pattern{p}, s)
}

func (c *checker) patternExpr(p *Pattern, s *Scope) {
	c.inExpression(p, s)
	for _, e := range p.Elems {
		if n, ok := e.(*NodePat); ok && n.Var == "" && p.Shortest != EveryPath {
			c.fail(n, "a shortest path in an expression needs both its ends bound", "match them first")
		}
		if _, where := filtersOf(e); where != nil {
			c.fail(e, "a pattern predicate cannot hold a WHERE", "use EXISTS { }")
		}
		eachMention(e, func(name string, _ Pos) {
			if !s.has(name) {
				c.fail(e, name+" is not defined, and a pattern in an expression cannot bind it", "drop the name, or use EXISTS { }")
			}
		})
	}
}

// creating checks the patterns of a CREATE or a MERGE.
func (c *checker) creating(patterns []*Pattern, s *Scope, directed bool) {
	for _, p := range patterns {
		c.undeclared(p, p.Var, s)
		for _, e := range p.Elems {
			if isQuantified(e) || isVarLength(e) || p.Shortest != EveryPath {
				c.fail(e, "a path of varying length cannot be created", "write each relationship out")
			}
			c.created(e, s, directed, len(p.Elems) == 1)
			s = c.bindings(&Pattern{Pos: p.Pos, Elems: []Element{e}}, s)
		}
	}
}

func (c *checker) created(e Element, s *Scope, directed, alone bool) {
	switch e := e.(type) {
	case *NodePat:
		if _, ok := e.Labels.Joined(LabelAnd); !ok || e.Where != nil {
			c.fail(e, "a node to create can only have labels and properties", "write it as (n:A:B {key: value})")
		}
		if alone || e.Labels != nil || e.Props != nil {
			c.undeclared(e, e.Var, s)
		}
	case *RelPat:
		if e.Types == nil || e.Types.Op != LabelName || e.Where != nil || directed && e.Dir == Either {
			c.fail(e, "a relationship to create needs one type and a direction", "write it as -[:TYPE]->")
		}
		c.undeclared(e, e.Var, s)
	}
}
