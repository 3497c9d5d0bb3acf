package paper

// A source is a run of CyEqSet's rows that came from one project, and how many GraphQE proved.
type source struct {
	name                string
	first, last, proved int
}

// sources are in the order of the paper's table.
var sources = []source{
	{"Calcite-Cypher", 69, 148, 73},
	{"LDBC", 1, 13, 13},
	{"Cypher-for-gremlin", 14, 36, 23},
	{"Graphdb-benchmarks", 37, 68, 29},
}

// The paper's other figures. The latencies are from its authors' machine.
const (
	publishedPairs       = 148 // in each workbook
	publishedProved      = 138
	publishedMean        = "38 ms"
	publishedWithin10ms  = "75"
	publishedWithin100ms = "90%"
	publishedOver500ms   = "2"
)
