package cypher

import "slices"

// MapChildren returns n with f applied to each child, or n itself if f changes none. f must return
// an Expr for an Expr, a Clause for a Clause, an Element for an Element, and else the same type.
func MapChildren[N Node](n N, f func(Node) Node) N { return n.mapChildren(f).(N) }

// Rewrite returns n with f applied to every T in it, children first.
func Rewrite[N, T Node](n N, f func(T) T) N {
	var visit func(Node) Node
	visit = func(n Node) Node {
		n = n.mapChildren(visit)
		if t, ok := n.(T); ok {
			return f(t)
		}
		return n
	}
	return visit(n).(N)
}

// Walk calls f on n and, where f returns true, on the children of that node.
func Walk(n Node, f func(Node) bool) {
	var visit func(Node) Node
	visit = func(n Node) Node {
		if f(n) {
			n.mapChildren(visit)
		}
		return n
	}
	visit(n)
}

// Has reports whether n, or any node below it, passes the test.
func Has(n Node, test func(Node) bool) bool {
	found := false
	Walk(n, func(n Node) bool {
		found = found || test(n)
		return !found
	})
	return found
}

// A mapper applies f to children and remembers whether any of them changed.
type mapper struct {
	f       func(Node) Node
	changed bool
}

func child[N Node](m *mapper, n N) N {
	if Node(n) == nil {
		return n
	}
	out := m.f(n)
	m.changed = m.changed || out != Node(n)
	return out.(N)
}

// each copies xs only if f changes a child of one of its items.
func each[T any](m *mapper, xs []T, f func(*mapper, T) T) []T {
	before, copied := m.changed, false
	for i, x := range xs {
		m.changed = false
		if y := f(m, x); m.changed {
			if !copied {
				xs, copied = slices.Clone(xs), true
			}
			xs[i] = y
		}
	}
	m.changed = before || copied
	return xs
}

func keep[T any](m *mapper, old *T, updated T) *T {
	if !m.changed {
		return old
	}
	out := new(T)
	*out = updated
	return out
}

func mapItem(m *mapper, it Item) Item {
	if x := child(m, it.X); x != it.X {
		return Item{X: x, Alias: it.Alias}
	}
	return it
}

func mapSortKey(m *mapper, k SortKey) SortKey { return SortKey{child(m, k.X), k.Desc} }
func mapEntry(m *mapper, e Entry) Entry       { return Entry{e.Key, child(m, e.X)} }
func mapWhen(m *mapper, w When) When          { return When{child(m, w.Test), child(m, w.Then)} }

func mapSetItem(m *mapper, s SetItem) SetItem {
	s.Target, s.Value = child(m, s.Target), child(m, s.Value)
	return s
}

func mapProjection(m *mapper, p Projection) Projection {
	p.Items, p.OrderBy = each(m, p.Items, mapItem), each(m, p.OrderBy, mapSortKey)
	p.Skip, p.Limit = child(m, p.Skip), child(m, p.Limit)
	return p
}
