package eval

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // zones must not depend on the machine

	"cydiff/internal/graph"
)

// The fields of an instant, as in the map that builds one.
type fields map[string]int

var (
	dateFields  = []string{"year", "month", "day", "week", "dayofweek", "quarter", "dayofquarter", "ordinalday"}
	clockFields = []string{"hour", "minute", "second", "millisecond", "microsecond", "nanosecond"}
)

func hasDate(k graph.TemporalKind) bool { return k != graph.Time && k != graph.LocalTime }
func hasZone(k graph.TemporalKind) bool { return k == graph.Time || k == graph.DateTime }

// instant returns the constructor of one kind of instant.
func instant(kind graph.TemporalKind) function {
	return plain(func(_ *interp, a args) val {
		if len(a.vals) == 0 {
			return unknown(fromTime(kind, time.Now().UTC(), ""))
		}
		switch v := a.vals[0].v.(type) {
		case graph.String:
			f, zone := parseInstant(kind, string(v))
			return fixed(f.instant(kind, zone))
		case graph.Map:
			f, zone := fieldsOf(kind, v)
			return fixed(f.instant(kind, zone))
		case graph.Temporal:
			if v.Kind == kind {
				return fixed(v)
			}
			panic(fault(ErrUnsupported, "%s of another kind of instant", a.name))
		}
		panic(mismatch(a.name, "a STRING or a MAP", a.vals[0].v))
	})
}

func fieldsOf(kind graph.TemporalKind, m graph.Map) (f fields, zone string) {
	f = fields{}
	for _, key := range m.Keys() {
		switch name := strings.ToLower(key); {
		case name == "timezone" && hasZone(kind) && len(m) > 1:
			zone = string(expect[graph.String](key, m[key]))
		case hasDate(kind) && slices.Contains(dateFields, name), kind != graph.Date && slices.Contains(clockFields, name):
			f[name] = int(expect[graph.Int](key, m[key]))
		default:
			panic(fault(ErrUnsupported, "%s from a map with the key %s", kind.Constructor(), graph.Name(key)))
		}
	}
	return f, zone
}

var instantSyntax = sync.OnceValue(func() map[graph.TemporalKind]*regexp.Regexp {
	const (
		date = `(?P<year>\d{4}|[+-]\d{4,9})(?:-?(?P<month>\d\d)(?:-?(?P<day>\d\d))?|-?W(?P<week>\d\d)(?:-?(?P<dayofweek>\d))?` +
			`|-?Q(?P<quarter>\d)(?:-?(?P<dayofquarter>\d\d))?|-?(?P<ordinalday>\d{3}))?`
		clock  = `(?P<hour>\d\d)(?::?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,](?P<nanosecond>\d{1,9}))?)?)?`
		offset = `(?P<zone>Z|[+-]\d\d(?::?\d\d(?::\d\d)?)?)?`
	)
	whole := func(pattern string) *regexp.Regexp { return regexp.MustCompile(`^` + pattern + `$`) }
	return map[graph.TemporalKind]*regexp.Regexp{
		graph.Date:          whole(date),
		graph.LocalTime:     whole(clock),
		graph.Time:          whole(clock + offset),
		graph.LocalDateTime: whole(date + `(?:T` + clock + `)?`),
		graph.DateTime:      whole(date + `(?:T` + clock + offset + `(?P<zone>\[[\w/+-]+\])?)?`),
	}
})

// parseInstant returns the fields of an ISO string, and its zone as an offset, a [name] or both.
func parseInstant(kind graph.TemporalKind, s string) (f fields, zone string) {
	syntax := instantSyntax()[kind]
	parts := syntax.FindStringSubmatch(s)
	if parts == nil {
		panic(fault(ErrRuntime, "%s cannot read %s", kind.Constructor(), graph.Format(graph.String(s))))
	}
	f = fields{}
	for i, name := range syntax.SubexpNames() {
		switch {
		case name == "" || parts[i] == "":
		case name == "zone":
			zone += parts[i]
		case name == "nanosecond":
			f[name], _ = strconv.Atoi((parts[i] + "00000000")[:9])
		default:
			f[name], _ = strconv.Atoi(parts[i])
		}
	}
	return f, zone
}

// get returns a field, which is low if it is left out. A field needs the larger one before it.
func (f fields) get(name, larger string, low, high int) int {
	n, ok := f[name]
	if !ok {
		return low
	}
	if _, ok := f[larger]; !ok {
		panic(fault(ErrRuntime, "an instant cannot have a %s without a %s", name, larger))
	} else if n < low || n > high {
		panic(fault(ErrRuntime, "%d is not a valid %s", n, name))
	}
	return n
}

func (f fields) has(name string) bool {
	_, ok := f[name]
	return ok
}

