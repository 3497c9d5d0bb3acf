package eval_test

import (
	"math/rand/v2"
	"strings"
)

// Campaigns avoid open choices, so these queries seek them out. Between any two stages the
// variables are n, a node or null, and x and y, any values.
var (
	openGraph = `CREATE (a:A:B {p: 1, q: 2}), (b:B:A {p: 1.0, q: 1}), (c:A {p: 2, q: 1}), (d {p: -0.0}), (e:B {p: 0, q: 0.1}),
		(a)-[:R]->(b), (a)-[:R]->(c), (b)-[:R]->(d), (c)-[:S]->(d), (d)-[:S]->(d), (a)-[:S]->(b)`
	sources = []string{
		"MATCH (n) WITH n, n.p AS x, n.q AS y",
		"MATCH (n)-->(m) WITH n, m.p AS x, n.q AS y",
		"MATCH (n:A) UNWIND [2, 1, 2] AS x WITH n, x, n.p AS y",
		"MATCH (n {q: 2}) UNWIND [[1], 1.0, null, 'a', 1, [1.0], 0.0 / 0.0] AS x UNWIND [1, 2] AS y WITH n, x, y",
		"MATCH p = shortestPath((n {q: 2})-[*]-(m)) WHERE m <> n WITH n, length(p) AS x, [i IN nodes(p) | i.q] AS y",
	}
	stages = []string{
		"WITH n, # AS x, y", "WITH n, x, # AS y", "WITH DISTINCT n, # AS x, 1 AS y", "WITH * WHERE # = #", "WITH * WHERE # < #",
		"WITH * ORDER BY #", "WITH * ORDER BY # DESC, #", "WITH * LIMIT @", "WITH * SKIP @", "WITH * ORDER BY # LIMIT @",
		"WITH * ORDER BY #, # SKIP 1 LIMIT @", "WITH n, 1 AS x, y LIMIT @ WHERE y > 1",
		"WITH n, % AS x, % AS y", "WITH x, % AS y OPTIONAL MATCH (n {q: 2})", "WITH % AS x, % AS y MATCH (n:B)",
		"WITH DISTINCT x, y MATCH (n {q: 1})", "WITH DISTINCT x MATCH (n {q: 2}) WITH n, x, 2 AS y",
		"UNWIND # AS z WITH n, z AS x, y", "MATCH (n)-->(m) WITH m AS n, x, y", "OPTIONAL MATCH (n)-->(m) WHERE m.p = x WITH m AS n, x, y",
		"WITH collect([n, x, y]) AS rows UNWIND rows AS r WITH r[0] AS n, r[1] AS x, r[2] AS y",
		"CALL (n) { MATCH (n)--(m) RETURN m.q AS z ORDER BY m.p LIMIT @ } WITH n, x, z AS y",
		"OPTIONAL CALL (n) { MATCH (n)-->(m) WITH m LIMIT 1 WHERE m.q = 1 RETURN m.p AS z } WITH n, z AS x, y",
		"CALL (x, y) { RETURN x AS z UNION RETURN y AS z } WITH n, z AS x, 0 AS y",
	}
	endings = []string{
		"RETURN x, y", "RETURN x", "RETURN n, #", "RETURN DISTINCT #", "RETURN x, y ORDER BY #", "RETURN x ORDER BY y DESC, #",
		"RETURN # LIMIT @", "RETURN x, n ORDER BY # SKIP 1 LIMIT @", "RETURN %", "RETURN x, % AS z ORDER BY z",
	}
	operands = []string{
		"x", "y", "x", "y", "x", "y", "n", "n.p", "n.q", "1", "id(n)", "labels(n)", "keys(n)", "[x, y]", "{k: x}", "coalesce(x, y)",
		"[(n)--(o) | o.p]", "size([] + x)", "head([] + x)", "([] + y)[1..]", "[i IN [] + x WHERE i > 1]", "(1 IN [] + y)", "(x = y)",
		"any(i IN [] + x WHERE i = y)", "single(i IN [] + y WHERE i = 1)", "toStringOrNull(x)", "(x IS :: INTEGER)", "(x IS NULL)",
		"CASE x WHEN 1 THEN y ELSE x END", "nullIf(x, y)", "reverse([] + x)", "([] + x + y)", "(rand() < 0.5)",
		"COUNT { MATCH (n)--(o) WITH o LIMIT 2 RETURN o }", "EXISTS { MATCH (n)--(o) WITH o LIMIT 1 WHERE o.p = 1 RETURN o }",
		"COLLECT { MATCH (n)--(o) RETURN o.q ORDER BY o.p LIMIT 2 }", "reduce(s = 0, i IN [(n)--(o) | size(keys(o))] | s + i)",
	}
	folds = []string{
		"count(*)", "count(#)", "count(DISTINCT #)", "collect(#)", "collect(#)", "collect(DISTINCT #)", "min(#)", "max(#)",
		"sum(n.q)", "avg(n.q)", "sum(DISTINCT n.p)", "stDev(n.q)", "percentileDisc(n.p, 0.5)", "percentileCont(n.p, 0.5)",
	}
)

// openQuery returns a query for openGraph that is likely to leave something open.
func openQuery(rng *rand.Rand) string {
	pick := func(from []string) string { return from[rng.IntN(len(from))] }
	text := pick(sources)
	for range rng.IntN(4) {
		text += " " + pick(stages)
	}
	text += " " + pick(endings)
	for i, choices := range [][]string{folds, operands, {"1", "2", "3"}} {
		for hole := "%#@"[i : i+1]; strings.Contains(text, hole); {
			text = strings.Replace(text, hole, pick(choices), 1)
		}
	}
	return text
}
