package runner_test

import (
	"bytes"
	"crypto/tls"
	"encoding/pem"
	"io"
	"net"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/graph"
	"cydiff/internal/runner"
	"cydiff/internal/runner/enginetest"
)

func TestParseSpec(t *testing.T) {
	for text, want := range map[string]string{
		"neo4j": "neo4j:5.26.30", "FalkorDB:4.14.0": "falkordb:4.14.0", "memgraph:latest": "memgraph:latest",
		"bolt+s://me@localhost": "bolt+s://me@localhost", "redis://[::1]:6380/": "redis://[::1]:6380/",
	} {
		spec, err := runner.ParseSpec(text)
		require.NoError(t, err)
		assert.Equal(t, want, spec.String())
	}
	for text, want := range map[string]string{
		"postgres": "unknown engine", "neo4j:": "not a version", "neo4j:..": "not a version", "neo4j:5 <x>": "not a version",
		"http://localhost":                   "unknown scheme",
		"bolt://me:hunter2@localhost":        runner.PasswordVariable,
		"bolt://me:hunter2%zz@localhost":     "malformed",
		"me:hunter2@localhost":               "malformed",
		"redis://localhost?password=hunter2": "must end after the port",
	} {
		_, err := runner.ParseSpec(text)
		require.ErrorContains(t, err, want, text)
		assert.NotContains(t, err.Error(), "hunter2")
	}
}

func TestOptionsThatCannotGoTogether(t *testing.T) {
	for want, c := range map[string]struct {
		spec    runner.Spec
		options runner.Options
	}{
		"docker or local":      {runner.Spec{Name: "neo4j"}, runner.Options{Via: "podman"}},
		"only in a container":  {runner.Spec{Name: "memgraph"}, runner.Options{Via: runner.ViaLocal}},
		"--image needs":        {runner.Spec{Name: "neo4j"}, runner.Options{Via: runner.ViaLocal, Image: "x"}},
		"--database":           {runner.Spec{Name: "neo4j"}, runner.Options{Database: "x"}},
		"older than Cypher 5":  {runner.Spec{Name: "neo4j", Version: "4.4.0"}, runner.Options{Via: runner.ViaLocal}},
		"running already":      {runner.Spec{URI: "bolt://127.0.0.1:1"}, runner.Options{Via: runner.ViaLocal}},
		"needs a URI with TLS": {runner.Spec{URI: "bolt://127.0.0.1:1"}, runner.Options{CAFile: "x"}},
	} {
		_, err := runner.Start(t.Context(), c.spec, c.options)
		assert.ErrorContains(t, err, want)
		assert.ErrorAs(t, err, new(*runner.UsageError))
	}
}

func uriOf(e runner.Engine) string {
	return map[string]string{"neo4j": "bolt://", "falkordb": "redis://"}[e.Profile().Name] + runner.AddressOf(e)
}

func TestRunningServerIsEmptiedOnlyWithWipe(t *testing.T) {
	onBoth(t, func(t *testing.T, owner runner.Engine) {
		spec := runner.Spec{URI: uriOf(owner)}
		require.NoError(t, owner.SetIndexes(t.Context(), []graph.Index{{Label: "A", Keys: []string{"k"}}}))
		_, err := runner.Start(t.Context(), spec, runner.Options{})
		require.ErrorContains(t, err, "holds indexes")

		g := runner.ProbeGraph()
		require.NoError(t, owner.Load(t.Context(), g))
		_, err = runner.Start(t.Context(), spec, runner.Options{})
		require.ErrorContains(t, err, "holds data")
		assert.ErrorAs(t, err, new(*runner.UsageError))
		assertAnswers(t, owner, g, "MATCH (a)-[r]->(b) RETURN a, r, b")

		guest, err := runner.Start(t.Context(), spec, runner.Options{Wipe: true})
		require.NoError(t, err)
		assert.Equal(t, owner.Profile(), guest.Profile())
		require.NoError(t, guest.Load(t.Context(), g))
		require.NoError(t, guest.SetIndexes(t.Context(), []graph.Index{{Label: "B", Keys: []string{"k"}}}))
		require.NoError(t, guest.Close())

		again, err := runner.Start(t.Context(), spec, runner.Options{})
		require.NoError(t, err, "a run leaves the database empty")
		require.NoError(t, again.Close())
	})
}

func TestNamedDatabaseAndPassword(t *testing.T) {
	owner := enginetest.FalkorDB(t)
	require.NoError(t, owner.Load(t.Context(), runner.ProbeGraph()))
	admin := redis.NewClient(&redis.Options{Addr: runner.AddressOf(owner)})
	defer admin.Close()
	require.NoError(t, admin.Do(t.Context(), "ACL", "SETUSER", "tester", "on", ">hunter2", "~*", "+@all").Err())

	var progress bytes.Buffer
	spec, options := runner.Spec{URI: "redis://tester@" + runner.AddressOf(owner)}, runner.Options{Database: "other", Progress: &progress}
	t.Setenv(runner.PasswordVariable, "hunter3")
	_, err := runner.Start(t.Context(), spec, options)
	require.ErrorContains(t, err, "refused the login")
	assert.NotContains(t, err.Error(), "hunter3")

	t.Setenv(runner.PasswordVariable, "hunter2")
	guest, err := runner.Start(t.Context(), spec, options)
	require.NoError(t, err)
	require.NoError(t, guest.Close())
	assert.NotContains(t, progress.String(), "hunter2")
	assert.Equal(t, "6", rows(t, owner, "MATCH (n) RETURN count(n)"), "the other graph is untouched")

	t.Setenv(runner.PasswordVariable, "")
	_, err = runner.Start(t.Context(), runner.Spec{URI: uriOf(enginetest.Neo4j(t))}, runner.Options{Database: "absent"})
	assert.ErrorContains(t, err, "absent")
}

// relay joins each connection of a listener to a new one to a server, until the test ends.
func relay(t *testing.T, listener net.Listener, server string, join func(client, server net.Conn)) {
	t.Helper()
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go func() {
				defer client.Close()
				if upstream, err := net.Dial("tcp", server); err == nil {
					defer upstream.Close()
					join(client, upstream)
				}
			}()
		}
	}()
}

func TestTLS(t *testing.T) {
	web := httptest.NewTLSServer(nil) // for its certificate, which names 127.0.0.1
	web.Close()
	caFile := filepath.Join(t.TempDir(), "ca.pem")
	require.NoError(t, os.WriteFile(caFile, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: web.Certificate().Raw}), 0o600))
	onBoth(t, func(t *testing.T, owner runner.Engine) {
		listener, err := tls.Listen("tcp", "127.0.0.1:0", &tls.Config{Certificates: web.TLS.Certificates})
		require.NoError(t, err)
		relay(t, listener, runner.AddressOf(owner), func(client, server net.Conn) {
			go func() { _, _ = io.Copy(client, server) }()
			_, _ = io.Copy(server, client)
		})
		scheme := map[string]string{"neo4j": "bolt+s://", "falkordb": "rediss://"}[owner.Profile().Name]
		spec := runner.Spec{URI: scheme + listener.Addr().String()}
		_, err = runner.Start(t.Context(), spec, runner.Options{})
		require.ErrorContains(t, err, "certificate")

		guest, err := runner.Start(t.Context(), spec, runner.Options{CAFile: caFile})
		require.NoError(t, err)
		assert.Equal(t, "1", rows(t, guest, "RETURN 1"))
		require.NoError(t, guest.Close())
	})
}
