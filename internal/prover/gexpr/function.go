package gexpr

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// The functions that are no Cypher function. Each holds a character that no such name does.
const (
	Plus    = "+"
	Minus   = "-"
	Times   = "*"
	Negated = "-x"
	Get     = "[]"           // (x, key or index)
	Slice   = "[..]"         // (list, from, to)
	AsList  = "as list"      // (x): x if it is a list or null, else [x]
	Item    = "item at"      // (list, i), where Indexes(i, list) holds
	Desc    = "sort down"    // (key): sorts the other way round
	Shuffle = "in any order" // (site, row...): a sort key on which no two rows tie
	Choice  = "a choice"     // (site, row...): how one evaluation chooses
	Pick    = "any row"      // (choice, bag): one of the bag's rows, as a list
	Least   = "the min"      // (choice, bag) of one column without nulls
	Most    = "the max"
	OneRow  = "one row" // (columns...): the bag of one row; with no columns, the empty bag
)

// nullOnlyFromNull lists the functions that give null exactly when an argument is null.
var nullOnlyFromNull = []string{
	Plus, Minus, Times, Negated, "/", "%", "^", "||", AsList, Reversed, First, Last,
	"id", "elementId", "type", "startNode", "endNode", "size", "length", "nodes", "relationships", "properties",
	"toUpper", "toLower", "toString", "reverse", "abs", "sign", "ceil", "floor", "sqrt", "exp", "log", "log10", "isNaN",
}

// nullFromNull lists more that give null when an argument is null, and may do so otherwise.
var nullFromNull = []string{Get, Slice, "toInteger", "toFloat", "toBoolean"}

// NullFromNull reports whether the function t is null whenever an argument is.
func (t *Term) NullFromNull() bool { return t.Op == Fn && passesNull(t.Name) }

func passesNull(name string) bool {
	return slices.Contains(nullOnlyFromNull, name) || slices.Contains(nullFromNull, name)
}

// Fn applies a function that is the same each time it is called.
func (b *Builder) Fn(name string, args ...*Term) *Term {
	passes := passesNull(name)
	if passes && slices.Contains(args, b.Null) {
		return b.Null
	}
	if x := b.functionLaw(name, args); x != nil {
		return x
	}
	if x := b.fold(name, args); x != nil {
		return x
	}
	if passes {
		if x := lift(args, b.Ite, func(args []*Term) *Term { return b.Fn(name, args...) }); x != nil {
			return x
		}
	}
	return b.intern(Term{Op: Fn, Name: name, Args: args, Type: b.resultType(name, args)})
}

// whenNull returns the formula that the function x is null, or nil if there is no simpler one.
func (b *Builder) whenNull(x *Term) *Term {
	if slices.Contains(nullOnlyFromNull, x.Name) {
		return b.Or(Each(x.Args, b.IsNull)...)
	}
	if (x.Is(Least) || x.Is(Most)) && x.Args[1].Op == Bag {
		return b.Not(b.Exists(b.Open(x.Args[1])))
	}
	return nil
}

// functionLaw simplifies a call by the form of its arguments, or returns nil.
func (b *Builder) functionLaw(name string, args []*Term) *Term {
	if len(args) == 0 {
		return nil
	}
	x := args[0]
	switch name {
	case Plus, Minus, Times:
		return b.arithmetic(name, x, args[1])
	case Get:
		return b.get(x, args[1])
	case Pick, Least, Most:
		return b.pick(name, x, args[1])
	case Desc:
		if x.Is(Desc) {
			return x.Args[0]
		}
	case AsList, Item, "size", "reverse":
		return b.listFunction(name, args)
	case PathOf, Reversed, First, Last, Position, "length", "nodes", "relationships":
		return b.pathFunction(name, args)
	}
	return nil
}

func (b *Builder) arithmetic(name string, x, y *Term) *Term {
	unit := int64(0)
	if name == Times {
		unit = 1
	}
	neutral := func(x, y *Term) bool {
		n, ok := y.Int()
		return ok && n == unit && x.Type.Within(cypher.KInt|cypher.KNull)
	}
	switch {
	case neutral(x, y):
		return x
	case neutral(y, x) && name != Minus:
		return y
	case name == Times && x.IsCount() && y.IsCount():
		return b.Count(b.Join(b.Open(x), b.Open(y)))
	case name != Plus || !x.Type.Join(y.Type).Within(cypher.KList|cypher.KNull):
		return nil
	case x.Op == List && y.Op == List:
		return b.List(slices.Concat(x.Args, y.Args)...)
	case x == b.List():
		return y
	case y == b.List():
		return x
	}
	return nil
}

// addCommutes reports whether x + y is y + x, which it is not for strings and lists.
func addCommutes(x, y Type) bool { return x.Join(y).Within(cypher.KNumber | cypher.KNull) }

