package syntax

import (
	"fmt"
	"slices"

	g "cydiff/internal/cypher/internal/grammar"
)

// An expectation is what the tokens so far leave room for, which decides what the next word is.
type expectation uint8

const (
	clauseStart  expectation = iota // or anything else that follows an operand: a word is a keyword
	operandStart                    // a word is a variable, unless it starts another kind of expression
	nameStart                       // a word is a name
	patternStart                    // or anywhere between the elements of a pattern
)

// A frame is what the classifier knows of one open bracket.
type frame struct {
	kind      int
	after     expectation // once it closes
	isMap     bool
	awaitsBar bool // a comprehension or reduce, before its |
	inHead    bool // a node or relationship pattern, before its WHERE
}

// A classifier gives words and signs the kinds that the grammar tells apart, in one pass from left to right.
type classifier struct {
	tokens    []token
	at        int
	expect    expectation
	frames    []frame
	variables []int // tokens that declare or use one
}

func classify(tokens []token, expect expectation) []token {
	pairBrackets(tokens)
	c := &classifier{tokens: tokens, expect: expect, frames: make([]frame, 1, 8)}
	for cases := 0; c.kind(c.at) != g.CypherEOF; c.at++ {
		c.step()
		switch c.kind(c.at) {
		case g.CypherCASE:
			if cases++; cases > maxNesting {
				Fail(c.token(c.at), fmt.Sprintf("CASE is nested past the limit of %d", maxNesting), "list the arms in one CASE")
			}
		case g.CypherEND:
			cases = max(cases-1, 0)
		}
	}
	return slices.DeleteFunc(tokens, func(t token) bool { return t.kind == absorbed })
}

func pairBrackets(tokens []token) {
	open := make([]int, 0, 16)
	for i := range tokens {
		switch t := &tokens[i]; t.kind {
		case g.CypherLPAREN, g.CypherLBRACK, g.CypherLBRACE:
			t.partner = len(tokens) - 1
			if open = append(open, i); len(open) > maxNesting {
				Fail(t, fmt.Sprintf("brackets are nested past the limit of %d", maxNesting), "name inner parts in a WITH")
			}
		case g.CypherRPAREN, g.CypherRBRACK, g.CypherRBRACE:
			if n := len(open) - 1; n >= 0 {
				tokens[open[n]].partner, open = i, open[:n]
			}
		}
	}
}

func (c *classifier) token(i int) *token {
	if i < 0 || i >= len(c.tokens) {
		i = len(c.tokens) - 1
	}
	return &c.tokens[i]
}

func (c *classifier) kind(i int) int    { return c.token(i).kind }
func (c *classifier) word(i int) string { return c.token(i).word }
func (c *classifier) top() *frame       { return &c.frames[len(c.frames)-1] }

func (c *classifier) is(i int, kinds ...int) bool { return slices.Contains(kinds, c.kind(i)) }

// set decides the current token, and what may follow it.
func (c *classifier) set(kind int, next expectation) { c.tokens[c.at].kind, c.expect = kind, next }

func (c *classifier) step() {
	switch kind := c.kind(c.at); kind {
	case g.CypherNAME:
		c.classifyWord()
	case g.CypherLPAREN, g.CypherNODE_OPEN:
		c.openParenthesis()
	case g.CypherLBRACK, g.CypherREL_OPEN:
		c.openBracket()
	case g.CypherLBRACE:
		c.openBrace()
	case g.CypherRPAREN, g.CypherRBRACK, g.CypherRBRACE:
		if c.expect = c.top().after; len(c.frames) > 1 {
			c.frames = c.frames[:len(c.frames)-1]
		}
	case g.CypherINTEGER, g.CypherFLOAT, g.CypherSTRING, g.CypherPARAMETER:
		c.expect = clauseStart
	case g.CypherTYPED:
		c.valueType()
	case g.CypherDOT:
		c.expect = nameStart
	case g.CypherCOLON:
		if c.top().isMap && c.kind(c.at-1) == g.CypherNAME && c.is(c.at-2, g.CypherLBRACE, g.CypherCOMMA) {
			c.expect = operandStart
		} else {
			c.labels()
		}
	default:
		c.classifySign(kind)
	}
}

func (c *classifier) classifySign(kind int) {
	switch {
	case c.expect == patternStart && kind != g.CypherBAR:
		c.set(arrowPart(kind), patternStart)
	case kind == g.CypherSTAR && c.expect != clauseStart, c.top().inHead:
		c.expect = clauseStart
	case kind == g.CypherCOMMA && c.top().isMap:
		c.expect = nameStart
	default:
		c.top().awaitsBar = c.top().awaitsBar && kind != g.CypherBAR
		c.expect = operandStart
	}
}

func (c *classifier) classifyWord() {
	switch {
	case c.expect == nameStart:
		c.variable()
	case c.expect == operandStart:
		c.operandWord()
	case c.expect == patternStart && c.kind(c.at+1) == g.CypherEQ:
		c.variable()
		c.set(g.CypherPATH_NAME, patternStart)
	case c.expect == patternStart && c.isShortest(c.at):
		c.set(g.CypherSHORTEST, patternStart)
	case c.word(c.at) == "IS" && c.isLabelTest():
		c.set(g.CypherCOLON, clauseStart)
		c.labels()
	default:
		c.set(keyword(c.word(c.at)))
		if c.kind(c.at) == g.CypherTYPED {
			c.valueType()
		}
		c.top().inHead = false
	}
}

