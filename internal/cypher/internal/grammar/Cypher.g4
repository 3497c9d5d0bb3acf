// Read-only Cypher 5, with CREATE, MERGE and SET for scripts that build a graph.
//
// Cypher reserves no word, and what a bracket opens shows only at its end. Package syntax settles
// both before the parser sees a token, so every decision here needs one token of lookahead. Keep it
// so: adaptive prediction in a cold process costs more than all the rest of parsing.
parser grammar Cypher;

tokens {
    NAME, INTEGER, FLOAT, STRING, PARAMETER,
    LPAREN, RPAREN, LBRACK, RBRACK, LBRACE, RBRACE, COMMA, DOT, DOTS, COLON, SEMICOLON, BAR, AMPERSAND, BANG,
    EQ, NE, LT, LE, GT, GE, MATCHES, PLUS, MINUS, STAR, SLASH, PERCENT, CARET, CONCAT, PLUS_EQ, TYPED,

    ALL, AND, AS, ASC, BY, CALL, CASE, CONTAINS, CREATE, DESC, DISTINCT, ELSE, END, ENDS, FALSE, FROM, IN, IS,
    LIMIT, MATCH, MERGE, NOT, NULL, ON, OPTIONAL, OR, ORDER, RETURN, SET, OFFSET, STARTS, THEN, TRUE, UNION,
    UNWIND, WHEN, WHERE, WITH, XOR,

    // Words told apart by what follows them.
    FUNCTION,       // a name, perhaps with dots, before (
    QUANTIFIER,     // all, any, none or single before (x IN
    REDUCE, SHORTEST,
    SUBQUERY,       // EXISTS, COUNT or COLLECT before {
    PATH_NAME,      // the p of p = (a)
    NON_FINITE,     // NaN, Inf, Infinity
    TRIM_SIDE,      // the BOTH of trim(BOTH 'x' FROM s)

    // Signs told apart by where they stand.
    NODE_OPEN,      // ( of a node pattern
    REL_OPEN,       // [ of a relationship pattern
    FILTER_OPEN,    // [ of a list comprehension
    PATTERN_OPEN,   // [ of a pattern comprehension
    LINE, LEFT_HEAD, RIGHT_HEAD,
    LABEL_BAR,

    // The parts of a type. A TYPE_NAME may be several words.
    TYPE_NAME, TYPE_OPEN, TYPE_CLOSE, TYPE_BAR, NOT_NULL
}

// What may be parsed.

wholeQuery      : query SEMICOLON? EOF ;
wholeExpression : expression EOF ;
wholeType       : TYPED valueType EOF ;

// Clauses.

query : part (union part)* ;
union : UNION (ALL | DISTINCT)? ;
part  : clause+ ;

clause
    : OPTIONAL? (matching | call) paging*
    | unwind paging*
    | WITH projection (where paging*)?
    | RETURN projection
    | CREATE patterns
    | MERGE pattern mergeAction*
    | set
    ;

matching : MATCH patterns where? ;
unwind   : UNWIND expression AS NAME ;
call     : CALL imports? LBRACE query RBRACE ;
imports  : LPAREN (STAR | NAME (COMMA NAME)*)? RPAREN ;
where    : WHERE expression ;

projection : DISTINCT? (STAR | item) (COMMA item)* paging* ;
item       : expression (AS NAME)? ;
paging     : ORDER BY sortKey (COMMA sortKey)* | OFFSET expression | LIMIT expression ;
sortKey    : expression (ASC | DESC)? ;

mergeAction : ON (CREATE | MATCH) set ;
set         : SET setItem (COMMA setItem)* ;
setItem     : operand ((EQ | PLUS_EQ) expression)? ;

// Patterns.

patterns : pattern (COMMA pattern)* ;
pattern  : (PATH_NAME EQ)? (shortest | element+) ;
shortest : SHORTEST LPAREN chain RPAREN ;
element  : chain | group ;
group    : LPAREN pattern where? RPAREN repeat? ;
chain    : node (relationship node)* ;

node         : NODE_OPEN NAME? (COLON labels)? properties? where? RPAREN ;
relationship : LEFT_HEAD? LINE detail? LINE RIGHT_HEAD? repeat? ;
detail       : REL_OPEN NAME? (COLON labels)? length? properties? where? RBRACK ;
properties   : mapLiteral | PARAMETER ;
length       : STAR low=INTEGER? (DOTS high=INTEGER?)? ;
repeat       : PLUS | STAR | LBRACE low=INTEGER? (COMMA high=INTEGER?)? RBRACE ;

labels      : labelTerm (LABEL_BAR COLON? labelTerm)* ;
labelTerm   : labelFactor ((AMPERSAND | COLON) labelFactor)* ;
labelFactor : BANG* (NAME | PERCENT | LPAREN labels RPAREN) ;

// Expressions, loosest first. The operators of one rule are ranked by the tree builder, which
// spares a level of parse tree for each rank.

expression : comparison ((OR | XOR | AND) comparison)* ;
comparison : NOT* predicate (comparator predicate)* ;
comparator : EQ | NE | LT | LE | GT | GE ;
predicate  : arithmetic test* ;
arithmetic : operand ((PLUS | MINUS | CONCAT | STAR | SLASH | PERCENT | CARET) operand)* ;
operand    : (PLUS | MINUS)* atom suffix* (COLON labels)? ;

test
    : (IN | CONTAINS | MATCHES | STARTS WITH | ENDS WITH) arithmetic
    | IS NOT? (NULL | TYPED valueType)
    | TYPED valueType
    ;

suffix
    : DOT NAME
    | LBRACK low=expression? (DOTS high=expression?)? RBRACK
    ;

atom
    : INTEGER | FLOAT | NON_FINITE | STRING | TRUE | FALSE | NULL | PARAMETER
    | NAME mapProjection?
    | LPAREN expression RPAREN
    | listLiteral | mapLiteral | invocation | conditional
    | listComprehension | patternComprehension | quantifier | reduce
    | chain | shortest | subquery
    ;

listLiteral   : LBRACK (expression (COMMA expression)*)? RBRACK ;
mapLiteral    : LBRACE (entry (COMMA entry)*)? RBRACE ;
entry         : NAME COLON expression ;
mapProjection : LBRACE (selector (COMMA selector)*)? RBRACE ;
selector      : DOT (NAME | STAR) | NAME (COLON expression)? ;

invocation : FUNCTION LPAREN (STAR | (DISTINCT | TRIM_SIDE)? (expression (COMMA expression)*)? (FROM expression)?) RPAREN ;

conditional : CASE subject=expression? when+ (ELSE otherwise=expression)? END ;
when        : WHEN whenTest (COMMA whenTest)* THEN expression ;
whenTest    : expression | comparator arithmetic | test ;

listComprehension    : FILTER_OPEN iteration where? (BAR expression)? RBRACK ;
patternComprehension : PATTERN_OPEN (PATH_NAME EQ)? chain where? BAR expression RBRACK ;
quantifier           : QUANTIFIER LPAREN iteration where RPAREN ;
reduce               : REDUCE LPAREN NAME EQ initial=expression COMMA iteration BAR step=expression RPAREN ;
iteration            : NAME IN expression ;
subquery             : SUBQUERY LBRACE (query | patterns where?) RBRACE ;

// Types.

valueType : typePart (TYPE_BAR typePart)* ;
typePart  : TYPE_NAME (TYPE_OPEN valueType TYPE_CLOSE)? (NOT_NULL | TYPE_NAME)* ;
