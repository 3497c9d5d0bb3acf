package reports

import (
	"html"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"sync"

	"cydiff/internal/plain"
)

// maxDiffCells bounds the table behind a comparison of two queries.
const maxDiffCells = 1 << 22

// A token is a piece of Cypher with the space before it. This is not the grammar's lexer: it has to
// take any text at all, comments and shell commands included.
type token struct {
	space, text string
	class       string
	changed     bool
}

var tokenPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)(\s*)(//[^\n]*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|` +
		"[:$]?(?:(?:`[^`]*`)+|[\\pL_][\\pL\\pN_]*)" + `|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|<>|<=|>=|\S)`)
})

const keywords = " ALL AND AS ASC ASCENDING BY CALL CASE COLLECT CONTAINS COUNT CREATE CYPHER DELETE DESC DESCENDING DETACH" +
	" DISTINCT ELSE END ENDS EXISTS FOR IN INDEX IS LIMIT MATCH MERGE NOT OFFSET ON OPTIONAL OR ORDER RETURN SET SHORTEST" +
	" SKIP STARTS THEN UNION UNWIND WHEN WHERE WITH XOR "

func tokenize(text string) []token {
	var tokens []token
	for _, m := range tokenPattern().FindAllStringSubmatch(plain.Block(text), -1) {
		tokens = append(tokens, token{space: m[1], text: m[2]})
	}
	for i := range tokens {
		called := i+1 < len(tokens) && tokens[i+1].text == "(" && tokens[i+1].space == ""
		isKey := i > 0 && tokens[i-1].text == "."
		tokens[i].class = classify(tokens[i].text, called, isKey)
	}
	return tokens
}

func classify(text string, called, isKey bool) string {
	upper := strings.ToUpper(text)
	switch first := upper[0]; {
	case strings.HasPrefix(text, "//"):
		return "comment"
	case first == '\'' || first == '"':
		return "string"
	case len(text) > 1 && first == ':':
		return "label"
	case len(text) > 1 && first == '$', '0' <= first && first <= '9':
		return "value"
	case called && 'A' <= first && first <= 'Z':
		return "function"
	case isKey:
		return ""
	case slices.Contains([]string{"TRUE", "FALSE", "NULL", "NAN"}, upper):
		return "value"
	case strings.Contains(keywords, " "+upper+" "):
		return "keyword"
	}
	return ""
}

// markChanges flags the tokens outside a longest common subsequence.
func markChanges(a, b []token) {
	if len(a)*len(b) > maxDiffCells {
		return
	}
	// A token that also starts a line counts for more, so that clauses pair with clauses.
	score := func(x, y token) int32 {
		switch {
		case x.text != y.text:
			return -1
		case strings.Contains(x.space, "\n") && strings.Contains(y.space, "\n"):
			return 5
		case x.space == y.space:
			return 3
		}
		return 2
	}
	best := make([][]int32, len(a)+1) // of a[i:] and b[j:]
	best[len(a)] = make([]int32, len(b)+1)
	for i := len(a) - 1; i >= 0; i-- {
		best[i] = make([]int32, len(b)+1)
		for j := len(b) - 1; j >= 0; j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+score(a[i], b[j]))
		}
	}
	for i, j := 0, 0; i < len(a) || j < len(b); {
		switch {
		case i < len(a) && j < len(b) && a[i].text == b[j].text && best[i][j] == best[i+1][j+1]+score(a[i], b[j]):
			i, j = i+1, j+1
		case j == len(b) || i < len(a) && best[i+1][j] >= best[i][j+1]:
			a[i].changed = true
			i++
		default:
			b[j].changed = true
			j++
		}
	}
}

// tokensHTML joins the changed tokens of one line under one mark.
func tokensHTML(tokens []token) template.HTML {
	var out strings.Builder
	open := false
	for _, t := range tokens {
		if open && (!t.changed || strings.Contains(t.space, "\n")) {
			out.WriteString("</mark>")
			open = false
		}
		out.WriteString(t.space)
		if t.changed && !open {
			out.WriteString("<mark>")
			open = true
		}
		if text := html.EscapeString(t.text); t.class != "" {
			out.WriteString(`<span class="` + t.class + `">` + text + "</span>")
		} else {
			out.WriteString(text)
		}
	}
	if open {
		out.WriteString("</mark>")
	}
	return template.HTML(out.String()) //nolint:gosec // every token was escaped above
}

func highlight(text string) template.HTML { return tokensHTML(tokenize(text)) }
