package smt

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
)

const (
	// endMark is echoed after each batch of commands, since most commands print nothing.
	endMark = "cydiff-end-of-reply"
	// maxReply stops a program that is not Z3 from filling our memory.
	maxReply = 16 << 20
	// warmUp makes Z3 build its incremental solver, which is most of the cost of a first question.
	warmUp = "\n(push)\n(pop)\n"
)

// A process is one running Z3.
type process struct {
	cmd     *exec.Cmd
	prelude string
	in, out *os.File
	reader  *bufio.Reader
	written chan struct{} // closed once everything sent so far is in the pipe
	exited  chan struct{}
}

func start(path, prelude string, megabytes int) (*process, error) {
	childIn, in, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer childIn.Close()
	out, childOut, err := os.Pipe()
	if err != nil {
		return nil, errors.Join(err, in.Close())
	}
	defer childOut.Close()

	cmd := exec.Command(path, "-smt2", "-in", "-nw", "-memory:"+strconv.Itoa(megabytes))
	cmd.Stdin, cmd.Stdout, cmd.Stderr = childIn, childOut, childOut
	cmd.SysProcAttr = childAttributes()
	p := &process{cmd: cmd, in: in, out: out, reader: bufio.NewReader(out), exited: make(chan struct{})}
	started := make(chan error)
	go p.run(started)
	if err := <-started; err != nil {
		return nil, errors.Join(err, in.Close(), out.Close())
	}
	p.adopt(prelude)
	return p, nil
}

// run keeps its thread until the child has ended, because Linux ties the child's life to the thread
// that started it.
func (p *process) run(started chan<- error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer close(p.exited)
	err := p.cmd.Start()
	started <- err
	if err == nil {
		_ = p.cmd.Wait() // the outcome is in cmd.ProcessState
	}
}

// adopt sends prelude unless it has been sent, and reports false if another one has.
func (p *process) adopt(prelude string) bool {
	if p.prelude == "" && prelude != "" {
		p.prelude = prelude
		p.send(prelude + warmUp)
	}
	return p.prelude == prelude
}

// send writes in the background, so that neither side can block on a full pipe. A failed write shows
// as the end of the output.
func (p *process) send(text string) {
	before, written := p.written, make(chan struct{})
	p.written = written
	go func() {
		defer close(written)
		if before != nil {
			<-before
		}
		_, _ = io.WriteString(p.in, text)
	}()
}

// exchange sends commands and returns what was printed up to their end. After an error the process
// must be stopped.
func (p *process) exchange(ctx context.Context, commands string) (string, error) {
	keep := context.AfterFunc(ctx, func() { _ = p.out.Close() })
	p.send(commands + `(echo "` + endMark + `")` + "\n")
	reply, err := p.read()
	if !keep() {
		err = ctx.Err()
	}
	return strings.TrimSpace(reply), err
}

func (p *process) read() (string, error) {
	var reply strings.Builder
	for reply.Len() < maxReply {
		line, err := p.reader.ReadSlice('\n')
		if strings.Trim(string(line), "\"\r\n") == endMark {
			return reply.String(), nil
		}
		reply.Write(line)
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return reply.String(), err
		}
	}
	return "", errors.New("the reply has no end")
}

func (p *process) alive() bool {
	select {
	case <-p.exited:
		return false
	default:
		return true
	}
}

// stop kills the whole process group, as z3 may be a wrapper script, and waits for the child.
func (p *process) stop() {
	if p.alive() {
		_ = syscall.Kill(-p.cmd.Process.Pid, syscall.SIGKILL)
	}
	_, _ = p.in.Close(), p.out.Close()
	<-p.exited
	if p.written != nil {
		<-p.written
	}
}
