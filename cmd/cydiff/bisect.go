package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/bisect"
	"cydiff/internal/campaign/suite"
	"cydiff/internal/plain"
	"cydiff/internal/prover"
	"cydiff/internal/runner"
)

type bisectFlags struct {
	engineFlags
	replayer         suite.Replayer
	id, from, to     string
	versions, images []string
	json             bool
}

func newBisectCommand() *cobra.Command {
	var f bisectFlags
	cmd := &cobra.Command{
		Use:   "bisect FINDING",
		Short: "Name the first release in which a fault appears or disappears",
		Long: `Bisect runs one case on as few releases as a binary search needs. FINDING is a saved finding or a
pair file. A release that cannot be had or started, or on which the case cannot be judged, is skipped and named.

Exit codes: 0 the release is found, 2 bad usage or input, 3 fewer than two releases ran,
4 nothing changes in the range, or skipped releases leave the answer open.`,
		Example: `  cydiff bisect campaign/findings/ID --engine neo4j --from 5.26.30 --to 2026.08.1
  cydiff bisect suite.jsonl --id lost-row --engine falkordb --images falkordb/falkordb:v4.14.0,falkordb/falkordb:v4.16.3`,
		Args: cobra.ExactArgs(1),
		RunE: f.run,
	}
	f.register(cmd)
	flags := cmd.Flags()
	for _, name := range []string{"image", "database", "ca-file", "wipe"} { // for one server, not for a series
		flags.Lookup(name).Hidden = true
	}
	flags.Lookup("engine").Usage = "the `name` of the engine: " + strings.Join(runner.Names(), ", ") + " (default neo4j)"
	flags.StringVar(&f.from, "from", "", "the oldest `version`")
	flags.StringVar(&f.to, "to", "", "the newest `version`")
	flags.StringSliceVar(&f.versions, "versions", nil, "search this `list` of versions, oldest first")
	flags.StringSliceVar(&f.images, "images", nil, "search this `list` of container images, oldest first")
	flags.StringVar(&f.id, "id", "", "the `id` of the case, if FINDING holds several")
	flags.BoolVar(&f.json, "json", false, "print a line of JSON for each release tried, and one for the result")
	cmd.MarkFlagsMutuallyExclusive("versions", "images")
	registerReplayer(cmd, &f.replayer)
	return cmd
}

func (f *bisectFlags) run(cmd *cobra.Command, args []string) error {
	spec, err := f.spec(cmd)
	if err != nil {
		return err
	}
	if s := f.settings; spec.URI != "" || spec.Version != "" || s.Image != "" || s.Database != "" || s.CAFile != "" {
		return errors.New("bisect starts each release itself: give --engine a name alone, and the releases with --from and --to, --versions or --images")
	}
	c, err := f.pick(args[0])
	if err != nil {
		return err
	}
	releases, err := f.releases(cmd.Context(), spec.Name)
	if err != nil {
		return err
	}
	f.replayer.Prover = prover.New()
	defer f.replayer.Prover.Close()
	bench := bisect.Bench{Engine: spec.Name, Images: len(f.images) > 0, Options: f.options(cmd), Replayer: f.replayer, Case: c}
	cmd.PrintErrf("Searching %d releases\n", len(releases))
	result, err := bisect.Search(cmd.Context(), releases, func(ctx context.Context, release string) (bisect.Trial, error) {
		trial, err := bench.Try(ctx, release)
		if err == nil {
			f.print(cmd, trial, fmt.Sprintf("%-4s  %s  %s", trial.Outcome, trial.Release, trial.Reason))
		}
		return trial, err
	})
	if err != nil {
		return engineError(err)
	}
	f.print(cmd, result, describeBisection(result))
	switch {
	case result.Change == bisect.Unknown:
		return exit(exitEnvironment, nil)
	case result.Change == bisect.None || len(result.Between) > 0:
		return exit(exitUnknown, nil)
	}
	return nil
}

func (f *bisectFlags) pick(path string) (suite.Case, error) {
	cases, err := suite.Read([]string{path})
	if err != nil {
		return suite.Case{}, err
	}
	if f.id != "" {
		cases = slices.DeleteFunc(cases, func(c suite.Case) bool { return c.Pair.ID != f.id })
	}
	switch {
	case len(cases) != 1 && f.id != "":
		return suite.Case{}, fmt.Errorf("%s holds %d cases with the id %s", path, len(cases), f.id)
	case len(cases) != 1:
		return suite.Case{}, fmt.Errorf("%s holds %d cases; bisect takes one, which --id can name", path, len(cases))
	}
	_, _, err = cases[0].Pair.Compile()
	return cases[0], err
}

func (f *bisectFlags) releases(ctx context.Context, engine string) ([]string, error) {
	if listed := slices.Concat(f.versions, f.images); len(listed) > 0 {
		if len(listed) < 2 || f.from != "" || f.to != "" {
			return nil, errors.New("--versions and --images take two releases or more, and no --from or --to")
		}
		return listed, nil
	}
	if f.from == "" || f.to == "" {
		return nil, errors.New("name the releases with --from and --to, --versions or --images")
	}
	known, err := runner.Releases(ctx, engine)
	if err != nil {
		return nil, engineError(err)
	}
	return bisect.Between(known, f.from, f.to)
}

func (f *bisectFlags) print(cmd *cobra.Command, value any, text string) {
	if f.json {
		_ = json.NewEncoder(cmd.OutOrStdout()).Encode(value) // main reports an output that fails
	} else {
		fmt.Fprintln(cmd.OutOrStdout(), plain.Block(strings.TrimSpace(text)))
	}
}

func describeBisection(r bisect.Result) string {
	var text string
	switch {
	case r.Change == bisect.Unknown:
		text = "The case could be judged on fewer than two releases."
	case r.Change == bisect.None:
		text = fmt.Sprintf("The case has the same outcome on %s and on %s, so there is no change to look for.", r.Last, r.First)
	case len(r.Between) > 0:
		text = fmt.Sprintf("The fault %s after %s: in %s, or in %s, which had to be skipped.", r.Change, r.Last, r.First, strings.Join(r.Between, " or "))
	default:
		text = fmt.Sprintf("The fault %s in %s; the release before it is %s.", r.Change, r.First, r.Last)
	}
	if len(r.Skipped) > 0 {
		text = "Skipped: " + strings.Join(r.Skipped, ", ") + "\n" + text
	}
	return text
}
