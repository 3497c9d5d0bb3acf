package corpus

import (
	"slices"
	"strings"
	"unicode"
)

// The fields of a pair record, in the order in which they are written.
const (
	fieldID     = "id"
	fieldQ1     = "q1"
	fieldQ2     = "q2"
	fieldSetup  = "setup"
	fieldIndex  = "index"
	fieldParams = "params"
	fieldSchema = "schema"
)

var fieldOrder = []string{fieldID, fieldQ1, fieldQ2, fieldSetup, fieldIndex, fieldParams, fieldSchema}

// spellings lists what people call each field, in lower case without spaces or punctuation.
// Where a record has two spellings of one field, the earlier in this list is the field.
var spellings = map[string][]string{
	fieldID: {"id", "pairid", "caseid", "testid", "name", "pair", "case", "no", "nr", "num", "number", "#"},
	fieldQ1: {"q1", "query1", "cypher1", "querya", "qa", "leftquery", "firstquery", "originalquery",
		"left", "lhs", "first", "original", "before", "query", "cypher"},
	fieldQ2: {"q2", "query2", "cypher2", "queryb", "qb", "rightquery", "secondquery", "rewrittenquery",
		"right", "rhs", "second", "rewritten", "rewrite", "mutant", "after"},
	fieldSetup:  {"setup"},
	fieldIndex:  {"index", "indexes", "indices"},
	fieldParams: {"params", "parameters"},
	fieldSchema: {"schema"},
}

// matchFields returns the position among names of each field that one of them spells.
func matchFields(names []string) map[string]int {
	plain := make([]string, len(names))
	for i, name := range names {
		plain[i] = plainName(name)
	}
	found := map[string]int{}
	for field, ways := range spellings {
		i := slices.Index(names, field)
		for _, way := range ways {
			if i < 0 {
				i = slices.Index(plain, way)
			}
		}
		if i >= 0 {
			found[field] = i
		}
	}
	return found
}

func plainName(name string) string {
	if strings.TrimSpace(name) == "#" {
		return "#"
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, opening(name))
}
