// Package syntax turns text into ANTLR's parse tree, or says where and why it cannot. It cuts the
// text into tokens (scan.go), decides what each word and bracket is (classify.go), and runs the
// generated parser (parse.go, where to start).
package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"cydiff/internal/cypher/internal/grammar"
)

// An Error is a fault at a place in the text. This package and the tree builder panic with one, as
// ANTLR's generated code has no way to stop, and the entry points of package cypher recover it.
type Error struct {
	Line, Column  int
	Cause, Remedy string
}

// Fail panics with an Error at t.
func Fail(t antlr.Token, cause, remedy string) {
	panic(&Error{t.GetLine(), t.GetColumn(), cause, remedy})
}

// Query parses a statement, which may have CYPHER, EXPLAIN and PROFILE before it and a semicolon after.
func Query(text string) grammar.IQueryContext {
	return parse(withoutPrefixes(scan(text)), clauseStart, (*grammar.Cypher).WholeQuery).Query()
}

// Expression parses an expression.
func Expression(text string) grammar.IExpressionContext {
	return parse(scan(text), operandStart, (*grammar.Cypher).WholeExpression).Expression()
}

// Type parses the name of a type.
func Type(text string) grammar.IValueTypeContext {
	tokens := append([]token{{kind: grammar.CypherTYPED, text: "::", line: 1, column: 1}}, scan(text)...)
	return parse(tokens, clauseStart, (*grammar.Cypher).WholeType).ValueType()
}

// parse tries SLL prediction with no checks between tokens. If that fails, full LL with every check
// finds the first token that cannot stand where it does.
func parse[T any](tokens []token, at expectation, rule func(*grammar.Cypher) T) T {
	tokens = classify(tokens, at)
	if tree, ok := try(tokens, antlr.PredictionModeSLL, rule); ok {
		return tree
	}
	tree, _ := try(tokens, antlr.PredictionModeLL, rule)
	return tree
}

func try[T any](tokens []token, mode int, rule func(*grammar.Cypher) T) (tree T, ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (gaveUp{}) {
			panic(r)
		}
	}()
	input := &stream{tokens: tokens}
	p := grammar.NewCypher(input)
	p.RemoveErrorListeners()
	p.GetInterpreter().SetPredictionMode(mode)
	p.SetErrorHandler(&stopAtFirstError{antlr.NewDefaultErrorStrategy(), input, mode == antlr.PredictionModeLL})
	return rule(p), true
}

type gaveUp struct{}

type stopAtFirstError struct {
	*antlr.DefaultErrorStrategy
	input   *stream
	explain bool
}

func (s *stopAtFirstError) Sync(p antlr.Parser) {
	if s.explain && !p.IsExpectedToken(s.input.LA(1)) {
		s.stop(p)
	}
}

func (s *stopAtFirstError) RecoverInline(p antlr.Parser) antlr.Token {
	s.stop(p)
	return nil
}

func (s *stopAtFirstError) ReportError(p antlr.Parser, _ antlr.RecognitionException) { s.stop(p) }

func (s *stopAtFirstError) stop(p antlr.Parser) {
	if !s.explain {
		panic(gaveUp{})
	}
	cause, remedy := diagnose(s.input.tokens, s.input.at, p.IsExpectedToken)
	Fail(s.input.LT(1), cause, remedy)
}

// A stream feeds tokens to the parser. The embedded interface is nil: it stands for the methods
// that only error recovery calls.
type stream struct {
	antlr.TokenStream
	tokens []token // the last is EOF
	at     int
}

func (s *stream) token(k int) *token {
	if k > 0 {
		k--
	}
	return &s.tokens[max(0, min(s.at+k, len(s.tokens)-1))]
}

func (s *stream) LT(k int) antlr.Token { return s.token(k) }
func (s *stream) LA(k int) int         { return s.token(k).kind }
func (s *stream) Consume()             { s.at++ }
func (s *stream) Index() int           { return s.at }
func (s *stream) Seek(i int)           { s.at = i }
func (s *stream) Mark() int            { return 0 }
func (s *stream) Release(int)          {}
