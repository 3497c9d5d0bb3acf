package eval

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

const storableKinds = cypher.KBool | cypher.KNumber | cypher.KString | instantKinds | cypher.KDuration | cypher.KPoint

// A conversion gives null for what it cannot convert.
type conversion func(*interp, graph.Value) val

// strict returns the function that converts values of some kinds, and refuses the others.
func strict(convert conversion, kinds cypher.Kinds) function {
	return plain(func(in *interp, a args) val { return in.convert(a, convert, kinds) })
}

func (in *interp) convert(a args, convert conversion, kinds cypher.Kinds) val {
	v := a.vals[0].v
	if cypher.KindOf(v)&kinds == 0 {
		panic(fault(ErrRuntime, "%s cannot convert a %s", a.name, kindName(cypher.KindOf(v))))
	}
	in.touchIf(cypher.KindOf(v)&storableKinds == 0, OddConvert)
	return convert(in, v)
}

func eachItem(convert conversion) function {
	return careful(func(in *interp, a args) val {
		in.allocate(len(a.list(0)), itemSize)
		out, d := make(graph.List, len(a.list(0))), a.vals[0].doubt&anyOrder
		for i, item := range a.list(0) {
			in.touchIf(item != nil && cypher.KindOf(item)&storableKinds == 0, OddConvert)
			got := convert(in, item)
			if out[i] = got.v; got.doubt|a.vals[0].item(item).doubt != 0 {
				d |= anyValue.inside()
			}
		}
		return val{out, d.on(out)}
	})
}

func (in *interp) toBoolean(v graph.Value) val {
	switch v := v.(type) {
	case graph.Bool:
		return fixed(v)
	case graph.Int:
		in.touch(OddConvert)
		return fixed(graph.Bool(v != 0))
	case graph.String:
		if word := strings.ToLower(trimControls(v)); word == "true" || word == "false" {
			in.touchIf(word != string(v), ParsedString)
			return fixed(graph.Bool(word == "true"))
		}
	}
	return val{}
}

func trimControls(s graph.String) string {
	return strings.TrimFunc(string(s), func(r rune) bool { return r <= ' ' })
}

func (in *interp) toFloat(v graph.Value) val {
	if isNumber(v) {
		return fixed(graph.Float(asFloat(v)))
	}
	s, ok := v.(graph.String)
	if !ok {
		in.touchIf(cypher.KindOf(v) == cypher.KBool, OddConvert)
		return val{}
	}
	f, ok := parseJavaFloat(trimControls(s))
	in.noteParsed(s)
	if !ok {
		return unknownIf(readsByRelease(s), nil)
	}
	return unknownIf(readsByRelease(s), in.float(f).v)
}

// readsByRelease reports whether s may be a number in another base or with underscores, which later
// releases of Neo4j read as they would a literal. They also trim it.
func readsByRelease(s graph.String) bool {
	digits := strings.TrimLeft(trimControls(s), "+-")
	return len(digits) > 1 && strings.IndexByte(".0123456789", digits[0]) >= 0 &&
		(strings.Contains(digits, "_") || digits[0] == '0' && strings.IndexByte("xXo0123456789", digits[1]) >= 0)
}

// noteParsed records a string that is neither a plain decimal number nor plainly none.
func (in *interp) noteParsed(s graph.String) {
	digits := strings.TrimPrefix(string(s), "-")
	plainNumber := digits != "" && len(digits) < 16 && strings.Trim(strings.Replace(digits, ".", "", 1), "0123456789") == "" &&
		digits[0] != '.' && digits[len(digits)-1] != '.'
	word := strings.ToLower(digits)
	in.touchIf(!plainNumber && (strings.ContainsAny(word, "0123456789") || strings.TrimSpace(word) == "" ||
		strings.Contains(word, "nan") || strings.Contains(word, "inf")), ParsedString)
}

