package runner

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cydiff/internal/runner/wire"
)

// A Class says what an engine's error amounts to.
type Class string

// Rejected, Internal, Timeout and Crash can be faults of the engine. The others prove nothing.
const (
	Runtime     Class = "runtime"       // a wrong type, argument or division, even at compile time, or a documented limit
	Rejected    Class = "rejected"      // refused as invalid
	Unsupported Class = "unsupported"   // the engine says that it lacks something, or a value cannot be sent to it
	Internal    Class = "internal"      // the engine broke down, but lives
	Timeout     Class = "timeout"       // passed the time limit while running alone
	TooManyRows Class = "too-many-rows" // passed the row limit
	Resource    Class = "resource"      // ran out of memory or the like
	Crash       Class = "crash"         // ended the server while running alone
)

// An Error is an engine's answer to one statement.
type Error struct {
	Class         Class
	Code, Message string
	Log           string // the end of the server's log, where the message does not tell the cause
}

func (e *Error) Error() string {
	if e.Code == "" {
		return e.Message
	}
	return e.Code + ": " + e.Message
}

// AsError returns the engine's answer within err, or nil if err is something else.
func AsError(err error) *Error {
	var e *Error
	errors.As(err, &e)
	return e
}

// A UsageError is a mistake in how an engine was asked for, as opposed to a failing environment.
type UsageError struct{ message string }

func (e *UsageError) Error() string { return e.message }

func usage(format string, args ...any) error { return &UsageError{fmt.Sprintf(format, args...)} }

// An errorRule gives a class to errors whose code contains code, and whose message contains any of
// phrases, in any case. An empty code or no phrases match everything.
type errorRule struct {
	class   Class
	code    string
	phrases []string
}

// classify turns a failure of the wire that is an answer into an *Error, by the first rule that
// fits. It leaves other errors as they are.
func (p *product) classify(err error) error {
	var refusal *wire.ServerError
	switch {
	case errors.Is(err, wire.ErrTooManyRows):
		return &Error{Class: TooManyRows, Message: "the result has more rows than the limit"}
	case errors.Is(err, wire.ErrCannotCarry):
		return &Error{Class: Unsupported, Message: err.Error()}
	case !errors.As(err, &refusal):
		return err
	}
	// Neo4j quotes the query on later lines, and the user's words must not decide the class.
	cause, _, _ := strings.Cut(strings.ToLower(refusal.Message), "\n\"")
	cause, _, _ = strings.Cut(cause, " errctx: ") // as does FalkorDB here
	says := func(phrase string) bool { return strings.Contains(cause, strings.ToLower(phrase)) }
	class := Runtime // what is not understood must not raise an alarm
	for _, rule := range p.errors {
		if strings.Contains(refusal.Code, rule.code) && (rule.phrases == nil || slices.ContainsFunc(rule.phrases, says)) {
			class = rule.class
			break
		}
	}
	if class == goingDown {
		return fmt.Errorf("%w: %s", wire.ErrLost, refusal)
	}
	return &Error{Class: class, Code: refusal.Code, Message: refusal.Message}
}

// goingDown marks the errors of a server that is stopping or has stopped its database, which count as no answer.
const goingDown Class = "going-down"
