package corpus

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/golden"
	"cydiff/internal/graph"
)

func TestQueryFiles(t *testing.T) {
	golden.Run(t, "testdata/queries", func(input string) string {
		queries, err := parseQueries("q.cypher", []byte(input))
		if err != nil {
			return err.Error()
		}
		var lines []string
		for _, q := range queries {
			if q.Err != nil {
				// The parser's wording is its own to test.
				where, _, _ := strings.Cut(q.Err.Error(), ": ")
				if _, isParsers := q.Err.(*cypher.Error); !isParsers { //nolint:errorlint // never wrapped here
					where = q.Err.Error()
				}
				lines = append(lines, "skipped "+where)
				continue
			}
			line := fmt.Sprintf("%d: %q", q.Line, q.Text)
			if len(q.Params) > 0 {
				line += " with " + graph.Format(q.Params)
			}
			lines = append(lines, line)
		}
		return strings.Join(lines, "\n")
	})
}

func TestGraphFiles(t *testing.T) {
	golden.Run(t, "testdata/graphs", func(input string) string {
		g, err := parseGraph("g.cypher", []byte(input))
		if err != nil {
			where, _, _ := strings.Cut(err.Error(), ": ")
			return "error at " + where
		}
		var lines []string
		for _, n := range g.Graph.Nodes {
			lines = append(lines, graph.Format(n))
		}
		for _, r := range g.Graph.Rels {
			lines = append(lines, fmt.Sprintf("%d %s %d", r.From, graph.Format(r), r.To))
		}
		for _, index := range g.Indexes {
			lines = append(lines, fmt.Sprintf("index %+v", index))
		}
		return fmt.Sprintf("%d nodes\n%s", len(g.Graph.Nodes), strings.Join(append(lines, "end"), "\n"))
	})
}

func TestParseIndex(t *testing.T) {
	keys := func(names ...string) []string { return names }
	for text, want := range map[string]graph.Index{
		"CREATE INDEX FOR (n:A) ON (n.p)":                                  {Label: "A", Keys: keys("p")},
		"create range index i if not exists for (n:A) on (n.p, n.q);":      {Label: "A", Keys: keys("p", "q")},
		"CREATE INDEX IF NOT EXISTS FOR (n:A) /* why */ ON n.name":         {Label: "A", Keys: keys("name")},
		"CREATE TEXT INDEX `my index` FOR ()-[r:R]-() ON (r.s) OPTIONS {}": {OnRel: true, Label: "R", Keys: keys("s"), Text: true},
		"CREATE INDEX FOR (n:`a``b`) ON (n.`x, y`, n.é)":                   {Label: "a`b", Keys: keys("x, y", "é")},
		"CREATE INDEX ON :A(p, q)":                                         {Label: "A", Keys: keys("p", "q")},
		"CREATE EDGE INDEX ON :R(p)":                                       {OnRel: true, Label: "R", Keys: keys("p")},
	} {
		got, ok := ParseIndex(text)
		assert.True(t, ok, text)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{"", "CREATE (:A)", "CREATE INDEX ON :A", "CREATE POINT INDEX FOR (n:A) ON (n.p)",
		"CREATE FULLTEXT INDEX f FOR (n:A) ON EACH [n.p]", "CREATE CONSTRAINT FOR (n:A) REQUIRE n.p IS UNIQUE"} {
		_, ok := ParseIndex(text)
		assert.False(t, ok, text)
	}
}

func TestSchemaFiles(t *testing.T) {
	schema, err := parseSchemaFile([]byte("\ufeff// people\r\n{\"age\": \"integer\", \"tags\": \"LIST<STRING>\"}\r\n"))
	require.NoError(t, err)
	require.Equal(t, []string{"INTEGER", "LIST<STRING>"}, []string{schema["age"].String(), schema["tags"].String()})

	for text, want := range map[string]string{
		"age: INTEGER":                       "expected a JSON object",
		`{"Person": {"age": "INTEGER"}}`:     `key "Person": expected a JSON object of property keys`,
		`{"age": "WHOLE"}`:                   `key "age": "WHOLE" is not a Cypher type`,
		`{"age": "INTEGER", "age": "FLOAT"}`: `"age" stands twice`,
		`{"a": "INTEGER"} {"b": "FLOAT"}`:    "a schema is one JSON object",
		"{\n\"age\": \"INTEGER\",\n}":        "line 3: not valid JSON at column 1: remove the comma",
	} {
		_, err := parseSchemaFile([]byte(text))
		assert.ErrorContains(t, err, want)
	}
}
