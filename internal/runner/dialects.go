package runner

import (
	"cydiff/internal/cypher"
	"cydiff/internal/eval"
)

// A knownDialect is one that some engine has. Its probes hold Neo4j's answers on probeGraph.
type knownDialect struct {
	Dialect
	probes []probe
}

type probe struct{ query, want string }

func dialect(trait eval.Trait, summary string, probes ...probe) knownDialect {
	return knownDialect{Dialect{Name: string(trait), Summary: summary, Traits: []eval.Trait{trait}}, probes}
}

func (d knownDialect) notation() knownDialect {
	d.Notation = true
	return d
}

func (d knownDialect) documented() knownDialect {
	d.Documented = true
	return d
}

// functionDialect is for a meaning of its own that the interpreter has no trait for.
func functionDialect(name, summary string, functions []string, probes ...probe) knownDialect {
	d := knownDialect{Dialect{Name: name, Summary: summary}, probes}
	for _, f := range functions {
		d.Features = append(d.Features, cypher.FunctionFeature(f))
	}
	return d
}

// knownDialects are asked of every engine but Neo4j. Each hides any fault that only shows where it
// applies, so only what an engine does throughout belongs here.
var knownDialects = []knownDialect{
	dialect(eval.Uniqueness, "One MATCH may use a relationship twice.",
		probe{"MATCH (:A)-[r]-()-[s]-(x) RETURN count(r), count(s)", "1, 1"}),
	dialect(eval.ParallelRels, "Parallel relationships count once unless the query reads them.",
		probe{"MATCH (:P)-->(:Q) RETURN count(*)", "2"}).documented(),
	dialect(eval.UndirectedLoop, "An undirected hop meets a self loop from both ends.",
		probe{"MATCH (:L)-[r]-() RETURN count(r)", "1"}),
	dialect(eval.UndirectedLoopPath, "An undirected hop of variable length meets a self loop from both ends.",
		probe{"MATCH p = (:L)-[*1..2]-() RETURN count(p)", "1"}),
	dialect(eval.VarLengthList, "The variable of a variable-length hop is not a list of relationships.",
		probe{"MATCH (:A)-[r*2]->() RETURN r", "[[:T], [:T]]"}).notation(),

	dialect(eval.NestedNull, "A null inside a list or a map does not make a comparison null.",
		probe{"RETURN [null] = [null], [1] = [null], {a: null} = {a: null}", "null, null, null"},
		probe{"RETURN [1, null] = [2, null], [null] IN [[1]], {a: null, b: 1} = {a: 1, b: 2}", "false, null, false"},
		probe{"UNWIND [{a: null}, {a: null}, [null], [null]] AS x RETURN count(DISTINCT x)", "2"}),
	dialect(eval.NaNCompared, "NaN compares in another way.",
		probe{"UNWIND [0.0] AS z WITH z / z AS n RETURN n > 1, n >= 1, n < 1, n = n, n <> n", "false, false, false, false, true"},
		probe{"UNWIND [0.0] AS z WITH z / z AS n RETURN n IN [n], n IN [1], [n] = [n], [n] = [1]", "false, false, false, false"}),
	dialect(eval.NaNSorted, "NaN does not sort after the other numbers.",
		probe{"UNWIND [1.0, 0.0, -1.0] AS z WITH z / abs(z) AS n RETURN n ORDER BY n", "-1.0; 1.0; NaN"},
		probe{"UNWIND [1.0, 0.0] AS z RETURN max(z / z), min(z / z)", "NaN, 1.0"}),
	dialect(eval.MixedOrder, "Values of different types sort in another order, or not at all.",
		probe{"UNWIND [1, true, 'a', [1], {k: 1}] AS x RETURN x ORDER BY x", "{k: 1}; [1]; 'a'; true; 1"},
		probe{"UNWIND [1, true, 'a', [1]] AS x RETURN min(x), max(x)", "[1], 1"}),
	dialect(eval.MixedCompared, "< between values of two types is not null.",
		probe{"UNWIND [true, 'a', [1]] AS x RETURN x < 1, 1 <= x", "null, null; null, null; null, null"}),
	dialect(eval.CompositeCompared, "< on booleans, lists or maps has another meaning, or none.",
		probe{"RETURN false < true, [1] < [1, 0], [1, 'a'] < [1, 2], [2] < [1, 0], {a: 1} < {a: 2}", "true, true, null, false, true"}),
	dialect(eval.CompositeOrder, "Lists or maps sort in another order, or not at all.",
		probe{"UNWIND [[2], [1, null], [1, 0], ['a'], []] AS x RETURN x ORDER BY x", "[]; ['a']; [1, 0]; [1, null]; [2]"},
		probe{"UNWIND [{b: 0}, {a: 1, b: 0}, {a: 2}] AS x RETURN x ORDER BY x", "{a: 2}; {b: 0}; {a: 1, b: 0}"}),
	dialect(eval.MixedNumbers, "1 and 1.0 stay apart under DISTINCT or grouping.",
		probe{"UNWIND [1, 1.0] AS x WITH DISTINCT x RETURN count(*)", "1"},
		probe{"UNWIND [[1], [1.0]] AS x RETURN count(DISTINCT x)", "1"}),
	dialect(eval.LargeIntAsFloat, "A large integer is rounded before it is compared with a float.",
		probe{"UNWIND [9007199254740993] AS x RETURN x = 9007199254740992.0", "false"}),

	dialect(eval.IntegerSum, "The sum of integers is a float.",
		probe{"UNWIND [1, 2] AS x RETURN sum(x)", "3"}).notation(),
	dialect(eval.EmptyStats, "A statistic of too few values has another value.",
		probe{"UNWIND [] AS x RETURN avg(x)", "null"},
		probe{"UNWIND [] AS x RETURN stDevP(x), percentileDisc(x, 0.5)", "null, null"}),
	dialect(eval.Percentile, "A percentile of integers is a float.",
		probe{"UNWIND [1, 2, 3] AS x RETURN percentileDisc(x, 0.5)", "2"}).notation(),
	dialect(eval.FloatText, "A float is spelled in another way as a string.",
		probe{"RETURN toString(1.5), toString(1.0)", "'1.5', '1.0'"}).notation(),
	dialect(eval.LongFloat, "Floats are sent with fewer digits than they have.",
		probe{"RETURN 0.1 + 0.2", "0.30000000000000004"}).notation(),
	dialect(eval.NegativeZero, "Zero may have another sign.",
		probe{"UNWIND [0.0] AS z RETURN z * -1, -z, ceil(z - 0.5)", "-0.0, 0.0, -0.0"}).notation(),
	dialect(eval.NonFinite, "Arithmetic has another outcome where it should give NaN or an infinity.",
		probe{"UNWIND [0.0] AS z RETURN 1 / z > 1, sqrt(z - 1) IS NULL, log(z) < 0, (1.5 % z) IS NULL", "true, false, true, false"}),
	dialect(eval.NegativeHalf, "A negative half is rounded away from zero.",
		probe{"RETURN round(-1.5)", "-1.0"}),
	dialect(eval.RoundedInt, "Rounding an integer, or the sign of a float, gives another type.",
		probe{"RETURN ceil(1), floor(1), round(1), sign(-0.5)", "1.0, 1.0, 1.0, -1"}).notation(),
	dialect(eval.ParsedString, "Conversions read strings by other rules.",
		probe{"RETURN toInteger('1.7'), toInteger('1e3'), toInteger('1x'), toInteger(''), toInteger('-1.5')", "1, 1000, null, null, -1"},
		probe{"RETURN toFloat('1x'), toFloat(''), toFloat(' 1 '), toBoolean('TRUE'), toBoolean(' true')", "null, null, 1.0, true, true"}),
	dialect(eval.OddConvert, "Conversions between unlike types follow other rules.",
		probe{"RETURN toInteger(true), toBoolean(0), toBoolean(2)", "1, false, true"},
		probe{"RETURN toStringOrNull([1]), toFloatOrNull(true), toIntegerOrNull({}), toBooleanOrNull(1.5)", "null, null, null, null"}),

	dialect(eval.NonASCII, "Strings beyond ASCII are measured, cased or ordered by other rules.",
		probe{"RETURN size('é'), substring('éa', 1), reverse('éa'), toUpper('é'), 'z' < 'é'", "1, 'a', 'aé', 'É', true"},
		probe{"RETURN toUpper('ß')", "'SS'"}),
	dialect(eval.NonStringTest, "STARTS WITH and its kin are not null on other types.",
		probe{"UNWIND [1, 'a'] AS x RETURN x STARTS WITH 'a'", "null; true"}),
	dialect(eval.MixedConcat, "+ joins unlike types by other rules.",
		probe{"RETURN 'a' + 1, 1 + 'a', [1] + 2, 2 + [1], [1] + null", "'a1', '1a', [1, 2], [2, 1], null"}),
	dialect(eval.EmptyString, "split and replace treat an empty string in another way.",
		probe{"RETURN split('', ','), split('ab', ''), split('a,', ','), replace('ab', '', '-')", "[''], ['a', 'b'], ['a', ''], '-a-b-'"}),
	dialect(eval.NullArgument, "A null after the first argument does not give null.",
		probe{"RETURN [1][null], [1][null..], [1][..null], split('a', null), replace('a', null, 'b')", "null, null, null, null, null"}),
	dialect(eval.UnwindNull, "UNWIND of null does not give no rows.",
		probe{"UNWIND null AS x RETURN count(*)", "0"}),
	dialect(eval.UnwindScalar, "UNWIND of what is no list does not give that one value.",
		probe{"UNWIND 1 AS x RETURN x", "1"}),
	dialect(eval.ScalarAsList, "Another value does not stand for a list of itself.",
		probe{"UNWIND [1, [1]] AS x RETURN 1 IN x, [y IN x | y]", "true, [1]; true, [1]"}),
	dialect(eval.ListAsPredicate, "A list does not stand for whether it has items.",
		probe{"UNWIND [[], [1], true] AS x WITH x WHERE x RETURN count(*)", "2"}),
	dialect(eval.NullQuantifier, "all, any, none and single treat an unknown item in another way.",
		probe{"WITH [1, null] AS l RETURN all(x IN l WHERE x = 1), any(x IN l WHERE x = 2), none(x IN l WHERE x = 2), single(x IN l WHERE x = 1)",
			"null, null, null, null"}),
	dialect(eval.NullCase, "CASE matches a null subject with a null WHEN.",
		probe{"UNWIND [null] AS x RETURN CASE x WHEN null THEN 1 ELSE 2 END", "2"}),

	functionDialect("coarse-time", "Times have fewer digits, and durations other parts.",
		[]string{"localtime", "localdatetime", "time", "datetime", "duration"},
		probe{"RETURN localtime('08:00:01.123456789').nanosecond, duration('P40D').days", "123456789, 40"}).notation(),
	functionDialect("coarse-points", "Points have fewer digits, or fewer coordinate systems.", []string{"point"},
		probe{"RETURN point({latitude: 0.1, longitude: 0.1}).latitude", "0.1"}).notation(),
}
