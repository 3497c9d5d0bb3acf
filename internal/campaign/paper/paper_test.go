package paper

import (
	"io"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"cydiff/internal/corpus"
	"cydiff/internal/prover"
	"cydiff/internal/prover/batch"
	"cydiff/internal/runner/enginetest"
	"cydiff/internal/testenv"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

func study(t *testing.T, equivalent, different []corpus.Pair) (*Study, string) {
	testenv.Program(t, "z3")
	s, err := Run(t.Context(), equivalent, different, batch.Options{Options: prover.Options{Timeout: 2 * time.Minute}})
	require.NoError(t, err)
	var text strings.Builder
	require.NoError(t, s.WriteTables(&text))
	return s, text.String()
}

func workbook(t *testing.T, name string) []corpus.Pair {
	pairs, err := corpus.ReadPairs(testenv.Shared(t, "paper", name))
	require.NoError(t, err)
	return pairs
}

// exceptions lists the pairs whose verdict is not their label, by verdict.
func exceptions(set Set, model int) map[string]string {
	ids := map[string]string{}
	for _, p := range set.Pairs {
		if r := p.Results[model]; r.Name() != set.Label {
			ids[r.Name()] = strings.TrimSpace(ids[r.Name()] + " " + r.Pair.ID)
		}
	}
	return ids
}

func TestThePublishedWorkbooks(t *testing.T) {
	s, text := study(t, workbook(t, "CyEqSet.xlsx"), workbook(t, "CyNeqSet.xlsx"))

	t.Run("verdicts", func(t *testing.T) {
		require.Equal(t, map[string]string{"invalid": "71", "different": "119"}, exceptions(s.Equivalent, noFloats))
		require.Equal(t, "73 84 119 135", exceptions(s.Equivalent, fullCypher)["different"])
		// 132 swaps max for min on the grouping key, which changes nothing.
		require.Equal(t, map[string]string{"invalid": "15 55 71 120 122 141", "equivalent": "80 83 132"}, exceptions(s.Different, noFloats))
		require.Regexp(t, `Total +148 +138 +146 `, text)
		require.Regexp(t, `refuted +148 +139 +139\n`, text)
		require.Contains(t, text, "CyEqSet 73: equivalent without floats; with them different on CREATE")
	})

	t.Run("Neo4j confirms every certain witness", func(t *testing.T) {
		e := enginetest.Neo4j(t)
		for _, set := range s.sets() {
			for _, p := range set.Pairs {
				r := p.Results[fullCypher]
				if d, ok := r.Verdict.(prover.Different); ok && d.Certain {
					check, err := checkWitness(t.Context(), e, r, d)
					require.NoError(t, err)
					require.Equal(t, Check{Outcome: confirmed}, check, "%s %s on %s", set.Name, r.Pair.ID, d.Graph.Create())
				}
			}
		}
	})
}

func TestAnEngineChecksEachKindOfVerdict(t *testing.T) {
	s, text := study(t, []corpus.Pair{
		{ID: "1", Q1: "MATCH (a)-[:R]->(b) RETURN a", Q2: "MATCH (y)<-[:R]-(x) RETURN x"},
		{ID: "2", Q1: "RETURN 1", Q2: "RETURN x"},
	}, []corpus.Pair{{ID: "1", Q1: "MATCH (a) RETURN a.p", Q2: "MATCH (a) RETURN DISTINCT a.p"}})
	require.Regexp(t, `Total +2 +- +1 +1\n`, text)

	e := enginetest.Neo4j(t)
	require.NoError(t, s.Confirm(t.Context(), e, io.Discard))
	s.each(func(_ *Set, model int, p Pair) { require.Equal(t, Check{Outcome: confirmed}, p.Checks[model]) })
	require.Zero(t, s.Contradictions())

	// A false proof, and a witness that shows nothing.
	proof, witness := &s.Equivalent.Pairs[0].Results[fullCypher], &s.Different.Pairs[0].Results[fullCypher]
	proof.Q2, witness.Q2 = witness.Q1, witness.Q1
	d := witness.Verdict.(prover.Different)
	d.R2 = d.R1
	witness.Verdict = d
	require.NoError(t, s.Confirm(t.Context(), e, io.Discard))
	require.Equal(t, 2, s.Contradictions())
}
