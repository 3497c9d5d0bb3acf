package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/store"
	"cydiff/internal/reports"
)

func newReportCommand() *cobra.Command {
	var format, out string
	var ids []string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "report DIR",
		Short: "Write a campaign's findings as HTML, Markdown, JUnit, JSON or TCK scenarios",
		Long: `Report reads a campaign directory, even one whose campaign is still running.

With --format it prints that format, or writes it to --out. With neither flag it prints a summary,
and brings the reports in the directory up to date.`,
		Example: `  cydiff report night
  cydiff report night --format markdown --finding 3f9a
  cydiff report night --format tck --out Findings.feature`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := loadSelection(args[0], ids)
			if err != nil {
				return err
			}
			if asJSON {
				format = "json"
			}
			if format == "" && out == "" && len(ids) == 0 {
				return summarize(cmd, c, args[0])
			}
			if format, err = reportFormat(format, out); err != nil {
				return err
			}
			data, err := reports.Render(c, format)
			if err != nil {
				return err
			}
			if out != "" && out != "-" {
				return diskExit(reports.WriteFile(out, data))
			}
			if _, err := cmd.OutOrStdout().Write(data); err != nil {
				return exit(exitEnvironment, err)
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&format, "format", "", "html, markdown, junit, json or tck (default: by the ending of --out)")
	cmd.Flags().StringVarP(&out, "out", "o", "", "write to `FILE` instead of standard output")
	cmd.Flags().StringArrayVar(&ids, "finding", nil, "only the finding with this `ID`, or its start; may be repeated")
	cmd.Flags().BoolVar(&asJSON, "json", false, "the same as --format json")
	cmd.MarkFlagsMutuallyExclusive("format", "json")
	return cmd
}

func loadSelection(dir string, ids []string) (*store.Campaign, error) {
	c, err := store.Load(dir)
	if err != nil || len(ids) == 0 {
		return c, err
	}
	return c.Only(ids)
}

func reportFormat(format, out string) (string, error) {
	if format != "" {
		return format, nil
	}
	if out == "" || out == "-" {
		return "markdown", nil
	}
	byEnding := map[string]string{".html": "html", ".md": "markdown", ".xml": "junit", ".json": "json", ".feature": "tck"}
	if format, ok := byEnding[filepath.Ext(out)]; ok {
		return format, nil
	}
	return "", fmt.Errorf("the name %s does not say which format to write; add --format", out)
}

// summarize also serves a directory that is in use or read-only, whose reports it leaves alone.
func summarize(cmd *cobra.Command, c *store.Campaign, path string) error {
	dir, err := store.Edit(path)
	if err == nil {
		err = errors.Join(reports.Refresh(dir), dir.Close())
	}
	if err != nil && !errors.Is(err, store.ErrInUse) {
		fmt.Fprintln(cmd.ErrOrStderr(), "cydiff: the reports were not brought up to date:", err)
	}
	reports.Summary(cmd.OutOrStdout(), c, path)
	return nil
}

// diskExit tells a failure of the disk from bad input.
func diskExit(err error) error {
	if failed := (*store.WriteError)(nil); errors.As(err, &failed) {
		return exit(exitEnvironment, err)
	}
	return err
}
