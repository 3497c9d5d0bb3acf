package tck

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"cydiff/internal/graph"
)

var token = regexp.MustCompile("(?s)'(?:[^'\\\\]|\\\\.)*'|(?:`[^`]*`)+|-?[\\d.]+[eE][+-]\\d+|-?[\\pL\\d_.]+|\\S")

// A reader reads the TCK's notation of values. After a fault it reads nothing more.
type reader struct {
	tokens []string
	g      graph.Graph
	bad    bool
}

func parseValue(text string) (graph.Value, error) {
	r := reader{tokens: token.FindAllString(text, -1)}
	v := r.value()
	if r.bad || len(r.tokens) > 0 {
		return nil, fmt.Errorf("%s is not a value", text)
	}
	return v, nil
}

func (r *reader) next() string {
	if r.bad = r.bad || len(r.tokens) == 0; r.bad {
		return "?"
	}
	t := r.tokens[0]
	r.tokens = r.tokens[1:]
	return t
}

func (r *reader) sees(i int, t string) bool { return !r.bad && i < len(r.tokens) && r.tokens[i] == t }

func (r *reader) accept(t string) bool { return r.sees(0, t) && r.next() == t }

func (r *reader) expect(t string) { r.bad = !r.accept(t) }

// until reads items, parted by commas, up to a closing bracket.
func (r *reader) until(closing string, item func()) {
	for first := true; !r.bad && !r.accept(closing); first = false {
		if !first {
			r.expect(",")
		}
		item()
	}
}

func (r *reader) value() graph.Value {
	switch {
	case r.sees(0, "[") && r.sees(1, ":"):
		return r.rel()
	case r.accept("["):
		list := graph.List{}
		r.until("]", func() { list = append(list, r.value()) })
		return list
	case r.sees(0, "{"):
		return r.props()
	case r.sees(0, "("):
		return r.node()
	case r.accept("<"):
		return r.path()
	case r.accept("point"):
		return r.point()
	}
	return r.scalar(r.next())
}

func (r *reader) scalar(t string) graph.Value {
	switch {
	case t == "null":
		return nil
	case t == "true" || t == "false":
		return graph.Bool(t == "true")
	case t[0] == '\'' && len(t) > 1:
		return unquote(t[1 : len(t)-1])
	}
	if i, err := strconv.ParseInt(t, 10, 64); err == nil {
		return graph.Int(i)
	}
	f, err := strconv.ParseFloat(t, 64)
	r.bad = r.bad || err != nil
	return graph.Float(f)
}

func unquote(s string) graph.String {
	var b strings.Builder
	for s != "" {
		c, _, rest, err := strconv.UnquoteChar(s, '\'')
		if err != nil {
			c, rest = rune(s[0]), s[1:]
		}
		b.WriteRune(c)
		s = rest
	}
	return graph.String(b.String())
}

func (r *reader) name() string {
	t := r.next()
	if t[0] == '`' && len(t) > 1 {
		return strings.NewReplacer("``", "`", `\u005C`, `\`).Replace(t[1 : len(t)-1])
	}
	return t
}

func (r *reader) props() graph.Map {
	m := graph.Map{}
	if r.accept("{") {
		r.until("}", func() {
			key := r.name()
			r.expect(":")
			m[key] = r.value()
		})
	}
	return m
}

func (r *reader) node() *graph.Node {
	r.expect("(")
	var labels []string
	for r.accept(":") {
		labels = append(labels, r.name())
	}
	n := r.g.AddNode(labels, r.props())
	r.expect(")")
	return n
}

func (r *reader) rel() *graph.Rel {
	r.expect("[")
	r.expect(":")
	rel := &graph.Rel{Type: r.name(), Props: r.props()}
	r.expect("]")
	return rel
}

func (r *reader) path() graph.Path {
	p := graph.Path{Nodes: []*graph.Node{r.node()}}
	for !r.bad && !r.accept(">") {
		backward := r.accept("<")
		r.expect("-")
		rel := r.rel()
		r.expect("-")
		if !backward {
			r.expect(">")
		}
		p.Nodes, p.Rels = append(p.Nodes, r.node()), append(p.Rels, rel)
		if rel.From, rel.To = p.Nodes[len(p.Rels)-1].ID, p.Nodes[len(p.Rels)].ID; backward {
			rel.From, rel.To = rel.To, rel.From
		}
	}
	return p
}

func (r *reader) point() graph.Point {
	r.expect("(")
	m := r.props()
	r.expect(")")
	srid, _ := m["srid"].(graph.Int)
	coordinate := func(key string) float64 { f, _ := m[key].(graph.Float); return float64(f) }
	return graph.Point{SRID: int(srid), X: coordinate("x"), Y: coordinate("y"), Z: coordinate("z")}
}
