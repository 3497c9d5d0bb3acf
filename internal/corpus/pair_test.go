package corpus

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"cydiff/internal/graph"
	"cydiff/internal/testenv"
)

// Every form below holds the same two pairs: a with b, and c with d.
const (
	a = `MATCH (n {name: "Zoë"}) RETURN n.p, n.q`
	b = "MATCH (m {name: 'Zoë'})\nRETURN m.p, m.q"
	c = "RETURN 'a;b' AS s"
	d = "WITH 'a;b' AS s RETURN s"
)

func fill(quote func(string) string, form string) string {
	return strings.NewReplacer("<a>", quote(a), "<b>", quote(b), "<c>", quote(c), "<d>", quote(d)).Replace(form)
}

func asJSON(form string) string {
	return fill(func(s string) string { return string(quoteJSON(s)) }, form)
}

func asCSV(form string) string {
	return fill(func(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }, form)
}

var textForms = map[string]string{
	"lines":                asJSON("{\"q1\": <a>, \"q2\": <b>}\n{\"q1\": <c>, \"q2\": <d>}"),
	"lines with comments":  asJSON("// mine\n\n{\"id\": 1, \"q1\": <a>, \"q2\": <b>},\n# more\n{\"id\": \"2\", \"q1\": <c>, \"q2\": <d>}\n\n"),
	"array":                asJSON(`[{"q1": <a>, "q2": <b>}, {"q1": <c>, "q2": <d>}]`),
	"indented array":       asJSON("[\n {\n  \"Q1\": <a>,\n  \"Q2\": <b>\n },\n {\n  \"left\": <c>,\n  \"right\": <d>\n },\n]\n"),
	"indented objects":     asJSON("{\n \"q1\": <a>,\n \"q2\": <b>\n}\n{\n \"q1\": <c>,\n \"q2\": <d>,\n \"setup\": null\n}\n"),
	"array of arrays":      asJSON(`[[<a>, <b>], [<c>, <d>]]`),
	"wrapped array":        asJSON(`{"pairs": [{"q1": <a>, "q2": <b>}, {"q1": <c>, "q2": <d>}]}`),
	"prefixes":             asJSON("{\"q1\": <a>, \"q2\": <b>}\n") + `{"q1": "EXPLAIN ` + c + `", "q2": "cypher 5 profile ` + d + `"}`,
	"csv":                  asCSV("id,q1,q2\n1,<a>,<b>\n2,<c>,<d>\n"),
	"no header":            asCSV("<a>,<b>\n<c>,<d>"),
	"row numbers":          asCSV("1,<a>,<b>\n2,<c>,<d>\n"),
	"last number missing":  asCSV(",Q1,Q2\n1,<a>,<b>\n,<c>,<d>\n"),
	"data frame":           asCSV(",q1,q2\n0,<a>,<b>\n1,<c>,<d>\n"),
	"index of data frame":  asCSV("index,q1,q2\n0,<a>,<b>\n1,<c>,<d>\n"),
	"title":                asCSV("Match results (queries that return the same)\n\nQuery 1,Query 2\n<a>,<b>\n,\n\n<c>,<d>\n"),
	"title and no header":  asCSV("My pairs,\n<a>,<b>\n<c>,<d>\n"),
	"swapped columns":      asCSV("right,note,left\n<b>,x,<a>\n<d>,y,<c>\n"),
	"unknown header":       asCSV("Anfrage,Umformung\n<a>,<b>\n<c>,<d>\n"),
	"same header twice":    asCSV("query,query\n<a>,<b>\n<c>,<d>\n"),
	"semicolons":           asCSV("sep=;\nq1;q2\n<a>;<b>\n<c>;<d>\n"),
	"bare semicolons":      asCSV("<a>;<b>\n<c>;<d>\n"),
	"tabs":                 asCSV(a + "\t<b>\n" + c + "\t" + d + "\n"),
	"spaces":               asCSV(" q1 , q2 \n<a>, <b>\n<c>, <d>\n"),
	"joined files":         asCSV("q1,q2\n<a>,<b>\n\ufeffq1,q2\n<c>,<d>\n"),
	"comment and footnote": asCSV("id,q1,q2\n1,<a>,<b>\n# checked\n2,<c>,<d>\n3,,\nTwo pairs\n"),
	"from markdown":        asCSV("```csv\nq1,q2\n<a>,<b>\n<c>,<d>\n```\n"),
	"labels to the left":   asCSV("same,<a>,<b>\nsame,<c>,<d>\n"),
}

