package corpus

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A statement is a piece of a script: Cypher up to a semicolon, or a shell command such as :param.
type statement struct {
	text    string // without the comments around it
	start   int
	line    int
	indent  int // characters before it on its line
	command bool
	// doubt is the offset of the first semicolon that ends a line inside a string or comment, or 0.
	// If the statement does not parse, a quote was probably left open and the statement ended there.
	doubt int
}

// A scanner splits a script into statements, as cypher-shell does.
type scanner struct {
	lineCounter
	pos       int
	statement statement
}

func newScanner(text string) *scanner { return &scanner{lineCounter: lineCounter{text: text}} }

var (
	// commandLine matches the commands that cannot be a label of the statement above.
	commandLine = pattern(`^:((begin|commit|rollback)[ \t]*;?[ \t]*(\n|$)|params?[ \t]+(\{|\w+[ \t]*=>))`)
	// statementLine matches a line that cannot go on with a statement about an index.
	statementLine  = pattern(`(?i)^[ \t]*(match|optional|unwind|create|merge|drop|show|call|explain|profile|cypher|(with|return))(\s|\(|\{)`)
	showStatement  = pattern(`(?i)^show\b`)
	lineEndingSemi = pattern(`;[ \t]*\n`)
)

// scan moves to the next statement and reports whether there is one.
func (s *scanner) scan() bool {
	for s.pos = skipBlank(s.text, s.pos, true); strings.HasPrefix(s.text[s.pos:], ";"); {
		s.pos = skipBlank(s.text, s.pos+1, true)
	}
	if s.pos == len(s.text) {
		return false
	}
	st := statement{start: s.pos, line: s.lineAt(s.pos)}
	since := s.text[s.statement.start:s.pos]
	if st.indent = utf8.RuneCountInString(since[strings.LastIndexByte(since, '\n')+1:]); st.line == s.statement.line {
		st.indent += s.statement.indent
	}
	st.command = s.text[s.pos] == ':' && !strings.HasPrefix(s.text[s.pos:], ":auto")
	end, depth := s.pos, 0
	for s.pos < len(s.text) && !s.endsHere(st, depth) {
		token := s.text[s.pos:endOfToken(s.text, s.pos)]
		switch token {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		}
		if st.doubt == 0 && len(token) > 1 {
			if m := lineEndingSemi().FindStringIndex(token); m != nil {
				st.doubt = s.pos + m[0]
			}
		}
		if s.pos += len(token); !isBlank(token) {
			end = s.pos
		}
	}
	st.text = s.text[st.start:end]
	s.statement = st
	return true
}

func (s *scanner) endsHere(st statement, depth int) bool {
	switch c := s.text[s.pos]; {
	case c == ';':
		return true
	case c != '\n' || depth > 0:
		return false
	}
	rest := s.text[s.pos+1:]
	return st.command || strings.HasPrefix(rest, ":") && commandLine().MatchString(rest) || endsSchemaStatement(s.text[st.start:s.pos], rest)
}

// endsSchemaStatement finds the end of one that lacks its semicolon. No parser reads these statements,
// so the next one would be passed over with it in silence.
func endsSchemaStatement(text, rest string) bool {
	const longest = 4096 // keeps the scan linear
	if len(text) > longest {
		return false
	}
	m := statementLine().FindStringSubmatch(rest[:min(len(rest), 256)])
	if m == nil || !isSchemaStatement(text) {
		return false
	}
	return m[2] == "" || !showStatement().MatchString(text[prefixEnd(text):])
}

// cutAtDoubt ends the current statement at its doubtful semicolon, and goes on from there.
func (s *scanner) cutAtDoubt() {
	s.statement.text, s.pos = s.text[s.statement.start:s.statement.doubt], s.statement.doubt
}

// endOfToken returns the end of the string, quoted name, comment or single character at pos.
func endOfToken(text string, pos int) int {
	switch rest := text[pos:]; {
	case strings.HasPrefix(rest, "//"):
		return endOfLine(text, pos)
	case strings.HasPrefix(rest, "/*"):
		if i := strings.Index(rest[2:], "*/"); i >= 0 {
			return pos + i + 4
		}
		return len(text)
	case rest[0] == '\'' || rest[0] == '"' || rest[0] == '`':
		for i := 1; i < len(rest); i++ {
			if rest[i] == rest[0] {
				return pos + i + 1
			}
			if rest[i] == '\\' && rest[0] != '`' {
				i++
			}
		}
		return len(text)
	}
	_, size := utf8.DecodeRuneInString(text[pos:])
	return pos + size
}

// isBlank reports whether a token is white space or a comment. A comment that is never closed is
// not blank: it is left for the parser to report.
func isBlank(token string) bool {
	if strings.HasPrefix(token, "/*") {
		return strings.HasSuffix(token[2:], "*/")
	}
	r, _ := utf8.DecodeRuneInString(token)
	return unicode.IsSpace(r) || strings.HasPrefix(token, "//")
}

// skipBlank returns the offset of the first token from pos on that is not blank. Between records,
// where no Cypher or JSON can start so, # and -- open comments too.
func skipBlank(text string, pos int, betweenRecords bool) int {
	for pos < len(text) {
		if rest := text[pos:]; betweenRecords && (rest[0] == '#' || strings.HasPrefix(rest, "--")) {
			pos = endOfLine(text, pos)
			continue
		}
		if c := text[pos]; c == '"' || c == '\'' || c == '`' {
			break
		}
		end := endOfToken(text, pos)
		if !isBlank(text[pos:end]) {
			break
		}
		pos = end
	}
	return pos
}
