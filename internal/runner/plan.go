package runner

import (
	"strings"

	"cydiff/internal/runner/wire"
)

// A Plan is how an engine means to run a query.
type Plan struct {
	Text  string // an operator a line, for people
	Shape string // the tree of operators alone, which renaming does not change
}

func planOf(operators wire.Plan) Plan {
	var lines []string
	var shape strings.Builder
	depth := 0
	for i, op := range operators {
		lines = append(lines, strings.TrimRight(strings.Repeat("  ", op.Depth)+op.Name+" "+op.Detail, " "))
		if op.Depth > depth {
			shape.WriteString(strings.Repeat("(", op.Depth-depth))
		} else if i > 0 {
			shape.WriteString(strings.Repeat(")", depth-op.Depth) + ",")
		}
		shape.WriteString(op.Name)
		depth = op.Depth
	}
	return Plan{Text: strings.Join(lines, "\n"), Shape: shape.String() + strings.Repeat(")", depth)}
}
