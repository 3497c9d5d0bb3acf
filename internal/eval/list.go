package eval

import (
	"math"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func listOf[T graph.Value](items []T) graph.List {
	list := make(graph.List, len(items))
	for i, item := range items {
		list[i] = item
	}
	return list
}

// singleton returns x if it is a list, and otherwise the list of x.
func singleton(x val) val {
	if _, ok := x.v.(graph.List); ok {
		return x
	}
	return val{graph.List{x.v}, x.doubt.inside() | x.doubt&anyValue}
}

// asList returns what iterating over x sees: a list, or null.
func (in *interp) asList(x val) val {
	if _, ok := x.v.(graph.List); ok || x.v == nil {
		return x
	} else if _, ok := x.v.(graph.Path); ok {
		panic(mismatch("an iteration", "a LIST", x.v))
	}
	in.touch(ScalarAsList)
	return singleton(x)
}

func (in *interp) listLiteral(x *cypher.ListLit, e *env) val {
	in.allocate(len(x.Items), itemSize)
	items := make(graph.List, len(x.Items))
	var d doubt
	for i, item := range x.Items {
		got := in.eval(item, e)
		in.visit(got.v)
		items[i], d = got.v, d|got.doubt.inside()
	}
	return val{items, d}
}

func (in *interp) subscript(x, i val) val {
	var got val
	if x.v == nil || i.v == nil {
		in.touchIf(i.v == nil, NullArgument)
		return unknownIf(!x.isNull() && !i.isNull(), nil)
	} else if _, ok := x.v.(graph.List); ok {
		got = itemAt(x, int(expect[graph.Int]("the index of a list", i.v)))
	} else {
		got = x.item(mustHaveProperties("a subscript on what is not a list", x.v)[string(expect[graph.String]("the key of a map", i.v))])
	}
	if i.doubt != 0 {
		return unknown(got.v)
	}
	return got
}

// itemAt counts a negative i from the end.
func itemAt(list val, i int) val {
	items := list.v.(graph.List)
	if i < 0 {
		i += len(items)
	}
	if i < 0 || i >= len(items) {
		return unknownIf(list.isUnknown(), nil)
	} else if list.doubt&anyOrder != 0 {
		return unknown(items[i])
	}
	return list.item(items[i])
}

func (in *interp) slice(x *cypher.Slice, e *env) val {
	list := in.asList(in.eval(x.X, e))
	ends := [2]val{fixed(graph.Int(0)), fixed(graph.Int(math.MaxInt32))}
	for i, end := range [2]cypher.Expr{x.From, x.To} {
		if end != nil {
			ends[i] = in.eval(end, e)
		}
	}
	open := ends[0].doubt|ends[1].doubt != 0
	if list.v == nil || ends[0].v == nil || ends[1].v == nil {
		in.touchIf(list.v != nil, NullArgument)
		return unknownIf(open || list.isUnknown(), nil)
	}
	n := len(list.v.(graph.List))
	place := func(end val) int {
		i := smallInteger("the bound of a slice", end.v)
		if i < 0 {
			i += n
		}
		return max(0, min(i, n))
	}
	got := sublist(list, place(ends[0]), place(ends[1]))
	if open {
		return unknown(got.v)
	}
	return got
}

func sublist(list val, from, to int) val {
	items := list.v.(graph.List)
	part := items[from:max(from, to)]
	if list.doubt&anyOrder != 0 && len(part) < len(items) {
		list.doubt |= anyValue.inside()
	}
	return val{part, list.doubt.on(part)}
}

func (in *interp) comprehension(x *cypher.ListComp, e *env) val {
	list := in.asList(in.eval(x.List, e))
	if list.v == nil {
		return list
	}
	in.allocate(len(list.v.(graph.List)), itemSize)
	out, d := graph.List{}, list.doubt&(anyValue|anyOrder)
	for _, item := range list.v.(graph.List) {
		got := list.item(item)
		scope := e.bind(x.Var, got)
		if x.Where != nil {
			passed := in.truth(in.eval(x.Where, scope))
			if d |= passed.doubt; passed.v != yes.v {
				continue
			}
		}
		if x.Map != nil {
			got = in.eval(x.Map, scope)
		}
		in.spend(1)
		in.visit(got.v)
		out, d = append(out, got.v), d|got.doubt.inside()
	}
	return val{out, d.on(out)}
}

func (in *interp) quantifier(x *cypher.Quantifier, e *env) val {
	list := in.asList(in.eval(x.List, e))
	if list.v == nil {
		return list
	}
	one, two := no, no // whether at least that many items are hits
	nulls := false
	for _, item := range list.v.(graph.List) {
		hit := in.truth(in.eval(x.Where, e.bind(x.Var, list.item(item))))
		if nulls = nulls || hit.v == nil; x.Kind == cypher.AllOf {
			hit = not(hit)
		}
		one, two = or(one, hit), or(two, and(one, hit))
		if two == yes || one == yes && x.Kind != cypher.SingleOf {
			break
		}
	}
	in.touchIf(nulls, NullQuantifier)
	got := not(one)
	switch x.Kind {
	case cypher.AnyOf:
		got = one
	case cypher.SingleOf:
		got = and(one, not(two))
	default: // all is none of the opposite
	}
	got.doubt |= list.doubt & anyValue
	return got
}

func (in *interp) reduce(x *cypher.Reduce, e *env) val {
	acc, list := in.eval(x.Init, e), in.asList(in.eval(x.List, e))
	if list.v == nil {
		return list
	}
	integers := cypher.KindOf(acc.v) == cypher.KInt
	for _, item := range list.v.(graph.List) {
		acc = in.eval(x.Step, e.bind(x.Acc, acc).bind(x.Var, list.item(item)))
		integers = integers && cypher.KindOf(acc.v) == cypher.KInt
	}
	if list.isUnknown() || list.doubt&anyOrder != 0 && (!integers || !commutes(x)) {
		return unknown(acc.v)
	}
	return acc
}

// commutes reports whether x is a sum or product, which for integers is the same in any order.
func commutes(x *cypher.Reduce) bool {
	step, ok := x.Step.(*cypher.Binary)
	return ok && (step.Op == cypher.Add || step.Op == cypher.Mul) && cypher.Equal(step.L, &cypher.Var{Name: x.Acc}) &&
		!slices.Contains(cypher.FreeVars(step.R), x.Acc)
}

func (in *interp) integerRange(a args) val {
	from, to, step := a.integer(0), a.integer(1), 1
	if len(a.vals) > 2 {
		step = a.integer(2)
	}
	if step == 0 {
		panic(fault(ErrRuntime, "the step of range cannot be 0"))
	}
	intArithmetic(cypher.Sub, graph.Int(to), graph.Int(from)) // Neo4j fails if this overflows
	var n uint64
	if step > 0 && from <= to {
		n = min(uint64(to-from)/uint64(step), unbounded) + 1
	} else if step < 0 && from >= to {
		n = min(uint64(from-to)/uint64(-step), unbounded) + 1
	}
	in.allocate(int(n), itemSize)
	in.spend(int(n))
	items := make(graph.List, n)
	for i := range items {
		items[i] = graph.Int(from + i*step)
	}
	return fixed(items)
}
