package triage

import (
	"maps"
	"slices"
	"strings"

	"cydiff/internal/graph"
)

// candidates returns the forms in which to report f, the best first. Where the engine returned the
// wrong one of two entities that look alike, a reader would see no fault, so they get numbers.
func candidates(f failing) []failing {
	_, run, _ := Fault(f.result.Judgement, f.result.Sides)
	side := f.result.Sides[run]
	if side.Err != nil || side.Want == nil || f.Graph == nil {
		return []failing{f}
	}
	got, want := printed(side.Got), printed(side.Want.Table)
	if !side.Want.Ordered {
		slices.Sort(got)
		slices.Sort(want)
	}
	if !slices.Equal(got, want) {
		return []failing{f}
	}
	visible, key := f, "id"
	for used := f.Text(0) + f.Text(1) + f.Graph.Create(); strings.Contains(used, key); {
		key += "_"
	}
	visible.Graph = numbered(f.Graph, key)
	return []failing{visible, f}
}

func printed(t graph.Table) []string {
	lines := make([]string, len(t.Rows))
	for i, row := range t.Rows {
		lines[i] = graph.Format(graph.List(row))
	}
	return lines
}

// numbered returns a copy of g in which each node and relationship holds its number under key.
func numbered(g *graph.Graph, key string) *graph.Graph {
	with := func(props graph.Map, id int) graph.Map {
		all := graph.Map{key: graph.Int(id)}
		maps.Copy(all, props)
		return all
	}
	out := &graph.Graph{}
	for _, n := range g.Nodes {
		out.AddNode(n.Labels, with(n.Props, n.ID))
	}
	for _, r := range g.Rels {
		out.AddRel(r.From, r.Type, r.To, with(r.Props, r.ID))
	}
	return out
}
