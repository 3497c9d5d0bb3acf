// Package guard cleans up after cydiff however it ends. A guard is a shell that waits on a pipe
// whose other end only cydiff holds; the system closes that end even after kill -9. Start at Start.
package guard

import (
	"fmt"
	"io"
	"os/exec"
	"syscall"
)

// A Guard runs a script once, when it is fired or cydiff ends.
type Guard struct {
	shell *exec.Cmd
	pipe  io.WriteCloser
}

// Start starts a guard in a process group of its own, out of the reach of a terminal's Ctrl-C. The
// script finds args in $1 and on.
func Start(script string, args ...string) (*Guard, error) {
	shell := exec.Command("/bin/sh", append([]string{"-c", "trap '' HUP INT TERM; read -r line || { " + script + "\n}", "guard"}, args...)...)
	shell.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	pipe, err := shell.StdinPipe()
	if err == nil {
		err = shell.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot start the shell that cleans up: %w", err)
	}
	return &Guard{shell, pipe}, nil
}

// Over starts a guard that kills cmd, which must not have started yet, and its children. They join
// the guard's process group, so there is no moment when they run unguarded.
func Over(cmd *exec.Cmd) (*Guard, error) {
	g, err := Start("kill -s KILL 0")
	if err == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: g.shell.Process.Pid}
	}
	return g, err
}

// Fire runs the script now, and waits for it.
func (g *Guard) Fire() {
	_ = g.pipe.Close()
	_ = g.shell.Wait() // a script may end by killing its own shell
}

// Dismiss ends the guard without running the script.
func (g *Guard) Dismiss() {
	_, _ = io.WriteString(g.pipe, "\n")
	g.Fire()
}
