package store

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// formatOne is a real campaign on FalkorDB, less its report.html and the folders in a stack trace.
// Every release must open it, so it is never to be regenerated.
const formatOne = "testdata/format-1"

func TestFormatOneIsReadWhole(t *testing.T) {
	c := load(t, formatOne)
	require.Equal(t, []int{6, 7, 6910}, []int{c.Count(New), c.Count(Known), c.Stats.Comparisons})
	records := map[string]any{campaignFile: c}
	for _, f := range c.Findings {
		records[FindingFile(f.ID, findingFile)] = f
	}
	for name, record := range records {
		saved, err := os.ReadFile(filepath.Join(formatOne, name))
		require.NoError(t, err)
		written, err := encode(record)
		require.NoError(t, err)
		var before, after any
		require.NoError(t, json.Unmarshal(saved, &before))
		require.NoError(t, json.Unmarshal(written, &after))
		requireKept(t, name, before, after)
	}
}

// requireKept allows after to have more fields than before.
func requireKept(t *testing.T, path string, before, after any) {
	switch before := before.(type) {
	case map[string]any:
		fields, _ := after.(map[string]any)
		for key, value := range before {
			requireKept(t, path+"."+key, value, fields[key])
		}
	case []any:
		require.Len(t, after, len(before), path)
		for i, item := range before {
			requireKept(t, path+"[]", item, after.([]any)[i])
		}
	default:
		require.Equal(t, before, after, path)
	}
}

func TestFormatOneResumes(t *testing.T) {
	path := t.TempDir()
	require.NoError(t, os.CopyFS(path, os.DirFS(formatOne)))
	before := load(t, path)
	d := open(t, path, before.Settings)
	require.NoError(t, d.Commit(Batch{Number: 1000, Stats: Stats{Pairs: 1}}))
	require.Equal(t, before.Stats.Pairs+1, load(t, path).Stats.Pairs)
	require.Equal(t, before.Findings, load(t, path).Findings)
}

// One campaign does not use every field, so the promised ones are also listed.
func TestNoPromisedFieldIsGone(t *testing.T) {
	promised, err := os.ReadFile("testdata/format-1-fields")
	require.NoError(t, err)
	have := append(fields("campaign", reflect.TypeFor[Campaign]()), fields("finding", reflect.TypeFor[Finding]())...)
	require.Subset(t, have, strings.Split(strings.TrimSpace(string(promised)), "\n"))
}

func fields(path string, t reflect.Type) []string {
	switch kind := t.Kind(); {
	case t.Name() == "Time" || t.Name() == "RawMessage" || t.Name() == "Params":
		return []string{path + " " + strings.ToLower(t.Name())}
	case kind == reflect.Pointer:
		return fields(path, t.Elem())
	case kind == reflect.Map:
		return fields(path+".*", t.Elem())
	case kind == reflect.Slice || kind == reflect.Array:
		return fields(path+"[]", t.Elem())
	case kind != reflect.Struct:
		return []string{path + " " + kind.String()}
	}
	var all []string
	for field := range t.Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if field.Anonymous {
			all = append(all, fields(path, field.Type)...)
		} else if name != "-" {
			all = append(all, fields(path+"."+cmp.Or(name, field.Name), field.Type)...)
		}
	}
	return all
}
