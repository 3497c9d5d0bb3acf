package syntax

import g "cydiff/internal/cypher/internal/grammar"

// This file decides what a bracket opens.

func (c *classifier) open(f frame, next expectation) {
	if c.expect == patternStart {
		f.after = patternStart
	}
	c.frames = append(c.frames, f)
	c.set(f.kind, next)
}

func (c *classifier) openParenthesis() {
	i, plain := c.at, frame{kind: g.CypherLPAREN}
	switch {
	case c.kind(i-1) == g.CypherSHORTEST, c.expect == patternStart && c.startsPattern(i+1):
		c.open(plain, patternStart)
	case c.expect == patternStart, c.kind(i) == g.CypherNODE_OPEN, c.expect == operandStart && c.markChain(i):
		c.openElement(g.CypherNODE_OPEN)
	case c.is(i-1, g.CypherQUANTIFIER, g.CypherREDUCE):
		c.open(frame{kind: g.CypherLPAREN, awaitsBar: c.kind(i-1) == g.CypherREDUCE}, nameStart)
	default:
		c.open(plain, operandStart)
	}
}

// openElement opens a node or relationship pattern, whose first word is its variable unless it is
// the WHERE or IS of what follows.
func (c *classifier) openElement(kind int) {
	next, i := nameStart, c.at+1
	if (c.word(i) == "WHERE" || c.word(i) == "IS") && !c.is(i+1, g.CypherRPAREN, g.CypherRBRACK, g.CypherCOLON, g.CypherLBRACE, g.CypherSTAR) {
		next = clauseStart
	}
	c.open(frame{kind: kind, inHead: true}, next)
}

func (c *classifier) openBracket() {
	i := c.at
	named := c.kind(i+1) == g.CypherNAME && c.kind(i+2) == g.CypherEQ
	switch {
	case c.expect == patternStart, c.kind(i) == g.CypherREL_OPEN:
		c.openElement(g.CypherREL_OPEN)
	case c.expect != operandStart:
		c.open(frame{kind: g.CypherLBRACK}, operandStart)
	case c.kind(i+1) == g.CypherNAME && c.word(i+2) == "IN" && literalKind(c.word(i+1)) == g.CypherNAME && !c.holds(i, g.CypherCOMMA):
		c.open(frame{kind: g.CypherFILTER_OPEN, awaitsBar: true}, nameStart)
	case named && c.holds(i, g.CypherBAR) && c.markChain(i+3):
		c.open(frame{kind: g.CypherPATTERN_OPEN, awaitsBar: true}, patternStart)
	case c.kind(i+1) == g.CypherLPAREN && c.holds(i, g.CypherBAR) && !c.holds(i, g.CypherCOMMA) && c.markChain(i+1):
		c.open(frame{kind: g.CypherPATTERN_OPEN, awaitsBar: true}, patternStart)
	default:
		c.open(frame{kind: g.CypherLBRACK}, operandStart)
	}
}

// holds reports whether a token of this kind stands directly inside the bracket at open.
func (c *classifier) holds(open, kind int) bool {
	for i := open + 1; i < c.token(open).partner; i = max(i, c.token(i).partner) + 1 {
		if c.kind(i) == kind {
			return true
		}
	}
	return false
}

func (c *classifier) openBrace() {
	i, body := c.at, frame{kind: g.CypherLBRACE}
	switch {
	case c.kind(i-1) == g.CypherSUBQUERY && c.startsPattern(i+1):
		c.open(body, patternStart)
	case c.is(i-1, g.CypherSUBQUERY, g.CypherCALL, g.CypherRPAREN):
		c.open(body, clauseStart)
		if c.top().after == clauseStart && c.frames[len(c.frames)-2].inHead {
			c.top().isMap, c.expect = true, nameStart // after labels in parentheses
		}
	default:
		c.open(frame{kind: g.CypherLBRACE, isMap: true}, nameStart)
	}
}

func (c *classifier) isShortest(i int) bool {
	return (c.word(i) == "SHORTESTPATH" || c.word(i) == "ALLSHORTESTPATHS") && c.kind(i+1) == g.CypherLPAREN
}

func (c *classifier) startsPattern(i int) bool {
	return c.kind(i) == g.CypherLPAREN || c.kind(i) == g.CypherNAME && c.kind(i+1) == g.CypherEQ || c.isShortest(i)
}

func arrowPart(kind int) int {
	switch kind {
	case g.CypherMINUS:
		return g.CypherLINE
	case g.CypherLT:
		return g.CypherLEFT_HEAD
	case g.CypherGT:
		return g.CypherRIGHT_HEAD
	}
	return kind
}

// markChain reports whether a pattern with a relationship starts at i, inside an expression, and
// if so marks its parts. What reads both ways, as (a)--(b) does, is a pattern.
func (c *classifier) markChain(i int) bool {
	found := false
	for c.is(i, g.CypherLPAREN, g.CypherNODE_OPEN) && c.looksLikeElement(i) {
		arrow := c.token(i).partner + 1
		next := c.afterArrow(arrow)
		if c.kind(next) != g.CypherLPAREN || !c.looksLikeElement(next) {
			break
		}
		for j := arrow; j < next; j++ {
			if t := c.token(j); t.kind == g.CypherLBRACK {
				t.kind, j = g.CypherREL_OPEN, t.partner
			} else {
				t.kind, j = arrowPart(t.kind), max(j, t.partner)
			}
		}
		c.token(i).kind, c.token(next).kind = g.CypherNODE_OPEN, g.CypherNODE_OPEN
		i, found = next, true
	}
	return found
}

// afterArrow returns the index after the relationship pattern at i, or -1 if there is none.
func (c *classifier) afterArrow(i int) int {
	if c.kind(i) == g.CypherLT {
		i++
	}
	if c.kind(i) != g.CypherMINUS {
		return -1
	}
	if i++; c.kind(i) == g.CypherLBRACK && c.looksLikeElement(i) {
		i = c.token(i).partner + 1
	}
	if c.kind(i) != g.CypherMINUS {
		return -1
	}
	if i++; c.kind(i) == g.CypherGT {
		i++
	}
	if c.is(i, g.CypherLBRACE, g.CypherPLUS, g.CypherSTAR) {
		i = max(i, c.token(i).partner) + 1
	}
	return i
}

// looksLikeElement reports whether the bracket at open starts as a node or relationship pattern does.
func (c *classifier) looksLikeElement(open int) bool {
	i := open + 1
	if c.kind(i) == g.CypherNAME && c.word(i) != "WHERE" && c.word(i) != "IS" {
		i++
	}
	return i == c.token(open).partner || c.word(i) == "WHERE" || c.word(i) == "IS" ||
		c.is(i, g.CypherCOLON, g.CypherLBRACE, g.CypherPARAMETER) || c.kind(i) == g.CypherSTAR && c.kind(open) == g.CypherLBRACK
}
