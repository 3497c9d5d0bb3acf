package runner_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"cydiff/internal/fetch"
	"cydiff/internal/runner"
	"cydiff/internal/runner/container"
	"cydiff/internal/testenv"
)

// The entry points read the same variables as those of the vendors' images.
const (
	falkorEntry = `exec "$HOME_OF/redis-server" --protected-mode no $REDIS_ARGS --loadmodule "$HOME_OF/falkordb.so" $FALKORDB_ARGS`
	neo4jEntry  = `[ "$NEO4J_AUTH" = none ] || exit 9
mkdir -p /data/conf
{ env | sed -n '/^NEO4J_[a-z]/s/^NEO4J_//p' | sed -e :a -e 's/^\([^=]*\)__/\1@/;ta' -e :b -e 's/^\([^=]*\)_/\1./;tb' -e 's/@/_/g'
  echo server.bolt.enabled=true; echo server.bolt.listen_address=0.0.0.0:7687
  echo server.http.enabled=false; echo dbms.security.auth_enabled=false
} >/data/conf/neo4j.conf
exec "$JAVA" --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED \
  -cp "$HOME_OF/*" org.neo4j.server.CommunityEntryPoint --home-dir=/data --config-dir=/data/conf --console-mode`
)

func docker(t *testing.T, args ...string) string {
	t.Helper()
	out, err := exec.Command("docker", args...).CombinedOutput()
	require.NoError(t, err, string(out))
	return strings.TrimSpace(string(out))
}

func needDocker(t *testing.T) {
	t.Helper()
	if _, err := container.Daemon(t.Context()); err != nil || runtime.GOOS != "linux" {
		t.Skip("needs Linux and a Docker daemon; scripts/test-containers starts one")
	}
	testenv.Program(t, "docker")
}

// importImage makes an image of files of this machine and the libraries that they need, so that no registry is asked.
func importImage(t *testing.T, entry string, paths ...string) string {
	t.Helper()
	script := filepath.Join(t.TempDir(), "entry")
	require.NoError(t, os.WriteFile(script, []byte(entry), 0o644))
	for _, tool := range []string{"sh", "env", "sed", "mkdir"} {
		paths = append(paths, "/bin/"+tool)
	}
	// ldd fails on what is no program, and still lists the rest.
	libraries, _ := exec.Command("find", append(append([]string{"-L"}, paths...),
		"-type", "f", "(", "-perm", "-100", "-o", "-name", "*.so", ")", "-exec", "ldd", "{}", "+")...).Output()
	for _, match := range regexp.MustCompile(`(/\S+) \(0x`).FindAllStringSubmatch(string(libraries), -1) {
		library := filepath.Clean(match[1])
		if !slices.ContainsFunc(paths, func(path string) bool { return strings.HasPrefix(library+"/", path+"/") }) {
			paths = append(paths, library)
		}
	}
	image := "cydiff-test-" + strings.ToLower(t.Name())
	// A JDK has links that lead nowhere, such as to its sources.
	const pack = `image=$1 entry=$2; shift 2; tar -ch --hard-dereference --ignore-failed-read --exclude=jmods --exclude=src.zip "$entry" "$@" 2>/dev/null |
		docker import --change "ENTRYPOINT [\"/bin/sh\", \"$entry\"]" - "$image"`
	out, err := exec.Command("sh", append([]string{"-c", pack, "pack", image, script}, paths...)...).CombinedOutput()
	require.NoError(t, err, string(out))
	t.Cleanup(func() { docker(t, "rmi", "-f", image) })
	return image
}

func containersOf(t *testing.T, image string) string {
	t.Helper()
	return docker(t, "ps", "-aq", "--filter", "ancestor="+image)
}

func TestContainerOfNeo4j(t *testing.T) {
	needDocker(t)
	java, err := fetch.FindJava(t.Context(), 17)
	require.NoError(t, err)
	lib, err := fetch.Neo4j(t.Context(), "5.26.30", t.Output())
	require.NoError(t, err)
	image := importImage(t, "mkdir -p /tmp; JAVA='"+java.Program()+"' HOME_OF='"+lib+"'\n"+neo4jEntry, java.Home, lib)

	e, err := runner.Start(t.Context(), runner.Spec{Name: "neo4j"}, runner.Options{Image: image})
	require.NoError(t, err)
	assert.Regexp(t, `^7687/tcp -> 127\.0\.0\.1:\d+$`, docker(t, "port", containersOf(t, image)))
	assert.Equal(t, "'false'", rows(t, e, "SHOW SETTINGS 'dbms.usage_report.enabled' YIELD value"))
	g := runner.ProbeGraph()
	require.NoError(t, e.Load(t.Context(), g))
	assertAnswers(t, e, g, "MATCH p = ()-->() RETURN p")
	require.NoError(t, e.Close())
	assert.Empty(t, containersOf(t, image))
}

func TestContainerOfFalkorDB(t *testing.T) {
	needDocker(t)
	bin, err := fetch.FalkorDB(t.Context(), "4.16.3", t.Output())
	require.NoError(t, err)
	image := importImage(t, "mkdir -p /tmp; HOME_OF='"+bin+"'\n"+falkorEntry, bin)

	e, err := runner.Start(t.Context(), runner.Spec{Name: "falkordb"}, runner.Options{Image: image})
	require.NoError(t, err)
	amidQueries(t, e, func() { docker(t, "kill", containersOf(t, image)) })
	amidQueries(t, e, func() {
		_, err := e.Query(t.Context(), crashesFalkorDB, nil)
		require.NotNil(t, runner.AsError(err), err)
		assert.Equal(t, runner.Crash, runner.AsError(err).Class)
		assert.Contains(t, runner.AsError(err).Log, "crashed by signal")
	})
	require.NoError(t, e.Close())
	assert.Empty(t, containersOf(t, image))

	assertDiesWithUs(t, runner.ViaDocker+" "+image)
	assert.Eventually(t, func() bool { return containersOf(t, image) == "" }, 30*time.Second, 200*time.Millisecond)
}

func TestContainerThatEndsAtOnce(t *testing.T) {
	needDocker(t)
	image := importImage(t, `echo "unknown flag $1"; exit 7`)
	_, err := runner.Start(t.Context(), runner.Spec{Name: "memgraph"}, runner.Options{Image: image})
	assert.ErrorContains(t, err, "exit code 7")
	assert.ErrorContains(t, err, "unknown flag --telemetry-enabled=false")
	assert.Empty(t, containersOf(t, image))
}
