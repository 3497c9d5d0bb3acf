package store

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/golden"
)

func TestRepro(t *testing.T) {
	golden.Run(t, "testdata/repro", func(input string) string {
		var f Finding
		require.NoError(t, json.Unmarshal([]byte(input), &f))
		return strings.TrimSpace(strings.ReplaceAll(f.Repro()+f.ReproRedis(), "\n\n", "\n"))
	})
}