func requireBothPairs(t *testing.T, data []byte) {
	t.Helper()
	pairs, err := parsePairs("pairs", data)
	require.NoError(t, err)
	var got [][3]string
	for _, p := range pairs {
		require.NoError(t, p.Err)
		got = append(got, [3]string{p.ID, p.Q1, p.Q2})
	}
	require.Equal(t, [][3]string{{"1", a, b}, {"2", c, d}}, got)
}

func TestEveryFormInEveryEncoding(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"utf-8":             unicode.UTF8,
		"utf-8 with mark":   unicode.UTF8BOM,
		"utf-16 with mark":  unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf-16 big-endian": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"utf-16 bare":       unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"utf-32":            utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"windows-1252":      charmap.Windows1252,
	}
	for form, text := range textForms {
		for name, enc := range encodings {
			t.Run(form+"/"+name, func(t *testing.T) {
				if enc == charmap.Windows1252 {
					text = strings.ReplaceAll(text, "\ufeff", "")
				}
				for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
					data, err := enc.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", lineEnd)))
					require.NoError(t, err)
					requireBothPairs(t, data)
				}
			})
		}
	}
}

func TestRowsEndInCRAndCellsHoldLF(t *testing.T) {
	requireBothPairs(t, []byte(asCSV("q1,q2\r<a>,<b>\r<c>,<d>\r")))
	requireBothPairs(t, []byte(asCSV("<a>,<b>\r<c>,<d>\r")))
}

// makeWorkbook lays each table on a sheet of its own, from the given cell down.
func makeWorkbook(t testing.TB, column string, firstRow int, sheets ...[][]any) []byte {
	book := excelize.NewFile()
	for i, rows := range sheets {
		name := fmt.Sprintf("Sheet%d", i+1)
		_, err := book.NewSheet(name)
		require.NoError(t, err)
		for j, cells := range rows {
			require.NoError(t, book.SetSheetRow(name, column+strconv.Itoa(firstRow+j), &cells))
		}
	}
	out, err := book.WriteToBuffer()
	require.NoError(t, err)
	return out.Bytes()
}

func TestWorkbooks(t *testing.T) {
	requireBothPairs(t, makeWorkbook(t, "A", 1, [][]any{{a, b}, {c, d}}))
	requireBothPairs(t, makeWorkbook(t, "C", 4, [][]any{{"Notes"}, {"For example", a}}, nil,
		[][]any{{"My pairs"}, {}, {"No.", "query 1", "query 2"}, {1, a, b}, {}, {2.0, c, d}}))

	pairs, err := parsePairs("two.xlsx", makeWorkbook(t, "A", 1, [][]any{{a, b}}, [][]any{{c, d}}))
	require.NoError(t, err)
	require.Equal(t, []string{"Sheet1/1", "Sheet2/1"}, []string{pairs[0].ID, pairs[1].ID})
}

func TestPaperWorkbooksAreNumbered(t *testing.T) {
	for _, name := range []string{"CyEqSet.xlsx", "CyNeqSet.xlsx"} {
		pairs, err := ReadPairs(testenv.Shared(t, "paper", name))
		require.NoError(t, err)
		require.Len(t, pairs, 148)
		for i, p := range pairs {
			require.NoError(t, p.Err)
			require.Equal(t, strconv.Itoa(i+1), p.ID)
			require.True(t, looksLikeQuery(p.Q1) && looksLikeQuery(p.Q2), "%s pair %s", name, p.ID)
		}
	}
}

func BenchmarkReadCyEqSet(b *testing.B) {
	path := testenv.Shared(b, "paper", "CyEqSet.xlsx")
	for b.Loop() {
		_, err := ReadPairs(path)
		require.NoError(b, err)
	}
}

