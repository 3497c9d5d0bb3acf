package decide

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
	"cydiff/internal/prover/gexpr"
)

// An encoder writes terms without quantifiers in SMT-LIB. A sum is an unknown function of its free variables.
type encoder struct {
	strings.Builder
	functions map[symbol]string
	texts     []*gexpr.Term
	integral  map[*gexpr.Term]bool
}

// encode returns the script that asserts f.
func encode(f *gexpr.Term) string {
	e := &encoder{functions: map[symbol]string{}, integral: map[*gexpr.Term]bool{}}
	gexpr.Visit(e.define, f)
	slices.SortFunc(e.texts, func(x, y *gexpr.Term) int { return graph.Order(x.Value, y.Value) })
	for i := 1; i < len(e.texts); i++ {
		e.assert("(< (rank %s) (rank %s))", name(e.texts[i-1]), name(e.texts[i]))
	}
	e.assert("%s", name(f))
	return e.String()
}

func name(t *gexpr.Term) string { return fmt.Sprint("t", t.ID) }

func (e *encoder) assert(format string, args ...any) {
	fmt.Fprintf(e, "(assert "+format+")\n", args...)
}

func call(function string, args []*gexpr.Term) string {
	if len(args) == 0 {
		return function
	}
	parts := []string{function}
	for _, a := range args {
		parts = append(parts, name(a))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func sortOf(t *gexpr.Term) string {
	if t.IsFormula() {
		return "Bool"
	}
	return "V"
}

// A symbol is an uninterpreted function.
type symbol struct {
	op        gexpr.Op
	name      string
	id, arity int
	result    gexpr.Type // set only where the function differs by the type that is claimed for it
}

func symbolOf(t *gexpr.Term) symbol {
	s := symbol{op: t.Op, name: t.Name, arity: len(t.Args)}
	switch {
	case t.IsSum():
		s.id = t.Function()
	case t.Op == gexpr.Var:
		s.id = t.ID
	}
	return s
}

// unknown applies the uninterpreted function that stands for t.
func (e *encoder) unknown(t *gexpr.Term) string { return e.apply(symbolOf(t), t) }

func (e *encoder) apply(key symbol, t *gexpr.Term) string {
	if e.functions[key] == "" {
		e.functions[key] = fmt.Sprint("f", len(e.functions))
		fmt.Fprintf(e, "(declare-fun %s (%s) %s)\n", e.functions[key], strings.Repeat("V ", len(t.Args)), sortOf(t))
	}
	return call(e.functions[key], t.Args)
}

func (e *encoder) define(t *gexpr.Term) {
	var text string
	if t.IsFormula() {
		text = e.formula(t)
	} else {
		text = e.value(t)
	}
	// Z3 expands a define-fun anew at each use, which takes time exponential in the depth.
	fmt.Fprintf(e, "(declare-const %s %s)(assert (= %[1]s %[3]s))\n", name(t), sortOf(t), text)
	if !t.IsFormula() {
		e.facts(t)
	}
}

var predicates = map[string]string{
	gexpr.Truthy: "truthy", gexpr.Solid: "solid",
	gexpr.Less: "less", gexpr.NotLess: "not-less", gexpr.AtMost: "at-most", gexpr.NotAtMost: "not-at-most",
}

func (e *encoder) formula(t *gexpr.Term) string {
	switch t.Op {
	case gexpr.True:
		return "true"
	case gexpr.Not:
		return call("not", t.Args)
	case gexpr.And:
		return call("and", t.Args)
	case gexpr.Same:
		return call("=", t.Args)
	case gexpr.Kind:
		if n := t.Kinds & cypher.KNumber; n != 0 && n != cypher.KNumber {
			e.makeIntegral(t.Args[0])
		}
		return hasKind(name(t.Args[0]), t.Kinds)
	case gexpr.Exists:
		return e.unknown(t)
	}
	if function, ok := predicates[t.Name]; ok {
		return call(function, t.Args)
	}
	x, holds := name(t.Args[0]), e.unknown(t)
	switch t.Name {
	case gexpr.Label:
		return fmt.Sprintf("(and (is-kind %s knode) %s)", x, holds)
	case gexpr.On:
		return fmt.Sprintf("(and (is-kind %s kpath) (is-kind %s krel) %s)", x, name(t.Args[1]), holds)
	case gexpr.Indexes:
		return fmt.Sprintf("(and (is-int* %s) (is-kind %s klist) %s)", x, name(t.Args[1]), holds)
	case gexpr.Vague:
		swapped := call(strings.Fields(holds[1:])[0], []*gexpr.Term{t.Args[1], t.Args[0]})
		return fmt.Sprintf("(and (objs %s %s) (is-container %[1]s) %[3]s %s)", x, name(t.Args[1]), holds, swapped)
	}
	return holds
}

func (e *encoder) value(t *gexpr.Term) string {
	switch t.Op {
	case gexpr.Const:
		return e.constant(t)
	case gexpr.Ite:
		return call("ite", t.Args)
	case gexpr.Tri:
		return fmt.Sprintf("(ite %s (bool true) (ite %s (bool false) null))", name(t.Args[0]), name(t.Args[1]))
	case gexpr.Canon:
		return call("canon", t.Args)
	case gexpr.Rep:
		return fmt.Sprintf("(ite (= (canon %[2]s) %[1]s) %[2]s %[1]s)", name(t.Args[0]), name(t.Args[1]))
	}
	unknown := e.unknown(t)
	if t.Is(gexpr.Item) {
		// Two equal lists may claim different types of item, as empty ones can. Past the end each type
		// has its own stand-in, so that what is computed from an item has the type it claims too.
		indexes := gexpr.Term{Op: gexpr.Pred, Name: gexpr.Indexes, Args: []*gexpr.Term{t.Args[1], t.Args[0]}}
		standIn := symbolOf(t)
		standIn.result = t.Type
		return fmt.Sprintf("(ite %s %s %s)", e.formula(&indexes), unknown, e.apply(standIn, t))
	}
	if exact := integerArithmetic(t); exact != "" {
		var integers []string
		for _, a := range t.Args {
			integers = append(integers, "(is-int* "+name(a)+")")
		}
		return fmt.Sprintf("(ite (and %s) (num %s integer) %s)", strings.Join(integers, " "), exact, unknown)
	}
	return unknown
}

// integerArithmetic returns the result of t on integers if that is linear, and else "".
func integerArithmetic(t *gexpr.Term) string {
	if t.Is(gexpr.Negated) {
		return fmt.Sprintf("(- (real %s))", name(t.Args[0]))
	}
	if t.Is(gexpr.Plus) || t.Is(gexpr.Minus) {
		return fmt.Sprintf("(%s (real %s) (real %s))", t.Name, name(t.Args[0]), name(t.Args[1]))
	}
	for i, a := range t.Args {
		if n, ok := a.Int(); ok && t.Is(gexpr.Times) {
			return fmt.Sprintf("(* %s (real %s))", realText(new(big.Rat).SetInt64(n)), name(t.Args[1-i]))
		}
	}
	return ""
}

func realText(r *big.Rat) string {
	text := fmt.Sprintf("(/ %s.0 %s.0)", new(big.Int).Abs(r.Num()), r.Denom())
	if r.Sign() < 0 {
		return "(- " + text + ")"
	}
	return text
}

func (e *encoder) constant(t *gexpr.Term) string {
	switch v := t.Value.(type) {
	case nil:
		return "null"
	case graph.Bool:
		return fmt.Sprintf("(bool %t)", v)
	case graph.Int:
		return fmt.Sprintf("(num %s integer)", realText(new(big.Rat).SetInt64(int64(v))))
	case graph.Float:
		return e.float(float64(v))
	case graph.String:
		e.texts = append(e.texts, t)
	case graph.Temporal:
		if v.Kind == graph.Date || v.Kind == graph.LocalTime || v.Kind == graph.LocalDateTime {
			days := realText(new(big.Rat).SetInt64(v.Days))
			return fmt.Sprintf("(obj %s (+ (* 86400000000000 (to_int %s)) %d))", objectKinds[t.Type.Kinds], days, v.Nanos)
		}
	}
	return e.unknown(t)
}

func (e *encoder) float(f float64) string {
	if math.IsNaN(f) {
		return "nan"
	}
	r, form := new(big.Rat), "float"
	if math.IsInf(f, 0) {
		r.SetInt(new(big.Int).Lsh(big.NewInt(int64(math.Copysign(1, f))), 1100))
	} else {
		r.SetFloat64(f)
	}
	if f == 0 && math.Signbit(f) {
		form = "negzero"
	}
	e.assert("(= (whole %s) %t)", realText(r), gexpr.IsWhole(graph.Float(f)))
	return fmt.Sprintf("(num %s %s)", realText(r), form)
}

var objectKinds = map[cypher.Kinds]string{
	cypher.KList: "klist", cypher.KMap: "kmap", cypher.KNode: "knode", cypher.KRel: "krel", cypher.KPath: "kpath",
	cypher.KDate: "kdate", cypher.KTime: "ktime", cypher.KLocalTime: "klocaltime", cypher.KDateTime: "kdatetime",
	cypher.KLocalDateTime: "klocaldatetime", cypher.KDuration: "kduration", cypher.KPoint: "kpoint",
}

var scalarKinds = map[cypher.Kinds]string{
	cypher.KNull: "(= %s null)", cypher.KBool: "((_ is bool) %s)", cypher.KInt: "(is-int* %s)",
	cypher.KFloat: "(is-float* %s)", cypher.KString: "((_ is str) %s)",
}

// hasKind tests x for some kinds, by the shorter of that list and its complement.
func hasKind(x string, kinds cypher.Kinds) string {
	var in, out []string
	for k := cypher.KNull; k&cypher.KAny != 0; k <<= 1 {
		test := fmt.Sprintf("(is-kind %s %s)", x, objectKinds[k])
		if format, ok := scalarKinds[k]; ok {
			test = fmt.Sprintf(format, x)
		}
		if kinds&k != 0 {
			in = append(in, test)
		} else {
			out = append(out, test)
		}
	}
	if len(out) < len(in) {
		return "(not (or false " + strings.Join(out, " ") + "))"
	}
	return "(or false " + strings.Join(in, " ") + ")"
}

// makeIntegral says that no integer lies between two others, which is costly and so said only where it may matter.
func (e *encoder) makeIntegral(t *gexpr.Term) {
	if !e.integral[t] {
		e.integral[t] = true
		e.assert("(=> (is-int* %s) (is_int (real %[1]s)))", name(t))
	}
}

// facts asserts what the type and the function of a value say about it.
func (e *encoder) facts(t *gexpr.Term) {
	x := name(t)
	if t.Op == gexpr.Ite || t.Op == gexpr.Tri || t.Op == gexpr.Rep {
		return
	}
	var facts []string
	if t.Type.Kinds != cypher.KAny && t.Op != gexpr.Canon {
		facts = append(facts, hasKind(x, t.Type.Kinds))
	}
	if t.Type.May(cypher.KNumber) && t.Op != gexpr.Canon {
		facts = append(facts, "(valid "+x+")")
		if t.Type.Exact && t.Op != gexpr.Const {
			e.makeIntegral(t)
		}
	}
	if t.Type.Canonical && t.Type.May(cypher.KFloat|cypher.KList|cypher.KMap|cypher.KPoint) {
		facts = append(facts, fmt.Sprintf("(= (canon %s) %[1]s)", x))
	}
	if t.NullFromNull() {
		for _, a := range t.Args {
			if a.Type.May(cypher.KNull) {
				facts = append(facts, fmt.Sprintf("(=> (= %s null) (= %s null))", name(a), x))
			}
		}
	}
	if gexpr.IsNatural(t) {
		facts = append(facts, fmt.Sprintf("(=> (is-int* %s) (>= (real %[1]s) 0.0))", x))
	}
	if len(facts) > 0 {
		e.assert("(and true %s)", strings.Join(facts, " "))
	}
}
