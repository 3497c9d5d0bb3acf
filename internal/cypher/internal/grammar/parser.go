// Code generated from Cypher.g4 by ANTLR 4.13.2. DO NOT EDIT.

package grammar // Cypher
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type Cypher struct {
	*antlr.BaseParser
}

var CypherParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func cypherParserInit() {
	staticData := &CypherParserStaticData
	staticData.SymbolicNames = []string{
		"", "NAME", "INTEGER", "FLOAT", "STRING", "PARAMETER", "LPAREN", "RPAREN",
		"LBRACK", "RBRACK", "LBRACE", "RBRACE", "COMMA", "DOT", "DOTS", "COLON",
		"SEMICOLON", "BAR", "AMPERSAND", "BANG", "EQ", "NE", "LT", "LE", "GT",
		"GE", "MATCHES", "PLUS", "MINUS", "STAR", "SLASH", "PERCENT", "CARET",
		"CONCAT", "PLUS_EQ", "TYPED", "ALL", "AND", "AS", "ASC", "BY", "CALL",
		"CASE", "CONTAINS", "CREATE", "DESC", "DISTINCT", "ELSE", "END", "ENDS",
		"FALSE", "FROM", "IN", "IS", "LIMIT", "MATCH", "MERGE", "NOT", "NULL",
		"ON", "OPTIONAL", "OR", "ORDER", "RETURN", "SET", "OFFSET", "STARTS",
		"THEN", "TRUE", "UNION", "UNWIND", "WHEN", "WHERE", "WITH", "XOR", "FUNCTION",
		"QUANTIFIER", "REDUCE", "SHORTEST", "SUBQUERY", "PATH_NAME", "NON_FINITE",
		"TRIM_SIDE", "NODE_OPEN", "REL_OPEN", "FILTER_OPEN", "PATTERN_OPEN",
		"LINE", "LEFT_HEAD", "RIGHT_HEAD", "LABEL_BAR", "TYPE_NAME", "TYPE_OPEN",
		"TYPE_CLOSE", "TYPE_BAR", "NOT_NULL",
	}
	staticData.RuleNames = []string{
		"wholeQuery", "wholeExpression", "wholeType", "query", "union", "part",
		"clause", "matching", "unwind", "call", "imports", "where", "projection",
		"item", "paging", "sortKey", "mergeAction", "set", "setItem", "patterns",
		"pattern", "shortest", "element", "group", "chain", "node", "relationship",
		"detail", "properties", "length", "repeat", "labels", "labelTerm", "labelFactor",
		"expression", "comparison", "comparator", "predicate", "arithmetic",
		"operand", "test", "suffix", "atom", "listLiteral", "mapLiteral", "entry",
		"mapProjection", "selector", "invocation", "conditional", "when", "whenTest",
		"listComprehension", "patternComprehension", "quantifier", "reduce",
		"iteration", "subquery", "valueType", "typePart",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 95, 751, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 2, 47,
		7, 47, 2, 48, 7, 48, 2, 49, 7, 49, 2, 50, 7, 50, 2, 51, 7, 51, 2, 52, 7,
		52, 2, 53, 7, 53, 2, 54, 7, 54, 2, 55, 7, 55, 2, 56, 7, 56, 2, 57, 7, 57,
		2, 58, 7, 58, 2, 59, 7, 59, 1, 0, 1, 0, 3, 0, 123, 8, 0, 1, 0, 1, 0, 1,
		1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 138,
		8, 3, 10, 3, 12, 3, 141, 9, 3, 1, 4, 1, 4, 3, 4, 145, 8, 4, 1, 5, 4, 5,
		148, 8, 5, 11, 5, 12, 5, 149, 1, 6, 3, 6, 153, 8, 6, 1, 6, 1, 6, 3, 6,
		157, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 167, 8,
		6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 176, 8, 6, 10, 6, 12,
		6, 179, 9, 6, 1, 6, 3, 6, 182, 8, 6, 1, 7, 1, 7, 1, 7, 3, 7, 187, 8, 7,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 3, 9, 196, 8, 9, 1, 9, 1, 9,
		1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10, 207, 8, 10, 10, 10,
		12, 10, 210, 9, 10, 3, 10, 212, 8, 10, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11,
		1, 12, 3, 12, 220, 8, 12, 1, 12, 1, 12, 3, 12, 224, 8, 12, 1, 12, 1, 12,
		5, 12, 228, 8, 12, 10, 12, 12, 12, 231, 9, 12, 1, 12, 1, 12, 1, 13, 1,
		13, 1, 13, 3, 13, 238, 8, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14,
		245, 8, 14, 10, 14, 12, 14, 248, 9, 14, 3, 14, 250, 8, 14, 1, 14, 1, 14,
		3, 14, 254, 8, 14, 1, 14, 1, 14, 3, 14, 258, 8, 14, 1, 15, 1, 15, 3, 15,
		262, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 1, 17, 5,
		17, 272, 8, 17, 10, 17, 12, 17, 275, 9, 17, 1, 18, 1, 18, 1, 18, 3, 18,
		280, 8, 18, 1, 19, 1, 19, 1, 19, 5, 19, 285, 8, 19, 10, 19, 12, 19, 288,
		9, 19, 1, 20, 1, 20, 3, 20, 292, 8, 20, 1, 20, 1, 20, 4, 20, 296, 8, 20,
		11, 20, 12, 20, 297, 3, 20, 300, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1,
		21, 1, 22, 1, 22, 3, 22, 309, 8, 22, 1, 23, 1, 23, 1, 23, 3, 23, 314, 8,
		23, 1, 23, 1, 23, 3, 23, 318, 8, 23, 1, 24, 1, 24, 1, 24, 1, 24, 5, 24,
		324, 8, 24, 10, 24, 12, 24, 327, 9, 24, 1, 25, 1, 25, 3, 25, 331, 8, 25,
		1, 25, 1, 25, 3, 25, 335, 8, 25, 1, 25, 3, 25, 338, 8, 25, 1, 25, 3, 25,
		341, 8, 25, 1, 25, 1, 25, 1, 26, 3, 26, 346, 8, 26, 1, 26, 1, 26, 3, 26,
		350, 8, 26, 1, 26, 1, 26, 3, 26, 354, 8, 26, 1, 26, 3, 26, 357, 8, 26,
		1, 27, 1, 27, 3, 27, 361, 8, 27, 1, 27, 1, 27, 3, 27, 365, 8, 27, 1, 27,
		3, 27, 368, 8, 27, 1, 27, 3, 27, 371, 8, 27, 1, 27, 3, 27, 374, 8, 27,
		1, 27, 1, 27, 1, 28, 1, 28, 3, 28, 380, 8, 28, 1, 29, 1, 29, 3, 29, 384,
		8, 29, 1, 29, 1, 29, 3, 29, 388, 8, 29, 3, 29, 390, 8, 29, 1, 30, 1, 30,
		1, 30, 1, 30, 3, 30, 396, 8, 30, 1, 30, 1, 30, 3, 30, 400, 8, 30, 3, 30,
		402, 8, 30, 1, 30, 3, 30, 405, 8, 30, 1, 31, 1, 31, 1, 31, 3, 31, 410,
		8, 31, 1, 31, 5, 31, 413, 8, 31, 10, 31, 12, 31, 416, 9, 31, 1, 32, 1,
		32, 1, 32, 5, 32, 421, 8, 32, 10, 32, 12, 32, 424, 9, 32, 1, 33, 5, 33,
		427, 8, 33, 10, 33, 12, 33, 430, 9, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1,
		33, 1, 33, 3, 33, 438, 8, 33, 1, 34, 1, 34, 1, 34, 5, 34, 443, 8, 34, 10,
		34, 12, 34, 446, 9, 34, 1, 35, 5, 35, 449, 8, 35, 10, 35, 12, 35, 452,
		9, 35, 1, 35, 1, 35, 1, 35, 1, 35, 5, 35, 458, 8, 35, 10, 35, 12, 35, 461,
		9, 35, 1, 36, 1, 36, 1, 37, 1, 37, 5, 37, 467, 8, 37, 10, 37, 12, 37, 470,
		9, 37, 1, 38, 1, 38, 1, 38, 5, 38, 475, 8, 38, 10, 38, 12, 38, 478, 9,
		38, 1, 39, 5, 39, 481, 8, 39, 10, 39, 12, 39, 484, 9, 39, 1, 39, 1, 39,
		5, 39, 488, 8, 39, 10, 39, 12, 39, 491, 9, 39, 1, 39, 1, 39, 3, 39, 495,
		8, 39, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 3, 40, 504, 8,
		40, 1, 40, 1, 40, 1, 40, 3, 40, 509, 8, 40, 1, 40, 1, 40, 1, 40, 3, 40,
		514, 8, 40, 1, 40, 1, 40, 3, 40, 518, 8, 40, 1, 41, 1, 41, 1, 41, 1, 41,
		3, 41, 524, 8, 41, 1, 41, 1, 41, 3, 41, 528, 8, 41, 3, 41, 530, 8, 41,
		1, 41, 3, 41, 533, 8, 41, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1,
		42, 1, 42, 1, 42, 1, 42, 3, 42, 545, 8, 42, 1, 42, 1, 42, 1, 42, 1, 42,
		1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1,
		42, 3, 42, 562, 8, 42, 1, 43, 1, 43, 1, 43, 1, 43, 5, 43, 568, 8, 43, 10,
		43, 12, 43, 571, 9, 43, 3, 43, 573, 8, 43, 1, 43, 1, 43, 1, 44, 1, 44,
		1, 44, 1, 44, 5, 44, 581, 8, 44, 10, 44, 12, 44, 584, 9, 44, 3, 44, 586,
		8, 44, 1, 44, 1, 44, 1, 45, 1, 45, 1, 45, 1, 45, 1, 46, 1, 46, 1, 46, 1,
		46, 5, 46, 598, 8, 46, 10, 46, 12, 46, 601, 9, 46, 3, 46, 603, 8, 46, 1,
		46, 1, 46, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 3, 47, 612, 8, 47, 3, 47,
		614, 8, 47, 1, 48, 1, 48, 1, 48, 1, 48, 3, 48, 620, 8, 48, 1, 48, 1, 48,
		1, 48, 5, 48, 625, 8, 48, 10, 48, 12, 48, 628, 9, 48, 3, 48, 630, 8, 48,
		1, 48, 1, 48, 3, 48, 634, 8, 48, 3, 48, 636, 8, 48, 1, 48, 1, 48, 1, 49,
		1, 49, 3, 49, 642, 8, 49, 1, 49, 4, 49, 645, 8, 49, 11, 49, 12, 49, 646,
		1, 49, 1, 49, 3, 49, 651, 8, 49, 1, 49, 1, 49, 1, 50, 1, 50, 1, 50, 1,
		50, 5, 50, 659, 8, 50, 10, 50, 12, 50, 662, 9, 50, 1, 50, 1, 50, 1, 50,
		1, 51, 1, 51, 1, 51, 1, 51, 1, 51, 3, 51, 672, 8, 51, 1, 52, 1, 52, 1,
		52, 3, 52, 677, 8, 52, 1, 52, 1, 52, 3, 52, 681, 8, 52, 1, 52, 1, 52, 1,
		53, 1, 53, 1, 53, 3, 53, 688, 8, 53, 1, 53, 1, 53, 3, 53, 692, 8, 53, 1,
		53, 1, 53, 1, 53, 1, 53, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 55,
		1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1, 55, 1,
		56, 1, 56, 1, 56, 1, 56, 1, 57, 1, 57, 1, 57, 1, 57, 1, 57, 3, 57, 724,
		8, 57, 3, 57, 726, 8, 57, 1, 57, 1, 57, 1, 58, 1, 58, 1, 58, 5, 58, 733,
		8, 58, 10, 58, 12, 58, 736, 9, 58, 1, 59, 1, 59, 1, 59, 1, 59, 1, 59, 3,
		59, 743, 8, 59, 1, 59, 5, 59, 746, 8, 59, 10, 59, 12, 59, 749, 9, 59, 1,
		59, 0, 0, 60, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30,
		32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66,
		68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 98, 100, 102,
		104, 106, 108, 110, 112, 114, 116, 118, 0, 12, 2, 0, 36, 36, 46, 46, 2,
		0, 39, 39, 45, 45, 2, 0, 44, 44, 55, 55, 2, 0, 20, 20, 34, 34, 2, 0, 15,
		15, 18, 18, 3, 0, 37, 37, 61, 61, 74, 74, 1, 0, 20, 25, 1, 0, 27, 33, 1,
		0, 27, 28, 2, 0, 1, 1, 29, 29, 2, 0, 46, 46, 82, 82, 2, 0, 91, 91, 95,
		95, 825, 0, 120, 1, 0, 0, 0, 2, 126, 1, 0, 0, 0, 4, 129, 1, 0, 0, 0, 6,
		133, 1, 0, 0, 0, 8, 142, 1, 0, 0, 0, 10, 147, 1, 0, 0, 0, 12, 181, 1, 0,
		0, 0, 14, 183, 1, 0, 0, 0, 16, 188, 1, 0, 0, 0, 18, 193, 1, 0, 0, 0, 20,
		201, 1, 0, 0, 0, 22, 215, 1, 0, 0, 0, 24, 219, 1, 0, 0, 0, 26, 234, 1,
		0, 0, 0, 28, 249, 1, 0, 0, 0, 30, 259, 1, 0, 0, 0, 32, 263, 1, 0, 0, 0,
		34, 267, 1, 0, 0, 0, 36, 276, 1, 0, 0, 0, 38, 281, 1, 0, 0, 0, 40, 291,
		1, 0, 0, 0, 42, 301, 1, 0, 0, 0, 44, 308, 1, 0, 0, 0, 46, 310, 1, 0, 0,
		0, 48, 319, 1, 0, 0, 0, 50, 328, 1, 0, 0, 0, 52, 345, 1, 0, 0, 0, 54, 358,
		1, 0, 0, 0, 56, 379, 1, 0, 0, 0, 58, 381, 1, 0, 0, 0, 60, 404, 1, 0, 0,
		0, 62, 406, 1, 0, 0, 0, 64, 417, 1, 0, 0, 0, 66, 428, 1, 0, 0, 0, 68, 439,
		1, 0, 0, 0, 70, 450, 1, 0, 0, 0, 72, 462, 1, 0, 0, 0, 74, 464, 1, 0, 0,
		0, 76, 471, 1, 0, 0, 0, 78, 482, 1, 0, 0, 0, 80, 517, 1, 0, 0, 0, 82, 532,
		1, 0, 0, 0, 84, 561, 1, 0, 0, 0, 86, 563, 1, 0, 0, 0, 88, 576, 1, 0, 0,
		0, 90, 589, 1, 0, 0, 0, 92, 593, 1, 0, 0, 0, 94, 613, 1, 0, 0, 0, 96, 615,
		1, 0, 0, 0, 98, 639, 1, 0, 0, 0, 100, 654, 1, 0, 0, 0, 102, 671, 1, 0,
		0, 0, 104, 673, 1, 0, 0, 0, 106, 684, 1, 0, 0, 0, 108, 697, 1, 0, 0, 0,
		110, 703, 1, 0, 0, 0, 112, 714, 1, 0, 0, 0, 114, 718, 1, 0, 0, 0, 116,
		729, 1, 0, 0, 0, 118, 737, 1, 0, 0, 0, 120, 122, 3, 6, 3, 0, 121, 123,
		5, 16, 0, 0, 122, 121, 1, 0, 0, 0, 122, 123, 1, 0, 0, 0, 123, 124, 1, 0,
		0, 0, 124, 125, 5, 0, 0, 1, 125, 1, 1, 0, 0, 0, 126, 127, 3, 68, 34, 0,
		127, 128, 5, 0, 0, 1, 128, 3, 1, 0, 0, 0, 129, 130, 5, 35, 0, 0, 130, 131,
		3, 116, 58, 0, 131, 132, 5, 0, 0, 1, 132, 5, 1, 0, 0, 0, 133, 139, 3, 10,
		5, 0, 134, 135, 3, 8, 4, 0, 135, 136, 3, 10, 5, 0, 136, 138, 1, 0, 0, 0,
		137, 134, 1, 0, 0, 0, 138, 141, 1, 0, 0, 0, 139, 137, 1, 0, 0, 0, 139,
		140, 1, 0, 0, 0, 140, 7, 1, 0, 0, 0, 141, 139, 1, 0, 0, 0, 142, 144, 5,
		69, 0, 0, 143, 145, 7, 0, 0, 0, 144, 143, 1, 0, 0, 0, 144, 145, 1, 0, 0,
		0, 145, 9, 1, 0, 0, 0, 146, 148, 3, 12, 6, 0, 147, 146, 1, 0, 0, 0, 148,
		149, 1, 0, 0, 0, 149, 147, 1, 0, 0, 0, 149, 150, 1, 0, 0, 0, 150, 11, 1,
		0, 0, 0, 151, 153, 5, 60, 0, 0, 152, 151, 1, 0, 0, 0, 152, 153, 1, 0, 0,
		0, 153, 156, 1, 0, 0, 0, 154, 157, 3, 14, 7, 0, 155, 157, 3, 18, 9, 0,
		156, 154, 1, 0, 0, 0, 156, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158,
		159, 3, 28, 14, 0, 159, 182, 1, 0, 0, 0, 160, 161, 3, 16, 8, 0, 161, 162,
		3, 28, 14, 0, 162, 182, 1, 0, 0, 0, 163, 164, 5, 73, 0, 0, 164, 166, 3,
		24, 12, 0, 165, 167, 3, 22, 11, 0, 166, 165, 1, 0, 0, 0, 166, 167, 1, 0,
		0, 0, 167, 182, 1, 0, 0, 0, 168, 169, 5, 63, 0, 0, 169, 182, 3, 24, 12,
		0, 170, 171, 5, 44, 0, 0, 171, 182, 3, 38, 19, 0, 172, 173, 5, 56, 0, 0,
		173, 177, 3, 40, 20, 0, 174, 176, 3, 32, 16, 0, 175, 174, 1, 0, 0, 0, 176,
		179, 1, 0, 0, 0, 177, 175, 1, 0, 0, 0, 177, 178, 1, 0, 0, 0, 178, 182,
		1, 0, 0, 0, 179, 177, 1, 0, 0, 0, 180, 182, 3, 34, 17, 0, 181, 152, 1,
		0, 0, 0, 181, 160, 1, 0, 0, 0, 181, 163, 1, 0, 0, 0, 181, 168, 1, 0, 0,
		0, 181, 170, 1, 0, 0, 0, 181, 172, 1, 0, 0, 0, 181, 180, 1, 0, 0, 0, 182,
		13, 1, 0, 0, 0, 183, 184, 5, 55, 0, 0, 184, 186, 3, 38, 19, 0, 185, 187,
		3, 22, 11, 0, 186, 185, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 15, 1, 0,
		0, 0, 188, 189, 5, 70, 0, 0, 189, 190, 3, 68, 34, 0, 190, 191, 5, 38, 0,
		0, 191, 192, 5, 1, 0, 0, 192, 17, 1, 0, 0, 0, 193, 195, 5, 41, 0, 0, 194,
		196, 3, 20, 10, 0, 195, 194, 1, 0, 0, 0, 195, 196, 1, 0, 0, 0, 196, 197,
		1, 0, 0, 0, 197, 198, 5, 10, 0, 0, 198, 199, 3, 6, 3, 0, 199, 200, 5, 11,
		0, 0, 200, 19, 1, 0, 0, 0, 201, 211, 5, 6, 0, 0, 202, 212, 5, 29, 0, 0,
		203, 208, 5, 1, 0, 0, 204, 205, 5, 12, 0, 0, 205, 207, 5, 1, 0, 0, 206,
		204, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 208, 209,
		1, 0, 0, 0, 209, 212, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 202, 1, 0,
		0, 0, 211, 203, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 213, 1, 0, 0, 0,
		213, 214, 5, 7, 0, 0, 214, 21, 1, 0, 0, 0, 215, 216, 5, 72, 0, 0, 216,
		217, 3, 68, 34, 0, 217, 23, 1, 0, 0, 0, 218, 220, 5, 46, 0, 0, 219, 218,
		1, 0, 0, 0, 219, 220, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0, 221, 224, 5, 29,
		0, 0, 222, 224, 3, 26, 13, 0, 223, 221, 1, 0, 0, 0, 223, 222, 1, 0, 0,
		0, 224, 229, 1, 0, 0, 0, 225, 226, 5, 12, 0, 0, 226, 228, 3, 26, 13, 0,
		227, 225, 1, 0, 0, 0, 228, 231, 1, 0, 0, 0, 229, 227, 1, 0, 0, 0, 229,
		230, 1, 0, 0, 0, 230, 232, 1, 0, 0, 0, 231, 229, 1, 0, 0, 0, 232, 233,
		3, 28, 14, 0, 233, 25, 1, 0, 0, 0, 234, 237, 3, 68, 34, 0, 235, 236, 5,
		38, 0, 0, 236, 238, 5, 1, 0, 0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0, 0,
		0, 238, 27, 1, 0, 0, 0, 239, 240, 5, 62, 0, 0, 240, 241, 5, 40, 0, 0, 241,
		246, 3, 30, 15, 0, 242, 243, 5, 12, 0, 0, 243, 245, 3, 30, 15, 0, 244,
		242, 1, 0, 0, 0, 245, 248, 1, 0, 0, 0, 246, 244, 1, 0, 0, 0, 246, 247,
		1, 0, 0, 0, 247, 250, 1, 0, 0, 0, 248, 246, 1, 0, 0, 0, 249, 239, 1, 0,
		0, 0, 249, 250, 1, 0, 0, 0, 250, 253, 1, 0, 0, 0, 251, 252, 5, 65, 0, 0,
		252, 254, 3, 68, 34, 0, 253, 251, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254,
		257, 1, 0, 0, 0, 255, 256, 5, 54, 0, 0, 256, 258, 3, 68, 34, 0, 257, 255,
		1, 0, 0, 0, 257, 258, 1, 0, 0, 0, 258, 29, 1, 0, 0, 0, 259, 261, 3, 68,
		34, 0, 260, 262, 7, 1, 0, 0, 261, 260, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0,
		262, 31, 1, 0, 0, 0, 263, 264, 5, 59, 0, 0, 264, 265, 7, 2, 0, 0, 265,
		266, 3, 34, 17, 0, 266, 33, 1, 0, 0, 0, 267, 268, 5, 64, 0, 0, 268, 273,
		3, 36, 18, 0, 269, 270, 5, 12, 0, 0, 270, 272, 3, 36, 18, 0, 271, 269,
		1, 0, 0, 0, 272, 275, 1, 0, 0, 0, 273, 271, 1, 0, 0, 0, 273, 274, 1, 0,
		0, 0, 274, 35, 1, 0, 0, 0, 275, 273, 1, 0, 0, 0, 276, 279, 3, 78, 39, 0,
		277, 278, 7, 3, 0, 0, 278, 280, 3, 68, 34, 0, 279, 277, 1, 0, 0, 0, 279,
		280, 1, 0, 0, 0, 280, 37, 1, 0, 0, 0, 281, 286, 3, 40, 20, 0, 282, 283,
		5, 12, 0, 0, 283, 285, 3, 40, 20, 0, 284, 282, 1, 0, 0, 0, 285, 288, 1,
		0, 0, 0, 286, 284, 1, 0, 0, 0, 286, 287, 1, 0, 0, 0, 287, 39, 1, 0, 0,
		0, 288, 286, 1, 0, 0, 0, 289, 290, 5, 80, 0, 0, 290, 292, 5, 20, 0, 0,
		291, 289, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0, 292, 299, 1, 0, 0, 0, 293,
		300, 3, 42, 21, 0, 294, 296, 3, 44, 22, 0, 295, 294, 1, 0, 0, 0, 296, 297,
		1, 0, 0, 0, 297, 295, 1, 0, 0, 0, 297, 298, 1, 0, 0, 0, 298, 300, 1, 0,
		0, 0, 299, 293, 1, 0, 0, 0, 299, 295, 1, 0, 0, 0, 300, 41, 1, 0, 0, 0,
		301, 302, 5, 78, 0, 0, 302, 303, 5, 6, 0, 0, 303, 304, 3, 48, 24, 0, 304,
		305, 5, 7, 0, 0, 305, 43, 1, 0, 0, 0, 306, 309, 3, 48, 24, 0, 307, 309,
		3, 46, 23, 0, 308, 306, 1, 0, 0, 0, 308, 307, 1, 0, 0, 0, 309, 45, 1, 0,
		0, 0, 310, 311, 5, 6, 0, 0, 311, 313, 3, 40, 20, 0, 312, 314, 3, 22, 11,
		0, 313, 312, 1, 0, 0, 0, 313, 314, 1, 0, 0, 0, 314, 315, 1, 0, 0, 0, 315,
		317, 5, 7, 0, 0, 316, 318, 3, 60, 30, 0, 317, 316, 1, 0, 0, 0, 317, 318,
		1, 0, 0, 0, 318, 47, 1, 0, 0, 0, 319, 325, 3, 50, 25, 0, 320, 321, 3, 52,
		26, 0, 321, 322, 3, 50, 25, 0, 322, 324, 1, 0, 0, 0, 323, 320, 1, 0, 0,
		0, 324, 327, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0, 325, 326, 1, 0, 0, 0, 326,
		49, 1, 0, 0, 0, 327, 325, 1, 0, 0, 0, 328, 330, 5, 83, 0, 0, 329, 331,
		5, 1, 0, 0, 330, 329, 1, 0, 0, 0, 330, 331, 1, 0, 0, 0, 331, 334, 1, 0,
		0, 0, 332, 333, 5, 15, 0, 0, 333, 335, 3, 62, 31, 0, 334, 332, 1, 0, 0,
		0, 334, 335, 1, 0, 0, 0, 335, 337, 1, 0, 0, 0, 336, 338, 3, 56, 28, 0,
		337, 336, 1, 0, 0, 0, 337, 338, 1, 0, 0, 0, 338, 340, 1, 0, 0, 0, 339,
		341, 3, 22, 11, 0, 340, 339, 1, 0, 0, 0, 340, 341, 1, 0, 0, 0, 341, 342,
		1, 0, 0, 0, 342, 343, 5, 7, 0, 0, 343, 51, 1, 0, 0, 0, 344, 346, 5, 88,
		0, 0, 345, 344, 1, 0, 0, 0, 345, 346, 1, 0, 0, 0, 346, 347, 1, 0, 0, 0,
		347, 349, 5, 87, 0, 0, 348, 350, 3, 54, 27, 0, 349, 348, 1, 0, 0, 0, 349,
		350, 1, 0, 0, 0, 350, 351, 1, 0, 0, 0, 351, 353, 5, 87, 0, 0, 352, 354,
		5, 89, 0, 0, 353, 352, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 356, 1, 0,
		0, 0, 355, 357, 3, 60, 30, 0, 356, 355, 1, 0, 0, 0, 356, 357, 1, 0, 0,
		0, 357, 53, 1, 0, 0, 0, 358, 360, 5, 84, 0, 0, 359, 361, 5, 1, 0, 0, 360,
		359, 1, 0, 0, 0, 360, 361, 1, 0, 0, 0, 361, 364, 1, 0, 0, 0, 362, 363,
		5, 15, 0, 0, 363, 365, 3, 62, 31, 0, 364, 362, 1, 0, 0, 0, 364, 365, 1,
		0, 0, 0, 365, 367, 1, 0, 0, 0, 366, 368, 3, 58, 29, 0, 367, 366, 1, 0,
		0, 0, 367, 368, 1, 0, 0, 0, 368, 370, 1, 0, 0, 0, 369, 371, 3, 56, 28,
		0, 370, 369, 1, 0, 0, 0, 370, 371, 1, 0, 0, 0, 371, 373, 1, 0, 0, 0, 372,
		374, 3, 22, 11, 0, 373, 372, 1, 0, 0, 0, 373, 374, 1, 0, 0, 0, 374, 375,
		1, 0, 0, 0, 375, 376, 5, 9, 0, 0, 376, 55, 1, 0, 0, 0, 377, 380, 3, 88,
		44, 0, 378, 380, 5, 5, 0, 0, 379, 377, 1, 0, 0, 0, 379, 378, 1, 0, 0, 0,
		380, 57, 1, 0, 0, 0, 381, 383, 5, 29, 0, 0, 382, 384, 5, 2, 0, 0, 383,
		382, 1, 0, 0, 0, 383, 384, 1, 0, 0, 0, 384, 389, 1, 0, 0, 0, 385, 387,
		5, 14, 0, 0, 386, 388, 5, 2, 0, 0, 387, 386, 1, 0, 0, 0, 387, 388, 1, 0,
		0, 0, 388, 390, 1, 0, 0, 0, 389, 385, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0,
		390, 59, 1, 0, 0, 0, 391, 405, 5, 27, 0, 0, 392, 405, 5, 29, 0, 0, 393,
		395, 5, 10, 0, 0, 394, 396, 5, 2, 0, 0, 395, 394, 1, 0, 0, 0, 395, 396,
		1, 0, 0, 0, 396, 401, 1, 0, 0, 0, 397, 399, 5, 12, 0, 0, 398, 400, 5, 2,
		0, 0, 399, 398, 1, 0, 0, 0, 399, 400, 1, 0, 0, 0, 400, 402, 1, 0, 0, 0,
		401, 397, 1, 0, 0, 0, 401, 402, 1, 0, 0, 0, 402, 403, 1, 0, 0, 0, 403,
		405, 5, 11, 0, 0, 404, 391, 1, 0, 0, 0, 404, 392, 1, 0, 0, 0, 404, 393,
		1, 0, 0, 0, 405, 61, 1, 0, 0, 0, 406, 414, 3, 64, 32, 0, 407, 409, 5, 90,
		0, 0, 408, 410, 5, 15, 0, 0, 409, 408, 1, 0, 0, 0, 409, 410, 1, 0, 0, 0,
		410, 411, 1, 0, 0, 0, 411, 413, 3, 64, 32, 0, 412, 407, 1, 0, 0, 0, 413,
		416, 1, 0, 0, 0, 414, 412, 1, 0, 0, 0, 414, 415, 1, 0, 0, 0, 415, 63, 1,
		0, 0, 0, 416, 414, 1, 0, 0, 0, 417, 422, 3, 66, 33, 0, 418, 419, 7, 4,
		0, 0, 419, 421, 3, 66, 33, 0, 420, 418, 1, 0, 0, 0, 421, 424, 1, 0, 0,
		0, 422, 420, 1, 0, 0, 0, 422, 423, 1, 0, 0, 0, 423, 65, 1, 0, 0, 0, 424,
		422, 1, 0, 0, 0, 425, 427, 5, 19, 0, 0, 426, 425, 1, 0, 0, 0, 427, 430,
		1, 0, 0, 0, 428, 426, 1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429, 437, 1, 0,
		0, 0, 430, 428, 1, 0, 0, 0, 431, 438, 5, 1, 0, 0, 432, 438, 5, 31, 0, 0,
		433, 434, 5, 6, 0, 0, 434, 435, 3, 62, 31, 0, 435, 436, 5, 7, 0, 0, 436,
		438, 1, 0, 0, 0, 437, 431, 1, 0, 0, 0, 437, 432, 1, 0, 0, 0, 437, 433,
		1, 0, 0, 0, 438, 67, 1, 0, 0, 0, 439, 444, 3, 70, 35, 0, 440, 441, 7, 5,
		0, 0, 441, 443, 3, 70, 35, 0, 442, 440, 1, 0, 0, 0, 443, 446, 1, 0, 0,
		0, 444, 442, 1, 0, 0, 0, 444, 445, 1, 0, 0, 0, 445, 69, 1, 0, 0, 0, 446,
		444, 1, 0, 0, 0, 447, 449, 5, 57, 0, 0, 448, 447, 1, 0, 0, 0, 449, 452,
		1, 0, 0, 0, 450, 448, 1, 0, 0, 0, 450, 451, 1, 0, 0, 0, 451, 453, 1, 0,
		0, 0, 452, 450, 1, 0, 0, 0, 453, 459, 3, 74, 37, 0, 454, 455, 3, 72, 36,
		0, 455, 456, 3, 74, 37, 0, 456, 458, 1, 0, 0, 0, 457, 454, 1, 0, 0, 0,
		458, 461, 1, 0, 0, 0, 459, 457, 1, 0, 0, 0, 459, 460, 1, 0, 0, 0, 460,
		71, 1, 0, 0, 0, 461, 459, 1, 0, 0, 0, 462, 463, 7, 6, 0, 0, 463, 73, 1,
		0, 0, 0, 464, 468, 3, 76, 38, 0, 465, 467, 3, 80, 40, 0, 466, 465, 1, 0,
		0, 0, 467, 470, 1, 0, 0, 0, 468, 466, 1, 0, 0, 0, 468, 469, 1, 0, 0, 0,
		469, 75, 1, 0, 0, 0, 470, 468, 1, 0, 0, 0, 471, 476, 3, 78, 39, 0, 472,
		473, 7, 7, 0, 0, 473, 475, 3, 78, 39, 0, 474, 472, 1, 0, 0, 0, 475, 478,
		1, 0, 0, 0, 476, 474, 1, 0, 0, 0, 476, 477, 1, 0, 0, 0, 477, 77, 1, 0,
		0, 0, 478, 476, 1, 0, 0, 0, 479, 481, 7, 8, 0, 0, 480, 479, 1, 0, 0, 0,
		481, 484, 1, 0, 0, 0, 482, 480, 1, 0, 0, 0, 482, 483, 1, 0, 0, 0, 483,
		485, 1, 0, 0, 0, 484, 482, 1, 0, 0, 0, 485, 489, 3, 84, 42, 0, 486, 488,
		3, 82, 41, 0, 487, 486, 1, 0, 0, 0, 488, 491, 1, 0, 0, 0, 489, 487, 1,
		0, 0, 0, 489, 490, 1, 0, 0, 0, 490, 494, 1, 0, 0, 0, 491, 489, 1, 0, 0,
		0, 492, 493, 5, 15, 0, 0, 493, 495, 3, 62, 31, 0, 494, 492, 1, 0, 0, 0,
		494, 495, 1, 0, 0, 0, 495, 79, 1, 0, 0, 0, 496, 504, 5, 52, 0, 0, 497,
		504, 5, 43, 0, 0, 498, 504, 5, 26, 0, 0, 499, 500, 5, 66, 0, 0, 500, 504,
		5, 73, 0, 0, 501, 502, 5, 49, 0, 0, 502, 504, 5, 73, 0, 0, 503, 496, 1,
		0, 0, 0, 503, 497, 1, 0, 0, 0, 503, 498, 1, 0, 0, 0, 503, 499, 1, 0, 0,
		0, 503, 501, 1, 0, 0, 0, 504, 505, 1, 0, 0, 0, 505, 518, 3, 76, 38, 0,
		506, 508, 5, 53, 0, 0, 507, 509, 5, 57, 0, 0, 508, 507, 1, 0, 0, 0, 508,
		509, 1, 0, 0, 0, 509, 513, 1, 0, 0, 0, 510, 514, 5, 58, 0, 0, 511, 512,
		5, 35, 0, 0, 512, 514, 3, 116, 58, 0, 513, 510, 1, 0, 0, 0, 513, 511, 1,
		0, 0, 0, 514, 518, 1, 0, 0, 0, 515, 516, 5, 35, 0, 0, 516, 518, 3, 116,
		58, 0, 517, 503, 1, 0, 0, 0, 517, 506, 1, 0, 0, 0, 517, 515, 1, 0, 0, 0,
		518, 81, 1, 0, 0, 0, 519, 520, 5, 13, 0, 0, 520, 533, 5, 1, 0, 0, 521,
		523, 5, 8, 0, 0, 522, 524, 3, 68, 34, 0, 523, 522, 1, 0, 0, 0, 523, 524,
		1, 0, 0, 0, 524, 529, 1, 0, 0, 0, 525, 527, 5, 14, 0, 0, 526, 528, 3, 68,
		34, 0, 527, 526, 1, 0, 0, 0, 527, 528, 1, 0, 0, 0, 528, 530, 1, 0, 0, 0,
		529, 525, 1, 0, 0, 0, 529, 530, 1, 0, 0, 0, 530, 531, 1, 0, 0, 0, 531,
		533, 5, 9, 0, 0, 532, 519, 1, 0, 0, 0, 532, 521, 1, 0, 0, 0, 533, 83, 1,
		0, 0, 0, 534, 562, 5, 2, 0, 0, 535, 562, 5, 3, 0, 0, 536, 562, 5, 81, 0,
		0, 537, 562, 5, 4, 0, 0, 538, 562, 5, 68, 0, 0, 539, 562, 5, 50, 0, 0,
		540, 562, 5, 58, 0, 0, 541, 562, 5, 5, 0, 0, 542, 544, 5, 1, 0, 0, 543,
		545, 3, 92, 46, 0, 544, 543, 1, 0, 0, 0, 544, 545, 1, 0, 0, 0, 545, 562,
		1, 0, 0, 0, 546, 547, 5, 6, 0, 0, 547, 548, 3, 68, 34, 0, 548, 549, 5,
		7, 0, 0, 549, 562, 1, 0, 0, 0, 550, 562, 3, 86, 43, 0, 551, 562, 3, 88,
		44, 0, 552, 562, 3, 96, 48, 0, 553, 562, 3, 98, 49, 0, 554, 562, 3, 104,
		52, 0, 555, 562, 3, 106, 53, 0, 556, 562, 3, 108, 54, 0, 557, 562, 3, 110,
		55, 0, 558, 562, 3, 48, 24, 0, 559, 562, 3, 42, 21, 0, 560, 562, 3, 114,
		57, 0, 561, 534, 1, 0, 0, 0, 561, 535, 1, 0, 0, 0, 561, 536, 1, 0, 0, 0,
		561, 537, 1, 0, 0, 0, 561, 538, 1, 0, 0, 0, 561, 539, 1, 0, 0, 0, 561,
		540, 1, 0, 0, 0, 561, 541, 1, 0, 0, 0, 561, 542, 1, 0, 0, 0, 561, 546,
		1, 0, 0, 0, 561, 550, 1, 0, 0, 0, 561, 551, 1, 0, 0, 0, 561, 552, 1, 0,
		0, 0, 561, 553, 1, 0, 0, 0, 561, 554, 1, 0, 0, 0, 561, 555, 1, 0, 0, 0,
		561, 556, 1, 0, 0, 0, 561, 557, 1, 0, 0, 0, 561, 558, 1, 0, 0, 0, 561,
		559, 1, 0, 0, 0, 561, 560, 1, 0, 0, 0, 562, 85, 1, 0, 0, 0, 563, 572, 5,
		8, 0, 0, 564, 569, 3, 68, 34, 0, 565, 566, 5, 12, 0, 0, 566, 568, 3, 68,
		34, 0, 567, 565, 1, 0, 0, 0, 568, 571, 1, 0, 0, 0, 569, 567, 1, 0, 0, 0,
		569, 570, 1, 0, 0, 0, 570, 573, 1, 0, 0, 0, 571, 569, 1, 0, 0, 0, 572,
		564, 1, 0, 0, 0, 572, 573, 1, 0, 0, 0, 573, 574, 1, 0, 0, 0, 574, 575,
		5, 9, 0, 0, 575, 87, 1, 0, 0, 0, 576, 585, 5, 10, 0, 0, 577, 582, 3, 90,
		45, 0, 578, 579, 5, 12, 0, 0, 579, 581, 3, 90, 45, 0, 580, 578, 1, 0, 0,
		0, 581, 584, 1, 0, 0, 0, 582, 580, 1, 0, 0, 0, 582, 583, 1, 0, 0, 0, 583,
		586, 1, 0, 0, 0, 584, 582, 1, 0, 0, 0, 585, 577, 1, 0, 0, 0, 585, 586,
		1, 0, 0, 0, 586, 587, 1, 0, 0, 0, 587, 588, 5, 11, 0, 0, 588, 89, 1, 0,
		0, 0, 589, 590, 5, 1, 0, 0, 590, 591, 5, 15, 0, 0, 591, 592, 3, 68, 34,
		0, 592, 91, 1, 0, 0, 0, 593, 602, 5, 10, 0, 0, 594, 599, 3, 94, 47, 0,
		595, 596, 5, 12, 0, 0, 596, 598, 3, 94, 47, 0, 597, 595, 1, 0, 0, 0, 598,
		601, 1, 0, 0, 0, 599, 597, 1, 0, 0, 0, 599, 600, 1, 0, 0, 0, 600, 603,
		1, 0, 0, 0, 601, 599, 1, 0, 0, 0, 602, 594, 1, 0, 0, 0, 602, 603, 1, 0,
		0, 0, 603, 604, 1, 0, 0, 0, 604, 605, 5, 11, 0, 0, 605, 93, 1, 0, 0, 0,
		606, 607, 5, 13, 0, 0, 607, 614, 7, 9, 0, 0, 608, 611, 5, 1, 0, 0, 609,
		610, 5, 15, 0, 0, 610, 612, 3, 68, 34, 0, 611, 609, 1, 0, 0, 0, 611, 612,
		1, 0, 0, 0, 612, 614, 1, 0, 0, 0, 613, 606, 1, 0, 0, 0, 613, 608, 1, 0,
		0, 0, 614, 95, 1, 0, 0, 0, 615, 616, 5, 75, 0, 0, 616, 635, 5, 6, 0, 0,
		617, 636, 5, 29, 0, 0, 618, 620, 7, 10, 0, 0, 619, 618, 1, 0, 0, 0, 619,
		620, 1, 0, 0, 0, 620, 629, 1, 0, 0, 0, 621, 626, 3, 68, 34, 0, 622, 623,
		5, 12, 0, 0, 623, 625, 3, 68, 34, 0, 624, 622, 1, 0, 0, 0, 625, 628, 1,
		0, 0, 0, 626, 624, 1, 0, 0, 0, 626, 627, 1, 0, 0, 0, 627, 630, 1, 0, 0,
		0, 628, 626, 1, 0, 0, 0, 629, 621, 1, 0, 0, 0, 629, 630, 1, 0, 0, 0, 630,
		633, 1, 0, 0, 0, 631, 632, 5, 51, 0, 0, 632, 634, 3, 68, 34, 0, 633, 631,
		1, 0, 0, 0, 633, 634, 1, 0, 0, 0, 634, 636, 1, 0, 0, 0, 635, 617, 1, 0,
		0, 0, 635, 619, 1, 0, 0, 0, 636, 637, 1, 0, 0, 0, 637, 638, 5, 7, 0, 0,
		638, 97, 1, 0, 0, 0, 639, 641, 5, 42, 0, 0, 640, 642, 3, 68, 34, 0, 641,
		640, 1, 0, 0, 0, 641, 642, 1, 0, 0, 0, 642, 644, 1, 0, 0, 0, 643, 645,
		3, 100, 50, 0, 644, 643, 1, 0, 0, 0, 645, 646, 1, 0, 0, 0, 646, 644, 1,
		0, 0, 0, 646, 647, 1, 0, 0, 0, 647, 650, 1, 0, 0, 0, 648, 649, 5, 47, 0,
		0, 649, 651, 3, 68, 34, 0, 650, 648, 1, 0, 0, 0, 650, 651, 1, 0, 0, 0,
		651, 652, 1, 0, 0, 0, 652, 653, 5, 48, 0, 0, 653, 99, 1, 0, 0, 0, 654,
		655, 5, 71, 0, 0, 655, 660, 3, 102, 51, 0, 656, 657, 5, 12, 0, 0, 657,
		659, 3, 102, 51, 0, 658, 656, 1, 0, 0, 0, 659, 662, 1, 0, 0, 0, 660, 658,
		1, 0, 0, 0, 660, 661, 1, 0, 0, 0, 661, 663, 1, 0, 0, 0, 662, 660, 1, 0,
		0, 0, 663, 664, 5, 67, 0, 0, 664, 665, 3, 68, 34, 0, 665, 101, 1, 0, 0,
		0, 666, 672, 3, 68, 34, 0, 667, 668, 3, 72, 36, 0, 668, 669, 3, 76, 38,
		0, 669, 672, 1, 0, 0, 0, 670, 672, 3, 80, 40, 0, 671, 666, 1, 0, 0, 0,
		671, 667, 1, 0, 0, 0, 671, 670, 1, 0, 0, 0, 672, 103, 1, 0, 0, 0, 673,
		674, 5, 85, 0, 0, 674, 676, 3, 112, 56, 0, 675, 677, 3, 22, 11, 0, 676,
		675, 1, 0, 0, 0, 676, 677, 1, 0, 0, 0, 677, 680, 1, 0, 0, 0, 678, 679,
		5, 17, 0, 0, 679, 681, 3, 68, 34, 0, 680, 678, 1, 0, 0, 0, 680, 681, 1,
		0, 0, 0, 681, 682, 1, 0, 0, 0, 682, 683, 5, 9, 0, 0, 683, 105, 1, 0, 0,
		0, 684, 687, 5, 86, 0, 0, 685, 686, 5, 80, 0, 0, 686, 688, 5, 20, 0, 0,
		687, 685, 1, 0, 0, 0, 687, 688, 1, 0, 0, 0, 688, 689, 1, 0, 0, 0, 689,
		691, 3, 48, 24, 0, 690, 692, 3, 22, 11, 0, 691, 690, 1, 0, 0, 0, 691, 692,
		1, 0, 0, 0, 692, 693, 1, 0, 0, 0, 693, 694, 5, 17, 0, 0, 694, 695, 3, 68,
		34, 0, 695, 696, 5, 9, 0, 0, 696, 107, 1, 0, 0, 0, 697, 698, 5, 76, 0,
		0, 698, 699, 5, 6, 0, 0, 699, 700, 3, 112, 56, 0, 700, 701, 3, 22, 11,
		0, 701, 702, 5, 7, 0, 0, 702, 109, 1, 0, 0, 0, 703, 704, 5, 77, 0, 0, 704,
		705, 5, 6, 0, 0, 705, 706, 5, 1, 0, 0, 706, 707, 5, 20, 0, 0, 707, 708,
		3, 68, 34, 0, 708, 709, 5, 12, 0, 0, 709, 710, 3, 112, 56, 0, 710, 711,
		5, 17, 0, 0, 711, 712, 3, 68, 34, 0, 712, 713, 5, 7, 0, 0, 713, 111, 1,
		0, 0, 0, 714, 715, 5, 1, 0, 0, 715, 716, 5, 52, 0, 0, 716, 717, 3, 68,
		34, 0, 717, 113, 1, 0, 0, 0, 718, 719, 5, 79, 0, 0, 719, 725, 5, 10, 0,
		0, 720, 726, 3, 6, 3, 0, 721, 723, 3, 38, 19, 0, 722, 724, 3, 22, 11, 0,
		723, 722, 1, 0, 0, 0, 723, 724, 1, 0, 0, 0, 724, 726, 1, 0, 0, 0, 725,
		720, 1, 0, 0, 0, 725, 721, 1, 0, 0, 0, 726, 727, 1, 0, 0, 0, 727, 728,
		5, 11, 0, 0, 728, 115, 1, 0, 0, 0, 729, 734, 3, 118, 59, 0, 730, 731, 5,
		94, 0, 0, 731, 733, 3, 118, 59, 0, 732, 730, 1, 0, 0, 0, 733, 736, 1, 0,
		0, 0, 734, 732, 1, 0, 0, 0, 734, 735, 1, 0, 0, 0, 735, 117, 1, 0, 0, 0,
		736, 734, 1, 0, 0, 0, 737, 742, 5, 91, 0, 0, 738, 739, 5, 92, 0, 0, 739,
		740, 3, 116, 58, 0, 740, 741, 5, 93, 0, 0, 741, 743, 1, 0, 0, 0, 742, 738,
		1, 0, 0, 0, 742, 743, 1, 0, 0, 0, 743, 747, 1, 0, 0, 0, 744, 746, 7, 11,
		0, 0, 745, 744, 1, 0, 0, 0, 746, 749, 1, 0, 0, 0, 747, 745, 1, 0, 0, 0,
		747, 748, 1, 0, 0, 0, 748, 119, 1, 0, 0, 0, 749, 747, 1, 0, 0, 0, 103,
		122, 139, 144, 149, 152, 156, 166, 177, 181, 186, 195, 208, 211, 219, 223,
		229, 237, 246, 249, 253, 257, 261, 273, 279, 286, 291, 297, 299, 308, 313,
		317, 325, 330, 334, 337, 340, 345, 349, 353, 356, 360, 364, 367, 370, 373,
		379, 383, 387, 389, 395, 399, 401, 404, 409, 414, 422, 428, 437, 444, 450,
		459, 468, 476, 482, 489, 494, 503, 508, 513, 517, 523, 527, 529, 532, 544,
		561, 569, 572, 582, 585, 599, 602, 611, 613, 619, 626, 629, 633, 635, 641,
		646, 650, 660, 671, 676, 680, 687, 691, 723, 725, 734, 742, 747,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// CypherInit initializes any static state used to implement Cypher. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCypher(). You can call this function if you wish to initialize the static state ahead
// of time.
func CypherInit() {
	staticData := &CypherParserStaticData
	staticData.once.Do(cypherParserInit)
}

// NewCypher produces a new parser instance for the optional input antlr.TokenStream.
func NewCypher(input antlr.TokenStream) *Cypher {
	CypherInit()
	this := new(Cypher)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CypherParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Cypher.g4"

	return this
}

// Cypher tokens.
const (
	CypherEOF          = antlr.TokenEOF
	CypherNAME         = 1
	CypherINTEGER      = 2
	CypherFLOAT        = 3
	CypherSTRING       = 4
	CypherPARAMETER    = 5
	CypherLPAREN       = 6
	CypherRPAREN       = 7
	CypherLBRACK       = 8
	CypherRBRACK       = 9
	CypherLBRACE       = 10
	CypherRBRACE       = 11
	CypherCOMMA        = 12
	CypherDOT          = 13
	CypherDOTS         = 14
	CypherCOLON        = 15
	CypherSEMICOLON    = 16
	CypherBAR          = 17
	CypherAMPERSAND    = 18
	CypherBANG         = 19
	CypherEQ           = 20
	CypherNE           = 21
	CypherLT           = 22
	CypherLE           = 23
	CypherGT           = 24
	CypherGE           = 25
	CypherMATCHES      = 26
	CypherPLUS         = 27
	CypherMINUS        = 28
	CypherSTAR         = 29
	CypherSLASH        = 30
	CypherPERCENT      = 31
	CypherCARET        = 32
	CypherCONCAT       = 33
	CypherPLUS_EQ      = 34
	CypherTYPED        = 35
	CypherALL          = 36
	CypherAND          = 37
	CypherAS           = 38
	CypherASC          = 39
	CypherBY           = 40
	CypherCALL         = 41
	CypherCASE         = 42
	CypherCONTAINS     = 43
	CypherCREATE       = 44
	CypherDESC         = 45
	CypherDISTINCT     = 46
	CypherELSE         = 47
	CypherEND          = 48
	CypherENDS         = 49
	CypherFALSE        = 50
	CypherFROM         = 51
	CypherIN           = 52
	CypherIS           = 53
	CypherLIMIT        = 54
	CypherMATCH        = 55
	CypherMERGE        = 56
	CypherNOT          = 57
	CypherNULL         = 58
	CypherON           = 59
	CypherOPTIONAL     = 60
	CypherOR           = 61
	CypherORDER        = 62
	CypherRETURN       = 63
	CypherSET          = 64
	CypherOFFSET       = 65
	CypherSTARTS       = 66
	CypherTHEN         = 67
	CypherTRUE         = 68
	CypherUNION        = 69
	CypherUNWIND       = 70
	CypherWHEN         = 71
	CypherWHERE        = 72
	CypherWITH         = 73
	CypherXOR          = 74
	CypherFUNCTION     = 75
	CypherQUANTIFIER   = 76
	CypherREDUCE       = 77
	CypherSHORTEST     = 78
	CypherSUBQUERY     = 79
	CypherPATH_NAME    = 80
	CypherNON_FINITE   = 81
	CypherTRIM_SIDE    = 82
	CypherNODE_OPEN    = 83
	CypherREL_OPEN     = 84
	CypherFILTER_OPEN  = 85
	CypherPATTERN_OPEN = 86
	CypherLINE         = 87
	CypherLEFT_HEAD    = 88
	CypherRIGHT_HEAD   = 89
	CypherLABEL_BAR    = 90
	CypherTYPE_NAME    = 91
	CypherTYPE_OPEN    = 92
	CypherTYPE_CLOSE   = 93
	CypherTYPE_BAR     = 94
	CypherNOT_NULL     = 95
)

// Cypher rules.
const (
	CypherRULE_wholeQuery           = 0
	CypherRULE_wholeExpression      = 1
	CypherRULE_wholeType            = 2
	CypherRULE_query                = 3
	CypherRULE_union                = 4
	CypherRULE_part                 = 5
	CypherRULE_clause               = 6
	CypherRULE_matching             = 7
	CypherRULE_unwind               = 8
	CypherRULE_call                 = 9
	CypherRULE_imports              = 10
	CypherRULE_where                = 11
	CypherRULE_projection           = 12
	CypherRULE_item                 = 13
	CypherRULE_paging               = 14
	CypherRULE_sortKey              = 15
	CypherRULE_mergeAction          = 16
	CypherRULE_set                  = 17
	CypherRULE_setItem              = 18
	CypherRULE_patterns             = 19
	CypherRULE_pattern              = 20
	CypherRULE_shortest             = 21
	CypherRULE_element              = 22
	CypherRULE_group                = 23
	CypherRULE_chain                = 24
	CypherRULE_node                 = 25
	CypherRULE_relationship         = 26
	CypherRULE_detail               = 27
	CypherRULE_properties           = 28
	CypherRULE_length               = 29
	CypherRULE_repeat               = 30
	CypherRULE_labels               = 31
	CypherRULE_labelTerm            = 32
	CypherRULE_labelFactor          = 33
	CypherRULE_expression           = 34
	CypherRULE_comparison           = 35
	CypherRULE_comparator           = 36
	CypherRULE_predicate            = 37
	CypherRULE_arithmetic           = 38
	CypherRULE_operand              = 39
	CypherRULE_test                 = 40
	CypherRULE_suffix               = 41
	CypherRULE_atom                 = 42
	CypherRULE_listLiteral          = 43
	CypherRULE_mapLiteral           = 44
	CypherRULE_entry                = 45
	CypherRULE_mapProjection        = 46
	CypherRULE_selector             = 47
	CypherRULE_invocation           = 48
	CypherRULE_conditional          = 49
	CypherRULE_when                 = 50
	CypherRULE_whenTest             = 51
	CypherRULE_listComprehension    = 52
	CypherRULE_patternComprehension = 53
	CypherRULE_quantifier           = 54
	CypherRULE_reduce               = 55
	CypherRULE_iteration            = 56
	CypherRULE_subquery             = 57
	CypherRULE_valueType            = 58
	CypherRULE_typePart             = 59
)

// IWholeQueryContext is an interface to support dynamic dispatch.
type IWholeQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Query() IQueryContext
	EOF() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode

	// IsWholeQueryContext differentiates from other interfaces.
	IsWholeQueryContext()
}

type WholeQueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWholeQueryContext() *WholeQueryContext {
	var p = new(WholeQueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeQuery
	return p
}

func InitEmptyWholeQueryContext(p *WholeQueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeQuery
}

func (*WholeQueryContext) IsWholeQueryContext() {}

func NewWholeQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WholeQueryContext {
	var p = new(WholeQueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_wholeQuery

	return p
}

func (s *WholeQueryContext) GetParser() antlr.Parser { return s.parser }

func (s *WholeQueryContext) Query() IQueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQueryContext)
}

func (s *WholeQueryContext) EOF() antlr.TerminalNode {
	return s.GetToken(CypherEOF, 0)
}

func (s *WholeQueryContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(CypherSEMICOLON, 0)
}

func (s *WholeQueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WholeQueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) WholeQuery() (localctx IWholeQueryContext) {
	localctx = NewWholeQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CypherRULE_wholeQuery)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(120)
		p.Query()
	}
	p.SetState(122)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherSEMICOLON {
		{
			p.SetState(121)
			p.Match(CypherSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(124)
		p.Match(CypherEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWholeExpressionContext is an interface to support dynamic dispatch.
type IWholeExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	EOF() antlr.TerminalNode

	// IsWholeExpressionContext differentiates from other interfaces.
	IsWholeExpressionContext()
}

type WholeExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWholeExpressionContext() *WholeExpressionContext {
	var p = new(WholeExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeExpression
	return p
}

func InitEmptyWholeExpressionContext(p *WholeExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeExpression
}

func (*WholeExpressionContext) IsWholeExpressionContext() {}

func NewWholeExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WholeExpressionContext {
	var p = new(WholeExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_wholeExpression

	return p
}

func (s *WholeExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *WholeExpressionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WholeExpressionContext) EOF() antlr.TerminalNode {
	return s.GetToken(CypherEOF, 0)
}

func (s *WholeExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WholeExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) WholeExpression() (localctx IWholeExpressionContext) {
	localctx = NewWholeExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CypherRULE_wholeExpression)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(126)
		p.Expression()
	}
	{
		p.SetState(127)
		p.Match(CypherEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWholeTypeContext is an interface to support dynamic dispatch.
type IWholeTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TYPED() antlr.TerminalNode
	ValueType() IValueTypeContext
	EOF() antlr.TerminalNode

	// IsWholeTypeContext differentiates from other interfaces.
	IsWholeTypeContext()
}

type WholeTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWholeTypeContext() *WholeTypeContext {
	var p = new(WholeTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeType
	return p
}

func InitEmptyWholeTypeContext(p *WholeTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_wholeType
}

func (*WholeTypeContext) IsWholeTypeContext() {}

func NewWholeTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WholeTypeContext {
	var p = new(WholeTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_wholeType

	return p
}

func (s *WholeTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *WholeTypeContext) TYPED() antlr.TerminalNode {
	return s.GetToken(CypherTYPED, 0)
}

func (s *WholeTypeContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *WholeTypeContext) EOF() antlr.TerminalNode {
	return s.GetToken(CypherEOF, 0)
}

func (s *WholeTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WholeTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) WholeType() (localctx IWholeTypeContext) {
	localctx = NewWholeTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CypherRULE_wholeType)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(129)
		p.Match(CypherTYPED)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(130)
		p.ValueType()
	}
	{
		p.SetState(131)
		p.Match(CypherEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IQueryContext is an interface to support dynamic dispatch.
type IQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPart() []IPartContext
	Part(i int) IPartContext
	AllUnion() []IUnionContext
	Union(i int) IUnionContext

	// IsQueryContext differentiates from other interfaces.
	IsQueryContext()
}

type QueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQueryContext() *QueryContext {
	var p = new(QueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_query
	return p
}

func InitEmptyQueryContext(p *QueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_query
}

func (*QueryContext) IsQueryContext() {}

func NewQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QueryContext {
	var p = new(QueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_query

	return p
}

func (s *QueryContext) GetParser() antlr.Parser { return s.parser }

func (s *QueryContext) AllPart() []IPartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPartContext); ok {
			len++
		}
	}

	tst := make([]IPartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPartContext); ok {
			tst[i] = t.(IPartContext)
			i++
		}
	}

	return tst
}

func (s *QueryContext) Part(i int) IPartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPartContext)
}

func (s *QueryContext) AllUnion() []IUnionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnionContext); ok {
			len++
		}
	}

	tst := make([]IUnionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnionContext); ok {
			tst[i] = t.(IUnionContext)
			i++
		}
	}

	return tst
}

