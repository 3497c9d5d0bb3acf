package eval

import (
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

const (
	nanosPerSecond  = 1_000_000_000
	secondsPerDay   = 86_400
	secondsPerMonth = 2_629_746 // a twelfth of the mean Gregorian year
)

func floorDiv(a, b int64) (quotient, rest int64) {
	if quotient, rest = a/b, a%b; rest < 0 {
		return quotient - 1, rest + b
	}
	return quotient, rest
}

// An amount is a duration in the making: months, days and seconds, with their fractions.
type amount [3]big.Rat

// A unit of durations is so much of one part of an amount.
type unit struct {
	name       string
	part       int
	times, per int64
}

var units = []unit{
	{"years", 0, 12, 1}, {"months", 0, 1, 1}, {"weeks", 1, 7, 1}, {"days", 1, 1, 1},
	{"hours", 2, 3600, 1}, {"minutes", 2, 60, 1}, {"seconds", 2, 1, 1},
	{"quarters", 0, 3, 1}, {"milliseconds", 2, 1, 1e3}, {"microseconds", 2, 1, 1e6}, {"nanoseconds", 2, 1, 1e9},
}

func (a *amount) add(u unit, decimal string) {
	n, ok := new(big.Rat).SetString(strings.Replace(decimal, ",", ".", 1))
	if !ok {
		panic(fault(ErrRuntime, "a duration cannot have %s %s", decimal, u.name))
	}
	a[u.part].Add(&a[u.part], n.Mul(n, big.NewRat(u.times, u.per)))
}

// duration carries each fraction into the next smaller part.
func (a *amount) duration() graph.Duration {
	var whole [4]int64
	carried := new(big.Rat)
	for i, next := range []*big.Rat{big.NewRat(secondsPerMonth, secondsPerDay), big.NewRat(secondsPerDay, 1), big.NewRat(nanosPerSecond, 1), {}} {
		if i < len(a) {
			carried.Add(carried, &a[i])
		}
		n := new(big.Int).Quo(carried.Num(), carried.Denom())
		if whole[i] = n.Int64(); !n.IsInt64() {
			panic(overflow())
		}
		carried.Mul(carried.Sub(carried, new(big.Rat).SetInt(n)), next)
	}
	return newDuration(whole[0], whole[1], whole[2], whole[3])
}

func newDuration(months, days, seconds, nanos int64) graph.Duration {
	carry, nanos := floorDiv(nanos, nanosPerSecond)
	seconds = addInts(seconds, carry)
	addInts(addInts(multiplyInts(months, secondsPerMonth), multiplyInts(days, secondsPerDay)), seconds) // the length must fit
	return graph.Duration{Months: months, Days: days, Seconds: seconds, Nanos: int(nanos)}
}

// durationSyntax has two forms, whose groups each follow the first seven units.
var durationSyntax = sync.OnceValue(func() *regexp.Regexp {
	byUnits := strings.ReplaceAll(`(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?`, "#", `([+-]?\d{1,19}(?:[.,]\d{1,19})?)`)
	const likeDate = `(\d{4})-?(\d\d)()-?(\d\d)T(\d\d):?(\d\d):?(\d\d(?:[.,]\d{1,9})?)`
	return regexp.MustCompile(`(?i)^([+-]?)P(?:` + byUnits + `|` + likeDate + `)$`)
})

func duration(_ *interp, a args) val {
	var sum amount
	if m, ok := a.vals[0].v.(graph.Map); ok {
		if len(m) == 0 {
			panic(fault(ErrRuntime, "a duration needs at least one unit"))
		}
		for _, key := range m.Keys() {
			i := slices.IndexFunc(units, func(u unit) bool { return strings.EqualFold(u.name, key) })
			if number(key, m[key]); i < 0 {
				panic(fault(ErrRuntime, "a duration has no unit %s", graph.Name(key)))
			}
			sum.add(units[i], graph.Format(m[key]))
		}
		return fixed(sum.duration())
	}
	parts := durationSyntax().FindStringSubmatch(a.text(0))
	if parts == nil || strings.Join(parts[2:], "") == "" {
		panic(fault(ErrRuntime, "duration cannot read %s", graph.Format(a.vals[0].v)))
	}
	for i, decimal := range parts[2:] {
		if decimal != "" {
			sum.add(units[i%7], decimal)
		}
	}
	if parts[1] == "-" {
		return fixed(addDurations(graph.Duration{}, sum.duration(), -1))
	}
	return fixed(sum.duration())
}

func addDurations(a, b graph.Duration, sign int64) graph.Duration {
	return newDuration(addInts(a.Months, sign*b.Months), addInts(a.Days, sign*b.Days),
		addInts(a.Seconds, multiplyInts(sign, b.Seconds)), int64(a.Nanos)+sign*int64(b.Nanos))
}

// temporalArithmetic adds and subtracts durations.
func temporalArithmetic(op cypher.Op, a, b graph.Value) graph.Value {
	if kinds := cypher.KindOf(a) | cypher.KindOf(b); kinds&cypher.KDuration != 0 && kinds&cypher.KNumber != 0 && (op == cypher.Mul || op == cypher.Div) {
		panic(fault(ErrUnsupported, "scaling a duration"))
	}
	if _, ok := b.(graph.Temporal); ok && op == cypher.Add {
		a, b = b, a
	}
	if d, ok := b.(graph.Duration); ok && (op == cypher.Add || op == cypher.Sub) {
		if op == cypher.Sub {
			d = addDurations(graph.Duration{}, d, -1)
		}
		switch a := a.(type) {
		case graph.Duration:
			return addDurations(a, d, 1)
		case graph.Temporal:
			return shift(a, d)
		}
	}
	panic(cannotCombine(op, a, b))
}

// shift adds months and days by the calendar, and then seconds by the clock.
func shift(t graph.Temporal, d graph.Duration) graph.Temporal {
	if math.Abs(float64(d.Months))+math.Abs(float64(d.Days))/30+math.Abs(float64(d.Seconds))/secondsPerMonth > 1e6 {
		panic(fault(ErrUnsupported, "moving an instant by more than a million months"))
	}
	if t.Kind == graph.Date {
		d.Days, d.Seconds, d.Nanos = d.Days+d.Seconds/secondsPerDay, 0, 0
	}
	if hasDate(t.Kind) {
		year, month, day := wallClock(t).Date()
		last := time.Date(year, month+time.Month(d.Months)+1, 0, 0, 0, 0, 0, time.UTC)
		t.Days = fromTime(graph.Date, last, "").Days - int64(max(0, last.Day()-day)) + d.Days
	}
	loc := time.FixedZone("", t.Offset)
	if t.Zone != "" {
		t, loc = inZone(t, true), location(t.Zone)
	}
	at := time.Unix(t.Days*secondsPerDay-int64(t.Offset)+d.Seconds, t.Nanos+int64(d.Nanos))
	return fromTime(t.Kind, at.In(loc), t.Zone)
}
