package shrink

import (
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// names gives variables, labels, types and keys standard names, in order of first use. Each half is
// tried like any candidate, since a name can matter: RETURN * sorts by it.
func (s *shrinker) names() {
	s.try(s.best.withVariables(false))
	s.try(s.best.withVariables(true))
	s.try(s.best.withVocabulary())
}

// A namer hands out standard names.
type namer struct {
	names map[string]string
	used  map[string]int // by alphabet
}

func newNamer() *namer { return &namer{names: map[string]string{"": ""}, used: map[string]int{}} }

// add names old by the next letter of the alphabet, unless it has a name already.
func (n *namer) add(old, alphabet string) {
	if _, ok := n.names[old]; ok {
		return
	}
	i := n.used[alphabet]
	n.used[alphabet]++
	if n.names[old] = string(alphabet[i%len(alphabet)]); i >= len(alphabet) {
		n.names[old] += strconv.Itoa(i/len(alphabet) + 1)
	}
}

func (n *namer) of(old string) string {
	if name, ok := n.names[old]; ok {
		return name
	}
	return old
}

func (c Case) walk(visit func(cypher.Node)) {
	for _, q := range c.queries() {
		cypher.Walk(q, func(n cypher.Node) bool {
			visit(n)
			return true
		})
	}
}

func (c Case) rewrite(f func(cypher.Node) cypher.Node) Case {
	return c.mapQueries(func(q *cypher.Query) *cypher.Query { return cypher.Rewrite(q, f) })
}

// withVariables renames the variables. With bare it also drops each alias that only renames a result.
func (c Case) withVariables(bare bool) Case {
	if bare {
		c = c.mapQueries(withoutRenaming)
	}
	variables, params := newNamer(), newNamer()
	c.walk(func(n cypher.Node) {
		alphabet := "xyzuvw"
		switch n := n.(type) {
		case *cypher.NodePat:
			alphabet = "abcdef"
		case *cypher.RelPat:
			alphabet = "rst"
		case *cypher.Pattern:
			alphabet = "pq"
		case *cypher.Param:
			params.add(n.Name, "ijk")
		}
		if _, isUse := n.(*cypher.Var); !isUse {
			renameOwn(n, func(name string) string {
				variables.add(name, alphabet)
				return name
			})
		}
	})
	values := graph.Map{}
	for name, v := range c.usedParams() {
		values[params.of(name)] = v
	}
	c.Params = values
	return c.rewrite(func(n cypher.Node) cypher.Node {
		if p, ok := n.(*cypher.Param); ok {
			return &cypher.Param{Name: params.of(p.Name)}
		}
		return renameOwn(n, variables.of)
	})
}

func withoutRenaming(q *cypher.Query) *cypher.Query {
	if len(q.Parts) > 1 {
		return q
	}
	clauses := slices.Clone(q.Parts[0].Clauses)
	last := len(clauses) - 1
	clauses[last] = mapItems(clauses[last], func(item cypher.Item) cypher.Item {
		if _, ok := item.X.(*cypher.Var); ok {
			item.Alias = ""
		}
		return item
	}).(cypher.Clause)
	return &cypher.Query{Parts: []*cypher.Part{{Clauses: clauses}}}
}

func with[T any](n *T, f func(*T)) *T {
	changed := *n
	f(&changed)
	return &changed
}

// renameOwn applies f to the names of variables that n itself holds, leaving its children alone.
func renameOwn(n cypher.Node, f func(string) string) cypher.Node {
	switch n := n.(type) {
	case *cypher.Var:
		return &cypher.Var{Name: f(n.Name)}
	case *cypher.NodePat:
		return with(n, func(n *cypher.NodePat) { n.Var = f(n.Var) })
	case *cypher.RelPat:
		return with(n, func(n *cypher.RelPat) { n.Var = f(n.Var) })
	case *cypher.Pattern:
		return with(n, func(n *cypher.Pattern) { n.Var = f(n.Var) })
	case *cypher.Unwind:
		return with(n, func(n *cypher.Unwind) { n.Var = f(n.Var) })
	case *cypher.ListComp:
		return with(n, func(n *cypher.ListComp) { n.Var = f(n.Var) })
	case *cypher.Quantifier:
		return with(n, func(n *cypher.Quantifier) { n.Var = f(n.Var) })
	case *cypher.Reduce:
		return with(n, func(n *cypher.Reduce) { n.Acc, n.Var = f(n.Acc), f(n.Var) })
	case *cypher.CallSub:
		return with(n, func(n *cypher.CallSub) { n.Imports = mapNames(n.Imports, f) })
	}
	return mapItems(n, func(item cypher.Item) cypher.Item {
		alias := f(item.Alias)
		if v, ok := item.X.(*cypher.Var); ok && v.Name == alias {
			alias = ""
		}
		return cypher.Item{X: item.X, Alias: alias}
	})
}

func mapNames(names []string, f func(string) string) (out []string) {
	for _, name := range names {
		out = append(out, f(name))
	}
	return out
}

// withVocabulary renames labels, types and keys in the queries, the indexes and the graph.
func (c Case) withVocabulary() Case {
	labels, keys := c.standardVocabulary()
	c.Graph = edited(c.Graph, func(g *graph.Graph) {
		for _, n := range g.Nodes {
			n.Labels, n.Props = slices.Sorted(slices.Values(mapNames(n.Labels, labels.of))), renameKeys(n.Props, keys)
		}
		for _, r := range g.Rels {
			r.Type, r.Props = labels.of(r.Type), renameKeys(r.Props, keys)
		}
	})
	c.Indexes = slices.Clone(c.Indexes)
	for i, ix := range c.Indexes {
		c.Indexes[i].Label, c.Indexes[i].Keys = labels.of(ix.Label), mapNames(ix.Keys, keys.of)
	}
	return c.rewrite(func(n cypher.Node) cypher.Node {
		switch n := n.(type) {
		case *cypher.NodePat:
			return with(n, func(n *cypher.NodePat) { n.Labels = renameLabels(n.Labels, labels) })
		case *cypher.RelPat:
			return with(n, func(n *cypher.RelPat) { n.Types = renameLabels(n.Types, labels) })
		case *cypher.HasLabels:
			return with(n, func(n *cypher.HasLabels) { n.Labels = renameLabels(n.Labels, labels) })
		case *cypher.Prop:
			return with(n, func(n *cypher.Prop) { n.Key = keys.of(n.Key) })
		case *cypher.MapLit:
			return &cypher.MapLit{Entries: renameEntries(n.Entries, keys)}
		case *cypher.MapProj:
			return with(n, func(n *cypher.MapProj) { n.Entries = renameEntries(n.Entries, keys) })
		}
		return n
	})
}

func (c Case) standardVocabulary() (labels, keys *namer) {
	labels, keys = newNamer(), newNamer()
	v := c.vocabulary()
	for _, n := range c.Graph.Nodes {
		v.Labels = append(v.Labels, n.Labels...)
	}
	for _, r := range c.Graph.Rels {
		v.Types = append(v.Types, r.Type)
	}
	for _, props := range allProps(c.Graph) {
		v.Keys = append(v.Keys, props.Keys()...)
	}
	for _, name := range v.Types {
		labels.add(name, "RSTU")
	}
	for _, name := range v.Labels {
		labels.add(name, "ABCD")
	}
	for _, name := range v.Keys {
		keys.add(name, "pqmn")
	}
	return labels, keys
}

func renameLabels(l *cypher.Labels, n *namer) *cypher.Labels {
	if l == nil {
		return nil
	}
	return &cypher.Labels{Op: l.Op, Name: n.of(l.Name), L: renameLabels(l.L, n), R: renameLabels(l.R, n)}
}

func renameEntries(entries []cypher.Entry, n *namer) (out []cypher.Entry) {
	for _, e := range entries {
		out = append(out, cypher.Entry{Key: n.of(e.Key), X: e.X})
	}
	return out
}

func renameKeys(props graph.Map, n *namer) graph.Map {
	out := graph.Map{}
	for key, v := range props {
		out[n.of(key)] = v
	}
	return out
}
