package paper

import (
	"cmp"
	"encoding/json"
	"io"

	"cydiff/internal/prover/batch"
)

// WriteJSON writes a line for each pair under each model, and last a line of counts by set, model
// and verdict.
func (s *Study) WriteJSON(w io.Writer) (err error) {
	type line struct {
		Set   string `json:"set"`
		Model string `json:"model"`
		batch.Record
		Engine Check `json:"engine,omitzero"`
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	s.each(func(set *Set, model int, p Pair) {
		err = cmp.Or(err, encoder.Encode(line{set.Name, modelNames[model], p.Results[model].Record(), p.Checks[model]}))
	})
	return cmp.Or(err, encoder.Encode(s.Counts()))
}

// Counts gives the number of pairs by set, model and verdict.
func (s *Study) Counts() map[string]map[string]map[string]int {
	counts := map[string]map[string]map[string]int{}
	for _, set := range s.sets() {
		counts[set.Name] = map[string]map[string]int{}
		for model, name := range modelNames {
			counts[set.Name][name] = map[string]int{}
			for _, verdict := range verdicts {
				counts[set.Name][name][verdict] = count(set.Pairs, model, verdict)
			}
		}
	}
	return counts
}
