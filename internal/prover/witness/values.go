package witness

import (
	"math"
	"regexp/syntax"
	"strconv"
	"strings"
	"unicode"

	"cydiff/internal/graph"
)

// oddValues break the laws that hold for small integers. The commoner reasons stand more than once.
var oddValues = []graph.Value{
	nil, nil, graph.Bool(true), graph.Bool(false),
	graph.Int(0), graph.Int(1), graph.Int(-1), graph.Int(-3), graph.Int(7),
	graph.Int(1<<53 + 1), graph.Int(math.MaxInt64), graph.Int(math.MinInt64 + 1),
	graph.Float(1), graph.Float(1), graph.Float(0), graph.Float(0.5), graph.Float(-1.5), graph.Float(2.5), graph.Float(0.1),
	graph.Float(math.NaN()), graph.Float(math.NaN()), graph.Float(math.Inf(1)), graph.Float(math.Inf(-1)),
	graph.Float(1 << 53), graph.Float(1e308), graph.Float(math.Copysign(0, -1)),
	graph.String(""), graph.String("a"), graph.String("b"), graph.String("ab"), graph.String("A"), graph.String(" a "),
	graph.String("1"), graph.String("01"), graph.String("1.5"), graph.String("true"), graph.String("a\nb"), graph.String("ß"),
	graph.List{}, graph.List{graph.Int(1)}, graph.List{graph.Int(1), graph.Int(1)}, graph.List{graph.Int(2), graph.Int(1)},
	graph.List{graph.Int(1), graph.Int(2), graph.Int(3)}, graph.List{graph.Float(1)}, graph.List{graph.Float(math.NaN())},
	graph.List{graph.String("a"), graph.String("b")}, graph.List{graph.Bool(true), graph.Bool(false)},
	graph.Temporal{Kind: graph.Date, Days: 18292}, graph.Temporal{Kind: graph.DateTime, Days: 18321},
	graph.Temporal{Kind: graph.LocalDateTime, Days: 18321}, graph.Temporal{Kind: graph.LocalTime}, graph.Temporal{Kind: graph.Time},
	graph.Duration{Days: 1}, graph.Duration{Months: 1}, graph.Point{SRID: graph.Cartesian, X: 1, Y: 2},
}

// oddParams are values that only a parameter can hold.
var oddParams = []graph.Value{
	nil, graph.List{nil}, graph.List{graph.Int(1), nil}, graph.List{graph.Int(1), graph.Float(1)},
	graph.List{graph.Int(1), graph.String("a")}, graph.List{graph.List{graph.Int(1)}}, graph.Map{}, graph.Map{"k": nil},
}

// value guesses a value for a key. It may be null, or one that conform has yet to make storable.
func (s *Search) value(key string) graph.Value {
	var v graph.Value
	switch roll := s.rng.IntN(12); {
	case roll < 3:
		return pick(s.rng, oddValues)
	case roll < 7:
		v = pick(s.rng, s.clues.Values[key])
	case roll < 9:
		v = pick(s.rng, s.clues.suspects)
	case roll < 10:
		v = pick(s.rng, s.clues.Literals)
	}
	if v == nil {
		return graph.Int(s.rng.IntN(4))
	}
	if s.rng.IntN(3) == 0 {
		return v
	}
	return s.near(v)
}

// near returns a value that is just beside v, equal to it without being the same, or made of it.
func (s *Search) near(v graph.Value) graph.Value {
	if _, isList := v.(graph.List); !isList && v != nil && s.rng.IntN(10) == 0 {
		return graph.List{v, v}[:1+s.rng.IntN(2)]
	}
	switch v := v.(type) {
	case graph.Bool:
		return !v
	case graph.Int:
		return s.nearInt(v)
	case graph.Float:
		next := graph.Float(math.Nextafter(float64(v), math.Inf(1)))
		return pick(s.rng, graph.List{whole(v), whole(v) + 1, v + 0.25, v - 0.25, -v, next})
	case graph.String:
		return s.nearString(v)
	case graph.List:
		return s.nearList(v)
	case graph.Temporal:
		if v.Kind == graph.Time || v.Kind == graph.LocalTime {
			v.Nanos = (v.Nanos + 1e9) % 86400e9
		} else {
			v.Days += pick(s.rng, []int64{-366, -31, -1, 1, 31, 366})
		}
		return v
	}
	return v
}

