package reports

import (
	"os"
	"path/filepath"

	"github.com/google/renameio/v2"

	"cydiff/internal/campaign/store"
)

// WriteFile replaces the file at path atomically, and makes its folder if need be.
func WriteFile(path string, data []byte) error {
	var err error
	if info, statErr := os.Lstat(path); statErr == nil && !info.Mode().IsRegular() {
		err = os.WriteFile(path, data, 0o666) // a link, pipe or device is written to, not replaced
	} else if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
		err = renameio.WriteFile(path, data, 0o666, renameio.WithTempDir(filepath.Dir(path)))
	}
	if err != nil {
		return &store.WriteError{Path: path, Err: err}
	}
	return nil
}
