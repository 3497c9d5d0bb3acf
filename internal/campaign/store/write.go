package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/google/renameio/v2"
)

// A WriteError is a failure of the disk, where any other error of this package is bad input.
// What was saved before is intact.
type WriteError struct {
	Path string
	Err  error
}

func (e *WriteError) Error() string {
	if errors.Is(e.Err, syscall.ENOSPC) || errors.Is(e.Err, syscall.EDQUOT) {
		return fmt.Sprintf("cannot write %s: the disk is full; what was saved is intact, so free some space and run the same command again", e.Path)
	}
	cause := e.Err
	if inner := (*fs.PathError)(nil); errors.As(cause, &inner) {
		cause = inner.Err // its path is that of a temporary file
	}
	return fmt.Sprintf("cannot write %s: %v", e.Path, cause)
}

func (e *WriteError) Unwrap() error { return e.Err }

func writeError(path string, err error) error {
	if err == nil {
		return nil
	}
	return &WriteError{path, err}
}

// WriteFile atomically replaces the file at name, a path inside the directory.
func (d *Dir) WriteFile(name string, data []byte) error {
	path := filepath.Join(d.path, name)
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		err = d.replace(path, data)
	}
	return writeError(path, err)
}

// replace stages the data where the next Open will sweep up whatever a kill leaves behind.
func (d *Dir) replace(path string, data []byte) error {
	if err := renameio.WriteFile(path, data, 0o666, renameio.WithTempDir(filepath.Join(d.path, stagingDir))); err != nil {
		return err
	}
	syncDir(filepath.Dir(path))
	return nil
}

// syncDir makes a rename outlast a power cut, on the file systems that allow it.
func syncDir(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
}

// writeFinding makes a new finding's folder appear whole. In an existing one, finding.json is
// replaced last, since the other files can be made again from it.
func (d *Dir) writeFinding(f *Finding) error {
	record, err := encode(f)
	if err != nil {
		return fmt.Errorf("finding %s: %w", f.ID, err)
	}
	final := filepath.Join(d.path, findingsDir, f.ID)
	folder := final
	if !exists(final) {
		folder = filepath.Join(d.path, stagingDir, f.ID)
		defer os.RemoveAll(folder)
	}
	err = errors.Join(os.MkdirAll(folder, 0o777), os.MkdirAll(filepath.Dir(final), 0o777))
	for _, file := range [][2]string{{reproFile, f.Repro()}, {redisFile, f.ReproRedis()}, {findingFile, string(record)}} {
		if name, text := file[0], file[1]; err == nil && text != "" {
			err = d.replace(filepath.Join(folder, name), []byte(text))
		}
	}
	if err == nil && folder != final {
		err = os.Rename(folder, final)
		syncDir(filepath.Dir(final))
	}
	return writeError(final, err)
}
