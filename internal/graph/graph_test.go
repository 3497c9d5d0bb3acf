package graph

import (
	"cmp"
	"errors"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	nan, minusZero = Float(math.NaN()), Float(math.Copysign(0, -1))
	left, right    = &Node{ID: 0, Labels: []string{"A", "b c"}, Props: Map{"p": Int(1)}}, &Node{ID: 1}
	backward       = &Rel{Type: "R", From: 1, To: 0, Props: Map{"w": Float(2)}}
)

// ascending holds classes of equivalent values, of which no two are the same.
var ascending = []List{
	{Map{}}, {Map{"a": Int(1)}, Map{"a": Float(1)}}, {Map{"a": nil}}, {Map{"b": Int(0)}}, {Map{"a": nil, "b": nil}},
	{left}, {right}, {backward},
	{List{}}, {List{String("a")}}, {List{Int(1)}}, {List{Int(1), nil}}, {List{nan}}, {List{nil}},
	{Path{Nodes: []*Node{left}}}, {Path{Nodes: []*Node{left, right}, Rels: []*Rel{backward}}},
	{Point{SRID: WGS84}}, {Point{SRID: Cartesian}},
	{Temporal{Kind: DateTime, Nanos: 3600e9, Offset: 7200}}, {Temporal{Kind: DateTime}}, {Temporal{Kind: DateTime, Nanos: 3600e9, Offset: 3600}},
	{Temporal{Kind: Date}}, {Temporal{Kind: LocalTime}}, {Duration{Seconds: 86400}}, {Duration{Days: 1}}, {Duration{Months: 1}},
	{String("")}, {String("Z")}, {String("a")}, {String("\uFFFD")}, {String("\U0001F600")}, {Bool(false)}, {Bool(true)},
	{Float(math.Inf(-1))}, {Int(math.MinInt64), Float(math.MinInt64)}, {Int(0), Float(0), minusZero}, {Float(0.5)},
	{Int(1 << 53), Float(1 << 53)}, {Int(1<<53 + 1)}, {Int(math.MaxInt64)}, {Float(1 << 63)}, {nan}, {nil},
}

func TestOrderEquivalenceAndIdentity(t *testing.T) {
	for i, class := range ascending {
		for j, other := range ascending {
			for k, a := range class {
				for l, b := range other {
					pair, same := Format(List{a, b}), i == j && k == l
					assert.Equal(t, cmp.Compare(i, j), Order(a, b), pair)
					assert.Equal(t, same, Same(a, b), pair)
					assert.Equal(t, same, Key(a) == Key(b), pair)
				}
			}
		}
	}
}

func TestEqual(t *testing.T) {
	for _, c := range [][3]Value{
		{Int(1), Float(1), Bool(true)},
		{minusZero, Int(0), Bool(true)},
		{nan, nan, Bool(false)},
		{nil, nil, nil},
		{Int(1), String("1"), Bool(false)},
		{List{nil, Int(1)}, List{nil, Int(1)}, nil},
		{List{nil, Int(1)}, List{nil, Int(2)}, Bool(false)},
		{List{nil}, List{}, Bool(false)},
		{Map{"a": nil}, Map{"a": Int(1)}, nil},
		{Map{"a": nil}, Map{"b": nil}, Bool(false)},
		{left, &Node{ID: 0}, Bool(true)},
	} {
		assert.Equal(t, c[2], Equal(c[0], c[1]), Format(List(c[:])))
	}
}

func TestFormat(t *testing.T) {
	for want, v := range map[string]Value{
		"[1.0, -0.0, 1e21, 0.000001, 1.5e-7, NaN, -Inf]":    List{Float(1), minusZero, Float(1e21), Float(1e-6), Float(1.5e-7), nan, Float(math.Inf(-1))},
		`'it\'s \\ \n \u001B é'`:                            String("it's \\ \n \x1b é"),
		"{``: 1, null: null}":                               Map{"null": nil, "": Int(1)},
		"<(:A:`b c` {p: 1})<-[:R {w: 2.0}]-()>":             Path{Nodes: []*Node{left, right}, Rels: []*Rel{backward}},
		"'1969-12-31T00:00:00.001-01:30'":                   Temporal{Kind: DateTime, Days: -1, Nanos: 1e6, Offset: -5400},
		"['10:00', 'P1Y1M-2DT-0.5S', 'PT-1H-1.5S', 'PT0S']": List{Temporal{Kind: LocalTime, Nanos: 36e12}, Duration{13, -2, -1, 5e8}, Duration{0, 0, -3602, 5e8}, Duration{}},
	} {
		assert.Equal(t, want, Format(v))
	}
	assert.Equal(t, "{`null`: (0.0/0.0), `x``y`: date('1970-01-01')}", Literal(Map{"null": nan, "x`y": Temporal{Kind: Date}}))
}

func TestParseParams(t *testing.T) {
	refuse := func(expr string) (Value, error) { return nil, errors.New("no " + expr) }
	params, err := ParseParams([]byte(`{"i": 9007199254740993, "f": [1.0, 1e0], "m": {"k": null}}`), refuse)
	require.NoError(t, err)
	assert.Equal(t, Map{"i": Int(1<<53 + 1), "f": List{Float(1), Float(1)}, "m": Map{"k": nil}}, params)
	for text, want := range map[string]string{
		`[1]`:                        "must be a JSON object",
		`{"x": 1`:                    "not JSON",
		`{} {}`:                      "text follows",
		`{"x": 9223372036854775808}`: "does not fit",
		`{"x": [{"$cypher": "y"}]}`:  "parameter x: no y",
	} {
		_, err := ParseParams([]byte(text), refuse)
		assert.ErrorContains(t, err, want)
	}
}