func (s *QueryContext) Union(i int) IUnionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnionContext)
}

func (s *QueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Query() (localctx IQueryContext) {
	localctx = NewQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CypherRULE_query)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(133)
		p.Part()
	}
	p.SetState(139)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherUNION {
		{
			p.SetState(134)
			p.Union()
		}
		{
			p.SetState(135)
			p.Part()
		}

		p.SetState(141)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUnionContext is an interface to support dynamic dispatch.
type IUnionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UNION() antlr.TerminalNode
	ALL() antlr.TerminalNode
	DISTINCT() antlr.TerminalNode

	// IsUnionContext differentiates from other interfaces.
	IsUnionContext()
}

type UnionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnionContext() *UnionContext {
	var p = new(UnionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_union
	return p
}

func InitEmptyUnionContext(p *UnionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_union
}

func (*UnionContext) IsUnionContext() {}

func NewUnionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnionContext {
	var p = new(UnionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_union

	return p
}

func (s *UnionContext) GetParser() antlr.Parser { return s.parser }

func (s *UnionContext) UNION() antlr.TerminalNode {
	return s.GetToken(CypherUNION, 0)
}

func (s *UnionContext) ALL() antlr.TerminalNode {
	return s.GetToken(CypherALL, 0)
}

func (s *UnionContext) DISTINCT() antlr.TerminalNode {
	return s.GetToken(CypherDISTINCT, 0)
}

func (s *UnionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Union() (localctx IUnionContext) {
	localctx = NewUnionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CypherRULE_union)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(142)
		p.Match(CypherUNION)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherALL || _la == CypherDISTINCT {
		{
			p.SetState(143)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherALL || _la == CypherDISTINCT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPartContext is an interface to support dynamic dispatch.
type IPartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

	// IsPartContext differentiates from other interfaces.
	IsPartContext()
}

type PartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPartContext() *PartContext {
	var p = new(PartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_part
	return p
}

func InitEmptyPartContext(p *PartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_part
}

func (*PartContext) IsPartContext() {}

func NewPartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PartContext {
	var p = new(PartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_part

	return p
}

func (s *PartContext) GetParser() antlr.Parser { return s.parser }

func (s *PartContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *PartContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *PartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Part() (localctx IPartContext) {
	localctx = NewPartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CypherRULE_part)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64((_la-41)) & ^0x3f) == 0 && ((int64(1)<<(_la-41))&4844994569) != 0) {
		{
			p.SetState(146)
			p.Clause()
		}

		p.SetState(149)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Paging() IPagingContext
	Matching() IMatchingContext
	Call() ICallContext
	OPTIONAL() antlr.TerminalNode
	Unwind() IUnwindContext
	WITH() antlr.TerminalNode
	Projection() IProjectionContext
	Where() IWhereContext
	RETURN() antlr.TerminalNode
	CREATE() antlr.TerminalNode
	Patterns() IPatternsContext
	MERGE() antlr.TerminalNode
	Pattern() IPatternContext
	AllMergeAction() []IMergeActionContext
	MergeAction(i int) IMergeActionContext
	Set() ISetContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) Paging() IPagingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPagingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPagingContext)
}

func (s *ClauseContext) Matching() IMatchingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMatchingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMatchingContext)
}

func (s *ClauseContext) Call() ICallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICallContext)
}

