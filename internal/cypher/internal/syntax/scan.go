package syntax

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	g "cydiff/internal/cypher/internal/grammar"
)

// The limits on a statement's text.
const (
	maxBytes   = 1 << 20
	maxTokens  = 200_000
	maxNesting = 200 // of brackets
)

type scanner struct {
	text         string
	at           int
	line, column int
	current      token
}

// scan cuts text into tokens and ends them with EOF. Every word is a NAME as yet.
func scan(text string) []token {
	if len(text) > maxBytes {
		panic(&Error{1, 1, fmt.Sprintf("the statement has %d bytes, and the limit is %d", len(text), maxBytes), "split it"})
	}
	s := &scanner{text: text, line: 1, column: 1}
	tokens := make([]token, 0, min(len(text)/2+2, 512))
	for {
		s.skipBlanks()
		s.begin()
		if len(tokens) > maxTokens {
			s.fail(fmt.Sprintf("the statement passes the limit of %d words and signs", maxTokens), "split it")
		}
		s.current.kind, s.current.text = s.token()
		s.current.end = s.at
		if tokens = append(tokens, s.current); s.current.kind == g.CypherEOF {
			return tokens
		}
	}
}

func (s *scanner) begin()                    { s.current = token{start: s.at, line: s.line, column: s.column} }
func (s *scanner) fail(cause, remedy string) { Fail(&s.current, cause, remedy) }
func (s *scanner) rest() string              { return s.text[s.at:] }

// take moves on by n bytes and returns them.
func (s *scanner) take(n int) string {
	taken := s.text[s.at : s.at+n]
	for _, r := range taken {
		if s.column++; r == '\n' {
			s.line, s.column = s.line+1, 1
		}
	}
	s.at += n
	return taken
}

// span returns how many bytes at the start of text are characters that pass the test.
func span(text string, test func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, test))
}

func (s *scanner) skipBlanks() {
	for {
		s.take(span(s.rest(), func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }))
		switch rest := s.rest(); {
		case strings.HasPrefix(rest, "//"):
			s.take(span(rest, func(r rune) bool { return r != '\n' && r != '\r' }))
		case strings.HasPrefix(rest, "/*"):
			end := strings.Index(rest[2:], "*/")
			if end < 0 {
				s.begin()
				s.fail("this comment never ends", "close it with */")
			}
			s.take(end + 4)
		default:
			return
		}
	}
}

func (s *scanner) token() (kind int, text string) {
	rest := s.rest()
	r, _ := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		return g.CypherEOF, ""
	case startsName(r):
		name := s.take(span(rest, continuesName))
		s.current.word = strings.ToUpper(name)
		return g.CypherNAME, name
	case isDigit(r), r == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		return s.number()
	case r == '\'', r == '"':
		return g.CypherSTRING, s.quoted(byte(r))
	case r == '`':
		return g.CypherNAME, s.backticked()
	case r == '$':
		return g.CypherPARAMETER, s.parameter()
	case strings.HasPrefix(rest, "!="):
		s.fail("Cypher has no !=", "write <>")
	}
	for _, sign := range &signs {
		if sign.text[0] == rest[0] && strings.HasPrefix(rest, sign.text) {
			return sign.kind, s.take(len(sign.text))
		}
	}
	s.fail(strayCharacter(r))
	return 0, ""
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
func startsName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || r > unicode.MaxASCII && unicode.In(r, unicode.Nl, unicode.Pc)
}

func continuesName(r rune) bool {
	return startsName(r) || isDigit(r) || r == '$' || r > unicode.MaxASCII && unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Sc)
}

// number takes letters that follow the digits too, so that 12abc is one bad number.
func (s *scanner) number() (kind int, text string) {
	rest := s.rest()
	digits := func(r rune) bool { return isDigit(r) || r == '_' }
	digitAt := func(i int) bool { return i < len(rest) && isDigit(rune(rest[i])) }
	kind, n := g.CypherINTEGER, span(rest, digits)
	if strings.HasPrefix(rest[n:], ".") && digitAt(n+1) {
		kind, n = g.CypherFLOAT, n+1+span(rest[n+1:], digits)
	}
	if n < len(rest) && (rest[n] == 'e' || rest[n] == 'E') {
		if digitAt(n + 1) {
			kind = g.CypherFLOAT
		} else if digitAt(n+2) && (rest[n+1] == '-' || rest[n+1] == '+') {
			kind, n = g.CypherFLOAT, n+2
		}
	}
	return kind, s.take(n + span(rest[n:], continuesName))
}

func (s *scanner) parameter() string {
	s.take(1)
	if strings.HasPrefix(s.rest(), "`") {
		return s.backticked()
	}
	if strings.HasPrefix(s.rest(), "(") {
		s.fail("dynamic labels and types are not supported", "test labels(n) or type(r) in WHERE")
	}
	name := s.take(span(s.rest(), continuesName))
	if name == "" {
		s.fail("$ has no name after it", "write a parameter as $name")
	}
	return name
}

func (s *scanner) quoted(quote byte) string {
	rest := s.rest()
	var value strings.Builder
	for i := 1; i < len(rest); {
		switch {
		case rest[i] == quote:
			return s.finishText(i+1, value.String())
		case rest[i] == '\\' && i+1 < len(rest):
			i += s.escape(rest[i:], &value)
		default:
			value.WriteByte(rest[i])
			i++
		}
	}
	s.fail("this string never ends", "close it with a straight "+string(quote))
	return ""
}

func (s *scanner) backticked() string {
	rest := s.rest()
	var name strings.Builder
	for i := 1; i < len(rest); {
		switch {
		case strings.HasPrefix(rest[i:], "``"):
			name.WriteByte('`')
			i += 2
		case rest[i] == '`':
			if name.Len() == 0 {
				s.fail("this name is empty", "put a name between the backticks")
			}
			return s.finishText(i+1, name.String())
		case strings.HasPrefix(rest[i:], `\u`):
			i += s.escape(rest[i:], &name)
		default:
			name.WriteByte(rest[i])
			i++
		}
	}
	s.fail("this name never ends", "close it with a backtick")
	return ""
}

func (s *scanner) finishText(n int, value string) string {
	if !utf8.ValidString(s.take(n)) {
		s.fail(strayCharacter(utf8.RuneError))
	}
	return value
}

// escape writes what the escape at the start of text stands for, and returns its length. As in
// Neo4j, a backslash before any other character stays, so that '\d' serves in a regular expression.
func (s *scanner) escape(text string, out *strings.Builder) int {
	if i := strings.IndexByte(`tbnrf'"\`, text[1]); i >= 0 {
		out.WriteByte("\t\b\n\r\f'\"\\"[i])
		return 2
	}
	if text[1] != 'u' {
		out.WriteByte('\\')
		return 1
	}
	r, n := s.codeUnit(text), 6
	if utf16.IsSurrogate(r) {
		if strings.HasPrefix(text[n:], `\u`) {
			r, n = utf16.DecodeRune(r, s.codeUnit(text[n:])), 12
		}
		if r <= 0xFFFF {
			s.fail(text[:6]+" is half of a surrogate pair", "add the other half, or write the character itself")
		}
	}
	out.WriteRune(r)
	return n
}

func (s *scanner) codeUnit(text string) rune {
	unit, err := strconv.ParseUint(text[2:min(6, len(text))], 16, 16)
	if err != nil || len(text) < 6 {
		s.fail(`\u is not followed by four hexadecimal digits`, `write one such as \u00e9, or \\u for a backslash and a u`)
	}
	return rune(unit)
}
