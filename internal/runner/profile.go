package runner

import (
	"cmp"
	"maps"
	"slices"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A Profile says what sets one version of an engine apart, as its probes found.
type Profile struct {
	Name, Version string
	Lacks         cypher.FeatureSet // never to be sent
	Dialects      []Dialect
	Planners      []string // each may go before a query, with a space, to change its plan and not its meaning
}

// A Dialect is a point on which an engine consistently means something else than Neo4j.
type Dialect struct {
	Name, Summary string
	Example       string // a query that shows it, with both answers
	// A run touches the dialect if it has any of these traits or features.
	Traits   []eval.Trait
	Features []cypher.Feature
	// Notation means that values come in another type or spelling, as 3.0 for 3.
	Notation bool
	// Documented means that the vendor describes it, so that even equivalent queries may differ by it.
	Documented bool
}

// String returns NAME:VERSION.
func (p *Profile) String() string { return p.Name + ":" + p.Version }

// Missing lists those of the features that the engine lacks.
func (p *Profile) Missing(features cypher.FeatureSet) []cypher.Feature {
	var missing []cypher.Feature
	for feature, used := range features {
		if used && p.Lacks[feature] {
			missing = append(missing, feature)
		}
	}
	slices.Sort(missing)
	return missing
}

// Touches reports whether a run with these traits, of a query with these features, meets the dialect.
func (d Dialect) Touches(traits eval.Traits, features cypher.FeatureSet) bool {
	return slices.ContainsFunc(d.Traits, func(t eval.Trait) bool { return traits[t] }) ||
		slices.ContainsFunc(d.Features, func(f cypher.Feature) bool { return features[f] })
}

// DialectOf returns the first dialect that a run touches, or nil.
func (p *Profile) DialectOf(traits eval.Traits, features cypher.FeatureSet) *Dialect {
	for i, d := range p.Dialects {
		if d.Touches(traits, features) {
			return &p.Dialects[i]
		}
	}
	return nil
}

// Avoid returns what a generator should steer around: the dialects, and what the engine lacks.
func (p *Profile) Avoid() (eval.Traits, cypher.FeatureSet) {
	traits, features := eval.Traits{}, cypher.FeatureSet{}
	maps.Copy(features, p.Lacks)
	for _, d := range p.Dialects {
		for _, t := range d.Traits {
			traits[t] = true
		}
		for _, f := range d.Features {
			features[f] = true
		}
	}
	return traits, features
}

// IndexStatements returns the engine's own statements that build the indexes, each once.
func (p *Profile) IndexStatements(indexes []graph.Index) []string {
	var statements []string
	for _, ix := range indexes {
		for _, statement := range cmp.Or(productNamed(p.Name), &neo4j).createIndex(ix) {
			if !slices.Contains(statements, statement) {
				statements = append(statements, statement)
			}
		}
	}
	return statements
}
