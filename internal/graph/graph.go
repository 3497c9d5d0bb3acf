package graph

import "slices"

// A Graph is a property graph. Nodes[i].ID and Rels[i].ID are i. The zero Graph is empty.
type Graph struct {
	Nodes []*Node
	Rels  []*Rel
}

// A Node is identified by its ID, never by its address or contents.
type Node struct {
	ID     int
	Labels []string // sorted, without repeats
	Props  Map      // holds no null
}

// A Rel is a relationship, identified by its ID.
type Rel struct {
	ID       int
	Type     string
	From, To int // node IDs
	Props    Map // holds no null
}

// AddNode adds a node to a graph that is still being built.
func (g *Graph) AddNode(labels []string, props Map) *Node {
	n := &Node{ID: len(g.Nodes), Labels: slices.Compact(slices.Sorted(slices.Values(labels))), Props: props}
	g.Nodes = append(g.Nodes, n)
	return n
}

// AddRel adds a relationship to a graph that is still being built.
func (g *Graph) AddRel(from int, relType string, to int, props Map) *Rel {
	r := &Rel{ID: len(g.Rels), Type: relType, From: from, To: to, Props: props}
	g.Rels = append(g.Rels, r)
	return r
}

// A Table is the result of a query.
type Table struct {
	Columns []string
	Rows    [][]Value
}

// An Index covers some properties of the nodes with one label, or the relationships of one type.
type Index struct {
	OnRel bool
	Label string
	Keys  []string
	Text  bool // a text index, where the engine has them; otherwise a range index
}
