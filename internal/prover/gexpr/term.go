// Package gexpr holds G-expressions: what a query returns, as a sum over the nodes, relationships,
// paths and values of a graph. Terms are simplified as they are built and then shared, so two terms
// with one canonical form are one pointer. Every operation is total: where Cypher raises an error
// the term has some fixed value about which nothing is known. Start at Term, then Sum.
package gexpr

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// Op is the kind of a Term.
type Op uint8

// The kinds of term. Formulas have two values; Cypher's third is spelled out by Tri.
const (
	Const Op = iota // a value that is no list or map
	Var             // a summed variable, or a site: a place where the query leaves a choice open
	Param
	List
	Map    // keys and values in turn, sorted by key
	Ite    // if a formula then a value else a value
	Tri    // true if the first formula holds, false if the second does, else null; never both
	Canon  // the one value that stands for all that DISTINCT cannot tell apart: 1 for 1.0
	Rep    // the second argument if its Canon is the first, else the first
	Fn     // a function by name
	Opaque // a function about which only its type is known

	True
	Not
	And
	Same // identity, which is not Cypher's =
	Kind // the value is of one of some kinds
	Pred // a predicate by name

	Exists // the squash of a sum: whether it has a row
	Total  // the one column of a sum, added up
	Seq    // the first column of a sum as a list, in the total order of the other columns
	Bag    // the rows of a sum as one value
)

// A Term is a value or a formula. It never changes.
type Term struct {
	Op    Op
	Name  string
	Args  []*Term
	Value graph.Value  // of a Const
	Kinds cypher.Kinds // of a Kind
	Type  Type         // of a value
	ID    int

	def   *def    // of Exists, Total, Seq and Bag, whose Args are the sum's free variables
	seed  uint64  // hashes the term without its arguments, and without a variable's identity
	shape uint64  // hashes the whole term, blind to which variable is which
	mask  uint64  // a bit for each variable and parameter in it, to skip subterms quickly
	size  int     // as a tree, capped
	not   *Term   // cached by Not
	twin  *Term   // the next term with the same hash
	free  []*Term // cached by Free
	known bool    // whether free is set
}

// ErrTooLarge is what a Builder panics with, inside a Stop, once its budget is spent.
var ErrTooLarge = errors.New("the normal form grows too large")

// Stop is the panic that unwinds a Builder whose budget or context has ended.
type Stop struct{ Err error }

// A Builder makes terms. Terms of two Builders do not mix.
type Builder struct {
	True, False, Null *Term

	ctx      context.Context
	stored   func(key string) Type
	terms    map[uint64]*Term
	defs     map[*Term]*def
	slots    map[slot]*Term
	expanded map[*Term]*Term
	small    [8]*Term // the integers from 0
	next     int
	work     int
}

// maxWork bounds the terms that one Builder is asked for, so that a verdict does not depend on load.
const maxWork = 3_000_000

// NewBuilder returns a Builder for graphs whose properties have the types that stored gives.
// It asks for the key "" when the key is not known.
func NewBuilder(ctx context.Context, stored func(key string) Type) *Builder {
	b := &Builder{
		ctx: ctx, stored: stored, terms: make(map[uint64]*Term, 128),
		defs: map[*Term]*def{}, slots: map[slot]*Term{}, expanded: map[*Term]*Term{},
	}
	b.True = b.intern(Term{Op: True})
	b.False = b.Not(b.True)
	b.Null = b.Const(nil)
	return b
}

// Var returns a new variable that ranges over the values of type t.
func (b *Builder) Var(t Type) *Term { return b.variable("", t) }

// Site returns a new variable that stands for how one open choice is made.
func (b *Builder) Site(role string) *Term { return b.variable(role, Of(cypher.KInt)) }

func (b *Builder) variable(role string, t Type) *Term {
	t.Items = cypher.KAny
	t = t.tidy()
	b.next++
	seed := mix(mix(hashString(role), uint64(Var)), t.hash())
	return &Term{Op: Var, Name: role, Type: t, ID: b.next, seed: seed, shape: seed, mask: 1 << (b.next % 64), size: 1}
}

// IsSite reports whether t was made by Site.
func (t *Term) IsSite() bool { return t.Op == Var && t.Name != "" }

// IsFormula reports whether t is a formula rather than a value.
func (t *Term) IsFormula() bool { return t.Op >= True && t.Op <= Exists }

// IsSum reports whether t binds variables.
func (t *Term) IsSum() bool { return t.def != nil }

// Is reports whether t applies the function or predicate of that name.
func (t *Term) Is(name string) bool { return (t.Op == Fn || t.Op == Pred) && t.Name == name }

// Int returns the value of an integer constant.
func (t *Term) Int() (int64, bool) {
	n, ok := t.Value.(graph.Int)
	return int64(n), ok
}

// Shape hashes t without regard to the names of its variables.
func (t *Term) Shape() uint64 { return t.shape }

