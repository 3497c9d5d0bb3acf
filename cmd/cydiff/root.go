package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/version"
)

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "cydiff",
		Short: "Find wrong answers in graph databases with proved pairs of Cypher queries",
		Long: `cydiff finds wrong answers in graph databases. It writes two Cypher queries, proves that
they mean the same, runs both on a real engine, and reports a mismatch as a small reproducer.

Exit codes: 0 nothing to report, 1 a difference or a finding, 2 bad usage or input,
3 the environment failed, 4 unknown and nothing worse.`,
		Example: `  cydiff hunt --engine neo4j --time 2m
  cydiff prove 'MATCH (a)-->(b) RETURN a' 'MATCH (b)<--(a) RETURN a'`,
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	// One command a line, in any order: the help sorts them.
	root.AddCommand(newWorkerCommand())
	root.AddCommand(newBisectCommand())
	root.AddCommand(newDoctorCommand())
	root.AddCommand(newReplayCommand())
	root.AddCommand(newHuntCommand())
	root.AddCommand(newEvalCommand())
	root.AddCommand(newMarkCommand())
	root.AddCommand(newMergeCommand())
	root.AddCommand(newReportCommand())
	root.AddCommand(newProveCommand())
	root.AddCommand(newMutateCommand())
	root.AddCommand(newPaperCommand())

	addHelpCommands(root)
	root.SetFlagErrorFunc(usageError)
	explainArguments(root)
	return root
}

// addHelpCommands gives cobra's own commands an example, and an exit code when they are misused.
func addHelpCommands(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Example = "  cydiff help hunt"
			cmd.Args = func(_ *cobra.Command, args []string) error {
				_, _, err := root.Find(args)
				return err
			}
		case "completion":
			cmd.Example = "  source <(cydiff completion bash)"
			cmd.RunE = func(cmd *cobra.Command, _ []string) error {
				return usageError(cmd, errors.New("name a shell: bash, zsh, fish or powershell"))
			}
			for _, shell := range cmd.Commands() {
				shell.Example = fmt.Sprintf("  cydiff completion %s > cydiff.%[1]s", shell.Name())
			}
		}
	}
}

// completeFlag has the shell offer a flag's values in place of file names.
func completeFlag(cmd *cobra.Command, flag string, values ...string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// explainArguments adds the usage line to every complaint about a command's arguments.
func explainArguments(parent *cobra.Command) {
	for _, cmd := range parent.Commands() {
		if check := cmd.Args; check != nil {
			cmd.Args = func(cmd *cobra.Command, args []string) error {
				if err := check(cmd, args); err != nil {
					return usageError(cmd, err)
				}
				return nil
			}
		}
	}
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%s\nUsage: %s\nRun '%s --help' for the flags and an example", strings.TrimSpace(err.Error()), cmd.UseLine(), cmd.CommandPath())
}
