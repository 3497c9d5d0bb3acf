package mutate

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A site is the place where a rule is tried, with what the rule may ask of it.
type site struct {
	cypher.Site
	index int // among the sites of source
	*attempt
}

// An attempt is what one use of a rule has drawn and taken so far.
type attempt struct {
	source   *source
	rng      *rand.Rand
	careless bool      // the rule runs as its near miss
	lapsed   bool      // and has broken a condition
	taken    []string  // the names that fresh gave out
	added    graph.Map // new parameters
}

// holds states a side condition. A near miss may go on without it.
func (at *site) holds(condition bool) bool { return condition || at.forgets() }

// forgets reports whether a near miss is to leave out the next part of the rewrite. It does not
// always, so that each of several conditions is also broken alone.
func (at *site) forgets() bool {
	if !at.careless || at.rng.IntN(4) == 0 {
		return false
	}
	at.lapsed = true
	return true
}

func (at *site) coin() bool { return at.rng.IntN(2) == 0 }

func pick[T any](at *site, choices ...T) T { return choices[at.rng.IntN(len(choices))] }

// fresh returns a name that the query does not use.
func (at *site) fresh(stem string) string {
	for i := 0; ; i++ {
		name := stem
		if i > 0 {
			name += strconv.Itoa(i)
		}
		if at.source.vocabulary().names[name] == 0 && !slices.Contains(at.taken, name) {
			at.taken = append(at.taken, name)
			return name
		}
	}
}

// unread reports whether a name is empty, or is bound once and read nowhere.
func (at *site) unread(name string) bool {
	words := at.source.vocabulary()
	return name == "" || words.names[name] == 1 && !words.hasStar
}

// takesAnyExpr reports whether the grammar allows any expression here, and not just a map or a variable.
func (at *site) takesAnyExpr() bool {
	switch p := at.Parent().(type) {
	case *cypher.NodePat, *cypher.RelPat:
		return at.IsWhere()
	case *cypher.MapProj:
		return at.Position() > 0
	case *cypher.With, *cypher.Return:
		// Such an item takes its name from its form, and other parts of the clause may rely on that name.
		projection, _ := projectionOf(p)
		_, isMap := at.Node.(*cypher.MapProj)
		return at.Position() >= len(projection.Items) || projection.Items[at.Position()].Alias != "" || !isMap && !projection.Star
	case *cypher.Call:
		return p.Name != "normalize" || at.Position() == 0
	}
	return true
}

// up returns the site n levels above.
func (at *site) up(n int) *site {
	above := *at
	depth := len(at.Parents) - n
	// Sites come parents first, so the nearest earlier site of that depth is the ancestor.
	for above.index--; len(at.source.sites[above.index].Parents) != depth; {
		above.index--
	}
	above.Site = at.source.sites[above.index]
	return &above
}

// clause returns the site of the nearest clause above.
func (at *site) clause() *site {
	for at = at.up(1); ; at = at.up(1) {
		if _, ok := at.Node.(cypher.Clause); ok {
			return at
		}
	}
}

// within returns the node of an ancestor site, with n at this site.
func (at *site) within(ancestor *site, n cypher.Node) cypher.Node {
	for ; at.index != ancestor.index; at = at.up(1) {
		i, child := -1, n
		n = cypher.MapChildren(at.Parent(), func(old cypher.Node) cypher.Node {
			if i++; i == at.Position() {
				return child
			}
			return old
		})
	}
	return n
}

func (at *site) isBoolean(x cypher.Expr) bool {
	return at.Scope.TypeOf(x).Only(cypher.KBool | cypher.KNull)
}

// onlyTruthMatters reports whether false and null come to the same at this site.
func (at *site) onlyTruthMatters() bool {
	switch p := at.Parent().(type) {
	case *cypher.Binary:
		return (p.Op == cypher.And || p.Op == cypher.Or) && at.up(1).onlyTruthMatters()
	case *cypher.Quantifier, *cypher.Unary:
		return false
	}
	return at.IsCondition()
}

// descendants returns the sites that lie the given number of levels below.
func (at *site) descendants(levels int) []*site {
	var below []*site
	for i := at.index + 1; i < len(at.source.sites) && len(at.source.sites[i].Parents) > len(at.Parents); i++ {
		if s := at.source.sites[i]; len(s.Parents) == len(at.Parents)+levels {
			below = append(below, &site{Site: s, index: i, attempt: at.attempt})
		}
	}
	return below
}
