// Package doctor finds what a campaign would have to work with on this machine. Start at Tools.
package doctor

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/fetch"
	"cydiff/internal/prover/smt"
	"cydiff/internal/runner"
	"cydiff/internal/runner/container"
	"cydiff/internal/version"
)

// A Tool is something that cydiff can use. Detail says where it is, or what happens without it.
type Tool struct {
	Name   string `json:"tool"`
	Found  bool   `json:"found"`
	Detail string `json:"detail"`
}

// Tools looks for each tool. It downloads nothing.
func Tools(ctx context.Context) []Tool {
	self := Tool{"cydiff", true, fmt.Sprintf("%s on %s/%s, %d cores", version.String(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())}
	return []Tool{self, z3(ctx), java(ctx), maven(), docker(ctx), cache()}
}

func z3(ctx context.Context) Tool {
	_, err := exec.LookPath("z3")
	cached := slices.ContainsFunc(fetch.Cached(), func(name string) bool { return strings.HasPrefix(name, "z3-") })
	if err != nil && !cached && os.Getenv("CYDIFF_Z3") == "" {
		return Tool{"Z3", false, "not on PATH; it will be downloaded on first need"}
	}
	ctx, cancel := context.WithTimeout(ctx, 20*time.Second)
	defer cancel()
	path, err := smt.New().Locate(ctx)
	if err != nil {
		return Tool{"Z3", false, err.Error()}
	}
	said, err := exec.CommandContext(ctx, path, "--version").Output()
	if err != nil {
		return Tool{"Z3", false, fmt.Sprintf("%s does not run: %v", path, err)}
	}
	return Tool{"Z3", true, fmt.Sprintf("%s (%s)", strings.TrimPrefix(strings.TrimSpace(string(said)), "Z3 version "), path)}
}

func java(ctx context.Context) Tool {
	var found []string
	for _, j := range fetch.Javas(ctx) {
		found = append(found, fmt.Sprintf("%d (%s)", j.Major, j.Home))
	}
	const advice = "none; without Docker, Neo4j 5 needs Java 17 and later releases need 21"
	return Tool{"Java", len(found) > 0, cmp.Or(strings.Join(found, ", "), advice)}
}

func maven() Tool {
	path, err := exec.LookPath("mvn")
	return Tool{"Maven", err == nil, cmp.Or(path, "not on PATH; cydiff uses its own copy to download Neo4j")}
}

func docker(ctx context.Context) Tool {
	daemon, err := container.Daemon(ctx)
	return Tool{"Docker", err == nil, cmp.Or(daemon, "no daemon answers; Neo4j and FalkorDB run without it, and Memgraph only by URI")}
}

func cache() Tool {
	dir, err := fetch.Dir()
	if err != nil {
		return Tool{"Cache", false, err.Error()}
	}
	return Tool{"Cache", true, fmt.Sprintf("%s: %s", dir, cmp.Or(strings.Join(fetch.Cached(), ", "), "empty"))}
}

// Cached lists the engines whose default version needs no download.
func Cached() []runner.Spec {
	var specs []runner.Spec
	for _, name := range runner.Names() {
		if spec := (runner.Spec{Name: name}); slices.Contains(fetch.Cached(), strings.Replace(spec.String(), ":", "-", 1)) {
			specs = append(specs, spec)
		}
	}
	return specs
}

// An Engine is what the probes found.
type Engine struct {
	Engine    string    `json:"engine"`
	Error     string    `json:"error,omitempty"` // why it does not run
	Syntax    []string  `json:"missing_syntax,omitempty"`
	Functions []string  `json:"missing_functions,omitempty"`
	Planners  []string  `json:"planner_options,omitempty"`
	Dialects  []Dialect `json:"dialects,omitempty"`
}

// A Dialect is a point on which the engine differs from Neo4j.
type Dialect struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	Example string `json:"example"`
}

// Probe starts an engine and stops it again.
func Probe(ctx context.Context, spec runner.Spec, options runner.Options) (Engine, error) {
	engine, err := runner.Start(ctx, spec, options)
	if err != nil {
		return Engine{Engine: spec.String(), Error: err.Error()}, err
	}
	p := engine.Profile()
	found := Engine{Engine: p.String(), Planners: p.Planners}
	for _, feature := range p.Lacks.Sorted() {
		if name, ok := strings.CutPrefix(string(feature), string(cypher.FunctionFeature(""))); ok {
			found.Functions = append(found.Functions, name)
		} else {
			found.Syntax = append(found.Syntax, name)
		}
	}
	for _, d := range p.Dialects {
		found.Dialects = append(found.Dialects, Dialect{d.Name, d.Summary, d.Example})
	}
	return found, engine.Close()
}
