package translate

import (
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/prover/gexpr"
)

// rows is the table between two clauses. Outs holds the values of names.
type rows struct {
	gexpr.Sum
	names  []string
	order  []*gexpr.Term // the keys of the order that is promised; ties are open
	total  bool          // no two rows tie on order
	sorted int           // how many of the keys come from the last clause's own ORDER BY
	cut    *cut          // set while nothing has filtered the rows since a SKIP or LIMIT
}

func (t *Translator) oneRow() rows { return rows{Sum: gexpr.Sum{Cond: t.B.True}} }

// columns returns the values of some names.
func (r rows) columns(names []string) []*gexpr.Term {
	values := make([]*gexpr.Term, len(names))
	for i, name := range names {
		at := slices.Index(r.names, name)
		if at < 0 {
			refuse("the parts of a UNION do not all return %s", name)
		}
		values[i] = r.Outs[at]
	}
	return values
}

func (t *Translator) simplify(r rows) rows {
	n := len(r.Outs)
	s := t.B.Simplify(r.Returning(slices.Concat(r.Outs, r.order)...))
	if !slices.Equal(s.Vars, r.Vars) {
		r.cut = nil
	}
	r.Sum, r.order = s.Returning(s.Outs[:n:n]...), s.Outs[n:]
	return r
}

// A frame is the surroundings of a query or subquery.
type frame struct {
	outer scope // stays visible through the whole of it
	start int   // terms made inside have greater IDs
}

func (t *Translator) frame(outer scope) frame {
	return frame{outer: outer, start: t.B.Site(choiceSite).ID}
}

// A scope is what an expression can see.
type scope struct {
	vars      *binding
	row       *rowID
	known     []known                       // expressions that a projection has computed
	aggregate func(cypher.Expr) *gexpr.Term // nil where no aggregate may stand
}

type binding struct {
	name  string
	value *gexpr.Term
	outer *binding
}

type known struct {
	x     cypher.Expr
	value *gexpr.Term
}

// scopeOf returns the scope of an expression that is computed for each of r.
func (t *Translator) scopeOf(f frame, r rows) scope {
	sc := f.outer.forEach(r.Sum)
	for i, name := range r.names {
		sc = sc.bind(name, r.Outs[i])
	}
	return sc
}

func (sc scope) bind(name string, value *gexpr.Term) scope {
	sc.vars = &binding{name, value, sc.vars}
	if len(sc.known) > 0 {
		sc.known = slices.DeleteFunc(slices.Clone(sc.known), func(k known) bool { return mentions(k.x, name) })
	}
	return sc
}

func (sc scope) lookup(name string) *gexpr.Term {
	for b := sc.vars; b != nil; b = b.outer {
		if b.name == name {
			return b.value
		}
	}
	return nil
}

func (sc scope) value(name string) *gexpr.Term {
	v := sc.lookup(name)
	if v == nil {
		refuse("%s is not in scope", name)
	}
	return v
}

func (sc scope) names() []string {
	var names []string
	for b := sc.vars; b != nil; b = b.outer {
		if !slices.Contains(names, b.name) {
			names = append(names, b.name)
		}
	}
	slices.Reverse(names)
	return names
}

// mentions reports whether n uses a variable's name, in an expression or in a pattern.
func mentions(n cypher.Node, name string) bool {
	found := false
	cypher.Walk(n, func(n cypher.Node) bool {
		switch n := n.(type) {
		case *cypher.Var:
			found = found || n.Name == name
		case *cypher.NodePat:
			found = found || n.Var == name
		case *cypher.RelPat:
			found = found || n.Var == name
		case *cypher.CallSub:
			found = found || n.ImportAll || slices.Contains(n.Imports, name)
		}
		return !found
	})
	return found
}

// A rowID tells one evaluation from all others. It is worked out only if a choice needs it.
type rowID struct {
	outer *rowID
	sum   gexpr.Sum
	terms []*gexpr.Term
}

// forEach returns the scope of what is evaluated once for each row of s.
func (sc scope) forEach(s gexpr.Sum) scope {
	if len(s.Vars) > 0 {
		sc.row = &rowID{outer: sc.row, sum: s}
	}
	return sc
}

func (t *Translator) identify(id *rowID) []*gexpr.Term {
	if id == nil {
		return nil
	}
	if id.terms == nil {
		own := t.B.RowID(id.sum, !t.ByAge)
		t.Ambiguous = t.Ambiguous || len(own) > 1
		id.terms = slices.Concat(t.identify(id.outer), own)
	}
	return id.terms
}

// open returns a new open choice, made anew for each evaluation in sc.
func (t *Translator) open(function, role string, sc scope) *gexpr.Term {
	t.sites++
	return t.B.Fn(function, append([]*gexpr.Term{t.B.Site(role)}, t.identify(sc.row)...)...)
}
