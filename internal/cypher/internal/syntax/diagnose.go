package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	g "cydiff/internal/cypher/internal/grammar"
)

func strayCharacter(r rune) (cause, remedy string) {
	switch r {
	case '‘', '’', '“', '”', '„', '´', '«', '»':
		return fmt.Sprintf("%c is a curly quote, as word processors write", r), `use a straight quote, ' or "`
	case '–', '—', '−', '‐', '‑':
		return fmt.Sprintf("%c is a typographic dash, as word processors write", r), "use the plain hyphen -"
	case '#':
		return "unexpected character #", "start a comment with //"
	case utf8.RuneError:
		return "the text is not valid UTF-8 here", "save it as UTF-8"
	}
	return fmt.Sprintf("unexpected character %q", r), "remove it, or put a name that holds it in backticks"
}

// diagnose says why the token at i cannot stand where it does.
func diagnose(tokens []token, i int, expected func(kind int) bool) (cause, remedy string) {
	c := &classifier{tokens: tokens}
	if cause, remedy = c.unsupported(i, expected); cause != "" {
		return cause, remedy
	}
	t := c.token(i)
	switch {
	case len(tokens) == 1:
		return "the text is empty", "write " + expectations(expected)
	case c.kind(i-1) == g.CypherSEMICOLON:
		return "a second statement starts here", "give one statement at a time"
	case t.kind == g.CypherEQ && c.kind(i-1) == g.CypherEQ:
		return "Cypher has no ==", "write ="
	case t.kind == g.CypherNOT && c.word(i+1) == "IN":
		return "Cypher has no NOT IN", "write NOT x IN list"
	case t.kind == g.CypherRIGHT_HEAD && c.kind(i-1) == g.CypherLINE:
		return "a relationship needs two dashes", "write --> or -[:TYPE]->"
	case t.kind == g.CypherEOF:
		return "the text ends too early", "add " + expectations(expected)
	case t.kind == g.CypherSTRING:
		return "unexpected string", "expected " + expectations(expected)
	}
	// A keyword where an expression is missing is read as a variable, so the parser fails one token later.
	if before := c.token(i - 1); before.kind == g.CypherNAME && keywords[before.word].kind != 0 && c.kind(i-2) != g.CypherDOT {
		return fmt.Sprintf("unexpected %q after %s", t.text, before.text), "something is missing before " + before.text + ", or else expected " + expectations(expected)
	}
	return fmt.Sprintf("unexpected %q", t.text), "expected " + expectations(expected)
}

// unsupported recognises Cypher that is valid but outside what cydiff reads.
func (c *classifier) unsupported(i int, expected func(kind int) bool) (cause, remedy string) {
	word := c.word(i)
	switch {
	case c.kind(i-1) == g.CypherCALL && c.kind(i) == g.CypherNAME:
		return "procedure calls are not supported", "only CALL { } subqueries are"
	case word == "NORMALIZED" || strings.HasPrefix(word, "NF") && c.word(i+1) == "NORMALIZED":
		return "IS NORMALIZED is not supported", "compare the string with normalize() of it"
	case expected(g.CypherPATH_NAME) || c.kind(i-2) == g.CypherPATH_NAME:
		if slices.Contains([]string{"ANY", "ALL", "SHORTEST", "REPEATABLE", "DIFFERENT"}, word) {
			return "path selectors and match modes such as " + word + " are not supported", "use shortestPath() or allShortestPaths()"
		}
	}
	if !expected(g.CypherRETURN) {
		return "", ""
	}
	switch word {
	case "DELETE", "DETACH", "NODETACH", "REMOVE", "FOREACH", "INSERT", "DROP":
		return word + " writes to the graph", "cydiff takes read-only queries, and builds graphs with CREATE, MERGE and SET only"
	case "USING":
		return "planner hints are not supported", "remove the hint, which does not change the result"
	case "LOAD", "USE", "SHOW", "FINISH":
		return word + " is not supported", "cydiff takes queries that read the graph and end with RETURN"
	}
	return "", ""
}

// expectations lists in words what could come next. A token that stands for a whole class hides the rest of it.
func expectations(expected func(kind int) bool) string {
	var names []string
	add := func(kind int, name string) bool {
		ok := expected(kind)
		if ok {
			names = append(names, name)
		}
		return ok
	}
	if !add(g.CypherCASE, "an expression") && !add(g.CypherNODE_OPEN, "a node pattern such as (n)") {
		add(g.CypherNAME, "a name")
		add(g.CypherINTEGER, "an integer")
		add(g.CypherTYPE_NAME, "a type such as INTEGER or LIST<STRING>")
		add(g.CypherNULL, "NULL")
		if !add(g.CypherAND, "an operator") {
			for _, sign := range []int{g.CypherCOLON, g.CypherLBRACE, g.CypherLPAREN, g.CypherEQ} {
				add(sign, signName(sign))
			}
			add(g.CypherIN, "IN")
		}
	}
	add(g.CypherLINE, "'-'")
	add(g.CypherTYPE_CLOSE, "'>'")
	for _, sign := range []int{g.CypherCOMMA, g.CypherBAR, g.CypherRPAREN, g.CypherRBRACK, g.CypherRBRACE} {
		add(sign, signName(sign))
	}
	for _, word := range []string{"AS", "BY", "WHERE", "WHEN", "THEN", "ELSE", "END"} {
		add(keywords[word].kind, word)
	}
	if !add(g.CypherRETURN, "a clause such as MATCH or RETURN") {
		for _, word := range []string{"MATCH", "WITH", "SET"} {
			add(keywords[word].kind, word)
		}
	}
	if len(names) == 0 {
		return "the end of the text"
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " or " + names[last]
	}
	return names[0]
}

func signName(kind int) string {
	for _, sign := range &signs {
		if sign.kind == kind {
			return "'" + sign.text + "'"
		}
	}
	return ""
}
