// Package golden checks a function against cases kept as text. Start at Run.
package golden

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite golden files")

// Run checks that f maps the text above each ---- to the text below it. Empty lines part the cases.
func Run(t *testing.T, path string, f func(input string) string) {
	t.Helper()
	want, err := os.ReadFile(path)
	require.NoError(t, err)
	var cases []string
	for c := range strings.SplitSeq(strings.TrimSpace(string(want)), "\n\n") {
		input, _, _ := strings.Cut(c, "\n----")
		cases = append(cases, input+"\n----\n"+f(input)+"\n")
	}
	got := strings.Join(cases, "\n")
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(got), 0o644))
		return
	}
	require.Equal(t, string(want), got, "%s: if intended, rerun with -update", path)
}
