package eval

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// distinct returns a row for each group of rows with equivalent cells, ranked as its first row.
func (in *interp) distinct(t table) table {
	out := table{least: min(t.least, 1), most: t.most, wild: t.wild}
	classes := classify(t.rows, in.keyDoubts(t))
	out.rows = make([]row, 0, len(classes))
	sureClasses := 0
	for _, class := range classes {
		if sure, _ := count(class); sure > 0 {
			sureClasses++
		}
		if slices.ContainsFunc(class[1:], func(r row) bool { return !slices.EqualFunc(r.cells, class[0].cells, surelyMerged) }) {
			out.rows = append(out.rows, perhapsMerged(class)...)
		} else {
			out.rows = append(out.rows, in.merge(class, t.wild))
		}
	}
	out.least = max(out.least, sureClasses)
	return out.tighten()
}

// keyDoubts returns, for each column, a doubt that covers all its cells.
func (in *interp) keyDoubts(t table) []doubt {
	if len(t.rows) == 0 {
		return nil
	}
	doubts := make([]doubt, len(t.rows[0].cells))
	for i := range doubts {
		plain := false
		for _, r := range t.rows {
			x := r.cells[i]
			doubts[i] |= x.doubt
			plain = plain || x.doubt == 0 && x.v != nil
			in.touchIf(hasNestedNull(x.v), NestedNull)
			in.touchIf(holds(x.v, graph.IsNaN), NaNSorted)
		}
		if !plain && (doubts[i] == nodeID || doubts[i] == relID) {
			doubts[i] = 0 // IDs of one kind group as their entities do
		}
	}
	return doubts
}

// classify parts rows so that no run merges rows of two classes.
func classify(rows []row, doubts []doubt) [][]row {
	var classes [][]row
	var key []byte
	index := map[string]int{}
	for i, r := range rows {
		key = key[:0]
		for j, x := range r.cells {
			key = blur(key, x.v, doubts[j]|equalAnyway)
		}
		if at, ok := index[string(key)]; ok {
			classes[at] = append(classes[at], r)
		} else {
			index[string(key)] = len(classes)
			classes = append(classes, rows[i:i+1:i+1])
		}
	}
	return classes
}

// surelyMerged reports whether every run groups a with b. Neo4j merges two NaNs only by chance.
func surelyMerged(a, b val) bool {
	return (identical(a, b) || (a.doubt|b.doubt)&^equalAnyway == 0 && graph.Equivalent(a.v, b.v)) && !holds(a.v, graph.IsNaN)
}

// merge returns the row of a group. Any member's cells may stand for it.
func (in *interp) merge(members []row, wild bool) row {
	sure, live := count(members)
	group := &table{rows: members, least: sure, most: len(members), wild: wild}
	if live == 0 || len(members) == 1 && members[0].maybe {
		// Aggregates speak of the runs in which the group exists.
		group.rows, group.least = slices.Clone(members), 1
		for i := range group.rows {
			group.rows[i].ghost = false
		}
	}
	if wild {
		group.most = unbounded
	}
	chosen := in.choose(len(members))
	for group.rows[chosen].ghost {
		chosen = (chosen + 1) % len(members)
	}
	out := row{env: members[chosen].env, cells: members[chosen].cells, group: group, rank: members[0].rank, maybe: sure == 0, ghost: live == 0}
	for _, r := range members {
		for i, x := range r.cells {
			either := eitherOf(x.v, out.cells[i].v)
			in.touchIf(either != 0, MixedNumbers)
			if more := (either | x.doubt) &^ out.cells[i].doubt; more != 0 {
				out.cells = slices.Clone(out.cells)
				out.cells[i].doubt |= more
				out.env = doubtVariables(out.env)
			}
		}
	}
	return out
}

// doubtVariables is for a group whose members can be told apart, so that it matters whose
// variables an expression beside an aggregate reads.
func doubtVariables(e *env) *env {
	if e == nil {
		return nil
	}
	return &env{e.name, unknown(e.v), doubtVariables(e.next)}
}

// perhapsMerged returns a row for each row of a class, since some runs keep them apart.
func perhapsMerged(class []row) []row {
	var out []row
	for _, members := range classify(class, make([]doubt, len(class[0].cells))) {
		group := &table{rows: slices.Clone(members), most: unbounded, wild: true}
		_, live := count(members)
		first := slices.IndexFunc(members, func(r row) bool { return !r.ghost })
		for i, r := range members {
			group.rows[i].ghost = r.ghost && live > 0
			out = append(out, row{env: r.env, cells: r.cells, group: group, rank: r.rank, maybe: true, ghost: i != first})
		}
	}
	return out
}

// aggregateRows groups by the items without an aggregate, and folds the others over each group.
func (in *interp) aggregateRows(t table, items []cypher.Item, outer *env) table {
	var keys []cypher.Item
	isKey := make([]bool, len(items))
	for i, it := range items {
		if isKey[i] = !cypher.HasAggregate(it.X); isKey[i] {
			keys = append(keys, it)
		}
	}
	out := exactly(row{env: outer, group: &t})
	if len(keys) > 0 {
		in.fillCells(t, keys)
		out = in.unordered(in.distinct(t))
	}
	for i, r := range out.rows {
		cells := make([]val, len(items))
		for j, it := range items {
			if isKey[j] {
				cells[j], r.cells = r.cells[0], r.cells[1:]
			} else {
				cells[j] = in.evalOver(r.group, it.X, r.env)
				in.visit(cells[j].v)
			}
		}
		out.rows[i].cells = cells
	}
	return out
}

// evalOver evaluates x, whose aggregates fold the rows of group.
func (in *interp) evalOver(group *table, x cypher.Expr, e *env) val {
	before := in.group
	in.group = group
	got := in.eval(x, e)
	in.group = before
	return got
}
