package runner

import "cydiff/internal/cypher"

// syntaxProbes holds a query for each feature that some engine lacks, with its answer on probeGraph.
// Each uses as few other features as it can.
var syntaxProbes = []struct {
	feature     cypher.Feature
	query, want string
}{
	{cypher.FeatureMatchAfterOptional, "OPTIONAL MATCH (a:A) MATCH (b:B) RETURN a.k + b.k", "3"},
	{cypher.FeatureMatchAfterUnwind, "UNWIND [1] AS x MATCH (b:B) RETURN x + b.k", "3"},
	{cypher.FeatureEmptyStar, "MATCH (:A) WITH * RETURN 1", "1"},
	{cypher.FeatureLeadingStar, "WITH * RETURN 1", "1"},
	{cypher.FeatureComputedLimit, "UNWIND [1, 1, 1] AS x RETURN x LIMIT 2 - 1", "1"},
	{cypher.FeatureCall, "MATCH (a:A) CALL { WITH a RETURN a.k AS k } RETURN k", "1"},
	{cypher.FeatureCallLeadingProjection, "CALL { WITH 1 AS x RETURN x } RETURN x", "1"},
	{cypher.FeatureUnionInCall, "CALL { RETURN 1 AS k UNION RETURN 1 AS k } RETURN k", "1"},
	{cypher.FeatureScopedCall, "MATCH (a:A) CALL (a) { RETURN a.k AS k } RETURN k", "1"},
	{cypher.FeatureOptionalCall, "OPTIONAL CALL { UNWIND [] AS k RETURN k } RETURN k", "null"},

	{cypher.FeatureVarLengthVariable, "MATCH (:A)-[r*2]->(c) RETURN c.k", "3"},
	{cypher.FeatureZeroLength, "MATCH (:C)-[*0..1]->(c) RETURN c.k", "3"},
	{cypher.FeatureQuantifiedPath, "MATCH (:A) ((x)-->(y)){2} (c) RETURN c.k", "3"},
	{cypher.FeatureShortestPath, "MATCH p = shortestPath((a:A)-[*]-(c:C)) RETURN length(p)", "2"},
	{cypher.FeatureAllShortestPaths, "MATCH (a:A), (c:C) WITH a, c MATCH p = allShortestPaths((a)-[*]->(c)) RETURN length(p)", "2"},
	{cypher.FeatureShortestExpression, "MATCH (a:A), (c:C) RETURN length(shortestPath((a)-[*]->(c)))", "2"},
	{cypher.FeatureLabelExpression, "MATCH (a:(A|Z)&!B) RETURN a.k", "1"},
	{cypher.FeatureTypeAlternatives, "MATCH (:A)-[:T|U]->(b) RETURN b.k", "2"},
	{cypher.FeatureInlineWhere, "MATCH (a WHERE a.k = 1) RETURN a.k", "1"},
	{cypher.FeatureBoundRelationship, "MATCH (:A)-[r]->() WITH r MATCH (:A)-[r]->(b) RETURN b.k", "2"},
	{cypher.FeatureRebindWithoutWith, "MATCH (:A)-[r]->() MATCH (a)-[r]->(b) RETURN b.k", "2"},
	{cypher.FeaturePatternInProperties, "MATCH (a:A) MATCH (b {k: size([(a)-->() | 1])}) RETURN b.k", "1"},
	{cypher.FeaturePatternPredicate, "MATCH (a:A) WHERE (a)-->() RETURN a.k", "1"},
	{cypher.FeatureExistsFunction, "MATCH (c:C) RETURN exists((c)-->()), exists((c)<--())", "false, true"},
	{cypher.FeaturePatternComprehension, "MATCH (a:A) RETURN [(a)-->(b) | b.k]", "[2]"},
	{cypher.FeatureExistsAsValue, "MATCH (a:A) WITH a WHERE (a)-->() RETURN a.k", "1"},

	{cypher.FeatureExistsSubquery, "MATCH (a:A) WHERE EXISTS { MATCH (a)-->(b) WHERE b.k = 2 } RETURN a.k", "1"},
	{cypher.FeatureCountSubquery, "MATCH (p:P) RETURN COUNT { MATCH (p)-->() }", "2"},
	{cypher.FeatureCollectSubquery, "RETURN COLLECT { MATCH (a:A) RETURN a.k }", "[1]"},
	{cypher.FeatureFullSubquery, "MATCH (a:A) WHERE EXISTS { UNWIND [1] AS x RETURN x } RETURN a.k", "1"},
	{cypher.FeatureUnionInExpression, "MATCH (a:A) WHERE EXISTS { RETURN 1 AS x UNION RETURN 2 AS x } RETURN a.k", "1"},
	{cypher.FeatureLabelPredicate, "MATCH (a:A) RETURN a:A, a:B", "true, false"},
	{cypher.FeatureTypeAsLabel, "MATCH (:A)-[r]->() RETURN r:T, r:U", "true, false"},
	{cypher.FeatureTypePredicate, "RETURN 1 IS :: INTEGER", "true"},
	{cypher.FeatureRegex, "RETURN 'ab' =~ '(?i)A.'", "true"},
	{cypher.FeatureConcat, "RETURN 'a' || 'b'", "'ab'"},
	{cypher.FeaturePower, "RETURN 2 ^ 3", "8.0"},
	{cypher.FeatureReduce, "RETURN reduce(s = 0, x IN [1, 2] | s + x)", "3"},
	{cypher.FeatureDynamicProperty, "MATCH (a:A) RETURN a['k']", "1"},
	{cypher.FeatureMapProjection, "MATCH (a:A) RETURN a {.*, j: 2}", "{j: 2, k: 1}"},
	{cypher.FeatureAggregateInOrder, "MATCH (a:A) RETURN a.k, count(*) ORDER BY count(*) + 1", "1, 1"},
	{cypher.FeatureAggregateInCase, "MATCH (:A) RETURN CASE WHEN count(*) > 0 THEN 1 END", "1"},
	{cypher.FeatureAggregateInLoop, "MATCH (a:A) RETURN [x IN collect(a.k) | x + 1], all(x IN collect(a.k) WHERE x = 1)", "[2], true"},

	{cypher.ArityFeature("round", 2), "RETURN round(1.26, 1)", "1.3"},
	{cypher.ArityFeature("round", 3), "RETURN round(1.26, 1, 'DOWN')", "1.2"},
	{cypher.ArityFeature("ltrim", 2), "RETURN ltrim('xa', 'x')", "'a'"},
	{cypher.ArityFeature("rtrim", 2), "RETURN rtrim('ax', 'x')", "'a'"},
}