// commutes reports whether the order of t's arguments means nothing.
func (t *Term) commutes() bool {
	return t.Op == And || t.Op == Same || t.Is(Vague) || t.Is(Times) ||
		t.Is(Plus) && addCommutes(t.Args[0].Type, t.Args[1].Type)
}

// intern returns the one term that equals t. It simplifies nothing.
func (b *Builder) intern(t Term) *Term {
	b.spend()
	commutes := t.commutes()
	if commutes && !slices.IsSortedFunc(t.Args, byID) {
		t.Args = slices.Clone(t.Args)
		slices.SortFunc(t.Args, byID)
	}
	t.seed = mix(mix(hashString(t.Name), uint64(t.Op)), uint64(t.Kinds))
	if t.def != nil {
		t.seed = mix(t.seed, t.def.hash)
	}
	key := t.seed
	for _, a := range t.Args {
		key = key*0x100000001b3 + uint64(a.ID)
	}
	first := b.terms[key]
	for old := first; old != nil; old = old.twin {
		if old.Op == t.Op && old.Name == t.Name && old.Kinds == t.Kinds && old.def == t.def &&
			slices.Equal(old.Args, t.Args) && (t.Op != Opaque || old.Type == t.Type) {
			return old
		}
	}
	made := new(Term)
	*made = t
	b.next++
	made.ID, made.size = b.next, 1
	made.shape = combine(made, commutes, func(a *Term) uint64 { return a.shape })
	for _, a := range t.Args {
		made.mask |= a.mask
		made.size = min(made.size+a.size, 1<<20)
	}
	if t.Op == Param {
		made.mask = 1 << (b.next % 64)
	}
	made.twin, b.terms[key] = first, made
	return made
}

func (b *Builder) spend() {
	b.work++
	if b.work%4096 != 0 {
		return
	}
	if b.work > maxWork {
		panic(Stop{ErrTooLarge})
	}
	if err := b.ctx.Err(); err != nil {
		panic(Stop{err})
	}
}

func byID(x, y *Term) int { return cmp.Compare(x.ID, y.ID) }

// bySize orders terms from simple to complex, in a way that renaming does not change.
func bySize(x, y *Term) int {
	return cmp.Or(cmp.Compare(x.size, y.size), cmp.Compare(x.shape, y.shape))
}

// combine hashes t from the hashes of its arguments.
func combine(t *Term, commutes bool, of func(*Term) uint64) uint64 {
	h := t.seed
	for _, a := range t.Args {
		if commutes {
			h += mix(t.seed, of(a))
		} else {
			h = mix(h, of(a))
		}
	}
	return mix(h, 0)
}

func mix(h, x uint64) uint64 {
	h = (h*0x9e3779b97f4a7c15 + x + 1) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>31) * 0x94d049bb133111eb
	return h ^ h>>29
}

func hashString(s string) uint64 {
	h := uint64(0xcbf29ce484222325)
	for i := range len(s) {
		h = (h ^ uint64(s[i])) * 0x100000001b3
	}
	return h
}

// Free returns the variables and sites in t, oldest first. The caller must not change the slice.
func (t *Term) Free() []*Term {
	if t.known || t.mask == 0 {
		return t.free
	}
	if t.Op == Var {
		t.free = []*Term{t}
	} else {
		t.free = Free(t.Args...)
	}
	t.known = true
	return t.free
}

// Free returns the variables and sites in any of ts, oldest first.
func Free(ts ...*Term) []*Term {
	if len(ts) == 1 {
		return ts[0].Free()
	}
	all := make([]*Term, 0, 2*len(ts))
	for _, t := range ts {
		all = append(all, t.Free()...)
	}
	slices.SortFunc(all, byID)
	return slices.Compact(all)
}

// Mentions reports whether any of vars is free in t.
func (t *Term) Mentions(vars ...*Term) bool {
	for _, v := range vars {
		if t.mask&v.mask != 0 && (t == v || slices.Contains(t.Free(), v)) {
			return true
		}
	}
	return false
}

// Visit calls f once on each distinct subterm of ts, arguments first. It does not enter sums.
func Visit(f func(*Term), ts ...*Term) {
	seen := make(map[*Term]bool, 32)
	var visit func(*Term)
	visit = func(t *Term) {
		if seen[t] {
			return
		}
		seen[t] = true
		for _, a := range t.Args {
			visit(a)
		}
		f(t)
	}
	for _, t := range ts {
		visit(t)
	}
}

// VisitAll is Visit that also enters sums, whose variables it shows under private names.
func VisitAll(f func(*Term), ts ...*Term) {
	seen := map[*def]bool{}
	var visit func(*Term)
	visit = func(t *Term) {
		if t.def != nil && !seen[t.def] {
			seen[t.def] = true
			Visit(visit, t.def.body.Terms()...)
		}
		f(t)
	}
	Visit(visit, ts...)
}
