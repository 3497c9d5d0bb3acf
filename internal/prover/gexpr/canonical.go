package gexpr

import (
	"cmp"
	"slices"
)

// A def is a sum in canonical form, as a function of its free variables. Sums that differ only in
// the names and the order of their variables share one def.
type def struct {
	params []*Term
	body   Sum
	hash   uint64
	id     int
}

// A slot is the variable at one place of every def.
type slot struct {
	index int
	role  string
	t     Type
}

// Function identifies the function of its free variables that a sum is.
func (t *Term) Function() int { return t.def.id }

// close binds the variables of s.
func (b *Builder) close(op Op, s Sum, t Type) *Term {
	s = b.ReplaceIn(s, b.flipped(s))
	free := s.Free()
	order := canonicalOrder(s, free)
	slots := make([]*Term, len(order))
	for i, v := range order {
		at := slot{i, v.Name, v.Type}
		if b.slots[at] == nil {
			b.slots[at] = b.variable(v.Name, v.Type)
		}
		slots[i] = b.slots[at]
	}
	body := s.apply(replacer(Bind(order, slots), b.rename))
	body.Vars = slots[len(free):]
	key := b.intern(Term{Op: Opaque, Args: slices.Concat([]*Term{b.Int(int(op)), b.Int(len(free)), b.Int(len(slots))}, slots, body.Terms())})
	d := b.defs[key]
	if d == nil {
		d = &def{params: slots[:len(free)], body: body, hash: key.shape, id: len(b.defs)}
		b.defs[key] = d
	}
	return b.intern(Term{Op: op, def: d, Args: order[:len(free):len(free)], Type: t})
}

// Alike reports whether two sums have one canonical form. With anySites, each site of one may stand
// for a site of the other, one to one.
func (b *Builder) Alike(s, t Sum, anySites bool) bool {
	if len(s.Vars) != len(t.Vars) || s.Cond.size != t.Cond.size {
		return false
	}
	x, y := b.close(Opaque, s, Type{}), b.close(Opaque, t, Type{})
	return x.def == y.def && (slices.Equal(x.Args, y.Args) || anySites && !slices.ContainsFunc(x.Args, func(v *Term) bool { return !v.IsSite() }))
}

// Open returns the sum that t binds, over new variables.
func (b *Builder) Open(t *Term) Sum { return b.instantiate(t.def, t.Args) }

func (b *Builder) instantiate(d *def, args []*Term) Sum {
	vars := b.fresh(d.body.Vars)
	rebuild := b.rebuild
	if onlyRenames(d, args) && !slices.ContainsFunc(args, isEnd) {
		rebuild = b.rename
	}
	s := d.body.apply(replacer(Bind(slices.Concat(d.params, d.body.Vars), slices.Concat(args, vars)), rebuild))
	s.Vars = vars
	return s
}

// onlyRenames reports whether args tell a def nothing that its parameters did not.
func onlyRenames(d *def, args []*Term) bool {
	for i, a := range args {
		if a.Op != Var && !isEnd(a) || a.Type != d.params[i].Type || slices.Contains(args[:i], a) {
			return false
		}
	}
	return true
}

// reapply returns the sum t with other terms for its free variables.
func (b *Builder) reapply(t *Term, args []*Term) *Term {
	call := b.rename(t, args)
	if onlyRenames(t.def, args) {
		return call
	}
	if done := b.expanded[call]; done != nil {
		return done
	}
	var done *Term
	switch s := b.instantiate(t.def, args); t.Op {
	case Exists:
		done = b.Exists(s)
	case Total:
		done = b.Total(s)
	case Seq:
		done = b.Seq(s)
	default:
		done = b.Bag(s)
	}
	b.expanded[call] = done
	return done
}

// A colouring tells the variables of a sum apart by where they occur, never by their names.
type colouring struct {
	terms  []*Term // arguments first
	index  map[*Term]int
	roots  []*Term
	colour map[*Term]uint64
}

func newColouring(s Sum, free []*Term) *colouring {
	c := &colouring{index: map[*Term]int{}, roots: s.Terms(), colour: map[*Term]uint64{}}
	Visit(func(t *Term) {
		if t.mask != 0 {
			c.index[t] = len(c.terms)
			c.terms = append(c.terms, t)
		}
	}, c.roots...)
	for _, v := range free {
		c.colour[v] = mix(v.seed, 1)
	}
	for _, v := range s.Vars {
		c.colour[v] = v.seed
	}
	return c
}

