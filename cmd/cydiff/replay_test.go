package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/suite"
	"cydiff/internal/fetch"
	"cydiff/internal/testenv"
)

const (
	failingCase = `{"id": "lost-row", "setup": [], "q1": "MATCH (x) WITH x WHERE false RETURN count(*)", "q2": "MATCH (x) WHERE false RETURN count(*)"}` + "\n"
	passingCase = `{"id": "fine", "q1": "MATCH (a)-[r]->(b) RETURN r", "q2": "MATCH (b)<-[r]-(a) RETURN r"}` + "\n"
	invalidCase = `{"id": "typo", "q1": "RETRUN 1"}` + "\n"
)

func onFalkorDB(t *testing.T, args ...string) (code int, stdout, stderr string) {
	t.Helper()
	if _, err := fetch.FalkorDB(t.Context(), "4.16.3", t.Output()); err != nil {
		testenv.Missing(t, "%v", err)
	}
	return runVerdicts(t, append(args, "--engine", "falkordb", "--via", "local")...)
}

func TestReplayCommand(t *testing.T) {
	pairs, junit := inputFile(t, "suite.jsonl", failingCase+passingCase), filepath.Join(t.TempDir(), "junit.xml")
	code, out, _ := onFalkorDB(t, "replay", pairs, "--json", "--junit", junit)
	assert.Equal(t, exitFinding, code)
	var first suite.Result
	require.NoError(t, json.NewDecoder(strings.NewReader(out)).Decode(&first))
	assert.Equal(t, "lost-row equivalent fail mismatch q1",
		strings.Join([]string{first.ID, first.Verdict, string(first.Outcome), string(first.Kind), string(first.Wrong)}, " "))
	assert.Equal(t, 2, strings.Count(out, "\n"))
	report, err := os.ReadFile(junit)
	require.NoError(t, err)
	assert.Contains(t, string(report), `tests="2" failures="1" errors="0"`)

	code, out, _ = onFalkorDB(t, "replay", pairs, "--expect", inputFile(t, "expect", out+"fine\n"))
	assert.Equal(t, exitOK, code)
	assert.Contains(t, out, "xfail   lost-row")
	assert.Contains(t, out, "FIXED   fine")

	code, out, _ = onFalkorDB(t, "replay", inputFile(t, "suite.jsonl", invalidCase+failingCase))
	assert.Equal(t, exitUsage, code)
	assert.Contains(t, out, "0 passed, 1 failed, 0 skipped, 1 invalid")

	code, _, messages := onFalkorDB(t, "replay", pairs, "--junit", pairs)
	assert.Equal(t, exitUsage, code)
	assert.Contains(t, messages, "would overwrite")

	code, _, messages = runVerdicts(t, "replay", pairs, "--engine", "falkordb:1.0.0", "--via", "local", "--junit", junit)
	assert.Equal(t, exitEnvironment, code, messages)
	report, err = os.ReadFile(junit)
	require.NoError(t, err)
	assert.Contains(t, string(report), "did not finish", "an earlier run's report must not pass for this one's")
}

func TestBisectCommand(t *testing.T) {
	pairs := inputFile(t, "suite.jsonl", failingCase+passingCase)
	code, _, messages := onFalkorDB(t, "bisect", pairs, "--versions", "1.0.0,4.16.3")
	assert.Equal(t, exitUsage, code)
	assert.Contains(t, messages, "--id")

	code, out, _ := onFalkorDB(t, "bisect", pairs, "--id", "lost-row", "--versions", "1.0.0,4.16.3")
	assert.Equal(t, exitEnvironment, code)
	assert.Contains(t, out, "fail  4.16.3")
	assert.Contains(t, out, "Skipped: 1.0.0")
}

func TestDoctorCommand(t *testing.T) {
	code, out, _ := onFalkorDB(t, "doctor")
	assert.Equal(t, exitOK, code)
	for _, want := range []string{"Z3 ", "falkordb:4.16.3", "exists-subquery", "elementId", "integer-sum"} {
		assert.Contains(t, out, want)
	}
}
