package cypher_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"cydiff/internal/cypher"
	"cydiff/internal/testenv"
)

// workbook returns the pairs of one of the paper's workbooks.
func workbook(t testing.TB, name string) [][]string {
	f, err := excelize.OpenFile(testenv.Shared(t, "paper", name+".xlsx"))
	require.NoError(t, err)
	defer func() { require.NoError(t, f.Close()) }()
	rows, err := f.GetRows(f.GetSheetName(0))
	require.NoError(t, err)
	if name == "CyEqSet" {
		rows = rows[1:]
		for i := range rows {
			rows[i] = rows[i][1:]
		}
	}
	rows = slices.DeleteFunc(rows, func(row []string) bool { return len(row) < 2 })
	require.Len(t, rows, 148)
	return rows
}

func TestWorkbooksCompileButForWhatNeo4jRejects(t *testing.T) {
	var rejected []string
	for _, name := range []string{"CyEqSet", "CyNeqSet"} {
		for i, pair := range workbook(t, name) {
			for _, text := range pair[:2] {
				q, err := cypher.Compile(text)
				if err == nil {
					requireRoundTrip(t, q)
					continue
				}
				rejected = append(rejected, fmt.Sprint(name, " ", i+1))
				t.Log(name, i+1, err)
				var e *cypher.Error
				require.ErrorAs(t, err, &e)
				assert.True(t, e.Line > 0 && e.Column > 0 && e.Cause != "" && e.Remedy != "", "%#v", e)
			}
		}
	}
	assert.Equal(t, []string{"CyEqSet 71", "CyNeqSet 15", "CyNeqSet 55", "CyNeqSet 71", "CyNeqSet 120", "CyNeqSet 122", "CyNeqSet 141"}, rejected)
}

func requireRoundTrip(t require.TestingT, q *cypher.Query) {
	for _, text := range []string{cypher.Print(q), cypher.Pretty(q)} {
		again, err := cypher.ParseScript(text)
		require.NoError(t, err, text)
		require.True(t, cypher.Equal(q, again), "%s\nis read as\n%s", text, cypher.Print(again))
	}
}

// BenchmarkCompileCyEqSet compiles the 296 queries. With -benchtime 1x it shows the cost in a cold process.
func BenchmarkCompileCyEqSet(b *testing.B) {
	pairs := workbook(b, "CyEqSet")
	b.ReportAllocs()
	for b.Loop() {
		for _, pair := range pairs {
			_, _ = cypher.Compile(pair[0])
			_, _ = cypher.Compile(pair[1])
		}
	}
}
