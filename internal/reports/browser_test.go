package reports

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
	"cydiff/internal/testenv"
)

// A tab is a page in headless Chromium.
type tab struct {
	*testing.T
	ctx context.Context
}

func newTab(t *testing.T) tab {
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(testenv.Program(t, "chromium", "chromium-browser", "google-chrome")), chromedp.StartTimeout(time.Minute),
		chromedp.DisableGPU, chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopClock := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopBrowser(); stopClock() })
	return tab{t, ctx}
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, steps...))
}

func (b tab) open(c *store.Campaign, fragment string) {
	b.Helper()
	path := filepath.Join(b.TempDir(), htmlFile)
	require.NoError(b, WriteFile(path, []byte(render(b.T, c, "html"))))
	b.do(chromedp.Navigate("file://" + path + fragment))
}

func evaluate[T any](b tab, expression string) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression))
	require.NoError(b, err)
	return value
}

func (b tab) visible() []string {
	b.Helper()
	return evaluate[[]string](b, `[...document.querySelectorAll(".finding")].filter(f => f.offsetHeight > 0).map(f => f.id)`)
}

// copied presses a finding's first button, and pastes the clipboard as a user would.
func (b tab) copied(id string) string {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(fmt.Sprintf("[id=%q] [data-copy]", id))), chromedp.WaitReady(chromedp.CSS("#toast:not(:empty)")))
	evaluate[bool](b, `document.onpaste = e => { window.pasted = e.clipboardData.getData("text/plain"); e.preventDefault() }; true`)
	paste := func(p *input.DispatchKeyEventParams) { p.Commands = []string{"paste"} }
	b.do(chromedp.Focus(chromedp.CSS("#search")), chromedp.KeyEvent(kb.Insert, paste))
	return evaluate[string](b, "window.pasted")
}

func TestTheReportInABrowser(t *testing.T) {
	b, c := newTab(t), loadFixture(t)
	ids := func(keep func(*store.Finding) bool) []string {
		list := []string{}
		for _, f := range byStanding(c.Findings) {
			if keep(f) {
				list = append(list, f.ID)
			}
		}
		return list
	}
	all := ids(func(*store.Finding) bool { return true })
	last := c.Finding(all[len(all)-1])
	b.open(c, "")
	require.Equal(t, all, b.visible())

	b.do(chromedp.Click(chromedp.CSS(".tile.known")))
	require.Equal(t, ids(func(f *store.Finding) bool { return f.Standing() == store.Known }), b.visible())
	require.Less(t, len(b.visible()), len(all))

	b.do(chromedp.KeyEvent(kb.Escape), chromedp.SendKeys(chromedp.CSS("#kind"), "mismatch"))
	require.Equal(t, ids(func(f *store.Finding) bool { return f.Kind == store.KindMismatch }), b.visible())

	// By keyboard alone: search, go to the finding and open it. Unlike a keyboard, chromedp types
	// the slash even when the page has used it.
	b.do(chromedp.KeyEvent(kb.Tab + "/" + kb.Escape + last.ID))
	require.Equal(t, []string{last.ID}, b.visible())
	b.do(chromedp.Focus(chromedp.CSS("#expand")), chromedp.KeyEvent("j"+kb.Enter))
	want, err := os.ReadFile(filepath.Join(fixture, store.FindingFile(last.ID, "repro.cypher")))
	require.NoError(t, err)
	require.Equal(t, statements(string(want)), statements(b.copied(last.ID)))

	b.do(chromedp.SendKeys(chromedp.CSS("#search"), " no-such-word"), chromedp.WaitVisible(chromedp.CSS("#nothing")))
	require.Empty(t, b.visible())

	const background = `getComputedStyle(document.body).backgroundColor`
	before := evaluate[string](b, background)
	b.do(chromedp.Click(chromedp.CSS("#theme")))
	require.NotEqual(t, before, evaluate[string](b, background))

	b.do(chromedp.KeyEvent(kb.Escape), chromedp.EmulateViewport(360, 700))
	evaluate[bool](b, `document.querySelectorAll("details").forEach(d => d.open = true); true`)
	require.LessOrEqual(t, evaluate[int](b, "document.documentElement.scrollWidth"), 360, "a narrow screen must not scroll sideways")
	require.Zero(t, evaluate[int](b, `performance.getEntriesByType("resource").length`), "the page must load nothing")

	// A link opens its finding, and hostile text is copied exactly.
	nasty := hostileCampaign(t)
	b.open(nasty, "#b")
	require.Equal(t, nasty.Finding("b").Repro(), b.copied("b"))
}

// statements leaves out a reproducer's comments, whose wording may change between releases.
func statements(repro string) []string {
	return slices.DeleteFunc(strings.Split(repro, "\n"), func(l string) bool { return l == "" || strings.HasPrefix(l, "//") })
}