func (s *ClauseContext) OPTIONAL() antlr.TerminalNode {
	return s.GetToken(CypherOPTIONAL, 0)
}

func (s *ClauseContext) Unwind() IUnwindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnwindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnwindContext)
}

func (s *ClauseContext) WITH() antlr.TerminalNode {
	return s.GetToken(CypherWITH, 0)
}

func (s *ClauseContext) Projection() IProjectionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProjectionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProjectionContext)
}

func (s *ClauseContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *ClauseContext) RETURN() antlr.TerminalNode {
	return s.GetToken(CypherRETURN, 0)
}

func (s *ClauseContext) CREATE() antlr.TerminalNode {
	return s.GetToken(CypherCREATE, 0)
}

func (s *ClauseContext) Patterns() IPatternsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternsContext)
}

func (s *ClauseContext) MERGE() antlr.TerminalNode {
	return s.GetToken(CypherMERGE, 0)
}

func (s *ClauseContext) Pattern() IPatternContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternContext)
}

func (s *ClauseContext) AllMergeAction() []IMergeActionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMergeActionContext); ok {
			len++
		}
	}

	tst := make([]IMergeActionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMergeActionContext); ok {
			tst[i] = t.(IMergeActionContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) MergeAction(i int) IMergeActionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMergeActionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMergeActionContext)
}

