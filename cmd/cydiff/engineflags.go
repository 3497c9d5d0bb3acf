package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/runner"
)

// engineFlags are the flags of every command that runs an engine.
type engineFlags struct {
	engines  []string
	settings runner.Options
}

func (f *engineFlags) register(cmd *cobra.Command) {
	flags, s := cmd.Flags(), &f.settings
	flags.StringArrayVar(&f.engines, "engine", nil, "the `engine` to test: "+strings.Join(runner.Names(), ", ")+", each with an optional :VERSION, "+
		"or the URI of a running server, whose password goes in $"+runner.PasswordVariable+" (default neo4j)")
	flags.StringVar(&s.Via, "via", "", "start a named engine by `docker|local` (default: Docker if a daemon answers)")
	flags.StringVar(&s.Image, "image", "", "run this container `image` instead of the engine's own")
	flags.StringVar(&s.Database, "database", "", "`name` of the database, or FalkorDB graph, to use on a running server")
	flags.StringVar(&s.CAFile, "ca-file", "", "PEM `file` of the certificates to trust for a running server")
	flags.BoolVar(&s.Wipe, "wipe", false, "use a running server's database even if it holds data or indexes, which are lost")
	flags.DurationVar(&s.TimeLimit, "query-timeout", runner.DefaultTimeLimit, "time limit of one query")
	flags.IntVar(&s.RowLimit, "row-limit", runner.DefaultRowLimit, "most `rows` that one query may return")
	// These fail only for a flag that does not exist.
	completeFlag(cmd, "engine", runner.Names()...)
	completeFlag(cmd, "via", runner.ViaDocker, runner.ViaLocal)
}

// specs returns the engines asked for, or else Neo4j, and checks the other flags.
func (f *engineFlags) specs() ([]runner.Spec, error) {
	switch {
	case f.settings.TimeLimit <= 0 || f.settings.RowLimit <= 0:
		return nil, errors.New("--query-timeout and --row-limit must be above zero")
	case f.settings.Image != "" && len(f.engines) > 1:
		return nil, errors.New("--image names the image of one engine, so give --engine once")
	case len(f.engines) == 0:
		return []runner.Spec{{Name: "neo4j"}}, nil
	}
	specs, seen := make([]runner.Spec, len(f.engines)), map[string]bool{}
	for i, text := range f.engines {
		spec, err := runner.ParseSpec(text)
		if err != nil {
			return nil, err
		}
		if seen[spec.String()] {
			return nil, fmt.Errorf("--engine %s is given twice", spec)
		}
		specs[i], seen[spec.String()] = spec, true
	}
	return specs, nil
}

// spec is specs for a command that runs one engine.
func (f *engineFlags) spec(cmd *cobra.Command) (runner.Spec, error) {
	specs, err := f.specs()
	if err != nil {
		return runner.Spec{}, err
	}
	if len(specs) > 1 {
		return runner.Spec{}, fmt.Errorf("%s runs on one engine, so give --engine once", cmd.Name())
	}
	return specs[0], nil
}

// options sends progress to standard error, unless the command has set f.settings.Progress.
func (f *engineFlags) options(cmd *cobra.Command) runner.Options {
	options := f.settings
	if options.Progress == nil {
		options.Progress = cmd.ErrOrStderr()
	}
	return options
}

// start starts the one engine of a command, which must close it.
func (f *engineFlags) start(cmd *cobra.Command) (runner.Engine, error) {
	spec, err := f.spec(cmd)
	if err != nil {
		return nil, err
	}
	engine, err := runner.Start(cmd.Context(), spec, f.options(cmd))
	return engine, engineError(err)
}

// startAll starts every engine or none. Among several, each gets only the flags that can apply to it.
func (f *engineFlags) startAll(cmd *cobra.Command) ([]runner.Engine, error) {
	specs, err := f.specs()
	if err != nil {
		return nil, err
	}
	var engines []runner.Engine
	for _, spec := range specs {
		options := f.options(cmd)
		if len(specs) > 1 && spec.URI != "" {
			options.Via = ""
		} else if len(specs) > 1 && strings.Contains(strings.Join(f.engines, " "), "://") {
			options.Database, options.CAFile = "", ""
		}
		engine, err := runner.Start(cmd.Context(), spec, options)
		if err != nil {
			closeEngines(cmd, engines...)
			return nil, engineError(err)
		}
		engines = append(engines, engine)
	}
	return engines, nil
}

// closeEngines only warns of a failure, since the command's result stands.
func closeEngines(cmd *cobra.Command, engines ...runner.Engine) {
	for _, engine := range engines {
		if err := engine.Close(); err != nil {
			cmd.PrintErrf("cydiff: %s: %v\n", engine.Profile(), err)
		}
	}
}

// engineError gives an error of the runner its exit code.
func engineError(err error) error {
	if mistake := (*runner.UsageError)(nil); err == nil || errors.As(err, &mistake) {
		return err
	}
	return exit(exitEnvironment, err)
}
