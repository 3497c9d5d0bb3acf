package bolt

import (
	"fmt"
	"slices"
	"time"
	_ "time/tzdata" // named zones must not depend on the machine's files

	"github.com/neo4j/neo4j-go-driver/v5/neo4j/dbtype"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

const (
	secondsPerDay = 24 * 60 * 60
	// offsetZone is the driver's name for a zone that is only an offset.
	offsetZone = "Offset"
	// The coordinate systems in three dimensions.
	cartesian3D, wgs843D = 9157, 4979
)

func decode(value any) (graph.Value, error) {
	switch v := value.(type) {
	case nil:
		return nil, nil
	case bool:
		return graph.Bool(v), nil
	case int64:
		return graph.Int(v), nil
	case float64:
		return graph.Float(v), nil
	case string:
		return graph.String(v), nil
	case []any:
		return decodeList(v)
	case map[string]any:
		return decodeMap(v)
	case dbtype.Node:
		return decodeNode(v)
	case dbtype.Relationship:
		return decodeRel(v)
	case dbtype.Path:
		return decodePath(v)
	case dbtype.Date:
		return decodeInstant(graph.Date, v.Time()), nil
	case dbtype.LocalTime:
		return decodeInstant(graph.LocalTime, v.Time()), nil
	case dbtype.Time:
		return decodeInstant(graph.Time, v.Time()), nil
	case dbtype.LocalDateTime:
		return decodeInstant(graph.LocalDateTime, v.Time()), nil
	case time.Time:
		return decodeInstant(graph.DateTime, v), nil
	case dbtype.Duration:
		return graph.Duration{Months: v.Months, Days: v.Days, Seconds: v.Seconds, Nanos: v.Nanos}, nil
	case dbtype.Point2D:
		return graph.Point{SRID: int(v.SpatialRefId), X: v.X, Y: v.Y}, nil
	case dbtype.Point3D:
		return graph.Point{SRID: int(v.SpatialRefId), X: v.X, Y: v.Y, Z: v.Z}, nil
	}
	return nil, fmt.Errorf("%w a value of type %T", wire.ErrCannotCarry, value)
}

func decodeList(values []any) (list graph.List, err error) {
	list = make(graph.List, len(values))
	for i, v := range values {
		if list[i], err = decode(v); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func decodeMap(values map[string]any) (m graph.Map, err error) {
	m = make(graph.Map, len(values))
	for key, v := range values {
		if m[key], err = decode(v); err != nil {
			return nil, err
		}
	}
	return m, nil
}

//nolint:staticcheck // the numeric id is what id() gives, on every engine and version
func decodeNode(n dbtype.Node) (*graph.Node, error) {
	props, err := decodeMap(n.Props)
	return &graph.Node{ID: int(n.Id), Labels: slices.Sorted(slices.Values(n.Labels)), Props: props}, err
}

//nolint:staticcheck // as for nodes
func decodeRel(r dbtype.Relationship) (*graph.Rel, error) {
	props, err := decodeMap(r.Props)
	return &graph.Rel{ID: int(r.Id), Type: r.Type, From: int(r.StartId), To: int(r.EndId), Props: props}, err
}

// decodePath walks the relationships, since the driver lists a node that is visited twice only once.
//
//nolint:staticcheck // as for nodes
func decodePath(p dbtype.Path) (graph.Value, error) {
	if len(p.Nodes) == 0 {
		return nil, fmt.Errorf("%w a path without nodes", wire.ErrCannotCarry)
	}
	var path graph.Path
	for i, at := 0, p.Nodes[0].Id; ; i++ {
		index := slices.IndexFunc(p.Nodes, func(n dbtype.Node) bool { return n.Id == at })
		if index < 0 {
			return nil, fmt.Errorf("%w a path that lacks one of its nodes", wire.ErrCannotCarry)
		}
		node, err := decodeNode(p.Nodes[index])
		path.Nodes = append(path.Nodes, node)
		if err != nil || i == len(p.Relationships) {
			return path, err
		}
		step := p.Relationships[i]
		rel, err := decodeRel(step)
		if err != nil {
			return nil, err
		}
		path.Rels = append(path.Rels, rel)
		if at == step.StartId {
			at = step.EndId
		} else {
			at = step.StartId
		}
	}
}

func decodeInstant(kind graph.TemporalKind, t time.Time) graph.Temporal {
	v := graph.Temporal{Kind: kind}
	if kind != graph.Time && kind != graph.LocalTime {
		v.Days = time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay
	}
	if kind != graph.Date {
		v.Nanos = int64((t.Hour()*60+t.Minute())*60+t.Second())*int64(time.Second) + int64(t.Nanosecond())
	}
	if kind == graph.Time || kind == graph.DateTime {
		_, v.Offset = t.Zone()
	}
	if zone := t.Location().String(); kind == graph.DateTime && zone != offsetZone {
		v.Zone = zone
	}
	return v
}

func encode(value graph.Value) (any, error) {
	switch v := value.(type) {
	case nil:
		return nil, nil
	case graph.Bool:
		return bool(v), nil
	case graph.Int:
		return int64(v), nil
	case graph.Float:
		return float64(v), nil
	case graph.String:
		return string(v), nil
	case graph.List:
		return encodeList(v)
	case graph.Map:
		return encodeMap(v)
	case graph.Temporal:
		return encodeInstant(v)
	case graph.Duration:
		return dbtype.Duration{Months: v.Months, Days: v.Days, Seconds: v.Seconds, Nanos: v.Nanos}, nil
	case graph.Point:
		if v.SRID == cartesian3D || v.SRID == wgs843D {
			return dbtype.Point3D{SpatialRefId: uint32(v.SRID), X: v.X, Y: v.Y, Z: v.Z}, nil
		}
		return dbtype.Point2D{SpatialRefId: uint32(v.SRID), X: v.X, Y: v.Y}, nil
	}
	return nil, fmt.Errorf("%w %s as a parameter", wire.ErrCannotCarry, graph.Format(value))
}

func encodeList(list graph.List) (values []any, err error) {
	values = make([]any, len(list))
	for i, v := range list {
		if values[i], err = encode(v); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func encodeMap(m graph.Map) (values map[string]any, err error) {
	values = make(map[string]any, len(m))
	for key, v := range m {
		if values[key], err = encode(v); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func encodeInstant(v graph.Temporal) (any, error) {
	t := time.Unix(v.Days*secondsPerDay-int64(v.Offset), v.Nanos).In(time.FixedZone(offsetZone, v.Offset))
	switch v.Kind {
	case graph.Date:
		return dbtype.Date(t), nil
	case graph.LocalTime:
		return dbtype.LocalTime(t), nil
	case graph.Time:
		return dbtype.Time(t), nil
	case graph.LocalDateTime:
		return dbtype.LocalDateTime(t), nil
	}
	if v.Zone == "" {
		return t, nil
	}
	zone, err := time.LoadLocation(v.Zone)
	if err != nil {
		return nil, fmt.Errorf("%w the time zone %s", wire.ErrCannotCarry, v.Zone)
	}
	return t.In(zone), nil
}
