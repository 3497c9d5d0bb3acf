package bolt

import (
	"context"
	"reflect"
	"regexp"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/db"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// Explain takes the plan from the summary, where Neo4j puts it, or from rows of text, as Memgraph gives it.
func (c *conn) Explain(ctx context.Context, text string, params graph.Map, limits wire.Limits) (wire.Plan, error) {
	table, summary, err := c.run(ctx, "EXPLAIN "+text, params, limits)
	if err != nil {
		return nil, err
	}
	if tree := wholeTree(summary.Plan()); tree != nil {
		return flatten(nil, *tree, 0), nil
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

// wholeTree returns the plan as the server sent it, or nil. The driver's own Children will not do:
// in 5.28 it gives the last child in place of each.
func wholeTree(tree neo4j.Plan) *db.Plan {
	wrapper := reflect.Indirect(reflect.ValueOf(tree))
	if wrapper.Kind() != reflect.Struct || wrapper.NumField() == 0 || wrapper.Field(0).Type() != reflect.TypeFor[*db.Plan]() {
		return nil
	}
	return (*db.Plan)(wrapper.Field(0).UnsafePointer())
}

func flatten(plan wire.Plan, tree db.Plan, depth int) wire.Plan {
	name, _, _ := strings.Cut(tree.Operator, "@") // the database's name follows
	detail, _ := tree.Arguments["Details"].(string)
	plan = append(plan, wire.Operator{Depth: depth, Name: name, Detail: lineBreak.ReplaceAllString(detail, " ")})
	for _, child := range tree.Children {
		plan = flatten(plan, child, depth+1)
	}
	return plan
}

// Neo4j spreads a CASE over several lines.
var lineBreak = regexp.MustCompile(`\r?\n *`)
