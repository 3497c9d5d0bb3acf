package falkor

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"cydiff/internal/graph"
	"cydiff/internal/runner/wire"
)

// The tags of values in a compact reply.
const (
	tagNull = iota + 1
	tagString
	tagInt
	tagBool
	tagFloat
	tagList
	tagRel
	tagNode
	tagPath
	tagMap
	tagPoint
	tagVector
	tagDateTime
	tagDate
	tagTime
	tagDuration
)

const (
	secondsPerDay = 24 * 60 * 60
	wgs84         = 4326
)

// names caches the labels, types and keys that replies give by number, under the procedure that lists them.
type names struct {
	mu    sync.Mutex
	lists map[string][]string
}

func (n *names) forget() {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.lists = nil
}

// A decoder reads one reply. It keeps its first error, and goes on with zero values.
type decoder struct {
	ctx  context.Context
	conn *conn
	err  error
}

func (d *decoder) fail(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf("%w %s", wire.ErrCannotCarry, fmt.Sprintf(format, args...))
	}
}

// table reads a header, rows and statistics; a statement that returns nothing sends only the last.
func (d *decoder) table(reply any, limit int) (graph.Table, error) {
	var table graph.Table
	parts := as[[]any](reply)
	for _, part := range parts {
		if err, ok := part.(error); ok { // raised after the reply had begun
			return table, failure(err)
		}
	}
	if len(parts) < 3 {
		return table, nil
	}
	for _, column := range as[[]any](parts[0]) {
		table.Columns = append(table.Columns, as[string](d.tuple(column, 2)[1]))
	}
	rows := as[[]any](parts[1])
	if limit > 0 && len(rows) > limit {
		return graph.Table{}, wire.ErrTooManyRows
	}
	for _, row := range rows {
		table.Rows = append(table.Rows, d.list(d.tuple(row, len(table.Columns))))
	}
	return table, d.err
}

// tuple returns the n items of an array.
func (d *decoder) tuple(v any, n int) []any {
	items := as[[]any](v)
	if len(items) != n {
		d.fail("a reply with %d items where %d belong", len(items), n)
		return make([]any, n)
	}
	return items
}

func (d *decoder) list(items []any) graph.List {
	list := make(graph.List, len(items))
	for i, item := range items {
		list[i] = d.tagged(item)
	}
	return list
}

func (d *decoder) tagged(v any) graph.Value {
	pair := d.tuple(v, 2)
	return d.value(as[int64](pair[0]), pair[1])
}

func (d *decoder) value(tag int64, v any) graph.Value {
	switch tag {
	case tagNull:
		return nil
	case tagString:
		return graph.String(as[string](v))
	case tagInt:
		return graph.Int(as[int64](v))
	case tagBool:
		return graph.Bool(v == "true")
	case tagFloat:
		return graph.Float(d.float(v))
	case tagList:
		return d.list(as[[]any](v))
	case tagRel:
		return d.rel(v)
	case tagNode:
		return d.node(v)
	case tagPath:
		return d.path(v)
	case tagMap:
		m := graph.Map{}
		for entry := range slices.Chunk(as[[]any](v), 2) {
			m[as[string](entry[0])] = d.tagged(entry[len(entry)-1])
		}
		return m
	case tagPoint:
		place := d.tuple(v, 2)
		return graph.Point{SRID: wgs84, Y: d.float(place[0]), X: d.float(place[1])}
	case tagDateTime, tagDate, tagTime, tagDuration:
		return temporal(tag, time.Unix(as[int64](v), 0).UTC())
	case tagVector:
		d.fail("a vector")
	default:
		d.fail("a value with the tag %d", tag)
	}
	return nil
}

func (d *decoder) float(v any) float64 {
	text := as[string](v)
	if strings.HasSuffix(text, "nan") { // C may give it a sign
		return math.NaN()
	}
	f, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil && math.IsInf(f, 0): // the largest floats, rounded up
		return math.Copysign(math.MaxFloat64, f)
	case err != nil:
		d.fail("the number %q", text)
	}
	return f
}

// temporal reads any temporal value, each of which is sent as an instant; a duration as the one
// that it reaches from 1970.
func temporal(tag int64, t time.Time) graph.Value {
	midnight := t.Truncate(24 * time.Hour)
	days, clock := midnight.Unix()/secondsPerDay, t.Sub(midnight)
	switch tag {
	case tagDate:
		return graph.Temporal{Kind: graph.Date, Days: days}
	case tagTime:
		return graph.Temporal{Kind: graph.LocalTime, Nanos: int64(clock)}
	case tagDateTime:
		return graph.Temporal{Kind: graph.LocalDateTime, Days: days, Nanos: int64(clock)}
	}
	return graph.Duration{Months: int64((t.Year()-1970)*12 + int(t.Month()) - 1), Days: int64(t.Day() - 1), Seconds: int64(clock / time.Second)}
}

func (d *decoder) node(v any) *graph.Node {
	fields := d.tuple(v, 3)
	n := &graph.Node{ID: int(as[int64](fields[0])), Props: d.properties(fields[2])}
	for _, label := range as[[]any](fields[1]) {
		n.Labels = append(n.Labels, d.name("db.labels", label))
	}
	slices.Sort(n.Labels)
	return n
}

func (d *decoder) rel(v any) *graph.Rel {
	fields := d.tuple(v, 5)
	return &graph.Rel{
		ID: int(as[int64](fields[0])), Type: d.name("db.relationshipTypes", fields[1]),
		From: int(as[int64](fields[2])), To: int(as[int64](fields[3])), Props: d.properties(fields[4]),
	}
}

func (d *decoder) properties(v any) graph.Map {
	props := graph.Map{}
	for _, property := range as[[]any](v) {
		fields := d.tuple(property, 3)
		props[d.name("db.propertyKeys", fields[0])] = d.value(as[int64](fields[1]), fields[2])
	}
	return props
}

func (d *decoder) path(v any) graph.Value {
	fields := d.tuple(v, 2)
	var p graph.Path
	for _, n := range as[graph.List](d.tagged(fields[0])) {
		p.Nodes = append(p.Nodes, as[*graph.Node](n))
	}
	for _, r := range as[graph.List](d.tagged(fields[1])) {
		p.Rels = append(p.Rels, as[*graph.Rel](r))
	}
	if len(p.Nodes) != len(p.Rels)+1 || slices.Contains(p.Nodes, nil) || slices.Contains(p.Rels, nil) {
		d.fail("a path of %d nodes and %d relationships", len(p.Nodes), len(p.Rels))
		return nil
	}
	return p
}

// name looks a number up in the list that a procedure returns. A list only grows while its graph lives.
func (d *decoder) name(procedure string, number any) string {
	names, i := &d.conn.names, int(as[int64](number))
	names.mu.Lock()
	defer names.mu.Unlock()
	if i >= len(names.lists[procedure]) && d.err == nil {
		var table graph.Table
		table, d.err = d.conn.query(d.ctx, "CALL "+procedure+"()", wire.Limits{})
		list := make([]string, len(table.Rows))
		for j, row := range table.Rows {
			list[j] = string(as[graph.String](row[0]))
		}
		if names.lists == nil {
			names.lists = map[string][]string{}
		}
		names.lists[procedure] = list
	}
	if i < 0 || i >= len(names.lists[procedure]) {
		d.fail("name %d, which %s does not list", i, procedure)
		return ""
	}
	return names.lists[procedure][i]
}
