package main

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"cydiff/internal/campaign/dataset"
	"cydiff/internal/corpus"
	"cydiff/internal/plain"
	"cydiff/internal/prover/batch"
)

const defaultMutants = 10

type mutateFlags struct {
	proofFlags
	queries, kind, recipe string
	out, outDifferent     string
	generate              bool
	count                 int
	seed                  uint64
}

func newMutateCommand() *cobra.Command {
	var f mutateFlags
	cmd := &cobra.Command{
		Use:   "mutate (QUERY | --queries FILE | --generate)",
		Short: "Rewrite and mutate queries, and print each pair with its verdict",
		Long: `Make pairs by rewriting and mutating queries, and print each with the prover's verdict.
The exit code is 0 whatever the verdicts.

--recipe paper builds a CyEqSet with the paper's three rewrites, and from it a CyNeqSet with
the paper's five mutations. It keeps only the pairs that are proved or refuted.`,
		Example: `  cydiff mutate 'MATCH (a:Person)-[:KNOWS]->(b) WHERE a.age > 30 RETURN b.name'
  cydiff mutate --generate --count 100 --seed 7 --json
  cydiff mutate --queries mine.cypher --recipe paper --out sets.xlsx`,
		Args: f.check,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.queries, "queries", "", "change the queries of this `FILE`, in turn; - is standard input")
	flags.BoolVar(&f.generate, "generate", false, "change generated queries")
	flags.IntVar(&f.count, "count", 0, "make `N` pairs in all (default 10, or one for each query of a longer file)")
	flags.Uint64Var(&f.seed, "seed", 1, "the `number` that decides the pairs")
	flags.StringVar(&f.kind, "kind", string(dataset.Mixed), "the `kind` of change: rewrite, mutation, near-miss or mixed")
	flags.StringVar(&f.recipe, "recipe", "", "follow the recipe `paper`; --count then bounds the queries")
	flags.StringVar(&f.out, "out", "", "write the pairs to this `FILE`: .jsonl, .csv, .tsv or .xlsx")
	flags.StringVar(&f.outDifferent, "out-different", "", "write the recipe's CyNeqSet to this `FILE` rather than after the CyEqSet")
	completeFlag(cmd, "kind", "rewrite", "mutation", "near-miss", "mixed")
	completeFlag(cmd, "recipe", "paper")
	f.register(cmd)
	return cmd
}

func (f *mutateFlags) check(cmd *cobra.Command, args []string) error {
	sources := len(args)
	for _, given := range []bool{f.queries != "", f.generate} {
		if given {
			sources++
		}
	}
	switch {
	case sources != 1:
		return errors.New("give exactly one of: a query in quotes, --queries FILE, --generate")
	case cmd.Flags().Changed("count") && f.count < 1:
		return fmt.Errorf("--count must be at least 1, and not %d", f.count)
	case f.recipe != "" && f.recipe != "paper":
		return fmt.Errorf("--recipe knows only paper, and not %q", f.recipe)
	case f.recipe != "" && cmd.Flags().Changed("kind"):
		return errors.New("--recipe chooses the changes itself, so leave out --kind")
	case f.outDifferent != "" && (f.recipe == "" || f.out == ""):
		return errors.New("--out-different needs --recipe paper and --out")
	case f.outDifferent != "" && sameFile(f.out, f.outDifferent):
		return errors.New("--out and --out-different name one file; leave out --out-different to have both sets in it")
	case f.json && (f.out == "-" || f.outDifferent == "-"):
		return errors.New("--json and --out - would both write to standard output; give one")
	}
	return errors.Join(f.checkOutput(f.out), f.checkOutput(f.outDifferent))
}

