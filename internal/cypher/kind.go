package cypher

import "cydiff/internal/graph"

// KindOf returns the kind of a value.
func KindOf(v graph.Value) Kinds {
	switch v := v.(type) {
	case graph.Bool:
		return KBool
	case graph.Int:
		return KInt
	case graph.Float:
		return KFloat
	case graph.String:
		return KString
	case graph.List:
		return KList
	case graph.Map:
		return KMap
	case *graph.Node:
		return KNode
	case *graph.Rel:
		return KRel
	case graph.Path:
		return KPath
	case graph.Temporal:
		return [...]Kinds{
			graph.DateTime: KDateTime, graph.LocalDateTime: KLocalDateTime, graph.Date: KDate, graph.Time: KTime, graph.LocalTime: KLocalTime,
		}[v.Kind]
	case graph.Duration:
		return KDuration
	case graph.Point:
		return KPoint
	}
	return KNull
}
