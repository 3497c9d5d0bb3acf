// Package queuetest gives tests a real PostgreSQL of their own, on loopback. Start at Start.
package queuetest

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/testenv"
)

// Password is what the server asks for. Tests look for it where it must not be.
const Password = "tell-nobody-7431"

// A Postgres is a running server.
type Postgres struct {
	URL string // holds Password

	t        testing.TB
	bin, dir string
	port     int
	owner    *syscall.Credential
}

// Start makes a cluster with the default settings, which is stopped and removed when the test ends.
func Start(t testing.TB) *Postgres {
	t.Helper()
	debian, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb") // the pattern is well formed
	initdb, err := filepath.EvalSymlinks(testenv.Program(t, append([]string{"initdb"}, debian...)...))
	require.NoError(t, err)
	p := &Postgres{t: t, bin: filepath.Dir(initdb), port: freePort(t)}
	p.URL = fmt.Sprintf("postgres://cydiff:%s@127.0.0.1:%d/postgres?sslmode=disable", Password, p.port)

	p.dir, err = os.MkdirTemp("", "cydiff-postgres") // t.TempDir is closed to other users
	require.NoError(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(p.dir) })
	if os.Geteuid() == 0 { // PostgreSQL refuses to run as root
		p.owner = nobody(t)
		require.NoError(t, os.Chown(p.dir, int(p.owner.Uid), int(p.owner.Gid)))
	}
	require.NoError(t, os.WriteFile(filepath.Join(p.dir, "password"), []byte(Password), 0o644))
	p.run("initdb", "-D", "data", "--username=cydiff", "--auth=scram-sha-256", "--pwfile=password", "--no-sync", "--no-locale", "--encoding=UTF8")
	p.start()
	t.Cleanup(p.stop)
	return p
}

// Crash ends the server without a checkpoint, and starts it again.
func (p *Postgres) Crash() {
	p.stop()
	p.start()
}

func (p *Postgres) start() {
	p.run("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", fmt.Sprintf("-h 127.0.0.1 -p %d -k ''", p.port), "start")
}

func (p *Postgres) stop() { p.run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop") }

func (p *Postgres) run(program string, args ...string) {
	cmd := exec.Command(filepath.Join(p.bin, program), args...)
	cmd.Dir, cmd.SysProcAttr = p.dir, &syscall.SysProcAttr{Credential: p.owner}
	cmd.Env = append(os.Environ(), "LC_ALL=C")
	if out, err := cmd.CombinedOutput(); err != nil {
		log, _ := os.ReadFile(filepath.Join(p.dir, "log")) // there may be none yet
		p.t.Fatalf("%s: %v\n%s%s", program, err, out, log)
	}
}

func nobody(t testing.TB) *syscall.Credential {
	account, err := user.Lookup("nobody")
	require.NoError(t, err)
	uid, err := strconv.Atoi(account.Uid)
	require.NoError(t, err)
	gid, err := strconv.Atoi(account.Gid)
	require.NoError(t, err)
	return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
}

func freePort(t testing.TB) int {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	require.NoError(t, err)
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}