func TestAllFields(t *testing.T) {
	pairs, err := parsePairs("f", []byte(`{"id": 7, "q1": "RETURN $x", "setup": [], "index": "CREATE INDEX ON :A(p); CREATE INDEX ON :B(p)",
		"params": {"i": 1, "f": 1.0}, "schema": {"age": "INTEGER"}, "label": "different", "fails_on": ["falkordb"], "before": ["CREATE ()"]}`))
	require.NoError(t, err)
	p := pairs[0]
	require.NoError(t, p.Err)
	assert.Equal(t, "7", p.ID)
	assert.Empty(t, p.Q2)
	assert.True(t, p.HasSetup)
	assert.Equal(t, []string{"CREATE INDEX ON :A(p)", "CREATE INDEX ON :B(p)"}, p.Index)
	assert.Equal(t, graph.Map{"i": graph.Int(1), "f": graph.Float(1)}, p.Params)
	assert.Equal(t, "INTEGER", p.Schema["age"].String())
	assert.Equal(t, "different", p.Text("label"))
	var extra struct {
		FailsOn []string `json:"fails_on"`
	}
	require.NoError(t, p.Fields(&extra))
	assert.Equal(t, []string{"falkordb"}, extra.FailsOn)
}

func TestBadRecordCostsOnlyItself(t *testing.T) {
	const good = `{"q1": "RETURN 1", "q2": "RETURN 1"}`
	lines := func(bad string) string { return good + "\n" + bad + "\n" + good + "\n" }
	table := func(bad string) string { return "RETURN 1,RETURN 1\n" + bad + "\n\"RETURN 1\",RETURN 1\n" }
	for text, want := range map[string]string{
		lines(`{"q1": "RETURN 1", "q2":`):                       "f:2: not valid JSON: the record ends before",
		lines(`{"q1": "RETURN 1`):                               "f:2: not valid JSON: the record ends before",
		lines(`{"q1": “RETURN 1”}`):                             "f:2: not valid JSON at column 8: a string needs straight double quotes",
		lines(`{"q1": "RETURN 1",}`):                            "remove the comma",
		lines(`{"q1": "RETURN $x", "params": {"x": NaN}}`):      `{"$cypher": "0.0/0.0"}`,
		lines(`12 monkeys`):                                     "f:2: not a JSON object",
		lines(`{"q2": "RETURN 1"}`):                             "f:2: q1 is missing",
		lines(`{"q1": 1, "q2": "RETURN 1"}`):                    "f:2: q1: expected a string",
		lines(`{"q1": "RETURN 1", "q1": "RETURN 2"}`):           `"q1" stands twice`,
		lines(`{"q1": "RETURN 1", "setup": [1]}`):               "f:2: setup: expected a list of statements",
		lines(`{"q1": "RETURN 1", "schema": {"p": "NUMBERS"}}`): `"NUMBERS" is not a Cypher type`,
		lines(`{"q1": "RETURN 1", "q2": "EXPLAIN RETURN x"}`):   "f:2: q2:1:8: ",
		"[" + good + `, {"q1": oops}, ` + good + "]":            "f:1: not valid JSON",
		"[\n " + good + ",\n {\n  q1\n },\n " + good + "\n]":    "f:4: not valid JSON at column 3",
		table(`"RETURN 1,RETURN 1`):                             "f:2: a quoted cell is not closed",
		table(`RETURN 1,RETURN 1, 2`):                           "f:2: the row has 3 cells where 2 are expected",
		table(`,RETURN 1`):                                      "f:2: q1 is missing",
		table(`RETRUN 1,RETURN 1`):                              "f:2: q1:1:1: ",
	} {
		pairs, err := parsePairs("f", []byte(text))
		require.NoError(t, err, text)
		require.Len(t, pairs, 3, text)
		for i, p := range pairs {
			if _, _, err := p.Compile(); i == 1 {
				assert.ErrorContains(t, err, want, text)
			} else {
				assert.NoError(t, err, text)
			}
		}
	}
}

