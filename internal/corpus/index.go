package corpus

import (
	"strings"

	"cydiff/internal/graph"
)

const (
	namePattern = "(?:[\\pL\\pN_]+|(?:`[^`]*`)+)"
	// entityPattern is (n:Label) or ()-[r:TYPE]-(). Its groups are the label and the type.
	entityPattern = `(?:\(\s*` + namePattern + `\s*:\s*(` + namePattern + `)\s*\)` +
		`|\(\s*\)\s*<?-\s*\[\s*` + namePattern + `\s*:\s*(` + namePattern + `)\s*\]\s*->?\s*\(\s*\))`
	// keysPattern is n.a or (n.a, n.b).
	keysPattern     = `\(?\s*((?:` + namePattern + `\s*\.\s*` + namePattern + `\s*,?\s*)+?)\s*\)?`
	optionalName    = `(?:\s+` + namePattern + `)??(?:\s+if\s+not\s+exists)?`
	optionalOptions = `\s*(?:options\s*\{.*\})?$`
)

var (
	indexFor = pattern(`(?is)^create\s+(?:(range|text|btree)\s+)?index` + optionalName +
		`\s+for\s*` + entityPattern + `\s*on\s*` + keysPattern + optionalOptions)
	indexOn = pattern(`(?is)^create\s+(edge\s+)?index\s+on\s*:\s*(` + namePattern + `)\s*\(\s*((?:` + namePattern + `\s*,?\s*)+)\)$`)
	unique  = pattern(`(?is)^create\s+constraint` + optionalName + `\s+(?:for|on)\s*` + entityPattern +
		`\s*(?:require|assert)\s*` + keysPattern + `\s*is\s+(?:node\s+|rel\s+|relationship\s+)?(?:unique|key)` + optionalOptions)
	keyName = pattern(`(` + namePattern + `)\s*(?:,|$)`)

	// schemaStatement matches whatever creates, drops, lists or awaits indexes and constraints.
	schemaStatement = pattern(`(?i)^((create|drop)\s+(or\s+replace\s+)?(\w+\s+){0,2}(index|constraint)\s+[^=\s]` +
		`|show\s+(\w+\s+)?(index|constraint)|call\s+db\.(awaitindex|idx\.\w+\.create))`)
)

func isSchemaStatement(text string) bool {
	return schemaStatement().MatchString(text[prefixEnd(text):])
}

// ParseIndex reads a statement that creates a range or text index, in any engine's spelling.
func ParseIndex(statement string) (graph.Index, bool) {
	text := bareStatement(statement)
	if m := indexFor().FindStringSubmatch(text); m != nil {
		index := newIndex(m[2], m[3], m[4])
		index.Text = strings.EqualFold(m[1], "text")
		return index, true
	}
	if m := indexOn().FindStringSubmatch(text); m != nil {
		index := newIndex(m[2], "", m[3])
		index.OnRel = m[1] != ""
		return index, true
	}
	return graph.Index{}, false
}

// parseConstraint returns the index behind a uniqueness or key constraint.
func parseConstraint(statement string) (graph.Index, bool) {
	m := unique().FindStringSubmatch(bareStatement(statement))
	if m == nil {
		return graph.Index{}, false
	}
	return newIndex(m[1], m[2], m[3]), true
}

func newIndex(label, relType, keys string) graph.Index {
	index := graph.Index{OnRel: relType != "", Label: unquoteName(label + relType)}
	for _, m := range keyName().FindAllStringSubmatch(keys, -1) {
		index.Keys = append(index.Keys, unquoteName(m[1]))
	}
	return index
}

// bareStatement drops prefixes, comments and the final semicolon.
func bareStatement(text string) string {
	var out strings.Builder
	for pos := prefixEnd(text); pos < len(text); {
		token := text[pos:endOfToken(text, pos)]
		if pos += len(token); isBlank(token) {
			token = " "
		}
		out.WriteString(token)
	}
	return strings.TrimRight(out.String(), " ;")
}

func unquoteName(name string) string {
	if strings.HasPrefix(name, "`") {
		return strings.ReplaceAll(name[1:len(name)-1], "``", "`")
	}
	return name
}
