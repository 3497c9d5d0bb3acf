package graph

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
)

// escapeKey marks an object that holds a Cypher expression, for what JSON cannot say.
const escapeKey = "$cypher"

// ParseParams reads a JSON object of parameters, in which 1 is an integer and 1.0 a float. No text
// and null are no parameters. The function constant evaluates each {"$cypher": "..."}; eval.ParseParams
// supplies it.
func ParseParams(data []byte, constant func(expr string) (Value, error)) (Map, error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var raw any
	if err := decoder.Decode(&raw); err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("the parameters are not JSON: %w", err)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return nil, errors.New("the parameters are not JSON: text follows the object")
	}
	if raw == nil {
		return nil, nil
	}
	object, ok := raw.(map[string]any)
	if !ok {
		return nil, errors.New(`the parameters must be a JSON object, such as {"x": 1}`)
	}
	params := Map{}
	for name, item := range object {
		var err error
		if params[name], err = fromJSON(item, constant); err != nil {
			return nil, fmt.Errorf("parameter %s: %w", Name(name), err)
		}
	}
	return params, nil
}

func fromJSON(raw any, constant func(string) (Value, error)) (v Value, err error) {
	switch raw := raw.(type) {
	case bool:
		return Bool(raw), nil
	case string:
		return String(raw), nil
	case json.Number:
		return fromNumber(raw)
	case []any:
		list := make(List, len(raw))
		for i, item := range raw {
			if list[i], err = fromJSON(item, constant); err != nil {
				return nil, err
			}
		}
		return list, nil
	case map[string]any:
		if expr, ok := raw[escapeKey].(string); ok && len(raw) == 1 {
			return constant(expr)
		}
		m := Map{}
		for key, item := range raw {
			if m[key], err = fromJSON(item, constant); err != nil {
				return nil, err
			}
		}
		return m, nil
	}
	return nil, nil
}

func fromNumber(n json.Number) (Value, error) {
	if strings.ContainsAny(n.String(), ".eE") {
		if f, err := n.Float64(); err == nil {
			return Float(f), nil
		}
	} else if i, err := n.Int64(); err == nil {
		return Int(i), nil
	}
	return nil, fmt.Errorf("%s does not fit in 64 bits", n)
}

// MarshalParams writes params as the JSON object that ParseParams reads.
func MarshalParams(params Map) json.RawMessage {
	data, _ := json.Marshal(objectOf(params)) // toJSON makes nothing that Marshal refuses
	return data
}

func objectOf(m Map) map[string]any {
	object := make(map[string]any, len(m))
	for key, item := range m {
		object[key] = toJSON(item)
	}
	return object
}

func toJSON(v Value) any {
	switch v := v.(type) {
	case nil, Bool, Int, String:
		return v
	case Float:
		if !IsNaN(v) && !math.IsInf(float64(v), 0) {
			return json.Number(formatFloat(float64(v)))
		}
	case List:
		items := make([]any, len(v))
		for i, item := range v {
			items[i] = toJSON(item)
		}
		return items
	case Map:
		if _, clashes := v[escapeKey]; !clashes {
			return objectOf(v)
		}
	}
	return map[string]string{escapeKey: Literal(v)}
}
