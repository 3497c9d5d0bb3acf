package generate

import (
	"math/rand/v2"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// IndexesFor returns a few indexes on the labels, types and keys of the queries, or none if they
// name no key, or no label or type.
func IndexesFor(rng *rand.Rand, queries ...*cypher.Query) []graph.Index {
	return VocabularyOf(queries...).indexes(dice{rng}, 4)
}

// indexes returns up to n different indexes: most on one key, some composite, some for text.
func (v Vocabulary) indexes(d dice, n int) []graph.Index {
	var out []graph.Index
	for range n {
		ix := graph.Index{OnRel: len(v.Labels) == 0 || len(v.Types) > 0 && d.chance(0.3), Label: favourFirst(d, v.Labels)}
		if ix.OnRel {
			ix.Label = favourFirst(d, v.Types)
		}
		if ix.Label == "" || len(v.Keys) == 0 {
			return nil
		}
		ix.Keys = []string{favourFirst(d, v.Keys)}
		if second := favourFirst(d, v.Keys); second != ix.Keys[0] && d.chance(0.25) {
			ix.Keys = append(ix.Keys, second)
		} else {
			ix.Text = typeOfValue(pick(d, v.Values[ix.Keys[0]])) == tText && d.chance(0.4)
		}
		if !slices.ContainsFunc(out, func(other graph.Index) bool {
			return other.OnRel == ix.OnRel && other.Label == ix.Label && other.Text == ix.Text && slices.Equal(other.Keys, ix.Keys)
		}) {
			out = append(out, ix)
		}
	}
	return out
}