// checkOutput fails before the work rather than after it.
func (f *mutateFlags) checkOutput(path string) error {
	if path == "" || path == "-" {
		return nil
	}
	if f.queries != "" && sameFile(path, f.queries) {
		return fmt.Errorf("writing to %s would overwrite the queries", path)
	}
	if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
		return fmt.Errorf("cannot write %s, as there is no folder %s", path, filepath.Dir(path))
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (f *mutateFlags) run(cmd *cobra.Command, args []string) error {
	opt, err := f.options(cmd)
	if err != nil {
		return err
	}
	queries, err := f.readQueries(cmd, args)
	if err != nil {
		return err
	}
	rng := rand.New(rand.NewPCG(f.seed, 0))
	out := &verdictPrinter{w: cmd.OutOrStdout(), json: f.json, many: true, showQueries: true}
	if f.recipe != "" {
		return f.followRecipe(cmd, rng, queries, opt, out)
	}
	return f.makePairs(cmd, rng, queries, opt, out)
}

// readQueries returns the valid queries, or none under --generate.
func (f *mutateFlags) readQueries(cmd *cobra.Command, args []string) ([]corpus.Query, error) {
	if f.generate {
		return nil, nil
	}
	if len(args) == 1 {
		tree, _, err := corpus.Pair{Q1: args[0]}.Compile()
		return []corpus.Query{{Tree: tree}}, err
	}
	queries, err := corpus.ReadQueries(f.queries)
	if err != nil {
		return nil, err
	}
	file := queries[0].File
	queries = slices.DeleteFunc(queries, func(q corpus.Query) bool {
		if q.Err != nil {
			cmd.PrintErrln("skipped", plain.Line(q.Err.Error()))
		}
		return q.Err != nil
	})
	if len(queries) == 0 {
		return nil, fmt.Errorf("%s holds no query that can be used", file)
	}
	return queries, nil
}

func (f *mutateFlags) makePairs(cmd *cobra.Command, rng *rand.Rand, queries []corpus.Query, opt batch.Options, out *verdictPrinter) error {
	kind, err := dataset.ParseKind(f.kind)
	if err != nil {
		return err
	}
	source, count := dataset.Cycle(queries), f.count
	if f.generate {
		source = dataset.Generated()
	}
	if count == 0 {
		count = max(defaultMutants, len(queries))
	}
	var pairs []corpus.Pair
	made := 0
	opt.Quick = true
	err = batch.Prove(cmd.Context(), dataset.Pairs(rng, source, kind, count), opt, func(r batch.Result) error {
		if made++; f.out != "" {
			pairs = append(pairs, dataset.Labelled(r))
		}
		return f.show(out, r)
	})
	if err != nil {
		return err
	}
	if made < f.count || made == 0 {
		cmd.PrintErrf("the rules give only %s here\n", plain.Count(made, "different pair"))
	}
	if f.out == "" {
		out.summarize()
	} else if err := writePairs(cmd, f.out, pairs); err != nil {
		return err
	}
	if out.trouble != nil {
		return exit(exitEnvironment, out.trouble)
	}
	return nil
}

func (f *mutateFlags) followRecipe(cmd *cobra.Command, rng *rand.Rand, queries []corpus.Query, opt batch.Options, out *verdictPrinter) error {
	if f.generate {
		queries = dataset.Generated().Take(rng, cmp.Or(f.count, defaultMutants))
	} else if f.count > 0 {
		queries = queries[:min(len(queries), f.count)]
	}
	sets, err := dataset.Recipe(cmd.Context(), rng, queries, opt)
	if err != nil {
		return exit(exitEnvironment, err)
	}
	var pairs []corpus.Pair
	for _, r := range slices.Concat(sets.Equivalent, sets.Different) {
		pairs = append(pairs, dataset.Labelled(r))
		if err := f.show(out, r); err != nil {
			return err
		}
	}
	n := len(sets.Equivalent)
	cmd.PrintErrf("CyEqSet has %s, with %d left out as unproved; CyNeqSet has %s, with %d left out as unrefuted\n",
		plain.Count(n, "pair"), sets.Unproved, plain.Count(len(sets.Different), "pair"), sets.Unrefuted)
	switch {
	case f.out == "":
		return nil
	case f.outDifferent == "":
		return writePairs(cmd, f.out, pairs)
	}
	return errors.Join(writePairs(cmd, f.out, pairs[:n]), writePairs(cmd, f.outDifferent, pairs[n:]))
}

// show prints a pair, unless it goes to a file and no script asked for it.
func (f *mutateFlags) show(out *verdictPrinter, r batch.Result) error {
	record, origin := r.Record(), dataset.OriginOf(r.Pair)
	record.Kind, record.Rules = string(origin.Kind), origin.Rules
	if f.out != "" && !f.json {
		out.note(r)
		return nil
	}
	return out.printAs(r, record)
}

func writePairs(cmd *cobra.Command, path string, pairs []corpus.Pair) error {
	if err := corpus.WritePairs(path, pairs); err != nil {
		return exit(exitEnvironment, err)
	}
	if path != "-" {
		cmd.PrintErrf("wrote %s to %s\n", plain.Count(len(pairs), "pair"), plain.Line(path))
	}
	return nil
}
