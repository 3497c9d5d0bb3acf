package store

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// A shell is what sets one engine's reproducers apart.
type shell struct {
	command    string // runs the reproducer
	awaitIndex string // returns once new indexes are in use
	rawText    bool   // the engine has no \u escapes
	// Parameters arrive in one of three ways.
	declare func(graph.Map) []string
	prefix  func(graph.Map) string
	inline  func(string, graph.Map) string
}

func shellOf(engine string) shell {
	switch engine {
	case "falkordb":
		return shell{command: "redis-cli < " + redisFile, rawText: true, prefix: paramPrefix}
	case "memgraph":
		return shell{command: "mgconsole < " + reproFile, inline: inlineParams}
	}
	return shell{command: "cypher-shell -f " + reproFile, awaitIndex: "CALL db.awaitIndexes()", declare: paramCommands}
}

// spell writes a statement so that the engine reads its strings as they were meant.
func (sh shell) spell(statement string) string {
	if !sh.rawText {
		return statement
	}
	return regexp.MustCompile(`\\(\\|u[0-9A-Fa-f]{4})`).ReplaceAllStringFunc(statement, func(escape string) string {
		if char, err := strconv.Unquote(`"` + escape + `"`); err == nil && !strings.ContainsAny(char, "\\'\"`\x00") {
			return char
		}
		return escape
	})
}

func paramCommands(params graph.Map) []string {
	var commands []string
	for _, name := range params.Keys() {
		commands = append(commands, ":param "+graph.Name(name)+" => "+graph.Literal(params[name]))
	}
	return commands
}

func paramPrefix(params graph.Map) string {
	prefix := "CYPHER"
	for _, name := range params.Keys() {
		prefix += " " + graph.Name(name) + "=" + graph.Literal(params[name])
	}
	return prefix
}

// inlineParams serves a shell that cannot set parameters.
func inlineParams(query string, params graph.Map) string {
	q, err := cypher.Parse(query)
	if err != nil {
		return query
	}
	return cypher.Print(cypher.Rewrite(q, func(e cypher.Expr) cypher.Expr {
		if p, ok := e.(*cypher.Param); ok {
			if literal, err := cypher.ParseExpr(graph.Literal(params[p.Name])); err == nil {
				return literal
			}
		}
		return e
	}))
}

// redisQuote writes one argument as redis-cli reads it.
func redisQuote(text string) string {
	var out strings.Builder
	for _, b := range []byte(text) {
		switch {
		case b == '"' || b == '\\':
			out.WriteString(`\` + string(b))
		case b < ' ' || b == 0x7f:
			fmt.Fprintf(&out, `\x%02x`, b)
		default:
			out.WriteByte(b)
		}
	}
	return `"` + out.String() + `"`
}
