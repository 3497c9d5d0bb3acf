package generate

import (
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// expr returns an expression of type t. It always finds one, if only null.
func (b *builder) expr(t typ) cypher.Expr {
	if b.takes(optEcho) {
		if x := b.echo(t); x != nil {
			return x
		}
	}
	if b.depth <= 0 || b.fuel <= 0 || t != tBool && b.chance(0.45) || t.ofGraph() && b.chance(0.5) {
		return b.leaf(t)
	}
	return b.compound(t)
}

// compound returns an expression made by one of the World's rules, if any applies.
func (b *builder) compound(t typ) cypher.Expr {
	b.depth--
	b.fuel--
	defer func() { b.depth++ }()
	for range 4 {
		want := t
		if t.base == mixed && b.chance(0.5) {
			want.base = b.plainType().base
		}
		rule := b.exprs.choose(b.dice, func(r *exprRule) bool { return r.gives(want) && (!b.flat || !r.binds) })
		if rule == nil {
			continue
		}
		if x := rule.build(b, want); x != nil && !b.lacks(x) {
			return b.remember(x, want)
		}
	}
	return b.leaf(t)
}

func (b *builder) remember(x cypher.Expr, t typ) cypher.Expr {
	if !b.flat {
		b.written = append(b.written, variable{typ: t, x: x})
	}
	return x
}

// echo repeats an earlier expression, for planners that share or cache them, and so that equal values meet.
func (b *builder) echo(t typ) cypher.Expr {
	for _, earlier := range sample(b.dice, 4, b.written) {
		if earlier.typ.fits(t) && !b.flat && b.canRead(earlier.x) {
			return earlier.x
		}
	}
	return nil
}

func (b *builder) canRead(x cypher.Expr) bool {
	return !slices.ContainsFunc(cypher.FreeVars(x), func(name string) bool { return !has(b.scope, name) })
}

// another returns an expression other than x, as a rule.
func (b *builder) another(x cypher.Expr, t typ) cypher.Expr {
	other := b.expr(t)
	for try := 0; try < 2 && cypher.Equal(x, other); try++ {
		other = b.leaf(t)
	}
	if cypher.Equal(x, other) && !t.ofGraph() {
		return b.constant(t)
	}
	return other
}

// leaf returns a variable or a property if there is one of the type, and now and then a constant.
func (b *builder) leaf(t typ) cypher.Expr {
	if t.ofGraph() || b.chance(0.85) {
		if x := b.fromRow(t); x != nil {
			return x
		}
	}
	return b.constant(t)
}

// fromRow returns a simple expression that depends on the row, or nil if there is none of the type.
func (b *builder) fromRow(t typ) cypher.Expr {
	v, ok := b.find(func(have typ) bool { return have.fits(t) })
	if ok && (t.ofGraph() || b.chance(0.65)) {
		return v.x
	}
	if x, _ := b.property(func(have typ) bool { return have.fits(t) }); x != nil {
		return x
	}
	if ok {
		return v.x
	}
	if v, ok := b.find(is(t.list())); ok {
		return &cypher.Index{X: v.x, I: intLit(oneOf(b.dice, 0, 0, 1, -1))}
	}
	if v, ok := b.find(is(tPath)); ok && (t == tNode.list() || t == tRel.list()) {
		return call(map[base]string{node: "nodes", rel: "relationships"}[t.base], v.x)
	}
	if v, ok := b.find(is(tRel)); ok && t == tNode {
		return call(oneOf(b.dice, "startNode", "endNode"), v.x)
	}
	if t.ofGraph() && t.isList() {
		return listOf(b.leaf(t.item()))
	}
	return nil
}

// property returns a property whose type suits, of a variable in scope, and its key; or nil.
func (b *builder) property(suits func(typ) bool) (cypher.Expr, string) {
	owner, ok := b.find(is(tNode, tRel, tRecord))
	if !ok {
		return nil, ""
	}
	key := b.key(owner, suits)
	if key == "" {
		return nil, ""
	}
	return &cypher.Prop{X: owner.x, Key: key}, key
}

// key picks a key whose type suits, an indexed one of the owner for choice; or "".
func (b *builder) key(owner variable, suits func(typ) bool) string {
	if key := pick(b.dice, owner.keys); key != "" && suits(b.keyTypes[key]) && b.chance(0.7) {
		return key
	}
	keys := make([]string, 0, 8)
	for _, key := range b.vocabulary.Keys {
		if suits(b.keyTypes[key]) {
			keys = append(keys, key)
		}
	}
	return favourFirst(b.dice, keys)
}

// constant returns a literal or a parameter of type t.
func (b *builder) constant(t typ) cypher.Expr {
	if t.ofGraph() && t.isList() {
		return listOf()
	}
	if t.ofGraph() || b.takes(optNull) {
		return null()
	}
	return b.remember(b.spell(b.value(t)), t)
}

// constantFor returns a constant that the key holds somewhere in the graphs, or one close to it.
func (b *builder) constantFor(key string) cypher.Expr {
	if v := pick(b.dice, b.vocabulary.Values[key]); v != nil && b.chance(0.8) {
		if n, ok := v.(graph.Int); ok && b.chance(0.08) {
			v = graph.Float(n)
		}
		return b.spell(v)
	}
	return b.constant(b.keyTypes[key])
}

func (b *builder) spell(v graph.Value) cypher.Expr {
	if !b.takes(optParam) || !sendable(v) {
		return literal(v)
	}
	name := "c" + strconv.Itoa(len(b.params))
	b.params[name] = v
	return &cypher.Param{Name: name}
}

// sendable reports whether every engine's protocol can carry v as a parameter.
func sendable(v graph.Value) bool {
	switch v := v.(type) {
	case graph.Temporal, graph.Duration, graph.Point:
		return false
	case graph.List:
		return !slices.ContainsFunc(v, func(item graph.Value) bool { return !sendable(item) })
	}
	return true
}

func (b *builder) value(t typ) graph.Value {
	switch {
	case t.isList():
		list := graph.List{}
		for range b.weighted(1, 2, 4, 3, 1) {
			switch {
			case b.chance(0.12):
				list = append(list, nil)
			case t.base == mixed && t.depth == 1 && b.chance(0.15):
				list = append(list, b.value(tInt.list()))
			default:
				list = append(list, b.value(t.item()))
			}
		}
		return list
	case t.base == record:
		m := graph.Map{}
		for _, key := range sample(b.dice, b.between(0, 2), b.vocabulary.Keys) {
			if v := pick(b.dice, b.vocabulary.Values[key]); sendable(v) {
				m[key] = oneOf(b.dice, v, v, v, nil)
			}
		}
		return m
	}
	if v := pick(b.dice, pools[t.base].edge); v != nil && sendable(v) && b.takes(optEdgeValue) {
		return v
	}
	return pick(b.dice, b.values[t.base])
}

// plainType picks a type that a literal can spell, most often one that the graphs hold.
func (b *builder) plainType() typ {
	if b.chance(0.55) {
		return b.keyTypes[favourFirst(b.dice, b.vocabulary.Keys)]
	}
	types := []typ{tInt, tBool, tText, tNumber, tMixed, tInt.list(), tMixed.list(), tText.list(), tInt.list().list(), tRecord, tDate, tInstant, tDuration, tPoint}
	t := types[b.weighted(10, 7, 3, 3, 2, 3, 1.5, 0.7, 0.7, 1.5, 0.15, 0.15, 0.1, 0.1)]
	if t.base != record && len(b.values[t.base]) == 0 {
		return tInt
	}
	return t
}

// anyType picks a type for which the scope has something to offer.
func (b *builder) anyType() typ {
	v, ok := b.find(anything)
	switch {
	case !ok || b.chance(0.6):
		return b.plainType()
	case v.typ == tPath && b.chance(0.6):
		return oneOf(b.dice, tNode, tRel).list()
	case v.typ.isList() && b.chance(0.4):
		return v.typ.item()
	case v.typ.depth < 2 && b.chance(0.2):
		return v.typ.list()
	}
	return v.typ
}

// anyList picks a type of list, for choice one that the scope holds.
func (b *builder) anyList() typ {
	if v, ok := b.find(typ.isList); ok && b.chance(0.6) {
		return v.typ
	}
	t := b.anyType()
	if t.isList() && (t.depth > 1 || b.chance(0.7)) {
		return t
	}
	return t.list()
}
