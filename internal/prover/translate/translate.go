// Package translate turns a checked query into a G-expression, clause by clause. Whatever it does
// not model exactly becomes an uninterpreted function, which can lose a proof but never add one.
//
// Each place where Cypher leaves a choice open gets a site, and each evaluation there chooses as a
// function of the site and of the row that is being computed. So a choice is never shared between
// two places or two rows. Start at Translator.Program.
package translate

import (
	"fmt"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// Refusal is the panic by which a Translator gives up on a query, with the reason.
type Refusal string

func refuse(format string, args ...any) { panic(Refusal(fmt.Sprintf(format, args...))) }

// The roles of sites. Only sites of one role can stand for each other.
const (
	orderSite  = "order"
	choiceSite = "choice"
	// VolatileSite is the role of rand() and its kind, which never equal themselves.
	VolatileSite = "volatile"
)

// A Translator makes G-expressions with one Builder.
type Translator struct {
	B         *gexpr.Builder
	ParamType gexpr.Type
	// ByAge lists the variables that identify a row by age rather than in canonical order. Two
	// queries must list them alike, and either way may achieve that where the other does not.
	ByAge bool
	// Ambiguous is set once a row has been identified by variables whose order is a guess.
	Ambiguous bool

	sites int
}

// A Program is a query, or a stretch of one.
type Program struct {
	Query *cypher.Query
	// Input replaces the single empty row that a query starts from; it may be nil.
	Input *Input
	// KeepOrder asks for whatever order a later cut would see, not only that of a last ORDER BY.
	KeepOrder bool
}

// An Input is a table about which only the types of its columns are known.
type Input struct {
	Columns []Column
	Keys    int  // how many sort keys order it
	Total   bool // whether no two rows tie on them
	OrderID int  // inputs with one OrderID are in the same order
}

// A Column of an Input is bound to a variable. Columns with one ID hold the same values.
type Column struct {
	Variable, ID string
	Type         gexpr.Type
}

// KeyID names the function that gives an Input's sort keys.
const KeyID = "sort key"

// A Result is the bag that a Program returns. After its Columns come the keys that order it.
type Result struct {
	gexpr.Sum
	Names []string
	Total bool // under KeepOrder, whether no two rows tie
	// Chooses says, for a query of one part, which clauses made a site.
	Chooses []bool
}

// Program translates p. It panics with a Refusal or a gexpr.Stop.
func (t *Translator) Program(p Program) Result {
	f := t.frame(scope{})
	var out rows
	var chooses []bool
	if len(p.Query.Parts) > 1 {
		out = t.query(p.Query, func(*cypher.Part) (frame, rows) { return f, t.oneRow() })
	} else {
		out = t.input(p.Input)
		for _, c := range p.Query.Parts[0].Clauses {
			before := t.sites
			out = t.clause(f, out, c)
			chooses = append(chooses, t.sites > before)
		}
	}
	keys := out.order
	if !p.KeepOrder {
		keys = keys[:out.sorted]
	}
	if out.cut != nil && out.cut.atMostOne() {
		keys = nil
	}
	keys = gexpr.Keys(out.Vars, keys)
	return Result{Sum: out.Returning(slices.Concat(out.Outs, keys)...), Names: out.names, Total: out.total, Chooses: chooses}
}

func (t *Translator) input(in *Input) rows {
	r := t.oneRow()
	if in == nil {
		return r
	}
	row := t.B.Var(gexpr.Of(cypher.KInt))
	r.Vars, r.Cond, r.total = []*gexpr.Term{row}, t.B.Pred("input row", row), in.Total
	for _, c := range in.Columns {
		r.names, r.Outs = append(r.names, c.Variable), append(r.Outs, t.B.Opaque(c.ID, c.Type, row))
	}
	for i := range in.Keys {
		r.order = append(r.order, t.B.Opaque(KeyID, gexpr.Of(cypher.KAny), row, t.B.Int(in.OrderID), t.B.Int(i)))
	}
	return r
}

// query translates a query or a subquery, each part from the frame and the row that start gives it.
func (t *Translator) query(q *cypher.Query, start func(*cypher.Part) (frame, rows)) rows {
	parts := make([]rows, len(q.Parts))
	var f frame
	for i, part := range q.Parts {
		clauses := part.Clauses
		if len(q.Parts) > 1 && !q.All {
			clauses = withoutLastDistinct(clauses)
		}
		f, parts[i] = start(part)
		for _, c := range clauses {
			parts[i] = t.clause(f, parts[i], c)
		}
		if _, returns := clauses[len(clauses)-1].(*cypher.Return); !returns {
			parts[i].names, parts[i].Outs = nil, nil
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	sums := make([]gexpr.Sum, len(parts))
	for i, part := range parts {
		sums[i] = part.Returning(part.columns(parts[0].names)...)
	}
	all := t.simplify(rows{Sum: t.B.Union(sums...), names: parts[0].names})
	if q.All {
		return all
	}
	distinct := t.group(f, all, all.Outs, true, nil).rows
	distinct.names = all.names
	return t.simplify(distinct)
}

// withoutLastDistinct drops a DISTINCT that the UNION after it repeats.
func withoutLastDistinct(clauses []cypher.Clause) []cypher.Clause {
	last, ok := clauses[len(clauses)-1].(*cypher.Return)
	if !ok || !last.Distinct || last.Skip != nil || last.Limit != nil {
		return clauses
	}
	plain := *last
	plain.Distinct, plain.OrderBy = false, nil
	return append(slices.Clip(clauses[:len(clauses)-1]), &plain)
}

func (t *Translator) clause(f frame, in rows, c cypher.Clause) rows {
	switch c := c.(type) {
	case *cypher.Match:
		found := t.patterns(t.scopeOf(f, in), c.Patterns, c.Where)
		return t.extend(in, found, c.Optional)
	case *cypher.Unwind:
		return t.unwind(f, in, c)
	case *cypher.With:
		return t.project(f, in, c.Projection, c.Where)
	case *cypher.Return:
		return t.project(f, in, c.Projection, nil)
	case *cypher.CallSub:
		return t.extend(in, t.call(t.scopeOf(f, in), c), c.Optional)
	}
	refuse("a clause that writes has no G-expression")
	return rows{}
}

// extend joins each row with the rows found for it. That promises no order.
func (t *Translator) extend(in, found rows, optional bool) rows {
	if optional {
		found.Sum = t.B.Optional(found.Sum)
	}
	return t.simplify(rows{Sum: t.B.Join(in.Sum, found.Sum), names: slices.Concat(in.names, found.names)})
}

func (t *Translator) unwind(f frame, in rows, c *cypher.Unwind) rows {
	items := t.B.Simplify(t.B.Items(t.expr(t.scopeOf(f, in), c.List)))
	out := rows{names: append(slices.Clip(in.names), c.Var), order: in.order, total: in.total}
	if len(items.Vars) > 0 {
		out.order, out.total = slices.Concat(t.totalOrder(f, in), items.Outs[1:]), true
	}
	out.Sum = t.B.Join(in.Sum, items.Returning(items.Outs[0]))
	return t.simplify(out)
}

func (t *Translator) call(sc scope, c *cypher.CallSub) rows {
	visible := scope{row: sc.row}
	if c.ImportAll {
		visible.vars = sc.vars
	}
	for _, name := range c.Imports {
		visible = visible.bind(name, sc.value(name))
	}
	f := t.frame(visible)
	out := t.query(c.Body, func(part *cypher.Part) (frame, rows) {
		start := t.oneRow()
		if with, ok := part.Clauses[0].(*cypher.With); ok && !c.Scoped && imports(sc, with) {
			start.names = sc.names()
			for _, name := range start.names {
				start.Outs = append(start.Outs, sc.value(name))
			}
		}
		return f, start
	})
	if len(out.names) == 0 {
		refuse("a CALL that returns nothing is not modelled")
	}
	return rows{Sum: out.Sum, names: out.names}
}

// imports reports whether the first WITH of a CALL body reads the outer variables.
func imports(sc scope, with *cypher.With) bool {
	bare := func(it cypher.Item) bool {
		_, ok := it.X.(*cypher.Var)
		return ok
	}
	if with.Star || slices.ContainsFunc(with.Items, bare) {
		return true
	}
	if slices.ContainsFunc(sc.names(), func(name string) bool { return mentions(with, name) }) {
		refuse("it is unclear whether the first WITH of a CALL imports a variable")
	}
	return false
}

// subquery returns the rows of the body of EXISTS, COUNT or COLLECT.
func (t *Translator) subquery(sc scope, body *cypher.Query) (frame, rows) {
	sc.aggregate = nil
	sc.known = slices.DeleteFunc(slices.Clone(sc.known), func(k known) bool { return cypher.HasAggregate(k.x) })
	f := t.frame(sc)
	return f, t.query(body, func(*cypher.Part) (frame, rows) { return f, t.oneRow() })
}
