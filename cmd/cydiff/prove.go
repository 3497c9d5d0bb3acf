package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"cydiff/internal/corpus"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
)

func newProveCommand() *cobra.Command {
	var file string
	var flags proofFlags
	cmd := &cobra.Command{
		Use:   "prove (Q1 Q2 | --file PAIRS)",
		Short: "Prove two queries equivalent, or show a graph on which they differ",
		Long: `Prove that two read-only queries give the same results on every graph, or find a graph on
which they differ. Columns match by position, and their names do not count.

Exit codes: 0 all equivalent, 1 a pair differs, 2 a pair is invalid, 3 Z3 is unavailable,
4 a pair is unknown and nothing is worse.`,
		Example: `  cydiff prove 'MATCH (a)-[:R]->(b) RETURN a' 'MATCH (y)<-[:R]-(x) RETURN x'
  cydiff prove 'MATCH (a) RETURN count(a.p)' 'MATCH (a) RETURN count(*)'
  cydiff prove --file pairs.jsonl --assume no-floats --json`,
		Args: func(_ *cobra.Command, args []string) error {
			if file != "" && len(args) > 0 {
				return errors.New("give two queries or --file, not both")
			}
			if file == "" && len(args) != 2 {
				return fmt.Errorf("give two queries, each in quotes, or --file; got %d arguments", len(args))
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			opt, err := flags.options(cmd)
			if err != nil {
				return err
			}
			pairs, err := pairsToProve(file, args)
			if err != nil {
				return err
			}
			opt.Warm = len(pairs) > 20
			out := &verdictPrinter{w: cmd.OutOrStdout(), json: flags.json, many: file != ""}
			if err := batch.Prove(cmd.Context(), slices.Values(pairs), opt, out.print); err != nil {
				return err
			}
			out.summarize()
			return out.exit()
		},
	}
	cmd.Flags().StringVarP(&file, "file", "f", "", "prove each pair of this `PAIRS` file: JSON Lines, CSV, TSV or xlsx; - is standard input")
	flags.register(cmd)
	return cmd
}

func pairsToProve(file string, args []string) ([]corpus.Pair, error) {
	if file != "" {
		return corpus.ReadPairs(file)
	}
	return []corpus.Pair{{ID: "1", Q1: args[0], Q2: args[1]}}, nil
}

// proofFlags are shared by the commands that print verdicts.
type proofFlags struct {
	schema                        string
	assume                        []string
	anyColumnOrder, explain, json bool
	timeout                       time.Duration
}

func (f *proofFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.schema, "schema", "", "assume the property types in this JSON `FILE`, such as {\"age\": \"INTEGER\"}")
	flags.StringSliceVar(&f.assume, "assume", nil, "assume `no-floats`: stored values and parameters hold no float")
	flags.BoolVar(&f.anyColumnOrder, "any-column-order", false, "search for a mapping of the columns instead of matching them by position")
	flags.DurationVar(&f.timeout, "timeout", prover.DefaultTimeout, "time limit for each pair, after which it is unknown")
	flags.BoolVar(&f.explain, "explain", false, "print the normalized queries, their G-expressions and the steps of the proof")
	flags.BoolVar(&f.json, "json", false, "print a line of JSON for each pair")
	completeFlag(cmd, "assume", "no-floats")
}

func (f *proofFlags) options(cmd *cobra.Command) (opt batch.Options, err error) {
	opt.Options = prover.Options{AnyColumnOrder: f.anyColumnOrder, Timeout: f.timeout, Explain: f.explain}
	opt.Progress = cmd.ErrOrStderr()
	if f.timeout <= 0 {
		return opt, fmt.Errorf("--timeout must be positive, such as 30s, and not %v", f.timeout)
	}
	for _, name := range f.assume {
		if name != "no-floats" {
			return opt, fmt.Errorf("--assume knows only no-floats, and not %q; give property types with --schema", name)
		}
		opt.NoFloats = true
	}
	if f.schema != "" {
		opt.Schema, err = corpus.ReadSchema(f.schema)
	}
	return opt, err
}
