package eval_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
	"cydiff/internal/runner/enginetest"
)

const hostileValues = `[null, true, false, 0, 1, -1, 2, -3, 9007199254740993, 9223372036854775807, -9223372036854775808,
	0.0, -0.0, 1.0, 0.5, -1.5, 2.5, 0.1, 1e-5, 12345678.9, 9007199254740992.0, 1e300, 4.9e-324, 0.0 / 0.0, 1.0 / 0.0, -1.0 / 0.0,
	'', 'a', 'A', 'ab', ' a b ', 'a.*', '1', '-1.5', '1e3', ' 7', '0x1F', '1_0', '+1', '1d', 'true', 'NaN', 'é', 'ß', 'ΟΣ', '\uFFFD', '\uD83D\uDE00',
	[], [null], [1], [1.0], [1, 2], [2, null], [1, 'a'], ['a', 'b'], [[1]], [0.0 / 0.0], [true], {}, {a: 1}, {a: null}, {a: 2, b: 1}, {b: 'x'},
	date('2020-01-31'), date('1999-12-31'), localtime('10:00'), time('10:00+01:00'), time('09:00Z'), localdatetime('2020-01-31T10:00:00.5'),
	datetime('2020-03-28T02:30[Europe/Berlin]'), datetime('2020-03-28T01:30Z'), duration('P1M'), duration('P1D'), duration('PT24H'),
	duration('PT-0.5S'), point({x: 1, y: 2}), point({x: 2, y: 1}), point({latitude: 1, longitude: 2})]`

func valueExpressions() []string {
	expressions := []string{
		"NOT a", "-a", "a.a", "a[b]", "a[b..]", "a[..b]", "a IS :: LIST<INTEGER>", "a IS :: FLOAT NOT NULL", "a{.*, c: 1}",
		"CASE a WHEN b THEN 1 ELSE 2 END", "[x IN a WHERE x = b]", "single(x IN a WHERE x = b)", "all(x IN a WHERE x < b)",
		"COLLECT { UNWIND [a, b] AS x RETURN x ORDER BY x }", "COLLECT { UNWIND [a, b] AS x RETURN DISTINCT x }",
		"[a.year, a.quarter, a.month, a.day, a.week, a.weekYear, a.dayOfWeek, a.ordinalDay]", "[a.months, a.days, a.seconds]",
		"[a.hour, a.minute, a.second, a.millisecond, a.microsecond, a.nanosecond]", "[a.x, a.y, a.srid, a.crs]",
		"substring('abc', a, b)", "replace(a, b, 'x')", "round(a, 1, 'HALF_EVEN')",
	}
	for op := range strings.SplitSeq("AND,OR,XOR,=,<>,<,<=,>,>=,IN,STARTS WITH,ENDS WITH,CONTAINS,=~,+,-,*,/,%,^,||", ",") {
		expressions = append(expressions, "a "+op+" b")
	}
	for _, f := range cypher.Functions {
		switch {
		case f.Volatile || !eval.Implements(f.Name):
		case f.Aggregate:
			expressions = append(expressions, "COLLECT { UNWIND [a, b] AS x RETURN "+f.Name+[]string{"(x)", "(x, 0.3)"}[len(f.Params)-1]+" }")
		default:
			for n := max(1, f.MinArgs); n <= min(2, len(f.Params)) && (n == 1 || f.Name != "normalize"); n++ {
				expressions = append(expressions, f.Name+[]string{"(a)", "(a, b)"}[n-1])
			}
		}
	}
	return expressions
}

// neo4jFault reports whether Neo4j 5.26 is known to get an expression wrong on these values.
func neo4jFault(expression string, a, b graph.Value) bool {
	both := graph.Format(graph.List{a, b})
	if strings.Contains(both, "\uFFFD") && strings.Contains(both, "\U0001F600") {
		return true // it sorts strings by code point, but those from a list parameter by UTF-16 unit
	}
	switch name, _, _ := strings.Cut(expression, "("); name {
	case "a < b", "a <= b", "a > b", "a >= b", "all": // it finds -0.0 less than 0.0
		return strings.Contains(both, "-0.0")
	case "round": // it goes through a 64-bit integer
		return a == graph.Float(1e300)
	case "split", "replace": // it cuts a character in two
		return a == graph.String("\U0001F600") && b == graph.String("")
	}
	return false
}

// Each operator and function meets every value, or pair of values, that the interpreter accepts for it.
func TestNeo4jAgreesOnEveryOperatorAndFunction(t *testing.T) {
	engine, empty := enginetest.Named(t, *engineName), &graph.Graph{}
	values := run(t, empty, "RETURN "+hostileValues).Rows[0][0].(graph.List)
	compared := 0
	for _, expression := range valueExpressions() {
		text := "UNWIND $cases AS c WITH c[0] AS a, c[1] AS b RETURN " + expression + " AS r"
		q, err := cypher.Compile(text)
		require.NoError(t, err, text)
		x, _ := cypher.ParseExpr(expression)
		seconds := values[:1]
		if strings.Contains(strings.Join(cypher.FreeVars(x), ""), "b") {
			seconds = values
		}
		var cases graph.List
		var wants []*eval.Result
		for _, a := range values {
			for _, b := range seconds {
				want, err := eval.Run(empty, q, graph.Map{"cases": graph.List{graph.List{a, b}}}, eval.Options{})
				if err == nil && !neo4jFault(expression, a, b) {
					cases, wants = append(cases, graph.List{a, b}), append(wants, want)
				}
			}
		}
		got, err := engine.Query(t.Context(), "CALL () { "+text+" } RETURN collect([r])", graph.Map{"cases": cases})
		if err != nil {
			t.Errorf("%s: %.200v", expression, err)
			continue
		}
		wrong := 0
		for i, row := range got.Rows[0][0].(graph.List) {
			if compared++; !wants[i].Allows(graph.Table{Rows: [][]graph.Value{row.(graph.List)}}) {
				if wrong++; wrong <= 4 {
					t.Errorf("%s on %s is %s, and ours %s", expression, graph.Format(cases[i]), graph.Format(row), show(wants[i].Rows))
				}
			}
		}
	}
	t.Logf("%d values compared", compared)
	require.Greater(t, compared, 50_000)
}
