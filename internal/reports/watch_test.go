package reports

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
)

var underWay = &store.Campaign{
	Settings: store.Settings{Seconds: 600}, Engines: []store.Engine{{Name: "neo4j", Version: "5.26.30"}}, Seconds: 60,
	Stats: store.Stats{Pairs: 1200, Proved: 1190, Comparisons: 15000, Nonempty: 12000},
}

func TestALogGetsPlainLines(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out bytes.Buffer
		w := Watch(&out)
		fmt.Fprint(w, "fetching 1%\rfetching ")
		fmt.Fprint(w, "100%\n")
		w.Progress(underWay)
		time.Sleep(15 * time.Second)
		require.NoError(t, w.Close())
		require.Equal(t, "fetching 100%\n[1m10s] 1,200 pairs, 1,190 proved, 15,000 comparisons (250/s), 80% with rows; no new findings\n", out.String())
	})
}

func TestATerminalKeepsItsStatusBelow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out bytes.Buffer
		w := watch(&screen{out: &out, live: true, width: func() int { return 40 }})
		w.Progress(underWay)
		time.Sleep(redrawEvery + time.Millisecond)
		w.Notice("restarting")
		require.NoError(t, w.Close())

		const status = "\n━━────────────────────── 1m of 10m  no…\n1,200 pairs · 1,190 proved · 15,000 co…\n"
		require.Equal(t, []string{status, "restarting\n" + status, ""}, strings.Split(out.String(), "\r\x1b[3A\x1b[J"))
	})
}

func TestReportsAreKeptDuringTheRun(t *testing.T) {
	f := lostRows(t, "a", "CREATE ()", "MATCH (n) RETURN n", "MATCH (m) RETURN m", nil)
	synctest.Test(t, func(t *testing.T) {
		dir, err := store.Open(t.TempDir(), store.Settings{})
		require.NoError(t, err)
		defer dir.Close()
		read := func(name string) string {
			data, err := os.ReadFile(filepath.Join(dir.Path(), name))
			require.NoError(t, err)
			return string(data)
		}
		w := Watch(&bytes.Buffer{})
		w.Keep(dir)
		time.Sleep(1500 * time.Millisecond)
		require.Contains(t, read(htmlFile), "Nothing so far")

		require.NoError(t, dir.SaveFinding(f))
		time.Sleep(time.Second)
		for _, name := range []string{htmlFile, junitFile, store.FindingFile("a", markdownFile)} {
			require.Contains(t, read(name), f.Title)
		}

		require.NoError(t, dir.Update(func(c *store.Campaign) { c.State = store.Interrupted }))
		require.NoError(t, w.Close())
		require.Contains(t, read(htmlFile), `data-state="interrupted"`)
	})
}
