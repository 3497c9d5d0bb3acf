package bisect

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cydiff/internal/campaign/suite"
	"cydiff/internal/runner"
)

// Between returns the known versions from one to another, oldest first. The two ends are always
// among them, unless one is only the start of a version, as 5.26 is: that covers its whole line.
func Between(known []string, from, to string) ([]string, error) {
	if compare(from, to) > 0 && !within(from, to) {
		from, to = to, from
	}
	var releases []string
	for _, v := range known {
		if compare(from, v) <= 0 && (compare(v, to) <= 0 || within(v, to)) {
			releases = append(releases, v)
		}
	}
	for _, end := range []string{from, to} {
		if numbers(end) == nil {
			return nil, fmt.Errorf("%q is not a version such as 5.26.30", end)
		}
		if !slices.ContainsFunc(releases, func(v string) bool { return within(v, end) }) {
			releases = append(releases, end) // to be tried, and named if it cannot be had
		}
	}
	slices.SortFunc(releases, compare)
	if len(releases) < 2 {
		return nil, fmt.Errorf("there is only one release from %s to %s", from, to)
	}
	return releases, nil
}

// compare orders versions by their numbers.
func compare(a, b string) int { return slices.Compare(numbers(a), numbers(b)) }

func numbers(version string) []int {
	var parts []int
	for part := range strings.SplitSeq(version, ".") {
		n, err := strconv.Atoi(part)
		if err != nil {
			return nil
		}
		parts = append(parts, n)
	}
	return parts
}

func within(version, start string) bool {
	v, s := numbers(version), numbers(start)
	return len(v) >= len(s) && slices.Equal(v[:len(s)], s)
}

// line returns a version without its patch number. Any other name is a line of its own.
func line(release string) string {
	if n := numbers(release); len(n) >= 3 {
		return fmt.Sprint(n[:2])
	}
	return release
}

// A Bench runs one case on the releases of an engine.
type Bench struct {
	Engine   string // its name
	Images   bool   // a release is an image, not a version
	Options  runner.Options
	Replayer suite.Replayer
	Case     suite.Case
}

// Try starts a release, runs the case on it and stops it.
func (b Bench) Try(ctx context.Context, release string) (Trial, error) {
	spec, options := runner.Spec{Name: b.Engine}, b.Options
	var err error
	if b.Images {
		options.Image = release
	} else if spec, err = runner.ParseSpec(b.Engine + ":" + release); err != nil {
		return Trial{}, err
	}
	engine, err := runner.Start(ctx, spec, options)
	if err != nil {
		reason, _, _ := strings.Cut(err.Error(), "; its log ends")
		return Trial{release, suite.Skip, reason}, ctx.Err()
	}
	result, err := b.Replayer.Run(ctx, engine, b.Case)
	return Trial{release, result.Outcome, result.Reason}, errors.Join(err, engine.Close())
}