// date returns midnight, in UTC, of the day that the fields name.
func (f fields) date() time.Time {
	year := f.get("year", "year", -999_999_999, 999_999_999)
	day := func(month, day int) time.Time { return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC) }
	daysIn := func(month, months int) int { return int(day(month+months, 1).Sub(day(month, 1)).Hours() / 24) }
	_, weeks := day(12, 28).ISOWeek()
	month, quarter := f.get("month", "year", 1, 12), f.get("quarter", "year", 1, 4)*3-2
	monday := 4 - (int(day(1, 4).Weekday())+6)%7 // of the first week, as a day of January
	ways := map[string]time.Time{
		"month":      day(month, f.get("day", "month", 1, daysIn(month, 1))),
		"week":       day(1, monday+7*(f.get("week", "year", 1, weeks)-1)+f.get("dayofweek", "week", 1, 7)-1),
		"quarter":    day(quarter, f.get("dayofquarter", "quarter", 1, daysIn(quarter, 3))),
		"ordinalday": day(1, f.get("ordinalday", "year", 1, daysIn(1, 12))),
	}
	got, given := day(1, 1), 0
	for name, t := range ways {
		if f.has(name) {
			got, given = t, given+1
		}
	}
	if given > 1 {
		panic(fault(ErrRuntime, "a date goes by month, week, quarter or day of the year, not by several"))
	}
	return got
}

func (f fields) clock() time.Duration {
	seconds := f.get("hour", "hour", 0, 23)*3600 + f.get("minute", "hour", 0, 59)*60 + f.get("second", "minute", 0, 59)
	nanos, room := 0, 1_000_000_000
	for i, unit := range []int{1_000_000, 1_000, 1} {
		if name := clockFields[3+i]; f.has(name) {
			nanos, room = nanos+f.get(name, "second", 0, room/unit-1)*unit, unit
		}
	}
	return time.Duration(seconds)*time.Second + time.Duration(nanos)
}

func (f fields) instant(kind graph.TemporalKind, zone string) graph.Temporal {
	wall := time.Unix(0, 0).UTC()
	if hasDate(kind) && !f.has("year") || !hasDate(kind) && !f.has("hour") {
		panic(fault(ErrRuntime, "%s lacks its year or hour", kind.Constructor()))
	} else if hasDate(kind) {
		wall = f.date()
	}
	t := fromTime(kind, wall.Add(f.clock()), "")
	offset, name, _ := strings.Cut(strings.TrimSuffix(zone, "]"), "[")
	if offset != "" && offset != "Z" && offset[0] != '+' && offset[0] != '-' {
		offset, name = "", offset
	}
	if t.Offset = parseOffset(offset); name == "" {
		return t
	} else if kind != graph.DateTime {
		panic(fault(ErrUnsupported, "a time of day in a named zone"))
	}
	t.Zone = name
	zoned := inZone(t, offset != "")
	if offset != "" && zoned != t {
		panic(fault(ErrRuntime, "the offset %s is not that of %s at that time", offset, name))
	}
	return zoned
}

func parseOffset(s string) int {
	if s == "" || s == "Z" {
		return 0
	}
	digits := strings.ReplaceAll(s[1:], ":", "")
	n, err := strconv.ParseUint((digits + "0000")[:max(6, len(digits))-max(0, 2-len(digits))], 10, 20)
	if err != nil || len(digits)%2 != 0 || digits == "" || n > 18_00_00 || n/100%100 > 59 || n%100 > 59 {
		panic(fault(ErrRuntime, "%s is not an offset from UTC", graph.Format(graph.String(s))))
	}
	seconds := int(n/1_00_00*3600 + n/100%100*60 + n%100)
	if s[0] == '-' {
		return -seconds
	}
	return seconds
}

func location(zone string) *time.Location {
	loc, err := time.LoadLocation(zone)
	if err != nil || zone == "Local" {
		panic(fault(ErrRuntime, "there is no time zone %s", graph.Format(graph.String(zone))))
	}
	return loc
}

// inZone finds the offset that t's zone has at t's wall clock, as Java does. An hour that comes
// twice is the first, unless t's offset is to be kept, and one that is skipped moves on.
func inZone(t graph.Temporal, keepOffset bool) graph.Temporal {
	loc, wall := location(t.Zone), wallClock(t)
	offsetAt := func(at time.Time) int { _, offset := at.In(loc).Zone(); return offset }
	moment := func(offset int) time.Time { return wall.Add(-time.Duration(offset) * time.Second) }
	before := offsetAt(wall.Add(-24 * time.Hour))
	offsets := []int{before, offsetAt(wall.Add(24 * time.Hour))}
	if keepOffset {
		offsets = slices.Insert(offsets, 0, t.Offset)
	}
	if i := slices.IndexFunc(offsets, func(offset int) bool { return offsetAt(moment(offset)) == offset }); i >= 0 {
		before = offsets[i]
	}
	return fromTime(t.Kind, moment(before).In(loc), t.Zone)
}

// wallClock returns the time in UTC at which the clock shows what t does.
func wallClock(t graph.Temporal) time.Time { return time.Unix(t.Days*secondsPerDay, t.Nanos).UTC() }

func fromTime(kind graph.TemporalKind, at time.Time, zone string) graph.Temporal {
	_, offset := at.Zone()
	days, seconds := floorDiv(at.Unix()+int64(offset), secondsPerDay)
	t := graph.Temporal{Kind: kind, Days: days, Nanos: seconds*nanosPerSecond + int64(at.Nanosecond()), Offset: offset, Zone: zone}
	if !hasDate(kind) {
		t.Days = 0
	} else if kind == graph.Date {
		t.Nanos = 0
	}
	return t
}

// instantText is toString, which unlike a result always shows seconds.
func instantText(t graph.Temporal) string {
	if t.Kind == graph.Date {
		return t.ISO()
	}
	clock := graph.Temporal{Kind: graph.LocalTime, Nanos: t.Nanos}.ISO()
	return strings.Replace(t.ISO(), clock, wallClock(t).Format("15:04:05.999999999"), 1)
}