// whole truncates f the same way on every processor.
func whole(f graph.Float) graph.Int {
	if math.Abs(float64(f)) < 1<<62 {
		return graph.Int(f)
	}
	return 0
}

func (s *Search) nearInt(v graph.Int) graph.Value {
	const maxLength = 300
	other, _ := pick(s.rng, s.clues.Literals).(graph.Int)
	switch roll := s.rng.IntN(8); {
	case roll == 0 && len(s.clues.sizes) > 0 && v >= 0 && v < maxLength:
		return s.ofLength(int(v) + s.rng.IntN(2))
	case roll == 1:
		return pick(s.rng, graph.List{v + other, v - other, v * other, v * 2, -v, graph.String(strconv.Itoa(int(v)))})
	case roll == 2:
		return v + graph.Int(s.rng.IntN(81)-40)
	}
	return pick(s.rng, graph.List{v + 1, v - 1, v + 1, v - 1, graph.Float(v), graph.Float(v), graph.Float(v) + 0.5, graph.Float(v) - 0.5})
}

// ofLength returns a list or a string of n items, in which neighbours differ.
func (s *Search) ofLength(n int) graph.Value {
	list, text := make(graph.List, n), make([]byte, n)
	for i := range n {
		list[i], text[i] = graph.Int(i+1), byte('a'+i%26)
	}
	return pick(s.rng, graph.List{list, graph.String(text)})
}

func (s *Search) nearString(v graph.String) graph.Value {
	text, runes := string(v), []rune(v)
	other, _ := pick(s.rng, s.clues.Literals).(graph.String)
	switch roll := s.rng.IntN(6); {
	case roll < 3 && strings.ContainsAny(text, `.*+?[(|\`):
		if re, err := syntax.Parse(text, syntax.Perl); err == nil {
			return graph.String(s.matching(re))
		}
	case roll == 3 && len(runes) > 0:
		return graph.String(pick(s.rng, []string{string(runes[1:]), string(runes[:len(runes)-1])}))
	case roll == 4:
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return graph.Int(n)
		}
	}
	upper, lower := graph.String(strings.ToUpper(text)), graph.String(strings.ToLower(text))
	return pick(s.rng, graph.List{v + "z", "z" + v, "z" + v + "z", " " + v, v + " ", v + other, other + v, upper, lower})
}

// matching returns a text that re is likely to match.
func (s *Search) matching(re *syntax.Regexp) string {
	const maxText = 1000
	repeats := 1
	switch re.Op {
	case syntax.OpLiteral:
		if re.Flags&syntax.FoldCase != 0 && s.rng.IntN(2) == 0 {
			return strings.ToLower(string(re.Rune))
		}
		return string(re.Rune)
	case syntax.OpCharClass:
		if r := pick(s.rng, re.Rune); unicode.IsPrint(r) {
			return string(r)
		}
		return "z"
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return "z"
	case syntax.OpAlternate:
		return s.matching(pick(s.rng, re.Sub))
	case syntax.OpStar, syntax.OpQuest:
		repeats = s.rng.IntN(2)
	case syntax.OpPlus:
		repeats = 1 + s.rng.IntN(2)
	case syntax.OpRepeat:
		repeats = pick(s.rng, []int{re.Min, max(re.Min, re.Max)})
	}
	var text strings.Builder
	for i := 0; i < repeats && text.Len() < maxText; i++ {
		for _, sub := range re.Sub {
			text.WriteString(s.matching(sub))
		}
	}
	return text.String()
}

func (s *Search) nearList(v graph.List) graph.Value {
	if len(v) == 0 {
		return graph.List{s.value("")}
	}
	item, rest := pick(s.rng, v), v[:len(v)-1:len(v)-1]
	return pick(s.rng, graph.List{
		item, rest, graph.List{}, append(graph.List{item}, v...),
		append(graph.List{s.near(item)}, v...), append(rest, v[len(v)-1], s.near(item)), append(rest, s.near(item)),
	})
}
