package reports

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"path/filepath"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// Summary prints what a campaign did and found, and where in dir its report is.
func Summary(out io.Writer, c *store.Campaign, dir string) {
	state := string(c.State)
	if c.State == store.Running {
		state = "not finished" // it may have been killed
	}
	lines := []line{nil, {{bold, engineNames(c)}, {normal, fmt.Sprintf(": %s, %s after %s", origin(c), state, clock(c.Seconds))}}}
	for _, f := range figures(c) {
		lines = append(lines, line{{normal, fmt.Sprintf("  %11s %s", f.Value, f.Name)}, {faint, "  " + f.Note}})
	}
	for _, warning := range warnings(c) {
		lines = append(lines, line{{yellow, warning}})
	}
	weight := green
	if c.Count(store.New) > 0 {
		weight = red
	}
	lines = append(lines, nil, line{{weight, capital(tally(c))}})
	for _, f := range byStanding(c.Findings) {
		lines = append(lines, append(line{{normal, "  "}}, findingLine(f)...))
	}
	lines = append(lines, nil, line{{normal, "Report: "}, {bold, filepath.Join(dir, htmlFile)}})
	newScreen(out).print(lines...)
}

// A figure is one of the numbers by which a campaign is judged.
type figure struct{ Value, Name, Note string }

func figures(c *store.Campaign) []figure {
	s := c.Stats
	list := []figure{
		{plain.Number(s.Pairs), "pairs", fmt.Sprintf("%s proved, %s refuted, %s unknown", plain.Number(s.Proved), plain.Number(s.Refuted), plain.Number(s.Unknown))},
		{plain.Number(s.Comparisons), "comparisons", fmt.Sprintf("%s a second, %s with rows", rate(s.Comparisons, c.Seconds), percent(s.Nonempty, s.Comparisons))},
		{plain.Number(s.Queries), "queries sent", plain.Number(s.Rejected) + " rejected"},
	}
	if s.Planned > 0 {
		list = append(list, figure{percent(s.PlansDiffered, s.Planned), "had different plans", "of " + plain.Count(s.Planned, "pair")})
	}
	return list
}

// warnings are what makes the campaign's silence worth less than it seems.
func warnings(c *store.Campaign) []string {
	var list []string
	if c.State == store.Failed {
		list = append(list, "The campaign failed: "+c.Problem)
	}
	if c.State != store.Running && c.Stats.Comparisons == 0 {
		list = append(list, "No pair was compared, so this campaign says nothing of the engine.")
	}
	if n := c.Stats.HarnessFaults; n > 0 {
		list = append(list, fmt.Sprintf("cydiff met %s of its own, not counted against the engine. The report lists the cases.", plain.Count(n, "fault")))
	}
	if len(c.Stats.Skipped) > 0 {
		list = append(list, "Some queries were skipped. The report says which, and why.")
	}
	shards := map[[2]uint64]map[int]bool{}
	for _, part := range c.Parts {
		key := [2]uint64{part.Settings.Seed, uint64(part.Settings.Shards)}
		if shards[key] == nil {
			shards[key] = map[int]bool{}
		}
		shards[key][part.Settings.Shard] = true
	}
	for key, merged := range shards {
		if len(shards) == 1 && len(merged) < int(key[1]) {
			list = append(list, fmt.Sprintf("Only %d of %d shards were merged.", len(merged), key[1]))
		}
	}
	return list
}

// origin says which cases a campaign ran.
func origin(c *store.Campaign) string {
	switch s := c.Settings; {
	case len(c.Parts) > 0:
		return "merged from " + plain.Count(len(c.Parts), "campaign")
	case s.Shards > 0:
		return fmt.Sprintf("seed %d, shard %d/%d", s.Seed, s.Shard, s.Shards)
	default:
		return fmt.Sprintf("seed %d", s.Seed)
	}
}

// totals is the last line of hunt --json.
type totals struct {
	Seconds       float64 `json:"seconds"`
	Pairs         int     `json:"pairs"`
	Proved        int     `json:"proved"`
	Refuted       int     `json:"refuted"`
	Unknown       int     `json:"unknown"`
	Queries       int     `json:"queries"`
	Comparisons   int     `json:"comparisons"`
	Nonempty      int     `json:"nonempty"`
	Rejected      int     `json:"rejected"`
	HarnessFaults int     `json:"harness_faults"`
	Findings      int     `json:"findings"` // the causes that show: new and known
	New           int     `json:"new"`
	Known         int     `json:"known"`
	Fixed         int     `json:"fixed"`
	Planned       int     `json:"planned"`
	PlansDiffered int     `json:"plans_differed"`
	Controls      int     `json:"controls"`
	Seed          uint64  `json:"seed"`
	State         string  `json:"state"`
}

func totalsOf(c *store.Campaign) totals {
	s := c.Stats
	return totals{
		Seconds: math.Round(c.Seconds*1000) / 1000, Pairs: s.Pairs, Proved: s.Proved, Refuted: s.Refuted, Unknown: s.Unknown,
		Queries: s.Queries, Comparisons: s.Comparisons, Nonempty: s.Nonempty, Rejected: s.Rejected, HarnessFaults: s.HarnessFaults,
		Findings: len(c.Findings) - c.Count(store.Fixed), New: c.Count(store.New), Known: c.Count(store.Known), Fixed: c.Count(store.Fixed),
		Planned: s.Planned, PlansDiffered: s.PlansDiffered, Controls: s.Controls, Seed: c.Settings.Seed, State: string(c.State),
	}
}

// SummaryJSON prints a campaign's totals as one line of JSON.
func SummaryJSON(out io.Writer, c *store.Campaign) error {
	return json.NewEncoder(out).Encode(totalsOf(c))
}
