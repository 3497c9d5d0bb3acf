package corpus

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"cydiff/internal/cypher"
)

var errNotSchema = errors.New(`expected a JSON object of property keys and type names, such as {"age": "INTEGER"}`)

// ReadSchema reads a JSON object that maps property keys to Cypher type names.
func ReadSchema(path string) (map[string]cypher.Type, error) {
	file, data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	schema, err := parseSchemaFile(data)
	if err != nil {
		return nil, at(file, 0, err)
	}
	return schema, nil
}

func parseSchemaFile(data []byte) (map[string]cypher.Type, error) {
	text, err := decodeText(data)
	if err != nil {
		return nil, err
	}
	start := skipBlank(text, 0, true)
	body := text[start:]
	if !strings.HasPrefix(body, "{") {
		return nil, errNotSchema
	}
	dec := json.NewDecoder(strings.NewReader(body))
	var raw json.RawMessage
	if err := dec.Decode(&raw); err != nil {
		return nil, explainJSON(body, 1+strings.Count(text[:start], "\n"), err)
	}
	if skipBlank(body, int(dec.InputOffset()), true) < len(body) {
		return nil, errors.New("text follows the closing }; a schema is one JSON object")
	}
	return parseSchema(raw)
}

func parseSchema(data []byte) (map[string]cypher.Type, error) {
	members, err := splitObject(data)
	if errors.Is(err, errNotObject) {
		return nil, errNotSchema
	} else if err != nil {
		return nil, err
	}
	schema := map[string]cypher.Type{}
	for _, m := range members {
		name, err := parseString(m.value)
		if err != nil {
			return nil, fmt.Errorf("key %q: %w", m.name, errNotSchema)
		}
		if schema[m.name], err = cypher.ParseType(name); err != nil {
			return nil, fmt.Errorf("key %q: %q is not a Cypher type, such as INTEGER, FLOAT, STRING, BOOLEAN or LIST<STRING>", m.name, name)
		}
	}
	return schema, nil
}
