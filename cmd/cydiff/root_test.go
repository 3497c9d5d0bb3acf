package main

import (
	"bufio"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/testenv"
)

func TestEveryHelpHasAnExample(t *testing.T) {
	var check func(*cobra.Command)
	check = func(cmd *cobra.Command) {
		assert.Contains(t, cmd.Example, cmd.CommandPath())
		for _, child := range cmd.Commands() {
			check(child)
		}
	}
	check(newRootCommand())
}

func TestProcess(t *testing.T) {
	const stubbornChild = "CYDIFF_TEST_STUBBORN"
	if os.Getenv(stubbornChild) != "" {
		watchSignals(func(error) {}, true)
		fmt.Println("ready")
		time.Sleep(time.Minute)
		return
	}
	cydiff := testenv.Cydiff(t)
	finish := func(cmd *exec.Cmd) (int, string) {
		var stderr strings.Builder
		cmd.Stderr = &stderr
		if err := cmd.Run(); !errors.As(err, new(*exec.ExitError)) {
			require.NoError(t, err)
		}
		return cmd.ProcessState.ExitCode(), stderr.String()
	}

	t.Run("version and completion", func(t *testing.T) {
		for args, want := range map[string]string{
			"--version": "cydiff version ", "completion zsh": "#compdef cydiff", "__complete hunt --engine f": "falkordb",
			"__complete prove --assume n": "no-floats", "__complete mutate --kind n": "near-miss",
		} {
			out, err := exec.Command(cydiff, strings.Fields(args)...).Output()
			require.NoError(t, err)
			assert.Contains(t, string(out), want)
		}
	})

	t.Run("bad usage", func(t *testing.T) {
		for args, want := range map[string]string{
			"hnut":                             "hunt",
			"help hnut":                        `unknown command "hnut"`,
			"hunt --minutes 1":                 "Run 'cydiff hunt --help'",
			"hunt --\x1b[2J":                   `\u001B[2J`,
			"report":                           "Usage: cydiff report DIR",
			"completion":                       "name a shell",
			"completion tcsh":                  `"tcsh"`,
			"worker postgres://u:SECRET@h/db":  "with --queue",
			"worker --queue host=h,pw=SECRET":  "must look like postgres://",
			"hunt --queue x --engine bolt://h": "workers cannot share a server",
		} {
			cmd := exec.Command(cydiff, strings.Fields(args)...)
			cmd.Dir = t.TempDir()
			code, stderr := finish(cmd)
			assert.Equal(t, exitUsage, code, args)
			assert.Contains(t, stderr, want)
			assert.NotContains(t, stderr, "SECRET")
		}
	})

	t.Run("a closed pipe ends it quietly", func(t *testing.T) {
		r, w, err := os.Pipe()
		require.NoError(t, err)
		defer w.Close()
		require.NoError(t, r.Close())
		cmd := exec.Command(cydiff, "completion", "bash")
		cmd.Stdout = w
		code, stderr := finish(cmd)
		assert.Equal(t, exitSignal+int(syscall.SIGPIPE), code)
		assert.Empty(t, stderr)
	})

	t.Run("lost output is an error", func(t *testing.T) {
		readOnly, err := os.Open(os.DevNull)
		require.NoError(t, err)
		defer readOnly.Close()
		cmd := exec.Command(cydiff, "--version")
		cmd.Stdout = readOnly
		code, stderr := finish(cmd)
		assert.Equal(t, exitEnvironment, code)
		assert.Contains(t, stderr, "cannot write the output")
	})

	t.Run("Ctrl-C ends a wait", func(t *testing.T) {
		silent, err := net.Listen("tcp", "127.0.0.1:0")
		require.NoError(t, err)
		defer silent.Close()
		cmd := exec.Command(cydiff, "worker", "--queue", "postgres://"+silent.Addr().String()+"/db?connect_timeout=600")
		require.NoError(t, cmd.Start())
		conn, err := silent.Accept()
		require.NoError(t, err)
		defer conn.Close()
		require.NoError(t, cmd.Process.Signal(os.Interrupt))
		require.Error(t, cmd.Wait())
		assert.Equal(t, exitSignal+int(syscall.SIGINT), cmd.ProcessState.ExitCode())
	})

	t.Run("Ctrl-C ends a wait for standard input", func(t *testing.T) {
		cmd := exec.Command(cydiff, "prove", "--file", "-")
		in, err := cmd.StdinPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		_, err = in.Write(make([]byte, 1<<20)) // more than a pipe holds, so it is being read
		require.NoError(t, err)
		require.NoError(t, cmd.Process.Signal(os.Interrupt))
		require.Error(t, cmd.Wait())
		assert.Equal(t, exitSignal+int(syscall.SIGINT), cmd.ProcessState.ExitCode())
	})

	t.Run("a second Ctrl-C ends what ignores the first", func(t *testing.T) {
		cmd := exec.Command(os.Args[0], "-test.run=^TestProcess$")
		cmd.Env = append(os.Environ(), stubbornChild+"=1")
		out, err := cmd.StdoutPipe()
		require.NoError(t, err)
		cmd.Stderr = cmd.Stdout
		require.NoError(t, cmd.Start())
		lines := bufio.NewScanner(out)
		for _, want := range []string{"ready", "interrupt again"} {
			require.True(t, lines.Scan())
			require.Contains(t, lines.Text(), want)
			require.NoError(t, cmd.Process.Signal(os.Interrupt))
		}
		require.Error(t, cmd.Wait())
		assert.Equal(t, exitSignal+int(syscall.SIGINT), cmd.ProcessState.ExitCode())
	})
}
