package paper

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"cydiff/internal/plain"
	"cydiff/internal/prover/batch"
)

var verdicts = []string{"equivalent", "different", "unknown", "invalid"}

// WriteTables prints the paper's tables beside ours.
func (s *Study) WriteTables(w io.Writer) error {
	var text strings.Builder
	s.writeSources(&text)
	s.writeVerdicts(&text)
	s.writeLatency(&text)
	s.writeErrata(&text)
	if s.Engine != "" {
		s.writeChecks(&text)
	}
	_, err := io.WriteString(w, plain.Block(strings.TrimPrefix(text.String(), "\n")))
	return err
}

func table(w io.Writer, title string, rows [][]any) {
	fmt.Fprintf(w, "\n%s\n", title)
	columns := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = fmt.Sprint(cell)
		}
		fmt.Fprintf(columns, "  %s\n", strings.Join(cells, "\t"))
	}
	_ = columns.Flush() // w is a strings.Builder
}

// published shows a figure of the paper only beside a file as long as the paper's.
func (s *Set) published(figure any) any {
	if len(s.Pairs) != publishedPairs {
		return "-"
	}
	return figure
}

func (s *Study) writeSources(w io.Writer) {
	all := s.Equivalent.Pairs
	rows := [][]any{{"source", "pairs", "GraphQE", modelNames[noFloats], modelNames[fullCypher]}}
	add := func(name string, pairs []Pair, theirs any) {
		rows = append(rows, []any{name, len(pairs), theirs, count(pairs, noFloats, "equivalent"), count(pairs, fullCypher, "equivalent")})
	}
	if len(all) == publishedPairs {
		for _, from := range sources {
			add(from.name, all[from.first-1:from.last], from.proved)
		}
	}
	add("Total", all, s.Equivalent.published(publishedProved))
	table(w, "Proved pairs of CyEqSet (no-floats is the paper's model)", rows)
}

func (s *Study) writeVerdicts(w io.Writer) {
	theirs := [][]any{{publishedProved, "-", publishedPairs - publishedProved, "-"}, {0, publishedPairs, "-", "-"}}
	for i, set := range s.sets() {
		rows := [][]any{{"verdict", "GraphQE", modelNames[noFloats], modelNames[fullCypher]}}
		for j, name := range []string{"proved", "refuted", "unknown", "invalid"} {
			rows = append(rows, []any{name, set.published(theirs[i][j]), count(set.Pairs, noFloats, verdicts[j]), count(set.Pairs, fullCypher, verdicts[j])})
		}
		table(w, "Verdicts on "+set.Name, rows)
	}
}

func (s *Study) writeLatency(w io.Writer) {
	set := &s.Equivalent
	rows := [][]any{
		{"latency", "GraphQE"}, {"mean", set.published(publishedMean)}, {"median", "-"}, {"90th percentile", "-"}, {"slowest", "-"},
		{"pairs within 1 ms", "-"}, {"pairs within 10 ms", set.published(publishedWithin10ms)},
		{"share within 100 ms", set.published(publishedWithin100ms)}, {"pairs over 500 ms", set.published(publishedOver500ms)},
	}
	for model, name := range modelNames {
		times := set.latencies(model)
		n := len(times)
		if n == 0 {
			return
		}
		within := func(limit time.Duration) int {
			i, _ := slices.BinarySearch(times, limit+1)
			return i
		}
		for i, cell := range []any{
			name, millis(mean(times)), millis(times[n/2]), millis(times[n*9/10]), millis(times[n-1]),
			within(time.Millisecond), within(10 * time.Millisecond),
			fmt.Sprintf("%d%%", 100*within(100*time.Millisecond)/n), n - within(500*time.Millisecond),
		} {
			rows[i] = append(rows[i], cell)
		}
	}
	table(w, "Latency on CyEqSet (GraphQE's as published, from another machine)", rows)
}

func mean(times []time.Duration) (sum time.Duration) {
	for _, t := range times {
		sum += t
	}
	return sum / time.Duration(max(len(times), 1))
}

func millis(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }

// writeErrata lists the pairs whose verdict is not their label, with the evidence.
func (s *Study) writeErrata(w io.Writer) {
	fmt.Fprintln(w, "\nErrata: pairs whose verdict is not the paper's label")
	listed := false
	for _, set := range s.sets() {
		for _, p := range set.Pairs {
			theirs, full := p.Results[noFloats], p.Results[fullCypher]
			switch {
			case theirs.Name() != full.Name():
				fmt.Fprintf(w, "  %s %s: %s without floats; with them %s\n", set.Name, full.Pair.ID, theirs.Name(), evidence(full))
			case theirs.Name() != set.Label:
				fmt.Fprintf(w, "  %s %s: %s\n", set.Name, full.Pair.ID, evidence(theirs))
			default:
				continue
			}
			listed = true
		}
	}
	if !listed {
		fmt.Fprintln(w, "  none")
	}
}

func evidence(r batch.Result) string {
	record := r.Record()
	switch {
	case record.Witness == nil:
		return record.Verdict + ": " + plain.Line(record.Reason)
	case !record.Certain:
		return "different, in a choice left open, on " + orEmpty(*record.Witness)
	}
	return "different on " + orEmpty(*record.Witness)
}

func (s *Study) writeChecks(w io.Writer) {
	rows := [][]any{{"verdicts of both models", "run", confirmed, open, contradicted}}
	var notes []string
	for _, kind := range []string{"proofs", "certain witnesses", "other witnesses", "invalid pairs"} {
		tally, run := map[string]int{}, 0
		s.each(func(set *Set, model int, p Pair) {
			if check := p.Checks[model]; kindOf(p.Results[model].Record()) == kind {
				tally[check.Outcome]++
				run++
				if check.Outcome != confirmed {
					notes = append(notes, fmt.Sprintf("  %s %s, %s: %s: %s\n", set.Name, p.Results[model].Pair.ID, modelNames[model], check.Outcome, plain.Line(check.Reason)))
				}
			}
		})
		rows = append(rows, []any{kind, run, tally[confirmed], tally[open], tally[contradicted]})
	}
	table(w, "On "+s.Engine, rows)
	fmt.Fprint(w, strings.Join(notes, ""))
}

func kindOf(r batch.Record) string {
	if r.Certain {
		return "certain witnesses"
	}
	return map[string]string{"equivalent": "proofs", "different": "other witnesses", "invalid": "invalid pairs"}[r.Verdict]
}

func (s *Study) each(f func(set *Set, model int, p Pair)) {
	for _, set := range s.sets() {
		for model := range modelNames {
			for _, p := range set.Pairs {
				f(set, model, p)
			}
		}
	}
}
