package syntax

import (
	"fmt"
	"slices"
	"strings"

	g "cydiff/internal/cypher/internal/grammar"
)

// This file classifies label expressions and types, in which words and | mean something of their own.

// labels moves from a colon to the last token of the label expression after it.
func (c *classifier) labels() {
	c.expect = clauseStart
	for depth := 0; ; c.at++ {
		for c.is(c.at+1, g.CypherBANG, g.CypherCOLON, g.CypherLPAREN) {
			if c.at++; c.kind(c.at) == g.CypherLPAREN {
				depth++
			}
		}
		if !c.is(c.at+1, g.CypherNAME, g.CypherPERCENT) {
			return
		}
		for c.at++; depth > 0 && c.kind(c.at+1) == g.CypherRPAREN; c.at++ {
			depth--
		}
		if c.kind(c.at+1) == g.CypherBAR && (depth > 0 || !c.top().awaitsBar || !c.startsResult(c.at+2)) {
			c.token(c.at + 1).kind = g.CypherLABEL_BAR
		} else if !c.is(c.at+1, g.CypherAMPERSAND, g.CypherCOLON) {
			return
		}
	}
}

// startsResult tells the | of [x IN l WHERE x:A | x] from that of [x IN l WHERE x:A|B], by what is at i after it.
func (c *classifier) startsResult(i int) bool {
	for c.kind(i) == g.CypherLPAREN {
		i++
	}
	if c.kind(i) != g.CypherNAME {
		return !c.is(i, g.CypherBANG, g.CypherPERCENT)
	}
	if c.is(i+1, g.CypherBAR, g.CypherAMPERSAND) {
		return false
	}
	word := c.word(i)
	return word == "CASE" || word == "NOT" || literalKind(word) != g.CypherNAME ||
		c.is(i+1, g.CypherLPAREN, g.CypherDOT, g.CypherLBRACE) ||
		slices.ContainsFunc(c.variables, func(v int) bool { return c.token(v).text == c.token(i).text })
}

// typeNames gives each spelling of a type its usual name.
var typeNames = map[string]string{
	"NOTHING": "NOTHING", "NULL": "NULL", "BOOL": "BOOLEAN", "BOOLEAN": "BOOLEAN", "STRING": "STRING", "VARCHAR": "STRING",
	"INT": "INTEGER", "INTEGER": "INTEGER", "SIGNED INTEGER": "INTEGER", "FLOAT": "FLOAT", "DATE": "DATE",
	"LOCAL TIME": "LOCAL TIME", "TIME WITHOUT TIMEZONE": "LOCAL TIME", "TIME WITHOUT TIME ZONE": "LOCAL TIME",
	"ZONED TIME": "ZONED TIME", "TIME WITH TIMEZONE": "ZONED TIME", "TIME WITH TIME ZONE": "ZONED TIME",
	"LOCAL DATETIME": "LOCAL DATETIME", "TIMESTAMP WITHOUT TIMEZONE": "LOCAL DATETIME", "TIMESTAMP WITHOUT TIME ZONE": "LOCAL DATETIME",
	"ZONED DATETIME": "ZONED DATETIME", "TIMESTAMP WITH TIMEZONE": "ZONED DATETIME", "TIMESTAMP WITH TIME ZONE": "ZONED DATETIME",
	"DURATION": "DURATION", "POINT": "POINT", "PATH": "PATH", "PATHS": "PATH", "MAP": "MAP", "ANY MAP": "MAP",
	"NODE": "NODE", "VERTEX": "NODE", "ANY NODE": "NODE", "ANY VERTEX": "NODE",
	"RELATIONSHIP": "RELATIONSHIP", "EDGE": "RELATIONSHIP", "ANY RELATIONSHIP": "RELATIONSHIP", "ANY EDGE": "RELATIONSHIP",
	"LIST": "LIST", "ARRAY": "LIST", "ANY": "ANY", "ANY VALUE": "ANY",
	"PROPERTY VALUE": "PROPERTY VALUE", "ANY PROPERTY VALUE": "PROPERTY VALUE",
}

// typeNameAt returns the usual name of the longest type name at i, and the index of its last word.
func (c *classifier) typeNameAt(i int) (name string, last int) {
	var words []string
	for j := i; j < i+4 && c.word(j) != ""; j++ {
		words = append(words, c.word(j))
		if usual, ok := typeNames[strings.Join(words, " ")]; ok {
			name, last = usual, j
		}
	}
	return name, last
}

// valueType moves from :: to the last token of the type after it.
func (c *classifier) valueType() {
	c.expect = clauseStart
	for depth := 0; ; {
		name, last := c.typeNameAt(c.at + 1)
		if name == "" {
			return
		}
		c.takeTypePart(g.CypherTYPE_NAME, name, last)
		if (name == "LIST" || name == "ANY") && c.kind(c.at+1) == g.CypherLT {
			if depth++; depth > maxNesting {
				Fail(c.token(c.at), fmt.Sprintf("this type is nested past the limit of %d", maxNesting), "use LIST<ANY> for the inner part")
			}
			c.takeTypePart(g.CypherTYPE_OPEN, "<", c.at+1)
			continue
		}
		depth = c.typeSuffixes(depth)
		if next, _ := c.typeNameAt(c.at + 2); c.kind(c.at+1) != g.CypherBAR || next == "" ||
			depth == 0 && c.top().awaitsBar && c.startsResult(c.at+2) {
			return
		}
		c.takeTypePart(g.CypherTYPE_BAR, "|", c.at+1)
	}
}

// typeSuffixes takes NOT NULL, LIST and closing angle brackets, and returns how many of those stay open.
func (c *classifier) typeSuffixes(depth int) int {
	for {
		switch i := c.at + 1; {
		case c.word(i) == "NOT" && c.word(i+1) == "NULL":
			c.takeTypePart(g.CypherNOT_NULL, "NOT NULL", i+1)
		case c.kind(i) == g.CypherBANG:
			c.takeTypePart(g.CypherNOT_NULL, "NOT NULL", i)
		case c.word(i) == "LIST" || c.word(i) == "ARRAY":
			c.takeTypePart(g.CypherTYPE_NAME, "LIST", i)
		case c.kind(i) == g.CypherGT && depth > 0:
			c.takeTypePart(g.CypherTYPE_CLOSE, ">", i)
			depth--
		default:
			return depth
		}
	}
}

// takeTypePart makes one token of those after the current one, up to last.
func (c *classifier) takeTypePart(kind int, text string, last int) {
	c.at++
	t := c.token(c.at)
	c.absorb(last)
	t.kind, t.text = kind, text
}
