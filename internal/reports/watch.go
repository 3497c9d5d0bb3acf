package reports

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

const (
	redrawEvery = 250 * time.Millisecond
	barWidth    = 24
)

// A Watcher is a store.Listener that shows a running campaign: live on a terminal, and as plain
// lines in a log. What is written to it is shown as notices.
type Watcher struct {
	stop    chan struct{}
	workers sync.WaitGroup
	closing sync.Once
	keeper  *keeper

	mu      sync.Mutex
	screen  *screen
	latest  *store.Campaign
	heard   time.Time // when latest came
	logged  time.Time
	partial string // written so far of a line
}

// Watch starts to show progress on out. Close ends that.
func Watch(out io.Writer) *Watcher { return watch(newScreen(out)) }

func watch(s *screen) *Watcher {
	w := &Watcher{stop: make(chan struct{}), screen: s, logged: time.Now()}
	w.every(redrawEvery, w.show)
	return w
}

func (w *Watcher) every(period time.Duration, do func(now time.Time)) {
	w.workers.Go(func() {
		ticker := time.NewTicker(period)
		defer ticker.Stop()
		for {
			select {
			case <-w.stop:
				return
			case now := <-ticker.C:
				do(now)
			}
		}
	})
}

// Keep also keeps the reports in dir up to date, until Close. Call it at most once.
func (w *Watcher) Keep(dir *store.Dir) {
	w.keeper = &keeper{dir: dir}
	failing := false
	w.every(time.Second, func(now time.Time) {
		if !w.keeper.due(now) {
			return
		}
		err := w.keeper.refresh()
		if err != nil && !failing {
			w.Notice("the report is not up to date: " + err.Error())
		}
		failing = err != nil
	})
}

// Close clears the status lines and writes the reports a last time. Call it before closing the
// directory. A second call does nothing.
func (w *Watcher) Close() (err error) {
	w.closing.Do(func() {
		close(w.stop)
		w.workers.Wait()
		w.mu.Lock()
		w.screen.draw(nil, nil)
		w.mu.Unlock()
		if w.keeper != nil {
			err = w.keeper.refresh()
		}
	})
	return err
}

// Notice shows text on lines of its own.
func (w *Watcher) Notice(text string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for l := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		w.screen.print(line{{normal, l}})
	}
}

// Write shows each whole line as a notice. Of a line that redraws itself, it shows the end.
func (w *Watcher) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	lines := strings.Split(w.partial+string(p), "\n")
	w.partial = lines[len(lines)-1]
	for _, l := range lines[:len(lines)-1] {
		l = strings.TrimRight(l, "\r")
		w.screen.print(line{{normal, l[strings.LastIndex(l, "\r")+1:]}})
	}
	return len(p), nil
}

// Found shows a line for the finding.
func (w *Watcher) Found(f *store.Finding) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.screen.print(findingLine(f))
}

// Progress notes the state, to be shown when that is next due.
func (w *Watcher) Progress(c *store.Campaign) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.latest, w.heard = c, time.Now()
}

func (w *Watcher) show(now time.Time) {
	w.mu.Lock()
	defer w.mu.Unlock()
	c := w.latest
	if c == nil {
		return
	}
	seconds := c.Seconds + max(now.Sub(w.heard).Seconds(), 0)
	if w.screen.live {
		w.screen.draw(nil, statusLines(c, seconds))
	} else if now.Sub(w.logged) >= logEvery(seconds) {
		w.logged = now
		w.screen.print(line{{normal, fmt.Sprintf("[%s] %s; %s", clock(seconds), counters(c, ", "), tally(c))}})
	}
}

// logEvery grows with the run, so that a night fills a few screens.
func logEvery(seconds float64) time.Duration {
	return min(max(time.Duration(seconds/10)*time.Second, 10*time.Second), 5*time.Minute)
}

func statusLines(c *store.Campaign, seconds float64) []line {
	var first line
	elapsed := clock(seconds)
	if share, limited := shareDone(c, seconds); limited {
		full := int(share * barWidth)
		first = line{{cyan, strings.Repeat("━", full)}, {faint, strings.Repeat("─", barWidth-full) + " "}}
	}
	if c.Settings.Seconds > 0 {
		elapsed += " of " + clock(c.Settings.Seconds)
	}
	weight := normal
	if c.Count(store.New) > 0 {
		weight = red
	}
	first = append(first, span{bold, elapsed + "  "}, span{weight, tally(c)}, span{faint, "  " + engineNames(c)})
	return []line{nil, first, {{faint, counters(c, " · ")}}}
}

// shareDone follows whichever limit is nearer.
func shareDone(c *store.Campaign, seconds float64) (share float64, limited bool) {
	if limit := c.Settings.Seconds; limit > 0 {
		share, limited = seconds/limit, true
	}
	if limit := c.Settings.Pairs; limit > 0 {
		share, limited = max(share, float64(c.Stats.Pairs)/float64(limit)), true
	}
	return min(max(share, 0), 1), limited
}

func counters(c *store.Campaign, between string) string {
	s := c.Stats
	parts := []string{plain.Count(s.Pairs, "pair"), plain.Number(s.Proved) + " proved",
		fmt.Sprintf("%s (%s/s)", plain.Count(s.Comparisons, "comparison"), rate(s.Comparisons, c.Seconds))}
	if s.Comparisons > 0 {
		parts = append(parts, percent(s.Nonempty, s.Comparisons)+" with rows")
	}
	return strings.Join(parts, between)
}

func findingLine(f *store.Finding) line {
	colour := map[store.Status]style{store.New: red, store.Known: yellow, store.Fixed: green}[f.Standing()]
	return line{{colour, fmt.Sprintf("%-5s", f.Standing())}, {faint, "  " + f.ID + "  "}, {normal, f.Title}}
}
