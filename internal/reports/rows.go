package reports

import (
	"slices"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// shownRows bounds a table in a report. finding.json has more.
const shownRows = 30

// An answer is a table or an error, ready to show, with the rows that deserve a look marked.
type answer struct {
	Name    string
	Verdict string // "wrong", "right", "expected" or ""
	Note    string
	Error   string
	Table   bool
	Columns []string
	Rows    []row
	Total   int
	Hidden  int
}

type row struct {
	Cells []string
	Mark  string // "wrong", "missing", "differs" or ""
}

// answers returns what the engine gave for each run, and then what it should have given.
func answers(f *store.Finding) []answer {
	runs := f.Runs()
	decided := slices.ContainsFunc(runs, func(r store.Run) bool { return r.Wrong })
	var list []answer
	for i, r := range runs {
		if len(runs) == 1 {
			r.Name = "The engine's answer"
		}
		a := newAnswer(r.Name, r.Got, "wrong", r.WrongRows)
		switch {
		case r.Wrong:
			a.Verdict, a.Note = "wrong", flaw(r)
		case !decided:
			a = newAnswer(r.Name, r.Got, "differs", surplus(r.Got, runs[1-i].Got))
		case r.Got == nil || r.Expected == nil:
		case len(r.WrongRows) == 0 && r.Got.Len() == r.Expected.Len():
			a.Verdict = "right"
		case !r.Open:
			a.Note = "Not the interpreter's answer either, but not what this finding is about."
		}
		if a.Error = r.Error; a.Table || a.Error != "" {
			list = append(list, a)
		}
	}
	// Queries that mean the same share one right answer.
	if f.Q2 == "" || f.Proof.Verdict == "equivalent" {
		wrong := slices.IndexFunc(runs, func(r store.Run) bool { return r.Wrong && r.Expected != nil })
		runs = runs[max(wrong, 0):][:1]
	}
	for _, r := range runs {
		if r.Expected != nil {
			list = append(list, expected(r, len(runs) > 1))
		}
	}
	return list
}

func expected(r store.Run, named bool) answer {
	a := newAnswer("Right answer", r.Expected, "missing", missing(r))
	if named {
		a.Name += " to " + strings.ToLower(r.Name)
	}
	a.Verdict, a.Note = "expected", "From cydiff's interpreter."
	if r.Open {
		a.Note += " Cypher leaves a choice open here, so this is one of the allowed results."
	}
	return a
}

func missing(r store.Run) []int {
	if !r.Wrong || r.Open {
		return nil
	}
	return surplus(r.Expected, r.Got)
}

// flaw words how a wrong table is wrong.
func flaw(r store.Run) string {
	if r.Got == nil || r.Expected == nil {
		return ""
	}
	lacks, extra := len(missing(r)), len(surplus(r.Got, r.Expected))
	switch got, want := r.Got.Len(), r.Expected.Len(); {
	case got != want:
		return capital(plain.Count(got, "row")) + " instead of " + plain.Number(want) + "."
	case r.Open || r.Got.Omitted > 0:
		return ""
	case lacks == 0 && extra == 0 && r.Ordered:
		return "The right rows in the wrong order."
	case extra > 0:
		return "Wrong values in " + plain.Count(extra, "row") + "."
	}
	return ""
}

// surplus returns the rows of t that other has fewer of.
func surplus(t, other *store.Table) []int {
	if t == nil || other == nil || other.Omitted > 0 {
		return nil
	}
	left := map[string]int{}
	for _, cells := range other.Rows {
		left[strings.Join(cells, "\x00")]++
	}
	var rows []int
	for i, cells := range t.Rows {
		key := strings.Join(cells, "\x00")
		if left[key]--; left[key] < 0 {
			rows = append(rows, i)
		}
	}
	return rows
}

// newAnswer keeps the marked rows in sight even when they lie far down.
func newAnswer(name string, t *store.Table, mark string, marked []int) answer {
	if t == nil {
		return answer{Name: name}
	}
	a := answer{Name: name, Table: true, Columns: t.Columns, Total: t.Len()}
	room := shownRows - min(len(marked), shownRows/2)
	for i, cells := range t.Rows {
		switch {
		case len(a.Rows) == shownRows:
		case slices.Contains(marked, i):
			a.Rows = append(a.Rows, row{cells, mark})
		case room > 0:
			a.Rows = append(a.Rows, row{Cells: cells})
			room--
		}
	}
	a.Hidden = a.Total - len(a.Rows)
	return a
}
