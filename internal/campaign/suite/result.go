package suite

import (
	"fmt"
	"strings"

	"cydiff/internal/graph"
	"cydiff/internal/oracle"
)

// An Outcome is what became of a case. Scripts depend on these words.
type Outcome string

// The outcomes.
const (
	Pass Outcome = "pass"
	Fail Outcome = "fail"
	Skip Outcome = "skip"
)

// Invalid is the verdict on a case that cannot be read.
const Invalid = "invalid"

// A Result is one case on one engine. Its JSON is what replay prints.
type Result struct {
	ID      string       `json:"id"`
	Verdict string       `json:"verdict"` // the prover's; a query that stands alone is equivalent to itself
	Outcome Outcome      `json:"outcome"`
	Kind    oracle.Kind  `json:"kind,omitempty"`
	Wrong   oracle.Blame `json:"wrong,omitempty"`
	Reason  string       `json:"reason,omitempty"`
	// XFail means that the case was expected to fail. If it passed, it has been fixed.
	XFail  bool    `json:"xfail,omitempty"`
	Engine string  `json:"engine"`
	File   string  `json:"file"`
	Millis float64 `json:"ms"`
	Detail string  `json:"detail,omitempty"` // of a failure: the graph, the queries and their answers
}

// Totals counts results. Each counts once.
type Totals struct{ Passed, Failed, Expected, Fixed, Skipped, Invalid int }

// Add counts r.
func (t *Totals) Add(r Result) {
	switch {
	case r.Verdict == Invalid:
		t.Invalid++
	case r.Outcome == Skip:
		t.Skipped++
	case r.Outcome == Fail && r.XFail:
		t.Expected++
	case r.Outcome == Fail:
		t.Failed++
	case r.XFail:
		t.Fixed++
	default:
		t.Passed++
	}
}

const shownRows = 10

// describe writes what a person needs to see a failure for themselves.
func (t *test) describe(s scene, runs [2]run, j oracle.Judgement) string {
	var b strings.Builder
	line := func(label, text string) {
		fmt.Fprintf(&b, "%-9s %s\n", label, strings.ReplaceAll(text, "\n", "\n          "))
	}
	for _, statement := range t.earlier {
		line("earlier:", statement)
	}
	setup := t.Pair.Setup
	if !t.Pair.HasSetup && len(s.graph.Nodes) > 0 {
		setup = []string{s.graph.Create()}
	}
	for _, statement := range setup {
		line("setup:", statement)
	}
	if runs[0].indexed || runs[1].indexed {
		line("index:", strings.Join(t.Pair.Index, "\n"))
	}
	if len(t.params) > 0 {
		line("params:", graph.Format(t.params))
	}
	for i, r := range runs {
		if r.text == "" {
			continue
		}
		if line(r.name+":", r.text); r.indexed != runs[1-i].indexed && runs[1-i].text != "" {
			line("", map[bool]string{false: "without the index", true: "with the index"}[r.indexed])
		}
		if r.Err != nil {
			line("  error:", strings.TrimSpace(r.Err.Error()+"\n"+r.Err.Log))
		} else {
			line("  got:", rowsOf(r.sent))
		}
		if j.Faulty[i] && r.Want != nil {
			line("  want:", rowsOf(r.Want.Table))
		}
	}
	return strings.TrimSpace(b.String())
}

func rowsOf(t graph.Table) string {
	if len(t.Rows) == 0 {
		return "no rows"
	}
	var lines []string
	for _, row := range t.Rows[:min(len(t.Rows), shownRows)] {
		cells := make([]string, len(row))
		for i, v := range row {
			cells[i] = graph.Format(v)
			if n, ok := v.(*graph.Node); ok { // nodes may look alike
				cells[i] = fmt.Sprintf("(n%d%s", n.ID, strings.Replace(cells[i], "({", "( {", 1)[1:])
			}
		}
		lines = append(lines, strings.Join(cells, " | "))
	}
	if more := len(t.Rows) - shownRows; more > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(lines, "\n")
}
