package eval

import (
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/graph"
)

// instantField returns the fields from which an instant can be built.
func instantField(t graph.Temporal, key string) graph.Value {
	wall := wallClock(t)
	weekYear, week := wall.ISOWeek()
	dateParts := map[string]int{
		"year": wall.Year(), "quarter": (int(wall.Month()) + 2) / 3, "month": int(wall.Month()), "day": wall.Day(),
		"week": week, "weekyear": weekYear, "dayofweek": (int(wall.Weekday())+6)%7 + 1, "ordinalday": wall.YearDay(),
	}
	clockParts := map[string]int{
		"hour": wall.Hour(), "minute": wall.Minute(), "second": wall.Second(),
		"millisecond": wall.Nanosecond() / 1e6, "microsecond": wall.Nanosecond() / 1e3, "nanosecond": wall.Nanosecond(),
	}
	if n, ok := dateParts[strings.ToLower(key)]; ok && hasDate(t.Kind) {
		return graph.Int(n)
	} else if n, ok := clockParts[strings.ToLower(key)]; ok && t.Kind != graph.Date {
		return graph.Int(n)
	}
	panic(fault(ErrUnsupported, "the field %s of a %s", graph.Name(key), kindName(cypher.KindOf(t))))
}

// durationField returns the three parts that a duration keeps apart.
func durationField(d graph.Duration, key string) graph.Value {
	if n, ok := map[string]int64{"months": d.Months, "days": d.Days, "seconds": d.Seconds}[strings.ToLower(key)]; ok {
		return graph.Int(n)
	}
	panic(fault(ErrUnsupported, "the field %s of a DURATION", graph.Name(key)))
}
