package reports

import (
	"slices"
	"time"

	"cydiff/internal/campaign/store"
)

// The reports that a campaign directory holds.
const (
	htmlFile     = "report.html"
	junitFile    = "junit.xml"
	markdownFile = "report.md"
)

// A keeper writes a directory's reports from its saved campaign.
type keeper struct {
	dir     *store.Dir
	written []*store.Finding // whose Markdown is current; a finding that changes is a new pointer
	shown   *store.Campaign
	last    time.Time
	cost    time.Duration // of the last refresh
}

// Refresh writes report.html, junit.xml and each finding's report.md from what dir has saved.
func Refresh(dir *store.Dir) error { return (&keeper{dir: dir}).refresh() }

// due lets a new finding show at once and counters soon, but never spends over 2% of the time.
func (k *keeper) due(now time.Time) bool {
	c, since := k.dir.Snapshot(), now.Sub(k.last)
	return c != k.shown && since > 50*k.cost && (since > 15*time.Second || !slices.Equal(c.Findings, k.written))
}

func (k *keeper) refresh() error {
	c := k.dir.Snapshot()
	k.last = time.Now()
	defer func() { k.cost = time.Since(k.last) }()
	for _, f := range c.Findings {
		if slices.Contains(k.written, f) {
			continue
		}
		if err := k.dir.WriteFile(store.FindingFile(f.ID, markdownFile), []byte(findingMarkdown(f))); err != nil {
			return err
		}
	}
	k.written = c.Findings
	for _, file := range [][2]string{{junitFile, "junit"}, {htmlFile, "html"}} {
		data, err := Render(c, file[1])
		if err == nil {
			err = k.dir.WriteFile(file[0], data)
		}
		if err != nil {
			return err
		}
	}
	k.shown = c
	return nil
}
