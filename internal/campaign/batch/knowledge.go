package batch

import (
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"cydiff/internal/campaign/group"
	"cydiff/internal/cypher"
	"cydiff/internal/oracle"
)

// Knowledge is what earlier batches teach a later one. It never changes, and its size is bounded
// but for the Causes.
type Knowledge struct {
	Rules    map[string]Score         `json:"rules,omitempty"`
	Features map[cypher.Feature]Score `json:"features,omitempty"`
	Shapes   []uint32                 `json:"shapes,omitempty"` // pieces of plans seen, sorted
	Causes   []Record                 `json:"causes,omitempty"`
	// Refusals counts, by masked message, the rejections that no twin escaped.
	Refusals map[string]int `json:"refusals,omitempty"`
}

// A Score says how well a rule or a feature reaches the planner.
type Score struct {
	Tries int `json:"tries"`
	Gain  int `json:"gain"`
}

// The gain of a pair whose plans differ, and of a query whose plan has a piece not seen before.
const (
	gainDiffered = 1
	gainNovel    = 2
)

// A Record is the history of a cause.
type Record struct {
	ID      string      `json:"id"`
	Cause   group.Cause `json:"cause"`
	Met     int         `json:"met,omitempty"`     // queries run that had its traits
	Failed  int         `json:"failed,omitempty"`  // those of them that failed in its way
	Repeats int         `json:"repeats,omitempty"` // shrinkings that ended at it again
}

// CausesOf returns the cause of each record.
func CausesOf(records []Record) []group.Cause {
	causes := make([]group.Cause, len(records))
	for i, r := range records {
		causes[i] = r.Cause
	}
	return causes
}

// Bounds on what is remembered.
const (
	maxShapes   = 1 << 13
	maxRefusals = 200
	maxTries    = 4000 // then a score is halved, so that it follows the recent past
)

// Learn returns k with a lesson added.
func (k Knowledge) Learn(lesson Knowledge) Knowledge {
	next := Knowledge{
		Rules: addScores(k.Rules, lesson.Rules), Features: addScores(k.Features, lesson.Features),
		Shapes: k.Shapes, Causes: slices.Clone(k.Causes), Refusals: map[string]int{},
	}
	if len(k.Shapes) < maxShapes {
		next.Shapes = slices.Compact(slices.Sorted(slices.Values(slices.Concat(k.Shapes, lesson.Shapes))))
	}
	maps.Copy(next.Refusals, k.Refusals)
	for _, message := range slices.Sorted(maps.Keys(lesson.Refusals)) {
		if len(next.Refusals) < maxRefusals || next.Refusals[message] > 0 {
			next.Refusals[message] += lesson.Refusals[message]
		}
	}
	for _, r := range lesson.Causes {
		sum := next.record(r)
		sum.Met, sum.Failed, sum.Repeats = sum.Met+r.Met, sum.Failed+r.Failed, sum.Repeats+r.Repeats
	}
	return next
}

// record returns k's record with the id of like, which it adds, without counts, if need be.
func (k *Knowledge) record(like Record) *Record {
	i := slices.IndexFunc(k.Causes, func(r Record) bool { return r.ID == like.ID })
	if i < 0 {
		i, k.Causes = len(k.Causes), append(k.Causes, Record{ID: like.ID, Cause: like.Cause})
	}
	return &k.Causes[i]
}

func addScores[K comparable](old, more map[K]Score) map[K]Score {
	sum := make(map[K]Score, len(old))
	maps.Copy(sum, old)
	for key, s := range more {
		s.Tries, s.Gain = s.Tries+sum[key].Tries, s.Gain+sum[key].Gain
		if s.Tries > maxTries {
			s.Tries, s.Gain = s.Tries/2, s.Gain/2
		}
		sum[key] = s
	}
	return sum
}

func credit[K comparable](scores map[K]Score, key K, gain int) {
	scores[key] = Score{scores[key].Tries + 1, scores[key].Gain + gain}
}

// weights turns scores into factors around 1. They are bounded, since a rule that never changes a
// plan may still change how an expression is evaluated.
func weights[K comparable](scores map[K]Score) map[K]float64 {
	const priorTries, lowest, highest = 20, 0.3, 2.5
	var total Score
	for _, s := range scores {
		total = Score{total.Tries + s.Tries, total.Gain + s.Gain}
	}
	if total.Gain == 0 {
		return nil
	}
	mean := float64(total.Gain) / float64(total.Tries)
	factors := make(map[K]float64, len(scores))
	for key, s := range scores {
		rate := (float64(s.Gain)/mean + priorTries) / float64(s.Tries+priorTries)
		factors[key] = min(max(rate, lowest), highest)
	}
	return factors
}

// pieces hashes each two neighbouring operators of a plan. Whole plans are nearly always new.
func pieces(shape string) []uint32 {
	operators := strings.FieldsFunc(shape, func(r rune) bool { return !unicode.IsLetter(r) && r != ' ' })
	var hashes []uint32
	for i := 1; i < len(operators); i++ {
		hashes = append(hashes, uint32(hash(operators[i-1]+">"+operators[i])))
	}
	return hashes
}

func hash(text string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(text)) // a hash never fails
	return h.Sum64()
}

// shuns decides whether to drop a query as likely to fail for a known cause. It goes by how often
// queries with the cause's traits have failed, so a cause with common traits does not starve the run.
// A twin is not dropped for the traits that it inherits from its seed.
func (k Knowledge) shuns(rng *rand.Rand, traits, inherited group.Traits) bool {
	const priorMet, most = 10, 0.95
	chance := 0.0
	for _, r := range k.Causes {
		if !r.Cause.Reaches(traits) || r.Cause.Reaches(inherited) {
			continue
		}
		cost := 2.0
		if r.Cause.Class == oracle.Crash || r.Cause.Class == oracle.Hang {
			cost = 6
		}
		chance = max(chance, cost*float64(r.Failed)/float64(r.Met+priorMet))
	}
	return rng.Float64() < min(chance, most)
}
