package reports

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/campaign/store"
)

// fixture is a real campaign on FalkorDB, as the first release saved it.
const fixture = "../campaign/store/testdata/format-1"

func loadFixture(t testing.TB) *store.Campaign {
	t.Helper()
	c, err := store.Load(fixture)
	require.NoError(t, err)
	return c
}

func TestARealCampaignAsTCK(t *testing.T) {
	c := loadFixture(t)
	_, scenarios := runExported(t, c)
	require.GreaterOrEqual(t, len(scenarios), len(c.Findings))
}

// The page is written again and again during a campaign, on the cores that the engine needs.
func BenchmarkHTMLOf200Findings(b *testing.B) {
	c := loadFixture(b)
	c.Findings = slices.Repeat(c.Findings, 200)[:200]
	for b.Loop() {
		_, err := Render(c, "html")
		require.NoError(b, err)
	}
}
