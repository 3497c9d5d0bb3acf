// Package batch runs one self-contained unit of a campaign: many queries on many graphs, since
// planning a query costs an engine far more than running it again.
//
// The cases of a batch are a pure function of its Job and the campaign's Sources. The number of
// goroutines changes nothing, as each family of queries draws from a generator of its own. Jobs and
// results are plain JSON, so a worker may be on another machine. Start at Worker.Run; a batch is
// drawn (draw.go), certified (family.go), screened (screen.go) and examined (examine.go).
package batch

import (
	"cydiff/internal/campaign/store"
)

// MaxPairs bounds the certified pairs of one batch.
const MaxPairs = maxFamilies * (twinsPerSeed + 1)

// A Job asks for one batch.
type Job struct {
	Seed   uint64 `json:"seed,string"`
	Number int    `json:"number"`
	// Round counts the batches of this shard before this one. Early rounds are short, for quick news.
	Round int `json:"round"`
	// Pairs bounds the certified pairs; 0 is MaxPairs.
	Pairs int `json:"pairs,omitempty"`
	// Seconds, unless 0, is when to stop sending new cases. Suspects get a little longer.
	Seconds   float64   `json:"seconds,omitempty"`
	Knowledge Knowledge `json:"knowledge"`
	// Replay, unless empty, asks for no batch but for these earlier findings to be run again.
	Replay []*store.Finding `json:"replay,omitempty"`

	// Watcher, unless nil, follows the job. It does not travel to another process.
	Watcher Watcher `json:"-"`
	// Elsewhere, unless nil, gives the causes that other workers have found by now. It spares a fleet
	// shrinking one fault twice, at the price of findings that depend on timing.
	Elsewhere func() []Record `json:"-"`
}

// A Watcher is told of a batch's work before the Result is, from the goroutine that runs the batch.
type Watcher interface {
	// Counted gives the counts so far, which it must not keep.
	Counted(store.Stats)
	// Found gives a finding as soon as it is confirmed. An error ends the batch.
	Found(*store.Finding) error
}

// A Result is what a batch did.
type Result struct {
	Number  int            `json:"number"`
	Engines []store.Engine `json:"engines"`
	// Stats leaves Queries 0: whether a text is new to the campaign shows only from Texts.
	Stats store.Stats `json:"stats"`
	Texts []uint64    `json:"texts,omitempty"` // a hash of each text sent
	// Findings are those with a cause that the job did not know, or the Replay with each one's status.
	Findings []*store.Finding `json:"findings,omitempty"`
	Lesson   Knowledge        `json:"lesson"` // of this batch alone
}
