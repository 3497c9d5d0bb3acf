package corpus

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// FuzzPairs checks that every record has an id and a place, and that a sound one survives being written.
func FuzzPairs(f *testing.F) {
	for _, text := range textForms {
		f.Add([]byte(text))
	}
	f.Add([]byte(`{"q1": "RETURN $x", "setup": ["CREATE ()"], "params": {"x": {"$cypher": "0.0/0.0"}}, "schema": {"p": "INTEGER"}}`))
	f.Add(makeWorkbook(f, "A", 1, [][]any{{"q1", "q2"}, {a, b}}))
	f.Fuzz(func(t *testing.T, data []byte) {
		pairs, err := parsePairs("f", data)
		require.Equal(t, err == nil, len(pairs) > 0)
		for _, p := range pairs {
			require.NotEmpty(t, p.ID)
			require.Positive(t, p.Line)
			if p.Err == nil {
				line, err := json.Marshal(p)
				require.NoError(t, err)
				var back Pair
				require.NoError(t, json.Unmarshal(line, &back))
				require.Equal(t, [2]string{p.Q1, p.Q2}, [2]string{back.Q1, back.Q2})
			}
		}
	})
}

func addGoldenCases(f *testing.F, path string) {
	text, err := os.ReadFile(path)
	require.NoError(f, err)
	for c := range strings.SplitSeq(string(text), "\n\n") {
		input, _, _ := strings.Cut(c, "\n----")
		f.Add([]byte(input))
	}
}

func FuzzQueries(f *testing.F) {
	addGoldenCases(f, "testdata/queries")
	f.Fuzz(func(t *testing.T, data []byte) {
		queries, err := parseQueries("f", data)
		require.Equal(t, err == nil, len(queries) > 0)
		for _, q := range queries {
			if require.Equal(t, q.Tree == nil, q.Err != nil); q.Err != nil {
				require.Regexp(t, `^f:\d+:`, q.Err.Error())
			}
		}
	})
}

func FuzzGraph(f *testing.F) {
	addGoldenCases(f, "testdata/graphs")
	f.Fuzz(func(t *testing.T, data []byte) {
		if g, err := parseGraph("f", data); err != nil {
			require.Regexp(t, `^f:`, err.Error())
		} else {
			require.NotNil(t, g.Graph)
		}
	})
}

func FuzzSchema(f *testing.F) {
	f.Add([]byte(`{"age": "INTEGER NOT NULL", "tags": "LIST<STRING | FLOAT>"}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		schema, err := parseSchemaFile(data)
		require.Equal(t, err == nil, schema != nil)
	})
}
