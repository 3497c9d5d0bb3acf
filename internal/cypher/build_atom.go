package cypher

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
	"cydiff/internal/graph"
)

func (b *builder) atom(atom *g.AtomContext) Expr {
	switch c := atom.GetChild(0).(type) {
	case *g.ListLiteralContext:
		return &ListLit{Items: buildAll(c.AllExpression(), b.expression)}
	case *g.MapLiteralContext:
		return b.mapLiteral(c)
	case *g.InvocationContext:
		return b.invocation(c)
	case *g.ConditionalContext:
		return b.conditional(c)
	case *g.ListComprehensionContext:
		name, list := b.iteration(c.Iteration())
		return &ListComp{Var: name, List: list, Where: b.where(c.Where()), Map: b.expression(c.Expression())}
	case *g.PatternComprehensionContext:
		p := b.chain(c.Chain())
		p.Var = nameOf(c.PATH_NAME())
		return &PatternComp{Pattern: p, Where: b.where(c.Where()), Map: b.expression(c.Expression())}
	case *g.QuantifierContext:
		name, list := b.iteration(c.Iteration())
		kind := slices.Index(quantifierNames[:], strings.ToLower(c.GetStart().GetText()))
		return &Quantifier{Kind: QuantifierKind(kind), Var: name, List: list, Where: b.where(c.Where())}
	case *g.ReduceContext:
		name, list := b.iteration(c.Iteration())
		return &Reduce{Acc: nameOf(c.NAME()), Init: b.expression(c.GetInitial()), Var: name, List: list, Step: b.expression(c.GetStep())}
	case *g.ChainContext:
		return b.barePattern(c)
	case *g.ShortestContext:
		return &PatternExpr{Pattern: b.shortest(c)}
	case *g.SubqueryContext:
		return b.subquery(c)
	}
	return b.simpleAtom(atom)
}

// simpleAtom builds the atoms that start with a token of their own.
func (b *builder) simpleAtom(c *g.AtomContext) Expr {
	switch t := c.GetStart(); t.GetTokenType() {
	case g.CypherNAME:
		v := &Var{Pos: tokenPos(t), Name: t.GetText()}
		if c.GetChildCount() > 1 {
			return b.mapProjection(v, c.MapProjection())
		}
		return v
	case g.CypherINTEGER, g.CypherFLOAT, g.CypherNON_FINITE:
		return buildNumber(t, "")
	case g.CypherSTRING:
		return &Literal{Value: graph.String(t.GetText())}
	case g.CypherTRUE, g.CypherFALSE:
		return &Literal{Value: graph.Bool(t.GetTokenType() == g.CypherTRUE)}
	case g.CypherNULL:
		return &Literal{}
	case g.CypherPARAMETER:
		return &Param{Name: t.GetText()}
	}
	return b.expression(c.Expression())
}

func isNumber(t antlr.Token) bool {
	kind := t.GetTokenType()
	return kind == g.CypherINTEGER || kind == g.CypherFLOAT || kind == g.CypherNON_FINITE
}

func buildNumber(t antlr.Token, sign string) Expr {
	switch t.GetTokenType() {
	case g.CypherINTEGER:
		return &Literal{Value: graph.Int(buildInteger(t, sign))}
	case g.CypherNON_FINITE:
		// Only Neo4j has these words, so they become the division that every engine takes.
		dividend := graph.Float(1)
		if strings.EqualFold(t.GetText(), "NaN") {
			dividend = 0
		} else if sign != "" {
			dividend = -1
		}
		return &Binary{Pos: tokenPos(t), Op: Div, L: &Literal{Value: dividend}, R: &Literal{Value: graph.Float(0)}}
	}
	f, err := strconv.ParseFloat(sign+strings.ReplaceAll(t.GetText(), "_", ""), 64)
	checkNumber(t, err, "this float is too large", "keep it below 1.8e308")
	return &Literal{Value: graph.Float(f)}
}

func buildInteger(t antlr.Token, sign string) int64 {
	text := t.GetText()
	if len(text) > 1 && text[0] == '0' && text[1] != 'x' && text[1] != 'o' {
		fail(tokenPos(t), text+" is not a number in Cypher 5", "drop the leading 0, or start with 0x for hexadecimal or 0o for octal")
	}
	n, err := strconv.ParseInt(sign+text, 0, 64)
	checkNumber(t, err, "this integer does not fit in 64 bits", "write it as a float")
	return n
}

func checkNumber(t antlr.Token, err error, tooLarge, remedy string) {
	if errors.Is(err, strconv.ErrRange) {
		fail(tokenPos(t), tooLarge, remedy)
	} else if err != nil {
		fail(tokenPos(t), t.GetText()+" is not a number", "correct it, or put a name that starts with a digit in backticks")
	}
}

func (b *builder) iteration(c g.IIterationContext) (name string, list Expr) {
	return nameOf(c.NAME()), b.expression(c.Expression())
}

func (b *builder) mapLiteral(c g.IMapLiteralContext) *MapLit {
	return &MapLit{Entries: buildAll(c.AllEntry(), func(e g.IEntryContext) Entry {
		return Entry{Key: nameOf(e.NAME()), X: b.expression(e.Expression())}
	})}
}

