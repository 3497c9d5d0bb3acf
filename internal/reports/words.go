package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// engineName spells an engine as its vendor does.
func engineName(name, version string) string {
	spelt := map[string]string{"neo4j": "Neo4j", "memgraph": "Memgraph", "falkordb": "FalkorDB"}[name]
	return strings.TrimSpace(cmp.Or(spelt, name) + " " + version)
}

func engineNames(c *store.Campaign) string {
	var names []string
	for _, e := range c.Engines {
		names = append(names, engineName(e.Name, e.Version))
	}
	if len(names) == 0 {
		names = c.Settings.Engines // not started yet
	}
	return strings.Join(names, ", ")
}

// standing words a finding's status together with its mark.
func standing(f *store.Finding) string {
	text := string(f.Standing())
	if f.Standing() == store.Fixed && f.FixedIn != "" {
		text += " in " + f.FixedIn
	}
	if m := f.Mark; m != nil {
		text += ", " + strings.TrimSpace(m.As+" "+m.Link)
		if m.Note != "" {
			text += ": " + m.Note
		}
	}
	return text
}

// byStanding puts the findings that need attention first: the new, and among them silent wrong
// answers, the best proved first.
func byStanding(findings []*store.Finding) []*store.Finding {
	order := []store.Status{store.New, store.Known, store.Fixed}
	kinds := []store.Kind{store.KindMismatch, store.KindIndex, store.KindWrong, store.KindCrash, store.KindHang, store.KindError}
	return slices.SortedStableFunc(slices.Values(findings), func(a, b *store.Finding) int {
		return cmp.Or(slices.Index(order, a.Standing())-slices.Index(order, b.Standing()), slices.Index(kinds, a.Kind)-slices.Index(kinds, b.Kind))
	})
}

// tally is "2 new findings, 1 known, 3 fixed".
func tally(c *store.Campaign) string {
	text := plain.Count(c.Count(store.New), "new finding")
	if c.Count(store.New) == 0 {
		text = "no new findings"
	}
	for _, status := range []store.Status{store.Known, store.Fixed} {
		if n := c.Count(status); n > 0 {
			text += fmt.Sprintf(", %d %s", n, status)
		}
	}
	return text
}

func workDone(c *store.Campaign) string {
	s := c.Stats
	return fmt.Sprintf("%s, %s proved, %s in %s", plain.Count(s.Pairs, "pair"), plain.Number(s.Proved),
		plain.Count(s.Comparisons, "comparison"), clock(c.Seconds))
}

// clock writes 45s, 3m20s, 10m or 8h05m.
func clock(seconds float64) string {
	s := int(time.Duration(seconds*float64(time.Second)).Round(time.Second) / time.Second)
	switch {
	case s < 60:
		return fmt.Sprintf("%ds", s)
	case s < 3600:
		return strings.TrimSuffix(fmt.Sprintf("%dm%02ds", s/60, s%60), "00s")
	}
	return strings.TrimSuffix(fmt.Sprintf("%dh%02dm", s/3600, s/60%60), "00m")
}

// percent rounds down, so that 100% means all.
func percent(part, whole int) string {
	if whole == 0 {
		return "–"
	}
	return fmt.Sprintf("%d%%", 100*part/whole)
}

// rate writes n a second.
func rate(n int, seconds float64) string {
	if seconds <= 0 {
		return "0"
	}
	if r := float64(n) / seconds; r < 10 {
		return strings.TrimSuffix(fmt.Sprintf("%.1f", r), ".0")
	}
	return plain.Number(int(float64(n) / seconds))
}

// symptom says in one sentence what the engine did.
func symptom(f *store.Finding) string {
	switch f.Kind {
	case store.KindMismatch:
		if f.Q2 == "" || f.Q2 == f.Q1 {
			return "The same query returns different results under two planner options."
		}
		return "Two equivalent queries return different results."
	case store.KindIndex:
		return "The same query returns different results without and with an index."
	case store.KindWrong:
		return "The result is not one that Cypher allows."
	case store.KindError:
		return "A valid query fails with an error."
	case store.KindCrash:
		return "A valid query crashes the server."
	case store.KindHang:
		return "A valid query on a small graph does not finish."
	}
	return f.Reason
}

// blame says which side is wrong, where there are two.
func blame(f *store.Finding) string {
	runs := f.Runs()
	switch {
	case len(runs) < 2:
		return ""
	case runs[0].Wrong && runs[1].Wrong:
		return "Both runs are wrong."
	case !runs[0].Wrong && !runs[1].Wrong:
		return "At least one of the two is wrong."
	}
	wrong := runs[slices.IndexFunc(runs, func(r store.Run) bool { return r.Wrong })]
	if strings.HasPrefix(wrong.Name, "Query") {
		return wrong.Name + " gets the wrong answer."
	}
	return "The run " + strings.ToLower(wrong.Name) + " is wrong."
}

func reproduction(f *store.Finding) string {
	if f.Reproduction.Runs == 0 {
		return ""
	}
	return fmt.Sprintf("%d of %s from an empty database", f.Reproduction.Failed, plain.Count(f.Reproduction.Runs, "run"))
}

// capital starts one of our own phrases as a sentence.
func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
