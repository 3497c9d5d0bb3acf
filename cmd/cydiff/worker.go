package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign"
	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/queue"
	"cydiff/internal/runner"
)

type workerFlags struct {
	engines engineFlags
	queue   string
	workers int
	once    bool
}

func newWorkerCommand() *cobra.Command {
	var f workerFlags
	cmd := &cobra.Command{
		Use:   "worker --queue URL",
		Short: "Run the batches that a hunt hands out through PostgreSQL",
		Long: `Worker waits for a campaign that hunt --queue announces, starts an engine of its own, and runs
batches until the campaign ends. It then stops the engine and waits for the next campaign.

Without --engine it starts the engines that the campaign names. Workers may come and go at any time:
the batch of one that dies goes to another. The password may be in $PGPASSWORD or ~/.pgpass.`,
		Example: `  cydiff worker --queue postgres://cydiff@localhost/cydiff
  cydiff worker --queue postgres://cydiff@localhost/cydiff --engine bolt://localhost:7687 --once`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 || f.queue == "" { // an argument is not quoted, as it is likely the URL, password and all
				return errors.New("give the URL of the PostgreSQL database with --queue, and no other arguments")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.engines.register(cmd)
	cmd.Flags().StringVar(&f.queue, "queue", "", "take batches from the PostgreSQL at `URL`")
	cmd.Flags().IntVar(&f.workers, "workers", 0, "prove and send `N` queries at once (default one a core, 2 to 8)")
	cmd.Flags().BoolVar(&f.once, "once", false, "exit when the first campaign ends")
	return cmd
}

func (f *workerFlags) run(cmd *cobra.Command) error {
	if _, err := f.engines.specs(); err != nil {
		return err
	}
	if f.workers < 0 || f.workers > batch.MaxWorkers {
		return fmt.Errorf("--workers must be from 1 to %d", batch.MaxWorkers)
	}
	worker := queue.Worker{Once: f.once, Log: cmd.ErrOrStderr(), Start: func(_ context.Context, c queue.Campaign) (queue.Runner, error) {
		return f.start(cmd, c)
	}}
	return queueError(worker.Serve(cmd.Context(), f.queue))
}

// An engineRunner is a batch.Worker that owns its engines.
type engineRunner struct {
	*batch.Worker
	stopEngines func()
}

func (r engineRunner) Close() {
	r.Worker.Close()
	r.stopEngines()
}

func (f *workerFlags) start(cmd *cobra.Command, c queue.Campaign) (queue.Runner, error) {
	flags := f.engines
	flags.settings.LongRun = true
	if len(flags.engines) == 0 {
		if err := requireNamedEngines(c.Engines); err != nil {
			return nil, err
		}
		flags.engines = c.Engines
	}
	engines, err := flags.startAll(cmd)
	if err != nil {
		return nil, err
	}
	r := engineRunner{stopEngines: func() { closeEngines(cmd, engines...) }}
	if len(f.engines.engines) > 0 && len(c.Engines) > 0 && !slices.EqualFunc(engines, c.Engines, isEngine) {
		err = fmt.Errorf("the campaign is for %s; start the worker with that engine, or with no --engine", strings.Join(c.Engines, " and "))
	} else {
		r.Worker, err = batch.NewWorker(engines, c.Sources, batch.Options{Workers: f.workers})
	}
	if err != nil {
		r.stopEngines()
		return nil, exit(exitUsage, err)
	}
	return r, nil
}

// isEngine reports whether e has the name, and any version, in spec.
func isEngine(e runner.Engine, spec string) bool {
	s, err := runner.ParseSpec(spec)
	return err == nil && s.Name == e.Profile().Name && strings.HasPrefix(e.Profile().Version+".", strings.TrimPrefix(s.Version+".", "."))
}

// requireNamedEngines keeps a worker from wiping a server that its own user did not name.
func requireNamedEngines(engines []string) error {
	for _, text := range engines {
		if spec, err := runner.ParseSpec(text); err != nil || spec.URI != "" {
			return errors.New("workers cannot share a server; with --queue, give hunt an engine's name and each worker its own --engine URI")
		}
	}
	return nil
}

// openQueue announces a hunt to the fleet, and returns a function that ends it. engines are as the
// user gave them, and may be none.
func openQueue(cmd *cobra.Command, url string, sources batch.Sources, engines []string) (campaign.Executor, func(), error) {
	if err := requireNamedEngines(engines); err != nil {
		return nil, nil, err
	}
	for _, name := range []string{"via", "image", "database", "ca-file", "wipe", "query-timeout", "row-limit", "workers"} {
		if cmd.Flags().Changed(name) {
			cmd.PrintErrf("cydiff: --%s does nothing with --queue; give it to each worker\n", name)
		}
	}
	q, err := queue.Open(cmd.Context(), url, queue.Campaign{Sources: sources, Engines: engines}, cmd.ErrOrStderr())
	if err != nil {
		return nil, nil, queueError(err)
	}
	return q, func() {
		if err := q.Close(); err != nil {
			cmd.PrintErrln("cydiff: the workers could not be told that the campaign is over:", err)
		}
	}, nil
}

func queueError(err error) error {
	if coded := (*exitError)(nil); errors.Is(err, queue.ErrAddress) || errors.As(err, &coded) {
		return err
	}
	return engineError(err)
}
