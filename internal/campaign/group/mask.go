package group

import (
	"regexp"
	"strings"
	"sync"
)

// maxMessage bounds a masked message, in characters. Further on, messages quote plans and queries.
const maxMessage = 100

// volatile matches, in order, the parts of a message that vary between two cases of one fault.
var volatile = sync.OnceValue(func() []*regexp.Regexp {
	return []*regexp.Regexp{
		regexp.MustCompile(`[({\[].*[)}\]]|[({\[].*$`),
		regexp.MustCompile("`[^`]*`|\"[^\"]*\"|\\B'[^']*'\\B"),
		regexp.MustCompile(`(?P<kept>\b(?i:alias|variable|identifier) )\w+`),
		regexp.MustCompile(`[\w.@$]*\d[\w.]*`),
		regexp.MustCompile(`(?P<kept>^|[^\w'])[b-z]\b`), // a variable; "a" is more often the article
		regexp.MustCompile(`_([\s,]*_)+`),
	}
})

// Mask returns the first line of an engine's message without its names, numbers and quotations.
func Mask(message string) string {
	message, _, _ = strings.Cut(strings.TrimSpace(message), "\n")
	for _, re := range volatile() {
		message = re.ReplaceAllString(message, "${kept}_")
	}
	runes := []rune(strings.Join(strings.Fields(message), " "))
	return strings.TrimRight(string(runes[:min(len(runes), maxMessage)]), " _:.,")
}
