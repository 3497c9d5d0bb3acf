// Package store keeps a campaign in a directory of plain files, and reads it back.
//
// Every file is replaced atomically. A finding is saved the moment that it is confirmed, under an
// id made from its cause, so saving it again changes nothing. Counters move only together with the
// number of the batch that they came from, so a batch is counted once or not at all. Hence a
// campaign that is killed at any moment resumes with nothing lost and nothing doubled.
//
// The JSON is promised forever: add fields, but never rename, drop or reinterpret one. Start at
// Campaign and Finding for what is kept, and at Open for how.
package store

import (
	"encoding/json"
	"slices"
	"time"
)

// Format is the version of the directory's format that this release writes, and the newest it reads.
const Format = 1

// A Campaign is the content of campaign.json, with the findings that lie beside it.
type Campaign struct {
	Format   int      `json:"format"`
	Cydiff   string   `json:"cydiff,omitempty"` // the release that wrote it last
	Settings Settings `json:"settings"`
	Engines  []Engine `json:"engines,omitempty"`

	State   State     `json:"state"`
	Problem string    `json:"problem,omitempty"` // why it Failed
	Started time.Time `json:"started"`
	Updated time.Time `json:"updated"`
	Seconds float64   `json:"seconds"` // spent running, over all resumptions

	Done     Batches  `json:"done"`
	Stats    Stats    `json:"stats"`
	Timeline []Sample `json:"timeline,omitempty"`
	// Feedback is what the loop has learnt and needs to resume. Only the loop reads it.
	Feedback json.RawMessage `json:"feedback,omitempty"`
	// Parts lists the campaigns that were merged into this one.
	Parts []Part `json:"parts,omitempty"`

	// Findings are in the order found. Each is kept in a folder of its own.
	Findings []*Finding `json:"-"`
}

// Settings are what the user asked for. Only Pairs and Seconds may change when a campaign resumes.
type Settings struct {
	Engines []string `json:"engines"` // as named on the command line, without passwords
	Seed    uint64   `json:"seed"`
	// AnySeed says that the user gave no seed, so that a resumed campaign keeps the one it has.
	AnySeed bool    `json:"-"`
	Pairs   int     `json:"pairs,omitempty"`   // the limit on pairs; 0 is none
	Seconds float64 `json:"seconds,omitempty"` // the limit on time; 0 is none
	Shard   int     `json:"shard,omitempty"`   // I of --shard I/N
	Shards  int     `json:"shards,omitempty"`  // N; 0 if not sharded
	// Inputs holds whatever else decides the cases, by flag name: for a file, a digest of its content.
	Inputs map[string]string `json:"inputs,omitempty"`
}

// A State says whether a campaign has ended, and how.
type State string

// The states of a campaign. One that was killed stays Running.
const (
	Running     State = "running"
	Finished    State = "finished"
	Interrupted State = "interrupted"
	Failed      State = "failed"
)

// An Engine is a database under test, as its probes found it.
type Engine struct {
	Name     string    `json:"name"` // neo4j, memgraph or falkordb
	Version  string    `json:"version"`
	Lacks    []string  `json:"lacks,omitempty"` // features never sent to it
	Dialects []Dialect `json:"dialects,omitempty"`
}

// A Dialect is a way in which an engine consistently means something else than Neo4j.
type Dialect struct {
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Example     string `json:"example,omitempty"` // a query and what it gives, in a sentence
}

// A Sample holds the totals after some seconds of running.
type Sample struct {
	Seconds     float64 `json:"seconds"`
	Proved      int     `json:"proved"`
	Comparisons int     `json:"comparisons"`
}

// A Part is one of the campaigns in a merged one.
type Part struct {
	Settings Settings  `json:"settings"`
	Started  time.Time `json:"started"`
	Seconds  float64   `json:"seconds"`
	Done     Batches   `json:"done"`
}

// Finding returns the finding with this id, or nil.
func (c *Campaign) Finding(id string) *Finding {
	if i := slices.IndexFunc(c.Findings, func(f *Finding) bool { return f.ID == id }); i >= 0 {
		return c.Findings[i]
	}
	return nil
}

// Count returns how many findings stand as status. Only those that are New belong in the exit code.
func (c *Campaign) Count(status Status) int {
	n := 0
	for _, f := range c.Findings {
		if f.Standing() == status {
			n++
		}
	}
	return n
}

// A Listener follows a running campaign. Calls may come from any goroutine. A listener changes
// nothing that it is given, and the caller does not change it afterwards: pass Dir.Snapshot.
type Listener interface {
	// Notice tells of something worth a line, such as an engine starting.
	Notice(text string)
	// Found tells of a finding that was just saved.
	Found(f *Finding)
	// Progress gives the state after a change. Listeners limit their own rate.
	Progress(c *Campaign)
}
