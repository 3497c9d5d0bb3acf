package eval

import (
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func (in *interp) subquery(x *cypher.Subquery, e *env) val {
	t := in.query(x.Body, e, e)
	switch x.Kind {
	case cypher.Exists:
		return exists(t)
	case cypher.Count:
		return countRows(&t)
	default:
		return in.collectRows(t)
	}
}

func exists(t table) val {
	_, live := count(t.rows)
	return unknownIf(t.least == 0 && t.most > 0, graph.Bool(live > 0))
}

// collectRows returns the list of the first column of t, nulls included.
func (in *interp) collectRows(t table) val {
	list := in.collect(inputOf(t))
	switch {
	case t.certain():
		return list
	case t.least == t.most:
		return val{list.v, anyValue.inside()}
	}
	return unknown(list.v)
}

func (in *interp) patternComprehension(x *cypher.PatternComp, e *env) val {
	t := in.unordered(in.match([]*cypher.Pattern{x.Pattern}, x.Where, e))
	in.fillCells(t, []cypher.Item{{X: x.Map}})
	return in.collectRows(t)
}

// patternValue returns whether p has a match, or the shortest paths that it asks for.
func (in *interp) patternValue(p *cypher.Pattern, e *env) val {
	if p.Shortest == cypher.EveryPath {
		return exists(in.match([]*cypher.Pattern{p}, nil, e))
	}
	for _, el := range p.Elems {
		if n, ok := el.(*cypher.NodePat); ok && e.lookup(n.Var) != nil && e.lookup(n.Var).v == nil {
			return e.lookup(n.Var).val
		}
	}
	named := *p
	named.Var = "\xffpath" // no query can spell it
	paths := in.patternComprehension(&cypher.PatternComp{Pattern: &named, Map: &cypher.Var{Name: named.Var}}, e)
	if p.Shortest == cypher.AllShortest {
		return paths
	}
	return itemAt(paths, 0)
}
