package runner

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// database is what the server should hold, from which a new server is brought to the same state.
type database struct {
	graph         *graph.Graph
	statements    []string // the setup that built the graph, if one did
	indexes       []string // the statements that built the indexes
	schemaUnknown bool     // there may be other indexes and constraints
	stale         bool     // a change broke off, so the server may hold more or less than this
	ids           idMap
}

func (e *engine) load(ctx context.Context, g *graph.Graph) error {
	ctx, cancel := withGrace(ctx, e.housekeepingLimits().Time)
	defer cancel()
	ids, err := e.conn.Load(ctx, g, e.housekeepingLimits())
	if err != nil {
		return err
	}
	e.graph, e.statements, e.ids = g, nil, idMapOf(ids)
	if !e.product.loadResets {
		return nil
	}
	indexes := e.indexes
	e.indexes, e.schemaUnknown, e.stale = nil, false, false
	return e.addIndexes(ctx, indexes)
}

func (e *engine) setup(ctx context.Context, statements []string) (*graph.Graph, error) {
	if e.product.loadResets {
		e.indexes = nil
	} else if err := e.dropSchema(ctx); err != nil {
		return nil, err
	}
	if err := e.load(ctx, &graph.Graph{}); err != nil || len(statements) == 0 {
		return e.graph, err
	}
	for _, statement := range statements {
		upper := strings.ToUpper(statement)
		e.schemaUnknown = e.schemaUnknown || strings.Contains(upper, "INDEX") || strings.Contains(upper, "CONSTRAINT")
		if _, err := e.run(ctx, statement); err != nil {
			return nil, err
		}
	}
	if e.schemaUnknown {
		if err := e.awaitIndexes(ctx); err != nil {
			return nil, err
		}
	}
	ctx, cancel := withGrace(ctx, e.housekeepingLimits().Time)
	defer cancel()
	nodes, rels, err := e.conn.Read(ctx, e.housekeepingLimits())
	if err != nil {
		return nil, err
	}
	g, ids, err := assemble(nodes, rels)
	if err != nil {
		return nil, err
	}
	e.graph, e.statements, e.ids = g, slices.Clone(statements), ids
	return g, nil
}

// assemble numbers the entities of a database from 0, in the order of the server's ids.
func assemble(nodes []*graph.Node, rels []*graph.Rel) (*graph.Graph, idMap, error) {
	slices.SortFunc(nodes, func(a, b *graph.Node) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortFunc(rels, func(a, b *graph.Rel) int { return cmp.Compare(a.ID, b.ID) })
	g, ids := &graph.Graph{}, idMapOf(wire.IDs{})
	for _, n := range nodes {
		ids.nodes[n.ID] = g.AddNode(n.Labels, n.Props).ID
	}
	for _, r := range rels {
		from, to := lookup(ids.nodes, r.From), lookup(ids.nodes, r.To)
		if from < 0 || to < 0 {
			return nil, ids, &Error{Class: Internal, Message: fmt.Sprintf("a relationship of type %s ends at a node that does not exist", r.Type)}
		}
		ids.rels[r.ID] = g.AddRel(from, r.Type, to, r.Props).ID
	}
	return g, ids, nil
}

// setIndexes only adds if it can, which also spares the indexes that a setup built.
func (e *engine) setIndexes(ctx context.Context, statements []string) error {
	unwanted := func(statement string) bool { return !slices.Contains(statements, statement) }
	if e.stale || slices.ContainsFunc(e.indexes, unwanted) {
		if e.product.loadResets {
			wanted := e.database
			wanted.indexes = statements
			return e.restore(ctx, wanted)
		}
		if err := e.dropSchema(ctx); err != nil {
			return err
		}
	}
	return e.addIndexes(ctx, statements)
}

func (e *engine) addIndexes(ctx context.Context, statements []string) error {
	had := len(e.indexes)
	for _, statement := range statements {
		if slices.Contains(e.indexes, statement) {
			continue
		}
		if _, err := e.run(ctx, statement); err != nil {
			return err
		}
		e.indexes = append(slices.Clip(e.indexes), statement)
	}
	if len(e.indexes) == had {
		return nil
	}
	return e.awaitIndexes(ctx)
}

func (e *engine) awaitIndexes(ctx context.Context) error {
	if e.product.awaitIndexes == nil {
		return nil
	}
	ctx, cancel := withGrace(ctx, e.housekeepingLimits().Time)
	defer cancel()
	return e.product.awaitIndexes(ctx, e.run)
}

func (e *engine) dropSchema(ctx context.Context) error {
	if len(e.indexes) == 0 && !e.schemaUnknown {
		return nil
	}
	e.indexes, e.schemaUnknown = nil, true
	drops, err := e.product.schema(ctx, e.run)
	if err == nil {
		err = e.runAll(ctx, drops)
	}
	e.schemaUnknown, e.stale = err != nil, err != nil
	return err
}

func (e *engine) clearPlans(ctx context.Context) error {
	if e.product.loadResets {
		return e.restore(ctx, e.database)
	}
	return e.runAll(ctx, e.product.clearPlans)
}

func (e *engine) runAll(ctx context.Context, statements []string) error {
	for _, statement := range statements {
		if _, err := e.run(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}

// restore builds the wanted state from nothing.
func (e *engine) restore(ctx context.Context, wanted database) error {
	built, err := e.setup(ctx, wanted.statements)
	if err != nil {
		return err
	}
	// The caller knows entities by the IDs of its graph, which a second run of a setup may not repeat.
	if wanted.graph != nil && built.Create() != wanted.graph.Create() {
		if err := e.load(ctx, wanted.graph); err != nil {
			return err
		}
	}
	return e.addIndexes(ctx, wanted.indexes)
}
