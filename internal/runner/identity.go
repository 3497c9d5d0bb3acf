package runner

import (
	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// An idMap maps a server's ids to the IDs of the graph that it holds. A hidden property would do
// the same, but would show in keys() and properties().
type idMap struct{ nodes, rels map[int]int }

func idMapOf(ids wire.IDs) idMap {
	invert := func(serverIDs []int) map[int]int {
		m := make(map[int]int, len(serverIDs))
		for ours, theirs := range serverIDs {
			m[theirs] = ours
		}
		return m
	}
	return idMap{invert(ids.Nodes), invert(ids.Rels)}
}

// lookup gives an entity that the graph does not have a negative ID, so that it equals none that it has.
func lookup(ids map[int]int, serverID int) int {
	if id, ok := ids[serverID]; ok {
		return id
	}
	return -1 - max(serverID, 0)
}

// translate renumbers the entities of a fresh answer in place. Their labels and properties stay as
// the engine gave them.
func (m idMap) translate(table graph.Table) {
	for _, row := range table.Rows {
		for _, v := range row {
			m.renumber(v)
		}
	}
}

func (m idMap) renumber(value graph.Value) {
	switch v := value.(type) {
	case *graph.Node:
		v.ID = lookup(m.nodes, v.ID)
	case *graph.Rel:
		v.ID, v.From, v.To = lookup(m.rels, v.ID), lookup(m.nodes, v.From), lookup(m.nodes, v.To)
	case graph.Path:
		for _, n := range v.Nodes {
			m.renumber(n)
		}
		for _, r := range v.Rels {
			m.renumber(r)
		}
	case graph.List:
		for _, item := range v {
			m.renumber(item)
		}
	case graph.Map:
		for _, item := range v {
			m.renumber(item)
		}
	}
}
