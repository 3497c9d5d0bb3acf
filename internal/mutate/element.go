package mutate

import "cydiff/internal/cypher"

// An element is what node and relationship patterns have in common, in a form that a rule can edit.
type element struct {
	name         string
	labels       *cypher.Labels
	props, where cypher.Expr
	rel          *cypher.RelPat // nil for a node
	repeats      bool           // the name stands for a list
	quantified   bool           // and does so by a quantifier
}

func elementOf(e cypher.Element) (element, bool) {
	switch e := e.(type) {
	case *cypher.NodePat:
		return element{name: e.Var, labels: e.Labels, props: e.Props, where: e.Where}, true
	case *cypher.RelPat:
		return element{name: e.Var, labels: e.Types, props: e.Props, where: e.Where, rel: e, repeats: repeats(e), quantified: e.Quant != nil}, true
	}
	return element{}, false
}

func repeats(r *cypher.RelPat) bool { return r.Length != nil || r.Quant != nil }

func (e element) build() cypher.Element {
	if e.rel == nil {
		return &cypher.NodePat{Var: e.name, Labels: e.labels, Props: e.props, Where: e.where}
	}
	return edited(e.rel, func(r *cypher.RelPat) { r.Var, r.Types, r.Props, r.Where = e.name, e.labels, e.props, e.where })
}

// owner returns the MATCH that the element at this site is a direct part of, unless that seeks shortest paths.
func (at *site) owner() *cypher.Match {
	if m, ok := at.up(1).Parent().(*cypher.Match); ok && !hasShortest(m) {
		return m
	}
	return nil
}

// elementRule returns a rule that changes a node or a relationship of a MATCH and adds to its WHERE.
func elementRule(family, name, doc string, apply func(*site, element) (changed cypher.Element, test cypher.Expr)) *Rule {
	return rule(family, name, doc, func(at *site, node cypher.Element) *cypher.Query {
		e, ok := elementOf(node)
		if !ok || at.owner() == nil {
			return nil
		}
		changed, test := apply(at, e)
		if changed == nil {
			return nil
		}
		m := at.within(at.up(2), changed).(*cypher.Match)
		return at.up(2).splice(1, withWhere(m, and(test, m.Where)))
	})
}

// testing names e, and returns it with a test of its node or of each of its relationships.
func (at *site) testing(e element, test func(cypher.Expr) cypher.Expr) (cypher.Element, cypher.Expr) {
	if e.name == "" {
		e.name = at.fresh("e")
	}
	if !e.repeats {
		return e.build(), test(variable(e.name))
	}
	each := at.fresh("hop")
	return e.build(), &cypher.Quantifier{Kind: cypher.AllOf, Var: each, List: variable(e.name), Where: test(variable(each))}
}

// namedRel returns r with a name.
func (at *site) namedRel(r *cypher.RelPat) *cypher.RelPat {
	if r.Var != "" {
		return r
	}
	return edited(r, func(r *cypher.RelPat) { r.Var = at.fresh("r") })
}

// replacing returns the MATCH of the element at this site with others in its place.
func (at *site) replacing(elems ...cypher.Element) *cypher.Match {
	p := at.Parent().(*cypher.Pattern)
	return at.up(1).within(at.up(2), edited(p, func(p *cypher.Pattern) { p.Elems = replaced(p.Elems, at.Position(), elems...) })).(*cypher.Match)
}
