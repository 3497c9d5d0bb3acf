package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
)

// savedCampaign copies the campaign of format 1, so that a command may change it.
func savedCampaign(t *testing.T) (string, *store.Campaign) {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS("../../internal/campaign/store/testdata/format-1")))
	c, err := store.Load(dir)
	require.NoError(t, err)
	return dir, c
}

// expectExit runs a command in this process, and returns its output followed by its error.
func expectExit(t *testing.T, want int, args ...string) string {
	t.Helper()
	var out bytes.Buffer
	root := newRootCommand()
	root.SetOut(&out)
	root.SetErr(&out)
	root.SetArgs(args)
	code, err := outcome(root.ExecuteContext(t.Context()), nil, nil)
	if err != nil {
		out.WriteString(err.Error())
	}
	require.Equal(t, want, code, out.String())
	return out.String()
}

func TestReportCommand(t *testing.T) {
	dir, c := savedCampaign(t)
	for _, format := range []string{"html", "markdown", "junit", "json", "tck"} {
		require.Contains(t, expectExit(t, exitOK, "report", dir, "--format", format), c.Findings[0].ID, format)
	}
	one := expectExit(t, exitOK, "report", dir, "--finding", c.Findings[0].ID)
	require.Contains(t, one, "## Steps to reproduce")
	require.NotContains(t, one, c.Findings[1].ID)

	file := filepath.Join(t.TempDir(), "new", "Findings.feature")
	require.Empty(t, expectExit(t, exitOK, "report", dir, "--out", file))
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	require.Contains(t, string(text), "Scenario: [1]")

	require.NoError(t, os.RemoveAll(filepath.Join(dir, "report.html")))
	require.Contains(t, expectExit(t, exitOK, "report", dir), "Report: ")
	require.FileExists(t, filepath.Join(dir, "report.html"))

	require.Contains(t, expectExit(t, exitUsage, "report", dir, "--format", "pdf"), "choose html, markdown")
	require.Contains(t, expectExit(t, exitUsage, "report", dir, "--finding", "none"), "no finding has the id")
	require.Contains(t, expectExit(t, exitUsage, "report", t.TempDir()), "not a campaign directory")
	require.Contains(t, expectExit(t, exitEnvironment, "report", dir, "--out", filepath.Join(file, "r.md")), "cannot write")
}

func TestMarkedFindingsLeaveTheExitCodeOfMerge(t *testing.T) {
	dir, c := savedCampaign(t)
	expectExit(t, exitFinding, "merge", "--out", t.TempDir(), dir)
	for _, f := range c.Findings {
		if f.Standing() == store.New {
			expectExit(t, exitOK, "mark", dir, f.ID, "--reported", "https://example.com/1")
		}
	}
	page, err := os.ReadFile(filepath.Join(dir, "report.html"))
	require.NoError(t, err)
	require.Contains(t, string(page), `href="https://example.com/1"`)
	require.Contains(t, expectExit(t, exitOK, "merge", "--json", "--out", t.TempDir(), dir), `"new":0`)

	require.Contains(t, expectExit(t, exitUsage, "mark", dir, c.Findings[0].ID), "reported")
	require.Contains(t, expectExit(t, exitUsage, "merge", "--out", t.TempDir(), dir, dir), "would count twice")
}
