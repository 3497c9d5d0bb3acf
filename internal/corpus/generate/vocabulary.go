package generate

import (
	"maps"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A Vocabulary is the names and values that some queries or graphs use, in order of first use.
type Vocabulary struct {
	Labels, Types, Keys []string
	// Values holds, by key, the constants that the key is compared with, or an example of the type
	// that its use calls for. Many keys have none.
	Values map[string][]graph.Value
	// Literals holds every literal that a property could hold.
	Literals []graph.Value
}

// maxValues bounds each list of values, so that a long literal list or a large graph stays cheap.
const maxValues = 24

// VocabularyOf collects the vocabulary of the queries.
func VocabularyOf(queries ...*cypher.Query) Vocabulary {
	v := Vocabulary{Values: map[string][]graph.Value{}}
	for _, q := range queries {
		cypher.Walk(q, func(n cypher.Node) bool {
			v.addNames(n)
			forEachUse(n, v.addUse)
			return true
		})
	}
	return v
}

func vocabularyOfGraphs(graphs []*graph.Graph) Vocabulary {
	v := Vocabulary{Values: map[string][]graph.Value{}}
	addProps := func(props graph.Map) {
		for _, key := range slices.Sorted(maps.Keys(props)) {
			addName(&v.Keys, key)
			v.Values[key] = withValue(v.Values[key], props[key])
		}
	}
	for _, g := range graphs {
		for _, n := range g.Nodes {
			for _, label := range n.Labels {
				addName(&v.Labels, label)
			}
			addProps(n.Props)
		}
		for _, r := range g.Rels {
			addName(&v.Types, r.Type)
			addProps(r.Props)
		}
	}
	return v
}

func (v *Vocabulary) addNames(n cypher.Node) {
	switch n := n.(type) {
	case *cypher.NodePat:
		addLabels(&v.Labels, n.Labels)
		v.addPatternProps(n.Props)
	case *cypher.RelPat:
		addLabels(&v.Types, n.Types)
		v.addPatternProps(n.Props)
	case *cypher.HasLabels: // the subject may be a node or a relationship
		addLabels(&v.Labels, n.Labels)
	case *cypher.Prop:
		addName(&v.Keys, n.Key)
	case *cypher.Index:
		if key, ok := constantOf(n.I).(graph.String); ok && key != "" {
			addName(&v.Keys, string(key))
		}
	case *cypher.Literal:
		v.Literals = withValue(v.Literals, n.Value)
	}
}

func (v *Vocabulary) addPatternProps(props cypher.Expr) {
	for _, e := range entriesOf(props) {
		addName(&v.Keys, e.Key)
		v.Values[e.Key] = withValue(v.Values[e.Key], constantOf(e.X))
	}
}

// addUse records that x is expected to hold a value like example.
func (v *Vocabulary) addUse(x cypher.Expr, example graph.Value) {
	switch x := x.(type) {
	case *cypher.Prop:
		v.Values[x.Key] = withValue(v.Values[x.Key], example)
	case *cypher.Call:
		name, _ := example.(graph.String)
		names, _ := example.(graph.List)
		if len(names) > 0 {
			name, _ = names[0].(graph.String)
		}
		switch {
		case name != "" && x.Name == "type":
			addName(&v.Types, string(name))
		case name != "" && x.Name == "labels":
			addName(&v.Labels, string(name))
		}
	}
}

// forEachUse calls use for the operands of n whose type n reveals, with a value that would suit.
func forEachUse(n cypher.Node, use func(x cypher.Expr, example graph.Value)) {
	expect := func(kinds cypher.Kinds, xs ...cypher.Expr) {
		for _, x := range xs {
			if example := exampleOf(kinds); x != nil && example != nil {
				use(x, example)
			}
		}
	}
	switch n := n.(type) {
	case *cypher.Binary:
		if n.Op <= cypher.And {
			expect(cypher.KBool, n.L, n.R)
		} else {
			forEachOperand(n, use)
		}
	case *cypher.Unary:
		if n.Op == cypher.Not {
			expect(cypher.KBool, n.X)
		}
	case *cypher.Match:
		expect(cypher.KBool, n.Where)
	case *cypher.With:
		expect(cypher.KBool, n.Where)
	case *cypher.Unwind:
		expect(cypher.KList, n.List)
	case *cypher.Slice:
		expect(cypher.KList, n.X)
	case *cypher.Index:
		expect(cypher.KList, n.X)
	case *cypher.Reduce:
		expect(cypher.KList, n.List)
	case *cypher.ListComp:
		forList(n.List, n.Var, n.Where, use)
	case *cypher.Quantifier:
		forList(n.List, n.Var, n.Where, use)
	case *cypher.Case:
		for _, w := range n.Whens {
			if n.Subject == nil {
				expect(cypher.KBool, w.Test)
			} else if value := constantOf(w.Test); value != nil {
				use(n.Subject, value)
			}
		}
	case *cypher.Call:
		if sig := cypher.Function(n.Name); sig != nil {
			for i, arg := range n.Args[:min(len(n.Args), len(sig.Params))] {
				expect(sig.Params[i].Kinds, arg)
			}
		}
	}
}

func forEachOperand(n *cypher.Binary, use func(cypher.Expr, graph.Value)) {
	l, r := constantOf(n.L), constantOf(n.R)
	switch {
	case n.Op == cypher.In && r != nil:
		items, _ := r.(graph.List)
		for _, item := range items {
			use(n.L, item)
		}
	case n.Op == cypher.In && l != nil:
		use(n.R, graph.List{l})
	case n.Op == cypher.In:
		use(n.R, ints(1, 2))
	case r != nil:
		use(n.L, r)
	case l != nil:
		use(n.R, l)
	case n.Op >= cypher.StartsWith && n.Op <= cypher.Matches:
		use(n.L, graph.String("ab"))
		use(n.R, graph.String("ab"))
	}
}

// forList gives a list the items that a test on its variable looks for.
func forList(list cypher.Expr, name string, test cypher.Expr, use func(cypher.Expr, graph.Value)) {
	example := ints(1, 2)
	if b, ok := test.(*cypher.Binary); ok {
		forEachOperand(b, func(x cypher.Expr, item graph.Value) {
			if v, ok := x.(*cypher.Var); ok && v.Name == name {
				example = graph.List{item}
			}
		})
	}
	use(list, example)
}

// constantOf returns the value of an expression made of literals alone, and otherwise nil.
func constantOf(x cypher.Expr) graph.Value {
	if lit, ok := x.(*cypher.Literal); ok {
		return lit.Value
	}
	closed := true
	cypher.Walk(x, func(n cypher.Node) bool {
		switch n.(type) {
		case *cypher.Var, *cypher.Param, *cypher.Pattern, *cypher.Subquery, *cypher.CountStar:
			closed = false
		}
		return closed
	})
	if !closed {
		return nil
	}
	value, err := eval.Constant(x)
	if err != nil {
		return nil
	}
	return value
}

func entriesOf(props cypher.Expr) []cypher.Entry {
	if m, ok := props.(*cypher.MapLit); ok {
		return m.Entries
	}
	return nil
}

func addLabels(names *[]string, l *cypher.Labels) {
	if l == nil {
		return
	}
	if l.Op == cypher.LabelName {
		addName(names, l.Name)
	}
	addLabels(names, l.L)
	addLabels(names, l.R)
}

func addName(names *[]string, name string) {
	if !slices.Contains(*names, name) {
		*names = append(*names, name)
	}
}

func withValue(values []graph.Value, v graph.Value) []graph.Value {
	if len(values) >= maxValues || !Storable(v) || slices.ContainsFunc(values, func(w graph.Value) bool { return graph.Same(v, w) }) {
		return values
	}
	return append(values, v)
}
