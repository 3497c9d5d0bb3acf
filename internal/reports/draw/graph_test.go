package draw

import (
	"encoding/xml"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/graph"
)

func TestEverythingIsDrawnAndNoNodeHidesAnother(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		var g graph.Graph
		for range 1 + rng.IntN(8) {
			g.AddNode([]string{"A", "Person"}[:rng.IntN(3)], graph.Map{"k": graph.String(strings.Repeat("x", rng.IntN(30)))})
		}
		for range rng.IntN(10) {
			g.AddRel(rng.IntN(len(g.Nodes)), "T", rng.IntN(len(g.Nodes)), nil)
		}
		svg := string(Graph(&g))
		require.NoError(t, xml.Unmarshal([]byte("<div>"+svg+"</div>"), new(struct{})))
		require.NotContains(t, svg, "NaN")
		require.Equal(t, len(g.Nodes), strings.Count(svg, `class="node"`))
		require.Equal(t, len(g.Rels), strings.Count(svg, `class="edge"`))

		nodes, _ := boxes(components(&g)[0])
		for i, a := range nodes {
			for _, b := range nodes[:i] {
				apart, room := a.at.minus(b.at), a.half.plus(b.half)
				require.True(t, math.Abs(apart.X) > room.X || math.Abs(apart.Y) > room.Y, g.Create())
			}
		}
	}
}

func TestChartScalesToRoundNumbers(t *testing.T) {
	clock := func(float64) string { return "t" }
	svg := Chart("Speed", []Reading{{0, 0}, {30, 1500}, {60, 1700}}, 60, clock)
	require.Contains(t, svg, `y="0.0%" dy="4">2,000</text>`)
	require.Contains(t, svg, `<polyline points=" 0.00,100.00 50.00,25.00 100.00,15.00"/>`)
	require.Empty(t, Chart("Speed", []Reading{{}}, 0, clock))
}
