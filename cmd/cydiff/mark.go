package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/store"
	"cydiff/internal/plain"
	"cydiff/internal/reports"
)

func newMarkCommand() *cobra.Command {
	var link, note string
	var intended, unmark bool
	cmd := &cobra.Command{
		Use:   "mark DIR ID (--reported LINK | --intended | --clear)",
		Short: "Mark a finding as reported, with its link, or as intended",
		Long: `A marked finding counts as known, and its mark travels to every campaign that names the
directory with --known. The start of an id is enough.`,
		Example: `  cydiff mark night 3f9a --reported https://example.com/issues/123
  cydiff mark night 3f9a --intended --note "documented in the manual"`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			mark := &store.Mark{As: store.Reported, Link: link, Note: note}
			switch {
			case intended:
				mark.As = store.Intended
			case unmark:
				mark = nil
			case link == "":
				return errors.New("--reported needs the link to the report")
			}
			dir, err := store.Edit(args[0])
			if err != nil {
				return diskExit(err)
			}
			f, err := dir.SetMark(args[1], mark)
			if err == nil {
				err = reports.Refresh(dir)
			}
			if err := errors.Join(err, dir.Close()); err != nil {
				return diskExit(err)
			}
			done := "has no mark"
			if mark != nil {
				done = "is marked as " + mark.As
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s %s: %s\n", f.ID, done, plain.Line(f.Title))
			return nil
		},
	}
	cmd.Flags().StringVar(&link, "reported", "", "the finding was reported at this `LINK`")
	cmd.Flags().BoolVar(&intended, "intended", false, "the engine is meant to behave so")
	cmd.Flags().BoolVar(&unmark, "clear", false, "take the mark off")
	cmd.Flags().StringVar(&note, "note", "", "`TEXT` to keep with the mark")
	cmd.MarkFlagsOneRequired("reported", "intended", "clear")
	cmd.MarkFlagsMutuallyExclusive("reported", "intended", "clear")
	cmd.MarkFlagsMutuallyExclusive("note", "clear")
	return cmd
}
