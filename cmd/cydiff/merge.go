package main

import (
	"errors"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/store"
	"cydiff/internal/reports"
)

func newMergeCommand() *cobra.Command {
	var out string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "merge --out DIR CAMPAIGN...",
		Short: "Join the shards of a campaign, or several campaigns, into one",
		Long: `Merge adds up the counters of the campaigns and keeps one finding for each cause, with the
smallest reproducer. It leaves the campaigns as they are. Like hunt, it exits with 1 if a finding is new.`,
		Example: "  cydiff merge --out night shard-1 shard-2 shard-3",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, sources []string) error {
			dir, err := store.Merge(out, sources)
			if err != nil {
				return diskExit(err)
			}
			if err := errors.Join(reports.Refresh(dir), dir.Close()); err != nil {
				return diskExit(err)
			}
			c := dir.Snapshot()
			if !asJSON {
				reports.Summary(cmd.OutOrStdout(), c, out)
			} else if err := reports.SummaryJSON(cmd.OutOrStdout(), c); err != nil {
				return exit(exitEnvironment, err)
			}
			if c.Count(store.New) > 0 {
				return exit(exitFinding, nil)
			}
			return nil
		},
	}
	cmd.Flags().StringVarP(&out, "out", "o", "cydiff-merged", "the `DIR` to write the merged campaign to")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the totals as one line of JSON")
	return cmd
}
