// Package container runs a server in a container, through testcontainers. The container does not
// outlive cydiff, and its port is open to this machine only. Start at Start.
package container

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net"
	"net/netip"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/moby/moby/api/types/container"
	"github.com/moby/moby/api/types/network"
	"github.com/moby/moby/client"
	"github.com/testcontainers/testcontainers-go"

	"cydiff/internal/guard"
)

// A Request says what to run.
type Request struct {
	Image string
	Port  int // inside the container
	Env   map[string]string
	Cmd   []string
}

// A Server is a running container.
type Server struct {
	container testcontainers.Container
	address   string
	remover   *guard.Guard
}

const (
	callLimit = 30 * time.Second
	logBytes  = 256 << 10
	loopback  = "127.0.0.1"
)

// remove deletes container $2 from daemon $1 with whichever client there is. It goes twice, since
// cydiff may have died while the daemon was still creating the container.
const remove = `remove() {
  DOCKER_HOST="$1" docker rm -f -v "$2" || podman --url "$1" rm -f -v "$2" ||
    curl -fsS -X DELETE --unix-socket "${1#unix://}" "http://localhost/containers/$2?force=1&v=1"
}
remove "$@" >/dev/null 2>&1; sleep 3; remove "$@" >/dev/null 2>&1`

// Daemon returns the address of the Docker daemon, if one answers.
func Daemon(ctx context.Context) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	leaveReaperOut()
	docker, err := testcontainers.NewDockerClientWithOpts(ctx)
	if err == nil {
		defer func() { _ = docker.Close() }()
		if _, err = docker.Ping(ctx, client.PingOptions{}); err == nil {
			return docker.DaemonHost(), nil
		}
	}
	return "", fmt.Errorf("no Docker daemon answers: %w", err)
}

// leaveReaperOut turns off the reaper of testcontainers, a second image that would have to be
// pulled, where the guard can do its work.
func leaveReaperOut() {
	const setting = "TESTCONTAINERS_RYUK_DISABLED"
	for _, program := range []string{"docker", "podman", "curl"} {
		if _, err := exec.LookPath(program); err == nil && os.Getenv(setting) == "" {
			_ = os.Setenv(setting, "true")
		}
	}
}

// Start starts a container, pulling its image if need be. It does not wait for the server to listen.
func Start(ctx context.Context, request Request) (_ *Server, err error) {
	daemon, err := Daemon(ctx)
	if err != nil {
		return nil, err
	}
	name, host := "cydiff-"+strings.ToLower(rand.Text()[:12]), hostOf(daemon)
	s := &Server{}
	if s.remover, err = guard.Start(remove, daemon, name); err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			err = errors.Join(fmt.Errorf("cannot run the image %s: %w", request.Image, err), s.Stop())
		}
	}()
	if s.container, err = testcontainers.GenericContainer(ctx, request.generic(name, host)); err != nil {
		return nil, err
	}
	port, err := s.container.MappedPort(ctx, request.port())
	if _, ended := s.Ended(); err != nil && ended {
		return s, nil // the caller reports it with its log
	}
	s.address = net.JoinHostPort(host, port.Port())
	return s, err
}

// hostOf returns the host on which a daemon publishes ports. It never guesses at a gateway, as
// testcontainers does.
func hostOf(daemon string) string {
	host := loopback
	if u, err := url.Parse(daemon); err == nil && u.Scheme != "unix" {
		host = u.Hostname()
	}
	return cmp.Or(os.Getenv("TESTCONTAINERS_HOST_OVERRIDE"), host)
}

func (r Request) port() string { return fmt.Sprintf("%d/tcp", r.Port) }

func (r Request) generic(name, host string) testcontainers.GenericContainerRequest {
	var binding network.PortBinding
	if host == loopback || host == "localhost" {
		binding.HostIP = netip.MustParseAddr(loopback)
	}
	return testcontainers.GenericContainerRequest{Started: true, ContainerRequest: testcontainers.ContainerRequest{
		Name: name, Image: r.Image, Env: r.Env, Cmd: r.Cmd, ExposedPorts: []string{r.port()},
		HostConfigModifier: func(c *container.HostConfig) {
			c.PortBindings = network.PortMap{network.MustParsePort(r.port()): {binding}}
		},
	}}
}

// Address returns the host and port at which the server can be reached.
func (s *Server) Address() string { return s.address }

// Ended returns the container's exit code once it has ended.
func (s *Server) Ended() (code int, ended bool) {
	ctx, cancel := context.WithTimeout(context.Background(), callLimit)
	defer cancel()
	state, err := s.container.State(ctx)
	if err != nil {
		const killed = 137 // someone has removed it
		return killed, ctx.Err() == nil
	}
	return state.ExitCode, !state.Running
}

// Log returns the end of the container's output.
func (s *Server) Log() string {
	ctx, cancel := context.WithTimeout(context.Background(), callLimit)
	defer cancel()
	logs, err := s.container.Logs(ctx)
	if err != nil {
		return ""
	}
	defer func() { _ = logs.Close() }()
	text, _ := io.ReadAll(logs)
	return string(text[max(0, len(text)-logBytes):])
}

// Stop kills and removes the container.
func (s *Server) Stop() error {
	if s.container == nil {
		s.remover.Fire() // a start that was interrupted may yet create it
		return nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), callLimit)
	defer cancel()
	if err := s.container.Terminate(ctx, testcontainers.StopTimeout(0)); err != nil {
		s.remover.Fire()
		return fmt.Errorf("cannot remove the container: %w", err)
	}
	s.remover.Dismiss()
	return nil
}
