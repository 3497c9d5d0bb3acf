package reports

import (
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"cydiff/internal/plain"
)

// A style is a terminal's code for a colour or weight.
type style string

const (
	normal style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
	cyan   style = "36"
)

// A span is text in one style. Escape codes are added only after the text was made plain.
type span struct {
	style style
	text  string
}

type line []span

// A screen prints lines, and on a terminal keeps a few status lines below them.
type screen struct {
	out    io.Writer
	live   bool
	colour bool
	width  func() int
	status []line // now showing
}

func newScreen(out io.Writer) *screen {
	s := &screen{out: out}
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		s.live, s.colour = true, os.Getenv("NO_COLOR") == ""
		s.width = func() int {
			if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
				return width
			}
			return 80
		}
	}
	return s
}

// print adds lines above the status.
func (s *screen) print(lines ...line) { s.draw(lines, s.status) }

// draw replaces the status in a single write, so that it does not flicker.
func (s *screen) draw(lines, status []line) {
	var out strings.Builder
	if len(s.status) > 0 {
		fmt.Fprintf(&out, "\r\x1b[%dA\x1b[J", len(s.status))
	}
	for _, l := range lines {
		out.WriteString(s.render(l, 1<<30))
	}
	for _, l := range status {
		out.WriteString(s.render(l, s.width()-1)) // a line that wrapped could not be erased
	}
	s.status = status
	_, _ = io.WriteString(s.out, out.String()) // a closed terminal must not end a campaign
}

func (s *screen) render(l line, room int) string {
	var out strings.Builder
	for _, part := range l {
		if room <= 0 {
			break
		}
		text := plain.Cut(plain.Line(part.text), room)
		room -= len([]rune(text))
		if s.colour && part.style != normal {
			text = "\x1b[" + string(part.style) + "m" + text + "\x1b[0m"
		}
		out.WriteString(text)
	}
	return out.String() + "\n"
}
