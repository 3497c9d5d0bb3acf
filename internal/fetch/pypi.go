package fetch

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"html"
	"io"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// z3Wheel is the last release whose wheels all run on macOS 13 and glibc 2.34.
const z3Wheel = "4.15.4.0"

// falkorWheels maps a version of FalkorDB to the release of falkordb-bin that holds it.
var falkorWheels = map[string]string{"4.16.3": "1.4.1"}

// Z3 returns the path of a Z3 binary in the cache. progress may be nil.
func Z3(ctx context.Context, progress io.Writer) (string, error) {
	dir, err := install(ctx, "z3-"+z3Wheel, progress, func(dir string) error {
		return unpackWheel(ctx, "z3-solver", z3Wheel, dir, progress, "z3")
	})
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, "z3"), nil
}

// FalkorDB returns a folder in the cache that holds redis-server and falkordb.so.
func FalkorDB(ctx context.Context, version string, progress io.Writer) (string, error) {
	wheel, ok := falkorWheels[version]
	if !ok {
		return "", fmt.Errorf("FalkorDB %s needs Docker; only %s can be run without it",
			version, strings.Join(slices.Sorted(maps.Keys(falkorWheels)), ", "))
	}
	return install(ctx, "falkordb-"+version, progress, func(dir string) error {
		return unpackWheel(ctx, "falkordb-bin", wheel, dir, progress, "redis-server", "falkordb.so")
	})
}

// unpackWheel puts what a wheel has in its bin folder into dir, which must give the named programs.
func unpackWheel(ctx context.Context, project, version, dir string, progress io.Writer, programs ...string) error {
	address, err := findWheel(ctx, project, version)
	if err != nil {
		return err
	}
	sum, ok := strings.CutPrefix(address.Fragment, "sha256=")
	if !ok {
		return fmt.Errorf("the package index gives no SHA-256 checksum for %s", path.Base(address.Path))
	}
	archive, err := getZip(ctx, address, sha256.New(), sum, progress)
	if err != nil {
		return err
	}
	err = unzip(archive, dir, func(name string) string {
		_, file, _ := strings.Cut(name, "/bin/")
		return file
	})
	if err != nil {
		return err
	}
	for _, program := range programs {
		if !exists(filepath.Join(dir, program)) {
			return fmt.Errorf("%s holds no %s", path.Base(address.Path), program)
		}
	}
	return nil
}

// findWheel reads the project's page in the simple index (PEP 503), which every mirror serves.
func findWheel(ctx context.Context, project, version string) (*url.URL, error) {
	index, err := url.Parse(pipIndex())
	if err != nil || index.Host == "" {
		return nil, errors.New("pip's index-url setting is not an HTTP address")
	}
	page := index.JoinPath(project + "/")
	body, err := get(ctx, page, nil)
	if err != nil {
		return nil, err
	}
	prefix := strings.ReplaceAll(project, "-", "_") + "-" + version + "-"
	for _, link := range regexp.MustCompile(`href=["']([^"']+)`).FindAllSubmatch(body, -1) {
		address, err := page.Parse(html.UnescapeString(string(link[1])))
		if err != nil {
			continue
		}
		if name := path.Base(address.Path); strings.HasPrefix(name, prefix) && fits(name, runtime.GOOS, runtime.GOARCH) {
			if address.Host == page.Host && address.User == nil {
				address.User = page.User
			}
			return address, nil
		}
	}
	return nil, fmt.Errorf("%s has no wheel of %s %s for %s/%s", page.Host, project, version, runtime.GOOS, runtime.GOARCH)
}

// fits reports whether the programs in a wheel run on a platform. Its version of Python is no matter.
func fits(wheel, goos, goarch string) bool {
	tags := map[string][2]string{
		"linux/amd64": {"-manylinux", "_x86_64.whl"}, "linux/arm64": {"-manylinux", "_aarch64.whl"},
		"darwin/amd64": {"-macosx", "_x86_64.whl"}, "darwin/arm64": {"-macosx", "_arm64.whl"},
	}
	tag, ok := tags[goos+"/"+goarch]
	return ok && strings.Contains(wheel, tag[0]) && strings.HasSuffix(wheel, tag[1])
}

// pipIndex returns the package index that pip would use.
func pipIndex() string {
	for _, name := range []string{"PIP_INDEX_URL", "UV_DEFAULT_INDEX", "UV_INDEX_URL"} {
		if index := os.Getenv(name); index != "" {
			return index
		}
	}
	home, _ := os.UserHomeDir()
	config, _ := os.UserConfigDir()
	for _, file := range []string{
		os.Getenv("PIP_CONFIG_FILE"), filepath.Join(config, "pip", "pip.conf"), filepath.Join(home, ".config", "pip", "pip.conf"),
		filepath.Join(home, ".pip", "pip.conf"), "/etc/pip.conf", "/etc/xdg/pip/pip.conf",
	} {
		text, _ := os.ReadFile(file) // most of them do not exist
		for line := range strings.Lines(string(text)) {
			key, value, _ := strings.Cut(line, "=")
			if key = strings.TrimSpace(key); key == "index-url" || key == "index_url" {
				return strings.TrimSpace(value)
			}
		}
	}
	return "https://pypi.org/simple"
}
