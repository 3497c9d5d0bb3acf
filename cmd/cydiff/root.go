package main

import "github.com/spf13/cobra"

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "cydiff",
		Short:         "Find wrong answers in graph databases with proved pairs of Cypher queries",
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	return root
}
