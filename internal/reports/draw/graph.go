// Package draw makes the pictures of the HTML report as SVG: property graphs and charts over time.
// The same input gives the same picture, and the page's style sheet gives it colour. Start at Graph.
package draw

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"strings"

	"github.com/mattn/go-runewidth"

	"cydiff/internal/graph"
	"cydiff/internal/plain"
)

// Beyond these a picture says less than the statements that build the graph.
const (
	maxNodes = 24
	maxRels  = 48
)

// The measures of a caption, in pixels of a 12px fixed-width font.
const (
	charWidth  = 7.3
	lineHeight = 15.0
	maxChars   = 24
	maxLines   = 5
)

// A box is the caption of a node or relationship.
type box struct {
	at, half point // its centre, and half its size
	head     string
	lines    []string
	full     string // shown on hovering
}

func newBox(head string, entity graph.Value, props graph.Map, padding point) box {
	b := box{head: plain.Cut(plain.Line(head), maxChars), full: plain.Line(graph.Format(entity))}
	for _, key := range props.Keys() {
		b.lines = append(b.lines, plain.Cut(plain.Line(graph.Name(key)+": "+graph.Format(props[key])), maxChars))
	}
	if len(b.lines) > maxLines {
		b.lines = append(b.lines[:maxLines-1], "…")
	}
	chars := 0
	for _, text := range b.text() {
		chars = max(chars, runewidth.StringWidth(text))
	}
	b.half = point{float64(chars) * charWidth / 2, float64(max(len(b.text()), 1)) * lineHeight / 2}.plus(padding)
	b.half.X = max(b.half.X, b.half.Y)
	return b
}

func (b box) text() []string {
	if b.head == "" {
		return b.lines
	}
	return append([]string{b.head}, b.lines...)
}

// edge returns where a line from the centre towards p leaves the box.
func (b box) edge(p point) point {
	way := p.minus(b.at)
	return b.at.plus(way.times(1 / max(math.Abs(way.X)/(b.half.X+2), math.Abs(way.Y)/(b.half.Y+2), 1)))
}

// A canvas collects shapes and the room that they take.
type canvas struct {
	lines, captions strings.Builder
	low, high       point
}

// Graph draws each connected part of g as a picture of its own, so that the parts can flow to fit
// the page. It returns "" if g is empty or too large to draw.
func Graph(g *graph.Graph) template.HTML {
	if len(g.Nodes) == 0 || len(g.Nodes) > maxNodes || len(g.Rels) > maxRels {
		return ""
	}
	var out template.HTML
	for _, part := range components(g) {
		out += connected(part)
	}
	return out
}

func connected(g *graph.Graph) template.HTML {
	nodes, rels := boxes(g)
	c := canvas{low: nodes[0].at, high: nodes[0].at}
	for _, group := range parallels(g) {
		if first := group[0]; first.From == first.To {
			c.loops(nodes[first.From], group, rels)
		} else {
			c.arcs(nodes, group, rels)
		}
	}
	for _, b := range nodes {
		c.caption(b, "node", min(b.half.Y, 17))
	}
	low, size := c.low.minus(point{6, 6}), c.high.minus(c.low).plus(point{12, 12})
	return template.HTML(fmt.Sprintf( //nolint:gosec // caption escapes all text
		`<svg class="graph" role="img" aria-label="%s and %s" viewBox="%.0f %.0f %.0f %.0f" width="%.0f" style="min-width:%.0fpx">%s%s</svg>`,
		plain.Count(len(g.Nodes), "node"), plain.Count(len(g.Rels), "relationship"),
		low.X, low.Y, size.X, size.Y, size.X, size.X*0.7, c.lines.String(), c.captions.String()))
}

// boxes measures the captions, and spaces the nodes so that the largest fit between them.
func boxes(g *graph.Graph) (nodes, rels []box) {
	var node, rel point
	for _, n := range g.Nodes {
		head := ""
		for _, label := range n.Labels {
			head += ":" + graph.Name(label)
		}
		b := newBox(head, n, n.Props, point{12, 9})
		nodes, node = append(nodes, b), point{max(node.X, b.half.X), max(node.Y, b.half.Y)}
	}
	for _, r := range g.Rels {
		b := newBox(":"+graph.Name(r.Type), r, r.Props, point{4, 1})
		rels, rel = append(rels, b), point{max(rel.X, b.half.X), max(rel.Y, b.half.Y)}
	}
	step := node.plus(rel).times(2).plus(point{30, 30})
	if len(rels) > 0 {
		step = step.plus(point{50, 40})
	}
	for i, p := range place(g) {
		nodes[i].at = point{p.X * step.X, p.Y * step.Y}
	}
	separate(nodes)
	return nodes, rels
}