// refine mixes into each colour the places where the variable occurs, and returns a hash of the sum.
func (c *colouring) refine() uint64 {
	up, down := make([]uint64, len(c.terms)), make([]uint64, len(c.terms))
	hashOf := func(t *Term) uint64 {
		if t.mask == 0 {
			return t.shape
		}
		return up[c.index[t]]
	}
	for i, t := range c.terms {
		if up[i] = combine(t, t.commutes(), hashOf); t.Op == Var {
			up[i] = c.colour[t]
		}
	}
	var whole uint64
	for i, root := range c.roots {
		whole = mix(whole, hashOf(root))
		if root.mask != 0 {
			down[c.index[root]] += mix(uint64(i), 7)
		}
	}
	for i, t := range slices.Backward(c.terms) {
		here, commutes := mix(down[i], up[i]), t.commutes()
		if t.Op == Var {
			c.colour[t] = here
		}
		for k, a := range t.Args {
			if commutes {
				k = 0
			}
			if a.mask != 0 {
				down[c.index[a]] += mix(here, uint64(k))
			}
		}
	}
	return whole
}

func (c *colouring) byColour(x, y *Term) int { return cmp.Compare(c.colour[x], c.colour[y]) }

// tie sorts vars by colour, and returns how many share theirs with the one before, and the first that does.
func (c *colouring) tie(vars []*Term) (int, *Term) {
	slices.SortStableFunc(vars, c.byColour)
	count, first := 0, (*Term)(nil)
	for i := len(vars) - 1; i > 0; i-- {
		if c.colour[vars[i]] == c.colour[vars[i-1]] {
			count, first = count+1, vars[i-1]
		}
	}
	return count, first
}

// settle refines until no more of vars come apart, and returns a variable that still ties, or nil.
func (c *colouring) settle(vars []*Term) *Term {
	for ties, _ := c.tie(vars); ties > 0; {
		c.refine()
		left, first := c.tie(vars)
		if left == ties {
			return first
		}
		ties = left
	}
	return nil
}

// canonicalOrder returns the free and then the summed variables of s, in an order that renaming
// does not change. Variables that nothing tells apart are mostly symmetric, so any of them may go first.
func canonicalOrder(s Sum, free []*Term) []*Term {
	order := slices.Concat(free, s.Vars)
	if len(free) <= 1 && len(s.Vars) <= 1 {
		return order
	}
	c := newColouring(s, free)
	all := slices.Clone(order)
	for tied := c.settle(all); tied != nil; tied = c.settle(all) {
		c.colour[tied] = mix(c.colour[tied], 3)
	}
	slices.SortFunc(order[:len(free)], c.byColour)
	slices.SortFunc(order[len(free):], c.byColour)
	return order
}

// fingerprint hashes a sum without regard to the names of its variables.
func fingerprint(s Sum) uint64 {
	c := newColouring(s, s.Free())
	c.refine()
	c.refine()
	return c.refine()
}

// RowID returns terms that tell the rows of s apart: its variables, less those that others fix.
// They come in canonical order if that is asked for, and else by kind and age.
func (b *Builder) RowID(s Sum, canonical bool) []*Term {
	vars := slices.Clone(s.Vars)
	for _, f := range Conjuncts(s.Cond) {
		vars = slices.DeleteFunc(vars, func(v *Term) bool {
			x := definition(f, v)
			return x != nil && isEnd(x)
		})
	}
	if len(vars) == 0 {
		return nil
	}
	flips := b.flipped(s.Returning())
	if canonical && len(vars) > 1 {
		// The columns only break ties, since two queries may well carry different ones.
		s = b.ReplaceIn(s, flips)
		free := s.Free()
		byCond := newColouring(s.Returning(), free)
		byCond.settle(slices.Clone(s.Vars))
		order := canonicalOrder(s, free)
		slices.SortFunc(vars, func(x, y *Term) int {
			return cmp.Or(byCond.byColour(x, y), cmp.Compare(slices.Index(order, x), slices.Index(order, y)))
		})
	}
	slices.SortStableFunc(vars, func(x, y *Term) int { return cmp.Compare(x.Type.Kinds&NotNull, y.Type.Kinds&NotNull) })
	return Each(vars, func(v *Term) *Term { return cmp.Or(flips[v], v) })
}
