package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign"
	"cydiff/internal/campaign/batch"
	"cydiff/internal/campaign/store"
	"cydiff/internal/reports"
)

// defaultTime limits a hunt that has neither --time nor --pairs.
const defaultTime = 10 * time.Minute

type huntFlags struct {
	engines             engineFlags
	time                time.Duration
	pairs, workers      int
	seed                uint64
	out, queries, graph string
	shard, queue        string
	known               []string
	json                bool
}

func newHuntCommand() *cobra.Command {
	var f huntFlags
	cmd := &cobra.Command{
		Use:   "hunt",
		Short: "Run a campaign: rewrite queries, prove the pairs, and compare an engine's answers",
		Long: `Hunt generates graphs and queries, rewrites each query, and runs the pairs that it can prove
equivalent. A fault is confirmed from an empty database, shrunk, and saved once for each cause.

It stops at --time or --pairs, whichever comes first, or on Ctrl-C, and always leaves a report.
The same command with the same --out resumes it. It exits with 1 if a finding is new.`,
		Example: `  cydiff hunt --engine falkordb --time 2m
  cydiff hunt --engine neo4j:5.26.30 --queries app.cypher --pairs 500 --seed 1
  cydiff hunt --engine neo4j --time 8h --known nights/monday --out nights/tuesday`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.engines.register(cmd)
	flags := cmd.Flags()
	flags.DurationVarP(&f.time, "time", "t", 0, "how long to hunt, such as 90s or 8h; 0 is no limit (default 10m without --pairs)")
	flags.IntVar(&f.pairs, "pairs", 0, "stop after `N` certified pairs")
	flags.Uint64Var(&f.seed, "seed", 0, "the number `S` that decides the cases (default random)")
	flags.StringVarP(&f.out, "out", "o", "", "the `DIR` of the campaign, new or to be resumed (default cydiff-out/DATE-TIME)")
	flags.StringArrayVar(&f.known, "known", nil, "an earlier campaign's `DIR`, whose findings are replayed and not new; may be repeated")
	flags.StringVar(&f.queries, "queries", "", "rewrite the queries in `FILE`, not generated ones")
	flags.StringVar(&f.graph, "graph", "", "run on the graph that the statements in `FILE` build")
	flags.StringVar(&f.shard, "shard", "", "run share `I/N` of the batches, I from 1 to N")
	flags.IntVar(&f.workers, "workers", 0, "prove and send `N` queries at once; the cases stay the same (default one a core, 2 to 8)")
	flags.StringVar(&f.queue, "queue", "", "hand the batches to workers through the PostgreSQL at `URL`")
	flags.BoolVar(&f.json, "json", false, "print each finding, and last the totals, as a line of JSON")
	return cmd
}

func (f *huntFlags) run(cmd *cobra.Command) error {
	settings, err := f.settings(cmd)
	if err != nil {
		return err
	}
	sources, err := batch.ReadSources(f.queries, f.graph)
	if err != nil {
		return err
	}
	settings.Inputs = sources.Digests()
	known, err := campaign.ReadKnown(f.known)
	if err != nil {
		return err
	}
	if f.out == "" {
		f.out = filepath.Join("cydiff-out", time.Now().Format("20060102-150405"))
	}
	_, before := os.Lstat(f.out)
	dir, err := store.Open(f.out, settings)
	if err != nil {
		return diskExit(err)
	}
	defer dir.Close()
	watcher := reports.Watch(cmd.ErrOrStderr())
	defer watcher.Close()
	f.engines.settings.Progress, f.engines.settings.LongRun = watcher, campaign.IsLong(settings)
	executor, stop, err := f.start(cmd, sources)
	if err != nil {
		if errors.Is(before, fs.ErrNotExist) {
			_ = os.RemoveAll(f.out) // it is ours and holds nothing, but would refuse the mended command
		}
		return err
	}
	defer stop()
	watcher.Keep(dir)
	err = campaign.Hunt(cmd.Context(), dir, campaign.Config{Known: known, Listener: watcher, Queries: len(sources.Queries)}, executor)
	return f.conclude(cmd, dir, errors.Join(err, watcher.Close()))
}

func (f *huntFlags) settings(cmd *cobra.Command) (store.Settings, error) {
	given := cmd.Flags().Changed
	s := store.Settings{Seed: f.seed, AnySeed: !given("seed"), Pairs: f.pairs, Seconds: f.time.Seconds()}
	switch {
	case f.time < 0:
		return s, errors.New("--time cannot be negative")
	case f.pairs < 1 && given("pairs"):
		return s, errors.New("--pairs must be at least 1")
	case (f.workers < 1 || f.workers > batch.MaxWorkers) && given("workers"):
		return s, fmt.Errorf("--workers must be from 1 to %d", batch.MaxWorkers)
	case !given("time") && !given("pairs"):
		s.Seconds = defaultTime.Seconds()
	}
	if s.AnySeed {
		s.Seed = campaign.FreshSeed()
	}
	specs, err := f.engines.specs()
	for _, spec := range specs {
		s.Engines = append(s.Engines, spec.String())
	}
	if err == nil && given("shard") {
		s.Shard, s.Shards, err = campaign.ParseShard(f.shard)
	}
	return s, err
}

// start returns whatever runs the batches, and a function that stops it.
func (f *huntFlags) start(cmd *cobra.Command, sources batch.Sources) (campaign.Executor, func(), error) {
	if cmd.Flags().Changed("queue") {
		return openQueue(cmd, f.queue, sources, f.engines.engines)
	}
	engines, err := f.engines.startAll(cmd)
	if err != nil {
		return nil, nil, err
	}
	worker, err := batch.NewWorker(engines, sources, batch.Options{Workers: f.workers, Progress: f.engines.settings.Progress})
	if err != nil {
		closeEngines(cmd, engines...)
		return nil, nil, err
	}
	return worker, func() { worker.Close(); closeEngines(cmd, engines...) }, nil
}

// conclude prints what the campaign did, even if it failed, and gives the exit code.
func (f *huntFlags) conclude(cmd *cobra.Command, dir *store.Dir, failure error) error {
	c := dir.Snapshot()
	if f.json {
		reports.Summary(cmd.ErrOrStderr(), c, dir.Path())
		failure = errors.Join(failure, printFindings(cmd.OutOrStdout(), c, dir.Path()), reports.SummaryJSON(cmd.OutOrStdout(), c))
	} else {
		reports.Summary(cmd.OutOrStdout(), c, dir.Path())
	}
	switch {
	case errors.Is(failure, campaign.ErrBarren):
		return failure
	case failure != nil:
		return exit(exitEnvironment, failure)
	case c.Count(store.New) > 0:
		return exit(exitFinding, nil)
	}
	return nil
}

func printFindings(out io.Writer, c *store.Campaign, dir string) error {
	lines := json.NewEncoder(out)
	lines.SetEscapeHTML(false)
	for _, f := range c.Findings {
		err := lines.Encode(map[string]any{
			"id": f.ID, "status": f.Standing(), "kind": f.Kind, "title": f.Title, "engine": f.Engine, "version": f.Version,
			"repro": filepath.Join(dir, store.FindingFile(f.ID, "repro.cypher")),
		})
		if err != nil {
			return err
		}
	}
	return nil
}
