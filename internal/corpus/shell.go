package corpus

import (
	"errors"
	"fmt"
	"maps"
	"strings"

	"cydiff/internal/cypher"
	"cydiff/internal/eval"
	"cydiff/internal/graph"
)

var (
	commandName = pattern(`^:[\w-]*`)
	oneParam    = pattern(`(?s)^(` + namePattern + `)\s*(?:=>|:|\s)\s*(.*)$`)
	paramUse    = pattern(`^\$(` + namePattern + `)`)
)

// runCommand carries out one of cypher-shell's commands on params, and returns its name in lower case.
func runCommand(text string, params graph.Map) (string, error) {
	name := commandName().FindString(text)
	argument := strings.TrimSpace(text[len(name):])
	switch name = strings.ToLower(name); name {
	case ":param", ":params":
		if err := setParams(argument, params); err != nil {
			return name, fmt.Errorf("%s: %w", name, err)
		}
	case ":begin", ":commit", ":rollback", ":use", ":exit", ":quit", ":clear", ":connect", ":disconnect", ":access-mode":
	case ":source":
		return name, errors.New(":source is not followed; paste the other file in its place")
	default:
		return name, fmt.Errorf("%s is not a command that cydiff knows; remove the line", name)
	}
	return name, nil
}

func setParams(argument string, params graph.Map) error {
	switch strings.ToLower(argument) {
	case "", "list":
		return nil
	case "clear":
		clear(params)
		return nil
	}
	if strings.HasPrefix(argument, "{") {
		return setParamMap(argument, params)
	}
	m := oneParam().FindStringSubmatch(argument)
	if m == nil {
		return errors.New("expected name => value, or {name: value}")
	}
	v, err := evaluate(m[2], params)
	if err == nil {
		params[unquoteName(m[1])] = v
	}
	return err
}

func setParamMap(text string, params graph.Map) error {
	v, err := evaluate(text, params)
	m, isMap := v.(graph.Map)
	if err != nil {
		var notJSON error // Neo4j Browser takes JSON here
		if m, notJSON = eval.ParseParams([]byte(text)); notJSON != nil {
			return err
		}
	} else if !isMap {
		return errors.New("expected a map, such as {name: 'Ada'}")
	}
	maps.Copy(params, m)
	return nil
}

func evaluate(text string, params graph.Map) (graph.Value, error) {
	const maxGrowth = 1 << 16 // or else each line could double the last
	inlined, err := inlineParams(text, params)
	if err != nil {
		return nil, err
	}
	if len(inlined) > len(text)+maxGrowth {
		return nil, errors.New("the parameters that it uses are too large; write the value out")
	}
	x, err := cypher.ParseExpr(inlined)
	if err != nil {
		return nil, withoutPosition(err)
	}
	return eval.Constant(x)
}

// inlineParams writes the value of each parameter in its place.
func inlineParams(text string, params graph.Map) (string, error) {
	if !strings.Contains(text, "$") {
		return text, nil
	}
	var out strings.Builder
	for pos := 0; pos < len(text); {
		token := text[pos:endOfToken(text, pos)]
		written := token
		if token == "$" {
			if m := paramUse().FindStringSubmatch(text[pos:]); m != nil {
				v, ok := params[unquoteName(m[1])]
				if !ok {
					return "", fmt.Errorf("%s has no value; add a line above, such as :param %s => 1", m[0], m[1])
				}
				if token, written = m[0], graph.Literal(v); strings.HasPrefix(written, "-") {
					written = "(" + written + ")"
				}
			}
		}
		if out.WriteString(written); out.Len() > maxFileBytes {
			return "", errTooLarge
		}
		pos += len(token)
	}
	return out.String(), nil
}

// withoutPosition drops a line and column that count from somewhere other than the file's start.
func withoutPosition(err error) error {
	var e *cypher.Error
	switch {
	case !errors.As(err, &e):
		return err
	case e.Remedy == "":
		return errors.New(e.Cause)
	}
	return fmt.Errorf("%s; %s", e.Cause, e.Remedy)
}
