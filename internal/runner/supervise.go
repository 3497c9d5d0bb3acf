package runner

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"cydiff/internal/runner/wire"
)

const (
	// dyingLimit is how long a server that dropped a connection may take to write its report and end.
	dyingLimit = 10 * time.Second
	// pingLimit is how long a server that is only busy may take to answer a new connection.
	pingLimit = 3 * time.Second
	// The exit codes of a server that was told to end, as by a user or a system short of memory.
	exitClean, exitKilled, exitTerminated = 0, 137, 143
	tailLines, tailLineLength             = 60, 400
)

// An action is something done to the server.
type action func(ctx context.Context) error

// together runs a query beside others. If it fails in a way that another may have caused, it is
// run again alone, and only that counts.
func (e *engine) together(ctx context.Context, query string, act action) error {
	e.mu.RLock()
	life, failed := e.life, e.failed
	var err error
	if failed == nil {
		err = e.attempt(ctx, act)
	}
	e.mu.RUnlock()
	if failed != nil || !suspect(err) {
		return cmp.Or(failed, err)
	}

	e.mu.Lock()
	defer e.mu.Unlock()
	if e.failed == nil && life == e.life && errors.Is(err, wire.ErrLost) {
		if err := e.revive(ctx, e.examine(ctx, err), "running "+query); err != nil {
			return err
		}
	}
	return e.alone(ctx, "running "+query, act)
}

// change runs an action that changes the database, and undoes it if the engine refuses it.
func (e *engine) change(ctx context.Context, what string, act action) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.failed != nil {
		return e.failed
	}
	before := e.database
	undoable := func(ctx context.Context) error {
		err := act(ctx)
		if err != nil {
			e.database = before
			e.schemaUnknown, e.stale = true, true
		}
		return err
	}
	err := e.attempt(ctx, undoable)
	if errors.Is(err, wire.ErrLost) {
		if err := e.revive(ctx, e.examine(ctx, err), what); err != nil {
			return err
		}
		err = e.alone(ctx, what, undoable)
	}
	if AsError(err) != nil && e.stale && e.restore(ctx, before) != nil {
		e.database = before
		return cmp.Or(e.restart(ctx), err)
	}
	return err
}

// attempt runs an action once, and sorts its error.
func (e *engine) attempt(ctx context.Context, act action) error {
	err := act(ctx)
	if err == nil {
		return nil
	}
	if err := contextError(ctx); err != nil {
		return err
	}
	err = e.product.classify(err)
	if answer := AsError(err); answer != nil && answer.Class == Internal && e.product.terse {
		answer.Log = e.logTail()
	}
	return err
}

// contextError also counts a deadline that has just passed, which a socket may notice before the context does.
func contextError(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok && !time.Now().Before(deadline) {
		<-ctx.Done()
	}
	return ctx.Err()
}

// suspect reports whether an error may be the doing of another query in flight.
func suspect(err error) bool {
	answer := AsError(err)
	return errors.Is(err, wire.ErrLost) || answer != nil && (answer.Class == Timeout || answer.Class == Resource)
}

// alone runs an action while nothing else runs, and blames it if the server fails.
func (e *engine) alone(ctx context.Context, what string, act action) error {
	for first := true; e.failed == nil; first = false {
		err := e.attempt(ctx, act)
		if !errors.Is(err, wire.ErrLost) {
			return err
		}
		found := e.examine(ctx, err)
		if err := e.revive(ctx, found, what); err != nil {
			return err
		}
		if !first || !found.maybeOutside {
			return found.Error
		}
	}
	return e.failed
}

// A diagnosis says why a server gave no answer.
type diagnosis struct {
	*Error
	// maybeOutside means that a kill or a freeze from outside would look the same, so that the
	// action deserves another try.
	maybeOutside bool
}

func (e *engine) examine(ctx context.Context, lost error) diagnosis {
	late := errors.Is(lost, context.DeadlineExceeded) || strings.Contains(strings.ToLower(lost.Error()), "timeout")
	alive := e.answers(ctx)
	if !alive && !late && e.server != nil {
		for deadline := time.Now().Add(dyingLimit); time.Now().Before(deadline); {
			if _, ended := e.ended(); ended || sleep(ctx, 10*time.Millisecond) != nil {
				break
			}
		}
	}
	found := diagnosis{&Error{Class: Crash, Message: "the server stopped answering", Log: e.logTail()}, true}
	switch code, ended := e.ended(); {
	case ended:
		found.Message = fmt.Sprintf("the server ended with exit code %d", code)
		found.maybeOutside = code == exitKilled || code == exitTerminated || code == exitClean
		if strings.Contains(found.Log, "OutOfMemoryError") {
			found.Class, found.Message = Resource, "the server ran out of memory"
		}
	case late:
		found.Class, found.Message, found.maybeOutside = Timeout, "the server hung past the time limit", !alive
	case alive:
		found.Message = "the server dropped the connection"
	}
	return found
}

// answers reports whether the server takes a new connection.
func (e *engine) answers(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, pingLimit)
	defer cancel()
	conn, err := e.protocol.dial(ctx, e.target)
	if err == nil {
		conn.Close()
	}
	return err == nil
}

func (e *engine) ended() (code int, ended bool) {
	if e.server == nil {
		return 0, false
	}
	return e.server.Ended()
}

func (e *engine) revive(ctx context.Context, found diagnosis, what string) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if e.launch != nil {
		e.say("%s: %s; restarting it", e.profile, found.Message)
	} else {
		e.say("%s: %s; waiting for it to come back", e.profile, found.Message)
	}
	if err := e.restart(ctx); err != nil {
		return fmt.Errorf("%s while %s, and then: %w", found.Message, what, err)
	}
	return nil
}

// restart brings up a new server in the old one's state. It tries again if that one fails too.
func (e *engine) restart(ctx context.Context) error {
	const tries = 3
	wanted := e.database
	e.life++
	var err error
	for range tries {
		_ = e.stop() // a server that will not go is its guard's to remove
		e.database = database{schemaUnknown: e.launch == nil}
		if err = e.connect(ctx); err == nil {
			err = e.restore(ctx, wanted)
		} else if e.launch == nil {
			break
		}
		if err == nil || ctx.Err() != nil {
			break
		}
	}
	if e.failed = nil; err != nil {
		e.database = wanted
		e.failed = cmp.Or(ctx.Err(), fmt.Errorf("%s did not come back: %v", e.profile, err))
	}
	return e.failed
}

// logTail returns the last lines of the log, or the first ones of a crash report, which runs on
// for pages after its stack trace.
func (e *engine) logTail() string {
	if e.server == nil {
		return ""
	}
	log := e.server.Log()
	report := -1
	if mark := e.product.crashMark; mark != "" {
		report = strings.LastIndex(log, mark)
	}
	if report >= 0 {
		log = log[strings.LastIndexByte(log[:report], '\n')+1:]
	}
	lines := strings.Split(strings.TrimSpace(log), "\n")
	if report >= 0 {
		lines = lines[:min(len(lines), tailLines)]
	} else {
		lines = lines[max(0, len(lines)-tailLines):]
	}
	for i, line := range lines {
		lines[i] = line[:min(len(line), tailLineLength)]
	}
	return strings.ToValidUTF8(strings.Join(lines, "\n"), "")
}
