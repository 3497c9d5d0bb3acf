package graph

import (
	"math"
	"strconv"
	"strings"
)

// Constructor returns the name of the function that makes instants of this kind.
func (k TemporalKind) Constructor() string {
	return [...]string{"datetime", "localdatetime", "date", "time", "localtime"}[k]
}

// Literal returns a Cypher expression whose value is v. NaN and the infinities are divisions in
// parentheses. Entities and paths have no such expression, and are written as by Format.
func Literal(v Value) string {
	switch v := v.(type) {
	case Float:
		if IsNaN(v) {
			return "(0.0/0.0)"
		} else if math.IsInf(float64(v), 0) {
			return "(" + formatFloat(math.Copysign(1, float64(v))) + "/0.0)"
		}
	case List:
		return writeList(v, Literal)
	case Map:
		return writeMap(v, Name, Literal)
	case Temporal:
		return v.Kind.Constructor() + "(" + Format(v) + ")"
	case Duration:
		return "duration(" + Format(v) + ")"
	case Point:
		return writePoint(v, Literal)
	}
	return Format(v)
}

// Name returns s as a variable, label, type or key: in backticks unless every engine takes it bare.
func Name(s string) string {
	if isReserved(s) {
		return "`" + s + "`"
	}
	return identifier(s)
}

func identifier(s string) string {
	bare := s != ""
	for i, c := range []byte(s) {
		bare = bare && (c == '_' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || i > 0 && '0' <= c && c <= '9')
	}
	if bare {
		return s
	}
	// Neo4j expands \u0060 to a backtick before it reads a name.
	return "`" + strings.ReplaceAll(strings.ReplaceAll(s, "`", "``"), `\u`, `\u005Cu`) + "`"
}

func isReserved(s string) bool {
	if len(s) < 2 {
		return false
	}
	switch strings.ToLower(s) {
	case "all", "and", "as", "asc", "ascending", "by", "call", "case", "contains", "create", "delete", "desc",
		"descending", "detach", "distinct", "else", "end", "ends", "exists", "false", "in", "inf", "infinity", "is",
		"limit", "match", "merge", "nan", "not", "null", "on", "optional", "or", "order", "remove", "return", "set",
		"skip", "starts", "then", "true", "union", "unwind", "when", "where", "with", "xor", "yield":
		return true
	}
	return false
}

// Create returns one statement that builds g, nodes and relationships each in the order of their
// IDs. It is empty for the empty graph.
func (g *Graph) Create() string {
	if len(g.Nodes) == 0 {
		return ""
	}
	names := make([]string, len(g.Nodes))
	for _, r := range g.Rels {
		names[r.From], names[r.To] = "n"+strconv.Itoa(r.From), "n"+strconv.Itoa(r.To)
	}
	var patterns []string
	for i, n := range g.Nodes {
		patterns = append(patterns, "("+writeEntity(names[i], n.Labels, n.Props, Name, Literal)+")")
	}
	for _, r := range g.Rels {
		rel := writeEntity("", []string{r.Type}, r.Props, Name, Literal)
		patterns = append(patterns, "("+names[r.From]+")-["+rel+"]->("+names[r.To]+")")
	}
	return "CREATE " + strings.Join(patterns, ", ")
}
