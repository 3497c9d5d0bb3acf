package reports

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	goldhtml "github.com/yuin/goldmark/renderer/html"
	"golang.org/x/net/html"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

func requireNoControls(t *testing.T, text string) {
	t.Helper()
	require.False(t, strings.ContainsAny(text, "\x00\r\x1b\u202e"), "a control character got through")
}

// elements parses a page as a browser does, and gives the text of its elements by their names.
func elements(t *testing.T, page string) map[string][]string {
	t.Helper()
	root, err := html.Parse(strings.NewReader(page))
	require.NoError(t, err)
	found := map[string][]string{}
	for n := range root.Descendants() {
		if n.Type != html.ElementNode {
			continue
		}
		var text strings.Builder
		for inner := range n.Descendants() {
			if inner.Type == html.TextNode {
				text.WriteString(inner.Data)
			}
		}
		found[n.Data] = append(found[n.Data], text.String())
		for _, a := range n.Attr {
			require.NotEqual(t, "onload", a.Key)
			require.False(t, a.Key == "href" && strings.HasPrefix(a.Val, "javascript"))
		}
	}
	return found
}

func TestHostileTextInHTML(t *testing.T) {
	page := render(t, hostileCampaign(t), "html")
	requireNoControls(t, page)
	found := elements(t, page)
	require.Empty(t, found["pwned"])
	require.Equal(t, []string{script}, found["script"])
	require.Contains(t, found["h3"], plain.Line(hostile))
	require.Contains(t, found["pre"], plain.Block(hostile))
	require.Contains(t, found["text"], ":`</text><pwned>``|`", "a label in the picture")
}

func TestHostileTextInMarkdown(t *testing.T) {
	c := hostileCampaign(t)
	text := render(t, c, "markdown")
	requireNoControls(t, text)
	var page bytes.Buffer
	github := goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(goldhtml.WithUnsafe()))
	require.NoError(t, github.Convert([]byte(text), &page))
	found := elements(t, page.String())
	require.Empty(t, found["pwned"])
	require.Empty(t, found["a"])
	require.Equal(t, []string{plain.Line(hostile), plain.Line(hostile)}, found["h1"][1:])
	require.Contains(t, found["td"], plain.Line(hostile))
	require.Contains(t, found["pre"], plain.Block(hostile)+"\n")
	require.Contains(t, found["pre"], plain.Block(c.Findings[0].Repro()))
}

func TestHostileTextInJUnit(t *testing.T) {
	c := hostileCampaign(t)
	text := render(t, c, "junit")
	requireNoControls(t, text)
	var doc junitSuites
	require.NoError(t, xml.Unmarshal([]byte(text), &doc))
	require.Equal(t, []int{4, 1, 1, 1}, []int{doc.Tests, doc.Failures, doc.Errors, doc.Skipped})
	failed := doc.Suite.Cases[1]
	require.Equal(t, "a: "+plain.Line(hostile), failed.Name)
	require.Equal(t, plain.Block(c.Findings[0].Repro()), failed.Failure.Body)
}

func TestHostileTextInJSON(t *testing.T) {
	var doc struct {
		Summary  totals
		Findings []store.Finding
	}
	require.NoError(t, json.Unmarshal([]byte(render(t, hostileCampaign(t), "json")), &doc))
	require.Equal(t, hostile, doc.Findings[0].Title)
	require.Equal(t, store.Known, doc.Findings[1].Status, "a mark makes a finding known")
	require.Equal(t, []int{2, 1, 1, 1}, []int{doc.Summary.Findings, doc.Summary.New, doc.Summary.Known, doc.Summary.Fixed})
}

func TestHostileTextOnATerminal(t *testing.T) {
	c := hostileCampaign(t)
	var out bytes.Buffer
	w := Watch(&out)
	w.Notice(hostile)
	w.Found(c.Findings[0])
	_, err := w.Write([]byte(hostile + "\n"))
	require.NoError(t, err)
	require.NoError(t, w.Close())
	Summary(&out, c, hostile)
	requireNoControls(t, out.String())
	require.Contains(t, out.String(), plain.Line(hostile))
}