// parseJavaFloat reads what Java does: NaN and Infinity in that spelling, and a suffix d or f.
func parseJavaFloat(s string) (float64, bool) {
	switch s {
	case "NaN", "+NaN", "-NaN":
		return math.NaN(), true
	case "Infinity", "+Infinity":
		return math.Inf(1), true
	case "-Infinity":
		return math.Inf(-1), true
	}
	if strings.ContainsAny(s, "_nN") {
		return 0, false
	}
	if n := len(s) - 1; n > 0 && strings.IndexByte("dDfF", s[n]) >= 0 {
		s = s[:n]
	}
	f, err := strconv.ParseFloat(s, 64)
	return f, err == nil || errors.Is(err, strconv.ErrRange)
}

func (in *interp) toInteger(v graph.Value) val {
	switch v := v.(type) {
	case graph.Int:
		return fixed(v)
	case graph.Bool:
		if in.touch(OddConvert); v {
			return fixed(graph.Int(1))
		}
		return fixed(graph.Int(0))
	case graph.Float:
		// The language does not say what becomes of a float that no integer is near.
		switch {
		case graph.IsNaN(v):
			return unknown(graph.Int(0))
		case v >= 1<<63:
			return unknown(graph.Int(math.MaxInt64))
		case v < -1<<63:
			return unknown(graph.Int(math.MinInt64))
		}
		return fixed(graph.Int(v))
	case graph.String:
		in.noteParsed(v)
		if n := parseDecimal(string(v)); n != nil && n.IsInt64() {
			return unknownIf(readsByRelease(v), graph.Int(n.Int64()))
		}
		return unknownIf(readsByRelease(v) || trimControls(v) != string(v) && parseDecimal(trimControls(v)) != nil, nil)
	}
	return val{}
}

func (in *interp) toIntegerOrFail(a args) val {
	got := in.convert(a, (*interp).toInteger, cypher.KNumber|cypher.KString|cypher.KBool)
	if s, ok := a.vals[0].v.(graph.String); ok && got.v == nil && parseDecimal(string(s)) != nil {
		panic(overflow())
	}
	return got
}

// parseDecimal returns the whole part of a decimal number, or nil. Beyond 64 bits it is only some large number.
func parseDecimal(s string) *big.Int {
	f, err := strconv.ParseFloat(s, 64)
	if strings.Trim(s, "+-.0123456789eE") != "" || strings.ContainsAny(s, "_xX") || err != nil && !errors.Is(err, strconv.ErrRange) {
		return nil
	}
	if math.Abs(f) < 0.5 {
		return new(big.Int)
	}
	exact, ok := new(big.Rat), math.Abs(f) < 1e20
	if ok {
		_, ok = exact.SetString(s)
	}
	if !ok {
		return new(big.Int).Lsh(big.NewInt(1), 64)
	}
	return new(big.Int).Quo(exact.Num(), exact.Denom())
}

func (in *interp) toString(v graph.Value) val {
	switch v := v.(type) {
	case graph.String:
		return fixed(v)
	case graph.Bool, graph.Int:
		return fixed(graph.String(graph.Format(v)))
	case graph.Float:
		in.touch(FloatText)
		// Before Java 19 such a float may get more digits than it needs.
		size := math.Abs(float64(v))
		return unknownIf(size > 1<<53 && size <= math.MaxFloat64 || size < 1e-7 && size > 0, graph.String(javaFloat(float64(v))))
	case graph.Temporal:
		return fixed(graph.String(instantText(v)))
	case graph.Duration:
		return fixed(graph.String(v.ISO()))
	case graph.Point:
		z := ""
		if v.HasZ() {
			z = ", z: " + javaFloat(v.Z)
		}
		return fixed(graph.String(fmt.Sprintf("point({x: %s, y: %s%s, crs: '%s'})", javaFloat(v.X), javaFloat(v.Y), z, crsNames[v.SRID])))
	}
	return val{}
}

// javaFloat spells a float as Neo4j does.
func javaFloat(f float64) string {
	switch size := math.Abs(f); {
	case math.IsInf(f, 0):
		return graph.Format(graph.Float(f)) + "inity"
	case math.IsNaN(f) || size == 0 || 1e-3 <= size && size < 1e7:
		return graph.Format(graph.Float(f))
	}
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	n, _ := strconv.Atoi(exponent)
	return digits + "E" + strconv.Itoa(n)
}