func (b *builder) mapProjection(v *Var, c g.IMapProjectionContext) *MapProj {
	m := &MapProj{X: v}
	for _, s := range c.AllSelector() {
		switch key := nameOf(s.NAME()); {
		case s.STAR() != nil:
			m.All = true
		case s.DOT() != nil:
			m.Entries = append(m.Entries, Entry{key, &Prop{X: v, Key: key}})
		case s.COLON() != nil:
			m.Entries = append(m.Entries, Entry{key, b.expression(s.Expression())})
		default:
			m.Entries = append(m.Entries, Entry{key, &Var{Pos: rulePos(s), Name: key}})
		}
	}
	return m
}

func (b *builder) invocation(c g.IInvocationContext) Expr {
	call := &Call{Pos: rulePos(c), Name: c.GetStart().GetText(), Distinct: c.DISTINCT() != nil, Args: buildAll(c.AllExpression(), b.expression)}
	if f := Function(call.Name); f != nil {
		call.Name = f.Name
	}
	switch {
	case c.STAR() != nil && call.Name == "count":
		return &CountStar{Pos: call.Pos}
	case c.STAR() != nil:
		fail(call.Pos, "only count takes *", "give "+call.Name+" an expression")
	case c.FROM() != nil || c.TRIM_SIDE() != nil:
		return buildTrim(call, c)
	case call.Name == "normalize" && len(call.Args) == 2:
		form, ok := call.Args[1].(*Var)
		if !ok || !slices.Contains([]string{"NFC", "NFD", "NFKC", "NFKD"}, strings.ToUpper(form.Name)) {
			fail(call.Pos, "the second argument of normalize is not a normal form", "write NFC, NFD, NFKC or NFKD, without quotes")
		}
		call.Args[1] = &Literal{Value: graph.String(strings.ToUpper(form.Name))}
	case strings.EqualFold(call.Name, "exists"):
		if len(call.Args) == 1 && !call.Distinct {
			if p, ok := call.Args[0].(*PatternExpr); ok && p.Pattern.Shortest == EveryPath {
				return b.condition(p)
			}
		}
		fail(call.Pos, "in Cypher 5, exists() takes only a pattern", "write x.key IS NOT NULL to test a property")
	}
	return call
}

// buildTrim reads trim(LEADING 'x' FROM s) as ltrim(s, 'x').
func buildTrim(call *Call, c g.IInvocationContext) *Call {
	if call.Name != "trim" || c.FROM() == nil || len(call.Args) > 2 {
		fail(call.Pos, "FROM is misplaced", "write trim(BOTH 'x' FROM text)")
	}
	slices.Reverse(call.Args)
	switch side := strings.ToUpper(nameOf(c.TRIM_SIDE())); {
	case side == "LEADING":
		call.Name = "ltrim"
	case side == "TRAILING":
		call.Name = "rtrim"
	case len(call.Args) == 2:
		call.Name = "btrim"
	}
	return call
}

// conditional reads a CASE with an arm such as WHEN > 3 as one without a subject.
func (b *builder) conditional(c g.IConditionalContext) *Case {
	subject := b.expression(c.GetSubject())
	out := &Case{Subject: subject, Else: b.expression(c.GetOtherwise())}
	for _, when := range c.AllWhen() {
		tests := when.AllWhenTest()
		partial := slices.ContainsFunc(tests, func(t g.IWhenTestContext) bool { return t.Expression() == nil })
		if subject == nil && (partial || len(tests) > 1) {
			fail(rulePos(when), "this WHEN needs a value after CASE to compare with", "add one, or write one whole condition")
		}
		if partial {
			out.Subject = nil
		}
	}
	for _, when := range c.AllWhen() {
		then := b.expression(when.Expression())
		for _, t := range when.AllWhenTest() {
			test := b.expression(t.Expression())
			switch {
			case subject == nil:
				test = b.condition(test)
			case t.Test() != nil:
				test = b.test(subject, t.Test())
			case t.Comparator() != nil:
				test = binary(t.GetStart(), subject, b.arithmetic(t.Arithmetic()))
			case out.Subject == nil:
				test = &Binary{Pos: rulePos(t), Op: Eq, L: subject, R: test}
			}
			out.Whens = append(out.Whens, When{test, then})
		}
	}
	return out
}

func (b *builder) barePattern(c g.IChainContext) *PatternExpr {
	p := &PatternExpr{Pattern: b.chain(c)}
	if b.bare == nil {
		b.bare = map[*PatternExpr]bool{}
	}
	b.bare[p] = true
	return p
}

func (b *builder) subquery(c g.ISubqueryContext) *Subquery {
	s := &Subquery{Pos: rulePos(c), Kind: SubqueryKind(slices.Index(subqueryNames[:], strings.ToUpper(c.GetStart().GetText())))}
	if c.Query() != nil {
		s.Body = b.query(c.Query())
	} else {
		s.Body = &Query{Parts: []*Part{{Clauses: []Clause{b.match(rulePos(c.Patterns()), false, c.Patterns(), c.Where())}}}}
	}
	return s
}
