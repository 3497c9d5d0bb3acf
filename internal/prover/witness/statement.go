package witness

import (
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/graph"
)

// Statement returns one statement that builds g, or "" for the empty graph. A long run of unconnected
// nodes that are alike, as scaling makes them, is written with UNWIND.
func Statement(g *graph.Graph) string {
	const shortestRun = 10
	free := slices.Repeat([]bool{true}, len(g.Nodes))
	for _, r := range g.Rels {
		free[r.From], free[r.To] = false, false
	}
	var clauses []string
	written := make([]bool, len(g.Nodes))
	for start := 0; start < len(g.Nodes); {
		end := start + 1
		for free[start] && end < len(g.Nodes) && free[end] && continues(g.Nodes[start:end+1]) {
			end++
		}
		if end-start < shortestRun {
			start++
			continue
		}
		clauses = append(clauses, unwound(g.Nodes[start:end]))
		for ; start < end; start++ {
			written[start] = true
		}
	}
	if rest := (guess{Graph: g}).keeping(func(id int) bool { return !written[id] }, always).Create(); rest != "" {
		clauses = append(clauses, rest)
	}
	return strings.Join(clauses, " WITH count(*) AS made ")
}

// continues reports whether the last node follows from the first two.
func continues(run []*graph.Node) bool {
	first, last := run[0], run[len(run)-1]
	if !slices.Equal(first.Labels, last.Labels) || len(first.Props) != len(last.Props) {
		return false
	}
	for key, v := range first.Props {
		if step := stepOf(run, key); step != 0 {
			v = v.(graph.Int) + step*graph.Int(len(run)-1)
		}
		if !graph.Same(v, last.Props[key]) {
			return false
		}
	}
	return true
}

// stepOf returns 1 or -1 if the key counts up or down from the first node to the second, and else 0.
func stepOf(run []*graph.Node, key string) graph.Int {
	const safe = 1 << 60 // from overflow
	a, isInt := run[0].Props[key].(graph.Int)
	if b, ok := run[1].Props[key].(graph.Int); ok && isInt && -safe < a && a < safe && (b == a+1 || b == a-1) {
		return b - a
	}
	return 0
}

func unwound(run []*graph.Node) string {
	var pattern, props []string
	if labels := run[0].Labels; len(labels) > 0 {
		text := ""
		for _, label := range labels {
			text += ":" + graph.Name(label)
		}
		pattern = append(pattern, text)
	}
	for _, key := range run[0].Props.Keys() {
		v := run[0].Props[key]
		value := graph.Literal(v)
		switch step := stepOf(run, key); {
		case step == 1 && v == graph.Int(1):
			value = "i"
		case step == 1:
			value = fmt.Sprintf("%d + i", v.(graph.Int)-1)
		case step == -1:
			value = fmt.Sprintf("%d - i", v.(graph.Int)+1)
		}
		props = append(props, graph.Name(key)+": "+value)
	}
	if len(props) > 0 {
		pattern = append(pattern, "{"+strings.Join(props, ", ")+"}")
	}
	return fmt.Sprintf("UNWIND range(1, %d) AS i CREATE (%s)", len(run), strings.Join(pattern, " "))
}
