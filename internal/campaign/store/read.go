package store

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// The names in a campaign directory.
const (
	campaignFile = "campaign.json"
	findingsDir  = "findings"
	findingFile  = "finding.json"
	reproFile    = "repro.cypher"
	redisFile    = "repro.redis"
	lockFile     = ".lock"
	stagingDir   = ".staging"
)

// An id names a folder, and comes from files that others wrote.
var validID = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,199}$`)

// FindingFile returns where, inside a campaign directory, a finding keeps the named file.
func FindingFile(id, name string) string { return filepath.Join(findingsDir, id, name) }

// Load reads the campaign in the directory at path. It takes no lock and changes nothing, so it
// may be called while the campaign runs.
func Load(path string) (*Campaign, error) {
	c := &Campaign{}
	err := readVersioned(filepath.Join(path, campaignFile), c)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is not a campaign directory: it has no %s", path, campaignFile)
	} else if err != nil {
		return nil, err
	}
	c.Findings, err = readFindings(filepath.Join(path, findingsDir))
	return c, err
}

// LoadFindings reads the findings at path, which is a campaign directory, its findings folder, the
// folder of one finding, or a finding.json.
func LoadFindings(path string) ([]*Finding, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case exists(filepath.Join(path, campaignFile)):
		c, err := Load(path)
		if err != nil {
			return nil, err
		}
		return c.Findings, nil
	case exists(filepath.Join(path, findingFile)):
		path = filepath.Join(path, findingFile)
	case info.IsDir():
		findings, err := readFindings(path)
		if err == nil && len(findings) == 0 {
			err = fmt.Errorf("%s holds neither a campaign nor findings", path)
		}
		return findings, err
	}
	f, err := readFinding(path)
	if err != nil {
		return nil, err
	}
	return []*Finding{f}, nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func readFindings(dir string) ([]*Finding, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var findings []*Finding
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name(), findingFile)
		if !exists(path) {
			continue
		}
		f, err := readFinding(path)
		if err != nil {
			return nil, err
		}
		// A folder that someone copied in order to experiment is not a second finding.
		if f.ID == entry.Name() || !exists(filepath.Join(dir, f.ID, findingFile)) {
			findings = append(findings, f)
		}
	}
	sortFindings(findings)
	return findings, nil
}

func sortFindings(findings []*Finding) {
	slices.SortFunc(findings, func(a, b *Finding) int {
		return cmp.Or(cmp.Compare(a.Seconds, b.Seconds), cmp.Compare(a.ID, b.ID))
	})
}

func readFinding(path string) (*Finding, error) {
	f := &Finding{}
	if err := readVersioned(path, f); err != nil {
		return nil, err
	}
	if !validID.MatchString(f.ID) {
		return nil, fmt.Errorf("%s: %q cannot be the id of a finding", path, f.ID)
	}
	return f, nil
}

// readVersioned looks at the format first, since a newer one may give any field another shape.
func readVersioned(path string, v any) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var head struct{ Format int }
	switch err := json.Unmarshal(data, &head); {
	case err != nil:
		return fmt.Errorf("%s is damaged, or was not written by cydiff: %w", path, err)
	case head.Format < 1:
		return fmt.Errorf("%s was not written by cydiff: it names no format", path)
	case head.Format > Format:
		return fmt.Errorf("%s has format %d, and this cydiff reads up to format %d; use a newer cydiff", path, head.Format, Format)
	}
	if err := json.Unmarshal(data, v); err != nil {
		return fmt.Errorf("%s is damaged: %w", path, err)
	}
	return nil
}
