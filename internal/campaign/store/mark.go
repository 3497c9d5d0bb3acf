package store

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
)

// Lookup returns the finding whose id is id, or the only one whose id starts so, before or after
// the engine's name.
func (c *Campaign) Lookup(id string) (*Finding, error) {
	if f := c.Finding(id); f != nil {
		return f, nil
	}
	var ids []string
	for _, f := range c.Findings {
		if id != "" && (strings.HasPrefix(f.ID, id) || strings.HasPrefix(f.ID, f.Engine+"-"+id)) {
			ids = append(ids, f.ID)
		}
	}
	switch len(ids) {
	case 0:
		return nil, fmt.Errorf("no finding has the id %q; the ids are the names of the folders under findings/", id)
	case 1:
		return c.Finding(ids[0]), nil
	}
	return nil, fmt.Errorf("%q starts %d ids: %s", id, len(ids), strings.Join(ids, ", "))
}

// Only returns a copy of c with just the findings that Lookup gives for ids.
func (c *Campaign) Only(ids []string) (*Campaign, error) {
	chosen := map[*Finding]bool{}
	for _, id := range ids {
		f, err := c.Lookup(id)
		if err != nil {
			return nil, err
		}
		chosen[f] = true
	}
	only := *c
	only.Findings = slices.DeleteFunc(slices.Clone(c.Findings), func(f *Finding) bool { return !chosen[f] })
	return &only, nil
}

// SetMark puts a mark on the finding that Lookup gives for id, or takes it off if mark is nil.
func (d *Dir) SetMark(id string, mark *Mark) (*Finding, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	old, err := d.current.Lookup(id)
	if err != nil {
		return nil, err
	}
	f := *old
	f.Mark = nil
	if mark != nil {
		if mark.Link != "" && mark.WebLink() == "" {
			return nil, fmt.Errorf("%q is not a link; give the http or https address of the report", mark.Link)
		}
		f.Mark = &Mark{As: mark.As, Link: mark.Link, Note: mark.Note, Time: now()}
	}
	return &f, d.save(&f)
}

// markFor returns the mark that f hands on to next, which has the same cause. A fault that was
// reported, fixed and is back must count as new.
func (f *Finding) markFor(next *Finding) *Mark {
	if f.Mark != nil && f.Mark.As == Reported && f.Status == Fixed && next.Status != Fixed && next.Status != Known {
		return nil
	}
	return f.Mark
}

// WebLink returns the mark's link if it is safe to follow, and otherwise "".
func (m *Mark) WebLink() string {
	u, err := url.Parse(m.Link)
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		return ""
	}
	return u.String()
}