func (c *classifier) variable() {
	if c.kind(c.at-1) != g.CypherDOT {
		c.variables = append(c.variables, c.at)
	}
	c.expect = clauseStart
}

// isLabelTest tells n IS Person from n IS NULL.
func (c *classifier) isLabelTest() bool {
	switch c.word(c.at + 1) {
	case "NULL", "NOT", "TYPED", "NORMALIZED", "NFC", "NFD", "NFKC", "NFKD":
		return c.top().inHead
	}
	return c.kind(c.at+1) != g.CypherTYPED
}

// operandWord classifies a word where an expression starts.
func (c *classifier) operandWord() {
	if kind, next, ok := c.prefixKeyword(); ok {
		c.set(kind, next)
		return
	}
	word := c.word(c.at)
	if kind := literalKind(word); kind != g.CypherNAME {
		c.set(kind, clauseStart)
		return
	}
	switch {
	case (word == "EXISTS" || word == "COUNT" || word == "COLLECT") && c.opensBody(c.at+1):
		c.set(g.CypherSUBQUERY, clauseStart)
	case c.isShortest(c.at):
		c.set(g.CypherSHORTEST, clauseStart)
	case !c.function():
		c.variable()
	}
}

// opensBody tells the brace of COUNT { MATCH ... } from that of a map projection, count{.p}.
func (c *classifier) opensBody(i int) bool {
	return c.kind(i) == g.CypherLBRACE && !c.is(i+1, g.CypherDOT, g.CypherRBRACE) &&
		(c.kind(i+1) != g.CypherNAME || !c.is(i+2, g.CypherCOLON, g.CypherCOMMA, g.CypherRBRACE))
}

func literalKind(word string) int {
	switch word {
	case "NULL":
		return g.CypherNULL
	case "TRUE":
		return g.CypherTRUE
	case "FALSE":
		return g.CypherFALSE
	case "NAN", "INF", "INFINITY":
		return g.CypherNON_FINITE
	}
	return g.CypherNAME
}

// prefixKeyword recognises the keywords that stand where a variable could.
func (c *classifier) prefixKeyword() (kind int, next expectation, ok bool) {
	i := c.at
	inCall := c.kind(i-1) == g.CypherLPAREN && c.is(i-2, g.CypherFUNCTION, absorbed)
	inWhen := c.is(i-1, g.CypherWHEN, g.CypherCOMMA)
	switch c.word(i) {
	case "NOT":
		return g.CypherNOT, operandStart, c.startsOperand(i + 1)
	case "CASE":
		return g.CypherCASE, operandStart, c.startsOperand(i + 1)
	case "WHEN":
		return g.CypherWHEN, operandStart, c.kind(i-1) == g.CypherCASE
	case "DISTINCT":
		return g.CypherDISTINCT, operandStart, (inCall || c.is(i-1, g.CypherRETURN, g.CypherWITH)) && (c.startsOperand(i+1) || c.kind(i+1) == g.CypherSTAR)
	case "BOTH", "LEADING", "TRAILING":
		return g.CypherTRIM_SIDE, operandStart, inCall && c.word(i-2) == "TRIM" && c.startsOperand(i+1)
	case "FROM":
		return g.CypherFROM, operandStart, (c.kind(i-1) == g.CypherTRIM_SIDE || inCall && c.word(i-2) == "TRIM") && c.startsOperand(i+1)
	case "IS":
		return g.CypherIS, clauseStart, inWhen && (c.word(i+1) == "NULL" || c.word(i+1) == "NOT" || c.word(i+1) == "TYPED" || c.kind(i+1) == g.CypherTYPED)
	case "STARTS", "ENDS":
		kind, next = keyword(c.word(i))
		return kind, next, c.kind(i-1) == g.CypherWHEN && c.word(i+1) == "WITH"
	}
	return 0, 0, false
}

func (c *classifier) startsOperand(i int) bool {
	return c.kind(i) == g.CypherNAME && c.word(i) != "AS" || c.is(i, g.CypherINTEGER, g.CypherFLOAT, g.CypherSTRING,
		g.CypherPARAMETER, g.CypherLPAREN, g.CypherLBRACK, g.CypherLBRACE, g.CypherPLUS, g.CypherMINUS)
}

// function makes one token of a name, with its dots, if a parenthesis follows it.
func (c *classifier) function() bool {
	last := c.at
	for c.kind(last+1) == g.CypherDOT && c.kind(last+2) == g.CypherNAME {
		last += 2
	}
	if c.kind(last+1) != g.CypherLPAREN {
		return false
	}
	kind, binds := g.CypherFUNCTION, last == c.at && c.kind(last+2) == g.CypherNAME
	switch c.word(c.at) {
	case "ALL", "ANY", "NONE", "SINGLE":
		if binds && c.word(last+3) == "IN" {
			kind = g.CypherQUANTIFIER
		}
	case "REDUCE":
		if binds && c.kind(last+3) == g.CypherEQ {
			kind = g.CypherREDUCE
		}
	}
	c.set(kind, clauseStart)
	c.absorb(last)
	return true
}

// absorb makes the tokens up to last part of the current one, and moves on to last.
func (c *classifier) absorb(last int) {
	t := &c.tokens[c.at]
	text := []byte(t.text)
	for c.at < last {
		c.at++
		text = append(text, c.tokens[c.at].text...)
		t.end, c.tokens[c.at].kind = c.tokens[c.at].end, absorbed
	}
	t.text = string(text)
}
