package proof

import (
	"cmp"
	"fmt"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
	"cydiff/internal/prover/translate"
)

// An open choice is a function of the variables that identify a row, so two queries that build the
// same rows from different variables cannot be compared as wholes. They are cut in two before the
// choice: the first stretches must give the same table, and the second must agree on any table.

// byParts compares two unions part by part.
func (s *search) byParts(p1, p2 translate.Program) bool {
	q1, q2 := p1.Query, p2.Query
	if len(q1.Parts) < 2 || len(q1.Parts) != len(q2.Parts) || q1.All != q2.All {
		return false
	}
	part := func(q *cypher.Query, i int) translate.Program {
		one := &cypher.Query{Parts: q.Parts[i : i+1]}
		var columns []int
		for _, name := range cypher.Columns(q) {
			columns = append(columns, slices.Index(cypher.Columns(one), name))
		}
		return translate.Program{Query: reorder(one, columns)}
	}
	steps := len(s.Steps)
	s.Note("the parts of the unions are compared one by one")
	for i := range q1.Parts {
		if !s.equivalent(part(q1, i), part(q2, i)) {
			s.Steps = s.Steps[:steps]
			return false
		}
	}
	return true
}

// maxSeams bounds the places at which one pair of programs is cut.
const maxSeams = 4

// byStretches looks for a place in each program at which to cut them.
func (s *search) byStretches(p1, p2 translate.Program, chooses1, chooses2 []bool) bool {
	if len(p1.Query.Parts) > 1 || len(p2.Query.Parts) > 1 || p1.Input != nil {
		return false
	}
	seams1, seams2 := seams(p1, chooses1), seams(p2, chooses2)
	n1, n2 := len(chooses1), len(chooses2)
	var places [][2]int
	add := func(i, j int) {
		if i > 0 && j > 0 && !slices.Contains(places, [2]int{i, j}) {
			places = append(places, [2]int{i, j})
		}
	}
	for k := range max(len(seams1), len(seams2)) {
		if k < len(seams1) && k < len(seams2) {
			add(seams1[k], seams2[k])
		}
		if k < len(seams1) {
			add(seams1[k], n2-(n1-seams1[k]))
		}
		if k < len(seams2) {
			add(n1-(n2-seams2[k]), seams2[k])
		}
	}
	tried := 0
	for _, at := range places {
		steps := len(s.Steps)
		s.Note("the queries are cut in two, and compared before and after the cut")
		one, two := s.cut(p1, at[0]), s.cut(p2, at[1])
		if orders := pairings(one, two); len(orders) > 0 && tried < maxSeams {
			tried++
			settled := false
			for _, live := range orders {
				firsts, seconds, ok := stretches(one, two, live)
				if ok && s.equivalent(seconds[0], seconds[1]) {
					if settled = true; s.equivalent(firsts[0], firsts[1]) {
						return true
					}
				}
			}
			if settled {
				// The difference lies before this cut, and every earlier cut has been tried there.
				s.Steps = s.Steps[:steps]
				return false
			}
		}
		s.Steps = s.Steps[:steps]
	}
	return false
}

// seams returns the clauses that choose or group, last first.
func seams(p translate.Program, chooses []bool) []int {
	var at []int
	for i, c := range slices.Backward(p.Query.Parts[0].Clauses) {
		groups := false
		switch c := c.(type) {
		case *cypher.With:
			groups = c.Distinct || c.Aggregates()
		case *cypher.Return:
			groups = c.Distinct || c.Aggregates()
		}
		if groups || chooses[i] {
			at = append(at, i)
		}
	}
	return at
}

// halves is a program cut in two.
type halves struct {
	before  []cypher.Clause
	after   translate.Program
	table   translate.Result // what the first stretch gives
	live    []string         // the variables that the second seems to read, oldest first
	ordered bool             // whether it seems to read the order
}

