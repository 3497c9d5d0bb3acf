package reports

import (
	"encoding/xml"
	"fmt"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
)

// A JUnitCase is one test case. It passes unless Failure, Error or Skipped gives a reason.
type JUnitCase struct {
	Class, Name string
	Seconds     float64
	Failure     string // the engine is wrong
	Error       string // the case or the environment is
	Skipped     string
	Detail      string // the body of the failure, or else the case's output
}

type junitTotals struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Skipped  int    `xml:"skipped,attr"`
	Time     string `xml:"time,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitTotals
	Suite struct {
		junitTotals
		Cases []junitCase `xml:"testcase"`
	} `xml:"testsuite"`
}

type junitCase struct {
	Class   string       `xml:"classname,attr"`
	Name    string       `xml:"name,attr"`
	Time    string       `xml:"time,attr"`
	Failure *junitReason `xml:"failure"`
	Error   *junitReason `xml:"error"`
	Skipped *junitReason `xml:"skipped"`
	Output  string       `xml:"system-out,omitempty"`
}

type junitReason struct {
	Message string `xml:"message,attr"`
	Body    string `xml:",chardata"`
}

// WriteJUnit writes one suite of cases to the file at path.
func WriteJUnit(path, suite string, cases []JUnitCase) error {
	data, err := junit(suite, cases)
	if err != nil {
		return err
	}
	return WriteFile(path, data)
}

func junit(suite string, cases []JUnitCase) ([]byte, error) {
	var doc junitSuites
	totals := junitTotals{Name: plain.Line(suite), Tests: len(cases)}
	seconds := 0.0
	for _, c := range cases {
		seconds += c.Seconds
		out := junitCase{Class: plain.Line(c.Class), Name: plain.Line(c.Name), Time: fmt.Sprintf("%.3f", c.Seconds)}
		detail := plain.Block(c.Detail)
		switch {
		case c.Failure != "":
			totals.Failures++
			out.Failure = &junitReason{plain.Line(c.Failure), detail}
		case c.Error != "":
			totals.Errors++
			out.Error = &junitReason{plain.Line(c.Error), detail}
		case c.Skipped != "":
			totals.Skipped++
			out.Skipped, out.Output = &junitReason{Message: plain.Line(c.Skipped)}, detail
		default:
			out.Output = detail
		}
		doc.Suite.Cases = append(doc.Suite.Cases, out)
	}
	totals.Time = fmt.Sprintf("%.3f", seconds)
	doc.junitTotals, doc.Suite.junitTotals = totals, totals
	data, err := xml.MarshalIndent(doc, "", "  ")
	return []byte(xml.Header + string(data) + "\n"), err
}

// campaignJUnit fails a case for each new finding only, as the exit code does. The campaign itself
// is a case too, since some CI servers reject a suite with none.
func campaignJUnit(c *store.Campaign) ([]byte, error) {
	whole := JUnitCase{Class: "cydiff", Name: "campaign", Seconds: c.Seconds, Detail: workDone(c)}
	if c.State == store.Failed {
		whole.Error = "the campaign failed: " + c.Problem
	}
	cases := []JUnitCase{whole}
	for _, f := range c.Findings {
		one := JUnitCase{Class: "cydiff." + f.Engine, Name: f.ID + ": " + f.Title, Detail: f.Repro()}
		switch f.Standing() {
		case store.New:
			one.Failure = strings.TrimSpace(string(f.Kind) + ": " + f.Title)
		case store.Known:
			one.Skipped = standing(f)
		case store.Fixed:
			one.Detail = standing(f)
		}
		cases = append(cases, one)
	}
	return junit("cydiff hunt on "+engineNames(c), cases)
}
