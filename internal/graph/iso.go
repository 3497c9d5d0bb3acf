package graph

import (
	"fmt"
	"strings"
	"time"
)

// ISO writes t in ISO 8601, leaving out seconds that are zero.
func (t Temporal) ISO() string {
	switch t.Kind {
	case Date:
		return isoDate(t.Days)
	case LocalTime:
		return isoClock(t.Nanos)
	case Time:
		return isoClock(t.Nanos) + isoOffset(t.Offset)
	}
	text := isoDate(t.Days) + "T" + isoClock(t.Nanos)
	if t.Kind == DateTime {
		text += isoOffset(t.Offset)
	}
	if t.Zone != "" {
		text += "[" + t.Zone + "]"
	}
	return text
}

func isoDate(days int64) string {
	year, month, day := time.Unix(days*secondsPerDay, 0).UTC().Date()
	if year < 0 || year > 9999 {
		return fmt.Sprintf("%+05d-%02d-%02d", year, month, day)
	}
	return fmt.Sprintf("%04d-%02d-%02d", year, month, day)
}

func isoClock(nanos int64) string {
	seconds := nanos / nanosPerSecond
	text := fmt.Sprintf("%02d:%02d:%02d.%09d", seconds/3600, seconds/60%60, seconds%60, nanos%nanosPerSecond)
	for _, zeros := range []string{"000", "000", ".000", ":00"} {
		shorter, ok := strings.CutSuffix(text, zeros)
		if !ok {
			break
		}
		text = shorter
	}
	return text
}

func isoOffset(seconds int) string {
	sign := "+"
	if seconds == 0 {
		return "Z"
	} else if seconds < 0 {
		sign, seconds = "-", -seconds
	}
	return sign + isoClock(int64(seconds)*nanosPerSecond)
}

// ISO writes d in ISO 8601, with a sign on each negative part.
func (d Duration) ISO() string {
	part := func(n int64, unit string) string {
		if n == 0 {
			return ""
		}
		return fmt.Sprint(n, unit)
	}
	seconds, nanos, sign := d.Seconds, d.Nanos, ""
	if seconds < 0 && nanos > 0 {
		seconds, nanos, sign = seconds+1, nanosPerSecond-nanos, "-"
	}
	clock := part(seconds/3600, "H") + part(seconds/60%60, "M")
	if seconds %= 60; nanos == 0 {
		clock += part(seconds, "S")
	} else {
		clock += strings.TrimRight(fmt.Sprintf("%s%d.%09d", sign, max(seconds, -seconds), nanos), "0") + "S"
	}
	date := part(d.Months/12, "Y") + part(d.Months%12, "M") + part(d.Days, "D")
	switch {
	case clock != "":
		return "P" + date + "T" + clock
	case date != "":
		return "P" + date
	}
	return "PT0S"
}