func TestBrokenFirstRecordIsNoTitle(t *testing.T) {
	for _, text := range []string{
		"RETRUN 1,RETURN 1\nRETURN 1,RETURN 1\n",
		"oops\n" + `{"q1": "RETURN 1", "q2": "RETURN 1"}`,
	} {
		pairs, err := parsePairs("f", []byte(text))
		require.NoError(t, err)
		require.Len(t, pairs, 2, text)
	}
}

func zipOf(t *testing.T, name string, size int) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	_, err := w.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: uint64(size)})
	require.NoError(t, err)
	require.NoError(t, w.Close())
	return out.String()
}

func TestUnusableFiles(t *testing.T) {
	far := make([][]any, maxGaps/excelize.MaxColumns+1)
	for i := range far {
		far[i] = []any{1}
	}
	for _, c := range []struct{ data, want string }{
		{"", "f: the file holds no pairs"},
		{"[]", "f: the file holds no pairs"},
		{"q1,q2\n", "f: the file holds no pairs"},
		{"name,age\nAda,36\n", "found no pairs"},
		{"MATCH (n) RETURN n;\nMATCH (m) RETURN m;\n", "one column only"},
		{"RETURN 1,RETURN 2,RETURN 3\n", "3 columns hold queries"},
		{"q1,q1,q2\nRETURN 1,RETURN 2,RETURN 3\n", `two columns are headed "q1"`},
		{"q1,q2\nRETURN '\xcf\xf0\xe8\xe2\xe5\xf2',RETURN 1\n", "f:2: the text is neither UTF-8"},
		{"q1,q2\nRETURN 'Zoë',RETURN 'Zo\xeb'\n", "f:2: the line mixes UTF-8 with another encoding"},
		{"\xd0\xcf\x11\xe0\xa1\xb1", "save it as plain xlsx or CSV"},
		{"\x7fELF\x02\x01\x01\x00\x00\x00\x03", "not a text file"},
		{string(makeWorkbook(t, "A", 1, nil)[:500]), "damaged or cut short"},
		{zipOf(t, "content.xml", 0), "no xlsx workbook"},
		{zipOf(t, "[Content_Types].xml", 1<<30), "unpacks to more than the limit"},
		{string(makeWorkbook(t, "XFD", 1, far)), "delete stray cells"},
		{strings.Repeat("{\"a\":\n", 100_000), "never closed"},
	} {
		_, err := parsePairs("f", []byte(c.data))
		assert.ErrorContains(t, err, c.want)
	}
}

func TestPathsAndStandardInput(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "pairs")
	_, err := ReadPairs(path)
	require.EqualError(t, err, path+": no such file or directory")
	_, err = ReadPairs(dir)
	require.EqualError(t, err, dir+": is a directory")

	require.NoError(t, os.WriteFile(path, []byte(textForms["csv"]), 0o644))
	in, err := os.Open(path)
	require.NoError(t, err)
	defer in.Close()
	defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
	os.Stdin = in
	pairs, err := ReadPairs("-")
	require.NoError(t, err)
	require.Equal(t, Pair{ID: "2", Q1: c, Q2: d, File: "stdin", Line: 4}, pairs[1])

	require.NoError(t, os.Truncate(path, maxFileBytes+1))
	_, err = ReadPairs(path)
	require.ErrorIs(t, err, errTooLarge)
}

func TestWindows1252ThatSpellsUTF8ByChance(t *testing.T) {
	text, err := decodeText([]byte("\x84gro\xdf\x93 \xab\xa0caf\xe9\xa0\xbb"))
	require.NoError(t, err)
	require.Equal(t, "„groß“ «\u00a0café\u00a0»", text)
}

func TestLimitsOnCounts(t *testing.T) {
	_, err := parsePairs("f", []byte(strings.Repeat("{}\n", maxRecords+1)))
	assert.ErrorIs(t, err, errTooManyRecords)
	_, err = parsePairs("f", []byte("RETURN 1,RETURN 1"+strings.Repeat(",", maxCells)))
	assert.ErrorIs(t, err, errTooManyCells)
	assert.True(t, tooManyStatements(strings.Repeat("x;", maxRecords+1)))
	assert.False(t, tooManyStatements("RETURN '"+strings.Repeat(";", maxRecords+1)+"'"))
}
