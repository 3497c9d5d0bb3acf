// Package reports turns a saved campaign into what people and CI servers read: progress on a
// terminal, an HTML page, Markdown bug reports, JUnit, JSON and TCK scenarios.
//
// Queries, values and engine messages stay text in every format, whatever they hold. Start at
// Render for the formats, and at Watch for a running campaign.
package reports

import (
	"bytes"
	"encoding/json"
	"fmt"

	"cydiff/internal/campaign/store"
)

// Render writes a campaign as html, markdown, junit, json or tck.
func Render(c *store.Campaign, format string) ([]byte, error) {
	switch format {
	case "html":
		return campaignHTML(c)
	case "markdown", "md":
		return []byte(campaignMarkdown(c)), nil
	case "junit":
		return campaignJUnit(c)
	case "json":
		return campaignJSON(c)
	case "tck":
		return []byte(campaignTCK(c)), nil
	}
	return nil, fmt.Errorf("there is no format %q; choose html, markdown, junit, json or tck", format)
}

// campaignJSON is campaign.json with the totals and the findings in it, on one line.
func campaignJSON(c *store.Campaign) ([]byte, error) {
	type finding struct {
		*store.Finding
		Status store.Status `json:"status"` // with the mark taken into account
		Hits   int          `json:"hits"`
	}
	doc := struct {
		store.Campaign
		Summary  totals    `json:"summary"`
		Findings []finding `json:"findings"`
	}{*c, totalsOf(c), []finding{}}
	doc.Feedback = nil
	for _, f := range byStanding(c.Findings) {
		doc.Findings = append(doc.Findings, finding{f, f.Standing(), c.Stats.Hits[f.ID]})
	}
	var out bytes.Buffer
	enc := json.NewEncoder(&out)
	enc.SetEscapeHTML(false)
	err := enc.Encode(doc)
	return out.Bytes(), err
}
