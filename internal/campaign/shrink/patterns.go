package shrink

import (
	"fmt"
	"slices"

	"cydiff/internal/cypher"
)

func (e *editor) pattern(p *cypher.Pattern) {
	change(e, "unname "+p.Var, one, p, func(p *cypher.Pattern) { p.Var = "" })
	change(e, "every path", p, p, func(p *cypher.Pattern) { p.Shortest = cypher.EveryPath })
	change(e, "one shortest", p, p, func(p *cypher.Pattern) { p.Shortest = min(p.Shortest, cypher.OneShortest) })
	change(e, "reverse", p, p, func(p *cypher.Pattern) { p.Elems = reversed(p.Elems) })
	keep := func(action string, piece cypher.Element, elems []cypher.Element) {
		if wellFormed(elems) {
			change(e, action, piece, p, func(p *cypher.Pattern) { p.Elems = elems })
		}
	}
	for i, elem := range p.Elems {
		switch elem := elem.(type) {
		case *cypher.NodePat:
			keep("only", elem, p.Elems[i:i+1])
			keep("from", elem, p.Elems[i:])
			keep("up to", elem, p.Elems[:i+1])
			if i > 0 && i < len(p.Elems)-1 {
				keep("drop with hop before", elem, remove(p.Elems, i-1, i+1))
				keep("drop with hop after", elem, remove(p.Elems, i, i+2))
			}
		case *cypher.Group:
			inner := elem.Pattern.Elems
			keep("once", elem, slices.Concat(p.Elems[:i], inner[1:len(inner)-1], p.Elems[i+1:]))
			if hop, ok := inner[1].(*cypher.RelPat); ok {
				quantified := *hop
				quantified.Quant = &elem.Quant
				keep("as hop", elem, slices.Concat(p.Elems[:i], []cypher.Element{&quantified}, p.Elems[i+1:]))
			}
		}
	}
}

// wellFormed reports whether elems has nodes and other elements in turn, with a node at each end.
func wellFormed(elems []cypher.Element) bool {
	for i, elem := range elems {
		if _, isNode := elem.(*cypher.NodePat); isNode != (i%2 == 0) {
			return false
		}
	}
	return len(elems)%2 == 1
}

func reversed(elems []cypher.Element) []cypher.Element {
	out := slices.Clone(elems)
	slices.Reverse(out)
	for i, elem := range out {
		switch elem := elem.(type) {
		case *cypher.RelPat:
			flipped := *elem
			if elem.Dir != cypher.Either {
				flipped.Dir = cypher.Right + cypher.Left - elem.Dir
			}
			out[i] = &flipped
		case *cypher.Group:
			out[i] = &cypher.Group{Pattern: &cypher.Pattern{Elems: reversed(elem.Pattern.Elems)}, Where: elem.Where, Quant: elem.Quant}
		}
	}
	return out
}

func (e *editor) element(elem cypher.Element) {
	switch n := elem.(type) {
	case *cypher.NodePat:
		change(e, "bare", n, n, func(n *cypher.NodePat) { *n = cypher.NodePat{Var: n.Var} })
		change(e, "unname", n, n, func(n *cypher.NodePat) { n.Var = "" })
		change(e, "no map", n, n, func(n *cypher.NodePat) { n.Props = nil })
		change(e, "no where", n, n, func(n *cypher.NodePat) { n.Where = nil })
		for i, l := range append(simplerLabels(n.Labels), nil) {
			change(e, fmt.Sprint("labels ", i), n, n, func(n *cypher.NodePat) { n.Labels = l })
		}
	case *cypher.RelPat:
		e.hop(n)
	case *cypher.Group:
		change(e, "no where", n, n, func(n *cypher.Group) { n.Where = nil })
		for _, r := range simplerRanges(&n.Quant) {
			change(e, fmt.Sprint("range ", *r), n, n, func(n *cypher.Group) { n.Quant = *r })
		}
	}
}

func (e *editor) hop(r *cypher.RelPat) {
	change(e, "bare", r, r, func(r *cypher.RelPat) { r.Types, r.Props, r.Where = nil, nil, nil })
	change(e, "unname", r, r, func(r *cypher.RelPat) { r.Var = "" })
	change(e, "no map", r, r, func(r *cypher.RelPat) { r.Props = nil })
	change(e, "no where", r, r, func(r *cypher.RelPat) { r.Where = nil })
	change(e, "one hop", r, r, func(r *cypher.RelPat) { r.Length, r.Quant = nil, nil })
	change(e, "right", r, r, func(r *cypher.RelPat) { r.Dir = cypher.Right })
	change(e, "left", r, r, func(r *cypher.RelPat) { r.Dir = cypher.Left })
	if r.Quant != nil {
		change(e, "star", r, r, func(r *cypher.RelPat) { r.Length, r.Quant = r.Quant, nil })
	}
	for i, l := range append(simplerLabels(r.Types), nil) {
		change(e, fmt.Sprint("types ", i), r, r, func(r *cypher.RelPat) { r.Types = l })
	}
	for _, length := range simplerRanges(r.Length) {
		change(e, fmt.Sprint("length ", *length), r, r, func(r *cypher.RelPat) { r.Length = length })
	}
	for _, quant := range simplerRanges(r.Quant) {
		change(e, fmt.Sprint("range ", *quant), r, r, func(r *cypher.RelPat) { r.Quant = quant })
	}
}

// simplerLabels returns the operands of l, and l with simpler operands.
func simplerLabels(l *cypher.Labels) (out []*cypher.Labels) {
	if l == nil || l.L == nil {
		return nil
	}
	if out = append(out, l.L); l.R != nil {
		out = append(out, l.R)
	}
	for _, left := range simplerLabels(l.L) {
		out = append(out, &cypher.Labels{Op: l.Op, L: left, R: l.R})
	}
	for _, right := range simplerLabels(l.R) {
		out = append(out, &cypher.Labels{Op: l.Op, L: l.L, R: right})
	}
	return out
}

func simplerRanges(r *cypher.Range) (out []*cypher.Range) {
	if r == nil {
		return nil
	}
	upper := r.Max - 1
	if r.Max == cypher.Unbounded {
		upper = r.Min + 3
	}
	for _, next := range []cypher.Range{{Min: 1, Max: 1}, {Min: 1, Max: r.Max}, {Min: r.Min, Max: upper}, {Min: r.Min - 1, Max: upper}} {
		if next.Min >= min(r.Min, 1) && (next.Max >= max(next.Min, 1) || next.Max == r.Max && r.Max == cypher.Unbounded) {
			out = append(out, &next)
		}
	}
	return out
}
