package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/prover/batch"
)

// runVerdicts runs a command that prints verdicts, and returns what a shell would see.
func runVerdicts(t *testing.T, args ...string) (code int, stdout, stderr string) {
	t.Helper()
	var out, messages strings.Builder
	root := newRootCommand()
	root.SetOut(&out)
	root.SetErr(&messages)
	root.SetArgs(args)
	code, err := outcome(root.ExecuteContext(t.Context()), nil, nil)
	if err != nil {
		messages.WriteString(err.Error())
	}
	return code, out.String(), messages.String()
}

func verdictRecords(t *testing.T, stdout string) (records []batch.Record) {
	t.Helper()
	for line := range strings.Lines(stdout) {
		var r batch.Record
		require.NoError(t, json.Unmarshal([]byte(line), &r), line)
		records = append(records, r)
	}
	return records
}

func inputFile(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

func TestProveOnePair(t *testing.T) {
	const stored, constant = "MATCH (a {p: 1}) RETURN a.p", "MATCH (a {p: 1}) RETURN 1"
	schema := inputFile(t, "schema.json", `{"p": "INTEGER"}`)
	for _, c := range []struct {
		args           []string
		code           int
		stdout, stderr string
	}{
		{[]string{stored, constant}, exitFinding, "different\n  graph: CREATE ({p: 1.0})\n  q1 returns 1 row:\n    | a.p |\n    | 1.0 |\n  q2 returns 1 row:\n    | 1 |\n    | 1 |\n", ""},
		{[]string{stored, constant, "--assume", "no-floats"}, exitOK, "equivalent, assuming no-floats\n", ""},
		{[]string{stored, constant, "--schema", schema}, exitOK, "equivalent, assuming schema\n", ""},
		{[]string{stored, stored, "--explain"}, exitOK, "steps:", ""},
		{[]string{"RETURN 1, 2", "RETURN 2, 1", "--any-column-order"}, exitOK, "1=2 2=1", ""},
		{[]string{"RETURN rand()", "RETURN rand()"}, exitUnknown, "unknown: ", ""},
		{[]string{stored, constant, "--timeout", "1ns"}, exitUnknown, "time limit", ""},
		{[]string{`RETURN '\u001b[2J'`, "RETURN 1 AS `\x1b[2J`"}, exitFinding, "different", ""},
		{[]string{stored, "RETURN b"}, exitUsage, "", "q2:1:8: b is not defined"},
		{[]string{stored, ""}, exitUsage, "", "q2 is missing"},
		{[]string{stored}, exitUsage, "", "give two queries"},
		{[]string{stored, stored, "--file", schema}, exitUsage, "", "not both"},
		{[]string{stored, stored, "--assume", "no-nulls"}, exitUsage, "", "only no-floats"},
		{[]string{"--file", schema + ".missing"}, exitUsage, "", "schema.json.missing"},
	} {
		code, stdout, stderr := runVerdicts(t, append([]string{"prove"}, c.args...)...)
		require.Equal(t, c.code, code, "%q: %s%s", c.args, stdout, stderr)
		require.Contains(t, stdout, c.stdout)
		require.Contains(t, stderr, c.stderr)
		require.NotContains(t, stdout, "\x1b")
	}
}

func TestProveFile(t *testing.T) {
	path := inputFile(t, "pairs.jsonl", `{"id": "bad", "q1": "MATCH (", "q2": "RETURN 1"}
{"id": "same", "q1": "MATCH (a) RETURN a", "q2": "MATCH (b) RETURN b"}
{"id": "empty", "q1": "MATCH (a) RETURN count(*)", "q2": "MATCH (a) RETURN 0"}
`)
	code, stdout, _ := runVerdicts(t, "prove", "--file", path, "--json")
	require.Equal(t, exitUsage, code)
	records := verdictRecords(t, stdout)
	require.Len(t, records, 3)
	require.Equal(t, []string{"invalid", "equivalent", "different"}, []string{records[0].Verdict, records[1].Verdict, records[2].Verdict})
	require.Contains(t, records[0].Reason, "pairs.jsonl:1")
	require.Nil(t, records[1].Witness)
	require.Equal(t, new(""), records[2].Witness)

	// The output is a pair file.
	_, stdout, _ = runVerdicts(t, "prove", "--file", inputFile(t, "again.jsonl", stdout))
	require.Contains(t, stdout, "3 pairs: 1 equivalent, 1 different, 0 unknown, 1 invalid\n")
}

func TestProveWithoutZ3(t *testing.T) {
	t.Setenv("CYDIFF_Z3", filepath.Join(t.TempDir(), "z3"))
	code, stdout, stderr := runVerdicts(t, "prove", "--json", "--file", inputFile(t, "pairs.jsonl",
		`{"q1": "MATCH (a) WHERE a.p > 1 AND a.p > 2 RETURN a", "q2": "MATCH (a) WHERE a.p > 2 AND a.p > 0 RETURN a"}
{"q1": "MATCH (a) RETURN a", "q2": "MATCH (b) RETURN b"}`))
	require.Equal(t, exitEnvironment, code)
	require.Contains(t, stderr, "CYDIFF_Z3")
	records := verdictRecords(t, stdout)
	require.Equal(t, []string{"unknown", "equivalent"}, []string{records[0].Verdict, records[1].Verdict})
}

func TestMutateCommand(t *testing.T) {
	const query = "MATCH (a:A)-[:R]->(b)-[:S]->(c) WHERE a.p > 3 RETURN b.q"
	code, stdout, _ := runVerdicts(t, "mutate", query, "--count", "12", "--json")
	require.Equal(t, exitOK, code)
	verdicts := map[string]int{}
	for _, r := range verdictRecords(t, stdout) {
		require.Equal(t, query, r.Q1)
		require.NotEmpty(t, r.Rules)
		verdicts[r.Verdict]++
	}
	require.Equal(t, 12, verdicts["equivalent"]+verdicts["different"]+verdicts["unknown"])
	require.NotZero(t, verdicts["equivalent"]*verdicts["different"])

	queries := inputFile(t, "queries.cypher", "RETURN nothing;\n"+query)
	eq, neq := filepath.Join(t.TempDir(), "eq.xlsx"), filepath.Join(t.TempDir(), "neq.csv")
	code, stdout, stderr := runVerdicts(t, "mutate", "--queries", queries, "--recipe", "paper", "--out", eq, "--out-different", neq)
	require.Equal(t, exitOK, code, stderr)
	require.Empty(t, stdout)
	require.Contains(t, stderr, "nothing is not defined")
	pairs, err := corpus.ReadPairs(eq)
	require.NoError(t, err)
	require.Len(t, pairs, 3)

	code, stdout, _ = runVerdicts(t, "paper", eq, neq)
	require.Equal(t, exitOK, code)
	require.Regexp(t, `(?s)Total +3 +- +3 +3\n.*refuted +- +3 +3\n.*none`, stdout)

	for message, args := range map[string][]string{
		"exactly one of":        {query, "--generate"},
		"at least 1":            {query, "--count", "0"},
		"not a kind":            {query, "--kind", "odd"},
		"overwrite the queries": {"--queries", queries, "--out", queries},
		"no folder":             {query, "--out", filepath.Join(eq, "x.csv")},
		"is not defined":        {"RETURN nothing"},
	} {
		code, _, stderr := runVerdicts(t, append([]string{"mutate"}, args...)...)
		require.Equal(t, exitUsage, code, message)
		require.Contains(t, stderr, message)
	}
}
