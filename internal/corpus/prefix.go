package corpus

import (
	"strings"

	"cydiff/internal/cypher"
)

// A prefix says how to run a query, and is no part of its meaning.
var (
	anyPrefix  = pattern(`(?i)^(:auto\b|explain\b|profile\b|cypher\b(\s+\d+(\.\d+)?\b)?(\s+\w+\s*=\s*\w+)*)`)
	idlePrefix = pattern(`(?i)^(:auto|explain|profile|cypher(\s+5)?)$`)
)

// compileQuery is cypher.Compile for a query as people write it, with CYPHER, EXPLAIN or PROFILE in front.
func compileQuery(text string) (*cypher.Query, error) { return cypher.Compile(blankPrefix(text)) }

// prefixEnd returns the offset of the first token after the comments and prefixes that open a query.
func prefixEnd(text string) int {
	pos := skipBlank(text, 0, false)
	for {
		prefix := anyPrefix().FindString(text[pos:])
		if prefix == "" {
			return pos
		}
		pos = skipBlank(text, pos+len(prefix), false)
	}
}

// blankPrefix writes spaces over the prefixes, so that an error keeps its line and column.
func blankPrefix(text string) string {
	end := prefixEnd(text)
	return strings.Map(func(r rune) rune {
		if r == '\n' {
			return r
		}
		return ' '
	}, text[:end]) + text[end:]
}

// dropIdlePrefix removes EXPLAIN, which would keep an engine from giving rows, and the like. It keeps
// CYPHER with options, since a fault may show only under those.
func dropIdlePrefix(text string) string {
	var kept strings.Builder
	done := 0
	for pos := skipBlank(text, 0, false); ; {
		prefix := anyPrefix().FindString(text[pos:])
		next := skipBlank(text, pos+len(prefix), false)
		if prefix == "" || next == len(text) {
			return kept.String() + text[done:]
		}
		if idlePrefix().MatchString(prefix) {
			kept.WriteString(text[done:pos])
			done = next
		}
		pos = next
	}
}
