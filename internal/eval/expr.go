package eval

import (
	"maps"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func (in *interp) eval(x cypher.Expr, e *env) val {
	in.spend(1)
	switch x := x.(type) {
	case *cypher.Literal:
		return fixed(x.Value)
	case *cypher.Param:
		return fixed(in.param(x.Name))
	case *cypher.Var:
		return in.variable(x.Name, e)
	case *cypher.Prop:
		return property(in.eval(x.X, e), x.Key)
	case *cypher.Index:
		return in.subscript(in.eval(x.X, e), in.eval(x.I, e))
	case *cypher.Slice:
		return in.slice(x, e)
	case *cypher.ListLit:
		return in.listLiteral(x, e)
	case *cypher.MapLit:
		return in.entries(fixed(make(graph.Map, len(x.Entries))), x.Entries, e)
	case *cypher.MapProj:
		return in.mapProjection(x, e)
	case *cypher.Unary:
		return in.unary(x.Op, in.eval(x.X, e))
	case *cypher.Binary:
		return in.binary(x, e)
	case *cypher.IsNull:
		got := in.eval(x.X, e)
		return unknownIf(got.isUnknown(), graph.Bool((got.v == nil) != x.Not))
	case *cypher.IsType:
		got := in.eval(x.X, e)
		in.visit(got.v)
		return unknownIf(got.typeOpen(), graph.Bool(belongs(got.v, x.Type) != x.Not))
	case *cypher.HasLabels:
		return labelTest(in.eval(x.X, e), x.Labels)
	case *cypher.Call:
		return in.call(x, e)
	case *cypher.CountStar:
		return countRows(in.currentGroup())
	case *cypher.Case:
		return in.caseOf(x, e)
	case *cypher.ListComp:
		return in.comprehension(x, e)
	case *cypher.Quantifier:
		return in.quantifier(x, e)
	case *cypher.Reduce:
		return in.reduce(x, e)
	case *cypher.PatternComp:
		return in.patternComprehension(x, e)
	case *cypher.PatternExpr:
		return in.patternValue(x.Pattern, e)
	case *cypher.Subquery:
		return in.subquery(x, e)
	}
	panic(fault(ErrUnsupported, "the expression %s", cypher.Print(x)))
}

func (in *interp) variable(name string, e *env) val {
	bound := e.lookup(name)
	if bound == nil {
		panic(fault(ErrRuntime, "the variable %s is not defined", graph.Name(name)))
	}
	return bound.val
}

// propertiesOf returns the entries of a map or an entity.
func propertiesOf(v graph.Value) (graph.Map, bool) {
	switch v := v.(type) {
	case graph.Map:
		return v, true
	case *graph.Node:
		return v.Props, true
	case *graph.Rel:
		return v.Props, true
	}
	return nil, false
}

func mustHaveProperties(who string, v graph.Value) graph.Map {
	props, ok := propertiesOf(v)
	if !ok {
		panic(mismatch(who, "a map, a node or a relationship", v))
	}
	return props
}

func property(x val, key string) val {
	if props, ok := propertiesOf(x.v); ok || x.v == nil {
		return x.item(props[key])
	}
	switch v := x.v.(type) {
	case graph.Point:
		return x.item(pointField(v, key))
	case graph.Temporal:
		return x.item(instantField(v, key))
	case graph.Duration:
		return x.item(durationField(v, key))
	}
	panic(mismatch("."+graph.Name(key), "a map, a node or a relationship", x.v))
}

// entries adds entries to the new map in x.
func (in *interp) entries(x val, entries []cypher.Entry, e *env) val {
	in.allocate(len(entries)+4, 2*itemSize)
	for _, entry := range entries {
		got := in.eval(entry.X, e)
		x.v.(graph.Map)[entry.Key], x.doubt = got.v, x.doubt|got.doubt.inside()
	}
	in.visit(x.v)
	return x
}

func (in *interp) mapProjection(x *cypher.MapProj, e *env) val {
	source := in.eval(x.X, e)
	if source.v == nil {
		return source
	}
	out := graph.Map{}
	if props := mustHaveProperties("a map projection", source.v); x.All {
		in.allocate(len(props), 2*itemSize)
		maps.Copy(out, props)
	}
	return in.entries(val{out, source.doubt.on(out)}, x.Entries, e)
}

func labelTest(x val, want *cypher.Labels) val {
	switch v := x.v.(type) {
	case nil:
		return x
	case *graph.Node:
		return val{graph.Bool(hasLabels(want, v.Labels)), x.doubt}
	case *graph.Rel:
		return val{graph.Bool(hasLabels(want, []string{v.Type})), x.doubt}
	}
	panic(mismatch("a label test", "a node or a relationship", x.v))
}

func (in *interp) caseOf(x *cypher.Case, e *env) val {
	var subject val
	if x.Subject != nil {
		subject = in.eval(x.Subject, e)
		in.touchIf(subject.v == nil, NullCase)
	}
	chosen, open := x.Else, false
	for _, when := range x.Whens {
		passed := in.eval(when.Test, e)
		if x.Subject != nil {
			passed = in.equal(subject, passed)
		}
		passed = in.truth(passed)
		if open = open || passed.isUnknown(); passed.v == yes.v {
			chosen = when.Then
			break
		}
	}
	var got val
	if chosen != nil {
		got = in.eval(chosen, e)
	}
	if open {
		return unknown(got.v)
	}
	return got
}

func (in *interp) binary(x *cypher.Binary, e *env) val {
	l := in.eval(x.L, e)
	switch x.Op {
	case cypher.And:
		if l = in.truth(l); l == no {
			return no
		}
		return and(l, in.truth(in.eval(x.R, e)))
	case cypher.Or:
		if l = in.truth(l); l == yes {
			return yes
		}
		return or(l, in.truth(in.eval(x.R, e)))
	}
	r := in.eval(x.R, e)
	switch x.Op {
	case cypher.Xor:
		return not(in.equal(in.truth(l), in.truth(r)))
	case cypher.Eq:
		return in.equal(l, r)
	case cypher.Ne:
		return not(in.equal(l, r))
	case cypher.Lt, cypher.Le, cypher.Gt, cypher.Ge:
		return in.inequality(x.Op, l, r)
	case cypher.In:
		return in.member(l, r)
	case cypher.StartsWith, cypher.EndsWith, cypher.Contains, cypher.Matches:
		return in.stringTest(x.Op, l, r)
	default:
		return in.arithmetic(x.Op, l, r)
	}
}
