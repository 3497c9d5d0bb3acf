package fetch

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"net/http"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
)

const (
	stallLimit  = 2 * time.Minute // without a byte; a mirror may first have to fetch the file itself
	sizeLimit   = 512 << 20
	reportEvery = 2 * time.Second
)

var errStalled = errors.New("the server stopped answering")

// get returns the body at an address. The proxy settings of the environment apply.
func get(ctx context.Context, address *url.URL, progress io.Writer) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stall := time.AfterFunc(stallLimit, func() { cancel(errStalled) })
	defer stall.Stop()

	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, unreachable(ctx, address, err)
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s answered %s for %s", address.Host, response.Status, address.Path)
	}
	body := &meter{name: path.Base(address.Path), total: response.ContentLength, progress: progress, stall: stall, said: time.Now()}
	if _, err := io.Copy(body, response.Body); err != nil {
		return nil, unreachable(ctx, address, err)
	}
	return body.data.Bytes(), nil
}

// unreachable names only the host, since the address of a mirror may hold a token.
func unreachable(ctx context.Context, address *url.URL, err error) error {
	if cause := context.Cause(ctx); cause != nil {
		err = cause
	}
	if errors.Is(err, context.Canceled) {
		return err
	}
	if u := (*url.Error)(nil); errors.As(err, &u) {
		err = u.Err
	}
	return fmt.Errorf("no whole answer from %s (%w); are you offline? Check the network, proxy and mirror settings, then try again", address.Host, err)
}

// A meter gathers a download and says now and then how far it is.
type meter struct {
	data     bytes.Buffer
	name     string
	total    int64
	progress io.Writer
	stall    *time.Timer
	said     time.Time
}

func (m *meter) Write(p []byte) (int, error) {
	m.stall.Reset(stallLimit)
	if m.data.Len() > sizeLimit {
		return 0, fmt.Errorf("%s is over %d MB", m.name, sizeLimit>>20)
	}
	if time.Since(m.said) >= reportEvery {
		m.said = time.Now()
		if m.total > 0 {
			say(m.progress, "  %s: %d of %d MB", m.name, m.data.Len()>>20, m.total>>20)
		} else {
			say(m.progress, "  %s: %d MB", m.name, m.data.Len()>>20)
		}
	}
	return m.data.Write(p)
}

// getZip downloads an archive and holds it against its checksum.
func getZip(ctx context.Context, address *url.URL, h hash.Hash, sum string, progress io.Writer) (*zip.Reader, error) {
	data, err := get(ctx, address, progress)
	if err != nil {
		return nil, err
	}
	h.Write(data)
	if got := hex.EncodeToString(h.Sum(nil)); !strings.EqualFold(got, sum) {
		return nil, fmt.Errorf("%s has the checksum %s, not %s; nothing was kept", path.Base(address.Path), got, sum)
	}
	return zip.NewReader(bytes.NewReader(data), int64(len(data)))
}

// unzip writes each file for which place returns a name to that name under dir.
func unzip(archive *zip.Reader, dir string, place func(name string) string) error {
	for _, f := range archive.File {
		name := place(f.Name)
		if name == "" || f.FileInfo().IsDir() {
			continue
		}
		if !filepath.IsLocal(name) {
			return fmt.Errorf("the archive's file %q lies outside its folder", f.Name)
		}
		if err := extract(f, filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// extract sets the run bit on every file, since wheels do not record which ones need it.
func extract(f *zip.File, to string) error {
	if err := os.MkdirAll(filepath.Dir(to), 0o755); err != nil {
		return err
	}
	in, err := f.Open()
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	out, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o755)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, in)
	return errors.Join(err, out.Sync(), out.Close())
}
