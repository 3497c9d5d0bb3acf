package corpus

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// A member is one name and value of a JSON object.
type member struct {
	name  string
	value json.RawMessage
}

// Text returns the extra field name if it is a string, and otherwise "".
func (p Pair) Text(name string) string {
	var s string
	if json.Unmarshal(p.Extra[name], &s) != nil {
		return ""
	}
	return s
}

// Fields decodes the extra fields into the struct that v points to, as json.Unmarshal does.
func (p Pair) Fields(v any) error {
	data, err := json.Marshal(p.Extra)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, v)
}

// WithFields returns p with the JSON fields of the struct or map v added to Extra.
func (p Pair) WithFields(v any) (Pair, error) {
	data, err := marshal(v)
	if err != nil {
		return p, err
	}
	p.Extra = maps.Clone(p.Extra)
	return p, json.Unmarshal(data, &p.Extra)
}

// MarshalJSON writes the pair's own fields, then the extra ones by name.
func (p Pair) MarshalJSON() ([]byte, error) {
	members, err := p.members()
	if err != nil {
		return nil, err
	}
	out := []byte{'{'}
	for i, m := range members {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(append(append(out, quoteJSON(m.name)...), ':'), m.value...)
	}
	return append(out, '}'), nil
}

func (p Pair) members() ([]member, error) {
	var members []member
	var err error
	add := func(name string, present bool, v any) {
		if present && err == nil {
			var value []byte
			value, err = marshal(v)
			members = append(members, member{name, value})
		}
	}
	schema := map[string]string{}
	for key, t := range p.Schema {
		schema[key] = t.String()
	}
	add(fieldID, true, p.ID)
	add(fieldQ1, true, p.Q1)
	add(fieldQ2, p.Q2 != "", p.Q2)
	add(fieldSetup, p.HasSetup || len(p.Setup) > 0, append([]string{}, p.Setup...))
	add(fieldIndex, len(p.Index) > 0, p.Index)
	add(fieldParams, len(p.Params) > 0, graph.MarshalParams(p.Params))
	add(fieldSchema, len(schema) > 0, schema)
	for _, name := range slices.Sorted(maps.Keys(p.Extra)) {
		add(name, !slices.Contains(fieldOrder, name), p.Extra[name])
	}
	return members, err
}

// UnmarshalJSON reads one record. After an error, the fields that could be read are set.
func (p *Pair) UnmarshalJSON(data []byte) error {
	*p = Pair{}
	var queries []string
	if bytes.HasPrefix(data, []byte("[")) && json.Unmarshal(data, &queries) == nil && len(queries) == 2 {
		p.Q1, p.Q2 = queries[0], queries[1]
		return p.requireQ1()
	}
	members, err := splitObject(data)
	if errors.Is(err, errNotObject) {
		return errors.New(`a record must be an object such as {"q1": "RETURN 1", "q2": "RETURN 1"}`)
	}
	names := make([]string, len(members))
	for i, m := range members {
		names[i] = m.name
	}
	fieldAt := map[int]string{}
	for field, i := range matchFields(names) {
		// Another spelling is the field only if it holds what the field would: "before" may be anything.
		if names[i] == field || plainName(names[i]) == field || fitsField(field, members[i].value) {
			fieldAt[i] = field
		}
	}
	for i, m := range members {
		if field, ok := fieldAt[i]; ok {
			err = cmp.Or(err, p.setField(field, m.value))
		} else {
			p.setExtra(m.name, m.value)
		}
	}
	return cmp.Or(err, p.requireQ1())
}

func fitsField(field string, value json.RawMessage) bool {
	var p Pair
	if p.setField(field, value) != nil {
		return false
	}
	return field != fieldQ1 && field != fieldQ2 || looksLikeQuery(p.Q1+p.Q2)
}

func (p *Pair) requireQ1() error {
	if strings.TrimSpace(p.Q1) == "" {
		return errors.New("q1 is missing or empty")
	}
	return nil
}

func (p *Pair) setExtra(name string, value json.RawMessage) {
	if p.Extra == nil {
		p.Extra = map[string]json.RawMessage{}
	}
	p.Extra[name] = value
}

func (p *Pair) setField(field string, value json.RawMessage) (err error) {
	if string(value) == "null" {
		return nil
	}
	switch field {
	case fieldID:
		if json.Unmarshal(value, new(json.Number)) == nil && value[0] != '"' {
			p.ID = string(value)
		} else {
			p.ID, err = parseString(value)
		}
	case fieldQ1:
		p.Q1, err = parseString(value)
	case fieldQ2:
		p.Q2, err = parseString(value)
	case fieldSetup:
		p.Setup, err = parseStatements(value)
		p.HasSetup = err == nil
	case fieldIndex:
		p.Index, err = parseStatements(value)
	case fieldParams:
		p.Params, err = eval.ParseParams(value)
	case fieldSchema:
		p.Schema, err = parseSchema(value)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", field, err)
	}
	return nil
}

func parseString(value json.RawMessage) (string, error) {
	var s string
	if json.Unmarshal(value, &s) != nil {
		return "", errors.New("expected a string")
	}
	return s, nil
}

// parseStatements reads a list of statements, or one string that holds them between semicolons.
func parseStatements(value json.RawMessage) ([]string, error) {
	var list []string
	if json.Unmarshal(value, &list) == nil {
		// The witness of the empty graph is the empty statement.
		return slices.DeleteFunc(list, func(s string) bool { return strings.TrimSpace(s) == "" }), nil
	}
	text, err := parseString(value)
	if err != nil {
		return nil, errors.New("expected a list of statements, each a string")
	}
	list = nil
	for s := newScanner(text); s.scan(); {
		list = append(list, s.statement.text)
	}
	return list, nil
}

var errNotObject = errors.New("expected an object")

// splitObject returns the members of a JSON object in order. A name that stands twice is an error,
// where encoding/json would silently keep the last.
func splitObject(data []byte) (members []member, err error) {
	dec := json.NewDecoder(bytes.NewReader(data))
	if t, err := dec.Token(); err != nil || t != json.Delim('{') {
		return nil, errNotObject
	}
	seen := map[string]bool{}
	var repeated error
	for dec.More() {
		t, err := dec.Token()
		if err != nil {
			return members, err
		}
		m := member{name: fmt.Sprint(t)}
		if err := dec.Decode(&m.value); err != nil {
			return members, err
		}
		if seen[m.name] {
			repeated = fmt.Errorf("%q stands twice in one object; keep one", m.name)
		}
		seen[m.name] = true
		members = append(members, m)
	}
	return members, repeated
}

// marshal is json.Marshal without the escapes for HTML, which would hide every arrow.
func marshal(v any) ([]byte, error) {
	var out bytes.Buffer
	enc := json.NewEncoder(&out)
	enc.SetEscapeHTML(false)
	err := enc.Encode(v)
	return bytes.TrimSpace(out.Bytes()), err
}

func quoteJSON(s string) json.RawMessage {
	quoted, _ := marshal(s) // a string always has a JSON form
	return quoted
}
