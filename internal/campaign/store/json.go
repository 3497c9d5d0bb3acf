package store

import (
	"bytes"
	"encoding/json"

	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

// Statements are written as [] when there are none: in a pair file, no setup at all would ask for
// generated graphs.
type Statements []string

// MarshalJSON never writes null.
func (s Statements) MarshalJSON() ([]byte, error) { return encode(append([]string{}, s...)) }

// Params are a graph.Map that is written as in a pair file, where 1 and 1.0 differ.
type Params graph.Map

// MarshalJSON keeps each value's type.
func (p Params) MarshalJSON() ([]byte, error) { return graph.MarshalParams(graph.Map(p)), nil }

// UnmarshalJSON reads what MarshalJSON wrote.
func (p *Params) UnmarshalJSON(data []byte) error {
	params, err := eval.ParseParams(data)
	*p = Params(params)
	return err
}

// encode writes JSON for people to read too: indented, with the arrows of patterns left as they are.
func encode(v any) ([]byte, error) {
	var out bytes.Buffer
	enc := json.NewEncoder(&out)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", " ")
	err := enc.Encode(v)
	return out.Bytes(), err
}