func (s *ClauseContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CypherRULE_clause)
	var _la int

	p.SetState(181)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherCALL, CypherMATCH, CypherOPTIONAL:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(152)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherOPTIONAL {
			{
				p.SetState(151)
				p.Match(CypherOPTIONAL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(156)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CypherMATCH:
			{
				p.SetState(154)
				p.Matching()
			}

		case CypherCALL:
			{
				p.SetState(155)
				p.Call()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(158)
			p.Paging()
		}

	case CypherUNWIND:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(160)
			p.Unwind()
		}
		{
			p.SetState(161)
			p.Paging()
		}

	case CypherWITH:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(163)
			p.Match(CypherWITH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(164)
			p.Projection()
		}
		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherWHERE {
			{
				p.SetState(165)
				p.Where()
			}

		}

	case CypherRETURN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(168)
			p.Match(CypherRETURN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(169)
			p.Projection()
		}

	case CypherCREATE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(170)
			p.Match(CypherCREATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(171)
			p.Patterns()
		}

	case CypherMERGE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(172)
			p.Match(CypherMERGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(173)
			p.Pattern()
		}
		p.SetState(177)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherON {
			{
				p.SetState(174)
				p.MergeAction()
			}

			p.SetState(179)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CypherSET:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(180)
			p.Set()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMatchingContext is an interface to support dynamic dispatch.
type IMatchingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MATCH() antlr.TerminalNode
	Patterns() IPatternsContext
	Where() IWhereContext

	// IsMatchingContext differentiates from other interfaces.
	IsMatchingContext()
}

type MatchingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMatchingContext() *MatchingContext {
	var p = new(MatchingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_matching
	return p
}

func InitEmptyMatchingContext(p *MatchingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_matching
}

func (*MatchingContext) IsMatchingContext() {}

func NewMatchingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MatchingContext {
	var p = new(MatchingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_matching

	return p
}

func (s *MatchingContext) GetParser() antlr.Parser { return s.parser }

func (s *MatchingContext) MATCH() antlr.TerminalNode {
	return s.GetToken(CypherMATCH, 0)
}

func (s *MatchingContext) Patterns() IPatternsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternsContext)
}

func (s *MatchingContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *MatchingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MatchingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Matching() (localctx IMatchingContext) {
	localctx = NewMatchingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CypherRULE_matching)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(183)
		p.Match(CypherMATCH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(184)
		p.Patterns()
	}
	p.SetState(186)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(185)
			p.Where()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUnwindContext is an interface to support dynamic dispatch.
type IUnwindContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UNWIND() antlr.TerminalNode
	Expression() IExpressionContext
	AS() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsUnwindContext differentiates from other interfaces.
	IsUnwindContext()
}

type UnwindContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnwindContext() *UnwindContext {
	var p = new(UnwindContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_unwind
	return p
}

func InitEmptyUnwindContext(p *UnwindContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_unwind
}

func (*UnwindContext) IsUnwindContext() {}

func NewUnwindContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnwindContext {
	var p = new(UnwindContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_unwind

	return p
}

func (s *UnwindContext) GetParser() antlr.Parser { return s.parser }

func (s *UnwindContext) UNWIND() antlr.TerminalNode {
	return s.GetToken(CypherUNWIND, 0)
}

func (s *UnwindContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *UnwindContext) AS() antlr.TerminalNode {
	return s.GetToken(CypherAS, 0)
}

func (s *UnwindContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *UnwindContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnwindContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Unwind() (localctx IUnwindContext) {
	localctx = NewUnwindContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CypherRULE_unwind)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(188)
		p.Match(CypherUNWIND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(189)
		p.Expression()
	}
	{
		p.SetState(190)
		p.Match(CypherAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(191)
		p.Match(CypherNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICallContext is an interface to support dynamic dispatch.
type ICallContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CALL() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	Query() IQueryContext
	RBRACE() antlr.TerminalNode
	Imports() IImportsContext

	// IsCallContext differentiates from other interfaces.
	IsCallContext()
}

type CallContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCallContext() *CallContext {
	var p = new(CallContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_call
	return p
}

func InitEmptyCallContext(p *CallContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_call
}

func (*CallContext) IsCallContext() {}

func NewCallContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CallContext {
	var p = new(CallContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_call

	return p
}

func (s *CallContext) GetParser() antlr.Parser { return s.parser }

func (s *CallContext) CALL() antlr.TerminalNode {
	return s.GetToken(CypherCALL, 0)
}

func (s *CallContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CypherLBRACE, 0)
}

func (s *CallContext) Query() IQueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQueryContext)
}

func (s *CallContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CypherRBRACE, 0)
}

func (s *CallContext) Imports() IImportsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImportsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImportsContext)
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Call() (localctx ICallContext) {
	localctx = NewCallContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CypherRULE_call)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(193)
		p.Match(CypherCALL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherLPAREN {
		{
			p.SetState(194)
			p.Imports()
		}

	}
	{
		p.SetState(197)
		p.Match(CypherLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(198)
		p.Query()
	}
	{
		p.SetState(199)
		p.Match(CypherRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IImportsContext is an interface to support dynamic dispatch.
type IImportsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	STAR() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsImportsContext differentiates from other interfaces.
	IsImportsContext()
}

type ImportsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImportsContext() *ImportsContext {
	var p = new(ImportsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_imports
	return p
}

func InitEmptyImportsContext(p *ImportsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_imports
}

func (*ImportsContext) IsImportsContext() {}

func NewImportsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImportsContext {
	var p = new(ImportsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_imports

	return p
}

func (s *ImportsContext) GetParser() antlr.Parser { return s.parser }

func (s *ImportsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *ImportsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *ImportsContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *ImportsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CypherNAME)
}

func (s *ImportsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CypherNAME, i)
}

func (s *ImportsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *ImportsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *ImportsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImportsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Imports() (localctx IImportsContext) {
	localctx = NewImportsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, CypherRULE_imports)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(201)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case CypherSTAR:
		{
			p.SetState(202)
			p.Match(CypherSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNAME:
		{
			p.SetState(203)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(208)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherCOMMA {
			{
				p.SetState(204)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(205)
				p.Match(CypherNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(210)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CypherRPAREN:

	default:
	}
	{
		p.SetState(213)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhereContext is an interface to support dynamic dispatch.
type IWhereContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHERE() antlr.TerminalNode
	Expression() IExpressionContext

	// IsWhereContext differentiates from other interfaces.
	IsWhereContext()
}

type WhereContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhereContext() *WhereContext {
	var p = new(WhereContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_where
	return p
}

func InitEmptyWhereContext(p *WhereContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_where
}

func (*WhereContext) IsWhereContext() {}

func NewWhereContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhereContext {
	var p = new(WhereContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_where

	return p
}

func (s *WhereContext) GetParser() antlr.Parser { return s.parser }

func (s *WhereContext) WHERE() antlr.TerminalNode {
	return s.GetToken(CypherWHERE, 0)
}

func (s *WhereContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhereContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhereContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Where() (localctx IWhereContext) {
	localctx = NewWhereContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, CypherRULE_where)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(215)
		p.Match(CypherWHERE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(216)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IProjectionContext is an interface to support dynamic dispatch.
type IProjectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Paging() IPagingContext
	STAR() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext
	DISTINCT() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsProjectionContext differentiates from other interfaces.
	IsProjectionContext()
}

type ProjectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProjectionContext() *ProjectionContext {
	var p = new(ProjectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_projection
	return p
}

func InitEmptyProjectionContext(p *ProjectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_projection
}

func (*ProjectionContext) IsProjectionContext() {}

func NewProjectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProjectionContext {
	var p = new(ProjectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_projection

	return p
}

func (s *ProjectionContext) GetParser() antlr.Parser { return s.parser }

func (s *ProjectionContext) Paging() IPagingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPagingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPagingContext)
}

func (s *ProjectionContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *ProjectionContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *ProjectionContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *ProjectionContext) DISTINCT() antlr.TerminalNode {
	return s.GetToken(CypherDISTINCT, 0)
}

func (s *ProjectionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *ProjectionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *ProjectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProjectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Projection() (localctx IProjectionContext) {
	localctx = NewProjectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, CypherRULE_projection)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(219)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherDISTINCT {
		{
			p.SetState(218)
			p.Match(CypherDISTINCT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(223)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherSTAR:
		{
			p.SetState(221)
			p.Match(CypherSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNAME, CypherINTEGER, CypherFLOAT, CypherSTRING, CypherPARAMETER, CypherLPAREN, CypherLBRACK, CypherLBRACE, CypherPLUS, CypherMINUS, CypherCASE, CypherFALSE, CypherNOT, CypherNULL, CypherTRUE, CypherFUNCTION, CypherQUANTIFIER, CypherREDUCE, CypherSHORTEST, CypherSUBQUERY, CypherNON_FINITE, CypherNODE_OPEN, CypherFILTER_OPEN, CypherPATTERN_OPEN:
		{
			p.SetState(222)
			p.Item()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(229)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherCOMMA {
		{
			p.SetState(225)
			p.Match(CypherCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(226)
			p.Item()
		}

		p.SetState(231)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(232)
		p.Paging()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	AS() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ItemContext) AS() antlr.TerminalNode {
	return s.GetToken(CypherAS, 0)
}

func (s *ItemContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, CypherRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(234)
		p.Expression()
	}
	p.SetState(237)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherAS {
		{
			p.SetState(235)
			p.Match(CypherAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(236)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPagingContext is an interface to support dynamic dispatch.
type IPagingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSkip returns the skip rule contexts.
	GetSkip() IExpressionContext

	// GetLimit returns the limit rule contexts.
	GetLimit() IExpressionContext

	// SetSkip sets the skip rule contexts.
	SetSkip(IExpressionContext)

	// SetLimit sets the limit rule contexts.
	SetLimit(IExpressionContext)

	// Getter signatures
	ORDER() antlr.TerminalNode
	BY() antlr.TerminalNode
	AllSortKey() []ISortKeyContext
	SortKey(i int) ISortKeyContext
	OFFSET() antlr.TerminalNode
	LIMIT() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPagingContext differentiates from other interfaces.
	IsPagingContext()
}

type PagingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	skip   IExpressionContext
	limit  IExpressionContext
}

func NewEmptyPagingContext() *PagingContext {
	var p = new(PagingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_paging
	return p
}

func InitEmptyPagingContext(p *PagingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_paging
}

func (*PagingContext) IsPagingContext() {}

func NewPagingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PagingContext {
	var p = new(PagingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_paging

	return p
}

func (s *PagingContext) GetParser() antlr.Parser { return s.parser }

func (s *PagingContext) GetSkip() IExpressionContext { return s.skip }

func (s *PagingContext) GetLimit() IExpressionContext { return s.limit }

func (s *PagingContext) SetSkip(v IExpressionContext) { s.skip = v }

func (s *PagingContext) SetLimit(v IExpressionContext) { s.limit = v }

func (s *PagingContext) ORDER() antlr.TerminalNode {
	return s.GetToken(CypherORDER, 0)
}

func (s *PagingContext) BY() antlr.TerminalNode {
	return s.GetToken(CypherBY, 0)
}

func (s *PagingContext) AllSortKey() []ISortKeyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortKeyContext); ok {
			len++
		}
	}

	tst := make([]ISortKeyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortKeyContext); ok {
			tst[i] = t.(ISortKeyContext)
			i++
		}
	}

	return tst
}

func (s *PagingContext) SortKey(i int) ISortKeyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortKeyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortKeyContext)
}

func (s *PagingContext) OFFSET() antlr.TerminalNode {
	return s.GetToken(CypherOFFSET, 0)
}

func (s *PagingContext) LIMIT() antlr.TerminalNode {
	return s.GetToken(CypherLIMIT, 0)
}

func (s *PagingContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *PagingContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *PagingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *PagingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *PagingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PagingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Paging() (localctx IPagingContext) {
	localctx = NewPagingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, CypherRULE_paging)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(249)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherORDER {
		{
			p.SetState(239)
			p.Match(CypherORDER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)
			p.Match(CypherBY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.SortKey()
		}
		p.SetState(246)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherCOMMA {
			{
				p.SetState(242)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(243)
				p.SortKey()
			}

			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(253)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherOFFSET {
		{
			p.SetState(251)
			p.Match(CypherOFFSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(252)

			var _x = p.Expression()

			localctx.(*PagingContext).skip = _x
		}

	}
	p.SetState(257)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherLIMIT {
		{
			p.SetState(255)
			p.Match(CypherLIMIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(256)

			var _x = p.Expression()

			localctx.(*PagingContext).limit = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortKeyContext is an interface to support dynamic dispatch.
type ISortKeyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	ASC() antlr.TerminalNode
	DESC() antlr.TerminalNode

	// IsSortKeyContext differentiates from other interfaces.
	IsSortKeyContext()
}

type SortKeyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortKeyContext() *SortKeyContext {
	var p = new(SortKeyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_sortKey
	return p
}

func InitEmptySortKeyContext(p *SortKeyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_sortKey
}

func (*SortKeyContext) IsSortKeyContext() {}

func NewSortKeyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortKeyContext {
	var p = new(SortKeyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_sortKey

	return p
}

func (s *SortKeyContext) GetParser() antlr.Parser { return s.parser }

func (s *SortKeyContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SortKeyContext) ASC() antlr.TerminalNode {
	return s.GetToken(CypherASC, 0)
}

func (s *SortKeyContext) DESC() antlr.TerminalNode {
	return s.GetToken(CypherDESC, 0)
}

func (s *SortKeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortKeyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) SortKey() (localctx ISortKeyContext) {
	localctx = NewSortKeyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, CypherRULE_sortKey)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(259)
		p.Expression()
	}
	p.SetState(261)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherASC || _la == CypherDESC {
		{
			p.SetState(260)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherASC || _la == CypherDESC) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMergeActionContext is an interface to support dynamic dispatch.
type IMergeActionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ON() antlr.TerminalNode
	Set() ISetContext
	CREATE() antlr.TerminalNode
	MATCH() antlr.TerminalNode

	// IsMergeActionContext differentiates from other interfaces.
	IsMergeActionContext()
}

type MergeActionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMergeActionContext() *MergeActionContext {
	var p = new(MergeActionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mergeAction
	return p
}

func InitEmptyMergeActionContext(p *MergeActionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mergeAction
}

func (*MergeActionContext) IsMergeActionContext() {}

func NewMergeActionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MergeActionContext {
	var p = new(MergeActionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_mergeAction

	return p
}

func (s *MergeActionContext) GetParser() antlr.Parser { return s.parser }

func (s *MergeActionContext) ON() antlr.TerminalNode {
	return s.GetToken(CypherON, 0)
}

func (s *MergeActionContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *MergeActionContext) CREATE() antlr.TerminalNode {
	return s.GetToken(CypherCREATE, 0)
}

func (s *MergeActionContext) MATCH() antlr.TerminalNode {
	return s.GetToken(CypherMATCH, 0)
}

func (s *MergeActionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MergeActionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) MergeAction() (localctx IMergeActionContext) {
	localctx = NewMergeActionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, CypherRULE_mergeAction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(263)
		p.Match(CypherON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(264)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CypherCREATE || _la == CypherMATCH) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(265)
		p.Set()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISetContext is an interface to support dynamic dispatch.
type ISetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SET() antlr.TerminalNode
	AllSetItem() []ISetItemContext
	SetItem(i int) ISetItemContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSetContext differentiates from other interfaces.
	IsSetContext()
}

type SetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetContext() *SetContext {
	var p = new(SetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_set
	return p
}

func InitEmptySetContext(p *SetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_set
}

func (*SetContext) IsSetContext() {}

func NewSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetContext {
	var p = new(SetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_set

	return p
}

func (s *SetContext) GetParser() antlr.Parser { return s.parser }

func (s *SetContext) SET() antlr.TerminalNode {
	return s.GetToken(CypherSET, 0)
}

func (s *SetContext) AllSetItem() []ISetItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISetItemContext); ok {
			len++
		}
	}

	tst := make([]ISetItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISetItemContext); ok {
			tst[i] = t.(ISetItemContext)
			i++
		}
	}

	return tst
}

func (s *SetContext) SetItem(i int) ISetItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetItemContext)
}

func (s *SetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *SetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *SetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Set() (localctx ISetContext) {
	localctx = NewSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, CypherRULE_set)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(267)
		p.Match(CypherSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(268)
		p.SetItem()
	}
	p.SetState(273)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherCOMMA {
		{
			p.SetState(269)
			p.Match(CypherCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(270)
			p.SetItem()
		}

		p.SetState(275)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISetItemContext is an interface to support dynamic dispatch.
type ISetItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Operand() IOperandContext
	Expression() IExpressionContext
	EQ() antlr.TerminalNode
	PLUS_EQ() antlr.TerminalNode

	// IsSetItemContext differentiates from other interfaces.
	IsSetItemContext()
}

type SetItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetItemContext() *SetItemContext {
	var p = new(SetItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_setItem
	return p
}

func InitEmptySetItemContext(p *SetItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_setItem
}

func (*SetItemContext) IsSetItemContext() {}

func NewSetItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetItemContext {
	var p = new(SetItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_setItem

	return p
}

func (s *SetItemContext) GetParser() antlr.Parser { return s.parser }

func (s *SetItemContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *SetItemContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SetItemContext) EQ() antlr.TerminalNode {
	return s.GetToken(CypherEQ, 0)
}

func (s *SetItemContext) PLUS_EQ() antlr.TerminalNode {
	return s.GetToken(CypherPLUS_EQ, 0)
}

func (s *SetItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) SetItem() (localctx ISetItemContext) {
	localctx = NewSetItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, CypherRULE_setItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(276)
		p.Operand()
	}
	p.SetState(279)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherEQ || _la == CypherPLUS_EQ {
		{
			p.SetState(277)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherEQ || _la == CypherPLUS_EQ) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(278)
			p.Expression()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPatternsContext is an interface to support dynamic dispatch.
type IPatternsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPatternsContext differentiates from other interfaces.
	IsPatternsContext()
}

type PatternsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternsContext() *PatternsContext {
	var p = new(PatternsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_patterns
	return p
}

func InitEmptyPatternsContext(p *PatternsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_patterns
}

func (*PatternsContext) IsPatternsContext() {}

func NewPatternsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternsContext {
	var p = new(PatternsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_patterns

	return p
}

func (s *PatternsContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternsContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *PatternsContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternContext)
}

func (s *PatternsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *PatternsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *PatternsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Patterns() (localctx IPatternsContext) {
	localctx = NewPatternsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, CypherRULE_patterns)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(281)
		p.Pattern()
	}
	p.SetState(286)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherCOMMA {
		{
			p.SetState(282)
			p.Match(CypherCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(283)
			p.Pattern()
		}

		p.SetState(288)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Shortest() IShortestContext
	PATH_NAME() antlr.TerminalNode
	EQ() antlr.TerminalNode
	AllElement() []IElementContext
	Element(i int) IElementContext

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) Shortest() IShortestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IShortestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IShortestContext)
}

func (s *PatternContext) PATH_NAME() antlr.TerminalNode {
	return s.GetToken(CypherPATH_NAME, 0)
}

func (s *PatternContext) EQ() antlr.TerminalNode {
	return s.GetToken(CypherEQ, 0)
}

func (s *PatternContext) AllElement() []IElementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IElementContext); ok {
			len++
		}
	}

	tst := make([]IElementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IElementContext); ok {
			tst[i] = t.(IElementContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) Element(i int) IElementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElementContext)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, CypherRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(291)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherPATH_NAME {
		{
			p.SetState(289)
			p.Match(CypherPATH_NAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(290)
			p.Match(CypherEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(299)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherSHORTEST:
		{
			p.SetState(293)
			p.Shortest()
		}

	case CypherLPAREN, CypherNODE_OPEN:
		p.SetState(295)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == CypherLPAREN || _la == CypherNODE_OPEN {
			{
				p.SetState(294)
				p.Element()
			}

			p.SetState(297)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IShortestContext is an interface to support dynamic dispatch.
type IShortestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SHORTEST() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Chain() IChainContext
	RPAREN() antlr.TerminalNode

	// IsShortestContext differentiates from other interfaces.
	IsShortestContext()
}

type ShortestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyShortestContext() *ShortestContext {
	var p = new(ShortestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_shortest
	return p
}

func InitEmptyShortestContext(p *ShortestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_shortest
}

func (*ShortestContext) IsShortestContext() {}

func NewShortestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ShortestContext {
	var p = new(ShortestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_shortest

	return p
}

func (s *ShortestContext) GetParser() antlr.Parser { return s.parser }

func (s *ShortestContext) SHORTEST() antlr.TerminalNode {
	return s.GetToken(CypherSHORTEST, 0)
}

func (s *ShortestContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *ShortestContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *ShortestContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *ShortestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ShortestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Shortest() (localctx IShortestContext) {
	localctx = NewShortestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, CypherRULE_shortest)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(301)
		p.Match(CypherSHORTEST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(302)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(303)
		p.Chain()
	}
	{
		p.SetState(304)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IElementContext is an interface to support dynamic dispatch.
type IElementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Chain() IChainContext
	Group() IGroupContext

	// IsElementContext differentiates from other interfaces.
	IsElementContext()
}

type ElementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyElementContext() *ElementContext {
	var p = new(ElementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_element
	return p
}

func InitEmptyElementContext(p *ElementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_element
}

func (*ElementContext) IsElementContext() {}

func NewElementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ElementContext {
	var p = new(ElementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_element

	return p
}

func (s *ElementContext) GetParser() antlr.Parser { return s.parser }

func (s *ElementContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *ElementContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *ElementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Element() (localctx IElementContext) {
	localctx = NewElementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, CypherRULE_element)
	p.SetState(308)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherNODE_OPEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(306)
			p.Chain()
		}

	case CypherLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(307)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	Pattern() IPatternContext
	RPAREN() antlr.TerminalNode
	Where() IWhereContext
	Repeat() IRepeatContext

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *GroupContext) Pattern() IPatternContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternContext)
}

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *GroupContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *GroupContext) Repeat() IRepeatContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRepeatContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRepeatContext)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, CypherRULE_group)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(310)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(311)
		p.Pattern()
	}
	p.SetState(313)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(312)
			p.Where()
		}

	}
	{
		p.SetState(315)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(317)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&671089664) != 0 {
		{
			p.SetState(316)
			p.Repeat()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IChainContext is an interface to support dynamic dispatch.
type IChainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNode() []INodeContext
	Node(i int) INodeContext
	AllRelationship() []IRelationshipContext
	Relationship(i int) IRelationshipContext

	// IsChainContext differentiates from other interfaces.
	IsChainContext()
}

type ChainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChainContext() *ChainContext {
	var p = new(ChainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_chain
	return p
}

func InitEmptyChainContext(p *ChainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_chain
}

func (*ChainContext) IsChainContext() {}

func NewChainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChainContext {
	var p = new(ChainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_chain

	return p
}

func (s *ChainContext) GetParser() antlr.Parser { return s.parser }

func (s *ChainContext) AllNode() []INodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INodeContext); ok {
			len++
		}
	}

	tst := make([]INodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INodeContext); ok {
			tst[i] = t.(INodeContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Node(i int) INodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *ChainContext) AllRelationship() []IRelationshipContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRelationshipContext); ok {
			len++
		}
	}

	tst := make([]IRelationshipContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRelationshipContext); ok {
			tst[i] = t.(IRelationshipContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Relationship(i int) IRelationshipContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationshipContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelationshipContext)
}

func (s *ChainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Chain() (localctx IChainContext) {
	localctx = NewChainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, CypherRULE_chain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(319)
		p.Node()
	}
	p.SetState(325)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherLINE || _la == CypherLEFT_HEAD {
		{
			p.SetState(320)
			p.Relationship()
		}
		{
			p.SetState(321)
			p.Node()
		}

		p.SetState(327)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INodeContext is an interface to support dynamic dispatch.
type INodeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NODE_OPEN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Labels() ILabelsContext
	Properties() IPropertiesContext
	Where() IWhereContext

	// IsNodeContext differentiates from other interfaces.
	IsNodeContext()
}

type NodeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNodeContext() *NodeContext {
	var p = new(NodeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_node
	return p
}

func InitEmptyNodeContext(p *NodeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_node
}

func (*NodeContext) IsNodeContext() {}

func NewNodeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NodeContext {
	var p = new(NodeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_node

	return p
}

func (s *NodeContext) GetParser() antlr.Parser { return s.parser }

func (s *NodeContext) NODE_OPEN() antlr.TerminalNode {
	return s.GetToken(CypherNODE_OPEN, 0)
}

func (s *NodeContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *NodeContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *NodeContext) COLON() antlr.TerminalNode {
	return s.GetToken(CypherCOLON, 0)
}

func (s *NodeContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *NodeContext) Properties() IPropertiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertiesContext)
}

func (s *NodeContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *NodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Node() (localctx INodeContext) {
	localctx = NewNodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, CypherRULE_node)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(328)
		p.Match(CypherNODE_OPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(330)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherNAME {
		{
			p.SetState(329)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(334)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherCOLON {
		{
			p.SetState(332)
			p.Match(CypherCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(333)
			p.Labels()
		}

	}
	p.SetState(337)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherPARAMETER || _la == CypherLBRACE {
		{
			p.SetState(336)
			p.Properties()
		}

	}
	p.SetState(340)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(339)
			p.Where()
		}

	}
	{
		p.SetState(342)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRelationshipContext is an interface to support dynamic dispatch.
type IRelationshipContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLINE() []antlr.TerminalNode
	LINE(i int) antlr.TerminalNode
	LEFT_HEAD() antlr.TerminalNode
	Detail() IDetailContext
	RIGHT_HEAD() antlr.TerminalNode
	Repeat() IRepeatContext

	// IsRelationshipContext differentiates from other interfaces.
	IsRelationshipContext()
}

type RelationshipContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelationshipContext() *RelationshipContext {
	var p = new(RelationshipContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_relationship
	return p
}

func InitEmptyRelationshipContext(p *RelationshipContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_relationship
}

func (*RelationshipContext) IsRelationshipContext() {}

func NewRelationshipContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelationshipContext {
	var p = new(RelationshipContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_relationship

	return p
}

func (s *RelationshipContext) GetParser() antlr.Parser { return s.parser }

func (s *RelationshipContext) AllLINE() []antlr.TerminalNode {
	return s.GetTokens(CypherLINE)
}

func (s *RelationshipContext) LINE(i int) antlr.TerminalNode {
	return s.GetToken(CypherLINE, i)
}

func (s *RelationshipContext) LEFT_HEAD() antlr.TerminalNode {
	return s.GetToken(CypherLEFT_HEAD, 0)
}

func (s *RelationshipContext) Detail() IDetailContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDetailContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDetailContext)
}

func (s *RelationshipContext) RIGHT_HEAD() antlr.TerminalNode {
	return s.GetToken(CypherRIGHT_HEAD, 0)
}

func (s *RelationshipContext) Repeat() IRepeatContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRepeatContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRepeatContext)
}

func (s *RelationshipContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelationshipContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Relationship() (localctx IRelationshipContext) {
	localctx = NewRelationshipContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, CypherRULE_relationship)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(345)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherLEFT_HEAD {
		{
			p.SetState(344)
			p.Match(CypherLEFT_HEAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(347)
		p.Match(CypherLINE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherREL_OPEN {
		{
			p.SetState(348)
			p.Detail()
		}

	}
	{
		p.SetState(351)
		p.Match(CypherLINE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(353)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherRIGHT_HEAD {
		{
			p.SetState(352)
			p.Match(CypherRIGHT_HEAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(356)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&671089664) != 0 {
		{
			p.SetState(355)
			p.Repeat()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDetailContext is an interface to support dynamic dispatch.
type IDetailContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	REL_OPEN() antlr.TerminalNode
	RBRACK() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Labels() ILabelsContext
	Length() ILengthContext
	Properties() IPropertiesContext
	Where() IWhereContext

	// IsDetailContext differentiates from other interfaces.
	IsDetailContext()
}

type DetailContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDetailContext() *DetailContext {
	var p = new(DetailContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_detail
	return p
}

func InitEmptyDetailContext(p *DetailContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_detail
}

func (*DetailContext) IsDetailContext() {}

func NewDetailContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DetailContext {
	var p = new(DetailContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_detail

	return p
}

func (s *DetailContext) GetParser() antlr.Parser { return s.parser }

func (s *DetailContext) REL_OPEN() antlr.TerminalNode {
	return s.GetToken(CypherREL_OPEN, 0)
}

func (s *DetailContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(CypherRBRACK, 0)
}

func (s *DetailContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *DetailContext) COLON() antlr.TerminalNode {
	return s.GetToken(CypherCOLON, 0)
}

func (s *DetailContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *DetailContext) Length() ILengthContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILengthContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILengthContext)
}

func (s *DetailContext) Properties() IPropertiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertiesContext)
}

func (s *DetailContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *DetailContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DetailContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Detail() (localctx IDetailContext) {
	localctx = NewDetailContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, CypherRULE_detail)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(358)
		p.Match(CypherREL_OPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(360)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherNAME {
		{
			p.SetState(359)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(364)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherCOLON {
		{
			p.SetState(362)
			p.Match(CypherCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(363)
			p.Labels()
		}

	}
	p.SetState(367)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherSTAR {
		{
			p.SetState(366)
			p.Length()
		}

	}
	p.SetState(370)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherPARAMETER || _la == CypherLBRACE {
		{
			p.SetState(369)
			p.Properties()
		}

	}
	p.SetState(373)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(372)
			p.Where()
		}

	}
	{
		p.SetState(375)
		p.Match(CypherRBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPropertiesContext is an interface to support dynamic dispatch.
type IPropertiesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MapLiteral() IMapLiteralContext
	PARAMETER() antlr.TerminalNode

	// IsPropertiesContext differentiates from other interfaces.
	IsPropertiesContext()
}

type PropertiesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropertiesContext() *PropertiesContext {
	var p = new(PropertiesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_properties
	return p
}

func InitEmptyPropertiesContext(p *PropertiesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_properties
}

func (*PropertiesContext) IsPropertiesContext() {}

func NewPropertiesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropertiesContext {
	var p = new(PropertiesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_properties

	return p
}

func (s *PropertiesContext) GetParser() antlr.Parser { return s.parser }

func (s *PropertiesContext) MapLiteral() IMapLiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMapLiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMapLiteralContext)
}

func (s *PropertiesContext) PARAMETER() antlr.TerminalNode {
	return s.GetToken(CypherPARAMETER, 0)
}

func (s *PropertiesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropertiesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Properties() (localctx IPropertiesContext) {
	localctx = NewPropertiesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, CypherRULE_properties)
	p.SetState(379)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(377)
			p.MapLiteral()
		}

	case CypherPARAMETER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(378)
			p.Match(CypherPARAMETER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILengthContext is an interface to support dynamic dispatch.
type ILengthContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLow returns the low token.
	GetLow() antlr.Token

	// GetHigh returns the high token.
	GetHigh() antlr.Token

	// SetLow sets the low token.
	SetLow(antlr.Token)

	// SetHigh sets the high token.
	SetHigh(antlr.Token)

	// Getter signatures
	STAR() antlr.TerminalNode
	DOTS() antlr.TerminalNode
	AllINTEGER() []antlr.TerminalNode
	INTEGER(i int) antlr.TerminalNode

	// IsLengthContext differentiates from other interfaces.
	IsLengthContext()
}

type LengthContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	low    antlr.Token
	high   antlr.Token
}

func NewEmptyLengthContext() *LengthContext {
	var p = new(LengthContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_length
	return p
}

func InitEmptyLengthContext(p *LengthContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_length
}

func (*LengthContext) IsLengthContext() {}

func NewLengthContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LengthContext {
	var p = new(LengthContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_length

	return p
}

func (s *LengthContext) GetParser() antlr.Parser { return s.parser }

func (s *LengthContext) GetLow() antlr.Token { return s.low }

func (s *LengthContext) GetHigh() antlr.Token { return s.high }

func (s *LengthContext) SetLow(v antlr.Token) { s.low = v }

func (s *LengthContext) SetHigh(v antlr.Token) { s.high = v }

func (s *LengthContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *LengthContext) DOTS() antlr.TerminalNode {
	return s.GetToken(CypherDOTS, 0)
}

func (s *LengthContext) AllINTEGER() []antlr.TerminalNode {
	return s.GetTokens(CypherINTEGER)
}

func (s *LengthContext) INTEGER(i int) antlr.TerminalNode {
	return s.GetToken(CypherINTEGER, i)
}

func (s *LengthContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LengthContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Length() (localctx ILengthContext) {
	localctx = NewLengthContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, CypherRULE_length)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(381)
		p.Match(CypherSTAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(383)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherINTEGER {
		{
			p.SetState(382)

			var _m = p.Match(CypherINTEGER)

			localctx.(*LengthContext).low = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(389)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherDOTS {
		{
			p.SetState(385)
			p.Match(CypherDOTS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(387)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherINTEGER {
			{
				p.SetState(386)

				var _m = p.Match(CypherINTEGER)

				localctx.(*LengthContext).high = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRepeatContext is an interface to support dynamic dispatch.
type IRepeatContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLow returns the low token.
	GetLow() antlr.Token

	// GetHigh returns the high token.
	GetHigh() antlr.Token

	// SetLow sets the low token.
	SetLow(antlr.Token)

	// SetHigh sets the high token.
	SetHigh(antlr.Token)

	// Getter signatures
	PLUS() antlr.TerminalNode
	STAR() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	AllINTEGER() []antlr.TerminalNode
	INTEGER(i int) antlr.TerminalNode

	// IsRepeatContext differentiates from other interfaces.
	IsRepeatContext()
}

type RepeatContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	low    antlr.Token
	high   antlr.Token
}

func NewEmptyRepeatContext() *RepeatContext {
	var p = new(RepeatContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_repeat
	return p
}

func InitEmptyRepeatContext(p *RepeatContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_repeat
}

func (*RepeatContext) IsRepeatContext() {}

func NewRepeatContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RepeatContext {
	var p = new(RepeatContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_repeat

	return p
}

func (s *RepeatContext) GetParser() antlr.Parser { return s.parser }

func (s *RepeatContext) GetLow() antlr.Token { return s.low }

func (s *RepeatContext) GetHigh() antlr.Token { return s.high }

func (s *RepeatContext) SetLow(v antlr.Token) { s.low = v }

func (s *RepeatContext) SetHigh(v antlr.Token) { s.high = v }

func (s *RepeatContext) PLUS() antlr.TerminalNode {
	return s.GetToken(CypherPLUS, 0)
}

func (s *RepeatContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *RepeatContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CypherLBRACE, 0)
}

func (s *RepeatContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CypherRBRACE, 0)
}

func (s *RepeatContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, 0)
}

func (s *RepeatContext) AllINTEGER() []antlr.TerminalNode {
	return s.GetTokens(CypherINTEGER)
}

func (s *RepeatContext) INTEGER(i int) antlr.TerminalNode {
	return s.GetToken(CypherINTEGER, i)
}

func (s *RepeatContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RepeatContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Repeat() (localctx IRepeatContext) {
	localctx = NewRepeatContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, CypherRULE_repeat)
	var _la int

	p.SetState(404)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherPLUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(391)
			p.Match(CypherPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherSTAR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(392)
			p.Match(CypherSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherLBRACE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(393)
			p.Match(CypherLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(395)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherINTEGER {
			{
				p.SetState(394)

				var _m = p.Match(CypherINTEGER)

				localctx.(*RepeatContext).low = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(401)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherCOMMA {
			{
				p.SetState(397)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(399)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CypherINTEGER {
				{
					p.SetState(398)

					var _m = p.Match(CypherINTEGER)

					localctx.(*RepeatContext).high = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(403)
			p.Match(CypherRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILabelsContext is an interface to support dynamic dispatch.
type ILabelsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLabelTerm() []ILabelTermContext
	LabelTerm(i int) ILabelTermContext
	AllLABEL_BAR() []antlr.TerminalNode
	LABEL_BAR(i int) antlr.TerminalNode
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode

	// IsLabelsContext differentiates from other interfaces.
	IsLabelsContext()
}

type LabelsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelsContext() *LabelsContext {
	var p = new(LabelsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labels
	return p
}

func InitEmptyLabelsContext(p *LabelsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labels
}

func (*LabelsContext) IsLabelsContext() {}

func NewLabelsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelsContext {
	var p = new(LabelsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_labels

	return p
}

func (s *LabelsContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelsContext) AllLabelTerm() []ILabelTermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelTermContext); ok {
			len++
		}
	}

	tst := make([]ILabelTermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelTermContext); ok {
			tst[i] = t.(ILabelTermContext)
			i++
		}
	}

	return tst
}

func (s *LabelsContext) LabelTerm(i int) ILabelTermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelTermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelTermContext)
}

func (s *LabelsContext) AllLABEL_BAR() []antlr.TerminalNode {
	return s.GetTokens(CypherLABEL_BAR)
}

func (s *LabelsContext) LABEL_BAR(i int) antlr.TerminalNode {
	return s.GetToken(CypherLABEL_BAR, i)
}

func (s *LabelsContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(CypherCOLON)
}

func (s *LabelsContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOLON, i)
}

func (s *LabelsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Labels() (localctx ILabelsContext) {
	localctx = NewLabelsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, CypherRULE_labels)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(406)
		p.LabelTerm()
	}
	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherLABEL_BAR {
		{
			p.SetState(407)
			p.Match(CypherLABEL_BAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(409)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherCOLON {
			{
				p.SetState(408)
				p.Match(CypherCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(411)
			p.LabelTerm()
		}

		p.SetState(416)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILabelTermContext is an interface to support dynamic dispatch.
type ILabelTermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLabelFactor() []ILabelFactorContext
	LabelFactor(i int) ILabelFactorContext
	AllAMPERSAND() []antlr.TerminalNode
	AMPERSAND(i int) antlr.TerminalNode
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode

	// IsLabelTermContext differentiates from other interfaces.
	IsLabelTermContext()
}

type LabelTermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelTermContext() *LabelTermContext {
	var p = new(LabelTermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labelTerm
	return p
}

func InitEmptyLabelTermContext(p *LabelTermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labelTerm
}

func (*LabelTermContext) IsLabelTermContext() {}

func NewLabelTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelTermContext {
	var p = new(LabelTermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_labelTerm

	return p
}

func (s *LabelTermContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelTermContext) AllLabelFactor() []ILabelFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelFactorContext); ok {
			len++
		}
	}

	tst := make([]ILabelFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelFactorContext); ok {
			tst[i] = t.(ILabelFactorContext)
			i++
		}
	}

	return tst
}

func (s *LabelTermContext) LabelFactor(i int) ILabelFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelFactorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelFactorContext)
}

func (s *LabelTermContext) AllAMPERSAND() []antlr.TerminalNode {
	return s.GetTokens(CypherAMPERSAND)
}

func (s *LabelTermContext) AMPERSAND(i int) antlr.TerminalNode {
	return s.GetToken(CypherAMPERSAND, i)
}

func (s *LabelTermContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(CypherCOLON)
}

func (s *LabelTermContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOLON, i)
}

func (s *LabelTermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelTermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) LabelTerm() (localctx ILabelTermContext) {
	localctx = NewLabelTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, CypherRULE_labelTerm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(417)
		p.LabelFactor()
	}
	p.SetState(422)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherCOLON || _la == CypherAMPERSAND {
		{
			p.SetState(418)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherCOLON || _la == CypherAMPERSAND) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(419)
			p.LabelFactor()
		}

		p.SetState(424)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILabelFactorContext is an interface to support dynamic dispatch.
type ILabelFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	PERCENT() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Labels() ILabelsContext
	RPAREN() antlr.TerminalNode
	AllBANG() []antlr.TerminalNode
	BANG(i int) antlr.TerminalNode

	// IsLabelFactorContext differentiates from other interfaces.
	IsLabelFactorContext()
}

type LabelFactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelFactorContext() *LabelFactorContext {
	var p = new(LabelFactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labelFactor
	return p
}

func InitEmptyLabelFactorContext(p *LabelFactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_labelFactor
}

func (*LabelFactorContext) IsLabelFactorContext() {}

func NewLabelFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelFactorContext {
	var p = new(LabelFactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_labelFactor

	return p
}

func (s *LabelFactorContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelFactorContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *LabelFactorContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(CypherPERCENT, 0)
}

func (s *LabelFactorContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *LabelFactorContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *LabelFactorContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *LabelFactorContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(CypherBANG)
}

func (s *LabelFactorContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(CypherBANG, i)
}

func (s *LabelFactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelFactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) LabelFactor() (localctx ILabelFactorContext) {
	localctx = NewLabelFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, CypherRULE_labelFactor)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(428)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherBANG {
		{
			p.SetState(425)
			p.Match(CypherBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(430)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(437)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherNAME:
		{
			p.SetState(431)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherPERCENT:
		{
			p.SetState(432)
			p.Match(CypherPERCENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherLPAREN:
		{
			p.SetState(433)
			p.Match(CypherLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(434)
			p.Labels()
		}
		{
			p.SetState(435)
			p.Match(CypherRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllComparison() []IComparisonContext
	Comparison(i int) IComparisonContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode
	AllXOR() []antlr.TerminalNode
	XOR(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) AllComparison() []IComparisonContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IComparisonContext); ok {
			len++
		}
	}

	tst := make([]IComparisonContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IComparisonContext); ok {
			tst[i] = t.(IComparisonContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Comparison(i int) IComparisonContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparisonContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IComparisonContext)
}

func (s *ExpressionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(CypherOR)
}

func (s *ExpressionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(CypherOR, i)
}

func (s *ExpressionContext) AllXOR() []antlr.TerminalNode {
	return s.GetTokens(CypherXOR)
}

func (s *ExpressionContext) XOR(i int) antlr.TerminalNode {
	return s.GetToken(CypherXOR, i)
}

func (s *ExpressionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(CypherAND)
}

func (s *ExpressionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(CypherAND, i)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, CypherRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(439)
		p.Comparison()
	}
	p.SetState(444)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-37)) & ^0x3f) == 0 && ((int64(1)<<(_la-37))&137455730689) != 0 {
		{
			p.SetState(440)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-37)) & ^0x3f) == 0 && ((int64(1)<<(_la-37))&137455730689) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(441)
			p.Comparison()
		}

		p.SetState(446)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IComparisonContext is an interface to support dynamic dispatch.
type IComparisonContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPredicate() []IPredicateContext
	Predicate(i int) IPredicateContext
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	AllComparator() []IComparatorContext
	Comparator(i int) IComparatorContext

	// IsComparisonContext differentiates from other interfaces.
	IsComparisonContext()
}

type ComparisonContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyComparisonContext() *ComparisonContext {
	var p = new(ComparisonContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_comparison
	return p
}

func InitEmptyComparisonContext(p *ComparisonContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_comparison
}

func (*ComparisonContext) IsComparisonContext() {}

func NewComparisonContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ComparisonContext {
	var p = new(ComparisonContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_comparison

	return p
}

func (s *ComparisonContext) GetParser() antlr.Parser { return s.parser }

func (s *ComparisonContext) AllPredicate() []IPredicateContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPredicateContext); ok {
			len++
		}
	}

	tst := make([]IPredicateContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPredicateContext); ok {
			tst[i] = t.(IPredicateContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Predicate(i int) IPredicateContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPredicateContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPredicateContext)
}

func (s *ComparisonContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(CypherNOT)
}

func (s *ComparisonContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(CypherNOT, i)
}

func (s *ComparisonContext) AllComparator() []IComparatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IComparatorContext); ok {
			len++
		}
	}

	tst := make([]IComparatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IComparatorContext); ok {
			tst[i] = t.(IComparatorContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Comparator(i int) IComparatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IComparatorContext)
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Comparison() (localctx IComparisonContext) {
	localctx = NewComparisonContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, CypherRULE_comparison)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(450)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherNOT {
		{
			p.SetState(447)
			p.Match(CypherNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(452)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(453)
		p.Predicate()
	}
	p.SetState(459)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&66060288) != 0 {
		{
			p.SetState(454)
			p.Comparator()
		}
		{
			p.SetState(455)
			p.Predicate()
		}

		p.SetState(461)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IComparatorContext is an interface to support dynamic dispatch.
type IComparatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode

	// IsComparatorContext differentiates from other interfaces.
	IsComparatorContext()
}

type ComparatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyComparatorContext() *ComparatorContext {
	var p = new(ComparatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_comparator
	return p
}

func InitEmptyComparatorContext(p *ComparatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_comparator
}

func (*ComparatorContext) IsComparatorContext() {}

func NewComparatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ComparatorContext {
	var p = new(ComparatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_comparator

	return p
}

func (s *ComparatorContext) GetParser() antlr.Parser { return s.parser }

func (s *ComparatorContext) EQ() antlr.TerminalNode {
	return s.GetToken(CypherEQ, 0)
}

func (s *ComparatorContext) NE() antlr.TerminalNode {
	return s.GetToken(CypherNE, 0)
}

func (s *ComparatorContext) LT() antlr.TerminalNode {
	return s.GetToken(CypherLT, 0)
}

func (s *ComparatorContext) LE() antlr.TerminalNode {
	return s.GetToken(CypherLE, 0)
}

func (s *ComparatorContext) GT() antlr.TerminalNode {
	return s.GetToken(CypherGT, 0)
}

func (s *ComparatorContext) GE() antlr.TerminalNode {
	return s.GetToken(CypherGE, 0)
}

func (s *ComparatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Comparator() (localctx IComparatorContext) {
	localctx = NewComparatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, CypherRULE_comparator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(462)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&66060288) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPredicateContext is an interface to support dynamic dispatch.
type IPredicateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Arithmetic() IArithmeticContext
	AllTest() []ITestContext
	Test(i int) ITestContext

	// IsPredicateContext differentiates from other interfaces.
	IsPredicateContext()
}

type PredicateContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPredicateContext() *PredicateContext {
	var p = new(PredicateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_predicate
	return p
}

func InitEmptyPredicateContext(p *PredicateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_predicate
}

func (*PredicateContext) IsPredicateContext() {}

func NewPredicateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PredicateContext {
	var p = new(PredicateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_predicate

	return p
}

func (s *PredicateContext) GetParser() antlr.Parser { return s.parser }

func (s *PredicateContext) Arithmetic() IArithmeticContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArithmeticContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArithmeticContext)
}

func (s *PredicateContext) AllTest() []ITestContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITestContext); ok {
			len++
		}
	}

	tst := make([]ITestContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITestContext); ok {
			tst[i] = t.(ITestContext)
			i++
		}
	}

	return tst
}

func (s *PredicateContext) Test(i int) ITestContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITestContext)
}

func (s *PredicateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PredicateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Predicate() (localctx IPredicateContext) {
	localctx = NewPredicateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, CypherRULE_predicate)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(464)
		p.Arithmetic()
	}
	p.SetState(468)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-26)) & ^0x3f) == 0 && ((int64(1)<<(_la-26))&1099721474561) != 0 {
		{
			p.SetState(465)
			p.Test()
		}

		p.SetState(470)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArithmeticContext is an interface to support dynamic dispatch.
type IArithmeticContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllCONCAT() []antlr.TerminalNode
	CONCAT(i int) antlr.TerminalNode
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllPERCENT() []antlr.TerminalNode
	PERCENT(i int) antlr.TerminalNode
	AllCARET() []antlr.TerminalNode
	CARET(i int) antlr.TerminalNode

	// IsArithmeticContext differentiates from other interfaces.
	IsArithmeticContext()
}

type ArithmeticContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArithmeticContext() *ArithmeticContext {
	var p = new(ArithmeticContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_arithmetic
	return p
}

func InitEmptyArithmeticContext(p *ArithmeticContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_arithmetic
}

func (*ArithmeticContext) IsArithmeticContext() {}

func NewArithmeticContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArithmeticContext {
	var p = new(ArithmeticContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_arithmetic

	return p
}

func (s *ArithmeticContext) GetParser() antlr.Parser { return s.parser }

func (s *ArithmeticContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ArithmeticContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ArithmeticContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(CypherPLUS)
}

func (s *ArithmeticContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CypherPLUS, i)
}

func (s *ArithmeticContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(CypherMINUS)
}

func (s *ArithmeticContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(CypherMINUS, i)
}

func (s *ArithmeticContext) AllCONCAT() []antlr.TerminalNode {
	return s.GetTokens(CypherCONCAT)
}

func (s *ArithmeticContext) CONCAT(i int) antlr.TerminalNode {
	return s.GetToken(CypherCONCAT, i)
}

func (s *ArithmeticContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(CypherSTAR)
}

func (s *ArithmeticContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(CypherSTAR, i)
}

func (s *ArithmeticContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(CypherSLASH)
}

func (s *ArithmeticContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(CypherSLASH, i)
}

func (s *ArithmeticContext) AllPERCENT() []antlr.TerminalNode {
	return s.GetTokens(CypherPERCENT)
}

func (s *ArithmeticContext) PERCENT(i int) antlr.TerminalNode {
	return s.GetToken(CypherPERCENT, i)
}

func (s *ArithmeticContext) AllCARET() []antlr.TerminalNode {
	return s.GetTokens(CypherCARET)
}

func (s *ArithmeticContext) CARET(i int) antlr.TerminalNode {
	return s.GetToken(CypherCARET, i)
}

func (s *ArithmeticContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArithmeticContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Arithmetic() (localctx IArithmeticContext) {
	localctx = NewArithmeticContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, CypherRULE_arithmetic)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(471)
		p.Operand()
	}
	p.SetState(476)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17045651456) != 0 {
		{
			p.SetState(472)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17045651456) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(473)
			p.Operand()
		}

		p.SetState(478)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Atom() IAtomContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext
	COLON() antlr.TerminalNode
	Labels() ILabelsContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *OperandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *OperandContext) COLON() antlr.TerminalNode {
	return s.GetToken(CypherCOLON, 0)
}

func (s *OperandContext) Labels() ILabelsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelsContext)
}

func (s *OperandContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(CypherPLUS)
}

func (s *OperandContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CypherPLUS, i)
}

func (s *OperandContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(CypherMINUS)
}

func (s *OperandContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(CypherMINUS, i)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, CypherRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(482)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherPLUS || _la == CypherMINUS {
		{
			p.SetState(479)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherPLUS || _la == CypherMINUS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(484)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(485)
		p.Atom()
	}
	p.SetState(489)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherLBRACK || _la == CypherDOT {
		{
			p.SetState(486)
			p.Suffix()
		}

		p.SetState(491)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(494)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherCOLON {
		{
			p.SetState(492)
			p.Match(CypherCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(493)
			p.Labels()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITestContext is an interface to support dynamic dispatch.
type ITestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Arithmetic() IArithmeticContext
	IN() antlr.TerminalNode
	CONTAINS() antlr.TerminalNode
	MATCHES() antlr.TerminalNode
	STARTS() antlr.TerminalNode
	WITH() antlr.TerminalNode
	ENDS() antlr.TerminalNode
	IS() antlr.TerminalNode
	NULL() antlr.TerminalNode
	TYPED() antlr.TerminalNode
	ValueType() IValueTypeContext
	NOT() antlr.TerminalNode

	// IsTestContext differentiates from other interfaces.
	IsTestContext()
}

type TestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTestContext() *TestContext {
	var p = new(TestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_test
	return p
}

func InitEmptyTestContext(p *TestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_test
}

func (*TestContext) IsTestContext() {}

func NewTestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TestContext {
	var p = new(TestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_test

	return p
}

func (s *TestContext) GetParser() antlr.Parser { return s.parser }

func (s *TestContext) Arithmetic() IArithmeticContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArithmeticContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArithmeticContext)
}

func (s *TestContext) IN() antlr.TerminalNode {
	return s.GetToken(CypherIN, 0)
}

func (s *TestContext) CONTAINS() antlr.TerminalNode {
	return s.GetToken(CypherCONTAINS, 0)
}

func (s *TestContext) MATCHES() antlr.TerminalNode {
	return s.GetToken(CypherMATCHES, 0)
}

func (s *TestContext) STARTS() antlr.TerminalNode {
	return s.GetToken(CypherSTARTS, 0)
}

func (s *TestContext) WITH() antlr.TerminalNode {
	return s.GetToken(CypherWITH, 0)
}

func (s *TestContext) ENDS() antlr.TerminalNode {
	return s.GetToken(CypherENDS, 0)
}

func (s *TestContext) IS() antlr.TerminalNode {
	return s.GetToken(CypherIS, 0)
}

func (s *TestContext) NULL() antlr.TerminalNode {
	return s.GetToken(CypherNULL, 0)
}

func (s *TestContext) TYPED() antlr.TerminalNode {
	return s.GetToken(CypherTYPED, 0)
}

func (s *TestContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *TestContext) NOT() antlr.TerminalNode {
	return s.GetToken(CypherNOT, 0)
}

func (s *TestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Test() (localctx ITestContext) {
	localctx = NewTestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, CypherRULE_test)
	var _la int

	p.SetState(517)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherMATCHES, CypherCONTAINS, CypherENDS, CypherIN, CypherSTARTS:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(503)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CypherIN:
			{
				p.SetState(496)
				p.Match(CypherIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CypherCONTAINS:
			{
				p.SetState(497)
				p.Match(CypherCONTAINS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CypherMATCHES:
			{
				p.SetState(498)
				p.Match(CypherMATCHES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CypherSTARTS:
			{
				p.SetState(499)
				p.Match(CypherSTARTS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(500)
				p.Match(CypherWITH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CypherENDS:
			{
				p.SetState(501)
				p.Match(CypherENDS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(502)
				p.Match(CypherWITH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(505)
			p.Arithmetic()
		}

	case CypherIS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(506)
			p.Match(CypherIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(508)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherNOT {
			{
				p.SetState(507)
				p.Match(CypherNOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(513)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CypherNULL:
			{
				p.SetState(510)
				p.Match(CypherNULL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CypherTYPED:
			{
				p.SetState(511)
				p.Match(CypherTYPED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(512)
				p.ValueType()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CypherTYPED:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(515)
			p.Match(CypherTYPED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(516)
			p.ValueType()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLow returns the low rule contexts.
	GetLow() IExpressionContext

	// GetHigh returns the high rule contexts.
	GetHigh() IExpressionContext

	// SetLow sets the low rule contexts.
	SetLow(IExpressionContext)

	// SetHigh sets the high rule contexts.
	SetHigh(IExpressionContext)

	// Getter signatures
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	LBRACK() antlr.TerminalNode
	RBRACK() antlr.TerminalNode
	DOTS() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	low    IExpressionContext
	high   IExpressionContext
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) GetLow() IExpressionContext { return s.low }

func (s *SuffixContext) GetHigh() IExpressionContext { return s.high }

func (s *SuffixContext) SetLow(v IExpressionContext) { s.low = v }

func (s *SuffixContext) SetHigh(v IExpressionContext) { s.high = v }

func (s *SuffixContext) DOT() antlr.TerminalNode {
	return s.GetToken(CypherDOT, 0)
}

func (s *SuffixContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *SuffixContext) LBRACK() antlr.TerminalNode {
	return s.GetToken(CypherLBRACK, 0)
}

func (s *SuffixContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(CypherRBRACK, 0)
}

func (s *SuffixContext) DOTS() antlr.TerminalNode {
	return s.GetToken(CypherDOTS, 0)
}

func (s *SuffixContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *SuffixContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, CypherRULE_suffix)
	var _la int

	p.SetState(532)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherDOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(519)
			p.Match(CypherDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(520)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherLBRACK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(521)
			p.Match(CypherLBRACK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(523)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&433475862583575934) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&438145) != 0) {
			{
				p.SetState(522)

				var _x = p.Expression()

				localctx.(*SuffixContext).low = _x
			}

		}
		p.SetState(529)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherDOTS {
			{
				p.SetState(525)
				p.Match(CypherDOTS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(527)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&433475862583575934) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&438145) != 0) {
				{
					p.SetState(526)

					var _x = p.Expression()

					localctx.(*SuffixContext).high = _x
				}

			}

		}
		{
			p.SetState(531)
			p.Match(CypherRBRACK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTEGER() antlr.TerminalNode
	FLOAT() antlr.TerminalNode
	NON_FINITE() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NULL() antlr.TerminalNode
	PARAMETER() antlr.TerminalNode
	NAME() antlr.TerminalNode
	MapProjection() IMapProjectionContext
	LPAREN() antlr.TerminalNode
	Expression() IExpressionContext
	RPAREN() antlr.TerminalNode
	ListLiteral() IListLiteralContext
	MapLiteral() IMapLiteralContext
	Invocation() IInvocationContext
	Conditional() IConditionalContext
	ListComprehension() IListComprehensionContext
	PatternComprehension() IPatternComprehensionContext
	Quantifier() IQuantifierContext
	Reduce() IReduceContext
	Chain() IChainContext
	Shortest() IShortestContext
	Subquery() ISubqueryContext

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(CypherINTEGER, 0)
}

func (s *AtomContext) FLOAT() antlr.TerminalNode {
	return s.GetToken(CypherFLOAT, 0)
}

func (s *AtomContext) NON_FINITE() antlr.TerminalNode {
	return s.GetToken(CypherNON_FINITE, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(CypherSTRING, 0)
}

func (s *AtomContext) TRUE() antlr.TerminalNode {
	return s.GetToken(CypherTRUE, 0)
}

func (s *AtomContext) FALSE() antlr.TerminalNode {
	return s.GetToken(CypherFALSE, 0)
}

func (s *AtomContext) NULL() antlr.TerminalNode {
	return s.GetToken(CypherNULL, 0)
}

func (s *AtomContext) PARAMETER() antlr.TerminalNode {
	return s.GetToken(CypherPARAMETER, 0)
}

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *AtomContext) MapProjection() IMapProjectionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMapProjectionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMapProjectionContext)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *AtomContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *AtomContext) ListLiteral() IListLiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListLiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListLiteralContext)
}

func (s *AtomContext) MapLiteral() IMapLiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMapLiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMapLiteralContext)
}

func (s *AtomContext) Invocation() IInvocationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInvocationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInvocationContext)
}

func (s *AtomContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *AtomContext) ListComprehension() IListComprehensionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListComprehensionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListComprehensionContext)
}

func (s *AtomContext) PatternComprehension() IPatternComprehensionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternComprehensionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternComprehensionContext)
}

func (s *AtomContext) Quantifier() IQuantifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *AtomContext) Reduce() IReduceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReduceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReduceContext)
}

func (s *AtomContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *AtomContext) Shortest() IShortestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IShortestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IShortestContext)
}

func (s *AtomContext) Subquery() ISubqueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubqueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubqueryContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, CypherRULE_atom)
	var _la int

	p.SetState(561)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherINTEGER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(534)
			p.Match(CypherINTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherFLOAT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(535)
			p.Match(CypherFLOAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNON_FINITE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(536)
			p.Match(CypherNON_FINITE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherSTRING:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(537)
			p.Match(CypherSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherTRUE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(538)
			p.Match(CypherTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherFALSE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(539)
			p.Match(CypherFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNULL:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(540)
			p.Match(CypherNULL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherPARAMETER:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(541)
			p.Match(CypherPARAMETER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNAME:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(542)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(544)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherLBRACE {
			{
				p.SetState(543)
				p.MapProjection()
			}

		}

	case CypherLPAREN:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(546)
			p.Match(CypherLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(547)
			p.Expression()
		}
		{
			p.SetState(548)
			p.Match(CypherRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherLBRACK:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(550)
			p.ListLiteral()
		}

	case CypherLBRACE:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(551)
			p.MapLiteral()
		}

	case CypherFUNCTION:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(552)
			p.Invocation()
		}

	case CypherCASE:
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(553)
			p.Conditional()
		}

	case CypherFILTER_OPEN:
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(554)
			p.ListComprehension()
		}

	case CypherPATTERN_OPEN:
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(555)
			p.PatternComprehension()
		}

	case CypherQUANTIFIER:
		p.EnterOuterAlt(localctx, 17)
		{
			p.SetState(556)
			p.Quantifier()
		}

	case CypherREDUCE:
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(557)
			p.Reduce()
		}

	case CypherNODE_OPEN:
		p.EnterOuterAlt(localctx, 19)
		{
			p.SetState(558)
			p.Chain()
		}

	case CypherSHORTEST:
		p.EnterOuterAlt(localctx, 20)
		{
			p.SetState(559)
			p.Shortest()
		}

	case CypherSUBQUERY:
		p.EnterOuterAlt(localctx, 21)
		{
			p.SetState(560)
			p.Subquery()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IListLiteralContext is an interface to support dynamic dispatch.
type IListLiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACK() antlr.TerminalNode
	RBRACK() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsListLiteralContext differentiates from other interfaces.
	IsListLiteralContext()
}

type ListLiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyListLiteralContext() *ListLiteralContext {
	var p = new(ListLiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_listLiteral
	return p
}

func InitEmptyListLiteralContext(p *ListLiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_listLiteral
}

func (*ListLiteralContext) IsListLiteralContext() {}

func NewListLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListLiteralContext {
	var p = new(ListLiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_listLiteral

	return p
}

func (s *ListLiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *ListLiteralContext) LBRACK() antlr.TerminalNode {
	return s.GetToken(CypherLBRACK, 0)
}

func (s *ListLiteralContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(CypherRBRACK, 0)
}

func (s *ListLiteralContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ListLiteralContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ListLiteralContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *ListLiteralContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *ListLiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListLiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) ListLiteral() (localctx IListLiteralContext) {
	localctx = NewListLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, CypherRULE_listLiteral)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(563)
		p.Match(CypherLBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(572)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&433475862583575934) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&438145) != 0) {
		{
			p.SetState(564)
			p.Expression()
		}
		p.SetState(569)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherCOMMA {
			{
				p.SetState(565)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(566)
				p.Expression()
			}

			p.SetState(571)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(574)
		p.Match(CypherRBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMapLiteralContext is an interface to support dynamic dispatch.
type IMapLiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllEntry() []IEntryContext
	Entry(i int) IEntryContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsMapLiteralContext differentiates from other interfaces.
	IsMapLiteralContext()
}

type MapLiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMapLiteralContext() *MapLiteralContext {
	var p = new(MapLiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mapLiteral
	return p
}

func InitEmptyMapLiteralContext(p *MapLiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mapLiteral
}

func (*MapLiteralContext) IsMapLiteralContext() {}

func NewMapLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MapLiteralContext {
	var p = new(MapLiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_mapLiteral

	return p
}

func (s *MapLiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *MapLiteralContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CypherLBRACE, 0)
}

func (s *MapLiteralContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CypherRBRACE, 0)
}

func (s *MapLiteralContext) AllEntry() []IEntryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEntryContext); ok {
			len++
		}
	}

	tst := make([]IEntryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEntryContext); ok {
			tst[i] = t.(IEntryContext)
			i++
		}
	}

	return tst
}

func (s *MapLiteralContext) Entry(i int) IEntryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntryContext)
}

func (s *MapLiteralContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *MapLiteralContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *MapLiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MapLiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) MapLiteral() (localctx IMapLiteralContext) {
	localctx = NewMapLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, CypherRULE_mapLiteral)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(576)
		p.Match(CypherLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(585)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherNAME {
		{
			p.SetState(577)
			p.Entry()
		}
		p.SetState(582)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherCOMMA {
			{
				p.SetState(578)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(579)
				p.Entry()
			}

			p.SetState(584)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(587)
		p.Match(CypherRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IEntryContext is an interface to support dynamic dispatch.
type IEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Expression() IExpressionContext

	// IsEntryContext differentiates from other interfaces.
	IsEntryContext()
}

type EntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEntryContext() *EntryContext {
	var p = new(EntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_entry
	return p
}

func InitEmptyEntryContext(p *EntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_entry
}

func (*EntryContext) IsEntryContext() {}

func NewEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntryContext {
	var p = new(EntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_entry

	return p
}

func (s *EntryContext) GetParser() antlr.Parser { return s.parser }

func (s *EntryContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *EntryContext) COLON() antlr.TerminalNode {
	return s.GetToken(CypherCOLON, 0)
}

func (s *EntryContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *EntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Entry() (localctx IEntryContext) {
	localctx = NewEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, CypherRULE_entry)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(589)
		p.Match(CypherNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(590)
		p.Match(CypherCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(591)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMapProjectionContext is an interface to support dynamic dispatch.
type IMapProjectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllSelector() []ISelectorContext
	Selector(i int) ISelectorContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsMapProjectionContext differentiates from other interfaces.
	IsMapProjectionContext()
}

type MapProjectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMapProjectionContext() *MapProjectionContext {
	var p = new(MapProjectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mapProjection
	return p
}

func InitEmptyMapProjectionContext(p *MapProjectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_mapProjection
}

func (*MapProjectionContext) IsMapProjectionContext() {}

func NewMapProjectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MapProjectionContext {
	var p = new(MapProjectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_mapProjection

	return p
}

func (s *MapProjectionContext) GetParser() antlr.Parser { return s.parser }

func (s *MapProjectionContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CypherLBRACE, 0)
}

func (s *MapProjectionContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CypherRBRACE, 0)
}

func (s *MapProjectionContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *MapProjectionContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISelectorContext)
}

func (s *MapProjectionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *MapProjectionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *MapProjectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MapProjectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) MapProjection() (localctx IMapProjectionContext) {
	localctx = NewMapProjectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 92, CypherRULE_mapProjection)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(593)
		p.Match(CypherLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(602)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherNAME || _la == CypherDOT {
		{
			p.SetState(594)
			p.Selector()
		}
		p.SetState(599)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CypherCOMMA {
			{
				p.SetState(595)
				p.Match(CypherCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(596)
				p.Selector()
			}

			p.SetState(601)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(604)
		p.Match(CypherRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISelectorContext is an interface to support dynamic dispatch.
type ISelectorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	STAR() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Expression() IExpressionContext

	// IsSelectorContext differentiates from other interfaces.
	IsSelectorContext()
}

type SelectorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySelectorContext() *SelectorContext {
	var p = new(SelectorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_selector
	return p
}

func InitEmptySelectorContext(p *SelectorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_selector
}

func (*SelectorContext) IsSelectorContext() {}

func NewSelectorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SelectorContext {
	var p = new(SelectorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_selector

	return p
}

func (s *SelectorContext) GetParser() antlr.Parser { return s.parser }

func (s *SelectorContext) DOT() antlr.TerminalNode {
	return s.GetToken(CypherDOT, 0)
}

func (s *SelectorContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *SelectorContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *SelectorContext) COLON() antlr.TerminalNode {
	return s.GetToken(CypherCOLON, 0)
}

func (s *SelectorContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SelectorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Selector() (localctx ISelectorContext) {
	localctx = NewSelectorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 94, CypherRULE_selector)
	var _la int

	p.SetState(613)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherDOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(606)
			p.Match(CypherDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(607)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherNAME || _la == CypherSTAR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CypherNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(608)
			p.Match(CypherNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(611)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherCOLON {
			{
				p.SetState(609)
				p.Match(CypherCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(610)
				p.Expression()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IInvocationContext is an interface to support dynamic dispatch.
type IInvocationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	FUNCTION() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	STAR() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	FROM() antlr.TerminalNode
	DISTINCT() antlr.TerminalNode
	TRIM_SIDE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsInvocationContext differentiates from other interfaces.
	IsInvocationContext()
}

type InvocationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInvocationContext() *InvocationContext {
	var p = new(InvocationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_invocation
	return p
}

func InitEmptyInvocationContext(p *InvocationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_invocation
}

func (*InvocationContext) IsInvocationContext() {}

func NewInvocationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InvocationContext {
	var p = new(InvocationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_invocation

	return p
}

func (s *InvocationContext) GetParser() antlr.Parser { return s.parser }

func (s *InvocationContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(CypherFUNCTION, 0)
}

func (s *InvocationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *InvocationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *InvocationContext) STAR() antlr.TerminalNode {
	return s.GetToken(CypherSTAR, 0)
}

func (s *InvocationContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *InvocationContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *InvocationContext) FROM() antlr.TerminalNode {
	return s.GetToken(CypherFROM, 0)
}

func (s *InvocationContext) DISTINCT() antlr.TerminalNode {
	return s.GetToken(CypherDISTINCT, 0)
}

func (s *InvocationContext) TRIM_SIDE() antlr.TerminalNode {
	return s.GetToken(CypherTRIM_SIDE, 0)
}

func (s *InvocationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *InvocationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *InvocationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InvocationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Invocation() (localctx IInvocationContext) {
	localctx = NewInvocationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 96, CypherRULE_invocation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(615)
		p.Match(CypherFUNCTION)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(616)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(635)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherSTAR:
		{
			p.SetState(617)
			p.Match(CypherSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CypherNAME, CypherINTEGER, CypherFLOAT, CypherSTRING, CypherPARAMETER, CypherLPAREN, CypherRPAREN, CypherLBRACK, CypherLBRACE, CypherPLUS, CypherMINUS, CypherCASE, CypherDISTINCT, CypherFALSE, CypherFROM, CypherNOT, CypherNULL, CypherTRUE, CypherFUNCTION, CypherQUANTIFIER, CypherREDUCE, CypherSHORTEST, CypherSUBQUERY, CypherNON_FINITE, CypherTRIM_SIDE, CypherNODE_OPEN, CypherFILTER_OPEN, CypherPATTERN_OPEN:
		p.SetState(619)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherDISTINCT || _la == CypherTRIM_SIDE {
			{
				p.SetState(618)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CypherDISTINCT || _la == CypherTRIM_SIDE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		p.SetState(629)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&433475862583575934) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&438145) != 0) {
			{
				p.SetState(621)
				p.Expression()
			}
			p.SetState(626)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CypherCOMMA {
				{
					p.SetState(622)
					p.Match(CypherCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(623)
					p.Expression()
				}

				p.SetState(628)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		p.SetState(633)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherFROM {
			{
				p.SetState(631)
				p.Match(CypherFROM)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(632)
				p.Expression()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(637)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSubject returns the subject rule contexts.
	GetSubject() IExpressionContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IExpressionContext

	// SetSubject sets the subject rule contexts.
	SetSubject(IExpressionContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IExpressionContext)

	// Getter signatures
	CASE() antlr.TerminalNode
	END() antlr.TerminalNode
	AllWhen() []IWhenContext
	When(i int) IWhenContext
	ELSE() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	subject   IExpressionContext
	otherwise IExpressionContext
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) GetSubject() IExpressionContext { return s.subject }

func (s *ConditionalContext) GetOtherwise() IExpressionContext { return s.otherwise }

func (s *ConditionalContext) SetSubject(v IExpressionContext) { s.subject = v }

func (s *ConditionalContext) SetOtherwise(v IExpressionContext) { s.otherwise = v }

func (s *ConditionalContext) CASE() antlr.TerminalNode {
	return s.GetToken(CypherCASE, 0)
}

func (s *ConditionalContext) END() antlr.TerminalNode {
	return s.GetToken(CypherEND, 0)
}

func (s *ConditionalContext) AllWhen() []IWhenContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWhenContext); ok {
			len++
		}
	}

	tst := make([]IWhenContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWhenContext); ok {
			tst[i] = t.(IWhenContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) When(i int) IWhenContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhenContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhenContext)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(CypherELSE, 0)
}

func (s *ConditionalContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 98, CypherRULE_conditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(639)
		p.Match(CypherCASE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(641)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&433475862583575934) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&438145) != 0) {
		{
			p.SetState(640)

			var _x = p.Expression()

			localctx.(*ConditionalContext).subject = _x
		}

	}
	p.SetState(644)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == CypherWHEN {
		{
			p.SetState(643)
			p.When()
		}

		p.SetState(646)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(650)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherELSE {
		{
			p.SetState(648)
			p.Match(CypherELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(649)

			var _x = p.Expression()

			localctx.(*ConditionalContext).otherwise = _x
		}

	}
	{
		p.SetState(652)
		p.Match(CypherEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhenContext is an interface to support dynamic dispatch.
type IWhenContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHEN() antlr.TerminalNode
	AllWhenTest() []IWhenTestContext
	WhenTest(i int) IWhenTestContext
	THEN() antlr.TerminalNode
	Expression() IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsWhenContext differentiates from other interfaces.
	IsWhenContext()
}

type WhenContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhenContext() *WhenContext {
	var p = new(WhenContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_when
	return p
}

func InitEmptyWhenContext(p *WhenContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_when
}

func (*WhenContext) IsWhenContext() {}

func NewWhenContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhenContext {
	var p = new(WhenContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_when

	return p
}

func (s *WhenContext) GetParser() antlr.Parser { return s.parser }

func (s *WhenContext) WHEN() antlr.TerminalNode {
	return s.GetToken(CypherWHEN, 0)
}

func (s *WhenContext) AllWhenTest() []IWhenTestContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWhenTestContext); ok {
			len++
		}
	}

	tst := make([]IWhenTestContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWhenTestContext); ok {
			tst[i] = t.(IWhenTestContext)
			i++
		}
	}

	return tst
}

func (s *WhenContext) WhenTest(i int) IWhenTestContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhenTestContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhenTestContext)
}

func (s *WhenContext) THEN() antlr.TerminalNode {
	return s.GetToken(CypherTHEN, 0)
}

func (s *WhenContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhenContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CypherCOMMA)
}

func (s *WhenContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, i)
}

func (s *WhenContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhenContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) When() (localctx IWhenContext) {
	localctx = NewWhenContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 100, CypherRULE_when)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(654)
		p.Match(CypherWHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(655)
		p.WhenTest()
	}
	p.SetState(660)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherCOMMA {
		{
			p.SetState(656)
			p.Match(CypherCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(657)
			p.WhenTest()
		}

		p.SetState(662)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(663)
		p.Match(CypherTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(664)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhenTestContext is an interface to support dynamic dispatch.
type IWhenTestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	Comparator() IComparatorContext
	Arithmetic() IArithmeticContext
	Test() ITestContext

	// IsWhenTestContext differentiates from other interfaces.
	IsWhenTestContext()
}

type WhenTestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhenTestContext() *WhenTestContext {
	var p = new(WhenTestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_whenTest
	return p
}

func InitEmptyWhenTestContext(p *WhenTestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_whenTest
}

func (*WhenTestContext) IsWhenTestContext() {}

func NewWhenTestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhenTestContext {
	var p = new(WhenTestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_whenTest

	return p
}

func (s *WhenTestContext) GetParser() antlr.Parser { return s.parser }

func (s *WhenTestContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhenTestContext) Comparator() IComparatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IComparatorContext)
}

func (s *WhenTestContext) Arithmetic() IArithmeticContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArithmeticContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArithmeticContext)
}

func (s *WhenTestContext) Test() ITestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITestContext)
}

func (s *WhenTestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhenTestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) WhenTest() (localctx IWhenTestContext) {
	localctx = NewWhenTestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 102, CypherRULE_whenTest)
	p.SetState(671)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherNAME, CypherINTEGER, CypherFLOAT, CypherSTRING, CypherPARAMETER, CypherLPAREN, CypherLBRACK, CypherLBRACE, CypherPLUS, CypherMINUS, CypherCASE, CypherFALSE, CypherNOT, CypherNULL, CypherTRUE, CypherFUNCTION, CypherQUANTIFIER, CypherREDUCE, CypherSHORTEST, CypherSUBQUERY, CypherNON_FINITE, CypherNODE_OPEN, CypherFILTER_OPEN, CypherPATTERN_OPEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(666)
			p.Expression()
		}

	case CypherEQ, CypherNE, CypherLT, CypherLE, CypherGT, CypherGE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(667)
			p.Comparator()
		}
		{
			p.SetState(668)
			p.Arithmetic()
		}

	case CypherMATCHES, CypherTYPED, CypherCONTAINS, CypherENDS, CypherIN, CypherIS, CypherSTARTS:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(670)
			p.Test()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IListComprehensionContext is an interface to support dynamic dispatch.
type IListComprehensionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	FILTER_OPEN() antlr.TerminalNode
	Iteration() IIterationContext
	RBRACK() antlr.TerminalNode
	Where() IWhereContext
	BAR() antlr.TerminalNode
	Expression() IExpressionContext

	// IsListComprehensionContext differentiates from other interfaces.
	IsListComprehensionContext()
}

type ListComprehensionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyListComprehensionContext() *ListComprehensionContext {
	var p = new(ListComprehensionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_listComprehension
	return p
}

func InitEmptyListComprehensionContext(p *ListComprehensionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_listComprehension
}

func (*ListComprehensionContext) IsListComprehensionContext() {}

func NewListComprehensionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListComprehensionContext {
	var p = new(ListComprehensionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_listComprehension

	return p
}

func (s *ListComprehensionContext) GetParser() antlr.Parser { return s.parser }

func (s *ListComprehensionContext) FILTER_OPEN() antlr.TerminalNode {
	return s.GetToken(CypherFILTER_OPEN, 0)
}

func (s *ListComprehensionContext) Iteration() IIterationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIterationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIterationContext)
}

func (s *ListComprehensionContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(CypherRBRACK, 0)
}

func (s *ListComprehensionContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *ListComprehensionContext) BAR() antlr.TerminalNode {
	return s.GetToken(CypherBAR, 0)
}

func (s *ListComprehensionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ListComprehensionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListComprehensionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) ListComprehension() (localctx IListComprehensionContext) {
	localctx = NewListComprehensionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 104, CypherRULE_listComprehension)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(673)
		p.Match(CypherFILTER_OPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(674)
		p.Iteration()
	}
	p.SetState(676)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(675)
			p.Where()
		}

	}
	p.SetState(680)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherBAR {
		{
			p.SetState(678)
			p.Match(CypherBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(679)
			p.Expression()
		}

	}
	{
		p.SetState(682)
		p.Match(CypherRBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPatternComprehensionContext is an interface to support dynamic dispatch.
type IPatternComprehensionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PATTERN_OPEN() antlr.TerminalNode
	Chain() IChainContext
	BAR() antlr.TerminalNode
	Expression() IExpressionContext
	RBRACK() antlr.TerminalNode
	PATH_NAME() antlr.TerminalNode
	EQ() antlr.TerminalNode
	Where() IWhereContext

	// IsPatternComprehensionContext differentiates from other interfaces.
	IsPatternComprehensionContext()
}

type PatternComprehensionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternComprehensionContext() *PatternComprehensionContext {
	var p = new(PatternComprehensionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_patternComprehension
	return p
}

func InitEmptyPatternComprehensionContext(p *PatternComprehensionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_patternComprehension
}

func (*PatternComprehensionContext) IsPatternComprehensionContext() {}

func NewPatternComprehensionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternComprehensionContext {
	var p = new(PatternComprehensionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_patternComprehension

	return p
}

func (s *PatternComprehensionContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternComprehensionContext) PATTERN_OPEN() antlr.TerminalNode {
	return s.GetToken(CypherPATTERN_OPEN, 0)
}

func (s *PatternComprehensionContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *PatternComprehensionContext) BAR() antlr.TerminalNode {
	return s.GetToken(CypherBAR, 0)
}

func (s *PatternComprehensionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *PatternComprehensionContext) RBRACK() antlr.TerminalNode {
	return s.GetToken(CypherRBRACK, 0)
}

func (s *PatternComprehensionContext) PATH_NAME() antlr.TerminalNode {
	return s.GetToken(CypherPATH_NAME, 0)
}

func (s *PatternComprehensionContext) EQ() antlr.TerminalNode {
	return s.GetToken(CypherEQ, 0)
}

func (s *PatternComprehensionContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *PatternComprehensionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternComprehensionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) PatternComprehension() (localctx IPatternComprehensionContext) {
	localctx = NewPatternComprehensionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 106, CypherRULE_patternComprehension)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(684)
		p.Match(CypherPATTERN_OPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(687)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherPATH_NAME {
		{
			p.SetState(685)
			p.Match(CypherPATH_NAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(686)
			p.Match(CypherEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(689)
		p.Chain()
	}
	p.SetState(691)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherWHERE {
		{
			p.SetState(690)
			p.Where()
		}

	}
	{
		p.SetState(693)
		p.Match(CypherBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(694)
		p.Expression()
	}
	{
		p.SetState(695)
		p.Match(CypherRBRACK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IQuantifierContext is an interface to support dynamic dispatch.
type IQuantifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	QUANTIFIER() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Iteration() IIterationContext
	Where() IWhereContext
	RPAREN() antlr.TerminalNode

	// IsQuantifierContext differentiates from other interfaces.
	IsQuantifierContext()
}

type QuantifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQuantifierContext() *QuantifierContext {
	var p = new(QuantifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_quantifier
	return p
}

func InitEmptyQuantifierContext(p *QuantifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_quantifier
}

func (*QuantifierContext) IsQuantifierContext() {}

func NewQuantifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuantifierContext {
	var p = new(QuantifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_quantifier

	return p
}

func (s *QuantifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QuantifierContext) QUANTIFIER() antlr.TerminalNode {
	return s.GetToken(CypherQUANTIFIER, 0)
}

func (s *QuantifierContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *QuantifierContext) Iteration() IIterationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIterationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIterationContext)
}

func (s *QuantifierContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *QuantifierContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Quantifier() (localctx IQuantifierContext) {
	localctx = NewQuantifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 108, CypherRULE_quantifier)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(697)
		p.Match(CypherQUANTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(698)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(699)
		p.Iteration()
	}
	{
		p.SetState(700)
		p.Where()
	}
	{
		p.SetState(701)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IReduceContext is an interface to support dynamic dispatch.
type IReduceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetInitial returns the initial rule contexts.
	GetInitial() IExpressionContext

	// GetStep returns the step rule contexts.
	GetStep() IExpressionContext

	// SetInitial sets the initial rule contexts.
	SetInitial(IExpressionContext)

	// SetStep sets the step rule contexts.
	SetStep(IExpressionContext)

	// Getter signatures
	REDUCE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	EQ() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	Iteration() IIterationContext
	BAR() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsReduceContext differentiates from other interfaces.
	IsReduceContext()
}

type ReduceContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	initial IExpressionContext
	step    IExpressionContext
}

func NewEmptyReduceContext() *ReduceContext {
	var p = new(ReduceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_reduce
	return p
}

func InitEmptyReduceContext(p *ReduceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_reduce
}

func (*ReduceContext) IsReduceContext() {}

func NewReduceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ReduceContext {
	var p = new(ReduceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_reduce

	return p
}

func (s *ReduceContext) GetParser() antlr.Parser { return s.parser }

func (s *ReduceContext) GetInitial() IExpressionContext { return s.initial }

func (s *ReduceContext) GetStep() IExpressionContext { return s.step }

func (s *ReduceContext) SetInitial(v IExpressionContext) { s.initial = v }

func (s *ReduceContext) SetStep(v IExpressionContext) { s.step = v }

func (s *ReduceContext) REDUCE() antlr.TerminalNode {
	return s.GetToken(CypherREDUCE, 0)
}

func (s *ReduceContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CypherLPAREN, 0)
}

func (s *ReduceContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *ReduceContext) EQ() antlr.TerminalNode {
	return s.GetToken(CypherEQ, 0)
}

func (s *ReduceContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CypherCOMMA, 0)
}

func (s *ReduceContext) Iteration() IIterationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIterationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIterationContext)
}

func (s *ReduceContext) BAR() antlr.TerminalNode {
	return s.GetToken(CypherBAR, 0)
}

func (s *ReduceContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CypherRPAREN, 0)
}

func (s *ReduceContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ReduceContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ReduceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReduceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Reduce() (localctx IReduceContext) {
	localctx = NewReduceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 110, CypherRULE_reduce)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(703)
		p.Match(CypherREDUCE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(704)
		p.Match(CypherLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(705)
		p.Match(CypherNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(706)
		p.Match(CypherEQ)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(707)

		var _x = p.Expression()

		localctx.(*ReduceContext).initial = _x
	}
	{
		p.SetState(708)
		p.Match(CypherCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(709)
		p.Iteration()
	}
	{
		p.SetState(710)
		p.Match(CypherBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(711)

		var _x = p.Expression()

		localctx.(*ReduceContext).step = _x
	}
	{
		p.SetState(712)
		p.Match(CypherRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIterationContext is an interface to support dynamic dispatch.
type IIterationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	IN() antlr.TerminalNode
	Expression() IExpressionContext

	// IsIterationContext differentiates from other interfaces.
	IsIterationContext()
}

type IterationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIterationContext() *IterationContext {
	var p = new(IterationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_iteration
	return p
}

func InitEmptyIterationContext(p *IterationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_iteration
}

func (*IterationContext) IsIterationContext() {}

func NewIterationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IterationContext {
	var p = new(IterationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_iteration

	return p
}

func (s *IterationContext) GetParser() antlr.Parser { return s.parser }

func (s *IterationContext) NAME() antlr.TerminalNode {
	return s.GetToken(CypherNAME, 0)
}

func (s *IterationContext) IN() antlr.TerminalNode {
	return s.GetToken(CypherIN, 0)
}

func (s *IterationContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IterationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IterationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Iteration() (localctx IIterationContext) {
	localctx = NewIterationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 112, CypherRULE_iteration)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(714)
		p.Match(CypherNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(715)
		p.Match(CypherIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(716)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISubqueryContext is an interface to support dynamic dispatch.
type ISubqueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SUBQUERY() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Query() IQueryContext
	Patterns() IPatternsContext
	Where() IWhereContext

	// IsSubqueryContext differentiates from other interfaces.
	IsSubqueryContext()
}

type SubqueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubqueryContext() *SubqueryContext {
	var p = new(SubqueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_subquery
	return p
}

func InitEmptySubqueryContext(p *SubqueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_subquery
}

func (*SubqueryContext) IsSubqueryContext() {}

func NewSubqueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubqueryContext {
	var p = new(SubqueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_subquery

	return p
}

func (s *SubqueryContext) GetParser() antlr.Parser { return s.parser }

func (s *SubqueryContext) SUBQUERY() antlr.TerminalNode {
	return s.GetToken(CypherSUBQUERY, 0)
}

func (s *SubqueryContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CypherLBRACE, 0)
}

func (s *SubqueryContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CypherRBRACE, 0)
}

func (s *SubqueryContext) Query() IQueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQueryContext)
}

func (s *SubqueryContext) Patterns() IPatternsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternsContext)
}

func (s *SubqueryContext) Where() IWhereContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereContext)
}

func (s *SubqueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubqueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) Subquery() (localctx ISubqueryContext) {
	localctx = NewSubqueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 114, CypherRULE_subquery)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(718)
		p.Match(CypherSUBQUERY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(719)
		p.Match(CypherLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(725)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CypherCALL, CypherCREATE, CypherMATCH, CypherMERGE, CypherOPTIONAL, CypherRETURN, CypherSET, CypherUNWIND, CypherWITH:
		{
			p.SetState(720)
			p.Query()
		}

	case CypherLPAREN, CypherSHORTEST, CypherPATH_NAME, CypherNODE_OPEN:
		{
			p.SetState(721)
			p.Patterns()
		}
		p.SetState(723)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CypherWHERE {
			{
				p.SetState(722)
				p.Where()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(727)
		p.Match(CypherRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IValueTypeContext is an interface to support dynamic dispatch.
type IValueTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTypePart() []ITypePartContext
	TypePart(i int) ITypePartContext
	AllTYPE_BAR() []antlr.TerminalNode
	TYPE_BAR(i int) antlr.TerminalNode

	// IsValueTypeContext differentiates from other interfaces.
	IsValueTypeContext()
}

type ValueTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyValueTypeContext() *ValueTypeContext {
	var p = new(ValueTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_valueType
	return p
}

func InitEmptyValueTypeContext(p *ValueTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_valueType
}

func (*ValueTypeContext) IsValueTypeContext() {}

func NewValueTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueTypeContext {
	var p = new(ValueTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_valueType

	return p
}

func (s *ValueTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueTypeContext) AllTypePart() []ITypePartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypePartContext); ok {
			len++
		}
	}

	tst := make([]ITypePartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypePartContext); ok {
			tst[i] = t.(ITypePartContext)
			i++
		}
	}

	return tst
}

func (s *ValueTypeContext) TypePart(i int) ITypePartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypePartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypePartContext)
}

func (s *ValueTypeContext) AllTYPE_BAR() []antlr.TerminalNode {
	return s.GetTokens(CypherTYPE_BAR)
}

func (s *ValueTypeContext) TYPE_BAR(i int) antlr.TerminalNode {
	return s.GetToken(CypherTYPE_BAR, i)
}

func (s *ValueTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) ValueType() (localctx IValueTypeContext) {
	localctx = NewValueTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 116, CypherRULE_valueType)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(729)
		p.TypePart()
	}
	p.SetState(734)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherTYPE_BAR {
		{
			p.SetState(730)
			p.Match(CypherTYPE_BAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(731)
			p.TypePart()
		}

		p.SetState(736)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypePartContext is an interface to support dynamic dispatch.
type ITypePartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTYPE_NAME() []antlr.TerminalNode
	TYPE_NAME(i int) antlr.TerminalNode
	TYPE_OPEN() antlr.TerminalNode
	ValueType() IValueTypeContext
	TYPE_CLOSE() antlr.TerminalNode
	AllNOT_NULL() []antlr.TerminalNode
	NOT_NULL(i int) antlr.TerminalNode

	// IsTypePartContext differentiates from other interfaces.
	IsTypePartContext()
}

type TypePartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypePartContext() *TypePartContext {
	var p = new(TypePartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_typePart
	return p
}

func InitEmptyTypePartContext(p *TypePartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CypherRULE_typePart
}

func (*TypePartContext) IsTypePartContext() {}

func NewTypePartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypePartContext {
	var p = new(TypePartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CypherRULE_typePart

	return p
}

func (s *TypePartContext) GetParser() antlr.Parser { return s.parser }

func (s *TypePartContext) AllTYPE_NAME() []antlr.TerminalNode {
	return s.GetTokens(CypherTYPE_NAME)
}

func (s *TypePartContext) TYPE_NAME(i int) antlr.TerminalNode {
	return s.GetToken(CypherTYPE_NAME, i)
}

func (s *TypePartContext) TYPE_OPEN() antlr.TerminalNode {
	return s.GetToken(CypherTYPE_OPEN, 0)
}

func (s *TypePartContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *TypePartContext) TYPE_CLOSE() antlr.TerminalNode {
	return s.GetToken(CypherTYPE_CLOSE, 0)
}

func (s *TypePartContext) AllNOT_NULL() []antlr.TerminalNode {
	return s.GetTokens(CypherNOT_NULL)
}

func (s *TypePartContext) NOT_NULL(i int) antlr.TerminalNode {
	return s.GetToken(CypherNOT_NULL, i)
}

func (s *TypePartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypePartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Cypher) TypePart() (localctx ITypePartContext) {
	localctx = NewTypePartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 118, CypherRULE_typePart)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(737)
		p.Match(CypherTYPE_NAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(742)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CypherTYPE_OPEN {
		{
			p.SetState(738)
			p.Match(CypherTYPE_OPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(739)
			p.ValueType()
		}
		{
			p.SetState(740)
			p.Match(CypherTYPE_CLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(747)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CypherTYPE_NAME || _la == CypherNOT_NULL {
		{
			p.SetState(744)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CypherTYPE_NAME || _la == CypherNOT_NULL) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(749)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
