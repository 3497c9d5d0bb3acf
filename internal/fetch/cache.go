// Package fetch downloads Z3 and the engines into the user's cache, and finds a Java to run Neo4j.
// An entry of the cache is whole or absent, whatever else runs at the time and however a download
// ends. Start at cache.go; pypi.go and maven.go know the two registries.
package fetch

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// partial starts the name of a folder that is still being filled.
const partial = ".partial-"

// Dir returns the folder of the cache: $CYDIFF_CACHE, or cydiff in the user's cache.
func Dir() (string, error) {
	if dir := os.Getenv("CYDIFF_CACHE"); dir != "" {
		return filepath.Abs(dir)
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("no folder for downloads (%w); set CYDIFF_CACHE", err)
	}
	return filepath.Join(dir, "cydiff"), nil
}

// Cached lists the programs in the cache, each as NAME-VERSION.
func Cached() []string {
	root, err := Dir()
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(root) // no folder is an empty cache
	var names []string
	for _, e := range entries {
		if e.IsDir() && !strings.HasPrefix(e.Name(), ".") {
			names = append(names, e.Name())
		}
	}
	return names
}

// install returns the folder of a cache entry. If there is none, fill builds it aside, and one
// rename puts it in place.
func install(ctx context.Context, name string, progress io.Writer, fill func(dir string) error) (string, error) {
	root, err := Dir()
	if err != nil {
		return "", err
	}
	dir := filepath.Join(root, name)
	if exists(dir) {
		return dir, nil
	}
	unlock, err := lock(ctx, name, progress)
	if err != nil {
		return "", err
	}
	defer unlock()
	if exists(dir) {
		return dir, nil
	}
	removePartial(root, name)
	work, err := os.MkdirTemp(root, partial+name+"~")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(work) }()
	say(progress, "Downloading %s into %s", name, root)
	if err := fill(work); err != nil {
		return "", fmt.Errorf("cannot download %s: %w", name, err)
	}
	if err := os.Chmod(work, 0o755); err != nil {
		return "", err
	}
	return dir, os.Rename(work, dir)
}

// removePartial clears away what a killed download left. The caller holds the entry's lock.
func removePartial(root, name string) {
	entries, _ := os.ReadDir(root)
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), partial+name+"~") {
			_ = os.RemoveAll(filepath.Join(root, e.Name()))
		}
	}
}

// lock keeps other processes off a part of the cache. The system frees it if this process dies.
func lock(ctx context.Context, name string, progress io.Writer) (unlock func(), err error) {
	root, err := Dir()
	if err != nil {
		return nil, err
	}
	locks := filepath.Join(root, ".locks")
	if err := os.MkdirAll(locks, 0o755); err != nil {
		return nil, fmt.Errorf("cannot write to the cache (%w); set CYDIFF_CACHE to another folder", err)
	}
	l := flock.New(filepath.Join(locks, name))
	leave, err := takeTurn(ctx, l.Path())
	if err != nil {
		return nil, err
	}
	held, err := l.TryLock()
	if err == nil && !held {
		say(progress, "Waiting for another cydiff to finish with %s", name)
		_, err = l.TryLockContext(ctx, 100*time.Millisecond)
	}
	if err != nil {
		leave()
		return nil, fmt.Errorf("cannot lock %s in the cache: %w", name, err)
	}
	return func() {
		_ = l.Unlock()
		leave()
	}, nil
}

var turns sync.Map // a channel with one place for each lock file

// takeTurn queues the goroutines of this process, which would otherwise take each other for another cydiff.
func takeTurn(ctx context.Context, path string) (leave func(), err error) {
	stored, _ := turns.LoadOrStore(path, make(chan struct{}, 1))
	turn := stored.(chan struct{})
	select {
	case turn <- struct{}{}:
		return func() { <-turn }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func say(progress io.Writer, format string, args ...any) {
	if progress != nil {
		_, _ = fmt.Fprintf(progress, format+"\n", args...)
	}
}
