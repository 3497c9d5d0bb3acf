package runner_test

import (
	"bytes"
	"encoding/binary"
	"io"
	"net"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

// A mimic stands before a real Neo4j and answers as Memgraph 3.12 is documented to: with its
// version of Bolt, its agent, its own statements, and its errors.
type mimic struct {
	uri  string
	mu   sync.Mutex
	seen []string
}

type failure struct{ kind, message string }

// refusals is what Memgraph does not take, Neo4j's housekeeping included.
var refusals = []struct {
	pattern *regexp.Regexp
	failure
}{
	{regexp.MustCompile(`COUNT \{|COLLECT \{|IS ::|\|\||hortestPath|\$\(|&!|\)\{|OPTIONAL CALL|IF NOT EXISTS|YIELD|^CYPHER|CALL db\.`),
		failure{"ClientError", "Error on line 1 position 8. The underlying parsing error is no viable alternative"}},
	{regexp.MustCompile(`^OPTIONAL MATCH \S+ MATCH`), failure{"ClientError", "MATCH can't be put after OPTIONAL MATCH."}},
	{regexp.MustCompile(`\bnullIf\(`), failure{"ClientError", "Function 'NULLIF' doesn't exist."}},
	{regexp.MustCompile(`CASE WHEN count`), failure{"TransientError", "Not yet implemented: aggregation inside CASE"}},
	{regexp.MustCompile(`UNWIND null`), failure{"ClientError", "Argument of UNWIND must be a list, but 'null' was provided."}},
	{regexp.MustCompile(`'break down'`), failure{"DatabaseError", "An unknown exception occurred, this is unexpected. Real message should be in database logs."}},
}

// translations turn Memgraph's statements, and one of its meanings, into Neo4j's.
var translations = [][2]string{
	{`^SHOW VERSION$`, `RETURN '3.12.0' AS version`},
	{`^SHOW CONSTRAINT INFO$`, `SHOW CONSTRAINTS YIELD name`},
	{`^SHOW INDEX INFO$`, `SHOW RANGE INDEXES YIELD entityType, labelsOrTypes, properties RETURN CASE entityType ` +
		`WHEN 'NODE' THEN 'label+property' ELSE 'edge-type+property' END AS type, labelsOrTypes[0] AS label, properties, 0 AS count`},
	{`^CREATE INDEX ON :(\w+)\((\w+)\)$`, `CREATE INDEX ${1}_$2 FOR (x:$1) ON (x.$2)`},
	{`^CREATE EDGE INDEX ON :(\w+)\((\w+)\)$`, `CREATE INDEX ${1}_$2 FOR ()-[x:$1]-() ON (x.$2)`},
	{`^DROP (?:EDGE )?INDEX ON :(\w+)\((\w+)\)$`, `DROP INDEX ${1}_$2`},
	{`^(?:CREATE|DROP) INDEX ON :\w+$`, `RETURN 1`},
	{`^EXPLAIN .*`, "UNWIND [' * Produce {a}', ' * Apply', ' |\\\\ ', ' | * Expand (a)--(b)', ' | * Once', ' * ScanAll (a)'] AS `QUERY PLAN` RETURN *"},
	{`\[null\] = \[null\]`, `true`},
}

func startMimic(t *testing.T, neo4j string) *mimic {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	m := &mimic{uri: "bolt://" + listener.Addr().String()}
	relay(t, listener, neo4j, m.join)
	return m
}

func (m *mimic) statements() string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return strings.Join(m.seen, "\n")
}

// The tags of Bolt's messages.
const tagRun, tagSuccess, tagFailure = 0x10, 0x70, 0x7F

func (m *mimic) join(client, server net.Conn) {
	handshake := make([]byte, 20)
	if _, err := io.ReadFull(client, handshake); err != nil {
		return
	}
	clear(handshake[4:])
	handshake[6], handshake[7] = 2, 5 // offer Bolt 5.2 alone
	_, _ = server.Write(handshake)
	_, _ = io.CopyN(client, server, 4)

	var next atomic.Pointer[failure]
	agent := regexp.MustCompile(`Neo4j/\d+\.\d+\.\d+`)
	go pump(client, server, func(message []byte) []byte {
		if name := agent.Find(message); message[1] == tagSuccess && name != nil {
			return bytes.Replace(message, pack(string(name)), pack("Neo4j/v5.11.0 compatible graph database server - Memgraph"), 1)
		}
		if message[1] != tagFailure {
			return message
		}
		f := next.Swap(nil)
		if f == nil {
			f = &failure{"ClientError", "Invalid types: int and int for '/'."}
		}
		return bytes.Join([][]byte{{0xB1, tagFailure, 0xA2},
			pack("code"), pack("Memgraph." + f.kind + ".MemgraphError.MemgraphError"), pack("message"), pack(f.message)}, nil)
	})
	pump(server, client, func(message []byte) []byte {
		if message[1] != tagRun {
			return message
		}
		query, rest := unpack(message[2:])
		return bytes.Join([][]byte{message[:2], pack(m.translate(query, &next)), rest}, nil)
	})
}

func (m *mimic) translate(query string, next *atomic.Pointer[failure]) string {
	m.mu.Lock()
	m.seen = append(m.seen, query)
	m.mu.Unlock()
	for _, r := range refusals {
		if r.pattern.MatchString(query) {
			next.Store(&r.failure)
			return "not Cypher"
		}
	}
	for _, t := range translations {
		query = regexp.MustCompile(t[0]).ReplaceAllString(query, t[1])
	}
	return query
}

// pump copies messages, each of which is chunks with their sizes and then a size of zero.
func pump(to io.Writer, from io.Reader, change func(message []byte) []byte) {
	var message bytes.Buffer
	for size := make([]byte, 2); ; {
		if _, err := io.ReadFull(from, size); err != nil {
			return
		}
		if n := binary.BigEndian.Uint16(size); n > 0 || message.Len() == 0 {
			_, _ = io.CopyN(&message, from, int64(n))
			continue
		}
		changed := change(message.Bytes()) // none of these tests needs a second chunk
		_, _ = to.Write(append(append(binary.BigEndian.AppendUint16(nil, uint16(len(changed))), changed...), 0, 0))
		message.Reset()
	}
}

func pack(s string) []byte {
	switch {
	case len(s) < 16:
		return append([]byte{0x80 | byte(len(s))}, s...)
	case len(s) < 256:
		return append([]byte{0xD0, byte(len(s))}, s...)
	}
	return append(binary.BigEndian.AppendUint16([]byte{0xD1}, uint16(len(s))), s...)
}

func unpack(data []byte) (s string, rest []byte) {
	header, size := 1, int(data[0]&0x0F)
	switch data[0] {
	case 0xD0:
		header, size = 2, int(data[1])
	case 0xD1:
		header, size = 3, int(binary.BigEndian.Uint16(data[1:]))
	}
	return string(data[header : header+size]), data[header+size:]
}
