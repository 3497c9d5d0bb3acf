// Package suite runs pair files and saved findings on an engine as a regression suite. A case fails
// only for an answer that the interpreter refutes, an internal error, a crash or a hang; one that
// cannot be judged is skipped with the reason. Start at Replayer.Run, in run.go.
package suite

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cydiff/internal/campaign/store"
	"cydiff/internal/corpus"
	"cydiff/internal/runner"
)

// flakyRuns is how often a finding is tried that did not always show when it was found.
const flakyRuns = 5

// A Case is a record of a pair file, with what a suite or a saved finding adds to it.
type Case struct {
	Pair    corpus.Pair
	prefix  string   // planner options for the second run
	earlier []string // a graph on which the queries are planned first
	runs    int
	xfail   []string // the engines on which it is expected to fail
}

const everyEngine = "*"

// Read reads pair files, findings and campaign directories, and all such files under other folders.
func Read(paths []string) ([]Case, error) {
	var cases []Case
	for _, path := range paths {
		files, err := filesAt(path)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			pairs, err := corpus.ReadPairs(file)
			if err != nil {
				return nil, err
			}
			for _, pair := range pairs {
				cases = append(cases, caseOf(pair))
			}
		}
	}
	return cases, nil
}

func filesAt(path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, nil // ReadPairs says what is wrong, and knows "-"
	}
	var files []string
	campaigns := 0
	var visit fs.WalkDirFunc
	visit = func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && exists(filepath.Join(file, "campaign.json")):
			// Of a campaign only the findings are cases, and it may have none.
			campaigns++
			if findings := filepath.Join(file, "findings"); exists(findings) {
				err = filepath.WalkDir(findings, visit)
			}
			return cmp.Or(err, fs.SkipDir)
		case !entry.IsDir() && isCaseFile(entry.Name()):
			files = append(files, file)
		}
		return nil
	}
	if err := filepath.WalkDir(path+string(filepath.Separator), visit); err != nil { // the separator follows a link
		return nil, err
	}
	if len(files) == 0 && campaigns == 0 {
		return nil, fmt.Errorf("%s holds no campaign, finding or pair file (.jsonl, .csv, .tsv, .xlsx)", path)
	}
	return files, nil
}

func isCaseFile(name string) bool {
	extensions := []string{".jsonl", ".ndjson", ".csv", ".tsv", ".xlsx"}
	return name == "finding.json" || name[0] != '.' && slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func caseOf(pair corpus.Pair) Case {
	c := Case{Pair: pair, runs: 1}
	if pair.Err != nil {
		return c
	}
	var err error
	if c.xfail, err = parseXFail(pair.Extra["xfail"]); err == nil && pair.Extra["signature"] != nil && pair.Extra["format"] != nil {
		err = c.addFinding()
	}
	if err != nil {
		c.Pair.Err = fmt.Errorf("%s:%d: %w", pair.File, pair.Line, err)
	}
	return c
}

func (c *Case) addFinding() error {
	var f struct {
		Earlier      []string           `json:"earlier"`
		Results      store.Results      `json:"results"`
		Reproduction store.Reproduction `json:"reproduction"`
	}
	if err := c.Pair.Fields(&f); err != nil {
		return fmt.Errorf("the finding is damaged: %w", err)
	}
	c.earlier, c.prefix = f.Earlier, f.Results.Q2.Prefix
	if f.Reproduction.Failed < f.Reproduction.Runs {
		c.runs = flakyRuns
	}
	return nil
}

// parseXFail reads true, false, a list of engines, or the same as text, as a spreadsheet has it.
func parseXFail(field json.RawMessage) ([]string, error) {
	var engines []string
	if field == nil || json.Unmarshal(field, &engines) != nil {
		text := string(field)
		_ = json.Unmarshal(field, &text) // what is no string stays as it is written
		engines = strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	}
	for i, engine := range engines {
		switch engines[i] = strings.ToLower(engine); engines[i] {
		case "true":
			return []string{everyEngine}, nil
		case "false":
			return nil, nil
		}
		if spec, err := runner.ParseSpec(engine); err != nil || spec.Name == "" {
			return nil, fmt.Errorf(`xfail must be true or a list of engines, such as ["falkordb", "neo4j:5.26.30"], not %s`, field)
		}
	}
	return engines, nil
}

// expectedToFail takes neo4j:5.26 to cover neo4j:5.26.30.
func (c Case) expectedToFail(p *runner.Profile) bool {
	return slices.ContainsFunc(c.xfail, func(engine string) bool {
		return engine == everyEngine || engine == p.Name || strings.HasPrefix(strings.ToLower(p.String())+".", engine+".")
	})
}

// Expect marks the cases that a file lists as expected to fail, and returns the ids in it that no
// case has. A line of the file is an id, or a line of an earlier run's JSON, which counts if it failed.
func Expect(cases []Case, path string) (unknown []string, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(strings.TrimPrefix(string(data), "\ufeff")) {
		id, _, _ := strings.Cut(" "+line, " #")
		if id = strings.TrimSpace(id); strings.HasPrefix(id, "{") {
			var earlier Result
			if err := json.Unmarshal([]byte(line), &earlier); err != nil {
				return nil, fmt.Errorf("%s: a line is neither an id nor the JSON of a result: %w", path, err)
			}
			if id = earlier.ID; earlier.Outcome != Fail {
				continue
			}
		}
		found := id == ""
		for i := range cases {
			if cases[i].Pair.ID == id {
				cases[i].xfail, found = []string{everyEngine}, true
			}
		}
		if !found {
			unknown = append(unknown, id)
		}
	}
	return unknown, nil
}
