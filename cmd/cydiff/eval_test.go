package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEvalCommand(t *testing.T) {
	file := inputFile(t, "graph.cypher", "CREATE (:A {p: 1})-[:R]->(:B);\nCREATE (:A {p: 2});")
	broken := inputFile(t, "broken.cypher", "CREATE ();\nCREATE ({p: 1 / 0});")
	for _, c := range []struct {
		args           []string
		stdout, stderr string
	}{
		{
			args:   []string{"--json", "--graph", file, "--params", `{"p": 1.0}`, "MATCH w = ({p: $p})-->() RETURN w, $p"},
			stdout: `{"columns":["w","$p"],"rows":[["<(:A {p: 1})-[:R]->(:B)>","1.0"]]}` + "\n",
		},
		{args: []string{"--json", "MATCH (n) RETURN n"}, stdout: `{"columns":["n"],"rows":[]}` + "\n"},
		{
			args:   []string{"--graph", file, "MATCH (a:A) RETURN a.p AS p, '語' AS wide LIMIT 1"},
			stdout: "p | wide\n- | ----\n1 | '語'\n\n1 row\nLeft open: which rows are returned\n",
		},
		{args: []string{"RETURN x"}, stderr: "query:1:8: "},
		{args: []string{"CREATE ()"}, stderr: "read-only"},
		{args: []string{"MATCH (n) RETURN nosuch(n)"}, stderr: "no function nosuch"},
		{args: []string{"--json", "RETURN 1 / 0"}, stderr: "division by zero"},
		{args: []string{"RETURN $p"}, stderr: "$p has no value"},
		{args: []string{"--params", "[1]", "RETURN 1"}, stderr: "--params: "},
		{args: []string{"--graph", broken, "RETURN 1"}, stderr: "broken.cypher:2"},
		{args: []string{"--steps", "10", "RETURN range(1, 20)"}, stderr: "more than 10 steps; --steps and --memory"},
		{args: []string{"--memory", "0", "RETURN 1"}, stderr: "--memory from 1"},
	} {
		code, stdout, stderr := runVerdicts(t, append([]string{"eval"}, c.args...)...)
		assert.Equal(t, c.stdout, stdout, c.args)
		assert.Contains(t, stderr, c.stderr, c.args)
		if c.stderr == "" {
			assert.Equal(t, exitOK, code, c.args)
		} else {
			assert.Equal(t, exitUsage, code, c.args)
		}
	}
}
