package cypher

import "cydiff/internal/graph"

// TypeOf returns a type that holds every value that x can have in s. It is sound and not exact:
// a parameter may be anything, and a property anything that can be stored.
func (s *Scope) TypeOf(x Expr) Type {
	switch x := x.(type) {
	case *Literal:
		return typeOfValue(x.Value)
	case *Var:
		if t, ok := s.Lookup(x.Name); ok {
			t.Kinds &= KAny
			return t
		}
	case *Prop:
		if t := s.TypeOf(x.X); t.Only(kEntity|KNull) && !t.Only(KNull) {
			return orNull(kStorable | KList)
		}
	case *Index:
		if t := s.TypeOf(x.X); t.Only(KList | KNull) {
			return nullable(t.Item())
		}
	case *Slice:
		return nullable(ListOf(itemsOf(s.TypeOf(x.X))))
	case *ListLit:
		var item Type
		for _, it := range x.Items {
			item = item.Union(s.TypeOf(it))
		}
		return ListOf(item)
	case *MapLit:
		return Type{Kinds: KMap}
	case *MapProj:
		return Type{Kinds: KMap | s.TypeOf(x.X).Kinds&KNull}
	case *Unary:
		t := s.TypeOf(x.X)
		return [...]Type{Not: {Kinds: KBool | t.Kinds&KNull}, Neg: {Kinds: t.Kinds & (KNumber | KDuration | KNull)}, Plus: t}[x.Op]
	case *Binary:
		return binaryType(x.Op, s.TypeOf(x.L), s.TypeOf(x.R))
	case *IsNull, *IsType:
		return Type{Kinds: KBool}
	case *HasLabels:
		return Type{Kinds: KBool | s.TypeOf(x.X).Kinds&KNull}
	case *CountStar:
		return Type{Kinds: KInt}
	case *Call:
		return s.callType(x)
	case *Case:
		t := Type{Kinds: KNull}
		if x.Else != nil {
			t = s.TypeOf(x.Else)
		}
		for _, w := range x.Whens {
			t = t.Union(s.TypeOf(w.Then))
		}
		return t
	default:
		return s.binderType(x)
	}
	return anyType
}

// binderType is TypeOf for the expressions that bind variables of their own.
func (s *Scope) binderType(x Expr) Type {
	switch x := x.(type) {
	case *ListComp:
		list := s.TypeOf(x.List)
		item := itemsOf(list)
		if x.Map != nil {
			item = s.With(x.Var, item).TypeOf(x.Map)
		}
		t := ListOf(item)
		t.Kinds |= list.Kinds & KNull
		return t
	case *Quantifier:
		return orNull(KBool)
	case *Reduce:
		return nullable(s.TypeOf(x.Init).Union(s.reducing(x).TypeOf(x.Step)))
	case *PatternComp:
		return nullable(ListOf(s.matching(x.Pattern).TypeOf(x.Map)))
	case *PatternExpr:
		return [...]Type{EveryPath: orNull(KBool), OneShortest: orNull(KPath), AllShortest: listOrNull(KPath)}[x.Pattern.Shortest]
	case *Subquery:
		switch x.Kind {
		case Exists:
			return Type{Kinds: KBool}
		case Count:
			return Type{Kinds: KInt}
		}
		if columns := s.pinned().columns(x.Body); len(columns) == 1 {
			return ListOf(columns[0].typ)
		}
	}
	return anyType
}

func typeOfValue(v graph.Value) Type {
	switch v.(type) {
	case nil:
		return Type{Kinds: KNull}
	case graph.Bool:
		return Type{Kinds: KBool}
	case graph.Int:
		return Type{Kinds: KInt}
	case graph.Float:
		return Type{Kinds: KFloat}
	case graph.String:
		return Type{Kinds: KString}
	}
	return anyType
}

func binaryType(op Op, l, r Type) Type {
	null := (l.Kinds | r.Kinds) & KNull
	switch operators[op].rank {
	case rankOr, rankXor, rankAnd:
		return Type{Kinds: KBool | null}
	case rankCompare, rankTest:
		if alwaysDecided(op, l.Kinds|r.Kinds) {
			return Type{Kinds: KBool}
		}
		return orNull(KBool)
	}
	kinds := arithmeticKinds(op, l.Kinds&^KNull, r.Kinds&^KNull)
	t := Type{Kinds: kinds}
	if kinds&KList != 0 {
		t.Lists = ListOf(itemsOf(l).Union(itemsOf(r))).Lists
	}
	t.Kinds |= null
	return t
}

// alwaysDecided reports whether op is never null on operands of these kinds.
func alwaysDecided(op Op, operands Kinds) bool {
	switch op {
	case Eq, Ne:
		return operands&^(KBool|KNumber|KString|kEntity) == 0
	case Lt, Le, Gt, Ge:
		return operands == KInt || operands == KString || operands == KBool
	case In:
		return false
	}
	return operands == KString
}

// arithmeticKinds returns what op can make of operands that are not null: nothing if they do not suit it.
func arithmeticKinds(op Op, l, r Kinds) Kinds {
	var out Kinds
	either := func(a, b Kinds) bool { return l&a != 0 && r&b != 0 || l&b != 0 && r&a != 0 }
	add := func(ok bool, k Kinds) {
		if ok {
			out |= k
		}
	}
	if op == Concat {
		return l & r & (KString | KList)
	}
	add(either(KInt, KInt) && op != Pow, KInt)
	add(either(KFloat, KNumber) || either(KInt, KInt) && op == Pow, KFloat)
	switch op {
	case Add:
		add(either(KString, kStorable), KString)
		add(either(KList, KAny), KList)
		add(r&KDuration != 0, l&(kInstant|KDuration))
		add(l&KDuration != 0, r&kInstant)
	case Sub:
		add(r&KDuration != 0, l&(kInstant|KDuration))
	case Mul:
		add(either(KDuration, KNumber), KDuration)
	case Div:
		add(l&KDuration != 0 && r&KNumber != 0, KDuration)
	}
	return out
}

func (s *Scope) callType(c *Call) Type {
	f := Function(c.Name)
	if f == nil {
		return anyType
	}
	if len(c.Args) == 0 {
		return Type{Kinds: f.Result.Kinds &^ KNull}
	}
	args := make([]Type, len(c.Args))
	var null Kinds
	for i, arg := range c.Args {
		args[i] = s.TypeOf(arg)
		null |= args[i].Kinds & KNull
	}
	t := f.Result
	switch first := args[0]; c.Name {
	case "coalesce":
		return coalesceType(args)
	case "collect":
		first.Kinds &^= KNull
		return ListOf(first)
	case "min", "max", "nullIf":
		return nullable(first)
	case "head", "last":
		return nullable(itemsOf(first))
	case "tail":
		return nullable(ListOf(itemsOf(first)))
	case "reverse", "abs":
		t = Type{Kinds: t.Kinds & first.Kinds, Lists: first.Lists}
	case "sum":
		t.Kinds &= first.Kinds | KInt
	case "avg":
		t.Kinds &= first.Kinds | KFloat | KNull
	}
	if f.total && null == 0 {
		t.Kinds &^= KNull
	}
	return t
}

func coalesceType(args []Type) Type {
	var t Type
	null := KNull
	for _, arg := range args {
		t, null = t.Union(arg), null&arg.Kinds
	}
	t.Kinds = t.Kinds&^KNull | null
	return t
}
