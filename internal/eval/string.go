package eval

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

func isNonASCII(v graph.Value) bool {
	s, _ := v.(graph.String)
	return strings.ContainsFunc(string(s), func(r rune) bool { return r >= utf8.RuneSelf })
}

func (in *interp) stringTest(op cypher.Op, a, b val) val {
	open := a.doubt|b.doubt != 0 && !a.isNull() && !b.isNull()
	s, isText := a.v.(graph.String)
	t, isPart := b.v.(graph.String)
	if op == cypher.Matches && b.v != nil {
		expect[graph.String]("=~", b.v)
	}
	if !isText || !isPart {
		in.touchIf(a.v != nil && !isText || b.v != nil && !isPart, NonStringTest)
		return unknownIf(open, nil)
	}
	in.visit(s)
	test := strings.Contains
	switch op {
	case cypher.StartsWith:
		test = strings.HasPrefix
	case cypher.EndsWith:
		test = strings.HasSuffix
	case cypher.Matches:
		// Java's and Go's expressions differ on line ends, and on the case of other letters than ASCII's.
		open = open || strings.ContainsAny(string(s), "\n\r\v\u0085\u2028\u2029") ||
			strings.Contains(string(t), "(?") && (isNonASCII(s) || isNonASCII(t))
		test = in.matches
	default:
	}
	return unknownIf(open, graph.Bool(test(string(s), string(t))))
}

func (in *interp) matches(s, pattern string) bool {
	in.spend(50 + len(s)*len(pattern)/16)
	re, err := regexp.Compile(pattern)
	if err != nil || readsOtherwiseInJava(pattern) {
		panic(fault(ErrUnsupported, "the regular expression %s is invalid, or valid in Java only", graph.Format(graph.String(pattern))))
	}
	re.Longest()
	found := re.FindStringIndex(s)
	return found != nil && found[0] == 0 && found[1] == len(s)
}

// readsOtherwiseInJava reports whether a pattern that Go accepts nests or intersects classes, or
// has an escape or flag that means something else there.
func readsOtherwiseInJava(pattern string) bool {
	inClass := false
	for i := 0; i < len(pattern); i++ {
		switch rest := pattern[i:]; {
		case rest[0] == '\\':
			if i++; i < len(pattern) && strings.IndexByte("v1234567pPbB", pattern[i]) >= 0 {
				return true
			}
		case inClass && (rest[0] == '[' || strings.HasPrefix(rest, "&&")), strings.HasPrefix(rest, "(?U"):
			return true
		case rest[0] == '[' || rest[0] == ']':
			inClass = rest[0] == '['
		}
	}
	return false
}

func charLength(_ *interp, a args) val { return fixed(graph.Int(utf8.RuneCountInString(a.text(0)))) }

// length reads a count of characters, of which there are at most limit.
func (a args) length(i, limit int) int {
	n := smallInteger(a.name, a.vals[i].v)
	if n < 0 {
		panic(fault(ErrRuntime, "%s cannot take a negative number", a.name))
	}
	return min(n, limit)
}

func left(_ *interp, a args) val {
	runes := []rune(a.text(0))
	return fixed(graph.String(runes[:a.length(1, len(runes))]))
}

func right(_ *interp, a args) val {
	runes := []rune(a.text(0))
	return fixed(graph.String(runes[len(runes)-a.length(1, len(runes)):]))
}

func substring(_ *interp, a args) val {
	runes := []rune(a.text(0))
	if runes = runes[a.length(1, len(runes)):]; len(a.vals) > 2 {
		runes = runes[:a.length(2, len(runes))]
	}
	return fixed(graph.String(runes))
}

func (in *interp) replace(a args) val {
	s, old, with := a.text(0), a.text(1), a.text(2)
	in.touchIf(s == "" || old == "", EmptyString)
	in.allocate(strings.Count(s, old), len(with)+1)
	return fixed(graph.String(strings.ReplaceAll(s, old, with)))
}

// split cuts at the first of the separators that fits. An empty one cuts between all characters.
func (in *interp) split(a args) val {
	s := a.text(0)
	var separators []string
	for _, item := range singleton(a.vals[1]).v.(graph.List) {
		separators = append(separators, string(expect[graph.String](a.name, item)))
	}
	in.touchIf(s == "" || slices.Contains(separators, ""), EmptyString)
	in.allocate(len(s), itemSize)
	in.spend(len(s) * len(separators) / 4)
	parts, start := graph.List{}, 0
	for at := range s {
		i := slices.IndexFunc(separators, func(sep string) bool { return strings.HasPrefix(s[at:], sep) })
		if at >= start && i >= 0 && (at > start || separators[i] != "") {
			parts, start = append(parts, graph.String(s[start:at])), at+len(separators[i])
		}
	}
	return unknownIf(len(separators) > 1 && slices.Contains(separators, ""), append(parts, graph.String(s[start:])))
}

func normalize(_ *interp, a args) val {
	form := norm.NFC
	if len(a.vals) > 1 {
		i := slices.Index([]string{"NFC", "NFD", "NFKC", "NFKD"}, a.text(1))
		if i < 0 {
			panic(fault(ErrRuntime, "there is no normal form %s", graph.Format(a.vals[1].v)))
		}
		form = []norm.Form{norm.NFC, norm.NFD, norm.NFKC, norm.NFKD}[i]
	}
	return fixed(graph.String(form.String(a.text(0))))
}

func lower(_ *interp, a args) val {
	return fixed(graph.String(cases.Lower(language.Und).String(a.text(0))))
}

func upper(_ *interp, a args) val {
	return fixed(graph.String(cases.Upper(language.Und).String(a.text(0))))
}

func trimming(trim func(string, func(rune) bool) string) function {
	return plain(func(_ *interp, a args) val {
		drop := isWhitespace
		if len(a.vals) > 1 {
			chars := a.text(1)
			drop = func(r rune) bool { return strings.ContainsRune(chars, r) }
		}
		return fixed(graph.String(trim(a.text(0), drop)))
	})
}

// isWhitespace is Java's: the separators count, and the spaces that do not break do not.
func isWhitespace(r rune) bool {
	return 0x1c <= r && r <= 0x1f || unicode.IsSpace(r) && !strings.ContainsRune("\u0085\u00a0\u2007\u202f", r)
}
