package draw

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"strings"

	"cydiff/internal/plain"
)

// A Reading is a value at some second of a campaign.
type Reading struct{ Seconds, Value float64 }

// Chart draws readings as a line over the seconds up to end, with clock labelling the time. Places
// are percentages, so the plot stretches to its box while its labels keep their size.
func Chart(title string, readings []Reading, end float64, clock func(seconds float64) string) template.HTML {
	if len(readings) == 0 || end <= 0 {
		return ""
	}
	highest := 0.0
	for _, r := range readings {
		highest = max(highest, r.Value)
	}
	step := roundStep(highest / 4)
	top := max(math.Ceil(highest/step), 1) * step
	var out, path strings.Builder
	fmt.Fprintf(&out, `<svg class="chart" role="img" aria-label="%s: at most %.0f">`, html.EscapeString(title), highest)
	for v := 0.0; v <= top; v += step {
		fmt.Fprintf(&out, `<line x1="0" x2="100%%" y1="%.1f%%" y2="%[1]f%%"/><text class="y" x="-8" y="%.1[1]f%%" dy="4">%s</text>`,
			100-100*v/top, plain.Number(int(v)))
	}
	for t := 0.0; t <= end; t += timeStep(end / 5) {
		fmt.Fprintf(&out, `<text class="x" x="%.1f%%" y="100%%" dy="18">%s</text>`, 100*t/end, html.EscapeString(clock(t)))
	}
	for _, r := range readings {
		fmt.Fprintf(&path, " %.2f,%.2f", 100*min(r.Seconds/end, 1), 100-100*r.Value/top)
	}
	fmt.Fprintf(&out, `<svg viewBox="0 0 100 100" preserveAspectRatio="none"><polygon points="0,100%s 100,100"/><polyline points="%[1]s"/></svg></svg>`, path.String())
	return template.HTML(out.String()) //nolint:gosec // the text was escaped above
}

// roundStep returns the first of 1, 2, 5, 10, 20 and so on that is at least least.
func roundStep(least float64) float64 {
	for scale := 1.0; ; scale *= 10 {
		for _, step := range []float64{scale, 2 * scale, 5 * scale} {
			if step >= least {
				return step
			}
		}
	}
}

func timeStep(least float64) float64 {
	for _, step := range []float64{1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800} {
		if step >= least {
			return step
		}
	}
	return 3600 * roundStep(least/3600)
}
