package runner

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"cydiff/internal/runner/container"
	"cydiff/internal/runner/local"
	"cydiff/internal/runner/wire"
)

const (
	// startLimit is generous, since a JVM on a busy machine is slow.
	startLimit = 5 * time.Minute
	// returnLimit is how long a server that cydiff did not start may take to come back after a crash.
	returnLimit = time.Minute
	dialLimit   = 30 * time.Second
)

// A server is an engine's process or container.
type server interface {
	Address() string
	Ended() (code int, ended bool)
	Log() string
	Stop() error
}

func (e *engine) start(ctx context.Context, spec Spec) (err error) {
	if spec.URI != "" {
		err = e.attach(ctx, spec.URI)
	} else {
		err = e.launchNamed(ctx, spec)
	}
	if err != nil {
		return err
	}
	e.ours = true
	if e.profile, err = e.identify(ctx); err != nil {
		return err
	}
	if err := e.probe(ctx); err != nil {
		// Not wrapped: an *Error from Start would read as the answer to a query.
		return cmp.Or(ctx.Err(), fmt.Errorf("cannot probe %s: %v", e.profile, err))
	}
	return nil
}

// launchNamed starts a server of cydiff's own.
func (e *engine) launchNamed(ctx context.Context, spec Spec) error {
	if e.product = productNamed(spec.Name); e.product == nil {
		return usage("unknown engine %q", spec.Name)
	}
	if e.options.Database != "" || e.options.CAFile != "" {
		return usage("--database and --ca-file go with the URI of a running server, not with %s", spec)
	}
	e.protocol = e.product.protocol
	via, err := e.chooseWay(ctx)
	if err != nil {
		return err
	}
	version := cmp.Or(spec.Version, e.product.version)
	if via == ViaDocker {
		request := e.product.container(version, e.options)
		request.Image = cmp.Or(e.options.Image, request.Image)
		e.say("Starting %s in a container; its first run pulls the image", request.Image)
		e.launch = func(ctx context.Context) (server, error) { return container.Start(ctx, request) }
	} else {
		recipe, err := e.product.local(ctx, version, e.options)
		if err != nil {
			return err
		}
		e.say("Starting %s", spec)
		e.launch = func(context.Context) (server, error) { return local.Start(recipe) }
	}
	return e.connect(ctx)
}

func (e *engine) chooseWay(ctx context.Context) (string, error) {
	via, image, dockerOnly := e.options.Via, e.options.Image != "", e.product.local == nil
	switch {
	case via != "" && via != ViaDocker && via != ViaLocal:
		return "", usage("--via takes docker or local, not %q", via)
	case via == ViaLocal && image:
		return "", usage("--image needs Docker, so it cannot go with --via local")
	case via == ViaLocal && dockerOnly:
		return "", usage("%s runs only in a container; use --via docker, or give the URI of a running server", e.product.name)
	case via == ViaLocal:
		return via, nil
	}
	_, err := container.Daemon(ctx)
	switch {
	case err == nil:
		return ViaDocker, nil
	case dockerOnly:
		return "", fmt.Errorf("%s runs only in a container, and %w; start Docker, or give the URI of a running server", e.product.name, err)
	case via == ViaDocker || image:
		return "", fmt.Errorf("%w; start Docker, or run the engine with --via local and no --image", err)
	}
	return ViaLocal, nil
}

// connect starts a server, if it is cydiff's to start, and waits until it answers.
func (e *engine) connect(ctx context.Context) error {
	limit := returnLimit
	if e.launch != nil {
		started, err := e.launch(ctx)
		if err != nil {
			return cmp.Or(ctx.Err(), err)
		}
		e.server, e.target.Address, limit = started, started.Address(), startLimit
	}
	deadline := time.Now().Add(limit)
	for pause := 10 * time.Millisecond; ; pause = min(2*pause, 200*time.Millisecond) {
		if code, ended := e.ended(); ended {
			return fmt.Errorf("%s ended with exit code %d as it started; its log ends:\n%s", e.product.name, code, e.logTail())
		}
		err := e.dial(ctx)
		if err == nil {
			return nil
		}
		if errors.Is(err, wire.ErrLogin) || time.Now().After(deadline) {
			return errors.New(strings.TrimSpace(fmt.Sprintf("%s did not come up: %v\n%s", e.product.name, err, e.logTail())))
		}
		if err := sleep(ctx, pause); err != nil {
			return err
		}
	}
}

func (e *engine) dial(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, dialLimit)
	defer cancel()
	conn, err := e.protocol.dial(ctx, e.target)
	if err != nil {
		if e.target.Password != "" && strings.Contains(err.Error(), e.target.Password) {
			return wire.ErrLogin // Redis quotes the arguments of a command that it does not know
		}
		return err
	}
	e.conn = conn
	return nil
}

// attach connects to a running server. It only reads, so that a refusal changes nothing.
func (e *engine) attach(ctx context.Context, uri string) (err error) {
	if e.options.Via != "" || e.options.Image != "" {
		return usage("--via and --image say how to start an engine, but %s is running already", uri)
	}
	if e.protocol, e.target, err = targetOf(uri, e.options); err != nil {
		return err
	}
	if err := e.dial(ctx); errors.Is(err, wire.ErrLogin) {
		return fmt.Errorf("%s: %s; check %s and %s", uri, strings.TrimSuffix(err.Error(), "."), userVariable, PasswordVariable)
	} else if err != nil {
		return cmp.Or(ctx.Err(), fmt.Errorf("cannot use %s: %w", uri, err))
	}
	if e.product = productCalled(e.conn.Agent()); e.product == nil {
		return fmt.Errorf("%s calls itself %q, which is none of %s", uri, e.conn.Agent(), strings.Join(Names(), ", "))
	}
	if e.options.Wipe {
		e.schemaUnknown = true
		return nil
	}
	contents, err := e.contents(ctx)
	if err != nil {
		return cmp.Or(ctx.Err(), fmt.Errorf("cannot tell whether the database at %s is empty: %v", uri, err))
	}
	if contents != "" {
		return usage("the database at %s holds %s, and cydiff empties the database that it tests; nothing was changed. "+
			"Name an empty one with --database, or give --wipe to lose what it holds", uri, contents)
	}
	return nil
}

// contents says what the database holds, or nothing if it is empty.
func (e *engine) contents(ctx context.Context) (string, error) {
	nodes, err := e.run(ctx, "MATCH (n) RETURN 1 LIMIT 1")
	if err != nil || len(nodes.Rows) > 0 {
		return "data", err
	}
	schema, err := e.product.schema(ctx, e.run)
	if err != nil || len(schema) > 0 {
		return "indexes or constraints", err
	}
	return "", nil
}

// identify names the engine as it names itself, which a tag such as "latest" does not.
func (e *engine) identify(ctx context.Context) (*Profile, error) {
	_, version, _ := strings.Cut(e.conn.Agent(), "/")
	if query := e.product.versionQuery; query != "" {
		table, err := e.run(ctx, query)
		if err != nil || len(table.Rows) == 0 {
			return nil, fmt.Errorf("the server gave no version for %s; is it %s? (%v)", query, e.product.name, err)
		}
		version = text(table.Rows[0][0])
	}
	return &Profile{Name: e.product.name, Version: version}, nil
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
