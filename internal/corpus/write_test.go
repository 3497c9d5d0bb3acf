package corpus

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"cydiff/internal/graph"
	"cydiff/internal/testenv"
)

var formats = []string{"pairs.jsonl", "pairs.csv", "pairs.tsv", "pairs.xlsx"}

var hostile = []string{"=1+1", "+", "-", "@SUM(A1)", "'", `"`, ",", ";", "\t", "\r\n", "\r", "\n", " ", "\x00", "\x1b[31m", "\x1a",
	"\u00a0", "\ufeff", "\uffff", "</script>", "]]>", "`", "_x000D_", "_x005F", "_x0041_", "#", "1", "null", "[1]", "😀", `\`}

func requireRoundTrip(t require.TestingT, path string, pairs []Pair) {
	data, err := encodePairs(path, pairs)
	require.NoError(t, err)
	back, err := parsePairs(path, data)
	require.NoError(t, err)
	for _, p := range back {
		require.NoError(t, p.Err)
	}
	want, err := json.Marshal(pairs)
	require.NoError(t, err)
	got, err := json.Marshal(back)
	require.NoError(t, err)
	require.Equal(t, string(want), string(got), path)
}

func TestHostileTextReadsBackTheSame(t *testing.T) {
	text := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(hostile), 1, 4), func(parts []string) string { return strings.Join(parts, "") })
	rapid.Check(t, func(t *rapid.T) {
		s := text.Draw(t, "text")
		p, err := Pair{
			ID: s, Q1: "RETURN '" + s + "'", Q2: s, Setup: []string{"CREATE (:`" + s + "`)"},
			Params: graph.Map{s: graph.String(s), "nan": graph.Float(math.NaN()), "one": graph.Float(1)},
		}.WithFields(map[string]any{"note": s, "rows": []any{s, 1}})
		require.NoError(t, err)
		for _, name := range formats {
			requireRoundTrip(t, name, []Pair{p, {ID: "empty graph", Q1: "RETURN 1", HasSetup: true}})
		}
	})
}

func TestKnownFaultsKeepEveryField(t *testing.T) {
	pairs, err := ReadPairs(testenv.Shared(t, "faults", "known.jsonl"))
	require.NoError(t, err)
	require.NotEmpty(t, pairs[0].Text("url"))
	for _, name := range formats {
		requireRoundTrip(t, name, pairs)
		path := filepath.Join(t.TempDir(), name)
		require.NoError(t, WritePairs(path, pairs))
		back, err := ReadPairs(path)
		require.NoError(t, err)
		require.Len(t, back, len(pairs))
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	pairs := []Pair{{ID: "=1+1", Q1: "@SUM(A1)", Q2: "\t=1"}}
	data, err := encodePairs("pairs.csv", pairs)
	require.NoError(t, err)
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	require.NoError(t, err)
	require.Equal(t, []string{"'=1+1", "'@SUM(A1)", "_x0009_=1"}, rows[1])

	data, err = encodePairs("pairs.xlsx", pairs)
	require.NoError(t, err)
	book, err := excelize.OpenReader(bytes.NewReader(data))
	require.NoError(t, err)
	kind, err := book.GetCellType("Sheet1", "A2")
	require.NoError(t, err)
	require.Equal(t, excelize.CellTypeSharedString, kind)
}

func TestQueryTooLongForACellIsRefused(t *testing.T) {
	_, err := encodePairs("pairs.xlsx", []Pair{{ID: "long", Q1: "RETURN 1" + strings.Repeat(" + 1", 10_000)}})
	require.ErrorContains(t, err, `pair "long" has a field longer than`)
}
