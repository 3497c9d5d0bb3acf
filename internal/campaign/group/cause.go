// Package group tells whether two findings have one cause, and gives a cause a title and an id.
//
// Nobody outside an engine can see a cause, so it is estimated. An error is known by its message
// with the names and numbers masked. A wrong result is known by the traits of its shrunk query:
// shrinking has removed all that the fault can do without, so what is left is the fault's own,
// plus some scaffolding that makes it visible. Start at Cause.
package group

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"cydiff/internal/oracle"
)

// A Cause stands for all the cases that fail for one reason.
type Cause struct {
	Engine  string      `json:"engine"` // its name, without the version
	Class   oracle.Kind `json:"class"`  // never Wrong, which is Mismatch without a twin
	Message string      `json:"message,omitempty"`
	Traits  Traits      `json:"traits,omitempty"`
}

// New returns the cause of a finding. message is the engine's, or empty.
func New(engine string, kind oracle.Kind, message string, traits Traits) Cause {
	if kind == oracle.Wrong {
		kind = oracle.Mismatch
	}
	return Cause{Engine: engine, Class: kind, Message: Mask(message), Traits: traits}
}

// scaffolding holds the traits that mostly serve to feed a fault or to show it.
var scaffolding = map[string]bool{
	"WITH": true, "UNWIND": true, "WHERE": true, "a label": true, "a relationship": true, "a list": true, "a map": true,
	"an undirected hop": true, "an inline property": true, "equality": true, "null": true, "a parameter": true,
	"collect()": true, "range()": true, "size()": true, "EXISTS { }": true, "COUNT { }": true, "COLLECT { }": true,
}

// essence returns the traits that tell this cause from others.
func (c Cause) essence() Traits {
	essence := slices.DeleteFunc(slices.Clone(c.Traits), func(t string) bool { return scaffolding[t] })
	if len(essence) == 0 {
		return c.Traits
	}
	return essence
}

// Signature is the text that an id is made from.
func (c Cause) Signature() string {
	if c.Message != "" {
		return c.Engine + " " + string(c.Class) + ": " + c.Message
	}
	return c.Engine + " " + string(c.Class) + ": " + strings.Join(c.essence(), ", ")
}

// ID names the cause. It depends on neither the seed nor the engine's version.
func (c Cause) ID() string {
	sum := sha256.Sum256([]byte(c.Signature()))
	return c.Engine + "-" + hex.EncodeToString(sum[:4])
}

// FailsLike reports whether the two have one symptom, whatever their traits.
func (c Cause) FailsLike(other Cause) bool {
	return c.Engine == other.Engine && c.Class == other.Class && c.Message == other.Message
}

// Explains reports whether the cause could be behind the failure of a case that is not yet shrunk.
func (c Cause) Explains(failure Cause) bool {
	return c.FailsLike(failure) && (c.Message != "" || c.Reaches(failure.Traits))
}

// ExplainedBy reports whether one of the causes Explains c.
func (c Cause) ExplainedBy(causes []Cause) bool {
	return slices.ContainsFunc(causes, func(known Cause) bool { return known.Explains(c) })
}

// Reaches reports whether a case with these traits has all that the cause is known to need.
func (c Cause) Reaches(traits Traits) bool {
	essence := c.essence()
	return len(essence) > 0 && shared(essence, traits) == len(essence)
}

func shared(a, b Traits) int {
	n := 0
	for _, trait := range a {
		if b.Has(trait) {
			n++
		}
	}
	return n
}

// likeness is 1 for one signature and 0 for two causes that are not the same. Between lie the pairs
// where one needs all that the other does and little more, as shrinking may end in several places.
func (c Cause) likeness(other Cause) float64 {
	if !c.FailsLike(other) {
		return 0
	}
	if c.Signature() == other.Signature() {
		return 1
	}
	a, b := c.essence(), other.essence()
	small, large := min(len(a), len(b)), max(len(a), len(b))
	if shared(a, b) < small || 2*small < large {
		return 0
	}
	return float64(small) / float64(large)
}

// Among returns the index of the cause that c is another case of, or -1.
func (c Cause) Among(causes []Cause) int {
	best, bestLikeness := -1, 0.0
	for i, other := range causes {
		if l := c.likeness(other); l > bestLikeness {
			best, bestLikeness = i, l
		}
	}
	return best
}

// messagePrefix tells a message from a trait among the Strings.
const messagePrefix = "message: "

// Strings returns what a saved finding keeps of the cause, beside its engine and kind.
func (c Cause) Strings() []string {
	if c.Message == "" {
		return c.Traits
	}
	return append([]string{messagePrefix + c.Message}, c.Traits...)
}

// Parse is the inverse of Strings.
func Parse(engine string, kind oracle.Kind, saved []string) Cause {
	c := New(engine, kind, "", nil)
	for _, s := range saved {
		if message, ok := strings.CutPrefix(s, messagePrefix); ok {
			c.Message = message
		} else {
			c.Traits = append(c.Traits, s)
		}
	}
	slices.Sort(c.Traits)
	return c
}
