package cypher

import (
	"slices"
	"strings"
)

// A Scope holds the variables that can be read at one point of a query, and what is known of their
// types. It never changes, and nil is the empty scope.
type Scope struct {
	outer   *Scope
	name    string // empty in a link that only marks a boundary
	typ     Type
	mark    boundary
	matched bool // a pattern bound the variable, and no WITH has passed it on since
	// dropped is the scope that the WITH at this boundary ended, and line is where. Errors use them.
	dropped *Scope
	line    int
}

type boundary uint8

const (
	// pinnedBoundary starts a subquery. The variables beyond it outlast every WITH inside.
	pinnedBoundary boundary = iota + 1
	// importBoundary starts the body of a CALL { } whose parts import by a leading WITH.
	importBoundary
)

// With returns the scope with one more variable, which hides any other of that name.
func (s *Scope) With(name string, t Type) *Scope { return &Scope{outer: s, name: name, typ: t} }

// Lookup returns the type of a variable, and whether it is in scope.
func (s *Scope) Lookup(name string) (Type, bool) {
	if link := s.link(name); link != nil {
		return link.typ, true
	}
	return Type{}, false
}

func (s *Scope) link(name string) *Scope {
	for ; s != nil && name != ""; s = s.outer {
		if s.name == name {
			return s
		}
	}
	return nil
}

func (s *Scope) has(name string) bool { return s.link(name) != nil }

// Names returns the variables in scope, sorted.
func (s *Scope) Names() []string { return s.namesUntil(nil) }

// Local returns the sorted names that * stands for: those in scope, less the outer variables of a
// subquery expression and the imports of a CALL (...), which stay in scope whatever a WITH lists.
func (s *Scope) Local() []string { return s.namesUntil(s.lasting()) }

