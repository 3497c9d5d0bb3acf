package corpus

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The limits, which docs/file-formats.md states. They are far above real use, and keep a wrong or
// hostile file from taking the machine's memory.
const (
	maxFileBytes = 128 << 20 // a workbook also once unpacked
	maxRecords   = 1_000_000 // pairs, rows or statements
	maxCells     = 10_000_000
	maxGaps      = 2_000_000 // empty cells left of or above those of a workbook, which cost it no bytes
)

var (
	errTooLarge       = fmt.Errorf("the file is larger than the limit of %d MiB; split it", maxFileBytes>>20)
	errTooManyRecords = fmt.Errorf("the file has more than the limit of %d records; split it", maxRecords)
	errTooManyCells   = fmt.Errorf("the table has more than the limit of %d cells; split it", maxCells)
)

// A lineError is a fault at a line of a file whose name the caller adds.
type lineError struct {
	line int
	err  error
}

func (e *lineError) Error() string { return fmt.Sprintf("line %d: %v", e.line, e.err) }

// at puts the file and line, where they are known, in front of err.
func at(file string, line int, err error) error {
	if e := (*lineError)(nil); errors.As(err, &e) {
		line, err = e.line, e.err
	}
	switch {
	case file == "":
		return err
	case line == 0:
		return fmt.Errorf("%s: %w", file, err)
	}
	return fmt.Errorf("%s:%d: %w", file, line, err)
}

// readInput returns the name to use in messages, and the bytes of the file.
func readInput(path string) (file string, data []byte, err error) {
	in, file := os.Stdin, "stdin"
	if path != "-" {
		if in, err = os.Open(path); err != nil {
			return "", nil, pathError(path, err)
		}
		defer in.Close()
		file = path
	}
	if info, err := in.Stat(); err == nil && info.Size() > maxFileBytes {
		return "", nil, at(file, 0, errTooLarge)
	}
	if data, err = io.ReadAll(io.LimitReader(in, maxFileBytes+1)); err != nil {
		return "", nil, pathError(file, err)
	}
	if len(data) > maxFileBytes {
		return "", nil, at(file, 0, errTooLarge)
	}
	return file, data, nil
}

// pathError drops the name of the system call, and of any temporary file, which mean nothing to a user.
func pathError(path string, err error) error {
	if path == "" {
		return errors.New("the file name is empty")
	}
	if e := (*fs.PathError)(nil); errors.As(err, &e) {
		err = e.Err
	}
	return at(path, 0, err)
}

// decodeText returns the file as UTF-8, with no byte-order mark and with \n ending each line.
func decodeText(data []byte) (string, error) {
	if err := refuseBinary(data); err != nil {
		return "", err
	}
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", err
		}
	}
	text := unifyLineEnds(string(data))
	// Files that were joined with cat have a mark at the start of each part. DOS ends a file with Ctrl-Z.
	text = strings.ReplaceAll(strings.TrimLeft(text, "\ufeff"), "\n\ufeff", "\n")
	text = dropFence(strings.TrimRight(text, "\x00\x1a"))
	if strings.Contains(text[:min(len(text), 16)], "\x00") {
		return "", errors.New("this is not a text file")
	}
	if utf8.ValidString(text) {
		return text, nil
	}
	return decodeWindows1252(text)
}

// unifyLineEnds takes a lone CR for a line end only in a file that uses it so, as Excel on a Mac does
// between rows while keeping LF within cells. Elsewhere it may be part of a string.
func unifyLineEnds(text string) string {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	if strings.Contains(text[:endOfLine(text, 0)], "\r") || strings.Count(text, "\r") >= strings.Count(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	return text
}

// dropFence removes the ``` around a file that was copied from Markdown, and keeps its line numbers.
func dropFence(text string) string {
	body, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n```")
	if !closed || !strings.HasPrefix(body, "```") {
		return text
	}
	return body[endOfLine(body, 0):]
}

func refuseBinary(data []byte) error {
	for _, f := range []struct{ magic, is string }{
		{"PK\x03\x04", "a workbook or zip archive, where text was expected"},
		{"\xd0\xcf\x11\xe0", "an old (.xls) or password-protected workbook; save it as plain xlsx or CSV"},
		{"\x1f\x8b", "compressed with gzip; unpack it first"},
		{"%PDF-", "a PDF, where text was expected"},
		{`{\rtf`, "rich text; save it as plain text"},
	} {
		if bytes.HasPrefix(data, []byte(f.magic)) {
			return fmt.Errorf("the file is %s", f.is)
		}
	}
	return nil
}

// wideEncoding recognizes UTF-16 and UTF-32 by the byte-order mark, or by the zeros in ASCII text.
func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int
	head := data[:min(len(data), 256)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch quarter := len(head) / 4; {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), zeros[1] > quarter && zeros[0] < quarter/4+1:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > quarter && zeros[1] < quarter/4+1:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// decodeWindows1252 converts the lines that are not UTF-8, so that a file which two editors wrote
// keeps both parts. Western text never has five accented letters in a row, while Cyrillic, Greek
// and East Asian code pages have little else: those are refused, as we would have to guess.
func decodeWindows1252(text string) (string, error) {
	var out strings.Builder
	number := 0
	for line := range strings.Lines(text) {
		number++
		if utf8.ValidString(line) {
			out.WriteString(line)
			continue
		}
		run := 0
		for _, b := range []byte(line) {
			if run++; b < utf8.RuneSelf || b == 0xa0 {
				run = 0
			}
			r := charmap.Windows1252.DecodeByte(b)
			if run > 4 || r == utf8.RuneError {
				return "", &lineError{number, errors.New("the text is neither UTF-8, UTF-16 nor Windows-1252; save the file as UTF-8")}
			}
			out.WriteRune(r)
		}
		if holdsUTF8(line) {
			return "", &lineError{number, errors.New("the line mixes UTF-8 with another encoding; retype its accented letters, and save the file as UTF-8")}
		}
	}
	return out.String(), nil
}

// holdsUTF8 looks for the accented letters, punctuation and emoji of UTF-8, which read as Ã© or â€™ in
// Windows-1252. Other characters prove nothing: the bytes of ß“ happen to spell one.
func holdsUTF8(line string) bool {
	return strings.ContainsFunc(line, func(r rune) bool {
		return 0xa0 <= r && r < 0x180 || 0x2000 <= r && r < 0x2c00 || 0x1f000 <= r && r < 0x20000
	})
}

// A lineCounter gives the line of each of a rising series of offsets in one pass over the text.
type lineCounter struct {
	text           string
	offset, breaks int
}

func (c *lineCounter) lineAt(offset int) int {
	if offset < c.offset {
		c.breaks -= strings.Count(c.text[offset:c.offset], "\n")
	} else {
		c.breaks += strings.Count(c.text[c.offset:offset], "\n")
	}
	c.offset = offset
	return c.breaks + 1
}

// endOfLine returns the offset of the first line break from offset on, or the end of the text.
func endOfLine(text string, offset int) int {
	if i := strings.IndexByte(text[offset:], '\n'); i >= 0 {
		return offset + i
	}
	return len(text)
}

// rereadBudget is how many bytes a reader may go over again to find its way after broken records.
// Without it, a file of nothing but unclosed brackets or quotes would take quadratic time.
func rereadBudget(text string) int { return 4*len(text) + 1<<20 }
