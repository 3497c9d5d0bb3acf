package corpus

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A table cannot hold every character, and readers trim its cells. What would be lost is written as
// _xHHHH_, which is how xlsx spells it and how other tools leave it in the CSV that they export.

var cellEscape = pattern(`_x[0-9A-Fa-f]{4}_`)

// formulaStarts are the characters with which a spreadsheet takes a CSV cell for a formula, and the
// apostrophe that stops it.
const formulaStarts = "=+-@'"

func isUnsafeInCell(r rune) bool {
	return unicode.IsControl(r) || r == '\ufeff' || r == '\ufffe' || r == '\uffff'
}

func escapeDelimited(text string) string { return guardFormula(escapeCell(text, true, true)) }

// escapeWorkbook escapes twice: the workbook's reader undoes the outer layer before a cell is trimmed.
func escapeWorkbook(text string) string {
	return escapeCell(escapeCell(text, true, false), false, true)
}

// escapeCell escapes white space at the edges, control characters, and what looks like an escape.
func escapeCell(text string, edges, controls bool) string {
	var out strings.Builder
	for i, r := range text {
		edge := edges && unicode.IsSpace(r) && (i == 0 || i+utf8.RuneLen(r) == len(text))
		control := controls && isUnsafeInCell(r) && r != '\n' && r != '\t'
		if edge || control || r == '_' && startsEscape(text[i:]) {
			fmt.Fprintf(&out, "_x%04X_", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// startsEscape does not ask for the closing underscore, since the next escape could supply it.
func startsEscape(text string) bool {
	return len(text) >= 6 && cellEscape().MatchString(text[:6]+"_")
}

func unescapeCell(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return cellEscape().ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern admits only hex digits
		if r := rune(code); isUnsafeInCell(r) || unicode.IsSpace(r) || r == '_' {
			return string(r)
		}
		return escape
	})
}

func guardFormula(cell string) string {
	if cell != "" && strings.ContainsAny(cell[:1], formulaStarts) {
		return "'" + cell
	}
	return cell
}

func unguardFormula(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], formulaStarts) {
		return cell[1:]
	}
	return cell
}