func (s *Scope) namesUntil(end *Scope) []string {
	var names []string
	for ; s != end; s = s.outer {
		if s.name != "" {
			names = append(names, s.name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// lasting returns the part of the scope that no WITH ends.
func (s *Scope) lasting() *Scope {
	for s != nil && s.mark != pinnedBoundary {
		s = s.outer
	}
	return s
}

func (s *Scope) pinned() *Scope { return &Scope{outer: s, mark: pinnedBoundary} }

// After returns the scope after a clause that starts in s.
func (s *Scope) After(c Clause) *Scope {
	switch c := c.(type) {
	case *Match:
		return s.binding(c.Optional, c.Patterns)
	case *Unwind:
		return s.iterating(c.Var, c.List)
	case *With:
		return s.projecting(&Scope{outer: s.lasting(), dropped: s, line: c.Pos.Line}, c.Projection)
	case *Return:
		return s.projecting(nil, c.Projection)
	case *CallSub:
		after := s
		for _, column := range s.inCall(c).columns(c.Body) {
			if c.Optional {
				column.typ = nullable(column.typ)
			}
			after = after.With(column.name, column.typ)
		}
		return after
	case *Create:
		return s.matching(c.Patterns...)
	case *Merge:
		return s.matching(c.Pattern)
	}
	return s
}

func (s *Scope) matching(patterns ...*Pattern) *Scope { return s.binding(false, patterns) }

func (s *Scope) binding(optional bool, patterns []*Pattern) *Scope {
	for _, p := range patterns {
		EachBinding(p, func(name string, t Type) {
			if optional {
				t = nullable(t)
			}
			if !s.has(name) {
				s = &Scope{outer: s, name: name, typ: t, matched: true}
			}
		})
	}
	return s
}

// EachBinding calls f on each use of a variable by the path, the nodes and the relationships of a
// pattern, with the type that the pattern gives it. It does not look into expressions.
func EachBinding(p *Pattern, f func(name string, t Type)) {
	bind := func(name string, t Type) {
		if name != "" {
			f(name, t)
		}
	}
	bind(p.Var, Type{Kinds: KPath})
	for _, e := range p.Elems {
		switch e := e.(type) {
		case *NodePat:
			bind(e.Var, Type{Kinds: KNode})
		case *RelPat:
			if e.Length != nil || e.Quant != nil {
				bind(e.Var, ListOf(Type{Kinds: KRel}))
			} else {
				bind(e.Var, Type{Kinds: KRel})
			}
		case *Group:
			EachBinding(e.Pattern, func(name string, t Type) { f(name, ListOf(t)) })
		}
	}
}

func (s *Scope) iterating(name string, list Expr) *Scope {
	return s.With(name, itemsOf(s.TypeOf(list)))
}

// itemsOf returns what iterating over a t gives: Neo4j takes any other value as a list of itself.
func itemsOf(t Type) Type { return t.Item().Union(Type{Kinds: t.Kinds &^ (KList | KNull)}) }

// reducing leaves the accumulator's type open, as each step may change it.
func (s *Scope) reducing(r *Reduce) *Scope {
	return s.With(r.Acc, anyType).With(r.Var, itemsOf(s.TypeOf(r.List)))
}

// projecting returns onto with the columns of p, which starts in s.
func (s *Scope) projecting(onto *Scope, p Projection) *Scope {
	for _, c := range s.projected(p) {
		onto = onto.With(c.name, c.typ)
	}
	return onto
}

// sorting returns the scope of the ORDER BY of p, and of a WHERE after it. If p groups rows, an
// earlier variable can be read only inside an expression that p projects; Check sees to that.
func (s *Scope) sorting(p Projection) *Scope { return s.projecting(s, p) }

type column struct {
	name string
	typ  Type
}

func (s *Scope) projected(p Projection) []column {
	columns := make([]column, 0, len(p.Items))
	for _, link := range s.starred(p) {
		columns = append(columns, column{link.name, Type{Kinds: link.typ.Kinds & KAny, Lists: link.typ.Lists}})
	}
	for _, it := range p.Items {
		columns = append(columns, column{it.Name(), s.TypeOf(it.X)})
	}
	return columns
}

// Expand returns the items of a projection that starts in s, with * spelled out.
func (s *Scope) Expand(p Projection) []Item {
	if !p.Star {
		return p.Items
	}
	var items []Item
	for _, link := range s.starred(p) {
		items = append(items, Item{X: &Var{Name: link.name}})
	}
	return append(items, p.Items...)
}

// starred returns the variables that the * of p stands for, sorted, less those that an item names.
func (s *Scope) starred(p Projection) []*Scope {
	if !p.Star {
		return nil
	}
	taken := map[string]bool{"": true}
	for _, it := range p.Items {
		taken[it.Name()] = true
	}
	var links []*Scope
	for end := s.lasting(); s != end; s = s.outer {
		if !taken[s.name] {
			taken[s.name], links = true, append(links, s)
		}
	}
	slices.SortFunc(links, func(a, b *Scope) int { return strings.Compare(a.name, b.name) })
	return links
}

// Name returns the name of the item's column.
func (it Item) Name() string {
	if it.Alias != "" {
		return it.Alias
	}
	if v, ok := it.X.(*Var); ok {
		return v.Name
	}
	if m, ok := it.X.(*MapProj); ok {
		return m.X.Name
	}
	if it.Text != "" {
		return it.Text
	}
	return Print(it.X)
}

// inCall returns the scope of the body of c. Each part of the body then starts in inPart of it.
func (s *Scope) inCall(c *CallSub) *Scope {
	switch {
	case !c.Scoped:
		return &Scope{outer: s, mark: importBoundary}
	case c.ImportAll:
		return s.pinned()
	}
	var imports *Scope
	for _, name := range c.Imports {
		if t, ok := s.Lookup(name); ok {
			imports = imports.With(name, t)
		}
	}
	return imports.pinned()
}

// inPart returns the scope in which a part starts, given that of its query.
func (s *Scope) inPart(part *Part) *Scope {
	if s == nil || s.mark != importBoundary {
		return s
	}
	start := &Scope{dropped: s}
	if with, ok := part.Clauses[0].(*With); ok {
		names := s.Names()
		if with.Star && len(with.Items) == 0 {
			names = s.Local()
		}
		for _, name := range names {
			t, _ := s.Lookup(name)
			start = start.With(name, t)
		}
	}
	return start
}

// columns returns what a query that starts in s returns: nothing if it has no RETURN.
func (s *Scope) columns(q *Query) []column {
	columns := s.partColumns(q.Parts[0])
	for _, part := range q.Parts[1:] {
		for _, c := range s.partColumns(part) {
			if i := slices.IndexFunc(columns, func(d column) bool { return d.name == c.name }); i >= 0 {
				columns[i].typ = columns[i].typ.Union(c.typ)
			}
		}
	}
	return columns
}

func (s *Scope) partColumns(part *Part) []column {
	s = s.inPart(part)
	for _, c := range part.Clauses {
		if r, ok := c.(*Return); ok {
			return s.projected(r.Projection)
		}
		s = s.After(c)
	}
	return nil
}

// Columns returns the names of the columns of a whole query.
func Columns(q *Query) []string {
	var names []string
	for _, c := range (*Scope)(nil).partColumns(q.Parts[0]) {
		names = append(names, c.name)
	}
	return names
}
