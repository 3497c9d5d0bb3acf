package gexpr

import (
	"fmt"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// maxPrinted bounds the text of a sum, which sharing lets grow faster than the sum itself.
const maxPrinted = 20_000

// Print writes s in the paper's notation: Σ sums, × multiplies, [ ] is 1 if true, and ‖ ‖ squashes.
func (b *Builder) Print(s Sum) string {
	p := &printer{b: b, names: map[*Term]string{}}
	p.sum(s)
	return p.String()
}

type printer struct {
	strings.Builder
	b     *Builder
	names map[*Term]string
}

func (p *printer) sum(s Sum) {
	if len(s.Vars) > 0 {
		p.list("Σ ", ",", " ", s.Vars)
	}
	p.term(s.Cond)
	if len(s.Outs) > 0 {
		p.list(" → (", ", ", ")", s.Outs)
	}
}

func (p *printer) list(before, between, after string, ts []*Term) {
	p.WriteString(before)
	for i, t := range ts {
		if i > 0 {
			p.WriteString(between)
		}
		p.term(t)
	}
	p.WriteString(after)
}

func (p *printer) term(t *Term) {
	switch {
	case p.Len() > maxPrinted:
		p.WriteString("…")
	case t.IsSum():
		marks := map[Op][2]string{Exists: {"‖", "‖"}, Total: {"total(", ")"}, Seq: {"list(", ")"}, Bag: {"bag(", ")"}}[t.Op]
		p.WriteString(marks[0])
		p.sum(p.b.Open(t))
		p.WriteString(marks[1])
	case t.IsFormula():
		p.formula(t)
	default:
		p.value(t)
	}
}

func (p *printer) formula(t *Term) {
	switch {
	case t == p.b.True:
		p.WriteString("1")
	case t == p.b.False:
		p.WriteString("0")
	case t.Op == Not && t.Args[0].Op == And:
		p.list("‖", " + ", "‖", p.b.Disjuncts(t))
	case t.Op == Not:
		p.list("not(", "", ")", t.Args)
	case t.Op == And:
		p.list("", " × ", "", t.Args)
	case t.Op == Same:
		p.list("[", " ≡ ", "]", t.Args)
	case t.Op == Kind && t.Kinds == cypher.KNull:
		p.list("[", "", " ≡ null]", t.Args)
	case t.Op == Kind:
		p.list("[", "", " :: "+cypher.Type{Kinds: t.Kinds}.String()+"]", t.Args)
	case t.Is(Less), t.Is(AtMost), t.Is(NotLess), t.Is(NotAtMost):
		p.list("[", " "+t.Name+" ", "]", t.Args)
	default:
		p.list("["+t.Name+"(", ", ", ")]", t.Args)
	}
}

func (p *printer) value(t *Term) {
	switch t.Op {
	case Const:
		p.WriteString(t.Name)
	case Param:
		p.WriteString("$" + graph.Name(t.Name))
	case Var:
		p.WriteString(p.name(t))
	case List:
		p.list("[", ", ", "]", t.Args)
	default:
		if t.Is(Get) {
			if key, ok := t.Args[1].Value.(graph.String); ok {
				p.list("", "", "."+graph.Name(string(key)), t.Args[:1])
				return
			}
		}
		names := map[Op]string{Map: "map", Ite: "if", Tri: "true or false", Canon: "class", Rep: "member"}
		p.list(names[t.Op]+t.Name+"(", ", ", ")", t.Args)
	}
}

func (p *printer) name(v *Term) string {
	if p.names[v] == "" {
		letter := map[cypher.Kinds]string{cypher.KNode: "n", cypher.KRel: "r", cypher.KPath: "p"}[v.Type.Kinds&NotNull]
		if v.IsSite() {
			letter = "site"
		} else if letter == "" {
			letter = "v"
		}
		p.names[v] = fmt.Sprint(letter, len(p.names)+1)
	}
	return p.names[v]
}
