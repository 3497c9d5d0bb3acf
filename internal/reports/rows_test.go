package reports

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
	"cydiff/internal/golden"
)

func TestAnswers(t *testing.T) {
	golden.Run(t, "testdata/answers", func(input string) string {
		var f store.Finding
		require.NoError(t, json.Unmarshal([]byte(input), &f))
		lines := []string{strings.TrimSpace(symptom(&f) + " " + blame(&f))}
		for _, a := range answers(&f) {
			lines = append(lines, strings.TrimSpace(a.Name+" ["+a.Verdict+"] "+a.Note), a.text())
		}
		return strings.Join(lines, "\n")
	})
}

func TestAWrongRowFarDownIsShown(t *testing.T) {
	table := &store.Table{Columns: []string{"n"}}
	for i := range 500 {
		table.Rows = append(table.Rows, []string{strconv.Itoa(i)})
	}
	a := newAnswer("", table, "wrong", []int{499})
	require.Equal(t, row{[]string{"499"}, "wrong"}, a.Rows[shownRows-1])
	require.Equal(t, 500-shownRows, a.Hidden)
}

func TestTheDifferenceIsMarked(t *testing.T) {
	spans := regexp.MustCompile(`</?span[^>]*>`)
	brackets := strings.NewReplacer("<mark>", "«", "</mark>", "»", "&gt;", ">", "&lt;", "<", "&#39;", "'")
	golden.Run(t, "testdata/difference", func(input string) string {
		q1, q2, _ := strings.Cut(input, "\n")
		panes := queryPanes(&store.Finding{Case: store.Case{Q1: q1, Q2: q2}})
		return brackets.Replace(spans.ReplaceAllString(string(panes[0].Code+"\nagainst\n"+panes[1].Code), ""))
	})
}
