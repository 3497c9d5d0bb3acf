package corpus

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
)

// pattern compiles a regular expression on first use, so that starting the program costs nothing.
func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

var (
	jsonStart  = pattern(`^(\s|(//|#).*\n)*(\{|\[\s*[\[\]{"/])`)
	jsonList   = pattern(`^\[\s*([\[\]{/]|$)`)
	jsonID     = pattern(`"id"\s*:\s*"?([^",}\\]+)`)
	nextInList = pattern(`\}\s*,\s*\{`)
)

// isJSON tells JSON from a table, even if its first records are broken.
func isJSON(text string) bool {
	if jsonStart().MatchString(text) {
		return true
	}
	lines := strings.SplitN(text, "\n", 10)
	for _, line := range lines[:min(len(lines), 9)] {
		if strings.HasPrefix(line, "{") && new(Pair).UnmarshalJSON([]byte(line)) == nil && json.Valid([]byte(line)) {
			return true
		}
	}
	return false
}

// A jsonReader takes records from a text one at a time, so that each has a line and a broken one
// costs only itself. Lines, lists and indented objects are all the same to it.
type jsonReader struct {
	lineCounter
	pos    int
	inList bool
	budget int
	found  []jsonRecord
}

// A jsonRecord is decoded only once all are counted, so that a file with too many is refused at once.
type jsonRecord struct {
	line int
	raw  json.RawMessage
	id   string // of a broken record, if it shows one
	err  error
}

func (r jsonRecord) pair() Pair {
	p := Pair{ID: r.id, Err: r.err}
	if r.err == nil {
		p.Err = p.UnmarshalJSON(r.raw)
	}
	p.Line = r.line
	return p
}

func parseJSONPairs(text string) ([]Pair, error) {
	r := jsonReader{lineCounter: lineCounter{text: text}, budget: rereadBudget(text)}
	for r.skipToRecord() {
		r.readRecord()
		if len(r.found) > maxRecords {
			return nil, errTooManyRecords
		}
		if r.budget < 0 {
			return nil, &lineError{r.lineAt(r.pos), errors.New("too many records up to here have brackets that are never closed")}
		}
	}
	pairs := make([]Pair, len(r.found))
	for i, record := range r.found {
		pairs[i], r.found[i].raw = record.pair(), nil
	}
	if r.inList && (len(pairs) == 0 || pairs[len(pairs)-1].Err == nil) {
		pairs = append(pairs, Pair{Line: r.lineAt(len(text)), Err: errors.New("the list has no closing ]; the file may be cut short")})
	}
	return pairs, nil
}

// skipToRecord passes what may stand between records, and reports whether one follows.
func (r *jsonReader) skipToRecord() bool {
	for {
		r.pos = skipBlank(r.text, r.pos, true)
		switch rest := r.text[r.pos:]; {
		case rest == "":
			return false
		case rest[0] == ',':
		case rest[0] == ']' && r.inList:
			r.inList = false
		case !r.inList && jsonList().MatchString(rest):
			r.inList = true
		default:
			return true
		}
		r.pos++
	}
}

func (r *jsonReader) readRecord() {
	line := r.lineAt(r.pos)
	in := strings.NewReader(r.text[r.pos:])
	dec := json.NewDecoder(in)
	var raw json.RawMessage
	err := dec.Decode(&raw)
	if err != nil || raw[0] != '{' && raw[0] != '[' && !r.inList {
		r.budget -= max(0, int(in.Size())-in.Len()-4096)
		r.skipBroken(line, err)
		return
	}
	r.pos += int(dec.InputOffset())
	record := jsonRecord{line: line, raw: raw}
	if !r.inList && bytes.Contains(raw, []byte(`"pairs"`)) {
		p := record.pair()
		if list := p.Extra["pairs"]; p.Q1 == "" && bytes.HasPrefix(list, []byte("[")) {
			r.readWrapped(list, line+bytes.Count(raw[:bytes.Index(raw, list)], []byte("\n")))
			return
		}
	}
	r.found = append(r.found, record)
}

// readWrapped reads the list of {"pairs": [...]}, which starts at line.
func (r *jsonReader) readWrapped(list []byte, line int) {
	inner := jsonReader{lineCounter: lineCounter{text: string(list), breaks: line - 1}, pos: 1, inList: true, found: r.found}
	for inner.skipToRecord() && len(inner.found) <= maxRecords {
		inner.readRecord()
	}
	r.found = inner.found
}

// skipBroken records the fault of the record at pos, and moves to where the next seems to start.
func (r *jsonReader) skipBroken(line int, err error) {
	end := r.endOfBroken()
	record := r.text[r.pos:end]
	if record[0] == '{' || record[0] == '[' {
		// Alone, a record that is cut short is reported as that, and not by what follows it.
		err = json.NewDecoder(strings.NewReader(record)).Decode(new(json.RawMessage))
	}
	broken := jsonRecord{line: line, err: explainJSON(record, line, err)}
	if m := jsonID().FindStringSubmatch(record); m != nil {
		broken.id = strings.TrimSpace(m[1])
	}
	r.found, r.pos = append(r.found, broken), end
}

// endOfBroken finds the next line that opens a record and is indented no deeper than this one.
func (r *jsonReader) endOfBroken() int {
	end := endOfLine(r.text, r.pos)
	if r.inList {
		if m := nextInList().FindStringIndex(r.text[r.pos:end]); m != nil {
			r.budget -= end - r.pos
			return r.pos + m[1] - 1
		}
	}
	if r.text[r.pos] != '{' {
		return end
	}
	indent := r.pos - (strings.LastIndexByte(r.text[:r.pos], '\n') + 1)
	for end < len(r.text) {
		next := endOfLine(r.text, end+1)
		line := r.text[end+1 : next]
		body := strings.TrimLeft(line, " \t")
		if len(line)-len(body) <= indent && (strings.HasPrefix(body, "{") || r.inList && strings.HasPrefix(body, "]")) {
			break
		}
		end = next
	}
	return end
}

// explainJSON words the error of a decoder that read text, which starts at line.
func explainJSON(text string, line int, err error) error {
	var syntax *json.SyntaxError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("not valid JSON: the record ends before its quotes and brackets are closed")
	case !errors.As(err, &syntax):
		return errors.New(`not a JSON object; expected {"q1": "...", "q2": "..."}`)
	}
	offset := min(max(int(syntax.Offset)-1, 0), len(text))
	line += strings.Count(text[:offset], "\n")
	rest := text[offset:]
	switch {
	case strings.HasPrefix(rest, "“"), strings.HasPrefix(rest, "”"), strings.HasPrefix(rest, "'"):
		err = errors.New(`a string needs straight double quotes (")`)
	case strings.HasPrefix(rest, "NaN"), strings.HasPrefix(rest, "Infinity"):
		err = errors.New(`JSON has no NaN or Infinity; in params write {"$cypher": "0.0/0.0"} or {"$cypher": "1.0/0.0"}`)
	case strings.HasPrefix(rest, "\n"):
		err = errors.New(`a string runs past the end of the line; close it, or write the line break as \n`)
	case strings.HasSuffix(strings.TrimSpace(text[:offset]), ",") && strings.ContainsAny(rest[:min(1, len(rest))], "]}"):
		err = fmt.Errorf("remove the comma before the closing %s", rest[:1])
	}
	column := len([]rune(text[strings.LastIndexByte(text[:offset], '\n')+1:offset])) + 1
	return &lineError{line, fmt.Errorf("not valid JSON at column %d: %w", column, err)}
}
