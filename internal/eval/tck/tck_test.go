package tck_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/eval"
	"cydiff/internal/eval/tck"
	"cydiff/internal/testenv"
)

var writes = regexp.MustCompile(`\b(CREATE|MERGE|SET|DELETE|REMOVE|FOREACH)\s`)

func read(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

// readOnly returns the scenarios of the TCK whose query only reads.
func readOnly(t *testing.T) []tck.Scenario {
	root := testenv.Shared(t, "tck")
	var all []tck.Scenario
	require.NoError(t, filepath.WalkDir(filepath.Join(root, "features"), func(path string, _ fs.DirEntry, err error) error {
		name, isFeature := strings.CutSuffix(filepath.Base(path), ".feature")
		if err != nil || !isFeature {
			return err
		}
		scenarios, err := tck.Parse(name, read(t, path))
		for _, s := range scenarios {
			if s.Graph != "" {
				script := strings.TrimRight(read(t, filepath.Join(root, "graphs", s.Graph, s.Graph+".cypher")), "; \r\n")
				s.Setup = append([]string{script}, s.Setup...)
			}
			if !s.Writes && !writes.MatchString(s.Query) {
				all = append(all, s)
			}
		}
		return err
	}))
	return all
}

// listedFailures reads testdata/failures.txt: a reason, and indented under it the scenarios by number.
func listedFailures(t *testing.T) map[string]bool {
	listed := map[string]bool{}
	for line := range strings.Lines(read(t, "testdata/failures.txt")) {
		if strings.HasPrefix(line, "\t") {
			listed[strings.TrimSpace(line)] = true
		}
	}
	return listed
}

var title = regexp.MustCompile(`\] .*?( #\d+)?$`)

func TestScenariosPassButForThoseListed(t *testing.T) {
	listed := listedFailures(t)
	var ran, passed, temporal, unsupported int
	for _, s := range readOnly(t) {
		name := title.ReplaceAllString(s.Name, "]$1")
		err := s.Run()
		if strings.HasPrefix(name, "Temporal") {
			// What lies beyond constructors and comparisons must be refused, never answered wrongly.
			if temporal++; errors.Is(err, eval.ErrUnsupported) {
				unsupported++
				continue
			}
		} else if ran++; err == nil {
			passed++
		}
		if err != nil && !listed[name] {
			t.Errorf("%s: %v\n%s", s.Name, err, s.Query)
		} else if err != nil {
			delete(listed, name)
		}
	}
	assert.Empty(t, listed, "these no longer fail")
	t.Logf("%d of %d scenarios pass; of %d temporal ones, %d are not supported", passed, ran, temporal, unsupported)
	assert.GreaterOrEqual(t, passed*100, ran*99)
	assert.Greater(t, ran, 1000)
}

func TestAWrongExpectationFails(t *testing.T) {
	for query, then := range map[string]string{
		"RETURN 1 AS x":                "the result should be, in any order:\n|x|\n|1.0|",
		"RETURN 2 AS x":                "the result should be, in any order:\n|y|\n|2|",
		"RETURN [1, 2] AS x":           "the result should be, in any order:\n|x|\n|[2, 1]|",
		"UNWIND [1, 2] AS x RETURN x":  "the result should be, in order:\n|x|\n|2|\n|1|",
		"RETURN 3 AS x":                "a TypeError should be raised at runtime",
		"RETURN date.statement() AS x": "a TypeError should be raised at runtime",
		"RETURN 4 AS x":                "the result should be, in any order:\n|x|\n|[4|",
	} {
		scenarios, err := tck.Parse("f", "Feature: f\nScenario: s\nWhen executing query:\n\"\"\"\n"+query+"\n\"\"\"\nThen "+then+"\n")
		require.NoError(t, err)
		assert.Error(t, scenarios[0].Run(), query)
	}
}
