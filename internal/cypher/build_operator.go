package cypher

import (
	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
)

// A rank is how tightly an operator binds.
type rank uint8

const (
	rankOr rank = iota
	rankXor
	rankAnd
	rankNot
	rankLabels // binds as a suffix in Neo4j, but is printed as if this loose, since engines differ
	rankCompare
	rankTest
	rankAdd
	rankMul
	rankPow
	rankSign
	rankAtom
)

var operators = [...]struct {
	text  string
	rank  rank
	token int
}{
	Or: {"OR", rankOr, g.CypherOR}, Xor: {"XOR", rankXor, g.CypherXOR}, And: {"AND", rankAnd, g.CypherAND}, Not: {"NOT", rankNot, g.CypherNOT},
	Eq: {"=", rankCompare, g.CypherEQ}, Ne: {"<>", rankCompare, g.CypherNE}, Lt: {"<", rankCompare, g.CypherLT},
	Le: {"<=", rankCompare, g.CypherLE}, Gt: {">", rankCompare, g.CypherGT}, Ge: {">=", rankCompare, g.CypherGE},
	In: {"IN", rankTest, g.CypherIN}, StartsWith: {"STARTS WITH", rankTest, g.CypherSTARTS}, EndsWith: {"ENDS WITH", rankTest, g.CypherENDS},
	Contains: {"CONTAINS", rankTest, g.CypherCONTAINS}, Matches: {"=~", rankTest, g.CypherMATCHES},
	Add: {"+", rankAdd, g.CypherPLUS}, Sub: {"-", rankAdd, g.CypherMINUS}, Concat: {"||", rankAdd, g.CypherCONCAT},
	Mul: {"*", rankMul, g.CypherSTAR}, Div: {"/", rankMul, g.CypherSLASH}, Mod: {"%", rankMul, g.CypherPERCENT},
	Pow: {"^", rankPow, g.CypherCARET}, Neg: {"-", rankSign, g.CypherMINUS}, Plus: {"+", rankSign, g.CypherPLUS},
}

// String returns the operator as Cypher writes it.
func (op Op) String() string { return operators[op].text }

// binary returns l and r joined by the operator that starts with token t.
func binary(t antlr.Token, l, r Expr) *Binary {
	return &Binary{Pos: tokenPos(t), Op: binaryOp(t), L: l, R: r}
}

func binaryOp(t antlr.Token) Op {
	op := Or
	for operators[op].token != t.GetTokenType() {
		op++
	}
	return op
}

func symbol(t antlr.Tree) antlr.Token { return t.(antlr.TerminalNode).GetSymbol() }

// climb builds from operands that alternate with operators, taking those of at least the given
// rank, and returns what is left. Every operator groups to the left, ^ included.
func climb(items []antlr.Tree, least rank, operand func(antlr.Tree) Expr) (Expr, []antlr.Tree) {
	x, rest := operand(items[0]), items[1:]
	for len(rest) > 0 {
		t := symbol(rest[0])
		r := operators[binaryOp(t)].rank
		if r < least {
			break
		}
		var y Expr
		y, rest = climb(rest[1:], r+1, operand)
		x = binary(t, x, y)
	}
	return x, rest
}

// condition notes that x stands where a boolean must, which is the only place for a bare pattern.
func (b *builder) condition(x Expr) Expr {
	if p, ok := x.(*PatternExpr); ok {
		delete(b.bare, p)
	}
	return x
}

func (b *builder) expression(c g.IExpressionContext) Expr {
	if c == nil {
		return nil
	}
	items := c.GetChildren()
	if len(items) == 1 {
		return b.comparison(items[0])
	}
	x, _ := climb(items, rankOr, func(t antlr.Tree) Expr { return b.condition(b.comparison(t)) })
	return x
}

// comparison reads a < b < c as a < b AND b < c.
func (b *builder) comparison(c antlr.Tree) Expr {
	items := c.GetChildren()
	nots := countTerminals(items)
	x := b.predicate(items[nots])
	var chain Expr
	for i := nots + 1; i < len(items); i += 2 {
		y := b.predicate(items[i+1])
		chain, x = both(chain, binary(items[i].(*g.ComparatorContext).GetStart(), x, y)), y
	}
	if chain != nil {
		x = chain
	}
	for i := nots - 1; i >= 0; i-- {
		x = &Unary{Pos: tokenPos(symbol(items[i])), Op: Not, X: b.condition(x)}
	}
	return x
}

// countTerminals returns how many tokens come before the first rule.
func countTerminals(items []antlr.Tree) int {
	n := 0
	for {
		if _, ok := items[n].(*antlr.TerminalNodeImpl); !ok {
			return n
		}
		n++
	}
}

func (b *builder) predicate(c antlr.Tree) Expr {
	items := c.GetChildren()
	x := b.arithmetic(items[0])
	for _, test := range items[1:] {
		x = b.test(x, test.(*g.TestContext))
	}
	return x
}

func (b *builder) test(x Expr, c g.ITestContext) Expr {
	switch {
	case c.Arithmetic() != nil:
		return binary(c.GetStart(), x, b.arithmetic(c.Arithmetic()))
	case c.NULL() != nil:
		return &IsNull{X: x, Not: c.NOT() != nil}
	}
	return &IsType{X: x, Not: c.NOT() != nil, Type: buildType(c.ValueType())}
}

func (b *builder) arithmetic(c antlr.Tree) Expr {
	x, _ := climb(c.GetChildren(), rankAdd, b.operand)
	return x
}

func (b *builder) operand(c antlr.Tree) Expr {
	items := c.GetChildren()
	signs := countTerminals(items)
	atom, suffixes := items[signs].(*g.AtomContext), items[signs+1:]
	var x Expr
	// A number takes its sign, or the least integer could not be written.
	if signs > 0 && len(suffixes) == 0 && isNumber(atom.GetStart()) && symbol(items[signs-1]).GetTokenType() == g.CypherMINUS {
		x, signs = buildNumber(atom.GetStart(), "-"), signs-1
	} else {
		x = b.atom(atom)
	}
	for _, suffix := range suffixes {
		x = b.suffix(x, suffix)
	}
	for i := signs - 1; i >= 0; i-- {
		sign := &Unary{Pos: tokenPos(symbol(items[i])), Op: Plus, X: x}
		if symbol(items[i]).GetTokenType() == g.CypherMINUS {
			sign.Op = Neg
		}
		x = sign
	}
	return x
}

func (b *builder) suffix(x Expr, suffix antlr.Tree) Expr {
	switch c := suffix.(type) {
	case *g.LabelsContext:
		return &HasLabels{X: x, Labels: buildLabels(c)}
	case *g.SuffixContext:
		switch {
		case c.DOT() != nil:
			return &Prop{X: x, Key: nameOf(c.NAME())}
		case c.DOTS() != nil:
			return &Slice{X: x, From: b.expression(c.GetLow()), To: b.expression(c.GetHigh())}
		case c.GetLow() == nil:
			fail(rulePos(c), "these brackets are empty", "put an index or a range between them")
		}
		return &Index{X: x, I: b.expression(c.GetLow())}
	}
	return x // the colon before labels
}
