package bolt

import (
	"context"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// Explain takes the plan from the summary, where Neo4j puts it, or from rows of text, as Memgraph gives it.
func (c *conn) Explain(ctx context.Context, text string, params graph.Map, limits wire.Limits) (wire.Plan, error) {
	table, summary, err := c.run(ctx, "EXPLAIN "+text, params, limits)
	if err != nil {
		return nil, err
	}
	if tree := summary.Plan(); tree != nil {
		return flatten(nil, tree, 0), nil
	}
	var plan wire.Plan
	for _, row := range table.Rows {
		line, _ := row[0].(graph.String)
		if branches, operator, ok := strings.Cut(string(line), "* "); ok {
			name, detail, _ := strings.Cut(operator, " ")
			plan = append(plan, wire.Operator{Depth: strings.Count(branches, "|"), Name: name, Detail: detail})
		}
	}
	return plan, nil
}

func flatten(plan wire.Plan, tree neo4j.Plan, depth int) wire.Plan {
	name, _, _ := strings.Cut(tree.Operator(), "@") // the database's name follows
	detail, _ := tree.Arguments()["Details"].(string)
	plan = append(plan, wire.Operator{Depth: depth, Name: name, Detail: detail})
	for _, child := range tree.Children() {
		plan = flatten(plan, child, depth+1)
	}
	return plan
}
