package smt

import (
	"strings"
	"unicode"
)

// parseValues reads the reply to get-value, ((term value) ...), and returns the values.
func parseValues(reply string) (values []string, ok bool) {
	pairs, ok := listItems(reply)
	for _, pair := range pairs {
		items, ok := listItems(pair)
		if !ok || len(items) != 2 {
			return nil, false
		}
		values = append(values, items[1])
	}
	return values, ok
}

// listItems splits one parenthesized list into its items, with runs of spaces made single.
func listItems(list string) (items []string, ok bool) {
	if len(list) < 2 || list[0] != '(' || list[len(list)-1] != ')' {
		return nil, false
	}
	var item strings.Builder
	var quote, previous rune // a doubled quote inside a string reads as two strings, which is harmless
	depth := 0
	for _, c := range list[1:len(list)-1] + " " {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '|':
			quote = c
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth < 0 {
				return nil, false
			}
		case unicode.IsSpace(c) && depth == 0:
			if item.Len() > 0 {
				items = append(items, item.String())
				item.Reset()
			}
			continue
		case unicode.IsSpace(c):
			if c = ' '; previous == ' ' {
				continue
			}
		}
		item.WriteRune(c)
		previous = c
	}
	return items, depth == 0 && quote == 0
}
