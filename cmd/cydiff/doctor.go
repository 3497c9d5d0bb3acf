package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/doctor"
	"cydiff/internal/plain"
	"cydiff/internal/runner"
)

func newDoctorCommand() *cobra.Command {
	var engines engineFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Show what is installed, and what the probes find on an engine",
		Long: `Doctor lists the tools that cydiff can use, then starts each engine given with --engine and shows
what it lacks and where its dialect differs from Neo4j's. Without --engine it downloads nothing,
and probes those of the default engines that are in the cache.

Exit codes: 0, or 3 if an engine given with --engine does not start.`,
		Example: "  cydiff doctor\n  cydiff doctor --engine falkordb",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			specs, err := engines.specs()
			if err != nil {
				return err
			}
			show := func(v any, text func(io.Writer)) {
				if asJSON {
					_ = json.NewEncoder(cmd.OutOrStdout()).Encode(v) // main reports an output that fails
				} else {
					text(cmd.OutOrStdout())
				}
			}
			for _, tool := range doctor.Tools(cmd.Context()) {
				show(tool, func(out io.Writer) { fmt.Fprintf(out, "%-7s %s\n", tool.Name, plain.Line(tool.Detail)) })
			}
			options, asked := engines.options(cmd), len(engines.engines) > 0 || engines.settings.Image != ""
			if !asked {
				specs, options.Via = doctor.Cached(), runner.ViaLocal
			}
			var failure error
			for _, spec := range specs {
				found, err := doctor.Probe(cmd.Context(), spec, options)
				failure = cmp.Or(failure, err)
				show(found, func(out io.Writer) { printProbes(out, found) })
			}
			if len(specs) == 0 {
				cmd.PrintErrln("No engine is in the cache yet; cydiff doctor --engine neo4j downloads and probes one.")
			}
			if !asked {
				return cmd.Context().Err()
			}
			return engineError(failure)
		},
	}
	engines.register(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a line of JSON for each tool and engine")
	return cmd
}

func printProbes(out io.Writer, e doctor.Engine) {
	fmt.Fprintf(out, "\n%s\n", plain.Line(e.Engine))
	if e.Error != "" {
		fmt.Fprintf(out, "  does not run: %s\n", plain.Block(e.Error))
		return
	}
	list := func(items []string) string { return cmp.Or(strings.Join(items, ", "), "none") }
	fmt.Fprintf(out, "  missing syntax:    %s\n", list(e.Syntax))
	fmt.Fprintf(out, "  missing functions: %s\n", list(e.Functions))
	fmt.Fprintf(out, "  planner options:   %s\n", list(e.Planners))
	fmt.Fprintf(out, "  dialects:          %d\n", len(e.Dialects))
	for _, d := range e.Dialects {
		fmt.Fprintf(out, "    %s: %s\n      %s\n", d.Name, d.Summary, plain.Line(d.Example))
	}
}