// parallels groups the relationships by the nodes that they join.
func parallels(g *graph.Graph) [][]*graph.Rel {
	var groups [][]*graph.Rel
	index := map[[2]int]int{}
	for _, r := range g.Rels {
		ends := [2]int{min(r.From, r.To), max(r.From, r.To)}
		if _, ok := index[ends]; !ok {
			index[ends] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[ends]] = append(groups[index[ends]], r)
	}
	return groups
}

// arcs fans out the relationships between two nodes, each by the room that its caption needs.
func (c *canvas) arcs(nodes []box, group []*graph.Rel, rels []box) {
	a, b := nodes[group[0].From].at, nodes[group[0].To].at
	way := b.minus(a).times(1 / max(b.minus(a).length(), 1))
	side := point{-way.Y, way.X}
	room := func(r *graph.Rel) float64 {
		return math.Abs(side.X)*rels[r.ID].half.X + math.Abs(side.Y)*rels[r.ID].half.Y + 6
	}
	offset := 0.0
	for _, r := range group {
		offset -= room(r)
	}
	for _, r := range group {
		control := a.plus(b).times(0.5).plus(side.times(2 * (offset + room(r))))
		offset += 2 * room(r)
		from, to := nodes[r.From].edge(control), nodes[r.To].edge(control)
		middle := from.plus(to).times(0.5)
		label := rels[r.ID]
		label.at = middle.plus(side.times(offset - room(r) - dot(middle.minus(a), side)))
		control = label.at.times(2).minus(middle) // makes the curve pass through the caption
		c.arrow(from, control, control, to, "Q")
		c.caption(label, "rel", 4)
	}
}

func dot(p, q point) float64 { return p.X*q.X + p.Y*q.Y }

// loops nests a node's self loops on the side that faces out of the picture.
func (c *canvas) loops(node box, group []*graph.Rel, rels []box) {
	up := -1.0
	if node.at.Y > 1 {
		up = 1
	}
	base, height := node.at.plus(point{0, up * (node.half.Y + 1)}), 22.0
	for i, r := range group {
		label := rels[r.ID]
		height += label.half.Y
		foot := point{min(6+4*float64(i), node.half.X-4), 0}
		reach := point{label.half.X + 24 + 22*float64(i), 0}
		top := base.plus(point{0, up * height * 4 / 3})
		c.arrow(base.minus(foot), top.minus(reach), top.plus(reach), base.plus(foot), "C")
		c.cover(base.plus(point{0, up * height / 2}), point{reach.X/2 + foot.X, height / 2})
		label.at = base.plus(point{0, up * (height + label.half.Y + 1)})
		height += label.half.Y + 8
		c.caption(label, "rel", 4)
	}
}

// arrow draws a quadratic (Q) or cubic (C) curve with a head at its end.
func (c *canvas) arrow(from, first, last, to point, curve string) {
	controls := last.String()
	if curve == "C" {
		controls = first.String() + " " + controls
	}
	back := last.minus(to).times(9 / max(last.minus(to).length(), 0.1))
	wing := point{-back.Y, back.X}.times(0.42)
	fmt.Fprintf(&c.lines, `<path class="edge" d="M%s %s%s %s"/><path class="tip" d="M%s L%s L%s Z"/>`,
		from, curve, controls, to.plus(back.times(0.5)), to, to.plus(back).plus(wing), to.plus(back).minus(wing))
}

func (p point) String() string { return fmt.Sprintf("%.1f,%.1f", p.X, p.Y) }

func (c *canvas) caption(b box, class string, radius float64) {
	c.cover(b.at, b.half)
	corner := b.at.minus(b.half)
	fmt.Fprintf(&c.captions, `<g class="%s"><title>%s</title><rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f"/>`,
		class, html.EscapeString(b.full), corner.X, corner.Y, 2*b.half.X, 2*b.half.Y, radius)
	for i, text := range b.text() {
		kind := "prop"
		if i == 0 && b.head != "" {
			kind = "head"
		}
		y := b.at.Y + (float64(i)-float64(len(b.text())-1)/2)*lineHeight + 4
		fmt.Fprintf(&c.captions, `<text class="%s" x="%.1f" y="%.1f">%s</text>`, kind, b.at.X, y, html.EscapeString(text))
	}
	c.captions.WriteString("</g>")
}

func (c *canvas) cover(centre, half point) {
	low, high := centre.minus(half), centre.plus(half)
	c.low = point{min(c.low.X, low.X), min(c.low.Y, low.Y)}
	c.high = point{max(c.high.X, high.X), max(c.high.Y, high.Y)}
}
