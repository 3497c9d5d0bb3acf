package mutate

import (
	"slices"

	"cydiff/internal/cypher"
)

// A vocabulary holds the words of a query, in the order in which they first occur.
type vocabulary struct {
	names               map[string]int // how often each variable is bound or read
	hasStar             bool
	labels, types, keys []string
	literals            []*cypher.Literal
}

func (s *source) vocabulary() *vocabulary {
	if s.words == nil {
		s.words = &vocabulary{names: map[string]int{}}
		for _, at := range s.sites {
			s.words.add(at.Node)
		}
	}
	return s.words
}

func (v *vocabulary) add(n cypher.Node) {
	renamed(n, func(name string) string {
		v.names[name]++
		return name
	})
	switch n := n.(type) {
	case *cypher.With:
		v.hasStar = v.hasStar || n.Star
	case *cypher.Return:
		v.hasStar = v.hasStar || n.Star
	case *cypher.NodePat:
		v.labels = addLabels(v.labels, n.Labels)
	case *cypher.HasLabels:
		v.labels = addLabels(v.labels, n.Labels)
	case *cypher.RelPat:
		v.types = addLabels(v.types, n.Types)
	case *cypher.Prop:
		v.keys = addNew(v.keys, n.Key)
	case *cypher.MapLit:
		for _, e := range n.Entries {
			v.keys = addNew(v.keys, e.Key)
		}
	case *cypher.Literal:
		v.literals = append(v.literals, n)
	}
}

func addNew(words []string, word string) []string {
	if slices.Contains(words, word) {
		return words
	}
	return append(words, word)
}

func addLabels(words []string, l *cypher.Labels) []string {
	switch {
	case l == nil:
		return words
	case l.Op == cypher.LabelName:
		return addNew(words, l.Name)
	}
	return addLabels(addLabels(words, l.L), l.R)
}

// oneOf picks a word, or returns the fallback if there is none.
func (at *site) oneOf(words []string, fallback string) string {
	if len(words) == 0 {
		return fallback
	}
	return pick(at, words...)
}

// other picks a word that is not this one.
func (at *site) other(words []string, word string) string {
	return at.oneOf(without(words, word), word+"2")
}

func without(words []string, drop ...string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(w string) bool { return slices.Contains(drop, w) })
}

// renamed returns n with f applied to each variable's name that n itself holds, not its children.
func renamed(n cypher.Node, f func(string) string) cypher.Node {
	rename := func(names ...*string) {
		for _, name := range names {
			if *name != "" {
				*name = f(*name)
			}
		}
	}
	switch n := n.(type) {
	case *cypher.Var:
		return edited(n, func(c *cypher.Var) { rename(&c.Name) })
	case *cypher.Pattern:
		return edited(n, func(c *cypher.Pattern) { rename(&c.Var) })
	case *cypher.NodePat:
		return edited(n, func(c *cypher.NodePat) { rename(&c.Var) })
	case *cypher.RelPat:
		return edited(n, func(c *cypher.RelPat) { rename(&c.Var) })
	case *cypher.Unwind:
		return edited(n, func(c *cypher.Unwind) { rename(&c.Var) })
	case *cypher.ListComp:
		return edited(n, func(c *cypher.ListComp) { rename(&c.Var) })
	case *cypher.Quantifier:
		return edited(n, func(c *cypher.Quantifier) { rename(&c.Var) })
	case *cypher.Reduce:
		return edited(n, func(c *cypher.Reduce) { rename(&c.Acc, &c.Var) })
	case *cypher.CallSub:
		return edited(n, func(c *cypher.CallSub) {
			c.Imports = slices.Clone(c.Imports)
			for i := range c.Imports {
				rename(&c.Imports[i])
			}
		})
	case *cypher.With, *cypher.Return:
		p, _ := projectionOf(n)
		p.Items = slices.Clone(p.Items)
		for i := range p.Items {
			rename(&p.Items[i].Alias)
		}
		return withProjection(n, p)
	}
	return n
}
