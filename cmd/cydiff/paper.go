package main

import (
	"github.com/spf13/cobra"

	"cydiff/internal/campaign/paper"
	"cydiff/internal/corpus"
	"cydiff/internal/prover/batch"
)

func newPaperCommand() *cobra.Command {
	var engine engineFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "paper CYEQSET CYNEQSET",
		Short: "Reproduce the tables of \"Proving Cypher Query Equivalence\"",
		Long: `Decide every pair of the paper's two workbooks, under its model and under full Cypher, and print
its tables beside ours. With --engine, run every proved pair and every witness there too, and exit
with 1 if the engine contradicts a verdict.

The workbooks are dataset/dataset.xlsx and dataset/CyNeqSet.xlsx of github.com/choeoe/GraphQe.`,
		Example: `  cydiff paper dataset.xlsx CyNeqSet.xlsx
  cydiff paper dataset.xlsx CyNeqSet.xlsx --engine neo4j`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			study, err := runStudy(cmd, args[0], args[1], &engine)
			if err != nil {
				return err
			}
			write := study.WriteTables
			if asJSON {
				write = study.WriteJSON
			}
			if err := write(cmd.OutOrStdout()); err != nil || study.Contradictions() == 0 {
				return err
			}
			return exit(exitFinding, nil)
		},
	}
	engine.register(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a line of JSON for each pair and model, and last the counts")
	return cmd
}

func runStudy(cmd *cobra.Command, equivalentPath, differentPath string, engine *engineFlags) (*paper.Study, error) {
	equivalent, err := corpus.ReadPairs(equivalentPath)
	if err != nil {
		return nil, err
	}
	different, err := corpus.ReadPairs(differentPath)
	if err != nil {
		return nil, err
	}
	// The engine starts afterwards, or its start-up would show in the latencies.
	study, err := paper.Run(cmd.Context(), equivalent, different, batch.Options{Progress: cmd.ErrOrStderr()})
	if err != nil {
		return nil, exit(exitEnvironment, err)
	}
	if !cmd.Flags().Changed("engine") {
		return study, nil
	}
	e, err := engine.start(cmd)
	if err != nil {
		return nil, err
	}
	defer closeEngines(cmd, e)
	if err := study.Confirm(cmd.Context(), e, cmd.ErrOrStderr()); err != nil {
		return nil, exit(exitEnvironment, err)
	}
	return study, nil
}
