package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/suite"
	"cydiff/internal/plain"
	"cydiff/internal/prover"
	"cydiff/internal/reports"
	"cydiff/internal/runner"
)

type replayFlags struct {
	engineFlags
	replayer      suite.Replayer
	junit, expect string
	json          bool
}

func newReplayCommand() *cobra.Command {
	var f replayFlags
	cmd := &cobra.Command{
		Use:   "replay PATH...",
		Short: "Run pair files or saved findings on an engine as a regression suite",
		Long: `Replay runs each case on an engine and holds the answers against each other and against the
interpreter. A PATH is a pair file, a finding, a campaign directory, or a folder of these.
A case without a setup runs on generated graphs. One that cannot be judged is skipped with the reason.

Exit codes: 0 no case fails but those expected to, 1 one does, 2 a case is invalid, 3 the environment failed.`,
		Example: `  cydiff replay --engine falkordb suite.jsonl --junit junit.xml
  cydiff replay --engine bolt://localhost:7687 campaign/findings --expect known-failures.txt`,
		Args: cobra.MinimumNArgs(1),
		RunE: f.run,
	}
	f.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.junit, "junit", "", "write the results to this JUnit `file`")
	flags.StringVar(&f.expect, "expect", "", "`file` of expected failures: an id a line, or an earlier run's --json output")
	flags.BoolVar(&f.json, "json", false, "print a line of JSON for each case")
	registerReplayer(cmd, &f.replayer)
	return cmd
}

func registerReplayer(cmd *cobra.Command, r *suite.Replayer) {
	cmd.Flags().IntVar(&r.Graphs, "graphs", suite.DefaultGraphs, "how many graphs to generate for a case without a setup")
	cmd.Flags().Uint64Var(&r.Seed, "seed", 1, "seed of the generated graphs")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if r.Graphs < 1 || r.Graphs > 100_000 {
			return errors.New("--graphs must be from 1 to 100000")
		}
		return nil
	}
}

func (f *replayFlags) run(cmd *cobra.Command, paths []string) error {
	cases, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	// A file that cannot be written should show now, and a run that dies must not leave the last one's passes.
	if err := f.writeJUnit(nil, errors.New("the run did not finish")); err != nil {
		return err
	}
	engines, err := f.startAll(cmd)
	if err != nil {
		return err
	}
	defer closeEngines(cmd, engines...)
	f.replayer.Prover = prover.New()
	defer f.replayer.Prover.Close()

	var results []suite.Result
	var totals suite.Totals
	for _, engine := range engines {
		some, err := f.runOn(cmd, engine, cases)
		if results = append(results, some...); err != nil {
			return exit(exitEnvironment, errors.Join(err, f.writeJUnit(results, err)))
		}
	}
	for _, r := range results {
		totals.Add(r)
	}
	switch err := f.writeJUnit(results, nil); {
	case err != nil:
		return exit(exitEnvironment, err)
	case totals.Invalid > 0:
		return exit(exitUsage, nil)
	case totals.Failed > 0:
		return exit(exitFinding, nil)
	}
	return nil
}

func (f *replayFlags) read(cmd *cobra.Command, paths []string) ([]suite.Case, error) {
	if _, err := f.specs(); err != nil {
		return nil, err
	}
	if err := refuseOverwrite(f.junit, append([]string{f.expect}, paths...)); err != nil {
		return nil, err
	}
	cases, err := suite.Read(paths)
	if err != nil || f.expect == "" {
		return cases, err
	}
	unknown, err := suite.Expect(cases, f.expect)
	if len(unknown) > 0 {
		cmd.PrintErrln(plain.Line(fmt.Sprintf("%s lists ids that no case has: %s", f.expect, strings.Join(unknown, ", "))))
	}
	return cases, err
}

func refuseOverwrite(junit string, inputs []string) error {
	out, err := os.Stat(junit)
	for _, input := range inputs {
		if in, missing := os.Stat(input); err == nil && missing == nil && os.SameFile(in, out) {
			return fmt.Errorf("--junit would overwrite %s, which is an input", input)
		}
	}
	return nil
}

func (f *replayFlags) runOn(cmd *cobra.Command, engine runner.Engine, cases []suite.Case) ([]suite.Result, error) {
	out, lines := cmd.OutOrStdout(), json.NewEncoder(cmd.OutOrStdout())
	lines.SetEscapeHTML(false)
	var results []suite.Result
	var totals suite.Totals
	for _, c := range cases {
		result, err := f.replayer.Run(cmd.Context(), engine, c)
		if err != nil {
			return results, fmt.Errorf("case %s: %w", c.Pair.ID, err)
		}
		results = append(results, result)
		if totals.Add(result); f.json {
			_ = lines.Encode(result) // main reports an output that fails
		} else {
			printResult(out, result)
		}
	}
	if f.json {
		out = cmd.ErrOrStderr()
	}
	fmt.Fprintf(out, "%s: %s\n", plain.Line(engine.Profile().String()), describeTotals(totals))
	return results, nil
}

const fixedNotice = "passes now, so it need no longer be expected to fail"

func printResult(out io.Writer, r suite.Result) {
	word, note := string(r.Outcome), r.Reason
	switch {
	case r.Verdict == suite.Invalid:
		word = "INVALID"
	case r.Outcome == suite.Fail && r.XFail:
		word, note = "xfail", describeFailure(r)
	case r.Outcome == suite.Fail:
		word, note = "FAIL", describeFailure(r)
	case r.Outcome == suite.Pass && r.XFail:
		word, note = "FIXED", fixedNotice
	}
	fmt.Fprintln(out, plain.Line(strings.TrimSpace(fmt.Sprintf("%-7s %s  %s", word, r.ID, note))))
	if r.Detail != "" && !r.XFail {
		fmt.Fprintln(out, "        "+strings.ReplaceAll(plain.Block(r.Detail), "\n", "\n        "))
	}
}

func describeFailure(r suite.Result) string {
	if r.Wrong == "" {
		return fmt.Sprintf("%s: %s", r.Kind, r.Reason)
	}
	return fmt.Sprintf("%s in %s: %s", r.Kind, r.Wrong, r.Reason)
}

func describeTotals(t suite.Totals) string {
	text := fmt.Sprintf("%d passed, %d failed, %d skipped", t.Passed, t.Failed, t.Skipped)
	for i, n := range []int{t.Expected, t.Fixed, t.Invalid} {
		if n > 0 {
			text += fmt.Sprintf(", %d %s", n, []string{"failed as expected", "fixed", "invalid"}[i])
		}
	}
	return text
}

// writeJUnit adds a case in error if the run was cut short.
func (f *replayFlags) writeJUnit(results []suite.Result, cut error) error {
	if f.junit == "" {
		return nil
	}
	var cases []reports.JUnitCase
	for _, r := range results {
		c := reports.JUnitCase{Class: r.Engine + " " + r.File, Name: r.ID, Seconds: r.Millis / 1000, Detail: r.Detail}
		switch {
		case r.Verdict == suite.Invalid:
			c.Error = r.Reason
		case r.Outcome == suite.Skip:
			c.Skipped = r.Reason
		case r.Outcome == suite.Fail && r.XFail:
			c.Skipped = "expected failure: " + describeFailure(r)
		case r.Outcome == suite.Fail:
			c.Failure = describeFailure(r)
		case r.XFail:
			c.Detail = "This case " + fixedNotice + "."
		}
		cases = append(cases, c)
	}
	if cut != nil {
		cases = append(cases, reports.JUnitCase{Class: "cydiff", Name: "replay", Error: cut.Error()})
	}
	return reports.WriteJUnit(f.junit, "cydiff replay", cases)
}
