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
	"cydiff/internal/runner"
)

// A Cause stands for all the cases that fail for one reason.
type Cause struct {
	Engine  string      `json:"engine"` // its name, without the version
	Class   oracle.Kind `json:"class"`  // never Wrong, which is Mismatch without a twin
	Message string      `json:"message,omitempty"`
	// Rejection says that the Message refuses the query as invalid, and is no internal error.
	Rejection bool   `json:"rejection,omitempty"`
	Traits    Traits `json:"traits,omitempty"`
}

// New returns the cause of a finding. refusal is the engine's answer if the kind is Error.
func New(engine string, kind oracle.Kind, refusal *runner.Error, traits Traits) Cause {
	c := Cause{Engine: engine, Class: kind, Traits: traits}
	if kind == oracle.Wrong {
		c.Class = oracle.Mismatch
	}
	if kind == oracle.Error && refusal != nil {
		c.Message, c.Rejection = Mask(refusal.Message), refusal.Class == runner.Rejected
	}
	return c
}

// KnownByMessage reports whether the message alone tells the cause. That of an internal error names
// a place in the engine, but one rejection, such as of an undefined variable, serves many causes.
func (c Cause) KnownByMessage() bool { return c.Message != "" && !c.Rejection }

// Signature is the text that an id is made from.
func (c Cause) Signature() string {
	parts := []string{c.Engine + " " + string(c.Class)}
	if c.Message != "" {
		parts = append(parts, c.Message)
	}
	if !c.KnownByMessage() {
		parts = append(parts, strings.Join(c.essence(), ", "))
	}
	return strings.Join(parts, ": ")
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
	return c.FailsLike(failure) && (c.KnownByMessage() || c.Reaches(failure.Traits))
}

// ExplainedBy reports whether one of the causes Explains c.
func (c Cause) ExplainedBy(causes []Cause) bool {
	return slices.ContainsFunc(causes, func(known Cause) bool { return known.Explains(c) })
}

// Reaches reports whether a case with these traits has all that the cause is known to need.
func (c Cause) Reaches(traits Traits) bool {
	essence := c.essence()
	return len(essence) > 0 && !slices.ContainsFunc(essence, func(t string) bool { return !traits.Has(t) })
}

// alike is the likeness above which two causes are one. Shrinking may end in several places, but two
// cases that differ in a rare trait, or in one of only two, are kept apart.
const alike = 0.6

// likeness is the share, by weight, that the two have in common of their essential traits.
func (c Cause) likeness(other Cause) float64 {
	if !c.FailsLike(other) {
		return 0
	}
	if c.Signature() == other.Signature() {
		return 1
	}
	a, b := c.essence(), other.essence()
	common := weight(slices.DeleteFunc(slices.Clone(a), func(t string) bool { return !b.Has(t) }))
	return float64(common) / float64(weight(a)+weight(b)-common)
}

// Among returns the index of the cause that c is another case of, or -1.
func (c Cause) Among(causes []Cause) int {
	best, bestLikeness := -1, alike
	for i, other := range causes {
		if l := c.likeness(other); l > bestLikeness {
			best, bestLikeness = i, l
		}
	}
	return best
}

// These prefixes tell a message from a trait among the Strings.
const (
	internalPrefix  = "message: "
	rejectionPrefix = "rejection: "
)

// Strings returns what a saved finding keeps of the cause, beside its engine and kind.
func (c Cause) Strings() []string {
	switch {
	case c.Rejection:
		return append([]string{rejectionPrefix + c.Message}, c.Traits...)
	case c.Message != "":
		return append([]string{internalPrefix + c.Message}, c.Traits...)
	}
	return c.Traits
}

// Parse is the inverse of Strings.
func Parse(engine string, kind oracle.Kind, saved []string) Cause {
	c := New(engine, kind, nil, nil)
	for _, s := range saved {
		if message, ok := strings.CutPrefix(s, internalPrefix); ok {
			c.Message = message
		} else if message, ok := strings.CutPrefix(s, rejectionPrefix); ok {
			c.Message, c.Rejection = message, true
		} else {
			c.Traits = append(c.Traits, s)
		}
	}
	slices.Sort(c.Traits)
	return c
}
