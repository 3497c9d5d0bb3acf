package reports

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// A markdown is a document in which foreign text goes only through inline or code.
type markdown struct{ strings.Builder }

func (m *markdown) block(format string, args ...any) { fmt.Fprintf(m, format+"\n\n", args...) }

// code fences text with more backticks than it has in a row.
func (m *markdown) code(language, text string) {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	m.block("%s%s\n%s\n%s", fence, language, strings.TrimRight(plain.Block(text), "\n"), fence)
}

func (m *markdown) folded(summary string, body func()) {
	m.block("<details><summary>%s</summary>", summary)
	body()
	m.block("</details>")
}

// inline escapes text for use after the start of a line.
func inline(text string) string {
	var out strings.Builder
	for _, r := range plain.Line(text) {
		if strings.ContainsRune("\\`*_[]<>&|~#$@", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// campaignMarkdown lists the findings, and then gives the report of each that still shows.
func campaignMarkdown(c *store.Campaign) string {
	if len(c.Findings) == 1 && c.Count(store.Fixed) == 0 {
		return findingMarkdown(c.Findings[0])
	}
	var m markdown
	m.block("# cydiff on %s: %s", inline(engineNames(c)), tally(c))
	m.block("%s (%s).", capital(workDone(c)), origin(c))
	for _, warning := range warnings(c) {
		m.block("**Note:** %s", inline(warning))
	}
	findings := byStanding(c.Findings)
	if len(findings) > 0 {
		m.WriteString("| Finding | Status | Kind | Title |\n|---|---|---|---|\n")
		for _, f := range findings {
			fmt.Fprintf(&m, "| %s | %s | %s | %s |\n", inline(f.ID), inline(standing(f)), inline(string(f.Kind)), inline(f.Title))
		}
	}
	for _, f := range findings {
		if f.Standing() != store.Fixed {
			m.WriteString("\n---\n\n" + findingMarkdown(f))
		}
	}
	return strings.TrimRight(m.String(), "\n") + "\n"
}

// findingMarkdown is a bug report, ready to file.
func findingMarkdown(f *store.Finding) string {
	var m markdown
	m.block("# %s", inline(f.Title))
	m.block("**%s.** %s", inline(engineName(f.Engine, f.Version)), inline(strings.TrimSpace(symptom(f)+" "+blame(f))))
	if f.Standing() != store.New {
		m.block("Status: %s", inline(standing(f)))
	}
	m.block("## Steps to reproduce")
	m.code("cypher", f.Repro())
	if commands := f.ReproRedis(); commands != "" {
		m.folded("The same for redis-cli", func() { m.code("text", commands) })
	}
	if r := reproduction(f); r != "" {
		m.block("It showed in %s.", r)
	}
	m.results(f)
	m.proof(f)
	m.evidence(f)
	m.block("Found by cydiff with seed %d, as finding %s.", f.Seed, inline(f.ID))
	return strings.TrimRight(m.String(), "\n") + "\n"
}

func (m *markdown) results(f *store.Finding) {
	heading := ""
	for _, a := range answers(f) {
		next, name := "Actual result", "**"+a.Name+"**"
		if a.Verdict == "expected" {
			next = "Expected result"
		} else if a.Verdict != "" {
			name += " (" + a.Verdict + ")"
		}
		if next != heading {
			heading = next
			m.block("## %s", heading)
		}
		m.block("%s", strings.TrimSpace(name+": "+a.Note))
		m.code("text", a.text())
	}
}

func (m *markdown) proof(f *store.Finding) {
	if f.Q2 == "" || f.Proof.Verdict != "equivalent" {
		return
	}
	m.block("## Why the queries are equivalent")
	var lines []string
	for _, r := range f.Rewrites {
		lines = append(lines, "- Rewrite: "+inline(strings.TrimSuffix(r.Rule+": "+r.Doc, ": ")))
	}
	for _, step := range f.Proof.Steps {
		lines = append(lines, "- Proof: "+inline(step))
	}
	for _, assumption := range f.Proof.Assumes {
		lines = append(lines, "- Assumed: "+inline(assumption))
	}
	m.block("cydiff proved that they allow the same results on every graph on which neither raises an error.")
	if len(lines) > 0 {
		m.block("%s", strings.Join(lines, "\n"))
	}
}

func (m *markdown) evidence(f *store.Finding) {
	if len(f.Others) > 0 {
		m.block("## Other engines")
		for _, other := range f.Others {
			fmt.Fprintf(m, "- **%s**: %s\n", inline(engineName(other.Engine, other.Version)), inline(otherOutcome(other)))
		}
		m.WriteString("\n")
	}
	for _, r := range f.Runs() {
		if r.Plan != "" {
			m.folded("Plan: "+strings.ToLower(r.Name), func() { m.code("text", r.Plan) })
		}
	}
	if f.Log != "" {
		m.folded("The end of the server's log", func() { m.code("text", f.Log) })
	}
}

func otherOutcome(other store.Other) string {
	text := map[string]string{"pass": "answers rightly", "fail": "fails too", "skip": "could not be judged"}[other.Outcome]
	if text == "" {
		text = other.Outcome
	}
	if other.Reason != "" {
		text += " (" + other.Reason + ")"
	}
	return text
}

// text lays an answer out in columns.
func (a answer) text() string {
	if !a.Table {
		return a.Error
	}
	rows := append([]row{{Cells: a.Columns}}, a.Rows...)
	cells := make([][]string, len(rows))
	for i, r := range rows {
		for _, cell := range r.Cells {
			cells[i] = append(cells[i], plain.Cut(plain.Line(cell), 300))
		}
	}
	var out strings.Builder
	for i, text := range alignCells(cells) {
		if mark := rows[i].Mark; mark != "" {
			text += "  <- " + mark
		}
		out.WriteString(text + "\n")
	}
	if a.Hidden > 0 {
		fmt.Fprintf(&out, "(%s, %d not shown)", plain.Count(a.Total, "row"), a.Hidden)
	} else {
		fmt.Fprintf(&out, "(%s)", plain.Count(a.Total, "row"))
	}
	return out.String()
}

// alignCells writes each row between bars, padded to the widest cell of its column.
func alignCells(rows [][]string) []string {
	widths := map[int]int{}
	for _, cells := range rows {
		for i, cell := range cells {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	lines := make([]string, len(rows))
	for n, cells := range rows {
		lines[n] = "|"
		for i, cell := range cells {
			lines[n] += fmt.Sprintf(" %-*s |", widths[i], cell)
		}
	}
	return lines
}
