package store

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// ErrInUse says that another process has the directory open.
var ErrInUse = errors.New("in use by another cydiff")

// A Dir is a campaign directory that this process alone may change. It is safe for concurrent use.
type Dir struct {
	path    string
	lock    *flock.Flock
	resumed bool

	mu      sync.Mutex
	current *Campaign // never changed, only replaced, so that it can be handed out
}

// Open starts a campaign in the directory at path, or resumes the one that is there. It refuses a
// directory that is in use, that holds other things, or whose campaign has other settings, and then
// leaves it as it was. Read the seed back from Snapshot.
func Open(path string, settings Settings) (*Dir, error) {
	d, err := acquire(path)
	if err != nil {
		return nil, err
	}
	if d.resumed {
		err = d.current.resumesAs(settings)
		settings.Seed = d.current.Settings.Seed
	}
	if err != nil {
		err = fmt.Errorf("%s holds %w; name another directory with --out (and this one with --known, to keep what it found)", path, err)
	} else {
		err = d.Update(func(c *Campaign) { c.Settings, c.State, c.Problem = settings, Running, "" })
	}
	if err != nil {
		return nil, errors.Join(err, d.Close())
	}
	return d, nil
}

// Edit opens the existing campaign at path, without running it.
func Edit(path string) (*Dir, error) {
	if _, err := Load(path); err != nil {
		return nil, err
	}
	return acquire(path)
}

// Close gives the directory up. The lock also ends with the process, however that ends.
func (d *Dir) Close() error {
	if !d.lock.Locked() {
		return nil
	}
	return errors.Join(os.RemoveAll(filepath.Join(d.path, stagingDir)), d.lock.Unlock())
}

// Path returns the path that the directory was opened by.
func (d *Dir) Path() string { return d.path }

// Resumed reports whether the directory already held a campaign.
func (d *Dir) Resumed() bool { return d.resumed }

// acquire locks the directory, and reads its campaign if it has one.
func acquire(path string) (*Dir, error) {
	if err := checkOurs(path); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, writeError(path, err)
	}
	d := &Dir{path: path, lock: flock.New(filepath.Join(path, lockFile), flock.SetPermissions(0o666))}
	if locked, err := d.lock.TryLock(); err != nil {
		return nil, writeError(path, err)
	} else if !locked {
		return nil, fmt.Errorf("%s is %w; wait for that to end, or name another directory", path, ErrInUse)
	}
	staging := filepath.Join(path, stagingDir)
	err := writeError(path, errors.Join(os.RemoveAll(staging), os.Mkdir(staging, 0o777)))
	d.current = &Campaign{Started: now()}
	if d.resumed = exists(filepath.Join(path, campaignFile)); d.resumed && err == nil {
		d.current, err = Load(path)
	}
	if err != nil {
		return nil, errors.Join(err, d.Close())
	}
	return d, nil
}

// harmless are the names that do not make a directory someone else's: ours from a start that was
// killed, and those that file systems and desktops leave everywhere.
var harmless = []string{lockFile, stagingDir, "lost+found", ".DS_Store", ".gitkeep", ".gitignore"}

// checkOurs writes nothing, not even the lock.
func checkOurs(path string) error {
	entries, err := os.ReadDir(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return fmt.Errorf("cannot keep a campaign in %s: %w", path, errors.Unwrap(err))
	case exists(filepath.Join(path, campaignFile)):
		return readVersioned(filepath.Join(path, campaignFile), &Campaign{})
	}
	for _, entry := range entries {
		if !slices.Contains(harmless, entry.Name()) {
			return fmt.Errorf("%s holds other things than a campaign, such as %q; name a new or empty directory", path, entry.Name())
		}
	}
	return nil
}

// resumesAs says what c is, if settings would not go on with the same cases.
func (c *Campaign) resumesAs(settings Settings) error {
	had := c.Settings
	switch {
	case len(c.Parts) > 0:
		return errors.New("merged campaigns, which cannot be resumed")
	case !slices.Equal(had.Engines, settings.Engines):
		return fmt.Errorf("a campaign on %s", strings.Join(had.Engines, " and "))
	case had.Seed != settings.Seed && !settings.AnySeed:
		return fmt.Errorf("a campaign with --seed %d", had.Seed)
	case had.Shards == 0 && settings.Shards != 0:
		return errors.New("a campaign without --shard")
	case had.Shard != settings.Shard || had.Shards != settings.Shards:
		return fmt.Errorf("a campaign with --shard %d/%d", had.Shard, had.Shards)
	}
	for _, inputs := range []map[string]string{had.Inputs, settings.Inputs} {
		for _, name := range slices.Sorted(maps.Keys(inputs)) {
			if had.Inputs[name] != settings.Inputs[name] {
				return fmt.Errorf("a campaign with a different --%s", name)
			}
		}
	}
	return nil
}

func now() time.Time { return time.Now().UTC().Truncate(time.Second) }
