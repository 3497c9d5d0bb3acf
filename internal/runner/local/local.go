// Package local runs a server as a child process on a free loopback port, in a folder of its own.
// Neither outlives cydiff. Start at Start.
package local

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"cydiff/internal/guard"
)

// A Command says how to run a server.
type Command struct {
	Program string
	Args    []string
	Files   map[string]string // written first, by path within the server's folder
	Logs    []string          // what the server writes there besides its output
}

// A Recipe gives the command for a server that keeps its data in dir and listens on 127.0.0.1:port.
type Recipe func(dir string, port int) Command

// A Server is a running child process.
type Server struct {
	dir, address    string
	logs            []string
	cmd             *exec.Cmd
	killer, sweeper *guard.Guard
	exited          chan struct{}
}

const (
	outputFile = "output.log"
	logBytes   = 256 << 10
)

// Start starts a server. It does not wait for it to listen.
func Start(recipe Recipe) (_ *Server, err error) {
	port, err := freePort()
	if err != nil {
		return nil, fmt.Errorf("no free port on 127.0.0.1: %w", err)
	}
	s := &Server{address: net.JoinHostPort("127.0.0.1", strconv.Itoa(port))}
	if s.dir, err = os.MkdirTemp("", "cydiff-engine-"); err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, s.Stop())
		}
	}()
	if s.sweeper, err = guard.Start(`sleep 1; rm -rf "$1"`, s.dir); err != nil {
		return nil, err
	}
	return s, s.run(recipe(s.dir, port))
}

func freePort() (int, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return 0, err
	}
	return listener.Addr().(*net.TCPAddr).Port, listener.Close()
}

func (s *Server) run(command Command) error {
	for name, text := range command.Files {
		path := filepath.Join(s.dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			return err
		}
	}
	output, err := os.Create(filepath.Join(s.dir, outputFile))
	if err != nil {
		return err
	}
	defer func() { _ = output.Close() }()
	s.logs = append(slices.Clone(command.Logs), outputFile)
	s.cmd = exec.Command(command.Program, command.Args...)
	s.cmd.Dir, s.cmd.Stdout, s.cmd.Stderr = s.dir, output, output
	// A crash report may list the environment, and ours may hold a password.
	s.cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "CYDIFF_") })
	if s.killer, err = guard.Over(s.cmd); err != nil {
		return err
	}
	if err := s.cmd.Start(); err != nil {
		return err
	}
	s.exited = make(chan struct{})
	go func() {
		_ = s.cmd.Wait() // Ended tells how
		close(s.exited)
	}()
	return nil
}

// Address returns the server's host and port.
func (s *Server) Address() string { return s.address }

// PID returns the server's process id.
func (s *Server) PID() int { return s.cmd.Process.Pid }

// Ended returns the exit code, which is 128 plus the signal if there was one, once the server has ended.
func (s *Server) Ended() (code int, ended bool) {
	select {
	case <-s.exited:
	default:
		return 0, false
	}
	if status, ok := s.cmd.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return 128 + int(status.Signal()), true
	}
	return s.cmd.ProcessState.ExitCode(), true
}

// Log returns the end of what the server has written.
func (s *Server) Log() string {
	var text strings.Builder
	for _, name := range s.logs {
		file, err := os.Open(filepath.Join(s.dir, name))
		if err != nil {
			continue
		}
		_, _ = file.Seek(-logBytes, io.SeekEnd) // a shorter file is read from its start
		_, _ = io.Copy(&text, file)
		_ = file.Close()
	}
	return text.String()
}

// Stop kills the server, which holds nothing worth saving, and removes its folder.
func (s *Server) Stop() error {
	if s.killer != nil {
		s.killer.Fire()
	}
	if s.exited != nil {
		_ = s.cmd.Process.Kill() // in case the guard itself was killed
		<-s.exited
	}
	err := os.RemoveAll(s.dir)
	if s.sweeper != nil {
		s.sweeper.Dismiss()
	}
	return err
}
