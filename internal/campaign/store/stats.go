package store

import "slices"

// maxExamples bounds each list of examples, so that campaign.json stays small all night.
const maxExamples = 200

// Stats count the work of one batch, or of a whole campaign. The zero Stats is empty.
type Stats struct {
	Pairs         int `json:"pairs"`
	Proved        int `json:"proved"`
	Refuted       int `json:"refuted"`
	Unknown       int `json:"unknown"`
	Queries       int `json:"queries"`     // distinct texts sent
	Comparisons   int `json:"comparisons"` // one proved pair on one graph
	Nonempty      int `json:"nonempty"`    // comparisons with rows
	Rejected      int `json:"rejected"`    // texts refused as invalid
	HarnessFaults int `json:"harness_faults"`

	Planned       int `json:"planned"`        // pairs whose two plans were compared
	PlansDiffered int `json:"plans_differed"` // those with two different plans
	Controls      int `json:"controls"`       // refuted pairs run on their witnesses

	Rules    map[string]Rule `json:"rules,omitempty"`
	Features map[string]int  `json:"features,omitempty"`  // pairs run, by feature of the language
	Hits     map[string]int  `json:"hits,omitempty"`      // sightings, by finding id
	SetAside map[string]int  `json:"set_aside,omitempty"` // comparisons not judged, by reason or dialect
	Other    map[string]int  `json:"other,omitempty"`     // further counters, by a name fit to show

	Skipped []Skipped      `json:"skipped,omitempty"`
	Faults  []HarnessFault `json:"faults,omitempty"` // the first of the HarnessFaults
}

// A Rule is one line of the table per rule.
type Rule struct {
	Family        string `json:"family,omitempty"`
	Tried         int    `json:"tried"`
	Proved        int    `json:"proved"`
	Planned       int    `json:"planned,omitempty"` // pairs whose two plans were compared
	PlansDiffered int    `json:"plans_differed"`
	Findings      int    `json:"findings"` // pairs made with this rule that showed a fault
}

// A Skipped query is one that could not be used, such as one of the user's that does not parse.
type Skipped struct {
	Query  string `json:"query"`
	Source string `json:"source,omitempty"` // file and line
	Reason string `json:"reason"`
}

// A HarnessFault is a fault of cydiff's own, such as a proved pair on which its interpreter
// disagrees. It is a pair-file record.
type HarnessFault struct {
	Case
	Reason string `json:"reason"`
}

// Add counts other into s, and shares nothing with it that Add would later change.
func (s *Stats) Add(other Stats) {
	s.Pairs += other.Pairs
	s.Proved += other.Proved
	s.Refuted += other.Refuted
	s.Unknown += other.Unknown
	s.Queries += other.Queries
	s.Comparisons += other.Comparisons
	s.Nonempty += other.Nonempty
	s.Rejected += other.Rejected
	s.HarnessFaults += other.HarnessFaults
	s.Planned += other.Planned
	s.PlansDiffered += other.PlansDiffered
	s.Controls += other.Controls
	for name, r := range other.Rules {
		s.AddRule(name, r)
	}
	addCounts(&s.Features, other.Features)
	addCounts(&s.Hits, other.Hits)
	addCounts(&s.SetAside, other.SetAside)
	addCounts(&s.Other, other.Other)
	for _, q := range other.Skipped {
		if len(s.Skipped) < maxExamples && !slices.Contains(s.Skipped, q) {
			s.Skipped = append(s.Skipped, q)
		}
	}
	room := max(maxExamples-len(s.Faults), 0)
	s.Faults = append(s.Faults, other.Faults[:min(room, len(other.Faults))]...)
}

// AddRule counts r into the line of the named rule.
func (s *Stats) AddRule(name string, r Rule) {
	if s.Rules == nil {
		s.Rules = map[string]Rule{}
	}
	sum := s.Rules[name]
	if r.Family != "" {
		sum.Family = r.Family
	}
	sum.Tried += r.Tried
	sum.Proved += r.Proved
	sum.Planned += r.Planned
	sum.PlansDiffered += r.PlansDiffered
	sum.Findings += r.Findings
	s.Rules[name] = sum
}

func addCounts(sum *map[string]int, counts map[string]int) {
	for key, n := range counts {
		if *sum == nil {
			*sum = map[string]int{}
		}
		(*sum)[key] += n
	}
}