func (s *search) cut(p translate.Program, at int) halves {
	clauses := p.Query.Parts[0].Clauses
	h := halves{before: clauses[:at:at], after: translate.Program{Query: queryOf(clauses[at:]), KeepOrder: p.KeepOrder}}
	h.table = s.translator.Program(translate.Program{Query: queryOf(h.before), KeepOrder: true})
	probe := h.after
	probe.Input = &translate.Input{Keys: len(h.table.Outs) - len(h.table.Names)}
	for i, name := range h.table.Names {
		probe.Input.Columns = append(probe.Input.Columns, translate.Column{Variable: name, ID: name, Type: h.table.Outs[i].Type})
	}
	gexpr.VisitAll(func(t *gexpr.Term) {
		if t.Op == gexpr.Opaque && slices.Contains(h.table.Names, t.Name) && !slices.Contains(h.live, t.Name) {
			h.live = append(h.live, t.Name)
		}
		h.ordered = h.ordered || t.Op == gexpr.Opaque && t.Name == translate.KeyID
	}, s.translator.Program(probe).Terms()...)
	slices.SortFunc(h.live, func(x, y string) int { return cmp.Or(len(x)-len(y), cmp.Compare(x, y)) })
	return h
}

func queryOf(clauses []cypher.Clause) *cypher.Query {
	return &cypher.Query{Parts: []*cypher.Part{{Clauses: clauses}}}
}

func (h halves) typeOf(name string) gexpr.Type {
	return h.table.Outs[slices.Index(h.table.Names, name)].Type
}

// maxPairings bounds the ways to pair the variables at one cut.
const maxPairings = 6

// pairings returns orders of two's live variables in which they may be those of one.
func pairings(one, two halves) [][]string {
	var all [][]string
	var extend func(chosen []string)
	extend = func(chosen []string) {
		if len(chosen) == len(one.live) {
			all = append(all, chosen)
			return
		}
		kinds := one.typeOf(one.live[len(chosen)]).Kinds
		for _, name := range two.live {
			theirs := two.typeOf(name).Kinds
			if len(all) < maxPairings && !slices.Contains(chosen, name) && (kinds&theirs&gexpr.NotNull != 0 || kinds == theirs) {
				extend(append(slices.Clip(chosen), name))
			}
		}
	}
	if len(one.live) == len(two.live) && len(one.live) <= 8 {
		extend(nil)
	}
	return all
}

// stretches returns the programs to compare, with two's variables live standing for one's. The guess of
// what is read need not be right: whatever is not shown equal gets a column of its own.
func stretches(one, two halves, live []string) (firsts, seconds [2]translate.Program, ok bool) {
	two.live = live
	keys := 0
	ordered := one.ordered && two.ordered
	if ordered {
		keys = len(one.table.Outs) - len(one.table.Names)
	}
	for side, h := range []halves{one, two} {
		input := &translate.Input{Keys: len(h.table.Outs) - len(h.table.Names), Total: one.table.Total && two.table.Total && ordered}
		if ordered && input.Keys != keys {
			return firsts, seconds, false
		}
		if !ordered {
			input.OrderID = side + 1
		}
		returned := &cypher.Return{}
		for _, name := range h.live {
			returned.Items = append(returned.Items, cypher.Item{X: &cypher.Var{Name: name}, Alias: name})
		}
		for _, name := range h.table.Names {
			column := translate.Column{Variable: name, ID: fmt.Sprint("column ", side, name), Type: h.typeOf(name)}
			if i := slices.Index(h.live, name); i >= 0 {
				column.ID, column.Type = fmt.Sprint("column ", i), one.typeOf(one.live[i]).Join(two.typeOf(live[i]))
			}
			input.Columns = append(input.Columns, column)
		}
		firsts[side] = translate.Program{Query: queryOf(append(h.before, returned)), KeepOrder: ordered}
		seconds[side] = h.after
		seconds[side].Input = input
	}
	return firsts, seconds, true
}
