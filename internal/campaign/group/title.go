package group

import (
	"slices"
	"strings"

	"cydiff/internal/oracle"
)

// maxTitleTraits keeps a title to a line.
const maxTitleTraits = 5

// Title says in a line what goes wrong and with what. side is the run at fault.
func (c Cause) Title(side oracle.Side) string {
	title := c.symptom(side)
	if c.Class == oracle.Index {
		title += " under an index"
	}
	traits := slices.DeleteFunc(c.upTo(incidental), func(t string) bool { return t == loop || t == subquery })
	slices.SortStableFunc(traits, func(a, b string) int { return c.rank(a) - c.rank(b) })
	if len(traits) > 0 {
		title += " with " + enumerate(traits)
	}
	if c.Message != "" {
		title += ": " + c.Message
	}
	return title
}

func (c Cause) symptom(side oracle.Side) string {
	switch {
	case c.Class == oracle.Crash:
		return "Crash"
	case c.Class == oracle.Hang:
		return "Hang"
	case c.Rejection:
		return "Valid query rejected"
	case c.Class == oracle.Error:
		return "Internal error"
	case len(side.Got.Rows) < len(side.Want.Rows):
		return "Missing rows"
	case len(side.Got.Rows) > len(side.Want.Rows):
		return "Extra rows"
	case len(side.Want.WrongRows(side.Got)) == 0:
		return "Wrong order"
	}
	return "Wrong value"
}

func enumerate(traits []string) string {
	if len(traits) > maxTitleTraits {
		return strings.Join(traits[:maxTitleTraits], ", ") + " and more"
	}
	last := len(traits) - 1
	if last == 0 {
		return traits[0]
	}
	return strings.Join(traits[:last], ", ") + " and " + traits[last]
}