func (b *Builder) get(x, key *Term) *Term {
	_, byName := key.Value.(graph.String)
	i, byIndex := key.Int()
	switch {
	case x.Op == Map && byName:
		for k := 0; k < len(x.Args); k += 2 {
			if x.Args[k] == key {
				return x.Args[k+1]
			}
		}
		return b.Null
	case x.Op == List && byIndex:
		if i < 0 {
			i += int64(len(x.Args))
		}
		if i < 0 || i >= int64(len(x.Args)) {
			return b.Null
		}
		return x.Args[i]
	case x.Is("properties") && byName:
		return b.Fn(Get, x.Args[0], key)
	}
	return nil
}

// pick simplifies a choice from a bag of at most one row.
func (b *Builder) pick(name string, choice, bag *Term) *Term {
	switch {
	case bag.Op == Ite:
		return b.Ite(bag.Args[0], b.Fn(name, choice, bag.Args[1]), b.Fn(name, choice, bag.Args[2]))
	case !bag.Is(OneRow):
		return nil
	case len(bag.Args) == 0:
		return b.Null
	case name == Pick:
		return b.List(bag.Args...)
	}
	return bag.Args[0]
}

// resultType returns a type that holds every result of a call, the stand-ins for errors included.
func (b *Builder) resultType(name string, args []*Term) Type {
	t := b.valueType(name, args)
	switch {
	case slices.Contains(nullOnlyFromNull, name):
		t.Kinds &= NotNull
		if slices.ContainsFunc(args, func(a *Term) bool { return a.Type.May(cypher.KNull) }) {
			t = t.OrNull()
		}
	case name != Item && name != PathOf && name != Position:
		t = t.OrNull()
	}
	return t.tidy()
}

func (b *Builder) valueType(name string, args []*Term) Type {
	all := Type{Exact: true}
	for _, a := range args {
		all = all.Join(a.Type)
	}
	anything := Type{Kinds: cypher.KAny, Items: cypher.KAny, Exact: all.Exact}
	switch name {
	case Plus, Minus, Times, Negated, "/", "%", "abs", "||":
		return arithmeticType(name, all, args)
	case Get:
		return b.getType(args[0].Type, args[1])
	case Item:
		return args[0].Type.item()
	case AsList:
		if all.May(cypher.KPath) {
			all.Items = cypher.KAny
		}
		return Type{Kinds: cypher.KList, Items: all.Items | all.Kinds&NotNull&^cypher.KList, Exact: all.Exact}
	case Slice, "tail", "reverse":
		if args[0].Type.Within(cypher.KList | cypher.KNull) {
			return Type{Kinds: cypher.KList, Items: args[0].Type.Items, Exact: args[0].Type.Exact}
		}
		return anything
	case Least, Most:
		return args[1].Type.item()
	case PathOf, Reversed:
		return Of(cypher.KPath)
	case First, Last:
		return Of(cypher.KNode)
	case Position:
		return Of(cypher.KInt)
	}
	return declaredType(name)
}

func arithmeticType(name string, all Type, args []*Term) Type {
	joins := name == Plus || name == "||"
	switch kinds := all.Kinds & NotNull; {
	case kinds&^cypher.KNumber == 0 && name != "||":
		return Of(kinds)
	case joins && (kinds == cypher.KString || kinds == cypher.KList):
		return Type{Kinds: kinds, Items: all.Items, Exact: all.Exact}
	case name == Plus && slices.ContainsFunc(args, func(a *Term) bool { return a.Type.Within(cypher.KList | cypher.KNull) }):
		return Type{Kinds: cypher.KList, Items: cypher.KAny, Exact: all.Exact}
	}
	return Type{Kinds: cypher.KAny, Items: cypher.KAny, Exact: all.Exact}
}

func (b *Builder) getType(of Type, key *Term) Type {
	t := Of(cypher.KNull)
	if of.May(entities) {
		name, _ := key.Value.(graph.String)
		t = t.Join(b.stored(string(name)))
	}
	if of.May(cypher.KList) {
		t = t.Join(of.item())
	}
	if !of.Within(entities | cypher.KList | cypher.KNull) {
		// A map's value, a part of a date or a point, or an error.
		t = t.Join(Type{Kinds: cypher.KAny, Items: cypher.KAny, Exact: of.Exact}.tidy())
	}
	return t
}

// declaredType returns the result type in the table of signatures.
func declaredType(name string) Type {
	signature := cypher.Function(name)
	if signature == nil {
		return Of(cypher.KAny)
	}
	return FromCypher(signature.Result)
}

// FromCypher returns a type that holds all the values of a Cypher type.
func FromCypher(declared cypher.Type) Type {
	t := Type{Kinds: declared.Kinds}
	for _, item := range declared.Lists {
		t.Items |= item.Kinds
	}
	if len(declared.Lists) == 0 {
		t.Items = cypher.KAny
	}
	t.Exact = (t.Kinds&^cypher.KList|t.Items)&mayHoldFloat == 0
	return t.tidy()
}
