package batch

import (
	"slices"
	"strings"

	"cydiff/internal/campaign/group"
	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/oracle"
	"cydiff/internal/runner"
)

const (
	// plannerEvery is one in how many families also runs under a planner option.
	plannerEvery = 3
	// explainEvery is one in how many families has its plans read, after the short first rounds.
	// Neo4j parses a query again to explain it, which costs a third as much as planning it.
	explainEvery = 3
	shortRounds  = 3
)

// A squad is a family as one engine meets it.
type squad struct {
	*family
	engine  int
	plain   []*run // the seed, its twins, and perhaps one of them under a planner option
	indexed []*run // some of them again, once the indexes are there
}

// A run is one text, which is sent on graph after graph.
type run struct {
	*member
	sent   string
	prefix string // planner options
	base   *run   // for a run under a planner option or with indexes, the run without

	explain bool          // its plan is still to be read
	side    oracle.Side   // on the graph now loaded
	first   *graph.Graph  // on which it was planned; nil if it was never sent
	shape   string        // of its plan
	passed  []bool        // by graph: the answer was allowed
	retired bool          // it has failed in a way that no other graph would mend, or that is costly
	refusal *runner.Error // why the engine did not take it
	failure group.Cause   // zero if it has shown no fault
}

func (s *squad) all() []*run { return slices.Concat(s.plain, s.indexed) }

// variation names the line of the table per rule for a run that has a base.
func (r *run) variation() string {
	if r.prefix != "" {
		return plannerRule
	}
	return indexRule
}

func (b *batch) muster(engine int, w *world, families []*family) []*squad {
	planners := b.engines[engine].Profile().Planners
	var squads []*squad
	for i, f := range families {
		s := &squad{family: f, engine: engine}
		for _, m := range slices.Concat([]*member{f.seed}, f.twins) {
			s.plain = append(s.plain, &run{member: m, sent: m.text, passed: make([]bool, len(w.graphs))})
		}
		// The text makes the choices, so that they need no generator and are the same on every engine.
		choice := int(hash(f.seed.text) >> 40)
		for _, base := range []*run{s.plain[0], s.plain[1+choice%len(f.twins)]} {
			if slices.ContainsFunc(w.indexes, func(index graph.Index) bool { return mayUse(base.query, index) }) {
				s.indexed = append(s.indexed, &run{member: base.member, sent: base.text, base: base})
			}
		}
		if choice /= twinsPerSeed; len(planners) > 0 && choice%plannerEvery == 0 {
			base, prefix := s.plain[choice/7%len(s.plain)], planners[choice/11%len(planners)]
			if joins(base.query) {
				s.plain = append(s.plain, &run{member: base.member, sent: strings.TrimSpace(prefix) + " " + base.text, prefix: prefix, base: base})
			}
		}
		for _, r := range s.all() {
			r.explain = b.Round < shortRounds || i%explainEvery == 0
		}
		squads = append(squads, s)
	}
	return squads
}

// joins reports whether q has patterns enough for a planner option to put them in another order.
func joins(q *cypher.Query) bool {
	return cypher.Has(q, func(n cypher.Node) bool {
		m, ok := n.(*cypher.Match)
		return ok && (len(m.Patterns) > 1 || len(m.Patterns[0].Elems) > 3)
	})
}

// mayUse reports whether q names the label and the first key of an index. Planning any other query
// a second time would be wasted.
func mayUse(q *cypher.Query, index graph.Index) bool {
	var label, key bool
	cypher.Walk(q, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.NodePat:
			label = label || names(n.Labels, index.Label)
		case *cypher.RelPat:
			label = label || names(n.Types, index.Label)
		case *cypher.HasLabels:
			label = label || names(n.Labels, index.Label)
		case *cypher.Prop:
			key = key || n.Key == index.Keys[0]
		case *cypher.MapLit:
			key = key || slices.ContainsFunc(n.Entries, func(e cypher.Entry) bool { return e.Key == index.Keys[0] })
		}
		return true
	})
	return label && key
}

func names(l *cypher.Labels, name string) bool {
	return l != nil && (l.Name == name || names(l.L, name) || names(l.R, name))
}
