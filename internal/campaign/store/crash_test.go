package store

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// child runs the calling test again in a process of its own, with a directory to work in.
func child(t *testing.T, path string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), "STORE_TEST_DIR="+path)
	return cmd
}

// work saves a finding for every third batch and commits each, until it is killed.
func work(t *testing.T, path string) {
	d := open(t, path, settings)
	for n := 0; ; n++ {
		if d.Snapshot().Done.Has(n) {
			continue
		}
		id := fmt.Sprint("f", n/3)
		require.NoError(t, d.SaveFinding(finding(id)))
		fmt.Println(id)
		require.NoError(t, d.Commit(Batch{Number: n, Stats: Stats{Pairs: 10, Hits: map[string]int{id: 1}}}))
	}
}

func TestKilledAtAnyMoment(t *testing.T) {
	if path := os.Getenv("STORE_TEST_DIR"); path != "" {
		work(t, path)
	}
	path, rng := t.TempDir(), rand.New(rand.NewPCG(1, 0))
	confirmed := map[string]bool{}
	for range 20 {
		cmd := child(t, path)
		out, err := cmd.StdoutPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		lines := bufio.NewScanner(out)
		require.True(t, lines.Scan())
		time.Sleep(time.Duration(rng.IntN(30000)) * time.Microsecond)
		require.NoError(t, cmd.Process.Kill())
		for more := true; more; more = lines.Scan() {
			confirmed[lines.Text()] = true
		}
		require.ErrorContains(t, cmd.Wait(), "killed")

		c := load(t, path)
		for id := range confirmed {
			require.NotNil(t, c.Finding(id), id)
		}
		require.LessOrEqual(t, len(c.Findings), len(confirmed)+1, "only the last may be saved and not yet announced")
		hits := 0
		for _, f := range c.Findings {
			require.FileExists(t, filepath.Join(path, FindingFile(f.ID, reproFile)))
			require.LessOrEqual(t, c.Stats.Hits[f.ID], 3)
			hits += c.Stats.Hits[f.ID]
		}
		require.Equal(t, c.Done.Len(), hits)
		require.Equal(t, 10*c.Done.Len(), c.Stats.Pairs)
	}
}

// A limit on the size of files stops a write halfway, as a full disk does, and needs no privileges.
func TestAFailedWriteDamagesNothing(t *testing.T) {
	path := os.Getenv("STORE_TEST_DIR")
	if path == "" {
		out, err := child(t, t.TempDir()).CombinedOutput()
		require.NoError(t, err, "%s", out)
		return
	}
	d := open(t, path, settings)
	require.NoError(t, d.SaveFinding(finding("old")))
	before, snapshot := contents(t, path), d.Snapshot()
	var limit syscall.Rlimit
	require.NoError(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	require.NoError(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 350, Max: limit.Max}))

	changed := finding("old")
	changed.Log = strings.Repeat("x", 1000)
	batch := Batch{Number: 0, Stats: Stats{Pairs: 1}}
	failures := []error{d.Commit(batch), d.SaveFinding(finding("new")), d.SaveFinding(changed)}
	require.NoError(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	for _, err := range failures {
		var failed *WriteError
		require.ErrorAs(t, err, &failed)
	}
	require.Equal(t, before, contents(t, path))
	require.Same(t, snapshot, d.Snapshot())

	require.NoError(t, d.Commit(batch))
	require.Equal(t, 1, load(t, path).Stats.Pairs)
}

func TestAFullDiskIsNamed(t *testing.T) {
	err := writeError("night/campaign.json", errors.Join(&fs.PathError{Op: "write", Path: ".tmp1", Err: syscall.ENOSPC}))
	require.ErrorContains(t, err, "cannot write night/campaign.json: the disk is full")
}
