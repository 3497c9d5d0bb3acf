package draw

import (
	"math"
	"slices"

	"cydiff/internal/graph"
)

type point struct{ X, Y float64 }

func (p point) plus(q point) point    { return point{p.X + q.X, p.Y + q.Y} }
func (p point) minus(q point) point   { return point{p.X - q.X, p.Y - q.Y} }
func (p point) times(k float64) point { return point{p.X * k, p.Y * k} }
func (p point) length() float64       { return math.Hypot(p.X, p.Y) }

// place puts neighbours about 1 apart and other nodes as far as their hops, by stress majorization
// from a circle. g is connected. The picture is centred on 0, with its long side horizontal.
func place(g *graph.Graph) []point {
	n := len(g.Nodes)
	want := distances(g)
	at := make([]point, n)
	for i := range at {
		// The growing radius breaks ties that would hold the nodes on a line or a point.
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		at[i] = point{-cos, -sin}.times(1 + 0.05*float64(i))
	}
	for range 300 {
		for i := range at {
			var sum point
			total := 0.0
			for j := range at {
				if away := at[i].minus(at[j]); away.length() > 0 {
					weight := 1 / (want[i][j] * want[i][j])
					sum = sum.plus(at[j].plus(away.times(want[i][j] / away.length())).times(weight))
					total += weight
				}
			}
			if total > 0 {
				at[i] = sum.times(1 / total)
			}
		}
	}
	return level(at)
}

// distances counts the hops between all nodes.
func distances(g *graph.Graph) [][]float64 {
	n := len(g.Nodes)
	d := make([][]float64, n)
	for i := range d {
		for range n {
			d[i] = append(d[i], math.Inf(1))
		}
		d[i][i] = 0
	}
	for _, r := range g.Rels {
		if r.From != r.To {
			d[r.From][r.To], d[r.To][r.From] = 1, 1
		}
	}
	for k := range n {
		for i := range n {
			for j := range n {
				d[i][j] = min(d[i][j], d[i][k]+d[k][j])
			}
		}
	}
	return d
}

// components splits g into its connected parts, each numbered afresh.
func components(g *graph.Graph) []*graph.Graph {
	var parts []*graph.Graph
	partOf, idIn := make([]*graph.Graph, len(g.Nodes)), make([]int, len(g.Nodes))
	for i, hops := range distances(g) {
		if first := slices.IndexFunc(hops, func(d float64) bool { return !math.IsInf(d, 1) }); first < i {
			partOf[i] = partOf[first]
		} else {
			partOf[i] = &graph.Graph{}
			parts = append(parts, partOf[i])
		}
		idIn[i] = partOf[i].AddNode(g.Nodes[i].Labels, g.Nodes[i].Props).ID
	}
	for _, r := range g.Rels {
		partOf[r.From].AddRel(idIn[r.From], r.Type, idIn[r.To], r.Props)
	}
	return parts
}

func level(at []point) []point {
	var centre point
	for _, p := range at {
		centre = centre.plus(p.times(1 / float64(len(at))))
	}
	var spread, skew float64
	for i := range at {
		at[i] = at[i].minus(centre)
		spread += at[i].X*at[i].X - at[i].Y*at[i].Y
		skew += 2 * at[i].X * at[i].Y
	}
	angle := math.Atan2(skew, spread) / 2
	if len(at) > 1 && math.Hypot(skew, spread) < 0.05 { // no side is longer: lay the first two nodes level
		angle = math.Atan2(at[1].Y-at[0].Y, at[1].X-at[0].X)
	}
	sin, cos := math.Sincos(-angle)
	for i, p := range at {
		at[i] = point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}
		if math.Abs(at[i].Y) < 0.12 {
			at[i].Y = 0 // a chain straightens only slowly by itself
		}
	}
	return at
}

// separate pushes overlapping boxes apart, each pair by the shorter way.
func separate(boxes []box) {
	const gap = 20
	for round, moved := 0, true; moved && round < 200; round++ {
		moved = false
		for i := range boxes {
			for j := range i {
				a, b := &boxes[i], &boxes[j]
				apart := a.at.minus(b.at)
				overlap := a.half.plus(b.half).plus(point{gap - math.Abs(apart.X), gap - math.Abs(apart.Y)})
				if overlap.X < 1 || overlap.Y < 1 {
					continue
				}
				push := point{0, math.Copysign(overlap.Y/2, apart.Y)}
				if overlap.X < overlap.Y {
					push = point{math.Copysign(overlap.X/2, apart.X), 0}
				}
				a.at, b.at, moved = a.at.plus(push), b.at.minus(push), true
			}
		}
	}
}
