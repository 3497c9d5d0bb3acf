package fetch

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gofrs/flock"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// An index is a mirror with one wheel of Z3, and an empty cache to go with it.
type index struct {
	*httptest.Server
	wheel     []byte
	downloads atomic.Int32
	serve     func(w http.ResponseWriter, r *http.Request) // in place of the wheel, unless nil
}

func newIndex(t *testing.T, file string) *index {
	t.Helper()
	var wheel bytes.Buffer
	archive := zip.NewWriter(&wheel)
	w, err := archive.Create(file)
	require.NoError(t, err)
	fmt.Fprint(w, "the solver")
	require.NoError(t, archive.Close())

	x := &index{wheel: wheel.Bytes()}
	x.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch _, token, _ := r.BasicAuth(); {
		case token != "hunter2":
			w.WriteHeader(http.StatusUnauthorized)
		case r.URL.Path == "/simple/z3-solver/":
			for _, tag := range []string{"win_amd64", "manylinux_2_17_x86_64", "manylinux_2_34_aarch64", "macosx_13_0_x86_64", "macosx_13_0_arm64"} {
				fmt.Fprintf(w, `<a href="../../files/z3_solver-%s-py3-none-%s.whl#sha256=%x">`, z3Wheel, tag, sha256.Sum256(x.wheel))
			}
		case x.serve != nil:
			x.serve(w, r)
		default:
			x.downloads.Add(1)
			_, _ = w.Write(x.wheel)
		}
	}))
	t.Cleanup(x.Close)
	t.Setenv("PIP_INDEX_URL", strings.Replace(x.URL, "//", "//me:hunter2@", 1)+"/simple")
	t.Setenv("CYDIFF_CACHE", t.TempDir())
	return x
}

func assertZ3(t *testing.T) {
	t.Helper()
	path, err := Z3(t.Context(), nil)
	if assert.NoError(t, err) {
		text, _ := os.ReadFile(path)
		assert.Equal(t, "the solver", string(text))
	}
}

func TestFirstRunsAtOnceDownloadOnce(t *testing.T) {
	x := newIndex(t, "z3.data/data/bin/z3")
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() { assertZ3(t) })
	}
	runs.Wait()
	assert.EqualValues(t, 1, x.downloads.Load())
	x.Close()
	assertZ3(t)
}

func TestOnlyAnotherProcessIsAnnounced(t *testing.T) {
	t.Setenv("CYDIFF_CACHE", t.TempDir())
	wait := func() string {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()
		var said strings.Builder
		_, err := lock(ctx, "z3", &said)
		require.ErrorIs(t, err, context.DeadlineExceeded)
		return said.String()
	}
	unlock, err := lock(t.Context(), "z3", nil)
	require.NoError(t, err)
	assert.Empty(t, wait())
	unlock()

	other := flock.New(filepath.Join(os.Getenv("CYDIFF_CACHE"), ".locks", "z3"))
	require.NoError(t, other.Lock())
	assert.Contains(t, wait(), "Waiting for another cydiff")
	require.NoError(t, other.Unlock())
}

func TestBrokenDownloadLeavesNothing(t *testing.T) {
	x := newIndex(t, "z3.data/data/bin/z3")
	killed := filepath.Join(os.Getenv("CYDIFF_CACHE"), partial+"z3-"+z3Wheel+"~1")
	require.NoError(t, os.Mkdir(killed, 0o755))
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	for _, c := range []struct {
		want  string
		serve func(w http.ResponseWriter, r *http.Request)
	}{
		{"checksum", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "something else") }},
		{"404", http.NotFound},
		{"offline", func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "1000")
			fmt.Fprint(w, "PK")
		}},
		{"canceled", func(_ http.ResponseWriter, r *http.Request) {
			interrupt()
			<-r.Context().Done()
		}},
	} {
		x.serve = c.serve
		_, err := Z3(ctx, nil)
		require.ErrorContains(t, err, c.want)
		assert.NotContains(t, err.Error(), "hunter2")
		assert.Empty(t, Cached())
	}
	assert.NoDirExists(t, killed)
	x.serve = nil
	assertZ3(t)
}

func TestOfflineSaysSo(t *testing.T) {
	x := newIndex(t, "z3.data/data/bin/z3")
	x.Close()
	t.Setenv("MVNW_REPOURL", x.URL)
	_, err := Z3(t.Context(), nil)
	require.ErrorContains(t, err, "are you offline?")
	assert.NotContains(t, err.Error(), "hunter2")
	_, err = Neo4jReleases(t.Context())
	assert.ErrorContains(t, err, "are you offline?")
}

func TestWheelStaysInItsFolder(t *testing.T) {
	newIndex(t, "z3/bin/../z3")
	_, err := Z3(t.Context(), nil)
	assert.ErrorContains(t, err, "outside its folder")
}

func TestMirrorsFromFiles(t *testing.T) {
	maven := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		assert.Equal(t, "/maven/org/neo4j/neo4j/maven-metadata.xml", r.URL.Path)
		fmt.Fprint(w, "<metadata><versioning><versions><version>5.0.0-beta</version><version>5.1.0</version></versions></versioning></metadata>")
	}))
	defer maven.Close()
	home := t.TempDir()
	t.Setenv("HOME", home)
	for _, name := range []string{"MVNW_REPOURL", "PIP_INDEX_URL", "UV_DEFAULT_INDEX", "UV_INDEX_URL", "PIP_CONFIG_FILE", "XDG_CONFIG_HOME"} {
		t.Setenv(name, "")
	}
	for path, text := range map[string]string{
		".pip/pip.conf": "[global]\n# index-url = no\nindex-url = http://localhost/simple\n",
		".m2/settings.xml": `<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0"><mirrors>
			<mirror><mirrorOf>*, !central</mirrorOf><url>no</url></mirror>
			<mirror><mirrorOf>central</mirrorOf><url>` + maven.URL + `/maven</url></mirror></mirrors></settings>`,
	} {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(home, path)), 0o755))
		require.NoError(t, os.WriteFile(filepath.Join(home, path), []byte(text), 0o644))
	}
	assert.Equal(t, "http://localhost/simple", pipIndex())
	require.Equal(t, maven.URL+"/maven", mavenMirror())
	releases, err := Neo4jReleases(t.Context())
	require.NoError(t, err)
	assert.Equal(t, []string{"5.1.0"}, releases)
}

func TestFindJava(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	for _, major := range []string{"91", "95"} {
		java := Java{Home: filepath.Join(home, ".jdks", major)}
		require.NoError(t, os.MkdirAll(filepath.Dir(java.Program()), 0o755))
		require.NoError(t, os.WriteFile(java.Program(), nil, 0o755))
		require.NoError(t, os.WriteFile(filepath.Join(java.Home, "release"), []byte(`JAVA_VERSION="`+major+`.0.1"`), 0o644))
	}
	java, err := FindJava(t.Context(), 90)
	require.NoError(t, err)
	assert.Equal(t, 91, java.Major, "the oldest that will do")
	_, err = FindJava(t.Context(), 96)
	assert.ErrorContains(t, err, "no Java 96 or later was found")
	assert.ErrorContains(t, err, "Java 91, Java 95")
	assert.Equal(t, 8, javaMajor([]byte(`JAVA_VERSION="1.8.0_392"`)))
}
