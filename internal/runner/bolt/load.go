package bolt

import (
	"context"
	"fmt"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// Planning a statement costs some thirty times as much as running it, so the graph travels in
// parameters and the texts stay the same. Only labels and types may have to be spelled out.
const (
	wipe        = "MATCH (n) DETACH DELETE n"
	createNodes = "UNWIND $rows AS row CREATE (n%s) SET n = row.props RETURN row.i, id(n)"
	createRels  = "UNWIND $rows AS row MATCH (a) WHERE id(a) = row.a WITH row, a MATCH (b) WHERE id(b) = row.b " +
		"CREATE (a)-[r%s]->(b) SET r = row.props RETURN row.i, id(r)"
)

// A batch holds the rows for each statement, in the order in which the statements came up.
type batch struct {
	statements []string
	rows       map[string][]any
	size       int
}

func (b *batch) add(statement string, props graph.Map, row map[string]any) (err error) {
	if b.rows == nil {
		b.rows = map[string][]any{}
	}
	if b.rows[statement] == nil {
		b.statements = append(b.statements, statement)
	}
	row["i"] = b.size
	row["props"], err = encodeMap(props)
	b.rows[statement] = append(b.rows[statement], row)
	b.size++
	return err
}

// create runs the batch, and returns the server's id for each row.
func (b *batch) create(ctx context.Context, tx neo4j.ExplicitTransaction) ([]int, error) {
	ids, created := make([]int, b.size), 0
	for _, statement := range b.statements {
		result, err := tx.Run(ctx, statement, map[string]any{"rows": b.rows[statement]})
		if err != nil {
			return nil, failure(err)
		}
		for ; result.Next(ctx); created++ {
			i, _ := result.Record().Values[0].(int64)
			id, _ := result.Record().Values[1].(int64)
			ids[i] = int(id)
		}
		if err := result.Err(); err != nil {
			return nil, failure(err)
		}
	}
	if created != b.size {
		return nil, fmt.Errorf("the server created %d of %d entities", created, b.size)
	}
	return ids, nil
}

func (c *conn) Load(ctx context.Context, g *graph.Graph, limits wire.Limits) (ids wire.IDs, err error) {
	// The wipe commits first, so that nothing is planned or run on a half-deleted graph.
	if _, err := c.Run(ctx, wipe, nil, limits); err != nil || len(g.Nodes) == 0 {
		return ids, err
	}
	session := c.open(ctx, wire.Limits{})
	defer func() { _ = session.Close(ctx) }()
	tx, err := session.BeginTransaction(ctx, timeout(limits)...)
	if err != nil {
		return ids, failure(err)
	}
	var nodes, rels batch
	for _, n := range g.Nodes {
		statement := fmt.Sprintf(createNodes, c.spell("row.labels", n.Labels...))
		if err := nodes.add(statement, n.Props, map[string]any{"labels": append([]string{}, n.Labels...)}); err != nil {
			return ids, err
		}
	}
	if ids.Nodes, err = nodes.create(ctx, tx); err != nil {
		return ids, err
	}
	for _, r := range g.Rels {
		statement := fmt.Sprintf(createRels, c.spell("row.type", r.Type))
		if err := rels.add(statement, r.Props, map[string]any{"type": r.Type, "a": ids.Nodes[r.From], "b": ids.Nodes[r.To]}); err != nil {
			return ids, err
		}
	}
	if ids.Rels, err = rels.create(ctx, tx); err != nil {
		return ids, err
	}
	return ids, failure(tx.Commit(ctx))
}

// spell writes labels or a type for a pattern: as an expression where the server takes one.
func (c *conn) spell(expression string, names ...string) string {
	if c.dynamicLabels {
		return ":$(" + expression + ")"
	}
	var text strings.Builder
	for _, name := range names {
		text.WriteString(":" + graph.Name(name))
	}
	return text.String()
}
