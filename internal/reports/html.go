package reports

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"maps"
	"math"
	"slices"
	"sync"
	"time"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
	"cydiff/internal/reports/draw"
)

var (
	//go:embed page/*.html
	pageFiles embed.FS
	//go:embed page/report.css
	styleSheet string
	//go:embed page/report.js
	script string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"line": plain.Line, "lines": plain.Block, "number": plain.Number, "count": plain.Count, "cut": plain.Cut,
		"percent": percent, "clock": clock, "engine": engineName, "cypher": highlight, "outcome": otherOutcome,
		"date": func(t time.Time) string { return t.UTC().Format("2 Jan 2006, 15:04 UTC") },
	}).ParseFS(pageFiles, "page/*.html"))
})

// A page is what the templates in page/ show.
type page struct {
	*store.Campaign
	Style  template.CSS
	Script template.JS
	// ScriptHash lets the page's policy allow that one script, and no other.
	ScriptHash string

	Headline, EngineNames, Origin string
	Warnings                      []string
	Tiles                         []tile
	Kinds                         []string
	Cards                         []card
	Figures                       []figure
	FindingsChart, SpeedChart     template.HTML
	Rules                         []ruleLine
	Features, SetAside, Other     []count
}

type tile struct {
	Status  store.Status
	Count   int
	Meaning string
}

type ruleLine struct {
	Name string
	store.Rule
	Causes int // the findings whose reproducer uses the rule
}

type count struct {
	Name  string
	N     int
	Share int // of the largest, on a logarithmic scale of 100
}

func campaignHTML(c *store.Campaign) ([]byte, error) {
	hash := sha256.Sum256([]byte(script))
	p := page{
		Campaign: c, Style: template.CSS(styleSheet), Script: template.JS(script), //nolint:gosec // our own files
		ScriptHash: base64.StdEncoding.EncodeToString(hash[:]),
		Headline:   headline(c), EngineNames: engineNames(c), Origin: origin(c), Warnings: warnings(c), Figures: figures(c),
		Tiles: []tile{
			{store.New, c.Count(store.New), "not seen before"},
			{store.Known, c.Count(store.Known), "seen before, or marked"},
			{store.Fixed, c.Count(store.Fixed), "seen before, and gone"},
		},
		FindingsChart: draw.Chart("Findings", findingsOverTime(c), c.Seconds, clock),
		SpeedChart:    draw.Chart("Comparisons a second", speedOverTime(c), c.Seconds, clock),
		Rules:         ruleLines(c),
		Features:      counts(c.Stats.Features), SetAside: counts(c.Stats.SetAside), Other: counts(c.Stats.Other),
	}
	for _, f := range byStanding(c.Findings) {
		p.Cards = append(p.Cards, newCard(f, c.Stats.Hits[f.ID]))
		p.Kinds = append(p.Kinds, plain.Line(string(f.Kind)))
	}
	slices.Sort(p.Kinds)
	p.Kinds = slices.Compact(p.Kinds)
	var out bytes.Buffer
	err := pageTemplate().ExecuteTemplate(&out, "report.html", p)
	return out.Bytes(), err
}

func headline(c *store.Campaign) string {
	if n := c.Count(store.New); n > 0 {
		return plain.Count(n, "new finding")
	}
	return "No new findings"
}

func findingsOverTime(c *store.Campaign) []draw.Reading {
	readings := []draw.Reading{{}}
	n := 0.0
	for _, f := range c.Findings {
		if f.Status != store.Fixed {
			readings = append(readings, draw.Reading{Seconds: f.Seconds, Value: n}, draw.Reading{Seconds: f.Seconds, Value: n + 1})
			n++
		}
	}
	return append(readings, draw.Reading{Seconds: c.Seconds, Value: n})
}

// speedOverTime averages over equal spans of several batches each, as single batches vary wildly.
func speedOverTime(c *store.Campaign) []draw.Reading {
	if len(c.Timeline) == 0 || c.Seconds <= 0 {
		return nil
	}
	spans := min(max(len(c.Timeline)/3, 1), 48)
	width := c.Timeline[len(c.Timeline)-1].Seconds / float64(spans)
	var readings []draw.Reading
	for i := 0; i < spans && width > 0; i++ {
		from := float64(i) * width
		done := store.SampleAt(c.Timeline, from+width).Comparisons - store.SampleAt(c.Timeline, from).Comparisons
		speed := float64(done) / width
		if i == 0 {
			readings = append(readings, draw.Reading{Value: speed})
		}
		readings = append(readings, draw.Reading{Seconds: from + width/2, Value: speed})
		if i == spans-1 {
			readings = append(readings, draw.Reading{Seconds: c.Seconds, Value: speed})
		}
	}
	return readings
}

func ruleLines(c *store.Campaign) []ruleLine {
	var lines []ruleLine
	for name, rule := range c.Stats.Rules {
		l := ruleLine{Name: name, Rule: rule}
		for _, f := range c.Findings {
			if f.Status != store.Fixed && slices.ContainsFunc(f.Rewrites, func(r store.Rewrite) bool { return r.Rule == name }) {
				l.Causes++
			}
		}
		lines = append(lines, l)
	}
	slices.SortFunc(lines, func(a, b ruleLine) int {
		return cmp.Or(b.Causes-a.Causes, b.Findings-a.Findings, b.Tried-a.Tried, cmp.Compare(a.Name, b.Name))
	})
	return lines
}

// counts lists the largest first.
func counts(byName map[string]int) []count {
	var list []count
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		list = append(list, count{Name: name, N: byName[name]})
	}
	slices.SortStableFunc(list, func(a, b count) int { return b.N - a.N })
	for i := range list {
		if list[i].N > 0 {
			list[i].Share = int(100 * math.Log1p(float64(list[i].N)) / math.Log1p(float64(list[0].N)))
		}
	}
	return list
}
