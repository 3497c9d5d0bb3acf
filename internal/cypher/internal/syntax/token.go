package syntax

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "cydiff/internal/cypher/internal/grammar"
)

// A token is a word, a literal or a sign. The embedded interface is nil: it stands for the methods
// that the parser never calls.
type token struct {
	antlr.Token
	kind         int
	text         string // of a string, a quoted name or a parameter: its value
	word         string // of a name without backticks: in upper case
	start, end   int    // in bytes
	line, column int
	partner      int // of an opening bracket: the index of the token that closes it, or of EOF
}

func (t *token) GetTokenType() int  { return t.kind }
func (t *token) GetText() string    { return t.text }
func (t *token) GetStart() int      { return t.start }
func (t *token) GetStop() int       { return t.end - 1 }
func (t *token) GetLine() int       { return t.line }
func (t *token) GetColumn() int     { return t.column }
func (t *token) GetTokenIndex() int { return t.start }

// absorbed marks a token that became part of an earlier one.
const absorbed = 0

// signs holds the longer of two signs with the same start first.
var signs = [...]struct {
	text string
	kind int
}{
	{"(", g.CypherLPAREN}, {")", g.CypherRPAREN}, {",", g.CypherCOMMA}, {"..", g.CypherDOTS}, {".", g.CypherDOT},
	{"::", g.CypherTYPED}, {":", g.CypherCOLON}, {"-", g.CypherMINUS}, {"[", g.CypherLBRACK}, {"]", g.CypherRBRACK},
	{"{", g.CypherLBRACE}, {"}", g.CypherRBRACE}, {"=~", g.CypherMATCHES}, {"=", g.CypherEQ},
	{"<>", g.CypherNE}, {"<=", g.CypherLE}, {"<", g.CypherLT}, {">=", g.CypherGE}, {">", g.CypherGT},
	{"+=", g.CypherPLUS_EQ}, {"+", g.CypherPLUS}, {"*", g.CypherSTAR}, {"/", g.CypherSLASH}, {"%", g.CypherPERCENT},
	{"^", g.CypherCARET}, {"||", g.CypherCONCAT}, {"|", g.CypherBAR}, {"&", g.CypherAMPERSAND}, {"!", g.CypherBANG},
	{";", g.CypherSEMICOLON},
}

// keyword returns the kind of a word that follows an operand or starts a clause, and what comes after it.
func keyword(word string) (int, expectation) {
	k, ok := keywords[word]
	if !ok {
		return g.CypherNAME, clauseStart
	}
	return k.kind, k.next
}

var keywords = map[string]struct {
	kind int
	next expectation
}{
	"ALL": {g.CypherALL, clauseStart}, "AND": {g.CypherAND, operandStart}, "AS": {g.CypherAS, nameStart},
	"ASC": {g.CypherASC, clauseStart}, "ASCENDING": {g.CypherASC, clauseStart}, "BY": {g.CypherBY, operandStart},
	"CALL": {g.CypherCALL, clauseStart}, "CONTAINS": {g.CypherCONTAINS, operandStart}, "CREATE": {g.CypherCREATE, patternStart},
	"DESC": {g.CypherDESC, clauseStart}, "DESCENDING": {g.CypherDESC, clauseStart}, "DISTINCT": {g.CypherDISTINCT, clauseStart},
	"ELSE": {g.CypherELSE, operandStart}, "END": {g.CypherEND, clauseStart}, "ENDS": {g.CypherENDS, clauseStart},
	"FROM": {g.CypherFROM, operandStart}, "IN": {g.CypherIN, operandStart}, "IS": {g.CypherIS, clauseStart},
	"LIMIT": {g.CypherLIMIT, operandStart}, "MATCH": {g.CypherMATCH, patternStart}, "MERGE": {g.CypherMERGE, patternStart},
	"NOT": {g.CypherNOT, clauseStart}, "NULL": {g.CypherNULL, clauseStart}, "OFFSET": {g.CypherOFFSET, operandStart},
	"ON": {g.CypherON, clauseStart}, "OPTIONAL": {g.CypherOPTIONAL, clauseStart}, "OR": {g.CypherOR, operandStart},
	"ORDER": {g.CypherORDER, clauseStart}, "RETURN": {g.CypherRETURN, operandStart}, "SET": {g.CypherSET, operandStart},
	"SKIP": {g.CypherOFFSET, operandStart}, "STARTS": {g.CypherSTARTS, clauseStart}, "THEN": {g.CypherTHEN, operandStart},
	"TYPED": {g.CypherTYPED, clauseStart}, "UNION": {g.CypherUNION, clauseStart}, "UNWIND": {g.CypherUNWIND, operandStart},
	"WHEN": {g.CypherWHEN, operandStart}, "WHERE": {g.CypherWHERE, operandStart}, "WITH": {g.CypherWITH, operandStart},
	"XOR": {g.CypherXOR, operandStart},
}

// withoutPrefixes drops EXPLAIN, PROFILE and CYPHER with its version and options, none of which changes the meaning.
func withoutPrefixes(ts []token) []token {
	for {
		switch ts[0].word {
		case "EXPLAIN", "PROFILE":
			ts = ts[1:]
		case "CYPHER":
			ts = ts[1:]
			if ts[0].kind == g.CypherINTEGER || ts[0].kind == g.CypherFLOAT {
				if major, _, _ := strings.Cut(ts[0].text, "."); major != "5" {
					Fail(&ts[0], "this asks for Cypher "+ts[0].text+", and cydiff reads Cypher 5", "remove the prefix if the query is also Cypher 5")
				}
				ts = ts[1:]
			}
			for len(ts) > 3 && ts[0].kind == g.CypherNAME && ts[1].kind == g.CypherEQ {
				ts = ts[3:]
			}
		default:
			return ts
		}
	}
}
